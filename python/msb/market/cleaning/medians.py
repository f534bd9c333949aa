"""The median of one expiry's values."""

from __future__ import annotations

from msb._base.arrays import Array


def median(values: Array) -> float:
    """Several times quicker than NumPy's on arrays as short as these. It does not look for NaN."""
    ordered = values.copy()
    ordered.sort()
    return (float(ordered[(values.size - 1) // 2]) + float(ordered[values.size // 2])) / 2
