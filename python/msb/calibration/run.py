"""One calibration: settles the prior and its level, has the continuation solve for it, and makes the model."""

from __future__ import annotations

import dataclasses
import math
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

from msb.calibration import warm
from msb.calibration.bands import Bands
from msb.calibration.book import Book
from msb.calibration.check import Check
from msb.calibration.continuation import Continuation, Fit, Task
from msb.calibration.factor_bounds import bounded_dynamics
from msb.calibration.fit_prior import complete_prior, with_fitted_level
from msb.calibration.options import Options
from msb.calibration.prior_choice import Choice, describe, prior_key
from msb.calibration.release import suspects
from msb.calibration.reporting import report_on, set_aside
from msb.model import Model
from msb.priors import Prior
from msb.report import Iteration

_FITS = 0.98
"""The share inside from which level="auto" leaves a prior as it was given."""
_BETTER = 0.01
"""Below that, the share by which a fitted level must do better to be taken."""
_FAR = 25.0
"""Nats at which a prior as given is abandoned for a fitted level. Solves that pass it are slow, and seldom land."""
_MOST_RELEASED = 3


@dataclass(frozen=True)
class Progress:
    """One event of a calibration. `str()` gives a line for a log."""

    stage: str
    """ "prior", "step" or "check"."""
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


