"""Past spots as users give them: a mapping, a Series, a frame or a file."""

from __future__ import annotations

import datetime
import itertools
import math
import numbers
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.extras import refuse_lazy_frame
from msb.errors import QuoteError
from msb.market.raw.dates import any_moment
from msb.market.raw.settings import listing
from msb.market.readers.numbers import TOTALS, any_number, is_missing
from msb.market.readers.sources.frames import is_frame
from msb.market.readers.sources.sheet import HEAD_ROWS, Sheet
from msb.market.readers.symbols import family
from msb.market.timeline import plain_time
from msb.pricing.cells import DateColumn, NumberColumn, heading_key, visible_sheets

MOST_FIXINGS = 1_000_000
"""Rows. Fifty assets over thirty years, one to a row, take under half as many."""
_MOST_YEARS = 1000.0
"""A larger number is a date, as 20270319 or a spreadsheet's 46465."""
_DATES = re.compile(r"(\w+_)?dates?|day|datetime|timestamp|time|datum|years")
_CLOSES = (
    "fixing",
    "fixings",
    "close",
    "px_last",
    "close_last",
    "last",
    "last_price",
    "price",
    "spot",
    "level",
    "value",
)
"""Headings of the one column that holds the fixings, the likeliest first. An adjusted close is none of them."""
_NAMES = ("underlying", "ticker", "symbol", "asset", "name")
_ERROR_CELL = re.compile(r"#[A-Z]")

Row = tuple[str, Any, Sequence[Any]]
"""What an error calls it, its date or time, and its cells."""


@dataclass(frozen=True, eq=False)
class Fixings:
    days: Array
    """Increasing: the ordinals of dates, or else times in years."""
    is_dated: bool
    columns: tuple[str, ...]
    spots: Array
    """(days, columns), with NaN where there is none."""
    are_named: bool = False
    """Whether the columns are sure to be the names of underlyings, and not such headings as "close"."""

    def on_clock(self, today: datetime.date | None, names: Sequence[str]) -> tuple[Array, Array]:
        """The times, and a column for each of the assets, whose names may be empty."""
        if self.is_dated and today is None:
            raise ValueError("the fixings have dates, but the model has no quote date. Give their times in years.")
        times = (self.days - today.toordinal()) / 365 if self.is_dated and today else self.days
        return times, self.spots[:, self._columns_for(names)] if times.size else np.empty((0, len(names)))

    def until(self, day: float) -> Fixings:
        """Up to and with one of the `days`."""
        kept = self.days <= day
        return replace(self, days=self.days[kept], spots=self.spots[kept])

    def _columns_for(self, names: Sequence[str]) -> list[int]:
        known = [family(column) for column in self.columns]
        if all(name and known.count(family(name)) == 1 for name in names):
            return [known.index(family(name)) for name in names]
        misplaced = any(
            name and family(name) in known and known.index(family(name)) != k for k, name in enumerate(names)
        )
        if len(self.columns) != len(names) or misplaced or (self.are_named and all(names)):
            wanted = listing(name or "(no name)" for name in names)
            raise ValueError(
                f"the fixings have the columns {listing(self.columns)}, for the underlyings {wanted}. Give one "
                "column for each, under its name or in that order."
            )
        return list(range(len(names)))


def read_fixings(source: Any) -> Fixings:
    """Raises `ValueError`, with the line or the key, for a date or a spot that cannot be read."""
    if isinstance(source, Fixings):
        return source
    refuse_lazy_frame(source)
    if hasattr(source, "to_frame") and not hasattr(source, "columns"):
        source = dict(_unique(source.items())) if hasattr(source, "items") else source.to_frame()
    if isinstance(source, Mapping):
        return _of_mapping(source)
    if not (isinstance(source, str | os.PathLike) or is_frame(source) or hasattr(source, "read")):
        raise TypeError(
            f"fixings must be a mapping from dates to spots, a Series, a DataFrame or a file, not {source!r}"
        )
    if hasattr(source, "itertuples") and not any(_DATES.fullmatch(heading_key(c)) for c in source.columns):
        source = source.rename_axis("date") if source.index.nlevels == 1 and source.index.dtype.kind != "i" else source
    label = os.fsdecode(source) if isinstance(source, str | os.PathLike) else "the fixings"
    try:
        with visible_sheets(source) as (sheets, _):
            tables = [table for sheet in sheets if (table := _table(sheet))]
        if len(tables) != 1:
            raise ValueError(
                "several sheets have dates. Keep the fixings alone."
                if tables
                else 'no column of dates was found. Head one "date", and put the spots beside it.'
            )
        return _of_table(*tables[0])
    except (QuoteError, ValueError) as error:
        raise ValueError(f"{label}: {error}") from None


def _unique(items: Iterable[tuple[Any, Any]]) -> Iterable[tuple[Any, Any]]:
    seen: dict[Any, Any] = {}
    for key, value in items:
        if key in seen and seen[key] != value:
            raise ValueError(f"the fixings for {key} are both {seen[key]} and {value}. Keep one.")
        seen[key] = value
    return seen.items()


