"""Vols by delta become vols by strike: against Reiswich and Wystup's examples, QuantLib, and known smiles."""

import datetime
import json
import math
import pickle

import numpy as np
import pytest
from msb import MsbWarning, QuoteError, Surface
from msb.black import otm_price
from msb.market.fx.conventions import ATM_TYPES, DELTAS, Convention
from msb.market.fx.deltas import ATM, DeltaScale
from msb.market.fx.tenors import expiry_date

BROKER_QUOTES = [  # pair, years, spot and rates; ATM, RR and BF; the ATM strike, the strangle's strikes, its value
    (
        "EURUSD",
        (31 / 365, 1.3088, 0.003525, 0.020113),
        (0.216215, -0.005, 0.007375),
        (1.309555, 1.253528, 1.368462),
        0.0254782,
    ),
    ("USDJPY", (31 / 365, 90.68, 0.0042875, 0.003525), (0.21, -0.053, 0.00184), (90.5162, 86.9998, 94.5501), 1.670721),
    ("EURUSD", (1.0, 1.3465, 0.0294, 0.0346), (0.1825, -0.006, 0.0095), (1.362010, 1.205034, 1.544922), 0.0786339),
]


def forward_delta(smile, position, adjusted):
    moneyness, total = smile.moneyness[position], smile.vols[position] * math.sqrt(smile.expiry)
    side = 1 if position > smile.strikes.size / 2 else -1
    score = -math.log(moneyness) / total + (-total if adjusted else total) / 2
    return side * (moneyness if adjusted else 1) * math.erfc(-side * score / math.sqrt(2)) / 2


@pytest.mark.parametrize(
    ("spot", "domestic", "foreign", "total", "delta", "strikes"),
    [
        (1.421, 0.997306, 0.992266, 0.1180654, 0.15, (1.608079, 1.609029, 1.600570, 1.601550)),
        (3.4582, 0.99979, 0.9250616, 0.3199034, -0.821, (4.964924, 4.518961, 3.778316, 3.657281)),
    ],
)
def test_the_four_deltas(spot, domestic, foreign, total, delta, strikes):
    scales = [DeltaScale(1.0, spot * foreign / domestic, foreign, Convention(kind, "forward")) for kind in DELTAS]
    assert [scale.strike(delta, total) for scale in scales] == pytest.approx(strikes, abs=1e-6)


@pytest.mark.parametrize("kind", DELTAS)
def test_strikes_are_quantlibs(kind):
    ql = pytest.importorskip("QuantLib")
    quote = ql.DeltaVolQuote
    theirs = dict(zip(DELTAS, (quote.Spot, quote.Fwd, quote.PaSpot, quote.PaFwd)))[kind]
    for total in (0.004, 0.1, 0.5):
        for delta in (-0.35, -0.05, 0.05, 0.35):
            calculator = ql.BlackDeltaCalculator(1 if delta > 0 else -1, theirs, 110.0, 0.99, 0.9, total)
            for atm_type, atm in zip(ATM_TYPES, (quote.AtmDeltaNeutral, quote.AtmFwd)):
                scale = DeltaScale(4.0, 100.0, 0.9, Convention(kind, atm_type))
                assert scale.strike(ATM, total / 2) == pytest.approx(calculator.atmStrike(atm), rel=1e-13)
            strike = scale.strike(delta, total / 2)
            assert calculator.deltaFromStrike(strike) == pytest.approx(delta, abs=1e-11)
            assert strike == pytest.approx(calculator.strikeFromDelta(delta), rel=1e-8)  # its inverse normal's error


@pytest.mark.parametrize(("pair", "market", "quotes", "strikes", "value"), BROKER_QUOTES)
def test_a_market_strangle_keeps_its_value(pair, market, quotes, strikes, value):
    smile = Surface.from_deltas(*market, *quotes, pair=pair).smiles[0]
    atm, *legs = (int(np.abs(smile.strikes - strike).argmin()) for strike in strikes)
    put, call = sorted(set(range(5)) - {atm, *legs})
    assert smile.strikes[[atm, *legs]] == pytest.approx(strikes, rel=1e-6)
    prices = smile.discount * smile.forward * otm_price(smile.moneyness, smile.vols * math.sqrt(smile.expiry))
    assert prices[legs].sum() == pytest.approx(value, rel=2e-6)
    assert (smile.vols[atm], smile.vols[call] - smile.vols[put]) == pytest.approx(quotes[:2], abs=1e-10)
    deltas = [math.exp(-market[0] * market[3]) * forward_delta(smile, k, pair == "USDJPY") for k in (put, call)]
    assert deltas == pytest.approx([-0.25, 0.25], abs=1e-10)


