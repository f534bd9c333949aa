"""Ten touches on both sides with 50 vanillas, against QuantLib's quick stochastic local vol on the vanillas alone.

Times are of the processor, on one thread. The quotes come from Heston's model, and msb fits its default prior.

    python bench/touches.py
"""

from __future__ import annotations

import dataclasses
import time
from collections.abc import Callable, Iterator

import msb
import numpy as np
import peers
from msb.kernels.spans import prior_sde
from timing import in_turns

SPOT, PATHS = 100.0, 1_000_000
EXPIRIES = np.array([30, 91, 182, 273, 365]) / 365
STRIKES, BARRIERS = np.linspace(-1.7, 1.4, 10), np.array([-2, -1.5, -1, -0.7, -0.4, 0.4, 0.7, 1, 1.3, 1.6])
"""In standard deviations. The touches expire last, so that all five intervals have 36 layers."""
MARKETS = {"a currency": msb.Heston(0.01, 1.5, 0.012, 0.3, -0.3), "an index": msb.Heston(*peers.HESTON)}


def touched(paths: msb.Paths, barriers: np.ndarray) -> np.ndarray:
    return np.mean((paths.minimum[:, -1:] <= barriers) & (barriers <= paths.maximum[:, -1:]), axis=0)


def quotes(market: msb.Heston) -> tuple[msb.Surface, list[msb.OneTouch]]:
    """Without rates, as the peer is set up."""
    sde = dataclasses.replace(prior_sde(market.dynamics(1.0), 1.0), forwards=[SPOT])
    paths = sde.simulate(EXPIRIES, PATHS, seed=1, record=["spot", "minimum", "maximum"])
    strikes = SPOT * np.exp(np.sqrt(market.v0 * EXPIRIES)[:, None] * STRIKES)
    spots = (paths.spot * SPOT / paths.spot.mean(axis=0)).T
    calls = [[np.maximum(at - strike, 0).mean() for strike in row] for at, row in zip(spots, strikes)]
    surface = msb.Surface.from_prices(EXPIRIES[:, None], strikes, True, calls, forward=SPOT, discount=1.0, spot=SPOT)
    barriers = SPOT * np.exp(np.sqrt(market.v0) * BARRIERS)
    return surface, [msb.OneTouch(1.0, *terms) for terms in zip(barriers, touched(paths, barriers))]


def processor_seconds(work: Callable[[], object]) -> Callable[[], float]:
    def measure() -> float:
        start = time.process_time()
        work()
        return time.process_time() - start

    return measure


def row(name: str) -> tuple[str, str]:
    surface, touches = quotes(MARKETS[name])

    def calibrate() -> msb.Model:
        return msb.calibrate(surface, instruments=touches, threads=1)

    peer, ours = in_turns(processor_seconds(lambda: peers.quick_local_vol(surface)), processor_seconds(calibrate))
    paths = calibrate().simulate([1.0], PATHS, seed=2, record=["minimum", "maximum"])
    barriers, prices = np.array([(touch.barrier, touch.price) for touch in touches]).T
    worst = 100 * np.abs(touched(paths, barriers) - prices).max()
    return (
        f"Ten touches on both sides with 50 vanillas of {name}, over QuantLib's quick stochastic local vol",
        f"{ours / peer:.2f} (its {peer:.2f} s); paths within {worst:.2f} points",
    )


def rows() -> Iterator[tuple[str, str]]:
    return map(row, MARKETS)


if __name__ == "__main__":
    for found in rows():
        print(f"| {' | '.join(found)} |", flush=True)
