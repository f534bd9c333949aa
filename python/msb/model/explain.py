"""A book's change in value from one day's model to the next, by its causes.

The first model is taken to the second in steps, and the book is priced after each on the same draws: the days pass,
the spot moves, the fixings come in, and then the curves, the quotes and the prior are replaced.
"""

from __future__ import annotations

import dataclasses
import numbers
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import choice, single_threaded_blas
from msb.calibration.result import Calibration
from msb.errors import CalibrationError, warn
from msb.model.facade import Model, calibration_of
from msb.payoffs import DividendSwap
from msb.pricing import engines
from msb.pricing.book import Book
from msb.pricing.diffusion import Diffusion
from msb.pricing.estimates import Estimates
from msb.pricing.explanation import Explanation
from msb.pricing.fixings import Fixings
from msb.pricing.history import DAY, History
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Payoff, Terms, holds_times, is_date, is_tenor
from msb.pricing.portfolio import UNPRICED, Portfolio
from msb.pricing.results import STICKY
from msb.risk import overlays
from msb.risk.greeks import Bumps
from msb.risk.moves import Move, with_curves
from msb.risk.scenario import refitted_with_prior
from msb.risk.stencils import LARGEST_BUMP

_INSTANT = 1e-10
"""Years. The simulator takes times that are a third of this apart for one."""
_MOST_ROUNDS = 5
"""Of joining the models' steps. Each may cut a step that another left whole, which seldom happens twice."""


class _Stage(NamedTuple):
    diffusion: Diffusion
    terms: list[Terms]


def explain(
    book: Any,
    before: Model,
    after: Model,
    fixings: Any = None,
    *,
    paths: int = 100_000,
    seed: int = 0,
    sticky: str = "moneyness",
    method: str = "monte_carlo",
    days: float | None = None,
    **settings: Any,
) -> Explanation:
    """The change in the value of a `Book`, a payoff or a list of them from `before` to `after`, and its causes.

    Years and tenors count from the day of `before`, whose spot is that day's fixing unless `fixings` has one. What a
    trade pays in between is part of its change. `sticky` is as in `Model.greeks`, and decides how much of the smile's
    move is delta and not vega. `days` is for models without quote dates. The other arguments are those of
    `Model.price`. It costs two calibrations and a dozen prices.

    >>> import msb
    >>> before = msb.calibrate(msb.Surface.from_vols(1.0, [80, 100, 120], 100.0, vol=[0.25, 0.2, 0.178]))
    >>> found = msb.explain(msb.payoffs.Vanilla(1, 100), before, before.scenario(vol=0.01), method="pde")
    >>> round(found.vega, 1), found.delta
    (0.4, 0.0)
    """
    if not (isinstance(before, Model) and isinstance(after, Model) and before.surface and after.surface):
        raise TypeError("explain takes a book and two models that were calibrated to vanillas, the earlier first")
    choice("sticky", sticky, tuple(STICKY))
    book = book if isinstance(book, Book) else Book([book] if isinstance(book, Payoff) else book)
    chosen = Settings.of(paths=paths, seed=seed, fixings=fixings, **settings)
    if chosen.tolerance is not None:
        raise ValueError("the steps must share their paths, so give paths= in place of tolerance=")
    if before.underlying and after.underlying and before.underlying != after.underlying:
        warn(f"the first model is of {before.underlying}, and the second of {after.underlying}.")
    wait = _days_between(before, after, days) * DAY
    rolled = _scenario(before, days=round(wait / DAY, 9), sticky=sticky, threads=chosen.threads)
    stages, still, remarks = _stages(book, before, rolled, after, wait, sticky, method, chosen)

    grid = _common_grid(stages, wait, method, chosen)
    first, later = stages.pop("before"), stages["rolled"]
    found = {name: engines.estimates(*stage, method, chosen, grid=grid) for name, stage in stages.items()}
    with single_threaded_blas():
        slope = Bumps(calibration_of(rolled), still, sticky, method, chosen).in_spot(LARGEST_BUMP, grid)[0]

    def combined(**weights: float) -> Estimates:
        return Estimates.difference([found[name] for name in weights], np.array(list(weights.values())))

    found["theta"] = _theta(first, later, wait, grid, method, chosen)
    found["delta"] = Estimates.difference([slope], np.array([after.spot - rolled.spot]))
    parts = {
        "total": combined(after=1, rolled=-1, theta=1),
        "delta": found["delta"],
        "gamma": combined(moved=0.5, mirrored=0.5, rolled=-1),
        "vega": combined(quotes=1, curves=-1),
        "theta": found["theta"],
        "rates": combined(curves=1, fixed=-1),
        "prior": combined(after=1, quotes=-1),
        "fixings": combined(fixed=1, moved=-1),
        "unexplained": combined(moved=0.5, mirrored=-0.5, delta=-1),
    }
    return Explanation.of(still._replace(remarks=remarks), parts, sticky)


