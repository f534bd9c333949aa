"""Rows that hold no standard option: futures, the underlying itself, adjusted contracts, values marked as missing."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Iterable

import numpy as np

from msb.market.raw.series import Log
from msb.market.readers.columns import STRIKES, TERMS, VALUES
from msb.market.readers.numbers import any_number, is_missing, missing_codes
from msb.market.readers.symbols import family
from msb.market.readers.table import Table
from msb.market.smile import Note

_OTHER_TYPES = re.compile(
    r"xx|f|fut|futures?|perp\w*|swap|spot|index|idx|stock|stk|eq|equity|u|underlying", re.IGNORECASE
)
_FUTURE = re.compile(r"([A-Z]+)(?:[-_/]?USD[TC]?)?(?:-(?:FS|PERP|PERPETUAL|SWAP|\d\d?[A-Z]{3}\d\d|\d{6})(?:_\w+)?)+")


def without(table: Table, rows: Iterable[int], reason: str, kind: str, log: Log) -> Table:
    """The table less these rows, each with a note."""
    dropped = set(rows)
    lines = sorted({table.lines[i] for i in dropped})
    log.notes += [Note(line, None, None, f"set aside: {reason}", kind) for line in lines]
    return table.take([i for i in range(len(table.lines)) if i not in dropped]) if dropped else table


def options_only(table: Table, log: Log) -> tuple[Table, float | None]:
    """The table's options, and the price that a row for the underlying itself gives, if there is one."""
    rows = _not_options(table)
    if len(rows) == len(table.lines):
        return table, None
    dated = [table.cells[meaning] for meaning in TERMS if meaning in table]
    symbols = table.cells.get("symbol", [""] * len(table.lines))
    own = [i for i in rows if all(is_missing(column[i]) for column in dated) and not _FUTURE.fullmatch(symbols[i])]
    spot = _price(table.take(own)) if len(own) == 1 else None
    if spot:
        log.assume(f"{table.sheet.unit} {table.lines[own[0]]} is the underlying's own, and gives the spot {spot:g}")
    return without(table, rows, "this is a future or the underlying, not an option", "unquoted", log), spot


def standard_only(table: Table, log: Log) -> Table:
    """Less the contracts that the table flags as adjusted, unless there are no others."""
    rows = [i for i, cell in enumerate(table.cells.get("adjusted", ())) if cell.strip().lower() in ("1", "1.0", "true")]
    reason = "this contract is flagged as adjusted, so it delivers something else"
    return without(table, rows if len(rows) < len(table.lines) else (), reason, "duplicate", log)


def without_codes(table: Table, log: Log) -> Table:
    """Less the quotes whose strike or only value is a vendor's code for a missing one. Elsewhere it is a blank."""
    values = [meaning for meaning in VALUES if meaning in table]
    for meaning in (*STRIKES, *values, "forward"):
        column = table.cells.get(meaning, ())
        codes = missing_codes(column)
        if not codes:
            continue
        log.assume(f"{min(codes).strip()} under {table.headings[meaning].strip()} is read as a missing value")
        rows = [i for i, text in enumerate(column) if text in codes]
        is_needed = meaning in STRIKES or values == [meaning]
        if is_needed and len(rows) < len(column):
            table = without(table, rows, f"its {meaning} is marked as missing", "unquoted", log)
        elif not is_needed and len(rows) == len(column) and meaning not in ("bid", "ask"):
            table = dataclasses.replace(table, cells={m: cells for m, cells in table.cells.items() if m != meaning})
    return table


def _not_options(table: Table) -> list[int]:
    if "symbol" in table:
        symbols, (named, contracts) = table.cells["symbol"], table.symbols
        name = family(contracts.series.levels[0].root) if contracts else None
        rows = [i for i in np.flatnonzero(~named).tolist() if _names_no_option(symbols[i], name)]
        if rows or "strike" not in table:
            return rows
    if "type" not in table or "strike" not in table:
        return []
    others = {text for text in set(table.cells["type"]) if is_missing(text) or _OTHER_TYPES.fullmatch(text.strip())}
    if not others:
        return []
    pairs = enumerate(zip(table.cells["type"], table.cells["strike"]))
    return [i for i, (side, strike) in pairs if side in others and (is_missing(strike) or any_number(strike) == 0)]


def _names_no_option(symbol: str, underlying: str | None) -> bool:
    """Whether it is that of a future or of the underlying. One that ends as an option's does is taken for misspelt."""
    text = symbol.strip()
    if text.endswith(("-C", "-P")) or (text[-1:].isdigit() and "-" not in text):
        return False
    return bool(_FUTURE.fullmatch(text)) or family(symbol) == underlying


def _price(row: Table) -> float | None:
    bid, ask, price, last = (float(row.numbers(meaning)[0]) for meaning in VALUES[:4])
    return next((value for value in ((bid + ask) / 2 if bid > 0 else 0, price, last) if value > 0), None)
