"""Vols by delta as they were given, from arrays or a table, before any strike is known."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.fx.quotes import DeltaQuote
from msb.market.fx.tenors import expiry_date, tenor_name
from msb.market.raw.dates import DAYS_A_YEAR, parse_tenor, user_term
from msb.market.raw.series import MAX_YEARS, Term
from msb.market.readers.fx.names import QuoteName

_ROUNDING = 1e-9  # in vol: by which a mid may lie outside its bid and ask


class Row(NamedTuple):
    """One expiry. `tenor` is empty if it was not given as one."""

    line: int
    term: Term
    tenor: str

    @property
    def name(self) -> str:
        return self.tenor or self.term.label


@dataclass(frozen=True, kw_only=True)
class Grid:
    """Every array has an entry for each row, NaN where nothing is known. Vols and continuous rates are decimals."""

    rows: list[Row]
    as_of: datetime.date | None
    pair: str | None
    spot: float
    quotes: dict[QuoteName, Array]
    curves: dict[str, Array] = field(default_factory=dict)
    """Any of "rate", "foreign_rate", "forward" and "points"."""
    butterfly: str = "market"
    """What its source means by one."""
    on_a_share: bool = False


def fx_term(value: Any, as_of: datetime.date | None, pair: str | None) -> tuple[Term, str]:
    """An expiry given as years, a date or a tenor, and the tenor's name. With a quote date, a tenor gets a date."""
    tenor = tenor_name(str(value))
    if tenor is None:
        if isinstance(value, datetime.timedelta):
            return Term(value.days / DAYS_A_YEAR), ""
        return user_term(value, as_of), ""
    years = parse_tenor(tenor) or 0.0
    if as_of and 0 < years <= MAX_YEARS and (date := expiry_date(tenor, as_of, pair)):
        return Term((date - as_of).days / DAYS_A_YEAR, date), tenor
    return Term(years), tenor


def per_expiry(name: str, given: Any, rows: list[Row]) -> Any:
    """An array with one entry for each row, from one that has as many or only one."""
    if given.size not in (1, len(rows)):
        raise QuoteError(f"{name} has {given.size} entries for {len(rows)} expiries. Give one, or one each.")
    return np.broadcast_to(given.ravel(), len(rows))


def row_quotes(grid: Grid, index: int, butterfly: str) -> tuple[list[DeltaQuote], dict[str, bool]]:
    """The quotes of a row from which a smile can be made, and why others are not used, with whether to warn."""
    parts: dict[tuple[str, float], dict[str, float]] = {}
    for name, values in grid.quotes.items():
        kind = f"{butterfly} strangle" if name.kind == "butterfly" else name.kind
        found = parts.setdefault((kind, name.delta or 0.0), {})
        if not np.isnan(values[index]):
            found[name.part or "mid"] = float(values[index])
    quotes = {key: _quote(*key, found) for key, found in parts.items() if found}
    faults = {f"{DeltaQuote(*key, 0, 0, 0).name} is not quoted": False for key, found in parts.items() if not found}
    for (kind, delta), quote in list(quotes.items()):
        if kind not in ("atm", "call", "put"):
            needs = {"ATM": ("atm", 0.0), "RR": ("risk reversal", delta), "BF": (f"{butterfly} strangle", delta)}
            if ("call", delta) in quotes or ("put", delta) in quotes:
                faults[f"{quote.name} gives way to the vols of the call and the put"] = False
            elif lacking := [name for name, key in needs.items() if not parts.get(key)]:
                faults[f"{quote.name} gives no vol without the {' and the '.join(lacking)}"] = True
            else:
                continue
            del quotes[kind, delta]
    return list(quotes.values()), faults


def _quote(kind: str, delta: float, parts: dict[str, float]) -> DeltaQuote:
    name = DeltaQuote(kind, delta, 0, 0, 0).name
    for part, value in parts.items():
        if np.isinf(value) or (part == "spread" and value < 0):
            raise QuoteError(f"the {part} of {name} is {value:.4%}. Correct it.")
    if ("bid" in parts) != ("ask" in parts) or not parts.keys() & {"mid", "bid"}:
        raise QuoteError(f"{name} has only its {' and '.join(parts)}. Give a mid, or a bid and an ask.")
    if "bid" not in parts:
        half = parts.get("spread", 0.0) / 2
        return DeltaQuote(kind, delta, parts["mid"] - half, parts["mid"], parts["mid"] + half)
    bid, ask = parts["bid"], parts["ask"]
    mid = parts.get("mid", (bid + ask) / 2)
    if bid > ask:
        raise QuoteError(f"{name} is bid at {bid:.3%}, above its ask of {ask:.3%}. Are they swapped?")
    if not bid - _ROUNDING <= mid <= ask + _ROUNDING:
        raise QuoteError(f"the mid of {name}, {mid:.3%}, is not between its bid and ask. Correct it.")
    return DeltaQuote(kind, delta, bid, min(max(mid, bid), ask), ask)
