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
from msb.market.raw.carry import Carry
from msb.market.raw.series import CALL, PUT, Log, Series

_STEPS = (16, 16, 32, 48, 128)  # of the tree in each round: only the last needs to be accurate
_NODES = np.array([-4.0, -3.0, -2.2, -1.6, -1.1, -0.7, -0.35, 0.0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.3])
"""Where the premium is computed: how far in the money, in standard deviations."""
_DEEPEST = 0.8  # deeper than this in the money a quote may be near its exercise value, which says nothing of the vol
_RATE_DOUBT = 0.02

FitCurves = Callable[[list[Series], tuple[float, float]], list[Series]]


def remove_early_exercise(chain: list[Series], fit: FitCurves, spot: float, carry: Carry, log: Log) -> list[Series]:
    """European prices for an American `chain`. `fit(chain, rate prior)` supplies forwards and discounts."""
    european = fit(chain, (0.0, _RATE_DOUBT))
    for steps in _STEPS:
        # Short expiries say little of the rate. Without dividends it would be the forward's growth.
        years, growth = np.array([(s.term.years, math.log(s.forward / spot)) for s in european]).T
        prior = (min(max(float(years @ growth / (years @ years)), 0.0), 0.1), _RATE_DOUBT)
        stripped = [_strip(raw, now, spot, carry, steps) for raw, now in zip(chain, european)]
        european = fit(stripped, prior)
    result = []
    for raw, series in zip(chain, european):
        q = series.quotes
        deep = np.isnan(q.bid) & raw.quotes.two_sided
        alone = deep & ~np.isin(q.strike, q.strike[q.side * (q.strike - series.forward) >= 0])
        log.set_aside(raw, alone, "unquoted", "the American {option} is too deep in the money to imply a vol")
        result.append(series.keep(~deep))
    return result


def _strip(raw: Series, now: Series, spot: float, carry: Carry, steps: int) -> Series:
    """`raw` less the premium that the forward, discount and vols of `now` imply; NaN where too deep to tell."""
    q, moneyness = now.quotes, now.quotes.strike / now.forward
    time_value = (q.bid + q.ask) / 2 / now.discount / now.forward - np.maximum(q.side * (1 - moneyness), 0)
    vols = implied_total_vol(moneyness, time_value)
    usable = q.two_sided & (vols > 0)
    outside = usable & (q.side * (moneyness - 1) >= 0)
    usable = outside if outside.sum() >= 3 else usable
    if not usable.any():
        return raw
    logs = np.log(moneyness)
    deviation = float(np.interp(0.0, logs[usable], vols[usable]))
    share = np.zeros(logs.size)
    for side in (CALL, PUT):
        nodes = np.sort(-side * _NODES * deviation)
        node_vols = np.interp(nodes, logs[usable], vols[usable])
        shares = _premium_share(now, side, now.forward * np.exp(nodes), node_vols, spot, carry, steps)
        if shares.any():
            share[q.side == side] = np.exp(np.interp(logs[q.side == side], nodes, np.log(shares + 1e-4))) - 1e-4
            share[(q.side == side) & (-side * logs > _DEEPEST * deviation) & raw.quotes.two_sided] = np.nan
    bid, ask, mid = (values / (1 + share) for values in (raw.quotes.bid, raw.quotes.ask, raw.quotes.mid))
    return dataclasses.replace(raw, quotes=dataclasses.replace(raw.quotes, bid=bid, ask=ask, mid=mid))


def _premium_share(
    series: Series, side: float, strikes: Array, total_vols: Array, spot: float, carry: Carry, steps: int
) -> Array:
    """American over European price, less 1. Cash dividends are escrowed; the rest of the carry is continuous."""
    years = series.term.years
    dividends = [(time, cash) for time, cash in carry.dividends if 0 < time <= years]
    if dividends:  # calls are exercised just before an ex-date, so put levels of the tree close to those
        counts = np.arange(steps, steps + steps // 4)
        places = np.outer(counts, [time / years for time, _ in dividends])
        steps = int(counts[np.abs(places - places.round()).sum(axis=1).argmin()])
    rate, times = -math.log(series.discount) / years, np.linspace(0, years, steps + 1)
    escrow = np.zeros(steps + 1)
    for time, cash in dividends:
        last = min(round(time / years * steps), steps - 1)
        escrow[: last + 1] += cash * np.exp(-rate * (time - times[: last + 1]))
    growth = math.log(series.forward / (spot - escrow[0])) / years
    # Exercise pays only where what it earns beats what it forgoes: interest against the yield, for a put.
    earned, forgone = (rate, rate - growth) if side == PUT else (rate - growth, rate)
    if not escrow[0] and forgone >= 0 and earned <= forgone * math.exp(-4 * total_vols.max()):
        return np.zeros(strikes.size)

    # Equal probabilities, with the drift that makes each step a martingale. Row i of a level has gone up i times.
    jump = total_vols / math.sqrt(steps)
    ladder = side * np.exp(np.arange(-steps, steps + 1)[:, None] * jump)
    centres = (spot - escrow[0]) * np.exp(growth * times[:, None]) / np.cosh(jump) ** np.arange(steps + 1)[:, None]
    offsets = side * (escrow[:, None] - strikes)
    values = np.maximum(ladder[::2] * centres[-1] + offsets[-1], 0)
    chances = np.cumprod(np.append(0.5**steps, np.arange(steps, 0, -1) / np.arange(1, steps + 1)))
    european = series.discount * chances @ values
    half_discount = 0.5 * math.exp(-rate * years / steps)
    for n in range(steps - 1, -1, -1):
        exercise = ladder[steps - n : steps + n + 1 : 2] * centres[n] + offsets[n]
        values = np.maximum(half_discount * (values[1:] + values[:-1]), exercise)
    return np.asarray(np.maximum(values[0] - european, 0) / np.maximum(european, 1e-300))
