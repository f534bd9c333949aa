"""Books of trades from JSON, CSV, spreadsheets and DataFrames."""

from __future__ import annotations

import dataclasses
import itertools
import json
import os
import re
from collections.abc import Iterator, Mapping
from typing import Any

from msb import payoffs
from msb.errors import QuoteError
from msb.market.readers.sources.opening import open_sheet
from msb.pricing.book import Book, Trade, kind_name
from msb.pricing.payoff import OnBasket, Payoff

_MOST_BYTES, _MOST_TRADES, _MOST_TIMES = 2**24, 20_000, 100_000
_KINDS = {kind_name(kind): kind for kind in (getattr(payoffs, name) for name in payoffs.__all__)}
del _KINDS["custom"], _KINDS["payoff"]
_WORDS = {
    **dict.fromkeys(("true", "yes", "y"), True),
    **dict.fromkeys(("false", "no", "n"), False),
    **dict.fromkeys(("none", "null"), None),
}
_SIDES = {"call": True, "c": True, "put": False, "p": False}
_ALIASES = {
    **dict.fromkeys(("id", "trade", "trade_id"), "name"),
    **dict.fromkeys(("type", "product", "instrument"), "payoff"),
    **dict.fromkeys(("qty", "notional", "position"), "quantity"),
    **dict.fromkeys(("call_put", "put_call", "cp", "option_type"), "is_call"),
    **dict.fromkeys(("maturity", "expiry_date", "expiration"), "expiry"),
}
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
    entries = list(itertools.islice(_entries(source), _MOST_TRADES + 1))
    if not 0 < len(entries) <= _MOST_TRADES:
        raise ValueError(
            f"{label}the book holds {'too many' if entries else 'no'} trades; give from 1 to {_MOST_TRADES:,}"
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
    return _rows(source)


def _rows(source: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    if hasattr(source, "to_dict") and hasattr(source, "index"):  # pandas, whose cells may hold lists
        named = (
            source
            if source.index.name is None and source.index.dtype.kind == "i"
            else source.rename_axis(source.index.name or "name").reset_index()
        )
        for number, row in enumerate(named.to_dict("records")):
            yield (
                f"row {number}",
                {key: cell for key, cell in row.items() if str(cell) not in ("nan", "NaT", "<NA>", "None", "")},
            )
        return
    try:
        with open_sheet(source, None) as sheet:
            _, headings = next(sheet.rows, (0, []))
            for number, cells in sheet.rows:
                if any(cell.strip() for cell in cells[len(headings) :]):
                    raise ValueError(
                        f"{sheet.unit} {number} has more cells than headings; put quotes around a cell with commas"
                    )
                pairs = [(heading, cell.strip()) for heading, cell in zip(headings, cells) if cell.strip()]
                if len({heading for heading, _ in pairs}) < len(pairs):
                    raise ValueError(f"{sheet.unit} {number} fills two columns of the same heading; keep one")
                if sheet.separator == ";":  # as where decimals have a comma
                    pairs = [
                        (h, cell.replace(",", ".") if re.fullmatch(r"[-\d,;/%x ]+", cell) else cell)
                        for h, cell in pairs
                    ]
                yield f"{sheet.unit} {number}", dict(pairs)
    except QuoteError as error:
        raise ValueError(f"cannot read the book: {error}") from None


def trade_of(where: str, entry: Any) -> Trade:
    """`where` is what an error calls the entry."""
    terms: dict[str, Any] = {}
    for heading, value in entry.items() if isinstance(entry, Mapping) else ():
        key = re.sub(r"[-\s/]+", "_", str(heading).strip().lower())
        if (key := _ALIASES.get(key, key)) in terms:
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
        quantity = terms.pop("quantity", 1.0)
        outer: dict[str, Any] = {key: terms.pop(key) for key in ("weights", "references") if basket and key in terms}
        payoff = _payoff(kind, terms, on_basket=False)
        if basket:
            payoff = _payoff(str(basket), {"payoff": payoff, **outer}, on_basket=True)
        # A name that a spreadsheet would run is written with a mark before it.
        return Book({None if name is None else re.sub(r"^'(?=[-=+@])", "", str(name)): (payoff, quantity)}).trades[0]
    except (TypeError, ValueError) as error:
        raise ValueError(f"{where}: {error}") from None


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
