"""Take the early-exercise premium off American prices.

The premium is the American less the European price on one binomial tree, at the option's own implied vol, so most of
the tree's error cancels. It depends on the forward and the rate, which parity gives only once the premium is off:
the two are iterated. As a share of the European price it is smooth in the strike, so a few strikes carry the rest.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable

import numpy as np

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.errors import QuoteError
from msb.market.cleaning.forwards import has_rate, implied_spot, is_one_term
from msb.market.cleaning.parity import find_pairs
from msb.market.dividends import between, implied_growth
from msb.market.raw.carry import Carry
from msb.market.raw.series import CALL, PUT, Log, Series

_ROUGH_STEPS, _LAST_STEPS = 16, (48, 48, 128)
"""Of the tree: until the rates have settled, and in the rounds after that. Only the last needs to be accurate."""
_SETTLED, _MOST_ROUNDS = 1e-4, 30
"""A round's change of the typical discount."""
_NODES = np.array([-4.0, -3.0, -2.2, -1.6, -1.1, -0.7, -0.35, 0.0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.3])
"""Where the premium is computed: how far in the money, in standard deviations."""
_DEEPEST = 0.8  # deeper than this in the money a quote may be near its exercise value, which says nothing of the vol
_MOST_PREMIUM = 1.0  # of the European price; beyond it a call is mostly an option that ends at a large dividend
_RATE_DOUBT = 0.02
_USUAL_RATES, _RATE_RANGE = (0.03, 0.03), (-0.01, 0.2)
"""Their mean and deviation, for quotes that say little; and where the rate is looked for."""

FitCurves = Callable[[list[Series], tuple[float, float]], list[Series]]


def remove_early_exercise(
    chain: list[Series], fit: FitCurves, spot: float | None, carry: Carry, log: Log
) -> list[Series]:
    """European prices for an American `chain`. `fit(chain, rate prior)` supplies forwards and discounts.

    Without a spot, each round takes the one that its forwards imply.
    """
    if spot is None and not has_rate(chain, carry) and is_one_term(chain):
        chain = _at_rate(chain, _best_rate(chain, fit, carry))
    european = fit(chain, (0.0, _RATE_DOUBT))
    for _ in range(_MOST_ROUNDS):
        before, european = european, _once_more(chain, european, fit, spot, carry, _ROUGH_STEPS)
        if np.mean([abs(new.discount - old.discount) for new, old in zip(european, before)]) < _SETTLED:
            break
    for steps in _LAST_STEPS:
        european = _once_more(chain, european, fit, spot, carry, steps)
    result = []
    for raw, series in zip(chain, european):
        q = series.quotes
        deep = np.isnan(q.bid) & raw.quotes.two_sided
        alone = deep & ~np.isin(q.strike, q.strike[~deep & (q.side * (q.strike - series.forward) >= 0)])
        reason = "the American {option} is too deep in the money, or too likely to be exercised, to imply a vol"
        log.set_aside(raw, alone, "unquoted", reason)
        result.append(series.keep(~deep))
    return result


def _once_more(
    chain: list[Series], european: list[Series], fit: FitCurves, spot: float | None, carry: Carry, steps: int
) -> list[Series]:
    spot = spot or implied_spot(european, carry)
    # Short expiries say little of the rate. Without dividends it would be the forward's growth.
    years = np.array([series.term.years for series in european])
    growth = [implied_growth(spot, s.forward, 0.0, s.term.years, carry.dividends or ()) for s in european]
    prior = (min(max(float(years**2 @ growth / (years @ years)), 0.0), 0.1), _RATE_DOUBT)
    return fit([_strip(raw, now, spot, carry, steps) for raw, now in zip(chain, european)], prior)


def _best_rate(chain: list[Series], fit: FitCurves, carry: Carry) -> float:
    """The rate at which parity holds best once the premium is off.

    Without a spot or a second expiry, the premium undoes nearly all that the rate does to the slope of parity, so
    iterating on the slope hardly moves. Its bend still shows the rate.
    """
    from scipy.optimize import minimize_scalar

    def stripped(rate: float) -> list[Series]:
        priced = _at_rate(chain, rate)
        european = fit(priced, (rate, _RATE_DOUBT))
        for steps in _LAST_STEPS:
            european = _once_more(priced, european, fit, None, carry, steps)
        return european

    def cost(rate: float) -> float:
        misses = []
        for series, strikes in zip(stripped(rate), usable):
            pairs = find_pairs(series.quotes)
            off = pairs.misses(series.forward, series.discount)
            misses += (off / (pairs.width + 1e-4 * series.forward))[np.isin(pairs.strike, strikes)].tolist()
        evidence = max(len(misses) - 2, 0) * math.log(np.mean(misses) + 1e-6) if misses else 0.0
        return evidence + ((rate - _USUAL_RATES[0]) / _USUAL_RATES[1]) ** 2 / 2

    # The same strikes are judged at every rate: those that are too deep at neither end.
    ends = zip(*map(stripped, _RATE_RANGE))
    usable = [np.intersect1d(find_pairs(low.quotes).strike, find_pairs(high.quotes).strike) for low, high in ends]
    return float(minimize_scalar(cost, bounds=_RATE_RANGE, method="bounded", options={"xatol": 1e-4}).x)


