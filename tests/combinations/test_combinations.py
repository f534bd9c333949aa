"""Every feature with every other, and each such model with everything that a desk does to one.

A new feature joins `FEATURES` and `calibrated` in combination_cases.py, and one of the `COVERING` models.
"""

import dataclasses
from itertools import combinations

import msb
import numpy as np
import pytest
from combination_cases import EVENT, EX_DATE, EXPIRIES, FEATURES, calibrated
from msb import _core, payoffs

# Between them these hold every pair. They are fitted on coarse meshes, and the slow tests fit each pair on the usual.
COVERING = [
    ("dividends", "events", "swap", "calls", "touches"),
    ("dividends", "events", "swap", "touches", "vix", "jumps"),
    ("calls", "vix"),
    ("dividends", "events", "swap", "touches", "two factors"),
    ("calls", "jumps"),
    ("jumps", "two factors"),
    ("calls", "two factors"),
    ("vix", "two factors"),
]
COARSE = msb.Options(resolution=0.5, spot_nodes=40, factor_nodes=16, time_steps=5)
EXPIRY, PATHS = EXPIRIES[-1], 2**14
CALL = payoffs.Vanilla(EXPIRY, 100.0)
QUICK = [("calls", "vix"), ("calls", "jumps"), ("dividends", "events", "swap", "touches", "two factors")]


@pytest.fixture(
    scope="module",
    params=[pytest.param(features, marks=[pytest.mark.slow] * (features not in QUICK)) for features in COVERING],
    ids="+".join,
)
def case(request):
    return request.param, calibrated(request.param, options=COARSE)


def agree(first, second):
    return abs(first.value - second.value) < 4 * np.hypot(first.error, second.error)


def test_the_covering_models_hold_every_pair():
    assert all(any({a, b} <= set(features) for features in COVERING) for a, b in combinations(FEATURES, 2))


def test_paths_confirm_the_fit_and_nothing_is_replaced(case):
    features, model = case
    assert min(model.report.shares_inside.values()) == 1
    assert model.verify(2**15).passed
    assert model.sde.ex_dates.tolist() == [EX_DATE] * ("dividends" in features)
    assert [jump.time for jump in model.sde.jumps] == [EVENT.time] * ("events" in features)
    assert model.sde.factors == 1 + ("two factors" in features)
    assert (model.sde.dynamics.poisson is not None) == ("jumps" in features)


@pytest.mark.slow
@pytest.mark.parametrize("pair", list(combinations(FEATURES, 2)), ids="+".join)
def test_paths_confirm_each_pair_on_the_usual_meshes(pair):
    model = calibrated(pair)
    check = model.verify(2**18)
    assert min(model.report.shares_inside.values()) == 1
    assert check.passed
    assert np.abs(check.deviations[model.report.kind != "vanilla"]).max(initial=0) < 4.5


def test_the_pdes_agree_with_paths(case):
    _, model = case
    barriers = [payoffs.Barrier(EXPIRY, 100.0, lower=90.0), payoffs.Touch(0.2, upper=110.0, times=[0.1, 0.15, 0.2])]
    by_paths, by_pde = model.price(barriers, PATHS), model.price(barriers, method="pde")
    assert all(agree(*pair) for pair in zip(by_paths, by_pde))
    # Without early exercise before its expiry, the backward PDE gives the European price.
    assert agree(model.price(payoffs.Bermudan([EXPIRY], 100.0, True)), model.price(CALL, PATHS))


@pytest.mark.filterwarnings("ignore:.*paths pay")  # on the calls that are far out of the money
def test_the_squared_vix_is_the_variance_that_follows(case):
    _, model = case
    start, gap = 0.16, 2.0
    calls = model.price([payoffs.VixOption(start, strike) for strike in np.arange(gap, 100, gap)], PATHS)
    future = model.price(payoffs.VixFuture(start), PATHS).value
    # The trapezoidal rule over the strikes overstates the square by a sixth of the squared gap.
    square = 2 * gap * (future / 2 + sum(call.value for call in calls) / model.discount(start)) - gap**2 / 6
    paths = model.simulate([start, start + 30 / 365], 4 * PATHS, record="variance")
    realised = 100**2 * np.diff(paths.variance)[:, 0] * 365 / 30
    assert square == pytest.approx(realised.mean(), abs=5 * realised.std() / np.sqrt(realised.size))


def test_a_quoted_option_has_its_own_vega_and_blacks_greeks(case):
    _, model = case
    smile = model.surface.smiles[-1]
    option = payoffs.Vanilla(EXPIRY, smile.strikes[3])
    vega = (
        smile.discount
        * smile.forward
        * msb.black.total_vega(smile.moneyness, smile.vols * EXPIRY**0.5)[3]
        * EXPIRY**0.5
    )
    greeks, vegas = model.greeks(option, PATHS), model.vegas(option, PATHS)
    assert vegas.values[model.report.kind == "vanilla"].sum() == pytest.approx(vega, rel=0.25)
    assert greeks.vega.value == pytest.approx(vega, rel=0.1)
    assert 0.15 < greeks.delta.value < 0.4
    assert greeks.theta.value < 0 < greeks.gamma.value
    assert 0.1 < model.greeks(option, PATHS, sticky="model").delta.value < greeks.delta.value


def test_a_scenario_follows_the_models_own_move_and_the_days(case):
    features, model = case
    moved = model.scenario(spot=0.99, days=3, sticky="model")
    assert min(moved.report.shares_inside.values()) == 1
    assert moved.report.kind.tolist() == model.report.kind.tolist()
    assert moved.sde.ex_dates == pytest.approx([EX_DATE - 3 / 365] * ("dividends" in features))
    # The spot and the vol are negatively correlated, so a fall raises the vols.
    assert 0.001 < moved.surface.smiles[-1].vols[2] - model.surface.smiles[-1].vols[2] < 0.02


def test_a_saved_model_is_the_same_to_python_and_to_cpp(case, tmp_path):
    _, model = case
    model.save(tmp_path / "model.msb")
    loaded, native = msb.load(tmp_path / "model.msb"), _core.load(str(tmp_path / "model.msb"))
    assert loaded.price(CALL, 1024) == model.price(CALL, 1024)
    by_cpp = dataclasses.replace(model.sde)
    vars(by_cpp)["_native"] = native
    assert np.array_equal(by_cpp.simulate([EXPIRY], 64).spot, model.simulate([EXPIRY], 64).spot)
    loaded.save(tmp_path / "again.msb")
    assert (tmp_path / "again.msb").read_bytes() == (tmp_path / "model.msb").read_bytes()
