"""Terms that can be priced, but were most likely meant otherwise: in percent, in points, or already past a barrier."""

from __future__ import annotations

import math
from collections.abc import Iterator

from msb.pricing.assets import RANKED, WEIGHTED
from msb.pricing.history import History
from msb.pricing.native import contract
from msb.pricing.payoff import Terms

_FAR = 20.0
"""No strike or barrier that is traded lies this many times above or below the spot."""
_HIGHEST_SHARE = 5.0
"""Of a level as a share, of a vol, and of a variance: a number above it is in percent or in points."""
_NEVER = 1e6
"""A call level above this is a way of writing that there is no call."""
_HIGHEST_RETURN = 0.5
"""Of one coupon. Caps and floors on returns may be twice as far from 0."""
_LEVELS = ("strike", "lower", "upper", "barrier", "knock_in", "extreme", "reference")


def level_terms(kind: str) -> tuple[str, ...]:
    """The terms of this kind of payoff that are levels of the spot."""
    if kind == "Realised" or kind.startswith(("Variance", "Vol")):
        return "lower", "upper"
    return {"Autocallable": ("reference",), "VixOption": (), "DividendSwap": ()}.get(kind, _LEVELS)


def is_spread(terms: Terms) -> bool:
    """Whether it is on a basket's sum with a negative weight, which may be at any level."""
    return terms.get("of") in (WEIGHTED, RANKED) and min(terms["weights"], default=0) < 0


def doubts(terms: Terms, spot: float, history: History) -> Iterator[str]:
    kind = terms["payoff"]
    if kind == "Autocallable":
        yield from _on_a_note(terms)
    elif kind == "Realised":
        unit = "20% as 0.2" if terms["on_vol"] else "a vol of 20% as the variance 0.04"
        yield from _too_large(terms, ("strike", "cap"), _HIGHEST_SHARE, f"Write {unit}")
    elif kind == "Cliquet":
        yield from _too_large(terms, ("local_floor", "local_cap"), 2 * _HIGHEST_RETURN + 1e-9, "Write 2% as 0.02")
        yield from _too_large(terms, ("global_floor", "global_cap"), _HIGHEST_SHARE, "Write 2% as 0.02")
    elif kind == "ForwardStart":
        yield from _too_large(terms, ("moneyness",), _HIGHEST_SHARE, "Write 100% as 1")
    elif kind == "VixOption" and 0 < terms["strike"] < 1:
        yield f"strike is {terms['strike']:g}, but the VIX is in index points. Write 20% as 20"
    for name in () if is_spread(terms) else level_terms(kind):
        level = terms.get(name)
        if isinstance(level, float) and 0 < level < math.inf and not 1 / _FAR < level / spot < _FAR:
            yield f"{name} is {level:g}, and the spot {spot:.6g}. Levels are in the unit of the spot, not shares of it"
    if terms.get("fixed_times") or "references" in terms:
        yield from history.splits_since(min([terms["struck"], *terms.get("fixed_times", ())[:1]]))
    yield from _past_a_barrier(terms, spot, history)


def _too_large(terms: Terms, names: tuple[str, ...], limit: float, advice: str) -> Iterator[str]:
    for name in names:
        if limit <= abs(terms[name]) < math.inf:
            yield f"{name} is {terms[name]:g}, which is {terms[name]:,.0%}. {advice}"


def _on_a_note(terms: Terms) -> Iterator[str]:
    if (coupon := max(terms["coupons"])) > _HIGHEST_RETURN:
        yield f"a coupon is {coupon:g}, which is {coupon:,.0%} of the notional. Write 2% as 0.02"
    shares = {"call_level": terms["call_level"], "coupon_level": terms["coupon_levels"], "strike": [terms["strike"]]}
    for name, levels in shares.items():
        if large := [level for level in levels if _HIGHEST_SHARE < level < _NEVER]:
            yield f"{name} is {large[0]:g} times the reference. Levels are shares of it, not points or percent"


def _past_a_barrier(terms: Terms, spot: float, history: History) -> Iterator[str]:
    native = contract(terms)
    lower, upper = native.barriers_today()
    state = "touched" if terms["payoff"] == "Touch" else "knocked in" if terms.get("knock_in") else "knocked out"
    if (k := native.reached_barrier()) is not None:
        day, fixing = history.label(terms["fixed_times"][k]), terms["fixed_spots"][k]
        yield f"it is already {state}: the fixing for {day} is {fixing:.6g}"
    elif (lower and spot <= lower) or spot >= upper:
        yield f"it is already {state}: the spot, {spot:.6g}, is at or beyond {lower if spot <= lower else upper:.6g}"
