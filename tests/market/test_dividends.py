"""Dividends on their dates: the curves that they give, and what they change in cleaning."""

import datetime
import json
import math
import pickle

import msb
import numpy as np
import pytest
from msb import Dividend, MsbWarning, QuoteError, Surface
from msb.black import implied_total_vol, otm_price
from msb.market.dividend_curves import dividend_curves
from msb.market.timeline import years

RATE = 0.03
QUARTERLY = (Dividend(0.25, 3.0), Dividend(0.75, 3.0), Dividend(1.25, 3.0), Dividend(1.75, 3.0))
MIXED = (
    Dividend(0.1, 1.0, 0.01),
    Dividend(0.5, 2.0),
    Dividend(0.8, 0, 0.02),
    Dividend(1.0, 1.5),
    Dividend(1.4, 4, 0.03),
)


def buehler(time, dividends, growth=RATE, before=False):
    """F and D from a spot of 100, by the sums that define them."""

    def paid(dividend):
        return dividend.time < time or (dividend.time == time and not before)

    def grown(to, these):
        return math.exp(growth * to) * math.prod(1 - d.proportional for d in these)

    values = [d.cash / grown(d.time, dividends[: j + 1]) for j, d in enumerate(dividends)]
    now = grown(time, filter(paid, dividends))
    gone = sum(value for value, d in zip(values, dividends) if paid(d))
    return now * (100 - gone), now * (sum(values) - gone)


def stock(expiries, true, strikes=(80, 100, 120), vols=0.3, growth=RATE, **options):
    """The surface of a stock whose pure part is lognormal."""
    times = np.array(expiries, dtype=float)[:, None]
    forward, escrow = np.array([buehler(time, true, growth) for time in expiries]).T[:, :, None]
    prices = (forward - escrow) * otm_price((strikes - escrow) / (forward - escrow), vols * np.sqrt(times))
    quoted = implied_total_vol(strikes / forward, prices / forward) / np.sqrt(times)
    options = {"spot": 100, "discount": np.exp(-RATE * times), "dividends": true} | options
    return Surface.from_vols(times, strikes, forward, quoted, **options)


def test_the_escrow_holds_the_dividends_after_the_last_expiry():
    surface = stock([1.0], QUARTERLY)
    assert surface.escrow(1.0) == pytest.approx(3 * math.exp(-0.03 * 0.25) + 3 * math.exp(-0.03 * 0.75), rel=1e-13)
    assert dividend_curves(surface).times == [0, 0.25, 0.25, 0.75, 0.75, 1]


@pytest.mark.parametrize("growth", [RATE, 0.022])
def test_the_curves_are_buehlers(growth):
    surface = stock([0.3, 0.5, 1.0], MIXED, growth=growth)
    curves = dividend_curves(surface)
    assert curves.times[:-1] == [0, 0.1, 0.1, 0.3, 0.5, 0.5, 0.8, 0.8, 1, 1]
    assert 1 < curves.times[-1] < 1.4
    firsts = [a == b for a, b in zip(curves.times, [*curves.times[1:], None])]
    expected = [buehler(time, MIXED, growth, first) for time, first in zip(curves.times, firsts)]
    np.testing.assert_allclose(np.array([curves.forwards, curves.escrows]).T, expected, rtol=1e-13)
    np.testing.assert_allclose(curves.discounts, np.exp(-RATE * np.array(curves.times)), rtol=1e-14)
    assert [curves.forwards[k] for k in (3, 5, 9)] == [smile.forward for smile in surface.smiles]
    times = [0.0, 0.05, 0.1, 0.65, 1.0, 1.2, 1.4, 3.0]
    np.testing.assert_allclose(surface.escrow(times), [buehler(t, MIXED, growth)[1] for t in times], atol=1e-12)


def test_without_dividends_the_curves_are_the_expiries():
    surface = Surface.from_vols([0.5, 1], 100, [101, 103], 0.2, discount=[0.99, 0.97], spot=100)
    assert dividend_curves(surface) == ([0, 0.5, 1], [100, 101, 103], [1, 0.99, 0.97], [0, 0, 0])
    assert "dividends" not in surface.to_dict()


def test_noise_in_a_short_forward_does_not_reach_the_escrow():
    surface = Surface.from_vols(2 / 365, 100, 99.8, 0.3, spot=100, dividends={1.0: 5})  # a repo of 37% a year
    assert surface.escrow(0) == pytest.approx(5, rel=0.02)


def test_dividends_are_kept():
    surface = stock([0.5, 1.0], MIXED)
    assert surface.dividends == surface.select([0.5]).dividends == MIXED
    assert (
        surface == pickle.loads(pickle.dumps(surface)) == Surface.from_dict(json.loads(json.dumps(surface.to_dict())))
    )
    assert surface != Surface(surface.smiles, surface.spot, notes=surface.notes)
    assert "1 + 1% at T=0.1, 2 at T=0.5" in str(surface)
    assert any("5 dividends" in note.reason for note in surface.notes)


@pytest.mark.parametrize("expiries", [[1.0], [0.3, 0.6, 1.0]])
def test_an_implied_spot_holds_the_dividends(expiries):
    assert stock(expiries, MIXED, spot=None).spot == pytest.approx(100, rel=1e-13)


