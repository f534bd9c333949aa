"""Books of trades from JSON, CSV, spreadsheets and DataFrames."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from msb.book_files.rows import MOST_TRADES, Entry, entries_of
from msb.book_files.trades import OF_BASKETS, dates_in, trade_of
from msb.errors import warn
from msb.market.raw.settings import listing
from msb.pricing.book import Book, Trade, printable
from msb.pricing.cells import heading_key
from msb.pricing.payoff import OnBasket

__all__ = ["read_book", "trade_of"]


def read_book(source: Any) -> Book:
    """Reads trades from a JSON or CSV file, the visible sheets of a workbook, a DataFrame or a list of dicts.

    Each has its kind under "payoff", such as "vanilla", its terms under their names in `msb.payoffs`, and if wanted a
    "name" and a "quantity". "on" puts it on a basket: "worst_of", "best_of" or "weighted". In a table a list is joined
    by ";" or "/". An empty cell leaves a term out, with a warning if other trades of the kind fill it. A level in
    percent is a share of the spot at which the trade was struck. What is not understood raises `ValueError`.

    >>> read_book([{"payoff": "vanilla", "expiry": "3M", "strike": 95, "quantity": -10}])
    <Book of 1 trade>
    """
    label = f"{os.fsdecode(source)}, " if isinstance(source, str | os.PathLike) else ""
    doubts: list[str] = []
    try:
        entries = entries_of(source, doubts.append)
        if not 0 < len(entries) <= MOST_TRADES:
            raise ValueError(f"the book holds {'too many' if entries else 'no'} trades; give from 1 to {MOST_TRADES:,}")
        dates = dates_in(entry.terms for entry in entries)
        trades = [trade_of(entry.place, entry.terms, dates) for entry in entries]
        book = Book(trades, underlying=_shared(entries, "underlying"), currency=_shared(entries, "currency"))
    except ValueError as error:
        raise ValueError(printable(f"{label}{error}")) from None
    for doubt in (*doubts, *_doubtful_blanks(entries, trades)):
        warn(printable(f"{label}{doubt}"))
    return book


def _shared(entries: Sequence[Entry], term: str) -> str | None:
    """The underlying or the currency, on which all that name one must agree."""
    named = [(entry.place, entry.market[term]) for entry in entries if term in entry.market]
    for place, (heading, name) in named:
        if _plain(name) != _plain(first := named[0][1][1]):
            raise ValueError(f"{place}: the {heading} is {name}, but elsewhere {first}. Make a book for each.")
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
