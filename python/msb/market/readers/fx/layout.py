"""Finds vols by delta in a sheet, and turns each layout into one: a row for each expiry, a column for each quote."""

from __future__ import annotations

import dataclasses
import itertools
import re
from collections.abc import Mapping
from typing import NamedTuple

from msb.errors import QuoteError
from msb.market.facts import PARTS
from msb.market.fx.tenors import tenor_name
from msb.market.raw.settings import listing
from msb.market.readers.columns import STRIKES, meaning_of, simplify
from msb.market.readers.fx.names import quote_name
from msb.market.readers.header import require_rows
from msb.market.readers.numbers import any_number, is_missing
from msb.market.readers.sources.sheet import HEAD_ROWS, Row, Sheet
from msb.market.readers.table import MAX_ROWS

_UNNAMED = re.compile(r"Unnamed: \d+(_level_\d)?|__UNNAMED__\d+")  # what pandas and polars call an empty heading
_VALUE_HEADINGS = ("value", "vol", "quote", "last", "pxlast", "price", "level", "volatility", "impliedvol", "iv")


class Layout(NamedTuple):
    """`names` head the columns of `body`, whose rows are all as wide."""

    sheet: Sheet
    titles: list[Row]
    names: list[str]
    body: list[Row]


def sheets_by_delta(source: Sheet, columns: Mapping[str, str] | None) -> tuple[Sheet, list[Sheet]]:
    """The source again, with none of its rows used up, and those of its sheets that hold vols by delta."""
    sheets, found = [], []
    for sheet in (source, *source.others):
        head = list(itertools.islice(sheet.rows, HEAD_ROWS))
        if not source.others:
            require_rows(head)
        sheets.append(dataclasses.replace(sheet, rows=itertools.chain(head, sheet.rows), others=()))
        head = _renamed(head, columns)
        if not _has_strikes(head) and (_heading_row(head) is not None or _name_column(head) is not None):
            found.append(sheets[-1])
    return dataclasses.replace(sheets[0], others=tuple(sheets[1:])), found


def read_layout(sheet: Sheet, columns: Mapping[str, str] | None) -> Layout:
    rows = list(itertools.islice(sheet.rows, MAX_ROWS + 1))
    if len(rows) > MAX_ROWS:
        raise QuoteError(f"there are more than {MAX_ROWS:,} rows. Keep those of one date and pair.")
    seen = {simplify(cell) for _, cells in rows[:HEAD_ROWS] for cell in cells}
    for meaning, heading in (columns or {}).items():
        if simplify(str(heading)) not in seen:
            raise QuoteError(f"columns gives {meaning} the heading {heading!r}, which is not in the table. Correct it.")
    rows = _renamed(rows[:HEAD_ROWS], columns) + rows[HEAD_ROWS:]
    if (position := _heading_row(rows[:HEAD_ROWS])) is not None:
        return _across(sheet, rows, position)
    column = _name_column(rows[:HEAD_ROWS])
    assert column is not None
    return _down(sheet, rows, column)


def _renamed(rows: list[Row], columns: Mapping[str, str] | None) -> list[Row]:
    """With the user's meanings in place of their headings, and nothing in place of a frame's made-up ones."""
    meanings = {simplify(str(heading)): meaning for meaning, heading in (columns or {}).items()}

    def name(cell: str) -> str:
        return meanings.get(simplify(cell), cell) if meanings else cell

    rows = [(number, _call_deltas(cells)) for number, cells in rows[:1]] + rows[1:]
    return [
        (number, [name(_UNNAMED.sub("", cell) if number < 2 else cell) for cell in cells]) for number, cells in rows
    ]


def _call_deltas(cells: list[str]) -> list[str]:
    """Equity vendors head vols by the call's delta alone, on both sides of 50. Moneyness would not reach 25."""
    if not {"vol25", "vol50", "vol75"} <= set(map(simplify, cells)):
        return cells
    return [re.sub(r"^vol([1-9]\d?)$", r"\1D call", simplify(c)) if re.search(r"\d$", c) else c for c in cells]


def _are_quotes(cells: list[str]) -> bool:
    """Whether these name vols by delta. Cells such as 25C may also be strikes, so they need an ATM or a D."""
    texts = [text for text in dict.fromkeys(cells) if not text[-1:].isdigit() or text[:1].isalpha()]
    names = {text: name for text in texts if (name := quote_name(text))}
    kinds = {name.kind for name in names.values()}
    marked = kinds - {"call", "put"} or all(re.search("[dD\u0394]", text) for text in names)
    # Beside several plain numbers, they only sum up a grid by strike.
    both_wings = len(kinds) > 1 or {0.25, 0.75} <= {name.delta for name in names.values()}
    return both_wings and bool(marked) and sum(any_number(cell) is not None for cell in cells) < 2


def _has_strikes(head: list[Row]) -> bool:
    """Whether a row of headings has one for strikes, and none for deltas."""
    for _, cells in head:
        words = [cell for cell in cells if cell[:1].isalpha()]
        if len(words) > 2 and any((meaning_of(word) or ("",))[0] in STRIKES for word in words):
            return not _are_quotes(cells)
        if _are_quotes(cells):
            break
    return False


