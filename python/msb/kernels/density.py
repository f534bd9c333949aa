"""The law of a diffusion by forward PDE, from its tabulated coefficients alone."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array, Floats
from msb._base.runtime import execution
from msb.kernels.sde import Sde
from msb.kernels.solver import Solver


class Density(NamedTuple):
    """The distribution at the last time of a solver's mesh."""

    solver: Solver
    mass: Floats
    """(layers, x, y)."""
    entropy: float
    """Relative to the prior, up to this time."""
    variance: float
    """E[int vol^2 dt] up to this time, with the squares of any jumps."""

    @property
    def spots(self) -> Array:
        """x at the nodes: ln(S / F), or with cash dividends as `Sde.spot` takes it."""
        return self.solver.spots()

    @property
    def marginal(self) -> Array:
        """(layers, x)."""
        return np.asarray(self.mass.sum(axis=2, dtype=float))

    def of_vix(self, sde: Sde, levels: ArrayLike) -> Array:
        """At an expiry of the VIX: a probability for each of the `levels`, exact for payoffs linear between them."""
        native = _core.Density(0, self.solver._native, self.mass, self.entropy, self.variance)
        return np.array(_core.vix_distribution(sde._native, native, levels, self.solver._execution))


class ForwardDensity:
    """The laws of a diffusion, on its own meshes with every step and cell cut into `level`, or three for time, x and y.

    Those at the ends of its spans are kept once computed. With `added=False` they are the prior's. A diffusion
    calibrated to variance alone has no nodes in the spot: it is given some, unless `with_spot` is False.
    """

    def __init__(
        self,
        sde: Sde,
        level: int | tuple[int, int, int] = 1,
        threads: int | None = None,
        added: bool = True,
        with_spot: bool = True,
    ) -> None:
        self.sde, self._threads = sde, threads
        in_time, in_x, in_y = (level, level, level) if isinstance(level, int) else level
        self._native = _core.ForwardDensity(sde._native, in_time, in_x, in_y, added, with_spot)
        self._ends: list[_core.Density] = []

    def at_expiries(self) -> list[Density]:
        """At the end of each span, before any jump then."""
        return [self._density(end) for end in self._first_ends(len(self.sde.spans))]

    def at(self, time: float) -> Density:
        """At any time in (0, horizon], after any jump then."""
        expiries = np.array([span.times[-1] for span in self.sde.spans])
        known = self._first_ends(int(np.sum(expiries * (1 - 1e-9) <= time)))
        at_end = known and time <= expiries[len(known) - 1] * (1 + 1e-9)
        if at_end and all(jump.time != expiries[len(known) - 1] for jump in self.sde.jumps):
            return self._density(known[-1])
        return self._density(self._native.at(time, known[-1] if known else None, execution(self._threads)))

    def _first_ends(self, count: int) -> list[_core.Density]:
        known = self._ends  # which another thread may replace meanwhile
        if len(known) < count:
            more = self._native.at_expiries(count - 1, known[-1] if known else None, execution(self._threads))
            known = self._ends = known + more
        return known[:count]

    def _density(self, native: _core.Density) -> Density:
        solver = Solver._of(native.solver, self.sde.dynamics, self._threads)
        return Density(solver, native.mass, native.entropy, native.variance)


def with_own_vix(sde: Sde, threads: int | None = None, added: bool = True) -> Sde:
    """`sde` with the VIX that its drift gives, or without `added` its prior, on axes twice as fine as its spans'."""
    if not sde.vix_tables:
        return sde
    spans, tables = {span.times[-1]: span for span in sde.spans}, []
    for table, (chances, logs) in zip(sde.vix_tables, _core.own_vix(sde._native, added, execution(threads))):
        x, y = spans[table.time].x.refined(2), spans[table.time].y.refined(2)
        tables.append(dataclasses.replace(table, x=x, y=y, chances=chances, logs=logs))
    return dataclasses.replace(sde, vix_tables=tables)


def extrapolate(coarse: Array, fine: Array) -> Array:
    """Richardson's limit of second-order results on two meshes, one twice as fine as the other.

    Where the two are far apart, as far out of the money, the result stays within a factor 2 of the finer.
    """
    return np.asarray(fine + np.clip((fine - coarse) / 3, -np.abs(fine) / 2, np.abs(fine)))
