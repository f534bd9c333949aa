"""The prices or greeks of a book, as a table with totals."""

from __future__ import annotations

import copy
import html
import os
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from msb._base.extras import require
from msb._base.tables import html_list, html_table, text_table
from msb.market.raw.settings import listing
from msb.pricing.book import Book, Row, printable, write_csv
from msb.pricing.results import STICKY, BasketGreeks, Greeks, Price

Result = Price | Greeks | BasketGreeks
_MOST_NAMED = 12
"""Trades in a remark under the table, which then fits a line or two."""


class Valuation(Mapping[str, Any]):
    """By a trade's name, the `Price` or the greeks of its whole position. `units` has those of one unit of each.

    The error of the `total` allows for the trades sharing their paths.
    """

    greeks: tuple[str, ...] = ("delta", "gamma", "vega", "theta", "rho")
    """Those that a table of greeks shows."""

    def __init__(self, book: Book, units: Sequence[Result], total: Any, remarks: Sequence[Sequence[str]]) -> None:
        self.book, self.total = book, total
        self.units = {trade.name: unit for trade, unit in zip(book, units)}
        self.notes = {trade.name: "; ".join(own) for trade, own in zip(book, remarks) if own}
        """By name: that a trade has expired, lacks a fixing or is past a barrier, or that its terms look doubtful."""
        self._positions = {trade.name: unit * trade.quantity for trade, unit in zip(book, units)}

    def __getitem__(self, name: str) -> Any:
        return self._positions[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._positions)

    def __len__(self) -> int:
        return len(self._positions)

    @property
    def engines(self) -> dict[str, str]:
        """By name, "pde" or "monte_carlo" for each trade that has a price other than exactly 0."""
        prices = {name: _columns(unit)["value"] for name, unit in self.units.items()}
        return {name: "monte_carlo" if p.paths else "pde" for name, p in prices.items() if p.paths or abs(p.value) > 0}

    def with_carry(self) -> Valuation:
        """The same greeks, in a table that also shows the risks in the dividends and the repo."""
        wider = copy.copy(self)
        wider.greeks = (*Valuation.greeks, "dividend", "repo")
        return wider

    def to_pandas(self, total: bool = False) -> Any:
        """A row for each trade, and with `total` one more."""
        return require("pandas", "pandas", "to_pandas").DataFrame(self._rows(total))

    def to_csv(self, path: str | os.PathLike[str] | None = None, total: bool = True) -> str:
        """The same as text, which is also written to `path` if there is one."""
        return write_csv(self._rows(total), path)

    def _rows(self, with_total: bool) -> list[Row]:
        rule = {} if isinstance(self.total, Price) else {"sticky": self.total.sticky}
        rows = []
        for name, _, quantity in self.book:
            start = {"name": name, "quantity": quantity, "price": _columns(self.units[name])["value"].value}
            rows.append({**start, **_numbers(self[name], self.greeks), **rule, "note": self.notes.get(name, "")})
        return rows + [{"name": "total", **_numbers(self.total, self.greeks), **rule, "note": ""}] * with_total

    def _table(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("trade", "quantity", "price", *_columns(self.total, self.greeks))]
        for name, _, quantity in self.book:
            unit = _columns(self.units[name])["value"]
            rows.append(
                (
                    printable(name),
                    f"{quantity:,.6g}",
                    str(unit).partition(" ")[0],
                    *map(str, _columns(self[name], self.greeks).values()),
                )
            )
        return [*rows, ("total", "", "", *map(str, _columns(self.total, self.greeks).values()))]

    def _remarks(self) -> list[str]:
        rule = [] if isinstance(self.total, Price) else [f"Sticky {self.total.sticky}: {STICKY[self.total.sticky]}."]
        if len(set((engines := self.engines).values())) > 1:
            solved = listing((name for name, engine in engines.items() if engine == "pde"), _MOST_NAMED)
            rule.append(printable(f"By PDE: {solved}. The others are simulated."))
        return rule + [printable(f"{name}: {note}.") for name, note in self.notes.items()]

    def __str__(self) -> str:
        return "\n".join([*text_table(self._table(), left=[0]), *self._remarks()])

    def __repr__(self) -> str:
        return f"<Valuation of {len(self):,} trade{'s' * (len(self) > 1)}: {_columns(self.total)['value']} in all>"

    def _repr_html_(self) -> str:
        return f"<p>{html.escape(repr(self)[1:-1])}</p>{html_table(self._table(), [0])}{html_list(self._remarks())}"


def _columns(result: Result, greeks: Sequence[str] = ()) -> dict[str, Price]:
    if isinstance(result, Price):
        return {"value": result}
    if isinstance(result, Greeks):
        return {"value": result.price, **{n: getattr(result, n) for n in greeks}}
    by_asset = {f"{n}_{k}": price for n in ("delta", "vega") for k, price in enumerate(getattr(result, n))}
    later = {f"gamma_{k}": price for k, price in enumerate(result.own_gamma)} if greeks else {}
    later |= {name: getattr(result, name) for name in ("theta", "rho") if name in greeks}
    return {"value": result.price, **by_asset, "correlation": result.correlation, **later}


def _numbers(result: Result, greeks: Sequence[str]) -> Row:
    row: Row = {}
    for name, price in _columns(result, greeks).items():
        row |= {name: price.value, "error" if name == "value" else f"{name}_error": price.error}
    return row
