"""Greeks and scenarios against Black's formulas, and against calibrating again."""

import pickle
from pathlib import Path

import msb
import numpy as np
import pytest
from msb import payoffs as p
from scipy.stats import norm

FIXTURES = Path(__file__).parents[1] / "fixtures"


def black(spot=100.0, strike=100.0, time=1.0, vol=0.2, rate=0.05, dividend=0.02, digital=False):
    forward, root = spot * np.exp((rate - dividend) * time), vol * np.sqrt(time)
    d = np.log(forward / strike) / root - root / 2
    return np.exp(-rate * time) * (norm.cdf(d) if digital else forward * norm.cdf(d + root) - strike * norm.cdf(d))


def slope(function, name, at, step=1e-4, **others):
    return (function(**{name: at + step}, **others) - function(**{name: at - step}, **others)) / (2 * step)


def bend(function, **others):
    return sum(weight * function(spot=100 + h, **others) for h, weight in ((-0.01, 1), (0, -2), (0.01, 1))) / 1e-4


def down_and_out(spot, barrier):
    return black(spot) - (barrier / spot) ** (2 * 0.03 / 0.04 - 1) * black(barrier**2 / spot)


def market(model, expiry, strike):
    """Black's arguments for an option of this model."""
    rate = -np.log(model.discount(expiry)) / expiry
    dividend = rate - np.log(model.forward(expiry) / model.spot) / expiry
    vol = float(model.implied_vols(expiry, strike))
    return {"strike": strike, "time": expiry, "vol": vol, "rate": rate, "dividend": dividend}


@pytest.mark.parametrize("method", ["pde", "monte_carlo"])
@pytest.mark.parametrize("barrier", [99.5, *(pytest.param(level, marks=pytest.mark.slow) for level in (99.95, 97))])
def test_delta_and_gamma_beside_a_barrier(flat, method, barrier):
    greeks = flat.greeks(p.Barrier(1, 100, lower=barrier), method=method)
    delta, gamma = slope(down_and_out, "spot", 100, barrier=barrier), bend(down_and_out, barrier=barrier)
    assert abs(greeks.delta.value - delta) < 4 * greeks.delta.error + 3e-4
    assert abs(greeks.gamma.value - gamma) < 4 * greeks.gamma.error + 3e-4
    assert greeks.delta.error < (0.001 if method == "pde" else 0.03) * delta


@pytest.mark.parametrize("method", ["pde", "monte_carlo"])
def test_a_digital_two_days_from_its_expiry(flat, method):
    terms = {"strike": 100.5, "time": 2 / 365, "digital": True}
    greeks = flat.greeks(p.Digital(2 / 365, 100.5), method=method)
    assert abs(greeks.delta.value - slope(black, "spot", 100, **terms)) < 4 * greeks.delta.error + 2e-4 < 0.02
    assert abs(greeks.gamma.value - bend(black, **terms)) < 4 * greeks.gamma.error + 2e-4


@pytest.mark.parametrize("method", ["pde", "monte_carlo"])
def test_sticky_strike_gives_a_vanilla_blacks_greeks(skewed, method):
    strike = skewed.surface.smiles[1].strikes[9]  # it is at the quoted strikes that the vols are held
    terms = market(skewed, 0.5, strike)
    greeks = skewed.greeks(p.Vanilla(0.5, strike), sticky="strike", method=method)
    exact = {"delta": slope(black, "spot", 100, **terms), "gamma": bend(black, **terms)}
    for greek, name, sign in (("vega", "vol", 1), ("theta", "time", -1), ("rho", "rate", 1)):
        exact[greek] = sign * slope(black, name, terms[name], **{k: v for k, v in terms.items() if k != name})
    for name, value in exact.items():
        found = getattr(greeks, name)
        assert abs(found.value - value) < 3 * found.error + 0.02 * abs(value), name
    assert abs(greeks.delta.value - exact["delta"]) < 3 * greeks.delta.error + 5e-4
    assert "Sticky strike" in str(greeks)
    assert pickle.loads(pickle.dumps(greeks)).theta == greeks.theta


