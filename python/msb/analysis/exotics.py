"""A few standard trades, scaled to any market, whose prices show what the added drift is worth."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from msb import payoffs
from msb.analysis.paths import quiet_prices
from msb.pricing import Price
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings

_PERIODS = 4


class Exotic(NamedTuple):
    name: str
    payoff: payoffs.Payoff
    unit: float
    """What its price is a share of."""


def standard_exotics(diffusion: Diffusion, expiry: float, vol: float) -> list[Exotic]:
    """Levels lie about a standard deviation at this vol from the spot, so that they suit a week of FX as a year of a
    stock. They are shares of the spot, so that two days' prices can be compared."""
    spot, deviation = diffusion.spot, vol * math.sqrt(expiry)
    # Two digits of the distance make a round level.
    up, down, cap = (float(f"{abs(math.expm1(share * deviation)):.2g}") for share in (1, -1, 0.25))
    high, low, times = (
        f"{100 * (1 + up):g}%",
        f"{100 * (1 - down):g}%",
        np.linspace(0, expiry, _PERIODS + 1)[1:].tolist(),
    )
    upper, lower, strike, coupon = spot * (1 + up), spot * (1 - down), round(vol, 3), float(f"{deviation / 10:.2g}")
    return [
        Exotic(f"Digital put at {low}", payoffs.Digital(expiry, lower, False), 1.0),
        Exotic(f"Call at 100%, out at {high}", payoffs.Barrier(expiry, spot, upper=upper), spot),
        Exotic(f"Put at 100%, in at {low}", payoffs.Barrier(expiry, spot, False, lower=lower, knock_in=True), spot),
        Exotic(f"Double-no-touch, {low} to {high}", payoffs.Touch(expiry, lower=lower, upper=upper, no_touch=True), 1),
        Exotic(
            f"Cliquet of {_PERIODS} returns within \N{PLUS-MINUS SIGN}{100 * cap:g}%, their sum floored at 0",
            payoffs.Cliquet(times, local_floor=-cap, local_cap=cap, global_floor=0.0),
            1.0,
        ),
        Exotic(
            f"Autocallable, {_PERIODS} dates, {100 * coupon:g}% coupon, protected to {low} at maturity",
            payoffs.Autocallable(times, coupon, protection=1 - down, reference=spot),
            1.0,
        ),
        Exotic("Realised vol, paid at expiry", payoffs.VolSwap(expiry), 1.0),
        Exotic(f"Call on realised vol at {100 * strike:g}%", payoffs.VolOption(expiry, strike), 1.0),
    ]


def exotic_prices(diffusion: Diffusion, expiry: float, vol: float, settings: Settings) -> dict[str, Price]:
    """By name, as shares of the notional."""
    trades = standard_exotics(diffusion, expiry, vol)
    prices = quiet_prices(diffusion, [trade.payoff for trade in trades], settings)
    return {trade.name: price / trade.unit for trade, price in zip(trades, prices)}
