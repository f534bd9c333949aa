"""Prices in a form that can be added up and differenced, and still know their errors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msb._base.arrays import Array
from msb.pricing.results import REPLICATES, Price, Tally

_PARTS = REPLICATES + 2
_MESH, _BUMP = REPLICATES, REPLICATES + 1


@dataclass(frozen=True, eq=False)
class Estimates:
    """One row for each price. Any linear combination of rows is again one."""

    values: Array
    parts: Array
    """(prices, parts): how far each replicate of the paths is from the value, the mesh's error, and a bump's error."""
    paths: Array
    """How many were run for each; 0 by PDE."""

    @classmethod
    def zeros(cls, size: int) -> Estimates:
        return cls(np.zeros(size), np.zeros((size, _PARTS)), np.zeros(size, dtype=int))

    @classmethod
    def of_paths(cls, tally: Tally) -> Estimates:
        values = np.array([price.value for price in tally.prices()])
        parts = np.zeros((values.size, _PARTS))
        scale = math.sqrt(REPLICATES / (REPLICATES - 1)) / tally.weights.sum()
        parts[:, :REPLICATES] = scale * (tally.values - values[:, None] * tally.weights)
        return cls(values, parts, np.full(values.size, tally.paths))

    @classmethod
    def of_meshes(cls, prices: Array) -> Estimates:
        """Richardson's limit, from (prices, 2) on a mesh and on one twice as fine."""
        parts = np.zeros((len(prices), _PARTS))
        parts[:, _MESH] = (prices[:, 1] - prices[:, 0]) / 3
        return cls(prices[:, 1] + parts[:, _MESH], parts, np.zeros(len(prices), dtype=int))

    @classmethod
    def difference(cls, runs: Sequence[Estimates], weights: Array, rougher: Array | None = None) -> Estimates:
        """The runs times their weights. How far the `rougher` weights of a lower order are off counts as an error."""
        values = np.array([run.values for run in runs])
        parts = np.tensordot(weights, [run.parts for run in runs], 1)
        if rougher is not None:
            parts[:, _BUMP] = (weights - rougher) @ values
        return cls(weights @ values, parts, runs[0].paths)

    def rows(self, rows: Sequence[int]) -> Estimates:
        return Estimates(self.values[rows], self.parts[rows], self.paths[rows])

    def put(self, rows: Sequence[int], part: Estimates) -> None:
        self.values[rows], self.parts[rows], self.paths[rows] = part.values, part.parts, part.paths

    def price(self, row: int) -> Price:
        return Price(float(self.values[row]), math.hypot(*self.parts[row].tolist()), int(self.paths[row]))

    def prices(self) -> list[Price]:
        return [self.price(row) for row in range(self.values.size)]

    def total(self, quantities: Array) -> Price:
        error = math.sqrt(np.sum((quantities @ self.parts) ** 2))
        return Price(float(quantities @ self.values), error, int(self.paths.max()))
