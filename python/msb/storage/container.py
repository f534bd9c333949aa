"""Named arrays in one checksummed file, written atomically. Everything is little-endian."""

from __future__ import annotations

import math
import os
import struct
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._files import write_atomically
from msb.errors import ModelFileError

MAGIC = b"\x89MSB\r\n\x1a\n"  # like PNG's, it shows a transfer in text mode
VERSION = 1
MOST_BYTES = 4 * 2**30
_HEADER = struct.Struct("<8sIIQ")  # magic, version, number of arrays, length of the file
_ENTRY = struct.Struct("<40sII4QQ")  # name, type, rank, shape, offset
_CHECKSUM = struct.Struct("<I")
_TYPES = (np.dtype("u1"), np.dtype("<f4"), np.dtype("<f8"))
_ALIGNMENT = 64


def write(path: str | os.PathLike[str], arrays: Mapping[str, NDArray[Any]]) -> None:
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
    content = b"".join([_HEADER.pack(MAGIC, VERSION, len(arrays), offset + _CHECKSUM.size), *entries, *body])
    write_atomically(path, content, _CHECKSUM.pack(zlib.crc32(content)))


def read(path: str | os.PathLike[str]) -> dict[str, NDArray[Any]]:
    """The arrays, read-only. Raises `ModelFileError` unless the file is whole."""
    try:
        with Path(path).open("rb") as file:
            header = file.read(_HEADER.size)
            count = _check_header(path, header, os.fstat(file.fileno()).st_size)
            file.seek(0)
            content = file.read()
    except OSError as error:
        raise ModelFileError(f"cannot read {path}: {error.strerror}.") from error
    end = len(content) - _CHECKSUM.size
    if zlib.crc32(memoryview(content)[:end]) != _CHECKSUM.unpack_from(content, end)[0]:
        raise damaged(path, "its checksum does not match")
    arrays, reached = {}, _HEADER.size + count * _ENTRY.size
    for name, kind, rank, *shape, offset in _ENTRY.iter_unpack(content[_HEADER.size : reached]):
        size = math.prod(shape[:rank])
        if (
            kind >= len(_TYPES)
            or rank > 4
            or max(shape) > end
            or not reached <= offset <= end - size * _TYPES[kind].itemsize
        ):
            raise damaged(path, "its table of contents is wrong")
        array = np.frombuffer(content, _TYPES[kind], size, offset).reshape(shape[:rank])
        arrays[name.rstrip(b"\0").decode("ascii", "replace")] = array
        reached = offset + array.nbytes
    return arrays


def _check_header(path: str | os.PathLike[str], header: bytes, size: int) -> int:
    if len(header) < _HEADER.size or not header.startswith(MAGIC):
        raise ModelFileError(f"{path} is not an msb model file. model.save and `msb calibrate -o` write those.")
    _, version, count, length = _HEADER.unpack(header)
    if version > VERSION:
        raise ModelFileError(f"{path} has format {version}, and this msb reads up to {VERSION}. Upgrade msb.")
    if length != size:
        raise damaged(path, f"it has {size:,} bytes but should have {length:,}")
    if version < 1 or size > MOST_BYTES + _CHECKSUM.size or _HEADER.size + count * _ENTRY.size + _CHECKSUM.size > size:
        raise damaged(path, "its header is wrong")
    return int(count)


def damaged(path: str | os.PathLike[str], reason: str) -> ModelFileError:
    return ModelFileError(f"{path} is damaged: {reason}. Copy it again in binary mode, or recalibrate.")