def test_forwards_grow_from_the_spot_and_borrow_from_neighbours_with_the_dividends_in_place():
    times = np.array([0.3, 0.6, 1.0])
    true = np.array([buehler(time, MIXED)[0] for time in times])
    calls = np.exp(-RATE * times) * true * otm_price(105 / true, 0.3 * np.sqrt(times))
    grown = Surface.from_prices(times, 105, True, calls, spot=100, rate=RATE, dividends=MIXED)
    np.testing.assert_allclose([smile.forward for smile in grown.smiles], true, rtol=1e-13)
    given = Surface.from_prices(times, 105, True, calls, forward=true + 0.01, spot=100, rate=RATE, dividends=MIXED)
    assert [smile.forward for smile in given.smiles] == (true + 0.01).tolist()
    puts = (calls + np.exp(-RATE * times) * (105 - true))[[0, 2]]
    with pytest.warns(MsbWarning, match="inferred from the others"):
        borrowed = Surface.from_prices(
            [*times, 0.3, 1.0], 105, [True] * 3 + [False] * 2, [*calls, *puts], rate=RATE, dividends=MIXED
        )
    assert borrowed.smiles[1].forward == pytest.approx(true[1], rel=1e-9)


def test_an_ex_date_on_an_expiry_is_seen_by_it_at_any_time_of_day():
    rows = [
        {"symbol": f"SPX   2703{day}C00100000", "vol": 0.2, "forward": forward} for day, forward in ((19, 99), (31, 98))
    ]
    paid = {"2027-03-19": 1, "2027-03-24": 1, "2027-03-01": 5}
    surface = msb.read_quotes(rows, "2027-03-01", 100, rate=0.0, forwards=[99, 98], dividends=paid)
    first, second = surface.dividends
    assert first.time == surface.smiles[0].expiry < 18 / 365  # it settles in the morning
    assert years("2027-03-24", surface) == second.time == 23 / 365
    assert second.date == datetime.date(2027, 3, 24)
    assert any("1 dividend left out" in note.reason for note in surface.notes)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"dividends": {0.25: 300}}, "worth 297.* more than the spot 100"),
        ({"dividends": {0.25: 3, 0.75: 3, 2: 110}}, "more than the spot"),
        (
            {"dividends": {0.25: 3, 0.75: 9}},
            r"contradict the forwards: from that of T=0.5.*\(9 at T=0.75\) take 6.04 more",
        ),
        ({"dividends": {0.25: 3, 0.45: 9}, "discount": None}, "contradict the forwards.* any rate from 0 to 6%"),
        ({"growth": -0.1}, "less than the forwards allow.*dividend_yield="),
        ({"futures": True}, "each expiry has its own future"),
        ({"dividends": {0.25: -1}}, "the dividend at 0.25: .*not negative"),
        ({"dividends": {0.25: (0, 2)}}, "write 0.02 for 2%"),
        ({"dividends": {0.25: "two"}}, "'two' is not an amount"),
        ({"dividends": {180: 1}}, "For days write '180D'"),
        ({"dividends": {"2027-03-01": 1}}, "as_of="),
        ({"dividends": 0.02}, "dividend_yield="),
    ],
)
def test_impossible_dividends_are_refused(options, message):
    with pytest.raises(QuoteError, match=message):
        stock([0.5, 1.0], QUARTERLY, **options)


def test_a_cost_of_borrowing_is_questioned_unless_it_is_given():
    with pytest.warns(MsbWarning, match="taken for a repo"):
        stock([0.5, 1.0], QUARTERLY, growth=0.0)
    assert stock([0.5, 1.0], QUARTERLY, growth=0.055, discount=None).dividends == QUARTERLY  # it may be the rate
    assert stock([0.5, 1.0], QUARTERLY, growth=-0.1, dividend_yield=0.13).dividends == QUARTERLY


def test_calendar_arbitrage_is_judged_on_the_pure_spot():
    large, strikes = (Dividend(0.505, 30.0),), np.arange(50, 150, 5)
    # The vol at a given K/F rises across the ex-date, which hides that the pure variance falls.
    falling = {"strikes": strikes, "vols": np.array([[0.3], [0.27]])}
    assert not stock([0.5, 0.51], large, **falling, dividends=None).notes
    with pytest.raises(msb.ArbitrageError, match="calendar"):
        stock([0.5, 0.51], large, **falling, strict=True)
    assert [smile.strikes.size for smile in stock([0.5, 0.51], large, strikes).smiles] == [20, 20]


def test_strikes_under_the_floor_are_set_aside():
    with pytest.warns(MsbWarning, match="2 quotes set aside at or near the floor"):
        surface = Surface.from_vols(1.0, [30, 40.01, 100], 100, 0.4, spot=100, dividends={1.5: 40})
    assert surface.smiles[0].strikes.tolist() == [100]
    assert "strike 30: set aside: the put can pay nothing" in str(surface.notes[-2])


def test_the_marginal_is_that_of_the_spot_above_its_floor():
    from scipy import stats

    large = (Dividend(0.6, 20.0), Dividend(1.5, 10.0))
    surface = stock([0.5, 0.7], large, np.arange(50, 150, 10))
    for time in (0.5, 0.7):
        law, (forward, floor), width = surface.marginal(time), buehler(time, large), 0.3 * math.sqrt(time)
        exact = stats.lognorm(width, floor, (forward - floor) * math.exp(-(width**2) / 2))
        levels = exact.ppf([0.01, 0.3, 0.9])
        assert (law.mean(), law.support()[0]) == pytest.approx((forward, floor), rel=1e-12)
        assert (law.cdf(floor), law.pdf(floor - 1), law.otm_price(floor - 1)) == (0, 0, 0)
        # Mids are fitted within 10 bp of 30%.
        np.testing.assert_allclose([*law.ppf([0.01, 0.3, 0.9]), law.std()], [*levels, exact.std()], rtol=3e-3)
        np.testing.assert_allclose(law.pdf(levels), exact.pdf(levels), rtol=1e-2)
        assert law.otm_price(120) == pytest.approx(exact.expect(lambda s: s - 120, lb=120), rel=1e-2)
        assert law.rvs(10_000, 0).mean() == pytest.approx(forward, abs=4 * exact.std() / 100)
