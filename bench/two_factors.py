"""Calibrations from two-factor Bergomi, each in a process of its own: python bench/two_factors.py DATA"""

from __future__ import annotations

import json
import subprocess
import sys
import time
import warnings
from collections.abc import Iterator
from pathlib import Path

import calibration
import msb
from timing import in_turns, peak_megabytes

PRIORS = {  # Bergomi's three sets, and then the correlations with the spot
    "Set I": msb.Bergomi2(1.50, 0.312, 2.63, 0.42, -0.7, -0.5, -0.1),
    "Set II": msb.Bergomi2(1.74, 0.245, 5.35, 0.28, 0.0, -0.6, -0.4),
    "Set III": msb.Bergomi2(1.86, 0.230, 7.54, 0.24, 0.7, -0.7, -0.65),
    "Set II, steep": msb.Bergomi2(1.74, 0.245, 5.35, 0.28, 0.0, -0.759, -0.487),
    "All fitted": msb.Bergomi2(),
}
MONTHLIES, CHAIN = "eight SPX monthlies", "all 48 expiries"


def rows(folder: Path, unit: float) -> Iterator[tuple[str, str]]:
    """`unit` is the time of QuantLib's stochastic local vol."""
    for name, quotes in [*((name, MONTHLIES) for name in PRIORS), ("All fitted", CHAIN)]:
        command = [sys.executable, __file__, "--here", str(folder), name, quotes]
        found = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
        shown = "{seconds:.1f} s, {megabytes:.0f} MB, {inside:.1%} inside, {nats:.2f} nats".format(**found)
        yield f"Two factors, {name}: {quotes}", f"{found['seconds'] / unit:.2f} units; {shown}"
    arguments = {"surface": calibration.read(folder, calibration.SPX, calibration.MONTHLIES), "prior": PRIORS["Set II"]}
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)
        one, two = in_turns(*(calibration.timer(arguments | {"threads": threads}) for threads in (1, 2)), rounds=6)
    yield "Set II on two threads, against one", f"{one / two:.2f} times"


def _measure_here(folder: Path, name: str, quotes: str) -> dict[str, float]:
    surface = calibration.read(folder, calibration.SPX, calibration.MONTHLIES if quotes == MONTHLIES else None)
    warnings.simplefilter("ignore", msb.MsbWarning)
    began = time.perf_counter()
    model = msb.calibrate(surface, PRIORS[name])
    seconds, inside = time.perf_counter() - began, model.report.shares_inside["vanilla"]
    return {"seconds": seconds, "megabytes": peak_megabytes(), "inside": inside, "nats": model.entropy}


if __name__ == "__main__":
    if sys.argv[1] == "--here":
        print(json.dumps(_measure_here(Path(sys.argv[2]), *sys.argv[3:])))
    else:
        import peers  # here alone, so that QuantLib's memory is not counted in a case's

        data = Path(sys.argv[1])
        for row in rows(data, peers.quick_local_vol(calibration.read(data, calibration.SX5E))):
            print(*row, sep=" | ", flush=True)
