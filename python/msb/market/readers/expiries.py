"""Each quote's time to expiry."""

from __future__ import annotations

import bisect
import datetime
import re
from collections import Counter
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Indices
from msb.errors import QuoteError
from msb.market.facts import CLOSE, OPEN, USUAL_DELAY
from msb.market.raw.dates import (
    DAYS_A_YEAR,
    MONTHS,
    Moment,
    any_moment,
    parse_moment,
    parse_tenor,
    user_moment,
    user_term,
)
from msb.market.raw.series import Log, Term
from msb.market.raw.settings import ColumnError, Settings, column_option, listing, option
from msb.market.readers import clock
from msb.market.readers.categorical import Categorical
from msb.market.readers.date_cells import are_dates, column_moments, date_order, one_date
from msb.market.readers.quote_time import quote_moment
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles
from msb.market.readers.underlying import Market, settles_at_open

_HOURS_MATTER = datetime.timedelta(days=14)
"""Six hours move the vol of a nearer expiry by over 1% of itself."""
_SAME_EXPIRY = USUAL_DELAY / 24 / DAYS_A_YEAR
"""Times to expiry that lie this close were counted from different moments of one download."""
_DELAYED, _NOT_DELAYED = "the quotes are 15 minutes older than their stamp", "the quotes are not delayed"
_UNITS = {"years": 1.0, "days": 1 / DAYS_A_YEAR, "months": 1 / 12}
_NO_DATES: Categorical[Moment] = Categorical.of([])
_CONTRACT_MONTH = re.compile(r"\s*(20\d\d)[-/]?(0[1-9]|1[0-2])(\.0)?\s*")
_NO_YEAR = re.compile(r"\s*(?:([^\W\d]{3,9})\.?[ -]?(\d\d?)|(\d\d?)[ -]?([^\W\d]{3,9}))\s*")
_NSE_FILE = re.compile(r"option-chain-.*?(\d\d-[A-Za-z]{3}-\d{4})")


class Schedule(NamedTuple):
    """Quote i expires at `terms[which[i]]`. `shifts` are the years that other readings of the clock would add."""

    terms: list[Term]
    which: Indices
    as_of: datetime.date | None
    shifts: tuple[tuple[str, float], ...] = ()


def read_schedule(
    table: Table, titles: Titles, market: Market, stamp: Moment | None, prices: bool, settings: Settings, log: Log
) -> Schedule:
    """Vols keep the time to expiry that comes with them, as they were computed with it. Prices count it from dates."""
    now = quote_moment(table, titles, market, stamp, table.vendor.delay, settings, log)
    dates = market.contracts.series.map(lambda contract: Moment(contract.date)) or _expiry_dates(table, settings)
    dates = dates or _partial_dates(table, titles, market, now, settings, log)
    years, unit = _durations(table, dates, now, prices, log)
    if not dates and years is None:
        dates = _section_dates(table, titles, settings)
    if (dates or years is not None) and settings.expiry is not None:
        _question_expiry(settings, dates.levels, log)
    if not dates and years is None:
        expiry = _only_expiry(table, titles, settings, log)
        if isinstance(expiry, Moment):
            dates = Categorical.of([expiry] * len(table.lines))
        else:
            years = np.full(len(table.lines), expiry)
    if dates and now is None and years is not None and (day := counted_from([m.date for m in dates], years)):
        now = Moment(day)
        if prices:
            log.assume(f"the quote date is taken as {day}, from the times to expiry; {option('as_of')} overrides it")
    as_of = now.date if now else None
    if years is not None and not (dates and now and (prices or unit != "years")):
        days = dates.map(lambda moment: moment.date) if dates else [None] * years.size
        keys = Categorical.of(zip(_merged(years).tolist(), days))
        return _name_series([Term(*key) for key in keys.levels], keys.codes, as_of, prices)
    if now is None:
        raise ColumnError(f"the expiries are dates, but there is no quote date. Give {option('as_of')}{_hint(table)}.")
    _note_clock(now, dates.levels, market, log)
    series = dates.paired(settles_at_open(table, market))
    if table.vendor.last_trading_day and not (market.contracts or are_dates(table.cells.get("expiry", ()))):
        series = series.map(lambda pair: (_next_day(pair[0]), True) if pair[1] else pair)
    terms = [Term(_years(now, date, morning, market), date.date) for date, morning in series.levels]
    others = {_DELAYED: (stamp, USUAL_DELAY), _NOT_DELAYED: (stamp, 0)}
    if stamp and stamp.zone is None:
        others["their time is in UTC"] = (stamp._replace(zone=0.0), table.vendor.delay)
    date, morning = series.levels[-1]
    times = {
        reason: _years(quote_moment(table, titles, market, *other, settings, Log()) or now, date, morning, market)
        for reason, other in others.items()
    }
    if not market.roots and "morning" not in table:
        times["the options settle at the open"] = _years(now, date, True, market)
    shifts = tuple((reason, time - terms[-1].years) for reason, time in times.items() if time != terms[-1].years)
    if times[_NOT_DELAYED] != terms[-1].years:
        log.assume(f"{table.vendor.name}'s quotes are taken as delayed by 15 minutes; {option('as_of')} sets the time")
    return _name_series(terms, series.codes, as_of, prices)._replace(shifts=shifts)


