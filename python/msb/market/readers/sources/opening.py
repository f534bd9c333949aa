"""Tells what a source is by its content, whatever its name, and opens it."""

from __future__ import annotations

import codecs
import contextlib
import io
import json
import os
import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from typing import Any

from msb._base.extras import refuse_lazy_frame
from msb.errors import QuoteError
from msb.market.raw.settings import listing
from msb.market.readers.sources import sheet
from msb.market.readers.sources.delimited import delimited_sheet
from msb.market.readers.sources.frames import frame_rows, is_frame, parquet_sheet
from msb.market.readers.sources.nested import json_sheet, nested_sheet
from msb.market.readers.sources.sheet import MAX_WHOLE_BYTES, Sheet, check_size, read_whole
from msb.market.readers.sources.workbooks import with_percents, workbook_sheet

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_PEEK, _SAMPLE = 1024, 8192
_CODE_PAGES = ["gb18030", "cp950", "cp932", "cp949", "cp1251"]
"""Those of Windows for Chinese, Japanese, Korean and Russian. Latin ones differ too little to be told apart."""
_JSON = re.compile(r'\s*(\{\s*["}]|\[\s*([\[\]{]|"[^"]*"\s*,))')
"""A heading in brackets, as [STRIKE], does not match."""


@contextlib.contextmanager
def open_sheet(source: Any, tab: str | None, percents: bool = False) -> Iterator[Sheet]:
    """Open a path, an open file, a frame, or lists and mappings of records or frames.

    With `percents`, a cell that an xlsx or ods file shows as 2% is read so, and not as 0.02.
    """
    refuse_lazy_frame(source)
    if is_frame(source):
        yield Sheet(frame_rows(source), unit="row")
        return
    if isinstance(source, list | tuple | Mapping):
        yield nested_sheet(source)
        return
    with contextlib.ExitStack() as stack:
        if isinstance(source, str | os.PathLike):
            name = os.path.expanduser(os.fsdecode(source))
            stream: Any = stack.enter_context(open(name, "rb"))
            check_size(os.fstat(stream.fileno()).st_size, sheet.MAX_BYTES)
        elif hasattr(source, "read"):
            name, content = str(getattr(source, "name", "")), read_whole(source, MAX_WHOLE_BYTES)
            content = content.encode(errors="surrogateescape") if isinstance(content, str) else content
            stream = io.BufferedReader(io.BytesIO(content))
        else:
            remedy = (
                "Collect it into a DataFrame" if hasattr(source, "collect") else "Give a path, a file or a DataFrame"
            )
            raise QuoteError(f"cannot read quotes from a {type(source).__name__}. {remedy}.")
        try:
            yield _recognise(stream, os.path.basename(name), tab, percents, stack)
        except (EOFError, zlib.error, zipfile.BadZipFile, UnicodeError, OSError) as error:
            raise QuoteError(f"the file is damaged or cut short ({error}). Download or save it again.") from None


def _recognise(stream: Any, name: str, tab: str | None, percents: bool, stack: contextlib.ExitStack) -> Sheet:
    start = stream.peek(_PEEK)[:_PEEK]
    if start.startswith(b"\x1f\x8b"):
        import gzip

        stream = stack.enter_context(gzip.GzipFile(fileobj=stream))
        start = stream.peek(_PEEK)[:_PEEK]
    if start.startswith(_OLD_WORKBOOK):
        return workbook_sheet(stream, name, tab)
    if start.startswith(b"PK\x03\x04"):
        archive = stack.enter_context(zipfile.ZipFile(stream := _seekable(stream)))
        files = [entry for entry in archive.infolist() if not (entry.is_dir() or entry.filename.startswith("__MACOSX"))]
        if {"[Content_Types].xml", "mimetype"} & set(archive.namelist()):
            check_size(sum(entry.file_size for entry in files), MAX_WHOLE_BYTES)
            stream.seek(0)
            return workbook_sheet(with_percents(archive) if percents else stream, name, tab)
        if len(files) != 1 or files[0].flag_bits & 1:
            raise QuoteError(f"this zip archive holds {listing(archive.namelist())}. Unpack the file of quotes.")
        check_size(files[0].file_size, sheet.MAX_BYTES)
        stream, name = stack.enter_context(archive.open(files[0])), files[0].filename
        start = stream.peek(_PEEK)[:_PEEK]
    if start.startswith(b"PAR1"):
        return parquet_sheet(_seekable(stream), name)
    encoding = _encoding(stream.peek(_SAMPLE)[:_SAMPLE])
    text = stack.enter_context(io.TextIOWrapper(stream, encoding, errors="surrogateescape"))
    if _JSON.match(start.decode(encoding, errors="ignore")):
        return json_sheet(text, name)
    return delimited_sheet(text, name)


def _seekable(stream: Any) -> Any:
    """A pipe cannot go back, and a compressed stream only slowly, so these are held in memory."""
    is_plain = isinstance(stream, io.BufferedReader) and stream.seekable()
    return stream if is_plain else io.BytesIO(read_whole(stream, MAX_WHOLE_BYTES))


def _encoding(start: bytes) -> str:
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return json.detect_encoding(start)
    even, odd = start[:64:2].count(0), start[1:64:2].count(0)
    if max(even, odd) > len(start[:64]) / 4 and min(even, odd) < len(start[:64]) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    lines = start[: start.rfind(b"\n") + 1] or start[:-4]
    if not lines.isascii() and re.search("[\udc80-\udcff]{3}", lines.decode(errors="surrogateescape")):  # whole words
        from charset_normalizer import from_bytes

        if found := from_bytes(b" ".join(re.findall(rb"[^,;\s]*[\x80-\xff][^,;\s]*", lines)), cp_isolation=_CODE_PAGES):
            return found[0].encoding
    return "utf-8-sig"
