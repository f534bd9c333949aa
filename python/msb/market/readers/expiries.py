"""The quote date of a table, and each quote's time to expiry."""

from __future__ import annotations

import datetime
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Indices
from msb.errors import QuoteError
from msb.market.raw.dates import DAYS_A_YEAR, Moment, order_of, parse_moment, parse_tenor, user_moment, user_term
from msb.market.raw.series import Log, Term
from msb.market.raw.settings import Settings, column_option, listing, option
from msb.market.readers import clock
from msb.market.readers.columns import TERMS, simplify
from msb.market.readers.numbers import is_missing
from msb.market.readers.symbols import OVERNIGHT
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles
from msb.market.readers.underlying import Market, settles_at_open

_UNITS = {"years": 1.0, "days": 1 / DAYS_A_YEAR, "months": 1 / 12}
_NSE_FILE = re.compile(r"option-chain-.*?(\d\d-[A-Za-z]{3}-\d{4})")


class Schedule(NamedTuple):
    """Quote i expires at `terms[which[i]]`."""

    terms: list[Term]
    which: Indices
    as_of: datetime.date | None


def choose_day(table: Table, titles: Titles, settings: Settings, log: Log) -> tuple[Table, Moment | None]:
    """Narrow the table to one quote date and snapshot, and return the moment that the table gives for it."""
    if "quote_date" not in table:
        if not titles.date or settings.as_of is not None:
            return table, None
        order = _order(table, [titles.date], settings)
        return table, _one_date(titles.date, order, "the date in the title")
    order = _order(table, table.seen_dates, settings)
    column = table.cells["quote_date"]
    moments = {
        text: _moment(table, "quote_date", text, order) for text in dict.fromkeys(column) if not is_missing(text)
    }
    days = sorted({moment.date for text in table.seen_dates if (moment := parse_moment(text, bool(order)))})
    days = days or sorted({moment.date for moment in moments.values()})
    wanted = None if settings.as_of is None else user_moment(settings.as_of)
    if len(days) > 1:
        if wanted is None or wanted.date not in days:
            lead = f"there are {len(days)} quote dates" if wanted is None else f"there are no quotes of {wanted.date}"
            raise QuoteError(f"{lead}. Choose with {option('as_of')} among {listing(days)}.")
        if blank := [i for i, text in enumerate(column) if text not in moments]:
            table.refuse("quote_date", blank[0], "is missing. Fill it in, or remove this quote")
        moments = {text: moment for text, moment in moments.items() if moment.date == wanted.date}
    elif wanted and wanted.date != days[0]:
        log.doubt(f"the quotes are dated {days[0]}, but as_of {wanted.date} is used")
    rows = [i for i, text in enumerate(column) if text in moments or len(days) == 1]
    table = table if len(rows) == len(column) else table.take(rows)
    return _choose_time(table, moments, wanted)


def _choose_time(table: Table, moments: dict[str, Moment], wanted: Moment | None) -> tuple[Table, Moment]:
    """Times that differ are one sweep of a feed, unless the same options come again."""
    times = sorted({moment.hours or 0.0 for moment in moments.values()})
    if len(times) > 1:
        keys = [table.cells[m] for m in ("symbol", "root", "strike", "moneyness", "type", *TERMS) if m in table]
        if len(set(zip(*keys, table.block or [0] * len(table.lines)))) < 0.75 * len(table.lines):
            hours = wanted.hours if wanted and wanted.hours else -1.0
            moments = {text: m for text, m in moments.items() if abs((m.hours or 0.0) - hours) < 1 / 3600}
            if not moments:
                written = listing(str(datetime.timedelta(seconds=round(3600 * time))) for time in times)
                raise QuoteError(f"there are several snapshots ({written}). Give {option('as_of')} a date and a time.")
            table = table.take([i for i, text in enumerate(table.cells["quote_date"]) if text in moments])
    return table, max(moments.values(), key=lambda moment: moment.hours or 0.0)


def read_schedule(
    table: Table, titles: Titles, market: Market, stamp: Moment | None, prices: bool, settings: Settings, log: Log
) -> Schedule:
    """Vols keep the time to expiry that comes with them, as they were computed with it. Prices count it from dates."""
    now = _quote_moment(table, titles, market, stamp, settings, log)
    dates = [Moment(contract.date) for contract in market.contracts] or _expiry_dates(table, settings)
    years, unit = _durations(table, dates, now, prices, log)
    if not dates and years is None:
        expiry = _only_expiry(table, titles, settings, log)
        if isinstance(expiry, Moment):
            dates = [expiry] * len(table.lines)
        else:
            years = np.full(len(table.lines), expiry)
    if dates and now is None and years is not None and (day := _counted_from(dates, years)):
        now = Moment(day)
        if prices:
            log.assume(f"the quote date is taken as {day}, from the times to expiry; {option('as_of')} overrides it")
    as_of = now.date if now else None
    if years is not None and not (dates and now and (prices or unit != "years")):
        keys = [(time, dates[i].date if dates else None) for i, time in enumerate(years.tolist())]
        return _name_series([Term(*key) for key in dict.fromkeys(keys)], _codes(keys), as_of, prices)
    if now is None:
        raise QuoteError(f"the expiries are dates, but there is no quote date. Give {option('as_of')}{_hint(table)}.")
    series = list(zip(dates, settles_at_open(table, market)))
    terms = [Term(_years(now, date, morning, market), date.date) for date, morning in dict.fromkeys(series)]
    return _name_series(terms, _codes(series), as_of, prices)


