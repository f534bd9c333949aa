"""Why add jumps: how implied vols move over a week, after one Bergomi prior is calibrated with them and without.

The surface is synthetic, and begins at two weeks. Needs matplotlib.
Usage: python implied_dynamics.py [FOLDER], where the picture is written.
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np

EXPIRIES = [1 / 26, 1 / 12, 0.25, 0.5, 1.0, 1.5]
MONTHS = np.array([1, 2, 3, 4, 6, 9, 12])
CASES = {"with jumps": (True, "#0072b2"), "drift alone": (False, "#d55e00")}


def main(folder: Path) -> None:
    surface, prior = msb.samples.equity_surface(EXPIRIES), msb.Bergomi(nu=1.5, kappa=2.0, rho=-0.7)
    figure, (today, vol_of_vol, stickiness) = plt.subplots(1, 3, figsize=(11, 3.4), layout="constrained")
    smile = surface.smiles[1]
    today.plot(smile.moneyness, 100 * smile.vols, "o", mfc="none", color="#333333", label="synthetic market")
    for name, (jumps, colour) in CASES.items():
        model = msb.calibrate(surface, prior, jumps=jumps)
        found = model.smile_dynamics(MONTHS / 12, horizon="1W")
        print(f"{name}: {model!r}\n{found}\n")
        today.plot(smile.moneyness, 100 * model.implied_vols(smile.expiry), color=colour, label=name)
        for figures, line, label in ((found, "-", name), (found.prior, "--", "its prior")):
            vol_of_vol.plot(MONTHS, 100 * figures.vol_of_vol, line, color=colour, label=label)
            stickiness.plot(MONTHS, figures.skew_stickiness, line, color=colour)
    today.set(title="Both fit the one-month smile", xlabel="strike / forward", ylabel="implied vol, %")
    vol_of_vol.set(title="Vol of the variance swap's vol", xlabel="maturity, months", ylabel="%", ylim=(0, None))
    stickiness.set(title="Skew stickiness ratio", xlabel="maturity, months", ylim=(0, None))
    for axes in (today, vol_of_vol):
        axes.legend(frameon=False)
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "implied_dynamics.png", dpi=90)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
