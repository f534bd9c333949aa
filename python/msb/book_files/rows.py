"""The entries of a book, as cells by heading. What the cells mean is left to `trades`."""

from __future__ import annotations

import itertools
import json
import os
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from msb._base.extras import refuse_lazy_frame
from msb.errors import QuoteError
from msb.market.readers.numbers import TOTALS, is_missing
from msb.market.readers.sources.sheet import HEAD_ROWS, Sheet
from msb.pricing.cells import NO_VALUE, NumberColumn, heading_key, visible_sheets

MOST_TRADES = 20_000
_MOST_BYTES = 2**24
SIDES = {"call": True, "c": True, "put": False, "p": False}
_ALIASES = {
    **dict.fromkeys(("id", "trade", "trade_id"), "name"),
    **dict.fromkeys(("type", "product", "instrument"), "payoff"),
    **dict.fromkeys(("qty", "notional", "position"), "quantity"),
    **dict.fromkeys(("side", "buy_sell"), "direction"),
    **dict.fromkeys(("call_put", "put_call", "cp", "option_type"), "is_call"),
    **dict.fromkeys(("maturity", "expiry_date", "expiration"), "expiry"),
    **dict.fromkeys(("start_date", "effective_date", "strike_date"), "start"),
    **dict.fromkeys(("ticker", "pair", "currency_pair"), "underlying"),
    "ccy": "currency",
}
_DESCRIPTIONS = re.compile(r"(note|remark|comment)s?|description|book|portfolio|desk|trader|counterparty|unnamed:_\d+|")
"""Headings of what cannot change a price."""
_MARKET = ("underlying", "currency")
_USUAL_TERMS = {"expiry", "strike", "quantity", "times"}
"""Two of these among its headings show that a sheet holds trades."""
_LISTED = re.compile("([;/])")
_BLANK = ("nan", "NaT", "<NA>", "None", "")
"""As pandas and JSON write an empty cell."""
_XML = re.compile(rb"(\xef\xbb\xbf)?\s*<(\?xml|!|Portfolio\b|Trade\s+id\b)")

Market = dict[str, tuple[str, str]]
"""For the underlying and the currency, the heading and the cell."""


class Xml(bytes):
    """The content of a file of XML."""


class Entry(NamedTuple):
    place: str
    """What an error calls it."""
    terms: dict[str, Any]
    """Its filled cells by heading, less those that describe it."""
    filled: frozenset[str]
    blank: frozenset[str]
    """The terms whose cells are filled, and those whose cells are empty."""
    market: Market

    @property
    def is_call_or_put(self) -> bool:
        return any(term_of(key) == "payoff" and str(cell).lower() in SIDES for key, cell in self.terms.items())


def term_of(heading: Any) -> str:
    key = heading_key(heading)
    return _ALIASES.get(key, key)


def entries_of(source: Any, doubt: Callable[[str], None]) -> list[Entry]:
    """It stops soon after `MOST_TRADES`, for the caller to refuse."""
    if isinstance(source := opened(source), Xml):
        raise ValueError("XML cannot be read as a table; give a CSV file, a spreadsheet or JSON")
    if isinstance(source, list | tuple):
        return [_of_record(f"entry {k}", record) for k, record in enumerate(source[: MOST_TRADES + 1], 1)]
    if hasattr(source, "itertuples"):  # pandas, whose cells may hold lists
        return _of_frame(source)
    try:
        with visible_sheets(source) as (sheets, hidden):
            return _of_sheets(sheets, hidden, doubt)
    except QuoteError as error:
        raise ValueError(f"cannot read the book: {error}") from None


class _Pairs(list[tuple[str, Any]]):
    """A JSON object, with any key that stands twice."""


def opened(path: Any) -> Any:
    """The records of a file of JSON, or the content of one of XML. Any other file or source is left as it is."""
    refuse_lazy_frame(path)
    if not isinstance(path, str | os.PathLike):
        return path
    with open(os.path.expanduser(path), "rb") as file:
        content = file.read(_MOST_BYTES + 1)
    if len(content) > _MOST_BYTES:
        raise ValueError(f"the file is over the limit of {_MOST_BYTES // 2**20} MB for a book; split it")
    if os.fsdecode(path).lower().endswith(".xml") or _XML.match(content):
        return Xml(content)
    if not (os.fsdecode(path).lower().endswith(".json") or re.match(rb"(\xef\xbb\xbf)?\s*\[?\s*\{", content)):
        return path
    try:
        parsed = json.loads(content, object_pairs_hook=_Pairs)
    except (ValueError, RecursionError) as error:
        raise ValueError(f"the file is not JSON: {error}") from None
    return parsed if type(parsed) is list else [parsed]


def _of_record(place: str, record: Any) -> Entry:
    pairs = record.items() if isinstance(record, Mapping) else record if isinstance(record, _Pairs) else ()
    return _entry(place, [(key, None if _is_blank(cell) else cell) for key, cell in pairs])


