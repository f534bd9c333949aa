"""A model whose rates are tilted, confirmed in ways that do not lean on the solves that made it."""

import dataclasses
import math
import warnings

import msb
import numpy as np
import pytest
from jump_cases import OTHER_JUMPS, PRIOR, short_surface, tilted
from msb import payoffs
from msb.kernels import instruction_sets
from msb.model.facade import calibration_of


@pytest.fixture(scope="module")
def model():
    return tilted()


def test_paths_confirm_the_fit(model):
    assert model.report.share_inside == 1
    assert 0.2 * model.entropy < model.report.jump_entropy < model.entropy
    assert model.verify(2**18).passed


def test_an_euler_loop_on_the_exported_coefficients_reprices_the_quotes(model, simulated_vols):
    sde, smile, rng, count = model.sde, model.surface.smiles[1], np.random.default_rng(0), 30_000
    x, y = np.zeros(count), np.full(count, sde.factor0)
    times = sde.times[sde.times <= smile.expiry]
    for t, dt in zip((times[1:] + times[:-1]) / 2, np.diff(times)):
        vol, drift, diffusion, rho = sde.coefficients(t, x, y)
        sizes, moves, rates = sde.jump_rates(t, x, y)
        z, w = rng.standard_normal((2, count)) * math.sqrt(dt)
        jumps = rng.poisson(rates * dt)
        x = x - (vol**2 / 2 + rates @ np.expm1(sizes)) * dt + vol * (rho * z + np.sqrt(1 - rho**2) * w) + jumps @ sizes
        y = sde.reflect(t, y + drift * dt + diffusion * z + jumps @ moves)
    vols, errors = simulated_vols(smile, sde.spot(smile.expiry, x))
    assert np.all(np.abs(vols - smile.vols) < 0.0015 + 4 * errors)
    assert np.abs((model.implied_vols(smile.expiry, prior=True) - smile.vols) / errors).max() > 8


def test_the_tilt_keeps_the_priors_compensator(model):
    x, y = np.meshgrid(np.linspace(-0.1, 0.05, 7), np.linspace(-0.5, 0.5, 3))
    prior = dataclasses.replace(model.sde, spans=[dataclasses.replace(span, tilt=None) for span in model.sde.spans])
    (sizes, _, rates), (_, _, untilted) = (sde.jump_rates(0.05, x, y) for sde in (model.sde, prior))
    assert rates.shape == (3, 7, 13)
    assert np.abs(np.log(rates / untilted)).max() > 0.5
    assert rates @ np.expm1(sizes) == pytest.approx(untilted @ np.expm1(sizes), rel=1e-4)
    assert untilted[1].sum(axis=1) == pytest.approx(OTHER_JUMPS.intensity, rel=1e-3)
    assert untilted[2].sum() > 1.3 * untilted[1].sum()


def test_weighted_paths_of_the_prior_have_the_same_law_and_entropy(model, simulated_vols):
    smile = model.surface.smiles[-1]
    paths = model.simulate([smile.expiry], 2**17, measure="prior", record="spot")
    weights, logs = np.exp(paths.log_weights), paths.log_weights
    assert weights.mean() == pytest.approx(1, abs=4 * weights.std() / math.sqrt(weights.size))
    assert np.mean(weights * logs) == pytest.approx(model.entropy, rel=0.08)
    vols, errors = simulated_vols(smile, paths.spot[:, 0], weights)
    assert np.all(np.abs(vols - smile.vols) < 0.0015 + 4 * errors)
    with pytest.raises(ValueError, match="Poisson jumps"):
        model.simulate([smile.expiry], 16, measure="prior_hedge")


def test_the_prices_are_the_gradient_and_the_hessian_their_slope(model):
    fit = calibration_of(model)
    dual, multipliers = fit.problem.dual, fit.solution.multipliers
    point = dual.evaluate(multipliers)
    hessian = dual.hessian(point)
    for quote in (2, 13, 26):
        step = 0.005 / math.sqrt(hessian[quote, quote]) * np.eye(multipliers.size)[quote]
        up, down = dual.evaluate(multipliers + step), dual.evaluate(multipliers - step)
        assert (up.value - down.value) / (2 * step[quote]) == pytest.approx(point.prices[quote], rel=0.005)
        falls = (down.prices - up.prices) / (2 * step[quote])
        assert np.abs((falls - hessian[quote]) / np.sqrt(np.diag(hessian) * hessian[quote, quote])).max() < 0.02


def test_a_higher_weight_leaves_more_to_the_jumps():
    low, high = (
        msb.calibrate(
            short_surface(), PRIOR, jumps=OTHER_JUMPS, level="given", options=msb.Options(drift_weight=weight)
        )
        for weight in (1, 10)
    )
    assert low.report.share_inside == high.report.share_inside == 1
    assert low.entropy < high.entropy
    assert high.entropy - high.report.jump_entropy < 0.6 * (low.entropy - low.report.jump_entropy)


@pytest.mark.slow
def test_barriers_are_crossed_by_jumps_alike_on_paths_and_by_pde(model):
    trades = [
        payoffs.Touch(0.1, lower=90.0),
        payoffs.Touch(0.4, lower=88.0, upper=108.0),
        payoffs.Barrier(0.5, 100.0, False, lower=85.0),
        payoffs.Barrier(0.5, 100.0, False, lower=85.0, times=[0.1, 0.2, 0.3, 0.4, 0.5]),
    ]
    for by_paths, by_pde in zip(model.price(trades, 2**18), model.price(trades, method="pde")):
        assert by_paths.value == pytest.approx(by_pde.value, abs=4 * math.hypot(by_paths.error, by_pde.error))
    paths = model.simulate([0.1], 2**18, record="minimum")
    touched = (paths.minimum <= 90).mean()
    assert touched == pytest.approx(model.price(trades[0], method="pde").value, abs=4 * math.sqrt(touched / 2**18))


