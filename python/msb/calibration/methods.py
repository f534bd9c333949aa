"""The ways of finding multipliers that reach given prices on the calibration's own mesh."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Protocol

import numpy as np

from msb._arrays import Array
from msb.calibration.basis import Basis
from msb.calibration.dual import Dual, Evaluation
from msb.calibration.newton import Newton
from msb.calibration.sinkhorn import Sinkhorn
from msb.report import Iteration


class Method(Protocol):
    multipliers: Array
    bases: list[Basis]
    point: Evaluation

    def rebase(self, bases: Sequence[Basis]) -> None: ...

    def solve(self, aims: Array, tolerance: float, most: int, report: Callable[[Iteration], None]) -> bool: ...


class Sequential:
    """The paper's method: each interval is solved from the law that the earlier ones leave, blind to later quotes."""

    def __init__(self, dual: Dual, bases: Sequence[Basis], multipliers: Array, damping: float) -> None:
        self._dual, self.bases, self.multipliers, self._damping = dual, list(bases), multipliers, damping
        self._solvers: list[Newton] = []
        self.solve(np.zeros_like(multipliers), np.inf, 0, lambda _: None)

    def rebase(self, bases: Sequence[Basis]) -> None:
        self.bases = list(bases)
        for solver, basis in zip(self._solvers, bases):
            solver.rebase([basis])

    def solve(self, aims: Array, tolerance: float, most: int, report: Callable[[Iteration], None]) -> bool:
        converged, mass, variance = True, self._dual.start, 0.0
        for k, (stage, part) in enumerate(zip(self._dual.stages, self._dual.slices)):
            interval = Dual(
                [stage], stage.link.masses(mass) if stage.link else mass, variance if self._dual.accruing else None
            )
            if k < len(self._solvers):
                self._solvers[k].restart(interval)
            else:
                self._solvers.append(Newton(interval, [self.bases[k]], self.multipliers[part], self._damping))
            converged &= self._solvers[k].solve(aims[part], tolerance, most, report)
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
        )
        return converged


METHODS: dict[str, Callable[[Dual, Sequence[Basis], Array, float], Method]] = {
    "joint": Newton,
    "sequential": Sequential,
    "sinkhorn": Sinkhorn,
}
