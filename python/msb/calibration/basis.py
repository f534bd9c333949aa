"""Which combinations of a group's multipliers are free, and how firmly each quote is held.

A wiggle of frequency n in the quotes needs multipliers that grow like n^4, so noisy mids cannot be met exactly. The
dual therefore loses softness * multiplier^2 / 2 for each quote, which leaves it softness * multiplier from its mid.
Where strikes are denser than the mesh, multipliers follow hat functions of the strike: what is then matched is a
local average of the quotes, weighted by their tightness.
"""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass

import numpy as np

from msb._arrays import Array, Indices, Mask
from msb.calibration.linear import hats
from msb.calibration.targets import Targets
from msb.kernels import Solver

FIRMNESS = 0.02
"""A lone quote at the edge of its spread costs half as many nats as this."""
FEW_STRIKES = 40
_FINEST, _USUAL = 0.5, 2.0  # cells between knots: for a few strikes, and for more
_LEEWAY = 0.8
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
    def for_targets(cls, targets: Targets, solver: Solver, prior_prices: Array, liked: Array | None = None) -> Basis:
        """Knots stay at the quotes nearest to the strikes `liked`, as far as the mesh allows."""
        positions, fitted = targets.positions(solver), targets.fitted
        used, kept = positions[fitted], []
        if liked is not None and used.size:
            kept = used[np.abs(targets.strikes[fitted] - liked[:, None]).argmin(axis=1)].tolist()
        shares = hats(positions, np.array(_knots(used.tolist(), kept))) * fitted[:, None]
        crowding = np.maximum(shares @ shares.sum(axis=0), 1.0)
        softness = plain_softness(targets) * np.sqrt(crowding)
        prices = targets.mid_price
        unreachable = doubtful(targets) & (prices > _FAR_FROM_PRIOR * prior_prices)
        softness = np.where(unreachable, np.maximum(softness, prices**2 / FIRMNESS), softness)
        columns = shares / softness[:, None]
        return cls(columns / columns.sum(axis=0), softness)

    @property
    def at_knots(self) -> Mask:
        """The quotes on which a hat peaks."""
        return np.asarray(np.count_nonzero(self.columns, axis=1) == 1)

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


def doubtful(targets: Targets) -> Mask:
    """The illiquid vanillas without a spread."""
    return np.asarray(targets.fitted & ~targets.liquid & (targets.ask == targets.bid) & (targets.kind == "vanilla"))


def plain_softness(targets: Targets) -> Array:
    # A token bid far out of the money says little, and meeting it takes paths whose vol runs away.
    slack = np.where(targets.liquid | (targets.ask == targets.bid), 1.0, _ILLIQUID_SLACK)
    return np.where(targets.fitted, (slack * targets.half_spread * targets.mid_slope) ** 2 / FIRMNESS, 1.0)
