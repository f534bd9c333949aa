"""The f-divergence E0[f(dP / dP0)] of a bridge with one marginal.

By Jensen's inequality the best density depends on the end point alone, so it is m = law / prior whatever f is. Only the
value and the multiplier -f'(m) change with f.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, exp, on_arrays
from msb.bridges._laws import Density, Law
from msb.bridges._priors import Killed, Transition
from msb.bridges._quadrature import derivatives, integrate


class Divergence:
    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._f = on_arrays(function)
        m = np.geomspace(1e-3, 1e3, 121)
        values = self._f(m)
        if not np.isfinite(values).all():
            raise BridgeError(
                f"the divergence's f must be finite for m > 0, but is not at {m[~np.isfinite(values)][0]:g}"
            )
        if not abs(values[60]) < 1e-10:
            raise BridgeError(f"the divergence's f must vanish at 1, but f(1) = {values[60]:g}; subtract that")
        slopes = np.diff(values) / np.diff(m)
        bends = np.diff(slopes) / (1 + np.abs(slopes[1:]))
        if bends.min() < -1e-9 or bends.max() < 1e-9:
            raise BridgeError(
                f"the divergence's f must be convex and not linear; it fails at {m[bends.argmin() + 1]:g}"
            )
        self._tangent = (slopes[59] + slopes[60]) / 2

    def slope(self, m: Array) -> Array:
        m = np.clip(m, 1e-100, 1e100)
        return derivatives(self._f, m, 1e-3 * m)[0]

    def _log_cost(self, log_m: Array) -> Array:
        """log (F / max(m, 1)), where F = 1 + f less a tangent at 1: positive, and with the mean of 1 + f.

        Where m would overflow, F / max(m, 1) is continued as a power of m or, if it grows slowly, linearly in log m.
        """

        def cost(log_m: Array) -> Array:
            m = np.exp(log_m)
            return (1 + self._f(m) - self._tangent * (m - 1)) / np.maximum(m, 1)

        capped = np.clip(log_m, -100, 100)
        edge, inner, beyond = cost(capped), cost(0.9 * capped), np.abs(log_m - capped) / 10
        with np.errstate(all="ignore"):
            growth = np.where(edge > inner * (1 + 1e-9), edge / inner, 1)
            extra = np.where(growth > 1.5, beyond * np.log(growth), np.log1p(beyond * (1 - 1 / growth)))
            return np.where(edge < np.inf, np.log(edge) + np.where(growth > 1, extra, 0), np.inf)

    def value(self, prior: Transition, x0: float, t: float, law: Law) -> float:
        at_zero, at_infinity = exp(self._log_cost(np.array([-np.inf, np.inf])))
        if not isinstance(law, Density) or x0 == prior.bounds[0]:  # the two measures are singular
            return float(at_zero + at_infinity - 1)

        def log_prior(y: Array) -> Array:
            return prior.log_density(t, np.array(x0), y)

        infinite = []

        def log_integrand(y: Array) -> Array:
            mine, theirs = law.logpdf(y), log_prior(y)
            larger = np.maximum(mine, theirs)
            cost = self._log_cost(np.where(larger > -np.inf, mine, 0) - np.where(larger > -np.inf, theirs, 0))
            infinite.append(((cost == np.inf) & (larger > -40)).any())
            return larger + np.where(cost < np.inf, cost, 0)

        about = prior.from_unit(prior.to_unit(np.array(x0)) + np.sqrt(t) * np.r_[-1e4, -100, -12:13:3, 100, 1e4])
        edges = np.unique(np.clip(np.r_[law.edges, about], *prior.bounds))
        rule = integrate(edges, log_integrand)
        if any(infinite) or law.diverges(rule)[0]:
            return np.inf
        lost = -np.expm1(integrate(edges, log_prior).log_total[0])  # killed, or beyond a lattice's range
        missed = lost * at_zero if isinstance(prior, Killed) or lost > 1e-5 else 0
        return float(exp(rule.log_total[0]) + missed - 1)


CHI_SQUARE = Divergence(lambda m: m * m - 1)
