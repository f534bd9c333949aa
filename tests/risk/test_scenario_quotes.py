"""How instruments and the VIX move in a scenario."""

import dataclasses
import functools
import math
from statistics import NormalDist

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.model.facade import calibration_of
from msb.risk.moved_market import checked_move
from msb.risk.scenario import moved_inputs
from msb.samples import sabr_vols

VOL, CARRY, RATE = 0.2, 0.03, 0.05
EXPIRIES = np.array([[0.25], [0.5]])


def black_touch(expiry, barrier, vol=VOL, spot=100.0, growth=CARRY):
    level, drift, total = math.log(barrier / spot), growth - vol**2 / 2, vol * math.sqrt(expiry)
    direct, reflected = (
        NormalDist().cdf((s * math.copysign(1, level) * drift * expiry - abs(level)) / total) for s in (1, -1)
    )
    return math.exp(-RATE * expiry) * (direct + math.exp(2 * drift * level / vol**2) * reflected)


def black_lookback(expiry, strike, vol=VOL, spot=100.0):
    edges = np.linspace(strike, 3 * spot, 2001)
    return sum(black_touch(expiry, b, vol, spot) for b in (edges[1:] + edges[:-1]) / 2) * (edges[1] - edges[0])


def flat_surface(vols=VOL, growth=CARRY, drop=1.0, **settings):
    forwards = 100 * drop * np.exp(growth * EXPIRIES)
    strikes = forwards * np.exp(np.linspace(-2, 2, 9) * VOL * np.sqrt(EXPIRIES))
    discounts = np.exp(-RATE * EXPIRIES)
    return msb.Surface.from_vols(
        EXPIRIES, strikes, forwards, vols + 0 * strikes, discount=discounts, spot=100, **settings
    )


@functools.cache
def on_extremes():
    quotes = [msb.OneTouch(t, b, black_touch(t, b)) for t, b in ((0.25, 110), (0.5, 90), (0.5, 115), (0.6, 120))]
    quotes += [msb.LookbackCall(0.5, 105, black_lookback(0.5, 105))]
    return msb.calibrate(flat_surface(), msb.Sabr(VOL, 0.1, 0.0), instruments=quotes)


def moved_quotes(model, spot=1.0, vol=0.0, days=0, sticky="strike"):
    fit = calibration_of(model)
    return moved_inputs(fit, checked_move(fit, sticky, spot, vol, days), sticky, None).quotes


@pytest.mark.parametrize(
    ("move", "count", "slack"),
    [({"days": 1}, 5, 5e-4), ({"days": 30}, 5, 3e-3), ({"days": 100, "spot": 0.9, "vol": 0.02}, 4, 0.01)],
)
def test_under_a_flat_smile_touches_and_lookbacks_stay_at_blacks_prices(move, count, slack):
    moved, vol = on_extremes().scenario(**move), VOL + move.get("vol", 0)
    assert len(moved.instruments) == count  # the first touch expires in 91 days
    *touches, lookback = moved.instruments
    assert touches[-1].barrier == pytest.approx(1.2 * moved.spot)
    # No vanilla says what a move of the vols does after the last of them.
    for quote in touches[:-1] if "vol" in move else touches:
        assert quote.price == pytest.approx(black_touch(quote.expiry, quote.barrier, vol, moved.spot), rel=slack)
    assert lookback.price == pytest.approx(black_lookback(lookback.expiry, lookback.strike, vol, moved.spot), rel=slack)


def test_a_touch_that_time_has_put_out_of_reach_is_left_out():
    assert [quote.barrier for quote in moved_quotes(on_extremes(), days=90)[:-1]] == [90, 115, 120]


