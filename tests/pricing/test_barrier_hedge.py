"""The hedge that serves as a control variate for barriers: it must remove noise, and add no bias."""

import numpy as np
import pytest
from msb import payoffs as p

WEEKS = np.arange(1, 14) / 52
HEDGED = [
    p.Barrier(0.25, 100, upper=110),
    p.Barrier(0.25, 100, upper=110, times=WEEKS),
    p.Barrier(0.25, 100, False, lower=88, knock_in=True, rebate=2, times=WEEKS[3:-1]),
    p.Touch(0.25, lower=90, upper=107, no_touch=True),
    p.Touch(0.25, upper=107, pay_at_hit=True),
]
TOO_MANY = [p.Touch(0.25, upper=120 + k) for k in range(8)]


@pytest.mark.parametrize("payoff", HEDGED, ids=repr)
def test_it_cuts_the_error_and_keeps_the_price(skewed, payoff):
    hedged, plain = skewed.price(payoff, 2**16), skewed.price([payoff, *TOO_MANY], 2**16)[0]
    solved = skewed.price(payoff, method="pde")
    assert hedged.error < plain.error / 1.5
    assert abs(hedged.value - solved.value) < 4 * hedged.error + solved.error


def test_its_errors_cover_the_pde(skewed):
    touch = p.Touch(0.05, upper=103, times=[0.025, 0.05])
    exact = skewed.price(touch, method="pde").value
    prices = [skewed.price(touch, 2000, seed) for seed in range(200)]
    assert np.mean([price.error for price in prices]) < skewed.price([touch, *TOO_MANY], 2000)[0].error / 1.5
    scores = np.array([(price.value - exact) / price.error for price in prices])
    # Student's t on 31 degrees has deviation 1.03; the margins are 3 sigma for 200 draws.
    assert scores.std() == pytest.approx(1.03, abs=0.17)
    assert abs(scores.mean()) < 0.22


def test_it_is_dropped_where_a_barrier_hardly_matters(skewed):
    remote = p.Barrier(0.25, 100, lower=60)
    assert skewed.price(remote, 2**14).error < 2 * skewed.price([remote, *TOO_MANY], 2**14)[0].error + 1e-6


def test_each_barrier_of_a_book_gets_its_own(skewed):
    book = [p.Asian(WEEKS, 100), HEDGED[0], p.Barrier(0.25, 100, lower=60), p.Touch(0.1, lower=95), HEDGED[3]]
    for payoff, together in list(zip(book, skewed.price(book, 2**15)))[1:]:
        alone = skewed.price(payoff, 2**15, seed=1)
        assert together.error < 2 * alone.error + 1e-6
        assert abs(together.value - alone.value) < 4 * np.hypot(together.error, alone.error) + 1e-6
