"""An autocallable by PDE: its fixings are replayed here, and what they leave is solved natively."""

from __future__ import annotations

from msb import _core
from msb._base.runtime import execution
from msb.pricing.diffusion import Diffusion
from msb.pricing.notes import CONTINUOUS, DATES, MATURITY, SEEN
from msb.pricing.payoff import Terms

_BY_TIME = ("times", "call_level", "coupons", "coupon_levels")


def note_price(diffusion: Diffusion, terms: Terms, level: int, threads: int | None) -> float:
    """On the diffusion's meshes, refined by `level`. The note's last time lies ahead."""
    spots = {0.0: diffusion.spot} | dict(zip(terms.get("fixed_times", ()), terms.get("fixed_spots", ())))
    delayed = dict(zip(terms.get("due", ()), terms.get("paid", ())))
    paid = terms["payment_times"] or [delayed.get(time, time) for time in terms["times"]]
    passed = sum(time <= 0 for time in terms["times"])
    value, missed = 0.0, terms["missed"] * terms["memory"]
    for time, call_level, coupon, coupon_level, payment in zip(*(terms[name][:passed] for name in _BY_TIME), paid):
        share = spots[time] / terms["reference"]
        discount = float(diffusion.discount(max(payment, 0.0))) * (payment >= terms.get("since", 0.0))
        earns = share >= min(call_level, coupon_level)
        value += discount * (coupon + missed) * earns
        missed = (missed + coupon) * (terms["memory"] and not earns)
        if share >= call_level:
            return float(value + discount)
    left = {name: terms[name][passed:] for name in _BY_TIME} | {"payment_times": paid[passed:], "missed": missed}
    rest = terms | left | _barrier_left(diffusion, terms, spots)
    return float(value + _core.price_of_note(diffusion.sde._native, rest, level, execution(threads)))


def _barrier_left(diffusion: Diffusion, terms: Terms, spots: dict[float, float]) -> Terms:
    kind, ahead = terms["knock_in"], [time for time in terms["knock_in_times"] if time > 0]
    seen = [spots[time] for time in terms["knock_in_times"] if time <= 0]
    if kind == CONTINUOUS:  # today's spot counts beside today's fixing
        seen = [spot for time, spot in (*spots.items(), (0.0, diffusion.spot)) if time >= terms["start"]]
    if any(spot <= terms["protection"] * terms["reference"] for spot in seen):
        return {"knock_in": SEEN, "knock_in_times": [], "start": 0.0}
    if kind == DATES and not ahead:
        return {"knock_in": MATURITY, "protection": 0.0, "knock_in_times": [], "start": 0.0}
    return {"knock_in_times": ahead, "start": max(terms["start"], 0.0)}
