"""A calibration with marks: settles what is free and where the search starts, and reports its end."""

from __future__ import annotations

import dataclasses
import time
from collections.abc import Callable
from typing import Any

import numpy as np

from msb._base.deferred import replaced
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.mark_rows import PRICE, MarkRows
from msb.calibration.options import Options
from msb.calibration.prior_fit.choice import describe_jumps, prior_key
from msb.calibration.result import Calibration
from msb.calibration.run import Progress, Run
from msb.errors import warn
from msb.marking.gauge import Gauge, check_times
from msb.marking.marks import Marks, dynamics_of, rows_of
from msb.marking.parameters import JUMP_RATES, SLOPES, VOL_SHARE, Parameters, free_names, shape_names, value_of
from msb.marking.search import Search
from msb.pricing.diffusion import Diffusion
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.priors import Jumps, Prior

_MOST_STEPS = 30
"""Of Newton's method in a trial, beyond those of the first fit. A prior that takes more is far from the quotes."""


def asked_marks(marks: Any, prior: Prior | None, earlier: Calibration | None) -> Marks | None:
    """What the argument `marks=` stands for. A warm start keeps its marks of the dynamics along with its prior."""
    if not (marks is None or marks is False or isinstance(marks, Marks)):
        hint = " Give its .marks." * hasattr(marks, "marks")
        raise TypeError(f"marks must be an msb.Marks, None or False, not {type(marks)}.{hint}")
    if marks is not None or not (earlier and earlier.report.marks and _is_asked_again(prior, earlier)):
        return marks or None
    if any(row.kind == PRICE for row in earlier.report.marks):
        warn("the warm start's marks of prices are not kept, since a price moves with the market. Give marks= anew.")
    return dynamics_of(earlier.report.marks) or None


def _is_asked_again(prior: Prior | None, earlier: Calibration) -> bool:
    return prior is None or prior_key(prior, earlier.sde.horizon) == earlier.solution.prior_key


def without_marks(calibration: Calibration) -> Calibration:
    """A warm start that needs no step hands on its whole report."""
    if not calibration.report.marks:
        return calibration
    return dataclasses.replace(calibration, report=replaced(calibration.report, marks=MarkRows()))


def price_terms(marks: Marks, diffusion: Diffusion) -> list[Terms]:
    try:
        return [Portfolio.of(payoff, diffusion).terms[0] for payoff, *_ in marks.prices]
    except ValueError as error:
        raise ValueError(f"a marked price cannot be taken under this model. {error}") from None


def has_fitted_level(calibration: Calibration) -> bool:
    """Whether the height of the prior's vol came from the quotes. The key is the text of the prior as it was asked."""
    if calibration.prior_was_fitted or calibration.report.level_fitted:
        return True
    heights = ("level=", "forward_variance=", "alpha=", "v0=", "vol0=")
    key = calibration.solution.prior_key
    return key.endswith(")") and not any(name in key for name in heights)


