"""A sheet as columns of text by meaning, one entry per quote, for one quote date and one underlying."""

from __future__ import annotations

import dataclasses
import functools
import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NoReturn

import numpy as np

from msb._base.arrays import Array, Mask
from msb.errors import QuoteError
from msb.market.facts import MISSING_CODES, VENDORS, Vendor
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings, column_option, listing, option
from msb.market.readers.columns import SIDED, STRIKES, VALUES, Header, simplify, unsided
from msb.market.readers.content import settle_by_content
from msb.market.readers.grid import unpivot
from msb.market.readers.header import find_header, lined_up
from msb.market.readers.numbers import (
    TOTALS,
    BadCellError,
    any_number,
    decimal_mark,
    is_missing,
    opens_remark,
    parse_numbers,
)
from msb.market.readers.packed import PackedColumn, pack, picked, whole_text
from msb.market.readers.snapshot import Snapshot
from msb.market.readers.sources.sheet import HEAD_ROWS, Row, Sheet
from msb.market.readers.symbols import Contracts, parse_symbol, parse_symbols

MAX_ROWS = 500_000
"""For one date and underlying. A full SPX chain has about 30,000."""

_MAX_BANNERS = 10_000
"""Some layouts have a few for each expiry."""
_BATCH = 128
"""Rows that are turned into columns together. Their cells are then packed and freed while still in cache."""
_SIDED_STRIKE = re.compile(r"\s*(.*\d)\s?([CP])\s*", re.IGNORECASE)


@dataclass(frozen=True)
class Table:
    """`titles` are the rows above the header, and `banners` the rows among the quotes that hold only text.

    `block` is 0 or 1 for the left or right of two blocks of columns whose headings do not say which holds the calls.
    `seen_dates` has every quote date in the source, those of other days too. `unread` has the headings that were
    given no meaning.
    """

    sheet: Sheet
    lines: list[int]
    cells: dict[str, Sequence[str]]
    headings: dict[str, str]
    titles: list[Row] = field(default_factory=list)
    banners: list[Row] = field(default_factory=list)
    block: Sequence[int] = ()
    seen_dates: Sequence[str] = ()
    decimal: str | None = None
    unread: Sequence[str] = ()

    def __contains__(self, meaning: str) -> bool:
        return meaning in self.cells

    @functools.cached_property
    def symbols(self) -> tuple[Mask, Contracts]:
        """Which entries have an option's symbol, and those options."""
        return parse_symbols(self.cells.get("symbol", ()))

    @functools.cached_property
    def vendor(self) -> Vendor:
        titles = (cell.lower() for _, cells in self.titles for cell in cells)
        text = " ".join([*map(simplify, [*self.headings.values(), *self.unread]), *titles])
        return next((vendor for vendor in VENDORS if re.search(vendor.sign, text)), Vendor())

    def take(self, rows: Sequence[int]) -> Table:
        cells: dict[str, Sequence[str]] = {name: picked(column, rows) for name, column in self.cells.items()}
        block = self.block and [self.block[i] for i in rows]
        return dataclasses.replace(self, lines=[self.lines[i] for i in rows], cells=cells, block=block)

    def numbers(self, meaning: str, required: bool = False) -> Array:
        """NaN where a cell is empty or holds a vendor's code for that, or the column is absent."""
        values = np.full(len(self.lines), np.nan)
        if meaning in self.cells:
            try:
                values = parse_numbers(self.cells[meaning], self.decimal or self._decimal_mark(meaning))
            except BadCellError as error:
                self.refuse(meaning, error.index, str(error))
        if np.any(values < 0):
            values[np.isin(values, MISSING_CODES)] = np.nan
        if required and np.isnan(values).any():
            self.refuse(meaning, int(np.isnan(values).argmax()), "is missing. Fill it in, or remove this quote")
        return values

    def in_percent(self, meaning: str) -> bool:
        heading = self.headings[meaning].lower()
        return any(sign in heading for sign in ("%", "pct", "percent")) or "%" in whole_text(self.cells[meaning])

    def refuse(self, meaning: str, index: int, reason: str, kind: type[QuoteError] = QuoteError) -> NoReturn:
        text = self.cells[meaning][index].strip()[:60] if meaning in self.cells else ""  # an empty column is dropped
        subject = f"{self.headings[meaning].strip()} {text!r}" if text else self.headings[meaning].strip()
        raise kind(f"{self.sheet.unit} {self.lines[index]}: {subject} {reason}.")

    def _decimal_mark(self, meaning: str) -> str:
        """Shown by this column, or by the others, or by the separator."""
        column = self.cells[meaning]
        others = (decimal_mark(self.cells[name]) for name in (*VALUES, *STRIKES, "forward") if name in self.cells)
        mark = decimal_mark(column) or next(filter(None, others), None)
        if mark is None and self.sheet.separator != ",":
            marks = ",." if self.sheet.separator == ";" else ","
            for i, cell in enumerate(column):
                if any(mark in cell for mark in marks) and any_number(cell) is not None:
                    self.refuse(meaning, i, f"may have a decimal mark or a thousands mark. Give {option('decimal')}")
        return mark or "."


