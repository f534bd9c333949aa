"""The quotes of a calibration as trades."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np

from msb import payoffs
from msb._base.arrays import Array
from msb.calibration.constraints.base import Constraints, numbered
from msb.calibration.constraints.path import Priced
from msb.calibration.result import Calibration
from msb.pricing.book import Book
from msb.pricing.payoff import Payoff
from msb.pricing.results import Vegas


def notionals(calibration: Calibration) -> Array:
    """For each quote, the present value of the trade whose price on the mesh is 1."""
    found = []
    for member, _ in numbered(calibration.inputs.groups):
        discount = 1.0 if member.kind == "VIX future" else calibration.inputs.discount(member.expiry)
        notional = member.notional if isinstance(member, Priced) else discount * getattr(member, "forward", 1.0)
        found.append(np.full(member.size, notional))
    return np.concatenate(found)


def hedge_book(calibration: Calibration, vegas: Vegas) -> Book:
    """The quotes of which the hedge holds any. Options are those out of the money."""
    assert vegas.quantities is not None
    trades = {}
    for member, rows in numbered(calibration.inputs.groups):
        dated: dict[str, Any] = {"expiry": _expiry(calibration, member)}
        for k, quantity in enumerate(vegas.quantities[rows].tolist()):
            if quantity:
                payoff = dataclasses.replace(payoff_of(member, k, calibration.inputs.spot), **dated)
                trades[_name(member, k, payoff)] = (payoff, quantity)
    if not trades:
        raise ValueError("there are no vegas to hedge: nothing in the book is still to be fixed")
    return Book(trades)


def _expiry(calibration: Calibration, quotes: Constraints) -> str | float:
    """The date if that gives the same time, so that the trade keeps its meaning on a later day."""
    try:
        same = calibration.diffusion.clock(quotes.label, on_vix=quotes.kind.startswith("VIX")) == quotes.expiry
    except ValueError:
        return quotes.expiry
    return quotes.label if same and calibration.diffusion.date else quotes.expiry


def payoff_of(quotes: Constraints, k: int, spot: float) -> Payoff:
    expiry, strike = quotes.expiry, float(quotes.strikes[k])
    if quotes.kind in ("vanilla", "VIX option"):
        kind = payoffs.Vanilla if quotes.kind == "vanilla" else payoffs.VixOption
        return kind(expiry, strike, strike >= quotes.forward)  # type: ignore[attr-defined]
    if quotes.kind == "one-touch":
        return payoffs.Touch(expiry, upper=strike) if strike > spot else payoffs.Touch(expiry, lower=strike)
    if quotes.kind == "double-no-touch":
        return payoffs.Touch(expiry, lower=strike, upper=float(quotes.uppers[k]), no_touch=True)
    with_strike = {"variance call": payoffs.VarianceOption, "lookback call": payoffs.Lookback}
    if quotes.kind in with_strike:
        payoff: Payoff = with_strike[quotes.kind](expiry, strike)
        return payoff
    return (
        payoffs.VixFuture(expiry) if quotes.kind == "VIX future" else payoffs.VarianceSwap(expiry, quotes.mid[k] ** 2)
    )


def _name(quotes: Constraints, k: int, payoff: Payoff) -> str:
    levels = [getattr(payoff, name, None) for name in ("strike", "lower", "upper")] if quotes.strikes[k] else []
    side = "call" if getattr(payoff, "is_call", True) else "put"
    kind = {"vanilla": side, "VIX option": f"VIX {side}"}.get(quotes.kind, quotes.kind)
    return " ".join([kind, quotes.label, *(f"{level:.8g}" for level in levels if level)])