def _days_between(before: Model, after: Model, days: float | None) -> float:
    first, last = (calibration_of(model).diffusion for model in (before, after))
    if first.date and last.date:
        if days not in (None, (last.date - first.date).days):
            raise ValueError(f"days is {days!r}, but the models are of {first.date} and {last.date}; leave it out")
        if last.date < first.date:
            raise ValueError(f"the second model is of {last.date}, and the first of {first.date}; give them in order")
        return (last.date - first.date).days
    days = (first.origin - last.origin) / DAY if days is None else days
    if not (isinstance(days, numbers.Real) and days >= 0):
        raise ValueError(f"days is {days!r}, but must be the days from the first model to the second, 0 or more")
    return float(days)


def _scenario(model: Model, **move: Any) -> Model:
    try:
        return model.scenario(**move)
    except CalibrationError as error:
        warn("the first model could not be fitted again after a move, so the parts are rough; their total is not.")
        best: Model = error.model
        return best


def _stages(
    book: Book, before: Model, rolled: Model, after: Model, wait: float, sticky: str, method: str, settings: Settings
) -> tuple[dict[str, _Stage], Portfolio, list[list[str]]]:
    """Each step's model and terms; the book once the days have passed; and what is to be said of each trade."""
    first, later, last = (calibration_of(model) for model in (before, rolled, after))

    def with_past(diffusion: Diffusion) -> Diffusion:
        """The days in between need fixings, unless the second model is a scenario that has made them up."""
        is_scenario = np.isclose(last.diffusion.origin, later.diffusion.origin, rtol=0, atol=_INSTANT)
        own = last.diffusion if is_scenario and wait else later.diffusion
        past = {"earlier": own.earlier, "reference": later.diffusion.reference, "fills_days": is_scenario}
        return dataclasses.replace(diffusion, **past)  # type: ignore[arg-type]

    def at_spot(factor: float) -> Diffusion:
        if sticky == "moneyness":
            sde = with_curves(later.sde, Move(spot=factor))
        else:
            sde = _scenario(rolled, spot=factor, sticky=sticky, threads=settings.threads).sde
        return later.diffusion.moved(sde)

    moved, mirrored = at_spot(after.spot / rolled.spot), at_spot(2 - after.spot / rolled.spot)
    curves = {name: getattr(last.sde, name) for name in ("curve_times", "forwards", "discounts", "escrows", "quanto")}
    aged = Book({name: (_aged(payoff, first.diffusion, wait), size) for name, payoff, size in book})
    then, so_far = _known_before(settings.fixings, first.diffusion, wait)
    books = [
        Portfolio.quietly(given, under, History(known, under))
        for given, under, known in (
            (book, first.diffusion, then),
            (aged, later.diffusion, so_far),
            (aged, with_past(moved), settings.fixings),
        )
    ]
    books.append(engines.checked(with_past(last.diffusion), aged, method, settings))
    remarks = books[-1].remarks
    for k, name in enumerate(books[0].names):
        if lacking := [one for one in books if one.terms[k] is UNPRICED]:
            if books[-1].terms[k] is not UNPRICED:
                remarks[k] = lacking[0].remarks[k]
                warn(f"{name!r}: {remarks[k][0]}.")
            for one in books:
                one.terms[k] = UNPRICED
    old, still, fixed, new = (one.terms for one in books)
    on_curves = [b if isinstance(payoff, DividendSwap) else a for a, b, payoff in zip(fixed, new, books[0].payoffs)]
    stages = {
        "before": _Stage(first.diffusion, old),
        "rolled": _Stage(later.diffusion, still),
        "moved": _Stage(moved, still),
        "mirrored": _Stage(mirrored, still),
        "fixed": _Stage(moved, fixed),
        "curves": _Stage(moved.moved(dataclasses.replace(moved.sde, **curves)), on_curves),
        "quotes": _Stage(_with_earlier_prior(first, last, wait, settings.threads).diffusion, new),
        "after": _Stage(last.diffusion, new),
    }
    return stages, books[1], remarks