def test_paths_are_the_same_on_any_threads_and_instruction_set(model, monkeypatch):
    def spots(threads):
        sde = dataclasses.replace(model.sde)  # which has worked out no rates yet
        return sde.simulate([0.05, 0.5], 1500, threads=threads).spot

    first = spots(1)
    for name in instruction_sets():
        monkeypatch.setenv("MSB_ISA", name)
        assert np.array_equal(spots(2), first)


def test_the_solves_agree_on_any_threads_and_instruction_set(model, monkeypatch):
    fit = calibration_of(model)

    def prices(threads):
        problem = type(fit.problem)(fit.sde, fit.inputs, fit.solution.drift_cap, threads)
        return problem.dual.evaluate(fit.solution.multipliers).prices

    first = prices(1)
    assert np.array_equal(prices(2), first)
    for name in instruction_sets():
        monkeypatch.setenv("MSB_ISA", name)
        assert prices(2) == pytest.approx(first, rel=2e-3)


@pytest.mark.slow
def test_vegas_and_greeks_agree_with_calibrating_again(model):
    trade, shift = payoffs.Barrier(0.5, 100.0, False, lower=85.0), np.array([[0.0], [0.0], [0.002]])
    options = msb.Options(factor_bounds=model.sde.factor_bounds)

    def slope(moved):
        prices = []
        for sign in (1, -1):
            smiles = short_surface().smiles
            quotes = {
                name: np.array([getattr(s, name) for s in smiles]) for name in ("strikes", "bid_vols", "ask_vols")
            }
            bands = {"bid_vol": quotes["bid_vols"] + sign * moved, "ask_vol": quotes["ask_vols"] + sign * moved}
            surface = msb.Surface.from_vols([[s.expiry] for s in smiles], quotes["strikes"], 100.0, **bands)
            # The prior's variance and the jumps' rates follow the forward variances at the money.
            expiries, vols = np.array([(s.expiry, np.interp(100, s.strikes, s.vols)) for s in smiles]).T
            before, after = (np.diff((vols + m) ** 2 * expiries, prepend=0) for m in (0, sign * np.ravel(moved)))
            prior = PRIOR.replace(level=PRIOR.level * np.sqrt(after / before), times=expiries)
            jumps = OTHER_JUMPS.replace(level=after / before, times=expiries)
            again = msb.calibrate(surface, prior, jumps=jumps, level="given", options=options)
            prices.append(again.price(trade, method="pde").value)
        return (prices[0] - prices[1]) / 0.004

    vegas = model.vegas(trade, 2**17)
    assert vegas.values[model.report.expiry == 0.5].sum() == pytest.approx(slope(shift), rel=0.12)
    assert model.greeks(trade, method="pde").vega.value == pytest.approx(slope(0.002), rel=0.1)


def test_each_asset_of_a_basket_keeps_its_own_jumps(model):
    plain = msb.calibrate(msb.Surface.from_vols(0.5, [90, 100, 110], 100.0, vol=0.2), msb.Sabr(0.2, 0.3, 0.0))
    basket, smile = msb.Basket([plain, model], correlation=0.5), model.surface.smiles[-1]
    trades = [
        payoffs.Touch(0.4, lower=0.88),
        payoffs.VarianceSwap(0.4, 0.0),
        payoffs.Vanilla(0.5, smile.moneyness[1], False),
    ]
    own = [payoffs.Touch(0.4, lower=88.0), trades[1], payoffs.Vanilla(0.5, smile.strikes[1], False)]
    found = basket.price([payoffs.Weighted(trade, [0.0, 1.0]) for trade in trades], 2**16)
    for price, alone, scale in zip(found, model.price(own, 2**16), (1, 1, 100)):
        assert scale * price.value == pytest.approx(alone.value, abs=4 * math.hypot(scale * price.error, alone.error))


def test_an_extension_keeps_jumping_at_the_last_forward_variance(model):
    longer = model.extended(1.5)
    variance = longer.sde.simulate([30 / 365, 0.5, 1.5], 2**16, record="variance").variance
    rates = np.diff(variance) / np.diff([30 / 365, 0.5, 1.5])
    assert rates[:, 1].mean() == pytest.approx(rates[:, 0].mean(), abs=4 * np.diff(rates).std() / 2**8)
    assert longer.sde.jump_rates(1.0, 0.0, 0.0)[2].sum() == pytest.approx(OTHER_JUMPS.intensity, rel=0.4)
    with pytest.warns(msb.MsbWarning):
        assert longer.vegas(payoffs.Vanilla(1.0, 100.0), 2**13).values.sum() == pytest.approx(40, rel=0.25)


@pytest.mark.parametrize("law", [(0.5, -0.2, 0.1), (0.2, -0.5, 0.4), (3.0, -0.05, 0.02)])
def test_paths_confirm_a_tilt_that_raises_rare_sizes_a_hundredfold(law):
    """These laws lack the rises that the call wing needs, so the PDE meets rates far above the prior's."""
    surface, prior = msb.samples.equity_surface((0.2, 0.5), 11), msb.Bergomi(nu=1, kappa=2, rho=-0.7)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the quotes of .* are very far")
        model = msb.calibrate(surface, prior, jumps=msb.MertonJumps(*law))
    assert np.abs(model.verify(200_000).deviations).max() < 4
