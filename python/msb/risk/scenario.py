"""The market after a move of the spot, of the vols and of time, for a model to be calibrated to afresh."""

from __future__ import annotations

import dataclasses
import datetime
import numbers
from typing import Any

import numpy as np

from msb._base.deferred import replaced
from msb._base.runtime import choice
from msb.calibration.constraints.base import Vanillas, numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.result import Calibration
from msb.kernels import Sde
from msb.market.instruments import LookbackCall, Quote, VarianceSwap, VixFuture
from msb.market.smile import QUOTE_FIELDS, Smile
from msb.market.surface import Surface
from msb.pricing.results import STICKY
from msb.priors import Prior
from msb.priors.custom import TabulatedPrior
from msb.risk.moves import Move, after_own_move, with_curves
from msb.risk.response import Response, decayed

_LIMITS = {
    "spot": (0.2, 5.0, "a factor: write a fall of 4% as 0.96"),
    "vol": (-0.9, 0.9, "added as a decimal: write two points as 0.02"),
}
_SMALL = 0.1
"""The share of a move over which the other quotes' answer to it is measured."""
_SOON = 1e-4
"""Years: an hour. What expires sooner has passed."""


def checked_move(calibration: Calibration, spot: Any, vol: Any, days: Any, sticky: str) -> Move:
    choice("sticky", sticky, tuple(STICKY))
    for name, value in (("spot", spot), ("vol", vol)):
        low, high, meaning = _LIMITS[name]
        if not (isinstance(value, numbers.Real) and low <= float(value) <= high):
            raise ValueError(f"{name} is {value!r}, but must be from {low:g} to {high:g}. It is {meaning}.")
    inputs = calibration.inputs
    last = inputs.smiles[-1].expiry if inputs.smiles else 0.0
    if inputs.surface is None and (vol or days or sticky != "moneyness"):
        raise ValueError('a model without vanillas has no smile to move; it takes only spot= with sticky="moneyness"')
    if days and not (isinstance(days, numbers.Real) and 0 < float(days) < 365 * (last - _SOON)):
        raise ValueError(f"days is {days!r}, but must be from 0 to before the last expiry, in {365 * last:.4g} days")
    if days and inputs.surface and inputs.surface.as_of and not float(days).is_integer():
        raise ValueError(f"days is {days!r}, but these quotes have dates, so it must be a whole number")
    if days and not all(isinstance(quote, VarianceSwap | VixFuture) for quote in inputs.quotes):
        raise ValueError("no rule says what touches, lookbacks or variance calls cost on another day; leave out days=")
    return Move(float(spot), float(vol), float(days) / 365)


def is_a_scaling(calibration: Calibration, move: Move, sticky: str) -> bool:
    """Whether the model needs no new fit, since every price moves in proportion to the spot."""
    stays = move.spot == 1 or (sticky == "moneyness" and not np.any(calibration.sde.escrows))
    return stays and not (move.vol or move.wait)


def scaled(calibration: Calibration, move: Move) -> Calibration:
    inputs, report = moved_inputs(calibration, move, "moneyness"), calibration.report
    quotes: dict[str, Any] = {name: inputs.joined(name) for name in ("bid", "mid", "ask")}
    model = report.model * np.where(report.kind == "lookback call", move.spot, 1.0)
    quotes |= {"strike": inputs.joined("strikes"), "upper": inputs.joined("uppers")}
    report = replaced(report, model=model, **quotes)
    return dataclasses.replace(calibration, sde=with_curves(calibration.sde, move), inputs=inputs, report=report)


def moved_inputs(calibration: Calibration, move: Move, sticky: str) -> CalibrationSet:
    inputs, curves = calibration.inputs, with_curves(calibration.sde, move)
    spot, answers = float(curves.forward(0.0)), _answers(calibration, move, sticky)
    quotes = [_moved_quote(quote, move, spot / inputs.spot, answers) for quote in inputs.quotes]
    jumps = [jump._replace(time=jump.time - move.wait) for jump in inputs.jumps if jump.time > move.wait + _SOON / 10]
    return dataclasses.replace(
        inputs,
        surface=inputs.surface and _moved_surface(calibration, inputs.surface, curves, move, sticky),
        spot=spot,
        quotes=tuple(quote for quote in quotes if quote),
        vix=inputs.vix and _moved_vix(inputs.vix, move, answers),
        jumps=tuple(jumps),
        reference=inputs.reference or inputs.spot,
    )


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


def _later(surface: Surface, wait: float) -> datetime.date | None:
    return surface.as_of and surface.as_of + datetime.timedelta(round(365 * wait))


