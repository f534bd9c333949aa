"""A payoff's terms in years, on the clock and the spot of a model or a basket, with the fixings that it has seen."""

from __future__ import annotations

import dataclasses
import datetime
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from msb import _core
from msb.kernels.paths import USUAL_RECORDS
from msb.market.raw.settings import listing
from msb.market.readers.symbols import family
from msb.pricing.assets import BEST, EACH, PRODUCT, RANKED, WEIGHTED, WORST, Assets, Underlying, on_asset, placed
from msb.pricing.doubts import doubts
from msb.pricing.history import DAY, History, MissingFixingError
from msb.pricing.native import native_terms
from msb.pricing.notes import TRADING_DAYS
from msb.pricing.payoff import (
    OnBasket,
    Payoff,
    Share,
    Terms,
    Today,
    Unpriced,
    holds_times,
    is_date,
    is_tenor,
    tenor_end,
)

TIMES = ("expiry", "start", "end", "times", "payment_times", "knock_in_times", "due", "paid")
"""The terms that hold times."""
_FIXED = ("expiry", "start", "times", "knock_in_times")
"""Those at which the spot is read."""
_AGGREGATES = {"WorstOf": WORST, "BestOf": BEST, "Weighted": WEIGHTED, "Ranked": RANKED}
_NO_LIMIT: dict[str, Any] = {
    "lower": 0.0,
    **dict.fromkeys(("upper", "cap", "local_cap", "global_cap", "end"), math.inf),
    **dict.fromkeys(("local_floor", "global_floor"), -math.inf),
    **dict.fromkeys(("times", "payment_times"), ()),
}
_INSTANT = 1e-9
"""Years. A time that is nearer to 0 is today, but for round-off."""
_JUST_ABOVE_0 = 1e-300
"""A spread's barrier at 0, since to the native payoffs a lower barrier of exactly 0 stands for none."""


class ExpiredError(ValueError):
    """A payoff has nothing left to pay."""


class UnsupportedError(ValueError):
    """A trade was read from a file with terms that no payoff has."""


def terms_of(
    payoff: Payoff, underlying: Underlying, remark: Callable[[str], None], history: History | None = None
) -> Terms:
    """Raises `ValueError` if the payoff makes no sense on this model. What is only doubtful goes to `remark`."""
    if isinstance(payoff, Unpriced):
        raise UnsupportedError(payoff.reason)
    history = history or History(None, underlying)
    if isinstance(underlying, Assets) and (underlying.product or _kind(payoff) == "OnAsset"):
        return _on_one_spot(payoff, underlying, remark, history)
    on_each = isinstance(underlying, Assets) and _kind(payoff) == "Custom"
    if not on_each and isinstance(payoff, OnBasket) != isinstance(underlying, Assets):
        raise ValueError(
            "it is on a basket; price it with msb.Basket([...], correlation).price"
            if isinstance(payoff, OnBasket)
            else "a basket has no one spot; wrap it in msb.payoffs.WorstOf, BestOf, Weighted, Ranked or OnAsset"
        )
    today = Today(underlying, history, remark)
    terms = _in_years(payoff.inner if isinstance(payoff, OnBasket) else payoff, today)
    if isinstance(payoff, OnBasket):
        terms = _on_performances(payoff, terms, today)
    elif on_each:
        record = ("spot", "vol") if terms["record"] == USUAL_RECORDS else terms["record"]
        terms = placed(terms, EACH, assets=len(underlying.diffusions), record=record)
    _add_past(terms, today)
    if isinstance(underlying, Assets):
        underlying.native.check(native_terms(terms, underlying))
    else:
        _core.Contract(terms if is_exercised(terms) else native_terms(terms, underlying)).check(underlying.sde._native)
    if last_time(terms) > (quoted := min(asset.quoted_until for asset in underlying.diffusions)) * (1 + _INSTANT):
        remark(f"it runs past the last expiry, T={quoted:.4g}, so its price rests on the model's extension")
    for doubt in doubts(terms, 1.0 if on_each else underlying.aggregate(terms), history):
        remark(doubt)
    return terms


def _on_one_spot(payoff: Any, assets: Assets, remark: Callable[[str], None], history: History) -> Terms:
    """That of one of the assets, or their product."""
    if _kind(payoff) == "OnAsset":
        number = _asset_number(payoff.asset, assets)
        own = assets.diffusions[number]
        if assets.product and not payoff.listed:
            raise ValueError(
                "a trade on one leg of a cross or a composite pays in that leg's currency; give listed=True"
            )
        past = History(None, own) if assets.product else history.of_asset(number)
        terms = terms_of(payoff.inner, own.at_home if payoff.listed else own, remark, past)
        assets.checked_times(last_time(terms))
        return on_asset(terms, number, payoff.listed)
    assert assets.product is not None
    if isinstance(payoff, OnBasket) or _kind(payoff) in ("American", "Bermudan", "DividendSwap"):
        raise ValueError(
            "a cross or a composite takes payoffs on its one spot, with no early exercise and no dividends"
        )
    terms = terms_of(payoff, assets.seen, remark, history)
    if terms.get("record") == USUAL_RECORDS:
        terms["record"] = ("spot", "variance")
    terms = placed(terms, PRODUCT, weights=list(assets.product.powers), references=[1.0] * len(assets.diffusions))
    assets.native.check(native_terms(terms, assets))
    return terms


