"""Linear interpolation between strikes, and its transpose."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Indices

_OVERHANG = 1.0
"""The share of its length by which the first and the last chord are extended. Any move of the forward takes one of the
outermost strikes past the others."""


class Chords(NamedTuple):
    """From increasing nodes to some points. Beyond the overhang it is constant."""

    nodes: int
    left: Indices
    right: Indices
    shares: Array
    """Of the node on the right."""
    reach_all: bool
    """Whether every point lies on a chord."""

    @classmethod
    def of(cls, nodes: Array, points: Array) -> Chords:
        left = nodes[1:-1].searchsorted(points)
        if nodes.size < 2:
            return cls(nodes.size, left, left, np.zeros(points.size), reach_all=False)
        wanted = (points - nodes[left]) / (nodes[left + 1] - nodes[left])
        shares = np.minimum(np.maximum(wanted, -_OVERHANG), 1 + _OVERHANG)
        return cls(nodes.size, left, left + 1, shares, bool((shares == wanted).all()))

    def values(self, at_nodes: Array) -> Array:
        return np.asarray(at_nodes[self.left] * (1 - self.shares) + at_nodes[self.right] * self.shares)

    def masses(self, at_points: Array) -> Array:
        """The transpose, which keeps their sum and their mean."""
        moved = at_points * self.shares
        stayed = np.bincount(self.left, at_points - moved, self.nodes)
        return np.asarray(stayed + np.bincount(self.right, moved, self.nodes), float)
