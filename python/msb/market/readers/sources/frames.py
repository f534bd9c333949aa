"""Frames of pandas, polars and Arrow, and Parquet files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any

from msb.errors import QuoteError
from msb.market.readers.sources import sheet
from msb.market.readers.sources.sheet import Row, Sheet, cell_text, check_size, filled

_BATCH = 8192
"""Rows of a Parquet file that are held at once."""


def is_frame(source: Any) -> bool:
    return any(hasattr(source, name) for name in ("iter_rows", "itertuples", "to_batches"))


def frame_rows(frame: Any) -> Iterator[Row]:
    """Rows are numbered by position. A pandas index that holds more than positions is read as columns."""
    if hasattr(frame, "to_batches"):
        names, rows = frame.schema.names, _arrow_rows(frame.to_batches(_BATCH))
    elif hasattr(frame, "iter_rows"):
        names, rows = list(frame.columns), frame.iter_rows()
    else:
        if any(frame.index.names) or frame.index.dtype.kind not in "iu":
            frame = frame.reset_index(names=[name or "" for name in frame.index.names], allow_duplicates=True)
        names, rows = list(frame.columns), frame.itertuples(index=False, name=None)
    return _numbered(names, rows)


def parquet_sheet(stream: Any, name: str) -> Sheet:
    try:
        import pyarrow.parquet
    except ImportError:
        raise QuoteError(
            "reading Parquet needs pyarrow. Install it with: pip install 'msb-calibration[parquet]'"
        ) from None

    def rows() -> Iterator[Row]:
        try:
            file = pyarrow.parquet.ParquetFile(stream, pre_buffer=False)
            groups = map(file.metadata.row_group, range(file.metadata.num_row_groups))
            # Repeated values take no room in the file, so each counts as a byte at least.
            size = sum(max(group.total_byte_size, group.num_rows * group.num_columns) for group in groups)
            check_size(size, sheet.MAX_BYTES)
            yield from _numbered(file.schema_arrow.names, _arrow_rows(file.iter_batches(_BATCH, use_threads=False)))
        except pyarrow.ArrowException as error:
            raise QuoteError(f"the Parquet file cannot be read ({error}). Download or save it again.") from None

    return Sheet(rows(), name, "row")


def _numbered(names: Iterable[Any], rows: Iterable[Iterable[Any]]) -> Iterator[Row]:
    yield -1, [" ".join(map(cell_text, name)) if isinstance(name, tuple) else cell_text(name) for name in names]
    yield from filled((number, list(map(cell_text, row))) for number, row in enumerate(rows))


def _arrow_rows(batches: Iterable[Any]) -> Iterator[tuple[Any, ...]]:
    import pyarrow

    for batch in batches:
        # Python's own times cannot hold nanoseconds, and 0.1 in single precision is 0.10000000149 in double.
        as_text = [pyarrow.types.is_timestamp(c.type) or pyarrow.types.is_float32(c.type) for c in batch.columns]
        columns = [column.cast(pyarrow.string()) if cast else column for column, cast in zip(batch.columns, as_text)]
        yield from zip(*(column.to_pylist() for column in columns))
