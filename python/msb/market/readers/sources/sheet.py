"""What every source is turned into, and the limits on their size."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from msb.errors import QuoteError

MAX_BYTES = 32 * 2**30
"""Of text or Parquet, after decompression. Decades of daily SPX chains take a few GB."""
MAX_WHOLE_BYTES = 2**30
"""Of what has to be held whole: a workbook after decompression, or an open file."""
MAX_JSON_BYTES = 2**28
"""Parsed, JSON takes ten times its size. A full SPX chain is about 15 MB."""
HEAD_ROWS = 200
"""The header must be among this many first rows, not counting blank ones."""
MAX_BLANK_ROWS = 2_000_000

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Sheet:
    """`rows` yields (number, cells), blank rows left out, once. `others` are a workbook's further sheets."""

    rows: Iterator[Row]
    name: str = ""
    unit: str = "line"
    separator: str = ""
    tab: str = ""
    others: tuple[Sheet, ...] = ()

    def check_width(self, number: int, cells: list[str], width: int) -> None:
        if any(map(str.strip, cells[width:])):
            raise QuoteError(
                f"{self.unit} {number} has {len(cells)} cells under {width} headings. "
                f"Put quotation marks around any cell that holds a {self.separator!r}."
            )


def check_size(size: int, limit: int) -> None:
    if size > limit:
        raise QuoteError(f"the file holds more than the limit of {limit / 2**30:g} GB. Split it by quote date.")


def read_whole(stream: Any, limit: int) -> Any:
    content = stream.read(limit + 1)
    check_size(len(content), limit)
    return content


def filled(rows: Iterator[Row]) -> Iterator[Row]:
    blanks = 0
    for row in rows:
        cells = row[1]
        if (cells and cells[0].strip()) or any(map(str.strip, cells)):  # the first cell seldom leaves it open
            yield row
        elif (blanks := blanks + 1) > MAX_BLANK_ROWS:
            raise QuoteError(f"there are more than {MAX_BLANK_ROWS:,} blank rows. Remove them.")


def cell_text(value: Any) -> str:
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(float(value))
    text = "" if value is None else str(value)
    return "" if text in ("NaT", "<NA>") else text
