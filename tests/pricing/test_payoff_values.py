"""Every payoff against a closed form, the PDE, or NumPy on the same paths."""

import numpy as np
import pytest
from msb import MsbWarning
from msb import payoffs as p
from scipy.stats import norm

VOL, CARRY, RATE = 0.2, 0.03, 0.05
MONTHS = np.arange(1, 13) / 12
PLAIN = {"antithetic": False, "sobol": False, "controls": False}


def black(forward, strike, total_vol):
    d = np.log(forward / strike) / total_vol + total_vol / 2
    return forward * norm.cdf(d) - strike * norm.cdf(d - total_vol)


def survivors(lower, upper):
    """Spots at one year and the mass on each that stayed between the barriers, by the sine series."""
    low, gap, drift = np.log(lower / 100), np.log(upper / lower), CARRY - VOL**2 / 2
    x, k = low + gap * (np.arange(4000) + 0.5) / 4000, np.arange(1, 200)[:, None] * np.pi / gap
    density = 2 / gap * np.sum(np.sin(-k * low) * np.sin(k * (x - low)) * np.exp(-((k * VOL) ** 2) / 2), axis=0)
    return 100 * np.exp(x), density * np.exp((drift * x - drift**2 / 2) / VOL**2) * gap / 4000


def knock_out(strike, lower, upper):
    spots, mass = survivors(lower, upper)
    return np.exp(-RATE) * mass @ np.maximum(spots - strike, 0)


def paid_at_hit(barrier, rate):
    """E[exp(-rate * hit); hit < 1]."""
    level, drift = np.log(barrier / 100) / VOL, CARRY / VOL - VOL / 2
    root, far = np.sqrt(drift**2 + 2 * rate), np.abs(level)
    return sum(np.exp(drift * level - s * root * far) * norm.cdf(s * root - far) for s in (1, -1))


def mean_excursion(low, high):
    levels = low + (high - low) * (np.arange(4000) + 0.5) / 4000
    return np.exp(-RATE) * paid_at_hit(levels, 0.0).mean() * (high - low)


CALL = np.exp(-RATE) * black(100 * np.exp(CARRY), 100, VOL)
BY_PDE_TOO = [
    (p.Vanilla(1, 100), CALL),
    (p.Digital(0.5, 105, False), np.exp(-RATE / 2) * norm.cdf((np.log(1.05) - 0.005) / (VOL * 0.5**0.5))),
    (p.Barrier(1, 100, upper=125), knock_out(100, 20, 125)),
    (p.Barrier(1, 100, lower=90, knock_in=True), CALL - knock_out(100, 90, 500)),
    (p.Barrier(1, 100, lower=90, rebate=3), knock_out(100, 90, 500) + 3 * paid_at_hit(90, RATE)),
    (p.Barrier(1, 95, lower=80, upper=120), knock_out(95, 80, 120)),
    (p.Touch(1, upper=115, pay_at_hit=True), paid_at_hit(115, RATE)),
    (p.Touch(1, lower=85, upper=115, no_touch=True), np.exp(-RATE) * survivors(85, 115)[1].sum()),
]
BY_PATHS = [
    (p.ForwardStart(0.5, 1, 1.05, relative=True), np.exp(-RATE) * black(np.exp(CARRY / 2), 1.05, VOL * 0.5**0.5)),
    (p.Lookback(1, 105), mean_excursion(105, 400)),
    (p.Lookback(1, 95, False), mean_excursion(20, 95)),
    (p.VolSwap(1, 0.15), np.exp(-RATE) * 0.05),
]


@pytest.mark.parametrize(("payoff", "exact"), BY_PDE_TOO + BY_PATHS, ids=repr)
def test_simulation_meets_the_closed_form(flat, payoff, exact):
    price = flat.price(payoff, 2**15)
    # The vol-of-vol of 0.01 moves a price by a few parts in 10,000.
    assert abs(price.value - exact) < 4 * price.error + 5e-4 * exact
    assert price.error < 0.015 * exact


@pytest.mark.parametrize(("payoff", "exact"), BY_PDE_TOO, ids=repr)
def test_pde_meets_the_closed_form(flat, payoff, exact):
    assert flat.price(payoff, method="pde").value == pytest.approx(exact, rel=1e-3)


