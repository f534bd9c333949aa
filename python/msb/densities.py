"""The law of a diffusion by forward PDE, from its tabulated coefficients alone."""

from __future__ import annotations

import dataclasses
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._arrays import Array, Floats
from msb.kernels import Axis, Sde, Solver, Span
from msb.meshes import Link, chances_on, drift_on, span_solver

_SPOT_NODES, _SPOT_REACH = 65, 16.0  # the reach is in standard deviations


@dataclass(frozen=True)
class Law:
    """The distribution at one time on one mesh."""

    solver: Solver
    mass: Floats
    """(layers, x, y)."""
    entropy: float
    """Relative to the prior, up to this time."""
    variance: float
    """E[int vol^2 dt] up to this time."""

    @property
    def spots(self) -> Array:
        """ln(S / F) at the nodes."""
        return self.solver.spots()

    @property
    def marginal(self) -> Array:
        """(layers, x)."""
        return np.asarray(self.mass.sum(axis=2, dtype=float))


class Laws:
    """The laws of a diffusion, on its own meshes with every cell and step cut into `level`.

    Three levels are for time, x and y.

    Those at the ends of its spans are kept once computed. With `added=False` they are the prior's. A diffusion
    calibrated to variance alone has no nodes in the spot: it is given some, unless `with_spot` is False.
    """

    def __init__(
        self,
        sde: Sde,
        level: int | tuple[int, int, int],
        threads: int | None = None,
        added: bool = True,
        with_spot: bool = True,
    ) -> None:
        self._with_spot = with_spot
        self.sde, self._threads, self._added = sde, threads, added
        self._substeps, in_x, in_y = (level, level, level) if isinstance(level, int) else level
        self._level = (in_x, in_y)
        self._ends: dict[int, Law] = {}

    def end_of(self, index: int) -> Law:
        for k in range(index + 1):
            if k not in self._ends:
                self._ends[k] = self._advance(k, self._mesh(k))
        return self._ends[index]

    def at(self, time: float) -> Law:
        """The law at any time in (0, horizon]."""
        index = next(k for k, span in enumerate(self.sde.spans) if time <= span.times[-1] * (1 + 1e-9))
        if time >= self.sde.spans[index].times[-1] * (1 - 1e-9):
            return self.end_of(index)
        span = self._mesh(index)
        mesh = dataclasses.replace(span, times=np.append(span.times[span.times < time * (1 - 1e-10)], time))
        if index == 0 and time < 0.7 * span.times[-1]:
            mesh = _narrowed(mesh, math.sqrt(time / span.times[-1]))
        return self._advance(index, mesh)

    def _mesh(self, index: int) -> Span:
        span = self.sde.spans[index]
        if span.x.size > 1 or not self._with_spot:
            return span
        deviation = math.sqrt(self._spotless.end_of(index).variance)
        reach = min(_SPOT_REACH * deviation, 12.0)
        return dataclasses.replace(span, x=Axis.between(-reach, reach, _SPOT_NODES, 0.0, deviation))

    @cached_property
    def _spotless(self) -> Laws:
        return Laws(self.sde, 1, self._threads, self._added, with_spot=False)

    def _advance(self, index: int, mesh: Span) -> Law:
        solver = span_solver(self.sde, mesh, self._level, self._threads)
        if index:
            before = self.end_of(index - 1)
            mass, entropy, variance = before.mass, before.entropy, before.variance
            table = next((table for table in self.sde.vix_tables if table.time == mesh.times[0]), None)
            if table:
                mass = mass.sum(axis=0) * chances_on(table, before.solver)
            mass = Link(before.solver, solver, drawn=table is not None).masses(mass)
        else:
            mass, entropy, variance = solver.initial_mass().astype(np.float32), 0.0, 0.0
        drift = drift_on(self.sde.spans[index], solver) if self._added else None
        solved = solver.forward(mass, drift, substeps=self._substeps, totals=True)
        return Law(solver, solved.mass, entropy + solved.entropy.sum(), variance + solved.variance.sum())


def _narrowed(mesh: Span, scale: float) -> Span:
    """A mesh for a time well before the first expiry, when the law is narrower by `scale`."""
    x, end = mesh.x, mesh.times[-1]
    narrow = Axis(x.size, x.start, x.step, x.centre * scale, x.width * scale)
    times = np.union1d(mesh.times, end * np.append(0.6 ** np.arange(4, 12), np.arange(2, 10) / 10))
    levels = mesh.levels[mesh.levels < narrow.at(x.size - 2 - len(mesh.levels))]
    return dataclasses.replace(mesh, x=narrow, times=times, levels=levels)


def extrapolate(coarse: Array, fine: Array) -> Array:
    """Richardson's limit of second-order results on two meshes, one twice as fine as the other.

    Where the two are far apart, as far out of the money, the result stays within a factor 2 of the finer.
    """
    return np.asarray(fine + np.clip((fine - coarse) / 3, -np.abs(fine) / 2, np.abs(fine)))
