"""A file, workbook or frame as numbered rows of text. Nothing here knows what the cells mean."""

from __future__ import annotations

import codecs
import contextlib
import csv
import io
import itertools
import os
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from msb.errors import QuoteError
from msb.market.raw.settings import listing, option

MAX_BYTES = 32 * 2**30
"""Of text, after decompression. Decades of daily SPX chains take a few GB."""
MAX_WORKBOOK_BYTES = 2**30
"""Of a workbook, after decompression: it has to be held whole."""
MAX_LINE = 100_000
HEAD_ROWS = 200
"""The header must be among this many first rows, not counting blank ones."""
MAX_BLANK_ROWS = 2_000_000

_SEPARATORS = "\t;|,"
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"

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


@contextlib.contextmanager
def open_sheet(source: Any, tab: str | None) -> Iterator[Sheet]:
    """Open a path, an open file, or a pandas or polars frame. Files are recognised by content, not by extension."""
    if hasattr(source, "columns"):
        yield Sheet(_frame_rows(source), unit="row")
        return
    with contextlib.ExitStack() as stack:
        if isinstance(source, str | os.PathLike):
            name = os.path.expanduser(os.fsdecode(source))
            stream: Any = stack.enter_context(open(name, "rb"))
            _check_size(os.fstat(stream.fileno()).st_size, MAX_BYTES)
        elif hasattr(source, "read"):
            name, content = str(getattr(source, "name", "")), source.read(MAX_WORKBOOK_BYTES + 1)
            _check_size(len(content), MAX_WORKBOOK_BYTES)
            content = content.encode(errors="surrogateescape") if isinstance(content, str) else content
            stream = io.BufferedReader(io.BytesIO(content))
        else:
            raise QuoteError(f"cannot read quotes from a {type(source).__name__}. Give a path, a file or a DataFrame.")
        try:
            yield _recognise(stream, os.path.basename(name), tab, stack)
        except (EOFError, zlib.error, zipfile.BadZipFile, UnicodeError, OSError) as error:
            raise QuoteError(f"the file is damaged or cut short ({error}). Download or save it again.") from None


def _check_size(size: int, limit: int) -> None:
    if size > limit:
        raise QuoteError(f"the file holds more than the limit of {limit / 2**30:g} GB. Split it by quote date.")


def _recognise(stream: Any, name: str, tab: str | None, stack: contextlib.ExitStack) -> Sheet:
    start = stream.peek(64)[:64]
    if start.startswith(b"\x1f\x8b"):
        import gzip

        stream = stack.enter_context(gzip.GzipFile(fileobj=stream))
        start = stream.peek(64)[:64]
    if start.startswith(_OLD_WORKBOOK):
        return _workbook(stream, name, tab)
    if start.startswith(b"PK\x03\x04"):
        archive = stack.enter_context(zipfile.ZipFile(stream if stream.seekable() else io.BytesIO(stream.read())))
        files = [entry for entry in archive.infolist() if not (entry.is_dir() or entry.filename.startswith("__MACOSX"))]
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            _check_size(sum(entry.file_size for entry in files), MAX_WORKBOOK_BYTES)
            assert archive.fp is not None
            archive.fp.seek(0)
            return _workbook(archive.fp, name, tab)
        if len(files) != 1 or files[0].flag_bits & 1:
            raise QuoteError(f"this zip archive holds {listing(archive.namelist())}. Unpack the file of quotes.")
        _check_size(files[0].file_size, MAX_BYTES)
        stream, name = stack.enter_context(archive.open(files[0])), files[0].filename
        start = stream.peek(64)[:64]
    text = stack.enter_context(io.TextIOWrapper(stream, _encoding(start), errors="surrogateescape"))
    return _delimited(_lines(text), name)


def _encoding(start: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8-sig"


def _lines(text: io.TextIOWrapper) -> Iterator[str]:
    """A line that is not UTF-8 is taken as Windows-1252: digits are the same in every code page."""
    size = 0
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE), ""), 1):
        size += len(line)
        if "\0" in line:
            raise QuoteError(f"line {number} is not text. Save the quotes as CSV or xlsx, or pass them as a DataFrame.")
        if len(line) == MAX_LINE:
            raise QuoteError(f"line {number} is longer than the limit of {MAX_LINE:,} characters. Is this a CSV file?")
        if size > MAX_BYTES:
            _check_size(size, MAX_BYTES)
        if not line.isascii():
            try:
                line.encode()
            except UnicodeEncodeError:
                line = line.encode(errors="surrogateescape").decode("cp1252", errors="replace")
            line = line.replace("\ufeff", "")
        yield line.rstrip("\x1a")


