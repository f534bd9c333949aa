"""What is known of the past of a trade that watches the spot: barriers, touches and lookbacks."""

from __future__ import annotations

import math

from msb.market.raw.settings import listing
from msb.pricing.payoff import Terms, Today


def drop_unfixed(terms: Terms, today: Today, assumption: str, stated: bool = False) -> int:
    """Leaves out the times before the quote date if there are no fixings, or a keyword has `stated` what they left.

    Returns their number.
    """
    if today.history.given and not stated:
        return 0
    times = terms["times"]
    gone = next((k for k, time in enumerate(times) if not time < today.history.origin - 1e-9), len(times))
    if gone == len(times):  # nothing would be left to price, so their fixings are asked for
        return 0
    terms["times"] = times[gone:]
    if gone:
        dates = listing(map(today.history.label, times[:gone]), 4)
        today.remark(f"{gone} of its times have passed, and are left out: {dates}. {assumption}")
    return gone


def watch_from(terms: Terms, today: Today, start: float, end: float, warns: bool = True) -> float:
    """Has the replay see the closes from `start` to `end`. Returns the first, or else when the paths take over."""
    terms["watched"] = closes = today.history.closes(start, end) if start < 0 else []
    if warns and (gap := today.history.gap(start, end)):
        today.remark(f"{gap}, so the spot is taken to have reached no new level then; fixings= gives them")
    return closes[0] if closes else max(start, 0.0)


def arrange_barrier(terms: Terms, today: Today) -> None:
    end = min(terms["end"], terms["expiry"])
    if terms["times"]:
        drop_unfixed(terms, today, "No barrier is taken to have been reached; give fixings=")
        terms["start"] = max(terms["start"], 0.0)
        return
    if terms["start"] == 0:
        _question_closes(terms, today)
    start = watch_from(terms, today, terms["start"], end)
    if end > 0:
        terms["start"] = start
        return
    # A window that has closed is its closes, of which it must have one at least.
    times = sorted({*terms["watched"], *[end] * today.has_fixings([end])})
    if not times and not today.history.given:
        raise ValueError(
            "its barriers are no longer watched; give fixings=, or price what is left of it, a vanilla or a fixed "
            "payment"
        )
    terms.update(times=[min(time, terms["expiry"]) for time in times] or [end], start=0.0, end=math.inf)


def _question_closes(terms: Terms, today: Today) -> None:
    """A trade without a start is new, but fixings beyond its barrier suggest that the start was forgotten."""
    closes = [] if today.on_basket else today.history.closes(-math.inf, today.history.origin - 1e-6)
    spots = today.history.spots(closes)[:, 0]
    if beyond := [time for time, spot in zip(closes, spots) if not terms["lower"] < spot < terms["upper"]]:
        today.remark(
            f"the fixing for {today.history.label(beyond[-1])} is beyond its barrier, but it is watched only from "
            "today; if it began before, give start="
        )


def arrange_lookback(terms: Terms, today: Today) -> None:
    stated = terms["extreme"] is not None
    if terms["times"]:
        terms["start"] = 0.0
        if stated and not today.has_fixings(terms["times"]):
            drop_unfixed(terms, today, "extreme= stands for them", stated=True)
        return
    start = watch_from(terms, today, terms["start"], terms["expiry"], warns=not stated)
    terms["start"] = start if stated else terms["start"]
    if terms["start"] >= terms["expiry"] and terms["expiry"] <= 0:
        terms["times"] = [terms["expiry"]]
