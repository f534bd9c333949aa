"""From the calls and puts of one expiry to one implied vol per strike."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Mask
from msb.black import implied_total_vol
from msb.market.cleaning.medians import median
from msb.market.cleaning.parity import find_pairs
from msb.market.raw.series import Log, Series
from msb.market.smile import Smile

_ROUNDING = 1e-13  # of the forward: less time value than this is lost in an in-the-money price


def make_smile(series: Series, prices: bool, log: Log) -> Smile | None:
    """The smile of a series whose forward and discount are known; None if no quote is usable."""
    if prices:
        _note_stale(series, log)
    q, chosen = series.quotes, _one_per_strike(series)
    log.set_aside(series, chosen & ~(q.bid > 0), "unquoted", "the {option} has no bid")
    log.set_aside(series, chosen & (q.bid > 0) & ~q.two_sided, "unquoted", "the {option} has no ask")
    series = series.keep(chosen & q.two_sided)
    q = series.quotes
    values = np.array([q.bid, np.where((q.mid >= q.bid) & (q.mid <= q.ask), q.mid, (q.bid + q.ask) / 2), q.ask])
    if prices:
        moneyness = q.strike / series.forward
        intrinsic = np.maximum(q.side * (1 - moneyness), 0)
        values = values / (series.discount * series.forward) - intrinsic
        below, thin = values[2] < -_ROUNDING, values[0] <= _ROUNDING * (intrinsic > 0)
        values = implied_total_vol(moneyness, np.maximum(values, 0)) / math.sqrt(series.term.years)
        above = ~thin & ~np.isfinite(values[0])
        wide = ~thin & ~above & ~np.isfinite(values[2])
        log.set_aside(series, below, "arbitrage", "the {option} is offered at {ask:.6g}, below its intrinsic value")
        log.set_aside(series, thin & ~below, "unquoted", "the {option}'s bid of {bid:.6g} holds no time value")
        log.set_aside(series, above, "arbitrage", "the {option} is bid at {bid:.6g}, more than it can ever pay")
        log.set_aside(series, wide, "unquoted", "the {option}'s ask of {ask:.6g} is more than it can ever pay")
        usable = ~(thin | above | wide)
        q, values = q.take(usable), np.sort(values[:, usable], axis=0)
    if not q.strike.size:
        return None
    years, date, settlement = series.term
    bids, mids, asks = values
    return Smile(years, date, series.forward, series.discount, q.strike, mids, bids, asks, q.line, settlement)


def _one_per_strike(series: Series) -> Mask:
    """The out-of-the-money option, whose spread is the narrower. The other stands in where that one is not offered."""
    q = series.quotes
    outside = np.where(q.strike >= series.forward, q.side >= 0, q.side <= 0)
    rank = np.where(outside, np.where(q.ask > 0, 0, 2), np.where(q.two_sided, 1, 3))
    order = np.lexsort((rank, q.strike))
    chosen = np.ones(q.strike.size, dtype=bool)
    chosen[order[1:]] = q.strike[order[1:]] > q.strike[order[:-1]]
    return chosen


def _note_stale(series: Series, log: Log) -> None:
    """Name the in-the-money quotes that parity contradicts, beyond both spreads and the expiry's usual scatter."""
    pairs = find_pairs(series.quotes)
    if pairs.strike.size:
        gap = pairs.misses(series.forward, series.discount)
        off = gap > np.maximum(pairs.width, 5 * median(gap)) + 1e-5 * series.forward
        stale = np.zeros(series.quotes.strike.size, dtype=bool)
        stale[np.where(pairs.strike < series.forward, pairs.calls, pairs.puts)[off]] = True
        log.set_aside(series, stale, "stale", "the {option} at {bid:.6g}/{ask:.6g} looks stale: it breaks parity")
