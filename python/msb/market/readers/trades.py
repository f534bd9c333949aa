"""The rows of a table of trades, as cells by heading. What the cells mean is left to `msb.book_files`."""

from __future__ import annotations

import itertools
import re
from typing import Any

from msb.errors import QuoteError
from msb.market.readers.numbers import TOTALS, decimal_mark, is_missing, parse_number
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.sources.sheet import HEAD_ROWS, Sheet

Entry = tuple[str, dict[str, Any]]
"""What an error calls a row, and its filled cells."""
MOST_TRADES = 20_000

_ALIASES = {
    **dict.fromkeys(("id", "trade", "trade_id"), "name"),
    **dict.fromkeys(("type", "product", "instrument"), "payoff"),
    **dict.fromkeys(("qty", "notional", "position"), "quantity"),
    **dict.fromkeys(("side", "buy_sell"), "direction"),
    **dict.fromkeys(("call_put", "put_call", "cp", "option_type"), "is_call"),
    **dict.fromkeys(("maturity", "expiry_date", "expiration"), "expiry"),
}
_DESCRIPTIONS = re.compile(
    r"(note|remark|comment)s?|description|book|portfolio|desk|trader|counterparty|trade_date|unnamed:_\d+|"
)
"""Headings of what cannot change a price."""
_SHARED = ("underlying", "ticker", "currency")
"""Nor can these, if all the trades agree."""
_LISTED = re.compile("([;/])")


def term_of(heading: Any) -> str:
    key = re.sub(r"[-\s/]+", "_", str(heading).strip().lower())
    return _ALIASES.get(key, key)


def trade_rows(source: Any) -> list[Entry]:
    """Of a file or a frame. It stops soon after `MOST_TRADES`, for the caller to refuse."""
    if hasattr(source, "to_dict") and hasattr(source, "index"):  # pandas, whose cells may hold lists
        rows = _of_frame(source)
    else:
        try:
            with open_sheet(source, None) as sheet:
                rows = _with_plain_numbers(_of_sheet(sheet), sheet.separator)
        except QuoteError as error:
            raise ValueError(f"cannot read the book: {error}") from None
    for term in _SHARED:
        found = {str(cell): place for place, cells in rows for key, cell in cells.items() if term_of(key) == term}
        if len(found) > 1:
            first, second = list(found)[:2]
            raise ValueError(f"{found[second]}: the {term} is {second}, but elsewhere {first}. Make a book for each.")
    return [(place, {key: cell for key, cell in cells.items() if _counts(key)}) for place, cells in rows]


def _counts(heading: Any) -> bool:
    return not (_DESCRIPTIONS.fullmatch(term_of(heading)) or term_of(heading) in _SHARED)


def _of_frame(frame: Any) -> list[Entry]:
    frame = frame.head(MOST_TRADES + 1)
    if frame.index.name is not None or frame.index.dtype.kind != "i":
        frame = frame.rename_axis(frame.index.name or "name").reset_index()
    blank = ("nan", "NaT", "<NA>", "None", "")
    return [
        (f"row {number}", {key: cell for key, cell in row.items() if str(cell) not in blank})
        for number, row in enumerate(frame.to_dict("records"))
    ]


def _of_sheet(sheet: Sheet) -> list[Entry]:
    """Titles may stand above the headings, and a total below the trades."""
    head = itertools.islice(sheet.rows, HEAD_ROWS)
    headings = next((cells for _, cells in head if "payoff" in map(term_of, cells)), None)
    if headings is None:
        raise ValueError('no column is headed "payoff". Add one that holds each trade\'s kind, such as vanilla.')
    rows: list[Entry] = []
    for number, cells in sheet.rows:
        if len(rows) > MOST_TRADES:
            break
        place = f"{sheet.unit} {number}"
        if any(cell.strip() for cell in cells[len(headings) :]):
            raise ValueError(f"{place} has more cells than headings; put quotes around a cell with commas")
        pairs = [(heading, cell.strip()) for heading, cell in zip(headings, cells) if cell.strip()]
        terms = [term_of(heading) for heading, _ in pairs if _counts(heading)]
        if len(set(terms)) < len(terms):
            raise ValueError(f"{place} fills two columns of the same meaning; keep one")
        if any(cell.strip() and not heading.strip() for heading, cell in zip(headings[1:], cells[1:])):
            raise ValueError(f"{place} fills a column that has no heading; name it, or remove it")
        if "payoff" in terms or pairs[0][1].lower().strip(":") not in TOTALS:
            rows.append((place, dict(pairs)))
    return rows


def _with_plain_numbers(rows: list[Entry], separator: str) -> list[Entry]:
    """Without thousands marks, brackets or decimal commas, in single cells and in lists."""
    terms = [(place, cells, key) for place, cells in rows for key in cells if _counts(key) and term_of(key) != "name"]
    parts = (part for _, cells, key in terms for part in _LISTED.split(cells[key]))
    mark = "." if separator in (",", "") else decimal_mark(parts)
    for place, cells, key in terms:
        text = cells[key]
        if text.startswith("#") or (is_missing(text) and text.lower() not in ("none", "null")):
            raise ValueError(f"{place}: {key.strip()} is {text!r}. Fill it in, or leave the cell empty.")
        readings = {"".join(_plain(part, one) for part in _LISTED.split(text)) for one in mark or ".,"}
        if len(readings) > 1 and (separator == ";" or "," in text):
            raise ValueError(f"{place}: {text!r} may have a decimal or a thousands mark. Write no thousands marks.")
        cells[key] = readings.pop() if len(readings) == 1 else text
    return rows


def _plain(text: str, mark: str) -> str:
    value = None if text.isascii() and text.isdigit() else parse_number(text, mark)
    return text if value is None or value != value else repr(value) + "%" * ("%" in text)
