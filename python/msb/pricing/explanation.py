"""What `msb.explain` returns."""

from __future__ import annotations

import html
import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from msb._base.extras import require
from msb._base.tables import html_list, html_table, text_table
from msb.pricing.book import Row, printable, write_csv
from msb.pricing.estimates import Estimates
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import STICKY


@dataclass(frozen=True, repr=False)
class Explanation:
    """The change in a book's value, and the parts that add up to it. All are in the currency of the spot."""

    total: float
    """With what the book has paid in between."""
    delta: float
    """The delta, once the days have passed, times the spot's move."""
    gamma: float
    """The mean effect of that move and of its opposite."""
    vega: float
    """From the second day's quotes, fitted with the first day's prior. It holds their cross effect with the spot."""
    theta: float
    """From the days passing with the spot and the vols as they were."""
    rates: float
    """From the discounts, the carry and the dividends."""
    prior: float
    """From the second day's prior, at the same quotes."""
    fixings: float
    """From those of the days in between, and from the second day's if it is not the spot."""
    unexplained: float
    """The rest, which is of third order in the spot's move."""
    errors: Mapping[str, float] = field(compare=False)
    """The standard error of each of these, by its name."""
    trades: Mapping[str, Mapping[str, float]] = field(compare=False)
    """By a trade's name, the same figures for its position. They are NaN if it lacks a fixing."""
    notes: Mapping[str, str] = field(compare=False)
    sticky: str = "moneyness"

    @classmethod
    def of(cls, book: Portfolio, parts: Mapping[str, Estimates], sticky: str) -> Explanation:
        quantities = book.given.quantities
        totals = {name: part.total(quantities) for name, part in parts.items()}
        trades = {
            trade: {name: float(size * book.price(part, k).value) + 0.0 for name, part in parts.items()}
            for k, (trade, size) in enumerate(zip(book.names, quantities))
        }
        return cls(
            **{name: total.value + 0.0 for name, total in totals.items()},  # which turns -0 into 0
            errors={name: total.error for name, total in totals.items()},
            trades=trades,
            notes={name: "; ".join(own) for name, own in zip(book.names, book.remarks) if own},
            sticky=sticky,
        )

    def to_pandas(self, total: bool = False) -> Any:
        """A row for each trade, and with `total` one more."""
        return require("pandas", "pandas", "to_pandas").DataFrame(self._rows(total))

    def to_csv(self, path: str | os.PathLike[str] | None = None, total: bool = True) -> str:
        """The same as text, which is also written to `path` if there is one."""
        return write_csv(self._rows(total), path)

    def _totals(self) -> dict[str, float]:
        return {name: getattr(self, name) for name in self.errors}

    def _rows(self, with_total: bool) -> list[Row]:
        rows = [{"name": name, **parts, "note": self.notes.get(name, "")} for name, parts in self.trades.items()]
        return rows + [{"name": "total", **self._totals(), "note": ""}] * with_total

    def _table(self) -> list[tuple[str, ...]]:
        rows = [*self.trades.items(), ("total", self._totals()), ("error", self.errors)]
        largest = max(abs(value) for _, parts in rows for value in parts.values() if value == value)
        digits = max(5 - len(f"{largest:.0f}"), 0) + 2 * (largest < 1)  # five figures of the largest
        body = [(printable(name), *(f"{value:,.{digits}f}" for value in parts.values())) for name, parts in rows]
        return [("trade", *self.errors), *body]

    def _remarks(self) -> list[str]:
        notes = [printable(f"{name}: {note}.") for name, note in self.notes.items()]
        return [f"Sticky {self.sticky}: {STICKY[self.sticky]}.", *notes]

    def __str__(self) -> str:
        return "\n".join([*text_table(self._table(), left=[0]), *self._remarks()])

    def __repr__(self) -> str:
        return f"<Explanation of a change of {self.total:.6g}, of which {self.unexplained:.3g} is unexplained>"

    def _repr_html_(self) -> str:
        return f"<p>{html.escape(repr(self)[1:-1])}</p>{html_table(self._table(), [0])}{html_list(self._remarks())}"
