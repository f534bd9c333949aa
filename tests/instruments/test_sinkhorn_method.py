"""method="sinkhorn" against Newton, on Hagan's smile of a SABR model with another correlation than the prior's."""

import importlib.util

import msb
import numpy as np
import pytest
from msb.kernels import Solver

PRIOR, EXPIRY, STRIKES = msb.Sabr(0.158, 0.4, -0.61), 1.2, np.linspace(0.7, 1.3, 20)


def hagan(alpha=0.158, nu=0.4, rho=-0.4):
    z = -nu / alpha * np.log(STRIKES)
    x = np.log((np.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho))
    return alpha * z / x * (1 + (rho * nu * alpha / 4 + (2 - 3 * rho**2) * nu**2 / 24) * EXPIRY)


SURFACE = msb.Surface.from_vols(EXPIRY, STRIKES, 1.0, vol=hagan())


@pytest.fixture(scope="module")
def model():
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr(Solver, "backward")  # the one solve that is not linear
        return msb.calibrate(SURFACE, PRIOR, "sinkhorn")


def test_linear_solves_alone_reach_newtons_model(model):
    newton = msb.calibrate(SURFACE, PRIOR)
    assert model.entropy == pytest.approx(newton.entropy, rel=0.02)
    assert model.implied_vols(EXPIRY) == pytest.approx(hagan(), abs=2e-4)
    assert model.implied_vols(0.6, STRIKES[4:-4]) == pytest.approx(newton.implied_vols(0.6, STRIKES[4:-4]), abs=2e-4)


@pytest.mark.slow
def test_an_independent_solver_confirms_the_fit(model, shared_data):
    spec = importlib.util.spec_from_file_location("referee", shared_data.parent / "referee.py")
    referee = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(referee)
    (prices,) = referee.reprice(model.sde, [EXPIRY], [STRIKES])
    assert referee.implied_vol(STRIKES, prices, EXPIRY) == pytest.approx(hagan(), abs=5e-4)
