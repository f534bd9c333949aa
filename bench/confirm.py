"""Reprices fits to real quotes by paths, and prints that table of docs/results.md: python bench/confirm.py DATA"""

import sys
import warnings
from pathlib import Path

import msb
import numpy as np
from calibration import MONTHLIES, SPX, SX5E, read
from two_factors import PRIORS

PATHS = 2**20
CASES = {  # the file, its expiries and the prior
    "SPX 2023-02-15, eight monthlies": (SPX, MONTHLIES, None),
    "The same from Bergomi at rho -0.9": (SPX, MONTHLIES, msb.Bergomi(1.8, 3.0, -0.9, 0.16)),
    "The same from SABR": (SPX, MONTHLIES, msb.Sabr(0.16, 0.9, -0.7)),
    "The same from two factors, Set II": (SPX, MONTHLIES, PRIORS["Set II"]),
    "The same from Set II, steep": (SPX, MONTHLIES, PRIORS["Set II, steep"]),
    "SPX 2023-02-15, all 48 expiries": (SPX, None, None),
    "The same from two factors, all fitted": (SPX, None, PRIORS["All fitted"]),
    "SPX 2022-02-04, all 45 series": ("cboe_new_spx_2022-02-04.csv", None, None),
    "SPX 2020-03-20, all 41": ("cboe_2019layout_spx_2020-03-20_stressed.dat", None, None),
    "SX5E 2010-03-01, 154 mids": (SX5E, None, None),
}


def main(folder: Path) -> None:
    print("| Model | Confirmed | Standard error, bp | Paths less PDE, in standard errors |\n|---|---|---|---|")
    for name, (file, expiries, prior) in CASES.items():
        model = msb.calibrate(read(folder, file, expiries), prior)
        check, liquid = model.verify(PATHS), model.report.liquid
        error, gap = np.nanmedian(check.errors[liquid]), np.sqrt(np.nanmean(check.deviations[liquid] ** 2))
        print(f"| {name} | {check.confirmed[liquid].mean():.1%} | {1e4 * error:.1f} | {gap:.1f} |", flush=True)


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    main(Path(sys.argv[1]))
