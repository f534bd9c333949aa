"""Quotes: from files and arrays to a clean `Surface`, and the instruments beside it."""
