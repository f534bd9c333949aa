"""Numbers as people and spreadsheets write them."""

from __future__ import annotations

import functools
import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.market.facts import MISSING_CODES
from msb.market.readers.packed import CELL_END, picked, whole_text

MISSING = frozenset(["", "-", "--", ".", "\u2013", "\u2014", "na", "n/a", "n.a.", "nan", "null", "none", "#n/a", "\\n"])
MISSING |= {"<empty>"}

LARGEST = 1e20
"""Anything larger is a program's mark for a missing value, not a number."""
TOTALS = frozenset(["total", "totals", "tot", "grand total", "sum"])

_DECORATION = str.maketrans("\u2212\u2013", "--", " \t\xa0\u2009\u202f\u200b'\u2019\"=%$\u20ac\xa3\xa5\u20b9")
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?", re.IGNORECASE)
_SIMPLE = re.compile(r"-?[0-9]{1,15}(\.[0-9]+)?")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(\{mark}\d{{2,3}})*\{mark}\d{{3}}") for mark in ".,"}
_SPREADSHEET_ERROR = re.compile(r"#((?i:N/A)|[A-Z/0]+[!?]|#{3,}$)")
_OTHER = {".": ",", ",": "."}


class BadCellError(ValueError):
    """Cell `index` of a column cannot be read. The caller knows its line and heading."""

    def __init__(self, index: int, reason: str) -> None:
        super().__init__(reason)
        self.index = index


def is_missing(text: str) -> bool:
    text = text.strip().lower()
    return text in MISSING or text.startswith("#n/a")


@functools.lru_cache(maxsize=1024)  # first cells are mostly dates or names, which repeat
def opens_remark(cell: str) -> bool:
    """Whether a row that begins with this cell is a total or a comment. A spreadsheet's error, as #REF!, is neither."""
    return (cell[:1] == "#" and not _SPREADSHEET_ERROR.match(cell)) or cell.strip(" :").lower() in TOTALS


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that most cells prove, or None if none does: 1,234 and 1.234 prove nothing."""
    votes = {".": 0, ",": 0}
    for cell in cells:
        if "." in cell or "," in cell:
            text = cell.translate(_DECORATION).strip("()")
            last = text[max(text.rfind("."), text.rfind(","))]
            if not _PLAIN.fullmatch(text.replace(",", "").replace(".", "")):
                continue
            if text.count(last) > 1:
                votes[_OTHER[last]] += bool(_GROUPED[last].fullmatch(text))
            elif not _GROUPED[last].fullmatch(text):
                votes[last] += 1
            if max(votes.values()) >= 50:
                break
    return max(votes, key=votes.__getitem__) if any(votes.values()) else None


def parse_number(cell: str, mark: str) -> float | None:
    """The value of a cell whose decimal mark is `mark`: NaN if it is empty, None if it is not a number."""
    text = unicodedata.normalize("NFKC", cell).translate(_DECORATION)
    if is_missing(cell) or is_missing(text):
        return math.nan
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]
    whole, point, fraction = text.partition(mark)
    if _GROUPED[_OTHER[mark]].fullmatch(whole):
        whole = whole.replace(_OTHER[mark], "")
    elif _OTHER[mark] in whole:
        return None
    text = whole + (point and ".") + fraction
    return float(text) if _PLAIN.fullmatch(text) and abs(float(text)) <= LARGEST else None


def any_number(cell: str) -> float | None:
    """The value of a cell with no column to judge it by; None if it is empty or not a number."""
    value = float(cell) if _SIMPLE.fullmatch(cell) else parse_number(cell, decimal_mark([cell]) or ".")
    return None if value is None or math.isnan(value) else value


def missing_codes(cells: Sequence[str]) -> set[str]:
    """The cells that hold one of `MISSING_CODES`."""
    whole = whole_text(cells)
    if whole.isascii() and "-" not in whole and "(" not in whole:  # every code is negative
        return set()
    return {cell for cell in set(cells) if "99" in cell and any_number(cell) in MISSING_CODES}


def parse_numbers(cells: Sequence[str], mark: str) -> Array:
    """A column of numbers, NaN where a cell is empty. Raises `BadCellError` for anything else."""
    plain = _plain_numbers(cells) if mark == "." else None
    if plain is not None:
        return plain
    values = {cell: parse_number(cell, mark) for cell in dict.fromkeys(cells)}
    for cell, value in values.items():
        if value is None:
            swapped = parse_number(cell, _OTHER[mark]) is not None
            reason = f"does not use the decimal mark {mark!r} of the other cells" if swapped else "is not a number"
            raise BadCellError(cells.index(cell), f"{reason}. Correct it")
    return np.array([values[cell] for cell in cells], dtype=float)


def _plain_numbers(cells: Sequence[str]) -> Array | None:
    """None unless each cell is empty, or a number as Python writes one."""
    text = whole_text(cells)
    if not cells or "_" in text or not text.isascii():
        return None
    values = _core.short_decimals(text, CELL_END)
    if (others := np.flatnonzero(np.isnan(values))).size:
        try:
            values[others] = [float(cell or "nan") for cell in picked(cells, others.tolist())]
        except ValueError:
            return None
    return None if np.any(np.abs(values) > LARGEST) else values
