"""The forward between expiries when dividends fall on their dates, by Buehler's (2010) affine model.

The spot is S = (F - D) X + D, where X is a positive martingale from 1. D, the escrow, is the value of the cash
dividends still to come. F and D both grow at the rate less the repo, and both drop by a dividend on its ex-date.
"""

from __future__ import annotations

import dataclasses
import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.black import implied_total_vol, otm_price
from msb.errors import QuoteError
from msb.market.dividends import between, carried_back, implied_growth
from msb.market.smile import Smile, SmileSet

_SHORTEST_AVERAGE = 0.25  # years: over less, the noise in a forward would pass for a large repo
_A_LITTLE_LATER = 1 / 365


class Curves(NamedTuple):
    """Values at knots, between which F, F - D and the discount are log-linear.

    An ex-date is two knots at one time: just before the drop, and just after it.
    """

    times: list[float]
    forwards: list[float]
    discounts: list[float]
    escrows: list[float]


def dividend_curves(surface: SmileSet) -> Curves:
    """The knots are time 0, the expiries, and the ex-dates up to the last expiry. The expiries' values are exact.

    The last piece always has a length, so that the curves can be carried on along it.
    Raises `QuoteError` if the cash dividends leave nothing of the spot.
    """
    ends = [(0.0, surface.spot, 1.0), *((s.expiry, s.forward, s.discount) for s in surface.smiles)]
    dividends, growths = surface.dividends, growth_rates(surface)
    time, forward, discount = ends[-1]
    escrow = _escrow_beyond(surface, time, growths[-1])
    if escrow >= forward:
        raise QuoteError(
            f"the dividends after {surface.smiles[-1].label} are worth {escrow:.6g} then, which leaves nothing of its "
            f"forward, {forward:.6g}. Give them per share and in the unit of the strikes, or give fewer years of them."
        )
    knots = []  # from the last to the first
    if any(dividend.time == time for dividend in dividends):
        wait = min([_A_LITTLE_LATER, *((d.time - time) / 2 for d in dividends if d.time > time)])
        grown, later = math.exp(growths[-1] * wait), _discount(ends[-2], ends[-1], time + wait)
        knots.append((time + wait, forward * grown, later, escrow * grown))
    for (early, late), growth in reversed(list(zip(pairwise(ends), growths))):
        time, forward, discount = late
        knots.append((time, forward, discount, escrow))
        for dividend in reversed(between(dividends, early[0], time)):
            if dividend.time < time:
                shrunk, time = math.exp(-growth * (time - dividend.time)), dividend.time
                forward, discount, escrow = forward * shrunk, _discount(early, late, time), escrow * shrunk
                knots.append((time, forward, discount, escrow))
            forward, escrow = dividend.before(forward), dividend.before(escrow)
            knots.append((time, forward, discount, escrow))
        escrow *= math.exp(-growth * (time - early[0]))
    knots.append((*ends[0], escrow))
    return Curves(*map(list, zip(*reversed(knots))))


def growth_rates(surface: SmileSet) -> list[float]:
    """The rate less the repo: one up to each expiry from the one before, and one more beyond the last."""
    ends = [(0.0, surface.spot), *((smile.expiry, smile.forward) for smile in surface.smiles)]
    growths = [implied_growth(f0, f1, t0, t1, surface.dividends) for (t0, f0), (t1, f1) in pairwise(ends)]
    last = surface.smiles[-1]
    interest = -math.log(last.discount)
    repo = interest - float(np.diff([time for time, _ in ends]) @ growths)
    return [*growths, interest / last.expiry - repo / max(last.expiry, _SHORTEST_AVERAGE)]


def escrows_at(surface: SmileSet, times: ArrayLike) -> Array:
    """D at times from 0 on, in the shape given. On an ex-date it is the value after the drop."""
    at = np.asarray(times, dtype=float)
    if not any(dividend.cash for dividend in surface.dividends):
        return np.zeros(at.shape)
    curves, growths = dividend_curves(surface), np.array(growth_rates(surface))
    expiries = [smile.expiry for smile in surface.smiles]

    def one(time: float) -> float:
        if time >= expiries[-1]:
            return _escrow_beyond(surface, time, growths[-1])
        k = int(np.searchsorted(curves.times, time, side="right")) - 1
        growth = growths[np.searchsorted(expiries, time, side="right")]
        return curves.escrows[k] * math.exp(growth * (time - curves.times[k]))

    return np.array([one(time) for time in at.ravel().tolist()]).reshape(at.shape)


def expiry_escrows(surface: SmileSet) -> list[float]:
    """D at each expiry."""
    return [float(escrow) for escrow in escrows_at(surface, [smile.expiry for smile in surface.smiles])]


def pure_smile(smile: Smile, escrow: float) -> Smile:
    """The same options as options on S - D, whose forward is F - D. Only such smiles are in convex order."""
    if not escrow:
        return smile
    forward, strikes, root = smile.forward - escrow, smile.strikes - escrow, math.sqrt(smile.expiry)
    quoted = np.array([smile.bid_vols, smile.vols, smile.ask_vols])
    prices = otm_price(smile.moneyness, quoted * root) * smile.forward / forward
    if np.any(beyond := prices[2] * forward >= np.minimum(strikes, forward)):
        raise QuoteError(
            f"expiry {smile.label}, strike {smile.strikes[beyond.argmax()]:.10g}: the option is offered at more than "
            f"it can pay, as the dividends to come keep the spot above {escrow:.6g}. Surface.from_vols sets such "
            "quotes aside."
        )
    vols = implied_total_vol(strikes / forward, prices) / root
    # A price too small for a double has no vol. So far out, vols go as the log-moneyness.
    with np.errstate(divide="ignore", invalid="ignore"):
        far = quoted * np.log(strikes / forward) / np.log(smile.moneyness)
    bids, mids, asks = np.sort(np.where(vols > 0, vols, far), axis=0)
    return dataclasses.replace(smile, forward=forward, strikes=strikes, vols=mids, bid_vols=bids, ask_vols=asks)


def _escrow_beyond(surface: SmileSet, time: float, growth: float) -> float:
    later = between(surface.dividends, time, math.inf)
    return carried_back(0.0, later[-1].time, time, growth, later) if later else 0.0


def _discount(early: tuple[float, float, float], late: tuple[float, float, float], time: float) -> float:
    """Log-linear through two (time, forward, discount)."""
    return float(early[2] * (late[2] / early[2]) ** ((time - early[0]) / (late[0] - early[0])))
