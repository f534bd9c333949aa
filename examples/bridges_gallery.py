"""Paths of six kinds of bridge, with the entropy of each.

Usage: python examples/bridges_gallery.py [folder for the picture]
"""

import sys
from pathlib import Path

import numpy as np
from msb import bridges
from scipy import stats


def main() -> None:
    grid = np.linspace(-3, 3, 601)
    two_modes = bridges.from_grid(grid, (stats.norm.pdf(grid, -1, 0.12) + stats.norm.pdf(grid, 1, 0.12)) / 2)
    processes = {
        "One marginal, two modes": bridges.bridge(0, {1: two_modes}),
        "Three marginals": bridges.bridge(0, {0.35: two_modes, 0.7: stats.norm(0, 0.1), 1: stats.uniform(0.5, 1)}),
        "Brownian bridge, mean area 1": bridges.bridge(0, {1: 0}, area=1),
        "Excursion": bridges.excursion(),
        "Continuum of marginals": bridges.Continuum(
            0, lambda t: stats.norm(np.sin(6 * t), np.sqrt(t / (1 + 9 * t))), 1
        ),
        "Dyson's motion, six particles": bridges.NonColliding(np.linspace(-0.5, 0.5, 6)),
    }
    for name, process in processes.items():
        print(f"{name}: entropy {process.entropy:.4f}")
    if len(sys.argv) < 2:
        return

    from matplotlib.figure import Figure

    figure, times = Figure(figsize=(9, 4.8), layout="constrained"), np.linspace(0, 1, 101)
    for axes, (name, process) in zip(figure.subplots(2, 3, sharex=True).flat, processes.items()):
        values = process.simulate(times, paths=10, seed=3).values
        axes.plot(times, values[0] if values.ndim == 3 else values.T, color="C0", linewidth=0.6, alpha=0.8)
        axes.set_title(name, fontsize=10)
    figure.supxlabel("t", fontsize=10)
    Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
    figure.savefig(Path(sys.argv[1]) / "bridges_gallery.png", dpi=90)


if __name__ == "__main__":
    main()
