"""A book as the JSON that a host gives to `msb_price_json`, with its dates, its levels and its past settled."""

from __future__ import annotations

import dataclasses
import json
import math
from collections.abc import Iterable, Mapping
from typing import Any

from msb._base.runtime import choice
from msb.pricing import engines
from msb.pricing.book import Book, printable
from msb.pricing.diffusion import Assets, Underlying
from msb.pricing.history import DAY
from msb.pricing.monte_carlo import Settings
from msb.pricing.notes import CONTINUOUS, DATES, SEEN
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import UNPRICED

_CORRIDOR = "lower upper times start end foreign"
_KINDS = {
    "Vanilla": ("vanilla", "expiry strike is_call"),
    "Digital": ("digital", "expiry strike is_call foreign"),
    "ForwardStart": ("forward_start", "start expiry moneyness is_call relative"),
    "Cliquet": ("cliquet", "start times local_floor local_cap global_floor global_cap"),
    "Asian": ("asian", "times strike is_call geometric past"),
    "Barrier": ("barrier", f"expiry strike is_call knock_in rebate {_CORRIDOR}"),
    "Touch": ("touch", f"expiry no_touch pay_at_hit {_CORRIDOR}"),
    "Lookback": ("lookback", "expiry strike is_call times extreme start"),
    "Autocallable": ("autocallable", "times call_level protection memory strike payment_times missed_coupons"),
    "TargetRedemption": ("target_redemption", "times strike target is_call leverage knock_in accrued foreign"),
    "Accumulator": ("accumulator", "times strike barrier is_call leverage continuous guaranteed"),
    "American": ("american", "strike is_call"),
    "Realised": ("", "expiry strike start cap times dividend_adjusted lower upper period vega_notional"),
    "VixFuture": ("vix_future", "expiry"),
    "VixOption": ("vix_option", "expiry strike is_call"),
    "Custom": ("dividend_swap", ""),
    "Expired": ("expired", ""),
}
"""For each native payoff: its name in a request, and the terms that it has there as they are."""
_NEVER = 1e300
"""JSON has no infinity, so this stands for a level or a target that is never reached."""
_NO_LIMIT = ("upper", "end", "cap", "local_floor", "local_cap", "global_floor", "global_cap")


def request(
    underlying: Underlying, payoff: Any, method: str, greeks: bool | Iterable[str], sticky: str, settings: Settings
) -> str:
    choice("sticky", sticky, ("moneyness", "model"))
    for name in greeks if isinstance(greeks, Iterable) else ():
        choice("each of the greeks", name, ("delta", "gamma", "theta"))
    if settings.measure != "calibrated":
        raise ValueError("a request is priced under the calibrated measure; leave out measure=")
    book, origin = engines.checked(underlying, payoff, method, settings), min(d.origin for d in underlying.diffusions)
    labels: list[dict[str, Any]] = [{}] * len(book.terms)
    if isinstance(payoff, Book):
        labels = [{"name": trade.name, "quantity": trade.quantity} for trade in payoff]
    elif isinstance(payoff, Mapping):
        labels = [{"name": str(name)} for name in payoff]
    trades = []
    for name, label, terms, remarks in zip(book.names, labels, book.terms, book.remarks):
        if terms is UNPRICED or (terms["payoff"] == "Custom" and "dividend_swap" not in terms):
            reason = remarks[0] if terms is UNPRICED else "it holds a function, which no request can"
            raise ValueError(printable(f"{name}: {reason}."))
        trades.append(label | _trade(terms) | ({"since": origin - 1e-9} if origin else {}))
    skipped = ("fixings", "measure")
    chosen = {f.name: getattr(settings, f.name) for f in dataclasses.fields(settings) if f.name not in skipped}
    chosen |= {name: bool(chosen[name]) for name in ("antithetic", "sobol", "controls")}
    whole = {
        "method": method,
        "greeks": list(greeks) if isinstance(greeks, Iterable) else bool(greeks),
        "sticky": sticky,
        **chosen,
        **_market(underlying),
    }
    whole = {name: value for name, value in whole.items() if value is not None}
    return json.dumps({"trades": trades, **whole}, allow_nan=False, default=lambda value: value.tolist())


def _market(underlying: Underlying) -> dict[str, Any]:
    if not isinstance(underlying, Assets):
        return {}
    return {"correlation": underlying.correlation, "factor_correlation": underlying.factor_correlation}


def _trade(terms: Terms) -> dict[str, Any]:
    kind, plain = _KINDS[terms["payoff"]]
    found = {"payoff": kind, **{name: terms.get(name) for name in plain.split()}, **_special(terms)}
    if "of" in terms:
        found |= {"on": ("worst_of", "best_of", "weighted")[terms["of"]]}
        found |= {name: terms[name] for name in ("references", "weights")}
    if terms.get("fixed_times") and terms["payoff"] != "Custom":
        found["fixings"] = dict(zip(map(repr, map(float, terms["fixed_times"])), terms["fixed_spots"]))
    found |= {name: terms.get(name) for name in ("due", "paid")}
    return {name: _finite(value) for name, value in found.items() if not _is_left_out(name, value)}


def _is_left_out(name: str, value: Any) -> bool:
    if isinstance(value, list | tuple):
        return not value and name != "knock_in"
    return value is None or (name in _NO_LIMIT and math.isinf(value))


def _finite(value: Any) -> Any:
    return [_finite(item) for item in value] if isinstance(value, list) else _NEVER if value == math.inf else value


def _special(terms: Terms) -> dict[str, Any]:
    """The terms whose native form is not that of a request."""
    kind = terms["payoff"]
    if kind == "American":
        own = ("times",) if terms["times"] else ("expiry", "start")
        return {"payoff": "bermudan" if terms["times"] else "american", **{name: terms[name] for name in own}}
    if kind == "Realised":
        name = f"{'vol' if terms['on_vol'] else 'variance'}_{'option' if terms['kind'] else 'swap'}"
        return {"payoff": name, "is_call": (None, True, False)[terms["kind"]]}
    if kind == "Autocallable":
        knock_in = {DATES: terms["knock_in_times"], CONTINUOUS: "continuous"}.get(terms["knock_in"], "maturity")
        return {
            "coupon": terms["coupons"],
            "coupon_level": terms["coupon_levels"],
            "reference": None if terms["struck_at_start"] else terms["reference"],
            "knock_in": knock_in,
            "knocked_in": terms["knock_in"] == SEEN,
            "start": _start(terms, terms["struck_at_start"] or terms["knock_in"] == CONTINUOUS),
        }
    if kind == "TargetRedemption":
        return {"last": ("capped", "full", "none")[terms["last"]], "start": _start(terms, False)}
    if kind == "Accumulator":
        return {"start": _start(terms, terms["continuous"])}
    return dict(terms.get("dividend_swap", {}))


def _start(terms: Terms, matters: bool) -> float | None:
    """Of a note or a strip. It lies before the first time, which would otherwise be taken for the trade date."""
    first = terms["times"][0]
    if matters and terms["start"] < first:
        return float(terms["start"])
    if first > 0:
        return math.nextafter(first, 0) if matters else None
    return float(first - DAY)
