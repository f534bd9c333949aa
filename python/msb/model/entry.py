"""`calibrate` and `load`."""

from __future__ import annotations

import dataclasses
import os
import sys
from collections.abc import Callable, Iterable
from typing import Any, Literal

from msb._base.deadline import time_limit
from msb._base.runtime import choice, execution, single_threaded_blas
from msb._base.status import show_detail, working
from msb.calibration.consistency.checks import check_inputs
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.options import Options
from msb.calibration.prior_fit.choice import LEVELS, check_jumps, check_prior
from msb.calibration.prior_fit.jumps import with_jumps
from msb.calibration.prior_fit.poisson import largest_size
from msb.calibration.report import warn_if_failed
from msb.calibration.run import Progress, Run
from msb.calibration.solver.methods import METHODS
from msb.market.events import Event
from msb.market.instruments import Instrument
from msb.market.surface import Surface
from msb.market.timeline import Time
from msb.marking.marked import MarkedRun, asked_marks, without_marks
from msb.marking.marks import Marks
from msb.model.facade import Model, calibration_of, fitted_model
from msb.priors import Jumps, Prior
from msb.priors.jumps import asked_jumps
from msb.risk.overlays import at_home
from msb.storage import model_file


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
    jumps: Jumps | bool | None = None,
    marks: Marks | Literal[False] | None = None,
    events: Iterable[Event | Time] | Event | Time | None = None,
    level: str = "auto",
    spot: float | None = None,
    marginals: bool = False,
    options: Options | None = None,
) -> Model:
    """Finds the model of least entropy relative to `prior` that reprices `surface` and `instruments`.

    Only the drift of the prior's factor changes; its vol-of-vol and correlation stay as they are. With no prior, a
    `Bergomi` one is fitted first, and so is any parameter that a prior leaves out. `level` "given" takes the prior as
    it is, "fitted" multiplies its vol by a fitted level(t), and "auto" does so, with a warning, if that fits better.

    `method` is "joint", over all expiries at once, or the paper's "sequential"; "sinkhorn" finds the joint model with
    linear PDEs only.
    `warm_start` is an earlier model of the same underlying, whose prior is kept unless one is given. `progress` is
    called with a `Progress` at each step; True prints them on standard error. By default a terminal or a notebook shows
    the latest once two seconds have passed, and False shows nothing.

    `instruments` are quotes on realised variance or on the spot's extremes, such as `VarianceSwap` and `OneTouch`.
    With them `surface` may be None: a prior is then needed, rates are 0, and `spot` (by default 1) is the spot.
    `vix` holds VIX options in index points, as `read_quotes` gives them; each expiry's forward is fitted as its future.
    `marginals=True` fits the whole of each `surface.marginal(expiry)`, tails included, in place of the quoted strikes.

    `jumps` gives the prior jumps of the spot at random times, whose rates least entropy tilts. They fit short expiries
    and wings with little drift, so implied vols move much as the prior's do. True fits a `TemperedJumps` law; that or a
    `MertonJumps` may also be given, in whole or in part. Unless `level` is "given", jumps whose rates are left out take
    their variance from the prior's, through a fitted level(t). A warm start keeps its jumps, unless this is False.

    `marks` are vols of vol, stickinesses and prices that the calibrated model is to have. The parameters that the prior
    and its jumps leave out are solved for them. `report.marks` has what was reached, and a mark that cannot be met
    gives a warning. A warm start keeps its marks of the dynamics along with its prior, unless this is False.

    `events` are the times or dates of earnings and the like, or `Event`s. The prior gains a jump at each, and least
    entropy tilts its law. A warm start keeps the earlier model's that still lie ahead, unless others or [] are given.

    The report describes the diffusion that is returned, repriced on a finer mesh. If fewer than 95% of the liquid
    quotes of any kind end inside their spreads, `CalibrationError` is raised, with the best model as its `model`.
    Each of the report's `cautions` is given as an `MsbWarning`.

    >>> import msb
    >>> surface = msb.Surface.from_vols(1.0, [80, 90, 100, 110, 120], 100.0, vol=[0.25, 0.222, 0.2, 0.185, 0.178])
    >>> msb.calibrate(surface, msb.Sabr(0.2, 0.8, -0.5)).implied_vols(1.0, strikes=[80, 100]).round(3).tolist()
    [0.25, 0.2]
    """
    _check_arguments(surface, prior, method, vix, warm_start, options)
    choice("level", level, LEVELS)
    execution(threads)
    options = options or Options()
    inputs = CalibrationSet.of(surface, instruments, spot, marginals, vix)
    if surface is None and prior is None and warm_start is None:
        raise ValueError("a prior is fitted to vanillas, so without a surface give one: prior=msb.Sabr(0.2, 1.0, -0.5)")
    # The limit is kept apart from the options, which the model remembers.
    limit, options = options.time_limit, dataclasses.replace(options, time_limit=None)
    with single_threaded_blas(), time_limit(limit), working("calibrating", shown=progress is None):
        earlier = at_home(calibration_of(warm_start)) if warm_start else None
        inputs = with_jumps(inputs, events, earlier.inputs if earlier else None)
        law = earlier.jumps.as_asked if jumps is None and earlier and earlier.jumps else asked_jumps(jumps)
        asked = asked_marks(marks, prior, earlier)
        if law and asked and jumps is True:  # The tilt undoes much of a change in the rates, so marks need this lever.
            law = law.replace(vol_share=None)
        if law:
            check_jumps(law, inputs, method)
            inputs = dataclasses.replace(inputs, largest_poisson_jump=largest_size(law))
        if method == "sinkhorn" and (used := prior or (earlier.prior if earlier else None)) and used.factors == 2:
            raise ValueError(
                'method="sinkhorn" is for priors with one factor. Use "joint", which finds the same model.'
            )
        check_inputs(inputs, method, options.mid_tolerance)
        if prior is not None:
            check_prior(prior, inputs, level)
        settings = (inputs, method, options, threads, _listener(progress))
        run = MarkedRun(asked, *settings) if asked else Run(*settings)
        result = run.result(prior, level, earlier, law)
        result = result if asked else without_marks(result)
    return fitted_model(result, [*run.warnings, *result.report.cautions])


def load(path: str | os.PathLike[str]) -> Model:
    """Reads a file written by `Model.save`. Raises `ModelFileError` if it is missing, damaged or of a newer format.

    Warns if the model's calibration had failed.
    """
    model = Model(model_file.read(path))
    warn_if_failed(model.report)
    return model


def _listener(progress: Callable[[Progress], Any] | bool | None) -> Callable[[Progress], Any] | None:
    if progress is None:
        return lambda event: show_detail(event.message)
    return (lambda event: print(event, file=sys.stderr)) if progress is True else progress or None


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
