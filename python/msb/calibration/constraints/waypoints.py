"""Times at which a span must end although nothing expires: the end of a window of the VIX, or a jump."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints
from msb.kernels import JumpLaw, Solver


class PriorJump(NamedTuple):
    """An event as the prior has it."""

    time: float
    date: str | None
    """As `Event` takes it, if the event was given as one."""
    move: float
    source: str
    """Of the move: "given", "fitted" or "assumed"."""
    cells: int
    variance_before: float
    """Roughly, that of x just before it. It scales the mesh."""

    @property
    def label(self) -> str:
        return self.date or f"T={self.time:.6g}"

    @property
    def law(self) -> JumpLaw:
        return JumpLaw.normal(self.move, self.cells)


class Waypoint(Constraints):
    """A group of no quotes."""

    @classmethod
    def at(cls, time: float, label: str) -> Waypoint:
        nothing = np.empty(0)
        return cls("waypoint", time, label, nothing, nothing, nothing, nothing, nothing > 0)

    @property
    def members(self) -> tuple[Constraints, ...]:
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