def _asset_number(asset: int | str, assets: Assets) -> int:
    names = [diffusion.name for diffusion in assets.diffusions]
    found = [k for k, name in enumerate(names) if asset == k or (name and family(str(asset)) == family(name))]
    if len(found) != 1:
        known = listing(f"{k} ({name})" if name else str(k) for k, name in enumerate(names))
        raise ValueError(f"asset is {asset!r}, but must tell one of the basket's: {known}")
    return found[0]


def _kind(payoff: Payoff) -> str:
    return next(kind for kind in type(payoff).__mro__ if kind.__module__ == "msb.payoffs").__name__


def _in_years(payoff: Payoff, today: Today) -> Terms:
    if is_date(payoff.trade_date) and today.date is None:
        today.remark("the model has no quote date, so its trade_date is not used, and it is priced as new")
        payoff = dataclasses.replace(payoff, trade_date=None)
    terms: Terms = {"payoff": _kind(payoff), "source": payoff}
    traded = _trade_date(payoff, today)
    for field in dataclasses.fields(payoff):
        value = getattr(payoff, field.name)
        if value is not None and holds_times(field) and not (field.name == "knock_in" and isinstance(value, str)):
            value = _clock(_from_trade_date(value, traded), today, terms["payoff"].startswith("Vix"))
        terms[field.name] = _NO_LIMIT.get(field.name) if value is None else value
    _settle_start(payoff, terms, today)
    last = terms["expiry"] if "expiry" in terms else max(terms["times"])
    if terms["settlement_lag"] and terms.get("payment_times"):
        raise ValueError("give either payment_times or settlement_lag")
    paid = max([*_payment_times([last], terms["settlement_lag"], today), *terms.get("payment_times", ())])
    if paid < today.history.origin - _INSTANT:
        raise ExpiredError("it expired before the quote date")
    if terms["payoff"].startswith("Vix") and (last < 0 or terms["settlement_lag"]):
        raise (MissingFixingError if last < 0 else ValueError)("a payoff on the VIX takes no fixings and no lag")
    for name, value in terms.items():
        if isinstance(value, Share):
            terms[name] = float(value) * today.spot_at(_first_set(terms["trade_date"], terms["struck"]))
    payoff._arrange(terms, today)
    for name in terms.keys() & _FIXED:
        times = np.asarray(terms[name], dtype=float)
        terms[name] = np.where(times < 0, times, today.underlying.checked_times(np.maximum(times, 0))).tolist()
    return terms


def _clock(times: Any, today: Today, on_vix: bool) -> Any:
    found = today.underlying.clock(times, on_vix=on_vix)
    return np.where(np.abs(found) < _INSTANT, 0.0, found).tolist()


def _first_set(*times: float | None) -> float:
    return next(time for time in times if time is not None)


def _trade_date(payoff: Payoff, today: Today) -> datetime.date | None:
    """If it lies before today."""
    if not (is_date(payoff.trade_date) and today.date):
        return None
    days = round(float(today.years(payoff.trade_date)) / DAY)
    return today.date + datetime.timedelta(days) if days < 0 else None


def _from_trade_date(times: Any, traded: datetime.date | None) -> Any:
    """With each tenor made the date on which it ends."""
    if traded is None or not isinstance(times, str | tuple):
        return times
    if isinstance(times, tuple):
        return tuple(_from_trade_date(time, traded) for time in times)
    return tenor_end(times, traded) if is_tenor(times) else times


def _settle_start(payoff: Payoff, terms: Terms, today: Today) -> None:
    """A start that is left out is the trade date. "struck" is when the trade took its references."""
    origin, traded = today.history.origin, terms["trade_date"]
    last = getattr(payoff, "expiry", None) or (getattr(payoff, "times", None) or (0.0,))[-1]
    if traded is not None and traded > 0:
        traded = terms["trade_date"] = None
    if traded is not None and traded < origin and is_date(payoff.trade_date) and not (is_date(last) or is_tenor(last)):
        today.remark("its times in years count from today, and not from its trade_date; dates leave no doubt")
    is_left_out = "start" in terms and payoff.start in (None, 0.0) and terms["payoff"] != "ForwardStart"  # type: ignore[attr-defined]
    if is_left_out and traded is not None:
        terms["start"] = traded
    elif is_left_out and terms["start"] is not None and is_date(last):
        terms["start"] = origin  # dates keep their meaning when a scenario lets days pass, and so does this start
    start = terms.get("start")
    terms["struck"] = start if start is not None and start < origin else _first_set(traded, origin)


