"""A quantile without the tenth of a millisecond that NumPy's spends on its options."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array


def quantile(values: Array, share: float) -> float:
    """Linear between the sorted values, and NaN if any of them is."""
    ordered, place = np.sort(values), share * (values.size - 1)
    below, above, highest = ordered[[int(place), min(int(place) + 1, values.size - 1), -1]].tolist()
    return float(highest if np.isnan(highest) else below + (above - below) * (place % 1))
