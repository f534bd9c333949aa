"""The checks before a solve, and the prior's fit, where dividends and events meet instruments and the VIX."""

import dataclasses
import datetime
import functools

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.black import implied_total_vol, otm_price
from msb.calibration.consistency.checks import check_inputs
from msb.calibration.consistency.event_days import unlisted_events
from msb.calibration.consistency.instruments import replicated_vol
from msb.calibration.consistency.vix import disagreement, variance_pattern
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.prior_fit.jumps import with_jumps
from msb.calibration.prior_fit.least_squares import complete_prior, with_fitted_level
from stock_cases import two_humps

MONTH, EXPIRIES = 30 / 365, (0.2, 0.5)
TWO_FACTORS = (0.2, 0.25, 5.0, 0.3, 0.0, -0.1, -0.1)
CASH = {0.1: 8.0, 0.3: 8.0, 0.5: 4.0, 0.9: 15.0}
STOCKS = {
    "cash": (0.25, CASH, None),
    "proportional": (0.15, {0.1: (0.0, 0.08), 0.3: (3.0, 0.05)}, None),
    "event": (0.08, {}, (0.05, 0.15)),
    "both": (0.2, CASH, (0.25, 0.12)),
}
"""The vol of the spot less its escrow, the dividends, and the time and the move of an event."""


def surface_of(vol, dividends, event, expiries=EXPIRIES, **settings):
    """A stock at 100 without interest, which is lognormal above its escrow."""
    paid = sorted(
        (time, *(amount if isinstance(amount, tuple) else (amount, 0.0))) for time, amount in dividends.items()
    )
    rows = []
    for expiry in expiries:
        forward, escrow = 100.0, 0.0
        for time, cash, share in paid:
            forward = forward * (1 - share) - cash if time <= expiry else forward
        for time, cash, share in reversed(paid):
            escrow = (escrow + cash) / (1 - share) if time > expiry else escrow
        total = np.sqrt(vol**2 * expiry + (event[1] ** 2 if event and event[0] < expiry else 0))
        k = np.exp(np.linspace(-3, 3, 19) * total)
        strikes, prices = escrow + (forward - escrow) * k, otm_price(k, total) * (1 - escrow / forward)
        vols = implied_total_vol(strikes / forward, prices) / np.sqrt(expiry)
        rows += [(expiry, strike, forward, own) for strike, own in zip(strikes, vols)]
    return msb.Surface.from_vols(*np.array(rows).T, spot=100, dividends=dividends or None, **settings)


def inputs_of(name, quotes, expiries=EXPIRIES):
    event = STOCKS[name][2]
    inputs = CalibrationSet.of(surface_of(*STOCKS[name], expiries), quotes, None, False, None)
    return with_jumps(inputs, [msb.Event(*event)] if event else [], None)


@functools.cache
def model_of(name):
    vol, _, event = STOCKS[name]
    events = [msb.Event(*event)] if event else []
    return msb.calibrate(surface_of(*STOCKS[name]), msb.Sabr(vol, 0.2, 0.0), events=events)


def true_quotes(model, random):
    """Of every kind, at the vanillas' expiries and between them. Each spread is four standard errors to either side."""
    trades = []
    for expiry in (*EXPIRIES, *random.uniform(0.06, 0.5, 2)):
        uppers, lowers = 100 * np.exp([[1], [-1]] * random.uniform(0.005, 0.3, (2, 6)))
        trades += [(msb.OneTouch, (b,), payoffs.Touch(expiry, upper=b)) for b in uppers]
        trades += [(msb.OneTouch, (b,), payoffs.Touch(expiry, lower=b)) for b in lowers]
        trades += [
            (msb.DoubleNoTouch, (a, b), payoffs.Touch(expiry, lower=a, upper=b, no_touch=True))
            for a, b in zip(lowers, uppers)
        ]
        trades += [(msb.LookbackCall, (k,), payoffs.Lookback(expiry, k)) for k in (95, *uppers[:3])]
        trades += [
            (msb.VarianceCall, (k,), payoffs.VarianceOption(expiry, k)) for k in (0, *random.uniform(0, 0.05, 2))
        ]
    prices = model.price([payoff for *_, payoff in trades], 2**14, controls=False)
    return [
        kind(payoff.expiry, *levels, p.value, bid=p.value - 4 * p.error, ask=p.value + 4 * p.error)
        for (kind, levels, payoff), p in zip(trades, prices)
        if 0 < 5 * p.error < p.value
    ]


