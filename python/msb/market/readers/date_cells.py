"""Dates in a table's cells and titles, whose order of day and month the table must show."""

from __future__ import annotations

from collections.abc import Iterable

from msb.errors import QuoteError
from msb.market.raw.dates import Moment, any_moment, order_of, parse_moment
from msb.market.raw.settings import Settings
from msb.market.readers.categorical import Categorical
from msb.market.readers.numbers import is_missing
from msb.market.readers.table import Table


def are_dates(cells: Iterable[str]) -> bool:
    """Whether most of a column's cells are, judged by its first 50 distinct ones."""
    texts = [text for text in list(dict.fromkeys(cells))[:50] if not is_missing(text)]
    return 2 * sum(bool(any_moment(text)) for text in texts) > len(texts)


def date_order(table: Table, texts: Iterable[str], settings: Settings) -> bool | None:
    """Whether days come first in `texts`: as the user says, as they show, or as the table's other dates show."""
    if settings.day_first is not None:
        return settings.day_first
    others = (dict.fromkeys(table.cells.get(meaning, ())) for meaning in ("expiry_date", "expiry"))
    orders = map(order_of, (texts, table.seen_dates, *others))
    return next((order for order in orders if order is not None), None)


def one_date(text: str, order: bool | None, place: str) -> Moment:
    readings = {parse_moment(text, first) for first in ((True, False) if order is None else (order,))}
    if len(readings) > 1:
        raise QuoteError(
            f"{place}, {text!r}, may have its day or its month first. Give day_first= (--day-first or --month-first)."
        )
    moment = readings.pop()
    if moment is None:
        like = "" if order is None else f" with the {'day' if order else 'month'} first, like the others"
        raise QuoteError(f"{place}, {text.strip()[:60]!r}, is not a date{like}. Write it as 2027-03-19.")
    return moment


def column_moments(table: Table, meaning: str, settings: Settings) -> Categorical[Moment]:
    texts = Categorical.of(table.cells[meaning])
    order = date_order(table, texts.levels, settings)
    return texts.map(lambda text: cell_moment(table, meaning, text, order))


def cell_moment(table: Table, meaning: str, text: str, order: bool | None) -> Moment:
    try:
        return one_date(text, order, table.headings[meaning].strip())
    except QuoteError as error:
        raise QuoteError(f"{table.sheet.unit} {table.lines[table.cells[meaning].index(text)]}: {error}") from None
