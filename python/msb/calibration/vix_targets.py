"""VIX futures and options as payoffs on the squared VIX, and the ends of their windows."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._arrays import Array, Floats, Indices
from msb.calibration.basis import FEW_STRIKES
from msb.calibration.targets import BlackQuotes, Targets
from msb.kernels import Solver
from msb.report import FUTURE_POINTS_PER_VOL

_CELL = 0.045
"""Knots in the strike are placed as if the mesh's cells were this wide in ln VIX."""
_HIGHEST, _FUTURE_HALF_SPREAD = 1e5, 0.01  # index points
_TYPICAL = (0.5, 2.0)
"""The range of ln(VIX / future) over which slopes are taken. It is high, where a tilt must be most nearly right."""


@dataclass(frozen=True, eq=False)
class OnVix(Targets):
    """Payoffs are per unit of `forward`, the future in index points."""

    forward: float

    def payoffs(self, solver: Solver) -> Array:
        return np.zeros((1, 1, self.size))

    @abstractmethod
    def paid(self, levels: Array) -> Array:
        """(levels, quotes), at these levels of the VIX in index points."""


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


class VixPayoffs:
    """What a group's quotes pay on the VIX. All are linear between the strikes, so few levels stand for all nodes."""

    def __init__(self, group: Targets) -> None:
        self._levels = np.unique(np.concatenate([[0.0, _HIGHEST], *(member.strikes for member in vix_members(group))]))
        nothing = np.zeros((self._levels.size, group.size))
        self._table = np.hstack(
            [m.paid(self._levels) if isinstance(m, OnVix) else nothing[:, : m.size] for m in group.members]
        )
        levels = vix_members(group)[-1].forward * np.exp(np.linspace(*_TYPICAL, 41))
        paid = self.portfolios((levels / 100) ** 2, np.eye(group.size))
        self.slopes = np.polyfit((levels / 100) ** 2, paid, 1, w=levels**-2)[0]
        """Per quote: the typical slope of its payoff in the squared VIX."""

    def portfolios(self, squares: Floats | Array, weights: Array) -> Floats:
        """What each column of `weights`, (quotes, columns), pays where the squared VIX, as a variance, is `squares`."""
        cells, shares = self._cells(squares)
        table = self._table @ weights
        paid = table.astype(np.float32)[cells] + np.diff(table, axis=0).astype(np.float32)[cells] * shares[:, None]
        return np.asarray(paid.reshape(*squares.shape, -1))

    def prices(self, squares: Floats, mass: Floats) -> Array:
        cells, shares = self._cells(squares)
        whole, above = (np.bincount(cells, w, self._levels.size - 1) for w in (mass.ravel(), mass.ravel() * shares))
        return np.asarray(whole @ self._table[:-1] + above @ np.diff(self._table, axis=0))

    def _cells(self, squares: Floats | Array) -> tuple[Indices, Floats]:
        positions = np.interp(100 * np.sqrt(squares.ravel()), self._levels, np.arange(self._levels.size))
        cells = np.minimum(positions.astype(np.intp), self._levels.size - 2)
        return cells, (positions - cells).astype(np.float32)
