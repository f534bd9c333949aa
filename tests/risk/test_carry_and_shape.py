"""Scenarios and greeks in the rates, the dividends, the repo and the shape of the vols."""

import msb
import numpy as np
import pytest
from msb import payoffs as p

PRIOR = msb.Sabr(0.3, 0.3, -0.3)


def stock(factor=1.0, rate=0.06, repo=0.01):
    """At 100, with a cash dividend and a proportional one, and the forward that they give by hand."""
    dividends = [msb.Dividend(0.25, cash=2 * factor), msb.Dividend(0.75, proportional=0.02 * factor)]
    forward = (100 * np.exp(0.25 * (rate - repo)) - 2 * factor) * (1 - 0.02 * factor) * np.exp(0.75 * (rate - repo))
    strikes, market = np.linspace(60, 150, 10), {"discount": np.exp(-rate), "spot": 100, "dividends": dividends}
    return msb.Surface.from_vols(1.0, strikes, forward, vol=0.3 - 0.1 * np.log(strikes / 100), **market)


@pytest.fixture(scope="module")
def model():
    return msb.calibrate(stock(), PRIOR)


@pytest.mark.parametrize(
    ("move", "market"),
    [({"dividends": 1.5}, {"factor": 1.5}), ({"rate": 0.01}, {"rate": 0.07}), ({"repo": -0.01}, {"repo": 0.0})],
    ids=str,
)
def test_a_move_in_the_carry_gives_the_market_built_by_hand(model, move, market):
    moved, (smile,) = model.scenario(**move), stock(**market).smiles
    assert moved.surface.dividends == stock(**market).dividends
    assert (moved.forward(1.0), moved.discount(1.0)) == pytest.approx((smile.forward, smile.discount), rel=1e-12)
    assert moved.implied_vols(1.0, smile.strikes) == pytest.approx(smile.vols, abs=5e-4)


@pytest.mark.parametrize("sticky", [pytest.param("strike", marks=pytest.mark.slow), "moneyness"])
def test_the_risks_in_dividends_and_repo_are_those_of_scenarios(model, sticky):
    option = p.Vanilla(1.0, 100, False)
    greeks = model.greeks(option, method="pde", sticky=sticky)
    for greek, name, centre, step in ((greeks.dividend, "dividends", 1, 0.2), (greeks.foreign_rho, "repo", 0, 0.005)):
        moved = [model.scenario(**{name: centre + move}, sticky=sticky) for move in (step, -step)]
        up, down = (one.price(option, method="pde").value for one in moved)
        assert greek.value == pytest.approx((up - down) / (2 * step), rel=0.02), name


def test_a_dividend_swap_follows_the_dividends(model):
    swap = p.DividendSwap(0.5, 0.0)
    assert model.greeks(swap, 1024).dividend.value == pytest.approx(2 * model.discount(0.5), rel=1e-6)


def test_unlisted_dividends_are_the_yield_in_the_forwards(flat):
    forward = p.Vanilla(1, 0.0)
    exact = -0.02 * 100 * np.exp(-0.02)
    assert flat.greeks(forward, method="pde").dividend.value == pytest.approx(exact, rel=1e-3)
    funded = flat.funded(0.01).greeks(forward, method="pde").dividend.value
    assert funded == pytest.approx(exact * np.exp(-0.01), rel=1e-3)


def test_a_function_moves_the_term_structure_and_the_skew(skewed):
    def added(expiry, moneyness):
        return (0.01 - 0.02 * np.log(moneyness)) / expiry**0.5

    moved = skewed.scenario(vol=added)
    for smile in skewed.surface.smiles:
        change = moved.implied_vols(smile.expiry, smile.strikes) - skewed.implied_vols(smile.expiry)
        assert change[3:-3] == pytest.approx(added(smile.expiry, smile.moneyness)[3:-3], abs=5e-4)


def test_a_far_move_names_what_it_leaves_out(skewed):
    moved = skewed.scenario(spot=0.7)
    left_out = len(skewed.report) - len(moved.report)
    assert left_out > 0
    assert sum(int(note.reason.split()[0]) for note in moved.surface.notes) == left_out
    assert moved.implied_vols(0.5, [75, 85]) == pytest.approx(skewed.implied_vols(0.5, [75, 85]), abs=1e-3)


@pytest.mark.parametrize(
    ("move", "words"),
    [({"rate": 1}, "100 bp"), ({"dividends": -0.1}, "1.1"), ({"vol": lambda t, k: np.nan}, "nan at T=0.25")],
)
def test_moves_in_other_units_are_refused(skewed, move, words):
    with pytest.raises(ValueError, match=words):
        skewed.scenario(**move)
