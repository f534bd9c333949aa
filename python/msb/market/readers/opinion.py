"""The figures that a table gives beside those which are read: its own vols, deltas, days to expiry and marks."""

from __future__ import annotations

import dataclasses

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.raw.chain import Opinion
from msb.market.raw.dates import DAYS_A_YEAR
from msb.market.raw.series import CALL, PUT, Log, Quotes
from msb.market.raw.settings import option
from msb.market.readers.expiries import Schedule
from msb.market.readers.table import Table
from msb.market.readers.values import PERCENT_VOL, is_volume

_DAYS_ROOM = 3.5
"""Vendors count whole days, from a download on the weekend after, or to the Saturday after the expiry."""


def read_opinion(table: Table, quotes: Quotes, schedule: Schedule) -> Opinion | None:
    vols = _numbers(table, "vol")
    if vols is not None and np.any(vols > 0) and not is_volume(table):
        in_percent = table.in_percent("vol") or 2 * np.sum(vols > PERCENT_VOL) > np.sum(vols > 0)
        return Opinion(quotes, vols / (100 if in_percent else 1), False, schedule.shifts)
    if (deltas := _numbers(table, "delta")) is not None:
        return Opinion(quotes, deltas / (100 if np.any(np.abs(deltas) > 2) else 1), True, schedule.shifts)
    return None


def question_days(table: Table, schedule: Schedule, log: Log) -> None:
    """Says so if the table's own times to expiry are neither the calendar days that were counted, nor trading days."""
    ours = DAYS_A_YEAR * np.array([term.years for term in schedule.terms])[schedule.which]
    for unit, days in (("days", 1.0), ("years", DAYS_A_YEAR)):
        if (values := _numbers(table, unit)) is not None and values.any():  # all zeros are placeholders
            gaps = [np.abs(values * days * scale - ours) - 0.015 * ours for scale in (1, DAYS_A_YEAR / 252)]
            if all(2 * np.sum(gap > _DAYS_ROOM) > ours.size for gap in gaps):
                i = int(np.argmax(gaps[0] > _DAYS_ROOM))
                log.doubt(
                    f"{table.sheet.unit} {table.lines[i]} is {ours[i]:.1f} days from its expiry by the dates, but "
                    f"{values[i] * days:.1f} by {table.headings[unit].strip()}; check {option('as_of')} and "
                    f"{option('day_first')}"
                )


def read_marks(table: Table, quotes: Quotes) -> Quotes | None:
    """The prices beside vols that have no forwards, if there are calls and puts for parity."""
    prices = _numbers(table, "price") if np.isnan(quotes.forward).all() else None
    if prices is None or any(np.mean(np.isclose(prices / unit, quotes.ask, rtol=0.2)) > 0.5 for unit in (1, 100)):
        return None  # a column "mid" between two of vols holds vols
    if not np.intersect1d(*(quotes.strike[(quotes.side == side) & (prices > 0)] for side in (CALL, PUT))).size:
        return None
    return dataclasses.replace(quotes, bid=prices, mid=prices, ask=prices)


def _numbers(table: Table, meaning: str) -> Array | None:
    """A column that is not needed does not stop the reading."""
    try:
        return table.numbers(meaning) if meaning in table else None
    except QuoteError:
        return None
