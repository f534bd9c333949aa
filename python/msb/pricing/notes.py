"""From a term sheet's schedule to what is still to be replayed or simulated, for the trades that pay on many dates."""

from __future__ import annotations

import math

import numpy as np

from msb.pricing.history import MissingFixingError
from msb.pricing.payoff import Terms, Today
from msb.pricing.watching import drop_unfixed, watch_from

MATURITY, DATES, CONTINUOUS, SEEN = range(4)
TRADING_DAYS = 252
"""In a year, for a model without dates."""
_BY_TIME = ("coupon", "coupon_level", "call_level", "payment_times")


def _drop_trade_date(terms: Terms, today: Today, is_one: bool) -> None:
    """Nothing is fixed on the start. `is_one` says whether the first time is that, where no start is given."""
    first, *rest = terms["times"]
    if rest and terms["start"] is None and is_one:
        today.remark(
            f"its first time, {today.history.label(first)}, is taken for the trade date and not for a fixing; "
            "start= says which it is"
        )
        terms["start"] = terms["struck"] = first
    if rest and first == terms["start"]:
        terms["times"] = rest


def _is_quote_date(time: float, today: Today) -> bool:
    return math.isclose(time, today.history.origin, abs_tol=1e-9)


def _watch(terms: Terms, today: Today, dropped: int) -> float:
    """The time from which a barrier that is watched between the times is known."""
    origin, start = today.history.origin, terms["start"]
    if start is None:
        start = min(terms["times"][0], origin)
        if today.history.closes(-math.inf, start - 1e-6):
            today.remark(f"it has no start=, so its barrier is watched only from {today.history.label(start)}")
    return watch_from(terms, today, max(start, origin) if dropped else start, terms["times"][-1])


def arrange_strip(terms: Terms, today: Today) -> None:
    """A target redemption forward or an accumulator."""
    _drop_trade_date(terms, today, _is_quote_date(terms["times"][0], today))
    stated = bool(terms.get("accrued"))
    remedy = "; give fixings=" + ", or what they left as accrued=" * ("accrued" in terms)
    dropped = drop_unfixed(terms, today, f"It is taken to be still alive{remedy}", stated)
    if "guaranteed" in terms:
        terms["guaranteed"] = max(terms["guaranteed"] - dropped, 0)
    terms["start"] = min(_watch(terms, today, dropped), terms["times"][0]) if terms.get("continuous") else 0.0


def arrange_autocallable(terms: Terms, today: Today) -> None:
    first, reference = terms["times"][0], terms["reference"]
    size = len(terms["times"])
    if reference is None:
        _drop_trade_date(terms, today, first <= today.history.origin + 1e-9)
    else:  # a note that is struck at the very spot is new
        _drop_trade_date(terms, today, _is_quote_date(first, today) and math.isclose(reference, today.spot_at(first)))
    _strike(terms, today)
    remedy = "; give fixings=, or what they left as missed_coupons= and knocked_in="
    stated = bool(terms["missed_coupons"] or (terms["knocked_in"] and not today.has_fixings(terms["times"])))
    passed = drop_unfixed(terms, today, f"It is taken to be still alive{remedy}", stated)
    left = len(terms["times"])
    for name in _BY_TIME:
        values = [terms[name]] * left if isinstance(terms[name], float) else list(terms[name])
        if len(values) not in (size, left, passed + left) and (values or name != "payment_times"):
            what = name.replace("_", " ").rstrip("s")
            raise ValueError(f"the number of {what}s is {len(values)}, but must be that of the times, {size}")
        terms[name] = values[len(values) - left :] if values else []
    if terms["non_call"] > passed + left:
        raise ValueError(f"non_call is {terms['non_call']}, but it is a number of times, and there are {passed + left}")
    closed = max(terms["non_call"] - passed, 0)
    terms["call_level"][:closed] = [math.inf] * closed
    coupons, levels = terms["coupon"], terms["coupon_level"]
    terms.update(coupons=coupons, coupon=coupons[0], coupon_levels=levels, coupon_level=levels[0])
    terms["missed"] = terms["missed_coupons"] * max(coupons[0], 0.0)
    start = terms["start"] if terms["struck_at_start"] else 0.0
    terms["knock_in"], terms["knock_in_times"], terms["start"] = _knock_in(terms, today, passed, start)


def _strike(terms: Terms, today: Today) -> None:
    """Settles the reference. That of a note which starts later is only an estimate: each path finds its own."""
    start = today.history.origin if terms["start"] is None else terms["start"]
    terms["struck_at_start"] = terms["reference"] is None and start > 0 and not today.on_basket
    if terms["reference"] is not None:
        return
    if terms["times"][0] < start:
        raise ValueError("its first time has passed, so it needs its reference=, the spot at which it was struck")
    if start > 0 and today.on_basket:
        today.remark("it starts later, but a basket's references are not set again then")
    try:
        terms["reference"] = today.spot_at(start)
    except MissingFixingError as error:
        raise MissingFixingError(f"it has begun, so it needs its reference=; or else {error}") from None


def _knock_in(terms: Terms, today: Today, dropped: int, start: float) -> tuple[int, list[float], float]:
    """Its kind, its times, and the start that the native note needs."""
    given = terms["knock_in"]
    if isinstance(given, str) and given not in ("maturity", "continuous", "daily"):
        raise ValueError(f'knock_in is {given!r}, but must be "maturity", "continuous", "daily" or a list of times')
    if terms["knocked_in"]:
        return SEEN, [], start
    if given == "maturity" or not terms["protection"]:
        return MATURITY, [], start
    if not isinstance(given, str):
        kept = today.history.given and not dropped
        return DATES, [time for time in given if kept or time >= today.history.origin], start
    begin = _watch(terms, today, dropped)
    if given == "continuous":
        return CONTINUOUS, [], min(begin, terms["times"][0])
    closes = [*terms["watched"], *[0.0] * (begin < 0 <= terms["times"][-1])]
    return DATES, closes + [time for time in _weekdays(terms["times"][-1], today) if time > max(begin, 0)], start


def _weekdays(last: float, today: Today) -> list[float]:
    """The closes after today, the last of which is at `last`."""
    if last <= 0:
        return []
    if today.date is None:
        return list(np.linspace(0, last, max(round(TRADING_DAYS * last), 1) + 1)[1:].tolist())
    days = np.datetime64(today.date) + np.arange(1, math.ceil(365 * last) + 2)
    times = today.years(days[np.is_busday(days)])
    return [*times[times < last - 0.25 / 365].tolist(), last]
