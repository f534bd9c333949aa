"""Poisson jumps against values that are known without msb."""

import math

import msb
import numpy as np
import pytest
from jump_cases import CRASHES, HESTON, bates_vols, prior_alone
from msb import payoffs
from msb.kernels import ForwardDensity


@pytest.fixture(scope="module")
def merton():
    return prior_alone(msb.Sabr(0.15, 1e-3, 0.0), msb.MertonJumps(0.1, -0.9, 0.45), 0.25, rate=0.05, vol=0.17)


@pytest.mark.slow
def test_mertons_call_and_american_put(merton):
    assert merton.price(payoffs.Vanilla(0.25, 100.0), method="pde").value == pytest.approx(4.391246, abs=0.002)
    assert merton.price(payoffs.American(0.25, 100.0, False)).value == pytest.approx(3.2412, abs=0.002)
    paths = merton.simulate([0.25], 2**18, record="spot")
    paid = math.exp(-0.05 * 0.25) * np.maximum(paths.spot - 100, 0)
    assert paid.mean() == pytest.approx(4.391246, abs=4 * paid.std() / 2**9)


def test_realised_variance_counts_the_squares_and_the_vix_the_log_contract(merton):
    variance = merton.simulate([0.25], 2**18, record="variance").variance / 0.25
    assert variance.mean() == pytest.approx(0.15**2 + 0.1 * (0.9**2 + 0.45**2), abs=4 * variance.std() / 2**9)
    contract = 0.15**2 + 0.2 * (math.expm1(-0.9 + 0.45**2 / 2) + 0.9)
    future = merton.price(payoffs.VixFuture(0.1), 1024).value
    assert future == pytest.approx(100 * math.sqrt(contract), rel=1e-3)


@pytest.mark.parametrize(("spot", "put"), [(90, 11.302932), (100, 6.589911), (110, 4.191461)])
def test_bates_puts(spot, put):
    model = prior_alone(HESTON, CRASHES, 0.5, spot, rate=0.03)
    assert model.price(payoffs.Vanilla(0.5, 100.0, False), method="pde").value == pytest.approx(put, abs=0.002)


def bates_surface():
    expiries = np.array([1 / 12, 0.25, 0.5, 1.0])[:, None]
    moneyness = np.exp(0.25 * np.sqrt(expiries) * np.linspace(-3, 1.5, 13))
    vols = [bates_vols(t, k) for (t,), k in zip(expiries, moneyness)]
    return msb.Surface.from_vols(expiries, 100 * moneyness, 100.0, vol=vols)


def test_bates_model_on_its_own_smiles_costs_next_to_nothing():
    model = msb.calibrate(bates_surface(), HESTON, jumps=CRASHES)
    assert model.report.share_inside == 1
    assert model.entropy < 0.01
    assert not model.report.level_fitted


def test_what_is_left_out_of_the_law_is_recovered():
    model = msb.calibrate(bates_surface(), HESTON, jumps=msb.MertonJumps(), level="given")
    law = model.jumps
    # The quotes tell the rate of a fall past them, and its size, better than they tell the three parameters apart.
    assert law.intensity * math.expm1(law.mean + law.std**2 / 2) == pytest.approx(0.2 * math.expm1(-0.42), rel=0.1)
    assert model.entropy < 0.02


def test_many_jumps_in_a_step_converge_at_second_order():
    jumps = msb.MertonJumps(60.0, -0.01, 0.02, points=15)
    sde, moneyness = prior_alone(HESTON, jumps, 1.0).sde, np.array([0.7, 1.0, 1.3])
    assert 60 * np.diff(sde.spans[0].times).max() > 4
    exact = msb.black.otm_price(moneyness, bates_vols(1.0, moneyness, jumps=jumps))
    errors = []
    for level in (1, 2, 4):
        law = ForwardDensity(sde, level).at(1.0)
        assert law.marginal.sum() == pytest.approx(1, abs=2e-5)
        assert law.marginal[0] @ np.exp(law.spots) == pytest.approx(1, abs=2e-5)
        errors.append(np.abs(law.marginal[0] @ msb.kernels.vanilla_payoffs(law.spots, moneyness) - exact).max())
    assert errors[2] < errors[0] / 8
    assert errors[2] < 5e-5
