"""Payoffs as the native core takes them: their terms in years, on the clock and the spot of a model or a basket."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.errors import warn
from msb.kernels.paths import USUAL_RECORDS, Paths
from msb.pricing.book import Book
from msb.pricing.diffusion import Assets, Diffusion, Underlying
from msb.pricing.doubts import doubts
from msb.pricing.payoff import OnBasket, Payoff, Terms, Today, holds_times

TIMES = ("expiry", "start", "end", "times", "payment_times", "knock_in_times")
"""The terms that hold times."""
EXPIRED: Terms = {"payoff": "Expired"}
_AGGREGATES = ("WorstOf", "BestOf", "Weighted")
_NO_LIMIT: dict[str, Any] = {
    "lower": 0.0,
    **dict.fromkeys(("upper", "cap", "local_cap", "global_cap", "end"), math.inf),
    **dict.fromkeys(("local_floor", "global_floor"), -math.inf),
    **dict.fromkeys(("times", "payment_times"), ()),
}
_MOST_REMARKS = 10
"""Warnings about the trades of one book. The rest stand in its table."""


class ExpiredError(ValueError):
    """A payoff has nothing left to pay."""


def terms_of(payoff: Payoff, underlying: Underlying, remark: Callable[[str], None]) -> Terms:
    """Raises `ValueError` if the payoff makes no sense on this model. What is only doubtful goes to `remark`."""
    if isinstance(payoff, OnBasket) != isinstance(underlying, Assets):
        raise ValueError(
            "it is on a basket; price it with msb.Basket([...], correlation).price"
            if isinstance(payoff, OnBasket)
            else "a basket has no one spot; wrap it in msb.payoffs.WorstOf, BestOf or Weighted"
        )
    if isinstance(payoff, OnBasket):
        assert isinstance(underlying, Assets)
        terms = _on_a_basket(payoff, underlying, remark)
        spot = underlying.aggregate(terms)
    else:
        assert isinstance(underlying, Diffusion)
        terms, spot = _in_years(payoff, underlying, underlying.reference, remark), underlying.spot
        _core.check_payoff(underlying.sde._native, native_terms(terms, underlying))
    for doubt in doubts(terms, spot):
        remark(doubt)
    return terms


def _kind(payoff: Payoff) -> str:
    return next(kind for kind in type(payoff).__mro__ if kind.__module__ == "msb.payoffs").__name__


def _in_years(payoff: Payoff, underlying: Underlying, reference: float, remark: Callable[[str], None]) -> Terms:
    terms: Terms = {"payoff": _kind(payoff), "source": payoff}
    for field in dataclasses.fields(payoff):
        value = getattr(payoff, field.name)
        if value is not None and holds_times(field) and not (field.name == "knock_in" and isinstance(value, str)):
            value = underlying.clock(value, on_vix=terms["payoff"].startswith("Vix")).tolist()
        terms[field.name] = _NO_LIMIT.get(field.name) if value is None else value
    last = terms["expiry"] if "expiry" in terms else max(terms["times"])
    if last < 0 or (last == 0 and terms["payoff"] not in ("Asian", "Custom", "VixFuture", "VixOption")):
        raise ExpiredError(f"it expired {'before' if last else 'on'} the quote date")
    payoff._arrange(terms, Today(reference, underlying.date, underlying.clock, remark))
    for name in terms.keys() & {"expiry", "start", "times", "knock_in_times"}:
        terms[name] = underlying.checked_times(terms[name]).tolist()
    return terms


def _on_a_basket(payoff: OnBasket, assets: Assets, remark: Callable[[str], None]) -> Terms:
    terms = _in_years(payoff.payoff, assets, 1.0, remark)
    if terms["payoff"] == "American":
        raise ValueError("early exercise is priced by PDE, which a basket has none of")
    if terms.get("record") == USUAL_RECORDS:
        terms["record"] = ("spot", "variance")
    references = [diffusion.reference for diffusion in assets.diffusions]
    terms["of"] = _AGGREGATES.index(_kind(payoff))
    terms["references"] = list(references if payoff.references is None else payoff.references)
    terms["weights"] = list(getattr(payoff, "weights", None) or ())
    if terms["weights"] and not math.isclose(total := sum(terms["weights"]), 1, rel_tol=0.01):
        remark(f"its weights add up to {total:g}, not 1, and are taken as they are")
    assets.native.check(native_terms(terms, assets))
    return terms


def native_terms(terms: Terms, underlying: Underlying) -> Terms:
    """With a custom function made to give present values."""
    if "function" not in terms:
        return terms
    times, payoff = np.array(terms["times"]), terms["source"]
    discounts = underlying.discount(times)

    def evaluate(arrays: dict[str, Array]) -> Array:
        count = arrays["spot"].shape[1]
        paths = Paths(times, {name: array.T for name, array in arrays.items()}, np.zeros(count), 0)
        amounts = np.asarray(payoff.function(paths), dtype=float)
        if amounts.shape not in ((count,), (count, times.size)):
            raise ValueError(
                f"{payoff!r} returned the shape {amounts.shape} for {count} paths. Return ({count},) to pay at the "
                f"last time, or ({count}, {times.size}) to pay at each."
            )
        if not np.isfinite(amounts).all():
            raise ValueError(f"{payoff!r} returned NaN or infinity on some paths; every amount must be finite")
        return np.asarray(amounts * discounts[-1] if amounts.ndim == 1 else amounts @ discounts)

    return {**terms, "function": evaluate}


def vanilla_terms(expiry: float, strike: float, is_call: bool) -> Terms:
    return {"payoff": "Vanilla", "expiry": expiry, "strike": strike, "is_call": is_call}


def has_expired(terms: Terms) -> bool:
    return terms["payoff"] == EXPIRED["payoff"]


def last_time(terms: Terms) -> float:
    return float(terms["expiry"] if "expiry" in terms else terms.get("times", [0.0])[-1])


class Portfolio(NamedTuple):
    """One payoff, a list or dict of them, or a `Book`, as the caller gave it."""

    given: Any
    payoffs: list[Payoff]
    terms: list[Terms]
    names: list[str]
    remarks: list[list[str]]

    @classmethod
    def of(cls, given: Any, underlying: Underlying) -> Portfolio:
        """Among several, one that has expired is named in a warning, and is worth 0."""
        payoffs, names = _listed(given)
        remarks: list[list[str]] = [[] for _ in payoffs]
        terms = []
        for payoff, name, own in zip(payoffs, names, remarks):
            try:
                terms.append(terms_of(payoff, underlying, own.append))
            except ValueError as error:
                if isinstance(given, Payoff) or not isinstance(error, ExpiredError):
                    raise ValueError(f"{name}: {error}") from None
                own.append(f"{error}, and counts as 0")
                terms.append(EXPIRED)
        messages = [f"{name}: {remark}." for name, own in zip(names, remarks) for remark in own]
        for message in messages[:_MOST_REMARKS]:
            warn(message)
        if len(messages) > _MOST_REMARKS:
            warn(f"there are {len(messages) - _MOST_REMARKS:,} more such warnings; the table of a Book lists them all.")
        return cls(given, payoffs, terms, names, remarks)

    def shaped(self, results: list[Any]) -> Any:
        """One result for each payoff, in the form in which they were given."""
        if isinstance(self.given, Mapping):
            return dict(zip(self.given, results))
        return results[0] if isinstance(self.given, Payoff) else results


def _listed(given: Any) -> tuple[list[Payoff], list[str]]:
    """The payoffs, and what a message calls each."""
    if isinstance(given, Book):
        return [trade.payoff for trade in given], [trade.name for trade in given]
    if hasattr(given, "columns") or (isinstance(given, str) and given.lower().endswith((".csv", ".json"))):
        raise TypeError("a table or a file of trades must be read first, with msb.read_book")
    many = isinstance(given, Iterable) and not isinstance(given, str)
    payoffs = list(given.values() if isinstance(given, Mapping) else given if many else [given])
    if not payoffs:
        raise ValueError("the book is empty; give at least one payoff")
    for payoff in payoffs:
        if not isinstance(payoff, Payoff) or type(payoff) in (Payoff, OnBasket):
            hint = "; wrap a function as msb.payoffs.Custom(times, function)" if callable(payoff) else ""
            raise TypeError(f"a payoff must come from msb.payoffs, not be {payoff!r}{hint}")
    keys = [f"{key}, " for key in given] if isinstance(given, Mapping) else [""] * len(payoffs)
    return payoffs, [f"{key}{payoff!r}" for key, payoff in zip(keys, payoffs)]
