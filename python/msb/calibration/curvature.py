"""The dual's Hessian, in a form whose storage, products and solves are linear in the number of expiries.

Later expiries reach earlier ones only through a hundred or so tangents. So the stages fall into runs, each with a dense
form in its own unknowns and in the amounts of those tangents that the next run hands it. A few expiries make one run.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from msb._arrays import Array
from msb.calibration.linear import Factors, block_diagonal

_LEAST_RUN = 200
"""Unknowns. Shorter runs would cost more in calls than they save in arithmetic."""
_MOST_TERMS = 24


class _Run(NamedTuple):
    """Both matrices act on its own unknowns, followed by what the next run hands it."""

    stages: slice
    size: int
    """Of its own unknowns."""
    form: Array
    handed: Array
    """Gives what it hands to the run before."""


class Assembly:
    """Follows the tangents' columns back through the stages, and gathers the curvature that they meet."""

    def __init__(self, stages: int) -> None:
        self._runs: list[_Run] = []
        self._stage = stages
        self._begin(0, np.zeros(0))

    def _begin(self, columns: int, rate: Array) -> None:
        self._end, self._size, self._rate = self._stage, 0, rate
        self._columns = np.eye(columns, rate.size)
        self._gram, self._form = np.zeros((columns, columns)), np.zeros((rate.size, rate.size))

    def add_stage(self, mixing: Array, rates: Array | None, gram: Array) -> None:
        """The stage before the last one added puts columns in front: `mixing` @ its unknowns, and then, with `rates`,
        one for the variance that they and all later unknowns accrue. `gram` is among all the columns."""
        self._stage, self._size = self._stage - 1, self._size + mixing.shape[1]
        self._columns = block_diagonal(mixing, self._columns)
        self._rate = np.append(np.zeros(mixing.shape[1]) if rates is None else rates, self._rate)
        if rates is not None:
            self._columns = np.insert(self._columns, len(mixing), self._rate, axis=0)
        self._gram = _with_corner(gram, self._gram)

    def compress(self, back: Array) -> None:
        """The columns are replaced by combinations of them, of which they hold the amounts `back`."""
        self._gather()
        self._columns, self._gram = back @ self._columns, np.zeros((len(back), len(back)))
        if self._size >= _LEAST_RUN:
            self._close(np.vstack([self._columns, self._rate]))
            self._begin(len(back), np.eye(len(back) + 1)[-1])

    def finish(self) -> Curvature:
        self._gather()
        self._close(self._columns[:0])
        return Curvature(tuple(reversed(self._runs)))

    def _gather(self) -> None:
        self._form = _with_corner(self._columns.T @ self._gram @ self._columns, self._form)

    def _close(self, handed: Array) -> None:
        self._runs.append(_Run(slice(self._stage, self._end), self._size, self._form, handed))


def _with_corner(matrix: Array, corner: Array) -> Array:
    total, first = matrix.copy(), len(matrix) - len(corner)
    total[first:, first:] += corner
    return total


@dataclass(frozen=True, eq=False)
class Curvature:
    """The runs in the order of time, plus vector vector' / divisor for each of `terms`."""

    runs: tuple[_Run, ...]
    terms: tuple[tuple[Array, float], ...] = ()

    @classmethod
    def whole(cls, matrix: Array, stages: int) -> Curvature:
        """A dense matrix, as one run."""
        return cls((_Run(slice(0, stages), len(matrix), matrix, matrix[:0]),))

    def __matmul__(self, steps: Array) -> Array:
        wholes, handed = [], steps[:0]
        for run, own in reversed(list(zip(self.runs, _by_run(self.runs, steps)))):
            wholes.append(np.concatenate([own, handed]))
            handed = run.handed @ wholes[-1]
        parts, pull = [], steps[:0]
        for run, whole in zip(self.runs, reversed(wholes)):
            whole = run.form @ whole + run.handed.T @ pull
            parts.append(whole[: run.size])
            pull = whole[run.size :]
        return np.concatenate(parts) + sum(np.multiply.outer(v, v @ steps / divisor) for v, divisor in self.terms)

    def dense(self) -> Array:
        return self @ np.eye(sum(run.size for run in self.runs))

    def updated(self, vectors: Array, divisors: Sequence[float]) -> Curvature:
        """With more terms. A lone run takes them in."""
        if len(self.runs) > 1:
            return Curvature(self.runs, (*self.terms, *zip(vectors, divisors)))
        return Curvature((self.runs[0]._replace(form=self.runs[0].form + (vectors.T / divisors) @ vectors),))

    def trimmed(self) -> Curvature:
        """Without its terms if they have grown many. Part of them might not be positive definite."""
        return self if len(self.terms) <= _MOST_TERMS else Curvature(self.runs)

    def rebased(self, changes: Sequence[Array]) -> Curvature:
        """In other unknowns, which give the present ones of each stage through `changes`."""
        runs, owns = [], [block_diagonal(*changes[run.stages]) for run in self.runs]
        for run, own in zip(self.runs, owns):
            change = block_diagonal(own, np.eye(len(run.form) - run.size))
            runs.append(_Run(run.stages, own.shape[1], change.T @ run.form @ change, run.handed @ change))
        terms = [
            (np.concatenate([part @ own for part, own in zip(_by_run(self.runs, vector), owns)]), divisor)
            for vector, divisor in self.terms
        ]
        return Curvature(tuple(runs), tuple(terms))


class Inverse:
    """Solves with a curvature plus one ridge for each stage, by eliminating the runs from the first to the last."""

    def __init__(self, curvature: Curvature, ridges: Sequence[Array]) -> None:
        self._runs, left = curvature.runs, np.zeros((0, 0))
        self._eliminated: list[tuple[Factors, Array]] = []
        for run in self._runs:
            form, size = run.form + run.handed.T @ left @ run.handed, run.size
            factors = Factors(form[:size, :size] + block_diagonal(*ridges[run.stages]))
            gain = factors.solve(form[:size, size:])
            left = form[size:, size:] - form[size:, :size] @ gain
            self._eliminated.append((factors, gain))
        self._terms: list[tuple[Array, float]] = []
        for vector, divisor in curvature.terms:
            self.add(vector, divisor)

    def add(self, vector: Array, divisor: float) -> None:
        """Adds vector vector' / divisor to the matrix, by Sherman and Morrison's formula."""
        solved = self.solve(vector)
        self._terms.append((solved, divisor + float(vector @ solved)))

    def solve(self, right: Array) -> Array:
        parts, pull = [], right[:0]
        for run, (factors, gain), own in zip(self._runs, self._eliminated, _by_run(self._runs, right)):
            pull = run.handed.T @ pull
            own = own + pull[: run.size]
            parts.append(factors.solve(own))
            pull = pull[run.size :] - gain.T @ own
        handed = right[:0]
        for run, (_, gain), part in reversed(list(zip(self._runs, self._eliminated, parts))):
            part -= gain @ handed
            handed = run.handed @ np.concatenate([part, handed])
        return np.concatenate(parts) - sum(np.multiply.outer(v, v @ right / divisor) for v, divisor in self._terms)


def _by_run(runs: Sequence[_Run], values: Array) -> list[Array]:
    parts, first = [], 0
    for run in runs:
        parts.append(values[first : first + run.size])
        first += run.size
    return parts
