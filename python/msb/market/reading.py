"""`read_quotes`: from a file or frame, through its table of text, to raw quotes and a clean surface."""

from __future__ import annotations

import dataclasses
import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from msb.errors import QuoteError
from msb.market.cleaning.build import Chain, clean
from msb.market.cleaning.parity import find_pairs
from msb.market.raw.dates import DAYS_A_YEAR
from msb.market.raw.series import MAX_YEARS, Log, Series, split_by_expiry
from msb.market.raw.settings import Settings, option
from msb.market.readers.cells import open_sheet
from msb.market.readers.expiries import choose_day, read_schedule
from msb.market.readers.rates import table_carry, user_carry
from msb.market.readers.table import Table, read_table
from msb.market.readers.titles import read_titles
from msb.market.readers.underlying import Market, identify, is_american
from msb.market.readers.values import read_spot, read_values, value_columns
from msb.market.smile import Expiry
from msb.market.surface import Surface

_LAST_HOUR = 1 / 24 / DAYS_A_YEAR


def read_quotes(
    path: str | os.PathLike[str] | Any,
    as_of: datetime.date | str | None = None,
    spot: float | None = None,
    *,
    expiries: Expiry | Iterable[Expiry] | None = None,
    underlying: str | None = None,
    root: str | None = None,
    expiry: Expiry | None = None,
    forwards: Literal["parity"] | float | Sequence[float] | Mapping[Any, float] | None = None,
    rate: float | Mapping[Any, float] | str | os.PathLike[str] | None = None,
    dividend_yield: float | None = None,
    dividends: Mapping[Any, float] | None = None,
    american: bool | None = None,
    futures: bool | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    day_first: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    vol_unit: Literal["decimal", "percent"] | None = None,
    strict: bool = False,
) -> Surface:
    """Read option prices or implied vols into a surface free of static arbitrage.

    `path` is a CSV, gzip, zip or workbook file, an open file, or a pandas or polars frame; the layout is recognised by
    its content. An option left as None is taken from the quotes, and one that is given overrides them.

    Args:
        as_of: The quote date, with a time if wanted. Picks one day or snapshot out of a history.
        spot: The underlying's price.
        expiries: Keep only these, as in `Surface.select`, before looking for arbitrage.
        underlying: Picks one of several underlyings.
        root: Keeps one option root, such as "SPXW".
        expiry: The expiry of a table that has no column for it.
        forwards: By expiry as a mapping, or one per expiry in order, or one for all; "parity" ignores the file's.
        rate: Continuous and decimal: a number, zero rates by expiry, or a file of them.
        dividend_yield: Continuous and decimal.
        dividends: Cash amounts by ex-date.
        american: Whether to take off an early-exercise premium.
        futures: Whether each expiry has its own underlying, as for VIX options.
        columns: Headings by meaning, such as {"strike": "X", "vol": "sigma_mkt"}.
        sheet: Picks one sheet of a workbook.
        day_first: Whether 01/02/2027 is in February.
        decimal: The decimal mark.
        vol_unit: Whether vols are written as 0.2 or as 20.
        strict: Raise `ArbitrageError` where quotes would be set aside as crossed or for arbitrage.

    Raises `QuoteError`, naming the line and the option that settles it, for whatever is wrong, ambiguous or missing.
    Warns at most once, with `MsbWarning`; `Surface.notes` lists every quote set aside and every assumption.

    >>> import io
    >>> read_quotes(io.StringIO("Tenor;Strike;Forward;IV\\n6M;90;100;23,5\\n6M;110;100;18,1")).smiles
    (<Smile T=0.5: forward 100, 2 strikes from 90 to 110>,)
    """
    settings = Settings(**{name: value for name, value in locals().items() if name != "path"})
    with open_sheet(path, sheet) as source:
        table = read_table(source, settings)
    log = Log(unit=table.sheet.unit)
    chain = _read_chain(table, settings, log)
    return Surface(**vars(clean(chain, user_carry(settings, chain.as_of, log), settings, log)))


def _read_chain(table: Table, settings: Settings, log: Log) -> Chain:
    titles = read_titles(table.titles, table.banners)
    table, stamp = choose_day(table, titles, settings, log)
    table, market = identify(table, titles, settings, log)
    spot = settings.spot or read_spot(table, market) or titles.spot
    meanings, prices = value_columns(table, spot, settings, log)
    schedule = read_schedule(table, titles, market, stamp, prices, settings, log)
    quotes = read_values(table, market, meanings, prices, schedule.which, spot, settings, log)
    series = _unexpired(split_by_expiry(schedule.terms, schedule.which, quotes), log)
    if prices and market.venue == "coin" and np.median(np.nan_to_num(quotes.ask)) < 1e-3 * np.median(quotes.strike):
        series = _from_coin(series, market, isinstance(settings.forwards, str), log)
    american = settings.american
    if american is None:
        american = prices and is_american(table, market) and not _below_exercise_value(series, spot)
    futures = "futures" in table and table.cells["futures"][0].strip().lower() == "true"
    carry = table_carry(table, np.array([term.years for term in schedule.terms])[schedule.which])
    return Chain(series, prices, schedule.as_of, spot, american, futures or market.futures, carry)


def _unexpired(chain: list[Series], log: Log) -> list[Series]:
    live = []
    for series in chain:
        years, everything = series.term.years, np.ones(series.quotes.line.size, dtype=bool)
        if years > MAX_YEARS or (years < 0 and series.term.date is None):
            log.refuse(
                series,
                everything,
                series.quotes.strike,
                f"the time to expiry must be positive, and at most {MAX_YEARS} years.",
            )
        if years >= _LAST_HOUR:
            live.append(series)
        else:
            state = "has expired" if years <= 0 else "expires within the hour"
            log.set_aside(series, everything, "expired", f"the {{option}} {state}")
    if not live:
        raise QuoteError(f"every option has expired, the last at {chain[-1].term.label}. Check {option('as_of')}.")
    return live


def _from_coin(chain: list[Series], market: Market, by_parity: bool, log: Log) -> list[Series]:
    """A price in coin is the undiscounted price per unit forward, so call - put = 1 - strike / forward."""
    if "_" in market.underlying:  # as SOL_USDC: a linear contract, priced in currency
        return chain
    log.assume("prices are in coin, and are converted at each expiry's forward")
    converted = []
    for series in chain:
        q, pairs = series.quotes, find_pairs(series.quotes)
        forwards = q.forward[q.forward > 0]
        if pairs.strike.size and (by_parity or not forwards.size):
            nearest = np.argsort(np.abs(pairs.difference) + 10 * pairs.width)[:9]
            forwards = (pairs.strike / np.maximum(1 - pairs.difference, 1e-9))[nearest]
        if not forwards.size:
            log.set_aside(series, q.strike > 0, "unquoted", "there is no forward at which to convert the {option}")
            continue
        forward, ones = float(np.median(forwards)), np.ones(q.strike.size)
        values = {name: getattr(q, name) * forward for name in ("bid", "mid", "ask")}
        converted.append(Series(series.term, dataclasses.replace(q, forward=forward * ones, discount=ones, **values)))
    return converted


def _below_exercise_value(chain: list[Series], spot: float | None) -> bool:
    """Whether so many options are offered below what exercise would pay that they cannot be American."""
    if spot is None:
        return False
    exercise = np.concatenate([series.quotes.side * (spot - series.quotes.strike) for series in chain])
    ask = np.concatenate([series.quotes.ask for series in chain])
    inside = (exercise > 0) & (ask > 0)
    return bool(np.sum(inside & (ask < exercise - 0.02 * spot)) > max(3, 0.1 * inside.sum()))
