"""Times the hot kernels on each instruction set, beside the machine's own limits: python bench/kernels.py"""

import os
import subprocess
import tempfile
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple
from unittest import mock

import msb
import numpy as np
from msb.kernels import Axis, Solver, instruction_sets, vanilla_payoffs
from timing import best_of, in_turns

HESTON = msb.Heston(0.05599, 0.9349, 0.09744, 0.7297, -0.6493)
STEPS, ROWS, COLUMNS, PAYOFFS = 50, 100, 48, 32
COSTS = {  # counted in the source: operations on numbers, and bytes moved to and from the first-level cache
    "linear step": (105, 150),
    "tangent step, per payoff": (95, 72),
    "backward step": (190, 290),
    "Euler path step": (230, 130),
    "default path step": (300, 160),
}


class Limits(NamedTuple):
    gigaflops: float
    gigaflops_on_two_threads: float
    cache_gigabytes: float
    memory_gigabytes: float


def limits() -> Limits:
    with tempfile.TemporaryDirectory() as folder:
        source, program = Path(__file__).with_name("limits.cpp"), f"{folder}/limits"
        flags = ["-O2", "-std=c++17", "-march=native", "-ffp-contract=fast", "-pthread"]
        subprocess.run([os.environ.get("CXX", "c++"), *flags, source, "-o", program], check=True)
        return Limits(*map(float, subprocess.run([program], stdout=subprocess.PIPE, check=True).stdout.split()))


def calibrated() -> msb.Model:
    return msb.calibrate(msb.samples.equity_surface([0.5, 1.0]), msb.Heston(0.03, 4.0, 0.055, 0.6, -0.7))


def paths_seconds(model: msb.Model, paths: int, threads: int, scheme: str | None = None) -> float:
    """Per path and step."""
    settings = {"scheme": scheme, "steps_per_year": 200, "record": ["spot"], "threads": threads}
    steps = model.simulate([1.0], 1, **settings).steps
    return best_of(lambda: model.simulate([1.0], paths, **settings)) / (paths * steps)


@mock.patch.dict(os.environ)
def timers(instruction_set: str) -> dict[str, Callable[[], float]]:
    """Of seconds per node or path, and step, on one thread. PDE steps include factorising under a changing drift."""
    os.environ["MSB_ISA"] = instruction_set
    dynamics = HESTON.dynamics(1.0)
    x, y = Axis.between(-4, 3, ROWS, 0.0, 0.2), Axis.between(*dynamics.bounds, COLUMNS, 0.0, 0.03)
    solver = Solver(dynamics, np.linspace(0, 1, STEPS + 1), x.nodes, y.nodes, threads=1)
    payoffs = vanilla_payoffs(solver.x, np.linspace(0.6, 1.4, PAYOFFS))[:, None]
    drift, mass = solver.backward(5 * payoffs[..., 10], 6.0).drift, solver.initial_mass().astype(np.float32)
    fields = np.ascontiguousarray(np.broadcast_to(payoffs, (*solver.shape, PAYOFFS)), dtype=np.float32)
    solves: dict[str, tuple[Callable[[], object], int]] = {
        "linear step": (lambda: solver.forward(mass, drift), 1),
        "tangent step, per payoff": (lambda: solver.tangents(fields, drift), PAYOFFS),
        "backward step": (lambda: solver.backward(5 * payoffs[..., 10], 6.0), 1),
    }
    model = calibrated()

    def per_node(work: Callable[[], object], count: int) -> float:
        return best_of(work, 15) / (drift.size * count)

    def per_path(scheme: str | None) -> float:
        with mock.patch.dict(os.environ, MSB_ISA=instruction_set):
            return paths_seconds(model, 20_480, 1, scheme)

    paths = {"Euler path step": partial(per_path, "euler"), "default path step": partial(per_path, None)}
    return {**{name: partial(per_node, *solve) for name, solve in solves.items()}, **paths}


def kernel_seconds() -> dict[str, dict[str, float]]:
    """By instruction set and kernel."""
    every = {name: timers(name) for name in instruction_sets()}
    found = iter(in_turns(*(timer for named in every.values() for timer in named.values()), rounds=10))
    return {name: {kernel: next(found) for kernel in named} for name, named in every.items()}


def table(machine: Limits, seconds: dict[str, dict[str, float]]) -> list[str]:
    """Markdown: nanoseconds on each instruction set, and the widest one's share of the two limits."""
    lines = [f"| Kernel | {' | '.join(f'{name}, ns' for name in seconds)} | Of the arithmetic limit | Of the cache's |"]
    lines.append("|---" * (len(seconds) + 3) + "|")
    for kernel, (operations, traffic) in COSTS.items():
        times = [1e9 * found[kernel] for found in seconds.values()]
        shares = (operations / times[-1] / machine.gigaflops, traffic / times[-1] / machine.cache_gigabytes)
        lines.append(f"| {kernel} | {' | '.join(f'{t:.1f}' for t in times)} | {shares[0]:.0%} | {shares[1]:.0%} |")
    return lines


if __name__ == "__main__":
    print(machine := limits(), *table(machine, kernel_seconds()), sep="\n")
