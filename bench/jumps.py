"""Whole SPX chains with Poisson jumps and without: the fit, its cost, and how the implied vols move over a week.

    python bench/jumps.py DATA [CHAIN ...]

DATA is a folder of the market files that docs/data.md lists. Each further file is fitted from `jumps=True` alone.
"""

from __future__ import annotations

import sys
from collections.abc import Iterator
from pathlib import Path

import calibration
import msb
import vix
from timing import in_turns

MATURITIES = (0.25, 1.0)


def rows(folder: Path) -> Iterator[tuple[str, str]]:
    cases = ("48 expiries", "48 with jumps")
    plain, jumping = in_turns(*(calibration.timer(calibration.CASES[case][0](folder)) for case in cases), rounds=5)
    without, with_jumps = (calibration.measure(folder, case)["megabytes"] for case in cases)
    shown = f"{jumping / plain:.1f} times the time, and {with_jumps / without:.1f} times the memory"
    yield "All 48 expiries with jumps, against without", shown


def described(surface: msb.Surface, prior: msb.Prior | None, jumps: bool) -> str:
    model = msb.calibrate(surface, prior, jumps=jumps)
    found = model.smile_dynamics(MATURITIES, "1W")
    figures = [
        f"{own:.2f} ({theirs:.2f})"
        for name in ("vol_of_vol", "skew_stickiness")
        for own, theirs in zip(getattr(found, name), getattr(found.prior, name))
    ]
    return " | ".join([f"{model.report.share_inside:.1%}", f"{model.entropy:.2f}", *figures])


def main(folder: Path, chains: list[Path]) -> None:
    print(*(f"{name}: {shown}" for name, shown in rows(folder)), sep="\n")
    surface = calibration.read(folder, calibration.SPX)
    for name, prior in (("Bergomi", msb.Bergomi(nu=1.5, kappa=2.0, rho=-0.7)), ("Fitted", None)):
        for jumps in (False, True):
            print(f"| {name} | {'yes' if jumps else 'no'} | {described(surface, prior, jumps)} |", flush=True)
    for chain in chains:
        print(f"| {chain.name} | yes | {described(calibration.read(chain.parent, chain.name), None, True)} |")
    for jumps in (False, True):
        print(f"With eight VIX expiries, jumps={jumps}: {vix.whole_chain(folder, jumps)}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
