"""What the benchmarks share."""

import resource
import sys
import time
from collections.abc import Callable


def best_of(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of several wall times, which other work on the machine disturbs least."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


def peak_megabytes() -> float:
    """Of this process so far."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