@pytest.mark.filterwarnings("ignore:none of .* paths pays")
@pytest.mark.parametrize("name", STOCKS)
def test_the_prices_of_a_model_are_never_refused(name):
    quotes = true_quotes(model_of(name), np.random.default_rng(7))
    assert len(quotes) > 60
    check_inputs(with_true_vix(name, *quotes), "joint", 1e-3)


@pytest.mark.parametrize(
    ("name", "quotes", "words"),
    [
        ("cash", [msb.OneTouch(0.2, 150, 0.6)], r"above 0\.565217, Doob"),  # (100 - 35) / (150 - 35)
        ("cash", [msb.OneTouch(0.2, 110, 0.4)], "above .* the vanillas set"),
        ("cash", [msb.OneTouch(0.5, 85, 0.5)], "below .* the vanillas set"),
        ("cash", [msb.LookbackCall(0.5, 100, 16)], "above .* the vanillas set"),
        ("cash", [msb.VarianceSwap(0.5, 0.25)], "more variance"),  # the vol above the escrow, not the spot's
        ("cash", [msb.VarianceSwap(0.5, 0.14)], "less variance"),
        ("cash", [msb.VixFuture(0.3, 45.0)], "no model fits both markets"),
        ("proportional", [msb.DoubleNoTouch(0.5, 90, 110, 0.6)], "above .* the vanillas set"),
        ("event", [msb.OneTouch(0.2, 110, 0.15)], "below .* the vanillas set"),
        ("event", [msb.OneTouch(0.04, 101, 0.9), msb.OneTouch(0.04, 99, 0.1)], "too dear"),
        ("both", [msb.OneTouch(0.5, 120, 0.5)], "above .* the vanillas set"),
        ("both", [msb.VarianceSwap(0.2, 0.17)], "more variance"),  # the later event is no excuse
    ],
)
def test_impossible_quotes_are_refused(name, quotes, words):
    with pytest.raises(msb.ArbitrageError, match=words):
        check_inputs(inputs_of(name, quotes), "joint", 1e-3)


def test_a_touch_that_a_jump_leaps_over_is_worth_little_more_than_a_digital():
    surface = two_humps((2,))
    price = msb.calibrate(surface, events=[1 / 365]).price(payoffs.Touch(2 / 365, upper=103), 2**14).value
    inputs = CalibrationSet.of(surface, [msb.OneTouch(2 / 365, 103, price)], None, False, None)
    check_inputs(with_jumps(inputs, [1 / 365], None), "joint", 1e-3)
    with pytest.raises(msb.ArbitrageError, match=r"below .* the vanillas set"):
        check_inputs(inputs, "joint", 1e-3)


@pytest.mark.parametrize("barriers", [(102, 98), (98, 102)])
def test_a_lopsided_jump_can_reach_one_barrier_far_more_often_than_the_other(barriers):
    # The spot moves by 2% four times in five, and else by 8% the other way.
    quotes = [msb.OneTouch(0.1, barrier, chance) for barrier, chance in zip(barriers, (0.8, 0.2))]
    inputs = CalibrationSet.of(None, quotes, 100.0, False, None)
    check_inputs(with_jumps(inputs, [msb.Event(0.05, 0.04)], None), "joint", 1e-3)
    with pytest.raises(msb.ArbitrageError, match="too dear"):
        check_inputs(inputs, "joint", 1e-3)


@pytest.mark.parametrize("name", ["cash", "proportional", "both"])
def test_the_replicated_variance_is_that_of_the_paths(name):
    simulated = np.sqrt(model_of(name).price(payoffs.VarianceSwap(0.5, 0.0), 2**14).value)
    assert replicated_vol(inputs_of(name, []), 0.5) == pytest.approx(simulated, rel=0.005)


