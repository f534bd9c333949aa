"""The solves in three dimensions, and the paths, on meshes of the tests' own."""

import msb
import numpy as np
import pytest
from msb.kernels import Axis, Solver, instruction_sets, vanilla_payoffs
from msb.kernels.spans import prior_sde
from two_factor_cases import SETS, STEEP, prior_of

STRIKES, MULTIPLIERS, CAP = np.array([0.9, 1.0, 1.1]), np.array([30.0, -20.0, -40.0]), 4.0


def solver_of(prior, level=1, threads=None):
    dynamics = prior.dynamics(0.5)
    x = Axis.between(-2, 1, 41, 0.02, 0.1).refined(level)
    y, z = Axis.between(*dynamics.bounds, 20, 0.3, 1.5).refined(level), Axis.between(-3, 3, 9, 0, 2).refined(level)
    times = 0.5 * np.linspace(0, 1, 10 * level + 1) ** 1.5
    layers = {"state": "factor", "levels": z.nodes} if prior.factors == 2 else {}
    return Solver(dynamics, times, x.nodes, y.nodes, **layers, threads=threads)


def steered(solver, multipliers=MULTIPLIERS):
    payoffs = vanilla_payoffs(solver.x, STRIKES)
    back = solver.backward((payoffs @ multipliers)[:, None], CAP)
    end = solver.forward(solver.initial_mass(), back.drift, occupation=True, totals=True)
    return back, end, end.mass.sum(axis=(0, 2)) @ payoffs


def test_the_forward_solve_is_the_transpose_of_the_tangents_and_keeps_the_forward():
    solver = solver_of(STEEP)
    back, end, prices = steered(solver)
    payoffs = vanilla_payoffs(solver.x, STRIKES)[:, None]
    for columns in (1, 3):  # a slice for each payoff, and a batch of them
        fields = solver.tangents(payoffs[..., :columns], back.drift).fields
        assert np.tensordot(solver.initial_mass(), fields, 3) == pytest.approx(prices[:columns], abs=1e-14)
    assert end.mass.sum(axis=(0, 2)) @ np.exp(solver.x) == pytest.approx(1, abs=1e-12)


def test_the_hessian_is_the_derivative_of_the_prices():
    solver = solver_of(STEEP, 2)
    back, end, _ = steered(solver)
    payoffs = vanilla_payoffs(solver.x, STRIKES)[:, None]
    hessian = solver.tangents(payoffs, back.drift, CAP, occupation=end.occupation).hessian
    falls = [steered(solver, MULTIPLIERS - bump)[2] - steered(solver, MULTIPLIERS + bump)[2] for bump in np.eye(3) / 2]
    assert hessian == pytest.approx(np.array(falls), rel=0.01)


def test_the_value_converges_at_second_order():
    """A smooth potential, so that no kink's place among the nodes disturbs the ratios."""
    values = []
    for level in (1, 2, 4):
        solver = solver_of(prior_of("III", forward_variance=0.04), level)
        value = solver.backward(
            2 * np.cos(6 * solver.x)[:, None] + 0.3 * np.sin(solver.levels)[:, None, None], CAP
        ).value
        values.append(np.sum(value * solver.initial_mass()))
    assert np.log2((values[1] - values[0]) / (values[2] - values[1])) == pytest.approx(2, abs=0.25)


def test_with_theta_at_0_the_solves_are_those_of_one_factor():
    two = msb.Bergomi2(1.5, 0.0, 3.0, 0.3, 0.4, -0.7, -0.5, forward_variance=0.04)
    one = msb.Bergomi(1.5, 3.0, -0.7, forward_variance=0.04)
    (back, end, prices), (plain, plain_end, plain_prices) = (steered(solver_of(prior)) for prior in (two, one))
    assert prices == pytest.approx(plain_prices, abs=1e-7)
    assert end.entropy.sum() == pytest.approx(plain_end.entropy.sum(), rel=1e-4)
    assert np.abs(back.drift[:, 0] - plain.drift).max() < 1e-3 * np.abs(plain.drift).max()


def test_threads_change_nothing_and_instruction_sets_only_round_off(monkeypatch):
    drift, *_ = steered(solver_of(STEEP, threads=1))[0][1:]
    prices = steered(solver_of(STEEP, threads=1))[2]
    back, _, shared = steered(solver_of(STEEP, threads=3))
    assert np.array_equal(back.drift, drift) and np.array_equal(shared, prices)
    for name in instruction_sets():
        monkeypatch.setenv("MSB_ISA", name)
        assert steered(solver_of(STEEP))[2] == pytest.approx(prices, abs=1e-7)


@pytest.mark.parametrize("name", SETS)
def test_one_long_step_gives_the_factors_their_exact_covariance(name):
    (_, _, k1, k2, rho12), _ = SETS[name]
    dynamics = prior_of(name, forward_variance=0.04).dynamics(0.25, (-30, 30))
    paths = prior_sde(dynamics, 0.25).simulate([0.25], 400_000, steps_per_year=4, record="factor")
    rates = np.add.outer([k1, k2], [k1, k2])
    wanted = np.array([[1, rho12], [rho12, 1]]) * -np.expm1(-rates * 0.25) / rates
    errors = np.sqrt((np.outer(np.diag(wanted), np.diag(wanted)) + wanted**2) / len(paths))
    assert paths.steps == 1 and paths.factor.shape == (400_000, 1, 2)
    assert np.all(np.abs(np.cov(paths.factor[:, 0].T) - wanted) < 4 * errors)


def test_the_vol_is_bergomis_function_of_the_two_factors():
    nu, theta, k1, k2, rho12 = SETS["I"][0]
    prior = prior_of("I", forward_variance=[0.04, 0.09], times=[0.5, 1.0])
    sde, factors = prior_sde(prior.dynamics(1.0), 1.0), np.array([[0.3, -0.2], [-0.1, 0.8]])
    weights, rates = np.array([1 - theta, theta]), np.add.outer([k1, k2], [k1, k2])
    correlation = np.array([[1, rho12], [rho12, 1]])
    weights /= np.sqrt(weights @ correlation @ weights)
    variance = weights @ (correlation * -np.expm1(-rates * 0.7) / rates) @ weights
    vol, drift, diffusion, rho = sde.coefficients(0.7, 0.0, factors)
    assert vol**2 == pytest.approx(0.09 * np.exp(2 * nu * factors @ weights - 2 * nu**2 * variance), rel=1e-4)
    assert drift == pytest.approx(-factors * [k1, k2]) and diffusion == pytest.approx(np.ones((2, 2)))
    assert rho[0] == pytest.approx([prior.rho1, prior.rho2]) and sde.correlation[1, 2] == pytest.approx(rho12)
    with pytest.raises(ValueError, match="last axis must hold X1 and X2"):
        sde.coefficients(0.7, 0.0, 0.0)
