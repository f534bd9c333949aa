"""Reaches the solution by raising the penalty's weight rung by rung, and keeps the best iterate that it has checked.

From the weight 1 on, each solution is repriced on a finer mesh. What that shows decides what comes next: a finer mesh,
a correction for the mesh's error, more knots, or the next rung. docs/method.md has the rules.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb._base.quantiles import quantile
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.continuation import effort, refinement, warm
from msb.calibration.continuation.check import Check, checked
from msb.calibration.continuation.mesh_errors import MeshErrors
from msb.calibration.continuation.refinement import Discretisation
from msb.calibration.meshes.layers import layered_spans
from msb.calibration.options import Options
from msb.calibration.problem import Problem, Solution
from msb.calibration.report import Iteration
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.methods import METHODS, Method
from msb.calibration.solver.newton import Forecast, Goal, Newton
from msb.calibration.solver.penalty import Penalty
from msb.kernels import Dynamics, Span

WEIGHTS = (1e-3, 1e-2, 0.1, 1.0, 10.0, 100.0, 1000.0)
_KNOTS_FROM = 100.0
"""At lower weights most misses are for want of force, which more knots do not mend."""
_ENOUGH = 0.995
"""The share inside at which the weight stops rising. The last few quotes cost much entropy, and are mostly noise."""
_NEARLY = 0.99
"""From this share on, nothing is tried that would repeat the work, nor the last weight, which can upset the solve."""
_SHORT = 0.98
"""Below this one, even the whole ladder is repeated."""
_LOST = 0.5
"""Below this one, on a mesh that is refined as far as it goes, finer checks took 40 s to confirm a failure."""
_MOSTLY = 0.8
"""From this one on, a fit with a low cap is taken in place of one that is lost."""
_TOLERANCE, _ROUGH_TOLERANCE = 0.4, 3.0
"""Of a solve, in half spreads: once the mesh's error is known, and before."""
_SETTLED, _UNSETTLED_SHARE = 0.4, 0.02
"""The correction has settled once all but this share of the quotes are this close to its aim, in half spreads."""
_NEAR_ENOUGH = 2.0
"""A surprise, in half spreads, that the next rung's correction can take along."""
_MOST_STEPS, _MOST_CORRECTIONS = 30, 4
"""For one solve and for one rung, after which the work goes on."""
_MOST_REFINEMENTS, _MOST_STALLS = 3, 2
"""In all."""


@dataclass(frozen=True, eq=False)
class Task:
    """What stays the same throughout a calibration."""

    inputs: CalibrationSet
    bands: Bands
    method: str
    options: Options
    threads: int | None
    on_step: Callable[[Iteration], None]
    on_check: Callable[[Check], None]
    precision: float = 1.0
    """How many times more closely than usual the last solve is made."""


@dataclass(frozen=True, eq=False)
class Fit:
    check: Check
    solution: Solution


class _Iterate(NamedTuple):
    rung: int
    multipliers: Array


class _Expected(NamedTuple):
    """What a check should find, if the mesh's error is as it was last estimated."""

    values: Array
    outside: Mask
    share_inside: float


