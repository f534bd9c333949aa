"""The dual of the calibration problem, and its gradient, on a chain of meshes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from msb._arrays import Array, Floats
from msb.calibration.rough import RoughMesh, rough_meshes
from msb.calibration.vix_targets import VixPayoffs
from msb.calibration.windows import TEMPERATURE, OpenWindows, Window, softest
from msb.kernels import Backward, HedgeTables, Solver
from msb.meshes import Link


class Fixing(NamedTuple):
    """The quotes on the VIX that expire with a stage."""

    window: Window
    payoffs: VixPayoffs
    tilts: Array
    """Of each regime, less the potential's own slope in the squared VIX, which the best regime's tilt is near."""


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
    fixing: Fixing | None = None


class Fixed(NamedTuple):
    """A `Fixing` under one drift."""

    squares: Floats
    """(regimes, x, y): the squared VIX, as a variance."""
    chances: Floats

    def cost(self, mass: Floats) -> float:
        """The draw's entropy against even chances, times the temperature. `mass` is (regimes, x, y)."""
        return TEMPERATURE * float(np.vdot(mass, np.log(np.maximum(len(self.chances) * self.chances, 1e-30))))


@dataclass(frozen=True)
class Evaluation:
    """The optimal diffusion for given multipliers. The lists hold one entry for each stage."""

    cost: float
    """E[u] at the start: the entropy, as capped, plus the multipliers times the prices."""
    prices: Array
    drifts: list[Floats]
    occupations: list[Floats]
    masses: list[Floats]
    """At each expiry."""
    entropies: list[float]
    """What each stage's drift adds."""
    variance: float = 0.0
    """E[int vol^2 dt] from time 0 to the last expiry; tracked only if a quote accrues it."""
    fixed: dict[int, Fixed] = field(default_factory=dict)
    """By stage."""
    variances: list[float] = field(default_factory=list)
    """What each stage adds to E[int vol^2 dt]."""
    draws: float = 0.0
    """What the draws of regimes add to the cost."""

    @property
    def entropy(self) -> float:
        return sum(self.entropies)

    @property
    def is_plausible(self) -> bool:
        """Whether the solves held together. A drift too violent for the mesh shows as mass of both signs."""
        return bool(np.isfinite(self.cost)) and all(np.abs(mass).sum() < 2 for mass in self.masses)


class _Solve(NamedTuple):
    last: Array
    """u at the stage's expiry."""
    rates: Array
    solved: Backward


