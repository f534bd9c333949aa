"""Times whole calibrations, each in a process of its own so that its peak memory is its own.

    python bench/calibration.py DATA [CASE ...]

DATA is a folder of the market files that docs/data.md lists.
"""

import dataclasses
import json
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any

import msb
import numpy as np
from timing import best_of, peak_megabytes

SPX, SX5E = "gatheral_spx_ivols_2023-02-15.csv", "table_andreasen_huge_sx5e_2010-03-01.csv"
MONTHLIES = [20230317, 20230421, 20230519, 20230616, 20230818, 20231117, 20240216, 20241220]


def read(folder: Path, name: str, expiries: list[int] | None = None, **keywords: Any) -> msb.Surface:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)
        return msb.read_quotes(folder / name, **keywords).select(expiries)


def ticked(surface: msb.Surface, seed: int = 0) -> msb.Surface:
    """After a small move: the index up 0.05% with strikes fixed, vols down 2 bp, and a tenth of a spread of noise."""
    random, smiles = np.random.default_rng(seed), []
    for smile in surface.smiles:
        move = (smile.ask_vols - smile.bid_vols) * random.uniform(-0.1, 0.1, smile.strikes.size) - 2e-4
        vols = {name: getattr(smile, name) + move for name in ("vols", "bid_vols", "ask_vols")}
        smiles.append(dataclasses.replace(smile, forward=smile.forward * 1.0005, **vols))
    return dataclasses.replace(surface, smiles=tuple(smiles), spot=surface.spot * 1.0005)


def warm(folder: Path) -> dict[str, Any]:
    surface = read(folder, SPX, MONTHLIES)
    return {"surface": ticked(surface), "warm_start": msb.calibrate(surface)}


def seconds_per_tick(folder: Path, count: int = 40) -> float:
    """Each model starts from the last, as the quotes make that move and take it back."""
    surface = read(folder, SPX, MONTHLIES)
    ticks = [surface if seed % 2 else ticked(surface, seed) for seed in range(count)]
    model, start = msb.calibrate(surface), time.perf_counter()
    for tick in ticks:
        model = msb.calibrate(tick, warm_start=model)
    return (time.perf_counter() - start) / count


def every(folder: Path, step: int) -> dict[str, Any]:
    surface = read(folder, SPX)
    return {"surface": dataclasses.replace(surface, smiles=surface.smiles[::-step][::-1])}


def synthetic(expiries: int) -> dict[str, Any]:
    return {"surface": msb.samples.equity_surface(np.geomspace(1 / 52, 2, expiries))}


def joint(folder: Path, count: int) -> dict[str, Any]:
    vix = read(folder, SPX.replace("spx", "vix"), [20230322, 20230419, 20230517][:count])
    return {"surface": read(folder, SPX, MONTHLIES[: count + 1]), "vix": vix}


CASES: dict[str, tuple[Callable[[Path], dict[str, Any]], int]] = {  # the arguments of calibrate, and the repeats
    "sx5e": (lambda folder: {"surface": read(folder, SX5E)}, 5),
    "monthlies": (lambda folder: {"surface": read(folder, SPX, MONTHLIES)}, 5),
    "warm": (warm, 5),
    "48 expiries": (lambda folder: every(folder, 1), 3),
    "48 with jumps": (lambda folder: every(folder, 1) | {"jumps": True}, 1),
    "2022 chain": (lambda folder: {"surface": read(folder, "cboe_new_spx_2022-02-04.csv")}, 1),
    "vix": (lambda folder: joint(folder, 1), 2),
    "three vix": (lambda folder: joint(folder, 3), 1),
    "usual quotes": (lambda folder: {"surface": msb.samples.equity_surface(strikes=40)}, 3),
    "tenfold quotes": (lambda folder: {"surface": msb.samples.equity_surface(strikes=400)}, 3),
}


def timer(arguments: dict[str, Any], repeats: int = 1) -> Callable[[], float]:
    return lambda: best_of(lambda: msb.calibrate(**arguments), repeats)


def measure(folder: Path, case: str) -> dict[str, float]:
    """Seconds, the peak in megabytes, and the share inside of the kind of quote that is fitted worst."""
    command = [sys.executable, __file__, "--here", str(folder), case]
    return dict(json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout))


def _measure_here(folder: Path, case: str) -> dict[str, float]:
    prepare, repeats = CASES[case]
    arguments, models = prepare(folder), []
    seconds = best_of(lambda: models.append(msb.calibrate(**arguments).report), repeats)
    return {"seconds": seconds, "megabytes": peak_megabytes(), "inside": min(models[-1].shares_inside.values())}


if __name__ == "__main__":
    if sys.argv[1] == "--here":
        print(json.dumps(_measure_here(Path(sys.argv[2]), sys.argv[3])))
    else:
        for name in sys.argv[2:] or CASES:
            print(
                f"{name:18}", "  ".join(f"{k} {v:.4g}" for k, v in measure(Path(sys.argv[1]), name).items()), flush=True
            )
