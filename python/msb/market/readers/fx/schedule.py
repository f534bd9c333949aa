"""The quote date and the expiries of a table of vols by delta."""

from __future__ import annotations

import datetime

import numpy as np

from msb.errors import QuoteError
from msb.market.fx.tenors import tenor_name
from msb.market.raw.dates import DAYS_A_YEAR, Moment, user_moment
from msb.market.raw.series import Log, Term
from msb.market.raw.settings import ColumnError, Settings, column_option, option
from msb.market.readers.date_cells import column_moments
from msb.market.readers.expiries import counted_from
from msb.market.readers.fx.grid import Row, fx_term
from msb.market.readers.table import Table

_LONGEST_YEARS = 30  # bare numbers beyond this are not years


def read_rows(
    table: Table, stamp: Moment | None, pair: str | None, settings: Settings, log: Log
) -> tuple[list[Row], datetime.date | None]:
    """The table's years count before its dates, and those before its tenors. With them comes the quote date."""
    now = stamp if settings.as_of is None else user_moment(settings.as_of)
    as_of = now.date if now else None
    tenors = [tenor_name(cell) or "" for cell in table.cells.get("tenor", [""] * len(table.lines))]
    if "tenor" in table and "" in tenors:
        table.refuse("tenor", tenors.index(""), "is not a tenor. Write it as ON, 1W, 3M or 2Y")
    dates = [day.date for day in column_moments(table, "expiry_date", settings)] if "expiry_date" in table else []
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
