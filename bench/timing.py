"""What the benchmarks share."""

import resource
import sys
import time
from collections.abc import Callable
from pathlib import Path


def best_of(work: Callable[[], object], repeats: int = 3) -> float:
    """The shortest of several wall times, which other work on the machine disturbs least."""
    seconds = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - start)
    return min(seconds)


def in_turns(*measures: Callable[[], float], rounds: int = 5) -> list[float]:
    """The least that each gives. They take turns, so that a slow spell of a shared machine falls on all alike."""
    return [min(results) for results in zip(*([measure() for measure in measures] for _ in range(rounds)))]


def peak_megabytes() -> float:
    """Of this process so far. On Linux the usual count would include the parent's."""
    if sys.platform == "linux":
        return int(Path("/proc/self/status").read_text().partition("VmHWM:")[2].split()[0]) / 2**10
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
