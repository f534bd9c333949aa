"""Runs msb and its peers, and prints the figures of docs/performance.md. It takes about seven minutes.

    python bench/run.py [DATA]

DATA is a folder of the market files that docs/data.md lists; without it, the rows that need them are left out.
"""

import math
import subprocess
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import baskets
import calibration
import combinations
import events
import hosts
import instruments
import jumps
import kernels
import msb
import numpy as np
import peers
import pricing
import reading
import touches
import two_factors
import vix
from msb.kernels import instruction_sets
from timing import best_of, in_turns

Row = tuple[str, str]


def calibrations(folder: Path) -> Iterator[Row]:
    """The unit is the time of QuantLib's quick stochastic local vol on the SX5E table."""
    found = {case: calibration.measure(folder, case) for case in calibration.CASES}

    def shown(case: str) -> str:
        return "{seconds:.3f} s, {megabytes:.0f} MB, {inside:.1%} inside".format(**found[case])

    def timer(case: str, repeats: int = 1, **keywords: int) -> Callable[[], float]:
        return calibration.timer(calibration.CASES[case][0](folder) | keywords, repeats)

    table = calibration.read(folder, calibration.SX5E)
    unit, sx5e, chain, three = in_turns(
        lambda: peers.quick_local_vol(table), timer("sx5e", 5), timer("48 expiries", 2), timer("three vix"), rounds=3
    )
    yield "QuantLib's stochastic local vol on the SX5E table: the unit", f"{unit:.2f} s"
    yield "The same table", f"{unit / sx5e:.1f} times as fast; {shown('sx5e')}"
    report = msb.calibrate(table).report
    errors = (math.sqrt(np.mean((report.model - report.mid) ** 2)), peers.quick_local_vol_error(table))
    yield "Their errors, root mean square", "{:.1f} bp, and QuantLib {:.1f} bp".format(*(1e4 * e for e in errors))
    yield "Eight SPX monthlies", shown("monthlies")
    cold, warm = in_turns(timer("monthlies"), timer("warm", 3), rounds=20)
    yield "The same, warm, after a tick", f"{cold / warm:.1f} times as fast: {warm:.3f} s"
    cold, run = in_turns(timer("monthlies"), partial(calibration.seconds_per_tick, folder), rounds=5)
    yield "On average over 40 such ticks, which need their checks in turn", f"{cold / run:.1f} times as fast"
    yield "All 48 expiries", f"{unit / chain:.1f} times as fast as the unit; {shown('48 expiries')}"
    for name, books in (
        ("12, 24 and 48 of them", [calibration.every(folder, step) for step in (4, 2, 1)]),
        ("12, 24, 48 and 96 synthetic expiries", [calibration.synthetic(count) for count in (12, 24, 48, 96)]),
    ):
        yield name, ", ".join(f"{s:.3f} s" for s in in_turns(*map(calibration.timer, books), rounds=3))
    for name, case in (("Eight monthlies", "monthlies"), ("48 expiries", "48 expiries"), ("SPX with VIX", "vix")):
        one, two = in_turns(timer(case, threads=1), timer(case, threads=2), rounds=8)
        yield f"{name} on two threads, against one", f"{one / two:.2f} times"
    yield "All 45 series of 2022-02-04", shown("2022 chain")
    yield "SPX with one VIX expiry", shown("vix")
    yield "SPX with three", f"{three / unit:.2f} units; {shown('three vix')}"
    whole = vix.whole_chain(folder)
    shares = "{seconds:.1f} s, {inside:.1%} inside, {confirmed:.1%} confirmed by paths".format(**whole)
    yield "All 48 expiries with eight of the VIX", f"{whole['seconds'] / unit:.1f} units; {shares}"
    yield "200 synthetic quotes, and 2,000", f"{shown('usual quotes')}; {shown('tenfold quotes')}"
    yield from jumps.rows(folder)
    yield from two_factors.rows(folder, unit)
    yield from reading.rows(folder)


