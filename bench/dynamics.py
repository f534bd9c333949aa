"""How well the dynamics hold: beside QuantLib's stochastic local vol, and when expiries are dropped.

    python bench/dynamics.py DATA [CHAIN ...]

DATA is a folder of the market files that docs/data.md lists. Each further file is an index's whole chain.
"""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator
from pathlib import Path

import calibration
import msb
import numpy as np
import peers
from msb import payoffs

MATURITIES = (0.25, 1.0)
EXOTICS = {
    "Cliquet": payoffs.Cliquet(np.arange(1, 13) / 12, local_floor=-0.01, local_cap=0.01, global_floor=0.0),
    "Forward start": payoffs.ForwardStart(0.5, 1.0, relative=True),
    "Autocallable": payoffs.Autocallable([0.25, 0.5, 0.75, 1.0], 0.02, protection=0.7),
}


def stickinesses(folder: Path) -> Iterator[tuple[str, list[float]]]:
    surface, prior = calibration.read(folder, calibration.SX5E), msb.Heston(*peers.HESTON)
    plain, jumping = (msb.calibrate(surface, prior, jumps=jumps) for jumps in (False, True))
    instant = plain.smile_dynamics(MATURITIES)
    yield "Heston, over an instant", list(instant.prior.skew_stickiness)
    yield "QuantLib, over an instant", peers.local_vol_stickiness(surface, MATURITIES)
    yield "msb, over an instant", list(instant.skew_stickiness)
    for name, model in (("", plain), (" with jumps", jumping)):
        weekly = model.smile_dynamics(MATURITIES, "1W")
        yield f"Heston{name}, over a week", list(weekly.prior.skew_stickiness)
        yield f"msb{name}, over a week", list(weekly.skew_stickiness)


def price_changes(chain: msb.Surface) -> np.ndarray:
    """(2, exotics), in percent of the price: without the expiries under a month, and with ten spread over the list."""
    expiries = np.array([smile.expiry for smile in chain.smiles])
    ten = expiries[np.linspace(0, expiries.size - 1, 10).round().astype(int)]
    models = (msb.calibrate(chain.select(kept), jumps=True) for kept in (expiries, expiries[expiries > 1 / 12], ten))
    whole, *fewer = ([price.value for price in model.price(list(EXOTICS.values()), 2**17)] for model in models)
    return 100 * np.abs(np.divide(fewer, whole) - 1)


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    for name, figures in stickinesses(Path(sys.argv[1])):
        print(f"| {name} | {figures[0]:.2f} | {figures[1]:.2f} |", flush=True)
    if changes := [price_changes(msb.read_quotes(path)) for path in sys.argv[2:]]:
        for name, own in zip(EXOTICS, np.transpose(changes)):
            print(f"| {name} |", *(f"{np.median(row):.2f}%, {row.max():.2f}% |" for row in own))
