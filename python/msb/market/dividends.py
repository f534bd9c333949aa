"""Dividends on their ex-dates, and what they do to a forward."""

from __future__ import annotations

import datetime
import math
import numbers
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from msb.errors import QuoteError

_MOST_STEPS = 200  # Newton's method takes five or so; the rest are for dividends many times the forward


@dataclass(frozen=True)
class Dividend:
    """At `time`, in years, the spot S drops by `cash + proportional * S`. `date` is the ex-date, if it is known.

    An option that expires at `time` sees the spot after the drop.

    >>> print(Dividend(0.25, cash=1.5, proportional=0.01))
    1.5 + 1% at T=0.25
    """

    time: float
    cash: float = 0.0
    proportional: float = 0.0
    date: datetime.date | None = None

    def __post_init__(self) -> None:
        for name, low, high, rule in (
            ("time", -math.inf, math.inf, "a number of years. To give ex-dates, map them to amounts"),
            ("cash", 0.0, math.inf, "a finite amount per share, and not negative"),
            ("proportional", 0.0, 1.0, "a share of the spot from 0 to under 1: write 0.02 for 2%"),
        ):
            value = getattr(self, name)
            if not (isinstance(value, numbers.Real) and math.isfinite(value) and low <= float(value) < high):
                raise QuoteError(f"a dividend's {name} is {value!r}; it must be {rule}.")
            object.__setattr__(self, name, float(value))
        if isinstance(self.date, datetime.datetime):
            object.__setattr__(self, "date", self.date.date())
        if not isinstance(self.date, datetime.date | None):
            raise QuoteError(f"a dividend's date is {self.date!r}; it must be a datetime.date, or None.")

    def after(self, value: float) -> float:
        """What the drop leaves of a spot or a forward."""
        return value * (1 - self.proportional) - self.cash

    def before(self, value: float) -> float:
        """The inverse of `after`."""
        return (value + self.cash) / (1 - self.proportional)

    def __str__(self) -> str:
        parts = [f"{self.cash:.6g}" * bool(self.cash), f"{100 * self.proportional:.6g}%" * bool(self.proportional)]
        when = f"on {self.date}" if self.date else f"at T={self.time:.6g}"
        return f"{' + '.join(filter(None, parts)) or 0} {when}"


def between(dividends: Iterable[Dividend], start: float, end: float) -> list[Dividend]:
    """Those after `start`, up to and including `end`."""
    return [dividend for dividend in dividends if start < dividend.time <= end]


def carried_back(value: float, end: float, start: float, growth: float, dividends: Sequence[Dividend]) -> float:
    """What must be there at `start` to pay the dividends up to `end` and leave `value`, growing at a steady rate."""
    for dividend in reversed(between(dividends, start, end)):
        value, end = dividend.before(value * math.exp(-growth * (end - dividend.time))), dividend.time
    return value * math.exp(-growth * (end - start))


def implied_growth(first: float, last: float, start: float, end: float, dividends: Sequence[Dividend]) -> float:
    """The steady rate at which the forward `first`, at `start`, pays the dividends and becomes `last` at `end`.

    It solves first = sum of amount * exp(-growth * wait) over the payments and `last`. The log of that sum is convex
    and falls with the growth, so Newton's method converges from anywhere.
    """
    kept, flows = 1.0, []
    for dividend in between(dividends, start, end):
        kept *= 1 - dividend.proportional
        flows.append((dividend.cash / kept, dividend.time - start))
    flows.append((last / kept, end - start))
    growth = math.log(last / kept / first) / (end - start)
    for _ in range(_MOST_STEPS):
        values = [amount * math.exp(-growth * wait) for amount, wait in flows]
        gap = math.log(sum(values) / first)
        if gap < 1e-15:
            break
        growth += gap * sum(values) / sum(value * wait for value, (_, wait) in zip(values, flows))
    return growth


def plain_dividend(dividend: Dividend) -> dict[str, Any]:
    return {**vars(dividend), "date": dividend.date and dividend.date.isoformat()}
