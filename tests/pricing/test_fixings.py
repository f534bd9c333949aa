"""Trades that have begun: against closed forms, and by the identity that their prices are a martingale."""

import dataclasses
import warnings

import msb
import numpy as np
import pandas as pd
import pytest
from live_cases import RATE, VOL, YIELD, assert_near, black, day, discount, flat_model, weekdays
from msb import payoffs as p

PATHS = 2**13
PAST = weekdays(-42, -1)
CLOSES = dict(zip(PAST, (100 * np.exp(0.06 * np.sin(np.arange(len(PAST)) / 4 + 1))).tolist()))
"""From 105.2 up to 106.2, and down to 94.2."""
SPOTS = np.array(list(CLOSES.values()))


@pytest.fixture(scope="module")
def model():
    return flat_model()


def price(payoff, fixings=CLOSES, **settings):
    return flat_model().price(payoff, PATHS, fixings=fixings, **settings)


def test_a_forward_start_that_has_started_is_a_vanilla():
    assert_near(price(p.ForwardStart(PAST[0], day(185), 0.95)), black(0.95 * SPOTS[0], 185 / 365), 1e-3)


def test_a_cliquet_is_its_past_returns_and_a_call_spread():
    found = price(p.Cliquet([PAST[15], day(90)], start=PAST[0], local_floor=-0.03, local_cap=0.05))
    spread = (black(0.97 * SPOTS[15], 90 / 365) - black(1.05 * SPOTS[15], 90 / 365)) / SPOTS[15]
    assert_near(found, discount(90) * (np.clip(SPOTS[15] / SPOTS[0] - 1, -0.03, 0.05) - 0.03) + spread, 1e-5)


def test_an_asian_with_one_fixing_left_is_a_vanilla_and_past_is_the_same():
    found = price(p.Asian([*PAST[:3], day(90)], 104))
    assert_near(found, black(4 * 104 - SPOTS[:3].sum(), 90 / 365) / 4, 3e-4)
    for times in ([day(90)], [*PAST[:3], day(90)]):
        assert price(p.Asian(times, 104, past=SPOTS[:3]), None).value == pytest.approx(found.value, rel=1e-6)


def expected_squares(days):
    steps = np.diff([0, *(np.array(days, "M8[D]") - np.datetime64(day(0))).astype(int)]) / 365
    return np.sum(VOL**2 * steps + ((RATE - YIELD - VOL**2 / 2) * steps) ** 2)


def test_a_variance_swap_on_its_term_sheet_has_its_value_gamma_and_theta(model):
    times, ahead = weekdays(-41, 59), weekdays(1, 59)
    swap = p.VarianceSwap(day(59), start=PAST[0], times=times, annualisation=252, vol_strike=0.25, vega_notional=1e5)
    units, last = 1e5 * 100 / (2 * 0.25) * discount(59), np.log(100 / SPOTS[-1])
    squares = np.sum(np.diff(np.log(SPOTS)) ** 2) + last**2 + expected_squares(ahead)
    found, scale = model.greeks(swap, PATHS, fixings=CLOSES), units * 252 / len(times)
    value = scale * squares - units * 0.25**2
    assert_near(found.price, value, 2e-4 * scale * squares)
    assert found.delta.value == pytest.approx(scale * 2 * last / 100, rel=1e-3)
    assert found.gamma.value == pytest.approx(scale * 2 * (1 - last) / 100**2, rel=1e-3)
    assert_near(found.theta, RATE * value - scale * VOL**2, 0.02 * scale * VOL**2)  # the refit leaves 2%
    held = model.greeks(swap, PATHS, fixings={**CLOSES, day(0): 100})
    assert held.gamma.value == pytest.approx(scale * 2 / 100**2, rel=1e-2)
    assert abs(held.delta.value) < 0.02 * abs(found.delta.value)


def test_a_variance_swap_without_times_takes_the_closes():
    realised = np.sum(np.diff(np.log([*SPOTS, 100])) ** 2)
    exact = discount(90) * ((realised + VOL**2 * 90 / 365) / (132 / 365) - 0.04)
    assert_near(price(p.VarianceSwap(day(90), 0.04, start=PAST[0])), exact, 1e-5)


@pytest.mark.filterwarnings("ignore:.*already")
@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
@pytest.mark.parametrize("times", [None, weekdays(-42, 185)[::5]], ids=["continuous", "weekly"])
def test_a_barrier_that_a_fixing_has_reached(method, times):
    terms = {"times": times} if times else {"start": PAST[0]}
    out, into = (p.Barrier(day(185), 100, lower=96, knock_in=kind, rebate=2, **terms) for kind in (False, True))
    with pytest.warns(msb.MsbWarning, match="already knocked out: the fixing for 2026-12-"):
        assert price(out, method=method).value == 0  # its rebate has been paid
    assert_near(price(into, method=method), black(100, 185 / 365), 2e-3)
    touch = p.Touch(day(185), lower=96, **terms)
    assert price(touch, method=method).value == pytest.approx(discount(185))


