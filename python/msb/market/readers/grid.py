"""Grids of implied vols: expiries down one edge, and strikes or moneyness along the other."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from msb.errors import QuoteError
from msb.market.raw.dates import any_moment, parse_tenor
from msb.market.readers.columns import STRIKES, TERMS, meaning_of
from msb.market.readers.numbers import TOTALS, any_number, decimal_mark, is_missing, parse_number
from msb.market.readers.sources.sheet import Row

_DELTA = re.compile(r"\d+\s*(d|delta|\u0394)\s*(c|p|call|put)|\d+\s*d?\s*(rr|bf)", re.IGNORECASE)


def find_grid(rows: Sequence[Row]) -> bool:
    """Whether the first of `rows` labels the columns of a grid whose first lines are the others."""
    cells = rows[0][1]
    if sum(bool(_DELTA.fullmatch(cell.strip())) for cell in cells) > 1:
        raise QuoteError("these vols are by delta, but make no smile. Add columns such as ATM, 25D RR and 25D BF.")
    labels = _labels(cells)
    if len(labels) < 2 or len(rows) < 2 or not labels[0]:
        return False
    margin = [cell for cell in cells[: labels[0]] if cell.strip()]
    unexplained = [cell for i, cell in enumerate(cells) if i > labels[0] and i not in labels and cell.strip()]
    if not all(map(meaning_of, unexplained)) or any(any_number(cell) is not None for cell in margin):
        return False
    numbers = [value for i in labels if (value := parse_number(cells[i], decimal_mark(cells) or ".")) is not None]
    if numbers not in (sorted(numbers), sorted(numbers, reverse=True)):
        return False
    below = rows[1][1]
    vols = [below[i] for i in labels if i < len(below) and not is_missing(below[i])]
    return bool(vols) and all(any_number(vol) is not None for vol in vols) and any(map(_is_label, below[: labels[0]]))


def unpivot(header: Row, rows: Iterator[Row], limit: int) -> tuple[list[int], dict[str, Sequence[str]], dict[str, str]]:
    """The lines, columns by meaning, and headings of the long table that holds the same vols.

    "level" is a strike or a moneyness, where the grid does not say which.
    """
    names, labels = header[1], _labels(header[1])
    body: list[Row] = []
    for number, cells in rows:
        summary = cells == names or cells[0].strip(" :").lower() in TOTALS
        if not summary and any(any_number(cells[i]) is not None for i in labels if i < len(cells)):
            body.append((number, cells + [""] * (len(names) - len(cells))))
        if any(map(str.strip, cells[len(names) :])):
            raise QuoteError(f"line {number} has more cells than the grid has headings. Remove the extra ones.")
        if len(body) * len(labels) > limit:
            raise QuoteError(f"the grid has more than the limit of {limit:,} vols. Thin it.")
    if not body:
        raise QuoteError("there are no vols under the grid's headings. Check that the export finished.")
    margins = {i: found[0] for i, name in enumerate(names) if i not in labels and (found := meaning_of(name))}
    edge = next((i for i, meaning in margins.items() if meaning in (*TERMS, *STRIKES)), None)
    if edge is None:
        candidates = [i for i in range(labels[0]) if _is_label(body[0][1][i])]
        edge = max(candidates, key=lambda i: (_is_term(body[0][1][i]), i not in margins, i), default=0)
    for i in range(edge + 1, len(names)):
        if i not in labels and i not in margins and any(any_number(cells[i]) is not None for _, cells in body):
            raise QuoteError(
                f"the grid's heading {names[i].strip()[:60]!r} is neither a strike nor an expiry. Correct it."
            )
    corner = [found[0] for part in re.split(r"[/\\|]| by | x ", names[edge]) if (found := meaning_of(part))]
    across, down = [names[i] for i in labels], [cells[edge] for _, cells in body]
    expiries_down = _expiries_run_down(across, down, corner)
    term = next((meaning for meaning in corner if meaning in TERMS), "expiry")
    level = next((meaning for meaning in corner if meaning in STRIKES), "level")

    entries = [(number, cells, i) for number, cells in body for i in labels if not is_missing(cells[i])]
    columns: dict[str, Sequence[str]] = {
        m: [cells[i] for _, cells, _ in entries] for i, m in margins.items() if i != edge
    }
    headings = {meaning: names[i] for i, meaning in margins.items()} | {term: "expiry", level: "strike", "vol": "vol"}
    columns[term if expiries_down else level] = [cells[edge] for _, cells, _ in entries]
    columns[level if expiries_down else term] = [names[i] for _, _, i in entries]
    columns[level] = ["100%" if cell.strip().upper() == "ATM" else cell for cell in columns[level]]
    columns["vol"] = [cells[i] for _, cells, i in entries]
    return [number for number, _, _ in entries], columns, headings


def _is_term(cell: str) -> bool:
    """A tenor or a date; a plain number might as well be a strike."""
    number = any_number(cell)
    return (number is None or number > 1e7) and bool(parse_tenor(cell) or any_moment(cell))


def _is_label(cell: str) -> bool:
    return any_number(cell) is not None or _is_term(cell) or cell.strip().upper() == "ATM"


def _labels(cells: Sequence[str]) -> list[int]:
    return [i for i, cell in enumerate(cells) if _is_label(cell)]


def _expiries_run_down(across: list[str], down: list[str], corner: list[str]) -> bool:
    if _is_term(down[0]) != _is_term(across[0]):
        return _is_term(down[0])
    if len(corner) == 1 and corner[0] in (*TERMS, *STRIKES):
        return corner[0] in TERMS
    if ("%" in down[0]) != ("%" in across[0]):
        return "%" in across[0]
    # Expiries span a wider ratio than strikes do.
    ratios = [
        max(v) / min(v) for edge in (down, across) if len(v := [x for x in map(any_number, edge) if x and x > 0]) > 1
    ]
    if len(ratios) == 2 and max(ratios) > 1.5 * min(ratios):
        return ratios[0] > ratios[1]
    raise QuoteError(
        "it is not clear which edge of the grid holds the expiries. Head its first column Expiry or Strike."
    )
