"""Small matrices on NumPy alone, since importing SciPy takes longer than a whole calibration."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array


def block_diagonal(*blocks: Array) -> Array:
    whole = np.zeros((sum(block.shape[0] for block in blocks), sum(block.shape[1] for block in blocks)))
    row = column = 0
    for block in blocks:
        whole[row : row + block.shape[0], column : column + block.shape[1]] = block
        row, column = row + block.shape[0], column + block.shape[1]
    return whole


def linear_splines(points: Array, knots: Array) -> Array:
    """(points, knots): the weights of linear interpolation between increasing knots, constant beyond the ends."""
    if not knots.size:
        return np.zeros((points.size, 0))
    numbers = np.arange(knots.size)
    return np.asarray(np.maximum(1 - np.abs(np.interp(points, knots, numbers)[:, None] - numbers), 0))
