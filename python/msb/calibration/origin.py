"""What a calibration remembers of the call that made it, beyond its quotes and its options."""

from __future__ import annotations

from typing import NamedTuple

from msb._base.version import __version__


class Origin(NamedTuple):
    version: str = __version__
    """Of the msb that calibrated, which need not be the one that reads the model."""
    warm_started: bool = False
