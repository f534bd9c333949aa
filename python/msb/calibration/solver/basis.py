"""Which combinations of a group's multipliers are free, and how softly each quote is pulled toward its mid.

A wiggle of frequency n in the quotes needs multipliers that grow like n^4, so noisy mids cannot be met exactly. Where
strikes are denser than the mesh, multipliers follow linear B-splines in the strike. Each spline makes a portfolio of
neighbouring quotes, weighted by their tightness, and the potential is a sum of these portfolios.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from msb import _core
from msb._base.arrays import Array, Mask
from msb._base.runtime import execution
from msb.calibration.constraints.base import FEW_STRIKES, Constraints
from msb.calibration.solver.linear import block_diagonal
from msb.kernels.dynamics import NativeCache

EDGE_PENALTY = 0.02
"""A lone quote at the edge of its spread costs half as many nats as this."""
_FINEST, _USUAL = 0.5, 2.0
"""Knots are so many cells apart, for a few strikes and for more, since the mesh cannot tell closer payoffs apart."""
_LEEWAY = 0.8
"""An earlier knot is kept down to this share of that gap, so that a warm start's knots do not jump."""
_ILLIQUID_SLACK = 20.0
"""A token bid far out of the money says little, and meeting it takes paths whose vol runs away. At 4, SPX chains end
with 0 to 10 points more of such quotes inside, but take up to twice the steps, and with rho = -0.9 may not settle."""


@dataclass(frozen=True, eq=False)
class Basis(NativeCache):
    columns: Array
    """(quotes, unknowns): multipliers = columns @ unknowns. Each column sums to 1."""
    inverse_weights: Array
    """(quotes,): of the penalty, in price per unit of multiplier."""

    @classmethod
    def of(cls, constraints: Constraints, positions: Array, preferred: Array | None = None) -> Basis:
        """`positions` are those of the quotes, in cells. Knots stay near the strikes `preferred` if the gaps allow."""
        fitted = constraints.fitted
        used, kept = positions[fitted], np.empty(0)
        if preferred is not None and used.size:
            kept = used[np.abs(constraints.strikes[fitted] - preferred[:, None]).argmin(axis=1)]
        gap = _FINEST if used.size <= FEW_STRIKES else _USUAL
        knots = _core.spline_knots(used, kept, gap, _LEEWAY * gap)
        # The vega makes the splines interpolate vols, which in the wings are far smoother than prices.
        scales = np.where(fitted, constraints.mid_slope, 0.0)
        slack = np.where(constraints.liquid | (constraints.ask == constraints.bid), 1.0, _ILLIQUID_SLACK)
        lone = np.where(fitted, (slack * constraints.half_spread * constraints.mid_slope) ** 2 / EDGE_PENALTY, 1.0)
        return cls(*_core.splines(positions, knots, scales, lone))

    @classmethod
    def joined(cls, parts: Sequence[Basis]) -> Basis:
        """For the members of a group, one after another."""
        if len(parts) == 1:
            return parts[0]
        columns = block_diagonal(*(part.columns for part in parts))
        return cls(columns, np.concatenate([np.empty(0), *(part.inverse_weights for part in parts)]))

    @cached_property
    def _native(self) -> _core.Basis:
        return _core.Basis(self.columns, self.inverse_weights, execution(1))

    @property
    def at_knots(self) -> Mask:
        """The quotes on which a spline peaks."""
        return np.asarray((self.columns != 0).sum(axis=1) == 1)

    @cached_property
    def ridge(self) -> Array:
        """The curvature that the pull toward the mids adds to the dual."""
        return self._native.ridge()

    @cached_property
    def interpolation(self) -> Array:
        """(quotes, unknowns): from a change in the portfolios' prices to the smooth change in the quotes' own."""
        return np.asarray(np.linalg.solve(self.ridge, self.columns.T * self.inverse_weights).T)

    def ridge_at(self, stiffness: Array) -> Array:
        """The curvature that a penalty adds whose slope at each quote is `stiffness` over its inverse weight."""
        return self._native.ridge_at(stiffness, execution(1))


class Bases(list[Basis]):
    """One basis for each interval, acting on the quotes and the unknowns of all intervals at once."""

    def __init__(self, bases: Iterable[Basis]) -> None:
        super().__init__(bases)
        self.rows, self.parts = (_slices(basis.columns.shape[axis] for basis in self) for axis in (0, 1))
        self.inverse_weights = np.concatenate([basis.inverse_weights for basis in self])
        self.columns = [basis.columns for basis in self]
        self.ridges = [basis.ridge for basis in self]
        self._natives = [basis._native for basis in self]
        self._execution = execution(1)

    def times(self, ridges: Sequence[Array], unknowns: Array) -> Array:
        """The product with a block diagonal matrix, of one square block for each interval."""
        return _core.block_product(ridges, unknowns, self._execution)

    def multipliers(self, unknowns: Array) -> Array:
        return _core.multipliers(self._natives, unknowns)

    def interpolated(self, changes: Array) -> Array:
        """From the portfolios' prices to the quotes'."""
        return _core.interpolated(self._natives, changes)

    def portfolios(self, prices: Array) -> Array:
        """Their prices, from those of the quotes."""
        return _core.portfolios(self._natives, prices)

    def gathered(self, multipliers: Array) -> Array:
        """The unknowns whose potential is nearest to that of any multipliers: the transpose of `interpolated`."""
        return _core.gathered(self._natives, multipliers)


def _slices(sizes: Iterable[int]) -> list[slice]:
    return [slice(a, b) for a, b in pairwise([0, *accumulate(sizes)])]
