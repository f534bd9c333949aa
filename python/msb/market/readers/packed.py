"""A column of cells held as a few long strings, which are smaller and quicker to search than a string for each."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

CELL_END = "\0"
"""Stands between the cells. A file of text cannot hold it."""


class PackedColumn(Sequence[str]):
    """`chunks` are from `pack`, and hold `size` cells in all."""

    def __init__(self, chunks: Iterable[str], size: int) -> None:
        self.chunks, self._size = tuple(chunks), size

    def __len__(self) -> int:
        return self._size

    def __iter__(self) -> Iterator[str]:
        return itertools.chain.from_iterable(chunk.split(CELL_END) for chunk in self.chunks)

    def __getitem__(self, index: Any) -> Any:
        return self.unpacked[index]

    @functools.cached_property
    def unpacked(self) -> list[str]:
        return list(self)


def pack(cells: Sequence[str]) -> str:
    """The cells as one string. `CELL_END` within a frame's cell becomes the mark for an unknown character."""
    chunk = CELL_END.join(cells)
    if chunk.count(CELL_END) < len(cells):
        return chunk
    return CELL_END.join(cell.replace(CELL_END, "\ufffd") for cell in cells)


def whole_text(cells: Sequence[str]) -> str:
    """All of a column, with `CELL_END` between its cells."""
    return CELL_END.join(cells.chunks) if isinstance(cells, PackedColumn) else pack(cells)


def picked(cells: Sequence[str], rows: Iterable[int]) -> list[str]:
    """The cells in these rows."""
    plain = cells.unpacked if isinstance(cells, PackedColumn) else cells
    return [plain[i] for i in rows]