def _moved_surface(calibration: Calibration, surface: Surface, curves: Sde, move: Move, sticky: str) -> Surface:
    own = calibration.diffusion.moved(after_own_move(calibration.sde, move.spot)) if sticky == "model" else None
    smiles = []
    for smile, quoted in zip(surface.smiles, calibration.inputs.smiles):
        left = smile.expiry - move.wait
        if left < _SOON:
            continue
        forward, escrow, added = curves.forward(left), curves.escrow(left), np.full(smile.strikes.size, move.vol)
        strikes = smile.strikes if sticky == "strike" else smile.moneyness * forward
        if own:
            before, after = (one.implied_vols(smile.expiry, smile.moneyness) for one in (calibration.diffusion, own))
            known = np.isfinite(after - before)
            added += np.interp(smile.strikes, smile.strikes[known], (after - before)[known])
        if np.any(smile.bid_vols + added <= 0):
            raise ValueError(f"vol={move.vol:g} leaves nothing of a vol of {smile.bid_vols.min():.1%} at {smile.label}")
        vols: dict[str, Any] = {
            name: np.sqrt(
                decayed(calibration, smile.expiry, (getattr(smile, name) + added) ** 2 * smile.expiry, move.wait) / left
            )
            if move.wait
            else getattr(smile, name) + added
            for name in ("vols", "bid_vols", "ask_vols")
        }
        moved = dataclasses.replace(
            smile, expiry=left, forward=forward, discount=curves.discount(left), strikes=strikes, **vols
        )
        smiles.append(_above(moved, escrow) if quoted.escrow else moved)
    dividends = [dataclasses.replace(d, time=d.time - move.wait) for d in surface.dividends if d.time > move.wait]
    fx = surface.fx
    if fx and not is_a_scaling(calibration, move, sticky):  # the tenors stay, but their quotes by delta are out of date
        tenors = [
            t._replace(expiry=t.expiry - move.wait, quotes=()) for t in fx.tenors if t.expiry - move.wait >= _SOON
        ]
        fx = dataclasses.replace(fx, tenors=tuple(tenors))
    today = {"spot": float(curves.forward(0.0)), "as_of": _later(surface, move.wait)}
    return dataclasses.replace(surface, smiles=tuple(smiles), notes=(), dividends=tuple(dividends), fx=fx, **today)  # type: ignore[arg-type]


def _above(smile: Smile, floor: float) -> Smile:
    return dataclasses.replace(smile, **{name: getattr(smile, name)[smile.strikes > floor] for name in QUOTE_FIELDS})


Answers = dict[tuple[str, float], Any]
"""By kind and expiry: the quotes' strikes, and how far each quote moves."""


def _answers(calibration: Calibration, move: Move, sticky: str) -> Answers:
    """Quotes other than the vanillas move as the model moves them when it is refitted to the vanillas alone."""
    inputs = calibration.inputs
    members = [(member, rows) for member, rows in numbered(inputs.groups) if not isinstance(member, Vanillas)]
    if not members or is_a_scaling(calibration, move._replace(wait=0.0), sticky):
        return {}
    response, small = Response(calibration, None), Move(move.spot**_SMALL, move.vol * _SMALL)
    if sticky == "model":
        raise ValueError('with instruments or the VIX, a scenario takes sticky="strike" or "moneyness"')
    changes = response.changes(with_curves(calibration.sde, small), small, sticky)
    after = response.refitted(calibration.problem, changes).prices if changes.any() else response.point.prices
    moves = (inputs.quoted(after) - inputs.quoted(response.point.prices)) / _SMALL
    return {(member.kind, member.expiry): (member, np.nan_to_num(moves[rows])) for member, rows in members}


def _answer(answers: Answers, quote: Quote) -> float:
    kind = type(quote).__name__.lower()
    for (name, expiry), (member, moves) in answers.items():
        if name.lower().replace(" ", "").replace("-", "") == kind and abs(expiry - vars(quote)["expiry"]) < 1e-5:
            same = np.flatnonzero(
                np.isclose(member.mid, quote._sides[1]) & np.isclose(member.strikes, quote._levels[0])
            )
            return float(moves[same[0]])
    return 0.0


def _moved_quote(quote: Quote, move: Move, scale: float, answers: Answers) -> Quote | None:
    """Barriers and a lookback's strike move with the spot, since any set of them that agrees serves as well."""
    terms, change = dict(vars(quote)), _answer(answers, quote)
    on_spot = [
        "barrier",
        "lower",
        "upper",
        *(["strike", "price", "bid", "ask"] if isinstance(quote, LookbackCall) else []),
    ]
    for name in terms.keys() & {"vol", "price", "bid", "ask"}:
        terms[name] = terms[name] and max(terms[name] + change, terms[name] * _SMALL)
    terms |= {name: terms[name] * scale for name in on_spot if terms.get(name)}
    terms["expiry"] -= move.wait
    return type(quote)(**terms) if terms["expiry"] >= _SOON else None


def _moved_vix(vix: Surface, move: Move, answers: Answers) -> Surface | None:
    """Each smile keeps its vols at each moneyness, around its moved future."""
    smiles = []
    for smile in (smile for smile in vix.smiles if smile.expiry - move.wait >= _SOON):
        future = [
            m[0] for (kind, t), (_, m) in answers.items() if kind == "VIX future" and abs(t - smile.expiry) < 1e-5
        ]
        scale = 1 + sum(future) / smile.forward
        left, forward, strikes = smile.expiry - move.wait, smile.forward * scale, smile.strikes * scale
        smiles.append(dataclasses.replace(smile, expiry=left, forward=forward, strikes=strikes))
    return dataclasses.replace(vix, smiles=tuple(smiles), as_of=_later(vix, move.wait), notes=()) if smiles else None
