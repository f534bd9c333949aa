"""The terms of real contracts, against closed forms under a flat smile."""

import msb
import numpy as np
import pytest
from live_cases import RATE, VOL, YIELD, assert_near, black, day, discount, flat_model
from msb import payoffs as p
from scipy.stats import norm

PATHS = 2**14


def test_a_call_below_the_coupon_level_pays_its_coupon():
    note = p.Autocallable([day(90), day(185)], 0.02, call_level=0.3, missed_coupons=1)
    assert_near(flat_model().price(note, 512), 1.04 * discount(90))


@pytest.mark.filterwarnings("ignore:builtin type .* has no __module__ attribute")  # QuantLib's, on import
def test_the_effective_date_of_a_schedule_is_a_start():
    ql = pytest.importorskip("QuantLib")
    schedule = ql.MakeSchedule(ql.Date(14, 1, 2027), ql.Date(14, 7, 2027), ql.Period("3M"))
    start, *times = (date.to_date() for date in schedule)
    assert p.Autocallable(schedule, 0.02) == p.Autocallable(times, 0.02, start=start)
    assert p.Cliquet(schedule) == p.Cliquet(times, start=start)
    assert p.Asian(schedule, 100) == p.Asian(times, 100)


@pytest.mark.parametrize("knock_in", ["maturity", "continuous"])
def test_a_note_that_starts_later_is_a_new_note_then(knock_in):
    terms = {"coupon": 0.03, "protection": 0.9, "knock_in": knock_in}
    later, now = flat_model().price(
        [p.Autocallable([0.75, 1.0], start=0.5, **terms), p.Autocallable([0.25, 0.5], **terms)], PATHS
    )
    assert_near(later, np.exp(-RATE / 2) * now.value, 4 * now.error)


def test_a_corridor_counts_the_returns_that_start_within_it():
    times = np.arange(1, 13) / 12
    before, drift = times[:-1], RATE - YIELD - VOL**2 / 2
    inside = 1 + np.diff([norm.cdf(np.log(k), drift * before, VOL * before**0.5) for k in (0.9, 1.05)], axis=0).sum()
    swap = p.VarianceSwap(1.0, times=times, lower=90, upper=105)
    assert_near(flat_model().price(swap, PATHS), np.exp(-RATE) * inside * VOL**2 / 12, 1e-5)


def test_a_vol_swap_pays_its_vega_notional_for_each_point():
    found = flat_model().price(p.VolSwap(1.0, vol_strike=0.18, vega_notional=1000), 512)
    assert_near(found, 2000 * np.exp(-RATE), 3.0)  # 0.3 bp of vol


@pytest.mark.parametrize("method", ["monte_carlo", "pde"])
def test_a_lag_counts_weekdays(method):
    friday, late = flat_model().price([p.Vanilla(day(185), 100, settlement_lag=n) for n in (0, 2)], 512, method=method)
    assert late.value == pytest.approx(friday.value * discount(4))


@pytest.mark.slow
def test_an_american_with_a_first_date_lies_between_bermudans():
    model, dates = flat_model(), np.linspace(0.25, 0.5, 65)
    late = model.price(p.American(0.5, 115, False, start=0.25)).value
    few, many = (model.price(p.Bermudan(times, 115, False)).value for times in (dates[::2], dates))
    assert late == pytest.approx(2 * many - few, abs=1e-3)  # a Bermudan's gap is of first order in its period
    assert black(115, 0.5, is_call=False) + 0.1 < late < model.price(p.American(0.5, 115, False)).value - 0.02


def test_a_dividend_swap_pays_the_listed_dividends_or_the_yield():
    forward = (100 * np.exp(0.03 * 0.3) - 2) * np.exp(0.03 * 0.4)
    dividends = {0.3: 2.0, 0.7: "1%"}
    surface = msb.Surface.from_vols(
        1.0, [90, 100, 110], 0.99 * forward * np.exp(0.009), 0.2, discount=np.exp(-0.03), spot=100, dividends=dividends
    )
    stock, swap = msb.calibrate(surface, msb.Sabr(0.2, 0.3, 0.0)), p.DividendSwap(1.0, 3, start=-0.5, accrued=1.5)
    assert_near(stock.price(swap, 4096), np.exp(-0.03) * (1.5 + 2 + 0.01 * forward - 3))
    with pytest.warns(msb.MsbWarning, match="all the yield"):
        found = flat_model().price(p.DividendSwap(1.0), 4096)
    assert_near(found, np.exp(-RATE) * 100 * YIELD * np.expm1(RATE - YIELD) / (RATE - YIELD))


@pytest.mark.parametrize(
    ("payoff", "words"),
    [
        (p.VarianceSwap(1, annualisation=252), "needs their times"),
        (p.VarianceSwap(1, lower=90), "needs their times"),
        (p.VarianceSwap(1, 0.04, vol_strike=0.2), "in place of strike"),
        (p.VarianceSwap(1, vega_notional=1e5), "give vol_strike"),
        (p.DividendSwap(1, start=-0.5), "needs accrued="),
        (p.American(0.5, 100, start=0.6), "after the start"),
        (p.Autocallable([0.5], 0.02, payment_times=[0.6], settlement_lag=2), "either"),
        (p.Vanilla("2Y", 100), r"model\.extended"),
    ],
    ids=str,
)
def test_terms_that_do_not_go_together_are_refused(payoff, words):
    with pytest.raises(ValueError, match=words):
        flat_model().price(payoff, 256)
