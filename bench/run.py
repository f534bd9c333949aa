"""Runs msb and its peers, and prints the tables of docs/performance.md. It takes about five minutes.

    python bench/run.py [DATA]

DATA is a folder of the market files that docs/results.md lists; without it, the rows that need them are left out.
"""

import subprocess
import sys
import tracemalloc
from collections.abc import Iterator
from pathlib import Path

import calibration
import instruments
import kernels
import peers
import pricing
from msb.kernels import instruction_sets
from timing import best_of

Row = tuple[str, str, str]


def calibrations(folder: Path) -> Iterator[Row]:
    found = {case: calibration.measure(folder, case) for case in calibration.CASES}
    seconds = {case: result["seconds"] for case, result in found.items()}

    def shown(case: str) -> str:
        return "{seconds:.2f} s, {megabytes:.0f} MB, {inside:.1%} inside".format(**found[case])

    peer = peers.quick_local_vol(calibration.read(folder, calibration.SX5E))
    yield (
        "SX5E table, against QuantLib's quick stochastic local vol",
        "10 times",
        f"{peer / seconds['sx5e']:.1f} times {peer:.1f} s: {shown('sx5e')}",
    )
    yield "Eight SPX monthlies", "0.5 s", shown("monthlies")
    yield (
        "The same, warm, after a tick",
        "5 times as fast",
        f"{seconds['monthlies'] / seconds['warm']:.1f} times: {seconds['warm']:.3f} s",
    )
    yield "All 48 expiries", "10 s, 1 GB", shown("48 expiries")
    yield "12, 24 and 48 of them", "linear", ", ".join(f"{seconds[f'{n} expiries']:.1f} s" for n in (12, 24, 48))
    yield (
        "The 48 on two threads, against one",
        "1.7 times",
        f"{seconds['48 on one thread'] / seconds['48 expiries']:.2f} times",
    )
    yield "All 45 series of 2022-02-04", "60 s, 2 GB", shown("2022 chain")
    yield "SPX with one VIX expiry", "5 s", shown("vix")
    yield "SPX with three", "120 s", shown("three vix")
    yield "200 synthetic quotes, and 2,000", "", f"{shown('usual quotes')}; {shown('tenfold quotes')}"


def other_instruments() -> Iterator[Row]:
    for case, name, target in (
        ("variance", "Variance calls alone", "1 s"),
        ("touches+vanillas", "Ten touches with twenty vanillas", "5 s"),
        ("variance+vanillas", "Variance calls with vanillas", "30 s, 2 GB"),
    ):
        yield name, target, "{seconds:.2f} s, under {peak_mb:.0f} MB".format(**instruments.measure(case))
    newton, sinkhorn = (instruments.measure(case) for case in ("newton", "sinkhorn"))
    steps = f"{sinkhorn['steps']} steps against {newton['steps']}"
    yield (
        "Sinkhorn's time over Newton's, one smile",
        "",
        f"{sinkhorn['seconds'] / newton['seconds']:.0f} times; {steps}",
    )


def steps(ours: dict[str, float]) -> Iterator[Row]:
    node, path = peers.hundsdorfer_step(kernels.STEPS, kernels.ROWS, kernels.COLUMNS), peers.heston_path_step()
    for kernel, peer, name, target in (
        ("linear step", node, "Hundsdorfer step", 25),
        ("tangent step, per payoff", node, "Hundsdorfer step", 50),
        ("Euler path step", path, "Heston path step", 40),
    ):
        yield (
            f"One {kernel}, against QuantLib's {name}",
            f"{target} times",
            f"{peer / ours[kernel]:.0f} times {1e9 * peer:.0f} ns",
        )


def paths() -> Iterator[Row]:
    model = kernels.calibrated()
    one, two = (kernels.paths_seconds(model, 102_400, threads) for threads in (1, 2))
    yield "Paths on two threads, against one", "1.7 times", f"{one / two:.2f} times"
    costs = []
    for count in (100_000, 1_000_000):
        tracemalloc.start()
        seconds = best_of(lambda: model.simulate([0.5, 1.0], count), 1)  # noqa: B023
        costs.append(f"{seconds:.2f} s, {tracemalloc.get_traced_memory()[1] / 2**20:.0f} MB")
        tracemalloc.stop()
    yield "100,000 paths at two times, and a million", "", "; ".join(costs)
    for name, ratio in pricing.barrier_ratios().items():
        yield f"A barrier to a given error: {name}", "100 times", f"{ratio:,.0f} times"
    yield "Vegas to 150 quotes, against bumping each", "30 times", f"{pricing.vegas_ratio():.0f} times"


def start_up() -> Iterator[Row]:
    def seconds(*arguments: str) -> float:
        return best_of(lambda: subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, check=True), 7)

    numpy, ours = seconds("-c", "import numpy"), (seconds("-c", "import msb"), seconds("-m", "msb", "--help"))
    yield (
        "`import msb` and `msb --help`, less importing NumPy",
        "0.1 s",
        " and ".join(f"{s - numpy:+.2f} s" for s in ours),
    )


def main() -> None:
    machine, seconds = kernels.limits(), {name: kernels.kernel_seconds(name) for name in instruction_sets()}
    print("| Work | Target | Measured |\n|---|---|---|")
    real = [calibrations(Path(folder)) for folder in sys.argv[1:2]]
    for rows in (*real, other_instruments(), steps(seconds[instruction_sets()[-1]]), paths(), start_up()):
        for row in rows:
            print(f"| {' | '.join(row)} |", flush=True)
    print("", *kernels.table(machine, seconds), "", machine, sep="\n")


if __name__ == "__main__":
    main()
