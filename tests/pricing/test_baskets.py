"""Baskets against each asset's own prices, Margrabe's formula and NumPy."""

import pickle

import msb
import numpy as np
import pytest
from msb import payoffs as p
from scipy.stats import norm

PLAIN = {"antithetic": False, "sobol": False, "controls": False}
GROWTH = np.exp(0.03 - 0.05)
"""What a performance of the model `flat` at one year is worth."""


def exchange(correlation, first=1.0, vol=0.2):
    """The option to exchange the second of two flat assets for `first` of the first, whose vol is `vol`."""
    spread = np.sqrt(vol**2 + 0.04 - 2 * correlation * vol * 0.2)
    d = np.log(first) / spread + spread / 2
    return GROWTH * (first * norm.cdf(d) - norm.cdf(d - spread))


@pytest.fixture(scope="module")
def mixed(skewed, flat):
    with pytest.warns(msb.MsbWarning, match="interest rates run from 3.00% to 5.00%"):
        return msb.Basket([skewed, flat, skewed], [[1, 0.5, 0.8], [0.5, 1, 0.2], [0.8, 0.2, 1]])


def test_each_asset_reprices_its_own_quotes(mixed, skewed, simulated_vols):
    spots = mixed.simulate([0.25, 0.5, 1.0], 100_000).spot
    assert spots.shape == (100_000, 3, 3)
    for asset in (0, 2):
        for k, smile in enumerate(skewed.surface.smiles):
            vols, errors = simulated_vols(smile, spots[:, k, asset])
            assert np.all(np.abs(vols - skewed.implied_vols(smile.expiry)) < 4 * errors + 2e-4)


def test_the_spots_have_the_correlation(mixed):
    moves = np.log(mixed.simulate([0.002], 50_000).spot[:, 0])
    assert np.corrcoef(moves.T) == pytest.approx(mixed.correlation, abs=0.015)


@pytest.mark.parametrize("correlation", [-0.5, 0.6])
def test_worst_and_best_of_two_against_margrabe(flat, correlation):
    forward = p.Vanilla(1, 0.0)
    worst, best = msb.Basket([flat, flat], correlation).price([p.WorstOf(forward), p.BestOf(forward)], 40_000)
    assert abs(worst.value - (GROWTH - exchange(correlation))) < 4 * worst.error < 1e-3
    assert abs(best.value - (GROWTH + exchange(correlation))) < 4 * best.error < 1e-3


def test_greeks_against_margrabe(flat):
    greeks = msb.Basket([flat, flat], 0.6).greeks(p.BestOf(p.Vanilla(1, 0.0)), 40_000)
    h = 1e-4
    assert greeks.delta[0].value == pytest.approx((exchange(0.6, 1 + h) - exchange(0.6, 1 - h)) / (200 * h), rel=0.01)
    assert greeks.correlation.value == pytest.approx((exchange(0.6 + h) - exchange(0.6 - h)) / (2 * h), rel=0.01)
    assert "Sticky moneyness" in str(greeks)


def test_the_vega_of_one_asset_is_that_of_its_model(skewed):
    own = skewed.greeks(p.Vanilla(1, 100), method="pde").vega.value / 100
    greeks = msb.Basket([skewed, skewed], 0.5).greeks(p.Weighted(p.Vanilla(1, 1.0), weights=[1, 0]), 20_000)
    assert greeks.vega[0].value == pytest.approx(own, rel=0.03)
    assert greeks.vega[1].value == pytest.approx(0, abs=1e-3)


def test_payoffs_on_dates_against_numpy(mixed):
    times, weights, references = [0.25, 0.5, 0.75, 1.0], [0.5, 0.3, 0.2], [100, 95, 110]
    shares = mixed.simulate(times, 4096).spot / references
    book = [
        p.Weighted(p.Asian(times, 1.0), weights=weights, references=references),
        p.WorstOf(p.Barrier(1, 1.0, False, lower=0.75, knock_in=True, times=times), references=references),
        p.BestOf(p.Custom(times, lambda paths: paths.spot.max(axis=1)), references=references),
    ]
    worst = shares.min(axis=2)
    paid = [
        np.maximum((shares @ weights).mean(axis=1) - 1, 0),
        np.maximum(1 - worst[:, -1], 0) * (worst.min(axis=1) <= 0.75),
        shares.max(axis=(1, 2)),
    ]
    found = [price.value for price in mixed.price(book, 4096, **PLAIN)]
    assert found == pytest.approx(mixed.discount(1) * np.mean(paid, axis=1), abs=1e-4)


def test_a_barrier_that_is_watched_all_the_time_on_independent_assets(flat):
    one = flat.price(p.Touch(1, lower=85, no_touch=True), method="pde").value / flat.discount(1)
    both = msb.Basket([flat, flat], 0.0).price(p.WorstOf(p.Touch(1, lower=0.85, no_touch=True)))
    assert abs(both.value - flat.discount(1) * one**2) < 4 * both.error < 0.005


def test_a_note_on_identical_assets_is_the_note_on_one(skewed):
    note = p.Autocallable([0.5, 1], 0.03, protection=0.75, knock_in="continuous")
    alone, twins = skewed.price(note, 40_000), msb.Basket([skewed] * 2, 1.0).price(p.WorstOf(note), 40_000)
    assert abs(alone.value - twins.value) < 4 * np.hypot(alone.error, twins.error) < 0.003


def test_threads_and_pickling_change_nothing(mixed):
    trade = p.WorstOf(p.Lookback(0.5, 1.0))
    copy = pickle.loads(pickle.dumps(mixed))
    assert copy.price(trade, 4096, threads=1).value == pytest.approx(
        mixed.price(trade, 4096, threads=2).value, rel=1e-12
    )


@pytest.mark.parametrize(
    ("correlation", "words"),
    [(-0.6, "not positive semidefinite"), (60, "60% is 0.6"), (np.eye(2), "3 by 3"), (np.tri(3), "symmetric")],
)
def test_impossible_correlations_are_refused(flat, correlation, words):
    with pytest.raises(ValueError, match=words):
        msb.Basket([flat] * 3, correlation)


def test_payoffs_of_the_wrong_kind_are_refused(mixed, flat):
    with pytest.raises(ValueError, match="wrap it"):
        mixed.price(p.Vanilla(1, 1))
    with pytest.raises(ValueError, match="on a basket"):
        flat.price(p.WorstOf(p.Vanilla(1, 1)))
    with pytest.raises(ValueError, match="early exercise"):
        mixed.price(p.WorstOf(p.American(1, 1)))
    with pytest.raises(ValueError, match="weight"):
        mixed.price(p.Weighted(p.Vanilla(1, 1), weights=[0.5, 0.5]))