def _heading_row(head: list[Row]) -> int | None:
    return next((position for position, (_, cells) in enumerate(head) if _are_quotes(cells)), None)


def _name_column(head: list[Row]) -> int | None:
    columns = itertools.zip_longest(*(cells for _, cells in head), fillvalue="")
    return next((i for i, cells in enumerate(columns) if _are_quotes(list(cells))), None)


def _across(sheet: Sheet, rows: list[Row], position: int) -> Layout:
    """Quotes head the columns. A second row may say bid, ask, mid or spread under them."""
    titles, names, body = rows[:position], rows[position][1], rows[position + 1 :]
    if body and any(cell.strip().lower() in PARTS for cell in body[0][1]):
        joined, above = [], ""
        for upper, lower in itertools.zip_longest(names, body[0][1], fillvalue=""):
            is_part = lower.strip().lower() in PARTS
            above = upper if upper.strip() or not is_part else above  # a merged cell is saved in its first column
            joined.append(f"{above} {lower}".strip() if is_part else lower.strip() or above)
        repeats, names, body = (names, body[0][1]), joined, body[1:]
    else:
        repeats = (names, names)
    body = [row for row in body if row[1] not in repeats]
    if quote_name(names[0]) and all(len(cells) == len(names) + 1 and tenor_name(cells[0]) for _, cells in body):
        names = ["", *names]  # R writes no heading over the names of rows
    return Layout(sheet, titles, names, _padded(sheet, body, len(names)))


def _down(sheet: Sheet, rows: list[Row], column: int) -> Layout:
    """Quotes are named down a column. The others hold either one value to a row, or one expiry each."""
    first = next(i for i, (_, cells) in enumerate(rows) if column < len(cells) and quote_name(cells[column]))
    position = next((i for i in range(first - 1, -1, -1) if _is_heading(rows[i][1], column)), None)
    if position is None:
        raise QuoteError(f"{sheet.unit} {rows[first][0]} has no headings above it. Add a row that names the columns.")
    number, headings = rows[position]
    body = _padded(sheet, [row for row in rows[position + 1 :] if row[1] != headings], len(headings))
    body = [row for row in body if row[1][column].strip()]
    parts = {i: PARTS[word] for i, word in enumerate(map(simplify, headings)) if word in PARTS}
    parts = parts or {
        i: "" for i, word in enumerate(map(simplify, headings)) if word in _VALUE_HEADINGS and i != column
    }
    if not parts:
        names = ["expiry", *(cells[column] for _, cells in body)]
        turned = [(i + 1, [headings[i], *(cells[i] for _, cells in body)]) for i in range(column + 1, len(headings))]
        filled = [row for row in turned if any(map(str.strip, row[1]))]
        return Layout(dataclasses.replace(sheet, unit="column"), rows[:position], names, filled)
    if len(set(parts.values())) < len(parts):
        raise QuoteError(
            f"{sheet.unit} {number}: {listing(repr(headings[i]) for i in parts)} may each hold the vols. Keep one."
        )
    return _pivoted(Layout(sheet, rows[:position], headings, body), column, parts)


def _is_heading(cells: list[str], column: int) -> bool:
    beside = [cell for i, cell in enumerate(cells) if i != column and not is_missing(cell)]
    is_term = column < len(cells) and (meaning_of(cells[column]) or ("",))[0] in ("expiry", "years", "days")
    return bool(beside) and (is_term or all(any_number(cell) is None for cell in beside))


def _pivoted(long: Layout, column: int, parts: dict[int, str]) -> Layout:
    """Rows that agree in their date, pair and expiry become one."""
    known = ("expiry", "expiry_date", "years", "days", "quote_date", "spot", "forward", "underlying", "symbol")
    keys = [
        i
        for i, name in enumerate(long.names)
        if i != column and i not in parts and ((meaning_of(name) or ("",))[0] in known or "pair" in name.lower())
    ]
    groups: dict[tuple[str, ...], tuple[int, dict[str, str]]] = {}
    for number, cells in long.body:
        values = groups.setdefault(tuple(cells[i] for i in keys), (number, {}))[1]
        for i, part in parts.items():
            name = f"{cells[column].strip()} {part}".strip()
            if name in values:
                raise QuoteError(f"{long.sheet.unit} {number}: {name} comes twice for one expiry. Keep one of the two.")
            values[name] = cells[i]
    names = list(dict.fromkeys(name for _, values in groups.values() for name in values))
    body = [(number, [*key, *(values.get(name, "") for name in names)]) for key, (number, values) in groups.items()]
    return long._replace(names=[*(long.names[i] for i in keys), *names], body=body)


def _padded(sheet: Sheet, rows: list[Row], width: int) -> list[Row]:
    for number, cells in rows:
        if len(cells) > width and any(any_number(cell) is not None for cell in cells):
            sheet.check_width(number, cells, width)
    short = [
        number for number, cells in rows if len(cells) < width and sum(any_number(c) is not None for c in cells) > 1
    ]
    if short and short == [rows[-1][0]]:
        raise QuoteError(f"{sheet.unit} {short[0]} is cut short. Save the file again, or fill its last cells with -.")
    return [(number, (cells + [""] * width)[:width]) for number, cells in rows]
