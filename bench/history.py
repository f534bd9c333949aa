"""The median and the worst time over many days, so that no figure rests on one file. Times are of all threads.

    python bench/history.py DATA CHAIN...

DATA is a folder of the market files that docs/data.md lists. The chains are an index's, in the order of their days.
"""

from __future__ import annotations

import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import calibration
import msb
import numpy as np
import peers
import two_factors
from timing import peak_megabytes

MONTHS = np.array([1, 2, 3, 4, 6, 9, 12, 17])
"""Under two factors, the expiries nearest to these are kept."""
MOST_UNITS = 8
"""A fit under two factors is stopped at this time limit."""
Timed = tuple[msb.Model, float]


def timed(surface: msb.Surface, *prior: msb.Prior, **keywords: Any) -> Timed:
    start = time.perf_counter()
    try:
        model = msb.calibrate(surface, *prior, progress=False, **keywords)
    except msb.CalibrationError as failure:
        model = failure.model
    return model, time.perf_counter() - start


def rows(folder: Path, chains: list[msb.Surface]) -> Iterator[tuple[str, str, str, str]]:
    unit = peers.quick_local_vol(calibration.read(folder, calibration.SX5E))

    def row(name: str, runs: list[Timed], units: Any = unit) -> tuple[str, str, str, str]:
        times = np.array([seconds for _, seconds in runs]) / units
        inside = min(model.report.share_inside for model, _ in runs)
        return name, f"{np.median(times):.2f}", f"{times.max():.2f}", f"{inside:.1%}"

    # The runs that are compared are timed in turns, as the host's speed drifts.
    cold: list[Timed] = []
    jumping: list[Timed] = []
    warm: list[Timed] = []
    for chain in chains:
        if cold:
            day_before, _ = cold[-1]
            warm.append(timed(chain, warm_start=day_before))
        cold.append(timed(chain))
        jumping.append(timed(chain, jumps=True))
    seconds = [own for _, own in cold]
    yield row(f"A whole chain, in units of {unit:.1f} s", cold)
    yield row("With jumps, in units", jumping)
    yield row("With jumps, over the time without", jumping, seconds)
    yield row("From the model of the day before, over a cold start", warm, seconds[1:])
    steep, limit = two_factors.PRIORS["Set II, steep"], msb.Options(time_limit=MOST_UNITS * unit)
    expiries = [np.array([smile.expiry for smile in chain.smiles]) for chain in chains]
    kept = [np.unique(own[np.abs(own[:, None] - MONTHS / 12).argmin(axis=0)]) for own in expiries]
    runs = [timed(chain.select(own), steep, options=limit) for chain, own in zip(chains, kept)]
    yield row(f"Eight expiries from Set II, steep, in units; {peak_megabytes():.0f} MB at most", runs)


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    print("| Work | Median | Worst | Least share inside |\n|---|---|---|---|")
    for found in rows(Path(sys.argv[1]), [msb.read_quotes(path) for path in sys.argv[2:]]):
        print(f"| {' | '.join(found)} |", flush=True)
