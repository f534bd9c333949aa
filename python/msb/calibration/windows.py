"""The VIX as the model's own: the variance expected over its window, carried back from the window's end.

At a VIX expiry each path draws one of a family of regimes. A regime has its own drift through the window, the best
for a running cost of its tilt times the window's variance, and so its own VIX. docs/vix.md has the derivation.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._arrays import Array, Floats
from msb.kernels import Interpolation, Sde, Solver, VixTable
from msb.meshes import Link, chances_on, drift_on, on_nodes, span_solver, with_steps_cut

TEMPERATURE = 0.2
"""In nats. A regime is drawn with a chance of exp(-its cost / this), which keeps prices smooth in the multipliers."""
_LEAST_SQUARE = 1e-6


class Window(NamedTuple):
    """It runs from the end of the stage `first` to the end of the stage `last`."""

    first: int
    last: int
    until: int
    """Its regimes last to the end of this stage: a path that draws another forgets the one before."""
    length: float
    future: float


class OpenWindows:
    """Follows a sweep back through the stages. Windows may overlap."""

    def __init__(self, windows: Sequence[Window]) -> None:
        self._windows = windows
        self.fields: dict[int, Floats] = {}
        """By `Window.first`: (layers, x, y), the variance still to come, over the window's length."""

    def cross(self, index: int, solver: Solver, drift: Floats | None, link: Link | None) -> None:
        """Goes back through one stage, and on to the mesh of the one before."""
        for window in self._windows:
            if window.first < index <= window.last:
                later = self.fields.get(window.first, np.zeros((1, 1, 1), np.float32))
                field = solver.tangents(later[..., None], drift, variance_cost=1 / window.length).fields[..., 0]
                self.fields[window.first] = link.values(field) if link else field

    def squares(self, index: int) -> Floats:
        """(regimes, x, y): the squared VIX, as a variance, at the end of a stage whose window has been crossed."""
        return np.asarray(np.maximum(self.fields.pop(index), np.float32(_LEAST_SQUARE)))

    def draw(self, chances: Floats) -> None:
        """Goes back through the draw of a regime."""
        self.fields = {first: (field * chances).sum(axis=0, keepdims=True) for first, field in self.fields.items()}


def softest(costs: Array) -> tuple[Array, Floats]:
    """The soft minimum over the regimes of `costs`, (regimes, x, y), and the chance of each."""
    least = costs.min(axis=0)
    weights = np.exp(np.maximum((least - costs) / TEMPERATURE, -40), dtype=np.float32)
    total = weights.sum(axis=0)
    return (least - TEMPERATURE * np.log(total / len(costs)))[None], weights / total


def with_own_vix(sde: Sde, windows: Sequence[Window], threads: int | None = None, added: bool = True) -> Sde:
    """`sde` with the VIX that its drift gives, or without `added` its prior.

    That is extrapolated from its meshes and ones twice as fine.
    """
    coarse, fine = (_logs(sde, windows, level, threads, added) for level in (1, 2))
    tables = []
    for table, rough, logs in zip(sde.vix_tables, coarse, fine):
        error = (logs[:, ::2, ::2] - rough).clip(-0.1, 0.1) / 3
        for axis, size in enumerate(error.shape[1:], 1):
            error = Interpolation(np.arange(size), np.arange(2 * size - 1) / 2, order=2).values(error, axis)
        tables.append(dataclasses.replace(table, logs=logs + error))
    return dataclasses.replace(sde, vix_tables=tables)


def first_table(sde: Sde, window: Window, chances: Floats) -> VixTable:
    """The draw as the diffusion makes it, on nodes twice as fine as the span's. The VIX itself is still missing."""
    span = sde.spans[window.first]
    x, y = span.x.refined(2), span.y.refined(2)
    times = (float(span.times[-1]), float(sde.spans[window.last].times[-1]))
    return VixTable(*times, x, y, on_nodes(chances, span.x, span.y, x.nodes, y.nodes), np.empty(0, np.float32))


def squares_on(table: VixTable, solver: Solver) -> Floats:
    """(regimes, x, y): the squared VIX on a solver's nodes, interpolated exactly as the diffusion does it."""
    return np.asarray(np.exp(2 * on_nodes(table.logs, table.x, table.y, solver.spots(), solver.y)) / np.float32(100**2))


def _logs(sde: Sde, windows: Sequence[Window], level: int, threads: int | None, added: bool) -> list[Floats]:
    needed = {k for window in windows for k in range(window.first, window.last + 1)}
    solvers = {k: span_solver(sde, with_steps_cut(sde.spans[k], level), level, threads) for k in needed}
    tables = {window.first: table for window, table in zip(windows, sde.vix_tables)}
    open_windows, logs = OpenWindows(windows), []
    for k in sorted(needed, reverse=True):
        if k in tables:
            logs.append(np.log(open_windows.squares(k) * np.float32(100**2)) / 2)
            open_windows.draw(chances_on(tables[k], solvers[k]))
        if any(window.first < k <= window.last for window in windows):
            drift = drift_on(sde.spans[k], solvers[k]) if added else None
            open_windows.cross(k, solvers[k], drift, Link(solvers[k - 1], solvers[k], drawn=k - 1 in tables))
    return logs[::-1]
