"""The step of a calibration: the entropy is taken to second order, and the penalty is kept whole.

The unknowns c are the amounts of each interval's basis portfolios in the potential. A change dc lowers the portfolios'
prices by H dc, where H is the dual's Hessian, and the quotes' prices follow by interpolation: p = p0 - B H dc. The step
makes the potential that of the forces on the quotes, c + dc = B' force(p). That is the minimum of the convex function

    (c + dc)' H (c + dc) / 2 + penalty(p),

which semismooth Newton iterations find without solving any PDE.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.penalty import Penalty

_MOST_ITERATIONS = 8
"""A step that is not exact by then still gains, and the next one goes on from it."""
_ALIKE = 1.3
"""A stiffness within this ratio counts as unchanged, which saves factorisations and affects only the direction."""


class Step(NamedTuple):
    change: Array
    """Of the unknowns."""
    fall: Array
    """Of the portfolios' prices, as the Hessian predicts it."""
    gain: float
    """Of the dual, in nats, as predicted; where the penalty bends within the step, a little less."""
    moves: Array
    """Of the quotes' prices, in half spreads."""


class Subproblem:
    """Finds each step. In between it keeps its factors, and a guess of which quotes press on their bands."""

    def __init__(self, bases: Bases, offsets: Array | None = None) -> None:
        """`offsets` guess the solution's prices less the penalty's mids, until a step gives a better guess."""
        self._bases, self._ridges = bases, list(bases.ridges)
        self.stiffness = np.ones(bases.inverse_weights.size)
        """For each quote, at the end of the last step."""
        self._owners = np.repeat(np.arange(len(bases)), [len(basis.columns) for basis in bases])  # of the quotes
        self._offsets = offsets
        self._inverse: Inverse | None = None
        self._hessian: BlockHessian | None = None
        self._damping = 0.0

    def step(
        self, hessian: BlockHessian, damping: float, penalty: Penalty, unknowns: Array, prices: Array, tolerance: float
    ) -> Step:
        """`damping` times the plain ridges is added to the Hessian. `tolerance` is in half spreads."""
        bases = self._bases
        change, fall, moved = np.zeros(unknowns.size), np.zeros(unknowns.size), prices
        around = prices if self._offsets is None else penalty.mid + self._offsets
        for iteration in range(_MOST_ITERATIONS):
            inverse = self._factorised(hessian, damping, penalty.stiffness(around))
            forces = penalty.force(around) + self.stiffness / penalty.inverse_weights * (moved - around)
            shortfall = bases.gathered(forces) - unknowns - change
            more_change = inverse.solve(bases.times(self._ridges, shortfall))
            more_fall = bases.times(self._ridges, shortfall - more_change)
            more_move = -bases.interpolated(more_fall)
            exact = not _unlike(penalty.stiffness(moved + more_move), self.stiffness).any()
            length = 1.0
            if not exact:
                first, curvature = (unknowns + change) @ more_fall, more_change @ more_fall
                length = _best_length(penalty, moved, more_move, float(first), float(curvature))
            change, fall, moved = change + length * more_change, fall + length * more_fall, moved + length * more_move
            around = moved
            if exact or (iteration and length > 0.5 and np.max(np.abs(more_move) / penalty.unit) < tolerance):
                break
        self._offsets = moved - penalty.mid
        plain = bases.times(bases.ridges, change)
        # An outlier's ridge is huge, and holds only while it stays one.
        curvature = min(change @ bases.times(self._ridges, change), change @ plain / min(penalty.weight, 1))
        gain = float(change @ fall + curvature) / 2
        return Step(change, fall - damping * plain, gain, penalty.moves(prices, moved))

    def nats(self, error: Array) -> float:
        """What an error in the portfolios' prices would gain by being corrected."""
        assert self._inverse is not None
        return abs(float(error @ self._inverse.solve(error))) / 2

    def updated(self, vectors: Array, divisors: Sequence[float]) -> BlockHessian:
        """The last step's curvature with more terms. The factors follow."""
        assert self._hessian is not None and self._inverse is not None
        self._hessian = self._hessian.updated(vectors, divisors)
        self._inverse.add(vectors, divisors)
        return self._hessian

    def _factorised(self, hessian: BlockHessian, damping: float, stiffness: Array) -> Inverse:
        if hessian is not self._hessian or damping != self._damping:
            self._inverse, self._hessian, self._damping = None, hessian, damping
        if (changed := np.flatnonzero(_unlike(stiffness, self.stiffness))).size:
            self._inverse, self.stiffness = None, self.stiffness.copy()
            for k in set(self._owners[changed].tolist()):
                rows = self._bases.rows[k]
                self.stiffness[rows], self._ridges[k] = stiffness[rows], self._bases[k].ridge_at(stiffness[rows])
        if self._inverse is None:
            ridges = self._ridges
            if damping:
                ridges = [ridge + damping * plain for ridge, plain in zip(ridges, self._bases.ridges)]
            self._inverse = Inverse(hessian, ridges)
        return self._inverse


def _unlike(first: Array, second: Array) -> Mask:
    return ~((first <= _ALIKE * second) & (second <= _ALIKE * first))


def _best_length(penalty: Penalty, prices: Array, move: Array, first: float, curvature: float) -> float:
    """Minimises first t + curvature t^2 / 2 + penalty(prices + t move) on [0, 1], erring high to cross a kink."""

    def slope(length: float) -> float:
        return first + length * curvature + float(penalty.force(prices + length * move) @ move)

    if slope(1.0) <= 0:
        return 1.0
    if slope(0.0) >= 0:
        return 0.0
    low, width = 0.0, 1.0
    while width > 1e-3:
        width /= 2
        low += width * (slope(low + width) <= 0)
    return low + width
