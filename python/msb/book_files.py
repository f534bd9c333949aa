"""Books of trades from JSON, CSV, spreadsheets and DataFrames."""

from __future__ import annotations

import dataclasses
import itertools
import json
import numbers
import os
import re
from collections.abc import Iterator, Mapping
from typing import Any

from msb import payoffs
from msb.market.readers.trades import MOST_TRADES, term_of, trade_rows
from msb.pricing.book import Book, Trade, kind_name
from msb.pricing.payoff import OnBasket, Payoff

_MOST_BYTES, _MOST_TIMES = 2**24, 100_000
_KINDS = {kind_name(kind): kind for kind in (getattr(payoffs, name) for name in payoffs.__all__)}
del _KINDS["custom"], _KINDS["payoff"]
_WORDS = {
    **dict.fromkeys(("true", "yes", "y"), True),
    **dict.fromkeys(("false", "no", "n"), False),
    **dict.fromkeys(("none", "null"), None),
}
_SIDES = {"call": True, "c": True, "put": False, "p": False}
_DIRECTIONS = dict.fromkeys(("buy", "b", "long"), 1) | dict.fromkeys(("sell", "s", "short"), -1)
_DATE_WITH_SLASHES = re.compile(r"\d{4}/\d\d?/\d\d?|\d\d?/(\d\d?|[A-Za-z]{3,})/\d{4}")
_GROUPED = re.compile(r"-?\d{1,3}(,\d{3})+(\.\d+)?")


def read_book(source: Any) -> Book:
    """Reads trades from a JSON or CSV file, a spreadsheet, a DataFrame or a list of dicts.

    Each has its kind under "payoff", such as "vanilla", its terms under their names in `msb.payoffs`, and if wanted a
    "name" and a "quantity". "on" puts it on a basket: "worst_of", "best_of" or "weighted". In a table a list is joined
    by ";" or "/", and an empty cell leaves a term out. What is not understood raises `ValueError`.

    >>> read_book([{"payoff": "vanilla", "expiry": "3M", "strike": 95, "quantity": -10}])
    <Book of 1 trade>
    """
    label = f"{os.fsdecode(source)}, " if isinstance(source, str | os.PathLike) else ""
    entries = list(itertools.islice(_entries(source), MOST_TRADES + 1))
    if not 0 < len(entries) <= MOST_TRADES:
        raise ValueError(
            f"{label}the book holds {'too many' if entries else 'no'} trades; give from 1 to {MOST_TRADES:,}"
        )
    return Book([trade_of(f"{label}{place}", entry) for place, entry in entries])


def _entries(source: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(source, str | os.PathLike):
        with open(source, "rb") as file:
            content = file.read(_MOST_BYTES + 1)
        if len(content) > _MOST_BYTES:
            raise ValueError(f"{source} is over the limit of {_MOST_BYTES // 2**20} MB for a book; split it")
        if os.fsdecode(source).lower().endswith(".json") or re.match(rb"(\xef\xbb\xbf)?\s*\[?\s*\{", content):
            try:
                source = json.loads(content)
            except (ValueError, RecursionError) as error:
                raise ValueError(f"{source} is not JSON: {error}") from None
            source = source if isinstance(source, list) else [source]
    if isinstance(source, list | tuple):
        return ((f"entry {number}", entry) for number, entry in enumerate(source, 1))
    return iter(trade_rows(source))


def trade_of(where: str, entry: Any) -> Trade:
    """`where` is what an error calls the entry."""
    terms: dict[str, Any] = {}
    for heading, value in entry.items() if isinstance(entry, Mapping) else ():
        if (key := term_of(heading)) in terms:
            raise ValueError(f"{where}: {key} is given twice")
        terms[key] = value
    if "payoff" not in terms:
        raise ValueError(f'{where}: expected a trade such as {{"payoff": "vanilla", "expiry": 1, "strike": 95}}')
    name, kind, basket = terms.pop("name", None), str(terms.pop("payoff")), terms.pop("on", None)
    where += "" if name is None else f" ({name})"
    if kind.lower() in _SIDES:
        kind, terms["is_call"] = "vanilla", kind
    try:
        terms = {key: _value(key, value) if isinstance(value, str) else value for key, value in terms.items()}
        quantity = _signed(terms.pop("quantity", 1.0), terms.pop("direction", None))
        outer: dict[str, Any] = {key: terms.pop(key) for key in ("weights", "references") if basket and key in terms}
        payoff = _payoff(kind, terms, on_basket=False)
        if basket:
            payoff = _payoff(str(basket), {"payoff": payoff, **outer}, on_basket=True)
        # A name that a spreadsheet would run is written with a mark before it.
        return Book({None if name is None else re.sub(r"^'(?=[-=+@])", "", str(name)): (payoff, quantity)}).trades[0]
    except (TypeError, ValueError) as error:
        raise ValueError(f"{where}: {error}") from None


def _signed(quantity: Any, direction: Any) -> Any:
    if direction is None or not isinstance(quantity, numbers.Real):
        return quantity
    if (sign := _DIRECTIONS.get(str(direction).lower())) is None or float(quantity) < 0:
        raise ValueError(f"the direction must be buy or sell, of a positive quantity, not {direction!r} of {quantity}")
    return sign * float(quantity)


def _value(key: str, text: str) -> Any:
    text = text.strip().removeprefix("'")
    if key == "is_call" and text.lower() in _SIDES:
        return _SIDES[text.lower()]
    if ";" in text or ("/" in text and not _DATE_WITH_SLASHES.fullmatch(text)):
        return [_value(key, part) for part in text.split(";" if ";" in text else "/") if part.strip()]
    if even := re.fullmatch(r"(\d+)x(\d*\.?\d+)", text):
        count = int(even[1])
        if not 1 <= count <= _MOST_TIMES:
            raise ValueError(f"{text} asks for {count:,} times; give from 1 to {_MOST_TIMES:,}")
        return [float(even[2]) * (k / count) for k in range(1, count + 1)]
    try:
        number = float((text.replace(",", "") if _GROUPED.fullmatch(text) else text).removesuffix("%"))
    except ValueError:
        return text if key == "last" else _WORDS.get(text.lower(), text)
    return number / 100 if text.endswith("%") else number


def _payoff(kind: str, terms: dict[str, Any], on_basket: bool) -> Payoff:
    choices = {name: found for name, found in _KINDS.items() if issubclass(found, OnBasket) == on_basket}
    wanted = re.sub("[-_ ]", "", kind.lower())
    found = next((found for found in choices.values() if found.__name__.lower() == wanted), None)
    if found is None:
        raise ValueError(
            f"there is no {'basket' if on_basket else 'payoff'} called {kind!r}; choose from {', '.join(choices)}"
        )
    fields = {field.name: field for field in dataclasses.fields(found)}
    faults = [f"has no term {name!r}" for name in terms if name not in fields]
    faults += [f"needs {name}" for name, f in fields.items() if f.default is dataclasses.MISSING and name not in terms]
    if faults:
        raise ValueError(f"{kind} {' and '.join(faults)}. Its terms are {', '.join(fields)}.")
    # A table has no other way of telling 1 from True.
    flags = {name: bool(value) for name, value in terms.items() if fields[name].type == "bool" and value in (0, 1)}
    payoff: Payoff = found(**{**terms, **flags})
    return payoff
