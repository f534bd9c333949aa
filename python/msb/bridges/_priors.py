"""Priors with a transition density in closed form, and what a bridge asks of any prior."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy.special import exprel

from msb._base.arrays import Array
from msb.bridges._paths import Draws


class Transition(Protocol):
    """The law of a step of length tau from x to y. Arrays broadcast."""

    @property
    def bounds(self) -> tuple[float, float]: ...

    def log_density(self, tau: float, x: Array, y: Array) -> Array: ...

    def pinned_drift(self, tau: float, x: Array, y: Array) -> Array:
        """The drift at x of the prior pinned to y: b(x) + sigma(x)^2 d/dx log density."""

    def to_unit(self, x: Array) -> Array:
        """The coordinate in which the volatility is one."""

    def from_unit(self, z: Array) -> Array: ...


@dataclass(frozen=True)
class Brownian:
    """dX = drift dt + vol dW, with paths weighted by exp(-tilt * integral of X)."""

    drift: float = 0.0
    vol: float = 1.0
    tilt: float = 0.0
    bounds = (-np.inf, np.inf)

    def log_density(self, tau: float, x: Array, y: Array) -> Array:
        variance = self.vol**2 * tau
        values = y - (x + self.drift * tau)
        values *= values
        values *= -0.5 / variance
        values -= 0.5 * np.log(2 * np.pi * variance)
        return values + self._log_tilt(tau, x, y) if self.tilt else values

    def _log_tilt(self, tau: float, x: Array, y: Array) -> Array:
        # Given its ends, the area is normal with mean tau (x + y) / 2 and variance vol^2 tau^3 / 12.
        return -self.tilt * tau * (x + y) / 2 + (self.tilt * self.vol) ** 2 * tau**3 / 24

    def pinned_drift(self, tau: float, x: Array, y: Array) -> Array:
        return (y - x) / tau - self.tilt * self.vol**2 * tau / 2

    def to_unit(self, x: Array) -> Array:
        return x / self.vol

    def from_unit(self, z: Array) -> Array:
        return z * self.vol

    def _steps(self, times: Array, draws: Draws) -> Array:
        return self.vol * np.cumsum(np.sqrt(np.diff(times)) * draws.normals(len(times) - 1), axis=1)

    def _pinned(self, times: Array, start: Array, end: Array, draws: Draws) -> Array:
        noise = self._steps(times, draws)
        share = (times[1:] - times[0]) / (times[-1] - times[0])
        return (start[:, None] + noise + share * (end - start - noise[:, -1])[:, None])[:, :-1]

    def fill(self, times: Array, start: Array, end: Array, draws: Draws) -> Array:
        """Exact values at times[1:-1] of paths pinned at the first and last times."""
        bow = self.tilt * self.vol**2 * (times[1:-1] - times[0]) * (times[-1] - times[1:-1]) / 2
        return self._pinned(times, start, end, draws) - bow

    def free(self, times: Array, start: Array, draws: Draws) -> tuple[Array, Array]:
        """Unconditioned values at times[1:], and the log weight that gives them the law of `log_density`."""
        values = start[:, None] + self.drift * (times[1:] - times[0]) + self._steps(times, draws)
        steps = zip(np.diff(times), [start, *values.T], values.T)
        return values, sum((self._log_tilt(*step) for step in steps), np.zeros(len(start)))


@dataclass(frozen=True)
class Killed(Brownian):
    """Brownian motion killed at zero. Pinned, it is the length of a Brownian bridge in three dimensions.

    The density has a factor x y. For an end at zero that factor is left out, which gives the limit up to a constant.
    """

    bounds = (0.0, np.inf)

    def log_density(self, tau: float, x: Array, y: Array) -> Array:
        rate = 2 / (self.vol**2 * tau)
        survival = rate * exprel(-rate * np.abs(x * y)) * np.where(x > 0, x, 1) * np.where(y > 0, y, 1)
        return np.where((x < 0) | (y < 0), -np.inf, super().log_density(tau, x, y) + np.log(survival))

    def pinned_drift(self, tau: float, x: Array, y: Array) -> Array:
        return (y - x) / tau + self.vol**2 / (x * exprel(np.minimum(2 * x * y / (self.vol**2 * tau), 300)))

    def fill(self, times: Array, start: Array, end: Array, draws: Draws) -> Array:
        # The angle between the two ends has the law of von Mises and Fisher.
        concentration = np.maximum(start * end / (self.vol**2 * (times[-1] - times[0])), 1e-100)
        cosine = 1 + np.log1p(draws.uniforms(1)[:, 0] * np.expm1(-2 * concentration)) / concentration
        zero = np.zeros(len(start))
        ends = (start, end * cosine), (zero, end * np.sqrt(np.maximum(1 - cosine**2, 0))), (zero, zero)
        return np.linalg.norm([self._pinned(times, first, last, draws) for first, last in ends], axis=0)

    def free(self, times: Array, start: Array, draws: Draws) -> tuple[Array, Array]:
        # Bessel paths, weighted by x / y, stand for the surviving paths: none is wasted, and they can leave zero.
        values = np.sqrt(sum((origin + self._steps(times, draws)) ** 2 for origin in (start[:, None], 0, 0)))
        return values, np.log(np.where(start > 0, start, 1) / values[:, -1])
