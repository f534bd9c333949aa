"""Vols by delta given as arrays, one entry per expiry."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.fx.conventions import pair_name
from msb.market.raw.dates import user_moment
from msb.market.raw.series import Log
from msb.market.raw.settings import Settings
from msb.market.readers.arrays import floats
from msb.market.readers.fx.grid import Grid, Row, fx_term, per_expiry
from msb.market.readers.fx.names import QuoteName, quote_name
from msb.market.readers.fx.smiles import smiles_from_grid
from msb.market.smile import SmileSet

_PERCENT_VOL = 3.0  # no currency has had a vol of 300% at the money
_KEYWORDS = {"rate": "domestic_rate", "foreign_rate": "foreign_rate", "forward": "forward", "points": "forward_points"}


def smiles_from_deltas(expiry: Any, curves: Mapping[str, Any], vols: Mapping[str, Any], settings: Settings) -> SmileSet:
    """The work of `Surface.from_deltas`. What was not given is None."""
    if settings.spot is None:
        raise QuoteError("spot is None; it must be a positive number.")
    as_of = None if settings.as_of is None else user_moment(settings.as_of).date
    pair = None if settings.pair is None else pair_name(settings.pair)
    given = np.asarray(expiry)
    values = (given if given.dtype.kind != "M" else given.astype(str)).ravel().tolist()
    rows = [Row(i, *fx_term(value, as_of, pair)) for i, value in enumerate(values)]
    quotes: dict[QuoteName, Array] = {}
    for keyword, entries in vols.items():
        name = quote_name(keyword)
        if name is None or name.delta is None or name.currency:
            raise TypeError(
                f"from_deltas() got an unexpected keyword argument {keyword!r}. Quotes are named like atm, rr25, bf10, "
                "call35 and put5, with _bid, _ask or _spread after them if wanted."
            )
        if entries is not None:
            name = name._replace(part=name.part or "mid")
            if name in quotes:
                raise QuoteError(f"{keyword} is given twice, under two names. Keep one.")
            quotes[name] = per_expiry(keyword, floats(keyword, entries), rows)
            _refuse(keyword, quotes[name], np.abs(quotes[name]) > _PERCENT_VOL, rows, "vols are decimals: 0.1 is 10%")
    if not quotes or not rows:
        raise QuoteError("there are no quotes. Give expiries, and atm= with rr25= and bf25=, or call25= and put25=.")
    known = {}
    for curve, keyword in _KEYWORDS.items():
        if curves[curve] is not None:
            known[curve] = entries = per_expiry(keyword, floats(keyword, curves[curve]), rows)
            _refuse(keyword, entries, ~np.isfinite(entries), rows, "it must be a finite number")
            if curve.endswith("rate"):
                _refuse(keyword, entries, np.abs(entries) >= 1, rows, "rates are decimals: 0.04 is 4%")
    if {"forward", "points"} <= known.keys():
        raise QuoteError("give forward= or forward_points=, not both.")
    grid = Grid(rows=rows, as_of=as_of, pair=pair, spot=settings.spot, quotes=quotes, curves=known)
    return smiles_from_grid(grid, settings, Log(unit="entry"))


def _refuse(name: str, values: Array, wrong: Any, rows: list[Row], rule: str) -> None:
    if wrong.any():
        i = int(wrong.argmax())
        raise QuoteError(f"entry {i} (expiry {rows[i].name}): {name} is {values[i]:g}; {rule}.")
