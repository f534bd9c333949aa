"""The diffusion of unit volatility with a prescribed law at every time."""

from __future__ import annotations

import itertools
import warnings
from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.integrate import quad_vec
from scipy.special import ndtri

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, by_time, number, on_arrays, one_of, whole, within
from msb.bridges._laws import Density, PointMass, as_density, as_law
from msb.bridges._paths import Draws, Paths, collect, request
from msb.bridges._quadrature import integrate, subdivide
from msb.errors import MsbWarning

_TIME_STEP = 5e-4  # of differences, relative to t
_SCORES = np.linspace(-6, 6, 1201)


class Continuum:
    """dX = b(t, X) dt + dW with X distributed as `marginals(t)` for every 0 < t <= horizon.

    `x0` is the start, a number or a law. With F the distribution function, b = (F_xx / 2 - F_t) / F_x. The laws must be
    smooth in t and x, and their densities must fall to zero at the ends of their support.

    >>> from scipy import stats
    >>> process = Continuum(0.0, lambda t: stats.norm(0.3 * t, t**0.5), horizon=2.0)
    >>> round(float(process.drift(1.0, 0.7)), 6)
    0.3
    """

    def __init__(self, x0: Any, marginals: Callable[[float], Any], horizon: float) -> None:
        if not callable(marginals) or hasattr(marginals, "pdf"):
            raise BridgeError("marginals must be a function from a time to a law; for a few times, use `bridge`")
        self.horizon, self._marginals = number("horizon", horizon, positive=True), marginals
        self._start = as_law(x0, "x0")
        self._near = float(self._start.from_score(0.0))
        quartiles = np.array([-0.67, 0, 0.67])
        first, wanted = self._law(1e-8 * self.horizon).from_score(quartiles), self._start.from_score(quartiles)
        if np.abs(first - wanted).max() > 0.02 * max(self._law(self.horizon).spread, np.sqrt(self.horizon)):
            raise BridgeError(
                f"the marginals must tend to x0 as t tends to 0, but their quartiles tend to {first.round(4)}, not "
                f"{wanted.round(4)}; give that limit as x0"
            )

    def _law(self, t: float) -> Density:
        return as_density(self._marginals(t), f"the law at t = {t:g}", self._near)

    def _drift(self, t: float, x: Array, law: Density | None = None) -> Array:
        law = law or self._law(t)
        slope, upper = law.log_slope(x, f"the law at t = {t:g}"), x > law.median
        offsets = np.arange(-2.0, 3) - (2 if t * (1 + 2 * _TIME_STEP) > self.horizon else 0)
        weights = np.linalg.inv(np.vander(offsets, increasing=True))[1] / (_TIME_STEP * t)
        rate = np.zeros(x.shape)
        for weight, time in zip(weights, t * (1 + _TIME_STEP * offsets)):
            near = self._marginals(float(time))
            near = near if hasattr(near, "cdf") and hasattr(near, "sf") else self._law(float(time))
            rate[upper] -= weight * on_arrays(near.sf)(x[upper])  # F itself has no digits left up there
            rate[~upper] += weight * on_arrays(near.cdf)(x[~upper])
        density = law.pdf(x)
        if not density.min() > 1e-290:
            raise BridgeError(f"the density underflows at t = {t:g}, x = {x[density.argmin()]:g}; ask nearer the mass")
        return slope / 2 - rate / density

    def drift(self, t: ArrayLike, x: ArrayLike) -> Any:
        """b at a time 0 < t <= horizon, for x inside the support of the law."""
        within(t, self.horizon, "the drift", start=False)
        return by_time(self._drift, t, x)

    def density(self, t: ArrayLike, x: ArrayLike) -> Any:
        """The prescribed density at a time 0 < t <= horizon."""
        within(t, self.horizon, "the density", start=False)
        return by_time(lambda time, x: self._law(time).pdf(x), t, x)

    def _entropy_rate(self, t: float) -> float:
        law = self._law(t)
        bulk = law.trimmed(1e-12)
        if law.pdf(bulk.edges[[0, -1]]).max() * law.spread > 1e-4:
            return np.inf  # only a reflection can hold up a density at the end of its support
        rule = integrate(bulk.landmarks, bulk.logpdf, 1e-8)
        alive = rule.weights > 0
        return float(rule.weights[alive] @ self._drift(t, rule.nodes[alive], law) ** 2 / 2)

    def _singular(self) -> bool:
        early, later = (t * self._entropy_rate(t) for t in self.horizon * np.array([1e-6, 1e-4]))
        return bool(max(early, self._entropy_rate(self.horizon)) == np.inf or early > max(0.9 * later, 1e-12))

    @cached_property
    def entropy(self) -> float:
        """Relative to Brownian motion from the same start: half the mean integral of b^2.

        From a point it is inf unless the variance starts to grow as t.
        """
        if self._singular():
            return np.inf
        # With t = u^2, a rate like t^-1/2 becomes smooth.
        root = np.sqrt(self.horizon)
        value, error = quad_vec(
            lambda u: 2 * u * self._entropy_rate(u * u), 0, root, 1e-8, 1e-7, limit=16, quadrature="gk15"
        )
        if value < np.inf and error > 1e-5 * (1 + value):
            message = f"the entropy {value:.6g} may be off by {error:.1g}: the marginals change abruptly in time"
            warnings.warn(message, MsbWarning, stacklevel=3)
        return float(value)

    def simulate(
        self, times: ArrayLike, paths: int = 100_000, seed: int = 0, *, measure: str = "bridge", steps: int = 100
    ) -> Paths:
        """Paths at increasing `times`, by at least `steps` steps to the horizon.

        The law at each time is exact whatever the steps; they bear on the joint law only. With measure="prior" the
        paths are Brownian, with Girsanov's weights summed over the steps.
        """
        dates, draws = request(times, self.horizon, paths, seed)
        one_of("measure", measure, "bridge", "prior")
        if measure == "prior" and self._singular():
            raise BridgeError("the entropy is infinite, so prior paths cannot be weighted; simulate directly")
        knots = np.unique(np.r_[0, dates])
        # Steps are even in the root of t, since the laws change fastest at the start.
        parts = whole("steps", steps, 1, 10**5) * np.diff(np.sqrt(knots / self.horizon))
        roots = subdivide(np.sqrt(knots), parts)
        grid = roots**2
        grid[np.searchsorted(roots, np.sqrt(knots))] = knots
        scores = ndtri(draws.uniforms(1)[:, 0])
        x, log_weights = self._start.from_score(scores), np.zeros(draws.paths)
        values = [x]
        for before, t in itertools.pairwise(grid):
            middle = self._law((before + t) / 2)
            if measure == "prior":
                x, log_weights = self._weighted_step(x, log_weights, middle, before, t, draws)
            elif before > 0 or not isinstance(self._start, PointMass):
                scores = _shuffle(scores, middle, t - before, draws)
            if t in knots:
                values.append(x if measure == "prior" else self._law(t).from_score(scores))
        return collect(dates, knots, np.column_stack(values), log_weights if measure == "prior" else None)

    def _weighted_step(
        self, x: Array, log_weights: Array, middle: Density, before: float, t: float, draws: Draws
    ) -> tuple[Array, Array]:
        table = np.unique(middle.from_score(_SCORES))
        drift = np.interp(x, table, self._drift((before + t) / 2, table, middle))
        move = np.sqrt(t - before) * draws.normals(1)[:, 0]
        return x + move, log_weights + drift * (move - drift * (t - before) / 2)


