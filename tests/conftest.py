import os
from pathlib import Path

import forward_solver
import msb
import numpy as np
import pytest
from msb.black import implied_total_vol, total_vega
from msb.samples import equity_surface, sabr_vols
from threadpoolctl import threadpool_limits

SHARED = Path(os.environ.get("MSB_SHARED", Path(__file__).resolve().parents[2] / "shared"))
# The paper's prior, against Hagan's vols of two other SABR models: (strikes, nu, rho).
SABR_CASES = {"mild": (np.linspace(0.7, 1.3, 20), 0.4, -0.4), "strong": (np.linspace(0.6, 1.55, 20), 0.6, -0.35)}


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real market files, which cannot be distributed with the project."""
    if not (SHARED / "data").is_dir():
        pytest.skip("the real market files are absent; set MSB_SHARED to the folder that holds data/")
    return SHARED / "data"


@pytest.fixture(scope="session")
def referee():
    """The vols at the strikes of some smiles, by an independent forward solver that reads only `model.sde`."""

    def implied_vols(model, smiles):
        with threadpool_limits(1):  # Its matrices are small, and other tests need the cores.
            return forward_solver.implied_vols(model.sde, [s.expiry for s in smiles], [s.moneyness for s in smiles])

    return implied_vols


@pytest.fixture(scope="session")
def sabr_models():
    return {
        name: msb.calibrate(
            msb.Surface.from_vols(1.2, strikes, 1.0, vol=sabr_vols(strikes, 1.2, 0.158, nu, rho)),
            msb.Sabr(0.158, 0.4, -0.61),
        )
        for name, (strikes, nu, rho) in SABR_CASES.items()
    }


@pytest.fixture(scope="session")
def small_surface():
    return equity_surface(expiries=(0.25, 0.5, 1.0), strikes=11)


@pytest.fixture(scope="session")
def small_model(small_surface):
    return msb.calibrate(small_surface)


@pytest.fixture(scope="session")
def simulated_vols():
    """Implied vols and their standard errors at a smile's strikes, with the forward as a control variate."""

    def estimate(smile, spots, weights=1.0):
        gains = spots[:, None] / smile.forward - smile.moneyness
        payoffs = np.maximum(gains * np.where(smile.moneyness >= 1, 1, -1), 0) * np.reshape(weights, (-1, 1))
        hedge = (spots / smile.forward - 1) * weights
        payoffs -= np.outer(hedge, (hedge - hedge.mean()) @ payoffs / (hedge.size * hedge.var()))
        total = implied_total_vol(smile.moneyness, payoffs.mean(axis=0))
        with np.errstate(invalid="ignore"):  # NaN where no path pays, which fails any comparison
            errors = payoffs.std(axis=0) / np.sqrt(spots.size) / total_vega(smile.moneyness, total)
        return total / np.sqrt(smile.expiry), errors / np.sqrt(smile.expiry)

    return estimate


@pytest.fixture(scope="session")
def skewed():
    """An index at 100 with carry, interest, a steep skew and three expiries."""
    return msb.calibrate(msb.samples.equity_surface((0.25, 0.5, 1.0), 13))


@pytest.fixture(scope="session")
def flat():
    """Black and Scholes, to within a vol-of-vol of 0.01: spot 100, vol 20%, carry 3% and interest 5%."""
    surface = msb.Surface.from_vols(1.0, [90, 100, 110], 100 * np.exp(0.03), vol=0.2, discount=np.exp(-0.05), spot=100)
    return msb.calibrate(surface, msb.Sabr(0.2, 0.01, 0.0), options=msb.Options(max_iterations=0, required_share=0))