def with_true_vix(name, *quotes):
    """The first window holds the event of "both". The VIX of so steady a vol is nearly the root of its mean square."""
    starts = np.array([0.22, 0.35])
    paths = model_of(name).simulate(np.sort([*starts, *(starts + MONTH)]), 2**14, record=["variance"])
    futures = 100 * np.sqrt(np.diff(paths.variance.mean(axis=0))[::2, None] / MONTH)
    vix = msb.Surface.from_vols(starts[:, None], futures * [0.95, 1, 1.05], futures, vol=0.1, futures=True)
    return dataclasses.replace(inputs_of(name, quotes), vix=vix)


@pytest.mark.parametrize("name", ["cash", "both"])
def test_a_true_vix_agrees_with_the_vanillas(name):
    inputs = with_true_vix(name)
    assert variance_pattern(inputs) == pytest.approx(1, abs=0.06)
    assert not disagreement(inputs, set())


@pytest.mark.parametrize(
    "prior",
    [None, msb.Bergomi(0.2, 1.0, 0.0), msb.Bergomi2(*TWO_FACTORS), msb.Bergomi2(*TWO_FACTORS, 0.09)],
    ids=["default", "one factor", "two factors", "two factors and a level"],
)
def test_the_level_is_that_of_the_diffusion_beside_an_event_dividends_instruments_and_the_vix(prior):
    inputs = with_true_vix("both", msb.OneTouch(0.4, 110, 0.2), msb.VarianceCall(0.4, 0.04, 0.005))
    fitted = (with_fitted_level if prior and not prior.lacks_level else complete_prior)(inputs, prior, None).prior
    levels = fitted.level or np.sqrt(fitted.forward_variance)
    # The default prior has so much vol of vol that its level lies below the vol.
    assert np.array(levels) == pytest.approx(STOCKS["both"][0] if prior else levels[0], rel=0.04)


@pytest.mark.parametrize("time", [0.2, 0.3, 0.35, 0.45, 0.6])
def test_an_event_on_an_expiry_of_any_kind_comes_just_before_it(time):
    quotes = [msb.OneTouch(0.3, 110, 0.2), msb.VixFuture(0.35, 20), msb.VixFuture(0.45, 20), msb.VarianceSwap(0.6, 0.2)]
    inputs = with_jumps(inputs_of("cash", quotes), [time], None)
    (k,) = [k for k, group in enumerate(inputs.groups) if group.expiry == inputs.jumps[0].time]
    assert not inputs.groups[k].size
    assert inputs.groups[k + 1].size
    assert inputs.groups[k + 1].expiry == time


def test_an_event_comes_before_a_vix_expiry_of_its_date():
    today, date = datetime.date(2027, 1, 4), datetime.date(2027, 2, 17)
    vix = msb.Surface.from_vols(43.6 / 365, [18, 20, 22], 20.0, vol=0.8, futures=True)
    vix = dataclasses.replace(vix, smiles=(dataclasses.replace(vix.smiles[0], date=date),), as_of=today)
    surface = dataclasses.replace(surface_of(0.2, {}, None), as_of=today)
    (jump,) = with_jumps(CalibrationSet.of(surface, (), None, False, vix), [date], None).jumps
    assert 43.5 < 365 * jump.time < 43.6


def test_events_are_kept_for_as_long_as_any_quote_sees_them():
    bare = CalibrationSet.of(surface_of(0.2, {}, None), [msb.VixFuture(0.5, 30)], None, False, None)
    with pytest.warns(msb.MsbWarning, match="after the last expiry, 30 days after"):
        inputs = with_jumps(bare, [0.55, 0.5 + MONTH], None)
    (jump,) = inputs.jumps
    assert (jump.source, jump.move) == ("assumed", pytest.approx(0.2 * np.sqrt(MONTH), rel=1e-3))
    assert with_jumps(bare, None, inputs).jumps == inputs.jumps
    assert not unlisted_events(inputs)
    assert complete_prior(inputs, msb.Bergomi(0.2, 1.0, 0.0), None).prior.level[0] == pytest.approx(0.2, rel=0.02)


def test_an_event_needs_no_vanillas():
    inputs = with_jumps(CalibrationSet.of(None, [msb.VarianceSwap(1, 0.2)], None, False, None), {0.5: 0.05}, None)
    (jump,) = inputs.jumps
    assert (jump.time, jump.move, jump.variance_before) == (0.5, 0.05, pytest.approx(0.02))
