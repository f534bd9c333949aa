"""A jump of the spot at a known time: its prior law, and the table of the calibrated one."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Floats
from msb.kernels.axis import ONE_NODE, Axis

_REACH = 6.0
"""Standard deviations to either side. A normal law leaves 2e-9 beyond them."""


class JumpLaw(NamedTuple):
    """A jump z in x: a chance for each cell between the `edges`, within which z is uniform.

    The edges are evenly spaced, the middle one is 0, and E[e^z] = 1.
    """

    edges: Axis
    chances: Array

    @classmethod
    def normal(cls, deviation: float, cells: int = 48) -> JumpLaw:
        """A normal law with this standard deviation, cut into an even number of cells."""
        if not (0 < deviation <= 1 and cells % 2 == 0 and 16 <= cells <= 256):
            raise ValueError(f"a jump needs a deviation in (0, 1] and 16 to 256 cells, not {deviation!r}, {cells!r}")
        edges = Axis.between(-_REACH * deviation, _REACH * deviation, cells + 1)
        middles = edges.at(np.arange(cells) + 0.5)
        gains = np.exp(middles) * math.sinh(edges.step / 2) / (edges.step / 2) - 1
        variance, mean = deviation**2 - edges.step**2 / 12, -(deviation**2) / 2
        for _ in range(4):  # Newton's method on the mean, which starts within 1e-6 of its root
            chances = np.exp(-((middles - mean) ** 2) / (2 * variance))
            chances /= chances.sum()
            mean -= math.log1p(chances @ gains)
        return cls(edges, chances)

    @property
    def sizes(self) -> Array:
        """The middle of each cell."""
        return self.edges.at(np.arange(self.edges.size - 1) + 0.5)

    @property
    def deviation(self) -> float:
        """The standard deviation of z."""
        return math.sqrt(self.chances @ self.sizes**2 - (self.chances @ self.sizes) ** 2 + self.edges.step**2 / 12)


@dataclass(frozen=True, eq=False, repr=False)
class Jump:
    """At `time`, x jumps. The law has the cells of the `prior`, with `chances` that depend on the state just before.

    They are (cells, x, y), and interpolated on the axes. With a second factor, the last axis holds the nodes in y for
    each node of `z` in turn.
    """

    time: float
    prior: JumpLaw
    x: Axis
    y: Axis
    chances: Floats
    z: Axis = ONE_NODE
    layers: int = 0
    """0, unless the law also depends on what the path remembers. The last axis then holds the nodes in y for each of
    these layers, and the table lies on the nodes of the span before it."""

    def __repr__(self) -> str:
        return f"<Jump at T={self.time:.6g}, of {self.prior.deviation:.2%} under the prior>"
