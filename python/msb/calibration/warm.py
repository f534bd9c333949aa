"""Carries the potentials of one calibration over to another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb._arrays import Array
from msb.calibration.basis import Basis
from msb.calibration.problem import Problem, Solution
from msb.calibration.targets import Targets, Vanillas, numbered
from msb.kernels import Solver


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


def same_expiries(new: Sequence[Targets], old: Sequence[Targets]) -> bool:
    """Whether the two hold the same kinds of quote at nearly the same expiries."""
    ours, theirs = ([member for member, _ in numbered(groups)] for groups in (new, old))
    return counterparts(ours, theirs) == list(range(len(theirs)))


def carried_over(
    problem: Problem, bases: Sequence[Basis], old: Sequence[Targets], solution: Solution
) -> tuple[Array, Array]:
    """Multipliers in `bases` whose potentials are closest to the old ones, and the old defects at the new quotes."""
    earlier = numbered(old)
    matches = iter(counterparts([member for member, _ in numbered(problem.groups)], [member for member, _ in earlier]))
    multipliers, defects = [], []
    for group, stage, basis in zip(problem.groups, problem.dual.stages, bases):
        for (member, rows), k in zip(numbered([group]), matches):
            columns = basis.columns[rows][:, basis.columns[rows].any(axis=0)]
            if k is None or not columns.size:
                multipliers.append(np.zeros(member.size))
                defects.append(np.zeros(member.size))
                continue
            (other, part), solver = earlier[k], stage.solver
            multipliers.append(columns @ _closest(member, columns, other, solution.multipliers[part], solver))
            quoted = solution.defects[part] / np.maximum(other.slope(other.mid), 1e-12)
            defects.append(
                np.interp(member.positions(solver), other.positions(solver), quoted) * member.slope(member.mid)
            )
    return np.concatenate(multipliers), np.concatenate(defects)


def _closest(new: Targets, columns: Array, old: Targets, multipliers: Array, solver: Solver) -> Array:
    """The weights of `columns` that best reproduce the old potential."""
    positions = new.positions(solver)
    if not isinstance(new, Vanillas):
        nearest = np.abs(old.positions(solver) - positions[:, None]).argmin(axis=0)
        return np.asarray(np.linalg.lstsq(columns, np.bincount(nearest, multipliers, new.size), rcond=None)[0])
    # Only curvature matters, since the underlying hedges the rest; far beyond the strikes nothing does.
    cells = np.arange(solver.x.size)
    near = (cells > positions[0] - 6) & (cells < positions[-1] + 6)
    system = np.column_stack([new.payoffs(solver)[0] @ columns, np.ones(cells.size), np.exp(solver.x)])
    wanted = old.payoffs(solver)[0] @ multipliers
    return np.asarray(np.linalg.lstsq(system[near], wanted[near], rcond=1e-9)[0][:-2])