def _at_rate(chain: list[Series], rate: float) -> list[Series]:
    return [dataclasses.replace(series, discount=math.exp(-rate * series.term.years)) for series in chain]


def smile_of(series: Series) -> tuple[Array, Array] | None:
    """Log moneyness and total vols of the mids, from options out of the money if there are enough."""
    q, moneyness = series.quotes, series.quotes.strike / series.forward
    time_value = (q.bid + q.ask) / 2 / series.discount / series.forward - np.maximum(q.side * (1 - moneyness), 0)
    vols = implied_total_vol(moneyness, time_value)
    usable = q.two_sided & (vols > 0) & np.isfinite(vols)
    outside = usable & (q.side * (moneyness - 1) >= 0)
    usable = outside if outside.sum() >= 3 else usable
    return (np.log(moneyness[usable]), vols[usable]) if usable.any() else None


def _strip(raw: Series, now: Series, spot: float, carry: Carry, steps: int) -> Series:
    """`raw` less the premium that the forward, discount and vols of `now` imply; NaN where too deep to tell."""
    q, smile = now.quotes, smile_of(now)
    if smile is None:
        return raw
    logs = np.log(q.strike / now.forward)
    deviation = float(np.interp(0.0, *smile))
    share = np.zeros(logs.size)
    for side in (CALL, PUT):
        nodes = np.sort(-side * _NODES * deviation)
        node_vols = np.interp(nodes, *smile)
        shares = premium_share(now, side, now.forward * np.exp(nodes), node_vols, spot, carry, steps)
        if shares.any():
            share[q.side == side] = np.exp(np.interp(logs[q.side == side], nodes, np.log(shares + 1e-4))) - 1e-4
            unclear = (-side * logs > _DEEPEST * deviation) | (share > _MOST_PREMIUM)
            share[(q.side == side) & unclear & raw.quotes.two_sided] = np.nan
    bid, ask, mid = (values / (1 + share) for values in (raw.quotes.bid, raw.quotes.ask, raw.quotes.mid))
    return dataclasses.replace(raw, quotes=dataclasses.replace(raw.quotes, bid=bid, ask=ask, mid=mid))


def premium_share(
    series: Series, side: float, strikes: Array, total_vols: Array, spot: float, carry: Carry, steps: int
) -> Array:
    """American over European price, less 1. The spot is the tree's, plus the escrow of the cash dividends."""
    years = series.term.years
    dividends = between(carry.dividends or (), 0.0, years)
    if dividends:  # calls are exercised just before an ex-date, so put levels of the tree close to those
        counts = np.arange(steps, steps + steps // 4)
        places = np.outer(counts, [dividend.time / years for dividend in dividends])
        steps = int(counts[np.abs(places - places.round()).sum(axis=1).argmin()])
    rate, times = -math.log(series.discount) / years, np.linspace(0, years, steps + 1)
    escrow, kept = np.zeros(steps + 1), np.ones(steps + 1)  # kept: the share that proportional dividends have left
    share = 1.0
    for dividend in dividends:
        last = min(round(dividend.time / years * steps), steps - 1)
        share *= 1 - dividend.proportional
        kept[last + 1 :] = share
        value = dividend.cash * np.exp(-rate * (dividend.time - times[: last + 1]))
        escrow[: last + 1] += value * kept[: last + 1] / share
    if escrow[0] >= spot:
        raise QuoteError(f"the dividends are worth {escrow[0]:g}, more than the spot {spot:g}. Give them per share.")
    growth = math.log(series.forward / (spot - escrow[0]) / share) / years
    # Exercise pays only where what it earns beats what it forgoes: interest against the yield, for a put.
    earned, forgone = (rate, rate - growth) if side == PUT else (rate - growth, rate)
    if not dividends and forgone >= 0 and earned <= forgone * math.exp(-4 * total_vols.max()):
        return np.zeros(strikes.size)

    # Equal probabilities, with the drift that makes each step a martingale. Row i of a level has gone up i times.
    jump = total_vols / math.sqrt(steps)
    ladder = side * np.exp(np.arange(-steps, steps + 1)[:, None] * jump)
    centres = (spot - escrow[0]) * np.exp(growth * times[:, None]) / np.cosh(jump) ** np.arange(steps + 1)[:, None]
    centres *= kept[:, None]
    offsets = side * (escrow[:, None] - strikes)
    values = np.maximum(ladder[::2] * centres[-1] + offsets[-1], 0)
    chances = np.cumprod(np.append(0.5**steps, np.arange(steps, 0, -1) / np.arange(1, steps + 1)))
    european = series.discount * chances @ values
    # Each level has its own unit, which takes in the chance and the discount, so that a step back is a plain sum.
    units = (0.5 * math.exp(-rate * years / steps)) ** np.arange(steps, -1, -1)[:, None]
    centres, offsets = centres / units, offsets / units
    for n in range(steps - 1, -1, -1):
        exercise = ladder[steps - n : steps + n + 1 : 2] * centres[n] + offsets[n]
        values = np.maximum(values[1:] + values[:-1], exercise)
    return np.asarray(np.maximum(values[0] * units[0] - european, 0) / np.maximum(european, 1e-300))
