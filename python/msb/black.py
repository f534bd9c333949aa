"""Black's formula for a unit forward, undiscounted. `moneyness` is K/F and `total_vol` is vol * sqrt(T).

Arguments broadcast.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array

__all__ = ["implied_total_vol", "otm_price", "total_vega"]


def otm_price(moneyness: ArrayLike, total_vol: ArrayLike) -> Array:
    """The price of the out-of-the-money option: the call where moneyness >= 1, else the put."""
    return np.asarray(_core.otm_price(moneyness, total_vol))


def total_vega(moneyness: ArrayLike, total_vol: ArrayLike) -> Array:
    """The derivative of `otm_price` with respect to the total vol."""
    return np.asarray(_core.total_vega(moneyness, total_vol))


def implied_total_vol(moneyness: ArrayLike, otm_price: ArrayLike) -> Array:
    """The inverse of `otm_price`: 0 for a price of 0, and NaN outside [0, min(moneyness, 1))."""
    return np.asarray(_core.implied_total_vol(moneyness, otm_price))


def normal_cdf(scores: Array) -> Array:
    """The standard normal distribution function, for a list of scores."""
    return np.array([math.erfc(-score / math.sqrt(2)) / 2 for score in scores])
