"""VIX futures and options as payoffs on the squared VIX, and the ends of their windows."""

from __future__ import annotations

import math
from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._arrays import Array, Floats
from msb.black import normal_cdf
from msb.calibration.targets import BlackQuotes, Targets
from msb.kernels import Solver
from msb.report import FUTURE_POINTS_PER_VOL

_CELL = 0.045
"""Knots in the strike are placed as if the mesh's cells were this wide in ln VIX."""
USUAL_VOL_OF_VIX = 0.9
_POWER = 3


@dataclass(frozen=True, eq=False)
class OnVix(Targets):
    """Payoffs are per unit of `forward`, the future in index points."""

    forward: float

    def payoffs(self, solver: Solver) -> Array:
        return np.zeros((1, 1, self.size))

    @abstractmethod
    def paid(self, square: Floats) -> Floats:
        """(x, y, quotes), given the squared VIX (x, y) as a variance."""

    @property
    @abstractmethod
    def shares(self) -> Array:
        """Per quote: the typical slope of its payoff in the VIX, over the paths that a drift in the window moves."""

    @property
    def slopes(self) -> Array:
        """The same for its slope in the squared VIX."""
        return self.shares / (2 * (self.forward / 100) ** 2 * math.exp((_POWER - 1) * self._total**2))

    @property
    def _total(self) -> float:
        """Of a lognormal law that stands in for that of the VIX. A smooth law matters more than the right one."""
        return USUAL_VOL_OF_VIX * math.sqrt(self.expiry / (1 + 2 * self.expiry))

    def _moneyness_of(self, square: Floats) -> Floats:
        return np.asarray(np.sqrt(square) * np.float32(100 / self.forward))


class VixOptions(OnVix, BlackQuotes):
    """Quoted as implied vols on the future."""

    def paid(self, square: Floats) -> Floats:
        level, strikes = self._moneyness_of(square), self.moneyness.astype(np.float32)
        half_cell = (np.hypot(*np.gradient(level)) / 2 + np.float32(1e-6))[..., None]
        gain = (level[..., None] - strikes) * np.where(strikes >= 1, np.float32(1), np.float32(-1))
        return np.asarray(np.maximum(gain, 0) + np.maximum(half_cell - np.abs(gain), 0) ** 2 / (4 * half_cell))

    @property
    def shares(self) -> Array:
        return normal_cdf((_POWER - 1.5) * self._total - np.log(self.moneyness) / self._total) - (self.moneyness < 1)

    def positions(self, solver: Solver) -> Array:
        return np.log(self.moneyness) / _CELL * (1 if self.size > 40 else 0.25)


class VixFutures(OnVix):
    """Quoted in index points."""

    def paid(self, square: Floats) -> Floats:
        return self._moneyness_of(square)[..., None]

    @property
    def shares(self) -> Array:
        return np.ones(1)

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


class Waypoint(Targets):
    """No quotes: a time at which a span must end, because a window of the VIX does."""

    @classmethod
    def at(cls, time: float, label: str) -> Waypoint:
        nothing = np.empty(0)
        return cls("waypoint", time, label, nothing, nothing, nothing, nothing, nothing > 0)

    @property
    def members(self) -> tuple[Targets, ...]:
        return ()

    def payoffs(self, solver: Solver) -> Array:
        return np.zeros((1, 1, 0))

    def price(self, quoted: Array) -> Array:
        return quoted

    def quoted(self, prices: Array) -> Array:
        return prices

    def slope(self, quoted: Array) -> Array:
        return quoted

    def positions(self, solver: Solver) -> Array:
        return self.strikes


def vix_members(group: Targets) -> list[OnVix]:
    return [member for member in group.members if isinstance(member, OnVix)]


def paid(group: Targets, square: Floats) -> Floats:
    """(x, y, quotes): what each quote of a group pays on the VIX."""
    nothing = np.zeros((*square.shape, group.size), np.float32)
    parts = [m.paid(square) if isinstance(m, OnVix) else nothing[..., : m.size] for m in group.members]
    return np.concatenate(parts, axis=-1)


def slopes(group: Targets) -> Array:
    return np.concatenate([m.slopes if isinstance(m, OnVix) else np.zeros(m.size) for m in group.members])
