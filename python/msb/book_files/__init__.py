"""Books of trades from JSON, CSV, spreadsheets, DataFrames and ORE's XML."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, TypeVar

from msb.book_files.ore import OreTrade, ore_trades
from msb.book_files.rows import MOST_TRADES, Entry, Xml, entries_of, opened
from msb.book_files.trades import OF_BASKETS, dates_in, trade_of
from msb.errors import warn
from msb.market.raw.settings import listing
from msb.pricing.book import Book, Trade, printable
from msb.pricing.cells import heading_key
from msb.pricing.payoff import OnBasket, Unpriced

__all__ = ["read_book", "trade_of"]

Item = TypeVar("Item")
Placed = TypeVar("Placed", Entry, OreTrade)

_MOST_REMARKS = 10
"""Warnings of trades without a price. A portfolio may hold thousands of swaps, and the book names them all."""


def read_book(source: Any, *, underlying: str | None = None, currency: str | None = None) -> Book:
    """Reads trades from JSON, CSV, ORE's XML, the visible sheets of a workbook, a DataFrame or a list of dicts.

    Each has its kind under "payoff", such as "vanilla", its terms under their names in `msb.payoffs`, and if wanted a
    "name" and a "quantity". "on" puts it on a basket: "worst_of", "best_of" or "weighted". In a table a list is joined
    by ";" or "/". An empty cell leaves a term out, with a warning if other trades of the kind fill it. A level in
    percent is a share of the spot at which the trade was struck. What is not understood raises `ValueError`.

    One of ORE's trades that cannot be honoured is named in a warning, and stays in the book without a price.

    A book has one underlying and one currency. Of a source with several, `underlying` and `currency` leave out the
    trades that name another.

    >>> read_book([{"payoff": "vanilla", "expiry": "3M", "strike": 95, "quantity": -10}])
    <Book of 1 trade>
    """
    label = f"{os.fsdecode(source)}, " if isinstance(source, str | os.PathLike) else ""
    wanted = {term: name for term, name in (("underlying", underlying), ("currency", currency)) if name}
    doubts: list[str] = []
    try:
        source = opened(source)
        book = (_of_ore if isinstance(source, Xml) else _of_table)(source, wanted, doubts)
    except ValueError as error:
        raise ValueError(printable(f"{label}{error}")) from None
    for doubt in doubts:
        warn(printable(f"{label}{doubt}"))
    return book


def _of_table(source: Any, wanted: dict[str, str], doubts: list[str]) -> Book:
    entries = entries_of(source, doubts.append)
    dates = dates_in(entry.terms for entry in _counted(entries))
    entries = _chosen(entries, wanted)
    trades = [trade_of(entry.place, entry.terms, dates) for entry in entries]
    doubts += _doubtful_blanks(entries, trades)
    return Book(trades, underlying=_shared(entries, "underlying"), currency=_shared(entries, "currency"))


def _of_ore(content: Xml, wanted: dict[str, str], doubts: list[str]) -> Book:
    entries = _chosen(_counted(list(ore_trades(content, _key(wanted.get("underlying", ""))))), wanted)
    priced = [entry for entry in entries if not isinstance(entry.trades[0].payoff, Unpriced)]
    trades = _counted([trade for entry in entries for trade in entry.trades])
    book = Book(trades, underlying=_shared(priced, "underlying"), currency=_shared(priced, "currency"))
    remarks = [f"{name} has no price: {payoff.reason}." for name, payoff, _ in book if isinstance(payoff, Unpriced)]
    if len(remarks) > _MOST_REMARKS:
        remarks[_MOST_REMARKS:] = [
            f"{len(remarks) - _MOST_REMARKS:,} more trades have no price; print the book for all."
        ]
    doubts += remarks
    if inverted := [entry.place for entry in priced if entry.is_inverted and "underlying" not in wanted]:
        doubts.append(f"{listing(inverted, 6)}: the pair is inverted, and is restated on {min(book.underlyings)}.")
    places = defaultdict(list)
    for entry in priced:
        for doubt in entry.doubts:
            places[doubt].append(entry.place)
    doubts += [f"{listing(own, 6)}: {doubt}." for doubt, own in places.items()]
    return book


def _counted(entries: list[Item]) -> list[Item]:
    if not 0 < len(entries) <= MOST_TRADES:
        raise ValueError(f"the book holds {'too many' if entries else 'no'} trades; give from 1 to {MOST_TRADES:,}")
    return entries


def _chosen(entries: list[Placed], wanted: dict[str, str]) -> list[Placed]:
    """Without those that name another underlying or currency than is wanted."""
    for term, name in wanted.items():
        named = {entry.market[term][1] for entry in entries if term in entry.market}
        matching = {own for own in named if _key(own) == _key(name)}
        if named and not matching:
            raise ValueError(f"no trade has the {term} {name}; choose from {listing(sorted(named), 20)}")
        entries = [entry for entry in entries if term not in entry.market or entry.market[term][1] in matching]
    return entries


def _key(name: str) -> str:
    """The same for "eur/usd" and "EURUSD", and for ".SPX" and "SPX"."""
    return name.strip().upper().replace("/", "").removeprefix("RIC:").lstrip(".^")


def _shared(entries: Sequence[Entry | OreTrade], term: str) -> str | None:
    """The underlying or the currency, on which all that name one must agree."""
    named = [(entry.place, entry.market[term]) for entry in entries if term in entry.market]
    for place, (heading, name) in named:
        if _plain(name) != _plain(first := named[0][1][1]):
            raise ValueError(
                f"{place}: the {heading} is {name}, but elsewhere {first}. Make a book for each, or choose one with "
                f"{term}= (--{term})."
            )
    return named[0][1][1] if named else None


def _plain(name: str) -> str:
    return heading_key(name).rstrip(".")


def _doubtful_blanks(entries: Sequence[Entry], trades: Sequence[Trade]) -> Iterator[str]:
    """Of cells that are empty where a trade has that term, and other trades of its kind fill them."""
    payoffs = [trade.payoff.payoff if isinstance(trade.payoff, OnBasket) else trade.payoff for trade in trades]
    fillers: dict[str, set[type]] = defaultdict(set)
    for entry, payoff in zip(entries, payoffs):
        for term in entry.filled:
            # Barriers on one side are usual, so only a trade with two makes the lack of one doubtful.
            if term not in ("lower", "upper") or {"lower", "upper"} <= entry.filled:
                fillers[term].add(type(payoff))
    places: dict[str, list[str]] = defaultdict(list)
    for entry, trade, payoff in zip(entries, trades, payoffs):
        for term in sorted(entry.blank & fillers.keys() - {"name"}):
            if term == "quantity":
                matters = "vega_notional" not in entry.filled
            elif term == "is_call":
                matters = hasattr(payoff, term) and not entry.is_call_or_put
            elif term in OF_BASKETS:
                matters = term != "listed" and hasattr(trade.payoff, term) and type(payoff) in fillers[term]
            else:
                matters = term == "direction" or type(payoff) in fillers[term]
            if matters:
                places[term].append(entry.place)
    for term, own in places.items():
        default = {"quantity": "1", "direction": "a buy", "is_call": "a call"}.get(term, "its default")
        yield f"{listing(own, 6)}: {term} is empty and taken as {default}, but other trades have one. Fill it in."
