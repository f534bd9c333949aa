"""Solvers on the spans of a diffusion, and the maps from one span's mesh to the next."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb._arrays import Array, Floats
from msb.kernels import Axis, Dynamics, Interpolation, Sde, Solver, Span, VixTable


def prior_sde(dynamics: Dynamics, horizon: float) -> Sde:
    """The prior itself, as a diffusion with no added drift."""
    y = Axis.between(*dynamics.bounds, 2)
    return Sde(dynamics, [Span(np.array([0.0, horizon]), Axis(), y, np.zeros((1, 1, 1, 2), np.float32))])


def span_solver(sde: Sde, span: Span, level: int | tuple[int, int] = 1, threads: int | None = None) -> Solver:
    """A solver on the span's own nodes, with every cell cut into `level`; a pair is for x and for y.

    Cells of accumulated variance are cut in two at most, since the scheme along that axis is of higher order.
    """
    in_x, in_y = (level, level) if isinstance(level, int) else level
    levels = span.variance.refined(min(in_x, 2)).nodes if span.state == "variance" else span.levels
    shift = np.log(sde.forward(span.times) / sde.forward(0.0)) if span.state == "maximum" else np.zeros(1)
    mesh = (span.times, span.x_nodes(in_x), span.y.refined(in_y).nodes)
    layers: dict[str, Any] = {"layers": span.regimes, "state": span.state, "levels": levels}
    return Solver(sde.dynamics, *mesh, **layers, shift=shift if shift.any() else (), threads=threads)


def with_steps_cut(span: Span, parts: int) -> Span:
    """The span's mesh with every step cut into equal parts. Its drift no longer fits it."""
    count = span.times.size
    times = np.interp(np.arange(parts * (count - 1) + 1) / parts, np.arange(count), span.times)
    return dataclasses.replace(span, times=times)


class Link:
    """Joins the end of one mesh to the start of the next, by cubic interpolation in S, y and accumulated variance.

    That keeps total mass and the mean of S exactly. The later mesh may forget some or all of the path's state.
    Fields are (layers, x, y), with any further axes. If regimes are `drawn` in between, fields keep the layers of
    the later mesh, and the caller makes the draw.
    """

    def __init__(self, earlier: Solver, later: Solver, drawn: bool = False) -> None:
        pairs = ((1, np.exp(later.spots(0)), np.exp(earlier.spots())), (2, later.y, earlier.y))
        self._maps = [
            (axis, Interpolation(a, b, threads=later._threads)) for axis, a, b in pairs if not np.array_equal(a, b)
        ]
        if not drawn and (earlier.shape[0] != later.shape[0] or not np.array_equal(earlier.levels, later.levels)):
            self._maps.insert(0, (0, _layer_map(earlier, later)))

    def values(self, field: NDArray[Any]) -> NDArray[Any]:
        """Takes values backward in time."""
        for axis, interpolation in reversed(self._maps):
            field = interpolation.values(field, axis)
        return field

    def masses(self, field: NDArray[Any]) -> NDArray[Any]:
        """Takes masses forward in time."""
        for axis, interpolation in self._maps:
            field = interpolation.masses(field, axis)
        return field


def _layer_map(earlier: Solver, later: Solver) -> Interpolation:
    if later.state == "variance":
        return Interpolation(later.levels, earlier.levels)
    reached = np.zeros(earlier.shape[0])
    if later.state == "maximum":
        reached[1:] = np.searchsorted(later.levels, earlier.levels, side="right")
    return Interpolation(np.arange(later.shape[0]), reached, order=2)


def drift_on(span: Span, solver: Solver) -> Floats:
    """The span's drift on the solver's steps and nodes, interpolated exactly as the diffusion does it."""
    steps = np.searchsorted(span.times, solver.times[:-1], side="right") - 1
    table = span.drift if np.array_equal(steps, np.arange(len(span.drift))) else span.drift[steps]
    table = _along(table, 3, span.y.position(solver.y), solver._threads)
    if span.state == "variance":
        table = _along(table, 1, span.variance.position(solver.levels), solver._threads)
    else:
        table = table[:, : solver.shape[0]]  # a narrowed mesh leaves out the levels beyond its reach
    return _along(table, 2, span.x_position(solver.x), solver._threads)


def chances_on(table: VixTable, solver: Solver) -> Floats:
    """(regimes, x, y): the chance of each regime on a solver's nodes."""
    return on_nodes(table.chances, table.x, table.y, solver.spots(), solver.y)


def on_nodes(table: Floats, x: Axis, y: Axis, x_nodes: Array, y_nodes: Array) -> Floats:
    """A table (layers, x, y) on other nodes, interpolated exactly as the diffusion does it."""
    return _along(_along(table, 2, y.position(y_nodes)), 1, x.position(x_nodes))


def _along(table: Floats, axis: int, positions: Array, threads: int | None = 1) -> Floats:
    numbers = np.arange(table.shape[axis])
    if positions.size == numbers.size and np.abs(positions - numbers).max() < 1e-9:
        return table
    return Interpolation(numbers, positions, order=2, threads=threads).values(table, axis)
