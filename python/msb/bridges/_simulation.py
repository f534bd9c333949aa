"""Paths of a bridge, leg by leg: exactly, by Euler's scheme, or as weighted prior paths."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.bridges._checks import BridgeError
from msb.bridges._chi_square import ChiSquareLeg
from msb.bridges._diffusion import Lattice
from msb.bridges._leg import Leg
from msb.bridges._paths import Draws
from msb.bridges._priors import Brownian, Killed
from msb.bridges._quadrature import subdivide, tabulate

AnyLeg = Leg | ChiSquareLeg
Advance = Callable[[AnyLeg, Array, Array, Draws], tuple[Array, Array | float]]
"""From a leg, its times and the values at the first: the values at the others, and their log weights."""


def exact(leg: AnyLeg, times: Array, start: Array, draws: Draws) -> tuple[Array, float]:
    """Draws the end of the leg and then the pinned prior, or, with no formula for that, one time after another."""
    if isinstance(leg.prior, Lattice) and isinstance(leg, Leg):
        return leg.prior.guided(leg, times, start, draws), 0.0
    assert isinstance(leg.prior, Brownian)
    end = leg.draw_end(start, draws, leg.step)
    return np.column_stack([leg.prior.fill(times, start, end, draws), end]), 0.0


def weighted(leg: AnyLeg, times: Array, start: Array, draws: Draws) -> tuple[Array, Array]:
    assert isinstance(leg.prior, Brownian | Lattice)
    values, log_weights = leg.prior.free(times, start, draws)
    return values, log_weights + leg.log_weight(start, values[:, -1])


class _DriftTable:
    """The drift from time t on, at even points about the paths. It changes on the scale of the time that is left, so
    one table serves a twentieth of that, with (time left) * drift interpolated linearly."""

    def __init__(self, leg: Leg, t: float, step: float, low: float, high: float, vol: float) -> None:
        self.start, self._end = t, leg.end
        self.until = t + (leg.end - t) / 20 if leg.end - t > 40 * step and low < high else t
        margin = 2 * vol * np.sqrt(self.until - t)
        self.low, self.high = low - margin, high + margin
        grid = np.linspace(self.low, self.high, int(np.clip(4 * (high - low) / (vol * np.sqrt(step)), 512, 2**20)))
        self._pulls = []
        for time in sorted({t, self.until}):
            drift = partial(leg.drift, time)
            values = (tabulate(drift, self.low, self.high, 1e-4, len(grid)) or drift)(grid)
            self._pulls.append((leg.end - time) * values)

    def covers(self, t: float, low: float, high: float) -> bool:
        return t <= self.until and self.low <= low and high <= self.high

    def at(self, t: float) -> Array:
        share = (t - self.start) / (self.until - self.start) if t > self.start else 0
        return (self._pulls[0] + share * (self._pulls[-1] - self._pulls[0])) / (self._end - t)


def euler(longest: float, leg: AnyLeg, times: Array, start: Array, draws: Draws) -> tuple[Array, float]:
    if not isinstance(leg, Leg) or not isinstance(leg.prior, Brownian) or isinstance(leg.prior, Killed):
        raise BridgeError(
            "Euler's scheme is offered for a constant prior, without positive=True or a chi-square pair; "
            "leave steps out, to simulate with no time step"
        )
    grid = subdivide(times, np.diff(times) / longest - 1e-9)
    x, low, high, values = start.copy(), start.min(), start.max(), []
    table = None
    for k, (t, after) in enumerate(itertools.pairwise(grid)):
        if k % 4 == 0:  # the generator makes four at a time
            normals = draws.normals(4)
        noise = leg.prior.vol * np.sqrt(after - t)
        if table is None or not table.covers(t, low, high):
            table = _DriftTable(leg, t, after - t, low, high, leg.prior.vol)
        low, high = _core.euler_step(x, (after - t) * table.at(t), table.low, table.high, noise, normals, k % 4)
        if after in times:
            values.append(x.copy())
    return np.column_stack(values), 0.0


def run(legs: Sequence[AnyLeg], x0: float, times: Array, draws: Draws, advance: Advance) -> tuple[Array, Array, Array]:
    """The times simulated, the values there and the log weights. Legs after the last time asked for are left out."""
    legs = [leg for leg in legs if leg.start < times[-1]]
    grid = np.unique(np.r_[0, times, [leg.end for leg in legs]])
    values, log_weights = np.full((draws.paths, len(grid)), x0), np.zeros(draws.paths)
    for leg in legs:
        first, last = np.searchsorted(grid, [leg.start, leg.end])
        values[:, first + 1 : last + 1], more = advance(leg, grid[first : last + 1], values[:, first], draws)
        log_weights += more
    return grid, values, log_weights