def _payment_times(due: list[float], lag: int, today: Today) -> list[float]:
    """`lag` weekdays later."""
    if not lag or today.date is None:
        return [time + lag / TRADING_DAYS for time in due]
    days = np.datetime64(today.date) + np.rint(np.array(due) / DAY).astype(int)
    paid = due + (np.busday_offset(days, lag, roll="backward") - days).astype(float) * DAY
    return list(np.where(np.abs(paid) < _INSTANT, 0.0, paid).tolist())


def _times_read(terms: Terms) -> list[float]:
    """At which the spot is read. Beside times, a start of 0 only stands for none."""
    names = (terms.keys() & _FIXED) - ({"start"} if terms.get("times") and not terms.get("start") else set())
    return sorted({time for name in names for time in np.ravel(terms[name]).tolist()})


def _on_performances(payoff: Any, terms: Terms, today: Today) -> Terms:
    if is_exercised(terms):
        raise ValueError("early exercise is priced by PDE, which a basket has none of")
    weights = list(getattr(payoff, "weights", None) or ())
    is_spread = min(weights, default=0) < 0
    if terms.get("record") == USUAL_RECORDS:
        terms["record"] = ("spot",) if is_spread else ("spot", "variance")
    if is_spread and terms["payoff"] in ("Barrier", "Touch") and not terms["lower"]:
        terms["lower"] = -math.inf if payoff.payoff.lower is None else _JUST_ABOVE_0
    origin = today.history.origin
    if payoff.references is None and _times_read(terms)[0] < origin - _INSTANT <= terms["struck"]:
        raise MissingFixingError("it has begun, so it needs its references=, or a start= or trade_date= to fix them")
    references = today.history.struck_at(terms["struck"]) if payoff.references is None else payoff.references
    if not all(0 < reference < math.inf for reference in references):
        raise ValueError("the references must be positive and finite")
    if {len(references), len(weights or references)} != {len(today.underlying.diffusions)}:
        raise ValueError("give a weight and a reference for each asset, or none")
    if weights and not is_spread and not math.isclose(total := sum(weights), 1, rel_tol=0.01):
        today.remark(f"its weights add up to {total:g}, not 1, and are taken as they are")
    return placed(terms, _AGGREGATES[_kind(payoff)], references=list(references), weights=weights)


def _add_past(terms: Terms, today: Today) -> None:
    """Adds what makes the trade a live one, unless nothing of it has passed and nothing is paid late."""
    history, read = today.history, _times_read(terms)
    if terms["payoff"].startswith("Vix"):
        return
    if "function" in terms and read[0] < 0:
        terms["watched"] = history.closes(read[0], read[-1])
    fixed = sorted({*(time for time in read if time < 0), *terms.pop("watched", ())})
    if history.has_today and read[0] <= 0 <= read[-1] and not is_exercised(terms):
        fixed.append(0.0)
    if not (fixed or terms["settlement_lag"] or read[-1] == 0):
        return
    spots = today.underlying.aggregates(terms, history.spots(fixed))
    due = sorted({*read, *fixed}) if terms["settlement_lag"] else []
    due = due[-1:] if is_exercised(terms) else due  # every exercise has the delay of the last
    terms.update(fixed_times=fixed, fixed_spots=spots.tolist(), since=history.origin - _INSTANT)
    terms.update(due=due, paid=_payment_times(due, terms["settlement_lag"], today))


def vanilla_terms(expiry: float, strike: float, is_call: bool) -> Terms:
    return {"payoff": "Vanilla", "expiry": expiry, "strike": strike, "is_call": is_call}


def variance_terms(start: float, expiry: float) -> Terms:
    """Pays the annualised variance between the two."""
    swap = {"payoff": "Realised", "kind": 0, "on_vol": False, "expiry": expiry, "start": start, "strike": 0.0}
    limits = {"cap": math.inf, "lower": 0.0, "upper": math.inf}
    return {**swap, **limits, "times": [], "dividend_adjusted": True, "period": None, "notional": 1.0}


def is_exercised(terms: Terms) -> bool:
    return bool(terms["payoff"] == "American")


def has_expired(terms: Terms) -> bool:
    """Whether there is nothing to price: it has expired, or lacks a fixing."""
    return terms["payoff"] in ("Expired", "Unpriced")


def last_time(terms: Terms) -> float:
    """At which the spot is read, or 0 if that has passed."""
    return max(float(terms["expiry"] if "expiry" in terms else terms.get("times", [0.0])[-1]), 0.0)
