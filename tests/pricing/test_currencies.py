"""Quantos, composites and crosses against closed forms and an independent simulation."""

import pickle

import msb
import numpy as np
import pytest
from basket_cases import black, flat_model, near
from msb import payoffs as p

HAUG = {"fx": 0.1, "correlation": 0.3, "rate": 0.08}
"""With `asset`, the example of a quanto in Haug's Complete Guide to Option Pricing Formulas."""
CALL = p.Vanilla(0.5, 105)
HESTON = {"v0": 0.04, "kappa": 1.5, "theta": 0.05, "xi": 0.5, "rho": -0.7}


@pytest.fixture(scope="module")
def asset():
    return flat_model(100, 0.2, rate=0.05, carry=0.01)


@pytest.fixture(scope="module")
def pairs():
    """Each with a smile from a stochastic vol, and rates of 4% in dollars, 2% in euros and 1% in yen."""

    def pair(name, spot, rate, foreign, atm, rr):
        quotes = {"atm": [atm, atm], "rr25": [rr, rr], "bf25": [0.003, 0.003]}
        return msb.calibrate(msb.Surface.from_deltas([0.5, 1.0], spot, rate, foreign, **quotes, pair=name))

    return {
        "EURUSD": pair("EURUSD", 1.1, 0.04, 0.02, 0.09, -0.005),
        "USDJPY": pair("USDJPY", 150.0, 0.01, 0.04, 0.12, -0.015),
    }


def haug(spot=100.0, vol=0.2, time=0.5, rate=0.08):
    return np.exp(-rate * time) * black(spot * np.exp((0.01 - 0.3 * 0.1 * vol) * time), 105, vol * np.sqrt(time))


@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
def test_a_quanto_has_the_prices_of_haug(asset, method):
    found = asset.quanto(**HAUG).price([CALL, p.Vanilla(0.5, 105, False)], 2**15, method=method)
    for price, exact in zip(found, (3.5520, 8.1636)):
        near(price, exact, 5e-4)


@pytest.mark.slow
def test_its_greeks_are_those_of_the_formula(asset):
    greeks, h = asset.quanto(**HAUG).greeks(CALL, method="pde"), 1e-3
    exact = {
        "delta": (haug(100 + h) - haug(100 - h)) / (2 * h),
        "vega": (haug(vol=0.2 + h) - haug(vol=0.2 - h)) / (2 * h),
        "theta": (haug(time=0.5 - h) - haug(time=0.5 + h)) / (2 * h),
        "rho": -0.5 * haug(),
    }
    assert {name: getattr(greeks, name).value for name in exact} == pytest.approx(exact, rel=0.01)


def test_its_scenarios_and_overlays_keep_it(asset):
    paid = asset.quanto(**HAUG)
    moved = paid.scenario(spot=1.05, sticky="moneyness", rate=0.01)
    assert moved.price(CALL, method="pde").value == pytest.approx(haug(105, rate=0.09), abs=1e-3)
    assert paid.funded(0.01).price(CALL, method="pde").value == pytest.approx(haug(rate=0.09), abs=1e-3)
    assert asset.funded(0.01).scenario(rate=0.01).discount(1.0) == pytest.approx(np.exp(-0.07))
    assert paid.extended("2Y").forward(2.0) == pytest.approx(100 * np.exp(2 * (0.01 - 0.006)), rel=1e-4)
    assert paid.implied_vols(0.5, [90, 110]) == pytest.approx(asset.implied_vols(0.5, [90, 110]))


def test_a_warm_start_from_it_is_no_quanto(skewed):
    assert msb.calibrate(skewed.surface, warm_start=skewed.quanto(**HAUG)).sde.quanto is None


def test_vols_by_expiry_are_implied_ones(asset):
    paid = asset.quanto({0.5: 0.1, 1.0: np.sqrt((0.01 + 0.04) / 2)}, 1.0, 0.0)
    assert paid.forward(1.0) == pytest.approx(100 * np.exp(0.01 - 0.2 * 0.15), rel=1e-4)