def test_the_three_rules_differ_by_vega_times_the_move_of_the_vol(skewed):
    terms = market(skewed, 0.5, 100.0)
    delta = {
        rule: skewed.greeks(p.Vanilla(0.5, 100), sticky=rule, method="pde").delta.value
        for rule in ("moneyness", "model")
    }
    skew = float(np.diff(skewed.implied_vols(0.5, [99.5, 100.5]))[0])
    vega = slope(black, "vol", terms["vol"], **{k: v for k, v in terms.items() if k != "vol"})
    assert delta["moneyness"] == pytest.approx(slope(black, "spot", 100, **terms) - vega * skew, abs=1e-3)

    # The model's own delta is the slope of the option's change over a week in the spot's, beside its gamma.
    paths = skewed.simulate([0.02, 0.5], 400_000, record=["spot"]).spot
    paid = skewed.discount(0.5) * (
        np.maximum(paths[:, 1] - 100, 0)
        - 0.5 * (paths[:, 1] - paths[:, 0] * skewed.forward(0.5) / skewed.forward(0.02))
    )
    assert delta["model"] == pytest.approx(np.polyfit(paths[:, 0] - 100, paid, 2)[1], abs=0.015)
    assert delta["model"] < delta["moneyness"] - 0.1


def test_an_exotics_vega_and_delta_are_those_of_scenarios(skewed):
    option = p.Barrier(1, 100, False, lower=80)
    greeks = skewed.greeks(option, sticky="strike", method="pde")

    def after(**move):
        return skewed.scenario(**move).price(option, method="pde").value

    assert greeks.vega.value == pytest.approx((after(vol=0.005) - after(vol=-0.005)) / 0.01, rel=0.05)
    assert greeks.delta.value == pytest.approx((after(spot=1.01) - after(spot=0.99)) / 2, rel=0.05)


@pytest.mark.parametrize("sticky", ["strike", "moneyness"])
def test_a_scenario_has_the_moved_smile(skewed, sticky):
    moved = skewed.scenario(spot=0.96, vol=0.02, days=1, sticky=sticky)
    left, strikes = 0.5 - 1 / 365, np.array([90.0, 100.0, 108.0])
    scale = 1 if sticky == "strike" else moved.forward(left) / skewed.forward(0.5)
    assert moved.spot == pytest.approx(96)
    assert moved.forward(left) == pytest.approx(0.96 * skewed.forward(0.5) * 100 / skewed.forward(1 / 365))
    assert moved.implied_vols(left, strikes * scale) == pytest.approx(
        skewed.implied_vols(0.5, strikes) + 0.02, abs=3e-4
    )
    assert moved.prior == skewed.prior or moved.sde.dynamics.times.size > 1


def test_one_days_decay_is_blacks(skewed):
    terms = market(skewed, 0.5, 100.0)
    before = skewed.price(p.Vanilla(0.5, 100), method="pde").value
    after = skewed.scenario(days=1).price(p.Vanilla(0.5 - 1 / 365, 100), method="pde").value
    assert after - before == pytest.approx(black(**terms | {"time": 0.5 - 1 / 365}) - black(**terms), rel=0.1)


def test_a_scenario_under_the_models_own_rule_has_its_delta(skewed):
    option = p.Vanilla(0.5, 100)
    up, down = (skewed.scenario(spot, sticky="model").price(option, method="pde").value for spot in (1.01, 0.99))
    assert (up - down) / 2 == pytest.approx(skewed.greeks(option, sticky="model", method="pde").delta.value, abs=0.005)


def test_a_note_keeps_its_reference_in_a_scenario_and_in_its_file(skewed, tmp_path):
    skewed.scenario(0.9, sticky="moneyness").save(tmp_path / "down.msb")
    found = msb.load(tmp_path / "down.msb").price(p.Autocallable([0.5, 1], 0.02, protection=0.7), 4096)
    struck_higher = skewed.price(p.Autocallable([0.5, 1], 0.02, protection=0.7, reference=100 / 0.9), 4096)
    assert found.value == pytest.approx(struck_higher.value, abs=1e-3)


@pytest.mark.parametrize(
    ("move", "words"),
    [
        ({"spot": 96}, "a factor"),
        ({"spot": -0.04}, "0.96"),
        ({"vol": 2}, "0.02"),
        ({"days": 400}, "last expiry"),
        ({"vol": -0.5}, "leaves nothing"),
        ({"sticky": "delta"}, "sticky"),
    ],
)
def test_impossible_moves_are_refused(skewed, move, words):
    with pytest.raises(ValueError, match=words):
        skewed.scenario(**move)


def test_meshes_that_are_too_coarse_for_a_refit_draw_a_warning():
    with pytest.warns(msb.MsbWarning, match="higher resolution"):
        msb.load(FIXTURES / "format2_range.msb").greeks(p.Vanilla(1, 100), 1024, sticky="strike")


def test_a_model_without_vanillas_says_what_it_lacks():
    model = msb.load(FIXTURES / "format1_maximum.msb")
    with pytest.raises(ValueError, match="no smile to hold"):
        model.greeks(p.Vanilla(1, 100), sticky="strike")
    with pytest.warns(msb.MsbWarning, match="vega is 0"):
        assert model.greeks(p.Vanilla(1, 100), 1024).vega.value == 0
