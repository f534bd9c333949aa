"""A digest of all that decides a job's result, by which a rerun knows what is finished."""

from __future__ import annotations

import dataclasses
import datetime
import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from msb._base.files import file_digest
from msb._base.version import __version__
from msb.batch.process import pack
from msb.model.facade import Model, calibration_of
from msb.priors import Prior


class Fingerprints:
    """Files count by name and content. Each is read once, however many jobs share it."""

    def __init__(self) -> None:
        self._files: dict[Path, str] = {}

    def read_files(self, inputs: Mapping[str, Any]) -> None:
        """Called before the job runs, so that a file which changes meanwhile is calibrated again."""
        for path in inputs.values():
            if isinstance(path, Path) and path not in self._files:
                if path.exists() and not path.is_file():
                    raise ValueError(f"{path} is a folder, pipe or device. Name a regular file.")
                self._files[path] = file_digest(path)

    def of(self, inputs: Mapping[str, Any], horizon: float) -> str:
        """A prior made of functions counts by its tables up to `horizon`, the last expiry."""
        return hashlib.sha256(ascii((__version__, self._plain(inputs, horizon))).encode()).hexdigest()

    def _plain(self, value: Any, horizon: float) -> Any:
        """Something whose repr holds the whole value."""
        if isinstance(value, Path):
            return value.name, self._files.get(value)
        if isinstance(value, np.ndarray) and value.dtype != object:
            return value.dtype.str, value.shape, hashlib.sha256(value.tobytes()).hexdigest()
        if isinstance(value, Model):
            return self._plain([value.sde, calibration_of(value).solution], horizon)
        if dataclasses.is_dataclass(value):
            fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
            return type(value).__name__, self._plain(fields, horizon)
        if hasattr(value, "columns"):
            return self._plain([list(value.columns), getattr(value, "index", None), value.to_numpy()], horizon)
        if hasattr(value, "to_frame") and hasattr(value, "items"):  # a Series, whose index holds its dates
            return [(str(key), self._plain(item, horizon)) for key, item in value.items()]
        if isinstance(value, Prior):
            return self._plain(value.dynamics(horizon), horizon)
        if isinstance(value, Mapping):
            return sorted((repr(key), self._plain(item, horizon)) for key, item in value.items())
        if hasattr(value, "tolist"):
            value = value.tolist()
        if isinstance(value, list | tuple):
            return [self._plain(item, horizon) for item in value]
        plain = isinstance(value, str | int | float | datetime.date | None)
        return value if plain else hashlib.sha256(pack(type, value)).hexdigest()
