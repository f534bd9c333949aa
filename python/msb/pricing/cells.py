"""What books and fixings share in reading a table. Sheets, numbers and dates are read as those of quotes are."""

from __future__ import annotations

import contextlib
import datetime
import io
import os
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from typing import Any

from msb.market.raw.dates import order_of, parse_moment
from msb.market.readers.numbers import decimal_mark, parse_number
from msb.market.readers.sources.opening import open_sheet
from msb.market.readers.sources.sheet import MAX_WHOLE_BYTES, Sheet, check_size

NO_VALUE = "#FORMULA WITH NO SAVED VALUE"
_CELL = re.compile(rb"<((?:\w+:)?)c(\s[^>]*?)?(?<!/)>(.*?)</\1c>", re.DOTALL)
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>[^<]|<(?:\w+:)?is>")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")
_ODS_ERROR = re.compile(rb'office:string-value=""([^>]*calcext:value-type="error")')


def heading_key(heading: Any) -> str:
    """In lower case, with one underscore between its words."""
    text = unicodedata.normalize("NFKC", str(heading)).replace("\u200b", "").strip().lower()
    return re.sub(r"[-\s/]+", "_", text)


@contextlib.contextmanager
def visible_sheets(source: Any) -> Iterator[tuple[list[Sheet], list[Sheet]]]:
    """The sheets of a file or a frame that are shown, and those that are hidden.

    A cell in percent reads as it is shown. One that holds an error, or a formula with no value, begins with "#".
    """
    workbook = _with_errors_as_text(os.path.expanduser(source)) if isinstance(source, str | os.PathLike) else None
    with open_sheet(workbook or source, None, percents=True) as first:
        sheets = [first, *first.others]
        hidden = _hidden_tabs(workbook or source) if first.others else set()
        yield [sheet for sheet in sheets if sheet.tab not in hidden], [sheet for sheet in sheets if sheet.tab in hidden]


def _hidden_tabs(source: Any) -> set[str]:
    from python_calamine import CalamineWorkbook, SheetVisibleEnum

    with contextlib.ExitStack() as stack:
        file = source if hasattr(source, "read") else stack.enter_context(open(os.path.expanduser(source), "rb"))
        file.seek(0)
        tabs = CalamineWorkbook.from_filelike(file).sheets_metadata
    return {tab.name for tab in tabs if tab.visible != SheetVisibleEnum.Visible}


def _with_errors_as_text(path: Any) -> io.BytesIO | None:
    """The library gives such cells of an xlsx or ods file as empty ones. None for any other file, or a damaged one."""
    try:
        with zipfile.ZipFile(path) as archive:
            if not {"xl/workbook.xml", "content.xml"} & set(archive.namelist()):
                return None
            check_size(sum(entry.file_size for entry in archive.infolist()), MAX_WHOLE_BYTES)
            parts = {name: archive.read(name) for name in archive.namelist()}
    except (OSError, EOFError, zlib.error, zipfile.BadZipFile, RuntimeError):
        return None
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, part in parts.items():
            marked = _CELL.sub(_marked, part) if name.startswith("xl/worksheets/") else part
            archive.writestr(name, _ODS_ERROR.sub(rb'office:string-value="#ERROR"\1', marked))
    return io.BytesIO(packed.getvalue())


def _marked(cell: re.Match[bytes]) -> bytes:
    prefix, attributes, inside = cell[1], cell[2] or b"", cell[3]
    if b't="e"' in attributes:
        return cell[0].replace(b't="e"', b't="str"', 1)
    if not _FORMULA.search(inside) or _VALUE.search(inside) or b't="str"' in attributes:  # the last is an empty text
        return cell[0]
    attributes = re.sub(rb'\st="\w*"', b"", attributes)
    return b'<%sc%s t="str"><%sv>%s</%sv></%sc>' % (prefix, attributes, prefix, NO_VALUE.encode(), prefix, prefix)


class NumberColumn:
    """Reads numbers with the decimal mark that the `texts` show, in a table whose cells are cut by `separator`."""

    def __init__(self, texts: Iterable[str], separator: str) -> None:
        # Between commas and in a workbook the mark is a point, unless no cell has one and some show a comma.
        cells, usual = list(texts), "." if separator in (",", "") else None
        self._mark = usual if usual and any("." in cell for cell in cells) else decimal_mark(cells) or usual
        self._separator = separator

    def read(self, text: str) -> float | None:
        """None unless it is a number, and NaN if it stands for none. A percent sign is passed over."""
        first, second = (parse_number(text, self._mark or mark) for mark in ".,")
        if str(first) != str(second) and (self._separator == ";" or "," in text):
            raise ValueError(f"{text!r} may have a decimal or a thousands mark. Write no thousands marks.")
        return first


class DateColumn:
    """Reads dates with the order of day and month that any of the `texts` shows."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._order = order_of(dict.fromkeys(texts))

    def read(self, text: str) -> datetime.date:
        orders = (True, False) if self._order is None else (self._order,)
        readings = sorted({moment.date for order in orders if (moment := parse_moment(text, order))})
        if len(readings) > 1:
            raise ValueError(f"{text!r} may be {readings[0]} or {readings[1]}. Write it in that form.")
        if not readings:
            like = f" with the {'day' if self._order else 'month'} first, like the others" * (self._order is not None)
            raise ValueError(f"{text[:60]!r} is not a date{like}. Write it as 2027-03-19.")
        return readings[0]
