"""`calibrate`: from quotes to a checked model."""

from __future__ import annotations

import dataclasses
import sys
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from msb._runtime import choice, execution, single_threaded_blas
from msb.calibration import warm
from msb.calibration.book import Book
from msb.calibration.bounds import check_instruments, replication_note
from msb.calibration.correction import Correction, Fit
from msb.calibration.diagnosis import explanation, report_on
from msb.calibration.fit_prior import fit_prior, fitted_bounds
from msb.calibration.layers import book_spans, guiding_smiles
from msb.calibration.methods import METHODS
from msb.calibration.newton import COLD_DAMPING, Newton, plausible
from msb.calibration.options import Options
from msb.calibration.problem import Problem, Solution
from msb.calibration.targets import Targets
from msb.calibration.vix_targets import VixOptions
from msb.calibration.vix_variance import check_vix, disagreement
from msb.errors import CalibrationError, QuoteError
from msb.instruments import Instrument
from msb.kernels import Dynamics, Sde, Span
from msb.model import Model
from msb.priors import Prior
from msb.report import Iteration
from msb.surface import Surface

MOST_EXPIRIES, MOST_QUOTES = 200, 100_000
_DRIFT_CAP = 5.5
_GOOD_ENOUGH = 0.985
"""Below this share inside, a higher cap and finer meshes are tried."""
_CHEAP_NODES, _PROMISING, _ACCEPTABLE = 250_000, 0.85, 0.97
"""But on meshes with more nodes than this, only between these two shares: a finer one takes several times as long."""


@dataclass(frozen=True)
class Progress:
    """One event of a calibration. `str()` gives a line for a log."""

    stage: str
    """ "prior", "step" or "check"."""
    message: str
    seconds: float

    def __str__(self) -> str:
        return f"[{self.seconds:5.1f} s] {self.message}"


def calibrate(
    surface: Surface | None,
    prior: Prior | None = None,
    method: str = "joint",
    instruments: Iterable[Instrument] = (),
    vix: Surface | None = None,
    warm_start: Model | None = None,
    threads: int | None = None,
    progress: Callable[[Progress], Any] | bool | None = None,
    *,
    spot: float | None = None,
    marginals: bool = False,
    options: Options | None = None,
) -> Model:
    """Finds the model of least entropy relative to `prior` that reprices `surface` and `instruments`.

    Only the drift of the prior's factor changes; its vol-of-vol and correlation stay as they are. With no prior, a
    `Bergomi` one is fitted first. `method` is "joint", over all expiries at once, or the paper's "sequential";
    "sinkhorn" finds the joint model with linear PDEs only.
    `warm_start` is an earlier model of the same underlying, whose prior is kept unless one is given. `progress` is
    called with a `Progress` at each step; True prints them on standard error.

    `instruments` are quotes on realised variance or on the running maximum, such as `VarianceSwap` and `OneTouch`.
    With them `surface` may be None: a prior is then needed, rates are 0, and `spot` (by default 1) is the spot.
    `vix` holds VIX options in index points, as `read_quotes` gives them; each expiry's forward is fitted as its future.
    `marginals=True` fits the whole of each `surface.marginal(expiry)`, tails included, in place of the quoted strikes.

    The report describes the diffusion that is returned, repriced on a finer mesh. If fewer than 95% of the liquid
    quotes of any kind end inside their spreads, `CalibrationError` is raised, with the best model as its `model`.

    >>> import msb
    >>> surface = msb.Surface.from_vols(1.0, [80, 90, 100, 110, 120], 100.0, vol=[0.25, 0.222, 0.2, 0.185, 0.178])
    >>> msb.calibrate(surface, msb.Sabr(0.2, 0.8, -0.5)).implied_vols(1.0, strikes=[80, 100]).round(3).tolist()
    [0.25, 0.2]
    """
    _check_arguments(surface, prior, method, vix, warm_start, options)
    execution(threads)
    book = Book.of(surface, instruments, spot, marginals, vix)
    if len(book.groups) > MOST_EXPIRIES:
        raise QuoteError(f"{len(book.groups)} expiries are over the limit of {MOST_EXPIRIES}. Choose fewer.")
    if surface is None and prior is None and warm_start is None:
        raise ValueError("a prior is fitted to vanillas, so without a surface give one: prior=msb.Sabr(0.2, 1.0, -0.5)")
    if book.windows and method != "joint":
        raise ValueError(
            f'the VIX ties each expiry to the month after it, which method={method!r} cannot follow. Use "joint".'
        )
    with single_threaded_blas():
        check_instruments(book, (options or Options()).mid_tolerance)
        check_vix(book, (options or Options()).mid_tolerance)
        run = _Run(book, method, options or Options(), threads, progress)
        model = run.model(prior, warm_start)
    if not model.report.fitted:
        reason = explanation(model, run.options.required_share)
        faulty = {row.expiry for row in model.report.expiries if row.inside < row.liquid}
        raise CalibrationError(reason + replication_note(book, faulty) + disagreement(book), model)
    return model


