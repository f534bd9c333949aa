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


class Dual:
    """Stages that follow one another, from a known distribution. Quotes are numbered through all of them."""

    def __init__(self, stages: Sequence[Stage], start: Array) -> None:
        self.stages, self.start = list(stages), start
        edges = np.cumsum([0, *(stage.payoffs.shape[-1] for stage in stages)])
        self.slices = [slice(a, b) for a, b in zip(edges, edges[1:])]

    def evaluate(self, multipliers: Array) -> Evaluation:
        """One backward solve finds the drift, and one forward solve prices every quote under it."""
        solves = self._backward(multipliers)
        value, drifts = solves[0][1].value, [solved.drift for _, solved in solves]
        prices, occupations, masses, mass = [], [], [], self.start
        for k, (stage, drift) in enumerate(zip(self.stages, drifts)):
            moved = stage.solver.forward(stage.link.masses(mass) if k and stage.link else mass, drift, occupation=True)
            mass = moved.mass
            prices.append(expectation(mass.sum(axis=2), stage.payoffs))
            occupations.append(moved.occupation)
            masses.append(mass)
        return Evaluation(float(np.vdot(value, self.start)), np.concatenate(prices), drifts, occupations, masses)

    def hedges(self, multipliers: Array, joint: bool) -> list[HedgeTables]:
        """What the paper's weights need. Unless `joint`, each stage is blind to those after it."""
        solves = self._backward(multipliers, hedge=True, joint=joint)
        return [HedgeTables(solved.hedge, solved.value, last) for last, solved in solves]

    def _backward(self, multipliers: Array, hedge: bool = False, joint: bool = True) -> list[tuple[Array, Backward]]:
        """For each stage, u at its expiry and the solve back from there."""
        solves, value = [], np.zeros(1)
        for k, stage in reversed(list(enumerate(self.stages))):
            last = np.broadcast_to(value + (stage.payoffs @ multipliers[self.slices[k]])[..., None], stage.solver.shape)
            solves.append((last, stage.solver.backward(last, stage.cap, hedge=hedge)))
            if k and joint and stage.link:
                value = stage.link.values(solves[-1][1].value)
        return solves[::-1]


def expectation(marginal: Array, payoffs: Array) -> Array:
    """Of payoffs (layers, x, quotes), whose first two axes may have size 1, under a law (layers, x)."""
    for axis in (0, 1):
        if payoffs.shape[axis] == 1:
            marginal = marginal.sum(axis=axis, keepdims=True)
    return np.asarray(marginal.ravel() @ payoffs.reshape(marginal.size, -1))