@functools.cache
def skewed_with(kind):
    """A model with a skew, fitted again to its own prices of some instruments."""
    strikes = 100 * np.exp(np.linspace(-2.5, 2, 9) * VOL * np.sqrt(EXPIRIES))
    vols = [sabr_vols(k / 100, t, VOL, 0.6, -0.5) for k, (t,) in zip(strikes, EXPIRIES)]
    surface = msb.Surface.from_vols(EXPIRIES, strikes, 100.0, vols, spot=100)
    plain = msb.calibrate(surface, msb.Sabr(VOL, 0.6, -0.5))
    if kind == "variance":
        swap, call = plain.price([payoffs.VarianceSwap(0.5, 0.0), payoffs.VarianceOption(0.5, 0.04)])
        quotes = [
            msb.VarianceSwap(0.5, math.sqrt(swap.value / plain.discount(0.5))),
            msb.VarianceCall(0.5, 0.04, call.value),
        ]
    else:
        quotes = [msb.VixFuture(0.25, plain.price(payoffs.VixFuture(0.25)).value)]
    return plain, msb.calibrate(surface, plain.prior, instruments=quotes)


def as_quoted(model, quote):
    if isinstance(quote, msb.VarianceSwap):
        return math.sqrt(model.price(payoffs.VarianceSwap(quote.expiry, 0.0)).value / model.discount(quote.expiry))
    if isinstance(quote, msb.VarianceCall):
        return model.price(payoffs.VarianceOption(quote.expiry, quote.strike)).value
    return model.price(payoffs.VixFuture(quote.expiry)).value


@pytest.mark.parametrize(
    ("kind", "move"),
    [
        ("variance", {"spot": 0.97, "sticky": "model"}),
        ("variance", {"spot": 0.97, "vol": 0.01, "days": 20, "sticky": "model"}),
        ("vix", {"spot": 0.97, "sticky": "model"}),
    ],
)
@pytest.mark.slow
def test_quotes_that_add_nothing_to_the_vanillas_follow_the_scenario_of_those(kind, move):
    plain, model = skewed_with(kind)
    expected = plain.scenario(**move)
    for before, after in zip(model.instruments, moved_quotes(model, **move), strict=True):
        change = as_quoted(expected, after) - before._sides[1]
        assert change > 0.02 * before._sides[1]
        assert after._sides[1] - before._sides[1] == pytest.approx(change, rel=0.15)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["variance", "vix"])
def test_the_moved_quotes_can_be_fitted(kind):
    assert skewed_with(kind)[1].scenario(0.97, 0.01, 20, "model").report.share_inside == 1


@pytest.mark.parametrize(("days", "jumped"), [(30, 0.08**2), (60, 0.0)])
def test_a_variance_swap_holds_an_event_until_its_day(days, jumped):
    surface, swap = (
        flat_surface(np.sqrt(VOL**2 + 0.08**2 / EXPIRIES)),
        msb.VarianceSwap(0.5, math.hypot(VOL, 0.08 / 0.5**0.5)),
    )
    model = msb.calibrate(surface, msb.Sabr(VOL, 0.1, 0.0), instruments=[swap], events={0.1: 0.08})
    (moved,) = model.scenario(days=days).instruments
    assert moved.vol == pytest.approx(math.sqrt(VOL**2 + jumped / moved.expiry), abs=5e-4)


def test_a_barrier_that_a_dividend_would_cross_keeps_its_distance_from_the_spot():
    model = msb.calibrate(flat_surface(growth=RATE, drop=0.9, dividends={0.05: (0.0, 0.1)}), msb.Sabr(VOL, 0.1, 0.0))
    fit, quote = calibration_of(model), msb.OneTouch(0.5, 92, model.price(payoffs.Touch(0.5, lower=92)).value)
    quoted = dataclasses.replace(fit, inputs=dataclasses.replace(fit.inputs, quotes=(quote,)))
    (moved,) = moved_inputs(quoted, checked_move(quoted, "strike", days=30), "strike", None).quotes
    assert moved.barrier == pytest.approx(0.92 * 90)
    assert moved.price == pytest.approx(black_touch(moved.expiry, 92, growth=RATE), rel=3e-3)