def _of_mapping(source: Mapping[Any, Any]) -> Fixings:
    """A value is a spot, or one for each asset: in order, or by name."""
    cells = [
        value if isinstance(value, Mapping) else dict(enumerate(np.ravel(value).tolist())) for value in source.values()
    ]
    columns = list(dict.fromkeys(name for row in cells for name in row))
    rows = [
        (f"the fixing for {key}", plain_time(key), [row.get(name) for name in columns])
        for key, row in zip(source, cells)
    ]
    return _parsed(rows, [str(name) for name in columns], "")


def _table(sheet: Sheet) -> tuple[list[str], list[tuple[str, list[str]]], int, str] | None:
    """The headings, the rows, the number of the column of dates and the separator. There need be no headings."""
    above: list[str] = []
    for number, cells in itertools.islice(sheet.rows, HEAD_ROWS):
        filled = [k for k, cell in enumerate(cells) if cell.strip()]
        dated = [k for k in filled if _DATES.fullmatch(heading_key(cells[k]))]
        is_data = [bool(any_number(cells[k]) is not None or any_moment(cells[k])) for k in filled]
        if len(filled) > 1 and dated and not any(is_data):
            headings, first, column = cells, [], min(dated, key=lambda k: "dat" not in cells[k].lower())
        elif len(filled) > 1 and all(is_data) and any_moment(cells[filled[0]]):
            headings, first, column = (
                above if len(above) == len(cells) else [""] * len(cells),
                [(number, cells)],
                filled[0],
            )
        else:
            above = cells
            continue
        rows: list[tuple[str, list[str]]] = []
        for number, cells in itertools.chain(first, sheet.rows):
            sheet.check_width(number, cells, len(headings))
            if len(rows) == MOST_FIXINGS:
                raise ValueError(f"there are over {MOST_FIXINGS:,} rows. Keep the days that the trades need.")
            if cells != headings and cells[0].strip().lower().rstrip(":") not in TOTALS:
                rows.append((f"{sheet.unit} {number}", [*cells, *[""] * (len(headings) - len(cells))]))
        return headings, rows, column, sheet.separator
    return None


def _of_table(headings: list[str], rows: list[tuple[str, list[str]]], dates: int, separator: str) -> Fixings:
    """A column for each asset; or one of closes, beside which another may name their asset."""
    keys = [heading_key(heading) for heading in headings]
    closes = next(([k for k, key in enumerate(keys) if key == name] for name in _CLOSES if name in keys), None)
    names = next((keys.index(name) for name in _NAMES if name in keys), None)
    used = closes or [k for k in range(len(keys)) if k not in (dates, names) and any(row[k].strip() for _, row in rows)]
    if not used:
        raise ValueError('there are no spots beside the dates. Add a column headed "close".')
    if names is None or len(used) > 1:
        picked = [(place, row[dates], [row[k] for k in used]) for place, row in rows]
        return _parsed(picked, [headings[k].strip() for k in used], separator)
    assets = list(dict.fromkeys(row[names].strip() for _, row in rows))
    picked = [(place, row[dates], [row[used[0]] * (row[names].strip() == a) for a in assets]) for place, row in rows]
    return replace(_parsed(picked, assets, separator), are_named=True)


def _parsed(rows: Sequence[Row], columns: list[str], separator: str) -> Fixings:
    dates = DateColumn(str(key) for _, key, _ in rows)
    spots = NumberColumn((cell for _, _, cells in rows for cell in cells if isinstance(cell, str)), separator)
    found: dict[float, Array] = {}
    kinds = set()
    for place, key, cells in rows:
        try:
            years = None if isinstance(key, datetime.date) else any_number(str(key))
            dated = years is None or abs(years) > _MOST_YEARS
            day = dates.read(str(key)).toordinal() if years is None or dated else years
            row = np.array([_spot(cell, spots) for cell in cells])
            if np.any(clash := np.abs(found.setdefault(day, row) - row) > 0):
                raise ValueError(
                    f"that day has the spots {found[day][clash][0]:.10g} and {row[clash][0]:.10g}. Keep one."
                )
            kinds.add(dated)
            if len(kinds) > 1:
                raise ValueError("dates and times in years are mixed. Use one of the two.")
        except ValueError as error:
            raise ValueError(f"{place}: {error}") from None
        found[day] = np.fmax(found[day], row)
    days = sorted(found)
    table = np.array([found[day] for day in days]).reshape(len(days), len(columns))
    return Fixings(np.array(days, dtype=float), True in kinds, tuple(columns), table)


def _spot(cell: Any, column: NumberColumn) -> float:
    """NaN for a day without one, which vendors and spreadsheets mark in many ways. It is named if a trade needs it."""
    if cell is None or is_missing(str(cell)) or str(cell) == "<NA>" or _ERROR_CELL.match(str(cell)):
        return math.nan
    is_number = isinstance(cell, numbers.Real) and not isinstance(cell, bool)
    value = float(cell) if is_number else None if "%" in str(cell) else column.read(str(cell))
    if value is None or not 0 < value < math.inf:
        raise ValueError(f"{cell!r} is not a positive number. Correct it, or leave it out.")
    return value
