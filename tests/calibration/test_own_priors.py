"""Levels, partial priors, bounds and warm starts, on synthetic quotes."""

import dataclasses

import msb
import numpy as np
import pytest
from msb.samples import equity_surface

STALE = {
    "heston": msb.Heston(0.003, 2.0, 0.004, 0.2, -0.6),
    "sabr": msb.Sabr(0.05, 0.9, -0.6),
    "bergomi": msb.Bergomi(1.5, 2.0, -0.6, level=0.05),
    "stein": msb.SteinStein(0.05, 2.0, 0.05, 0.1, -0.6),
    "custom": msb.CustomPrior(np.exp, lambda y: -2 * (y + 3), 1.5, -0.6, -3.0),
}


def scaled(surface, factor):
    names = ("vols", "bid_vols", "ask_vols")
    smiles = [dataclasses.replace(s, **{name: factor * getattr(s, name) for name in names}) for s in surface.smiles]
    return dataclasses.replace(surface, smiles=tuple(smiles))


@pytest.mark.parametrize("name", STALE)
def test_a_level_changes_nothing_but_the_vol_and_paths_confirm_the_fit(name, small_surface, simulated_vols, tmp_path):
    prior = STALE[name]
    msb.calibrate(small_surface, prior, level="fitted").save(tmp_path / "model.msb")
    model = msb.load(tmp_path / "model.msb")
    assert model.report.level_fitted and model.report.share_inside == 1 and model.entropy < 5
    plain = msb.kernels.Sde(prior.dynamics(1.0, model.sde.factor_bounds), model.sde.spans)
    y = prior.factor0 + abs(prior.factor0) * np.array([0.0, 0.1]) + 0.001
    for t in (0.1, 0.4, 0.9):
        (vol, _, *noise), (own_vol, _, *own_noise) = (sde.coefficients(t, 0 * y, y) for sde in (model.sde, plain))
        assert np.array(noise) == pytest.approx(np.array(own_noise), rel=1e-6)
        assert vol[0] / own_vol[0] == pytest.approx(vol[1] / own_vol[1], rel=1e-5) and vol[0] > 2 * own_vol[0]
    paths = model.simulate([s.expiry for s in small_surface.smiles], 200_000, record="spot")
    vols, errors = np.concatenate([simulated_vols(s, x) for s, x in zip(small_surface.smiles, paths.spot.T)], axis=1)
    assert np.all(np.abs(vols - model.report.model) < 3e-4 + 4 * errors)
    assert msb.calibrate(small_surface, model.prior, level="given").entropy == pytest.approx(model.entropy, rel=0.05)


def test_auto_keeps_a_prior_that_fits_and_warns_of_one_that_does_not(small_surface):
    good = msb.Heston(0.03, 4.0, 0.055, 0.6, -0.7)
    assert msb.calibrate(small_surface, good).prior == good
    with pytest.warns(msb.MsbWarning, match=r"multiplied by a fitted level\(t\)"):
        model = msb.calibrate(small_surface, STALE["heston"])
    assert model.prior.replace(level=1.0, times=()) == STALE["heston"] and model.report.share_inside == 1
    with pytest.raises(msb.CalibrationError) as caught:
        msb.calibrate(small_surface, STALE["heston"], level="given", options=msb.Options(drift_cap=3))
    assert caught.value.model.prior == STALE["heston"]


def test_a_partial_prior_recovers_the_parameters_that_made_the_quotes():
    truth, expiries = msb.Heston(0.03, 2.0, 0.06, 0.5, -0.7), np.array([0.1, 0.3, 0.7, 1.5])
    with pytest.warns(msb.MsbWarning, match="fit is poor"):
        options = msb.Options(max_iterations=0, required_share=0)
        market = msb.calibrate(equity_surface(expiries), truth, options=options)
    strikes = np.exp(0.2 * np.sqrt(expiries)[:, None] * np.linspace(-2, 1.5, 9))
    vols = [market.implied_vols(t, moneyness=k, prior=True) for t, k in zip(expiries, strikes)]
    surface = msb.Surface.from_vols(expiries.repeat(9), strikes.ravel(), 1.0, vol=np.ravel(vols))
    model = msb.calibrate(surface, msb.Heston(xi=0.5, rho=-0.7))
    assert (model.prior.xi, model.prior.rho) == (0.5, -0.7) and model.entropy < 0.02
    assert (model.prior.v0, model.prior.theta) == pytest.approx((0.03, 0.06), rel=0.1)