class MarkedRun:
    """As `Run`, with the prior's free parameters solved for the marks."""

    def __init__(
        self,
        marks: Marks,
        inputs: CalibrationSet,
        method: str,
        options: Options,
        threads: int | None,
        progress: Callable[[Progress], Any] | None,
    ) -> None:
        self._began, self._marks, self._rows = time.perf_counter(), marks, rows_of(marks)
        self._horizon: Any = marks.horizon
        self._settings, self._threads = (inputs, method, options, threads), threads
        self._progress = progress
        self._most_steps = _MOST_STEPS
        self.warnings: list[str] = []
        check_times(self._rows, marks.horizon, inputs)

    def result(self, given: Prior | None, level: str, earlier: Calibration | None, jumps: Jumps | None) -> Calibration:
        run = Run(*self._settings, self._progress)
        first = run.result(given, level, earlier, jumps)
        self._most_steps = _MOST_STEPS + len(first.report.history)
        start = self._start(given, level, earlier, jumps, first)
        gauge = Gauge(self._rows, self._horizon, terms := price_terms(self._marks, first.diffusion))
        best, rows = Search(gauge, start, self._trial, self._threads, self._tell).run(first)
        self.warnings = list(dict.fromkeys([*run.warnings, *best.warnings]))
        return self._reported(best.calibration, first, dataclasses.replace(rows, terms=tuple(terms)))

    def _start(
        self, given: Prior | None, level: str, earlier: Calibration | None, jumps: Jumps | None, first: Calibration
    ) -> MarkRows:
        """The state of the search at the `first` fit. If that has fitted the prior anew, only the Jacobian is kept."""
        before = earlier.report.marks if earlier and _is_asked_again(given, earlier) else MarkRows()
        found = Parameters(first.prior, first.jumps)
        if given is None and not first.prior_was_fitted:  # It is the warm start's, which knows what had been left out.
            own = [name for name in before.parameters if name not in (JUMP_RATES, VOL_SHARE)]
            names = (*(own or _left_out(first)), *free_names(first.prior, jumps, found))
        else:
            names = free_names(given, jumps, found)
        if not names:
            raise ValueError(
                f"marks are met by solving for what the prior leaves out, but {first.report.prior} leaves out nothing "
                "that shapes the dynamics. Leave out its vol-of-vol, mean reversion or correlation, as in "
                "msb.Bergomi(rho=-0.7) (--prior bergomi:rho=-0.7), or give no prior."
            )
        fits_level = has_fitted_level(first) and (level != "given" or given is None or given.lacks_level)
        start = MarkRows(self._rows, self._horizon, names, 1, fits_level, first.report.entropy, (0.0,) * len(names))
        if earlier is None or before.parameters != names:
            return start
        known = dict(zip((row.label for row in before), before.slopes)) if before.horizon == self._horizon else {}
        if all(row.label in known for row in self._rows):
            start = dataclasses.replace(start, slopes=(*(known[row.label] for row in self._rows), before.slopes[-1]))
        if all(value_of(found, name) == value_of(Parameters(earlier.prior, earlier.jumps), name) for name in names):
            same = {row[:3]: row for row in before if before.horizon == self._horizon}
            rows = tuple(same.get(row[:3], row) for row in self._rows)
            return dataclasses.replace(start, rows=rows, shifts=before.shifts, first_entropy=before.first_entropy)
        return start

    def _trial(self, at: Parameters, start: Calibration) -> tuple[Calibration, list[str]]:
        inputs, method, options, threads = self._settings
        if method == "joint" and not (inputs.quotes or inputs.vix):  # The others' steps vary too much to limit.
            options = dataclasses.replace(options, max_iterations=min(options.max_iterations, self._most_steps))
        run = Run(inputs, method, options, threads, None)
        # The law of the jumps comes back without its record of what was fitted, which the next step needs.
        return dataclasses.replace(run.result(at.prior, "given", start, at.jumps), jumps=at.jumps), run.warnings

    def _reported(self, last: Calibration, first: Calibration, rows: MarkRows) -> Calibration:
        """The last trial's prior was given whole, so what the user had asked for is taken from the first."""
        changes: dict[str, Any] = {"marks": rows, "seconds": time.perf_counter() - self._began}
        if last is not first:
            has_own_level = first.prior_was_fitted or first.solution.prior_key.startswith("Bergomi")
            changes |= {
                "prior": _described(first, Parameters(last.prior, last.jumps), rows),
                "level_fitted": first.report.level_fitted or (rows.fits_level and not has_own_level),
                "jumps": describe_jumps(last.jumps, last.sde) if last.jumps else "",
            }
        return dataclasses.replace(
            last,
            prior_was_fitted=first.prior_was_fitted,
            origin=first.origin,
            report=replaced(last.report, **changes),
            solution=dataclasses.replace(
                last.solution, prior_key=first.solution.prior_key, options_key=first.solution.options_key
            ),
        )

    def _tell(self, message: str) -> None:
        if self._progress:
            self._progress(Progress("decision", message, time.perf_counter() - self._began))


def _left_out(calibration: Calibration) -> list[str]:
    """Of the prior as it was asked for, whose text is the key."""
    prior, key = calibration.prior, calibration.solution.prior_key
    names = shape_names(prior, tuple(getattr(prior, "_rules", ())))
    return [name for name in names if key.endswith(")") and f"{name}=" not in key]


def _described(first: Calibration, found: Parameters, rows: MarkRows) -> str:
    def term(name: str) -> str:
        values = np.atleast_1d(getattr(found.prior, name))
        return f"{name} {values[0]:.3g}" + (f" to {values[-1]:.3g}" if np.ptp(values) else "")

    terms = [term(name) for name in rows.parameters if name not in (*SLOPES, JUMP_RATES, VOL_SHARE)]
    terms += ["the jumps"] * bool({JUMP_RATES, VOL_SHARE} & set(rows.parameters))
    asked = type(found.prior).__name__ if first.prior_was_fitted else first.solution.prior_key
    asked = asked if first.prior_was_fitted or asked.endswith(")") else repr(found.prior)
    return f"{asked}, solved for the marks: {', '.join(terms)}" + ", and a level for each expiry" * rows.fits_level