class Continuation:
    """Calibrates one prior. `start` is an earlier solution to begin from."""

    _rung: int
    _method: Method
    _errors: MeshErrors
    _sound: _Iterate
    """The last solution that did not stall."""

    def __init__(self, task: Task, dynamics: Dynamics, start: warm.Start | None) -> None:
        self._task, self._bands, self._dynamics = task, task.bands, dynamics
        self._inputs = task.inputs
        self.best: Fit | None = None
        self._top = len(WEIGHTS) - 1
        self._level = 1
        self._steps = self._refinements = self._stalls = 0
        self._first_try: Fit | None = None
        self._last_check: Check | None = None
        self._begin(start)

    def run(self, most_entropy: float = math.inf) -> str:
        """Returns why it stopped: one of `report.TERMINATIONS`."""
        termination = self._climb(most_entropy)
        if self.best is None or (termination == "stalled" and self.best.check.share_inside < _LOST):
            return termination
        if refinement.is_believed(self.best.check, self._bands):
            return termination
        doubted = self.best.check
        check = self._last_check = checked(doubted.problem, doubted.point, self._bands, 2, doubted)
        self.best = Fit(check, dataclasses.replace(self.best.solution, level=2, mesh_errors=check.errors))
        if termination not in ("converged", "penalty limit") or check.share_inside >= min(
            doubted.share_inside, _NEARLY
        ):
            return termination
        # The corrections were misled, so they go on with the finer checks.
        self._level = 2
        self._errors.new_problem()
        return self._climb(most_entropy)

    def _climb(self, most_entropy: float) -> str:
        termination = None
        while termination is None:
            termination = self._round(most_entropy)
        return termination

    def _round(self, most_entropy: float) -> str | None:
        """One solve, and what follows from it. Returns the termination, if this is the last."""
        precise = self._solve(most_entropy)
        if self._method.point.entropy > most_entropy:
            return "entropy limit"
        if self._steps_left() <= 0:
            self._check()
            return "iteration limit"
        if self._method.stalled:
            return self._after_stall(most_entropy)
        self._sound = _Iterate(self._rung, self._method.multipliers)
        if self._raise_cap(refinement.EARLY_STRAIN if self._weight < 1 else refinement.LATE_STRAIN):
            return None
        if self._weight < 1 and self._rung < self._top:
            self._rung += 1
            return None

        check = self._check()
        if self._level == 1 and not refinement.is_trusted(check, self._bands):
            if self._refine_mesh(check):
                return None
            if refinement.may_check_finer(check):
                if self._refinements > 1 and check.share_inside < _LOST:
                    return "stalled"
                self._level = 2  # if the mesh cannot be refined, its checks are
                return None
        expected = self._expected()
        settled = self._correct(check, expected.values) and precise
        unsettled = not settled and self._errors.updates >= _MOST_CORRECTIONS
        if unsettled and check.share_inside < _NEARLY and self._refine_mesh(check, refinement.EVERY_AXIS):
            return None
        return self._go_on(check, expected, settled or self._errors.updates > _MOST_CORRECTIONS)

    def _go_on(self, check: Check, expected: _Expected, settled: bool) -> str | None:
        """After a check and a correction: stops, adds knots, climbs a rung, or leaves the solve to be repeated."""
        enough = _ENOUGH if self._weight < _KNOTS_FROM else _NEARLY
        if settled and check.share_inside >= enough:
            return "converged"
        errors_known = self._errors.surprise < _NEAR_ENOUGH
        wants_knots = errors_known and expected.share_inside < _NEARLY and self._weight >= _KNOTS_FROM
        if wants_knots and self._add_knots(check, expected.outside):
            return None
        # The weight 1 has no walls. They change nothing if all prices rest within them, so it is not worth repeating.
        as_expected = errors_known and check.share_inside > expected.share_inside - _UNSETTLED_SHARE
        wants_force = settled or self._weight == 1 or (as_expected and expected.share_inside < enough)
        if wants_force and self._rung < self._top:
            self._rung += 1
            self._errors.new_problem()
        elif settled and not self._last_try(check):
            return "penalty limit" if self._top == len(WEIGHTS) - 1 else "stalled"
        return None

    def _expected(self) -> _Expected:
        values = self._inputs.quoted(self._method.point.prices + self._errors.values, self._task.threads)
        residuals = self._bands.residuals(values)
        return _Expected(values, (residuals > 1) & self._bands.judged, self._bands.share_inside(residuals))

    @property
    def _weight(self) -> float:
        return WEIGHTS[self._rung]

    @property
    def _finest(self) -> float:
        """The tolerance of the last solve."""
        return _TOLERANCE / max(5 if self._inputs.is_small else 1, self._task.precision)

    def _begin(self, start: warm.Start | None) -> None:
        groups, options = self._inputs.groups, self._task.options
        alike = start if start and warm.same_expiries(groups, start.groups) else None
        if alike:
            mesh = Discretisation.of(alike.solution, options)
            self._lay(mesh, alike.spans, warm.knots(alike.groups, alike.solution.bases))
        else:
            self._lay(Discretisation.first(len(groups), options), knots=())
        self._warm = start is not None and start.solution.method == self._task.method
        if start and self._warm:
            self._warm = self._take_over(start, alike is not None)
        if not self._warm:
            self._resume(None)

    def _take_over(self, start: warm.Start, alike: bool) -> bool:
        """Begins from an earlier solution, with `alike` expiries or others. Says whether that is any use."""
        carrier = warm.Carrier(self._problem, self._bases, start)
        multipliers, errors = carrier.multipliers_and_errors()
        rung = int(np.searchsorted(WEIGHTS, start.solution.weight if alike else min(start.solution.weight, 0.1)))
        hessian, forecast = carrier.hessian() if alike else None, None
        if hessian and self._task.method == "joint" and self._steps_left() and (known := carrier.prices_and_offsets()):
            prices, offsets = known
            forecast = Forecast(prices - errors, offsets, self._penalty.at(WEIGHTS[rung], errors), self._finest)
        self._resume(_Iterate(rung, multipliers), hessian, forecast)
        if alike:
            self._errors = MeshErrors(errors, surprise=0.0)
        # A start that is worse than the prior itself, whose dual is 0, is no start.
        point, multipliers = self._method.point, self._method.multipliers
        return point.is_plausible and point.value > float(multipliers @ (self._inputs.mid_prices - errors))

    def _lay(self, mesh: Discretisation, preferred: Sequence[Span] = (), knots: Sequence[Array] | None = None) -> None:
        """Lays the meshes, keeping the `preferred` spot axes that suit. With `knots`, makes new bases around them."""
        task, self._mesh = self._task, mesh
        spans = layered_spans(self._dynamics, task.inputs, task.options, preferred, mesh.of_axes)
        self._problem: Problem = Problem(task.inputs.sde(self._dynamics, spans), task.inputs, mesh.cap, task.threads)
        if knots is not None:
            self._bases = self._problem.bases(knots, mesh.knot_gaps)
            self._penalty = Penalty.of(self._inputs, self._bands, self._bases.inverse_weights)

    def _resume(
        self, iterate: _Iterate | None, hessian: BlockHessian | None = None, forecast: Forecast | None = None
    ) -> None:
        """From this iterate, or else from the prior, with nothing known of the mesh's error."""
        nothing = np.zeros(self._inputs.mid_prices.size)
        self._sound = iterate or _Iterate(0, nothing)
        self._rung = self._sound.rung
        start = (self._problem.dual, self._bases, self._sound.multipliers, hessian)
        self._method = Newton(*start, forecast) if forecast else METHODS[self._task.method](*start)
        self._errors = MeshErrors(nothing)

    def _steps_left(self) -> int:
        repeats = len(self._inputs.groups) if self._task.method == "sequential" else 1
        return effort.steps_allowed(self._inputs, self._task.options) - self._steps // repeats

    def _solve(self, most_entropy: float) -> bool:
        """No more closely than the mesh's error is known. Says whether the full tolerance was reached."""

        def count(iteration: Iteration) -> None:
            self._steps += 1
            self._task.on_step(iteration)

        finest = self._finest
        tolerance = min(max(0.2 * self._errors.surprise, finest), _ROUGH_TOLERANCE)
        # A weight below 1 stands for spreads that are wider by its inverse root.
        widened = tolerance / math.sqrt(min(self._weight, 1))
        gain_left = effort.gain_left(self._inputs, self._weight, math.isfinite(self._errors.surprise))
        goal = Goal(widened, min(_MOST_STEPS, self._steps_left()), most_entropy, count, gain_left)
        return self._method.solve(self._penalty.at(self._weight, self._errors.values), goal) and tolerance == finest

    def _check(self) -> Check:
        method = self._method
        check = self._last_check
        if check is None or check.point is not method.point or check.level != self._level:
            check = self._last_check = checked(self._problem, method.point, self._bands, self._level)
        self._task.on_check(check)
        if self._is_best(check):
            solution = Solution(
                method=self._task.method,
                drift_cap=self._mesh.cap,
                level=check.level,
                bases=list(self._bases),
                multipliers=method.multipliers,
                mesh_errors=check.errors,
                hessian=method.hessian,
                stiffness=method.stiffness,
                weight=self._weight,
                fineness=self._mesh.fineness,
            )
            self.best = Fit(check, solution)
        return check

    def _is_best(self, check: Check) -> bool:
        """A last try must bring more quotes inside. Leaning harder on those out of reach wastes entropy."""
        if self.best is None:
            return True
        if self.best is self._first_try and check.share_inside <= self.best.check.share_inside:
            return False
        return self._rank(check) <= self._rank(self.best.check)

    def _rank(self, check: Check) -> tuple[bool, float]:
        """The nearest to the bands is best, unless it would fail where another passes."""
        return check.share_inside < self._task.options.required_share, check.distance

    def _correct(self, check: Check, intended: Array) -> bool:
        """Takes in the measured error of the mesh, and says whether it was as expected."""
        judged, half = self._bands.judged, self._inputs.joined("half_spread")
        surprises = np.nan_to_num(np.abs(check.values - intended), nan=1e6)
        self._errors.update(check.errors, np.where(judged, self._penalty.unit, np.inf))
        self._errors.surprise = quantile((surprises / half)[judged], 0.9)
        return bool(np.mean((surprises > _SETTLED * half)[judged]) <= _UNSETTLED_SHARE)

    def _raise_cap(self, most_strain: float) -> bool:
        """The multipliers that a lower cap needed would overshoot by far, so the ladder begins again."""
        strain = refinement.cap_strain(self._method.point, self._method.multipliers)
        needed = strain > most_strain and self._expected().share_inside < _NEARLY
        higher = self._mesh.with_higher_cap(self._task.options) if needed else None
        if higher:
            self._lay(higher)
            self._resume(None)
        return higher is not None

    def _last_try(self, check: Check) -> bool:
        """When the ladder ends short, it is climbed once more with a higher cap, if that is at all strained."""
        if self._first_try or check.share_inside >= _SHORT or not self._raise_cap(refinement.EARLY_STRAIN):
            return False
        self._first_try = self.best
        return True

    def _refined(self, factors: Array, check: Check, knots: Sequence[Array] | None = None) -> bool:
        """Goes on from the last sound iterate on a finer mesh, if there may be one."""
        finer = self._mesh.refined(factors, check.sde.spans, self._task.options)
        if finer:
            self._lay(finer, knots=knots)
            self._resume(self._sound)
        return finer is not None

    def _refine_mesh(self, check: Check, factors: Array | None = None) -> bool:
        """By these factors, or else each axis as its own error calls for. Says whether it could."""
        self._refinements += 1
        if self._refinements > _MOST_REFINEMENTS:
            return False
        return self._refined(refinement.mesh_factors(check, self._bands) if factors is None else factors, check)

    def _add_knots(self, check: Check, outside: Mask) -> bool:
        errors, factors = self._errors.values, refinement.knot_factors(self._mesh, self._bases, outside, self._bands)
        if added := self._refined(factors, check, warm.knots(self._inputs.groups, self._bases)):
            self._errors = MeshErrors(errors, _NEAR_ENOUGH)
        return added

    def _after_stall(self, most_entropy: float) -> str | None:
        """Goes back to the last sound iterate. Returns the termination, if nothing is left to try.

        Stalls come from a drift that crosses too many cells in a step, so shorter steps are tried. Failing that, the
        last sound rung is the top one.
        """
        if self._warm:
            self._begin(None)
            return None
        self._stalls += 1
        self._resume(self._sound)
        check = self._check()
        assert self.best is not None
        lost = (
            self._stalls == 1 and self.best.check.share_inside < _LOST and self._mesh.cap_was_raised(self._task.options)
        )
        if lost and (termination := self._with_low_cap(most_entropy)):
            return termination
        if self._stalls <= _MOST_STALLS and self.best.check.share_inside < _NEARLY:
            factors = np.maximum(refinement.mesh_factors(check, self._bands), refinement.along(refinement.TIME, 2))
            if self._refined(factors, check):
                return None
        top, self._top = self._top, self._rung
        return None if self._top < top else "stalled"

    def _with_low_cap(self, most_entropy: float) -> str | None:
        """Starts afresh below the first cap, and takes that fit if it has most quotes inside.

        Many quotes out of reach strain any cap, and under a high one they make the vol run away. Nikkei settlements
        end at 2% inside with the highest cap, and at 90% with this one.
        """
        options = dataclasses.replace(self._task.options, drift_cap=refinement.LOW_CAP)
        other = Continuation(dataclasses.replace(self._task, options=options), self._dynamics, None)
        termination = other.run(most_entropy)
        if other.best is None or other.best.check.share_inside < _MOSTLY:
            return None
        self.best = other.best
        return termination