def read_terms_of_curve(table: Table, settings: Settings, as_of: datetime.date | None) -> Array:
    """The years of each row of a zero curve."""
    log = Log()
    chosen, _ = choose_day(table, Titles(), settings, log)
    if log.doubts:
        raise QuoteError(f"it is not of the quote date, {as_of}. Give that day's curve.")
    dates = _expiry_dates(chosen, settings)
    years = _durations(chosen, [], None, False, log)[0]
    years = np.array([user_term(date.date, as_of).years for date in dates]) if years is None else years
    result = np.full(len(table.lines), np.nan)
    result[np.isin(table.lines, chosen.lines)] = years
    return result


def _quote_moment(
    table: Table, titles: Titles, market: Market, stamp: Moment | None, settings: Settings, log: Log
) -> Moment | None:
    """On the market's clock, and moved back to the last session if the market was shut."""
    given = None if settings.as_of is None else user_moment(settings.as_of)
    overridden = given is not None and (given.hours is not None or stamp is None or given.date != stamp.date)
    moment = given if overridden else stamp
    if given and given.hours is None and stamp is None and titles.date:  # the title's time, if it is of that day
        written = parse_moment(titles.date, bool(settings.day_first))
        if written and clock.on_clock(written, True).date == given.date and clock.is_trading_day(given.date):
            moment, overridden = written, False
    if moment is None or not (market.venue or titles.downloaded):
        return moment
    moment = clock.on_clock(moment, new_york=market.venue != "coin")
    if market.venue == "coin" or overridden:
        return moment
    if not market.venue:  # another country's hours and holidays are unknown, but not its weekend
        session = Moment(moment.date - datetime.timedelta(days=max(moment.date.weekday() - 4, 0)))
    elif moment.hours is None and simplify(table.headings.get("bid", "")).endswith("1545"):
        session = Moment(moment.date, 15.75)
    else:
        session = clock.last_session(moment, market.underlying in OVERNIGHT)
    if session.date != moment.date:
        log.assume(
            f"the market was shut on {moment.date:%A %Y-%m-%d} when these were saved: they are of {session.date}"
        )
    return session


def _years(now: Moment, expiry: Moment, morning: bool, market: Market) -> float:
    day = expiry.date
    if market.venue == "coin":
        end = clock.COIN_SETTLEMENT
        start = end if now.hours is None else now.hours
    elif market.venue == "us":
        day, end = clock.trading_day_until(day), clock.OPEN if morning else clock.CLOSE
        start = clock.CLOSE if now.hours is None else min(now.hours, clock.CLOSE)
    elif now.hours is not None and expiry.hours is not None:
        now, expiry = clock.on_clock(now, False), clock.on_clock(expiry, False)
        day, start, end = expiry.date, now.hours or 0.0, expiry.hours or 0.0
    else:
        start = end = 0.0
    return ((day - now.date).days + (end - start) / 24) / DAYS_A_YEAR


def _name_series(terms: list[Term], which: Indices, as_of: datetime.date | None, prices: bool) -> Schedule:
    """Mark the two series of a date AM and PM, and give listings that settle together one date."""
    date_at = {term.years: term.date for term in terms}
    if not prices and len(date_at) < len(terms):
        raise QuoteError("two expiry dates have the same time to expiry. Correct it, or remove that column.")
    shared = Counter(date for years, date in date_at.items() if date and years > 0)
    if shared and max(shared.values()) > 2:
        raise QuoteError(f"expiry {shared.most_common(1)[0][0]} has several times to expiry. Give it one, or none.")
    last = {date: years for years, date in sorted(date_at.items())}
    named = {
        years: Term(years, date, ("PM" if years == last[date] else "AM") if date and shared[date] == 2 else "")
        for years, date in date_at.items()
    }
    return Schedule([named[term.years] for term in terms], which, as_of)


def _codes(keys: Sequence[object]) -> Indices:
    position = {key: i for i, key in enumerate(dict.fromkeys(keys))}
    return np.array([position[key] for key in keys], dtype=np.intp)


def _holds_dates(table: Table, meaning: str) -> bool:
    texts = [text for text in list(dict.fromkeys(table.cells.get(meaning, ())))[:50] if not is_missing(text)]
    return 2 * sum(bool(parse_moment(text, True) or parse_moment(text, False)) for text in texts) > len(texts)


def _expiry_dates(table: Table, settings: Settings) -> list[Moment]:
    for meaning in ("expiry", "expiry_date"):
        if _holds_dates(table, meaning):
            texts = dict.fromkeys(table.cells[meaning])
            order = _order(table, texts, settings)
            moments = {text: _moment(table, meaning, text, order) for text in texts}
            return [moments[text] for text in table.cells[meaning]]
    return []


