"""The morning's risk of a book of 100 trades on SPX, and the nodes of a ladder. Times are of all threads.

python bench/risk.py DATA
"""

import itertools
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import calibration
import msb
import numpy as np
import peers
from msb import payoffs
from timing import peak_megabytes

YEARS = (0.08, 0.18, 0.25, 0.33, 0.58, 0.83, 1.08, 1.35, 1.85, 2.85, 3.85, 4.85)
"""The expiries nearest to these are kept, as a desk might choose them."""


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.perf_counter()
    return work(), time.perf_counter() - start


def structured_book(spot: float, size: int = 100) -> msb.Book:
    """Four in ten are notes that the desk has sold, and the rest are of six other kinds."""
    rng, trades = np.random.default_rng(0), {}
    for k in range(size):
        first, expiry, level = rng.uniform(0.02, 0.25), rng.uniform(0.25, 2), spot * rng.uniform(0.9, 1.1)
        quarters, months = first + np.arange(rng.integers(4, 16)) / 4, first + np.arange(13) / 12
        note = partial(payoffs.Autocallable, quarters, 0.02, coupon_level=0.75, protection=0.6, reference=level)
        bought = rng.choice([-3e6, 3e6])
        trades[str(k)] = [
            (note(knock_in="continuous"), -3e6),
            *[(note(), -3e6)] * 3,
            (payoffs.Barrier(expiry, level, False, lower=0.75 * level), bought / spot),
            (payoffs.Cliquet(months[1:], start=first, local_cap=0.02, global_floor=0), bought),
            (payoffs.Asian(months, level), bought / spot),
            (payoffs.Digital(expiry, level), bought / 10),
            (payoffs.VarianceSwap(expiry, 0.045, cap=0.28), bought),
            (payoffs.Vanilla(expiry, level), bought / spot),
        ][k % 10]
    return msb.Book(trades)


def rows(folder: Path) -> Iterator[tuple[str, str]]:
    _, unit = timed(partial(peers.quick_local_vol, calibration.read(folder, calibration.SX5E)))
    yield "QuantLib's stochastic local vol on the SX5E table: the unit", f"{unit:.2f} s"
    chain = calibration.read(folder, calibration.SPX)
    expiries = np.array([smile.expiry for smile in chain.smiles])
    surface = chain.select([expiries[np.abs(expiries - years).argmin()] for years in YEARS])
    model, cold = timed(lambda: msb.calibrate(surface))
    moves = itertools.product((0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2), (-0.05, 0, 0.05))
    nodes = [timed(partial(model.scenario, spot, vol))[1] / cold for spot, vol in moves]
    yield "A ladder's nodes, in cold calibrations", f"{np.median(nodes):.1f} at the median, {max(nodes):.1f} at most"
    book = structured_book(model.spot)
    for method in ("monte_carlo", "auto"):
        found, seconds = timed(partial(model.greeks, book, sticky="strike", method=method))
        share = found.total.gamma.error / sum(abs(trade.gamma.value) for trade in found.values())
        yield f"Delta and gamma by {method}", f"{seconds / unit:.1f} units; gamma's error is {share:.1%} of the gross"
    vegas, seconds = timed(lambda: model.vegas(book))
    share = max(bucket.error for bucket in vegas.by_expiry().values()) / abs(vegas.along(1).value)
    yield "Vegas by expiry", f"{seconds / unit:.1f} units; the largest error is {share:.1%} of the total"
    yield "Memory", f"{peak_megabytes():.0f} MB"


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    for row in rows(Path(sys.argv[1])):
        print(f"| {' | '.join(row)} |", flush=True)
