"""From a user's file or frame to a clean `Surface`."""

from msb.quotes.reader import read_quotes

__all__ = ["read_quotes"]