def _order(table: Table, texts: Iterable[str], settings: Settings) -> bool | None:
    """Whether days come first in `texts`: as the user says, as they show, or as the table's other dates show."""
    if settings.day_first is not None:
        return settings.day_first
    others = (dict.fromkeys(table.cells.get(meaning, ())) for meaning in ("expiry_date", "expiry"))
    orders = map(order_of, (texts, table.seen_dates, *others))
    return next((order for order in orders if order is not None), None)


def _one_date(text: str, order: bool | None, place: str) -> Moment:
    readings = {parse_moment(text, first) for first in ((True, False) if order is None else (order,))}
    if len(readings) > 1:
        raise QuoteError(
            f"{place}, {text!r}, may have its day or its month first. Give day_first= (--day-first or --month-first)."
        )
    moment = readings.pop() or (None if place != "the date in the title" else parse_moment(text, not order))
    if moment is None:
        like = "" if order is None else f" with the {'day' if order else 'month'} first, like the others"
        raise QuoteError(f"{place}, {text.strip()[:60]!r}, is not a date{like}. Write it as 2027-03-19.")
    return moment


def _moment(table: Table, meaning: str, text: str, order: bool | None) -> Moment:
    try:
        return _one_date(text, order, table.headings[meaning].strip())
    except QuoteError as error:
        raise QuoteError(f"{table.sheet.unit} {table.lines[table.cells[meaning].index(text)]}: {error}") from None


def _durations(
    table: Table, dates: list[Moment], now: Moment | None, prices: bool, log: Log
) -> tuple[Array | None, str]:
    """The years to expiry that a column gives, and the unit in which it does."""
    if dates and now and prices:
        return None, ""
    for unit, factor in _UNITS.items():
        if unit in table:
            values = table.numbers(unit, required=True)
            return (values / DAYS_A_YEAR if unit == "days" else values * factor), unit
    meaning = next((m for m in ("expiry", "expiry_date") if m in table and not _holds_dates(table, m)), None)
    if meaning is None:
        return None, ""
    column = table.cells[meaning]
    tenors = {text: parse_tenor(text) for text in dict.fromkeys(column)}
    if any(tenors.values()):
        for text, tenor in tenors.items():
            if tenor is None:
                table.refuse(meaning, column.index(text), "is not a tenor such as 1W, 3M or 2Y. Correct it")
        return np.array([tenors[text] for text in column], dtype=float), "tenor"
    values, heading = table.numbers(meaning, required=True), table.headings[meaning].strip()
    if dates:
        days = np.array([(date.date - (now or dates[0]).date).days for date in dates])
        span = np.abs(days).max()
        in_days = (values.max() if now else np.ptp(values)) > span / 20 if span else values.max() > 10
    else:
        in_days = _counts_days(values, heading, prices, log)
    return (values / DAYS_A_YEAR, "days") if in_days else (values, "years")


def _counts_days(values: Array, heading: str, prices: bool, log: Log) -> bool:
    """Whether bare numbers are days rather than years."""
    whole, longest = bool(np.all(values == np.round(values))), values.max()
    if longest > (30 if whole else 60):
        months = whole and longest <= 120 and np.all((values <= 6) | (values % 3 == 0)) and np.any(values == 12)
        if not months:
            log.assume(f"{heading} is read as calendar days")
            return True
    elif not whole or longest <= 10:
        if whole and prices and longest > 2:
            log.doubt(f"{heading} is read as years; for days give {column_option('days', heading)}")
        return False
    raise QuoteError(
        f"{heading} ({listing(f'{value:g}' for value in np.unique(values))}) may count days, months or years. "
        f"Say which, as in {column_option('days', heading)}."
    )


def _counted_from(dates: list[Moment], years: Array) -> datetime.date | None:
    """The one day from which all the times to expiry are counted, in years of 365 or 365.25 days."""
    ordinals = np.array([date.date.toordinal() for date in dates])
    for length in (DAYS_A_YEAR, 365.25):
        starts = ordinals - years * length
        if np.all(np.abs(starts - np.round(starts[0])) < 0.05) and starts[0] > 693_000:
            return datetime.date.fromordinal(round(starts[0]))
    return None


def _only_expiry(table: Table, titles: Titles, settings: Settings, log: Log) -> Moment | float:
    """For a table without a column of expiries."""
    if settings.expiry is not None:
        term = user_term(settings.expiry, datetime.date.min)
        return Moment(term.date) if term.date else term.years
    if titles.expiry:
        return _one_date(titles.expiry, settings.day_first, "the expiry in the title")
    if (match := _NSE_FILE.search(table.sheet.name)) and (moment := parse_moment(match[1], True)):
        log.assume(f"the expiry {moment.date} is taken from the file's name")
        return moment
    raise QuoteError(
        f"no column of expiries was recognised. Name it, as in {column_option('expiry')}, "
        f"or give the one expiry of all these quotes with {option('expiry')}."
    )


def _hint(table: Table) -> str:
    trades = [moment.date for text in table.cells.get("last_trade", ()) if (moment := parse_moment(text, False))]
    return f"; the latest trade is of {max(trades)}" if trades else ", as in 2027-03-19"
