"""Calibrate a stochastic volatility model to option markets without changing its vol-of-vol."""

from __future__ import annotations

import importlib
import os
from typing import TYPE_CHECKING, Any

from msb._base.version import __version__ as __version__

if TYPE_CHECKING:
    from msb._api import *  # noqa: F403

# Modules that have moved into a layer can still be imported by the names that they were released with.
__path__.append(os.path.join(os.path.dirname(__file__), "_moved"))  # noqa: F405

_SUBMODULES = ("batch", "black", "bridges", "closed_forms", "kernels", "payoffs", "plots", "pricing", "samples")


def __getattr__(name: str) -> Any:
    # Names load on first use, so that `import msb` and `msb --help` cost nothing.
    if name in _SUBMODULES:
        return importlib.import_module(f"msb.{name}")
    if name == "__all__" or not name.startswith("_"):
        api = importlib.import_module("msb._api")
        if name == "__all__" or name in api.__all__:
            return getattr(api, name)
    raise AttributeError(f"module 'msb' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted([*__getattr__("__all__"), *_SUBMODULES, "__version__"])
