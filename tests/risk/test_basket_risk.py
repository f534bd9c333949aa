"""The risk of a basket against whole new baskets, and against its assets' own."""

import json
import pickle

import msb
import numpy as np
import pytest
from msb import payoffs as p
from msb.cli import main

PUT = p.WorstOf(p.Vanilla(0.5, 1.0, False))
MATRIX = np.array([[1, 0.5, 0.7], [0.5, 1, 0.3], [0.7, 0.3, 1]])


@pytest.fixture(scope="module")
def model():
    strikes, expiries = np.array([80, 90, 100, 110]), np.array([[0.25], [0.5]])
    vols = np.array([msb.samples.sabr_vols(strikes / 100, time, 0.2, 0.8, -0.6) for (time,) in expiries])
    return msb.calibrate(msb.Surface.from_vols(expiries, strikes, 100.0, vol=vols), msb.Sabr(0.2, 0.8, -0.6))


@pytest.fixture(scope="module")
def basket(model):
    return msb.Basket([model, model.quanto(0.2, -0.6, 0.0)], 0.6)


def slope(up, down, width, paths=2**14, trade=PUT):
    return (up.price(trade, paths).value - down.price(trade, paths).value) / width


def test_each_pair_has_the_risk_of_a_new_matrix(flat):
    basket = msb.Basket([flat] * 3, MATRIX)
    found = basket.greeks(PUT, 2**13)
    for i, j in ((0, 1), (0, 2), (1, 2)):
        step = np.zeros((3, 3))
        step[i, j] = step[j, i] = 0.05
        exact = slope(basket.scenario(correlation=step), basket.scenario(correlation=-step), 0.1)
        assert found.correlations[j, i].value == pytest.approx(exact, rel=0.06)
    assert found.correlations.astype(float).sum() / 2 == pytest.approx(found.correlation.value, rel=0.04)


@pytest.mark.parametrize("sticky", ["strike", pytest.param("model", marks=pytest.mark.slow)])
def test_deltas_are_those_of_scenarios(basket, sticky):
    found = basket.greeks(PUT, 2**14, sticky=sticky)
    up, down = (basket.scenario(spot=[1, factor], sticky=sticky) for factor in (1.02, 0.98))
    assert found.delta[1].value == pytest.approx(slope(up, down, 4.0), rel=0.03)


def test_vegas_add_up_to_the_vega_of_a_refit(basket):
    for vegas, whole in zip(basket.vegas(PUT, 2**15), basket.greeks(PUT, 2**14).vega):
        total = vegas.along(1.0)
        assert abs(total.value - whole.value) < 4 * np.hypot(total.error, whole.error) < 0.12 * whole.value


@pytest.mark.slow
def test_the_vegas_to_a_skew_are_those_of_scenarios(basket):
    """The level hardly follows such a move, so it tests the likelihood ratio."""
    put = p.WorstOf(p.Vanilla(0.5, 0.85, False))
    vegas = basket.vegas(put, 2**18)[1]
    up, down = (basket.scenario(vol=[0.0, lambda _, k, s=size: s * (1 - k)]) for size in (0.03, -0.03))
    found, exact = vegas.along(1 - vegas.strike / 100), slope(up, down, 0.06, 2**17, put)
    assert abs(found.value - exact) < 4 * found.error + 0.05 * abs(exact) < 0.3 * abs(exact)


def test_a_listed_option_has_the_vegas_of_its_own_model(basket, model):
    trade = p.Vanilla(0.4, 93, False)
    other, own = basket.vegas(p.OnAsset(trade, 1, listed=True), 2**14)
    alone = model.vegas(trade, 2**14)
    assert not other.values.any()
    assert np.all(np.abs(own.values - alone.values) < 4 * np.hypot(own.errors, alone.errors) + 0.05)


@pytest.mark.slow
def test_a_trade_nets_with_its_hedge(basket):
    book = msb.Book({"put": PUT})
    found = basket.greeks(book + basket.hedge(book, 2**15), 2**13, seed=1)
    for before, after in zip(found["put"].vega, found.total.vega):
        assert abs(after.value) < 0.1 * before.value


def test_twins_have_no_vegas_to_single_quotes(model):
    twins = msb.Basket([model] * 3, 1.0)
    with pytest.raises(ValueError, match=r"basket\.greeks gives"):
        twins.vegas(PUT)
    assert np.isnan(pickle.loads(pickle.dumps(twins.greeks(PUT, 256))).correlations[0, 1].value)


@pytest.mark.slow
def test_the_command_gives_all_the_risk(model, tmp_path, capsys):
    model.save(path := str(tmp_path / "model.msb"))
    words = ["price", path, "vanilla:expiry=0.5,strike=1,put,on=worst_of", "--with", path, "--correlation", "0.6"]
    words += ["--paths", "4096", "--greeks", "--vegas", "--hedge", hedge := str(tmp_path / "hedge.csv")]
    assert main([*words, "--json"]) == 0
    (row,), basket = json.loads(capsys.readouterr().out), msb.Basket([model] * 2, 0.6)
    assert row["gamma"][0][1]["value"] == pytest.approx(basket.greeks(PUT, 4096).gamma[0, 1].value)
    assert len(row["vegas"]) == 16 and msb.read_book(hedge) == basket.hedge(PUT, 4096)
    assert main(words) == 0 and "gamma_1" in capsys.readouterr().out