class Dual:
    """Stages that follow one another, from a known distribution. Quotes are numbered through all of them.

    `variance` is E[int vol^2 dt] before the first stage. It is tracked if it is given, or if a quote accrues it.
    """

    def __init__(self, stages: Sequence[Stage], start: Array, variance: float | None = None) -> None:
        self.stages, self.start, self.variance = list(stages), start, variance or 0.0
        self.accruing = variance is not None or any(stage.accruals.any() for stage in stages)
        self.windows = [stage.fixing.window for stage in stages if stage.fixing]
        edges = np.cumsum([0, *(stage.payoffs.shape[-1] for stage in stages)])
        self.slices = [slice(a, b) for a, b in pairwise(edges)]
        self.accruals = np.zeros((len(stages), edges[-1]))
        """(stages, quotes): what each quote pays for a unit of vol^2 dt during each stage."""
        for k, (stage, part) in enumerate(zip(stages, self.slices)):
            self.accruals[: k + 1, part] = stage.accruals

    @cached_property
    def rough(self) -> list[RoughMesh]:
        return rough_meshes([stage.solver for stage in self.stages], {window.first for window in self.windows})

    def evaluate(self, multipliers: Array) -> Evaluation:
        """One backward solve finds the drift, and one forward solve prices every quote under it."""
        solves, fixed = self._backward(multipliers)
        return self.priced(multipliers, solves[0].solved.value, [solve.solved.drift for solve in solves], fixed)

    def priced(
        self, multipliers: Array, value: Array, drifts: list[Floats], fixed: dict[int, Fixed] | None = None
    ) -> Evaluation:
        """Completes an evaluation from u at the start, and the drifts."""
        prices, occupations, masses, entropies, variances = [], [], [], [], []
        mass, variance, draws = self.start.astype(np.float32), self.variance, 0.0
        for k, (stage, drift) in enumerate(zip(self.stages, drifts)):
            mass = stage.link.masses(mass) if k and stage.link else mass
            moved = stage.solver.forward(mass, drift, occupation=True, totals=True)
            variances.append(float(moved.variance.sum()))
            mass, variance = moved.mass, variance + (variances[-1] if self.accruing else 0.0)
            prices.append(expectation(mass.sum(axis=2, dtype=float), stage.payoffs) + stage.accruals * variance)
            occupations.append(moved.occupation)
            masses.append(mass)
            entropies.append(float(moved.entropy.sum()))
            if fixed and stage.fixing:
                mass = mass.sum(axis=0) * fixed[k].chances
                prices[-1] += stage.fixing.payoffs.prices(fixed[k].squares, mass)
                draws += fixed[k].cost(mass)
        cost = float(np.vdot(value, self.start) + self.variance * (self.accruals[0] @ multipliers))
        by_stage = (drifts, occupations, masses, entropies)
        return Evaluation(cost, np.concatenate(prices), *by_stage, variance, fixed or {}, variances, draws)

    def hedges(self, multipliers: Array, joint: bool) -> list[HedgeTables]:
        """What the paper's weights need. Unless `joint`, each stage is blind to those after it."""
        solves, _ = self._backward(multipliers, hedge=True, joint=joint)
        return [HedgeTables(solved.hedge, solved.value, last, rates) for last, rates, solved in solves]

    def _backward(
        self, multipliers: Array, hedge: bool = False, joint: bool = True
    ) -> tuple[list[_Solve], dict[int, Fixed]]:
        solves, fixed, value, windows = [], {}, np.zeros(1), OpenWindows(self.windows)
        tilts = {
            k: s.fixing.tilts + s.fixing.payoffs.slopes @ multipliers[self.slices[k]]
            for k, s in enumerate(self.stages)
            if s.fixing
        }
        for k, stage in reversed(list(enumerate(self.stages))):
            own = multipliers[self.slices[k]]
            if stage.fixing:
                squares = windows.squares(k)
                paid = stage.fixing.payoffs.portfolios(squares, own[:, None])[..., 0]
                value, chances = softest(value + paid - tilts[k][:, None, None] * squares)
                fixed[k] = Fixed(squares, chances)
                windows.draw(chances)
            last = np.add(value, (stage.payoffs @ own)[..., None], out=np.empty(stage.solver.shape))
            rate = np.zeros(1)
            if self.accruing:
                rate += self.accruals[k] @ multipliers if joint else stage.accruals @ own
            for window in self.windows:
                if window.first < k <= window.until:
                    rate = rate + tilts[window.first] / window.length
                if k == window.until < window.last:
                    last = last + tilts[window.first][:, None, None] * windows.fields[window.first]
            solved = stage.solver.backward(
                last, stage.cap, variance_cost=rate if np.count_nonzero(rate) else None, hedge=hedge
            )
            solves.append(_Solve(last, rate, solved))
            windows.cross(k, stage.solver, solved.drift, stage.link)
            if k and joint and stage.link:
                value = stage.link.values(solved.value)
        return solves[::-1], fixed


def expectation(marginal: Array, payoffs: Array) -> Array:
    """Of payoffs (layers, x, quotes), whose first two axes may have size 1, under a law (layers, x)."""
    for axis in (0, 1):
        if payoffs.shape[axis] == 1:
            marginal = marginal.sum(axis=axis, keepdims=True)
    return np.asarray(marginal.ravel() @ payoffs.reshape(marginal.size, payoffs.shape[-1]))
