"""Calibrations from `Bergomi2`, confirmed by paths."""

import itertools

import msb
import numpy as np
import pytest
from msb import payoffs as p
from msb.cli.calibrate import parse_prior
from two_factor_cases import SETS, STEEP, euler, prior_of

SPX = "gatheral_spx_ivols_2023-02-15.csv"
MONTHLIES = [20230317, 20230421, 20230519, 20230616, 20230818, 20231117, 20240216, 20241220]
AS_IT_IS = msb.Options(max_iterations=0, required_share=0)


def share_within(model, spots, simulated_vols):
    """Of the liquid quotes, by three standard errors."""
    near = []
    for smile, column in zip(model.surface.smiles, spots.T):
        vols, errors = simulated_vols(smile, column)
        near.append((vols > smile.bid_vols - 3 * errors) & (vols < smile.ask_vols + 3 * errors))
    return np.concatenate(near)[model.report.liquid].mean()


def test_a_fit_is_confirmed_by_both_schemes_and_by_weighted_paths(model, simulated_vols):
    assert model.report.shares_inside == {"vanilla": 1.0} and model.entropy > 0.05
    assert model.verify().passed
    for settings in ({"scheme": "euler"}, {"measure": "prior"}):
        paths = model.simulate([0.25], 60_000, record="spot", **settings)
        vols, errors = simulated_vols(model.surface.smiles[0], paths.spot[:, 0], paths.weights)
        assert np.all(np.abs(vols - model.report.model[:9]) < 4 * errors + 3e-4)
    assert np.mean(paths.weights * np.log(paths.weights)) == pytest.approx(model.report.expiries[0].entropy, rel=0.2)


def test_an_euler_loop_on_the_sde_reprices_and_has_the_priors_covariance(model, simulated_vols):
    x, covariance = euler(model.sde, [0.25], 20_000, 600)
    vols, errors = simulated_vols(model.surface.smiles[0], model.sde.spot(0.25, x[:, 0]))
    assert np.all(np.abs(vols - model.report.model[:9]) < 4 * errors)
    assert covariance == pytest.approx(np.array([[1, -0.6, -0.4], [-0.6, 1, 0], [-0.4, 0, 1]]), abs=0.01)


def test_with_theta_at_0_the_model_is_that_of_one_factor(surface):
    two = msb.calibrate(surface, msb.Bergomi2(1.6, 0.0, 2.5, 0.3, 0.4, -0.65, -0.5, forward_variance=0.036))
    one = msb.calibrate(surface, msb.Bergomi(1.6, 2.5, -0.65, forward_variance=0.036))
    assert two.entropy == pytest.approx(one.entropy, rel=0.005)
    assert two.report.model == pytest.approx(one.report.model, abs=3e-5)
    touch = p.Touch(0.75, lower=85, upper=112, no_touch=True)
    assert two.price(touch, method="pde").value == pytest.approx(one.price(touch, method="pde").value, abs=5e-4)


def test_what_is_left_out_is_fitted_and_what_is_given_is_kept(model, surface):
    fitted = msb.calibrate(surface, msb.Bergomi2(k1=6.0, rho2=-0.3))
    assert (fitted.prior.k1, fitted.prior.rho2, fitted.prior.missing) == (6.0, -0.3, ())
    assert fitted.entropy < model.entropy and len(fitted.prior.forward_variance) == 2
    assert "a forward variance for each expiry" in fitted.report.prior
    assert msb.calibrate(surface, fitted.prior, level="given").entropy == pytest.approx(fitted.entropy, rel=1e-3)


def test_any_correlations_that_are_fitted_are_possible(surface):
    from msb.calibration.constraints.calibration_set import CalibrationSet
    from msb.calibration.prior_fit.two_factor import TwoFactorParameters

    inputs, random = CalibrationSet.of(surface, (), None, False, None), np.random.default_rng(0)
    awkward = {"rho12": -0.9, "rho1": -0.95, "rho2": 0.9}
    for names in itertools.chain.from_iterable(itertools.combinations(awkward, count) for count in range(3)):
        unknowns = TwoFactorParameters(inputs, msb.Bergomi2(**{name: awkward[name] for name in names}))
        for _ in range(20):
            prior = unknowns.prior(unknowns.usual + random.uniform(-2, 2, unknowns.usual.size))
            matrix = [[1, prior.rho1, prior.rho2], [prior.rho1, 1, prior.rho12], [prior.rho2, prior.rho12, 1]]
            assert np.linalg.eigvalsh(matrix)[0] > 0 and all(getattr(prior, n) == awkward[n] for n in names)


