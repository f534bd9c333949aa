"""Solvers on the spans of a diffusion, and the maps from one span's mesh to the next."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._arrays import Array, Floats
from msb.kernels import Axis, Interpolation, Sde, Solver, Span


def span_solver(sde: Sde, span: Span, level: int = 1, threads: int | None = None) -> Solver:
    """A solver on the span's own axes, with every cell cut into `level`."""
    x, y = span.x.refined(level).nodes, span.y.refined(level).nodes
    return Solver(sde.dynamics, span.times, x, y, threads=threads)


class Link:
    """Joins the end of one mesh to the start of the next, by cubic interpolation in S and y.

    That keeps total mass and the mean of S exactly. Fields are (layers, x, y), with any further axes.
    """

    def __init__(self, earlier: Solver, later: Solver) -> None:
        pairs = ((1, np.exp(later.x), np.exp(earlier.x)), (2, later.y, earlier.y))
        self._maps = [(axis, Interpolation(a, b)) for axis, a, b in pairs if not np.array_equal(a, b)]

    def values(self, field: NDArray[Any]) -> NDArray[Any]:
        """Takes values backward in time."""
        for axis, interpolation in self._maps:
            field = interpolation.values(field, axis)
        return field

    def masses(self, field: NDArray[Any]) -> NDArray[Any]:
        """Takes masses forward in time."""
        for axis, interpolation in self._maps:
            field = interpolation.masses(field, axis)
        return field


def drift_on(span: Span, solver: Solver) -> Floats:
    """The span's drift on the solver's steps and nodes, interpolated exactly as the diffusion does it."""
    steps = np.searchsorted(span.times, solver.times[:-1], side="right") - 1
    table = span.drift if np.array_equal(steps, np.arange(len(span.drift))) else span.drift[steps]
    for number, axis, points in ((3, span.y, solver.y), (2, span.x, solver.x)):
        table = _along(table, number, axis, points)
    return table


def _along(table: Floats, number: int, axis: Axis, points: Array) -> Floats:
    if points.size == axis.size and np.array_equal(points, axis.nodes):
        return table
    return Interpolation(np.arange(axis.size), axis.position(points), order=2).values(table, number)
