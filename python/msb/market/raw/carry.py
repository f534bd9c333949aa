"""Interest and dividends."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError


@dataclass(frozen=True)
class Carry:
    """Continuous zero rates, linear between `times` and flat beyond; a continuous yield; cash dividends by time.

    `may_be_percent` marks rates that were read as decimals from a file that does not give their unit.
    """

    times: Array
    rates: Array
    dividend_yield: float | None = None
    dividends: tuple[tuple[float, float], ...] = ()
    may_be_percent: bool = False

    @property
    def has_dividends(self) -> bool:
        return self.dividend_yield is not None or bool(self.dividends)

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
        paid = sum(cash * discount ** (time / years) for time, cash in self.dividends if 0 < time <= years)
        if paid >= spot:
            raise QuoteError(f"the dividends are worth {paid:g}, more than the spot {spot:g}. Give them per share.")
        return (spot - paid) * math.exp(-(self.dividend_yield or 0.0) * years) / discount


NO_CARRY = Carry(np.empty(0), np.empty(0))