@pytest.mark.parametrize(("rho", "tolerance"), [(-0.2, 1e-4), (-0.7, 1e-3)])
def test_a_known_smile_comes_back_from_its_market_strangles(rho, tolerance):
    """Taken for smile strangles, the same numbers are several times further off."""

    def svi(strike):
        x = 7 * np.log(strike)
        return 0.12 * np.sqrt((1 + rho * x + np.sqrt((x + rho) ** 2 + 1 - rho**2)) / 2)

    from scipy.optimize import brentq

    scale = DeltaScale(1.0, 1.0, 1.0, Convention("adjusted forward", "delta neutral"))
    vols = {d: brentq(lambda v, d=d: svi(scale.strike(d, v)) - v, 0.03, 0.3) for d in (ATM, -0.25, 0.25, -0.1, 0.1)}

    def excess(vol, delta):
        legs = np.array([scale.strike(-delta, vol), scale.strike(delta, vol)])
        return (otm_price(legs, svi(legs)) - otm_price(legs, vol)).sum()

    quotes = [vols[ATM]]
    for delta in (0.25, 0.1):
        quotes += [vols[delta] - vols[-delta], brentq(excess, 0.03, 0.3, delta) - vols[ATM]]
    market, smile = (
        Surface.from_deltas(1.0, 1.0, 0, 0, *quotes, delta="adjusted forward", butterfly=kind).smiles[0]
        for kind in ("market", "smile")
    )
    assert (market.strikes.size, smile.strikes.size) == (9, 5)
    assert (
        np.abs(market.vols - svi(market.strikes)).max() < tolerance < np.abs(smile.vols - svi(smile.strikes)).max() / 3
    )


@pytest.mark.parametrize(
    ("pair", "tenor", "options", "expected"),
    [
        ("EURUSD", "1Y", {}, ("spot", "delta neutral")),
        ("gbp/usd", "18M", {}, ("forward", "delta neutral")),
        ("USDJPY", "1Y", {"as_of": "2027-06-03"}, ("adjusted spot", "delta neutral")),
        ("EURGBP", "15Y", {}, ("adjusted forward", "forward")),
        ("USDMXN", "1M", {}, ("adjusted spot", "delta neutral")),
        ("AUDUSD", "9M", {}, ("spot", "delta neutral")),
        ("AUDUSD", "1Y", {}, ("forward", "delta neutral")),
        ("USDBRL", "1M", {}, ("adjusted forward", "forward")),
        ("USDBRL", "1M", {"atm_type": "dns"}, ("adjusted forward", "delta neutral")),
        ("AUDUSD", "1M", {"delta": "spot_pa", "atm_type": "forward"}, ("adjusted spot", "forward")),
        ("XAUUSD", "1M", {"delta": "forward"}, ("forward", "delta neutral")),
    ],
)
def test_conventions_follow_the_pair_and_the_tenor(pair, tenor, options, expected):
    surface = Surface.from_deltas(tenor, 1.2, 0.02, 0.01, 0.1, -0.01, 0.003, pair=pair, **options)
    assert surface.fx.tenors[0].convention == expected
    assert f"{tenor} are by {Convention(*expected)}" in surface.notes[0].reason


def test_calls_and_puts_at_any_deltas_with_their_spreads():
    vols = {"put5": 0.13, "put35_bid": 0.102, "put35_ask": 0.106, "call15": [0.098, np.nan], "call15_spread": 0.01}
    with pytest.raises(QuoteError, match=r"entry 1 \(expiry 2Y\): 15D call has only its spread"):
        Surface.from_deltas(["1Y", "2Y"], 1.2, 0.02, 0.01, delta="forward", **vols)
    surface = Surface.from_deltas(
        ["1Y", "2Y"], 1.2, 0.02, 0.01, delta="forward", **vols | {"call15_spread": [0.01, np.nan]}
    )
    smile = surface.smile("1Y")
    assert [forward_delta(smile, k, False) for k in range(3)] == pytest.approx([-0.05, -0.35, 0.15])
    np.testing.assert_allclose([smile.bid_vols, smile.ask_vols], [[0.13, 0.102, 0.093], [0.13, 0.106, 0.103]])
    assert str(surface.notes[-1]) == "line 1, expiry T=2: 15D call is not quoted"


def test_wings_inside_their_spreads_keep_the_risk_reversal_inside_its_own():
    spreads = {"atm_spread": 0.004, "rr25_bid": -0.011, "rr25_ask": -0.009, "bf25_spread": 0.002}
    smile = Surface.from_deltas(
        1.0, 1.2, 0.02, 0.01, 0.1, bf25=0.003, pair="EURUSD", butterfly="smile", **spreads
    ).smiles[0]
    assert (smile.bid_vols[2] - smile.ask_vols[0], smile.ask_vols[2] - smile.bid_vols[0]) == pytest.approx(
        (-0.011, -0.009)
    )
    assert (smile.bid_vols[1], smile.ask_vols[1]) == pytest.approx((0.098, 0.102))