def read_table(sheet: Sheet, settings: Settings, log: Log, wanted: str = "quotes") -> Table:
    """Find the header and gather the rows under it. `wanted` is "quotes", or "rate" for a zero curve."""
    found, failures = [], []
    for candidate in (sheet, *sheet.others):
        head = list(itertools.islice(candidate.rows, HEAD_ROWS))
        try:
            found.append((candidate, head, find_header(head, settings.columns, wanted)))
        except QuoteError as error:
            failures.append((-len(head), str(error)))
    if not found:
        raise QuoteError(min(failures)[1])
    if len(found) > 1:
        tabs = listing(repr(entry[0].tab) for entry in found)
        raise QuoteError(f"several sheets hold quotes ({tabs}). Choose one with {option('sheet')}.")
    sheet, head, headings = found[0]
    position = headings.position
    titles, rows = head[:position], itertools.chain(head[position + 1 :], sheet.rows)
    if not headings.header:
        return Table(sheet, *unpivot(head[position], rows, MAX_ROWS), titles, decimal=settings.decimal)
    sample = [cells for _, cells in head[position + 1 :] if cells != head[position][1]]
    lined = lined_up(headings, sample) if sheet.unit != "record" else headings
    if lined is not headings:
        log.assume("the headings stand one cell too far left, and were moved over their columns")
    names = lined.names
    sample = [cells for cells in sample if cells[0].strip(" :").lower() not in TOTALS]
    numeric = [cells for cells in sample if any(any_number(cell) is not None for cell in reversed(cells))]
    header = settle_by_content(lined, [cells for cells in numeric if len(cells) >= len(names) - 1] or sample, settings)
    snapshot = Snapshot(header, settings, MAX_ROWS // 10)
    banners: list[Row] = []
    quotes = _quote_rows(rows, names, header, banners, sheet)
    used = {i for positions in header.values() for i in positions}
    lines, columns = _gather(filter(snapshot.admits, quotes) if snapshot.chooses else quotes, used)
    snapshot.check(bool(lines))
    unread = list(dict.fromkeys(name.strip() for i, name in enumerate(names) if i not in used and name.strip()))
    table = Table(sheet, lines, {}, {}, titles, banners, (), list(snapshot.dates), settings.decimal, unread)
    return _split_strikes(_stack_sides(table, columns, names, header))


def _gather(rows: Iterator[Row], positions: set[int]) -> tuple[list[int], dict[int, list[str]]]:
    """The lines of the rows, and the packed chunks of the column at each of these positions."""
    lines: list[int] = []
    columns: dict[int, list[str]] = {i: [] for i in positions}
    rows = itertools.islice(rows, MAX_ROWS + 1)
    while batch := list(itertools.islice(rows, _BATCH)):
        numbers, cells = zip(*batch)
        lines.extend(numbers)
        for i, chunks in columns.items():
            chunks.append(pack([row[i] for row in cells]))
    if len(lines) > MAX_ROWS:
        raise QuoteError(f"there are more than {MAX_ROWS:,} rows for one date and underlying. Keep one snapshot.")
    return lines, columns


def _quote_rows(
    rows: Iterator[Row], names: list[str], header: Header, banners: list[Row], sheet: Sheet
) -> Iterator[Row]:
    """The rows that hold quotes, padded to the header's width. Text between or after them goes to `banners`."""
    width = len(names)
    key_column = next((header[meaning][0] for meaning in (*STRIKES, "symbol", "rate") if meaning in header), None)
    if key_column is None:
        raise QuoteError(f"no column of strikes or option symbols was recognised. Give {column_option('strike')}.")
    used = [i for positions in header.values() for i in positions]

    def is_text(cells: list[str]) -> bool:
        """Of a row whose key is not a plain number."""
        key = cells[key_column].strip()
        if key.strip(":").lower() in TOTALS:
            return True
        if key.replace(".", "").isdigit():
            return False
        return all(any_number(cells[i]) is None for i in used) and not parse_symbol(key)

    short: list[int] = []
    final = 0
    for row in rows:
        number, cells = row
        size = len(cells)
        if size < width:
            cells += [""] * (width - size)
        if opens_remark(cells[0]) or (not cells[key_column].replace(".", "").isdigit() and is_text(cells)):
            banners += [row] if len(banners) < _MAX_BANNERS else []
            continue
        if size > width:
            sheet.check_width(number, cells, width)
        if size < width and size <= max(used) and len(short) < 2:
            short.append(number)
        final = number
        yield row
    if short == [final]:
        raise QuoteError(f"{sheet.unit} {final} is cut short. Download the file again, or remove that {sheet.unit}.")


def _stack_sides(table: Table, columns: dict[int, list[str]], names: list[str], header: Header) -> Table:
    """Where calls and puts stand side by side, put one under the other. `table` has its lines, and no cells yet."""
    lines = table.lines
    plain = {m: p for m, p in header.items() if m == unsided(m)}
    sides = [{unsided(m): p[0] for m, p in header.items() if m.startswith(side)} for side in ("call_", "put_")]
    quoted = {"bid", "ask"} <= plain.keys() or {"bid_vol", "ask_vol"} <= plain.keys()
    if quoted:  # the other values are then not read, however often their headings come
        plain = {m: p for m, p in plain.items() if m not in ("price", "last", "vol", "delta") or len(p) <= 2}
    blocks = [{meaning: positions[i] for meaning, positions in plain.items()} for i in (0, -1)]
    doubled = [meaning for meaning in VALUES if len(plain.get(meaning, ())) > 1]
    if doubled and (len(plain.get("type", ())) == 1 or any(len(plain[meaning]) > 2 for meaning in doubled)):
        repeated = names[plain[max(doubled, key=lambda meaning: len(plain[meaning]))][0]].strip()
        raise QuoteError(f"several columns are headed {repeated!r}. Rename all but one.")
    flags: list[str] = []
    if any(sides) and not quoted and (all(sides) or "vol" not in plain):
        shared = {meaning: i for meaning, i in blocks[0].items() if meaning not in SIDED}
        common = set.intersection(*(set(side) for side in sides if side))
        parts = [shared | {meaning: side[meaning] for meaning in common} for side in sides if side]
        flags = [flag for flag, side in zip("CP", sides) if side for _ in lines]
    elif doubled:
        parts = [{m: i for m, i in block.items() if m not in SIDED or len(plain[m]) > 1} for block in blocks]
        table = dataclasses.replace(table, block=[0] * len(lines) + [1] * len(lines))
    else:
        parts = blocks[:1]
    cells: dict[str, Sequence[str]] = {
        meaning: PackedColumn((chunk for part in parts for chunk in columns[part[meaning]]), len(lines) * len(parts))
        for meaning in parts[0]
    }
    headings = {meaning: names[i] for meaning, i in parts[0].items()}
    if flags:
        cells["type"], headings["type"] = flags, "type"
    required = {*STRIKES, "bid", "ask"} if len({*STRIKES} & cells.keys()) == 1 else set()
    cells = {m: column for m, column in cells.items() if m in required or not all(map(is_missing, column))}
    return dataclasses.replace(table, lines=lines * len(parts), cells=cells, headings=headings)


def _split_strikes(table: Table) -> Table:
    """Strikes such as 80.00C tell the side too."""
    column = table.cells.get("strike", ())
    if not column or not _SIDED_STRIKE.fullmatch(next(iter(column))):
        return table
    matches = [_SIDED_STRIKE.fullmatch(cell) for cell in column]
    types = table.cells.get("type", [""] * len(column))
    for i, (match, flag) in enumerate(zip(matches, types)):
        if match and {match[2].upper(), flag.strip()[:1].upper()} == {"C", "P"}:
            table.refuse("strike", i, f"contradicts the type {flag.strip()!r}. Correct one of them")
    cells = {
        "strike": [match[1] if match else cell for match, cell in zip(matches, column)],
        "type": [match[2] if match else flag for match, flag in zip(matches, types)],
    }
    return dataclasses.replace(table, cells=table.cells | cells, headings={"type": "type"} | table.headings)
