"""Dividends on their dates, against closed forms and against one another's engines."""

import dataclasses
import warnings

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.black import otm_price
from stock_cases import UNFITTED, VOL, agree, paying

FLAT = msb.Sabr(VOL, 0.01, 0.0)


def priced(dividends, prior=FLAT, **terms):
    """The prior itself on these dividends, whatever it makes of the quotes."""
    surface = paying(dividends, **terms)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the fit is poor")
        return msb.calibrate(surface, prior, level="given", options=UNFITTED)


@pytest.mark.parametrize(
    ("dividends", "rate", "prior", "calls"),
    [
        ({0.5: (7, 0)}, 0.06, FLAT, {100: 10.693172, 130: 3.143708}),
        (
            dict.fromkeys((0.25, 0.75, 1.25, 1.75), (3, 0)),
            0.03,
            msb.Heston(0.04, 1.5, 0.04, 0.3, -0.9),
            {80: 18.250287, 100: 5.086039, 120: 0.234947},
        ),
    ],
)
def test_calls_have_the_values_of_the_affine_model(dividends, rate, prior, calls):
    model, book = priced(dividends, prior, rate=rate), [payoffs.Vanilla(1.0, strike) for strike in calls]
    wanted = np.array(list(calls.values()))
    np.testing.assert_allclose([price.value for price in model.price(book, method="pde")], wanted, atol=1e-3)
    for price, value in zip(model.price(book, controls=False), wanted):
        assert abs(price.value - value) < 4 * price.error + 2e-3  # 0.5 bp of vol for the time steps


def test_the_forward_and_every_path_drop_on_the_ex_date():
    model = priced({0.1: (5, 0), 0.7: (1, 0.02)})
    assert model.forward(0.5) == pytest.approx(100 * np.exp(0.03) - 5 * np.exp(0.06 * 0.4), rel=1e-12)
    assert model.forward(1.0) == model.surface.smiles[0].forward
    assert model.sde.ex_dates.tolist() == [0.1, 0.7]
    paths = model.simulate([0.1 - 1e-9, 0.1, 0.7 - 1e-9, 0.7], paths=1000)
    np.testing.assert_allclose(paths.spot[:, 1], paths.spot[:, 0] - 5, atol=0.01)
    np.testing.assert_allclose(paths.spot[:, 3], 0.98 * paths.spot[:, 2] - 1, atol=0.02)
    assert np.all(paths.maximum[:, 1] >= paths.spot[:, 0])


def test_a_dividend_that_crosses_a_barrier_has_the_price_of_a_quadrature():
    """With no interest and one dividend on the expiry, the spot is 95 X + 5 until it drops."""
    model = priced({1.0: (5, 0)}, rate=0.0)
    level, floor = np.log(75 / 95), np.log(80 / 95)
    x, step = np.linspace(floor, 2.5, 20_001, retstep=True)
    free = np.exp(-((x + VOL**2 / 2) ** 2) / (2 * VOL**2)) / np.sqrt(2 * np.pi) / VOL
    alive = free * -np.expm1(2 * level * (x - level) / VOL**2)
    wanted = (alive.sum() - alive[0] / 2) * step
    payoff = payoffs.Touch(1.0, lower=80, no_touch=True)
    assert model.price(payoff, method="pde").value == pytest.approx(wanted, abs=1e-4)
    assert agree(model.price(payoff), msb.Price(wanted, 0.0))


def test_an_early_dividend_touches_more_often_than_a_late_one():
    early, late = (priced({t: (5, 0)}).price(payoffs.Touch(1.0, lower=85), method="pde").value for t in (0.05, 0.95))
    assert early > late + 0.05


@pytest.mark.slow
def test_a_lookback_is_the_integral_of_touches(stock):
    nodes, weights = np.polynomial.legendre.leggauss(5)
    for is_call, side, ends in ((True, "upper", (105, 135)), (False, "lower", (70, 95))):
        levels = np.mean(ends) + np.diff(ends) / 2 * nodes
        touches = stock.price([payoffs.Touch(0.6, **{side: level}) for level in levels])
        low, high = stock.price([payoffs.Lookback(0.6, strike, is_call) for strike in ends])
        integral = np.diff(ends)[0] / 2 * weights @ [touch.value for touch in touches]
        assert abs(low.value - high.value) == pytest.approx(integral, abs=0.04)
    highest = stock.simulate(0.6, record="maximum").maximum[:, 0]
    assert stock.discount(0.6) * np.mean(highest > 120) == pytest.approx(
        stock.price(payoffs.Touch(0.6, upper=120)).value, abs=0.008
    )


