"""The moves that a user may ask for, and the vanillas and dividends after one."""

from __future__ import annotations

import dataclasses
import datetime
import math
import numbers
from typing import Any

import numpy as np

from msb._base.arrays import Array, Mask
from msb._base.runtime import choice
from msb.calibration.constraints.base import FEW_STRIKES
from msb.calibration.result import Calibration
from msb.kernels import Sde
from msb.market.dividends import Dividend
from msb.market.smile import QUOTE_FIELDS, Note, Smile
from msb.market.surface import Surface
from msb.payoffs import DividendSwap
from msb.pricing.assets import Underlying
from msb.pricing.history import History
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import STICKY
from msb.pricing.terms import has_expired
from msb.risk import overlays
from msb.risk.moves import Move, with_curves
from msb.risk.own_move import after_own_move
from msb.risk.repricing import SOON
from msb.risk.response import decayed

_A_RATE = (-0.25, 0.25, "added as a decimal: write 100 bp as 0.01")
_LIMITS = {
    "spot": (0.2, 5.0, "a factor: write a fall of 4% as 0.96"),
    "vol": (-0.9, 0.9, "added as a decimal: write two points as 0.02"),
    "rate": _A_RATE,
    "dividends": (0.0, 5.0, "a factor: write a rise of 10% as 1.1"),
    "repo": _A_RATE,
    "foreign_rate": _A_RATE,
}
"""Beyond these, a move was most likely given in other units."""
_FAR = 0.3
"""Standard deviations. A smile has moved far once its quotes are this far from where they were against the forward.
From there on, an earlier solution is a worse start than the prior."""
_WINGS = 2.5
"""Standard deviations from the forward at which that is measured: near the last liquid quotes."""
_WIDENED, _MOST_WIDENED = 0.01, 0.02
"""The share of its vol to which a spread is widened for each standard deviation of a far move, and in all. That is
for strikes so dense that they share their multipliers. Their spreads at the money are too tight to be met in a wing,
whereas the fit stays near the mids within the wider ones."""
_FEWEST_QUOTES = 3
"""A level, a skew and a curvature."""


def _checked(name: str, value: Any, place: str = "") -> float:
    low, high, meaning = _LIMITS[name]
    if not (isinstance(value, numbers.Real) and low <= float(value) <= high):
        raise ValueError(f"{name} is {value!r}{place}, but must be from {low:g} to {high:g}. It is {meaning}.")
    return float(value)


def checked_move(
    calibration: Calibration,
    sticky: str,
    spot: Any = 1.0,
    vol: Any = 0.0,
    days: Any = 0,
    rate: Any = 0.0,
    dividends: Any = 1.0,
    repo: Any = 0.0,
    foreign_rate: Any = 0.0,
) -> Move:
    """From the arguments of `Model.scenario`."""
    choice("sticky", sticky, tuple(STICKY))

    def at_a_quote(expiry: float, moneyness: float) -> float:
        added = np.asarray(vol(expiry, moneyness)).tolist()  # which makes a float of an array of no dimensions
        return _checked("vol", added, f" at T={expiry:.4g} and a moneyness of {moneyness:.4g}")

    move = Move(
        spot=_checked("spot", spot),
        vol=at_a_quote if callable(vol) else _checked("vol", vol),
        rate=_checked("rate", rate),
        repo=_checked("repo", repo) + _checked("foreign_rate", foreign_rate),
        dividends=_checked("dividends", dividends),
    )
    inputs = calibration.inputs
    last = inputs.smiles[-1].expiry if inputs.smiles else 0.0
    if inputs.surface is None and (vol or days or move.moves_carry or sticky != "moneyness"):
        raise ValueError('a model without vanillas has no smile to move; it takes only spot= with sticky="moneyness"')
    if days and not (isinstance(days, numbers.Real) and 0 < float(days) < 365 * (last - SOON)):
        raise ValueError(f"days is {days!r}, but must be from 0 to before the last expiry, in {365 * last:.4g} days")
    if days and inputs.surface and inputs.surface.as_of and not float(days).is_integer():
        raise ValueError(f"days is {days!r}, but these quotes have dates, so it must be a whole number")
    return move._replace(wait=float(days) / 365, yields=overlays.yields(calibration) if dividends != 1 else None)


def later_date(surface: Surface, wait: float) -> datetime.date | None:
    return surface.as_of and surface.as_of + datetime.timedelta(round(365 * wait))


def _dividends(surface: Surface, move: Move) -> tuple[Dividend, ...]:
    return tuple(
        Dividend(one.time - move.wait, one.cash * move.dividends, one.proportional * move.dividends, one.date)
        for one in surface.dividends
        if one.time > move.wait
    )


def with_carry(surface: Surface, curves: Sde, move: Move) -> Surface:
    """With the forwards and the dividends of a move in the repo or the dividends alone."""
    smiles = tuple(dataclasses.replace(smile, forward=curves.forward(smile.expiry)) for smile in surface.smiles)
    return dataclasses.replace(surface, smiles=smiles, dividends=_dividends(surface, move))


