"""From deltas to strikes. Calls have positive deltas and puts negative ones.

With s = +1 for a call and -1 for a put, and d+- = ln(F / K) / v +- v / 2 at the total vol v, the forward delta is
s N(s d+), or s (K / F) N(s d-) if adjusted for the premium. A spot delta is that times the foreign discount.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from statistics import NormalDist
from typing import NamedTuple

from msb.errors import QuoteError
from msb.market.fx.conventions import Convention

ATM = 0.0
"""Stands for the at-the-money strike in a list of deltas."""

_FAR = 30.0  # standard deviations: the normal tail is still a double there
_WIDEST = 10.0  # total vol: the straddle's strike is then e^50 forwards
_HALVINGS = 60  # of an interval of 2 _FAR, to rounding
_MOST_STEPS = 50
_SETTLED = 1e-10  # in vol


class DeltaScale(NamedTuple):
    """All that ties deltas to strikes at one expiry."""

    years: float
    forward: float
    foreign_discount: float
    convention: Convention

    def strike(self, delta: float, vol: float) -> float:
        """The strike that has this delta at this vol. Of the two that an adjusted call delta has, the higher."""
        total, adjusted = vol * math.sqrt(self.years), self.convention.adjusted
        if total > _WIDEST:
            raise QuoteError(f"a vol of {vol:.0%} over {self.years:.3g} years leaves no usable strike. Check its unit.")
        if delta == ATM:
            shift = 0.0 if self.convention.atm_type == "forward" else total**2 / 2
            return self.forward * math.exp(-shift if adjusted else shift)
        side, scale = math.copysign(1, delta), self.foreign_discount if "spot" in self.convention.delta else 1.0
        if not adjusted:
            self._check_reach(delta, scale, vol)
            return self.forward * math.exp(total**2 / 2 - side * total * NormalDist().inv_cdf(abs(delta) / scale))

        def size(score: float) -> float:  # at s d- = score
            return scale * math.exp(-side * score * total - total**2 / 2) * _cdf(score)

        peak = _FAR
        if side > 0:
            peak = _root(lambda score: total * _cdf(score) - NormalDist().pdf(score), -_FAR, _FAR)
        self._check_reach(delta, size(peak), vol)
        score = _root(lambda score: size(score) - abs(delta), -_FAR, peak)
        return self.forward * math.exp(-side * score * total - total**2 / 2)

    def on_smile(self, delta: float, smile: Callable[[float], float], vol: float) -> tuple[float, float]:
        """The strike that has this delta at the smile's own vol there, and that vol. The search starts at `vol`.

        Both are NaN if the smile has no vol there.
        """
        before: tuple[float, float] | None = None
        for _ in range(_MOST_STEPS):
            strike = self.strike(delta, vol)
            gap = smile(strike) - vol
            if math.isnan(gap):
                return math.nan, math.nan
            if abs(gap) < _SETTLED:
                return strike, vol + gap
            slope = (gap - before[1]) / (vol - before[0]) if before else -1.0  # the secant method
            before, vol = (vol, gap), min(max(vol - gap / (slope if slope < 0 else -1.0), vol / 2), 1.5 * vol)
        raise QuoteError(f"no strike was found at which the smile's own vol gives a delta of {delta:g}.")

    def _check_reach(self, delta: float, most: float, vol: float) -> None:
        if not abs(delta) < most:
            raise QuoteError(
                f"no strike gives a {'call' if delta > 0 else 'put'} {abs(delta):g} of {self.convention.delta} delta: "
                f"the most is {most:.4g}, at a vol of {vol:.2%} and a foreign discount of {self.foreign_discount:.4g}. "
                "Check delta= (--delta) and the foreign rate, or leave this delta out."
            )


def _cdf(score: float) -> float:
    return math.erfc(-score / math.sqrt(2)) / 2


def _root(function: Callable[[float], float], low: float, high: float) -> float:
    """Of a function that is negative at `low` and positive at `high`, by bisection."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return (low + high) / 2
