"""Writing files so that a failure loses nothing."""

from __future__ import annotations

import contextlib
import hashlib
import os
import shutil
from collections.abc import Mapping
from pathlib import Path


def write_atomically(path: str | os.PathLike[str], *parts: bytes) -> None:
    """Replaces the file in one step, once the new content is on disk."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file() and not target.is_dir():  # a pipe or a device
        target.write_bytes(b"".join(parts))
        return
    temporary = target.with_name(f".{target.name[:64]}.{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            file.writelines(parts)
            file.flush()
            os.fsync(file.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from error
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def check_writable(path: str | os.PathLike[str]) -> None:
    """Raises `OSError` now for a path that could not be written after a long computation."""
    target = Path(path)
    if target.is_dir():
        raise IsADirectoryError(f"cannot write {path}: it is a folder. Name a file.")
    if not target.parent.is_dir():
        raise FileNotFoundError(f"cannot write {path}: there is no folder {target.parent}. Create it first.")
    if not os.access(target if target.exists() else target.parent, os.W_OK):
        raise PermissionError(f"cannot write {path}: permission denied.")


def check_output(path: str, others: Mapping[str, str]) -> None:
    """As `check_writable`, and raises `ValueError` if `path` is one of the `others`, which map to what they hold."""
    check_writable(path)
    for other, content in others.items():
        both_exist = os.path.exists(path) and os.path.exists(other)
        if os.path.samefile(path, other) if both_exist else os.path.realpath(path) == os.path.realpath(other):
            raise ValueError(f"{path} holds {content} and would be overwritten. Name another file.")


def file_digest(path: str | os.PathLike[str]) -> str:
    """Its SHA-256, as `sha256sum` prints it."""
    digest = hashlib.sha256()
    with open(path, "rb") as file:
        while block := file.read(2**20):
            digest.update(block)
    return digest.hexdigest()
