"""The fit of quotes by delta, as ATM vols, risk reversals and butterflies."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from msb._base.arrays import Array
from msb._base.extras import require
from msb._base.tables import html_table, text_table
from msb.market.desk import quote_names, quoted_tenors
from msb.market.surface import Surface

_ROUNDING = 1e-12  # in vol


class DeskRow(NamedTuple):
    """One quote, in decimal vols. `model` is NaN if a strike of the quote was set aside, or has no vol."""

    tenor: str
    expiry: float
    quote: str
    """Such as "ATM", "25D RR" or "10D BF"."""
    kind: str
    """Which tells a "market strangle" from a "smile strangle"."""
    bid: float
    mid: float
    ask: float
    model: float

    @property
    def outside(self) -> bool:
        """Whether the quote has a spread, and the model is beyond it."""
        return self.ask > self.bid and max(self.bid - self.model, self.model - self.ask) > _ROUNDING


@dataclass(frozen=True, eq=False, repr=False)
class DeskReport:
    """`rows` has every quote beside the model's value of it, and `str()` is a table of them."""

    surface: Surface
    expiry: Array
    model: Array
    """The model's vols at all strikes of the surface, in order, and their expiries."""

    @cached_property
    def rows(self) -> tuple[DeskRow, ...]:
        return tuple(
            DeskRow(one.tenor.name, one.tenor.expiry, quote.name, quote.kind, quote.bid, quote.mid, quote.ask, value)
            for one in quoted_tenors(self.surface)
            for quote, value in zip(one.quotes, one.values(self.model[self.expiry == one.tenor.expiry]))
        )

    def to_pandas(self) -> Any:
        return require("pandas", "pandas", "to_pandas").DataFrame(self.rows, columns=DeskRow._fields)

    def to_list(self) -> list[dict[str, Any]]:
        """Plain data for `json.dumps`, with None for NaN."""
        return [{**row._asdict(), "model": None if math.isnan(row.model) else row.model} for row in self.rows]

    def __repr__(self) -> str:
        return f"<DeskReport of {len(self.rows)} quotes>"

    def __str__(self) -> str:
        return "\n".join([self._caption(), *text_table(self._table(), left=[0, 1])])

    def _repr_html_(self) -> str:
        table = self._table()
        marked = [k for k, cells in enumerate(table[1:]) if any(cell.endswith("*") for cell in cells)]
        return f"<p>{self._caption()}</p>{html_table(table, [0, 1], marked=marked)}"

    def _caption(self) -> str:
        strangles = dict.fromkeys(f"{row.kind}s" for row in self.rows if row.kind.endswith("strangle"))
        parts = ["By delta, in vol points"]
        parts += [f"butterflies are {' and '.join(strangles)}"] * bool(strangles)
        parts += ["* is outside the spread"] * any(row.outside for row in self.rows)
        parts += ["- lacks a strike, set aside or without a vol"] * any(math.isnan(row.model) for row in self.rows)
        return f"{'; '.join(parts)}."

    def _table(self) -> list[tuple[str, ...]]:
        names = quote_names(self.surface)
        table = [("tenor", "", *names)]
        for tenor in dict.fromkeys(row.tenor for row in self.rows):
            own = {row.quote: row for row in self.rows if row.tenor == tenor}
            table.append((tenor, "market", *(f"{100 * own[n].mid:.3f}" if n in own else "" for n in names)))
            table.append(("", "model", *(_model_cell(own[n]) if n in own else "" for n in names)))
        return table


def _model_cell(row: DeskRow) -> str:
    return "-" if math.isnan(row.model) else f"{100 * row.model:.3f}{'*' * row.outside}"