def test_a_quanto_under_heston_against_an_independent_simulation():
    """The reference simulates the asset and the exchange rate under the asset's measure, and weighs by that rate."""
    surface = msb.Surface.from_vols(1.0, [90, 100, 110], 100.0, bid_vol=0.1, ask_vol=0.3)
    model = msb.calibrate(surface, msb.Heston(**HESTON), level="given", options=msb.Options(max_iterations=0))
    (v0, kappa, theta, xi, rho), dt = HESTON.values(), 1 / 200
    random, size = np.random.default_rng(0), 100_000
    x, v, w = np.zeros(size), np.full(size, v0), np.zeros(size)
    for _ in range(200):
        own, other = np.sqrt(dt) * random.standard_normal((2, size), dtype=np.float32)
        vol = np.sqrt(np.maximum(v, 0))
        x, w = x + vol * own - vol**2 * dt / 2, w + own
        v = v + kappa * (theta - vol**2) * dt + xi * vol * (rho * own + np.sqrt(1 - rho**2) * other)
    weights = np.exp(0.8 * 0.3 * w - (0.8 * 0.3) ** 2 / 2)  # the mean of 1 over the rate, given the spot's noise
    paid, trades = model.quanto(0.3, -0.8, 0.0), [p.Vanilla(1, 85, False), p.Vanilla(1, 110)]
    for trade, by_paths, by_pde in zip(trades, paid.price(trades, 2**16), paid.price(trades, method="pde")):
        gains = (weights - 1) * np.maximum((100 * np.exp(x) - trade.strike) * (1 if trade.is_call else -1), 0)
        exact, error = model.price(trade, method="pde").value + gains.mean(), gains.std() / np.sqrt(size)
        assert abs(gains.mean()) > 50 * error
        near(by_pde, exact, 4 * error)
        near(by_paths, exact, 4 * error)


def test_paths_and_the_pde_agree_on_barriers_notes_and_exercise(skewed):
    paid = skewed.quanto(0.25, 0.6, 0.05)
    note = p.Autocallable([0.5, 1], 0.03, protection=0.75, knock_in="continuous")
    trades = [p.Barrier(1, 100, lower=85), note, p.Digital(1, 100, foreign=True), p.Vanilla(1, 0.0)]
    for simulated, solved in zip(paid.price(trades, 2**16), paid.price(trades, method="pde")):
        near(simulated, solved.value, 3e-4 * solved.value)
    near(paid.price(p.Bermudan([1], 100)), paid.price(p.Vanilla(1, 100), method="pde").value, 2e-3)


def test_its_vegas_add_up_to_the_vega_of_a_refit(skewed):
    paid, trade = skewed.quanto(0.3, -0.9, 0.1), p.Vanilla(1, 110)
    whole = paid.greeks(trade, method="pde").vega.value
    assert whole > 1.1 * skewed.greeks(trade, method="pde").vega.value
    near(paid.vegas(trade, 2**15).along(1.0), whole, 0.02 * whole)


def test_a_file_keeps_it(asset, tmp_path):
    paid = asset.quanto(**HAUG, currency="usd")
    paid.save(tmp_path / "paid.msb")
    for copy in (msb.load(tmp_path / "paid.msb"), pickle.loads(pickle.dumps(paid))):
        assert (copy.price(CALL, 1024), copy.currency) == (paid.price(CALL, 1024), "USD")


def test_a_model_of_the_rate_gives_nearly_the_quanto_of_a_joint_simulation(skewed, pairs):
    """In the composite, the asset's drift follows the vol of the rate on each path."""
    fx, stock = pairs["EURUSD"], skewed.named("ABC", "EUR")
    paid = stock.quanto(fx, -0.5)
    assert (paid.currency, paid.discount(1.0)) == ("USD", pytest.approx(np.exp(-0.04)))
    legs = msb.Basket.simulate(msb.composite(stock, fx, -0.5), 1.0, 2**15, record="spot").spot[:, 0, 0]
    plain = msb.Basket.simulate(msb.composite(stock, fx, 0.0), 1.0, 2**15, record="spot").spot[:, 0, 0]
    shift = paid.forward(1.0) - stock.forward(1.0)
    assert (legs - plain).mean() == pytest.approx(shift, rel=0.05)


def test_a_pair_that_is_quoted_the_other_way_round(skewed, pairs):
    stock = skewed.named("ABC", "JPY")
    paid = stock.quanto(pairs["USDJPY"], 0.5)
    assert (paid.currency, paid.discount(1.0)) == ("USD", pytest.approx(np.exp(-0.04)))
    assert paid.forward(1.0) > 1.005 * stock.forward(1.0)
    with pytest.raises(ValueError, match="neither currency of EURUSD"):
        stock.quanto(pairs["EURUSD"], 0.5)


