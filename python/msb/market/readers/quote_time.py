"""When a table's quotes were taken."""

from __future__ import annotations

import dataclasses
import datetime
import re

from msb.errors import QuoteError
from msb.market.raw.dates import Moment, parse_moment, user_moment
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, column_option, listing, option
from msb.market.readers import clock
from msb.market.readers.columns import TERMS, simplify
from msb.market.readers.date_cells import cell_moment, date_order, one_date
from msb.market.readers.numbers import any_number, is_missing
from msb.market.readers.strays import without
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles
from msb.market.readers.underlying import Market
from msb.market.smile import count

_SWEEP = 1.0
"""In hours. No feed takes longer over one chain."""


def choose_day(table: Table, titles: Titles, settings: Settings, log: Log) -> tuple[Table, Moment | None]:
    """Narrow the table to one quote date and snapshot, and return the moment that the table gives for it."""
    if "quote_date" not in table:
        if not titles.date or settings.as_of is not None:
            return table, None
        readings = {parse_moment(titles.date, order) for order in (True, False)} - {None}
        if len(readings) == 1:  # a title need not write its date as the table does
            return table, readings.pop()
        return table, one_date(titles.date, date_order(table, [titles.date], settings), "the date in the title")
    seen = table.seen_dates or list(dict.fromkeys(table.cells["quote_date"]))
    order = date_order(table, seen, settings)
    table = _with_times(table)
    column = table.cells["quote_date"]
    texts = [text for text in dict.fromkeys(column) if not is_missing(text) and any_number(text) != 0]  # 0 is no time
    moments = {text: cell_moment(table, "quote_date", text, order) for text in texts}
    if not moments:
        return table, None
    days = sorted({moment.date for text in seen if (moment := parse_moment(text, bool(order)))})
    wanted = None if settings.as_of is None else user_moment(settings.as_of)
    if len(days) == 2 and all(moment.hours or moment.midnight for moment in moments.values()):
        times = {24 * moment.date.toordinal() + (moment.hours or 0.0): moment for moment in moments.values()}
        if 0 < max(times) - min(times) < _SWEEP and _distinct_options(table) == len(column):  # across midnight
            return table, times[max(times, key=lambda t: (bool(wanted and wanted.date == times[t].date), t))]
    wants_latest = wanted is None or wanted.date == days[-1]
    if len(days) > 1 and wants_latest and (older := _older_closes(table, moments, days[-1])):
        log.doubt(f"{count(len(older), 'quote')} of days before {days[-1]} are set aside as stale")
        table = without(table, older, "it is of an earlier day than the rest", "stale", log)
        return _choose_time(table, {text: m for text, m in moments.items() if m.date == days[-1]}, None)
    if len(days) > 1:
        if wanted is None or wanted.date not in days:
            lead = f"there are {len(days)} quote dates" if wanted is None else f"there are no quotes of {wanted.date}"
            other = f"; or if they are expiries, give {column_option('expiry_date', table.headings['quote_date'])}"
            other *= not any(meaning in table for meaning in ("symbol", *TERMS))
            raise QuoteError(f"{lead}. Choose with {option('as_of')} among {listing(days)}{other}.")
        if blank := [i for i, text in enumerate(column) if text not in moments]:
            table.refuse("quote_date", blank[0], "is missing. Fill it in, or remove this quote")
        moments = {text: moment for text, moment in moments.items() if moment.date == wanted.date}
    elif wanted and wanted.date != days[0]:
        log.doubt(f"the quotes are dated {days[0]}, but as_of {wanted.date} is used")
    rows = [i for i, text in enumerate(column) if text in moments or len(days) == 1]
    table = table if len(rows) == len(column) else table.take(rows)
    return _choose_time(table, moments, wanted)


def _older_closes(table: Table, moments: dict[str, Moment], last: datetime.date) -> list[int]:
    """The rows of earlier days, if the table is one chain whose options each carry the day that they last traded."""
    column = table.cells["quote_date"]
    if moments.keys() != set(column) or not moments.keys() >= set(table.seen_dates):
        return []
    older = [i for i, text in enumerate(column) if moments[text].date != last]
    kept = table.take(sorted(set(range(len(column))) - set(older)))
    same_expiries = all(set(table.cells[m]) == set(kept.cells[m]) for m in TERMS if m in table)
    is_one_chain = same_expiries and _distinct_options(table) == len(column)
    return older if 2 * len(older) < len(column) and is_one_chain else []


