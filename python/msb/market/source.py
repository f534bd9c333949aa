"""Where a surface came from: enough to read the same quotes again."""

from __future__ import annotations

import dataclasses
import datetime
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from msb._base.files import file_digest
from msb.market.dividends import Dividend
from msb.market.raw.settings import Settings

_FILE_OPTIONS = ("rate", "foreign_rate", "dividends")


@dataclass(frozen=True)
class Source:
    """Files go by their names alone: a folder's name may be private, and is of no use on another machine."""

    name: str
    """Of the file of quotes. Empty for a frame or a stream."""
    files: tuple[tuple[str, str], ...]
    """The name and the SHA-256 of each file that was read."""
    options: tuple[str, ...]
    """The keywords that `read_quotes` was given, written as Python."""
    selections: tuple[str, ...] = ()
    """The same for each later call of `select`."""

    @classmethod
    def of(cls, quotes: Any, settings: Settings) -> Source:
        files = [path for path in (quotes, *(getattr(settings, name) for name in _FILE_OPTIONS)) if _is_file(path)]
        options = []
        for field in dataclasses.fields(settings):
            if (value := getattr(settings, field.name)) is not field.default:
                is_file = field.name in _FILE_OPTIONS and _is_file(value)
                options.append(f"{field.name}={as_python(_name(value) if is_file else value)}")
        name = _name(quotes) if _is_file(quotes) else ""
        return cls(name, tuple((_name(path), _digest(path)) for path in files), tuple(options))

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Source:
        """The inverse of `dataclasses.asdict`, by way of JSON."""
        files = tuple((str(name), str(digest)) for name, digest in data["files"])
        return cls(str(data["name"]), files, *(tuple(map(str, data[key])) for key in ("options", "selections")))

    def selected(self, expiries: list[float] | None, least_price: float) -> Source:
        """After a call of `select`."""
        given = [f"expiries={as_python(expiries)}"] * bool(expiries)
        given += [f"least_price={as_python(least_price)}"] * bool(least_price)
        return dataclasses.replace(self, selections=(*self.selections, ", ".join(given))) if given else self


def as_python(value: Any) -> str:
    """Text that gives the value again, or one that means the same to msb. For a whole table it is an ellipsis."""
    if isinstance(value, datetime.date | np.datetime64):
        return repr(str(value))
    if isinstance(value, Dividend):
        return f"msb.{value!r}"
    if hasattr(value, "columns"):
        return "..."
    if hasattr(value, "items"):
        return "{" + ", ".join(f"{as_python(key)}: {as_python(item)}" for key, item in value.items()) + "}"
    if isinstance(value, np.generic) or (isinstance(value, np.ndarray) and not value.ndim):
        return repr(value.item())
    if isinstance(value, Iterable) and not isinstance(value, str):
        if iter(value) is value:  # an iterator, which reading has used up
            return "..."
        items = [as_python(item) for item in value]
        return f"({', '.join(items)})" if isinstance(value, tuple) and len(items) > 1 else f"[{', '.join(items)}]"
    return repr(value)


def _is_file(value: Any) -> bool:
    """A pipe is none: it cannot be read a second time."""
    return isinstance(value, str | os.PathLike) and os.path.isfile(os.path.expanduser(value))


def _name(path: str | os.PathLike[str]) -> str:
    return os.path.basename(os.fsdecode(path))


def _digest(path: str | os.PathLike[str]) -> str:
    return file_digest(os.path.expanduser(path))
