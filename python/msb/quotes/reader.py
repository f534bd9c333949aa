"""`read_quotes`: long tables of implied vols."""

from __future__ import annotations

import dataclasses
import datetime
from typing import Any

import numpy as np

from msb.surface import Surface


def read_quotes(source: Any, as_of: Any = None, spot: float | None = None, *, strict: bool = False) -> Surface:
    """Read a CSV table of mid vols, or of bid and ask vols, with a forward per expiry."""
    with open(source) as file:
        names = [name or "index" for name in file.readline().strip().split(",")]
        t = np.genfromtxt(file, delimiter=",", names=names)
    if "implied_vol" in (t.dtype.names or ()):
        return Surface.from_vols(
            t["expiry"], t["strike"], t["forward"], t["implied_vol"], discount=t["discount"], spot=spot, strict=strict
        )
    t = t[(t["Bid"] > 0) & (t["Ask"] >= t["Bid"])]
    surface = Surface.from_vols(
        t["Texp"], t["Strike"], t["Fwd"], bid_vol=t["Bid"], ask_vol=t["Ask"], spot=spot, strict=strict
    )
    dates = [datetime.datetime.strptime(f"{day:.0f}", "%Y%m%d").date() for day in np.unique(t["Expiry"])]
    return dataclasses.replace(
        surface, smiles=tuple(dataclasses.replace(s, date=date) for s, date in zip(surface.smiles, dates))
    )
