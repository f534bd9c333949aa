import dataclasses
import pickle
from pathlib import Path

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.cli import main
from msb.model.facade import calibration_of


@pytest.fixture(scope="module")
def paths(joint, assert_simulation_fits):
    return assert_simulation_fits(joint, 1_000_000, 1.0)  # the log contracts below then have errors of 0.007


def test_simulation_fits_both_markets_over_overlapping_windows(joint, paths):
    first, second = joint.sde.vix_tables
    assert first.end - second.time == pytest.approx(2 / 365) and paths.vix.shape == (1_000_000, 2)
    assert joint.report.shares_inside == {"vanilla": 1, "VIX option": 1, "VIX future": 1}


@pytest.mark.parametrize("number", [0, 1])
@pytest.mark.parametrize("by", ["vix", "spot"])
def test_the_squared_vix_is_the_expected_log_contract(joint, paths, number, by):
    table, vix = joint.sde.vix_tables[number], paths.vix[:, number]
    start, end = paths.spot[:, np.searchsorted(paths.times, [table.time, table.end])].T
    growth = end / start * joint.forward(table.time) / joint.forward(table.end)
    contract = 2e4 * (growth - 1 - np.log(growth)) / (30 / 365)  # hedged, which takes out most of the noise
    key = vix if by == "vix" else start
    buckets = np.searchsorted(np.quantile(key, [0.2, 0.4, 0.6, 0.8]), key)
    assert np.bincount(buckets, contract) / np.bincount(buckets, vix**2) == pytest.approx(1, abs=0.03)


def test_the_exported_coefficients_give_the_same_market_in_another_engine(joint):
    sde, random, count = joint.sde, np.random.default_rng(1), 20_000
    table, (low, high) = sde.vix_tables[0], sde.factor_bounds
    x, y, regime, variance = np.zeros(count), np.full(count, sde.factor0), None, 0.0
    knots = sde.times[sde.times <= sde.vix_tables[1].time]
    times = np.interp(np.arange(6 * knots.size - 5) / 6, np.arange(knots.size), knots)
    for t, dt in zip(times, np.diff(times)):
        if t == table.time:
            regime, vix = sde.draw_vix(t, x, y, random.random(count))
        vol, drift, diffusion, rho = sde.coefficients(t, x, y, regime=regime)
        z, w = random.standard_normal((2, count)) * dt**0.5
        x, y = (
            x + vol * (rho * z + np.sqrt(1 - rho**2) * w) - vol**2 * dt / 2,
            (y + drift * dt + diffusion * z).clip(low, high),
        )
        variance += (regime is not None) * vol**2 * dt
    assert vix.mean() == pytest.approx(joint.vix.smiles[0].forward, abs=0.15)
    assert np.corrcoef(vix**2, variance)[0, 1] > 0.3
    with pytest.raises(ValueError, match="pass regime="):
        sde.coefficients(table.time, 0.0, 0.0)
    with pytest.raises(ValueError, match="whole number"):
        sde.coefficients(table.time, 0.0, 0.0, regime=99)


def test_vix_payoffs_price_as_quoted(joint):
    smile, first = joint.vix.smiles[1], joint.vix.smiles[0].expiry
    both = payoffs.Custom([first], lambda p: np.where(np.isnan(p.vix[:, 1]), p.vix[:, 0], 0) * (p.spot[:, 0] > 0))
    book = [
        payoffs.VixFuture(smile.expiry),
        payoffs.VixOption(smile.expiry, smile.strikes[-3]),
        payoffs.VixFuture(first),
    ]
    future, call, earlier, custom = joint.price([*book, both], paths=2**16)
    assert future.value == pytest.approx(smile.forward, abs=0.02 + 3 * future.error)
    bid, ask = smile.forward * msb.black.otm_price(
        smile.moneyness[-3], np.array([smile.bid_vols[-3], smile.ask_vols[-3]]) * smile.expiry**0.5
    )
    assert bid - 3 * call.error < call.value < ask + 3 * call.error
    assert custom.value == pytest.approx(earlier.value * joint.discount(first), rel=1e-9)
    with pytest.raises(ValueError, match="30 days"):
        joint.price(payoffs.VixFuture(0.2))


@pytest.mark.parametrize("measure", ["prior", "prior_hedge"])
def test_weighted_prior_paths_price_the_future(joint, measure):
    paths = joint.simulate([0.1], 20_000, measure=measure, steps_per_year=20_000, record=["vix"])
    error = paths.vix[:, 1].std() / paths.effective_sample_size**0.5
    assert np.mean(paths.weights * paths.vix[:, 1]) == pytest.approx(joint.vix.smiles[1].forward, abs=0.05 + 3 * error)


@pytest.mark.slow
def test_the_model_saves_pickles_and_reports(joint, tmp_path):
    joint.save(tmp_path / "joint.msb")
    expected = joint.simulate([0.05], 1000, threads=1).vix
    for copy in (msb.load(tmp_path / "joint.msb"), pickle.loads(pickle.dumps(joint))):
        assert (copy.vix, str(copy)) == (joint.vix, str(joint))
        assert np.array_equal(copy.simulate([0.05], 300, first_path=700, threads=2).vix, expected[700:])
    joint.save_report(tmp_path / "joint.html")
    assert (tmp_path / "joint.html").read_text().count("<h3>VIX option T=") == 2


