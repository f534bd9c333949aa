"""A whole SPX chain with its monthly VIX expiries.

python bench/vix.py DATA
"""

from __future__ import annotations

import sys
import time
from pathlib import Path

import msb
from calibration import SPX, read

MONTHLY_VIX = [20230322, 20230419, 20230517, 20230621, 20230719, 20230816, 20230920, 20231018]
PATHS = 200_000


def whole_chain(folder: Path, jumps: bool = False) -> dict[str, float]:
    """Seconds to a fit or to the closest model, and the worst kind's shares inside and confirmed by paths."""
    surface, vix = read(folder, SPX), read(folder, SPX.replace("spx", "vix"), MONTHLY_VIX)
    began = time.perf_counter()
    try:
        model = msb.calibrate(surface, vix=vix, jumps=jumps)
    except msb.CalibrationError as failure:
        model = failure.model
    return {
        "seconds": time.perf_counter() - began,
        "inside": min(model.report.shares_inside.values()),
        "confirmed": min(model.verify(PATHS).shares_confirmed.values()),
        "entropy": model.entropy,
    }


if __name__ == "__main__":
    print("  ".join(f"{name} {value:.4g}" for name, value in whole_chain(Path(sys.argv[1])).items()))
