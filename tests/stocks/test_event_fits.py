"""Calibration with jumps, confirmed by paths, by a quadrature and by an Euler loop on the exported diffusion."""

from itertools import pairwise

import msb
import numpy as np
import pytest
from msb import payoffs
from msb.black import implied_total_vol, otm_price
from msb.kernels import Dual, Interval, JumpLaw, Solver, vanilla_payoffs
from stock_cases import MOVE, NOISE, VOL, agree, two_hump_vols, two_humps


def assert_true_of_paths(model, simulated_vols, expiries=3):
    smiles = model.surface.smiles[:expiries]
    paths = model.simulate([smile.expiry for smile in smiles], paths=200_000, record="spot")
    for smile, spots in zip(smiles, paths.spot.T):
        vols, errors = simulated_vols(smile, spots)
        reported = model.report.model[model.report.expiry == smile.expiry]
        assert np.all((np.abs(vols - reported) < 4.5 * errors)[smile.liquid])


def test_the_test_smile_has_its_published_vols():
    wanted = [0.72312, 1.05563, 1.35629, 1.02766, 0.74565]
    np.testing.assert_allclose(two_hump_vols(2 / 365, [85, 92, 100, 108, 115]), wanted, atol=1e-5)


def test_two_humps_fit_cheaply_and_show_their_law(simulated_vols):
    model = msb.calibrate(two_humps((2, 9, 30, 120)), events=[1 / 365])
    assert model.report.share_inside == 1
    assert model.entropy < 1
    assert_true_of_paths(model, simulated_vols)
    (row,) = model.report.events
    assert row.source == "fitted"
    np.testing.assert_allclose([row.prior_move, row.move], np.hypot(MOVE, NOISE), rtol=0.03)
    np.testing.assert_allclose(np.expm1(row.quantiles([0.25, 0.75])), [-MOVE, MOVE], atol=0.004)
    assert f"{row.move:.2%}" in str(model.report)
    assert not model.report.unlisted_events


def test_a_quadrature_on_the_exported_law_gives_the_quotes():
    """With no vol-of-vol to speak of, the spot is lognormal on either side of the jump."""
    surface = two_humps((2,))
    model = msb.calibrate(surface, msb.Sabr(VOL, 1e-3, 0.0), events=[1 / 365], level="given")
    (smile,), (jump,), total = surface.smiles, model.sde.jumps, VOL / np.sqrt(365)
    scores = np.linspace(-6, 6, 241)
    before, weights = total * scores - total**2 / 2, np.exp(-(scores**2) / 2)
    table = jump.chances[:, :, np.abs(jump.y.nodes - model.sde.factor0).argmin()]
    chances = np.array([np.interp(jump.x.position(before), np.arange(jump.x.size), row) for row in table])
    prices = np.zeros(smile.strikes.size)
    for share, weight in zip(*np.polynomial.legendre.leggauss(3)):
        landed = np.exp(before + jump.prior.sizes[:, None] + share * jump.prior.edges.step / 2)[..., None]
        calls = landed * otm_price(smile.moneyness / landed, total) + np.maximum(landed - smile.moneyness, 0)
        prices += weight / 2 * np.einsum("cb,b,cbk->k", chances, weights / weights.sum(), calls)
    vols = implied_total_vol(smile.moneyness, prices - np.maximum(1 - smile.moneyness, 0)) / np.sqrt(smile.expiry)
    np.testing.assert_allclose(vols[smile.liquid], smile.vols[smile.liquid], atol=3e-4)


def test_the_spot_is_a_martingale_from_every_state(earnings):
    (jump,) = earnings.sde.jumps
    growth = np.diff(np.exp(jump.prior.edges.nodes)) / jump.prior.edges.step
    np.testing.assert_allclose(jump.chances.sum(axis=0), 1, atol=1e-6)
    np.testing.assert_allclose(np.tensordot(growth, jump.chances, 1), 1, atol=1e-6)


def test_an_euler_loop_on_the_exported_diffusion_gives_the_quotes(stock, simulated_vols):
    sde, smile, rng, size = stock.sde, stock.surface.smile(0.5), np.random.default_rng(5), 20_000
    times = np.union1d(np.linspace(0, 0.5, 51), [jump.time for jump in sde.jumps])
    x, y = np.zeros(size), np.full(size, sde.factor0)
    for time, end in pairwise(times):
        vol, drift, diffusion, rho = sde.coefficients((time + end) / 2, x, y)
        first, second = rng.standard_normal((2, size)) * np.sqrt(end - time)
        x += vol * first - vol**2 * (end - time) / 2
        y = np.clip(
            y + drift * (end - time) + diffusion * (rho * first + np.sqrt(1 - rho**2) * second), *sde.factor_bounds
        )
        if end == sde.jumps[0].time:
            x += sde.draw_jump(end, x, y, rng.uniform(size=size))
    vols, errors = simulated_vols(smile, sde.spot(0.5, x))
    assert np.all(np.abs(vols - smile.vols) < 4 * errors)


