"""From a term sheet's schedule to what is left of it today, for the trades that pay on many dates."""

from __future__ import annotations

import math

import numpy as np

from msb.pricing.payoff import Terms, Today

_MATURITY, _DATES, CONTINUOUS, _SEEN = range(4)
_TRADING_DAYS = 252
"""In a year, for a model without dates."""
_BY_TIME = ("coupon", "coupon_level", "call_level", "payment_times")


def drop_past_times(terms: Terms, today: Today, history: str) -> int:
    """Keeps the times after today, and returns how many fixings have passed. `history` names what must stand for them.

    A schedule that begins today begins on the trade date, on which nothing is fixed.
    """
    times = terms["times"]
    gone = next((k for k, time in enumerate(times) if not time <= 0), len(times))
    terms["times"] = times[gone:]
    if gone == 1 and times[0] == 0:
        today.remark("its first time is the quote date, which is taken for the trade date and not for a fixing")
        return 0
    if gone:
        remedy = f"; give what they left as {history}" if history else ""
        today.remark(f"{gone} of its times have passed, and are left out. It is taken to be still alive{remedy}")
    return gone


def arrange_autocallable(terms: Terms, today: Today) -> None:
    size = len(terms["times"])
    if terms["times"][0] < 0 and terms["reference"] is None:
        raise ValueError("its first time has passed, so it needs its reference=, the spot at which it was struck")
    passed = drop_past_times(terms, today, "missed_coupons= and knocked_in=")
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
    if terms["reference"] is None:
        terms["reference"] = today.reference
    terms["knock_in"], terms["knock_in_times"] = _knock_in(terms, today)


def _knock_in(terms: Terms, today: Today) -> tuple[int, list[float]]:
    given = terms["knock_in"]
    if isinstance(given, str) and given not in ("maturity", "continuous", "daily"):
        raise ValueError(f'knock_in is {given!r}, but must be "maturity", "continuous", "daily" or a list of times')
    if terms["knocked_in"]:
        return _SEEN, []
    if given in ("maturity", "continuous"):
        return _MATURITY if given == "maturity" else CONTINUOUS, []
    if not terms["protection"]:
        return _MATURITY, []
    return _DATES, _weekdays(terms["times"][-1], today) if given == "daily" else [t for t in given if not t < 0]


def _weekdays(last: float, today: Today) -> list[float]:
    """The closes after today, the last of which is at `last`."""
    if today.date is None:
        return list(np.linspace(0, last, max(round(_TRADING_DAYS * last), 1) + 1)[1:].tolist())
    days = np.datetime64(today.date) + np.arange(1, math.ceil(365 * last) + 2)
    times = today.years(days[np.is_busday(days)])
    return [*times[times < last - 0.25 / 365].tolist(), last]
