"""`read_quotes`: from a file or frame, through its table of text, to raw quotes and a clean surface."""

from __future__ import annotations

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

import numpy as np

from msb.errors import MsbError, QuoteError
from msb.market.cleaning.build import clean
from msb.market.raw.chain import Chain
from msb.market.raw.dates import DAYS_A_YEAR
from msb.market.raw.series import MAX_YEARS, Log, Series, Style, split_by_expiry
from msb.market.raw.settings import FX_OPTIONS, Dividends, Settings, column_option, naming_unread, option
from msb.market.readers.expiries import read_schedule
from msb.market.readers.fx.layout import sheets_by_delta
from msb.market.readers.fx.table import read_by_delta
from msb.market.readers.opinion import question_days, read_marks, read_opinion
from msb.market.readers.quote_time import choose_day
from msb.market.readers.rates import table_carry, user_carry
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.strays import options_only, standard_only, without_codes
from msb.market.readers.table import Table, read_table
from msb.market.readers.titles import read_titles
from msb.market.readers.underlying import identify, listed_style
from msb.market.readers.values import read_spot, read_values, value_columns
from msb.market.smile import Expiry, SmileSet
from msb.market.source import Source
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
    dividends: Dividends | None = None,
    american: bool | None = None,
    futures: bool | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    day_first: bool | None = None,
    decimal: Literal[".", ","] | None = None,
    vol_unit: Literal["decimal", "percent"] | None = None,
    strict: bool = False,
    pair: str | None = None,
    foreign_rate: float | Mapping[Any, float] | str | os.PathLike[str] | None = None,
    forward_points: Sequence[float] | Mapping[Any, float] | None = None,
    pip: float | None = None,
    delta: str | None = None,
    atm_type: str | None = None,
    butterfly: Literal["market", "smile"] | None = None,
) -> Surface:
    """Read option prices or implied vols into a surface free of static arbitrage.

    `path` is a CSV, JSON, Parquet, gzip, zip or workbook file, or an open one; a pandas, polars or Arrow frame; or
    yfinance's result, `[calls, puts]` or parsed JSON. The layout is recognised by its content.
    An option left as None is taken from the quotes, and one that is given overrides them.

    Args:
        as_of: The quote date, with a time if wanted. Picks one day or snapshot out of a history.
        spot: The underlying's price.
        expiries: Keep only these, as in `Surface.select`, before looking for arbitrage.
        underlying: Picks one of several underlyings.
        root: Keeps one option root, such as "SPXW".
        expiry: The expiry of a table that has no column for it, with a time if wanted.
        forwards: By expiry as a mapping, or one per expiry in order, or one for all; "parity" ignores the file's.
        rate: Continuous and decimal: a number, zero rates by expiry as a mapping or a Series, or a table of them.
        dividend_yield: Continuous and decimal.
        dividends: By ex-date or years, as a mapping or a Series: cash, "2%" of the spot, or (cash, proportion). Or a
            list of `Dividend`, or a table of ex-dates and amounts. Those after the last expiry count too.
        american: Whether to take off an early-exercise premium.
        futures: Whether each expiry has its own underlying, as for VIX options.
        columns: Headings by meaning, such as {"strike": "X", "vol": "sigma_mkt"}, and {"call_code": "2"}.
        sheet: Picks one sheet of a workbook.
        day_first: Whether 01/02/2027 is in February.
        decimal: The decimal mark.
        vol_unit: Whether vols are written as 0.2 or as 20.
        strict: Raise `ArbitrageError` where quotes would be set aside as crossed or for arbitrage.
        pair: For FX vols by delta, as are all that follow: the currency pair, such as "EURUSD".
        foreign_rate: That of the pair's first currency, given as `rate` is, which is that of the second.
        forward_points: Given as `forwards` are, in place of one of the two rates.
        pip: The unit of the points.
        delta: As in `Surface.from_deltas`, like `atm_type` and `butterfly`.

    Raises `QuoteError`, naming the line and the option that settles it, for whatever is wrong, ambiguous or missing.
    Warns at most once, with `MsbWarning`; `Surface.notes` lists every quote set aside and every assumption.

    >>> import io
    >>> read_quotes(io.StringIO("Tenor;Strike;Forward;IV\\n6M;90;100;23,5\\n6M;110;100;18,1"), rate=0.03).smiles
    (<Smile T=0.5: forward 100, 2 strikes from 90 to 110>,)
    """
    settings = Settings(**{name: value for name, value in locals().items() if name != "path"})
    try:
        return Surface(**vars(_read(path, settings)), source=Source.of(path, settings))
    except (ArithmeticError, LookupError, ValueError) as error:
        if isinstance(error, MsbError):
            raise
        raise QuoteError(
            f"msb failed on these quotes ({type(error).__name__}: {error}), which is a fault of its own. Please report "
            "it. A plain table with the headings date, expiry, strike, type, bid and ask may avoid it."
        ) from error