def test_the_multipliers_of_a_file_with_sixteen_regimes_still_give_its_drift():
    saved = calibration_of(msb.load(Path(__file__).parents[2] / "fixtures" / "format1_vix.msb"))
    dual = saved.problem.dual
    window = saved.inputs.windows[0]
    drift = dual.evaluate(saved.solution.multipliers).drifts[window.last]
    assert saved.sde.spans[window.last].regimes == 16
    assert np.abs(drift - saved.sde.spans[window.last].drift).mean() < 0.01 * np.abs(drift).mean()


def test_a_quoted_future_replaces_the_forward_and_warm_starts(markets):
    index, vix = markets[0].select([0.08, 0.19]), markets[1].select(0.1)
    cold = msb.calibrate(index, vix=vix)
    price = vix.smiles[0].forward + 0.06
    warm = msb.calibrate(
        index, vix=vix, instruments=[msb.VixFuture(0.1, price, bid=price - 0.01, ask=price + 0.01)], warm_start=cold
    )
    assert warm.report.model[warm.report.kind == "VIX future"] == pytest.approx([price], abs=0.01)
    assert len(warm.report.history) <= len(cold.report.history)
    assert warm.report.history and not any(step.fresh_hessian for step in warm.report.history)


def test_a_prior_whose_vix_hardly_answers_a_running_cost_fits(markets):
    model = msb.calibrate(markets[0], msb.Heston(0.04, 8.0, 0.04, 1.0, -0.6), vix=markets[1], level="given")
    assert model.report.termination == "converged" and model.entropy < 0.5


def scaled(vix, factor):
    smiles = [dataclasses.replace(s, forward=factor * s.forward, strikes=factor * s.strikes) for s in vix.smiles]
    return dataclasses.replace(vix, smiles=tuple(smiles))


@pytest.mark.parametrize(
    ("factor", "message"), [(1.6, "T=0.08 and T=0.19 allow at most"), (0.4, "T=0.19 and T=0.2589.* at least")]
)
def test_markets_with_no_joint_model_are_refused_by_name(markets, factor, message):
    with pytest.raises(
        msb.ArbitrageError, match=f"no model fits both markets: the VIX future expiring T=0.1.*{message}"
    ):
        msb.calibrate(markets[0], vix=scaled(markets[1], factor))


def test_a_failure_names_the_windows_on_which_the_markets_differ(markets):
    with pytest.raises(msb.CalibrationError, match=r"(?s)markets differ.*future expiring T=0\.1 .*T=0\.08 and T=0\.19"):
        msb.calibrate(
            markets[0].select([0.08, 0.19]),
            vix=scaled(markets[1].select(0.1), 0.7),
            options=msb.Options(max_iterations=1),
        )


def test_a_step_on_many_expiries_counts_as_several(markets):
    chain = msb.samples.equity_surface(np.arange(5, 15) / 52, strikes=7)
    with pytest.raises(msb.CalibrationError, match="stopped after 2 steps") as failure:
        msb.calibrate(chain, vix=markets[1], options=msb.Options(max_iterations=3))
    assert failure.value.model.report.termination == "iteration limit"


def test_what_cannot_be_done_is_refused_with_the_reason(markets, joint):
    index, vix = markets
    with pytest.raises(msb.QuoteError, match="index points"):
        msb.calibrate(index, vix=scaled(vix, 0.01))
    with pytest.raises(ValueError, match='Use "joint"'):
        msb.calibrate(index, vix=vix, method="sequential")


def test_the_command_takes_the_windows_that_the_index_spans(markets, tmp_path, capsys):
    for name, surface in zip(("index", "vix"), markets):
        surface.to_pandas()[["expiry", "strike", "forward", "bid_vol", "ask_vol"]].to_csv(
            tmp_path / f"{name}.csv", index=False
        )
    files = [str(tmp_path / "index.csv"), "--vix", str(tmp_path / "vix.csv"), "-o", str(tmp_path / "model.msb")]
    assert main(["calibrate", *files, "--expiries", "0.08", "0.19", "--spot", "100"]) == 0
    assert "taking T=0.1;" in capsys.readouterr().err
    assert main(["price", str(tmp_path / "model.msb"), "vixfuture:expiry=0.1", "--paths", "4096"]) == 0
    assert f"{markets[1].smiles[0].forward:.1f}"[:2] in capsys.readouterr().out


def test_verify_reprices_both_markets_and_the_futures(joint):
    found, report = joint.verify(30_000), joint.report
    assert found.passed
    assert set(found.shares_confirmed) == {"vanilla", "VIX option", "VIX future"}
    assert np.all((np.abs(found.simulated - report.model) < 4.5 * found.errors + report.uncertainty)[report.liquid])
