"""Jumps of the spot at random times, and the tilt of their rates, as the kernels see them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Floats
from msb.kernels.axis import ONE_NODE, Axis


class PoissonJumps(NamedTuple):
    """Under the prior, x jumps by each of the increasing `sizes` at its rate a year, times level(t) and pace(y).

    The drift of x compensates for them. level(t) is each of `levels` up to each of `times`, and the last beyond.
    pace(y) has the values `paces` on the axis `y`. Either is 1 if it has no values.
    """

    sizes: Array
    rates: Array
    times: Array = np.empty(0)
    levels: Array = np.empty(0)
    y: Axis = ONE_NODE
    paces: Floats = np.empty(0, np.float32)
    drift_weight: float = 1.0
    """A calibration minimises the drift's entropy plus the jumps' divided by this."""

    def scaled(self, ends: Array, factors: Array) -> PoissonJumps:
        """With level(t) multiplied by each of `factors` up to each of `ends`, and by the last beyond."""
        times = np.union1d(self.times, ends)
        own = self.levels[np.searchsorted(self.times[:-1], times)] if self.levels.size else 1.0
        return self._replace(times=times, levels=own * factors[np.searchsorted(ends[:-1], times)])

    def until(self, time: float) -> PoissonJumps:
        """Without the levels that hold only after this time."""
        kept = int(np.searchsorted(self.times, time)) + 1
        return self._replace(times=self.times[:kept], levels=self.levels[:kept])


class Tilt(NamedTuple):
    """How a calibration changes the rates over one span. `Sde.jump_rates` gives the rates themselves."""

    tables: Floats = np.empty(0, np.float32)
    """(stages, 2, layers, x, y): the potential and the hedge. Each holds up to half way to the stages around it. With
    none, the rates are the prior's."""
    costs: Array = np.empty((0, 2))
    """(layers, 2): what the potential gains for a jump's square, and for its log contract."""
    limit: float = 2.0
    """The total rate stays below this multiple of the prior's."""
    cash: float = 0.0
    """Under cash dividends, a jump moves only the share 1 / (1 + cash exp(-x)) of the spot."""
    stride: int = 1
    """The most steps of the span from one stage to the next."""

    def changes(self, times: Array) -> Array:
        """When the rates change, in a span with these times."""
        gaps = len(self.tables) - 1
        stages = times[np.arange(gaps + 1) * (times.size - 1) // max(gaps, 1)]
        return np.asarray((stages[1:] + stages[:-1]) / 2)

    @property
    def numbers(self) -> Floats:
        """The potentials and then the costs, which are what a price's scores are in. The hedges follow from them."""
        return np.concatenate([self.tables[:, 0].ravel(), self.costs.ravel()], dtype=np.float32)