@pytest.mark.parametrize("measure", ["prior", "prior_hedge"])
def test_the_weights_of_prior_paths_hold_the_tilt(earnings, measure):
    butterfly = payoffs.Custom([14 / 365], lambda paths: np.maximum(4 - np.abs(paths.spot[:, 0] - 100), 0))
    weighted = earnings.price(butterfly, measure=measure, controls=False, paths=50_000)
    assert agree(weighted, earnings.price(butterfly, paths=50_000))


def test_the_weights_have_the_entropy_of_the_report(earnings):
    weights = earnings.simulate(60 / 365, paths=50_000, measure="prior", record="spot").weights
    assert np.mean(weights * np.log(weights)) == pytest.approx(earnings.entropy, rel=0.05)


def test_the_hessian_is_the_derivative_of_the_prices():
    dynamics = msb.Sabr(0.25, 1.0, -0.5).dynamics(0.2, (-2.0, 2.0))
    x, y, strikes = np.sinh(np.linspace(-1, 1, 81)) * 0.7, np.linspace(-2, 2, 48), [0.9, 0.97, 1.03, 1.1]
    early, late = (Solver(dynamics, np.linspace(t, t + 0.1, 21), k * x, y) for t, k in ((0.0, 0.8), (0.1, 1.0)))
    paid = np.column_stack([vanilla_payoffs(late.x, strikes), np.zeros(x.size)])
    after = Interval(late, paid, accruals=np.eye(5)[4], jump=JumpLaw.normal(0.06))
    dual = Dual([Interval(early, vanilla_payoffs(early.x, [1.0])), after])
    multipliers = np.array([5.0, 20.0, -30.0, -20.0, 25.0, 10.0])
    point, steps = dual.evaluate(multipliers), 0.5 * np.eye(6)
    moved = [(dual.evaluate(multipliers + step), dual.evaluate(multipliers - step)) for step in steps]
    np.testing.assert_allclose([up.value - down.value for up, down in moved], point.prices, rtol=2e-3)
    hessian = dual.hessian(point)
    scale = np.sqrt(np.outer(np.diag(hessian), np.diag(hessian)))
    assert np.abs((np.array([down.prices - up.prices for up, down in moved]) - hessian) / scale).max() < 0.03


def test_a_jump_counts_in_the_variance_and_a_swap_can_be_fitted(earnings):
    swap = payoffs.VarianceSwap(14 / 365)
    logs = np.log([1 - MOVE, 1 + MOVE])
    wanted = VOL**2 + (np.mean(logs**2) + NOISE**2) * 365 / 14
    assert earnings.price(swap).value == pytest.approx(wanted, rel=0.01)
    quote = msb.VarianceSwap(14 / 365, np.sqrt(wanted) + 0.003)
    model = msb.calibrate(earnings.surface, instruments=[quote], events=earnings.events)
    assert agree(model.price(swap), msb.Price(quote.vol**2, 0.0), slack=2e-4)


@pytest.mark.parametrize("name", ["earnings", "stock"])
def test_vegas_are_those_of_recalibrating(request, name):
    model = request.getfixturevalue(name)
    first, second, _ = model.surface.smiles
    payoff = payoffs.Touch(second.expiry, lower=93, upper=107, no_touch=True, times=[first.expiry, second.expiry])
    moves = 0.004 * (model.report.expiry == second.expiry) * np.exp(-((model.report.strike / 100 - 1) ** 2) / 0.02)
    report, prices = model.report, []
    for sign in (1, -1):
        curves = {"forward": model.forward(report.expiry), "discount": model.discount(report.expiry)}
        surface = msb.Surface.from_vols(
            report.expiry,
            report.strike,
            vol=report.mid + sign * moves,
            spot=100,
            dividends=model.surface.dividends,
            **curves,
        )
        prices.append(msb.calibrate(surface, warm_start=model).price(payoff, method="pde").value)
    found = model.vegas(payoff, paths=200_000).along(moves)
    assert found.value == pytest.approx((prices[0] - prices[1]) / 2, rel=0.1)


def test_the_w_shaped_smile_of_aapl(shared_data, simulated_vols):
    with pytest.warns(msb.MsbWarning, match="noisy"):
        model = msb.calibrate(msb.read_quotes(shared_data / "table_lefloch_aapl_4d.csv"), events=[2 / 365])
    assert model.report.expiries[0].rms_error < 15e-4
    assert model.entropy < 0.3
    assert_true_of_paths(model, simulated_vols)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:these are American options")
@pytest.mark.parametrize(
    ("file", "events", "most_entropy"),
    [
        ("earn_mod_2026-07-29_before.csv", ["2026-07-29"], 0.05),
        ("cboe_rut_2022-12-12.csv", ["2022-12-13", "2022-12-14"], 0.7),
    ],
)
def test_real_chains_on_the_eve_of_an_event(shared_data, simulated_vols, file, events, most_entropy):
    surface = msb.read_quotes(shared_data / file)
    (sign,) = msb.calibrate(surface).report.unlisted_events
    assert f"an event by {surface.smiles[0].label}" in sign
    model = msb.calibrate(surface, events=events)
    assert model.report.share_inside > 0.995
    assert model.entropy < most_entropy
    assert not model.report.unlisted_events
    assert_true_of_paths(model, simulated_vols)
