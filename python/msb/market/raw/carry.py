"""Interest and dividends."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.dividends import Dividend, between


@dataclass(frozen=True)
class Carry:
    """Continuous zero rates, linear between `times` and flat beyond; a continuous yield; dividends on their dates.

    `dividends` is None if nothing was said of them, and empty if none is to come.
    `may_be_percent` marks rates that were read as decimals from a file that does not give their unit.
    """

    times: Array
    rates: Array
    dividend_yield: float | None = None
    dividends: tuple[Dividend, ...] | None = None
    may_be_percent: bool = False

    @property
    def has_dividends(self) -> bool:
        return self.dividend_yield is not None or self.dividends is not None

    def completed_by(self, other: Carry | None) -> Carry:
        """With the rates or the yield of `other` where this has none."""
        if other is None:
            return self
        curve, paying = self if self.rates.size else other, self if self.has_dividends else other
        return Carry(curve.times, curve.rates, paying.dividend_yield, paying.dividends)

    def discount(self, years: float) -> float:
        """NaN if no rate was given."""
        return math.exp(-years * np.interp(years, self.times, self.rates)) if self.rates.size else math.nan

    def forward(self, spot: float, years: float, discount: float) -> float:
        paid, kept = self._paid(years, discount)
        if paid >= spot:
            raise QuoteError(f"the dividends are worth {paid:g}, more than the spot {spot:g}. Give them per share.")
        return (spot - paid) * kept / discount

    def spot(self, forward: float, years: float, discount: float) -> float:
        """The inverse of `forward`."""
        paid, kept = self._paid(years, discount)
        return forward * discount / kept + paid

    def _paid(self, years: float, discount: float) -> tuple[float, float]:
        """The part of the spot that pays the cash dividends, and the share of the rest that the others leave."""
        paid, kept = 0.0, 1.0
        for dividend in between(self.dividends or (), 0.0, years):
            kept *= 1 - dividend.proportional
            paid += dividend.cash * discount ** (dividend.time / years) / kept
        return paid, kept * math.exp(-(self.dividend_yield or 0.0) * years)


NO_CARRY = Carry(np.empty(0), np.empty(0))