def _check_arguments(surface: Any, prior: Any, method: str, vix: Any, warm_start: Any, options: Any) -> None:
    choice("method", method, tuple(METHODS))
    if surface is not None and not isinstance(surface, Surface):
        raise TypeError(f"surface must be a Surface, from msb.read_quotes or Surface.from_vols, not {type(surface)}")
    for name, value, kind in (
        ("prior", prior, Prior),
        ("vix", vix, Surface),
        ("warm_start", warm_start, Model),
        ("options", options, Options),
    ):
        if value is not None and not isinstance(value, kind):
            raise TypeError(f"{name} must be an msb.{kind.__name__} or None, not {type(value)}")
    if surface is None:
        return
    if surface.futures and len(surface.smiles) > 1:
        raise QuoteError(
            "each expiry of these quotes has its own future as underlying, as VIX options do, so no single martingale "
            "joins them. Select one expiry, or pass VIX options as vix= (--vix) beside those on the index."
        )
    quotes = sum(smile.strikes.size for smile in surface.smiles)
    if len(surface.smiles) > MOST_EXPIRIES or quotes > MOST_QUOTES:
        raise QuoteError(
            f"{len(surface.smiles)} expiries and {quotes:,} quotes are over the limits of {MOST_EXPIRIES} and "
            f"{MOST_QUOTES:,}. Choose fewer with surface.select (--expiries)."
        )