def test_bad_parameters_are_refused_with_a_way_out(surface):
    with pytest.raises(ValueError, match=r"impossible together.*between -0\.651 and 0\.651"):
        msb.Bergomi2(1.74, 0.245, 5.35, 0.28, 0.0, -0.759, -0.7)
    with pytest.raises(ValueError, match=r"theta is 24\.5; it must be finite and from 0 to 1"):
        msb.Bergomi2(theta=24.5)
    with pytest.raises(ValueError, match="not percent"):
        msb.calibrate(surface, STEEP.replace(nu=174))
    with pytest.raises(ValueError, match="not percent"):
        msb.calibrate(surface, STEEP.replace(forward_variance=4))
    assert parse_prior("bergomi2:1.74,0.245,5.35,0.28,0,-0.6,-0.4") == prior_of("II")


def test_the_papers_two_devices_are_for_one_factor(model, surface):
    with pytest.raises(ValueError, match="for priors with one factor"):
        msb.calibrate(surface, STEEP, "sinkhorn")
    with pytest.raises(ValueError, match="two factors"):
        model.simulate([0.5], 64, measure="prior_hedge")


def test_a_mesh_that_is_too_coarse_and_cannot_be_refined_draws_a_warning(surface):
    fixed = msb.Options(spot_nodes=20, factor_nodes=12, time_steps=2, required_share=0, max_iterations=10)
    with pytest.warns(msb.MsbWarning) as caught:
        msb.calibrate(surface, prior_of("II"), options=fixed)
    assert any("could not be refined" in str(warning.message) for warning in caught)


@pytest.mark.slow
def test_variance_swaps_and_the_sequential_method(model, surface):
    swap = float(model.smile_dynamics(0.75).variance_swap[0]) + 0.002
    fitted = msb.calibrate(surface, prior_of("II"), instruments=[msb.VarianceSwap(0.75, swap)])
    variance = fitted.simulate([0.75], 100_000, record="variance").variance[:, 0] / 0.75
    assert abs(np.sqrt(variance.mean()) - swap) < 1e-3 + 3 * variance.std() / np.sqrt(variance.size) / (2 * swap)
    sequential = msb.calibrate(surface, prior_of("II"), "sequential")
    assert sequential.verify(50_000).passed and sequential.entropy > 0.98 * model.entropy


@pytest.mark.slow
def test_dividends_and_an_event(simulated_vols):
    expiries, strikes = np.array([[0.2], [0.5]]), np.array([85.0, 93, 100, 107, 115])
    vols = np.sqrt(msb.samples.sabr_vols(strikes / 99, expiries, 0.25, 0.9, -0.4) ** 2 + 0.06**2 / expiries)
    surface = msb.Surface.from_vols(expiries, strikes, [[100.0], [98.5]], vols, spot=100, dividends={0.3: 1.5})
    model = msb.calibrate(surface, prior_of("II"), events=[msb.Event(0.1, 0.06)])
    assert model.verify().passed and model.report.events[0].move == pytest.approx(0.06, abs=0.015)
    x, _ = euler(model.sde, [0.2], 20_000, 400)
    found, errors = simulated_vols(surface.smiles[0], model.sde.spot(0.2, x[:, 0]))
    assert np.all(np.abs(found - vols[0]) < 4 * errors + 1e-3)
    for payoff in (p.Barrier(0.5, 100, False, lower=80), p.Digital(0.15, 100)):
        paths, pde = model.price(payoff, 2**16), model.price(payoff, method="pde")
        assert abs(paths.value - pde.value) < 4 * paths.error + 3 * pde.error
    # The event is in the window of the first future, and not of the second.
    before, after = (model.price(p.VixFuture(time), 2**12).value for time in (0.05, 0.15))
    assert before**2 - after**2 == pytest.approx(1e4 * 0.06**2 * 365 / 30, rel=0.35)
    vegas, greeks = model.vegas(p.Digital(0.2, 100), 2**15), model.greeks(p.Digital(0.2, 100), method="pde")
    assert abs(vegas.values.sum() - greeks.vega.value) < 4 * np.linalg.norm(vegas.errors) + 0.02


