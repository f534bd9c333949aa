"""Carries the potentials of one calibration over to another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb._arrays import Array
from msb.calibration.basis import Basis
from msb.calibration.problem import Problem, Solution
from msb.calibration.targets import Targets


def counterparts(new: Sequence[Targets], old: Sequence[Targets]) -> list[int | None]:
    """For each new group, the old one of the same date, or else of nearly the same expiry."""
    found: list[int | None] = []
    for group in new:
        gaps = [
            (0.0 if other.label == group.label else abs(other.expiry / group.expiry - 1), k)
            for k, other in enumerate(old)
            if other.kind == group.kind and k not in found
        ]
        gap, k = min(gaps, default=(np.inf, 0))
        found.append(k if gap < 0.02 else None)
    return found


def carried_over(
    problem: Problem, bases: Sequence[Basis], old: Sequence[Targets], solution: Solution
) -> tuple[Array, Array]:
    """Multipliers in `bases` whose potentials are closest to the old ones, and the old defects at the new quotes."""
    edges = np.cumsum([0, *(group.size for group in old)])
    multipliers, defects = [], []
    for group, stage, basis, k in zip(problem.groups, problem.dual.stages, bases, counterparts(problem.groups, old)):
        if k is None or not basis.columns.size:
            multipliers.append(np.zeros(group.size))
            defects.append(np.zeros(group.size))
            continue
        part, solver = slice(edges[k], edges[k + 1]), stage.solver
        # Only curvature matters, since the underlying hedges the rest; far beyond the strikes nothing does.
        cells = np.arange(solver.x.size)
        positions = group.positions(solver)
        near = (cells > positions[0] - 6) & (cells < positions[-1] + 6)
        linear = np.column_stack([np.ones(cells.size), np.exp(solver.x)])
        system = np.hstack([stage.payoffs[0] @ basis.columns, linear])[near]
        wanted = (old[k].payoffs(solver)[0] @ solution.multipliers[part])[near]
        multipliers.append(basis.columns @ np.linalg.lstsq(system, wanted, rcond=1e-9)[0][:-2])
        in_vol = solution.defects[part] / np.maximum(old[k].slope(old[k].mid), 1e-12)
        defects.append(np.interp(positions, old[k].positions(solver), in_vol) * group.slope(group.mid))
    return np.concatenate(multipliers), np.concatenate(defects)
