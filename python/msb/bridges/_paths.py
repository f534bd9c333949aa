"""Simulated paths, and the random numbers behind them."""

from __future__ import annotations

import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from msb import kernels
from msb._base.arrays import Array
from msb.bridges._checks import BridgeError, finite, increasing, whole, within
from msb.errors import MsbWarning

_MAX_VALUES = 250_000_000


@dataclass(frozen=True, repr=False)
class Paths:
    times: Array
    values: Array
    """Shape (paths, times), or (paths, times, particles)."""
    weights: Array
    """Shape (paths,), with mean one; all ones for a direct simulation."""

    @property
    def effective_sample_size(self) -> float:
        """(sum of weights)^2 / sum of squared weights: roughly how many unweighted paths these are worth."""
        return float(self.weights.sum() ** 2 / (self.weights @ self.weights))

    def estimate(self, samples: ArrayLike) -> tuple[float, float]:
        """The weighted mean of one number per path, and its standard error."""
        values = finite("samples", samples)
        if values.shape != self.weights.shape:
            raise BridgeError(f"estimate takes one number per path, shape {self.weights.shape}, not {values.shape}")
        mean = float(self.weights @ values) / len(values)
        return mean, float(np.linalg.norm(self.weights * (values - mean))) / len(values)

    def __repr__(self) -> str:
        return f"Paths(shape={self.values.shape}, effective_sample_size={self.effective_sample_size:.0f})"


class Draws:
    """Hands out the core's counter-based numbers column by column, so that none is used twice."""

    def __init__(self, seed: int, paths: int) -> None:
        self.seed, self.paths = whole("seed", seed, 0, 2**64 - 1), whole("paths", paths)
        self._next = 0

    def reserve(self, count: int) -> int:
        """The number of the first of `count` fresh draws."""
        self._next += count
        return self._next - count

    def normals(self, count: int) -> Array:
        return kernels.normals(self.seed, self.paths, count, first_draw=self.reserve(count))

    def uniforms(self, count: int) -> Array:
        return kernels.uniforms(self.seed, self.paths, count, first_draw=self.reserve(count))


def request(times: ArrayLike, horizon: float, paths: int, seed: int, width: int = 1) -> tuple[Array, Draws]:
    """Checks the arguments that every `simulate` takes. A time within rounding of the horizon is the horizon."""
    dates = np.atleast_1d(finite("times", times))
    dates = increasing("times", np.where(np.isclose(dates, horizon, rtol=1e-13, atol=0), horizon, dates))
    within(dates, horizon, "a path")
    draws = Draws(seed, paths)
    if draws.paths * len(dates) * width > _MAX_VALUES:
        raise BridgeError(
            f"{draws.paths:,} paths at {len(dates):,} times need more than the limit of {_MAX_VALUES:,} values; "
            "simulate in batches, each with its own seed"
        )
    return dates, draws


def collect(times: Array, grid: Array, values: Array, log_weights: Array | None = None) -> Paths:
    """The paths at `times`, out of `values` at the times of `grid`."""
    values = values[:, np.searchsorted(grid, times)]
    if log_weights is None:
        return Paths(times, values, np.ones(len(values)))
    if not np.isfinite(log_weights.max()):
        raise BridgeError(f"none of {len(values):,} prior paths has any weight; simulate directly, or use more paths")
    weights = np.exp(log_weights - log_weights.max())
    paths = Paths(times, values, weights / weights.mean())
    if paths.effective_sample_size < 0.01 * len(values):
        warnings.warn(
            f"the {len(values):,} weighted paths are worth only {paths.effective_sample_size:.0f} unweighted ones, "
            "so estimates and their errors are unreliable; simulate directly",
            MsbWarning,
            stacklevel=3,
        )
    return paths
