"""Quotes given as arrays, one entry per quote."""

from __future__ import annotations

import datetime
from typing import Any

import numpy as np

from msb._base.arrays import Array, Indices
from msb.errors import QuoteError
from msb.market.cleaning.build import clean
from msb.market.raw.chain import Chain
from msb.market.raw.dates import user_moment, user_term
from msb.market.raw.series import EITHER, MAX_YEARS, Log, Quotes, Style, Term, split_by_expiry
from msb.market.raw.settings import Settings
from msb.market.readers.rates import user_carry
from msb.market.readers.symbols import SIDES
from msb.market.readers.table import MAX_ROWS
from msb.market.smile import SmileSet

_PERCENT_VOL = 5.0  # a median vol above 500% was written in percent


def smiles_from_arrays(expiry: Any, is_call: Any, columns: dict[str, Any], settings: Settings) -> SmileSet:
    """The work of `Surface.from_vols` (`is_call` is None) and `Surface.from_prices`. Absent columns are None."""
    prices = "price" in columns
    mid, bid, ask = ("price", "bid", "ask") if prices else ("vol", "bid_vol", "ask_vol")
    given = {name: floats(name, values) for name, values in columns.items() if values is not None}
    if (bid in given) != (ask in given) or not (mid in given or bid in given):
        raise QuoteError(f"give {mid}=, or both {bid}= and {ask}=.")
    as_of = user_moment(settings.as_of).date if settings.as_of is not None else None
    terms, which = _terms(expiry, as_of)
    data = _broadcast({"expiry": which, "is_call": _sides(is_call) if prices else np.array(EITHER), **given})
    which, absent = data["expiry"], np.full(data["expiry"].size, np.nan)

    def refuse(wrong: Any, reason: str) -> None:
        if wrong.any():
            i = int(wrong.argmax())
            place = f"quote {i} (expiry {terms[which[i]].label}, strike {data.get('strike', absent)[i]:.10g})"
            raise QuoteError(f"{place}: {reason.format(**{name: values[i] for name, values in data.items()})}")

    years = np.array([term.years for term in terms])[which]
    refuse(
        ~((years > 0) & (years <= MAX_YEARS)),
        f"the expiry must be a positive number of years up to {MAX_YEARS}, or a date after as_of.",
    )
    for name in given:
        remedy = "Write 0 for a missing bid." if name == bid else "Correct or remove this quote."
        refuse(np.isnan(data[name]), f"{name} is NaN. {remedy}")
    lows, highs = data.get(bid, data.get(mid, absent)), data.get(ask, data.get(mid, absent))
    if mid in data and bid in data:
        refuse((data[mid] < lows) | (data[mid] > highs), f"{mid} {{{mid}:g}} is not between {bid} and {ask}.")
    if not prices:
        refuse(highs == 0, "a vol must be positive. Correct or remove this quote.")
        refuse((lows > highs) & (highs > 0), "bid_vol {bid_vol:g} is above ask_vol {ask_vol:g}. Are they swapped?")
        if np.median(highs) > _PERCENT_VOL:
            refuse(np.isfinite(highs) & (highs > _PERCENT_VOL), "vols must be decimals: write 0.2 for 20%.")
    quotes = Quotes(
        line=np.arange(which.size),
        strike=data.get("strike", absent),
        side=data["is_call"],
        bid=lows,
        ask=highs,
        mid=data.get(mid, absent),
        forward=data.get("forward", absent),
        discount=data.get("discount", absent),
    )
    style = Style.AMERICAN if settings.american else Style.EUROPEAN
    chain = Chain(split_by_expiry(terms, which, quotes), prices, as_of, style=style)
    log = Log(unit="quote")
    return clean(chain, user_carry(settings, chain, log), settings, log)


def floats(name: str, values: Any) -> Array:
    try:
        return np.asarray(np.ma.filled(values.astype(float), np.nan) if np.ma.isMA(values) else values, dtype=float)
    except (TypeError, ValueError) as error:
        raise QuoteError(f"{name} must hold numbers ({error}).") from None


def _terms(expiry: Any, as_of: datetime.date | None) -> tuple[list[Term], Indices]:
    values = np.asarray(expiry)
    if values.dtype.kind not in "iuf":
        values = values.astype(str)
    distinct, which = np.unique(values, return_inverse=True)
    return [user_term(value, as_of) for value in distinct.tolist()], which.reshape(values.shape)


def _sides(is_call: Any) -> Array:
    distinct, which = np.unique(np.asarray(is_call).astype(str), return_inverse=True)
    for i, text in enumerate(distinct.tolist()):
        if text.lower() not in SIDES:
            first = int((which.ravel() == i).argmax())
            raise QuoteError(f"quote {first}: is_call is {text!r}; it must be True or False, or 'C' or 'P'.")
    return np.array([SIDES[text.lower()] for text in distinct])[which].reshape(np.shape(is_call))


def _broadcast(arrays: dict[str, Any]) -> dict[str, Any]:
    try:
        views = np.broadcast_arrays(*arrays.values())
    except ValueError:
        shapes = ", ".join(f"{name} {values.shape}" for name, values in arrays.items() if values.ndim)
        raise QuoteError(f"the arrays must hold one entry per quote, or broadcast; the shapes are {shapes}.") from None
    if not 0 < views[0].size <= MAX_ROWS:
        raise QuoteError(f"there are {views[0].size:,} quotes; a surface takes from 1 to {MAX_ROWS:,}.")
    return {name: view.ravel() for name, view in zip(arrays, views)}
