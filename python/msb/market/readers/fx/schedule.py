"""The quote date and the expiries of a table of vols by delta."""

from __future__ import annotations

import datetime

import numpy as np

from msb.errors import QuoteError
from msb.market.fx.tenors import tenor_name
from msb.market.raw.dates import DAYS_A_YEAR, user_moment
from msb.market.raw.series import Log, Term
from msb.market.raw.settings import ColumnError, Settings, column_option, listing, option
from msb.market.readers.date_cells import cell_moment, date_order, one_date
from msb.market.readers.expiries import counted_from
from msb.market.readers.fx.grid import Row, fx_term
from msb.market.readers.table import Table
from msb.market.readers.titles import Titles

_LONGEST_YEARS = 30  # bare numbers beyond this are not years


def one_day(table: Table, titles: Titles, settings: Settings) -> tuple[Table, datetime.date | None]:
    """The rows of the quote date, and that date."""
    wanted = None if settings.as_of is None else user_moment(settings.as_of).date
    if "quote_date" not in table:
        if wanted or not titles.date:
            return table, wanted
        return table, one_date(titles.date, date_order(table, [titles.date], settings), "the date in the title").date
    dates = _dates(table, "quote_date", settings)
    days = sorted(set(dates))
    if len(days) == 1:
        return table, wanted or days[0]
    if wanted not in days:
        raise QuoteError(
            f"the table has several quote dates ({listing(days, 6)}). Choose one with {option('as_of')}; or if they "
            f"are expiries, give {column_option('expiry_date', table.headings['quote_date'])}."
        )
    return table.take([i for i, date in enumerate(dates) if date == wanted]), wanted


def read_rows(
    table: Table, as_of: datetime.date | None, pair: str | None, settings: Settings, log: Log
) -> tuple[list[Row], datetime.date | None]:
    """The table's years count before its dates, and those before its tenors. With them comes the quote date."""
    tenors = [tenor_name(cell) or "" for cell in table.cells.get("tenor", [""] * len(table.lines))]
    if "tenor" in table and "" in tenors:
        table.refuse("tenor", tenors.index(""), "is not a tenor. Write it as ON, 1W, 3M or 2Y")
    dates = _dates(table, "expiry_date", settings) if "expiry_date" in table else None
    years = _years(table)
    if as_of is None and dates and years:
        as_of = counted_from(dates, np.array(years))
        if as_of:
            log.assume(f"the quote date is {as_of}, from which the table's years count to its expiries")
    if years:
        terms = [Term(time, dates[i] if dates else None) for i, time in enumerate(years)]
    elif dates and as_of:
        terms = [Term((date - as_of).days / DAYS_A_YEAR, date) for date in dates]
    elif "tenor" in table:
        terms = [fx_term(tenor, as_of, pair)[0] for tenor in tenors]
    elif dates:
        raise ColumnError(f"the expiries are dates, but there is no quote date to count from. Give {option('as_of')}.")
    elif settings.expiry is not None and len(table.lines) == 1:
        return [Row(table.lines[0], *fx_term(settings.expiry, as_of, pair))], as_of
    else:
        single = f"Give {option('expiry')}" if len(table.lines) == 1 else f"Name it, as in {column_option('years')}"
        raise ColumnError(f"no column of tenors or expiries was recognised. {single}.")
    if settings.expiry is not None:
        raise QuoteError(f"the table has its own expiries. Choose among them with {option('expiries')}, not expiry=.")
    return list(map(Row, table.lines, terms, tenors)), as_of


def _dates(table: Table, meaning: str, settings: Settings) -> list[datetime.date]:
    cells = table.cells[meaning]
    order = date_order(table, cells, settings)
    dates = {cell: cell_moment(table, meaning, cell, order).date for cell in dict.fromkeys(cells)}
    return [dates[cell] for cell in cells]


def _years(table: Table) -> list[float] | None:
    for meaning, unit in (("years", 1.0), ("days", DAYS_A_YEAR), ("expiry", 1.0)):
        if meaning in table:
            values = table.numbers(meaning, required=True)
            if meaning == "expiry" and (values.max() > _LONGEST_YEARS or np.all(values % 1 == 0)):
                heading = table.headings[meaning]
                raise QuoteError(
                    f"the numbers under {heading!r} may be years or days. Give {column_option('years', heading)}, or "
                    "the same with days."
                )
            return [float(value) / unit for value in values]
    return None
