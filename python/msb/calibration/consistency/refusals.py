"""How a quote that breaks a bound is named and refused.

A quote is refused only if the whole of its spread, or of its tolerance if it has none, breaks the bound.
"""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints
from msb.calibration.constraints.path import DoubleNoTouches, Touches, VarianceSwaps
from msb.errors import ArbitrageError

WAY_OUT = "Correct the quote, widen its bid= and ask=, or leave it out."


def quote_name(group: Constraints, k: int | np.intp) -> str:
    if isinstance(group, VarianceSwaps):
        return f"the variance swap expiring {group.label}, quoted at {group.mid[k]:.2%}"
    where = f"{'barrier' if isinstance(group, Touches) else 'strike'} {group.strikes[k]:.8g}"
    if isinstance(group, DoubleNoTouches):
        where = f"barriers {group.strikes[k]:.8g} and {group.uppers[k]:.8g}"
    return f"the {group.kind} expiring {group.label} with {where}, priced at {group.mid[k]:.6g}"


def price_band(group: Constraints, tolerance: float) -> tuple[Array, Array]:
    """The least and the most undiscounted price that counts as inside."""
    low, high = group.band(tolerance)
    return group.price(np.maximum(low, 0)), group.price(high)


def require_between(
    group: Constraints, tolerance: float, least: Array | float, most: Array | float, source: str
) -> None:
    """The bounds are undiscounted prices, and `source` says where they come from."""
    low, high = price_band(group, tolerance)
    for word, bound, broken in (("above", most, low >= most), ("below", least, high <= least)):
        for k in np.flatnonzero(broken):
            limit = group.quoted(np.broadcast_to(bound, low.shape))[k]
            raise ArbitrageError(f"{quote_name(group, k)}, is {word} {limit:.6g}, {source}. {WAY_OUT}")
