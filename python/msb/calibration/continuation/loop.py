"""Solves, checks, and carries out what `policy.decide` makes of that. It keeps the best fit that it has checked."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from msb._base.arrays import Array
from msb._base.deadline import out_of_time
from msb._base.quantiles import quantile
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.continuation import carried_check, effort, policy, refinement, warm
from msb.calibration.continuation.check import Check, checked
from msb.calibration.continuation.mesh_errors import MeshErrors
from msb.calibration.continuation.policy import Findings, State
from msb.calibration.continuation.refinement import KNOTS, SPOT, TIME, along
from msb.calibration.meshes.axes import FEW_SPANS, coarsened
from msb.calibration.meshes.layers import layered_spans
from msb.calibration.meshes.memory import check_memory
from msb.calibration.options import Options
from msb.calibration.problem import Problem, Solution
from msb.calibration.report import Decision, Iteration
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.methods import METHODS, Method
from msb.calibration.solver.newton import Forecast, Goal, Newton
from msb.calibration.solver.penalty import Penalty
from msb.kernels import Dynamics, Span
from msb.kernels.spans import has_many_axes

_TOLERANCE, _ROUGH_TOLERANCE = 0.4, 3.0
"""A solve ends within so many half spreads: the first once the mesh's error is known, and the second before."""
_MOST_STEPS = 30
"""A solve is checked after this many steps, so that a slow one cannot use them all up on uncorrected targets."""
_ENTROPY_FLOOR = 0.5
"""The cap's cost is a share of the entropy plus these nats, because it hardly matters in a fit that needs fewer."""


@dataclass(frozen=True, eq=False)
class Task:
    """What stays the same throughout a calibration."""

    inputs: CalibrationSet
    bands: Bands
    method: str
    options: Options
    threads: int | None
    notify: Callable[[Iteration | Check | Decision], None]
    precision: float = 1.0
    """How many times more closely than usual the last solve is made."""


@dataclass(frozen=True, eq=False)
class Fit:
    check: Check
    solution: Solution


