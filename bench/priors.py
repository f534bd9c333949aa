"""Calibrates three real surfaces from priors that a desk might hold, and prints the table of docs/results.md.

python bench/priors.py DATA
"""

import sys
import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msb
from calibration import MONTHLIES, SPX, SX5E, read

MARKETS = {  # the file and its expiries, a least-squares Heston, and a Bergomi's level, nu and kappa
    "Eight SPX monthlies": (SPX, MONTHLIES, (0.0314, 1.63, 0.0626, 0.774, -0.722), (0.16, 1.8, 3.0)),
    "All 48 expiries": (SPX, None, (0.026, 2.22, 0.062, 0.917, -0.697), (0.14, 2.2, 3.0)),
    "SX5E table": (SX5E, None, (0.0549, 0.88, 0.0994, 0.707, -0.629), (0.2, 1.0, 1.0)),
}


def cases(heston: tuple[float, ...], level: float, nu: float, kappa: float) -> Iterator[tuple[str, dict[str, Any]]]:
    v0, speed, theta, xi, rho = heston
    for share in (1.0, 0.75, 0.5):
        yield f"Heston, {share:.0%} of its vol-of-vol", {"prior": msb.Heston(v0, speed, theta, share * xi, rho)}
    yield "Heston, only xi and rho given", {"prior": msb.Heston(xi=xi, rho=rho)}
    for correlation in (-0.7, -0.8, -0.9):
        yield f"Bergomi, flat level, rho {correlation}", {"prior": msb.Bergomi(nu, kappa, correlation, level)}
    yield "SABR, rho -0.7", {"prior": msb.Sabr(level, nu / 2, -0.7)}
    yield "Fitted, with `marginals=True`", {"marginals": True}


def main(folder: Path) -> None:
    rows: dict[str, list[str]] = {}
    for file, expiries, heston, bergomi in MARKETS.values():
        surface = read(folder, file, expiries)
        unit = min(msb.calibrate(surface).report.seconds for _ in range(3))
        for name, arguments in cases(heston, *bergomi):
            report = msb.calibrate(surface, **arguments).report
            cell = f"{report.share_inside:.1%}, {report.entropy:.1f} nats, {report.seconds / unit:.0f}x"
            rows.setdefault(name, []).append(cell + ", level" * report.level_fitted)
    print(f"| Prior | {' | '.join(MARKETS)} |\n" + "|---" * (len(MARKETS) + 1) + "|")
    for name, cells in rows.items():
        print(f"| {name} | {' | '.join(cells)} |")


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    main(Path(sys.argv[1]))
