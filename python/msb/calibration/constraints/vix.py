"""VIX futures and options as payoffs on the squared VIX."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import FEW_STRIKES, BlackQuotes, Constraints
from msb.calibration.report import FUTURE_POINTS_PER_VOL
from msb.kernels import Density, Sde, Solver

_CELL = 0.045
"""Knots in the strike are placed as if the mesh's cells were this wide in ln VIX."""
_HIGHEST, _FUTURE_HALF_SPREAD = 1e5, 0.01  # index points


class Window(NamedTuple):
    """The 30 days of one VIX expiry: from the end of the interval `first` to the end of the interval `last`."""

    first: int
    last: int
    length: float
    future: float


@dataclass(frozen=True, eq=False)
class OnVix(Constraints):
    """Payoffs are per unit of `forward`, the future in index points."""

    forward: float

    def payoffs(self, solver: Solver) -> Array:
        return np.zeros((1, 1, self.size))

    @abstractmethod
    def paid(self, levels: Array) -> Array:
        """(levels, quotes), at these levels of the VIX in index points."""

    @property
    def kinks(self) -> Array:
        """Levels of the VIX between which all the payoffs are linear."""
        return np.union1d([0.0, _HIGHEST], self.strikes)

    def expectation(self, density: Density, sde: Sde) -> Array:
        return np.asarray(density.of_vix(sde, self.kinks) @ self.paid(self.kinks))


class VixOptions(OnVix, BlackQuotes):
    """Quoted as implied vols on the future."""

    def paid(self, levels: Array) -> Array:
        return np.maximum((levels[:, None] - self.strikes) * np.where(self.moneyness >= 1, 1, -1), 0) / self.forward

    def positions(self, solver: Solver) -> Array:
        return np.log(self.moneyness) / _CELL * (1 if self.size > FEW_STRIKES else 0.25)


class VixFutures(OnVix):
    """Quoted in index points."""

    def paid(self, levels: Array) -> Array:
        return levels[:, None] / self.forward

    def price(self, quoted: Array) -> Array:
        return quoted / self.forward

    def quoted(self, prices: Array) -> Array:
        return prices * self.forward

    def slope(self, quoted: Array) -> Array:
        return np.full(1, 1 / self.forward)

    def positions(self, solver: Solver) -> Array:
        return np.zeros(1)

    @cached_property
    def unit(self) -> Array:
        return np.full(1, FUTURE_POINTS_PER_VOL)

    @cached_property
    def half_spread(self) -> Array:
        return np.maximum((self.ask - self.bid) / 2, _FUTURE_HALF_SPREAD)


def vix_members(group: Constraints) -> list[OnVix]:
    return [member for member in group.members if isinstance(member, OnVix)]
