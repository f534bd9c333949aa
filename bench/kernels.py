"""Times the hot kernels on each instruction set, beside the machine's own limits: python bench/kernels.py"""

import os
import subprocess
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import msb
import numpy as np
from msb.kernels import Axis, Solver, instruction_sets, vanilla_payoffs
from timing import best_of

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


def kernel_seconds(instruction_set: str) -> dict[str, float]:
    """Per node or path, and step, on one thread. The PDE steps include their factorisation under a changing drift."""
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
    found = {name: best_of(work, 15) / (drift.size * count) for name, (work, count) in solves.items()}
    model = calibrated()
    found["Euler path step"] = paths_seconds(model, 20_480, 1, "euler")
    found["default path step"] = paths_seconds(model, 20_480, 1)
    del os.environ["MSB_ISA"]
    return found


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
    print(machine := limits(), *table(machine, {name: kernel_seconds(name) for name in instruction_sets()}), sep="\n")
