"""The trades of one call, each with its terms and with what is to be said of it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from msb.errors import warn
from msb.market.readers.symbols import family
from msb.pricing.assets import Underlying
from msb.pricing.book import Book, printable
from msb.pricing.estimates import Estimates
from msb.pricing.fixings import Fixings
from msb.pricing.history import History, MissingFixingError
from msb.pricing.payoff import OnBasket, OnPerformances, Payoff, Terms
from msb.pricing.results import Price
from msb.pricing.terms import ExpiredError, UnsupportedError, terms_of

UNPRICED: Terms = {"payoff": "Unpriced"}
_MOST_REMARKS = 10
"""Warnings about the trades of one book. The rest stand in its table."""


class Portfolio(NamedTuple):
    """One payoff, a list or dict of them, or a `Book`, as the caller gave it."""

    given: Any
    payoffs: list[Payoff]
    terms: list[Terms]
    names: list[str]
    remarks: list[list[str]]

    @classmethod
    def of(cls, given: Any, underlying: Underlying, fixings: Fixings | None = None) -> Portfolio:
        """Among several, one that has expired or lacks a fixing is named in a warning, and the rest are priced."""
        history = History(fixings, underlying)
        book = cls.quietly(given, underlying, history)
        for doubt in (*_other_markets(given, underlying), *history.doubts()):
            warn(printable(f"{doubt}."))
        book.warn()
        return book

    @classmethod
    def quietly(cls, given: Any, underlying: Underlying, history: History) -> Portfolio:
        payoffs, names = _listed(given)
        remarks: list[list[str]] = [[] for _ in payoffs]
        terms = []
        for payoff, name, own in zip(payoffs, names, remarks):
            try:
                terms.append(terms_of(payoff, underlying, own.append, history))
            except ValueError as error:
                if isinstance(given, Payoff) or not isinstance(
                    error, ExpiredError | MissingFixingError | UnsupportedError
                ):
                    raise ValueError(printable(f"{name}: {error}")) from None
                expired = isinstance(error, ExpiredError)
                own[:] = [f"{error}, and counts as 0" if expired else f"{error}. It has no price, and is in no total"]
                terms.append({"payoff": "Expired"} if expired else UNPRICED)
        return cls(given, payoffs, terms, names, remarks)

    def warn(self) -> None:
        """Those without a price come first."""
        order = sorted(range(len(self.terms)), key=lambda k: self.terms[k] is not UNPRICED)
        messages = [f"{self.names[k]}: {remark}." for k in order for remark in self.remarks[k]]
        for message in messages[:_MOST_REMARKS]:
            warn(printable(message))
        if len(messages) > _MOST_REMARKS:
            warn(f"there are {len(messages) - _MOST_REMARKS:,} more such warnings; the table of a Book lists them all.")

    def price(self, found: Estimates, row: int) -> Price:
        return Price(math.nan, math.nan) if self.terms[row] is UNPRICED else found.price(row)

    def shaped(self, results: list[Any]) -> Any:
        """One result for each payoff, in the form in which they were given."""
        if isinstance(self.given, Mapping):
            return dict(zip(self.given, results))
        return results[0] if isinstance(self.given, Payoff) else results


def _other_markets(given: Any, underlying: Underlying) -> Iterator[str]:
    """A book on a basket may name it as it likes."""
    if not isinstance(given, Book):
        return
    (first, *others), paying = underlying.seen.diffusions, underlying.currency
    own = "" if others else family(first.name.replace("/", ""))
    for name in sorted(given.underlyings):
        if own and family(name.replace("/", "")) != own:
            yield f"the book is on {name}, but the model is of {first.name}"
    for currency in sorted(given.currencies):
        if paying and currency.upper() != paying:
            yield f"the book is in {currency}, but the model's prices are in {paying}, and are not converted"


def _listed(given: Any) -> tuple[list[Payoff], list[str]]:
    """The payoffs, and what a message calls each."""
    if isinstance(given, Book):
        return [trade.payoff for trade in given], [trade.name for trade in given]
    if hasattr(given, "columns") or (isinstance(given, str) and given.lower().endswith((".csv", ".json", ".xml"))):
        raise TypeError("a table or a file of trades must be read first, with msb.read_book")
    many = isinstance(given, Iterable) and not isinstance(given, str)
    payoffs = list(given.values() if isinstance(given, Mapping) else given if many else [given])
    if not payoffs:
        raise ValueError("the book is empty; give at least one payoff")
    for payoff in payoffs:
        if not isinstance(payoff, Payoff) or type(payoff) in (Payoff, OnBasket, OnPerformances):
            hint = "; wrap a function as msb.payoffs.Custom(times, function)" if callable(payoff) else ""
            raise TypeError(f"a payoff must come from msb.payoffs, not be {payoff!r}{hint}")
    keys = [f"{key}, " for key in given] if isinstance(given, Mapping) else [""] * len(payoffs)
    return payoffs, [f"{key}{payoff!r}" for key, payoff in zip(keys, payoffs)]
