"""Interest and dividends from options, columns and files."""

from __future__ import annotations

import dataclasses
import datetime
import numbers
from collections.abc import Mapping
from os import PathLike
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.raw.carry import Carry
from msb.market.raw.chain import Chain
from msb.market.raw.dates import curve_term
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, option
from msb.market.readers.dividends import user_dividends
from msb.market.readers.expiries import read_terms_of_curve
from msb.market.readers.quote_time import choose_day
from msb.market.readers.sources.frames import is_frame
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.table import Table, read_table
from msb.market.readers.titles import Titles

_DECIMAL_RANGE = (-0.02, 0.25)
"""A column of rates that goes beyond this is in percent."""
_PLAIN_DECIMAL = 0.08
"""Beside a column in percent, one that passes this is taken to be in percent too."""


def user_carry(settings: Settings, chain: Chain, log: Log) -> Carry:
    """Check and convert the options rate, dividend_yield and dividends."""
    curve = user_curve("rate", settings.rate, chain.as_of, log)
    dividends = user_dividends(settings, chain.as_of, [series.term for series in chain.series], log)
    paid = None if settings.dividend_yield is None else _decimal_rate("dividend_yield", settings.dividend_yield)
    return dataclasses.replace(curve, dividend_yield=paid, dividends=dividends)


def user_curve(name: str, given: Any, as_of: datetime.date | None, log: Log) -> Carry:
    """The zero rates of the option `name`: a number, a mapping or Series, a file or frame, or None."""
    rate, may_be_percent = as_mapping(given), False
    if isinstance(rate, str | PathLike) or is_frame(rate):
        curve, may_be_percent = _read_curve(rate, as_of, log)
    elif isinstance(rate, Mapping):
        curve = {curve_term(name, key, as_of).years: _decimal_rate(name, value) for key, value in rate.items()}
    else:
        curve = {} if rate is None else {1.0: _decimal_rate(name, rate)}
    times = sorted(curve)
    return Carry(np.array(times), np.array([curve[time] for time in times]), may_be_percent=may_be_percent)


def table_carry(table: Table, years: Array, log: Log) -> Carry:
    """The rates and dividend yield in a table's own columns. Row i expires in `years[i]`."""
    meanings = ("rate", "dividend_yield")
    written = {meaning: table.numbers(meaning) for meaning in meanings}
    written["dividend_yield"][np.isin(written["dividend_yield"], table.vendor.no_yield)] = np.nan
    percent = {meaning: table.vendor.percent_rates or _in_percent(table, meaning) for meaning in meanings}
    for meaning, other in (meanings, meanings[::-1]):
        if percent[other] and not percent[meaning] and np.any(written[meaning] > 0):
            percent[meaning] = bool(np.any(written[meaning] > _PLAIN_DECIMAL))
            log.doubt(
                f"{table.headings[other].strip()} is in percent, and {table.headings[meaning].strip()} is read "
                f"{'likewise' if percent[meaning] else 'as a decimal'}; {option(meaning)} overrides it"
            )
    rates, yields = (written[meaning] / (100 if percent[meaning] else 1) for meaning in meanings)
    times, first = np.unique(years[np.isfinite(rates)], return_index=True)
    paid = float(np.median(yields[np.isfinite(yields)])) if np.isfinite(yields).any() else None
    return Carry(times, rates[np.isfinite(rates)][first], paid, may_be_percent=bool(times.size) and not percent["rate"])


def _in_percent(table: Table, meaning: str) -> bool:
    values, (low, high) = table.numbers(meaning), _DECIMAL_RANGE
    return meaning in table and (table.in_percent(meaning) or bool(np.any((values < low) | (values > high))))


def as_mapping(value: Any) -> Any:
    """A pandas Series, by its index."""
    if not hasattr(value, "items") or is_frame(value) or isinstance(value, Mapping):
        return value
    if list(value.index) == list(range(len(value))):
        raise QuoteError("this Series is indexed by position. Index it by years, tenors or dates.")
    return dict(value.items())


def _decimal_rate(name: str, value: Any) -> float:
    if not (isinstance(value, numbers.Real) and abs(float(value)) < 1):
        raise QuoteError(f"{name} is {value!r}; it must be a continuous rate as a decimal: write 0.04 for 4%.")
    return float(value)


def _read_curve(path: Any, as_of: datetime.date | None, log: Log) -> tuple[dict[float, float], bool]:
    """A table of zero rates by days, years, tenor or date, such as OptionMetrics' zero curve.

    With it comes whether the rates may yet be percentages.
    """
    settings, own = Settings(as_of=as_of), Log()
    try:
        with open_sheet(path, None) as sheet:
            history = read_table(sheet, settings, log, wanted="rate")
        table, _ = choose_day(history, Titles(), settings, own)
        if own.doubts:
            raise QuoteError(f"it is not of the quote date, {as_of}. Give that day's curve.")
        years, rates = read_terms_of_curve(table, settings, as_of), table.numbers("rate", required=True)
        if not years.size:
            raise QuoteError("its column of days, years or dates is empty. Fill it in.")
        percent = _in_percent(history, "rate")
    except QuoteError as error:
        raise QuoteError(f"in the {'table of rates' if is_frame(path) else f'rate file {path}'}: {error}") from None
    log.assume(f"the zero rates read run from {rates.min():g} to {rates.max():g}{' percent' * percent}")
    return dict(zip(years.tolist(), (rates / (100 if percent else 1)).tolist())), not percent
