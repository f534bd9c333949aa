"""Several kinds of quote in one model: the time beside that of the vanillas alone, and the memory beside its estimate.

python bench/combinations.py
"""

from __future__ import annotations

import json
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

from msb.calibration.meshes.memory import gigabytes
from msb.model.facade import calibration_of
from timing import peak_megabytes

CASES = (
    ("dividends", "events", "swap", "touches"),
    ("touches", "vix"),
    ("calls", "touches"),
    ("calls", "vix"),
    ("two factors", "touches"),
    ("two factors", "vix"),
    ("two factors", "calls"),
)


def measure(features: list[str]) -> dict[str, float]:
    sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "combinations"))
    from combination_cases import calibrated, market

    def seconds(chosen: list[str]) -> float:
        began = time.perf_counter()
        models.append(calibrated(chosen))
        return time.perf_counter() - began

    models: list[object] = []
    market("dividends" in features, "events" in features, False)
    market(False, False, False)
    plain = min(seconds([]) for _ in range(5))
    before = peak_megabytes()
    taken, fit = seconds(features), calibration_of(models[-1])
    added = (peak_megabytes() - before) * 2**20 / 1e9
    return {
        "seconds": taken,
        "ratio": taken / plain,
        "added": added,
        "estimate": gigabytes(fit.sde.spans, fit.inputs, fit.sde.dynamics),
    }


def rows() -> Iterator[tuple[str, str]]:
    for features in CASES:
        found = json.loads(
            subprocess.run([sys.executable, __file__, *features], capture_output=True, check=True).stdout
        )
        shown = (
            "{seconds:.2g} s, or {ratio:.0f} times the vanillas alone; {added:.2f} GB more, estimated {estimate:.2f}"
        )
        yield " + ".join(features), shown.format(**found)


if __name__ == "__main__":
    print(json.dumps(measure(sys.argv[1:])) if sys.argv[1:] else "\n".join(f"| {a} | {b} |" for a, b in rows()))