def _aged(payoff: Payoff, before: Diffusion, wait: float) -> Payoff:
    """The same trade, written for the clock of `wait` years later."""
    is_older = is_date(payoff.trade_date) and before.clock(payoff.trade_date or 0.0) < 0

    def later(time: Any) -> Any:
        if isinstance(time, tuple):
            return tuple(map(later, time))
        if is_date(time) or (is_older and is_tenor(time)):
            return time
        years = float(before.clock(time))
        return str(np.datetime64(before.date) + round(years / DAY)) if before.date and is_tenor(time) else years - wait

    times = {f.name: getattr(payoff, f.name) for f in dataclasses.fields(payoff) if holds_times(f)}
    given = {f.name for f in dataclasses.fields(payoff) if getattr(payoff, f.name) != f.default}
    changes = {name: later(times[name]) for name in times.keys() & given}
    return dataclasses.replace(payoff, **{"trade_date": before.origin - wait, **changes}) if wait else payoff


def _known_before(fixings: Fixings | None, before: Diffusion, wait: float) -> tuple[Fixings | None, Fixings | None]:
    """Those up to the first day: on its clock, and on that of the second, from which times in years count."""
    if fixings is None or fixings.is_dated:
        known = fixings and fixings.until(before.date.toordinal() if before.date else np.inf)
        return known, known
    known = fixings.until(_INSTANT - wait)
    return dataclasses.replace(known, days=known.days + wait), known


def _with_earlier_prior(before: Calibration, after: Calibration, wait: float, threads: int | None) -> Calibration:
    """The second day's quotes, fitted with the first day's prior."""
    if after.prior is before.prior or after.prior == before.prior:
        return after
    with single_threaded_blas():
        fit = refitted_with_prior(overlays.as_quoted(after), overlays.as_quoted(before), wait, threads)
    if fit is None:
        warn("the first model's prior does not reach the second day's quotes, so vega holds the prior's part too.")
    return overlays.laid_over(fit, after) if fit else after


def _joined(grids: Sequence[Array]) -> Array:
    times = np.unique(np.concatenate([[0.0], *grids]))
    times = times[times >= 0]
    return np.asarray(times[np.diff(times, prepend=-1.0) > _INSTANT])


def _common_grid(stages: dict[str, _Stage], wait: float, method: str, settings: Settings) -> Array:
    """Steps from the second day on, to which no stage adds one of its own."""
    grid = _joined([engines.step_times(*stages["after"], method, settings)])
    for _ in range(_MOST_ROUNDS):
        shifts = {name: wait * (name == "before") for name in stages}
        own = [
            engines.step_times(*stages[name], method, settings, grid + shift) - shift for name, shift in shifts.items()
        ]
        size, grid = grid.size, _joined([grid, *own])
        if grid.size == size:
            break
    return grid


def _theta(before: _Stage, rolled: _Stage, wait: float, grid: Array, method: str, settings: Settings) -> Estimates:
    """The later run makes an empty step for each of those in the days that pass, so that both go on with one draw."""
    if not wait:
        return Estimates.zeros(len(before.terms))
    # Sobol points fix the paths at times that depend on the clock.
    settings = dataclasses.replace(settings, sobol=False)
    own = engines.step_times(*before, method, settings)
    earlier = np.append(own[own < wait - _INSTANT], grid + wait)
    steps = engines.step_times(*before, method, settings, earlier)
    empty = 10 * _INSTANT * np.arange(1, np.sum(steps < wait - _INSTANT) + 1)
    runs = [
        engines.estimates(*rolled, method, settings, grid=np.union1d(grid, empty)),
        engines.estimates(*before, method, settings, grid=earlier),
    ]
    return Estimates.difference(runs, np.array([1.0, -1.0]))
