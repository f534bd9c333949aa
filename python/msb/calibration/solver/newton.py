"""Newton's method on the concave dual of entropy plus penalty."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.deadline import out_of_time
from msb.calibration.report import Iteration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.penalty import Penalty
from msb.calibration.solver.step import Step, Subproblem
from msb.calibration.solver.step_control import LENGTHS, StepControl, Trial
from msb.kernels.dual import Dual

_ROUGHLY = 0.05
"""Below the weight 1 a solution is only the next one's start, and this share of the entropy may be left to gain."""
_FIRMEST = 3.0
"""The Hessian drops directions that are negligible beside the penalty. Higher weights count as this one, since they
stiffen only the few quotes beyond the walls."""
_SMALL_GAIN = 0.02
"""The prices are the cost's gradient only to the scheme's order, so they judge gains under this share of entropy."""
_CUT = 0.15
"""A rejected step has usually sent paths into a tail where the Hessian saw no mass. The error of its prices shows the
direction, and the Hessian is stiffened along it until the next trial goes only this share as far that way."""
_WORST_QUOTE = 2.5
"""A lone quote, usually far in a wing, may end this many tolerances out if the rest are within half of one. Waiting
for it costs the SPX monthlies 19 steps instead of 10."""


class Goal(NamedTuple):
    """When a solve ends."""

    tolerance: float
    """In half spreads: the next step would move no price further."""
    most_steps: int
    most_entropy: float
    report: Callable[[Iteration], None]
    gain_left: float = 0.0
    """It also ends once the next step would gain less than this share of the entropy."""

    def reached_by(self, step: Step) -> bool:
        worst = step.moves.max(initial=0.0)
        typical = np.linalg.norm(step.moves) / math.sqrt(max(step.moves.size, 1))
        return bool(
            worst <= self.tolerance or (worst <= _WORST_QUOTE * self.tolerance and typical <= self.tolerance / 2)
        )


class Forecast(NamedTuple):
    """What is known of a start without solving for it."""

    prices: Array
    """Nearly those that its multipliers give."""
    offsets: Array
    """Of the solution's prices from the mids, roughly. They tell which quotes will press on their bands."""
    penalty: Penalty
    tolerance: float


class Newton:
    """The Hessian only sets the direction, so it is kept across steps and solves, with BFGS updates."""

    def __init__(
        self,
        dual: Dual,
        bases: Bases,
        multipliers: Array,
        hessian: BlockHessian | None,
        forecast: Forecast | None = None,
    ) -> None:
        """With a Hessian and a forecast, it begins a step ahead of the `multipliers`, which saves their solve."""
        self._bases, self.hessian = bases, hessian
        self._unknowns = bases.gathered(multipliers)
        self.multipliers = bases.multipliers(self._unknowns)
        self._subproblem = Subproblem(bases, forecast.offsets if forecast else None)
        self._control = StepControl(wants_hessian=hessian is None)
        self._dual = dual
        self.travelled = 0.0
        """How far its steps have moved the model in all. A step's length is the root of the entropy that it spans."""
        if not (hessian and forecast and self._predict(hessian, forecast)):
            self.restart(dual)

    @property
    def stiffness(self) -> Array:
        return self._subproblem.stiffness

    @property
    def stalled(self) -> bool:
        return self._control.stalled

    def restart(self, dual: Dual) -> None:
        """Takes a dual with the same quotes and nearly the same Hessian."""
        self._dual, self.point = dual, dual.evaluate(self.multipliers)

    def solve(self, penalty: Penalty, goal: Goal) -> bool:
        """Says whether the goal's tolerance was reached."""
        control, taken = self._control, 0
        control.new_problem()
        while taken < goal.most_steps and self.point.entropy <= goal.most_entropy and not control.stalled:
            if out_of_time():
                break
            step, damping = self._step(penalty, goal.tolerance), control.damping
            if not damping and (goal.reached_by(step) or 0 < step.gain < goal.gain_left * self.point.entropy):
                return True
            if (trial := self._search(step, penalty, goal.tolerance)) is None:
                control.failed()
                continue
            value = penalty.dual_value(self.point, self.multipliers)
            goal.report(Iteration(float(step.moves.max()), value, damping, control.fresh))
            control.taken(trial)
            taken += 1
            close = trial.error * trial.gain < _ROUGHLY * self.point.entropy + 1e-3
            if penalty.weight < 1 and close and trial.length == 1 and not damping:
                return True
        return False

    def _predict(self, hessian: BlockHessian, forecast: Forecast) -> bool:
        """Steps from the forecast prices, if that ends nearer to the solution than it began."""
        prices, _, penalty, tolerance = forecast
        step = self._subproblem.step(hessian, 0.0, penalty, self._unknowns, prices, tolerance / 2)
        if not step.gain > 0:
            return False
        multipliers = self._bases.multipliers(self._unknowns + step.change)
        point = self._dual.evaluate(multipliers)
        seen = self._bases.portfolios(prices - point.prices)
        if not (point.is_plausible and self._subproblem.nats(seen - step.fall) < step.gain):
            return False
        self._unknowns, self.multipliers, self.point = self._unknowns + step.change, multipliers, point
        self.travelled += math.sqrt(abs(step.change @ seen) / 2)
        return True

    def _step(self, penalty: Penalty, tolerance: float) -> Step:
        if self._control.wants_hessian or self.hessian is None:
            ridges = [ridge / min(penalty.weight, _FIRMEST) for ridge in self._bases.ridges]
            self.hessian = BlockHessian(self._dual.hessian_blocks(self.point, self._bases.columns, ridges))
            self._control.renewed()
        damping = self._control.damping / penalty.weight
        return self._subproblem.step(self.hessian, damping, penalty, self._unknowns, self.point.prices, tolerance / 2)

    def _search(self, step: Step, penalty: Penalty, tolerance: float) -> Trial | None:
        """Takes the first trial that the control accepts. Each is shorter, and avoids what went wrong with the last."""
        prices = self._bases.portfolios(self.point.prices)
        for length in LENGTHS:
            if not step.gain > 0:
                break
            change, expected = length * step.change, length * step.fall
            multipliers = self._bases.multipliers(self._unknowns + change)
            point = self._dual.evaluate(multipliers)
            if not point.is_plausible:
                continue
            seen = prices - self._bases.portfolios(point.prices)
            gain = (2 * length - length**2) * step.gain
            if gain < _SMALL_GAIN * self.point.entropy + 1e-4:
                surplus = change @ (expected - seen) / 2
            else:
                surplus = point.value - self.point.value - change @ (prices - expected / 2)
            missed = self._subproblem.nats(seen - expected)
            error = missed / (length**2 * step.gain)
            trial = Trial(length, gain, float(1 + surplus / gain), error, point.entropy - self.point.entropy)
            if self._control.accepts(trial):
                self._unknowns, self.multipliers, self.point = self._unknowns + change, multipliers, point
                self.travelled += math.sqrt(abs(change @ seen) / 2)
                self._learn(change, expected, seen)
                return trial
            if length > LENGTHS[-1] and change @ (seen - expected) > 0:
                self.hessian = self._subproblem.updated(np.array([seen - expected]), [2 * missed * _CUT / (1 - _CUT)])
                step = self._step(penalty, tolerance)
        return None

    def _learn(self, change: Array, expected: Array, seen: Array) -> None:
        """The BFGS update, unless round-off or the mesh has made either curvature negative."""
        if min(change @ seen, change @ expected) > 0:
            divisors = [float(change @ seen), float(-change @ expected)]
            self.hessian = self._subproblem.updated(np.array([seen, expected]), divisors)
