"""Notes and FX strips against NumPy on the same paths; windows and foreign amounts against closed forms and the PDE."""

import numpy as np
import pytest
from msb import MsbWarning
from msb import payoffs as p
from scipy.stats import norm

PLAIN = {"antithetic": False, "sobol": False, "controls": False}
QUARTERS, MONTHS = [0.25, 0.5, 0.75, 1.0], np.arange(1, 13) / 12
PATHS = 8192


def note_by_hand(model, spots, knocked_in, coupons, calls, levels, strike=1.0, paid=QUARTERS, missed=0.0):
    alive, owed, value = np.ones(len(spots), bool), np.full(len(spots), missed), np.zeros(len(spots))
    for spot, coupon, call, level, time in zip(spots.T, coupons, calls, levels, paid):
        owed += coupon
        value += model.discount(time) * alive * ((spot >= level) * owed + (spot >= call))
        owed[spot >= level] = 0
        alive &= spot < call
    return value + model.discount(paid[-1]) * alive * np.where(knocked_in, np.minimum(spots[:, -1] / strike, 1), 1)


def test_a_note_with_every_term_by_date(skewed):
    coupons, calls, levels = [0.01, 0.02, 0.03, 0.04], [1.0, 1.0, 0.97, 0.94], [0.95, 0.9, 0.85, 0.8]
    paid = [0.27, 0.52, 0.77, 1.0]
    terms = {"call_level": calls, "coupon_level": levels, "payment_times": paid, "non_call": 1, "missed_coupons": 2}
    note = p.Autocallable(QUARTERS, coupons, protection=0.8, strike=0.95, reference=104, knock_in=MONTHS, **terms)
    spots = skewed.simulate(MONTHS, PATHS).spot / 104
    by_hand = note_by_hand(
        skewed, spots[:, 2::3], spots.min(axis=1) < 0.8, coupons, [np.inf, *calls[1:]], levels, 0.95, paid, 0.02
    )
    assert skewed.price(note, PATHS, **PLAIN).value == pytest.approx(by_hand.mean(), abs=1e-4)


def test_a_knock_in_already_seen(skewed):
    spots = skewed.simulate(QUARTERS, PATHS).spot / 100
    by_hand = note_by_hand(skewed, spots, True, [0.02] * 4, [1] * 4, [1] * 4)
    price = skewed.price(p.Autocallable(QUARTERS, 0.02, protection=0.6, knocked_in=True), PATHS, **PLAIN)
    assert price.value == pytest.approx(by_hand.mean(), abs=1e-4)


@pytest.mark.parametrize("knock_in", ["daily", "continuous"])
def test_a_note_that_is_never_called_is_a_bond_less_a_knock_in_put(flat, knock_in):
    days = np.arange(1, 22) / 252 if knock_in == "daily" else None
    put = flat.price(p.Barrier(1 / 12, 100, False, lower=93, knock_in=True, times=days), method="pde")
    note = flat.price(p.Autocallable([1 / 12], 0.0, protection=0.93, knock_in=knock_in, non_call=1), 40_000)
    assert abs(note.value - (flat.discount(1 / 12) - put.value / 100)) < 4 * note.error < 3e-4


@pytest.mark.parametrize(
    "terms", [{}, {"last": "full", "leverage": 2}, {"last": "none", "knock_in": 90}, {"foreign": True, "accrued": 0.05}]
)
def test_target_redemption(skewed, terms):
    target = 0.3 if terms.get("foreign") else 30
    total, alive, value = np.full(PATHS, terms.get("accrued", 0.0)), np.ones(PATHS, bool), 0
    for time, spot in zip(MONTHS, skewed.simulate(MONTHS, PATHS).spot.T):
        unit = spot if terms.get("foreign") else 1
        gain = np.maximum(spot - 97, 0)
        loss = np.minimum(spot - 97, 0) * terms.get("leverage", 1) * (spot <= terms.get("knock_in", np.inf))
        ends = total + gain / unit >= target
        last = {"capped": (target - total) * unit, "full": gain, "none": 0}[terms.get("last", "capped")]
        value += skewed.discount(time) * np.mean(alive * np.where(ends, last, gain + loss))
        total, alive = total + gain / unit, alive & ~ends
    assert skewed.price(p.TargetRedemption(MONTHS, 97, target, **terms), PATHS, **PLAIN).value == pytest.approx(
        value, abs=0.01
    )


@pytest.mark.parametrize(("sign", "strike", "barrier"), [(1, 95, 108), (-1, 106, 90)])
def test_accumulator(skewed, sign, strike, barrier):
    spots = skewed.simulate(MONTHS, PATHS).spot
    alive = np.logical_and.accumulate(sign * (spots - barrier) < 0, axis=1) | (np.arange(12) < 2)
    gains = sign * (spots - strike)
    by_hand = np.mean((alive * np.where(gains < 0, 2 * gains, gains)) @ skewed.discount(MONTHS))
    trade = p.Accumulator(MONTHS, strike, barrier, sign > 0, leverage=2, guaranteed=2)
    assert skewed.price(trade, PATHS, **PLAIN).value == pytest.approx(by_hand, abs=0.01)


