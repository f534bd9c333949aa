"""Defect correction: makes the exported diffusion fit, rather than the mesh on which it was found.

Newton's method drives the error on its own mesh to zero, and will exploit that mesh's error to do so. So each
result is repriced on a finer mesh from its tabulated drift, the aims are shifted by the difference, and the solve
is repeated. Quotes that still end outside their spreads are held more firmly.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._arrays import Array, Mask
from msb.calibration.dual import Evaluation
from msb.calibration.methods import Method
from msb.calibration.newton import Newton
from msb.calibration.options import Options
from msb.calibration.problem import Problem, Solution
from msb.densities import Laws, extrapolate
from msb.kernels import Sde
from msb.report import Iteration, shares_by_kind

_MOST_ROUNDS = 10
_FIRST_TOLERANCE, _TOLERANCE = 3.0, 0.4  # of Newton's residual, in half spreads
_SETTLED, _SETTLED_ROOM = 0.4, 0.15
"""The correction has settled once nearly all liquid quotes are this close to where it aimed, in half spreads
or as a share of what counts as inside."""
_HOPELESS = 0.8
"""Below this share inside, a round that gains nothing or does not converge is the last."""
_ENOUGH = 0.995
"""The share inside beyond which no quote is held more firmly. The last few cost much entropy, and are mostly noise."""
_EDGE = 0.85
"""Quotes that use more of their half spread than this are held more firmly."""
_LEAN = 0.6
"""Those are aimed this far toward the edge that they are beyond, which takes less force than the mid would."""
_MOST_STRAIN = 3.0
"""No more are, once that has multiplied the dual by this: the mesh cannot follow the drift that they would need."""


@dataclass(frozen=True, eq=False)
class Fit:
    """A diffusion, and what a finer mesh says of it. Arrays hold one entry per quote."""

    problem: Problem
    sde: Sde
    solution: Solution
    point: Evaluation
    laws: dict[int, Laws]
    values: Array
    """In the units of the quotes, like `uncertainty`: the finer mesh's own error before extrapolation."""
    uncertainty: Array
    usage: Array
    """How far each quote ends from the middle of its band, as a share of the way to its edge."""
    converged: bool

    @cached_property
    def share_inside(self) -> float:
        """Of the liquid quotes of the kind that is fitted worst."""
        return min(shares_by_kind(self.problem.kinds, judged(self.problem), self.usage <= 1).values())

    def better_than(self, other: Fit | None) -> bool:
        return other is None or self.share_inside >= other.share_inside


def judged(problem: Problem) -> Mask:
    """The quotes by which a fit is judged: the liquid ones, or all if none is."""
    liquid = problem.joined("liquid").astype(bool)
    return liquid if liquid.any() else ~liquid