def _is_blank(cell: Any) -> bool:
    return not isinstance(cell, int | list | tuple) and str(cell).strip() in _BLANK


def _of_frame(frame: Any) -> list[Entry]:
    frame = frame.head(MOST_TRADES + 1)
    if frame.index.name is not None or frame.index.dtype.kind != "i":
        frame = frame.rename_axis(frame.index.name or "name").reset_index()
    rows = enumerate(frame.itertuples(index=False, name=None))
    entries = [_of_record(f"row {number}", _Pairs(zip(frame.columns, row))) for number, row in rows]
    return [entry for entry in entries if entry.terms]


def _entry(place: str, pairs: Iterable[tuple[Any, Any]]) -> Entry:
    """A cell that is None is empty."""
    market: Market = {}
    terms, filled, blank = {}, set(), set()
    for heading, cell in pairs:
        if _DESCRIPTIONS.fullmatch(term := term_of(heading)):
            continue
        if cell is None:
            blank.add(term)
        elif term in _MARKET:
            market.setdefault(term, (heading_key(heading), str(cell).strip()))
        elif term in filled:
            raise ValueError(f"{place}: {term} is given twice, or fills two columns of the same meaning; keep one")
        else:
            terms[str(heading)] = cell
            filled.add(term)
    return Entry(place, terms, frozenset(filled), frozenset(blank - filled), market)


def _of_sheets(sheets: list[Sheet], hidden: list[Sheet], doubt: Callable[[str], None]) -> list[Entry]:
    entries: list[Entry] = []
    found = False
    for sheet in sheets:
        headings, has_terms = _headings(sheet)
        if headings:
            entries += _of_sheet(sheet, headings, f"sheet {sheet.tab!r}, " * (len(sheets) > 1))
            found = True
        elif has_terms and len(sheets) > 1:
            raise ValueError(f'sheet {sheet.tab!r} seems to hold trades, but no column is headed "payoff". Add one.')
    for sheet in hidden:
        if _headings(sheet)[0]:
            doubt(f"sheet {sheet.tab!r} is hidden, so its trades are left out. Show it if they count.")
    if not found:
        raise ValueError('no column is headed "payoff". Add one that holds each trade\'s kind, such as vanilla.')
    return entries


def _headings(sheet: Sheet) -> tuple[list[str], bool]:
    """They may stand below titles. If none is "payoff", there are none; and whether any row has terms even so."""
    has_terms = False
    for _, cells in itertools.islice(sheet.rows, HEAD_ROWS):
        terms = set(map(term_of, cells))
        if "payoff" in terms and terms & (_USUAL_TERMS | {"name"}):
            return cells, True
        has_terms |= len(terms & _USUAL_TERMS) > 1
    return [], has_terms


def _of_sheet(sheet: Sheet, headings: list[str], prefix: str) -> list[Entry]:
    """Totals may stand among the trades, and so may the headings again."""
    entries: list[Entry] = []
    for number, cells in sheet.rows:
        if len(entries) > MOST_TRADES:
            break
        place = f"{prefix}{sheet.unit} {number}"
        if any(cell.strip() for cell in cells[len(headings) :]):
            raise ValueError(f"{place} has more cells than headings; put quotes around a cell with commas")
        if any(cell.strip() and not heading.strip() for heading, cell in zip(headings[1:], cells[1:])):
            raise ValueError(f"{place} fills a column that has no heading; name it, or remove it")
        texts = [cell.strip() or None for cell in cells[: len(headings)]]
        entry = _entry(place, itertools.zip_longest(headings, texts))
        is_total = "payoff" not in entry.filled and next(filter(None, texts)).lower().strip(":") in TOTALS
        if not is_total and cells != headings:
            entries.append(entry)
    return _with_plain_numbers(entries, sheet.separator)


def _with_plain_numbers(entries: list[Entry], separator: str) -> list[Entry]:
    """Without thousands marks, brackets or decimal commas, in single cells and in lists."""
    cells = [(entry, key) for entry in entries for key in entry.terms if term_of(key) != "name"]
    numbers = NumberColumn((part for entry, key in cells for part in _LISTED.split(entry.terms[key])), separator)
    for entry, key in cells:
        text = entry.terms[key]
        if text == NO_VALUE:
            raise ValueError(f"{entry.place}: {key} is a formula with no saved value. Open the workbook and save it.")
        if text.startswith("#") or (is_missing(text) and text.lower() not in ("none", "null")):
            raise ValueError(f"{entry.place}: {key.strip()} is {text!r}. Fill it in, or leave the cell empty.")
        try:
            entry.terms[key] = "".join(_plain(part, numbers) for part in _LISTED.split(text))
        except ValueError as error:
            raise ValueError(f"{entry.place}: {error}") from None
    return entries


def _plain(text: str, numbers: NumberColumn) -> str:
    value = None if text.isascii() and text.isdigit() else numbers.read(text)
    return text if value is None or value != value else repr(value) + "%" * ("%" in text or "\uff05" in text)
