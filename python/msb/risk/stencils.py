"""Where the spot is bumped to, as the core chooses it: finely enough for the payoff, and never across a barrier."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.pricing.native import contract
from msb.pricing.payoff import Terms

LARGEST_BUMP = 0.01


class Stencil(NamedTuple):
    """Moves of the spot, as shares of it. The first three alone give derivatives of a lower order."""

    moves: tuple[float, ...]

    @property
    def step(self) -> float:
        return abs(self.moves[1])

    def weights(self, order: int, points: int | None = None) -> Array:
        """For the derivative of this order in the move, from so many of the first points."""
        return np.array(_core.stencil_weights(self.moves, order, points or len(self.moves)))


def stencil_for(terms: Terms, spots: list[float], vol: float, largest: float) -> Stencil:
    """`spots` are what the payoff may take for its spot today. Each moves in proportion to the one that is bumped."""
    return Stencil(tuple(contract(terms).stencil(spots, vol, largest)))