@pytest.mark.filterwarnings("ignore:the fit is poor")
@pytest.mark.parametrize(("name", "count"), [("II", 1), *(pytest.param(n, 3, marks=pytest.mark.slow) for n in SETS)])
def test_the_sets_have_their_published_vols_of_vol(name, count):
    expiries = np.array([0.25, 1.0, 5.0])[:count]
    surface = msb.Surface.from_vols(expiries[:, None], [0.8, 1.0, 1.2], 1.0, vol=0.2)
    wide = msb.Options(max_iterations=0, required_share=0, factor_bounds=(-5, 6), factor_nodes=64)
    model = msb.calibrate(surface, prior_of(name, forward_variance=0.04), level="given", options=wide)
    found = model.smile_dynamics(expiries).prior
    assert found.vol_of_vol == pytest.approx(SETS[name][1][:count], rel=0.015)
    assert found.variance_swap == pytest.approx(0.2, abs=5e-4)


@pytest.mark.slow
def test_its_own_smiles_cost_no_entropy_and_give_the_known_dynamics():
    expiries, moneyness = np.array([1 / 12, 0.25, 0.5, 1.0, 1.25, 2.0]), np.array([0.9, 1.0, 1.1])
    strikes = np.exp(np.outer(0.17 * np.sqrt(expiries), np.linspace(-2.5, 1.2, 9)))
    flat = msb.Surface.from_vols(expiries[:, None], strikes, 1.0, vol=0.2)
    with pytest.warns(msb.MsbWarning, match="the fit is poor"):
        own = msb.calibrate(flat, STEEP, level="given", options=AS_IT_IS)
    vols = [own.implied_vols(expiry, row) for expiry, row in zip(expiries, strikes)]
    model = msb.calibrate(msb.Surface.from_vols(expiries[:, None], strikes, 1.0, vol=vols), STEEP)
    assert model.entropy < 0.02 and model.prior == STEEP

    known = {0.25: [23.10, 17.97, 12.88], 1.0: [20.10, 17.16, 14.31], 2.0: [18.83, 16.76, 14.84]}
    for expiry, wanted in known.items():
        assert 100 * model.implied_vols(expiry, moneyness) == pytest.approx(wanted, abs=0.1)
    found = model.smile_dynamics(list(known))
    for either in (found, found.prior):
        assert either.skew == pytest.approx([-0.517, -0.290, -0.201], abs=0.01)
        assert either.skew_stickiness == pytest.approx([1.65, 1.44, 1.43], abs=0.03)
    forward = found.forward_smile(1.0, 1.25, moneyness, paths=2**18)
    assert 100 * forward.vols == pytest.approx([22.13, 15.52, 15.02], abs=0.12)
    for time, future, vol in zip([1 / 12, 0.25, 0.5], [18.821, 17.908, 17.311], [1.205, 0.938, 0.758]):
        priced, call = model.price([p.VixFuture(time), p.VixOption(time, future)])
        assert priced.value == pytest.approx(future, abs=0.03)
        assert msb.black.implied_total_vol(1.0, call.value / future) / np.sqrt(time) == pytest.approx(vol, abs=0.008)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::msb.MsbWarning")
@pytest.mark.parametrize("prior", [*map(prior_of, SETS), STEEP.replace(forward_variance=None)], ids=[*SETS, "steep"])
def test_the_sets_fit_the_spx_monthlies(shared_data, simulated_vols, prior):
    model = msb.calibrate(msb.read_quotes(shared_data / SPX).select(MONTHLIES), prior)
    assert model.report.shares_inside["vanilla"] >= 0.98 and model.verify(2**19).passed
    expiries = [smile.expiry for smile in model.surface.smiles]
    x, covariance = euler(model.sde, expiries, 40_000, 1000)
    assert share_within(model, model.sde.spot(expiries, x), simulated_vols) >= 0.98
    assert covariance[np.triu_indices(3)] == pytest.approx([1, prior.rho1, prior.rho2, 1, prior.rho12, 1], abs=0.01)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::msb.MsbWarning")
def test_a_whole_chain_fits_with_constant_parameters(shared_data):
    model = msb.calibrate(msb.read_quotes(shared_data / SPX), msb.Bergomi2())
    assert model.report.shares_inside["vanilla"] >= 0.98 and model.verify(2**18).passed
