"""Times calibration to variance and running-maximum quotes, and Sinkhorn against Newton.

The quotes come from paths of a SABR model with another level, vol-of-vol and correlation than the prior's.

    python bench/instruments.py [CASE ...]
"""

from __future__ import annotations

import json
import pickle
import subprocess
import sys
import time
from collections.abc import Callable
from functools import cache

import msb
import numpy as np
from msb.kernels.spans import prior_sde
from timing import peak_megabytes

MARKET, PRIOR = msb.Sabr(0.2, 0.8, -0.3), msb.Sabr(0.185, 0.65, -0.5)


@cache
def market() -> msb.Paths:
    return prior_sde(MARKET.dynamics(1.0), 1.0).simulate([1.0], 1_000_000, seed=1)


def vanillas() -> msb.Surface:
    spots, strikes = market().spot / market().spot.mean(), np.exp(np.linspace(-0.45, 0.35, 20))
    prices = [np.maximum(spots - strike, 0).mean() for strike in strikes]
    return msb.Surface.from_prices(1.0, strikes, True, prices, forward=1.0, discount=1.0, spot=1.0)


def variance_calls() -> list[msb.VarianceCall]:
    strikes = [0.03, 0.04, 0.055, 0.07, 0.085, 0.11, 0.14]
    return [msb.VarianceCall(1.0, k, np.maximum(market().variance - k, 0).mean()) for k in strikes]


def touches() -> list[msb.OneTouch]:
    return [msb.OneTouch(1.0, b, np.mean(market().maximum >= b)) for b in np.linspace(1.05, 1.5, 10)]


CASES: dict[str, Callable[[], dict[str, object]]] = {
    "variance": lambda: {"surface": None, "instruments": variance_calls()},
    "touches+vanillas": lambda: {"surface": vanillas(), "instruments": touches()},
    "newton": lambda: {"surface": vanillas()},
    "sinkhorn": lambda: {"surface": vanillas(), "method": "sinkhorn"},
    "variance+vanillas": lambda: {"surface": vanillas(), "instruments": variance_calls()},
}


def measure(case: str) -> dict[str, float]:
    """Wall and processor seconds, steps, entropy and peak memory, of a process that does nothing else."""
    command, arguments = [sys.executable, __file__, "--here"], pickle.dumps(CASES[case]())
    return dict(json.loads(subprocess.run(command, input=arguments, stdout=subprocess.PIPE, check=True).stdout))


def _measure_here(arguments: dict[str, object]) -> dict[str, float]:
    wall, processor = time.perf_counter(), time.process_time()
    model = msb.calibrate(prior=PRIOR, **arguments)
    return {
        "seconds": time.perf_counter() - wall,
        "cpu_seconds": time.process_time() - processor,
        "steps": len(model.report.history),
        "entropy": model.entropy,
        "peak_mb": peak_megabytes(),
    }


if __name__ == "__main__" and sys.argv[1:] == ["--here"]:
    print(json.dumps(_measure_here(pickle.load(sys.stdin.buffer))))
elif __name__ == "__main__":
    for name in sys.argv[1:] or CASES:
        print(f"{name:18}", "  ".join(f"{key} {value:.4g}" for key, value in measure(name).items()), flush=True)