@pytest.mark.parametrize("prior", [msb.Sabr(nu=1.0), msb.Bergomi(1.5, 3.0, -0.8), msb.SteinStein(rho=-0.6)])
def test_what_a_partial_prior_gives_is_kept(small_surface, prior):
    model = msb.calibrate(small_surface, prior)
    given = {name: value for name, value in vars(prior).items() if value}
    assert {name: getattr(model.prior, name) for name in given} == given
    assert model.report.share_inside == 1 and not model.prior.missing


@pytest.mark.parametrize(
    "prior", [msb.Sabr(20, 1, -0.5), msb.Heston(4, 2, 0.04, 0.5, -0.7), msb.Bergomi(150, 3, -0.7), msb.Heston(xi=50)]
)
def test_a_prior_in_percent_is_refused(small_surface, prior):
    with pytest.raises(ValueError, match="decimals, not percent"):
        msb.calibrate(small_surface, prior)


def test_a_fit_of_the_prior_needs_vanillas():
    with pytest.raises(ValueError, match="leaves out alpha"):
        msb.calibrate(None, msb.Sabr(nu=1, rho=0), instruments=[msb.VarianceSwap(1.0, 0.2)])


def test_a_model_s_own_prior_gives_the_same_model(small_model):
    again = msb.calibrate(small_model.surface, small_model.prior)
    assert again.sde.factor_bounds == small_model.sde.factor_bounds and again.entropy == small_model.entropy


def test_the_stated_effect_of_the_bounds_is_that_on_a_known_variance_swap():
    surface, prior = equity_surface([1.0], 11), msb.Bergomi(1.8, 2.0, -0.6, forward_variance=0.05)

    def bounded(high):
        options = msb.Options(factor_bounds=(-4, high), max_iterations=0, required_share=0)
        with pytest.warns(msb.MsbWarning, match="fit is poor"):
            return msb.calibrate(surface, prior, options=options)

    narrow, wide = bounded(2.5), bounded(6.5)
    swap = narrow.simulate([1.0], 400_000, record="variance").variance.mean() ** 0.5
    assert narrow.report.variance_swap_shift == pytest.approx(0.05**0.5 - swap, rel=0.2)
    assert "variance swap would move" in str(narrow) and "variance swap" not in str(wide)


@pytest.mark.parametrize("prior", [None, STALE["heston"], STALE["custom"], msb.Sabr(nu=1.0)])
def test_a_warm_start_on_the_same_quotes_changes_nothing(small_surface, prior, tmp_path):
    first = msb.calibrate(small_surface, prior, level="fitted")
    first.save(tmp_path / "model.msb")
    again = msb.calibrate(small_surface, prior, warm_start=msb.load(tmp_path / "model.msb"))
    assert not again.report.history and again.report.prior == first.report.prior
    assert all(np.array_equal(a.drift, b.drift) for a, b in zip(first.sde.spans, again.sde.spans))


@pytest.mark.filterwarnings("ignore:the quotes of")
def test_ticks_raise_neither_the_cap_nor_the_mesh(small_surface):
    first = model = msb.calibrate(small_surface, msb.Heston(0.03, 4.0, 0.055, 0.35, -0.7), level="fitted")
    assert first.report.drift_cap > 5.5
    for k in range(10):
        model = msb.calibrate(scaled(small_surface, 1 + 1e-3 * (-1) ** k), warm_start=model)
    assert (model.report.drift_cap, model.report.share_inside, model.prior) == (first.report.drift_cap, 1, first.prior)
    assert [span.drift.shape for span in model.sde.spans] == [span.drift.shape for span in first.sde.spans]
