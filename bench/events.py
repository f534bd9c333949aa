"""What an event adds to the time of a calibration.

Each synthetic market is fitted twice: as it is, and with the variance of an 8% move added and its event given.

    python bench/events.py
"""

from __future__ import annotations

import msb
import numpy as np
from calibration import timer
from timing import in_turns

EVENT, MOVE = 0.1, 0.08
MARKETS = {"4 expiries": np.geomspace(0.05, 1, 4), "8": np.geomspace(0.05, 2, 8), "24": np.geomspace(0.02, 2, 24)}


def with_move(surface: msb.Surface) -> msb.Surface:
    """Under an independent jump up or down, each price is the mean of two prices at moved forwards."""
    model, columns = msb.calibrate(surface), []
    for smile in surface.smiles:
        root, k = np.sqrt(smile.expiry), smile.moneyness
        calls = np.zeros(k.size)
        for factor in (1 - MOVE, 1 + MOVE) if smile.expiry > EVENT else (1, 1):
            totals = np.nan_to_num(model.implied_vols(smile.expiry, moneyness=k / factor)) * root
            calls += (factor * msb.black.otm_price(k / factor, totals) + np.maximum(factor - k, 0)) / 2
        vols = msb.black.implied_total_vol(k, calls - np.maximum(1 - k, 0)) / root
        half = (smile.ask_vols - smile.bid_vols) / 2
        columns.append(np.broadcast_arrays(smile.expiry, smile.strikes, smile.forward, vols - half, vols + half))
    expiry, strike, forward, bid, ask = np.hstack(columns)
    return msb.Surface.from_vols(expiry, strike, forward, bid_vol=bid, ask_vol=ask, spot=surface.spot)


def ratios() -> dict[str, float]:
    found = {}
    for name, expiries in MARKETS.items():
        plain = msb.samples.equity_surface(expiries.tolist())
        without, with_event = in_turns(
            timer({"surface": plain}), timer({"surface": with_move(plain), "events": [EVENT]})
        )
        found[name] = with_event / without
    return found


if __name__ == "__main__":
    for market, ratio in ratios().items():
        print(f"{market:12} {ratio:.2f} times")
