"""Vegas against bumping and recalibrating, and delta and gamma against Black."""

import msb
import numpy as np
import pytest
from msb import payoffs as p
from scipy.stats import norm

EXPIRY, STRIKE = np.repeat([0.5, 1.0], 4), np.tile([80.0, 92.0, 104.0, 116.0], 2)
VOLS = msb.samples.sabr_vols(STRIKE / 100, EXPIRY, 0.2, 0.9, -0.5)
PRIOR = msb.Sabr(0.2, 0.8, -0.55)
BARRIER = p.Barrier(1, 100, False, lower=75)


def calibrated(vols, **settings):
    surface = msb.Surface.from_vols(EXPIRY, STRIKE, 100.0, vol=vols, discount=np.exp(-0.04 * EXPIRY))
    return msb.calibrate(surface, PRIOR, **settings)


@pytest.fixture(scope="module")
def model():
    return calibrated(VOLS)


@pytest.mark.parametrize(
    "quotes", [[4], pytest.param([0, 1, 2, 3, 5, 6, 7], marks=pytest.mark.slow)], ids=["one", "rest"]
)
def test_vegas_agree_with_recalibrating(model, quotes):
    vegas, options = model.vegas(BARRIER), msb.Options(factor_bounds=model.sde.factor_bounds)
    for k in quotes:
        move = 0.001 * (np.arange(8) == k)
        up, down = (calibrated(VOLS + s * move, options=options).price(BARRIER, method="pde") for s in (1, -1))
        bumped = (up.value - down.value) / 0.002
        assert abs(vegas.values[k] - bumped) < 3 * vegas.errors[k] + 0.02 * abs(bumped)
    assert vegas.errors.max() < 0.05 * np.abs(vegas.values).max()


def test_the_vega_to_a_one_touch_agrees_with_recalibrating():
    surface = msb.Surface.from_vols(0.5, STRIKE[:4], 100.0, vol=VOLS[:4])
    touch = p.Touch(0.5, upper=112)
    quote = msb.calibrate(surface, PRIOR).price(touch, method="pde").value + 0.002
    down, here, up = (
        msb.calibrate(surface, PRIOR, instruments=[msb.OneTouch(0.5, 112, quote + move)]) for move in (-1e-3, 0, 1e-3)
    )
    bumped, vegas = (up.report.model[-1] - down.report.model[-1]) / 2e-3, here.vegas(touch, 2**15)
    assert abs(vegas.values[-1] - bumped) < 3 * vegas.errors[-1] + 0.02 * bumped


def test_a_quoted_vanilla_has_blacks_vega_on_its_own_quote(model):
    expected = np.zeros(8)
    expected[6] = np.exp(-0.04) * 100 * norm.pdf(np.log(100 / 104) / VOLS[6] + VOLS[6] / 2)
    # Quotes are held softly, so they pass a little to their neighbours.
    simulated = model.vegas(p.Custom([1], lambda paths: np.maximum(paths.spot[:, 0] - 104, 0), record="spot"), 2**14)
    assert np.all(np.abs(simulated.values - expected) < 4 * simulated.errors + 0.02 * expected[6])
    assert model.vegas(p.Vanilla(1, 104), 2**14).values == pytest.approx(simulated.values, abs=0.01)


def test_vega_is_continuous_in_the_strike(skewed):
    strike = skewed.surface.smiles[1].strikes[6]
    on, beside = skewed.vegas([p.Vanilla(0.5, strike), p.Vanilla(0.5, strike + 1e-3)], 2**14)
    assert on.values == pytest.approx(beside.values, abs=0.02)
    assert on.along(1).value == pytest.approx(skewed.greeks(p.Vanilla(0.5, strike), method="pde").vega.value, rel=0.02)


@pytest.mark.slow
def test_a_hedged_book_nets(skewed):
    note = 1000 * msb.Book([p.Autocallable([0.25, 0.5, 0.75, 1], 0.02, protection=0.75, knock_in="continuous")])
    hedged = note + skewed.hedge(note)
    before, after = skewed.vegas(note, seed=1), skewed.vegas(hedged, seed=1)
    for name, vega in after.by_expiry().items():
        assert abs(vega.value) < 6 * vega.error + 0.02 * abs(before.along(1).value), name
    moved = skewed.scenario(vol=0.01)
    bare, left = (moved.price(book).total - skewed.price(book).total for book in (note, hedged))
    assert abs(left.value) < 0.1 * abs(bare.value)


@pytest.mark.parametrize("settings", [{"method": "sequential"}, {"marginals": True}], ids=str)
def test_other_methods_have_the_vegas_of_recalibrating(settings):
    fitted = calibrated(VOLS, **settings)
    vegas, options = fitted.vegas(BARRIER), msb.Options(factor_bounds=fitted.sde.factor_bounds)
    for k in (1, 5, 6):
        move = 0.002 * (np.arange(8) == k)
        up, down = (calibrated(VOLS + s * move, options=options, **settings) for s in (1, -1))
        bumped = (up.price(BARRIER, method="pde").value - down.price(BARRIER, method="pde").value) / 0.004
        assert vegas.values[vegas.kind == "vanilla"][k] == pytest.approx(bumped, rel=0.1)


def test_a_payoff_fixed_today_has_no_vega(model):
    assert not model.vegas(p.Asian([0], 90)).values.any()


def test_vegas_survive_saving_and_ignore_threads(model, tmp_path):
    model.save(tmp_path / "model.msb")
    loaded = msb.load(tmp_path / "model.msb").vegas(BARRIER, 8192, threads=2)
    assert loaded.values == pytest.approx(model.vegas(BARRIER, 8192, threads=1).values, rel=1e-9)


@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
def test_delta_and_gamma_are_blacks_without_a_smile(flat, method):
    greeks, d = flat.greeks(p.Vanilla(1, 100), 2**16, method=method), 0.03 / 0.2 + 0.1
    for found, exact in ((greeks.delta, norm.cdf(d)), (greeks.gamma, norm.pdf(d) / 20)):
        assert abs(found.value - np.exp(-0.02) * exact) < 4 * found.error + 1e-3 * exact  # the bump's own error


def test_delta_holds_the_smile_fixed_in_moneyness(model):
    def price(spot):
        total = model.implied_vols(1.0, moneyness=95 / spot)
        d = np.log(spot / 95) / total + total / 2
        return np.exp(-0.04) * (spot * norm.cdf(d) - 95 * norm.cdf(d - total))

    delta = model.greeks(p.Vanilla(1, 95), 2**16).delta
    assert abs(delta.value - (price(101) - price(99)) / 2) < 4 * delta.error + 5e-4


def test_the_total_shown_does_not_mix_units():
    kinds = np.array(["vanilla", "one-touch"])
    vegas = msb.Vegas(kinds, kinds, np.ones(2), np.ones(2), np.array([[2.0, 5.0]] * 2))
    assert "2 +/- 0 in all vanillas" in repr(vegas)