def other_instruments() -> Iterator[Row]:
    for case, name in (
        ("variance", "Variance calls alone"),
        ("touches+vanillas", "Ten touches with twenty vanillas"),
        ("variance+vanillas", "Variance calls with vanillas"),
    ):
        yield name, "{seconds:.2f} s, {peak_mb:.0f} MB".format(**instruments.measure(case))
    layered = instruments.CASES["variance+vanillas"]() | {"prior": instruments.PRIOR}
    one, two = in_turns(*(calibration.timer(layered | {"threads": threads}) for threads in (1, 2)), rounds=2)
    yield "The same on two threads, against one", f"{one / two:.2f} times"
    costs = events.ratios()
    yield f"With an event, against without: {', '.join(costs)}", ", ".join(f"{r:.2f}" for r in costs.values())
    newton, sinkhorn = (instruments.measure(case) for case in ("newton", "sinkhorn"))
    steps = f"{sinkhorn['steps']} steps against {newton['steps']}"
    yield "Sinkhorn's time over Newton's, one smile", f"{sinkhorn['seconds'] / newton['seconds']:.0f} times; {steps}"


def steps(folder: Path | None) -> Iterator[Row]:
    ours = kernels.timers(instruction_sets()[-1])
    node = partial(peers.hundsdorfer_step, kernels.STEPS, kernels.ROWS, kernels.COLUMNS)
    for kernel, peer, name in (
        ("linear step", node, "Hundsdorfer step"),
        ("tangent step, per payoff", node, "Hundsdorfer step"),
        ("Euler path step", peers.heston_path_step, "Heston path step"),
    ):
        theirs, own = in_turns(peer, ours[kernel], rounds=12)
        yield f"One {kernel}, against QuantLib's {name}", f"{theirs / own:.0f} times (its {1e9 * theirs:.0f} ns)"
    if folder:
        monthlies = msb.calibrate(**calibration.CASES["monthlies"][0](folder))
        ours_on_spx = partial(kernels.paths_seconds, monthlies, 20_480, 1, "euler")
        theirs, own = in_turns(peers.heston_path_step, ours_on_spx, rounds=12)
        yield "The Euler step under the model of eight SPX monthlies", f"{theirs / own:.0f} times"


def paths() -> Iterator[Row]:
    model = kernels.calibrated()
    one, two = in_turns(*(partial(kernels.paths_seconds, model, 102_400, threads) for threads in (1, 2)))
    yield "Paths on two threads, against one", f"{one / two:.2f} times"
    costs = []
    for count in (100_000, 1_000_000):
        tracemalloc.start()
        seconds = best_of(lambda: model.simulate([0.5, 1.0], count), 1)  # noqa: B023
        costs.append(f"{seconds:.2f} s, {tracemalloc.get_traced_memory()[1] / 2**20:.0f} MB")
        tracemalloc.stop()
    yield "100,000 paths at two times, and a million", "; ".join(costs)
    for name, ratio in pricing.barrier_ratios().items():
        yield f"A barrier to a given error: {name}", f"{ratio:,.0f} times"
    yield "A continuous barrier by PDE, against QuantLib's PDE", pricing.by_pde()
    yield "Vegas to 150 quotes, against bumping each", f"{pricing.vegas_ratio():.0f} times"


def start_up() -> Iterator[Row]:
    def seconds(*arguments: str) -> float:
        return best_of(lambda: subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, check=True), 7)

    numpy, ours = seconds("-c", "import numpy"), (seconds("-c", "import msb"), seconds("-m", "msb", "--help"))
    yield "`import msb` and `msb --help`, against importing NumPy", " and ".join(f"{s / numpy:.2f}" for s in ours)


def main() -> None:
    real = [calibrations(Path(folder)) for folder in sys.argv[1:2]]
    print("| Work | Measured |\n|---|---|")
    for rows in (
        *real,
        other_instruments(),
        combinations.rows(),
        baskets.rows(),
        hosts.rows(),
        touches.rows(),
        steps(Path(sys.argv[1]) if sys.argv[1:] else None),
        paths(),
        start_up(),
    ):
        for row in rows:
            print(f"| {' | '.join(row)} |", flush=True)
    machine, seconds = kernels.limits(), kernels.kernel_seconds()
    print("", *kernels.table(machine, seconds), "", machine, sep="\n")


if __name__ == "__main__":
    main()