@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
def test_a_barrier_that_has_not_been_reached_is_a_new_one(method):
    exact = black(100, 185 / 365) - 0.9 ** (2 * (RATE - YIELD) / VOL**2 - 1) * black(100, 185 / 365, spot=81)
    assert_near(price(p.Barrier(day(185), 100, lower=90, start=PAST[0]), method=method), exact, 2e-3)
    closed = p.Barrier(day(185), 100, lower=96, start=PAST[0], end=PAST[5])
    assert_near(price(closed, method=method), black(100, 185 / 365), 2e-3)


def test_a_lookback_takes_its_extreme_from_the_closes():
    found = price(p.Lookback(day(90), 100, start=PAST[0]))
    assert found.value == pytest.approx(price(p.Lookback(day(90), 100, extreme=SPOTS.max()), None).value, rel=1e-6)
    assert_near(
        price(p.Lookback(day(90), 90, times=[*PAST, day(90)])),
        discount(90) * (SPOTS.max() - 90) + black(SPOTS.max(), 90 / 365),
        1e-3,
    )


def test_a_note_remembers_its_missed_coupon_and_its_knock_in():
    note = p.Autocallable([PAST[15], day(185)], 0.04, protection=0.92, knock_in="daily", start=PAST[0])
    years, strike = 185 / 365, SPOTS[0]
    digital = (black(strike - 0.01, years) - black(strike + 0.01, years)) / 0.02
    exact = discount(185) + 0.08 * digital - black(strike, years, is_call=False) / strike
    for knock_in in ("daily", "continuous", PAST):
        assert_near(price(dataclasses.replace(note, knock_in=knock_in)), exact, 2e-5)


def test_strips_remember_their_gains_and_their_end():
    gained = SPOTS[0] - 100
    left = black(100, 90 / 365) - black(100 + 12 - gained, 90 / 365) - black(100, 90 / 365, is_call=False)
    assert_near(price(p.TargetRedemption([PAST[0], day(90)], 100, 12)), left, 1e-3)
    assert price(p.TargetRedemption([PAST[0], day(90)], 100, 5)).value == 0
    forward = 100 * np.exp(-YIELD * 90 / 365) - 95 * discount(90)
    assert_near(price(p.Accumulator([PAST[0], day(90), day(185)], 95, 104, guaranteed=2)), forward)


def test_what_is_fixed_and_not_yet_paid_counts():
    called = p.Autocallable([day(-1), day(185)], 0.05, reference=80, payment_times=[day(6), day(190)])
    assert price(called).value == pytest.approx(1.05 * discount(6))
    assert price(dataclasses.replace(called, payment_times=None)).value == 0
    assert price(
        dataclasses.replace(called, payment_times=None, times=[day(0), day(185)]), None
    ).value == pytest.approx(1.05)
    friday = p.Vanilla(day(-4), 80, settlement_lag=3)  # paid on Wednesday, which is tomorrow
    for method in ("monte_carlo", "pde"):
        assert price(friday, method=method).value == pytest.approx((CLOSES[day(-4)] - 80) * discount(1))


def test_a_custom_payoff_sees_its_past():
    times = [*PAST[::10], day(30), day(90)]
    average = p.Custom(times, lambda paths: np.maximum(paths.spot.mean(axis=1) - 100, 0))
    highest = p.Custom(times, lambda paths: paths.maximum[:, -1] - 90)
    each = p.Custom(times, lambda paths: paths.spot)
    own = [p.Asian(times, 100), p.Lookback(day(90), 90, start=PAST[0])]
    found = price([average, highest, each, *own])
    assert [one.value for one in found[:2]] == pytest.approx([one.value for one in found[3:]], rel=1e-4)
    assert_near(found[2], 100 * np.exp(-YIELD * np.array([30, 90]) / 365).sum(), 1e-4)


def test_a_basket_takes_its_references_and_its_past_from_a_frame(model):
    basket = msb.Basket([model.named("AAA"), model.named("BBB")], 1.0)
    frame = pd.DataFrame({"BBB": [125.0, 110.0], "AAA": [90.0, 99.0]}, pd.to_datetime([PAST[0], PAST[20]]))
    asian = p.Asian([PAST[20], day(90)], 0.85)
    exact = black((2 * 0.85 - 110 / 125) * 125, 90 / 365) / 125 / 2
    for trade in (p.WorstOf(asian, trade_date=PAST[0]), p.WorstOf(asian, references=[90, 125])):
        assert_near(basket.price(trade, PATHS, fixings=frame), exact, 1e-5)
    with pytest.raises(ValueError, match="needs its references"):
        basket.price(p.WorstOf(asian), fixings=frame)
    with pytest.raises(ValueError, match=f"fixing of BBB for {PAST[20]}"):
        basket.price(trade, fixings=frame.replace(110.0, np.nan))


