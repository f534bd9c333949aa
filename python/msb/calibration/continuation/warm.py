"""Carries the potentials of one calibration over to another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints, Vanillas, numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.problem import Problem, Solution
from msb.calibration.solver.basis import Basis
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.linear import linear_splines
from msb.kernels import Interpolation, Solver, Span


class Start(NamedTuple):
    """What an earlier model hands on."""

    groups: Sequence[Constraints]
    spans: Sequence[Span]
    solution: Solution
    values: Array
    """The earlier model's value of each of its quotes."""


def counterparts(new: Sequence[Constraints], old: Sequence[Constraints]) -> list[int | None]:
    """For each new group, the old one of the same date, or else of nearly the same expiry."""
    if [(group.kind, group.label) for group in new] == [(group.kind, group.label) for group in old]:
        return list(range(len(old)))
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


def same_expiries(new: Sequence[Constraints], old: Sequence[Constraints]) -> bool:
    """Whether the two hold the same kinds of quote at nearly the same expiries, with jumps between the same ones."""
    if [bool(group.size) for group in new] != [bool(group.size) for group in old]:
        return False
    ours, theirs = ([member for member, _ in numbered(groups)] for groups in (new, old))
    return counterparts(ours, theirs) == list(range(len(theirs)))


def same_quotes(new: CalibrationSet, old: CalibrationSet) -> bool:
    if not np.array_equal(new.mid_prices, old.mid_prices):
        return False
    ours, theirs = ([member for member, _ in numbered(inputs.groups)] for inputs in (new, old))
    names = ("kind", "label", "expiry", "strikes", "bid", "mid", "ask", "liquid")
    pairs = ((getattr(a, name), getattr(b, name)) for a, b in zip(ours, theirs) for name in names)
    same_market = (new.curves, new.jumps, len(ours)) == (old.curves, old.jumps, len(theirs))
    same_uppers = np.array_equal(new.joined("uppers"), old.joined("uppers"), equal_nan=True)
    return same_market and same_uppers and all(np.array_equal(*pair) for pair in pairs)


def knots(groups: Sequence[Constraints], bases: Sequence[Basis]) -> list[Array]:
    """For each member, the strikes at its knots. The old Hessian predicts far better if they stay there."""
    at_knots = np.concatenate([basis.at_knots for basis in bases])
    return [member.strikes[at_knots[rows]] for member, rows in numbered(groups)]


class Carrier:
    """From an earlier solution to a new problem and its bases."""

    def __init__(self, problem: Problem, bases: Sequence[Basis], start: Start) -> None:
        self._problem, self._bases, self._old, self._solution = problem, bases, start.groups, start.solution
        self._values = start.values
        self._members, earlier = [member for member, _ in numbered(problem.inputs.groups)], numbered(start.groups)
        found = counterparts(self._members, [other for other, _ in earlier])
        self._matches = [None if k is None else earlier[k] for k in found]

    def multipliers_and_errors(self) -> tuple[Array, Array]:
        """Multipliers whose potentials are closest to the old ones, and the old mesh errors at the new quotes."""
        groups, intervals = self._problem.inputs.groups, self._problem.dual.intervals
        solvers = [interval.solver for group, interval in zip(groups, intervals) for _ in group.members]
        multipliers, errors = np.zeros((2, sum(group.size for group in groups)))
        for (member, rows), match, solver in zip(numbered(groups), self._matches, solvers):
            if match is not None and member.fitted.any():
                other, part = match
                multipliers[rows] = _carried(member, other, self._solution.multipliers[part], solver)
                quoted = self._solution.mesh_errors[part] / np.maximum(other.mid_slope, 1e-12)
                if not np.array_equal(member.strikes, other.strikes):
                    quoted = np.interp(member.positions(solver), other.positions(solver), quoted)
                errors[rows] = quoted * member.mid_slope
        return multipliers, errors

    def prices_and_offsets(self) -> tuple[Array, Array] | None:
        """The earlier diffusion's prices of the new quotes, read off its smiles; and how far it was from its own mids.

        It is None unless all the quotes are vanillas, as many as it had.
        """
        vols, offsets = [], []
        for member, match in zip(self._members, self._matches):
            if match is None or not (isinstance(member, Vanillas) and isinstance(other := match[0], Vanillas)):
                return None
            if member.size != other.size:
                return None
            values = self._values[match[1]]
            vols.append(np.interp(member.moneyness, other.moneyness, values))
            offsets.append((values - other.mid) * member.mid_slope)
        return self._problem.inputs.priced(np.concatenate(vols)), np.concatenate(offsets)

    def hessian(self) -> BlockHessian | None:
        """The old Hessian in the new bases, if it was kept and the groups match one for one."""
        groups, intervals, solution = self._problem.inputs.groups, self._problem.dual.intervals, self._solution
        kinds = ([[member.kind for member in group.members] for group in side] for side in (groups, self._old))
        if solution.hessian is None or next(kinds) != next(kinds):
            return None
        if all(np.array_equal(new.columns > 0, old.columns > 0) for new, old in zip(self._bases, solution.bases)):
            return solution.hessian.trimmed()
        blocks = []
        for group, other, interval, basis, before in zip(groups, self._old, intervals, self._bases, solution.bases):
            blocks.append(np.zeros((before.columns.shape[1], basis.columns.shape[1])))
            for (member, rows), (earlier, part) in zip(numbered([group]), numbered([other])):
                ours, theirs = basis.columns[rows].any(axis=0), before.columns[part].any(axis=0)
                if ours.any() and theirs.any():
                    old = earlier.positions(interval.solver) @ before.columns[part][:, theirs]
                    new = member.positions(interval.solver) @ basis.columns[rows][:, ours]
                    # Each new portfolio is shared between the two old ones on either side of it.
                    order = np.argsort(old)
                    blocks[-1][np.ix_(np.flatnonzero(theirs)[order], ours)] = linear_splines(new, old[order]).T
        return solution.hessian.trimmed().rebased(blocks)


def _carried(new: Constraints, old: Constraints, multipliers: Array, solver: Solver) -> Array:
    """The multipliers of the `new` quotes that nearly reproduce the old potential."""
    if isinstance(new, Vanillas) and isinstance(old, Vanillas):
        # An option that is shared between the strikes on either side pays what it did, except between them.
        shares = Interpolation(new.pure.moneyness[new.fitted], old.pure.moneyness[old.fitted], order=2)
        shared = np.zeros(new.size)
        shared[new.fitted] = shares.masses(multipliers[old.fitted], 0)
        return shared
    nearest = np.abs(old.positions(solver) - new.positions(solver)[:, None]).argmin(axis=0)
    return np.asarray(np.bincount(nearest, multipliers, new.size), float)