@pytest.mark.parametrize(
    "payoff",
    [
        payoffs.Touch(0.5, lower=88, pay_at_hit=True),
        payoffs.Touch(0.4, lower=85, upper=115, no_touch=True),
        payoffs.Barrier(0.9, 95, upper=130, rebate=1.0),
        payoffs.Barrier(1.0, 100, False, lower=80, knock_in=True, times=[0.1, 0.4, 0.5, 0.7]),
        payoffs.Digital(0.4, 104),
        payoffs.Vanilla(0.8, 90, False),
    ],
    ids=repr,
)
def test_paths_and_the_pde_agree_across_drops_and_a_jump(stock, payoff):
    assert agree(stock.price(payoff, paths=200_000), stock.price(payoff, method="pde"))


def test_the_fit_is_true_of_the_paths(stock, simulated_vols):
    assert stock.report.share_inside == 1
    paths = stock.simulate([smile.expiry for smile in stock.surface.smiles], paths=200_000, record="spot")
    for smile, spots in zip(stock.surface.smiles, paths.spot.T):
        vols, errors = simulated_vols(smile, spots)
        assert np.all(np.abs(vols - smile.vols) < 4 * errors)
        np.testing.assert_allclose(stock.implied_vols(smile.expiry), smile.vols, atol=2e-4)


@pytest.mark.parametrize("times", [None, np.linspace(0, 1, 101)], ids=["continuous", "discrete"])
def test_variance_leaves_the_drop_out_unless_asked(times):
    model = priced({0.505: (0, 0.1)}, rate=0.0)
    adjusted, whole = model.price([payoffs.VarianceSwap(1.0, times=times, dividend_adjusted=a) for a in (True, False)])
    assert adjusted.value == pytest.approx(VOL**2, abs=2e-4)
    assert whole.value == pytest.approx(VOL**2 + np.log(0.9) ** 2, abs=3e-4)


def test_the_variance_of_paths_is_that_of_their_returns(stock):
    swaps = [payoffs.VarianceSwap(1.0), payoffs.VarianceSwap(1.0, times=np.linspace(0, 1, 251))]
    continuous, daily = stock.price(swaps, paths=32_768)
    assert continuous.value == pytest.approx(daily.value, rel=0.004)
    paths = stock.simulate([0.0, 1e-4], paths=64)
    np.testing.assert_allclose(paths.variance[:, 1].mean(), paths.vol[0, 0] ** 2 * 1e-4, rtol=0.03)


@pytest.mark.parametrize("method", ["pde", "monte_carlo"])
def test_delta_holds_the_cash_fixed(method):
    model = priced({0.5: (7, 0), 1.5: (7, 0)})
    escrow, discount = 7 * np.exp(-0.03), np.exp(-0.06)

    def call(spot):
        risky = (spot - 7 * np.exp(-0.03) - 7 * np.exp(-0.09)) / discount
        return discount * risky * otm_price((110 - escrow) / risky, VOL)

    greeks = model.greeks(payoffs.Vanilla(1.0, 110), method=method)
    assert greeks.delta.value == pytest.approx((call(101) - call(99)) / 2, abs=3e-4)


def test_whole_marginals_and_the_other_methods_follow(stock):
    surface = stock.surface.select([0.25, 1.0])
    for settings in ({"marginals": True}, {"method": "sequential"}):
        model = msb.calibrate(surface, **settings)
        assert model.sde.escrow(0.0) == pytest.approx(stock.sde.escrow(0.0), rel=0.01)
        np.testing.assert_allclose(model.implied_vols(1.0), surface.smiles[1].vols, atol=1e-3)


def test_a_fair_variance_swap_leaves_the_drop_and_an_american_call_alone():
    surface, prior = paying({0.5: (3, 0)}), msb.Sabr(VOL, 0.5, 0.0)
    plain, call = msb.calibrate(surface, prior), msb.payoffs.American(1.0, 90)
    fair = np.sqrt(plain.price(msb.payoffs.VarianceSwap(1.0, 0.0), 2**17).value / plain.discount(1.0))
    model = msb.calibrate(surface, prior, instruments=[msb.VarianceSwap(1.0, fair)])
    assert model.sde.ex_dates.tolist() == [0.5]
    assert model.price(call).value == pytest.approx(plain.price(call).value, rel=1e-3)


def test_an_sde_refuses_an_escrow_above_its_forward(stock):
    with pytest.raises(ValueError, match="below its forward"):
        dataclasses.replace(stock.sde, escrows=stock.sde.forwards).simulate(1.0)
