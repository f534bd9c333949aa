"""The exceptions and warnings that msb raises."""

from __future__ import annotations

import sys
import warnings
from typing import Any


class MsbError(Exception):
    """Base of every error that msb raises on purpose."""


class QuoteError(MsbError, ValueError):
    """Quotes cannot be read or used. The message names the line or quote, the cause and the way out."""


class ArbitrageError(QuoteError):
    """Quotes admit an arbitrage, so no model can reprice them all."""


class ModelFileError(MsbError):
    """A model file is missing, damaged, or written by a newer msb."""


class CalibrationError(MsbError):
    """Too few quotes were fitted. `model` is the best `Model` reached; its report lists every miss."""

    def __init__(self, message: str, model: Any) -> None:
        super().__init__(message)
        self.model = model

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.model)


class MsbWarning(UserWarning):
    """The work went on, but something in the input or the result deserves a look."""


def warn(message: str) -> None:
    """Warn at the first frame outside msb, which is the line that the user wrote."""
    level, frame = 1, sys._getframe()
    while frame.f_back and frame.f_globals.get("__name__", "").partition(".")[0] in ("msb", "functools", "contextlib"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, MsbWarning, stacklevel=level)
