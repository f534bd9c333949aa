"""The first figure of Henry-Labordere's paper: a lognormal bridge by Euler's scheme and by Girsanov's weights.

Usage: python examples/bridges_euler_girsanov.py [folder for the picture]
"""

import sys
from pathlib import Path

import numpy as np
from msb import black
from msb.bridges import Paths, bridge
from scipy import stats

VOL = 0.3
STEPS = 1_000
STRIKES = np.linspace(0.5, 1.5, 11)


def smile(paths: Paths) -> tuple[np.ndarray, np.ndarray]:
    """Implied vols of out-of-the-money options, and their standard errors, in vol points."""
    payoffs = np.maximum(np.where(STRIKES < 1, -1, 1) * (paths.values - STRIKES), 0)
    prices, errors = np.transpose([paths.estimate(payoff) for payoff in payoffs.T])
    vols = black.implied_total_vol(STRIKES, prices)
    return 100 * vols, 100 * errors / black.total_vega(STRIKES, vols)


def draw(smiles: dict[str, tuple[np.ndarray, np.ndarray]], folder: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(7, 3.8), layout="constrained")
    axes = figure.subplots()
    axes.axhline(100 * VOL, color="black", linewidth=0.8)
    for shift, (name, (vols, errors)) in enumerate(smiles.items(), -1):
        axes.errorbar(STRIKES + 0.008 * shift, vols, 2 * errors, fmt="o-", markersize=3, linewidth=1, label=name)
    axes.set(xlabel="strike", ylabel="implied vol (%), with two standard errors")
    axes.legend(frameon=False)
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "bridges_euler_girsanov.png", dpi=90)


def main() -> None:
    process = bridge(1.0, {1.0: stats.lognorm(VOL, scale=np.exp(-(VOL**2) / 2))})
    runs = {
        f"Euler, {STEPS:,} steps, 2^18 paths": process.simulate([1.0], paths=2**18, steps=STEPS),
        "Girsanov, 2^12 paths": process.simulate([1.0], paths=2**12, measure="prior"),
        "exact draws, 2^18 paths": process.simulate([1.0], paths=2**18),
    }
    smiles = {name: smile(paths) for name, paths in runs.items()}
    for name, (vols, errors) in smiles.items():
        misses = vols - 100 * VOL
        worst = np.abs(misses / errors).max()
        print(
            f"{name}: worst miss {np.abs(misses).max():.2f} vol points, up to {worst:.1f} standard errors, which is "
            f"{'a bias' if worst > 4 else 'noise'}; effective sample size {runs[name].effective_sample_size:,.0f}"
        )
    excess = next(iter(runs.values())).values.var() - np.expm1(VOL**2)
    print(f"Euler's variance is too large by {excess:.4f}; a step adds {1 / STEPS:g}, and no drift follows the last.")
    if len(sys.argv) > 1:
        draw(smiles, Path(sys.argv[1]))


if __name__ == "__main__":
    main()
