"""What the core needs of a model's market in order to price as Python does: the arrays of its `Market`."""

from __future__ import annotations

import contextlib
import datetime
import math
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.calibration.meshes.layers import guiding_smiles
from msb.calibration.result import Calibration
from msb.pricing.carry import dividend_tables
from msb.pricing.diffusion import Diffusion

_EPOCH = datetime.date(1970, 1, 1)


def market_arrays(result: Calibration) -> dict[str, Array]:
    diffusion, nothing = result.diffusion, np.empty((0, 3))
    surface, vix = diffusion.surface, diffusion.vix
    dividends, carry = dividend_tables(surface, result.sde.horizon) if surface else (nothing, nothing)
    date = (diffusion.date - _EPOCH).days if diffusion.date else math.nan
    tables: dict[str, Any] = {
        "head": [diffusion.reference, diffusion.quoted_until, diffusion.level, date],
        "vanillas": np.column_stack(diffusion.known),
        "levels": [(s.expiry, np.interp(1.0, s.moneyness, s.mid)) for s in guiding_smiles(result.inputs)],
        "days": _days(diffusion),
        "vix_days": [((s.date - _EPOCH).days, s.expiry) for s in (vix.smiles if vix else ()) if s.date],
        "dividends": dividends,
        "carry": carry,
    }
    return {f"market/{name}": np.asarray(table, float) for name, table in tables.items() if len(table)}


def _days(diffusion: Diffusion) -> list[tuple[int, float]]:
    """The model's clock is linear but for the dates that it knows, so it is given on these and beside them."""
    markets = [market for market in (diffusion.surface, diffusion.vix) if market]
    known = {smile.date for market in markets for smile in market.smiles}
    known |= {dividend.date for market in markets for dividend in market.dividends}
    known |= {market.as_of for market in markets}
    found = []
    for date in sorted({date + datetime.timedelta(days) for date in known if date for days in (-1, 0, 1)}):
        with contextlib.suppress(ValueError):  # a model without a quote date knows only its own dates
            found.append(((date - _EPOCH).days, float(diffusion.clock(date))))
    return found
