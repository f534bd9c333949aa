"""Finds the row of headings, and lines it up with the rows under it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple, NoReturn

from msb.errors import QuoteError
from msb.market.raw.settings import column_option, listing
from msb.market.readers.columns import STRIKES, TERMS, VALUES, Header, read_header, simplify, unsided, user_columns
from msb.market.readers.grid import find_grid
from msb.market.readers.numbers import any_number
from msb.market.readers.sources.sheet import HEAD_ROWS, Row
from msb.market.readers.symbols import SIDES, parse_symbol


class Headings(NamedTuple):
    position: int
    """Among the first rows."""
    names: list[str]
    header: Header
    """Empty for a grid of vols."""
    named: frozenset[str] = frozenset()
    """The meanings whose columns the user named."""


def require_rows(head: list[Row]) -> None:
    if not head:
        raise QuoteError("there are no rows. Check that the download or export finished.")


def find_header(head: list[Row], columns: Mapping[str, str] | None, wanted: str) -> Headings:
    """A row that lacks a heading may take it from the row above, as where one "Strike" spans both."""
    require_rows(head)
    overrides = user_columns(columns, {simplify(cell) for _, cells in head for cell in cells}) if columns else {}
    needs = [{"rate"}, set(TERMS)] if wanted == "rate" else [set(VALUES), {*STRIKES, "symbol"}]
    best = Headings(0, head[0][1], {})
    for position, (_, cells) in enumerate(head):
        above = head[position - 1][1] if position and _is_text(head[position - 1][1]) else []
        below = head[position + 1][1] if position + 1 < len(head) else []
        completed = [cell if cell.strip() or i >= len(above) else above[i] for i, cell in enumerate(cells)]
        for names in (cells, completed) if completed != cells else (cells,):
            found = Headings(position, names, read_header(names, overrides), frozenset(overrides))
            meanings = set(map(unsided, found.header))
            if meanings & set(VALUES) and any(map(parse_symbol, below)):  # symbols are known under any heading
                meanings.add("symbol")
            if all(need & meanings for need in needs) and _is_text(names):
                return found
            best = max(best, found, key=lambda headings: len(headings.header) * _is_text(headings.names))
        if wanted == "quotes" and find_grid(head[position : position + 3]):
            return Headings(position, cells, {})
    _refuse(best, wanted)


def lined_up(headings: Headings, sample: list[list[str]]) -> Headings:
    """Moved a cell to the right, where the rows begin with a cell that has no heading and their content agrees.

    R writes such files, and so do some exchanges.
    """
    names = headings.names
    if not any(len(row) == len(names) + 1 or not row[0].strip() for row in sample):
        return headings
    rows = [row for row in sample if sum(any_number(cell) is not None for cell in row[:12]) > 1]
    overhang = bool(rows) and _last_filled(names) + 1 == max(map(_last_filled, rows))
    longer = overhang and all(len(row) == len(names) + 1 for row in rows)
    if not (longer or (rows and names[0].strip() and not any(row[0].strip() for row in rows))):
        return headings
    moved = {meaning: [i + 1 for i in positions] for meaning, positions in headings.header.items()}
    gain = _sense(moved, rows) - _sense(headings.header, rows)
    if gain < (0 if overhang else len(rows) / 2):
        return headings
    return headings._replace(names=["", *names], header=moved)


def _sense(header: Header, rows: list[list[str]]) -> int:
    """How many cells are what their headings promise."""

    def cells(meaning: str) -> list[str]:
        return [row[i] if i < len(row) else "" for i in header.get(meaning, ()) for row in rows]

    numeric = sum(any_number(cell) is not None for meaning in (*STRIKES, "forward") for cell in cells(meaning))
    spreads = zip(map(any_number, cells("bid")), map(any_number, cells("ask")))
    ordered = sum(bid is not None and ask is not None and bid <= ask <= 2 * bid + 1 for bid, ask in spreads)
    return numeric + ordered + sum(cell.strip().lower() in SIDES for cell in cells("type"))


def _last_filled(cells: list[str]) -> int:
    return max((i for i, cell in enumerate(cells) if cell.strip()), default=-1)


def _is_text(cells: list[str]) -> bool:
    return 3 * sum(any_number(cell) is not None for cell in cells) <= len(cells)


def _refuse(best: Headings, wanted: str) -> NoReturn:
    meanings, names = set(map(unsided, best.header)), listing(repr(c.strip()) for c in best.names if c.strip())
    if wanted == "rate":
        raise QuoteError(f"a column of rates and one of days, years or dates are needed; the headings are {names}.")
    if "rate" in meanings and meanings & set(TERMS) and meanings <= {"rate", "quote_date", *TERMS}:
        raise QuoteError(f"these are interest rates ({names}), not option quotes. Give the file as rate= (--rate).")
    missing, meaning = ("prices or vols", "price") if meanings & {*STRIKES, "symbol"} else ("strikes", "strike")
    taken = {i for positions in best.header.values() for i in positions}
    names = listing((repr(c.strip()) for i, c in enumerate(best.names) if c.strip() and i not in taken), 40) or names
    lead = "" if len(meanings) > 1 else "the layout is unknown: "
    raise QuoteError(
        f"{lead}no column of {missing} was recognised among {names}. Name it, as in {column_option(meaning)}, "
        f"or save the quotes as a table with a row of headings within its first {HEAD_ROWS} rows."
    )
