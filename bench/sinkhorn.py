"""Sinkhorn on 1,000 points against POT's plain and log-domain solvers: python bench/sinkhorn.py

All three start from the same masses and cost matrix, run on one thread and return the whole plan. Errors are measured
here, from the plans, and msb is held to the smaller of POT's two. Exits with 1 if a speed target is missed.
"""

import sys
import time
from collections.abc import Callable

import numpy as np
import ot
from msb.bridges import sinkhorn
from scipy import stats
from threadpoolctl import threadpool_limits

POINTS = 1_000
EPSILON = 0.1
TARGETS = {"sinkhorn": 3, "sinkhorn_log": 30}

GRID = np.linspace(-6, 6, POINTS)
CASES = {
    "two Gaussians": (stats.norm(0.2, 0.5**0.5).pdf(GRID), stats.norm(-0.1, 1.2**0.5).pdf(GRID)),
    "one mode to two": (stats.norm.pdf(GRID), stats.norm(-1.5, 0.6).pdf(GRID) + 2 * stats.norm(1, 0.8).pdf(GRID)),
}


def best_time(solve: Callable[[], np.ndarray], repeats: int) -> tuple[float, np.ndarray]:
    """Processor time, which other work on the machine disturbs least."""
    seconds = []
    for _ in range(repeats):
        start = time.process_time()
        plan = solve()
        seconds.append(time.process_time() - start)
    return min(seconds), plan


def compare(a: np.ndarray, b: np.ndarray) -> bool:
    cost = (GRID[:, None] - GRID) ** 2 / 2

    def error(plan: np.ndarray) -> float:
        return np.abs(plan.sum(axis=1) - a).sum() + np.abs(plan.sum(axis=0) - b).sum()

    def theirs(method: str) -> Callable[[], np.ndarray]:
        return lambda: ot.sinkhorn(a, b, cost, EPSILON, method=method, stopThr=1e-9, numItermax=100_000)

    peers = {method: best_time(theirs(method), 7 if method == "sinkhorn" else 1) for method in TARGETS}
    tolerance = min(1e-9, *(error(plan) for _, plan in peers.values()))

    def ours() -> np.ndarray:
        log_plan = cost / -EPSILON
        scalings = sinkhorn(a, b, log_plan, tolerance=tolerance)
        log_plan += scalings.log_u[:, None]
        log_plan += scalings.log_v
        return np.exp(log_plan, out=log_plan)

    seconds, plan = best_time(ours, 7)
    print(f"  {'msb':17} {seconds:7.3f} s  marginal error {error(plan):.1e}")
    for method, (their_seconds, their_plan) in peers.items():
        print(
            f"  POT {method:13} {their_seconds:7.3f} s  marginal error {error(their_plan):.1e}  plans differ by "
            f"{np.abs(plan - their_plan).sum():.1e}  ratio {their_seconds / seconds:.1f} (target {TARGETS[method]})"
        )
    return all(peers[method][0] >= target * seconds for method, target in TARGETS.items())


def main() -> int:
    met = []
    with threadpool_limits(1):
        for name, (a, b) in CASES.items():
            print(f"{name}, {POINTS:,} points, epsilon {EPSILON}")
            met.append(compare(a / a.sum(), b / b.sum()))
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