def test_a_composite_is_black_at_the_vol_of_the_product(asset):
    fx = flat_model(1.5, 0.1, rate=0.08, carry=0.03)
    made, vol = msb.composite(asset, fx, 0.3), np.sqrt(0.04 + 0.01 + 2 * 0.3 * 0.02)
    alike = flat_model(150, vol, rate=0.08, carry=0.04)
    near(made.price(p.Vanilla(1, 160), 2**15), np.exp(-0.08) * black(150 * np.exp(0.04), 160, vol), 2e-3)
    touch = p.Touch(1, lower=130)
    near(made.price(touch, 2**15), alike.price(touch, method="pde").value, 3e-4)
    asian, fixings = p.Asian([-0.5, 1], 150), {-0.5: 140}
    near(made.price(asian, 2**15, fixings=fixings), alike.price(asian, 2**16, fixings=fixings).value, 4e-3)


@pytest.mark.parametrize(
    ("legs", "name", "powers", "rate"),
    [
        (("EURUSD", "USDJPY"), None, (1, 1), 0.01),
        (("USDJPY", "EURUSD"), "JPYEUR", (-1, -1), 0.02),
    ],
)
def test_a_cross_has_the_forward_of_its_legs(pairs, legs, name, powers, rate):
    made = msb.cross(*(pairs[leg] for leg in legs), correlation=-0.4, pair=name)
    forward = np.prod([pairs[leg].forward(1.0) ** power for leg, power in zip(legs, powers)])
    assert (made.underlying, made.forward(1.0)) == (name or "EURJPY", pytest.approx(forward))
    # Without the change of measure, it would be 40 bp off.
    near(made.price(p.Vanilla(1, 0.0), 2**16, controls=False) / (np.exp(-rate) * forward), 1.0, 3e-5)
    assert made.price(p.Vanilla(1, 0.0), 1024).value == pytest.approx(np.exp(-rate) * forward, rel=1e-6)


def test_each_leg_of_a_cross_keeps_its_prices_in_its_own_currency(pairs):
    made = msb.cross(*pairs.values(), correlation=-0.8)
    for name, leg in pairs.items():
        trade = p.Vanilla(1, 1.05 * leg.spot)
        exact = leg.price(trade, method="pde").value
        near(made.price(p.OnAsset(trade, name, listed=True), 2**16), exact, 2e-3 * exact)


@pytest.mark.parametrize(
    ("names", "carries", "made", "power"),
    [(("EURUSD", "GBPUSD"), (0.03, 0.01), "EURGBP", 0.04), (("USDJPY", "USDCHF"), (0.0, -0.02), "CHFJPY", 0.05)],
)
def test_a_ratio_of_flat_pairs_is_black(names, carries, made, power):
    legs = [flat_model(s, v, 0.05, c).named(n) for n, s, v, c in zip(names, (1.1, 1.25), (0.2, 0.3), carries)]
    cross = msb.cross(*legs, 0.6)

    def exact(rise=0.0):
        forward = 1.1 / 1.25 * np.exp(0.02 + rise)
        return np.exp(-power - rise) * black(forward, 0.9, np.sqrt(0.04 + 0.09 - 2 * 0.6 * 0.06))

    assert cross.underlying == made
    near(cross.price(p.Vanilla(1, 0.9), 2**15), exact(), 2e-5)
    greeks = cross.greeks(p.Vanilla(1, 0.9), 2**13)
    near(greeks.rho, (exact(1e-4) - exact(-1e-4)) / 2e-4, 2e-3)


def test_the_correlation_is_implied_by_the_vols_of_the_cross():
    legs = flat_model(1.1, 0.1, 0.04, 0.02), flat_model(150, 0.12, 0.01, -0.03)
    vol = np.sqrt(0.01 + 0.0144 - 2 * 0.4 * 0.012)
    assert msb.cross(*legs, vols={0.5: vol, "1Y": vol}).correlation[0, 1] == pytest.approx(-0.4, abs=0.003)
    with pytest.raises(ValueError, match=r"from 2\.0.% to 22\.0.%"):
        msb.cross(*legs, vols={1: 0.3})


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((10, 0.3, 0.05), "10% as 0.1"),
        ((0.1, 30, 0.05), "30% is 0.3"),
        ((0.1, 0.3), "rate="),
        ((0.1, 0.3, 5), "decimal"),
    ],
)
def test_bad_terms_are_refused(asset, arguments, words):
    with pytest.raises(ValueError, match=words):
        asset.quanto(*arguments)