class _Run:
    def __init__(
        self,
        book: Book,
        method: str,
        options: Options,
        threads: int | None,
        progress: Callable[[Progress], Any] | bool | None,
    ) -> None:
        self.book, self.method, self.options, self.threads = book, method, options, threads
        self.groups = book.groups
        self.history: list[Iteration] = []
        self._progress = (lambda event: print(event, file=sys.stderr)) if progress is True else progress or None
        self._began = time.perf_counter()

    def model(self, prior: Prior | None, earlier: Model | None) -> Model:
        same_expiries = earlier is not None and warm.same_expiries(self.groups, earlier._groups)
        fitted = prior is None and (earlier is None or earlier.prior_was_fitted)
        prior, dynamics = self._prior(prior, earlier, same_expiries)
        description = describe(prior, fitted)
        self._tell("prior", f"prior: {description}")

        spans = book_spans(dynamics, self.book, self.options, earlier.sde.spans if earlier and same_expiries else ())
        cap = self.options.drift_cap or (earlier._solution.drift_cap if earlier else _DRIFT_CAP)
        start = (earlier._groups, earlier._solution) if earlier else None
        fit = self._attempt(dynamics, spans, cap, start, same_meshes=same_expiries)
        for finer in (1.5, 2.25):
            if fit.share_inside >= _GOOD_ENOUGH or not self._may_refine(fit):
                break
            options = dataclasses.replace(self.options, resolution=min(self.options.resolution * finer, 8))
            cap = self.options.drift_cap or 1.5 * cap
            retry = self._attempt(dynamics, book_spans(dynamics, self.book, options), cap, (self.groups, fit.solution))
            gain, fit = retry.share_inside - fit.share_inside, retry if retry.better_than(fit) else fit
            if gain < 0.25 * (1 - fit.share_inside):
                break
        seconds = time.perf_counter() - self._began
        report = report_on(fit, description, self.history, seconds, self.options)
        return Model(fit.sde, prior, fitted, self.book, report, fit.solution, fit.laws)

    def _may_refine(self, fit: Fit) -> bool:
        options = self.options
        if options.spot_nodes or options.factor_nodes or options.time_steps or self._steps_left() <= 0:
            return False
        cheap = sum(span.drift.size for span in fit.sde.spans) < _CHEAP_NODES
        return cheap or (_PROMISING <= fit.share_inside < _ACCEPTABLE)

    def _steps_left(self) -> int:
        repeats = len(self.groups) if self.method == "sequential" else 1
        return self.options.max_iterations - len(self.history) // repeats

    def _prior(self, prior: Prior | None, earlier: Model | None, same_expiries: bool) -> tuple[Prior, Dynamics]:
        horizon, bounds = self.groups[-1].expiry, self.options.factor_bounds
        if (
            earlier is not None
            and prior is None
            and (same_expiries or not (earlier.prior_was_fitted and self.book.smiles))
        ):
            prior = earlier.prior
        if earlier is not None and prior == earlier.prior and same_expiries:
            bounds = bounds or earlier.sde.factor_bounds
        if prior is None:
            prior = fit_prior(self.book, self.threads)
            bounds = bounds or fitted_bounds(prior, self.book)
        smiles = guiding_smiles(self.book)
        vols = np.concatenate([smile.mid[smile.liquid] if smile.liquid.any() else smile.mid for smile in smiles])
        # A prior's default bounds lie a few times beyond these vols.
        vols = np.append(vols, [quotes.strikes[-1] / 100 for quotes in self.book.members(VixOptions)])
        return prior, prior.dynamics(horizon, bounds, vols=(float(vols.min()), float(vols.max())))

    def _attempt(
        self,
        dynamics: Dynamics,
        spans: list[Span],
        cap: float,
        start: tuple[Sequence[Targets], Solution] | None,
        same_meshes: bool = False,
    ) -> Fit:
        problem = Problem(Sde(dynamics, spans, *self.book.curves), self.book, cap, self.threads)
        bases = problem.bases(warm.knots(*start) if start and same_meshes else ())
        solver, defects = None, None
        if start is not None and start[1].method == self.method:
            carrier = warm.Carrier(problem, bases, *start)
            multipliers, defects = carrier.multipliers_and_defects()
            solver = METHODS[self.method](problem.dual, bases, multipliers, 0.0 if same_meshes else 1.0)
            # A start that is worse than the prior itself, whose dual is 0, is no start.
            if not (plausible(solver.point) and solver.point.cost > multipliers @ (problem.mid_prices - defects)):
                solver = None
            elif same_meshes and isinstance(solver, Newton):
                solver.curvature = solver.last_curvature = carrier.curvature()
        if solver is None:
            defects, solver = None, METHODS[self.method](problem.dual, bases, 0 * problem.mid_prices, COLD_DAMPING)
        options = dataclasses.replace(self.options, max_iterations=max(self._steps_left(), 0))
        correction = Correction(problem, solver, self.method, options, self._on_step, self._on_check)
        return correction.run(defects if same_meshes else None)

    def _on_step(self, iteration: Iteration) -> None:
        self.history.append(iteration)
        self._tell("step", f"step {len(self.history)}: worst residual {iteration.residual:.3g} half spreads")

    def _on_check(self, fit: Fit) -> None:
        self._tell("check", f"on a finer mesh, {fit.share_inside:.1%} of liquid quotes are inside")

    def _tell(self, stage: str, message: str) -> None:
        if self._progress:
            self._progress(Progress(stage, message, time.perf_counter() - self._began))


def describe(prior: Prior, fitted: bool) -> str:
    if not fitted:
        return repr(prior)

    def term(name: str) -> str:
        values = np.atleast_1d(getattr(prior, name))
        return f"{name} {values[0]:.3g}" + (f" to {values[-1]:.3g}" if np.ptp(values) else "")

    floor = f", {term('floor')}" if getattr(prior, "floor", 0) else ""
    varies = any(np.ptp(getattr(prior, name)) for name in ("nu", "kappa", "rho"))
    return (
        f"Bergomi, fitted: {term('nu')}, {term('kappa')}, {term('rho')}{floor}"
        f"{' (first expiry to last)' if varies else ''}, and a level for each expiry"
    )
