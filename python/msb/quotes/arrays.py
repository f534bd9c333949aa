"""Quotes given as arrays, one entry per quote."""

from __future__ import annotations

from typing import Any

import numpy as np

from msb.errors import QuoteError
from msb.quotes.settings import Settings
from msb.surface import Smile, Surface


def surface_from_arrays(expiry: Any, is_call: Any, columns: dict[str, Any], settings: Settings) -> Surface:
    """Group quotes by expiry. `Smile` checks the values."""
    given = {"discount": 1.0, "expiry": expiry, **{k: v for k, v in columns.items() if v is not None}}
    data = {k: np.ravel(v).astype(float) for k, v in zip(given, np.broadcast_arrays(*given.values()))}
    if "vol" not in data and not ("bid_vol" in data and "ask_vol" in data):
        raise QuoteError("give vol=, or both bid_vol= and ask_vol=.")
    bid, ask = (data[name if name in data else "vol"] for name in ("bid_vol", "ask_vol"))
    smiles = []
    for years in np.unique(data["expiry"]):
        rows = np.flatnonzero(data["expiry"] == years)
        rows = rows[np.argsort(data["strike"][rows])]
        forward, discount = float(data["forward"][rows[0]]), float(data["discount"][rows[0]])
        quotes = (data["strike"][rows], (bid + ask)[rows] / 2, bid[rows], ask[rows], rows)
        smiles.append(Smile(float(years), None, forward, discount, *quotes))
    return Surface(tuple(smiles), settings.spot or smiles[0].forward)
