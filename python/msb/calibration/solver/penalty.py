"""What it costs for a price to leave its quote: the convex penalty that is added to the entropy.

Its derivative in a price p is the force on that quote, in nats per unit of price:

    (min(weight, 1) (p - mid) + max(weight - 1, 0) (p - clip(p, low, high))) / inverse weight,  held within +- limit.

Between the walls `low` and `high` a price is pulled gently toward its mid, so noise is not chased. Beyond them the pull
steepens with the weight. The limit makes a quote that cannot be reached an outlier, whose distance no longer matters.
"""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass

import numpy as np

from msb._base.arrays import Array, Indices
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.base import numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.solver.basis import EDGE_PENALTY
from msb.kernels.dual import Evaluation

_WALL, _LAST_WALL, _LAST_WEIGHT = 0.75, 0.9, 1000.0
"""The walls stand this far from the centre of the band to its edge; the rest is for the errors of the solve. At the
last weight those are small, and quotes that crowd one another need the wider walls."""
_LIMIT_GROWTH = 0.25
"""The limits grow as this power of the weight, so that each higher weight lets the wings go a little further."""
_MOST_NATS = 1.5
"""A quote's half band is never worth more nats than this. Otherwise a few stale Deribit quotes triple the entropy."""
_ILLIQUID_UNITS, _LEAST_UNIT = 3.0, 2e-6
"""A solve waits less for illiquid quotes, and not for sums so small that single precision leaves them to chance."""
_MOST_CORRECTED = 4.0
"""A mesh's error may move a target price by this factor at most. Far in a wing the error can exceed the price, and a
negative target made the correction cycle: SPX with three VIX expiries took 141 steps instead of 46."""
_RELEASED = 1e-6
"""A quote that is let go keeps this share of its limit, since the stiffness divides by the limit."""


@dataclass(frozen=True, eq=False)
class Penalty:
    """Arrays hold one entry for each quote, in the units of the mesh's prices."""

    mid: Array
    low: Array
    high: Array
    inverse_weights: Array
    limit: Array
    highest_limit: Array
    unit: Array
    """The half spread, in which a solve measures its steps."""
    weight: float = 1.0

    @classmethod
    def of(cls, inputs: CalibrationSet, bands: Bands, inverse_weights: Array) -> Penalty:
        """At a weight of 1. Only the judged quotes have walls, and those that are released pull on nothing."""
        fitted = inputs.joined("fitted").astype(bool) & ~bands.released
        walled = fitted & bands.judged
        slope = np.where(fitted, inputs.joined("mid_slope"), 1.0)
        low = inputs.priced(np.maximum(bands.centre - _WALL * bands.half_width, 1e-6))
        high = inputs.priced(bands.centre + _WALL * bands.half_width)
        limit = np.concatenate([member.force_limits for member, _ in numbered(inputs.groups)])
        illiquid_unit = np.maximum(_ILLIQUID_UNITS * np.sqrt(EDGE_PENALTY * inverse_weights), _LEAST_UNIT)
        unit = np.where(walled, inputs.joined("half_spread") * slope, illiquid_unit)
        return cls(
            mid=inputs.mid_prices,
            low=np.where(walled, low, -np.inf),
            high=np.where(walled, high, np.inf),
            inverse_weights=inverse_weights,
            limit=np.where(bands.released, _RELEASED * limit, limit),
            highest_limit=np.where(walled, _MOST_NATS / (bands.half_width * slope), np.inf),
            unit=np.where(fitted, unit, np.inf),
        )

    def at(self, weight: float, errors: Array) -> Penalty:
        """With another weight, and for a mesh whose prices are lower than the diffusion's by `errors`."""
        limit = np.minimum(self.limit * weight**_LIMIT_GROWTH, self.highest_limit)
        errors = errors.clip((1 - _MOST_CORRECTED) * self.mid, (1 - 1 / _MOST_CORRECTED) * self.mid)
        half_width = np.where(np.isfinite(self.low), self.high - self.low, 0.0) / (2 * _WALL)
        wider = (_LAST_WALL - _WALL) * half_width * (weight >= _LAST_WEIGHT)
        mid, low, high = self.mid - errors, self.low - wider - errors, self.high + wider - errors
        return dataclasses.replace(self, mid=mid, low=low, high=high, limit=limit, weight=weight)

    def part(self, rows: slice | Indices) -> Penalty:
        """Of some of the quotes."""
        return dataclasses.replace(self, **{name: a[rows] for name, a in vars(self).items() if name != "weight"})

    def force(self, prices: Array) -> Array:
        return np.asarray(np.minimum(np.maximum(self._unlimited(prices), -self.limit), self.limit))

    def stiffness(self, prices: Array) -> Array:
        """The force's slope times the inverse weight. Past the limit that is 0, and Huber's weight stands in."""
        slope = np.where((prices < self.low) | (prices > self.high), self.weight, min(self.weight, 1))
        return np.asarray(slope / np.maximum(np.abs(self._unlimited(prices)) / self.limit, 1))

    def moves(self, before: Array, after: Array) -> Array:
        """How much each change of price matters, in half spreads.

        A quote outside its band has only the margin beyond the wall to get into, so its moves count for more. Those of
        an outlier count against its distance.
        """
        beyond = np.abs(self._beyond(before))
        outside = (self.weight > 1) & (beyond > (1 - _WALL) / _WALL * (self.high - self.low) / 2)
        unit = np.where(np.abs(self._unlimited(after)) > self.limit, np.maximum(beyond, self.unit), self.unit)
        return np.asarray(np.abs(after - before) / np.where(outside, (1 - _WALL) * unit, unit))

    def dual_value(self, point: Evaluation, multipliers: Array) -> float:
        """For the log of steps: the entropy plus the penalty, as the multipliers estimate them."""
        return float(point.value - multipliers @ (point.prices + self.mid) / 2)

    def _beyond(self, prices: Array) -> Array:
        return np.asarray(prices - np.minimum(np.maximum(prices, self.low), self.high))

    def _unlimited(self, prices: Array) -> Array:
        pull = min(self.weight, 1) * (prices - self.mid)
        if self.weight > 1:
            pull += (self.weight - 1) * self._beyond(prices)
        return np.asarray(pull / self.inverse_weights)
