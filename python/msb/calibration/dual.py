"""The dual of the calibration problem, and its gradient, on a chain of meshes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msb._arrays import Array, Floats
from msb.kernels import Backward, HedgeTables, Solver
from msb.meshes import Link


@dataclass(frozen=True)
class Stage:
    """The stretch of time up to one expiry."""

    solver: Solver
    cap: float
    payoffs: Array
    """(layers, x, quotes): what is paid at the expiry."""
    link: Link | None
    """From the stage before."""
    accruals: Array
    """(quotes,): what is also paid for each unit of int vol^2 dt from time 0 to the expiry."""


@dataclass(frozen=True)
class Evaluation:
    """The optimal diffusion for given multipliers. The lists hold one entry for each stage."""

    cost: float
    """E[u] at the start: the entropy, as capped, plus the multipliers times the prices."""
    prices: Array
    drifts: list[Floats]
    occupations: list[Floats]
    masses: list[Array]
    """At each expiry."""
    variance: float = 0.0
    """E[int vol^2 dt] from time 0 to the last expiry; tracked only if a quote accrues it."""


class Dual:
    """Stages that follow one another, from a known distribution. Quotes are numbered through all of them.

    `variance` is E[int vol^2 dt] before the first stage. It is tracked if it is given, or if a quote accrues it.
    """

    def __init__(self, stages: Sequence[Stage], start: Array, variance: float | None = None) -> None:
        self.stages, self.start, self.variance = list(stages), start, variance or 0.0
        self.accruing = variance is not None or any(stage.accruals.any() for stage in stages)
        edges = np.cumsum([0, *(stage.payoffs.shape[-1] for stage in stages)])
        self.slices = [slice(a, b) for a, b in zip(edges, edges[1:])]

    def evaluate(self, multipliers: Array) -> Evaluation:
        """One backward solve finds the drift, and one forward solve prices every quote under it."""
        solves = self._backward(multipliers)
        return self.priced(multipliers, solves[0][1].value, [solved.drift for _, solved in solves])

    def priced(self, multipliers: Array, value: Array, drifts: list[Floats]) -> Evaluation:
        """Completes an evaluation from u at the start, and the drifts."""
        prices, occupations, masses, mass, variance = [], [], [], self.start, self.variance
        for k, (stage, drift) in enumerate(zip(self.stages, drifts)):
            mass = stage.link.masses(mass) if k and stage.link else mass
            moved = stage.solver.forward(mass, drift, occupation=True, totals=self.accruing)
            mass, variance = moved.mass, variance + (moved.variance.sum() if self.accruing else 0.0)
            prices.append(expectation(mass.sum(axis=2), stage.payoffs) + stage.accruals * variance)
            occupations.append(moved.occupation)
            masses.append(mass)
        cost = float(np.vdot(value, self.start) + self.variance * (self.accruals(0) @ multipliers))
        return Evaluation(cost, np.concatenate(prices), drifts, occupations, masses, variance)

    def accruals(self, index: int) -> Array:
        """Per quote: what it pays for each unit of vol^2 dt during one stage."""
        return np.concatenate([stage.accruals * (k >= index) for k, stage in enumerate(self.stages)])

    def hedges(self, multipliers: Array, joint: bool) -> list[HedgeTables]:
        """What the paper's weights need. Unless `joint`, each stage is blind to those after it."""
        solves = self._backward(multipliers, hedge=True, joint=joint)
        return [HedgeTables(solved.hedge, solved.value, last) for last, solved in solves]

    def _backward(self, multipliers: Array, hedge: bool = False, joint: bool = True) -> list[tuple[Array, Backward]]:
        """For each stage, u at its expiry and the solve back from there."""
        solves, value, rate = [], np.zeros(1), 0.0
        for k, stage in reversed(list(enumerate(self.stages))):
            last = np.broadcast_to(value + (stage.payoffs @ multipliers[self.slices[k]])[..., None], stage.solver.shape)
            rate = (rate if joint else 0.0) + float(stage.accruals @ multipliers[self.slices[k]])
            solves.append((last, stage.solver.backward(last, stage.cap, variance_cost=rate or None, hedge=hedge)))
            if k and joint and stage.link:
                value = stage.link.values(solves[-1][1].value)
        return solves[::-1]


def expectation(marginal: Array, payoffs: Array) -> Array:
    """Of payoffs (layers, x, quotes), whose first two axes may have size 1, under a law (layers, x)."""
    for axis in (0, 1):
        if payoffs.shape[axis] == 1:
            marginal = marginal.sum(axis=axis, keepdims=True)
    return np.asarray(marginal.ravel() @ payoffs.reshape(marginal.size, -1))
