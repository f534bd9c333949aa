"""Grid axes, and interpolation between grids."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution


class Axis(NamedTuple):
    """`size` nodes at centre + width * sinh(start + i * step), or at start + i * step if `width` is 0.

    A table on an axis is linear in i between nodes, and constant beyond the ends.
    """

    size: int = 1
    start: float = 0.0
    step: float = 1.0
    centre: float = 0.0
    width: float = 0.0

    @classmethod
    def between(cls, low: float, high: float, size: int, centre: float = 0.0, width: float = 0.0) -> Axis:
        """Nodes from `low` to `high`: evenly spaced, or densest within `width` of `centre`."""
        if not (low < high and size >= 2 and width >= 0):
            raise ValueError(f"an axis needs low < high, 2 nodes and a width >= 0, not {low}, {high}, {size}, {width}")
        first, last = (math.asinh((end - centre) / width) if width else end for end in (low, high))
        return cls(int(size), float(first), float(last - first) / (size - 1), float(centre), float(width))

    @property
    def nodes(self) -> Array:
        return self.at(np.arange(self.size))

    @property
    def ends(self) -> tuple[float, float]:
        """The first node and the last."""
        first, last = self.start, self.start + self.step * (self.size - 1)
        if not self.width:
            return first, last
        return self.centre + self.width * math.sinh(first), self.centre + self.width * math.sinh(last)

    def at(self, numbers: ArrayLike) -> Array:
        """The point at each fractional node number."""
        position = self.start + self.step * np.asarray(numbers, dtype=float)
        return self.centre + self.width * np.sinh(position) if self.width else position

    def position(self, points: ArrayLike) -> Array:
        """The fractional node number of each point."""
        values = np.asarray(points, dtype=float)
        return ((np.arcsinh((values - self.centre) / self.width) if self.width else values) - self.start) / self.step

    def refined(self, level: int) -> Axis:
        """The same axis with every cell cut into `level`."""
        return self._replace(size=(self.size - 1) * level + 1, step=self.step / level)


ONE_NODE = Axis()


class Interpolation:
    """Lagrange interpolation from increasing `nodes` to `points` through `order` nodes each; constant beyond the ends.

    Arrays keep single precision if they have it, and are otherwise taken to double. `threads` share large ones.
    """

    def __init__(self, nodes: ArrayLike, points: ArrayLike, order: int = 4, *, threads: int | None = 1) -> None:
        self._native, self._execution = _core.Interpolation(nodes, points, order), execution(threads)

    def values(self, array: NDArray[Any], axis: int) -> NDArray[Any]:
        """Takes values on the nodes to values on the points, along one axis of `array`."""
        return self._apply(array, axis, False)

    def masses(self, array: NDArray[Any], axis: int) -> NDArray[Any]:
        """The transpose: takes masses on the points to the nodes, keeping the moments below `order`."""
        return self._apply(array, axis, True)

    def _apply(self, array: NDArray[Any], axis: int, transposed: bool) -> NDArray[Any]:
        method = self._native.resample_float if array.dtype == np.float32 else self._native.resample_double
        return method(array, axis + array.ndim if axis < 0 else axis, transposed, self._execution)
