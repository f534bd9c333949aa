"""Interest and dividends from options, columns and files."""

from __future__ import annotations

import datetime
import numbers
from collections.abc import Mapping
from os import PathLike
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.raw.carry import Carry
from msb.market.raw.dates import user_term
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, option, positive
from msb.market.readers.cells import open_sheet
from msb.market.readers.expiries import read_terms_of_curve
from msb.market.readers.table import Table, read_table

_PERCENT_RATE = 0.25  # a column of rates that goes beyond this is in percent


def user_carry(settings: Settings, as_of: datetime.date | None, log: Log) -> Carry:
    """Check and convert the options rate, dividend_yield and dividends."""
    rate = settings.rate
    if isinstance(rate, str | PathLike):
        curve = _read_curve(rate, as_of, log)
    elif isinstance(rate, Mapping):
        curve = {user_term(key, as_of).years: _decimal_rate("rate", value) for key, value in rate.items()}
    else:
        curve = {} if rate is None else {1.0: _decimal_rate("rate", rate)}
    if settings.dividends is not None and not isinstance(settings.dividends, Mapping):
        raise QuoteError(f"dividends must map ex-dates to cash amounts. For a yield use {option('dividend_yield')}.")
    cash = [(user_term(k, as_of).years, positive("a dividend", v)) for k, v in (settings.dividends or {}).items()]
    paid = None if settings.dividend_yield is None else _decimal_rate("dividend_yield", settings.dividend_yield)
    return Carry(np.array(sorted(curve)), np.array([curve[time] for time in sorted(curve)]), paid, tuple(cash))


def table_carry(table: Table, years: Array) -> Carry:
    """The rates and dividend yield in a table's own columns. Row i expires in `years[i]`."""
    rates, yields = _column_rates(table, "rate"), _column_rates(table, "dividend_yield")
    times, first = np.unique(years[np.isfinite(rates)], return_index=True)
    paid = float(np.median(yields[np.isfinite(yields)])) if np.isfinite(yields).any() else None
    return Carry(times, rates[np.isfinite(rates)][first], paid)


def _column_rates(table: Table, meaning: str) -> Array:
    values = table.numbers(meaning)
    return (
        values / 100 if meaning in table and (table.in_percent(meaning) or np.any(values > _PERCENT_RATE)) else values
    )


def _decimal_rate(name: str, value: Any) -> float:
    if not (isinstance(value, numbers.Real) and abs(float(value)) < 1):
        raise QuoteError(f"{name} is {value!r}; it must be a continuous rate as a decimal: write 0.04 for 4%.")
    return float(value)


def _read_curve(path: Any, as_of: datetime.date | None, log: Log) -> dict[float, float]:
    """A table of zero rates by days, years, tenor or date, such as OptionMetrics' zero curve."""
    settings = Settings(as_of=as_of)
    try:
        with open_sheet(path, None) as sheet:
            table = read_table(sheet, settings, wanted="rate")
        years = read_terms_of_curve(table, settings, as_of)
        table.numbers("rate", required=True)
        rates = _column_rates(table, "rate")[~np.isnan(years)]
    except QuoteError as error:
        raise QuoteError(f"in the rate file {path}: {error}") from None
    log.assume(f"the zero rates read run from {rates.min():.3%} to {rates.max():.3%}")
    return dict(zip(years[~np.isnan(years)].tolist(), rates.tolist()))
