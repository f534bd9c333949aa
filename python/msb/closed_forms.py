"""The drift that a potential on realised variance adds to the vol, without a PDE.

The vol follows da = b(a) dt + sigma(a) dZ, and V is the integral of a^2 over the `horizon` that is left, in years.
A potential f(V) adds the drift sigma^2 d/da ln E0[exp(-f(V))], whatever the correlation with the spot. It is the
drift of a itself; the factor ln a of `msb.Sabr` gains that over a. `calibrate` finds the same drift with the
potential f / (1 - rho^2).
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import checked_seed, whole_number

__all__ = ["DriftEstimate", "bismut_drift", "dothan_transform", "entropic_sabr_drift", "long_horizon_drift"]

_SHORT = 1e-3
"""Below this nu^2 * horizon the integral needs too many nodes, and two cumulants are as good."""
_LEAST_TRANSFORM = 1e-8
_BUMP = 1e-3

Function = Callable[[Array], Array]


class DriftEstimate(NamedTuple):
    value: float
    error: float
    """One standard error."""


def dothan_transform(vol: float, nu: float, multiplier: float, horizon: float) -> float:
    """E0[exp(-multiplier V)] for da = nu a dZ from a = `vol`. The horizon may be infinite.

    The multiplier must not be negative: V has a lognormal tail, so the expectation would be infinite.

    >>> round(dothan_transform(0.2, 0.4, 5.0, 1.0), 8)
    0.80966863
    """
    return _dothan(vol, nu, multiplier, horizon)[0]


def entropic_sabr_drift(vol: float, nu: float, multiplier: float, horizon: float) -> float:
    """The drift of the vol in the SABR model of least entropy that fits one variance swap, whose f is multiplier * V.

    >>> round(entropic_sabr_drift(0.2, 0.4, 5.0, 1.0), 8)
    -0.0131691
    """
    if horizon == math.inf:
        return long_horizon_drift(vol, nu, multiplier)
    value, slope = _dothan(vol, nu, multiplier, horizon)
    if value < _LEAST_TRANSFORM:
        raise ValueError(f"the transform is under {_LEAST_TRANSFORM}, too small to differentiate; lower the multiplier")
    return nu**2 * vol * slope / value


def long_horizon_drift(vol: float, nu: float, multiplier: float) -> float:
    """The limit of `entropic_sabr_drift`: -sqrt(2 multiplier) nu a^2, which makes the vol a logistic diffusion."""
    _check(vol=vol, nu=nu)
    _check_multiplier(multiplier)
    return -math.sqrt(2 * multiplier) * nu * vol**2


def bismut_drift(
    potential: Function,
    vol: float,
    diffusion: float | Function,
    horizon: float,
    *,
    drift: Function | None = None,
    paths: int = 50_000,
    steps: int = 200,
    seed: int = 0,
) -> DriftEstimate:
    """Estimates the added drift from prior paths, by a Bismut-Elworthy-Li weight: f needs no derivative.

    `potential` takes an array of V. `diffusion` is sigma(a), or a number nu for sigma = nu a; `drift` is b(a), by
    default 0. The vol must stay positive. The bias is of order 1 / `steps`, and 1 / `steps`^2 for plain SABR.

    >>> estimate = bismut_drift(lambda variance: 5 * variance, 0.2, 0.4, 1.0, paths=10_000, steps=50)
    >>> abs(estimate.value - entropic_sabr_drift(0.2, 0.4, 5.0, 1.0)) < 3 * estimate.error
    True
    """
    _check(vol=vol, horizon=horizon)
    shape = (whole_number("steps", steps, 2, 100_000), whole_number("paths", paths, 2, 10_000_000))
    random = np.random.default_rng(checked_seed(seed))
    sigma = diffusion if callable(diffusion) else lambda a: diffusion * a
    here = float(np.ravel(sigma(np.array([vol])))[0])
    _check(diffusion=here)
    if drift is None and not callable(diffusion):
        variance, weight = _sabr_weights(vol, diffusion, horizon, shape, random)
    else:
        variance, weight = _general_weights(vol, drift or np.zeros_like, sigma, horizon, shape, random)
    costs = np.broadcast_to(np.asarray(potential(variance), dtype=float), variance.shape)
    if not (np.isfinite(costs.min()) and np.isfinite(weight).all()):
        raise ValueError("the potential is NaN or nowhere finite on the paths, or the vol did not stay positive")
    density = np.exp(costs.min() - costs)
    density /= density.mean()
    # The weight has mean 0, so centring the density costs nothing and removes most of the noise.
    terms = (density - 1) * weight
    error = np.std(terms - terms.mean() * density) / math.sqrt(paths)
    return DriftEstimate(here**2 * float(terms.mean()), here**2 * float(error))


def _sabr_weights(
    vol: float, nu: float, horizon: float, shape: tuple[int, int], random: np.random.Generator
) -> tuple[Array, Array]:
    """V, and the weight (1 + (a_T^2 - a^2) / (nu^2 V)) / a."""
    (steps, paths), dt = shape, horizon / shape[0]
    square, variance = np.full(paths, vol**2), np.zeros(paths)
    for _ in range(steps):
        variance += square * dt / 2
        square *= np.exp(2 * nu * math.sqrt(dt) * random.standard_normal(paths) - nu**2 * dt)
        variance += square * dt / 2
    return variance, (1 + (square - vol**2) / (nu**2 * variance)) / vol


def _general_weights(
    vol: float, drift: Function, sigma: Function, horizon: float, shape: tuple[int, int], random: np.random.Generator
) -> tuple[Array, Array]:
    """V, and the weight (2/I) int a Y^2 / sigma dZ + (2/I^2) int (a Y J_s + a I_s (sigma' Y^2 / sigma - Y2)) ds.

    Y and Y2 are the path's first two derivatives in its start. I_s and J_s integrate a Y and Y^2 + a Y2 from s to the
    end, and I = I_0; exchanging the order of integration lets them be summed forward.
    """
    (steps, paths), dt = shape, horizon / shape[0]
    vols = np.repeat(vol * (1 + _BUMP * np.array([[-1.0], [0.0], [1.0]])), paths, axis=1)
    variance, noise, first, inner, double = np.zeros((5, paths))
    for _ in range(steps):
        a, spread = vols[1], np.broadcast_to(sigma(vols), vols.shape)
        y, y2 = (vols[2] - vols[0]) / (2 * _BUMP * vol), (vols[2] - 2 * a + vols[0]) / (_BUMP * vol) ** 2
        gain, bend = a * y * dt, a * ((spread[2] - spread[0]) / (2 * _BUMP * vol) * y / spread[1] - y2) * dt
        shock = math.sqrt(dt) * random.standard_normal(paths)
        noise += a * y**2 / spread[1] * shock
        double += (y**2 + a * y2) * dt * (first + gain / 2) + gain * (inner + bend / 2)
        first, inner = first + gain, inner + bend
        vols = vols * np.exp((drift(vols) / vols - (spread / vols) ** 2 / 2) * dt + spread / vols * shock)
        variance += (a**2 + vols[1] ** 2) * dt / 2
    return variance, 2 * noise / first + 2 * double / first**2


def _dothan(vol: float, nu: float, multiplier: float, horizon: float) -> tuple[float, float]:
    """The transform, and its derivative in ln vol.

    With x = sqrt(2 multiplier) vol / nu and s = nu^2 horizon, it is exp(-x) plus sqrt(x / 2) / (2 pi^2) times the
    integral over z > 0 of exp(-s (1/4 + z^2) / 2) z sinh(pi z) |Gamma(-1/4 + iz/2)|^2 K_iz(x).
    """
    from scipy.special import loggamma

    _check(vol=vol, nu=nu)
    _check_multiplier(multiplier)
    if not horizon >= 0:
        raise ValueError(f"horizon must be at least 0, not {horizon!r}")
    x, s = math.sqrt(2 * multiplier) * vol / nu, nu**2 * horizon
    if x == 0 or s == math.inf:
        return math.exp(-x), -x * math.exp(-x)
    if s < _SHORT:
        cost = multiplier * vol**2 * horizon
        mean, spread = cost * (1 + s / 2 + s**2 / 6), cost**2 * (4 * s / 3 + 3 * s**2)
        if spread > 0.01:
            raise ValueError(f"multiplier * vol^2 * horizon is {cost:.3g}, too large for so short a horizon")
        return math.exp(spread / 2 - mean), 2 * (spread - mean) * math.exp(spread / 2 - mean)
    # K_iz is an integral of exp(-x cosh u + izu). Near Im u = pi / 2 it sheds the factor exp(-pi z / 2), which on the
    # real line would come from cancellation alone. Both integrands are analytic, so plain sums converge geometrically.
    dz = min(0.1, 0.5 / math.sqrt(s))
    z = np.arange(dz, math.sqrt(70 / s) + 2 * dz, dz)
    gap = min(math.pi / 2, 6 / z[-1])
    du = gap / 8
    u = np.arange(0, math.acosh(1 + 45 / (x * math.sin(gap))) + du, du)
    exponent = -x * np.cosh(u + 1j * (math.pi / 2 - gap))
    kernel = np.exp(exponent) * np.where(u > 0, du, du / 2)
    logs = 2 * loggamma(-0.25 + 0.5j * z).real + z * (math.pi / 2 + gap) - s * (0.25 + z**2) / 2
    weights = -np.expm1(-2 * math.pi * z) * z * np.exp(logs) * dz * math.sqrt(x / 2) / (4 * math.pi**2)
    terms = kernel * np.array([weights @ np.exp(1j * z * point) for point in u])
    return math.exp(-x) + float(terms.sum().real), float((terms @ (0.5 + exponent)).real) - x * math.exp(-x)


def _check(**values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise ValueError(f"{name} must be positive and finite, not {value!r}")


def _check_multiplier(multiplier: float) -> None:
    if not 0 <= multiplier < math.inf:
        raise ValueError(
            f"the multiplier must be finite and at least 0, since E exp(cV) is infinite, not {multiplier!r}"
        )
