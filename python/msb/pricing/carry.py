"""The market's curves past its last expiry, and the dividends that they hold."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.market.dividend_curves import Curves, dividend_curves, growth_rates
from msb.market.dividends import between, implied_growth
from msb.market.surface import Surface

_LAST_SHARE = 0.1
"""The last rates and variance are measured over at least this share of the time to the last expiry. Between two
expiries that lie closer, the noise of the quotes would be carried on for years."""


def last_stretch(ends: Sequence[float]) -> int:
    """Among times that begin at 0, the number of the one from which the last forward rates and variance are taken."""
    return int(np.searchsorted(ends, (1 - _LAST_SHARE) * ends[-1], side="right")) - 1


def curves_until(surface: Surface, horizon: float) -> Curves:
    """Those of the surface, carried on at its last rates through any dividends that it lists."""
    last = surface.smiles[-1]
    if horizon <= last.expiry:
        return dividend_curves(surface)
    ends = [(0.0, surface.spot, 1.0), *((smile.expiry, smile.forward, smile.discount) for smile in surface.smiles)]
    start, forward, discount = ends[last_stretch([time for time, _, _ in ends])]
    growth = implied_growth(forward, last.forward, start, last.expiry, surface.dividends)
    if any(dividend.cash for dividend in between(surface.dividends, last.expiry, math.inf)):
        growth = growth_rates(surface)[-1]  # at which the calibration has valued them
    time, forward = last.expiry, last.forward
    for dividend in between(surface.dividends, time, horizon):
        time, forward = dividend.time, dividend.after(forward * math.exp(growth * (dividend.time - time)))
    far = dataclasses.replace(
        last,
        expiry=horizon,
        date=None,
        forward=forward * math.exp(growth * (horizon - time)),
        discount=last.discount * (last.discount / discount) ** ((horizon - last.expiry) / (last.expiry - start)),
    )
    own, longer = dividend_curves(surface), dividend_curves(dataclasses.replace(surface, smiles=(*surface.smiles, far)))
    kept, first = (int(np.searchsorted(curves.times, last.expiry, side="right")) for curves in (own, longer))
    times, forwards, discounts, escrows = (old[:kept] + new[first:] for old, new in zip(own, longer))
    return Curves(times, forwards, discounts, escrows)


class Payout(NamedTuple):
    """Dividends that add up to `cash`, plus `shares` of the spot at `times`."""

    cash: float
    times: Array
    shares: Array


def payout(surface: Surface, start: float, end: float) -> Payout:
    """After `start` and up to `end`: the surface's dividends; or if it lists none, the yield in its forwards."""
    return Payout(*_core.payout(*dividend_tables(surface, end), start, end))


def dividend_tables(surface: Surface, horizon: float) -> tuple[Array, Array]:
    """Rows of the time, the cash and the share of each dividend; and with none, of a time, its forward and discount."""
    listed = np.reshape([(paid.time, paid.cash, paid.proportional) for paid in surface.dividends], (-1, 3))
    return listed, np.empty((0, 3)) if surface.dividends else np.column_stack(curves_until(surface, horizon)[:3])
