"""Dense linear algebra on NumPy alone, since importing SciPy's takes as long as a whole calibration."""

from __future__ import annotations

import numpy as np

from msb._arrays import Array

_BLOCK = 48


def block_diagonal(*blocks: Array) -> Array:
    whole = np.zeros((sum(block.shape[0] for block in blocks), sum(block.shape[1] for block in blocks)))
    row = column = 0
    for block in blocks:
        whole[row : row + block.shape[0], column : column + block.shape[1]] = block
        row, column = row + block.shape[0], column + block.shape[1]
    return whole


def square_root(matrix: Array) -> Array:
    """L with L L' = `matrix`; or with its absolute value, if negative mass or round-off have made it indefinite."""
    try:
        return np.asarray(np.linalg.cholesky(matrix), dtype=float)
    except np.linalg.LinAlgError:
        strengths, directions = np.linalg.eigh(matrix)
        return np.asarray(directions * np.sqrt(np.abs(strengths) + 1e-16 * np.abs(strengths).max()))


class Factors:
    """Solves with a symmetric matrix, by Cholesky's factors if it is positive definite."""

    def __init__(self, matrix: Array) -> None:
        self._matrix = matrix
        try:
            self._lower: Array | None = np.linalg.cholesky(matrix).astype(float, copy=False)
        except np.linalg.LinAlgError:
            self._lower = None

    def solve(self, right: Array) -> Array:
        lower = self._lower
        if lower is None:
            scale = np.abs(np.diag(self._matrix)) ** -0.5
            return np.asarray(np.linalg.solve(self._matrix * np.outer(scale, scale), (right.T * scale).T).T * scale).T
        result, blocks = right.copy(), [slice(k, k + _BLOCK) for k in range(0, right.size, _BLOCK)]
        for b in blocks:
            result[b] = np.linalg.solve(lower[b, b], result[b] - lower[b, : b.start] @ result[: b.start])
        for b in reversed(blocks):
            result[b] = np.linalg.solve(lower[b, b].T, result[b] - lower[b.stop :, b].T @ result[b.stop :])
        return result
