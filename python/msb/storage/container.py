"""Named arrays in one checksummed file, written atomically. Everything is little-endian."""

from __future__ import annotations

import math
import os
import stat
import struct
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._base.files import write_atomically
from msb.errors import ModelFileError

MAGIC = b"\x89MSB\r\n\x1a\n"  # like PNG's, it shows a transfer in text mode
VERSION = 5
"""The newest format. A file takes the oldest whose readers price it rightly."""
MOST_BYTES = 4 * 2**30
_HEADER = struct.Struct("<8sIIQ")  # magic, version, number of arrays, length of the file
_ENTRY = struct.Struct("<40sII4QQ")  # name, type, rank, shape, offset
_CHECKSUM = struct.Struct("<I")
_TYPES = (np.dtype("u1"), np.dtype("<f4"), np.dtype("<f8"))
_ALIGNMENT = 64
_MOST_ARRAYS = 2**16
_CHUNK = 2**18


def write(path: str | os.PathLike[str], arrays: Mapping[str, NDArray[Any]], version: int = 1) -> None:
    offset = _HEADER.size + _ENTRY.size * len(arrays)
    entries, body = [], []
    for name, given in arrays.items():
        array = np.ascontiguousarray(given, dtype=given.dtype.newbyteorder("<"))
        padding = -offset % _ALIGNMENT
        shape = (*array.shape, *[1] * (4 - array.ndim))
        entries.append(
            _ENTRY.pack(name.encode("ascii"), _TYPES.index(array.dtype), array.ndim, *shape, offset + padding)
        )
        body += [bytes(padding), array.tobytes()]
        offset += padding + array.nbytes
    if offset > MOST_BYTES:
        raise ModelFileError(
            f"the model needs {offset / 2**30:.1f} GB, over the file's limit of 4. Use a coarser mesh."
        )
    content = b"".join([_HEADER.pack(MAGIC, version, len(arrays), offset + _CHECKSUM.size), *entries, *body])
    write_atomically(path, content, _CHECKSUM.pack(zlib.crc32(content)))


def read(path: str | os.PathLike[str]) -> dict[str, NDArray[Any]]:
    """The arrays, read-only. Raises `ModelFileError` unless the file is whole, before holding any of them."""
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):  # opening a pipe would wait for a writer
            raise ModelFileError(f"cannot read {path}: it is not a file.")
        with Path(path).open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            count, end = _check_header(path, file.read(_HEADER.size), size), size - _CHECKSUM.size
            contents = _contents(path, file.read(count * _ENTRY.size), end)
            file.seek(0)
            checksum = 0
            for start in range(0, end, _CHUNK):
                checksum = zlib.crc32(file.read(min(_CHUNK, end - start)), checksum)
            if file.read(_CHECKSUM.size) != _CHECKSUM.pack(checksum):
                raise damaged(path, "its checksum does not match")
            file.seek(0)
            content = file.read(end)
    except OSError as error:
        raise ModelFileError(f"cannot read {path}: {error.strerror}.") from error
    try:
        return {name: np.ndarray(shape, kind, content, offset) for name, (kind, shape, offset) in contents.items()}
    except (TypeError, ValueError) as error:  # an empty array with absurd extents, or a file cut short just now
        raise damaged(path, "its table of contents is wrong") from error


def _contents(path: str | os.PathLike[str], table: bytes, end: int) -> dict[str, tuple[np.dtype[Any], list[int], int]]:
    """The type, shape and offset of each array. Together they must fill the file up to `end`."""
    wrong = damaged(path, "its table of contents is wrong")
    contents, reached = {}, _HEADER.size + len(table)
    for padded, kind, rank, *shape, offset in _ENTRY.iter_unpack(table):
        name = padded.partition(b"\0")[0].decode("latin-1")
        if kind >= len(_TYPES) or rank > 4 or offset != reached + -reached % _ALIGNMENT or name in contents:
            raise wrong
        contents[name] = (_TYPES[kind], shape[:rank], offset)
        reached = offset + math.prod(shape[:rank]) * _TYPES[kind].itemsize
    if reached != end:
        raise wrong
    return contents


def _check_header(path: str | os.PathLike[str], header: bytes, size: int) -> int:
    if len(header) < _HEADER.size or not header.startswith(MAGIC):
        raise ModelFileError(f"{path} is not an msb model file. model.save and `msb calibrate -o` write those.")
    _, version, count, length = _HEADER.unpack(header)
    if version > VERSION:
        raise ModelFileError(f"{path} has format {version}, and this msb reads up to {VERSION}. Upgrade msb.")
    if length != size:
        raise damaged(path, f"it has {size:,} bytes but should have {length:,}")
    if (
        version < 1
        or count > _MOST_ARRAYS
        or not _HEADER.size + count * _ENTRY.size <= size - _CHECKSUM.size <= MOST_BYTES
    ):
        raise damaged(path, "its header is wrong")
    return int(count)


def damaged(path: str | os.PathLike[str], reason: str) -> ModelFileError:
    return ModelFileError(f"{path} is damaged: {reason}. Copy it again in binary mode, or recalibrate.")
