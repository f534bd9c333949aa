"""Text whose cells are cut by commas, semicolons, tabs, bars or spaces."""

from __future__ import annotations

import csv
import io
import itertools
import re
from collections import Counter
from collections.abc import Iterator

from msb.errors import QuoteError
from msb.market.readers.sources import sheet
from msb.market.readers.sources.sheet import HEAD_ROWS, Row, Sheet, check_size, filled

MAX_LINE = 100_000
_SEPARATORS = "\t;|,"


def delimited_sheet(text: io.TextIOWrapper, name: str) -> Sheet:
    lines = _lines(text)
    head = list(itertools.islice(lines, 2 * HEAD_ROWS))
    declared = re.fullmatch(r'"?sep=(.)"?\n', head[0], re.IGNORECASE) if head else None
    if declared:
        head[0] = "\n"
    separator = declared[1] if declared else _separator([line for line in head if line.strip()])
    lines = itertools.chain(head, lines)
    if separator == " ":
        lines = (line.strip() for line in lines)
    return Sheet(filled(_split(lines, separator)), name, separator=separator)


def _lines(text: io.TextIOWrapper) -> Iterator[str]:
    size = 0
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE), ""), 1):
        size += len(line)
        if "\0" in line:
            raise QuoteError(f"line {number} is not text. Save the quotes as CSV, xlsx, JSON or Parquet.")
        if len(line) == MAX_LINE:
            raise QuoteError(f"line {number} is longer than the limit of {MAX_LINE:,} characters. Is this a CSV file?")
        check_size(size, sheet.MAX_BYTES)
        if not line.isascii():
            line = repaired(line)
        yield line.rstrip("\x1a")


def repaired(text: str) -> str:
    """Text that was not UTF-8 is taken as Windows-1252: digits are the same in every code page."""
    try:
        text.encode()
    except UnicodeEncodeError:
        text = text.encode(errors="surrogateescape").decode("cp1252", errors="replace")
    return text.replace("\ufeff", "")


def _separator(lines: list[str]) -> str:
    """The one that cuts the most lines into the same number of cells; commas last, as they may be decimal."""

    def agreeing(separator: str) -> int:
        widths = Counter(len(next(csv.reader([line], delimiter=separator, skipinitialspace=True))) for line in lines)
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


def _split(lines: Iterator[str], separator: str) -> Iterator[Row]:
    reader, number = csv.reader(lines, delimiter=separator, skipinitialspace=True), 0
    try:
        for cells in reader:
            if reader.line_num > number + 20:
                raise csv.Error("a cell runs over many lines")
            yield number + 1, cells
            number = reader.line_num
    except csv.Error as error:
        raise QuoteError(f'line {number + 1} cannot be split into cells ({error}). Close its " mark.') from None
