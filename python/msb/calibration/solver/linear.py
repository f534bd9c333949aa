"""Dense linear algebra on NumPy alone, since importing SciPy's takes as long as a whole calibration."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array

_BLOCK = 48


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


class Factors:
    """Solves with a symmetric matrix, by Cholesky's factors if it is positive definite."""

    def __init__(self, matrix: Array) -> None:
        self._matrix, self._lower = matrix, np.empty_like(matrix)
        self._blocks = [slice(k, k + _BLOCK) for k in range(0, len(matrix), _BLOCK)]
        self._inverses: list[Array] = []  # of the factor's diagonal blocks
        try:
            for b in self._blocks:
                known = self._lower[b.start :, : b.start]
                column = matrix[b.start :, b] - known @ known[:_BLOCK].T
                inverse = np.linalg.inv(np.linalg.cholesky(column[:_BLOCK]).T)
                self._lower[b.start :, b] = column @ inverse
                self._inverses.append(inverse.T)
        except np.linalg.LinAlgError:
            self._inverses = []

    def solve(self, right: Array) -> Array:
        if not self._inverses:
            scale = np.abs(np.diag(self._matrix)) ** -0.5
            return np.asarray(np.linalg.solve(self._matrix * np.outer(scale, scale), (right.T * scale).T).T * scale).T
        result, lower, blocks = right.copy(), self._lower, list(zip(self._blocks, self._inverses))
        for b, inverse in blocks:
            result[b] = inverse @ (result[b] - lower[b, : b.start] @ result[: b.start])
        for b, inverse in reversed(blocks):
            result[b] = inverse.T @ result[b]
            result[: b.start] -= lower[b, : b.start].T @ result[b]
        return result