def test_forwards_or_points_stand_for_either_rate():
    times, quotes = np.array([0.25, 1.0]), {"atm": 0.1, "rr25": -0.01, "bf25": 0.003, "pair": "USDJPY"}
    expected = Surface.from_deltas(times, 150, 0.005, 0.045, **quotes)
    forwards = 150 * np.exp(-0.04 * times)
    for curves in (
        {"domestic_rate": 0.005, "forward": forwards},
        {"foreign_rate": 0.045, "forward_points": 100 * (forwards - 150)},
    ):
        for smile, same in zip(Surface.from_deltas(times, 150, **curves, **quotes).smiles, expected.smiles):
            np.testing.assert_allclose([smile.discount, *smile.strikes], [same.discount, *same.strikes], rtol=1e-10)


def test_the_quotes_by_delta_stay_with_the_surface():
    surface = Surface.from_deltas(["1Y", "3M"], 1.2, 0.02, 0.01, [0.11, 0.1], -0.01, 0.003, pair="EURUSD")
    assert (
        surface == pickle.loads(pickle.dumps(surface)) == Surface.from_dict(json.loads(json.dumps(surface.to_dict())))
    )
    assert [smile.expiry for smile in surface.select("3m").smiles] == [0.25]
    assert surface.select("3M").fx.tenors[0].quotes[0].mid == 0.1


@pytest.mark.parametrize(
    ("tenor", "today", "pair", "expiry"),
    [
        ("ON", "2027-01-15", "EURUSD", "2027-01-18"),  # over a weekend
        ("1W", "2026-12-25", "EURUSD", "2027-01-04"),  # nothing expires on New Year's Day
        ("3M", "2027-01-12", "EURUSD", "2027-04-12"),
        ("1M", "2027-02-24", "EURUSD", "2027-03-29"),  # spot on 26 February, delivery on 31 March: both month ends
        ("1M", "2027-03-11", "USDCAD", "2027-04-09"),  # one day to settle
        ("1M", "2019-01-15", "USDBRL", "2019-02-15"),  # delivery passes a holiday in New York
        ("30Y", "2027-01-12", None, "2057-01-11"),
    ],
)
def test_tenors_get_the_markets_dates(tenor, today, pair, expiry):
    assert str(expiry_date(tenor, datetime.date.fromisoformat(today), pair)) == expiry


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"pair": None}, "depends on the currency pair"),
        ({"pair": "USDKZT"}, "conventions of USDKZT are not known.* delta="),
        ({"pair": "JPYUSD"}, "writes this pair as USDJPY"),
        ({"delta": "sticky"}, "delta is 'sticky'; it must be one of"),
        (
            {"expiry": 30, "delta": "spot"},
            r"expiry T=30\): no strike gives a put 0.25 of spot delta: the most is 0.2231",
        ),
        ({"expiry": 30, "atm": 0.3}, "no strike gives a call 0.25 of adjusted forward delta"),
        ({"expiry": [1, "12M"]}, "expire at the same time"),
        ({"expiry": 0}, "the expiry must be"),
        ({"atm": 10.0}, "atm is 10; vols are decimals"),
        ({"foreign_rate": 5}, "foreign_rate is 5; rates are decimals"),
        ({"rr25": -0.5, "butterfly": "smile"}, r"ATM \+ 25D BF \+ RR / 2 is -14.70%"),
        ({"rr25": -0.5}, "no smile was found"),
        ({"bf25": None, "atm": None}, "no quote is usable.* without the ATM and the BF"),
        ({"atm": [0.1, 0.2]}, "atm has 2 entries for 1 expiries"),
        ({"atm": None, "atm_bid": 0.11, "atm_ask": 0.1}, "swapped"),
        ({"forward_points": -1e5}, "their unit, pip="),
        ({"pair": "USDKRW", "forward_points": -5}, "unit of forward points is not known"),
    ],
)
def test_faults_are_named(options, message):
    given = {"expiry": 1.0, "spot": 150, "domestic_rate": 0.0, "foreign_rate": 0.05, "pair": "USDJPY"}
    with pytest.raises(QuoteError, match=message):
        Surface.from_deltas(**given | {"atm": 0.1, "rr25": -0.01, "bf25": 0.003} | options)


def test_doubtful_quotes_are_questioned():
    with pytest.warns(MsbWarning, match="10D RR gives no vol without the BF"):
        Surface.from_deltas(1.0, 150, 0.0, 0.05, 0.1, -0.01, 0.003, rr10=-0.02, pair="USDJPY")
    with pytest.warns(MsbWarning, match="leave the far wings open"):
        Surface.from_deltas(1.0, 90, 0.01, 0.03, 0.16, -0.095, 0.002, -0.19, 0.057, pair="USDJPY")
    with pytest.raises(TypeError, match="rr_twenty"):
        Surface.from_deltas(1.0, 150, 0.0, 0.05, 0.1, rr_twenty=0.01, pair="USDJPY")
