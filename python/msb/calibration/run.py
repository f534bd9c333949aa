"""One calibration: settles the prior and its level, has the continuation solve for it, and reports."""

from __future__ import annotations

import dataclasses
import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from msb._base.deadline import out_of_time
from msb._base.deferred import replaced
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.continuation import policy, refinement, warm
from msb.calibration.continuation.check import Check
from msb.calibration.continuation.loop import Continuation, Fit, Task
from msb.calibration.diagnostics.summary import report_on, set_aside
from msb.calibration.options import Options
from msb.calibration.origin import Origin
from msb.calibration.prior_fit.choice import Choice, describe, prior_key
from msb.calibration.prior_fit.factor_bounds import bounded_dynamics
from msb.calibration.prior_fit.least_squares import complete_prior, with_fitted_level
from msb.calibration.report import CUT_SHORT, Decision, Iteration, Report
from msb.calibration.result import Calibration
from msb.kernels.spans import has_many_axes
from msb.priors import Jumps, Prior
from msb.priors.base import ScaledPrior
from msb.priors.custom import CustomPrior, TabulatedPrior

_FITS, _BETTER = 0.98, 0.01
"""From the first share inside, a prior stays as it was given. Below it, a fitted level must gain the second share to
be taken, since it changes the user's prior."""
_FAR = 25.0
"""A prior as given is abandoned for a fitted level at so many nats. Solves that pass them are slow, and seldom fit."""
_MOST_RELEASED = 3
"""At most so many expiries are let go, since each costs a whole calibration."""


@dataclass(frozen=True)
class Progress:
    """One event of a calibration. `str()` gives a line for a log."""

    stage: str
    """One of "prior", "step", "check" and "decision"."""
    message: str
    seconds: float

    def __str__(self) -> str:
        return f"[{self.seconds:5.1f} s] {self.message}"


class _Attempt(NamedTuple):
    choice: Choice
    task: Task
    fit: Fit
    termination: str

    @property
    def share(self) -> float:
        """Inside, of the kind that is fitted worst. Quotes that were let go count too."""
        return self.task.bands.share_inside(self.fit.check.residuals, self.task.bands.liquid)

    def suspect(self) -> int | None:
        """Of the expiries that are mostly outside while others miss too, the one that pays the most penalty."""
        check, judged, slices = self.fit.check, self.task.bands.judged, self.fit.check.problem.dual.slices
        missed = judged & (check.residuals > 1)
        misses, counts = (np.array([mask[rows].sum() for rows in slices]) for mask in (missed, judged))
        # Unless 1% of the other quotes miss, an expiry pulls on nothing that matters.
        poor = np.flatnonzero((misses > counts / 2) & (misses.sum() - misses > 0.01 * counts.sum()))
        if poor.size == np.count_nonzero(counts) and self.termination != "stalled":
            return None  # Every expiry misses, so no single one is the cause.
        paid = np.abs(self.fit.solution.multipliers * (check.point.prices - self.task.inputs.mid_prices))
        return max(poor.tolist(), key=lambda k: paid[slices[k]].sum(), default=None)


