"""JSON, JSON Lines, and Python's own lists and mappings, which may hold frames."""

from __future__ import annotations

import io
import json
import re
from collections.abc import Iterator, Mapping
from os import PathLike
from typing import Any

from msb.errors import QuoteError
from msb.market.readers.columns import meaning_of
from msb.market.readers.sources import sheet
from msb.market.readers.sources.delimited import repaired
from msb.market.readers.sources.frames import frame_rows, is_frame
from msb.market.readers.sources.records import Node, find_records
from msb.market.readers.sources.sheet import Row, Sheet, cell_text, filled, read_whole
from msb.market.readers.symbols import parse_symbol

MAX_DEPTH = 32
"""The deepest chain of an API that we know has six levels."""
MAX_FIELDS = 1000
_SPACE = re.compile(r"[\s\x1a\x1e]*")
_TOO_DEEP = f"the data is nested more deeply than the limit of {MAX_DEPTH} levels. Give the list of options alone."


def json_sheet(text: io.TextIOWrapper, name: str) -> Sheet:
    """One JSON value, or several in a row. Numbers stay as they are written."""
    content = read_whole(text, sheet.MAX_JSON_BYTES)
    content = content if content.isascii() else repaired(content)
    decoder = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=str, object_pairs_hook=_distinct)
    values, end = [], 0
    try:
        while (start := _SPACE.match(content, end).end()) < len(content):  # type: ignore[union-attr]
            value, end = decoder.raw_decode(content, start)
            values.append(value)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise QuoteError(f"{place} is not valid JSON ({error.msg}). Correct it, or download the file again.") from None
    except RecursionError:
        raise QuoteError(_TOO_DEEP) from None
    return nested_sheet(values[0] if len(values) == 1 else values, name)


def nested_sheet(source: Any, name: str = "") -> Sheet:
    if isinstance(source, Mapping) and source.keys() >= {"smiles", "spot", "notes"}:
        raise QuoteError("this is the output of Surface.to_dict. Restore it with Surface.from_dict.")
    if isinstance(source, list | tuple) and source and all(isinstance(item, str | PathLike) for item in source):
        raise QuoteError("this is a list of names or paths. Give one file, or read each into a frame and give those.")
    node = _plain(source, 0)
    if isinstance(node, list) and node and all(map(_is_row, node)):
        return Sheet(filled(enumerate(node, 1)), name, "row")
    return Sheet(_rows(find_records(node)), name, "record")


def _distinct(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs) and (key := next((key for key, value in pairs if found[key] != value), None)):
        raise QuoteError(f"an object of this JSON has two values for {key[:60]!r}. Keep one of them.")
    return found


def _plain(value: Any, depth: int) -> Node:
    """Nothing but text, lists and dicts. Frames, and objects that hold columns, become lists of records."""
    if isinstance(value, str):
        return value
    if depth > MAX_DEPTH:
        raise QuoteError(_TOO_DEEP)
    if hasattr(value, "_asdict"):  # as yfinance's result
        value = value._asdict()
    if isinstance(value, Mapping):
        return _unfolded({cell_text(key): _plain(item, depth + 1) for key, item in value.items()})
    if is_frame(value):
        (_, names), *rows = frame_rows(value)
        return [dict(zip(names, cells)) for _, cells in rows]
    if hasattr(value, "tolist") and getattr(value, "shape", None):
        value = value.tolist()
    if not isinstance(value, list | tuple):
        return cell_text(value)
    items = [_plain(item, depth + 1) for item in value]
    return _calls_and_puts(items) if len(value) == 2 and all(map(is_frame, value)) else items


def _unfolded(node: dict[str, Node]) -> Node:
    """With columns of values, or rows under one list of headings, turned into records."""
    if "raw" in node and node.keys() <= {"raw", "fmt", "longFmt"}:  # Yahoo's number, with its printed forms
        return node["raw"]
    if all(isinstance(item, str) for item in node.values()):
        return node
    names: Any = next((node[key] for key in ("columns", "fields", "column_names") if _is_row(node.get(key))), [])
    for key, rows in node.items():
        if names and isinstance(rows, list) and rows and all(_is_row(row) and len(row) == len(names) for row in rows):
            return node | {key: [dict(zip(names, row)) for row in rows]}
    columns: dict[str, dict[Any, Any]] = {}
    for key, item in node.items():
        if isinstance(item, list) and _is_row(item):
            columns[key] = dict(enumerate(item))
        elif isinstance(item, dict) and _is_row(list(item.values())) and all(map(_is_index, item)):
            columns[key] = item
    known = {key: len(column) for key, column in columns.items() if meaning_of(key)}
    lengths = [len(column) for column in columns.values()]
    if len(columns) < 2 or (len(known) < 2 and len(set(lengths)) > 1):
        return node
    if len(set(known.values())) > 1:
        if len(known) < 3:  # as a list of the expiries beside one of the strikes
            return node
        sizes = ", ".join(f"{key} {size}" for key, size in known.items())
        raise QuoteError(f"the columns differ in length ({sizes}). Give one entry for each quote.")
    size = max(known.values(), default=lengths[0])
    columns = {key: column for key, column in columns.items() if len(column) == size}
    places = next(iter(columns.values()))
    records: list[Any] = [{key: column.get(place, "") for key, column in columns.items()} for place in places]
    if not str(next(iter(places))).isdigit():
        records = [{"symbol": place} | record for place, record in zip(places, records)]
    return {key: item for key, item in node.items() if key not in columns} | {"": records}


def _is_index(key: str) -> bool:
    return key.isdigit() or parse_symbol(key) is not None


def _is_row(node: Any) -> bool:
    return isinstance(node, list) and bool(node) and all(isinstance(cell, str) for cell in node)


def _calls_and_puts(frames: Any) -> Node:
    """Two frames are the calls and the puts, unless their columns say which they hold."""
    meanings = {
        found[0] for records in frames for name in (records[0] if records else ()) if (found := meaning_of(name))
    }
    has_sides = "type" in meanings or any(meaning.startswith(("call_", "put_")) for meaning in meanings)
    return list(frames) if has_sides else {"calls": frames[0], "puts": frames[1]}


def _rows(records: list[dict[str, str]]) -> Iterator[Row]:
    names = list({name: None for record in records for name, value in record.items() if value})
    if len(names) > MAX_FIELDS:
        raise QuoteError(f"the records have more than the limit of {MAX_FIELDS:,} fields. Give the options alone.")
    yield 0, names
    yield from filled((number, [record.get(name, "") for name in names]) for number, record in enumerate(records, 1))
