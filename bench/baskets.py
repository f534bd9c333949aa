"""The time and the memory of baskets.

python bench/baskets.py [DATA]

With the folder of real quotes, it also takes the unit of time and measures the risk of examples/worst_of_note.py in it.
"""

from __future__ import annotations

import runpy
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import msb
from msb import payoffs
from timing import in_turns, peak_megabytes

NOTE = payoffs.Autocallable([0.25, 0.5, 0.75, 1.0], 0.02, protection=0.6, knock_in="continuous")
PATHS = 2**16
EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "worst_of_note.py"


def timed(work: Callable[[], Any]) -> tuple[Any, float]:
    start = time.process_time()
    return work(), time.process_time() - start


def rows() -> Iterator[tuple[str, str]]:
    model, note = msb.calibrate(msb.samples.equity_surface((0.25, 0.5, 1.0), 13)), payoffs.WorstOf(NOTE)
    models = [model.scenario(vol=0.005 * k) for k in range(12)]
    basket = msb.Basket(models[:5], 0.6)
    one, five = in_turns(
        lambda: timed(lambda: model.price(NOTE, PATHS, threads=1))[1],
        lambda: timed(lambda: basket.price(note, PATHS, threads=1))[1],
    )
    before = peak_megabytes()
    basket.price(note, 16 * PATHS)
    measured = f"{five / one:.1f} times; {peak_megabytes() - before:.0f} MB more for 16 times the paths"
    yield "A worst-of note on five assets, against the note on one", measured
    three, twelve = in_turns(
        lambda: timed(lambda: msb.Basket(models[:3], 0.6).greeks(note, PATHS // 2, threads=1))[1],
        lambda: timed(lambda: msb.Basket(models, 0.6).greeks(note, PATHS // 2, threads=1))[1],
        rounds=2,
    )
    yield "Its greeks on twelve assets, against three", f"{twelve / three:.1f} times"


def risk_rows(unit: float) -> Iterator[tuple[str, str]]:
    """`unit` is the time of QuantLib's stochastic local vol."""
    example = runpy.run_path(str(EXAMPLE))
    basket, note = msb.Basket(example["models"](), example["RETURNS"], horizon="1Y"), example["NOTE"]
    greeks, first = timed(lambda: basket.greeks(note, 4 * PATHS, threads=1))
    gamma, second = timed(lambda: greeks.gamma)
    vegas, third = timed(lambda: basket.vegas(note, PATHS, threads=1))

    def worst(prices: Any) -> str:
        return f"{max(price.error / abs(price.value) for price in prices):.1%}"

    share = max(price.error for price in gamma.flat) / abs(gamma.astype(float)).max()
    buckets = max(one.error / abs(own.along(1).value) for own in vegas for one in own.by_expiry().values())
    yield (
        "Deltas and each asset's vega",
        f"{first / unit:.1f} units; errors to {worst(greeks.delta)} and {worst(greeks.vega)}",
    )
    yield "The matrix of gammas", f"{second / unit:.1f} units; errors to {share:.0%} of the largest"
    yield "Vegas to every quote", f"{third / unit:.1f} units; errors by expiry to {buckets:.0%} of the asset's vega"
    yield "All three", f"{(first + second + third) / unit:.1f} units, in {peak_megabytes():.0f} MB"


def main() -> None:
    found = list(rows())
    if sys.argv[1:]:
        import calibration
        import peers

        _, unit = timed(lambda: peers.quick_local_vol(calibration.read(Path(sys.argv[1]), calibration.SX5E)))
        found += [("The unit", f"{unit:.2f} s"), *risk_rows(unit)]
    print(*(f"| {' | '.join(row)} |" for row in found), sep="\n")


if __name__ == "__main__":
    main()
