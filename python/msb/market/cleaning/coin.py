"""Prices in units of the underlying, as inverse options on a coin are quoted.

Such a price is the undiscounted price per unit forward, so call - put = 1 - strike / forward.
"""

from __future__ import annotations

import dataclasses
import math

import numpy as np

from msb.market.cleaning.medians import median
from msb.market.cleaning.parity import Pairs, find_pairs, implied_forward
from msb.market.raw.series import Log, Series

_NEAR_ONE = 0.1
"""How far from 1 the line of parity may meet the strike 0."""


def are_in_coin(chain: list[Series], paired: list[Pairs], level: float | None, on_a_coin: bool) -> bool:
    """By parity, whose line starts from 1 and not from the forward. Without pairs, by the size of the prices."""
    votes = []
    for series, pairs in zip(chain, paired):
        if pairs.strike.size >= 2 and (slope := pairs.slope) < 0:
            start = median(pairs.difference - slope * pairs.strike)
            room = min(pairs.slope_room * median(pairs.strike), 1.0)
            # At a forward near 1 both readings fit, and a slope that could be a discount is taken for one.
            could_be_discount = abs(math.log(-slope)) < 0.1 + 0.15 * series.term.years
            # A coin's prices are in one of the two units, so the nearer will do, however the wide quotes lean.
            nearer = on_a_coin and 0 < start < math.sqrt(median(pairs.strike))
            votes.append((nearer or abs(start - 1) < _NEAR_ONE + room) and not could_be_discount)
    if votes or not on_a_coin:
        return 2 * sum(votes) > len(votes)
    side, strike, ask, forward = (
        np.concatenate([getattr(series.quotes, name) for series in chain])
        for name in ("side", "strike", "ask", "forward")
    )
    intrinsic = side * (np.where(forward > 0, forward, level or np.nan) - strike)
    inside = (intrinsic > 0.02 * strike) & (ask > 0)
    if inside.any():
        return bool(np.median(ask[inside] / intrinsic[inside]) < 0.5)
    return bool(np.median(np.nan_to_num(ask)) < 1e-3 * np.median(strike))


def coin_forward(series: Series) -> float:
    """The one that parity implies; NaN without a call and a put at one strike."""
    pairs = find_pairs(series.quotes)
    if not pairs.strike.size:
        return math.nan
    forward = float(
        np.median((pairs.strike / np.maximum(1 - pairs.difference, 1e-9))[np.argsort(np.abs(pairs.difference))[:9]])
    )
    for _ in range(2):
        forward = implied_forward(find_pairs(_at(series, forward).quotes), 1.0)
    return forward


def in_currency(chain: list[Series], log: Log) -> list[Series]:
    """Each expiry converted at its forward, or else at that of parity. The discount is then 1."""
    converted = []
    for series in chain:
        forward = series.forward if series.forward > 0 else coin_forward(series)
        if forward > 0:
            converted.append(_at(series, forward))
        else:
            everything = series.quotes.strike > 0
            log.set_aside(series, everything, "unquoted", "there is no forward at which to convert the {option}")
    return converted


def _at(series: Series, forward: float) -> Series:
    values = {name: getattr(series.quotes, name) * forward for name in ("bid", "mid", "ask")}
    return Series(series.term, dataclasses.replace(series.quotes, **values), forward, 1.0)
