"""A cliquet and an autocallable under one factor and under two, calibrated to the same synthetic vanillas.

Both priors give the variance swap's vol about the same vol at three months. Only two factors keep it up for years.
Usage: python two_factors.py [FOLDER], where the picture is written.
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np
from msb import payoffs

PRIORS = {
    "one factor": msb.Bergomi(nu=1.6, kappa=3.7, rho=-0.7),
    "two factors": msb.Bergomi2(nu=1.74, theta=0.245, k1=5.35, k2=0.28, rho12=0.0, rho1=-0.6, rho2=-0.4),
}
TRADES = {
    "call": payoffs.Vanilla(3.0, 100),
    "cliquet": payoffs.Cliquet(np.arange(1, 13) / 4, local_floor=-0.05, local_cap=0.05, global_floor=0),
    "autocallable": payoffs.Autocallable(np.arange(1, 7) / 2, coupon=0.03, protection=0.6, knock_in="continuous"),
}
MATURITIES = np.array([0.25, 0.5, 1.0, 2.0, 3.0])


def main(folder: Path) -> None:
    surface = msb.samples.equity_surface(MATURITIES, strikes=13)
    figure, (today, later) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
    print(f"{'':14}{'inside':>8}{'nats':>7}", *(f"{name:>22}" for name in TRADES), sep="")
    for name, prior in PRIORS.items():
        model = msb.calibrate(surface, prior)
        prices = model.price(list(TRADES.values()), paths=2**17)
        inside = model.report.shares_inside["vanilla"]
        print(f"{name:14}{inside:8.1%}{model.entropy:7.2f}", *(f"{price!s:>22}" for price in prices), sep="")

        dynamics = model.smile_dynamics(MATURITIES)
        (line,) = today.plot(MATURITIES, 100 * dynamics.vol_of_vol, "o-", ms=4, label=name)
        today.plot(MATURITIES, 100 * dynamics.prior.vol_of_vol, ":", color=line.get_color(), label="its prior")
        smile = dynamics.forward_smile(2.0, 3.0, np.linspace(0.7, 1.3, 13))
        later.plot(100 * smile.moneyness, 100 * smile.vols, label=name)
    today.set(title="The vol of the variance swap's vol", xlabel="maturity, years", ylabel="%", ylim=0)
    later.set(title="The one-year smile in two years", xlabel="strike, % of the forward", ylabel="implied vol, %")
    today.legend(frameon=False)
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "two_factors.png", dpi=90)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