def _distinct_options(table: Table) -> int:
    keys = [table.cells[m] for m in ("symbol", "root", "strike", "moneyness", "type", "tenor", *TERMS) if m in table]
    return len(set(zip(*keys, table.block or [0] * len(table.lines))))


def _with_times(table: Table) -> Table:
    """With the time that another column gives, and the zone that the heading names, added to the quote dates."""
    column = table.cells["quote_date"]
    if "time_of_day" in table and ":" not in column[0].replace("00:00:00", ""):
        times = table.cells["time_of_day"]
        column = [date and f"{date.replace('00:00:00', '')} {time}" for date, time in zip(column, times)]
    if simplify(table.headings["quote_date"]).endswith(("utc", "gmt")):
        plain = {text for text in set(column) if (m := parse_moment(text, False)) and m.hours and m.zone is None}
        column = [f"{text} UTC" if text in plain and ":" in text else text for text in column]
    return dataclasses.replace(table, cells=table.cells | {"quote_date": column})


def _choose_time(table: Table, moments: dict[str, Moment], wanted: Moment | None) -> tuple[Table, Moment]:
    """Times that differ are one sweep of a feed, unless the same options come again."""
    times = sorted({moment.hours or 0.0 for moment in moments.values()})
    if len(times) > 1 and _distinct_options(table) < 0.75 * len(table.lines):
        hours = (wanted.hours or 0.0) if wanted and (wanted.hours or wanted.midnight) else -1.0
        moments = {text: m for text, m in moments.items() if abs((m.hours or 0.0) - hours) < 1 / 3600}
        if not moments:
            written = listing(str(datetime.timedelta(seconds=round(3600 * time))) for time in times)
            raise QuoteError(f"there are several snapshots ({written}). Give {option('as_of')} a date and a time.")
        table = table.take([i for i, text in enumerate(table.cells["quote_date"]) if text in moments])
    return table, max(moments.values(), key=lambda moment: moment.hours or 0.0)


def quote_moment(
    table: Table, titles: Titles, market: Market, stamp: Moment | None, delay: float, settings: Settings, log: Log
) -> Moment | None:
    """On the market's clock where that is known, `delay` hours before the stamp, and in the last open session."""
    given = None if settings.as_of is None else user_moment(settings.as_of)
    midnight_counts = market.venue == "coin" and isinstance(settings.as_of, str)  # a datetime may be a plain date
    timed = given is not None and (given.hours is not None or (given.midnight and midnight_counts))
    overridden = given is not None and (timed or stamp is None or given.date != stamp.date)
    moment = given if overridden else stamp
    if given and given.hours is None and stamp is None and titles.date:  # the title's time, if it is of that day
        written = parse_moment(titles.date, bool(settings.day_first))
        is_of_the_day = written and clock.on_clock(written, market.product.zone).date == given.date
        if is_of_the_day and clock.is_trading_day(given.date):
            moment, overridden = written, False
    if moment and delay and not overridden and moment.hours and moment.hours > delay:
        moment = moment._replace(hours=moment.hours - delay)
    if moment is None or not (market.venue or titles.downloaded or market.product.hour):
        return moment
    moment = clock.on_clock(moment, market.product.zone)
    if market.venue == "coin":  # which trades at midnight too
        is_stamp = moment.midnight or re.search("time|utc|snap", simplify(table.headings.get("quote_date", "")))
        if moment.hours is None and (timed if overridden else is_stamp):
            return Moment(moment.date, 0.0)
        if moment.hours is None:
            log.assume(f"the quotes have no time of day, so 08:00 UTC is taken; {option('as_of')} can give one")
        return moment
    if overridden or not (market.venue or titles.downloaded):
        return moment
    if not market.venue:  # another country's hours and holidays are unknown, but not its weekend
        weekend = datetime.timedelta(days=max(moment.date.weekday() - 4, 0))
        session = Moment(moment.date - weekend) if weekend else moment
    elif moment.hours is None and simplify(table.headings.get("bid", "")).endswith("1545"):
        session = Moment(moment.date, 15.75)
    else:
        session = clock.last_session(moment, market.product)
    if session.date != moment.date:
        log.assume(
            f"the market was shut on {moment.date:%A %Y-%m-%d} when these were saved: they are of {session.date}"
        )
    return session
