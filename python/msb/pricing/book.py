"""Trades with names and quantities."""

from __future__ import annotations

import csv
import io
import math
import numbers
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.extras import require
from msb._base.files import write_atomically
from msb._base.tables import spreadsheet_text, text_table
from msb.pricing.payoff import OnBasket, Payoff, Share, own_fields_first

Row = dict[str, Any]
_CONTROLS = re.compile(r"[\x00-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """With escapes for the characters that a terminal would obey, or that would split a line."""
    return _CONTROLS.sub(lambda found: repr(found[0])[1:-1], text)


class Trade(NamedTuple):
    name: str
    payoff: Payoff
    quantity: float


class Book:
    """Trades that are priced together, and have a total. Books can be added, and multiplied by a number.

    `trades` is a list of payoffs, or a dict of them by name; in either, a pair (payoff, quantity) may stand for a
    payoff. Or else `quantities` has one for each. `read_book` makes a book from a file or a DataFrame.
    A model warns if it knows that its own underlying or currency is not the book's.

    >>> from msb.payoffs import Vanilla
    >>> Book({"long": Vanilla(1, 100), "short": (Vanilla(1, 110), -2)}).quantities.tolist()
    [1.0, -2.0]
    """

    underlyings: frozenset[str] = frozenset()
    currencies: frozenset[str] = frozenset()
    """Each is empty if it was not given, and has several in a sum of books that differ."""

    def __init__(
        self,
        trades: Iterable[Any] | Mapping[Any, Any],
        quantities: Sequence[float] | None = None,
        *,
        underlying: str | None = None,
        currency: str | None = None,
    ) -> None:
        self.underlyings, self.currencies = (frozenset(filter(None, [name])) for name in (underlying, currency))
        named = trades.items() if isinstance(trades, Mapping) else ((None, item) for item in trades)
        listed = [_trade(name, item) for name, item in named]
        if quantities is not None:
            if len(quantities) != len(listed):
                raise ValueError(f"there are {len(quantities)} quantities for {len(listed)} trades; give one for each")
            listed = [_trade(trade.name, (trade.payoff, size)) for trade, size in zip(listed, quantities)]
        if not listed:
            raise ValueError("the book is empty; give at least one payoff")
        seen: Counter[str] = Counter()
        self.trades: tuple[Trade, ...] = tuple(trade._replace(name=_unused(trade.name, seen)) for trade in listed)
        """A name that was used before gets a number."""

    @property
    def quantities(self) -> Array:
        return np.array([trade.quantity for trade in self])

    def __iter__(self) -> Iterator[Trade]:
        return iter(self.trades)

    def __len__(self) -> int:
        return len(self.trades)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Book) and self.trades == other.trades

    def __hash__(self) -> int:
        return hash(self.trades)

    def __add__(self, other: Book | Payoff) -> Book:
        return Book([*self, *_as_trades(other)])._in_markets_of(self, other)

    def __radd__(self, other: Payoff) -> Book:
        return Book([*_as_trades(other), *self])._in_markets_of(self)

    def __mul__(self, scale: float) -> Book:
        return Book(self.trades, (self.quantities * scale).tolist())._in_markets_of(self)

    __rmul__ = __mul__

    def __neg__(self) -> Book:
        return self * -1

    def _in_markets_of(self, *parts: Any) -> Book:
        books = [part for part in parts if isinstance(part, Book)]
        self.underlyings = frozenset().union(*(book.underlyings for book in books))
        self.currencies = frozenset().union(*(book.currencies for book in books))
        return self

    def to_pandas(self) -> Any:
        """A row for each trade and a column for each term, as `read_book` takes them."""
        return require("pandas", "pandas", "to_pandas").DataFrame(self._rows())

    def to_csv(self, path: str | os.PathLike[str] | None = None) -> str:
        """The same as text, which is also written to `path` if there is one."""
        return write_csv(self._rows(), path)

    def _rows(self) -> list[Row]:
        markets = {"underlying": self.underlyings, "currency": self.currencies}
        shared = {heading: min(names) for heading, names in markets.items() if len(names) == 1}
        rows = [{"name": trade.name, "quantity": trade.quantity, **_terms(trade.payoff), **shared} for trade in self]
        # A default is written out wherever its empty cell would look forgotten.
        filled = {(row["payoff"] if name != "is_call" else "", name) for row in rows for name in row}
        for row, trade in zip(rows, self):
            for field in own_fields_first(getattr(trade.payoff, "payoff", trade.payoff)):
                if field.name not in row and (row["payoff"] if field.name != "is_call" else "", field.name) in filled:
                    row[field.name] = "none" if field.default in (None, ()) else field.default
        return rows

    def __repr__(self) -> str:
        return f"<Book of {len(self):,} trade{'s' * (len(self) > 1)}>"

    def __str__(self) -> str:
        rows = [(printable(trade.name), f"{trade.quantity:,.6g}", repr(trade.payoff)) for trade in self]
        return "\n".join(text_table([("name", "quantity", "payoff"), *rows], left=[0, 2]))


def _as_trades(given: Book | Payoff) -> list[Any]:
    return list(given) if isinstance(given, Book) else [given]


def _trade(name: Any, item: Any) -> Trade:
    if isinstance(item, Trade):
        return item
    payoff, quantity = item if isinstance(item, tuple | list) and len(item) == 2 else (item, 1.0)
    if not isinstance(payoff, Payoff):
        raise TypeError(f"a trade is a payoff from msb.payoffs, or a pair of one and a quantity, not {item!r}")
    label = repr(payoff) if name is None else str(name)
    if isinstance(quantity, bool) or not (isinstance(quantity, numbers.Real) and math.isfinite(quantity)):
        raise ValueError(f"{label}: its quantity is {quantity!r}, but must be a finite number")
    return Trade(label, payoff, float(quantity))


def _unused(name: str, seen: Counter[str]) -> str:
    seen[name] += 1
    return name if seen[name] == 1 else _unused(f"{name} ({seen[name]})", seen)


def kind_name(kind: type) -> str:
    """A payoff's class as books and the command line write it: "forward_start"."""
    return re.sub(r"\B([A-Z])", r"_\1", kind.__name__).lower()


def _terms(payoff: Payoff) -> Row:
    """Those that differ from their defaults. A list is one cell, joined by semicolons."""
    terms = {f.name: value for f in own_fields_first(payoff) if (value := getattr(payoff, f.name)) != f.default}
    if "function" in terms:
        raise ValueError(f"{payoff!r} holds a function, which no table can")
    cells = {
        name: ";".join(map(str, v)) + ";" * (len(v) == 1) if isinstance(v, tuple) else v for name, v in terms.items()
    }
    cells |= {name: repr(value) for name, value in terms.items() if isinstance(value, Share)}
    if isinstance(payoff, OnBasket):
        return {**cells, "on": kind_name(type(payoff)), **_terms(payoff.payoff)}
    return {"payoff": kind_name(type(payoff)), **cells}


def write_csv(rows: Sequence[Row], path: str | os.PathLike[str] | None) -> str:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(name for row in rows for name in row)), lineterminator="\n")
    writer.writeheader()
    writer.writerows(
        {
            name: spreadsheet_text(printable(v)) if isinstance(v, str) else v if v == v else None
            for name, v in row.items()
        }
        for row in rows
    )
    if path is not None:
        write_atomically(path, text.getvalue().encode(errors="replace"))
    return text.getvalue()
