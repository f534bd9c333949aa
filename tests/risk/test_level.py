"""Risk in which the prior's level must follow the quotes, against Black's formulas and against calibrating again."""

import dataclasses

import msb
import numpy as np
import pytest
from msb import payoffs as p
from scipy.stats import norm


def flat_surface(expiries, vol=0.2, rate=0.03, repo=0.01):
    t = np.array(expiries)[:, None]
    forward = 100 * np.exp((rate - repo) * t)
    strikes = forward * np.exp(vol * np.sqrt(t) * np.linspace(-2.5, 2.5, 11))
    return msb.Surface.from_vols(t, strikes, forward, vol, discount=np.exp(-rate * t), spot=100)


def blacks_greeks(expiry, strike, vol, rate, repo):
    total, asset, cash = vol * np.sqrt(expiry), 100 * np.exp(-repo * expiry), strike * np.exp(-rate * expiry)
    d = np.log(asset / cash) / total + total / 2
    held, owed, vega = asset * norm.cdf(d), cash * norm.cdf(d - total), asset * norm.pdf(d) * np.sqrt(expiry)
    return {
        "delta": held / 100,
        "gamma": vega / (100**2 * vol * expiry),
        "vega": vega,
        "theta": repo * held - rate * owed - vega * vol / (2 * expiry),
        "rho": expiry * owed,
        "repo": -expiry * held,
    }


@pytest.mark.parametrize("seed", [6, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (2, 3, 4, 5))])
def test_greeks_are_blacks_at_flat_smiles(seed):
    rng = np.random.default_rng(seed)
    vol, rate, repo = rng.uniform([0.08, -0.01, 0.0], [0.5, 0.08, 0.05])
    expiries = np.exp(rng.uniform(np.log(2 / 365), np.log(0.4))) * np.cumprod(
        [1, *rng.uniform(1.5, 4, rng.integers(3))]
    )
    # The vol-of-vol is small, since between quotes a prior's own smile is not flat.
    nu, rho = rng.uniform([0.01, -0.5], [0.1, 0.5])
    priors = [
        msb.Sabr(vol, nu, rho),
        msb.Heston(vol**2, 2, vol**2, 2 * nu * vol, rho),
        msb.Bergomi(nu=nu, kappa=2, rho=rho, level=vol),
    ]
    model = msb.calibrate(flat_surface(expiries, vol, rate, repo), priors[seed % 3])
    expiry = expiries[-1] * np.exp(rng.uniform(-2.5, 0))
    strike = model.forward(expiry) * np.exp(vol * np.sqrt(expiry) * rng.uniform(-0.7, 0.7))
    greeks = model.greeks(p.Vanilla(expiry, strike), method="pde", sticky=("strike", "moneyness")[seed % 2])
    for name, exact in blacks_greeks(expiry, strike, vol, rate, repo).items():
        assert getattr(greeks, name).value == pytest.approx(exact, rel=0.02), name  # as docs/risk.md states


def test_every_kind_of_risk_has_the_vega_before_the_first_expiry():
    model = msb.calibrate(flat_surface([1 / 12, 0.25]), msb.Sabr(0.2, 0.02, 0.0))
    week, exact = p.Vanilla(7 / 365, 100), blacks_greeks(7 / 365, 100, 0.2, 0.03, 0.01)["vega"]
    vegas, hedge = model.vegas(week, 2**15), model.hedge(week, 2**15)
    assert abs(vegas.along(1).value - exact) < 4 * vegas.along(1).error + 0.01 * exact
    moved = model.scenario(vol=0.01)
    assert moved.price(week, method="pde").value - model.price(week, method="pde").value == pytest.approx(
        0.01 * exact, rel=0.01
    )
    change = moved.price(hedge, method="pde").total - model.price(hedge, method="pde").total
    assert change.value == pytest.approx(-0.01 * exact, rel=0.05)  # the hedge has the noise of the vegas


def test_a_short_options_vega_is_that_of_the_next_calibration(skewed):
    def price(shift):
        names = ("vols", "bid_vols", "ask_vols")
        smiles = [dataclasses.replace(s, **{n: getattr(s, n) + shift for n in names}) for s in skewed.surface.smiles]
        return msb.calibrate(dataclasses.replace(skewed.surface, smiles=smiles)).price(week, method="pde").value

    week = p.Vanilla(7 / 365, 100)
    # That calibration fits the prior's shape again too, which the greeks hold.
    assert skewed.greeks(week, method="pde").vega.value == pytest.approx((price(0.005) - price(-0.005)) / 0.01, rel=0.1)


def test_a_trade_has_no_vega_to_later_expiries(skewed):
    vegas = skewed.vegas(p.Touch(0.5, lower=88, upper=110, no_touch=True), 2**15)
    later = vegas.along(vegas.expiry > 0.5)
    assert abs(later.value) < 4 * later.error + 0.01 * abs(vegas.along(1).value)


def test_an_expiry_in_ten_minutes_leaves_a_years_greeks_alone():
    def greeks(expiries):
        t, deviations = np.array(expiries)[:, None], np.linspace(-2, 2, 9)
        surface = msb.Surface.from_vols(
            t, 100 * np.exp(0.2 * t**0.5 * deviations), 100.0, 0.2 - 0.02 * t**0.3 * deviations
        )
        return msb.calibrate(surface).greeks(p.Vanilla(1, 100), method="pde", sticky="strike")

    alone, beside = greeks((1 / 12, 1.0)), greeks((10 / 525_600, 1 / 12, 1.0))
    assert beside.delta.value == pytest.approx(alone.delta.value, abs=1e-3)
    assert beside.gamma.value == pytest.approx(alone.gamma.value, rel=0.03)  # each is within 2% of Black's


def test_a_bump_that_is_cut_is_named(flat):
    with pytest.warns(msb.MsbWarning, match=r"bump=0.05 is too large.*moves by 0.00\d+ for Digital"):
        flat.greeks(p.Digital(2 / 365, 100), 1024, bump=0.05)
