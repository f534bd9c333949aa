import math

import msb
import numpy as np
import pytest
from heston_formula import heston_vol
from msb.black import implied_total_vol

MATURITIES = np.array([0.1, 0.25, 0.6, 1.0])  # before the first expiry, on it, between two, and on the last


def under(prior):
    """The prior's dynamics, taken from a model whose quotes are far from it, so that any leak of the drift shows."""
    surface = msb.samples.equity_surface([0.25, 1.0], strikes=5)
    return msb.calibrate(surface, prior, level="given").smile_dynamics(MATURITIES).prior


def test_bergomi_has_the_vol_of_vol_of_its_closed_form():
    found = under(msb.Bergomi(nu=1.5, kappa=3.0, rho=-0.7, forward_variance=0.04))
    # The tolerances are those of the meshes, and of the bounds at which the factor reflects.
    assert found.variance_swap == pytest.approx(0.2, abs=2e-4)
    assert found.vol_of_vol == pytest.approx(1.5 * -np.expm1(-3 * MATURITIES) / (3 * MATURITIES), rel=5e-3)


def test_heston_has_the_dynamics_of_its_closed_forms():
    v0, *rest = parameters = (0.035, 2.0, 0.05, 0.5, -0.7)
    kappa, theta, xi, rho = rest
    found, step = under(msb.Heston(*parameters)), 1e-3

    def vols(start=v0, strike=1.0):
        return np.array([heston_vol(start, expiry, strike, *rest) for expiry in MATURITIES])

    weight = -np.expm1(-kappa * MATURITIES) / (kappa * MATURITIES)
    variance = theta + (v0 - theta) * weight
    skew = (vols(strike=math.exp(step)) - vols(strike=math.exp(-step))) / (2 * step)
    regression = rho * xi * (vols(v0 + step) - vols(v0 - step)) / (2 * step)
    assert found.atm_vol == pytest.approx(vols(), abs=1e-4)
    assert found.variance_swap == pytest.approx(np.sqrt(variance), abs=1e-4)
    assert found.vol_of_vol == pytest.approx(xi * math.sqrt(v0) * weight / (2 * variance), rel=5e-3)
    assert found.skew == pytest.approx(skew, rel=5e-3)
    assert found.skew_stickiness == pytest.approx(regression / skew, abs=0.01)


