"""Early exercise against a published table and a binomial tree."""

import msb
import numpy as np
import pytest
from msb import payoffs as p

AS_GIVEN = {"level": "given", "options": msb.Options(max_iterations=0, required_share=0)}


def tree(strike, sign, exercisable, dividend=0.0, carry=0.03, steps=2000):
    """One year at 20% vol and 5% interest. A cash dividend goes ex after half of it, and the rest moves."""
    dt, up = 1 / steps, np.exp(0.2 / steps**0.5)
    chance, value = (np.exp(carry * dt) - 1 / up) / (up - 1 / up), np.zeros(steps + 2)
    for k in range(steps, -1, -1):
        escrow = dividend * np.exp(-carry * (0.5 - k * dt)) * (2 * k <= steps)
        spots = (100 - dividend * np.exp(-carry / 2)) * up ** np.arange(-k, k + 1, 2) + escrow
        value = np.exp(-0.05 * dt) * (chance * value[1:] + (1 - chance) * value[:-1])
        if exercisable(k / steps):
            value = np.maximum(value, sign * (spots - strike))
    return value[0]


@pytest.mark.parametrize(("spot", "table"), [(8, 2.0), (9, 1.1074), (10, 0.5198), (11, 0.2136), (12, 0.0820)])
def test_american_puts_under_heston(spot, table):
    forward = spot * np.exp(0.025)
    surface = msb.Surface.from_vols(
        0.25, [0.9 * forward, forward, 1.1 * forward], forward, vol=0.3, discount=np.exp(-0.025), spot=spot
    )
    with pytest.warns(msb.MsbWarning, match="the fit is poor"):  # the quotes are there only for their curves
        model = msb.calibrate(surface, msb.Heston(0.0625, 5, 0.16, 0.9, 0.1), **AS_GIVEN)
    assert model.price(p.American(0.25, 10, False)).value == pytest.approx(table, abs=0.001)


def test_american_and_bermudan_puts_against_a_tree(flat):
    american, bermudan = flat.price([p.American(1, 105, False), p.Bermudan([0.25, 0.5, 0.75, 1], 105, False)])
    assert american.value == pytest.approx(tree(105, -1, lambda t: True), abs=0.003)
    assert bermudan.value == pytest.approx(tree(105, -1, lambda t: t in (0.25, 0.5, 0.75, 1)), abs=0.003)


def test_a_call_is_exercised_before_a_dividend():
    forward = (100 - 6 * np.exp(-0.025)) * np.exp(0.05)
    terms = {"vol": 0.2, "discount": np.exp(-0.05), "spot": 100, "dividends": {0.5: 6.0}}
    model = msb.calibrate(
        msb.Surface.from_vols(1.0, [90, 100, 110], forward, **terms), msb.Sabr(0.2, 0.01, 0), **AS_GIVEN
    )
    found = model.price(p.American(1, 90))
    assert found.value == pytest.approx(tree(90, 1, lambda t: True, 6.0, 0.05), abs=0.004)
    assert found.value > model.price(p.Vanilla(1, 90), method="pde").value + 0.5


def test_one_date_is_a_european_under_a_fitted_drift(skewed):
    european = skewed.price(p.Vanilla(0.75, 95, False), method="pde")
    assert skewed.price(p.Bermudan([0.75], 95, False)).value == pytest.approx(european.value, abs=0.002)


@pytest.mark.slow
def test_the_delta_of_an_american_put(flat):
    exact = (tree(105 / 1.02, -1, lambda t: True) * 1.02 - tree(105 / 0.98, -1, lambda t: True) * 0.98) / 4
    assert flat.greeks(p.American(1, 105, False)).delta.value == pytest.approx(exact, abs=0.002)


def test_the_delta_of_a_bermudan_put(flat):
    def price(spot):
        return spot / 100 * tree(105 * 100 / spot, -1, lambda t: t in (0.5, 1.0))

    delta = flat.greeks(p.Bermudan([0.5, 1.0], 105, False)).delta
    assert delta.value == pytest.approx((price(102) - price(98)) / 4, abs=0.002)
