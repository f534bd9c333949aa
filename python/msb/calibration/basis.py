"""Which combinations of a group's multipliers are free, and how firmly each quote is held.

A wiggle of frequency n in the quotes needs multipliers that grow like n^4, so noisy mids cannot be met exactly. The
dual therefore loses softness * multiplier^2 / 2 for each quote, which leaves it softness * multiplier from its mid.
Where strikes are denser than the mesh, multipliers follow hat functions of the strike: what is then matched is a
local average of the quotes, weighted by their tightness.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from msb._arrays import Array, Indices, Mask
from msb.calibration.targets import Targets
from msb.kernels import Solver

FIRMNESS = 0.02
"""A lone quote at the edge of its spread costs half as many nats as this."""
FEW_STRIKES = 40
_FINEST, _USUAL = 0.5, 2.0  # cells between knots: for a few strikes, and for more
_MOST_TIGHTENED = 1e4
_ILLIQUID_SLACK = 4.0
_FAR_FROM_PRIOR = 5.0
"""An illiquid mid worth this many times what the prior gives it is most likely a vendor's extrapolation. Meeting it
would send the vol running away, so it is held no more firmly than its own price."""


@dataclass(frozen=True, eq=False)
class Basis:
    columns: Array
    """(quotes, unknowns): multipliers = columns @ unknowns. Each column sums to 1."""
    softness: Array
    """(quotes,): price per unit of multiplier."""

    @classmethod
    def for_targets(cls, targets: Targets, solver: Solver, prior_prices: Array) -> Basis:
        positions = targets.positions(solver)
        used = positions[targets.fitted]
        knots = used[:1].tolist()
        for position in used[1:]:
            if position - knots[-1] >= (_FINEST if used.size <= FEW_STRIKES else _USUAL):
                knots.append(position)
        if len(knots) > 1:
            knots[-1] = used[-1]
        hats = np.array([np.interp(positions, knots, row) for row in np.eye(len(knots))]).reshape(-1, targets.size).T
        hats *= targets.fitted[:, None]
        crowding = np.maximum(hats @ hats.sum(axis=0), 1.0)
        softness = plain_softness(targets) * np.sqrt(crowding)
        prices = targets.price(targets.mid)
        unreachable = doubtful(targets) & (prices > _FAR_FROM_PRIOR * prior_prices)
        softness = np.where(unreachable, np.maximum(softness, prices**2 / FIRMNESS), softness)
        columns = hats / softness[:, None]
        return cls(columns / columns.sum(axis=0), softness)

    @property
    def ridge(self) -> Array:
        """The curvature that softness adds."""
        return np.asarray((self.columns.T * self.softness) @ self.columns)

    def tightened(self, targets: Targets, quotes: Indices, factors: Array) -> Basis:
        """Holds these quotes more firmly, each with a multiplier of its own. New columns come last."""
        softness = self.softness.copy()
        softness[quotes] = np.maximum(softness[quotes] / factors, plain_softness(targets)[quotes] / _MOST_TIGHTENED)
        columns = self.columns
        for quote in quotes:
            alone = (np.arange(targets.size) == quote).astype(float)
            if np.linalg.norm(columns @ np.linalg.lstsq(columns, alone, rcond=None)[0] - alone) > 0.05:
                columns = np.column_stack([columns, alone])
        return dataclasses.replace(self, columns=columns, softness=softness)


def doubtful(targets: Targets) -> Mask:
    """The illiquid vanillas without a spread."""
    return np.asarray(targets.fitted & ~targets.liquid & (targets.ask == targets.bid) & (targets.kind == "vanilla"))


def plain_softness(targets: Targets) -> Array:
    # A token bid far out of the money says little, and meeting it takes paths whose vol runs away.
    slack = np.where(targets.liquid | (targets.ask == targets.bid), 1.0, _ILLIQUID_SLACK)
    return np.where(targets.fitted, (slack * targets.half_spread * targets.slope(targets.mid)) ** 2 / FIRMNESS, 1.0)