def terms_under(book: Portfolio, moved: Underlying, settings: Settings) -> list[Terms]:
    """The book's terms in a moved market of the same day. Only those of dividend swaps depend on it."""
    history = History(settings.fixings, moved)
    return [
        Portfolio.quietly(payoff, moved, history).terms[0]
        if isinstance(getattr(payoff, "payoff", payoff), DividendSwap) and not has_expired(terms)
        else terms
        for payoff, terms in zip(book.payoffs, book.terms)
    ]


def moved_surface(calibration: Calibration, surface: Surface, curves: Sde, move: Move, sticky: str) -> Surface:
    """`curves` are those after the move."""
    own = calibration.diffusion.moved(after_own_move(calibration.diffusion, move.spot)) if sticky == "model" else None
    smiles, notes = [], []
    for smile, quoted in zip(surface.smiles, calibration.inputs.smiles):
        left = smile.expiry - move.wait
        if left < SOON:
            continue
        forward, added = curves.forward(left), move.added(smile.expiry, smile.moneyness)
        strikes = smile.strikes if sticky == "strike" else smile.moneyness * forward
        if own:
            before, after = (one.implied_vols(smile.expiry, smile.moneyness) for one in (calibration.diffusion, own))
            known = np.isfinite(after - before)
            added += np.interp(smile.strikes, smile.strikes[known], (after - before)[known])
        vols = _moved_vols(calibration, smile, added, move.wait)
        moved = dataclasses.replace(
            smile, expiry=left, forward=forward, discount=curves.discount(left), strikes=strikes, **vols
        )
        moved = _only(moved, moved.strikes > curves.escrow(left)) if quoted.escrow else moved
        if (distance := _distance(smile, curves, move, sticky)) > _FAR:
            moved, done = _requoted(moved, min(_WIDENED * distance, _MOST_WIDENED))
            notes += [Note(None, left, None, f"{what}, after so far a move", label=moved.label) for what in done]
        smiles.append(moved)
    today: dict[str, Any] = {"spot": float(curves.forward(0.0)), "as_of": later_date(surface, move.wait)}
    dividends = _dividends(surface, move)
    return dataclasses.replace(surface, smiles=tuple(smiles), notes=tuple(notes), dividends=dividends, **today)


def _moved_vols(calibration: Calibration, smile: Smile, added: Array, wait: float) -> dict[str, Any]:
    k = int(np.argmin(smile.bid_vols + added))
    if smile.bid_vols[k] + added[k] <= 0:
        raise ValueError(f"vol={added[k]:g} leaves nothing of a vol of {smile.bid_vols[k]:.1%} at {smile.label}")
    vols = {name: getattr(smile, name) + added for name in ("vols", "bid_vols", "ask_vols")}
    if not wait:
        return vols
    totals = {name: decayed(calibration, smile.expiry, own**2 * smile.expiry, wait) for name, own in vols.items()}
    return {name: np.sqrt(own / (smile.expiry - wait)) for name, own in totals.items()}


def _only(smile: Smile, kept: Mask) -> Smile:
    return dataclasses.replace(smile, **{name: getattr(smile, name)[kept] for name in QUOTE_FIELDS})


def _requoted(smile: Smile, width: float) -> tuple[Smile, list[str]]:
    """As a market might quote it after a far move, and what has been done to it.

    Strikes that the move has left many standard deviations away would stretch the meshes and make the vol run away.
    """
    distances = np.abs(np.log(smile.moneyness))
    kept = _only(smile, smile.liquid | (distances <= np.sort(distances)[:_FEWEST_QUOTES][-1]))
    left_out = smile.strikes.size - kept.strikes.size
    done = [f"{left_out} of the quotes are left out as illiquid"] * (left_out > 0)
    if smile.strikes.size <= FEW_STRIKES or not kept.has_spread.any():
        return kept, done
    widths = width * kept.vols * kept.has_spread
    bids, asks = np.minimum(kept.bid_vols, kept.vols - widths), np.maximum(kept.ask_vols, kept.vols + widths)
    done.append(f"each spread is at least {width:.1%} of the vol to either side")
    return dataclasses.replace(kept, bid_vols=bids, ask_vols=asks), done


def _distance(smile: Smile, curves: Sde, move: Move, sticky: str) -> float:
    """How far the quotes move against the forward, in standard deviations."""
    left, vol = smile.expiry - move.wait, float(np.interp(1.0, smile.moneyness, smile.vols))
    shift = 0.0 if sticky == "moneyness" else math.log(curves.forward(left) / smile.forward)
    widening = float(np.mean(np.abs(move.added(smile.expiry, smile.moneyness)) / smile.vols))
    return abs(shift) / (vol * math.sqrt(smile.expiry)) + _WINGS * (widening + 1 - math.sqrt(left / smile.expiry))


def is_far(calibration: Calibration, move: Move, sticky: str) -> bool:
    """Whether most of the smiles that are left move far."""
    surface, curves = calibration.inputs.surface, with_curves(calibration.sde, move)
    smiles = [smile for smile in surface.smiles if smile.expiry - move.wait >= SOON] if surface else []
    return 2 * sum(_distance(smile, curves, move, sticky) > _FAR for smile in smiles) > len(smiles)
