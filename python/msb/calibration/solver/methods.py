"""The ways of finding the multipliers that are best for a penalty, on the calibration's own mesh."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from itertools import pairwise
from typing import Protocol

import numpy as np

from msb._base.arrays import Array
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.newton import Goal, Newton
from msb.calibration.solver.penalty import Penalty
from msb.calibration.solver.sinkhorn import Sinkhorn
from msb.kernels.dual import Dual, Evaluation, MeshTransfer


class Method(Protocol):
    multipliers: Array
    point: Evaluation
    hessian: BlockHessian | None
    """The last Hessian, if it can serve a warm start."""

    @property
    def stiffness(self) -> Array:
        """Of the penalty at the solution, as `Penalty.stiffness` gives it."""

    @property
    def stalled(self) -> bool:
        """Whether no step can be found."""

    def solve(self, penalty: Penalty, goal: Goal) -> bool:
        """Says whether the goal's tolerance was reached."""


class Sequential:
    """The paper's method: each interval is solved from the law that the earlier ones leave, blind to later quotes."""

    def __init__(self, dual: Dual, bases: Bases, multipliers: Array, hessian: BlockHessian | None) -> None:
        self._dual, self._bases, self.multipliers = dual, bases, multipliers
        self.hessian: BlockHessian | None = None
        self._solvers: list[Newton] = []
        self._sweep(lambda solver, rows: True)

    @property
    def stiffness(self) -> Array:
        return np.concatenate([solver.stiffness for solver in self._solvers])

    @property
    def stalled(self) -> bool:
        return any(solver.stalled for solver in self._solvers)

    def solve(self, penalty: Penalty, goal: Goal) -> bool:
        return self._sweep(lambda solver, rows: solver.solve(penalty.part(rows), goal))

    def _sweep(self, solve: Callable[[Newton, slice], bool]) -> bool:
        converged, mass, variance = True, None, 0.0
        intervals, slices = self._dual.intervals, self._dual.slices
        # An interval that ends with no quotes, as at a jump or an ex-date, is solved together with the next.
        ends = [k + 1 for k, rows in enumerate(slices) if rows.stop > rows.start]
        for k, (first, end) in enumerate(pairwise([0, *ends])):
            if k:
                before = self._solvers[k - 1].point
                mass = MeshTransfer(intervals[first - 1].solver, intervals[first].solver).masses(before.masses[-1])
                variance += sum(before.variances)
            alone, rows = Dual(intervals[first:end], mass, variance), slices[end - 1]
            if k < len(self._solvers):
                self._solvers[k].restart(alone)
            else:
                self._solvers.append(Newton(alone, Bases(list(self._bases)[first:end]), self.multipliers[rows], None))
            converged &= solve(self._solvers[k], rows)
        self.multipliers = np.concatenate([solver.multipliers for solver in self._solvers])
        whole = self._dual.evaluate(self.multipliers, joint=False)
        self.point = dataclasses.replace(whole, value=sum(solver.point.value for solver in self._solvers))
        return converged


METHODS: dict[str, Callable[[Dual, Bases, Array, BlockHessian | None], Method]] = {
    "joint": Newton,
    "sequential": Sequential,
    "sinkhorn": Sinkhorn,
}
