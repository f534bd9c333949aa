"""Calibration to whole marginals of the spot: a strip of options stands for each, and the real quotes judge."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._base.arrays import Array, Mask
from msb.black import implied_total_vol, normal_cdf
from msb.calibration.constraints.base import MID_HALF_SPREAD, Vanillas
from msb.market.marginal import Marginal

_SCORES = np.linspace(-4.0, 4.0, 39)
"""The strip's strikes are the marginal's quantiles at these normal scores."""
_FIRM_PRICE, _FIRMEST, _WEAKEST = 1e-3, 0.2, 1e-3
"""The strip's limits are these shares of a quote's: the first from this price on, falling with it to the second."""
_FIRM_WITH_JUMPS = 1e-4
"""Jumps can reach further tails. With `_FIRM_PRICE`, a whole SPX chain ended with 97.3% inside rather than 99.6%."""


class Judged(Vanillas):
    """Quotes that are reported, but have no multipliers."""

    @cached_property
    def fitted(self) -> Mask:
        return np.zeros(self.size, dtype=bool)


@dataclass(frozen=True, eq=False)
class MarginalStrip(Vanillas):
    """Options priced by a marginal. They are fitted and reported, but not being quotes they do not count as liquid."""

    quoted_half_spread: Array
    """Of the quotes around each strike: the marginal's finer wiggles come from their noise."""
    firm_price: float = _FIRM_PRICE

    @classmethod
    def through(cls, marginal: Marginal, smile: Vanillas, has_jumps: bool = False) -> MarginalStrip:
        strikes = marginal.ppf(normal_cdf(_SCORES))
        prices = marginal.otm_price(strikes) / smile.forward
        vols = implied_total_vol(strikes / smile.forward, prices) / math.sqrt(smile.expiry)
        liquid = np.zeros(strikes.size, dtype=bool)
        half = np.interp(strikes, smile.strikes, smile.half_spread)
        quotes = (strikes, vols, vols, vols, liquid, smile.forward)
        firm_price = _FIRM_WITH_JUMPS if has_jumps else _FIRM_PRICE
        return cls("marginal", smile.expiry, smile.label, *quotes, half, firm_price, escrow=smile.escrow)

    @property
    def force_limits(self) -> Array:
        """A marginal's tails are extrapolated, and those of two expiries may be further apart than any drift can go."""
        shares = np.clip(_FIRMEST * self.mid_price / self.firm_price, _WEAKEST, _FIRMEST)
        return np.asarray(super().force_limits * shares)

    @cached_property
    def half_spread(self) -> Array:
        """Wider in the tails, where a bp of vol is a vanishing sum of money."""
        return np.maximum(MID_HALF_SPREAD * np.exp(np.maximum(_SCORES**2 - 4, 0) / 3), self.quoted_half_spread / 2)
