"""Text whose cells are cut by commas, semicolons, tabs, bars or spaces."""

from __future__ import annotations

import csv
import functools
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from msb.errors import QuoteError
from msb.market.readers.sources import sheet
from msb.market.readers.sources.sheet import HEAD_ROWS, Row, Sheet, check_size, filled

MAX_LINE = 100_000
_SEPARATORS = "\t;|,"
_BATCH = 128
"""Lines that are checked and split together: enough to spread the cost of a call, few enough to stay in cache."""
_MOST_LINES = 20
"""Of one row. A longer one comes of a quotation mark that was never closed."""


def delimited_sheet(text: io.TextIOWrapper, name: str) -> Sheet:
    lines: Iterator[str] = itertools.chain.from_iterable(_batches(text))
    head = list(itertools.islice(lines, 2 * HEAD_ROWS))
    declared = re.fullmatch(r'"?sep=(.)"?\n', head[0], re.IGNORECASE) if head else None
    if declared:
        head[0] = "\n"
    separator = declared[1] if declared else _separator([line for line in head if line.strip()])
    lines = itertools.chain(head, lines)
    if separator == " ":
        lines = (line.strip() for line in lines)
    return Sheet(filled(itertools.chain.from_iterable(_split(lines, separator))), name, separator=separator)


def _batches(text: io.TextIOWrapper) -> Iterator[list[str]]:
    """The lines, checked and repaired."""
    lines = iter(functools.partial(text.readline, MAX_LINE), "")
    number, size = 1, 0
    while batch := list(itertools.islice(lines, _BATCH)):
        whole = "".join(batch)
        if "\0" in whole or len(whole) >= MAX_LINE:
            _check_lines(batch, number)
        number += len(batch)
        size += len(whole)
        check_size(size, sheet.MAX_BYTES)
        if not whole.isascii():
            batch = [repaired(line) for line in batch]
        batch[-1] = batch[-1].rstrip("\x1a")  # DOS's mark for the end of a file
        yield batch


def _check_lines(lines: list[str], first: int) -> None:
    for number, line in enumerate(lines, first):
        if "\0" in line:
            raise QuoteError(f"line {number} is not text. Save the quotes as CSV, xlsx, JSON or Parquet.")
        if len(line) == MAX_LINE:
            raise QuoteError(f"line {number} is longer than the limit of {MAX_LINE:,} characters. Is this a CSV file?")


def repaired(text: str) -> str:
    """Text that was not UTF-8 is taken as Windows-1252: digits are the same in every code page."""
    try:
        text.encode()
    except UnicodeEncodeError:
        text = text.encode(errors="surrogateescape").decode("cp1252", errors="replace")
    return text.replace("\ufeff", "")


def _separator(lines: list[str]) -> str:
    """The one that cuts the most lines into the same number of cells; commas last, as they may be decimal."""

    @functools.cache
    def agreeing(separator: str) -> int:
        widths = Counter(_width(line, separator) for line in lines)
        most = max(widths, key=lambda width: (widths[width] * (width > 1), width), default=1)
        return sum(n for width, n in widths.items() if width > 1 and (separator != "," or width == most))

    def widest(separator: str) -> int:
        return sorted(line.count(separator) for line in lines)[len(lines) // 2] if lines else 0

    # Bars inside a symbol, as in SPY|20210115|25.00C, cut every row evenly too, but not the headings.
    bars_in_cells = (
        bool(lines) and widest("|") < max(map(widest, "\t;,")) and not all("|" in line for line in lines[:9])
    )
    best = max(_SEPARATORS.replace("|", "") if bars_in_cells else _SEPARATORS, key=agreeing)
    return " " if agreeing(best) < len(lines) / 4 and agreeing(" ") > len(lines) / 2 else best


def _width(line: str, separator: str) -> int:
    if separator not in line or (separator != " " and '"' not in line):
        return line.count(separator) + 1
    return len(next(csv.reader([line], delimiter=separator, skipinitialspace=True)))


def _split(lines: Iterator[str], separator: str) -> Iterator[Iterable[Row]]:
    """The rows, in batches. Lines without quotation marks or padding need only be cut at each separator."""
    number = 1
    while batch := list(itertools.islice(lines, _BATCH)):
        whole = separator + separator.join(batch)
        if '"' in whole or f"{separator} " in whole:
            reader = csv.reader(itertools.chain(batch, lines), delimiter=separator, skipinitialspace=True)
            yield _parsed(reader, number, len(batch))
            number += reader.line_num
        else:
            yield enumerate([line.rstrip("\n").split(separator) for line in batch], number)
            number += len(batch)


def _parsed(reader: Any, first: int, count: int) -> Iterator[Row]:
    """The rows that begin in a CSV reader's first `count` lines, of which the first has the number `first`."""
    try:
        while (done := reader.line_num) < count:
            cells = next(reader)
            if reader.line_num > done + _MOST_LINES:
                raise csv.Error("a cell runs over many lines")
            yield first + done, cells
    except csv.Error as error:
        raise QuoteError(f'line {first + done} cannot be split into cells ({error}). Close its " mark.') from None
