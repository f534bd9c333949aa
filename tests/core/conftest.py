import msb
import numpy as np
import pytest
from msb.black import implied_total_vol, total_vega
from msb.samples import equity_surface, sabr_vols

# The paper's prior, against Hagan's vols of two other SABR models: (strikes, nu, rho).
SABR_CASES = {"mild": (np.linspace(0.7, 1.3, 20), 0.4, -0.4), "strong": (np.linspace(0.6, 1.55, 20), 0.6, -0.35)}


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
        errors = payoffs.std(axis=0) / np.sqrt(spots.size) / total_vega(smile.moneyness, total)
        return total / np.sqrt(smile.expiry), errors / np.sqrt(smile.expiry)

    return estimate