@pytest.mark.parametrize(
    "payoff",
    [
        p.Vanilla(0.7, 90, False),
        p.Digital(0.7, 104),
        p.Barrier(1, 100, upper=120),
        p.Barrier(0.8, 100, lower=90, knock_in=True, rebate=1),
        p.Barrier(1, 100, upper=120, times=MONTHS),
        p.Touch(0.1, lower=97, upper=103, no_touch=True),
    ],
    ids=repr,
)
def test_the_two_routes_agree_under_a_skew(skewed, payoff):
    simulated, solved = skewed.price(payoff, 2**16), skewed.price(payoff, method="pde")
    assert abs(simulated.value - solved.value) < 4 * simulated.error + solved.error


def test_native_payoffs_equal_numpy_on_the_same_paths(skewed):
    paths = skewed.simulate(MONTHS, 3000, seed=5)
    spot, discounts = paths.spot, skewed.discount(MONTHS)
    returns = spot / np.column_stack([np.full(3000, 100.0), spot[:, :-1]])
    realised = np.sum(np.log(returns) ** 2, axis=1)
    last = {
        p.ForwardStart(0.5, 1, 0.95, False): np.maximum(0.95 * spot[:, 5] - spot[:, -1], 0),
        p.Cliquet(MONTHS, local_floor=-0.01, local_cap=0.02, global_floor=0, global_cap=0.1): np.clip(
            np.clip(returns - 1, -0.01, 0.02).sum(axis=1), 0, 0.1
        ),
        p.Asian(MONTHS, 100, past=[90, 95]): np.maximum((spot.sum(axis=1) + 185) / 14 - 100, 0),
        p.Asian(MONTHS, 100, False, geometric=True): np.maximum(100 - np.exp(np.log(spot).mean(axis=1)), 0),
        p.Touch(1, lower=90, upper=115, times=MONTHS[:6]): np.any((spot[:, :6] <= 90) | (spot[:, :6] >= 115), axis=1),
        p.Lookback(1, times=MONTHS, extreme=92): spot[:, -1] - np.minimum(spot.min(axis=1), 92),
        p.Lookback(1, None, False, times=MONTHS): spot.max(axis=1) - spot[:, -1],
        p.VarianceSwap(1, 0.03, cap=0.1, times=MONTHS): np.minimum(realised, 0.1) - 0.03,
        p.VarianceOption(1, 0.04, start=0.5): np.maximum(2 * (paths.variance[:, -1] - paths.variance[:, 5]) - 0.04, 0),
        p.VolOption(1, 0.2, False): np.maximum(0.2 - np.sqrt(paths.variance[:, -1]), 0),
        p.Custom(MONTHS, lambda batch: batch.maximum[:, -1] * batch.vol[:, 3]): paths.maximum[:, -1] * paths.vol[:, 3],
    }
    expected = {payoff: discounts[-1] * amounts.mean() for payoff, amounts in last.items()}
    expected[p.Custom(MONTHS, lambda batch: batch.spot)] = spot.mean(axis=0) @ discounts
    for memory in (True, False):
        note = p.Autocallable(MONTHS, 0.01, call_level=1.05, coupon_level=0.95, protection=0.8, memory=memory)
        expected[note] = np.mean([note_value(path / 100, discounts, memory) for path in spot])
    prices = skewed.price(list(expected), 3000, 5, **PLAIN)
    assert [price.value for price in prices] == pytest.approx(list(expected.values()), rel=2e-5)  # single precision


def note_value(levels, discounts, memory):
    value, last_paid = 0.0, -1
    for k, level in enumerate(levels):
        if level >= 0.95:
            value, last_paid = value + discounts[k] * 0.01 * (k - last_paid if memory else 1), k
        if level >= 1.05:
            return value + discounts[k]
    return value + discounts[-1] * (levels[-1] if levels[-1] < 0.8 else 1)


@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
def test_a_barrier_already_crossed_pays_at_once(flat, method):
    with pytest.warns(MsbWarning, match="already knocked out"):
        assert flat.price(p.Barrier(1, 90, lower=100, rebate=2), 64, method=method).value == pytest.approx(2)