class Run:
    def __init__(
        self,
        book: Book,
        method: str,
        options: Options,
        threads: int | None,
        progress: Callable[[Progress], Any] | bool | None,
    ) -> None:
        self._began = time.perf_counter()
        self._task = Task(book, Bands(book.groups, options), method, options, threads, self._on_step, self._on_check)
        self._prior_book, self._enough = book, _FITS
        self._history: list[Iteration] = []
        self._progress = (lambda event: print(event, file=sys.stderr)) if progress is True else progress or None
        self.warnings: list[str] = []
        """About what was done to the prior."""

    def model(self, given: Prior | None, level: str, earlier: Model | None) -> Model:
        start = warm.Start(earlier._groups, earlier.sde.spans, earlier._solution) if earlier else None
        choice = self._inherited(given, level, earlier) if earlier else None
        if earlier and choice and self._repeats(earlier, choice):
            return self._unchanged(earlier)
        choice = choice or self._chosen(given, level)
        may_fit_level = level != "given" and not choice.is_fresh and bool(self._task.book.smiles)
        if earlier and earlier.report.fitted and may_fit_level and (choice.level_fitted or choice.wholly_fitted):
            # What a freshly fitted level reached then is all that one can be expected to reach now.
            self._enough = min(_FITS, min(earlier.report.shares_inside.values()) - _BETTER / 2)
        attempt = self._fitting_level(choice, level, start) if may_fit_level else self._solved(choice, start)
        return self._model(self._releasing(attempt, None if choice.wholly_fitted else given or choice.prior))

    def _releasing(self, attempt: _Attempt, given: Prior | None) -> _Attempt:
        """Lets go of expiries, one at a time, for as long as that brings more quotes inside."""
        book = self._task.book
        released: list[int] = []
        while attempt.share < self._enough and attempt.termination != "iteration limit":
            if book.quotes or book.vix or len(released) == _MOST_RELEASED:
                break
            trials = {}
            for k in suspects(attempt.fit, attempt.task.bands):
                trials[k] = self._without([*released, k], given, attempt.choice.level_fitted)
                if trials[k].fit.check.share_inside >= _FITS:
                    break
            best = max(trials, key=lambda k: trials[k].share, default=None)
            if best is None or trials[best].share <= attempt.share:
                break
            attempt, released = trials[best], [*released, best]
        return attempt

    def _without(self, released: list[int], given: Prior | None, level_fitted: bool) -> _Attempt:
        book = self._task.book
        self._tell("prior", f"trying without {' and '.join(book.groups[k].label for k in released)}")
        self._task = dataclasses.replace(self._task, bands=Bands(book.groups, self._task.options, released))
        # An expiry that is out of line also spoils the levels that are fitted around it.
        self._prior_book = book.without(released)
        return self._solved(self._chosen(given, "fitted" if level_fitted else "given"), None)

    def _chosen(self, given: Prior | None, level: str) -> Choice:
        prior = complete_prior(self._prior_book, given, self._task.threads)
        has_level = given is None or "level" in given.missing
        key = prior_key(given, self._task.book.groups[-1].expiry)
        choice = Choice(prior, describe(given, prior), key, wholly_fitted=given is None, is_fresh=has_level)
        return self._with_level(choice) if level == "fitted" and not has_level else choice

    def _inherited(self, given: Prior | None, level: str, earlier: Model) -> Choice | None:
        """The earlier model's prior with all that was fitted of it, if that is what is asked for and it still suits."""
        book, report, key = self._task.book, earlier.report, earlier._solution.prior_key
        alike = warm.same_expiries(book.groups, earlier._groups)
        if given is None:
            suits = alike or not (earlier.prior_was_fitted and book.smiles)
        else:
            same_origin = bool(key) and key == prior_key(given, book.groups[-1].expiry)
            suits = alike and (
                given == earlier.prior or (same_origin and not (level == "given" and report.level_fitted))
            )
        if not suits:
            return None
        bounds = earlier.sde.factor_bounds if alike else None
        wholly_fitted = given is None and earlier.prior_was_fitted
        choice = Choice(earlier.prior, report.prior, key, wholly_fitted, report.level_fitted, bounds=bounds)
        lacks_level = level == "fitted" and bool(book.smiles) and not (report.level_fitted or wholly_fitted)
        return self._with_level(choice) if lacks_level else choice

    def _with_level(self, choice: Choice) -> Choice:
        return choice.with_level(with_fitted_level(self._prior_book, choice.prior, self._task.threads))

    def _fitting_level(self, choice: Choice, level: str, start: warm.Start | None) -> _Attempt:
        """Tries the prior as it is, and if that does not fit, with a level fitted to these quotes."""
        plain = self._attempt(choice, start, _FAR)
        if plain and (plain.share >= self._enough or plain.termination == "iteration limit"):
            return plain
        scaled = self._solved(self._with_level(choice), None)
        required = self._task.options.required_share
        if plain is None and scaled.share < required:
            plain = self._solved(choice, None)
        if plain and scaled.share < plain.share + _BETTER and not plain.share < required <= scaled.share:
            return plain
        if level == "auto" and not (choice.level_fitted or choice.wholly_fitted):
            outcome = (
                f"put only {plain.share:.1%} of the liquid quotes inside" if plain else f"needs over {_FAR:g} nats"
            )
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
        dynamics = bounded_dynamics(choice.prior, self._task.book, self._task.options.factor_bounds or choice.bounds)
        continuation = Continuation(self._task, dynamics, start)
        termination = continuation.run(most_entropy)
        return _Attempt(choice, self._task, continuation.best, termination) if continuation.best else None

    def _model(self, attempt: _Attempt) -> Model:
        choice, task, fit, termination = attempt
        report = report_on(task, fit, choice, termination, self._history)
        report = dataclasses.replace(report, seconds=self._seconds)
        solution = dataclasses.replace(fit.solution, prior_key=choice.key, options_key=repr(task.options))
        return Model(fit.check.sde, choice.prior, choice.wholly_fitted, task.book, report, solution, fit.check.laws)

    def _repeats(self, earlier: Model, choice: Choice) -> bool:
        """Whether the earlier model is the finished answer to this very problem."""
        task, solution = self._task, earlier._solution
        return (
            choice.prior is earlier.prior
            and (task.method, repr(task.options)) == (solution.method, solution.options_key)
            and earlier.report.fitted
            and earlier.report.termination != "iteration limit"
            and warm.same_quotes(task.book, earlier._book)
        )

    def _unchanged(self, earlier: Model) -> Model:
        book = self._task.book
        report = dataclasses.replace(earlier.report, history=(), seconds=self._seconds, set_aside=set_aside(book))
        return Model(earlier.sde, earlier.prior, earlier.prior_was_fitted, book, report, earlier._solution)

    @property
    def _seconds(self) -> float:
        return time.perf_counter() - self._began

    def _on_step(self, iteration: Iteration) -> None:
        self._history.append(iteration)
        self._tell("step", f"step {len(self._history)}: worst residual {iteration.residual:.3g} half spreads")

    def _on_check(self, check: Check) -> None:
        self._tell("check", f"on a finer mesh, {check.share_inside:.1%} of liquid quotes are inside")

    def _tell(self, stage: str, message: str) -> None:
        if self._progress:
            self._progress(Progress(stage, message, self._seconds))
