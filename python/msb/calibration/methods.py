"""The ways of finding the multipliers that are best for a penalty, on the calibration's own mesh."""

from __future__ import annotations

from collections.abc import Callable
from typing import Protocol

import numpy as np

from msb._arrays import Array
from msb.calibration.basis import Bases
from msb.calibration.curvature import Curvature
from msb.calibration.dual import Dual, Evaluation
from msb.calibration.newton import Goal, Newton
from msb.calibration.penalty import Penalty
from msb.calibration.sinkhorn import Sinkhorn


class Method(Protocol):
    multipliers: Array
    point: Evaluation
    curvature: Curvature | None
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

    def __init__(self, dual: Dual, bases: Bases, multipliers: Array, curvature: Curvature | None) -> None:
        self._dual, self._bases, self.multipliers = dual, bases, multipliers
        self.curvature: Curvature | None = None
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
        converged, mass, variance = True, self._dual.start, 0.0
        for k, (stage, rows) in enumerate(zip(self._dual.stages, self._dual.slices)):
            interval = Dual(
                [stage], stage.link.masses(mass) if stage.link else mass, variance if self._dual.accruing else None
            )
            if k < len(self._solvers):
                self._solvers[k].restart(interval)
            else:
                self._solvers.append(Newton(interval, Bases([self._bases[k]]), self.multipliers[rows], None))
            converged &= solve(self._solvers[k], rows)
            mass, variance = self._solvers[k].point.masses[0].astype(float), self._solvers[k].point.variance
        points = [solver.point for solver in self._solvers]
        self.multipliers = np.concatenate([solver.multipliers for solver in self._solvers])
        self.point = Evaluation(
            sum(point.cost for point in points),
            np.concatenate([point.prices for point in points]),
            [point.drifts[0] for point in points],
            [point.occupations[0] for point in points],
            [point.masses[0] for point in points],
            [point.entropies[0] for point in points],
            variances=[point.variances[0] for point in points],
        )
        return converged


METHODS: dict[str, Callable[[Dual, Bases, Array, Curvature | None], Method]] = {
    "joint": Newton,
    "sequential": Sequential,
    "sinkhorn": Sinkhorn,
}
