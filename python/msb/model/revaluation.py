"""A book's change in value under one scenario after another, on the same draws or meshes."""

from __future__ import annotations

import dataclasses
import math
import os
import warnings
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from msb._base.extras import require
from msb._base.tables import text_table
from msb.errors import MsbError, MsbWarning
from msb.model.basket import Basket, underlying_of
from msb.model.facade import Model
from msb.pricing import Book, Price, engines
from msb.pricing.book import Row, printable, write_csv
from msb.pricing.estimates import Estimates
from msb.pricing.history import History
from msb.pricing.monte_carlo import Settings
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import STICKY
from msb.risk.moved_market import terms_under

MOVES = ("spot", "vol", "rate", "dividends", "repo", "foreign_rate")
"""The keywords of `Model.scenario` that move today's market."""


class Change(NamedTuple):
    """What one scenario does to a book. If it failed, `failure` says why and there are no figures."""

    name: str
    total: Price | None = None
    trades: Mapping[str, Price] | None = None
    """By name, of each whole position."""
    warnings: tuple[str, ...] = ()
    failure: str = ""

    def __str__(self) -> str:
        return printable(f"{self.name}: {self.total or f'failed: {self.failure}'}")


class Revaluer:
    """Prices the book once, and then under any scenario. It can be sent to another process."""

    def __init__(self, model: Model | Basket, book: Book, sticky: str, keywords: Mapping[str, Any]) -> None:
        """`keywords` are those of `Model.price`."""
        self._model, self._book, self._sticky = model, book, sticky
        self._method, diffusion = keywords.get("method", engines.METHODS[0]), underlying_of(model)
        settings = Settings.of(**{name: value for name, value in keywords.items() if name != "method"})
        own = engines.checked(diffusion, book, self._method, settings)
        base = engines.estimates(diffusion, own.terms, self._method, settings, names=own.names)
        self.value = base.total(book.quantities)
        paths = int(base.paths.max()) or settings.paths
        self._settings = dataclasses.replace(settings, paths=paths, tolerance=None, measure="calibrated")
        self._grid = engines.step_times(diffusion, own.terms, self._method, self._settings)
        self._before = engines.estimates(diffusion, own.terms, self._method, self._settings, grid=self._grid)

    def change(self, name: str, move: Mapping[str, Any]) -> Change:
        """`move` holds keywords of `Model.scenario`. A market that is impossible or cannot be fitted is a failure."""
        today, settings = underlying_of(self._model), self._settings
        # Terms may hold functions, which cannot always be sent to another process, so they are made again here.
        book = Portfolio.quietly(self._book, today, History(settings.fixings, today))
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", MsbWarning)
            try:
                moved = underlying_of(self._model.scenario(**move, sticky=self._sticky, threads=settings.threads))
                terms = terms_under(book, moved, settings)
                after = engines.estimates(moved, terms, self._method, settings, grid=self._grid)
            except (MsbError, ValueError) as error:
                return Change(name, failure=str(error).splitlines()[0])
        found = Estimates.difference([after, self._before], np.array([1.0, -1.0]))
        trades = {trade.name: book.price(found, k) * trade.quantity for k, trade in enumerate(self._book)}
        return Change(name, found.total(self._book.quantities), trades, tuple(str(one.message) for one in caught))


class Revaluation(Mapping[str, Change]):
    """By a scenario's name, its `Change`. `value` is the book's today."""

    def __init__(self, value: Price, changes: list[Change], sticky: str) -> None:
        self.value, self.sticky = value, sticky
        self._changes = {change.name: change for change in changes}

    def __getitem__(self, name: str) -> Change:
        return self._changes[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._changes)

    def __len__(self) -> int:
        return len(self._changes)

    @property
    def failed(self) -> dict[str, str]:
        """Why each scenario that has no figures failed."""
        return {name: change.failure for name, change in self.items() if change.total is None}

    def rows(self) -> list[Row]:
        """One for each scenario. The figures of one that failed are NaN."""
        rows: list[Row] = []
        for name, change in self.items():
            total, note = change.total or Price(math.nan, math.nan), change.failure or " ".join(change.warnings)
            figures = {"value": self.value.value + total.value, "change": total.value, "error": total.error}
            rows.append({"name": name, **figures, "sticky": self.sticky, "note": note})
        return rows

    def to_pandas(self) -> Any:
        return require("pandas", "pandas", "to_pandas").DataFrame(self.rows())

    def to_csv(self, path: str | os.PathLike[str] | None = None) -> str:
        """The same as text, which is also written to `path` if there is one."""
        return write_csv(self.rows(), path)

    def __str__(self) -> str:
        table = [("scenario", "change"), *((printable(n), str(one.total or "failed")) for n, one in self.items())]
        heading = f"Changes from {self.value}. Sticky {self.sticky}: {STICKY[self.sticky]}."
        return "\n".join([heading, *text_table(table, left=[0]), *(str(self[name]) for name in self.failed)])

    def __repr__(self) -> str:
        return f"<Revaluation under {len(self):,} scenarios, of which {len(self.failed):,} failed>"
