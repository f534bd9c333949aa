"""Imports of the packages that only some features need."""

from __future__ import annotations

import importlib
from types import ModuleType

from msb.errors import MsbError


class MissingExtraError(MsbError, ImportError):
    """An optional package is not installed."""


def require(module: str, extra: str, purpose: str) -> ModuleType:
    """The module, or an error that says how to install it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingExtraError(
            f"{purpose} needs {module.partition('.')[0]}, which cannot be imported ({error}). "
            f"Install it with: pip install 'msb-calibration[{extra}]'"
        ) from error


def refuse_lazy_frame(source: object) -> None:
    """Dask's frames look like those of pandas, but hold no rows until they are computed."""
    if hasattr(source, "__dask_graph__"):
        raise TypeError(
            f"a Dask {type(source).__name__} holds no rows yet. Call its .compute(), and give the result instead."
        )
