"""The time of a worst-of note on five assets over that of the note on one, and how memory follows the paths.

python bench/baskets.py
"""

from __future__ import annotations

import msb
from msb import payoffs
from timing import best_of, in_turns, peak_megabytes

NOTE = payoffs.Autocallable([0.25, 0.5, 0.75, 1.0], 0.02, protection=0.6, knock_in="continuous")
PATHS = 2**16


def rows() -> list[tuple[str, str]]:
    model = msb.calibrate(msb.samples.equity_surface((0.25, 0.5, 1.0), 13))
    basket = msb.Basket([model.scenario(vol=0.01 * k) for k in range(5)], 0.6)
    one, five = in_turns(
        lambda: best_of(lambda: model.price(NOTE, PATHS, threads=1), 1),
        lambda: best_of(lambda: basket.price(payoffs.WorstOf(NOTE), PATHS, threads=1), 1),
    )
    before = peak_megabytes()
    basket.price(payoffs.WorstOf(NOTE), 16 * PATHS)
    measured = f"{five / one:.1f} times; {peak_megabytes() - before:.0f} MB more for 16 times the paths"
    return [("A worst-of note on five assets, against the note on one", measured)]


if __name__ == "__main__":
    print(*rows()[0], sep=" | ")
