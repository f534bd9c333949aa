"""Solves for the parameters of the prior at which the calibrated model meets the marks.

It is Gauss and Newton's method in a trust region, and each trial is a whole calibration from the last. The prior's own
dynamics would not do for the Jacobian: without jumps the added drift can even turn its signs. So that comes from refits
on one calibration's meshes, and Broyden's update carries it on until a step fails.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.deadline import out_of_time
from msb.calibration.mark_rows import MarkRows
from msb.calibration.result import Calibration
from msb.marking import steps
from msb.marking.gauge import Gauge, Reading
from msb.marking.parameters import MOST_RHO, Neighbours, Parameters, room, shifted, spot_correlation
from msb.marking.refits import Refits
from msb.pricing import engines
from msb.pricing.monte_carlo import Settings

_AIM, _PATIENCE, _LAST_AIM, _PRICE_AIM = 0.25, 0.075, 0.7, 0.5
"""In tolerances. The search ends when every miss is within the first, which grows by the second with each trial up to
the third. That of a price stops at the last, which leaves room for two standard errors."""
_POOR, _GOOD = 0.2, 0.6
"""The shares of its promise below which a step has failed, and above which the next may be longer."""
_SLACK, _KEPT = 0.15, 0.8
"""A warm start is not searched from if no miss has grown by more than the first since its own search ended, and no
mark that was met has passed the second."""
_MOST_TRIALS, _MOST_JACOBIANS = 12, 3
"""Marks that can be met take about four trials and one Jacobian. These bound the time spent on those that cannot."""
_LEAST_GAIN = 0.04
"""The search has ended if a step promises less than this share of the cost, or of that of one missed tolerance."""
_FIRST_RADIUS, _MOST_RADIUS, _LEAST_RADIUS, _MOST_SHIFT = 0.6, 1.0, 0.04, 2.5
"""Of a step and of the whole shift, in coordinates. A factor of 12 from the fit is no longer a sensible prior."""
_BUMP, _UNMET, _MOST_SOLVES = 0.12, 0.05, 6
"""For the Jacobian, whose refits may be rough. The bump is large so that few paths tell a price's slope."""
_NATS = 2.0
"""So much entropy beyond twice that of the fit to the quotes alone costs as much as a miss of a tolerance, and more
costs its square. Where the added drift is dear, calibrations are slow and the figures rest on it, not on the prior."""
_LOST_SHARE = 0.005
"""A trial may have this share fewer of the quotes inside than the first fit had. A few on the edge come and go."""
_ROUGH_PATHS, _MOST_PATHS, _PRICE_ERROR = 2**13, 2**20, 0.25
"""A price is first taken with few paths, and near the end with enough for a standard error of this many tolerances."""
_SEED = 2718
"""Not the default of `Model.price`, so that a price taken with that is an independent check."""

Calibrator = Callable[[Parameters, Calibration], tuple[Calibration, list[str]]]
"""Calibrates these parameters from a warm start, and gives the warnings too."""


class Trial(NamedTuple):
    calibration: Calibration
    warnings: list[str]
    shifts: Array
    reading: Reading
    is_precise: bool


