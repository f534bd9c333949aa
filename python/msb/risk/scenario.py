"""The market after a move of the spot, of the vols and of time, for a model to be calibrated to afresh."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.deferred import replaced
from msb.calibration.constraints.base import numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import Priced
from msb.calibration.options import Options
from msb.calibration.prior_fit.jumps import is_in_time
from msb.calibration.result import Calibration
from msb.calibration.run import Run
from msb.kernels import Sde
from msb.market.instruments import LookbackCall, Quote, VarianceSwap, VixFuture
from msb.market.surface import Surface
from msb.pricing.carry import payout
from msb.pricing.diffusion import Diffusion, EarlierDay
from msb.priors import Jumps, Prior
from msb.priors.custom import TabulatedPrior
from msb.risk.levels import level_for
from msb.risk.moved_market import later_date, moved_surface
from msb.risk.moves import Move, with_curves
from msb.risk.own_move import after_own_move
from msb.risk.repricing import SOON, quote_factors
from msb.risk.response import Response

_FOLLOWED = ", with its level moved as the scenario moves the vols"
_WIDE = 100.0
"""The ask, in vol, of a variance swap that is to say nothing."""
_SMALL = 0.1
"""The share of a move over which the other quotes' answer to it is measured."""
_PRECISION = 20.0
"""A scenario is solved this many times more closely than a calibration, since what counts is its small difference.
After a far move the difference is not small."""


def is_a_scaling(calibration: Calibration, move: Move, sticky: str) -> bool:
    """Whether the model needs no new fit, since every price moves in proportion to the spot."""
    stays = move.spot == 1 or (sticky == "moneyness" and not np.any(calibration.sde.escrows))
    return stays and not (move.vol or move.wait or move.moves_carry)


def scaled(calibration: Calibration, move: Move) -> Calibration:
    inputs, report = moved_inputs(calibration, move, "moneyness", None), calibration.report
    quotes: dict[str, Any] = {name: inputs.joined(name) for name in ("bid", "mid", "ask")}
    model = report.model * np.where(report.kind == "lookback call", move.spot, 1.0)
    quotes |= {"strike": inputs.joined("strikes"), "upper": inputs.joined("uppers")}
    report = replaced(report, model=model, **quotes)
    return dataclasses.replace(calibration, sde=with_curves(calibration.sde, move), inputs=inputs, report=report)


def refitted(
    calibration: Calibration,
    inputs: CalibrationSet,
    wait: float,
    threads: int | None,
    *,
    warm: bool = True,
    far: bool = False,
) -> tuple[Calibration, list[str]]:
    """The calibration to `inputs`, which are `wait` years later, with the same options; and its warnings.

    `far` says that the smiles have moved far.
    """
    options = Options.from_repr(calibration.solution.options_key)
    options = dataclasses.replace(options, factor_bounds=calibration.sde.dynamics.bounds)
    run = Run(inputs, calibration.solution.method, options, threads, None, 1.0 if far else _PRECISION)
    prior, jumps = _prior_for(calibration, inputs, wait)
    start = dataclasses.replace(calibration, prior=prior, jumps=jumps) if warm and not far else None
    result, before = run.result(prior, "auto", start, jumps), calibration.report
    if any(decision.action == "fit a level" for decision in result.report.decisions):
        return result, run.warnings
    described = before.prior.removesuffix(_FOLLOWED) + _FOLLOWED
    report = replaced(result.report, prior=described, level_fitted=before.level_fitted)
    return dataclasses.replace(result, report=report), run.warnings


def refitted_with_prior(
    calibration: Calibration, earlier: Calibration, wait: float, threads: int | None
) -> Calibration | None:
    """The same quotes, fitted with the prior of a model of `wait` years before. None if that cannot reach them."""
    options = Options.from_repr(calibration.solution.options_key)
    options = dataclasses.replace(options, factor_bounds=earlier.sde.dynamics.bounds)
    prior, jumps = _prior_for(earlier, calibration.inputs, wait)
    run = Run(calibration.inputs, calibration.solution.method, options, threads, None)
    result = run.result(prior, "auto", None, jumps)
    return result if result.report.fitted else None