def _next_day(expiry: Moment) -> Moment:
    return Moment(clock.trading_day(expiry.date + datetime.timedelta(days=1), 1))


def _merged(years: Array) -> Array:
    distinct, which = np.unique(years, return_inverse=True)
    runs = np.split(distinct, np.flatnonzero(np.diff(distinct) > _SAME_EXPIRY) + 1)
    return np.concatenate([np.full(run.size, run[-1]) if np.ptp(run) < _SAME_EXPIRY else run for run in runs])[which]


def read_terms_of_curve(table: Table, settings: Settings, as_of: datetime.date | None) -> Array:
    """The years of each row of a zero curve."""
    years = _durations(table, _NO_DATES, None, False, Log())[0]
    if years is None:
        return _expiry_dates(table, settings).numbers(lambda date: user_term(date.date, as_of).years)
    return years


def _years(now: Moment, expiry: Moment, morning: bool, market: Market) -> float:
    """Where neither the quotes nor the market give a time of day, whole days are counted."""
    product, day = market.product, expiry.date
    now, stated = clock.on_clock(now, product.zone), clock.on_clock(expiry, product.zone)
    if market.venue == "us":
        day = clock.trading_day(day)
        in_session = stated.hours is not None and OPEN <= stated.hours < clock.close(day)
        end = OPEN if morning else stated.hours if in_session and stated.hours else clock.close(day)
        at_night = clock.trades_at_night(now, product)
        start = min(24.0 if now.hours is None else now.hours, 24.0 if at_night else clock.close(now.date))
    elif now.hours is None:
        start = end = 0.0
    elif stated.hours:
        day, start, end = stated.date, now.hours, stated.hours
    elif hour := clock.settlement_hour(day, product):
        start, end = now.hours, hour
    else:
        start, end = min(now.hours, CLOSE), CLOSE
    return ((day - now.date).days + (end - start) / 24) / DAYS_A_YEAR


def _note_clock(now: Moment, dates: list[Moment], market: Market, log: Log) -> None:
    """Says what was assumed of the hour, where the market does not settle it. It matters over a few days."""
    if now.hours is None or market.venue or market.product.hour or dates[0].hours is not None:
        return
    soon = min(date.date for date in dates) - now.date < _HOURS_MATTER
    where = "on the quotes' own clock" if now.zone is None else "in New York"
    (log.doubt if soon else log.assume)(
        f"the market is not known, so options are taken to expire at 16:00 {where}; "
        f"write the expiries with their times, or name the market with {option('underlying')}"
    )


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


def _expiry_dates(table: Table, settings: Settings) -> Categorical[Moment]:
    meaning = next((meaning for meaning in ("expiry", "expiry_date") if are_dates(table.cells.get(meaning, ()))), None)
    return column_moments(table, meaning, settings) if meaning else _NO_DATES


def _partial_dates(
    table: Table, titles: Titles, market: Market, now: Moment | None, settings: Settings, log: Log
) -> Categorical[Moment]:
    """Contract months get their day from the market's rule, and days such as Feb 19 their year from the quote date."""
    meaning = next((meaning for meaning in ("expiry", "expiry_date") if meaning in table), "")
    texts = Categorical.of(table.cells.get(meaning, ()))
    by_month = all(map(_CONTRACT_MONTH.fullmatch, texts.levels))
    days = {text: (m[1] or m[4], int(m[2] or m[3])) for text in texts.levels if (m := _NO_YEAR.fullmatch(text))}
    by_day = sum(month.lower() in MONTHS for month, _ in days.values()) == len(texts.levels)
    if not texts or not (by_month or by_day):
        return _NO_DATES
    if sections := _section_dates(table, titles, settings):
        return sections
    if settings.expiry is not None and len(texts.levels) == 1:
        return texts.map(lambda _: user_moment(settings.expiry, "expiry"))
    remedy = "Write the expiries as 2027-03-19" + f", or give {option('expiry')}" * (len(texts.levels) == 1)
    if by_month:
        if market.product.monthly is None:
            known = f"or name an index such as SPX, SX5E, NKY or KOSPI2 with {option('underlying')}"
            table.refuse(meaning, 0, f"is a contract month, whose day of expiry is not known. {remedy}; {known}")
        log.assume("each contract month is taken to expire on the exchange's usual day")
        months = texts.map(lambda text: re.sub(r"\D", "", text))
        return months.map(lambda text: Moment(clock.monthly_expiry(int(text[:4]), int(text[4:6]), market.product)))
    if now is None:
        table.refuse(meaning, 0, f"has no year, and there is no quote date. Give {option('as_of')}", ColumnError)
    if all(0 <= day - now.date.year % 100 <= 10 for _, day in days.values()):  # no listing runs longer
        table.refuse(meaning, 0, f"may be a day without its year, or a month of a year. {remedy}")
    log.doubt("the expiries have no year, so each is taken to be the next such day; write the years of later ones")

    def next_such_day(text: str) -> Moment:
        found = (any_moment(f"{text} {now.date.year + ahead}") for ahead in (0, 1))
        moment = next((moment for moment in found if moment and moment.date >= now.date), None)
        return moment or table.refuse(meaning, table.cells[meaning].index(text), f"is not a date. {remedy}")

    return texts.map(next_such_day)


