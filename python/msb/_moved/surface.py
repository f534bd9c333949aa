"""`msb.surface`."""

from msb.market.smile import Note, Smile
from msb.market.surface import Surface

__all__ = ["Note", "Smile", "Surface"]