class Search:
    def __init__(
        self, gauge: Gauge, start: MarkRows, calibrator: Calibrator, threads: int | None, tell: Callable[[str], None]
    ) -> None:
        """`start` names the parameters, and has their present shifts. From a warm start it also has the Jacobian,
        and what was reached of the marks that are unchanged."""
        self._gauge, self._start, self._calibrator, self._tell = gauge, start, calibrator, tell
        self._names, self._pulls = start.parameters, steps.pulls_of(start.parameters)
        self._rough = Settings(paths=_ROUGH_PATHS, seed=_SEED, threads=threads)
        self._units = np.append(gauge.units, _NATS)[:, None]
        self._jacobian = np.array(start.slopes) / self._units if start.slopes else None
        reached = gauge.levelled(np.array([row.reached for row in start.rows]))
        left = np.nan_to_num(np.abs(reached - gauge.levelled(gauge.asked)) / gauge.units) + _SLACK
        self._settled = np.maximum(np.where([row.met for row in start.rows], np.minimum(left, _KEPT), left), _AIM)
        self._trials, self._jacobians, self._least_share = 1, 0, 0.0

    def run(self, first: Calibration) -> tuple[Trial, MarkRows]:
        """Marks cannot mend a `first` fit that failed."""
        self._least_share = min(first.report.shares_inside.values()) - _LOST_SHARE
        best = self._measured(first, [], np.array(self._start.shifts))
        if np.all(
            np.abs(self._gauge.misses(best.reading)) <= self._settled + 2 * best.reading.errors / self._gauge.units
        ):
            best = self._precise(best)
        if first.report.fitted and np.any(np.abs(self._gauge.misses(best.reading)) > self._settled):
            best = self._descended(best)
        best = self._precise(best)
        slopes = () if self._jacobian is None else (self._jacobian * self._units).tolist()
        return best, dataclasses.replace(
            self._start,
            rows=self._gauge.filled(best.reading),
            trials=self._trials,
            shifts=tuple(best.shifts.tolist()),
            slopes=tuple(map(tuple, slopes)),
        )

    def _descended(self, best: Trial) -> Trial:
        radius, is_fresh = _FIRST_RADIUS, False
        while not self._is_near(best) and self._trials < _MOST_TRIALS and radius >= _LEAST_RADIUS and not out_of_time():
            if self._jacobian is None:
                self._jacobian, is_fresh = self._differences(best), True
            cost, may_renew = self._cost(best), not is_fresh and self._jacobians < _MOST_JACOBIANS
            step, promised = self._planned(best, radius)
            if promised < _LEAST_GAIN * min(cost, 1.0):
                if not may_renew or np.abs(self._gauge.misses(best.reading)).max() < _LAST_AIM:
                    break
                self._jacobian = None
                continue
            trial = self._corrected(self._tried(best, step), cost - _POOR * promised, radius)
            gained = cost - self._cost(trial) if trial else -math.inf
            if trial and (gained > 0 or self._is_near(trial)):
                moved = trial.shifts - best.shifts
                surprise = self._misses(trial) - self._misses(best) - self._jacobian @ moved
                self._jacobian = self._jacobian + np.outer(surprise, moved) / (moved @ moved)
                best, is_fresh = trial, False
            # The usual rules of a trust region, except that a stale Jacobian takes the blame first.
            if gained > _GOOD * promised:
                radius = min(1.5 * radius, _MOST_RADIUS)
            elif gained < _POOR * promised and trial and may_renew:
                self._jacobian = None
            elif gained < _POOR * promised:
                radius = float(np.abs(step).max()) / 2
        return best

    def _planned(self, start: Trial, radius: float) -> tuple[Array, float]:
        """A step, and the fall in cost that the Jacobian promises of it."""
        assert self._jacobian is not None
        misses, centre = self._misses(start), Parameters(start.calibration.prior, start.calibration.jumps)
        limits = np.transpose([room(centre, name) for name in self._names])
        limits = limits.clip(-_MOST_SHIFT - start.shifts, _MOST_SHIFT - start.shifts)
        step = steps.step_within(radius, misses, self._jacobian, start.shifts, self._pulls, limits)
        return step, self._cost(start) - steps.cost(misses + self._jacobian @ step, start.shifts + step, self._pulls)

    def _corrected(self, trial: Trial | None, enough: float, radius: float) -> Trial | None:
        """The marks lie along a narrow, curved valley. A good step may end on its side, and a short one leads down."""
        if trial is None or self._cost(trial) <= enough or self._is_near(trial) or self._trials == _MOST_TRIALS:
            return trial
        step, promised = self._planned(trial, radius / 3)
        other = self._tried(trial, step) if self._cost(trial) - promised < enough else None
        return other if other and self._cost(other) < self._cost(trial) else trial

    def _misses(self, trial: Trial) -> Array:
        excess = trial.calibration.report.entropy - 2 * self._start.first_entropy
        return np.append(self._gauge.misses(trial.reading), excess / _NATS)

    def _cost(self, trial: Trial) -> float:
        return steps.cost(self._misses(trial), trial.shifts, self._pulls)

    def _is_near(self, trial: Trial) -> bool:
        aims = np.minimum(_AIM + _PATIENCE * (self._trials - 1), np.where(self._gauge.is_price, _PRICE_AIM, _LAST_AIM))
        return trial.is_precise and bool(np.all(np.abs(self._gauge.misses(trial.reading)) <= aims))

    def _tried(self, best: Trial, step: Array) -> Trial | None:
        """None if the quotes are no longer inside, or are too hard to fit."""
        around = Neighbours(best.calibration, self._start.fits_level)
        step, self._trials = self._possible(around.centre, step), self._trials + 1
        calibration, said = self._calibrator(around.at(dict(zip(self._names, step.tolist()))), best.calibration)
        report = calibration.report
        share = min(report.shares_inside.values())
        if share < self._least_share or not report.fitted or report.termination == "iteration limit":
            self._tell(f"marks, trial {self._trials}: given up, with {share:.1%} of the liquid quotes inside")
            return None
        return self._measured(calibration, said, best.shifts + step)

    def _possible(self, centre: Parameters, step: Array) -> Array:
        """Shortened until it leads to a prior that exists, and that leaves the drift some free noise."""
        most = max(MOST_RHO, spot_correlation(centre.prior)) + 1e-9
        for length in 0.7 ** np.arange(20):
            try:
                if spot_correlation(shifted(centre, dict(zip(self._names, length * step))).prior) <= most:
                    break
            except ValueError:
                continue
        return np.asarray(length * step)

    def _measured(self, calibration: Calibration, said: list[str], shifts: Array) -> Trial:
        gauge = self._gauge
        reading = gauge.read(calibration.diffusion, self._rough)
        trial = Trial(calibration, said, shifts, reading, not gauge.terms)
        if np.all(np.abs(gauge.misses(reading)) <= np.where(gauge.is_price, 1 + 2 * reading.errors / gauge.units, 1)):
            trial = self._precise(trial)
        figures = ", ".join(row.shown(row.reached) for row in gauge.filled(trial.reading))
        self._tell(f"marks, trial {self._trials}: {figures}")
        return trial

    def _precise(self, trial: Trial) -> Trial:
        if trial.is_precise:
            return trial
        excess = float(np.max(trial.reading.errors / self._gauge.tolerances)) / _PRICE_ERROR
        paths = min(_ROUGH_PATHS * math.ceil(excess**2), _MOST_PATHS)
        if paths > _ROUGH_PATHS:
            settings = dataclasses.replace(self._rough, paths=paths)
            reading = self._gauge.read(trial.calibration.diffusion, settings, skews=trial.reading.skews)
            trial = trial._replace(reading=reading)
        return trial._replace(is_precise=True)

    def _differences(self, best: Trial) -> Array:
        """The Jacobian of the misses."""
        gauge, calibration, settings = self._gauge, best.calibration, self._rough
        self._jacobians, around = self._jacobians + 1, Neighbours(calibration, self._start.fits_level)
        refits, plain = Refits(calibration, settings.threads), calibration.diffusion.moved(calibration.sde)
        grid = engines.step_times(plain, gauge.terms, "monte_carlo", settings)
        centre, columns = gauge.misses(gauge.read(plain, settings, grid, best.reading.skews)), []
        for name, unit in zip(self._names, np.eye(len(self._names))):
            # Toward 0 a correlation always has room, and with a lower vol-of-vol the meshes still suit.
            down, up = room(around.centre, name)
            bump = float(self._possible(around.centre, (_BUMP if up > -down else -_BUMP) * unit) @ unit)
            refit = refits.with_prior(around.at({name: bump}), _UNMET, _MOST_SOLVES)
            misses = gauge.misses(gauge.read(plain.moved(refit.sde), settings, grid, best.reading.skews))
            columns.append(np.append(misses - centre, refit.added_entropy / _NATS) / bump)
        return np.column_stack(columns)
