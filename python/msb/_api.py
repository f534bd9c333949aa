"""The names that `msb` exports."""

from msb.errors import ArbitrageError, CalibrationError, ModelFileError, MsbError, MsbWarning, QuoteError

__all__ = [
    "ArbitrageError",
    "CalibrationError",
    "ModelFileError",
    "MsbError",
    "MsbWarning",
    "QuoteError",
]