class Continuation:
    """Calibrates one prior, and gives up if the entropy passes `most_entropy`."""

    _method: Method
    _errors: MeshErrors
    _check: Check
    _spans: Sequence[Span]
    """The whole mesh, of which the problem may use a coarser copy."""
    _solved: tuple[float, Array]
    """The weight and the multipliers of the last solve that did not stall."""

    def __init__(self, task: Task, dynamics: Dynamics, most_entropy: float) -> None:
        self._task, self._inputs, self._bands, self._dynamics = task, task.inputs, task.bands, dynamics
        self._tolerance = _TOLERANCE / max(5 if task.inputs.is_small else 1, task.precision)
        cap = task.options.drift_cap
        self._state = State(cap=cap or policy.FIRST_CAP, cap_is_fixed=bool(cap), most_entropy=most_entropy)
        self._steps = 0
        self._start: warm.Start | None = None
        """A warm start whose check may still serve."""
        self.best: Fit | None = None

    def run(self, start: warm.Start | None) -> str:
        """Begins from an earlier solution, or from the prior. Returns one of `report.TERMINATIONS`."""
        found = self._solve() if self._begin(start) else Findings(bad_start=True)
        while True:
            if best := self.best and self.best.check:
                error = refinement.mesh_error(best, self._bands) if best.level == 1 else 0.0
                found = replace(found, best_share=best.share_inside, best_mesh_error=error)
                rho = float(np.abs(self._dynamics.correlations).max()) if best.level == 1 else 0.0
                found = replace(found, best_correlation=rho, out_of_time=out_of_time())
            decision = policy.decide(self._state, found)
            # Two findings take work of their own. They start at their hopeful defaults, and are made only when a
            # decision rests on them; that decision is then made again.
            if decision.action == policy.REFINE and not self._refine(found.stalled):
                found = replace(found, can_refine=False)
            elif decision.action == policy.ADD_KNOTS and not self._add_knots():
                found = replace(found, can_add_knots=False)
            else:
                self._task.notify(decision)
                if decision.action.startswith(policy.STOP):
                    return decision.action.removeprefix(policy.STOP)
                self._state = policy.after(self._state, found, decision.action)
                found = self._carry_out(decision.action, found)

    def _carry_out(self, action: str, found: Findings) -> Findings:
        """Makes the change, and solves again. Any finer mesh or knots have been laid."""
        if action == policy.CHECK_FINER:
            return self._recheck(found)
        if action in (policy.RESTART, policy.LOWER_CAP):
            if action == policy.LOWER_CAP:  # The Nikkei's settlements would run out of steps otherwise.
                self._steps = 0
            self._begin(None)
        elif action == policy.RAISE_CAP:
            # A stronger drift crosses more cells in a step, so the steps shorten.
            self._lay(self._fineness * along(TIME, policy.CAP_RATIO**0.5), coarse=True)
            self._resume()
        elif action == policy.LEAVE_COARSE:
            self._pose(self._spans)
            self._resume(self._solved, None if found.stalled else self._method.hessian)
            if self._method.point.is_plausible and not found.stalled:
                # The mesh's error is nearly the same here as at the solution, so it is measured before any solve.
                return replace(self._checked(replace(found, precise=False)), predicted_share=found.predicted_share)
        elif action in (policy.REFINE, policy.LOWER_WEIGHT):
            self._resume(self._solved)
        elif self._solved[0] >= 1 and not self._state.coarse:
            # The solve was checked, so the targets follow what that showed.
            self._errors.update(self._check.errors, np.where(self._bands.judged, self._penalty.unit, np.inf))
            self._errors.uncertainty = found.prediction_error
            if action == policy.RAISE_WEIGHT:
                self._errors.new_problem()
            elif action == policy.ADD_KNOTS:
                errors = self._errors.values
                self._resume(self._solved)
                self._errors = MeshErrors(errors, policy.PREDICTABLE)
        return self._solve()

    def _begin(self, start: warm.Start | None) -> bool:
        """Lays the first meshes, and takes over what it can of the `start`. Returns False if that is of no use."""
        groups, state = self._inputs.groups, self._state
        fineness, alike = np.ones((len(groups), 4)), start is not None and warm.same_expiries(groups, start.groups)
        if start and alike:
            self._state = state if state.cap_is_fixed else replace(state, cap=start.solution.drift_cap)
            fineness = fineness if start.solution.fineness is None else start.solution.fineness
            self._lay(fineness, start.spans, warm.knots(start.groups, start.solution.bases))
            self._state = replace(self._state, checks_finer=start.solution.level > 1 and self._state.may_check_finer)
        else:
            self._lay(fineness, knots=(), coarse=True)
        if start is None or start.solution.method != self._task.method:
            self._resume()
            return True
        carrier = warm.Carrier(self._problem, self._bases, start)
        multipliers, errors = carrier.multipliers_and_errors()
        weight = policy.WEIGHTS[np.searchsorted(policy.WEIGHTS, min(start.solution.weight, math.inf if alike else 0.1))]
        hessian, forecast = carrier.hessian() if alike else None, None
        if hessian and self._task.method == "joint" and self._steps_left() and (known := carrier.prices_and_offsets()):
            forecast = Forecast(known[0] - errors, known[1], self._penalty.at(weight, errors), self._tolerance)
        self._resume((weight, multipliers), hessian, forecast)
        self._state = replace(self._state, warm=True)
        if alike:
            self._errors, self._start = MeshErrors(errors, uncertainty=0.0), start
        # The dual's value at the prior is 0, and a start must beat that.
        point, multipliers = self._method.point, self._method.multipliers
        return point.is_plausible and point.value > float(multipliers @ (self._inputs.mid_prices - errors))

    def _lay(
        self,
        fineness: Array,
        preferred: Sequence[Span] = (),
        knots: Sequence[Array] | None = None,
        coarse: bool = False,
    ) -> None:
        """Lays the meshes, keeping the `preferred` spot axes that suit. With `knots`, makes new bases around them."""
        task, self._fineness = self._task, fineness
        spans = self._spans = layered_spans(self._dynamics, task.inputs, task.options, preferred, fineness[:, :KNOTS])
        if self.best is None and knots is not None:  # These are the first, so nothing has been solved yet.
            check_memory(spans, task.inputs, self._dynamics, task.options)
        coarse = coarse and len(spans) > FEW_SPANS
        self._state = replace(self._state, may_check_finer=not has_many_axes(spans), coarse=coarse)
        self._pose(coarsened(spans) if coarse else spans)
        if knots is not None:
            self._bases = self._problem.bases(knots, fineness[:, SPOT] / fineness[:, KNOTS])
            self._penalty = Penalty.of(self._inputs, self._bands, self._bases.inverse_weights)

    def _pose(self, spans: Sequence[Span]) -> None:
        sde = self._inputs.sde(self._dynamics, spans)
        self._problem = Problem(sde, self._inputs, self._state.cap, self._task.threads)

    def _resume(
        self,
        solved: tuple[float, Array] | None = None,
        hessian: BlockHessian | None = None,
        forecast: Forecast | None = None,
    ) -> None:
        """Starts the method from a weight and multipliers, or else from the prior, and forgets the mesh's error."""
        zeros = np.zeros(self._inputs.mid_prices.size)
        weight, multipliers = self._solved = solved or (policy.WEIGHTS[0], zeros)
        start = (self._problem.dual, self._bases, multipliers, hessian)
        self._method = Newton(*start, forecast) if forecast else METHODS[self._task.method](*start)
        self._state, self._errors, self._start = replace(self._state, weight=weight), MeshErrors(zeros), None

    def _refine(self, stalled: bool) -> bool:
        return self._lay_finer(refinement.mesh_factors(self._check, self._bands, stalled))

    def _add_knots(self) -> bool:
        factors = refinement.knot_factors(self._fineness, self._bases, self._predicted_residuals, self._bands)
        return self._lay_finer(factors, warm.knots(self._inputs.groups, self._bases))

    def _lay_finer(self, factors: Array, knots: Sequence[Array] | None = None) -> bool:
        factors = refinement.allowed(factors, self._check.sde, self._inputs, self._task.options)
        if possible := bool(factors.max() > 1):
            self._lay(self._fineness * factors, knots=knots)
        return possible

    def _steps_left(self) -> int:
        repeats = len(self._inputs.groups) if self._task.method == "sequential" else 1
        return effort.steps_allowed(self._inputs, self._task.options) - self._steps // repeats

    def _on_step(self, iteration: Iteration) -> None:
        self._steps += 1
        self._task.notify(iteration)

    def _solve(self) -> Findings:
        """Solves no more closely than the mesh's error is known, and checks any solution that could be returned."""
        state, errors, method = self._state, self._errors, self._method
        tolerance = min(max(0.2 * errors.uncertainty, self._tolerance), _ROUGH_TOLERANCE)
        # A weight below 1 stands for spreads that are wider by its inverse root.
        widened = tolerance / math.sqrt(min(state.weight, 1))
        gain_left = effort.gain_left(self._inputs, state.weight, math.isfinite(errors.uncertainty))
        goal = Goal(widened, min(_MOST_STEPS, self._steps_left()), state.most_entropy, self._on_step, gain_left)
        precise = method.solve(self._penalty.at(state.weight, errors.values), goal) and tolerance == self._tolerance
        point = method.point
        found = Findings(entropy=point.entropy, out_of_steps=self._steps_left() <= 0, stalled=method.stalled)
        found = replace(found, out_of_time=out_of_time())
        is_last = found.out_of_steps or found.out_of_time
        if point.entropy > state.most_entropy and not found.out_of_time:
            return found
        if method.stalled:
            # The last solution is checked instead, but the decision is about the weight that stalled.
            self._resume(self._solved)
            self._state, found = state, replace(found, solved_weight=self._solved[0])
            return self._unchecked(found) if state.coarse and not is_last else self._checked(found)
        self._solved = (state.weight, method.multipliers)
        spared = sum(point.jump_entropies) * (1 - 1 / self._task.options.drift_weight)
        cap_cost = float(point.value - method.multipliers @ point.prices - point.event_cost - point.entropy + spared)
        found = replace(found, precise=precise, cap_cost=cap_cost / (point.entropy + _ENTROPY_FLOOR))
        return self._checked(found) if is_last or (state.weight >= 1 and not state.coarse) else self._unchecked(found)

    def _unchecked(self, found: Findings) -> Findings:
        """Adds the share that the solve's own prices put inside, or nearer to that than a rough solve can tell."""
        if self._solved[0] < policy.COARSE_UNTIL:
            return found
        values = self._inputs.quoted(self._method.point.prices, self._task.threads)
        residuals = self._bands.residuals(values) - _ROUGH_TOLERANCE
        return replace(found, predicted_share=self._bands.share_inside(residuals))

    def _checked(self, found: Findings) -> Findings:
        """Adds what a check of the method's point shows. A solve that took no step keeps its check."""
        method, bands, level = self._method, self._bands, 1 + self._state.checks_finer
        if self.best is None or self._check.point is not method.point or self._check.level != level:
            self._check = self._carried(found) or checked(self._problem, method.point, bands, level)
        self._task.notify(check := self._check)
        if self.best is None or self._rank(check) <= self._rank(self.best.check):
            solution = Solution(
                method=self._task.method,
                drift_cap=self._state.cap,
                level=level,
                bases=list(self._bases),
                multipliers=method.multipliers,
                mesh_errors=check.errors,
                hessian=method.hessian,
                last_check=carried_check.remembered(check),
                stiffness=method.stiffness,
                weight=self._solved[0],
                fineness=self._fineness,
            )
            self.best = Fit(check, solution)
        predicted = self._inputs.quoted(method.point.prices + self._errors.values, self._task.threads)
        self._predicted_residuals = bands.residuals(predicted)
        gaps = np.nan_to_num(np.abs(check.values - predicted), nan=1e6) / self._inputs.joined("half_spread")
        return replace(
            found,
            share_inside=check.share_inside,
            predicted_share=bands.share_inside(self._predicted_residuals),
            mesh_error=refinement.mesh_error(check, bands),
            prediction_error=quantile(gaps[bands.judged], 0.9),
            mispredicted=float(np.mean(gaps[bands.judged] > _TOLERANCE)),
        )

    def _carried(self, found: Findings) -> Check | None:
        """The warm start's check, if enough quotes are inside however far its errors may have moved."""
        start, self._start, method, bands = self._start, None, self._method, self._bands
        if not (start and start.solution.last_check and found.precise and isinstance(method, Newton)):
            return None
        solve = (self._problem, method.point, bands)
        if (doubt := carried_check.doubt_after(start, *solve, method.travelled)) > self._tolerance:
            return None
        check = carried_check.carried(start.solution.last_check, self._errors.values, doubt, *solve)
        least = bands.share_inside(check.residuals + doubt)
        passes = least >= self._task.options.required_share
        return check if passes and policy.needs_no_check(self._state, check.share_inside, least) else None

    def _rank(self, check: Check) -> tuple[bool, float]:
        """The nearest to the bands is best, unless it would fail where another passes."""
        return check.share_inside < self._task.options.required_share, check.distance

    def _recheck(self, found: Findings) -> Findings:
        """Checks the best fit on finer meshes. If that is the last solution, the next correction follows them too."""
        assert self.best is not None
        first = self.best.check
        self._task.notify(check := checked(first.problem, first.point, self._bands, 2, first))
        self.best = Fit(check, replace(self.best.solution, level=2, mesh_errors=check.errors))
        self._check = check if first is self._check else self._check
        self._errors.new_problem()
        return replace(found, rechecked=True)