def _prior_for(calibration: Calibration, inputs: CalibrationSet, wait: float) -> tuple[Prior, Jumps | None]:
    """The model's prior and jumps `wait` years later, at the level to which the smiles of `inputs` have moved."""
    prior, jumps = later_prior(calibration, wait), calibration.jumps and calibration.jumps.later(wait)
    if isinstance(prior, TabulatedPrior):  # whose last rows go on to any later expiry
        prior = TabulatedPrior(prior.dynamics(calibration.sde.horizon - wait), inputs.groups[-1].expiry)
    if not inputs.smiles:
        return prior, jumps
    level = level_for(calibration, inputs.smiles, wait)
    if np.allclose(level.factors, 1, rtol=0, atol=1e-9):
        return prior, jumps
    return prior._scaled(level.ends, np.sqrt(level.factors)), jumps and level.of_jumps(jumps)


def moved_inputs(calibration: Calibration, move: Move, sticky: str, threads: int | None) -> CalibrationSet:
    inputs, curves = calibration.inputs, with_curves(calibration.sde, move)
    ahead = [jump for jump in inputs.jumps if jump.time > move.wait + SOON / 10]
    market = dataclasses.replace(
        inputs,
        surface=inputs.surface and _moved_surface(calibration, inputs.surface, curves, move, sticky),
        spot=float(curves.forward(0.0)),
        jumps=tuple(jump._replace(time=jump.time - move.wait) for jump in ahead),
        reference=inputs.reference or inputs.spot,
        earlier=(),
    )
    changes, factors = np.zeros(inputs.rows[-1].stop), np.ones(inputs.rows[-1].stop)
    if _needs_paths(calibration, move, sticky):
        factors = quote_factors(inputs, *_diffusions(calibration, market, move, sticky, threads), move.wait, threads)
    elif (inputs.quotes or inputs.vix) and not is_a_scaling(calibration, move._replace(wait=0.0), sticky):
        changes = _changes(calibration, move, sticky, threads)

    def answer(quote: Quote) -> tuple[float, float]:
        row = _row(inputs, quote)
        return float(changes[row]), float(factors[row])

    quotes = [_moved_quote(quote, move, market.spot / inputs.spot, *answer(quote)) for quote in inputs.quotes]
    vix = inputs.vix and _moved_vix(inputs.vix, move, answer)
    moved = dataclasses.replace(market, quotes=tuple(filter(None, quotes)), vix=vix, jumps=())
    moved = dataclasses.replace(moved, earlier=_earlier_days(calibration, move.wait))
    return dataclasses.replace(moved, jumps=tuple(jump for jump in market.jumps if is_in_time(moved, jump.time)))


def _earlier_days(calibration: Calibration, wait: float) -> tuple[EarlierDay, ...]:
    diffusion = calibration.diffusion
    if not (wait and diffusion.surface):
        return diffusion.earlier
    cash, times, shares = payout(diffusion.surface, 0.0, wait)
    today = EarlierDay(0.0, diffusion.spot, cash + float(shares @ diffusion.sde.forward(times)))
    return tuple(day._replace(time=day.time - wait) for day in (*diffusion.earlier, today))


def later_prior(calibration: Calibration, wait: float) -> Prior:
    """The prior, with what depends on time kept on its dates."""
    dynamics = calibration.sde.dynamics
    if not wait or dynamics.times.size == 1:
        return calibration.prior
    dynamics = dynamics.with_jumps(np.array([wait]))
    first = int(np.searchsorted(dynamics.times, wait, side="right")) - 1
    names = ("parameters", "vol", "drift", "diffusion") if dynamics.family == "tabulated" else ("parameters",)
    tables: dict[str, Any] = {name: getattr(dynamics, name)[first:] for name in names}
    later = dataclasses.replace(dynamics, times=dynamics.times[first:] - wait, **tables)
    return TabulatedPrior(later, calibration.sde.horizon - wait)


def _moved_surface(calibration: Calibration, surface: Surface, curves: Sde, move: Move, sticky: str) -> Surface:
    moved, fx = moved_surface(calibration, surface, curves, move, sticky), surface.fx
    if fx and not is_a_scaling(calibration, move, sticky):  # the tenors stay, but their quotes by delta are out of date
        tenors = [t._replace(expiry=t.expiry - move.wait, quotes=()) for t in fx.tenors if t.expiry - move.wait >= SOON]
        fx = dataclasses.replace(fx, tenors=tuple(tenors))
    return dataclasses.replace(moved, fx=fx)


