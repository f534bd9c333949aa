"""The SABR experiment of Henry-Labordere's paper: a prior with the right level and the wrong skew.

The prior and the expiry are the paper's. Its market quotes are not published, so these are synthetic: Hagan's vols for
another correlation. Usage: python sabr_smile.py [FOLDER], where the picture is written.
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np

EXPIRY, PRIOR, PATHS = 1.2, msb.Sabr(alpha=0.158, nu=0.4, rho=-0.61), 1_000_000


def simulated_smile(model: msb.Model, strikes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Vols and their standard errors by Monte Carlo, which shares nothing with the PDE that calibrated the model."""
    spot = model.simulate([EXPIRY], paths=PATHS, seed=1, record=["spot"]).spot[:, 0]
    payoffs = (np.maximum(spot - k if k >= 1 else k - spot, 0) for k in strikes)
    prices, spreads = np.array([(payoff.mean(), payoff.std()) for payoff in payoffs]).T
    total = msb.black.implied_total_vol(strikes, prices)
    return total / np.sqrt(EXPIRY), spreads / msb.black.total_vega(strikes, total) / np.sqrt(PATHS * EXPIRY)


def main(folder: Path) -> None:
    strikes = np.linspace(0.7, 1.3, 20)
    market = msb.samples.sabr_vols(strikes, EXPIRY, alpha=0.158, nu=0.4, rho=-0.4)
    model = msb.calibrate(msb.Surface.from_vols(EXPIRY, strikes, forward=1.0, vol=market), PRIOR)
    prior = model.implied_vols(EXPIRY, prior=True)
    simulated, errors = simulated_smile(model, strikes)

    print(model, "\n\nstrike   market    prior   simulated         multiplier")
    for row in zip(strikes, market, prior, simulated, errors, model.report.multiplier):
        print("{:6.3f}   {:.2%}   {:.2%}   {:.2%} +- {:.2%}   {:10.2f}".format(*row))

    figure, (left, right) = plt.subplots(1, 2, figsize=(9, 3.4), layout="constrained")
    left.plot(strikes, 100 * market, "o", mfc="none", color="#333333", label="synthetic market")
    left.plot(strikes, 100 * prior, "--", color="#e69f00", label="SABR prior")
    left.plot(strikes, 100 * simulated, color="#0072b2", label="calibrated, by Monte Carlo")
    left.set(title=f"Smiles at {EXPIRY} years", xlabel="strike / forward", ylabel="implied vol, %")
    left.legend(frameon=False)
    right.bar(strikes, model.report.multiplier, 0.02, color="#0072b2")
    right.set(title="Multipliers", xlabel="strike / forward", ylabel="nats per unit of payoff")
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "sabr_smile.png", dpi=90)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