def _shuffle(scores: Array, law: Density, dt: float, draws: Draws) -> Array:
    """New ranks after a step of dX = (log law)' dt / 2 + dW, with Metropolis's test so that the law is kept exactly.

    The rest of the drift, -F_t / F_x, moves each quantile to the same quantile, and so changes no rank.
    """
    table = np.unique(law.from_score(_SCORES))
    slope = law.log_slope(table, "a marginal")
    # Langevin's step, integrated exactly where the log density is a concave parabola, and tamed where it is steep.
    decay = np.clip(-np.gradient(slope, table) * dt / 2, 1e-9, 1)
    push = np.clip(slope * dt / 2 * -np.expm1(-decay) / decay, -5 * np.sqrt(dt), 5 * np.sqrt(dt))
    deviation = np.sqrt(dt * -np.expm1(-2 * decay) / (2 * decay))

    def proposal(x: Array) -> tuple[Array, Array]:
        both = np.interp(x, table, push + 1j * deviation)  # one search for the two tables
        return x + both.real, both.imag

    x, noise = law.from_score(scores), draws.normals(1)[:, 0]
    centre, width = proposal(x)
    y = centre + width * noise
    back, back_width = proposal(y)
    gain = law.logpdf(y) - np.fmax(law.logpdf(x), -1e300) + np.log(width / back_width)
    gain += (noise**2 - ((x - back) / back_width) ** 2) / 2
    return np.where(np.log(draws.uniforms(1)[:, 0]) < gain, law.score(y), scores)
