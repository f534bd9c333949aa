"""Which combinations of a group's multipliers are free, and how softly each quote is pulled toward its mid.

A wiggle of frequency n in the quotes needs multipliers that grow like n^4, so noisy mids cannot be met exactly. Where
strikes are denser than the mesh, multipliers follow linear B-splines in the strike. Each spline makes a portfolio of
neighbouring quotes, weighted by their tightness, and the potential is a sum of these portfolios.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from msb._base.arrays import Array, Mask
from msb.calibration.constraints.base import FEW_STRIKES, Constraints
from msb.calibration.solver.linear import linear_splines

EDGE_PENALTY = 0.02
"""A lone quote at the edge of its spread costs half as many nats as this."""
_FINEST, _USUAL = 0.5, 2.0
"""Cells between knots: for a few strikes, and for more. The mesh cannot tell closer payoffs apart."""
_LEEWAY = 0.8
"""The share of that gap down to which an earlier knot is kept."""
_ILLIQUID_SLACK = 20.0
"""A token bid far out of the money says little, and meeting it takes paths whose vol runs away. At 4, SPX chains end
with 0 to 10 points more of such quotes inside, but take up to twice the steps, and with rho = -0.9 may not settle."""


@dataclass(frozen=True, eq=False)
class Basis:
    columns: Array
    """(quotes, unknowns): multipliers = columns @ unknowns. Each column sums to 1."""
    inverse_weights: Array
    """(quotes,): of the penalty, in price per unit of multiplier."""

    @classmethod
    def of(cls, constraints: Constraints, positions: Array, preferred: Array | None = None) -> Basis:
        """`positions` are those of the quotes, in cells. Knots stay near the strikes `preferred` if the gaps allow."""
        fitted = constraints.fitted
        used, kept = positions[fitted], []
        if preferred is not None and used.size:
            kept = used[np.abs(constraints.strikes[fitted] - preferred[:, None]).argmin(axis=1)].tolist()
        shares = linear_splines(positions, np.array(_knots(used.tolist(), kept))) * fitted[:, None]
        crowding = np.maximum(shares @ shares.sum(axis=0), 1.0)
        inverse_weights = lone_inverse_weights(constraints) * np.sqrt(crowding)
        # The vega makes the splines interpolate vols, which in the wings are far smoother than prices.
        columns = shares * (constraints.mid_slope / inverse_weights)[:, None]
        return cls(columns / columns.sum(axis=0), inverse_weights)

    @property
    def at_knots(self) -> Mask:
        """The quotes on which a spline peaks."""
        return np.asarray(np.count_nonzero(self.columns, axis=1) == 1)

    @cached_property
    def ridge(self) -> Array:
        """The curvature that the pull toward the mids adds to the dual."""
        return np.asarray((self.columns.T * self.inverse_weights) @ self.columns)

    @cached_property
    def interpolation(self) -> Array:
        """(quotes, unknowns): from a change in the portfolios' prices to the smooth change in the quotes' own."""
        return np.asarray(np.linalg.solve(self.ridge, self.columns.T * self.inverse_weights).T)

    def ridge_at(self, stiffness: Array) -> Array:
        """The curvature that a penalty adds whose slope at each quote is `stiffness` over its inverse weight."""
        if stiffness.size and stiffness.min() == stiffness.max():
            return np.asarray(self.ridge / stiffness[0])
        return np.asarray(
            np.linalg.inv((self.interpolation.T * (stiffness / self.inverse_weights)) @ self.interpolation)
        )


class Bases(list[Basis]):
    """One basis for each interval, acting on the quotes and the unknowns of all intervals at once."""

    def __init__(self, bases: Iterable[Basis]) -> None:
        super().__init__(bases)
        self.rows, self.parts = (_slices(basis.columns.shape[axis] for basis in self) for axis in (0, 1))
        self.inverse_weights = np.concatenate([basis.inverse_weights for basis in self])
        self.columns = [basis.columns for basis in self]
        self.ridges = [basis.ridge for basis in self]

    def times(self, blocks: Sequence[Array], unknowns: Array) -> Array:
        """The product with a block diagonal matrix."""
        return np.concatenate([block @ unknowns[part] for block, part in zip(blocks, self.parts)])

    def multipliers(self, unknowns: Array) -> Array:
        return self.times(self.columns, unknowns)

    def interpolated(self, changes: Array) -> Array:
        """From the portfolios' prices to the quotes'."""
        return self.times([basis.interpolation for basis in self], changes)

    def portfolios(self, prices: Array) -> Array:
        """Their prices, from those of the quotes."""
        return np.concatenate([prices[rows] @ basis.columns for basis, rows in zip(self, self.rows)])

    def gathered(self, multipliers: Array) -> Array:
        """The unknowns whose potential is nearest to that of any multipliers: the transpose of `interpolated`."""
        return np.concatenate([multipliers[rows] @ basis.interpolation for basis, rows in zip(self, self.rows)])


def _slices(sizes: Iterable[int]) -> list[slice]:
    return [slice(a, b) for a, b in pairwise([0, *accumulate(sizes)])]


def _knots(positions: list[float], kept: list[float]) -> list[float]:
    """Increasing positions, thinned. Those to be `kept` may lie a little closer, and others make way for them."""
    least, knots = _FINEST if len(positions) <= FEW_STRIKES else _USUAL, positions[:1]
    ahead = [math.inf, *sorted(kept, reverse=True)]
    for position in positions[1:]:
        while ahead[-1] < position:
            ahead.pop()
        gap = position - knots[-1]
        if gap >= _LEEWAY * least if position == ahead[-1] else min(gap, ahead[-1] - position) >= least:
            knots.append(position)
    return [*knots[:-1], positions[-1]] if len(knots) > 1 else knots


def lone_inverse_weights(constraints: Constraints) -> Array:
    slack = np.where(constraints.liquid | (constraints.ask == constraints.bid), 1.0, _ILLIQUID_SLACK)
    return np.where(
        constraints.fitted, (slack * constraints.half_spread * constraints.mid_slope) ** 2 / EDGE_PENALTY, 1.0
    )
