"""method="sinkhorn" against Newton, on Hagan's smile of a SABR model with another correlation than the prior's."""

import msb
import numpy as np
import pytest
from msb.kernels import Solver

PRIOR, EXPIRY, STRIKES = msb.Sabr(0.158, 0.4, -0.61), 1.2, np.linspace(0.7, 1.3, 20)


def hagan():
    return msb.samples.sabr_vols(STRIKES, EXPIRY, 0.158, 0.4, -0.4)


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
def test_an_independent_solver_confirms_the_fit(model, referee):
    assert referee(model, SURFACE.smiles)[0] == pytest.approx(hagan(), abs=5e-4)
