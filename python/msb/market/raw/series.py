"""Quotes between reading and cleaning: the rows of one expiry, and the log of what is done to them."""

from __future__ import annotations

import datetime
import enum
import functools
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Indices, Mask
from msb.errors import QuoteError
from msb.market.smile import Note, expiry_label

CALL, PUT, EITHER = 1.0, -1.0, 0.0
MAX_YEARS = 100


class Style(enum.Enum):
    """What a source tells of early exercise. Parity has the last word on the last two."""

    EUROPEAN = enum.auto()
    AMERICAN = enum.auto()
    LIKELY_AMERICAN = enum.auto()
    UNKNOWN = enum.auto()


class Term(NamedTuple):
    """When a series expires. `settlement` is set only where two series share a date."""

    years: float
    date: datetime.date | None = None
    settlement: str = ""

    @property
    def label(self) -> str:
        return expiry_label(*self)


@dataclass(frozen=True, kw_only=True)
class Quotes:
    """One entry per quote, NaN where the source says nothing. The values are all prices or all implied vols.

    A quote without a spread has bid == mid == ask. `side` is CALL, PUT, or EITHER for a vol that serves both.
    """

    line: Indices
    strike: Array
    side: Array
    bid: Array
    ask: Array
    mid: Array
    forward: Array
    discount: Array

    def take(self, rows: Indices | Mask) -> Quotes:
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows  # once, and not for each column
        return Quotes(**{name: getattr(self, name)[rows] for name in self.__dataclass_fields__})

    @functools.cached_property
    def two_sided(self) -> Mask:
        return (self.bid > 0) & (self.ask >= self.bid)


@dataclass(frozen=True)
class Series:
    """The quotes of one expiry, ordered by strike and then side. `forward` and `discount` are NaN until known."""

    term: Term
    quotes: Quotes
    forward: float = np.nan
    discount: float = np.nan

    def keep(self, rows: Indices | Mask) -> Series:
        return Series(self.term, self.quotes.take(rows), self.forward, self.discount)


@dataclass
class Log:
    """Collects the notes. `unit` is what the source calls a position: "line", "row", "record" or "quote"."""

    unit: str = "line"
    notes: list[Note] = field(default_factory=list)
    doubts: list[Note] = field(default_factory=list)

    def assume(self, reason: str, term: Term | None = None) -> None:
        """Record how something was understood."""
        self.notes.append(Note(None, term.years if term else None, None, reason, label=term.label if term else ""))

    def doubt(self, reason: str, term: Term | None = None) -> None:
        """Record an assumption that may be wrong and would then move prices. It joins the one warning."""
        self.assume(reason, term)
        self.doubts.append(self.notes[-1])

    def extend(self, other: Log) -> None:
        self.notes += other.notes
        self.doubts += other.doubts

    def set_aside(self, series: Series, rows: Mask, kind: str, reason: str) -> None:
        """Record that these quotes are not used. `reason` may name {option}, {bid} and {ask}."""
        if not np.count_nonzero(rows):
            return
        quotes, years, label = series.quotes, series.term.years, series.term.label
        columns = (quotes.line, quotes.strike, quotes.side, quotes.bid, quotes.ask)
        for line, strike, side, bid, ask in zip(*(column[rows].tolist() for column in columns)):
            text = reason.format(option={CALL: "call", PUT: "put", EITHER: "quote"}[side], bid=bid, ask=ask)
            self.notes.append(Note(line, years, strike, f"set aside: {text}", kind, label))

    def refuse(self, series: Series, rows: Mask, values: Array, reason: str) -> None:
        """Raise for the first of `rows`, if there is one. `reason` may name its {value}."""
        if np.count_nonzero(rows):
            i = np.flatnonzero(rows)[series.quotes.line[rows].argmin()]
            place = f"{self.unit} {series.quotes.line[i]} (expiry {series.term.label}, "
            raise QuoteError(f"{place}strike {series.quotes.strike[i]:.10g}): {reason.format(value=values[i])}")


def split_by_expiry(terms: Sequence[Term], which: Indices, quotes: Quotes) -> list[Series]:
    """One series per distinct term, in order of expiry. Quote i expires at `terms[which[i]]`."""
    distinct = sorted({terms[i] for i in np.flatnonzero(np.bincount(which)).tolist()}, key=lambda term: term.years)
    position = {term: i for i, term in enumerate(distinct)}
    group = np.array([position.get(term, -1) for term in terms])[which]
    order = np.lexsort((quotes.line, quotes.side, quotes.strike, group))
    parts = np.split(order, np.flatnonzero(np.diff(group[order])) + 1)
    return [Series(term, quotes.take(rows)) for term, rows in zip(distinct, parts)]
