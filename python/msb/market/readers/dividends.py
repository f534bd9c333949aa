"""The option `dividends`, in any of its forms, as dividends on the clock of the expiries."""

from __future__ import annotations

import dataclasses
import datetime
import itertools
import math
import numbers
import re
from collections.abc import Iterable, Sequence
from os import PathLike
from typing import Any

from msb.errors import QuoteError
from msb.market.dividends import Dividend
from msb.market.raw.dates import DAYS_A_YEAR, curve_term
from msb.market.raw.series import Log, Term
from msb.market.raw.settings import Settings, listing, option
from msb.market.readers.dividend_table import read_dividend_table
from msb.market.readers.sources.frames import is_frame
from msb.market.smile import count

MAX_DIVIDENDS = 20_000  # an index pays on most days: this is fifty years of them
_ROUNDING = 1e-12  # years: a time this near an expiry is that expiry
_AN_HOUR = 1 / 24 / DAYS_A_YEAR
_NUMBER = r"(\d+\.?\d*(?:e[+-]?\d+)?|\.\d+)"
_AMOUNT = re.compile(rf"{_NUMBER}|(?:{_NUMBER}\+)?{_NUMBER}%")


def user_dividends(
    settings: Settings, as_of: datetime.date | None, terms: Sequence[Term], log: Log
) -> tuple[Dividend, ...] | None:
    """Those still to come, in order and one to a time. None if the user gave none at all, not even past ones."""
    entries = _entries(settings, as_of, log)
    if not entries:
        return None
    given = [_dividend(when, amount, as_of) for when, amount in entries]
    past = sorted((dividend for dividend in given if dividend.time <= 0), key=lambda dividend: dividend.time)
    if past:
        remark = log.doubt if len(past) == len(given) > 1 else log.assume  # a history, given for a forecast
        which = f"all {len(past)} dividends" if len(past) == len(given) > 1 else count(len(past), "dividend")
        remark(f"{which} left out for going ex by the time of the quotes, the last at {past[-1].date or past[-1].time}")
    coming = [_on_the_clock(d, terms) for d in given if d.time > 0 and (d.cash or d.proportional)]
    coming.sort(key=lambda dividend: dividend.time)
    dividends = tuple(_merged(list(same), log) for _, same in itertools.groupby(coming, lambda d: d.time))
    if len(dividends) > MAX_DIVIDENDS:
        raise QuoteError(f"there are {len(dividends):,} ex-dates, and the limit is {MAX_DIVIDENDS:,}. Give fewer.")
    if dividends:
        log.assume(f"the spot drops by {count(len(dividends), 'dividend')}: {listing(dividends, 8)}")
    return dividends


def _entries(settings: Settings, as_of: datetime.date | None, log: Log) -> list[tuple[Any, Any]]:
    """Pairs of a time and an amount, as they were written."""
    given: Any = settings.dividends
    if given is None:
        return []
    if isinstance(given, str | PathLike) or is_frame(given) or hasattr(given, "read"):
        return read_dividend_table(given, settings, as_of, log)
    if hasattr(given, "items"):
        if len(given) and list(getattr(given, "index", ())) == list(range(len(given))):
            raise QuoteError("this Series is indexed by position. Index it by years, tenors or dates.")
        return list(given.items())
    items = list(given) if isinstance(given, Iterable) else [given]
    if not all(isinstance(item, Dividend) or (isinstance(item, tuple | list) and len(item) == 2) for item in items):
        raise QuoteError(
            "dividends must map ex-dates to amounts, or be a list of msb.Dividend, a frame or a file. "
            f"For a yield use {option('dividend_yield')}."
        )
    return [((as_of and i.date) or i.time, i) if isinstance(i, Dividend) else tuple(i) for i in items]


def _dividend(when: Any, amount: Any, as_of: datetime.date | None) -> Dividend:
    try:
        term = curve_term("it", when, as_of)
        if isinstance(amount, Dividend):
            return dataclasses.replace(amount, time=term.years)
        return Dividend(term.years, *_parts(amount), term.date)
    except QuoteError as error:
        raise type(error)(f"the dividend at {when}: {str(error).replace('an expiry is', 'its time is')}") from None


def _parts(amount: Any) -> tuple[Any, Any]:
    """The cash and the proportion."""
    if isinstance(amount, tuple | list) and len(amount) == 2:
        return amount[0], amount[1]
    if isinstance(amount, numbers.Real):
        return amount, 0.0
    if match := _AMOUNT.fullmatch(str(amount).replace(" ", "")):
        return float(match[1] or match[2] or 0), float(match[3] or 0) / 100
    raise QuoteError(f"{amount!r} is not an amount. Write cash as 1.5, a proportion as '2%', or both as '1.5+2%'.")


def _on_the_clock(dividend: Dividend, terms: Sequence[Term]) -> Dividend:
    """Options that expire on or after an ex-date see the drop and the others do not, whatever their time of day."""
    time, date = dividend.time, dividend.date
    if date:
        earlier = max((term.years for term in terms if term.date and term.date < date), default=-math.inf)
        later = min((term.years for term in terms if term.date and term.date >= date), default=math.inf)
        time = min(time if time > earlier + _ROUNDING else earlier + _AN_HOUR, later)
    time = next((term.years for term in terms if abs(term.years - time) < _ROUNDING), time)
    return dataclasses.replace(dividend, time=time)


def _merged(same: list[Dividend], log: Log) -> Dividend:
    if len(same) == 1:
        return same[0]
    remark = log.doubt if len(set(same)) < len(same) else log.assume  # twice the same may be a row repeated
    remark(f"the dividends {listing(same, 4)} are added together")
    cash, proportional = sum(d.cash for d in same), sum(d.proportional for d in same)
    return dataclasses.replace(same[-1], cash=cash, proportional=proportional)