def euler(sde, start, expiry, seed, paths, steps=50):
    """(spots, realised variances) from the state `start`, by nothing but the diffusion's coefficients."""
    random, (low, high) = np.random.default_rng(seed), sde.factor_bounds
    x, y = (np.full(paths, value) for value in start)
    variance, (peak, trough) = np.zeros(paths), np.full((2, paths), sde.forward(0.0))
    times = np.linspace(0, expiry, steps + 1).round(12)
    for before, now in zip(times, times[1:]):  # noqa: RUF007
        middle, step = (before + now) / 2, now - before
        vol, drift, diffusion, rho = sde.coefficients(middle, x, y, maximum=peak, minimum=trough)
        w, z = np.concatenate([half := random.standard_normal((2, paths // 2)), -half], axis=1) * math.sqrt(step)
        variance += (vol * (1 - sde.escrow(middle) / sde.spot(middle, x))) ** 2 * step
        move = vol * w - vol**2 * step / 2
        if sde.spans[0].has_barriers:  # the extremes of a Brownian bridge
            reach = np.sqrt(move**2 + 2 * vol**2 * step * random.exponential(size=(2, paths)))
            peak = np.maximum(peak, sde.spot(now, x + (move + reach[0]) / 2))
            trough = np.minimum(trough, sde.spot(now, x + (move - reach[1]) / 2))
        x, y = x + move, np.clip(y + drift * step + diffusion * (rho * w + np.sqrt(1 - rho**2) * z), low, high)
        if any(jump.time == now for jump in sde.jumps):
            landing = x + sde.draw_jump(now, x, y, random.random(paths))
            variance += np.log(sde.spot(now, landing) / sde.spot(now, x)) ** 2
            x = landing
    return sde.spot(expiry, x), variance


def by_simulation(sde, expiry, seed, paths):
    """The five figures by their definitions: the state moves by a little of each noise, on the same random numbers."""
    vol, _, diffusion, rho = map(float, sde.coefficients(0.0, 0.0, sde.factor0, **sde.initial_state))

    def after(own, other):
        x, y = vol * own, sde.factor0 + diffusion * (rho * own + math.sqrt(1 - rho**2) * other)
        spots, variance = euler(sde, (x, y), expiry, seed, paths)
        strikes = np.exp([-0.01, 0, 0.01])
        prices = np.maximum((spots[:, None] / spots.mean() - strikes) * [-1, 1, 1], 0).mean(axis=0)
        smile = implied_total_vol(strikes, prices) / math.sqrt(expiry)
        return np.array([smile[1], (smile[2] - smile[0]) / 0.02, math.sqrt(variance.mean() / expiry), sde.spot(0.0, x)])

    step = 0.05
    moved = np.array([[after(*(sign * step * noise)) for sign in (1, -1)] for noise in np.eye(2)])
    (atm, skew, swap, spot), (own, other) = moved.mean(axis=(0, 1)), (moved[:, 0] - moved[:, 1]) / (2 * step)
    return atm, skew, swap, math.hypot(own[2], other[2]) / swap, own[0] / (own[3] / spot) / skew


@pytest.mark.parametrize(
    "name", ["pulled", *(pytest.param(n, marks=pytest.mark.slow) for n in ("paying", "touched", "ranged"))]
)
def test_a_calibrated_model_moves_as_its_own_simulation_does(name, request):
    model = request.getfixturevalue(name)
    found, names = model.smile_dynamics(0.5), ("atm_vol", "skew", "variance_swap", "vol_of_vol", "skew_stickiness")
    runs = np.array([by_simulation(model.sde, 0.5, seed, 1000 if name == "pulled" else 20_000) for seed in range(10)])
    own, prior = (np.array([getattr(one, name)[0] for name in names]) for one in (found, found.prior))
    # Four standard errors, and 1% for the bias of Euler's steps and of the differences.
    allowed = 4 * runs.std(axis=0, ddof=1) / math.sqrt(len(runs)) + 0.01 * np.abs(own)
    assert np.all(np.abs(own - runs.mean(axis=0)) < allowed)
    assert np.any(np.abs(prior - runs.mean(axis=0)) > 1.5 * allowed)  # so the test tells the two apart


def test_the_variance_swap_of_a_stock_is_that_of_the_spot_and_not_of_its_risky_part(paying):
    times = [0.05, 0.3, 0.5]
    prices = paying.price([msb.payoffs.VarianceSwap(time) for time in times], paths=50_000)
    fair = np.sqrt([price.value for price in prices] / paying.discount(times))
    assert paying.smile_dynamics(times).variance_swap == pytest.approx(fair, abs=5e-4)  # the cash is worth 0.04


@pytest.mark.parametrize("name", ["pulled", "paying"])
def test_a_smile_that_starts_today_is_todays_smile(name, request):
    model = request.getfixturevalue(name)
    found = model.smile_dynamics(0.5)
    for dynamics, prior in ((found, False), (found.prior, True)):
        smile = dynamics.forward_smile(0, 0.5, paths=30_000)
        known = model.implied_vols(0.5, moneyness=smile.moneyness, prior=prior)
        assert np.all(np.abs(smile.vols - known) < 4 * smile.errors + 2e-4)  # the time steps leave about 1 bp
        assert smile.errors.max() < 2e-3


def test_a_forward_smile_is_that_of_the_simulated_returns(paying):
    smile = paying.smile_dynamics(0.5).forward_smile("3M", "6M", [0.9, 1.0, 1.1], paths=50_000)
    spots = paying.simulate([0.25, 0.5], paths=400_000, seed=1, record=["spot"]).spot
    returns = spots[:, 1] / spots[:, 0]
    prices = np.maximum((returns[:, None] / returns.mean() - smile.moneyness) * [-1, 1, 1], 0).mean(axis=0)
    assert smile.vols == pytest.approx(implied_total_vol(smile.moneyness, prices) / 0.5, abs=2e-3)  # 4 errors


def test_without_skew_there_is_no_stickiness(flat):
    found = flat.smile_dynamics(["6M", "1Y"])
    assert np.isnan(found.skew_stickiness).all()
    assert found.vol_of_vol == pytest.approx(0.01, rel=0.01)
    assert "nan" not in str(found)
    assert found.to_pandas().prior_atm_vol.tolist() == pytest.approx([0.2, 0.2], abs=1e-4)
    assert np.isnan(found.forward_smile(0.5, 1.0, [5.0], paths=1000).vols).all()


def test_bad_times_and_strikes_are_refused(pulled):
    for maturities in ([], 0.0, [[0.1, 0.2]]):
        with pytest.raises(ValueError, match="maturities must be"):
            pulled.smile_dynamics(maturities)
    with pytest.raises(ValueError, match="outside the model"):
        pulled.smile_dynamics([0.25, 2.0])
    with pytest.raises(ValueError, match="one later expiry"):
        pulled.smile_dynamics(0.5).forward_smile(0.5, 0.25)
    with pytest.raises(ValueError, match="moneyness must be"):
        pulled.smile_dynamics(0.5).forward_smile(0.25, 0.5, [1.0, np.nan])


def test_a_model_of_variance_options_agrees_with_its_quotes_and_its_prior_with_the_closed_form():
    quotes = [msb.VarianceSwap(0.5, 0.225), msb.VarianceCall(0.5, 0.05, 0.013)]
    found = msb.calibrate(None, msb.Sabr(0.2, 0.6, -0.5), instruments=quotes).smile_dynamics(0.5)
    assert found.variance_swap == pytest.approx(0.225, abs=1e-3)  # the tolerance of a mid
    assert found.prior.variance_swap == pytest.approx(0.2 * math.sqrt(math.expm1(0.18) / 0.18), abs=2e-4)
    assert found.prior.vol_of_vol == pytest.approx(0.6, rel=5e-3)
