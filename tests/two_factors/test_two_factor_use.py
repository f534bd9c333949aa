"""What else a model does, done with two factors."""

import dataclasses
import pickle

import msb
import numpy as np
import pytest
from msb import payoffs as p
from msb.storage import container
from scipy.stats import norm

BARRIER = p.Barrier(0.75, 100, False, lower=80)


def test_a_barrier_by_pde_agrees_with_paths(model):
    paths, pde = model.price(BARRIER, 2**16), model.price(BARRIER, method="pde")
    assert abs(paths.value - pde.value) < 4 * paths.error + pde.error and pde.error < 0.02 * pde.value


def test_early_exercise(model):
    european = model.price(p.Vanilla(0.25, 103, False), method="pde").value
    last, twice, any_time = (
        model.price(option).value
        for option in (
            p.Bermudan([0.25], 103, False),
            p.Bermudan([0.125, 0.25], 103, False),
            p.American(0.25, 103, False),
        )
    )
    assert last == pytest.approx(european, abs=3e-3) and european + 0.01 < twice < any_time < european + 0.3


def test_the_squared_vix_has_the_mean_of_the_variance_that_follows(model):
    strikes = np.arange(0, 160, 2.0)
    calls = [price.value for price in model.price([p.VixOption(0.4, k) for k in strikes + 1], 2**15)]
    square = 4 * np.sum(calls) / model.discount(0.4)
    variance = np.diff(model.simulate([0.4, 0.4 + 30 / 365], 100_000, record="variance").variance) * 1e4 * 365 / 30
    assert abs(square - variance.mean()) < 4 * variance.std() / np.sqrt(variance.size)


@pytest.mark.slow
def test_vegas_agree_with_recalibrating(model):
    vegas = model.vegas(BARRIER, 2**16)
    options = msb.Options(factor_bounds=model.report.factor_bounds)

    def bumped(move):
        first, last = model.surface.smiles
        vols = {name: getattr(last, name) + move for name in ("vols", "bid_vols", "ask_vols")}
        surface = dataclasses.replace(model.surface, smiles=(first, dataclasses.replace(last, **vols)))
        return msb.calibrate(surface, model.prior, level="given", options=options).price(BARRIER, method="pde").value

    tilt = np.linspace(1, -1, 9)
    wanted = (bumped(0.002 * tilt) - bumped(-0.002 * tilt)) / 0.004
    assert abs(vegas.values[9:] @ tilt - wanted) < 3 * np.linalg.norm(vegas.errors[9:] * tilt) + 0.03 * abs(wanted)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:Implied vols do not move")
def test_the_greeks_of_a_vanilla_follow_from_its_smile(model):
    option, forward = p.Vanilla(0.25, model.forward(0.25)), model.forward(0.25)
    dynamics = model.smile_dynamics(0.25, "1W")
    total = dynamics.atm_vol[0] / 2
    vega = model.discount(0.25) * forward * norm.pdf(total / 2) / 2
    delta = model.discount(0.25) * forward / 100 * norm.cdf(total / 2)
    for sticky, stickiness in (("model", dynamics.skew_stickiness[0]), ("moneyness", 0)):
        greeks = model.greeks(option, sticky=sticky, method="pde")
        assert greeks.delta.value == pytest.approx(delta + vega * dynamics.skew[0] * (stickiness - 1) / 100, abs=3e-3)
    assert greeks.vega.value == pytest.approx(vega, rel=0.01) and greeks.theta.value < 0
    smile = model.surface.smiles[0]
    strike, total = smile.strikes[6], model.implied_vols(0.25)[6] / 2
    black = model.discount(0.25) * forward / 100 * norm.cdf(np.log(forward / strike) / total + total / 2)
    assert model.greeks(p.Vanilla(0.25, strike), sticky="strike", method="pde").delta.value == pytest.approx(
        black, abs=3e-3
    )


def test_a_scenario_and_a_warm_start_keep_both_factors(model):
    later = model.scenario(spot=0.98, vol=0.01, days=1, sticky="strike")
    assert later.sde.correlation == pytest.approx(model.sde.correlation) and later.verify(2**15).passed
    warm = msb.calibrate(model.scenario(vol=0.002).surface, warm_start=model)
    assert warm.prior == model.prior and len(warm.report.history) <= len(model.report.history)


def test_a_basket_mixes_one_factor_and_two(model, small_model):
    paths = msb.Basket([model, small_model], 0.5).simulate([0.25], 2**15, record=["spot", "factor"])
    assert paths.factor.shape == (2**15, 1, 2, 2) and not paths.factor[:, :, 1, 1].any()
    calls = np.maximum(paths.spot[:, 0, 0] - 100, 0) * model.discount(0.25)
    assert abs(calls.mean() - model.price(p.Vanilla(0.25, 100), method="pde").value) < 4 * calls.std() / 2**7.5
    worst = np.maximum(1 - (paths.spot[:, 0] / 100).min(axis=1), 0) * model.discount(0.25)
    greeks = msb.Basket([model, small_model], 0.5).greeks(p.WorstOf(p.Vanilla(0.25, 1, False)), 2**12)
    assert abs(greeks.price.value - worst.mean()) < 4 * np.hypot(greeks.price.error, worst.std() / 2**7.5)
    assert all(delta.value < 0 < vega.value for delta, vega in zip(greeks.delta, greeks.vega))
    twins = msb.Basket([model, model], 1.0).simulate([0.5], 512, record="factor").factor
    assert twins[:, :, 0] == pytest.approx(twins[:, :, 1], abs=0.01)


def test_a_custom_payoff_reads_both_factors(model):
    square = p.Custom([0.5], lambda paths: paths.factor[:, 0, 1] ** 2 / model.discount(0.5), record="factor")
    second = model.simulate([0.5], 2**15, record="factor").factor[:, 0, 1]
    assert model.price(square, 2**15).value == pytest.approx(np.mean(second**2), rel=0.05)


def test_the_file_takes_format_3_and_keeps_the_model(model, tmp_path):
    model.save(tmp_path / "two.msb")
    assert (tmp_path / "two.msb").read_bytes()[8] == 3
    for again in (msb.load(tmp_path / "two.msb"), pickle.loads(pickle.dumps(model))):
        assert again.prior == model.prior
        assert np.array_equal(again.simulate([0.75], 64).spot, model.simulate([0.75], 64).spot)
    arrays = container.read(tmp_path / "two.msb")
    for name in ("prior/second", "span/1/z", "span/1/drift"):
        container.write(tmp_path / "cut.msb", {**arrays, name: arrays[name][1:]}, 3)
        with pytest.raises(msb.ModelFileError, match="damaged"):
            msb.load(tmp_path / "cut.msb")


@pytest.mark.slow
def test_the_report_shows_the_prior(model, tmp_path):
    pytest.importorskip("matplotlib")
    model.save_report(tmp_path / "two.html")
    page = (tmp_path / "two.html").read_text()
    assert "Bergomi2(nu=1.74" in page and "stickiness" in page
