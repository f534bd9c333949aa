"""`msb.quotes`."""

from msb.market.reading import read_quotes

__all__ = ["read_quotes"]