def test_a_missing_fixing_is_named_and_the_rest_is_priced(model):
    book = msb.Book({"old": p.Cliquet([day(90)], start="2026-11-02"), "new": (p.Vanilla(day(90), 100), 3)})
    for run in (model.price, model.greeks, model.vegas, model.hedge):
        with pytest.warns(msb.MsbWarning, match="old: it needs the fixing for 2026-11-02"):
            found = run(book, 512, fixings=CLOSES)
        if run == model.price:
            assert np.isnan(found["old"].value) and found.total.value == found["new"].value > 0
    with pytest.raises(ValueError, match="2026-11-02; give fixings="):
        model.price(book.trades[0].payoff)


@pytest.mark.parametrize(
    ("fixings", "words"),
    [
        ({**CLOSES, day(0): 90}, "today's fixing is 90, but the spot is 100"),
        (
            {date: spot * (1 + (date < PAST[9])) for date, spot in CLOSES.items()},
            f"at {PAST[9]}, which looks like a split",
        ),
        ({**CLOSES, day(3): 100}, "1 of the fixings lie after the quote date"),
        ({PAST[0]: 100}, "no fixings between 2026-12-01 and 2027-01-12"),
    ],
)
def test_fixings_that_look_wrong_are_questioned(fixings, words):
    with pytest.warns(msb.MsbWarning, match=words):
        price(p.VarianceSwap(day(90), start=PAST[0]), fixings)


def test_a_roll_over_an_observation_shows_no_loss(model, tmp_path):
    book = msb.Book(
        {
            "note": p.Autocallable([day(1), day(185)], 0.05, reference=80),
            "call": p.Vanilla(day(2), 80),
            "cliquet": p.Cliquet([day(2), day(90)], local_floor=0),
            "swap": p.VarianceSwap(day(90), start=PAST[0]),
        }
    )
    model.scenario(days=1).scenario(spot=1.04, days=2).save(tmp_path / "later.msb")
    found = msb.load(tmp_path / "later.msb").price(book, PATHS, fixings=CLOSES)
    assert (found["note"].value, found["call"].value) == pytest.approx((1.05, 24))
    assert_near(found["cliquet"], 0.04 * discount(87) + black(100, 87 / 365) / 100, 1e-4)
    realised = np.sum(np.diff(np.log([*SPOTS, 100, 104])) ** 2)
    assert_near(found["swap"], discount(87) * (realised + VOL**2 * 87 / 365) / (132 / 365), 1e-4)


def test_the_vegas_of_a_started_trade_are_those_of_what_is_left(skewed):
    started = skewed.vegas(p.ForwardStart(-0.25, 0.5), PATHS, fixings={-0.25: 104})
    # An average of one fixing is a vanilla that is simulated, as the started trade is.
    assert started.values == pytest.approx(skewed.vegas(p.Asian([0.5], 104), PATHS).values, abs=1e-3)


def identity_book():
    """Nothing is watched between the fixings, which are all that a replay knows. All pay after the 28th day."""
    weeks = [day(7 * k) for k in range(1, 9)]
    lag = {"settlement_lag": 20, "trade_date": day(0)}
    return {
        "forward start": p.ForwardStart(weeks[1], weeks[-1]),
        "cliquet": p.Cliquet(weeks, local_cap=0.02, global_floor=-0.03, **lag),
        "asian": p.Asian(weeks, 100, geometric=True),
        "barrier": p.Barrier(weeks[-1], 98, upper=105, times=weeks, rebate=1, **lag),
        "touch": p.Touch(weeks[-1], lower=96, times=weeks, pay_at_hit=True, **lag),
        "lookback": p.Lookback(weeks[-1], times=weeks),
        "note": p.Autocallable(weeks, 0.01, call_level=1.03, protection=0.96, knock_in=weeks, **lag),
        "strip": p.TargetRedemption(weeks, 99, 6, leverage=2, **lag),
        "accumulator": p.Accumulator(weeks, 98, 104, leverage=2, **lag),
        "vol swap": p.VolSwap(weeks[-1], times=weeks, annualisation=52, **lag),
        "corridor": p.VarianceOption(weeks[-1], 0.02, times=weeks, lower=97, upper=104, **lag),
        "custom": p.Custom(weeks, lambda paths: paths.spot > 100, record="spot", **lag),
    }


@pytest.mark.parametrize("count", [200, pytest.param(1500, marks=pytest.mark.slow)])
def test_prices_along_simulated_paths_average_to_todays(model, count):
    book, days = identity_book(), [day(7 * k) for k in range(1, 5)]
    today = np.array([(one.value, one.error) for one in model.price(book, 2**15).values()]).T
    later, values = flat_model(28), []
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*(already|none of)")
        for seed, path in enumerate(model.simulate(days, count, seed=1).spot):
            fixings = {day(0): 100, **dict(zip(days[:-1], path))}
            moved = later.scenario(spot=path[-1] / 100, sticky="moneyness")
            found = moved.price(book, 512, seed, fixings=fixings, controls=False, sobol=False)
            values.append([discount(28) * one.value for one in found.values()])
    errors = np.hypot(np.std(values, axis=0) / count**0.5, today[1])
    assert dict(zip(book, np.abs(np.mean(values, axis=0) - today[0]) < 4 * errors)) == dict.fromkeys(book, True)
