"""Models past their last expiry, and on a funding curve."""

import msb
import numpy as np
import pytest
from live_cases import RATE, YIELD, assert_near, black, flat_model
from msb import payoffs as p

pytestmark = pytest.mark.filterwarnings("ignore:.*rests on the model's extension")


@pytest.fixture(scope="module")
def longer(skewed):
    return skewed.extended(3.0)


def test_a_flat_smile_stays_flat_and_the_price_says_what_it_rests_on():
    model = flat_model().extended("5Y")
    with pytest.warns(msb.MsbWarning, match="past the last expiry"):
        found = model.price(p.Vanilla(5.0, 120), 2**14)
    assert_near(found, black(120, 5.0), 0.01)
    assert model.implied_vols(5.0, moneyness=[0.6, 1, 1.6]) == pytest.approx(0.2, abs=2e-4)
    assert model.forward(5.0) == pytest.approx(100 * np.exp(5 * (RATE - YIELD)))


def test_the_last_forward_variance_goes_on_and_nothing_before_it_changes(skewed, longer):
    periods = [(0.5, 1.0), (1.0, 1.5), (1.5, 3.0)]
    swaps = longer.price([p.VarianceSwap(end, start=start) for start, end in periods], 2**14)
    last, *later = (swap / longer.discount(end) for swap, (_, end) in zip(swaps, periods))
    for one in later:
        assert_near(one - last, 0.0, 0.005 * last.value)  # the level is fitted on coarse meshes, and by pieces
    assert longer.price(p.Touch(1.0, lower=80), 512).value == pytest.approx(
        skewed.price(p.Touch(1.0, lower=80), 512).value
    )


def test_dividends_after_the_last_expiry_fall_on_their_dates():
    surface = msb.Surface.from_vols(1.0, [90, 100, 110], 98.0, 0.2, spot=100, dividends={0.5: 2.0, 1.5: 3.0, 2.5: 4.0})
    model = msb.calibrate(surface, msb.Sabr(0.2, 0.3, 0.0)).extended(2.0)
    assert model.forward([1.0, 1.49, 1.5, 2.0]) == pytest.approx([98, 98, 95, 95])
    assert model.sde.escrow(2.0) == pytest.approx(4.0)


@pytest.mark.slow
def test_the_vega_of_an_extension_is_that_of_calibrating_again(longer):
    call = p.Vanilla(3.0, 105)
    up, down = (longer.scenario(vol=move).price(call, method="pde").value for move in (0.005, -0.005))
    again = (up - down) / 0.01
    assert longer.greeks(call, method="pde").vega.value == pytest.approx(again, rel=0.05)
    assert longer.vegas(call, 2**15).along(1.0).value == pytest.approx(again, rel=0.1)


def test_a_funding_curve_discounts_and_leaves_the_forwards():
    model, put = flat_model(), p.Vanilla(0.75, 100, False)
    plain = model.price(put, method="pde").value
    for funded, extra in (
        (model.funded(0.02), 0.015),
        (model.funded(rate=0.05), 0.015),
        (model.funded({0.5: 0.01, 1.0: 0.03}), 0.0175),
    ):
        assert funded.forward(0.75) == pytest.approx(model.forward(0.75))
        assert funded.price(put, method="pde").value == pytest.approx(plain * np.exp(-extra))
    with pytest.raises(ValueError, match=r"150 bp as 0\.015"):
        model.funded(1.5)
    with pytest.raises(ValueError, match="extend it first"):
        funded.extended(2.0)


def test_both_survive_a_file_and_a_scenario(tmp_path):
    flat_model().extended(2.0).funded(0.02).save(tmp_path / "model.msb")
    model = msb.load(tmp_path / "model.msb")
    assert "extended to T=2, on a funding curve" in repr(model)
    moved = model.scenario(spot=0.95, days=3)
    assert moved.surface.smiles[0].discount == pytest.approx(np.exp(-RATE * 182 / 365))
    exact = black(100, 1.9, spot=95) * np.exp(-0.02 * 1.9)
    assert_near(moved.price(p.Vanilla(1.9, 100), 2**14), exact, 0.02)  # 4 bp of vol, as for any scenario
