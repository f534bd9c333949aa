"""Jumps that the assets of a basket make together."""

import msb
import numpy as np
import pytest
from jump_cases import prior_alone, tilted
from msb import payoffs as p


@pytest.mark.parametrize("share", [0.5, pytest.param(1.0, marks=pytest.mark.slow)])
def test_each_asset_reprices_its_own_quotes(share, simulated_vols):
    model = tilted()
    other = prior_alone(msb.Sabr(0.2, 0.3, 0.0), msb.MertonJumps(20.0, -0.03, 0.02), 0.5)
    smile = model.surface.smiles[1]
    spots = msb.Basket([other, model], 0.5, common_jumps=share).simulate(smile.expiry, 2**17).spot[:, 0]
    for own, column in zip((other, model), spots.T):
        vols, errors = simulated_vols(smile, column)
        assert np.all(np.abs(vols - own.implied_vols(smile.expiry, smile.strikes)) < 4 * errors + 3e-4)


@pytest.mark.parametrize("share", [0.4, *(pytest.param(share, marks=pytest.mark.slow) for share in (0.0, 1.0))])
def test_the_common_share_of_their_variance_is_a_covariance(share):
    """Under the same law, each common jump has the same size for both. The dates of the two differ."""
    jumps = msb.MertonJumps(30.0, -0.02, 0.03)
    models = [prior_alone(msb.Sabr(0.1, 0.01, 0.0), jumps, expiry) for expiry in (0.25, 0.3)]
    of_jumps = 30 * (0.02**2 + 0.03**2)
    found = msb.Basket(models, 0.2, common_jumps=share).realised_correlation(0.2, 2**15)[0, 1]
    assert found == pytest.approx((0.2 * 0.01 + share * of_jumps) / (0.01 + of_jumps), abs=0.02)


@pytest.mark.slow
def test_they_give_a_correlation_skew():
    low, high = msb.Basket([tilted()] * 3, 0.3, common_jumps=0.8).implied_correlation(30 / 365, [0.9, 1.03], 2**17)
    apart = msb.Basket([tilted()] * 3, 0.3).implied_correlation(30 / 365, [0.9, 1.03], 2**17)
    assert low > high + 0.15 and apart[0] < apart[1]


@pytest.mark.slow
def test_vegas_with_them_add_up_to_the_vega_of_a_refit():
    basket, put = msb.Basket([tilted()] * 2, 0.5, common_jumps=0.6), p.WorstOf(p.Vanilla(0.5, 0.95, False))
    total, whole = basket.vegas(put, 2**15)[0].along(1.0), basket.greeks(put, 2**15).vega[0]
    assert abs(total.value - whole.value) < 4 * np.hypot(total.error, whole.error) < 0.4 * whole.value


@pytest.mark.slow
def test_a_quanto_with_jumps_has_one_price_on_paths_and_by_pde():
    paid, put = tilted().quanto(0.3, 0.8, 0.02), p.Vanilla(0.5, 95, False)
    simulated = paid.price(put, 2**16)
    assert simulated.value == pytest.approx(paid.price(put, method="pde").value, abs=4 * simulated.error + 2e-3)


def test_they_need_two_assets_that_jump(flat):
    with pytest.raises(ValueError, match="jumps=True"):
        msb.Basket([flat, flat], 0.5, common_jumps=0.5)
