"""A trade from the cells of one entry."""

from __future__ import annotations

import dataclasses
import numbers
import re
from collections.abc import Iterable, Mapping
from typing import Any

from msb import payoffs
from msb.book_files.rows import SIDES, term_of
from msb.market.raw.dates import any_moment
from msb.market.readers.numbers import is_missing, parse_number
from msb.pricing.book import Book, Trade, kind_name
from msb.pricing.cells import DateColumn, heading_key
from msb.pricing.doubts import level_terms
from msb.pricing.payoff import OnBasket, Payoff, Share, Unpriced, holds_times, is_date, is_tenor, own_fields_first

_MOST_TIMES = 100_000
_KINDS = {kind_name(kind): kind for kind in (getattr(payoffs, name) for name in payoffs.__all__)}
del _KINDS["custom"], _KINDS["payoff"]
_TIME_TERMS = {field.name for kind in _KINDS.values() for field in dataclasses.fields(kind) if holds_times(field)}
_WORDS = {
    **dict.fromkeys(("true", "yes", "y"), True),
    **dict.fromkeys(("false", "no", "n"), False),
    **dict.fromkeys(("none", "null"), None),
}
OF_BASKETS = ("weights", "references", "asset", "listed")
_DIRECTIONS = dict.fromkeys(("buy", "b", "long"), 1) | dict.fromkeys(("sell", "s", "short"), -1)
_DATE_WITH_SLASHES = re.compile(r"(\d{4}/\d\d?/\d\d?|\d\d?/(\d\d?|[A-Za-z]{3,})/(\d\d){1,2})( .*)?|O/N")
_WHOLE_YEARS = re.compile(r"[1-9]/[1-9]/[12]\d")
"""In a list, 1/5/10 is three times and no date."""
_SERIAL_DAYS = (25_000, 80_000)
"""A time among these is a spreadsheet's number for a day, from 1968 to 2119."""
_AMOUNTS = ("rebate", "target", "accrued")
"""In the currency of the spot, unless they are `foreign`."""


class _Percent(float):
    """A number that was written in percent, whose meaning depends on its term."""


def dates_in(entries: Iterable[Mapping[str, Any]]) -> DateColumn:
    """The order of day and month is the same throughout a book."""
    cells = (cell for terms in entries for key, cell in terms.items() if term_of(key) in _TIME_TERMS)
    items = (item for cell in cells for item in (cell if isinstance(cell, list) else [cell]) if isinstance(item, str))
    return DateColumn(part for item in items for part in _parts(item, True) or [item] if is_date(part))


def trade_of(where: str, entry: Mapping[str, Any], dates: DateColumn | None = None) -> Trade:
    """`where` is what an error calls the entry."""
    terms: dict[str, Any] = {}
    for heading, value in entry.items():
        if (key := term_of(heading)) in terms:
            raise ValueError(f"{where}: {key} is given twice")
        terms[key] = value
    if "payoff" not in terms:
        raise ValueError(f'{where}: expected a trade such as {{"payoff": "vanilla", "expiry": 1, "strike": 95}}')
    name, kind, basket = terms.pop("name", None), str(terms.pop("payoff")).strip(), terms.pop("on", None)
    basket = "on_asset" if "asset" in terms and basket in (None, "asset") else basket
    where += "" if name is None else f" ({name})"
    try:
        if kind == kind_name(Unpriced) and "reason" in terms:  # as `Book.to_csv` writes it
            return _named(name, Unpriced(str(terms["reason"])), 1.0)
        terms = {key: _value(key, value) for key, value in terms.items()}
        if (side := SIDES.get(kind.lower())) is not None:
            if terms.setdefault("is_call", side) != side:
                raise ValueError(f"it is a {kind}, but its column of calls and puts says otherwise. Correct one")
            kind = "vanilla"
        found = _kind(kind, on_basket=False)
        if issubclass(found, payoffs.VarianceSwap) and "notional" in map(heading_key, entry):
            raise ValueError(
                "a swap's notional may be in vega or in units of its payoff. Put it under vega_notional or quantity"
            )
        quantity = _signed(terms.pop("quantity", 1.0), terms.pop("direction", None))
        outer: dict[str, Any] = {key: terms.pop(key) for key in OF_BASKETS if basket and key in terms}
        payoff = _payoff(kind, found, terms, dates or dates_in([entry]), bool(basket) and "asset" not in outer)
        if basket:
            payoff = _payoff(str(basket), _kind(str(basket), on_basket=True), {"payoff": payoff, **outer}, dates, True)
        return _named(name, payoff, quantity)
    except (TypeError, ValueError) as error:
        raise ValueError(f"{where}: {error}") from None
    except OverflowError:
        raise ValueError(f"{where}: one of its numbers is too large to be meant. Correct it") from None


def _named(name: Any, payoff: Payoff, quantity: Any) -> Trade:
    """A name that a spreadsheet would run is written with a mark before it."""
    return Book({None if name is None else re.sub(r"^'(?=[-=+@])", "", str(name)): (payoff, quantity)}).trades[0]


def _signed(quantity: Any, direction: Any) -> Any:
    if isinstance(quantity, _Percent):
        raise ValueError(f"the quantity is {100 * quantity:g}%, but must be a number of units")
    if direction is None or not isinstance(quantity, numbers.Real):
        return quantity
    if (sign := _DIRECTIONS.get(str(direction).lower())) is None or float(quantity) < 0:
        raise ValueError(f"the direction must be buy or sell, of a positive quantity, not {direction!r} of {quantity}")
    return sign * float(quantity)