def test_a_continuous_accumulator_is_a_strip_of_knock_outs(skewed):
    legs = [(p.Barrier(t, 95, call, upper=110), size) for t in (0.5, 1) for call, size in ((True, 1), (False, -2))]
    strip = sum(size * skewed.price(leg, method="pde").value for leg, size in legs)
    found = skewed.price(p.Accumulator([0.5, 1], 95, 110, leverage=2, continuous=True))
    assert abs(found.value - strip) < 4 * found.error < 0.3


def survival(level, time, drift, vol=0.2):
    """Of a Brownian motion below `level`."""
    root = vol * np.sqrt(time)
    return norm.cdf((level - drift * time) / root) - np.exp(2 * drift * level / vol**2) * norm.cdf(
        (-level - drift * time) / root
    )


def late_no_touch():
    x = np.log(1.15) - (np.arange(4000) + 0.5) / 2000
    return norm.pdf(x, 0.004, 0.2 * 0.4**0.5) @ survival(np.log(1.15) - x, 0.3, 0.01) / 2000


@pytest.mark.parametrize(
    ("payoff", "undiscounted"),
    [
        (p.Touch(1, upper=115, no_touch=True, end=0.5), survival(np.log(1.15), 0.5, 0.01)),
        (p.Touch(1, upper=115, no_touch=True, start=0.4, end=0.7), late_no_touch()),
        (p.Touch(1, upper=115, no_touch=True, foreign=True), 100 * np.exp(0.03) * survival(np.log(1.15), 1, 0.05)),
        (p.Digital(1, 105, foreign=True), 100 * np.exp(0.03) * norm.cdf((0.05 - np.log(1.05)) / 0.2)),
    ],
    ids=str,
)
def test_windows_and_foreign_amounts_against_closed_forms(flat, payoff, undiscounted):
    exact, by_paths = np.exp(-0.05) * undiscounted, flat.price(payoff, 40_000)
    assert flat.price(payoff, method="pde").value == pytest.approx(exact, rel=5e-4)
    assert abs(by_paths.value - exact) < 4 * by_paths.error < 0.02 * exact


def test_a_window_barrier_by_paths_and_by_pde(skewed):
    option = p.Barrier(1, 100, lower=90, upper=118, start=0.3, end=0.8, rebate=1)
    by_paths = skewed.price(option)
    assert abs(by_paths.value - skewed.price(option, method="pde").value) < 4 * by_paths.error < 0.08


@pytest.mark.parametrize(
    ("payoff", "words"),
    [
        (p.Autocallable([0.5, 1], 0.02, call_level=5000), "call_level is 5000 times the reference"),
        (p.Autocallable([0.5, 1], 2), "Write 2% as 0.02"),
        (p.VolSwap(0.5, 20), "Write 20% as 0.2"),
        (p.VarianceSwap(0.5, 400), "as the variance 0.04"),
        (p.ForwardStart(0.5, 1, 100, False), "Write 100% as 1"),
        (p.Cliquet(QUARTERS, local_cap=5), "local_cap is 5"),
        (p.Vanilla(1, 0.9), "not shares of it"),
        (p.Touch(1, lower=101), "already touched"),
        (p.Touch(1, lower=90, times=[-0.5, 0.5, 1]), "1 of its times have passed"),
        (p.Barrier(1, 100, upper=99, knock_in=True), "already knocked in"),
    ],
    ids=str,
)
def test_terms_that_were_meant_otherwise_get_a_warning(skewed, payoff, words):
    with pytest.warns(MsbWarning, match=words):
        skewed.price(payoff, 256)


def test_a_schedule_may_begin_on_the_trade_date(skewed):
    with pytest.warns(MsbWarning, match="taken for the trade date"):
        found = skewed.price(p.Autocallable([0, 0.5, 1], 0.02), 256)
    assert found == skewed.price(p.Autocallable([0.5, 1], 0.02), 256)


def test_a_moneyness_in_percent_gets_a_warning(skewed):
    with pytest.warns(MsbWarning, match="90% is 0.9"):
        skewed.implied_vols(0.5, moneyness=[90, 100])


@pytest.mark.parametrize(
    ("payoff", "words"),
    [
        (p.Autocallable([0.5, 1], [0.01, 0.02, 0.03]), "number of coupons is 3"),
        (p.Autocallable([0.5, 1], 0.02, protection=60), "protection"),
        (p.Autocallable([0.5, 1], 0.02, knock_in="weekly"), "knock_in is 'weekly'"),
        (p.Autocallable([0.5, 1], 0.02, payment_times=[0.4, 1]), "payment"),
        (p.Autocallable([-0.1, 0.5], 0.02), "needs its reference="),
        (p.TargetRedemption([0.5, 1], 100, 5, accrued=6), "target"),
        (p.Touch(1, upper=110, start=0.6, end=0.5), "end"),
    ],
    ids=str,
)
def test_impossible_terms_are_refused(skewed, payoff, words):
    with pytest.raises(ValueError, match=words):
        skewed.price(payoff, 256)