def _delimited(lines: Iterator[str], name: str) -> Sheet:
    head = list(itertools.islice(lines, 2 * HEAD_ROWS))
    declared = re.fullmatch(r'"?sep=(.)"?\n', head[0], re.IGNORECASE) if head else None
    if declared:
        head[0] = "\n"
    separator = declared[1] if declared else _separator([line for line in head if line.strip()])
    lines = itertools.chain(head, lines)
    if separator == " ":
        lines = (line.strip() for line in lines)
    return Sheet(_filled(_split(lines, separator)), name, separator=separator)


def _separator(lines: list[str]) -> str:
    """The one that cuts the most lines into the same number of cells; commas last, as they may be decimal."""

    def agreeing(separator: str) -> int:
        widths = Counter(len(next(csv.reader([line], delimiter=separator, skipinitialspace=True))) for line in lines)
        most = max(widths, key=lambda width: (widths[width] * (width > 1), width), default=1)
        return sum(n for width, n in widths.items() if width > 1 and (separator != "," or width == most))

    best = max(_SEPARATORS, key=agreeing)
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


def _filled(rows: Iterator[Row]) -> Iterator[Row]:
    blanks = 0
    for row in rows:
        if any(map(str.strip, row[1])):
            yield row
        elif (blanks := blanks + 1) > MAX_BLANK_ROWS:
            raise QuoteError(f"there are more than {MAX_BLANK_ROWS:,} blank rows. Remove them.")


def _workbook(stream: Any, name: str, tab: str | None) -> Sheet:
    try:
        from python_calamine import CalamineError, CalamineWorkbook
    except ImportError:
        raise QuoteError("reading a workbook needs python-calamine. Install it, or save the sheet as CSV.") from None
    content = stream.read(MAX_WORKBOOK_BYTES + 1)
    _check_size(len(content), MAX_WORKBOOK_BYTES)

    def rows(title: str) -> Iterator[Row]:
        try:
            cells = book.get_sheet_by_name(title).to_python(skip_empty_area=False)
        except CalamineError as error:
            raise QuoteError(f"sheet {title!r} cannot be read ({error}). Save it again, or as CSV.") from None
        yield from _filled((number, list(map(_text, row))) for number, row in enumerate(cells, 1))

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError as error:
        raise QuoteError(f"the workbook cannot be read ({error}). Save it again, or as CSV.") from None
    titles = [title for title in book.sheet_names if tab is None or title.lower() == str(tab).lower()]
    if not titles:
        raise QuoteError(f"there is no sheet {tab!r}. Give {option('sheet')} one of {listing(book.sheet_names)}.")
    others = tuple(Sheet(rows(title), name, "row", tab=title) for title in titles[1:])
    return Sheet(rows(titles[0]), name, "row", tab=titles[0], others=others)


def _frame_rows(frame: Any) -> Iterator[Row]:
    """Rows are numbered by position. A pandas index that holds more than positions is read as columns."""
    if hasattr(frame, "iter_rows"):
        names, rows = list(frame.columns), frame.iter_rows()
    elif hasattr(frame, "itertuples"):
        if any(frame.index.names) or frame.index.dtype.kind not in "iu":
            frame = frame.reset_index(names=[name or "" for name in frame.index.names], allow_duplicates=True)
        names, rows = list(frame.columns), frame.itertuples(index=False, name=None)
    else:
        raise QuoteError(f"cannot read quotes from a {type(frame).__name__}. Collect it into a DataFrame first.")
    yield -1, [" ".join(map(_text, name)) if isinstance(name, tuple) else _text(name) for name in names]
    yield from _filled((number, list(map(_text, row))) for number, row in enumerate(rows))


def _text(value: Any) -> str:
    if isinstance(value, float):
        return "" if value != value else str(int(value)) if value.is_integer() else repr(float(value))
    text = "" if value is None else str(value)
    return "" if text in ("NaT", "<NA>") else text