def _parts(text: str, may_be_a_list: bool) -> list[str] | None:
    """None unless the text is a list."""
    is_a_date = _DATE_WITH_SLASHES.fullmatch(text.strip()) and not (may_be_a_list and _WHOLE_YEARS.fullmatch(text))
    if ";" in text or ("/" in text and not is_a_date):
        return [part for part in text.split(";" if ";" in text else "/") if part.strip()]
    return None


def _value(key: str, cell: Any) -> Any:
    if type(cell) is list:
        return [_value(key, item) for item in cell]
    if not isinstance(cell, str):
        return cell
    text = cell.strip().removeprefix("'")
    if text.startswith("#") or (is_missing(text) and text.lower() not in _WORDS):
        raise ValueError(f"{key} is {text!r}. Fill it in, or leave it out.")
    if key == "is_call" and text.lower() in SIDES:
        return SIDES[text.lower()]
    if key not in _TIME_TERMS and "/" in text and ";" not in text:
        return [_value(key, part) for part in text.split("/") if part.strip()]
    if (parts := _parts(text, key.endswith("times"))) is not None:
        return [_value(key, part) for part in parts]
    if even := re.fullmatch(r"(\d+)x(\d*\.?\d+)", text):
        count = int(even[1])
        if not 1 <= count <= _MOST_TIMES:
            raise ValueError(f"{text} asks for {count:,} times; give from 1 to {_MOST_TIMES:,}")
        return [float(even[2]) * (k / count) for k in range(1, count + 1)]
    number = float(text) if text.lower().lstrip("+-") in ("inf", "infinity") else parse_number(text, ".")
    if number is None or number != number:
        return text if key == "last" else _WORDS.get(text.lower(), text)
    return _Percent(number / 100) if "%" in text else number


def _kind(name: str, on_basket: bool) -> type[Payoff]:
    choices = {key: found for key, found in _KINDS.items() if issubclass(found, OnBasket) == on_basket}
    wanted = re.sub(r"[-_\s]", "", name.lower())
    found: type[Payoff] | None = next((kind for kind in choices.values() if kind.__name__.lower() == wanted), None)
    if found is None:
        raise ValueError(
            f"there is no {'basket' if on_basket else 'payoff'} called {name!r}; choose from {', '.join(choices)}"
        )
    return found


def _payoff(name: str, kind: type[Payoff], terms: dict[str, Any], dates: DateColumn | None, on_basket: bool) -> Payoff:
    fields = {field.name: field for field in own_fields_first(kind)}
    faults = [f"has no term {term!r}" for term in terms if term not in fields]
    faults += [f"needs {term}" for term, f in fields.items() if f.default is dataclasses.MISSING and term not in terms]
    if faults:
        raise ValueError(f"{name} {' and '.join(faults)}. Its terms are {', '.join(fields)}.")
    settled = {}
    for term, value in terms.items():
        if value is None and fields[term].default == ():
            continue
        if fields[term].type == "bool" and value in (0, 1):  # a table has no other way of telling 1 from True
            value = bool(value)
        elif isinstance(value, _Percent) and not on_basket:
            value = _of_percent(kind, term, value, bool(terms.get("foreign")))
        elif isinstance(value, _Percent) and term not in level_terms(kind.__name__):
            value = _of_percent(kind, term, value, True)
        elif term == "past" and not on_basket and any(isinstance(item, _Percent) for item in _items(value)):
            raise ValueError("its past fixings are in percent; give them as levels of the spot")
        settled[term] = value
    if not (on_basket or _depends_on_trade_date(fields, settled)):
        settled.pop("trade_date", None)
    for term, value in settled.items():
        if dates and holds_times(fields[term]) and value not in ("maturity", "continuous", "daily"):
            settled[term] = [_time(item, dates) for item in value] if type(value) is list else _time(value, dates)
    return kind(**settled)


def _items(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


def _of_percent(kind: type[Payoff], term: str, value: float, amounts_are_shares: bool) -> float:
    if term in level_terms(kind.__name__) or (term in _AMOUNTS and not amounts_are_shares):
        return Share(value)
    if term in ("strike", "cap") and kind in (payoffs.VarianceSwap, payoffs.VarianceOption):
        return value**2  # a variance is quoted as its vol
    if term == "strike" and kind is payoffs.DividendSwap:
        return Share(value)
    return float(value)


def _depends_on_trade_date(fields: Mapping[str, Any], terms: Mapping[str, Any]) -> bool:
    """A trade on dates and levels of its own, and with no start, is the same whenever it was made."""
    times = [item for term, value in terms.items() if holds_times(fields[term]) for item in _items(value)]
    has_shares = any(isinstance(value, Share) for value in terms.values())
    return "start" in fields or has_shares or any(is_tenor(time) or not is_date(time) for time in times)


def _time(value: Any, dates: DateColumn) -> Any:
    """A date that a model could not read alone is written as 2027-03-19."""
    if isinstance(value, numbers.Real) and _SERIAL_DAYS[0] <= float(value) < _SERIAL_DAYS[1]:
        return dates.read(str(value)).isoformat()
    if not (isinstance(value, str) and is_date(value) and any_moment(value)) or re.match(r"\d{4}-\d\d-\d\d", value):
        return value
    date = dates.read(value)
    return value if re.fullmatch(r"\d\d?\.\d\d?\.\d{4}", value) and date.day == int(value.split(".")[0]) else str(date)
