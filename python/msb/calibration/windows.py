"""The VIX as the model's own: the variance expected over its window, carried back from the window's end."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._arrays import Floats
from msb.kernels import Interpolation, Sde, Solver, VixTable
from msb.meshes import Link, drift_on, span_solver, with_steps_cut

_LEAST_SQUARE = 1e-6


class Window(NamedTuple):
    """It runs from the end of the stage `first` to the end of the stage `last`."""

    first: int
    last: int
    length: float


class OpenWindows:
    """Follows a sweep back through the stages. Windows may overlap."""

    def __init__(self, windows: Sequence[Window]) -> None:
        self._windows = windows
        self._fields: dict[int, Floats] = {}

    def cross(self, index: int, solver: Solver, drift: Floats | None, link: Link | None) -> None:
        """Goes back through one stage, and on to the mesh of the one before."""
        for window in self._windows:
            if window.first < index <= window.last:
                later = self._fields.get(window.first, np.zeros((1, 1, 1, 1), np.float32))
                field = solver.tangents(later, drift, variance_cost=1 / window.length).fields
                self._fields[window.first] = link.values(field) if link else field

    def square(self, index: int) -> Floats:
        """(x, y): the squared VIX, as a variance, at the end of a stage whose window has been crossed."""
        return np.asarray(np.maximum(self._fields[index][0, :, :, 0], np.float32(_LEAST_SQUARE)))


def vix_tables(sde: Sde, windows: Sequence[Window], threads: int | None = None, added: bool = True) -> list[VixTable]:
    """The VIX of a diffusion, or without `added` of its prior, extrapolated from its meshes and ones twice as fine."""
    coarse, fine = (_logs(sde, windows, level, threads, added) for level in (1, 2))
    tables = []
    for window, rough, logs in zip(windows, coarse, fine):
        span, error = sde.spans[window.first], (logs[::2, ::2] - rough) / 3
        for axis, size in enumerate(error.shape):
            error = Interpolation(np.arange(size), np.arange(2 * size - 1) / 2, order=2).values(error, axis)
        times = (float(span.times[-1]), float(sde.spans[window.last].times[-1]))
        tables.append(VixTable(*times, span.x.refined(2), span.y.refined(2), logs + error))
    return tables


def square_on(table: VixTable, solver: Solver) -> Floats:
    """(x, y): the squared VIX on a solver's nodes, interpolated exactly as the diffusion does it."""
    logs = table.logs
    for number, (axis, nodes) in enumerate(((table.x, solver.spots()), (table.y, solver.y))):
        logs = Interpolation(np.arange(axis.size), axis.position(nodes), order=2).values(logs, number)
    return np.asarray(np.exp(2 * logs) / np.float32(100**2))


def _logs(sde: Sde, windows: Sequence[Window], level: int, threads: int | None, added: bool) -> list[Floats]:
    needed = {k for window in windows for k in range(window.first, window.last + 1)}
    solvers = {k: span_solver(sde, with_steps_cut(sde.spans[k], level), level, threads) for k in needed}
    open_windows = OpenWindows(windows)
    for k in sorted(needed, reverse=True):
        if any(window.first < k <= window.last for window in windows):
            drift = drift_on(sde.spans[k], solvers[k]) if added else None
            open_windows.cross(k, solvers[k], drift, Link(solvers[k - 1], solvers[k]))
    return [np.log(open_windows.square(window.first) * np.float32(100**2)) / 2 for window in windows]