def _read(path: Any, settings: Settings) -> SmileSet:
    with open_sheet(path, settings.sheet) as source:
        source, by_delta = sheets_by_delta(source, settings.columns)
        if by_delta:
            return read_by_delta(by_delta, settings)
        _refuse_fx_options(settings)
        log = Log(unit=source.unit)
        table = read_table(source, settings, log)
    with naming_unread(table.unread):
        chain = _read_chain(table, settings, log)
        return clean(chain, user_carry(settings, chain, log), settings, log)


def _refuse_fx_options(settings: Settings) -> None:
    if given := [option(name) for name in FX_OPTIONS if getattr(settings, name) is not None]:
        raise QuoteError(
            f"{given[0]} is for vols by delta, and no headings such as ATM, 25D RR or 25D Call were found. Name them, "
            f"as in {column_option('rr25')}; or for quotes by strike leave it out, and give the foreign rate as "
            f"{option('dividend_yield')}."
        )


def _read_chain(table: Table, settings: Settings, log: Log) -> Chain:
    titles = read_titles(table.titles, table.banners)
    table, stamp = choose_day(table, titles, settings, log)
    table, own_spot = options_only(table, log)
    table = table if settings.root else standard_only(table, log)
    table = without_codes(table, log)
    table, market = identify(table, titles, settings, log)
    spot = settings.spot or read_spot(table, market) or own_spot or titles.spot
    meanings, prices = value_columns(table, spot, settings, log)
    schedule = read_schedule(table, titles, market, stamp, prices, settings, log)
    quotes = read_values(table, market, meanings, prices, schedule.which, spot, settings, log)
    marks = None if prices or settings.forwards is not None else read_marks(table, quotes)
    if settings.american is None:
        style = listed_style(table, market, titles) if prices or marks else Style.EUROPEAN
    else:
        style = Style.AMERICAN if settings.american else Style.EUROPEAN
    futures = "futures" in table and table.cells["futures"][0].strip().lower() == "true"
    if prices:
        question_days(table, schedule, log)
    return Chain(
        series=_unexpired(split_by_expiry(schedule.terms, schedule.which, quotes), log),
        prices=prices,
        as_of=schedule.as_of,
        spot=spot,
        style=style,
        futures=futures or market.futures,
        carry=table_carry(table, np.array([term.years for term in schedule.terms])[schedule.which], log),
        from_table=True,
        underlying="" if market.futures is None else market.underlying,  # a vendor's number is no name
        currency="USD" if market.venue == "us" else "",
        on_a_coin=market.venue == "coin",
        marks=_unexpired(split_by_expiry(schedule.terms, schedule.which, marks), Log()) if marks else None,
        opinion=read_opinion(table, quotes, schedule) if prices else None,
    )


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
        today = chain[-1].term.years > -1 / DAYS_A_YEAR
        remedy = ", and give it a time of day, an hour or more before the expiry" * today
        raise QuoteError(
            f"every option has expired, the last at {chain[-1].term.label}. Check {option('as_of')}{remedy}."
        )
    return live