def _needs_paths(calibration: Calibration, move: Move, sticky: str) -> bool:
    """Whether the instruments or the VIX must be priced again, since the model's own meshes cannot follow the move."""
    inputs, has_cash = calibration.inputs, bool(np.any(calibration.sde.escrows))
    by_spot = move.spot != 1 and (sticky == "model" or (sticky == "strike" and has_cash))
    by_time = move.wait > 0 and bool(inputs.members(Priced) or inputs.jumps or has_cash)  # type: ignore[type-abstract]
    return bool(inputs.quotes or inputs.vix) and (by_spot or by_time or move.moves_carry)


def _diffusions(
    calibration: Calibration, market: CalibrationSet, move: Move, sticky: str, threads: int | None
) -> tuple[Diffusion, Diffusion]:
    """One before the move and one after it: the model itself if that is what moves, or else fits to the vanillas."""
    if sticky == "model" and not (move.vol or move.wait or move.moves_carry):
        return calibration.diffusion, calibration.diffusion.moved(after_own_move(calibration.diffusion, move.spot))

    def fitted(inputs: CalibrationSet, wait: float) -> Diffusion:
        last, horizon = inputs.smiles[-1], calibration.sde.horizon - wait
        # A swap whose spread is too wide to bind carries the model on to the other quotes' last time.
        filler = VarianceSwap(horizon, float(np.median(last.mid)), bid=0.0, ask=_WIDE)
        alone = dataclasses.replace(inputs, quotes=(filler,) * (horizon > last.expiry), vix=None, earlier=())
        return refitted(calibration, alone, wait, threads, warm=False)[0].diffusion

    return fitted(calibration.inputs, 0.0), fitted(market, move.wait)


def _changes(calibration: Calibration, move: Move, sticky: str, threads: int | None) -> Array:
    """How far each quote moves, to first order, when the model is refitted to the vanillas alone."""
    inputs, response = calibration.inputs, Response(calibration, threads)
    vol = move.vol
    small = Move(move.spot**_SMALL, (lambda *quote: vol(*quote) * _SMALL) if callable(vol) else vol * _SMALL)
    after = response.prices_after(small, sticky)
    return np.nan_to_num((inputs.quoted(after) - inputs.quoted(response.point.prices)) / _SMALL)


def _row(inputs: CalibrationSet, quote: Quote) -> int:
    """Its number among all the quotes."""
    kind, levels = type(quote).__name__.lower(), quote._levels
    alike = [pair for pair in numbered(inputs.groups) if pair[0].kind.lower().replace(" ", "").replace("-", "") == kind]
    member, rows = min(alike, key=lambda pair: abs(pair[0].expiry - vars(quote)["expiry"]))
    return rows.start + int(np.argmin(abs(member.strikes - levels[0]) + np.nan_to_num(abs(member.uppers - levels[-1]))))


def _moved_quote(quote: Quote, move: Move, scale: float, change: float, factor: float) -> Quote | None:
    """Barriers and a lookback's strike move with the spot, since any set of them that agrees serves as well."""
    terms = dict(vars(quote))
    on_spot = [
        "barrier",
        "lower",
        "upper",
        *(["strike", "price", "bid", "ask"] if isinstance(quote, LookbackCall) else []),
    ]
    for name in terms.keys() & {"vol", "price", "bid", "ask"}:
        terms[name] = terms[name] and max(terms[name] + change, terms[name] * _SMALL) * factor
    terms |= {name: terms[name] * scale for name in on_spot if terms.get(name)}
    terms["expiry"] -= move.wait
    return type(quote)(**terms) if terms["expiry"] >= SOON and factor > 0 else None


def _moved_vix(vix: Surface, move: Move, answer: Callable[[Quote], tuple[float, float]]) -> Surface | None:
    """Each smile keeps its vols at each moneyness, around its moved future."""
    smiles = []
    for smile in (smile for smile in vix.smiles if smile.expiry - move.wait >= SOON):
        change, factor = answer(VixFuture(smile.expiry, smile.forward))
        scale = (1 + change / smile.forward) * factor
        left, forward, strikes = smile.expiry - move.wait, smile.forward * scale, smile.strikes * scale
        smiles.append(dataclasses.replace(smile, expiry=left, forward=forward, strikes=strikes))
    return (
        dataclasses.replace(vix, smiles=tuple(smiles), as_of=later_date(vix, move.wait), notes=()) if smiles else None
    )
