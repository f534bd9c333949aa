"""The bounds that the forward and the vanillas set on touches and double-no-touches.

They hold for X = S / F(t), a continuous martingale from 1. So is 2 - X, whose calls are the puts on X: that turns each
bound on a barrier above the spot into one on a barrier below it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.consistency.refusals import quote_name, require_between
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import DoubleNoTouches, Touches
from msb.errors import QuoteError

_AT_SPOT = 1e-6
"""A barrier within this share of the spot counts as touched already."""
_VANILLAS = "the bound that the vanillas set"


class Floors(NamedTuple):
    """The least chances of ending beyond each barrier, and of touching it."""

    digital: Array
    touch: Array


def check_touches(group: Touches, inputs: CalibrationSet, tolerance: float) -> None:
    for k in np.flatnonzero(np.abs(group.levels) <= _AT_SPOT):
        raise QuoteError(
            f"{quote_name(group, k)}, has its barrier at the spot, {inputs.spot:.8g}, so it has been touched. Check "
            "spot=, or leave it out."
        )
    doob = np.minimum(forward_range(inputs, group.expiry)[1] / group.strikes, 1.0)
    source = "Doob's bound, which is the discounted ratio of the highest forward to the barrier, and 1 at most"
    require_between(group, tolerance, 0.0, doob, source)
    terms = (inputs, group.expiry, group.strikes, tolerance)
    require_between(group, tolerance, touch_floors(*terms).touch, _touch_ceilings(*terms), _VANILLAS)


def check_double_no_touches(group: DoubleNoTouches, inputs: CalibrationSet, tolerance: float) -> None:
    """It pays only if neither touch does, and the spot ends between the barriers; and always if neither touch does."""
    for k in np.flatnonzero((group.corridors[:, 0] >= -_AT_SPOT) | (group.corridors[:, 1] <= _AT_SPOT)):
        raise QuoteError(
            f"{quote_name(group, k)}, does not have the spot, {inputs.spot:.8g}, between its barriers, so it is "
            "worthless. Check spot=, or leave it out."
        )
    require_between(group, tolerance, 0.0, 1.0, "the discounted value of the 1 that it can pay")
    sides = [(inputs, group.expiry, barriers, tolerance) for barriers in (group.strikes, group.uppers)]
    below, above = (touch_floors(*terms) for terms in sides)
    most = 1 - np.maximum.reduce([below.touch, above.touch, below.digital + above.digital])
    require_between(group, tolerance, 1 - sum(_touch_ceilings(*terms) for terms in sides), most, _VANILLAS)


def call_prices(smile: Vanillas, vols: Array) -> Array:
    return smile.price(vols) + np.maximum(1 - smile.moneyness, 0)


def forward_range(inputs: CalibrationSet, expiry: float) -> tuple[float, float]:
    """The lowest and the highest forward up to the expiry."""
    forwards = inputs.forward(np.minimum([*inputs.curves.times, expiry], expiry))
    return float(forwards.min()), float(forwards.max())


def touch_ceiling(barriers: Array, strikes: Array, calls: Array) -> Array:
    """For a martingale from 1, calls bought at k < b and a forward sold on touching b pay at least b - k."""
    room = barriers[:, None] - strikes
    return np.asarray(np.min(np.where(room > 0, calls / np.maximum(room, 1e-300), 1.0), axis=1).clip(0, 1))


def _touch_ceilings(inputs: CalibrationSet, expiry: float, barriers: Array, tolerance: float) -> Array:
    """For barriers on either side of the spot. Infinite without a smile as late."""
    smile = next((smile for smile in inputs.smiles if smile.expiry >= expiry), None)
    if smile is None:
        return np.full(barriers.size, np.inf)
    lowest, highest = forward_range(inputs, expiry)
    k, calls = smile.moneyness, call_prices(smile, smile.band(tolerance)[1])
    above = touch_ceiling(barriers / highest, np.append(0.0, k), np.append(1.0, calls))
    return np.where(barriers > inputs.spot, above, touch_ceiling(2 - barriers / lowest, 2 - k, calls + k - 1))


def touch_floors(inputs: CalibrationSet, expiry: float, barriers: Array, tolerance: float) -> Floors:
    """For barriers on either side of the spot, from the last smile up to the expiry."""
    smile = next((smile for smile in reversed(inputs.smiles) if smile.expiry <= expiry), None)
    if smile is None or smile.size < 2:
        return Floors(np.zeros(barriers.size), np.zeros(barriers.size))
    lowest, highest = forward_range(inputs, smile.expiry)
    k, (low, high) = smile.moneyness, (call_prices(smile, np.maximum(v, 1e-6)) for v in smile.band(tolerance))
    above = _floors(k, low, high, barriers / smile.forward, barriers / lowest)
    below = _floors(2 - k, low + k - 1, high + k - 1, 2 - barriers / smile.forward, 2 - barriers / highest)
    return Floors(*np.where(barriers > inputs.spot, above, below))


def _floors(k: Array, low: Array, high: Array, at_expiry: Array, throughout: Array) -> Floors:
    """A touch is worth a digital; and, as paths are continuous, also (call at b - put at k) / (b - k) on top.

    `low` and `high` are the calls at `k`. X is on or above the barriers if it is above `at_expiry` then, or above
    `throughout` at any time.
    """
    gaps = np.where(k > k[:, None], k - k[:, None], np.inf)
    spreads = np.max((low[:, None] - high) / gaps, axis=1)
    rebound = np.max((low - (high + k - 1)[:, None]) / gaps, axis=0) * (k > 1)
    digital = np.max(spreads * (k >= at_expiry[:, None] * (1 - 1e-12)), axis=1)
    touch = np.max((spreads + rebound) * (k >= throughout[:, None] * (1 - 1e-12)), axis=1)
    return Floors(digital, np.maximum(digital, touch))
