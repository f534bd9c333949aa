"""What one quote must satisfy by itself: possible values, a bid and an ask, and no twin."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.raw.series import CALL, PUT, Log, Series

_MAX_DISCOUNT = 1.5  # beyond any negative rate, and well short of a discount written in percent
_SAME_CURVE = 1e-6  # relative rounding allowed between the forwards, or discounts, of one expiry
_MOVING_FORWARD = 0.03  # a feed stamps each price with the forward of its own moment
_REMEDY = "Correct or remove this quote."


def check_series(series: Series, prices: bool, log: Log) -> Series:
    """Raise for impossible values, drop repeated and crossed quotes, and take the forward and discount given."""
    q, what = series.quotes, "price" if prices else "vol"
    log.refuse(series, ~(q.strike > 0) | np.isinf(q.strike), q.strike, f"the strike must be positive. {_REMEDY}")
    for name, values in ((what, q.mid), (f"bid {what}", q.bid), (f"ask {what}", q.ask)):
        wrong = (values < 0) | np.isinf(values)
        log.refuse(series, wrong, values, f"the {name} is {{value:g}}; it must be finite and not negative. {_REMEDY}")
    if not prices:
        absurd = (q.bid > 5) & (q.bid * np.sqrt(series.term.years) > 2.5)
        log.refuse(series, absurd, q.bid, "the vol is {value:.0%}. Is it in percent, unlike the others?")
    too_high = "the discount is {value:g}; it must be a factor such as 0.98, not a rate or a percentage."
    log.refuse(series, q.discount > _MAX_DISCOUNT, q.discount, too_high)
    moving = prices and log.unit != "quote"
    forward = _common(series, "forward", q.forward, _MOVING_FORWARD if moving else _SAME_CURVE, log)
    discount = _common(series, "discount", q.discount, _SAME_CURVE, log)

    crossed = (q.bid > q.ask) & (q.ask > 0)
    log.set_aside(series, crossed, "crossed", "the {option} is crossed: bid {bid:.6g}, ask {ask:.6g}")
    series = Series(series.term, q, forward, discount)
    return _drop_twins(series.keep(~crossed) if crossed.any() else series, prices, log)


def check_sides(chain: list[Series]) -> None:
    """Calls fall with the strike and puts rise. Raise if most do the opposite."""
    for side, fault in ((CALL, "calls cost more"), (PUT, "puts cost less")):
        quotes = (series.quotes for series in chain)
        moves = np.concatenate([side * np.diff(q.ask[q.two_sided & (q.side == side)]) for q in quotes])
        if np.sum(moves > 0) > 4 * np.sum(moves < 0) + 2:
            raise QuoteError(f"{fault} at higher strikes here. Are the calls and puts swapped?")


def _common(series: Series, name: str, values: Array, tolerance: float, log: Log) -> float:
    """The one value that a column holds for this expiry, or NaN if it holds none."""
    known = np.sort(values[~np.isnan(values)])
    if not known.size:
        return np.nan
    log.refuse(series, (values <= 0) | np.isinf(values), values, f"the {name} is {{value:g}}; it must be positive.")
    middle = float(known[(known.size - 1) // 2])
    reason = f"the {name} is {{value:.10g}}, but {middle:.10g} elsewhere at this expiry. Give one {name} per expiry."
    log.refuse(series, np.abs(values / middle - 1) > tolerance, values, reason)
    return middle


def _drop_twins(series: Series, prices: bool, log: Log) -> Series:
    """Keep one quote per strike and side: of market prices, the one with the narrowest spread."""
    q = series.quotes
    twin = np.zeros(q.strike.size, dtype=bool)
    twin[1:] = (q.strike[1:] == q.strike[:-1]) & (q.side[1:] == q.side[:-1])
    if not twin.any():
        return series
    series = series.keep(np.lexsort((q.line, np.where(q.two_sided, q.ask - q.bid, np.inf), q.side, q.strike)))
    q = series.quotes
    differs = twin & q.two_sided & ((q.bid != np.roll(q.bid, 1)) | (q.ask != np.roll(q.ask, 1)))
    if not prices or log.unit == "quote":
        log.refuse(series, differs, q.bid, "this strike is quoted twice, at different values. Keep one of the two.")
    elif differs.any():
        log.doubt("some options are quoted twice at different prices; the narrower spread is used", series.term)
    log.set_aside(series, twin, "duplicate", "the {option} is quoted twice")
    return series.keep(~twin)
