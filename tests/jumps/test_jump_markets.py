"""The figures of docs/jumps.md, on real quotes."""

import runpy

import msb
import pytest

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore::msb.MsbWarning")]
SPX = "gatheral_spx_ivols_2023-02-15.csv"


def test_a_desks_bergomi_fits_a_whole_chain_and_keeps_its_dynamics(shared_data):
    model = msb.calibrate(msb.read_quotes(shared_data / SPX), msb.Bergomi(nu=1.5, kappa=2, rho=-0.7), jumps=True)
    assert model.report.share_inside > 0.99 and model.entropy < 3
    assert model.verify(200_000).shares_confirmed["vanilla"] > 0.99
    found = model.smile_dynamics([0.25, 1.0], "1W")
    assert found.skew_stickiness == pytest.approx(found.prior.skew_stickiness, abs=0.4)


@pytest.mark.parametrize("measure", ["calibrated", "prior"])
def test_the_weekly_vol_of_vol_is_that_which_a_regression_on_paths_finds(shared_data, measure):
    if not (script := shared_data.parent / "dynamics.py").exists():
        pytest.skip("the independent measure of smile dynamics is absent")
    model = msb.calibrate(msb.read_quotes(shared_data / SPX), jumps=True)
    found = model.smile_dynamics([0.25, 1.0], "1W")
    by_paths, _ = runpy.run_path(str(script))["moves"](model, measure=measure)
    assert (found.prior if measure == "prior" else found).vol_of_vol == pytest.approx(by_paths, rel=0.1)


def test_every_day_fits_with_sound_dynamics(shared_data):
    days = sorted((shared_data.parent / "history").glob("spx*"))
    if not days:
        pytest.skip("the history of SPX chains is absent")
    for day in days:
        model = msb.calibrate(msb.read_quotes(day), jumps=True)
        found = model.smile_dynamics([0.25, 1.0], "1W")
        assert model.report.share_inside > 0.99 and model.entropy < 3, day.name
        assert found.vol_of_vol == pytest.approx(found.prior.vol_of_vol, rel=0.25), day.name
        assert ((found.skew_stickiness > 0.9) & (found.skew_stickiness < 2.2)).all(), day.name
    put = msb.payoffs.Vanilla(0.25, model.forward(0.25), False)
    assert -0.7 < model.greeks(put, sticky="model", method="pde").delta.value < -0.48


@pytest.mark.parametrize("name", ["bybit_eth_2023-10-06.json", "cboe_new_tsla_2023-11-10_french_header.csv"])
def test_jumps_make_up_for_a_prior_with_little_vol_of_vol(shared_data, name):
    surface = msb.read_quotes(next(shared_data.rglob(name)))
    assert msb.calibrate(surface, msb.Heston(xi=0.5, rho=-0.7), jumps=True).report.share_inside > 0.98


def test_the_vix_is_fitted_as_the_log_contract(shared_data):
    surface = msb.read_quotes(shared_data / SPX).select([20230317, 20230421])
    vix = msb.read_quotes(shared_data / SPX.replace("spx", "vix")).select([20230322])
    model = msb.calibrate(surface, vix=vix, jumps=True)
    assert min(model.report.shares_inside.values()) > 0.97
    assert min(model.verify(200_000).shares_confirmed.values()) > 0.97
