"""Quotes, a prior and meshes, put together as a dual; and what is kept of its solution."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.events import events_for, with_event_tables
from msb.calibration.solver.basis import Bases, Basis
from msb.calibration.solver.block_hessian import BlockHessian
from msb.kernels import Density, Dual, Evaluation, Interval, Sde
from msb.kernels.spans import span_solver


class Problem:
    """The inputs have one group for each span of `sde`, whose drifts are ignored."""

    def __init__(self, sde: Sde, inputs: CalibrationSet, drift_cap: float, threads: int | None) -> None:
        self.sde, self.inputs, self.threads = sde, inputs, threads
        events, intervals = events_for(sde, inputs, drift_cap), []
        laws = {jump.time: jump.law for jump in inputs.jumps}
        jumps = [None, *(laws.get(group.expiry) for group in inputs.groups)]
        for k, (span, group) in enumerate(zip(sde.spans, inputs.groups)):
            solver = span_solver(sde, span, threads=threads)
            cap = drift_cap / math.sqrt(inputs.time_scale(group.expiry))
            intervals.append(Interval(solver, group.payoffs(solver), cap, group.accruals, events.get(k), jumps[k]))
        self.dual = Dual(intervals)

    def bases(self, knots: Sequence[Array], gaps: Array) -> Bases:
        """One for each interval, with its knots `gaps` times as many cells apart as is usual.

        `knots` are the strikes at which each member had best have them.
        """
        bases, preferred = [], iter(knots)
        for group, interval, gap in zip(self.inputs.groups, self.dual.intervals, gaps):
            parts = [Basis.of(m, m.positions(interval.solver) / gap, next(preferred, None)) for m in group.members]
            bases.append(Basis.joined(parts))
        return Bases(bases)

    def diffusion(self, point: Evaluation) -> Sde:
        spans = [
            dataclasses.replace(span, drift=drift, tilt=tilt)
            for span, drift, tilt in zip(self.sde.spans, point.drifts, point.tilts)
        ]
        return with_event_tables(dataclasses.replace(self.sde, spans=spans), self.inputs, point, self.threads)

    def own_densities(self, point: Evaluation) -> list[Density]:
        """At each expiry, on the calibration's own meshes."""
        solvers = [interval.solver for interval in self.dual.intervals]
        return list(map(Density, solvers, point.masses, np.cumsum(point.entropies), np.cumsum(point.variances)))


class LastCheck(NamedTuple):
    """What a warm start needs of the last check on a finer mesh, to do without one of its own."""

    uncertainty: Array
    entropy_errors: Array
    """Up to the end of each span: the finer mesh's entropy less that on the calibration's own."""
    doubt: float
    """As in `Check`."""


@dataclass(frozen=True, eq=False)
class Solution:
    """What a model keeps of its calibration: enough to start another from it, and to differentiate it."""

    method: str
    drift_cap: float
    level: int
    """Prices are extrapolated from the meshes refined by this factor and by twice it."""
    bases: list[Basis]
    multipliers: Array
    """Per quote: nats per unit of its payoff."""
    mesh_errors: Array
    """Per quote: the price under the diffusion less that on the calibration's own mesh."""
    hessian: BlockHessian | None = None
    """The last Hessian in `bases`, which saves a warm start its own. A file does not keep it."""
    last_check: LastCheck | None = None
    """Nor does a file keep this."""
    stiffness: Array | None = None
    """Per quote, as `Penalty.stiffness` gives it. None stands for 1."""
    weight: float = 1.0
    """Of the penalty."""
    fineness: Array | None = None
    """As in `Discretisation`. None stands for 1."""
    prior_key: str = ""
    options_key: str = ""
    """With `prior_key`, what was asked for: a warm start tells by them whether it is asked the same."""
