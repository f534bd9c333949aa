"""Excel and OpenDocument workbooks."""

from __future__ import annotations

import io
import re
import zipfile
from collections.abc import Iterator, Sequence
from typing import Any

from msb.errors import QuoteError
from msb.market.raw.settings import listing, option
from msb.market.readers.sources.sheet import MAX_WHOLE_BYTES, Row, Sheet, cell_text, filled, read_whole

MAX_CELLS = 30_000_000
"""In the rectangle that a sheet's filled rows and columns span. The library holds all of it, at 32 bytes a cell."""
_FEW_CELLS = 300_000
"""A rectangle that is read quicker than it is closed up."""
_CELL = re.compile(rb'(<(?:\w+:)?c\s[^>]*?\br=")([A-Z]+)(\d+)(?=")')
_ROW = re.compile(rb'(<(?:\w+:)?row\s[^>]*?\br=")(\d+)(?=")')
_STYLED = re.compile(rb'(<c\s[^>]*?\bs="(\d+)"[^>/]*)(>(?:<f[^>]*/>|<f[^>]*>[^<]*</f>)?<v>)([^<]+)<')
_ODS_PERCENT = re.compile(rb'office:value-type="percentage" office:value="([^"]+)"')
_DIMENSION = re.compile(rb"<(?:\w+:)?dimension\s[^>]*/>")


def workbook_sheet(stream: Any, name: str, tab: str | None) -> Sheet:
    try:
        from python_calamine import CalamineError, CalamineWorkbook
    except ImportError:
        raise QuoteError("reading a workbook needs python-calamine. Install it, or save the sheet as CSV.") from None
    content = read_whole(stream, MAX_WHOLE_BYTES)
    content, numbers = _closed_up(content) if content.startswith(b"PK") else (content, ())

    def rows(title: str) -> Iterator[Row]:
        try:
            cells = _sheet_of(book, title).to_python(skip_empty_area=False)
        except CalamineError as error:
            raise QuoteError(f"sheet {title!r} cannot be read ({error}). Save it again, or as CSV.") from None
        yield from filled(zip(numbers or range(1, len(cells) + 1), (list(map(cell_text, row)) for row in cells)))

    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except CalamineError as error:
        raise QuoteError(f"the workbook cannot be read ({error}). Save it again, or as CSV.") from None
    titles = [title for title in book.sheet_names if tab is None or title.lower() == str(tab).lower()]
    if not titles:
        raise QuoteError(f"there is no sheet {tab!r}. Give {option('sheet')} one of {listing(book.sheet_names)}.")
    others = tuple(Sheet(rows(title), name, "row", tab=title) for title in titles[1:])
    return Sheet(rows(titles[0]), name, "row", tab=titles[0], others=others)


def with_percents(archive: zipfile.ZipFile) -> io.BytesIO:
    """The workbook with text in place of each number that it shows in percent. The library gives no formats."""
    parts = {name: archive.read(name) for name in archive.namelist()}
    styles = parts.get("xl/styles.xml", b"")
    own = [tag for tag in re.findall(rb"<(?:\w+:)?numFmt\s[^>]*", styles) if re.search(rb"[0#] ?%", tag)]
    percent = {b"9", b"10", *re.findall(rb'numFmtId="(\d+)', b"".join(own))}  # two are built in
    formats = re.findall(rb'xf\s[^>]*?numFmtId="(\d+)', styles.partition(b"cellXfs")[2].partition(b"cellXfs")[0])
    marked = {b"%d" % style for style, number in enumerate(formats) if number in percent}

    def as_text(cell: re.Match[bytes]) -> bytes:
        if cell[2] not in marked or re.search(rb'\bt="[^n]', cell[1]):
            return cell[0]
        return b'%s t="str"%s%.15g%%<' % (cell[1].replace(b' t="n"', b""), cell[3], 100 * float(cell[4]))

    def ods_text(cell: re.Match[bytes]) -> bytes:
        return b'office:value-type="string" office:string-value="%.15g%%"' % (100 * float(cell[1]))

    return _zipped({name: _ODS_PERCENT.sub(ods_text, _STYLED.sub(as_text, part)) for name, part in parts.items()})


def _zipped(parts: dict[str, bytes]) -> io.BytesIO:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return io.BytesIO(packed.getvalue())


def _sheet_of(book: Any, title: str) -> Any:
    """python-calamine 0.12 warns unless it is told about merged cells. Python 3.10 gets a version that cannot be."""
    try:
        return book.get_sheet_by_name(title, load_merged_cells=False)
    except TypeError:
        return book.get_sheet_by_name(title)


def _closed_up(content: bytes) -> tuple[bytes, Sequence[int]]:
    """An xlsx file without the rows and columns that no sheet uses, and the numbers that its rows had.

    One stray cell at the foot of a sheet would otherwise cost a gigabyte. A dense file comes back as it is.
    """
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    sheets = [name for name in parts if re.fullmatch(r"xl/worksheets/[^/]+\.xml", name)]
    numbers, letters, spanned = set(), set(), 0
    for name in sheets:
        own_numbers = {int(match[2]) for match in _ROW.finditer(parts[name])}
        own_letters = {match[2] for match in _CELL.finditer(parts[name])}
        spanned = max(spanned, max(own_numbers, default=0) * max(map(_column_number, own_letters), default=0))
        numbers |= own_numbers
        letters |= own_letters
    size = len(numbers) * len(letters)
    if min(size, spanned) > MAX_CELLS:
        raise QuoteError(f"a sheet spans more than the limit of {MAX_CELLS:,} cells. Save the quotes as CSV.")
    if spanned <= min(max(2 * size, _FEW_CELLS), MAX_CELLS):
        return content, ()
    rows = {old: b"%d" % new for new, old in enumerate(sorted(numbers), 1)}
    columns = {old: _column_letters(new) for new, old in enumerate(sorted(letters, key=_column_number), 1)}
    for name in sheets:
        text = _ROW.sub(lambda row: row[1] + rows[int(row[2])], _DIMENSION.sub(b"", parts[name]))
        parts[name] = _CELL.sub(lambda cell: cell[1] + columns[cell[2]] + rows.get(int(cell[3]), cell[3]), text)
    return _zipped(parts).getvalue(), sorted(numbers)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _column_letters(number: int) -> bytes:
    return _column_letters((number - 1) // 26) + bytes([ord("A") + (number - 1) % 26]) if number else b""
