"""The bounds that the forward and the vanillas set on touches and double-no-touches.

The spot is (F - D) X + D, where X is a martingale from 1, which may jump. A barrier on the spot is a level of
X that moves with the forward and the dividends, so each bound takes the level that makes it weakest. 2 - X is a
martingale too, whose calls are the puts on X: that turns each bound on an upper barrier into one on a lower barrier.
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
from msb.kernels.sde import curve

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
    doob = 1 / np.maximum(level_range(inputs, group.expiry, group.strikes)[0], 1.0)
    source = "Doob's bound, which is the discounted ratio of the highest forward to the barrier, both less the escrow"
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


def pure_band(smile: Vanillas, tolerance: float) -> tuple[Array, Array]:
    """The least and the most vols of X that the quotes allow."""
    low, high = smile.pure.band(tolerance * smile.pure.mid / smile.mid)
    return np.maximum(low, 1e-6), high


def call_prices(smile: Vanillas, vols: Array) -> Array:
    """The calls on X, from its vols."""
    return smile.pure.price(vols) + np.maximum(1 - smile.pure.moneyness, 0)


def risky_share(inputs: CalibrationSet, times: Array | float) -> Array:
    """1 - D / F, which is the spot's vol per unit of that of X while the spot is at its forward."""
    knots, forwards, _, escrows = inputs.curves
    return np.asarray(curve(knots, np.subtract(forwards, escrows), np.asarray(times)) / inputs.forward(times))


def level_range(inputs: CalibrationSet, expiry: float, barriers: Array) -> tuple[Array, Array]:
    """For each barrier, the lowest and the highest X at which the spot is on it, at any time up to the expiry."""
    # The knots hold both sides of each ex-date, and a level moves only one way between two of them.
    times, forwards, _, escrows = np.array(inputs.curves)
    risky = np.append((forwards - escrows)[times <= expiry], risky_share(inputs, expiry) * inputs.forward(expiry))
    levels = 1 + (barriers[:, None] - np.append(forwards[times <= expiry], inputs.forward(expiry))) / risky
    return levels.min(axis=1), levels.max(axis=1)


def touch_ceiling(barriers: Array, strikes: Array, calls: Array) -> Array:
    """For a martingale from 1, calls bought at k < b and a forward sold on touching b pay at least b - k."""
    gaps = barriers[:, None] - strikes
    return np.asarray(np.min(np.where(gaps > 0, calls / np.maximum(gaps, 1e-300), 1.0), axis=1).clip(0, 1))


def _touch_ceilings(inputs: CalibrationSet, expiry: float, barriers: Array, tolerance: float) -> Array:
    """For barriers on either side of the spot. Infinite without a smile as late."""
    smile = next((smile for smile in inputs.smiles if smile.expiry >= expiry), None)
    if smile is None:
        return np.full(barriers.size, np.inf)
    lowest, highest = level_range(inputs, expiry, barriers)
    k, calls = smile.pure.moneyness, call_prices(smile, pure_band(smile, tolerance)[1])
    above = touch_ceiling(lowest, np.append(0.0, k), np.append(1.0, calls))
    return np.where(barriers > inputs.spot, above, touch_ceiling(2 - highest, 2 - k, calls + k - 1))


def touch_floors(inputs: CalibrationSet, expiry: float, barriers: Array, tolerance: float) -> Floors:
    """For barriers on either side of the spot, from the last smile up to the expiry."""
    smile = next((smile for smile in reversed(inputs.smiles) if smile.expiry <= expiry), None)
    if smile is None or smile.size < 2:
        return Floors(np.zeros(barriers.size), np.zeros(barriers.size))
    lowest, highest = level_range(inputs, smile.expiry, barriers)
    if inputs.largest_jump(smile.expiry):
        # A jump can carry the spot far past a barrier, so nothing says that any path comes back.
        lowest, highest = lowest - np.inf, highest + np.inf
    k, (low, high) = smile.pure.moneyness, (call_prices(smile, vols) for vols in pure_band(smile, tolerance))
    at_expiry = (barriers - smile.escrow) / smile.pure.forward
    above = _floors(k, low, high, at_expiry, highest)
    below = _floors(2 - k, low + k - 1, high + k - 1, 2 - at_expiry, 2 - lowest)
    return Floors(*np.where(barriers > inputs.spot, above, below))


def _floors(k: Array, low: Array, high: Array, at_expiry: Array, throughout: Array) -> Floors:
    """A touch is worth a digital; and, if X is continuous, also (call at b - put at k) / (b - k) on top.

    `low` and `high` are the calls at `k`. X is on or above the barriers if it is above `at_expiry` then, or above
    `throughout` at any time.
    """
    gaps = np.where(k > k[:, None], k - k[:, None], np.inf)
    spreads = np.max((low[:, None] - high) / gaps, axis=1)
    rebound = np.max((low - (high + k - 1)[:, None]) / gaps, axis=0) * (k > 1)
    digital = np.max(spreads * (k >= at_expiry[:, None] * (1 - 1e-12)), axis=1)
    touch = np.max((spreads + rebound) * (k >= throughout[:, None] * (1 - 1e-12)), axis=1)
    return Floors(digital, np.maximum(digital, touch))