class Run:
    def __init__(
        self,
        inputs: CalibrationSet,
        method: str,
        options: Options,
        threads: int | None,
        progress: Callable[[Progress], Any] | None,
        precision: float = 1.0,
    ) -> None:
        self._began = time.perf_counter()
        self._task = Task(inputs, Bands(inputs.groups, options), method, options, threads, self._notify, precision)
        self._prior_inputs, self._enough = inputs, _FITS
        self._jumps: Jumps | None = None
        """As they were asked for."""
        self._history: list[Iteration] = []
        self._decisions: list[Decision] = []
        self._progress = progress
        self.warnings: list[str] = []
        """About what was done to the prior."""

    def result(
        self, given: Prior | None, level: str, earlier: Calibration | None, jumps: Jumps | None = None
    ) -> Calibration:
        self._jumps, start = jumps, _start(earlier) if earlier else None
        choice = self._inherited(given, level, earlier) if earlier else None
        if earlier and not choice and given is None and not earlier.prior_was_fitted:
            given = earlier.prior  # Only its jumps are new.
        if earlier and choice and self._repeats(earlier, choice):
            return self._unchanged(earlier)
        choice = choice or self._chosen(given, level)
        may_fit_level = level != "given" and not choice.is_fresh and bool(self._task.inputs.smiles)
        if earlier and earlier.report.fitted and may_fit_level and (choice.level_fitted or choice.wholly_fitted):
            # What a freshly fitted level reached then is all that one can be expected to reach now.
            self._enough = min(_FITS, min(earlier.report.shares_inside.values()) - _BETTER / 2)
        attempt = self._fitting_level(choice, level, start) if may_fit_level else self._solved(choice, start)
        attempt = self._releasing(attempt, None if choice.wholly_fitted else given or choice.prior)
        return self._result(attempt, Origin(warm_started=earlier is not None))

    def _releasing(self, attempt: _Attempt, given: Prior | None) -> _Attempt:
        """Lets go of expiries, one at a time, for as long as that brings more quotes inside."""
        inputs, options = self._task.inputs, self._task.options
        released: list[int] = []
        while attempt.share < self._enough and attempt.termination not in CUT_SHORT:
            if inputs.quotes or inputs.vix or len(released) == _MOST_RELEASED or (k := attempt.suspect()) is None:
                break
            released.append(k)
            label = inputs.groups[k].label
            self._decide("drop an expiry", f"Most quotes of {label} are outside, and so are some others.")
            self._task = dataclasses.replace(self._task, bands=Bands(inputs.groups, options, released))
            # An expiry that is out of line also spoils the levels that are fitted around it.
            self._prior_inputs = inputs.without(released)
            trial = self._solved(self._chosen(given, "fitted" if attempt.choice.level_fitted else "given"), None)
            if trial.share <= attempt.share:
                self._decide("keep the earlier fit", f"No more quotes are inside without {label}.")
                break
            attempt = trial
        return attempt

    def _chosen(self, given: Prior | None, level: str) -> Choice:
        has_level = given is None or given.lacks_level
        # Jumps take their variance from the prior's, so if it is not known how much, the level has to follow.
        scales = not has_level and (level == "fitted" or (level == "auto" and self._jumps and self._jumps.lacks_rates))
        first = None if scales and given and not given.missing else self._jumps
        prior, jumps = complete_prior(self._prior_inputs, given, first, self._task.threads)
        key = prior_key(given, self._task.inputs.groups[-1].expiry)
        choice = Choice(prior, describe(given, prior), key, given is None, is_fresh=has_level, jumps=jumps)
        return self._with_level(choice) if scales else choice

    def _inherited(self, given: Prior | None, level: str, earlier: Calibration) -> Choice | None:
        """The earlier model's prior with all that was fitted of it, if that is what is asked for and it still suits."""
        inputs, report, key = self._task.inputs, earlier.report, earlier.solution.prior_key
        alike = warm.same_expiries(inputs.groups, earlier.inputs.groups)
        if given is None:
            suits = alike or not (earlier.prior_was_fitted and inputs.smiles)
        else:
            same_origin = bool(key) and key == prior_key(given, inputs.groups[-1].expiry)
            suits = alike and (
                given == earlier.prior or (same_origin and not (level == "given" and report.level_fitted))
            )
        if not (suits and self._jumps in (earlier.jumps, earlier.jumps and earlier.jumps.as_asked)):
            return None
        bounds = earlier.sde.dynamics.bounds if alike else None
        wholly_fitted = given is None and earlier.prior_was_fitted
        choice = Choice(
            earlier.prior, report.prior, key, wholly_fitted, report.level_fitted, bounds=bounds, jumps=earlier.jumps
        )
        lacks_level = level == "fitted" and bool(inputs.smiles) and not (report.level_fitted or wholly_fitted)
        return self._with_level(choice) if lacks_level else choice

    def _with_level(self, choice: Choice) -> Choice:
        return choice.with_level(*with_fitted_level(self._prior_inputs, choice.prior, self._jumps, self._task.threads))

    def _fitting_level(self, choice: Choice, level: str, start: warm.Start | None) -> _Attempt:
        """Tries the prior as it is, and if that does not fit, with a level fitted to these quotes."""
        plain = self._attempt(choice, start, _FAR)
        if plain and (plain.share >= self._enough or plain.termination in CUT_SHORT):
            return plain
        outcome = f"put only {plain.share:.1%} of the liquid quotes inside" if plain else f"needs over {_FAR:g} nats"
        self._decide("fit a level", f"The prior {outcome}.")
        scaled, required = self._solved(self._with_level(choice), None), self._task.options.required_share
        reason = f"With a fitted level, {scaled.share:.1%} of the liquid quotes are inside."
        # If the fitted level leaves the prior as far and the fit hopeless, then the level is not the cause.
        as_far = scaled.share < policy.HOPELESS and scaled.fit.check.point.entropy > _FAR
        if plain is None and scaled.share < required and not (as_far or out_of_time()):
            self._decide("retry without the level", reason)
            plain = self._solved(choice, None)
            outcome = f"put only {plain.share:.1%} of the liquid quotes inside"
        if plain and scaled.share < plain.share + _BETTER and not plain.share < required <= scaled.share:
            self._decide("keep the fit without the level", reason)
            return plain
        if level == "auto" and not (choice.level_fitted or choice.wholly_fitted):
            self.warnings.append(
                f"the prior as given {outcome}, so its vol is multiplied by a fitted level(t), which model.prior "
                'holds. Its vol-of-vol and correlation are kept. level="fitted" (--level fitted) goes straight to '
                'that, and level="given" forbids it.'
            )
        return scaled

    def _solved(self, choice: Choice, start: warm.Start | None) -> _Attempt:
        attempt = self._attempt(choice, start, math.inf)
        assert attempt is not None
        return attempt

    def _attempt(self, choice: Choice, start: warm.Start | None, most_entropy: float) -> _Attempt | None:
        """None if the entropy passes `most_entropy` before anything has been checked."""
        self._tell("prior", f"prior: {choice.description}")
        dynamics = bounded_dynamics(choice.prior, self._task.inputs, self._task.options.factor_bounds or choice.bounds)
        if choice.jumps:
            dynamics = choice.jumps.added_to(dynamics, self._task.options.drift_weight)
        continuation = Continuation(self._task, dynamics, most_entropy)
        termination = continuation.run(start)
        return _Attempt(choice, self._task, continuation.best, termination) if continuation.best else None

    def _result(self, attempt: _Attempt, origin: Origin) -> Calibration:
        choice, task, fit, termination = attempt
        report = self._with_log(report_on(task, fit, choice, termination))
        solution = dataclasses.replace(fit.solution, prior_key=choice.key, options_key=repr(task.options))
        sde, prior = fit.check.sde, choice.prior
        if has_many_axes(sde.spans) and refinement.mesh_error(fit.check, task.bands) > policy.MOST_MESH_ERROR:
            self.warnings.append(
                "with so many axes the mesh could not be refined as far as its error calls for, so the report's vols "
                "may be off by more than half a spread; report.uncertainty has that error. Confirm the fit with "
                "model.verify(), or give fewer expiries or weaker correlations with the spot."
            )
        if isinstance(prior, CustomPrior | ScaledPrior):  # No file could hold their functions.
            prior = TabulatedPrior(sde.dynamics, sde.horizon)
        result = Calibration(sde, prior, choice.wholly_fitted, task.inputs, report, solution, origin, choice.jumps)
        if sde.spans[0].x.size > 1:  # The check's solve then serves for prices too.
            result.diffusion.solved[2 * solution.level, False] = fit.check.finer
        return result

    def _repeats(self, earlier: Calibration, choice: Choice) -> bool:
        """Whether the earlier model is the finished answer to this very problem."""
        task, solution = self._task, earlier.solution
        return (
            choice.prior is earlier.prior
            and (task.method, repr(task.options)) == (solution.method, solution.options_key)
            and earlier.report.fitted
            and earlier.report.termination not in CUT_SHORT
            and warm.same_quotes(task.inputs, earlier.inputs)
        )

    def _unchanged(self, earlier: Calibration) -> Calibration:
        inputs, reason = self._task.inputs, "The quotes, the prior and the options are those of the warm start."
        self._notify(Decision("keep the earlier fit", reason, earlier.solution.weight))
        report = self._with_log(replaced(earlier.report, set_aside=set_aside(inputs)))
        return dataclasses.replace(earlier, inputs=inputs, report=report)

    def _with_log(self, report: Report) -> Report:
        seconds = time.perf_counter() - self._began
        return replaced(report, history=tuple(self._history), decisions=tuple(self._decisions), seconds=seconds)

    def _decide(self, action: str, reason: str) -> None:
        """Records a decision between two continuations, with the weight at which the last one stopped."""
        self._notify(Decision(action, reason, self._decisions[-1].weight))

    def _notify(self, event: Iteration | Check | Decision) -> None:
        if isinstance(event, Iteration):
            self._history.append(event)
            self._tell("step", f"step {len(self._history)}: worst residual {event.residual:.3g} half spreads")
        elif isinstance(event, Decision):
            self._decisions.append(event)
            self._tell("decision", f"at weight {event.weight:g}, {event.action}. {event.reason}")
        else:
            how = "by the errors of an earlier check" if event.doubt else "on a finer mesh"
            self._tell("check", f"{how}, {event.share_inside:.1%} of liquid quotes are inside")

    def _tell(self, stage: str, message: str) -> None:
        if self._progress:
            self._progress(Progress(stage, message, time.perf_counter() - self._began))


def _start(earlier: Calibration) -> warm.Start:
    return warm.Start(earlier.inputs.groups, earlier.sde.spans, earlier.solution, earlier.report.model)