class Correction:
    def __init__(
        self,
        problem: Problem,
        method: Method,
        name: str,
        options: Options,
        on_step: Callable[[Iteration], None],
        on_check: Callable[[Fit], None],
    ) -> None:
        self.problem, self.method, self.name, self.options = problem, method, name, options
        self._on_step, self._on_check = on_step, on_check
        low, high = np.concatenate([group.band(options.mid_tolerance) for group in problem.groups], axis=1)
        self._centre, self._room = (low + high) / 2, (high - low) / 2
        self._half, self._judged = problem.joined("half_spread"), judged(problem)
        # Among many mids, softness itself leaves errors of several half spreads, so less would be wasted work.
        self._settled = np.maximum(_SETTLED * self._half, _SETTLED_ROOM * self._room * (self._half.size > 100))
        self._held = self._judged & problem.joined("fitted").astype(bool)
        self._level, self._steps = 1, 0
        self._cheap = all(stage.solver.shape[0] == 1 for stage in problem.dual.stages)
        self._aims, self._dual, self._most_dual = problem.mid_prices.copy(), 0.0, math.inf

    def run(self, defects: Array | None = None) -> Fit:
        """The best fit reached. `defects` are those of a nearby calibration on the same meshes, if there is one."""
        tolerance = _FIRST_TOLERANCE if defects is None else _TOLERANCE
        defects = np.zeros_like(self._half) if defects is None else defects
        best, idle, last_change = None, 0, np.zeros_like(defects)
        for _ in range(_MOST_ROUNDS):
            converged = self._solve(defects, tolerance)
            aimed = self.problem.quoted(self.method.point.prices + defects)
            if tolerance == _TOLERANCE and converged and self._tighten(aimed):
                converged = self._solve(defects, tolerance)
                aimed = self.problem.quoted(self.method.point.prices + defects)
            fit = self._check(converged, final=tolerance == _TOLERANCE)
            self._on_check(fit)
            if tolerance == _TOLERANCE:
                idle = 0 if best is None or fit.share_inside > best.share_inside + 1e-3 else idle + 1
                best = fit if fit.better_than(best) else best
                settled = np.mean(np.abs(fit.values - aimed)[self._judged] > self._settled[self._judged]) <= 0.02
                settled |= self._level > 1 and not self._cheap and fit.usage[self._judged].max() < _LEAN
                done = fit.share_inside >= _ENOUGH or not converged or (idle >= 1 and fit.share_inside >= 0.99)
                hopeless = np.mean(fit.usage[self._judged] <= 1) < _HOPELESS and (idle >= 1 or not converged)
                if (settled and done) or hopeless or idle >= 3 or self._steps_left() <= 0:
                    break
            # In far wings the correction can overshoot and cycle; a change that reverses the last one is halved.
            change = fit.solution.defects - defects
            last_change = change * (0.5 if np.sum(change * last_change / self._scale()) < 0 else 1.0)
            defects, tolerance = defects + last_change, _TOLERANCE
        assert best is not None
        return best

    def _scale(self) -> Array:
        return np.concatenate([basis.softness for basis in self.method.bases])

    def _steps_left(self) -> int:
        repeats = len(self.problem.groups) if self.name == "sequential" else 1
        return self.options.max_iterations - self._steps // repeats

    def _solve(self, defects: Array, tolerance: float) -> bool:
        def count(iteration: Iteration) -> None:
            self._steps, self._dual = self._steps + 1, iteration.dual
            self._on_step(iteration)

        aims, tolerance = self._aims, tolerance / (5 if self.problem.is_small else 1)
        return self.method.solve(aims - defects.clip(-3 * aims, 0.75 * aims), tolerance, self._steps_left(), count)

    def _tighten(self, aimed: Array) -> bool:
        errors = (aimed - self._centre) / self._room
        usage, self._most_dual = np.abs(errors), min(self._most_dual, _MOST_STRAIN * max(self._dual, 0.3))
        loose = self._held & (usage > _EDGE)
        shares = shares_by_kind(self.problem.kinds, self._judged, ~self._held | (usage < 0.97))
        if min(shares.values()) >= _ENOUGH or self._dual > self._most_dual:
            return False
        bases = []
        for group, basis, part in zip(self.problem.groups, self.method.bases, self.problem.dual.slices):
            # Neighbours miss together, and the worst of them carries the rest.
            used = np.where(loose[part], usage[part], 0.0)
            worst = np.flatnonzero((used > 0) & (used >= np.maximum(np.append(0, used[:-1]), np.append(used[1:], 0))))
            leaning = self._centre[part] + _LEAN * self._room[part] * np.sign(errors[part])
            self._aims[part][worst] = group.price(leaning)[worst]
            bases.append(basis.tightened(group, worst, np.clip(8 * used[worst] ** 2, 4, 30)) if worst.size else basis)
        self.method.rebase(bases)
        return True

    def _check(self, converged: bool, final: bool) -> Fit:
        problem, point = self.problem, self.method.point
        sde = problem.diffusion(point)
        laws = {level: Laws(sde, level, problem.threads, with_spot=False) for level in (1, 2, 4)}
        own = problem.with_vix(point.prices, sde, [stage.solver for stage in problem.dual.stages], point.masses)
        while True:
            coarse = own if self._level == 1 else problem.prices(laws[self._level])
            fine = problem.prices(laws[2 * self._level])
            uncertainty = np.abs(problem.quoted(fine) - problem.quoted(coarse)) / 3
            # The next finer mesh costs eight times as much, which with layers is too much for a check that only steers.
            if (
                self._level > 1
                or not (final or self._cheap)
                or np.mean((uncertainty > self._room)[self._judged]) <= 0.02
            ):
                break
            self._level = 2
        prices = extrapolate(coarse, fine)
        values = problem.quoted(prices)
        usage = np.nan_to_num(np.abs(values - self._centre) / self._room, nan=np.inf)
        curvature = self.method.last_curvature if isinstance(self.method, Newton) else None
        found = (self.method.bases, self.method.multipliers, prices - point.prices, curvature)
        solution = Solution(self.name, problem.drift_cap, self._level, *found)
        return Fit(problem, sde, solution, point, laws, values, uncertainty, usage, converged)
