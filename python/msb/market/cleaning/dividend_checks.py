"""Holds dividends against the spot, the forwards and the strikes."""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from msb.black import otm_price
from msb.errors import QuoteError
from msb.market.dividend_curves import dividend_curves, expiry_escrows, growth_rates
from msb.market.dividends import between, carried_back
from msb.market.raw.carry import Carry
from msb.market.raw.series import Log
from msb.market.raw.settings import listing, option
from msb.market.smile import Note, SmileSet, count, with_quotes

_UNKNOWN_RATE = 0.06
"""Where nothing gives the rate, any from 0 to this is allowed."""
_WRONG_REPO, _ODD_REPO = 0.04, 0.01
"""A year. Few stocks cost more than the first to borrow, and most cost under the second."""
_WRONG_NOISE, _ODD_NOISE = 0.005, 0.002
"""Of a forward: what wide quotes may leave in parity's, at most and usually."""
_SPOT_NOISE = 0.005
"""More in the first interval, as the spot may be of another minute than the options."""


def check_dividends(surface: SmileSet, carry: Carry, log: Log) -> None:
    """Refuses dividends that exceed the spot or that the forwards exclude, and questions those that fit them badly."""
    dividends, last = surface.dividends, surface.smiles[-1]
    rate_known = bool(carry.rates.size) or any(smile.discount != 1 for smile in surface.smiles)
    rate = -math.log(last.discount) / last.expiry
    worth = carried_back(0.0, dividends[-1].time, 0.0, rate, dividends)
    if worth >= surface.spot:
        raise QuoteError(
            f"the dividends are worth {worth:.6g}, more than the spot {surface.spot:.6g}. "
            "Give them per share, and in the unit of the strikes."
        )
    start, forward, discount, origin = 0.0, surface.spot, 1.0, "the spot"
    for smile, growth in zip(surface.smiles, growth_rates(surface)):
        span, paid = smile.expiry - start, between(dividends, start, smile.expiry)
        interest = math.log(discount / smile.discount)
        left = (growth + (carry.dividend_yield or 0.0)) * span
        left -= interest if rate_known else min(max(left, 0.0), _UNKNOWN_RATE * span)
        if paid and abs(left) > _ODD_REPO * span + _ODD_NOISE:
            at = f"a rate of {interest / span:.2%}" if rate_known else f"any rate from 0 to {_UNKNOWN_RATE:.0%}"
            finding = (
                f"from {origin}, {forward:.6g}, to the forward of {smile.label}, {smile.forward:.6g}, the dividends "
                f"({listing(paid, 4)}) take {abs(left) * forward:.3g} {'more' if left > 0 else 'less'} than the "
                f"forwards allow at {at}"
            )
            remedy = f"check their amounts and ex-dates, and {'these forwards' if start else option('spot')}"
            remedy += f", or give a cost of borrowing as {option('dividend_yield')}" * (left < 0)
            share = sum(dividend.cash / forward + dividend.proportional for dividend in paid)
            if abs(left) > max(_WRONG_REPO * span + _WRONG_NOISE + _SPOT_NOISE * (not start), share / 2):
                raise QuoteError(f"the dividends contradict the forwards: {finding}. C{remedy[1:]}.")
            log.doubt(f"{finding}, and the gap is taken for a repo; {remedy}")
        start, forward, discount, origin = smile.expiry, smile.forward, smile.discount, f"that of {smile.label}"
    dividend_curves(surface)  # raises if those after the last expiry leave nothing of its forward


def above_the_floor(surface: SmileSet, log: Log) -> SmileSet:
    """Without the options that cannot be worth their ask, as the spot never falls to the value of its dividends."""
    smiles, notes = [], []
    for smile, floor in zip(surface.smiles, expiry_escrows(surface)):
        asks = smile.forward * otm_price(smile.moneyness, smile.ask_vols * math.sqrt(smile.expiry))
        kept = (asks < np.minimum(smile.strikes, smile.forward) - floor) | (floor == 0)
        for line, strike in zip(smile.lines[~kept].tolist(), smile.strikes[~kept].tolist()):
            fault = "the put can pay nothing" if strike <= floor else "the option's ask is more than it can pay"
            reason = f"set aside: {fault}, as the dividends to come keep the spot above {floor:.6g}"
            notes.append(Note(line, smile.expiry, strike, reason, "unquoted", smile.label))
        smiles += [with_quotes(smile, kept)] if kept.any() else []
    if not notes:
        return surface
    if not smiles:
        raise QuoteError(f"no quote is usable. For example, {notes[0]}. Check {option('dividends')}.")
    log.doubt(f"{count(len(notes), 'quote')} set aside at or near the floor that later dividends put under the spot")
    return dataclasses.replace(surface, smiles=tuple(smiles), notes=(*surface.notes, log.notes[-1], *notes))