def _durations(
    table: Table, dates: Categorical[Moment], now: Moment | None, prices: bool, log: Log
) -> tuple[Array | None, str]:
    """The years to expiry that a column gives, and the unit in which it does."""
    if dates and now and prices:
        return None, ""
    for unit, factor in _UNITS.items():
        if unit in table:
            values = table.numbers(unit, required=True)
            return (values / DAYS_A_YEAR if unit == "days" else values * factor), unit
    meaning = next((m for m in ("expiry", "expiry_date") if m in table and not are_dates(table.cells[m])), None)
    first = table.cells[meaning][0] if meaning else ""
    is_partial = _CONTRACT_MONTH.fullmatch(first) or (_NO_YEAR.fullmatch(first) and not parse_tenor(first))
    if meaning is None or (dates and is_partial):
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
        days = np.array([(date.date - (now or dates.levels[0]).date).days for date in dates.levels])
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
    raise ColumnError(
        f"{heading} ({listing(f'{value:g}' for value in np.unique(values))}) may count days, months or years. "
        f"Say which, as in {column_option('days', heading)}."
    )


def counted_from(dates: list[datetime.date], years: Array) -> datetime.date | None:
    """The one day from which all the times to expiry are counted, in years of 365 or 365.25 days."""
    ordinals = np.array([date.toordinal() for date in dates])
    for length in (DAYS_A_YEAR, 365.25):
        starts = ordinals - years * length
        if np.all(np.abs(starts - np.round(starts[0])) < 0.05) and starts[0] > 693_000:
            return datetime.date.fromordinal(round(starts[0]))
    return None


def _question_expiry(settings: Settings, dates: list[Moment], log: Log) -> None:
    if {date.date for date in dates} != {user_term(settings.expiry, datetime.date.min).date}:
        log.doubt(
            f"{option('expiry')} is not used, as the quotes give their own; {option('expiries')} picks among them"
        )


def _section_dates(table: Table, titles: Titles, settings: Settings) -> Categorical[Moment]:
    """The expiry that heads each quote's section, if the table has sections from its start."""
    starts = sorted(titles.sections)
    if not starts or starts[0] > min(table.lines) or (len(starts) == 1 and settings.expiry is not None):
        return _NO_DATES
    order = date_order(table, titles.sections.values(), settings)
    dates = [one_date(titles.sections[line], order, f"the expiry in {table.sheet.unit} {line}") for line in starts]
    return Categorical.of(dates[bisect.bisect(starts, line) - 1] for line in table.lines)


def _only_expiry(table: Table, titles: Titles, settings: Settings, log: Log) -> Moment | float:
    """For a table without a column of expiries."""
    if settings.expiry is not None:
        term = user_term(settings.expiry, datetime.date.min)
        return user_moment(settings.expiry, "expiry") if term.date else term.years
    if titles.expiry:
        return one_date(titles.expiry, settings.day_first, "the expiry in the title")
    if (match := _NSE_FILE.search(table.sheet.name)) and (moment := parse_moment(match[1], True)):
        log.assume(f"the expiry {moment.date} is taken from the file's name")
        return moment
    raise ColumnError(
        f"no column of expiries was recognised. Name it, as in {column_option('expiry')}, "
        f"or give the one expiry of all these quotes with {option('expiry')}."
    )


def _hint(table: Table) -> str:
    trades = [moment.date for text in table.cells.get("last_trade", ()) if (moment := parse_moment(text, False))]
    return f"; the latest trade is of {max(trades)}" if trades else ", as in 2027-03-19"
