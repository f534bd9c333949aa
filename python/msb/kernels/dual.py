"""The dual of calibration on a chain of intervals: its value, gradient and Hessian."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from msb import _core
from msb._base.arrays import Array, Floats
from msb.kernels.jumps import JumpLaw
from msb.kernels.poisson import Tilt
from msb.kernels.sde import HedgeTables
from msb.kernels.solver import Solver


@dataclass(frozen=True, eq=False)
class Interval:
    """The stretch of time up to one expiry, and the quotes that expire then."""

    solver: Solver
    payoffs: Array
    """(x, quotes), or (layers, x, quotes), whose first two axes may have size 1."""
    cap: float = math.inf
    """As in `Solver.backward`."""
    accruals: Array = field(default_factory=lambda: np.empty(0))
    """(quotes,), or empty: what each also pays for a unit of the realised variance of ln S since time 0."""
    event: _core.Event | None = None
    """What happens at the expiry. `calibrate` makes its own."""
    jump: JumpLaw | None = None
    """The prior's law of a jump with which the interval begins. Its square counts in the variance that accrues."""


@dataclass(frozen=True, eq=False, repr=False)
class Evaluation:
    """The diffusion of least entropy for given multipliers. The tuples hold one entry for each interval."""

    _native: _core.Evaluation
    value: float
    """E[u] at the start: the entropy, as capped, plus the multipliers times the prices."""
    prices: Array
    """The value's gradient in the multipliers."""
    event_cost: float
    drifts: tuple[Floats, ...]
    occupations: tuple[Floats, ...]
    masses: tuple[Floats, ...]
    """At each expiry."""
    entropies: tuple[float, ...]
    variances: tuple[float, ...]
    """What each interval adds to the entropy, and to E[int vol^2 dt]."""
    chances: tuple[Floats | None, ...]
    """(regimes, x, y), where an expiry draws one."""
    jumps: tuple[Floats | None, ...] = ()
    """(cells, x, y) on the mesh before: the law of the jump with which an interval begins."""
    tilts: tuple[Tilt | None, ...] = ()
    """Of the prior's Poisson jumps."""
    jump_entropies: tuple[float, ...] = ()
    """Their part of `entropies`."""

    @property
    def entropy(self) -> float:
        return sum(self.entropies)

    @property
    def is_plausible(self) -> bool:
        """Whether the solves held together. A drift too violent for the mesh shows as mass of both signs."""
        return math.isfinite(self.value) and self._native.plausible


class HessianBlock(NamedTuple):
    """Both matrices act on its own unknowns, followed by what the next block hands it."""

    intervals: slice
    size: int
    """Of its own unknowns."""
    form: Array
    """The Hessian is the sum of these quadratic forms."""
    handed: Array
    """Gives what it hands to the block before."""


class Dual:
    """The multipliers w that reprice quotes q maximise the concave function `evaluate(w).value` - w @ q.

    Each interval begins where the one before ends, on a mesh of its own, and quotes are numbered through all of them.
    The chain begins at the prior's initial point, or with the masses `start`, which have accrued `variance`. Threads
    are those of the first solver. Bad arguments raise `ValueError`.
    """

    def __init__(self, intervals: Sequence[Interval], start: ArrayLike | None = None, variance: float = 0.0) -> None:
        self.intervals = list(intervals)
        natives = [
            _core.Interval(
                i.solver._native, np.array(i.payoffs, ndmin=3)[:, :, None], i.cap, i.accruals, i.event, i.jump
            )
            for i in self.intervals
        ]
        self._native = _core.Dual(natives, start, variance)
        self._execution = self.intervals[0].solver._execution
        edges = [0, *accumulate(np.shape(interval.payoffs)[-1] for interval in self.intervals)]
        self.slices = [slice(a, b) for a, b in pairwise(edges)]
        """Where each interval's quotes lie among all."""

    def evaluate(self, multipliers: ArrayLike, joint: bool = True) -> Evaluation:
        """One backward solve finds the drift, and one forward solve prices every quote under it.

        Unless `joint`, the drift up to each expiry is blind to later quotes, and the value is that of the first.
        """
        return _evaluation(self._native.evaluate(multipliers, joint, self._execution))

    def price(self, drifts: Sequence[ArrayLike] = ()) -> Evaluation:
        """The forward solve alone, under one drift for each interval; with none, under the prior.

        Jumps keep the prior's law, and the value is 0.
        """
        return _evaluation(self._native.price(list(drifts), self._execution))

    def hessian(self, point: Evaluation) -> Array:
        """(quotes, quotes): minus the value's second derivative in the multipliers."""
        return self._native.hessian(point._native, self._execution)

    def hessian_blocks(
        self, point: Evaluation, bases: Sequence[Array], ridges: Sequence[Array], exact: bool = False
    ) -> tuple[HessianBlock, ...]:
        """The same along the columns of `bases`, one (quotes, unknowns) for each interval.

        `ridges`, each (unknowns, unknowns), are the curvature that the caller will add, beside which directions count
        as negligible. An `exact` Hessian is one block. Otherwise meshes are coarse and tangents compressed: the cost
        is then linear in the expiries, and the error a factor near 1.5.
        """
        blocks = self._native.hessian_blocks(point._native, list(bases), list(ridges), exact, self._execution)
        return tuple(HessianBlock(*block) for block in blocks)

    def responses(
        self,
        point: Evaluation,
        sources: Sequence[Floats],
        jump_scores: Sequence[Floats] = (),
        tilt_scores: Sequence[Floats] = (),
    ) -> Array:
        """(batches, quotes): their prices under signed masses that are added on the way. Vegas are made of these.

        `sources` are for the first intervals, each (batches, steps, layers, x, y). `jump_scores`, for the first jumps,
        are the derivatives of some price in their chances. `tilt_scores`, for the first intervals, are those in
        `Tilt.numbers`.
        """
        batches, scores = len(sources[0]), iter(jump_scores)
        added, tilts = ([*given, *[None] * (len(self.intervals) - len(given))] for given in (sources, tilt_scores))
        events = [None if interval.jump is None else next(scores, None) for interval in self.intervals]
        flat = ([None if one is None else one.reshape(batches, -1) for one in kind] for kind in (added, events, tilts))
        return self._native.responses(point._native, batches, next(flat), next(flat), next(flat), self._execution)

    def hedges(self, multipliers: ArrayLike, joint: bool = True) -> list[HedgeTables]:
        """What the measure "prior_hedge" needs. `joint` is as for `evaluate`."""
        return [HedgeTables(*tables) for tables in self._native.hedges(multipliers, joint, self._execution)]


def _evaluation(native: _core.Evaluation) -> Evaluation:
    tables: Any = list(zip(*native.intervals))
    tables[-2] = tuple(tilt and Tilt(*tilt) for tilt in tables[-2])
    return Evaluation(native, native.value, native.prices, native.event_cost, *tables)


class MeshTransfer(NamedTuple):
    """From the end of one mesh to the start of the next, as a `Dual` does it. Fields may have a fourth axis."""

    earlier: Solver
    later: Solver

    def values(self, values: NDArray[Any]) -> NDArray[Any]:
        """Takes values backward in time."""
        return self._apply(values, of_masses=False)

    def masses(self, masses: NDArray[Any]) -> NDArray[Any]:
        """Takes masses forward in time."""
        return self._apply(masses, of_masses=True)

    def _apply(self, array: NDArray[Any], of_masses: bool) -> NDArray[Any]:
        transfer = _core.transfer_float if array.dtype == np.float32 else _core.transfer_double
        return transfer(self.earlier._native, self.later._native, array, of_masses, self.later._execution)
