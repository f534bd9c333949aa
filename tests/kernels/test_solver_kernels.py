"""The three solves against closed forms, invariants and bumps."""

import math

import msb
import numpy as np
import pytest
from msb import black, kernels
from msb.kernels import Axis, Interpolation, Solver, vanilla_payoffs

HESTON = msb.Heston(0.04, 1.5, 0.05, 0.5, -0.7)  # violates Feller's condition
STRIKES = [0.8, 1.0, 1.2]


def heston_solver(space=1, steps=24, **keywords):
    dynamics = HESTON.dynamics(1.0)
    x, y = Axis(81, -4.0, 0.1, 0.0, 0.15), Axis.between(*dynamics.bounds, 32, 0.0, 0.02)
    times = 1 - np.linspace(1, 0, steps + 1) ** 2
    times = np.union1d(times, times[1] * 0.5 ** np.arange(1, 5))
    return Solver(dynamics, times, x.refined(space).nodes, y.refined(space).nodes, **keywords)


def log_contract(solver, multiplier):
    """u(0), E[V], the entropy and three calls under the potential -2 multiplier ln S."""
    solved = solver.backward(-2 * multiplier * solver.x[:, None])
    moved = solver.forward(solver.initial_mass(), solved.drift, totals=True)
    calls = moved.mass.sum(axis=(0, 2)) @ vanilla_payoffs(solver.x, STRIKES) + [0.2, 0, 0]
    return np.array([np.vdot(solved.value, solver.initial_mass()), moved.variance.sum(), moved.entropy.sum(), *calls])


@pytest.mark.parametrize(
    ("multiplier", "exact"),
    [  # from the Riccati equation, and by Fourier inversion
        (10, [0.4174754237, 0.03900547585, 0.02742066511, 0.21772063, 0.07070775, 0.00734699]),
        (-4, [-0.1850907856, 0.04780085790, 0.00611264594, 0.22219057, 0.07757449, 0.01055518]),
    ],
)
def test_heston_with_a_log_contract_matches_its_closed_form(multiplier, exact):
    coarse, fine = (log_contract(heston_solver(n, 24 * n), multiplier) for n in (1, 2))
    assert fine + (fine - coarse) / 3 == pytest.approx(exact, abs=1e-5)  # a quarter of a bp of vol on the calls


def order(coarse, medium, fine):
    return math.log2((coarse - medium) / (medium - fine))


def test_the_scheme_is_second_order_in_space():
    assert order(*(log_contract(heston_solver(n, 48), 10)[5] for n in (1, 2, 4))) == pytest.approx(2, abs=0.2)


def test_the_scheme_is_second_order_in_time():
    solver = heston_solver(steps=12)
    drift = solver.backward(-20 * solver.x[:, None]).drift
    call = vanilla_payoffs(solver.x, 1.2)[:, 0]
    prices = [
        solver.forward(solver.initial_mass(), drift, substeps=n).mass.sum(axis=(0, 2)) @ call for n in (16, 32, 64)
    ]
    assert order(*prices) == pytest.approx(2, abs=0.2)  # a misplaced mixed term gives 1


@pytest.fixture(scope="module")
def tilted():
    solver = heston_solver()
    payoffs, multipliers = vanilla_payoffs(solver.x, STRIKES), np.array([-12.0, 25.0, -20.0])

    def solve(weights, cap):
        solved = solver.backward((payoffs @ weights)[:, None], cap)
        moved = solver.forward(solver.initial_mass(), solved.drift, occupation=True)
        return solved, moved, moved.mass.sum(axis=(0, 2)) @ payoffs

    return solver, payoffs, multipliers, solve


def test_mass_and_the_mean_of_the_spot_are_kept_to_round_off(tilted):
    solver, _, multipliers, solve = tilted
    marginal = solve(multipliers, 5.0)[1].mass.sum(axis=(0, 2))
    assert [marginal.sum(), marginal @ np.exp(solver.x)] == pytest.approx([1, 1], abs=1e-12)


def test_the_forward_solve_is_the_transpose_of_the_tangents(tilted):
    solver, _, multipliers, solve = tilted
    drift, random = solve(multipliers, 5.0)[0].drift, np.random.default_rng(0)
    mass, fields = random.random(solver.shape), random.random((*solver.shape, 11))
    by_tangents = np.tensordot(mass, solver.tangents(fields, drift).fields, 3)
    assert np.tensordot(solver.forward(mass, drift).mass, fields, 3) == pytest.approx(by_tangents, rel=1e-11)


@pytest.mark.parametrize("cap", [math.inf, 0.5])
def test_tangents_and_hessian_match_bumps(tilted, cap):
    solver, payoffs, multipliers, solve = tilted
    solved, moved, _ = solve(multipliers, cap)
    tangents = solver.tangents(payoffs[:, None], solved.drift, cap, occupation=moved.occupation)
    for k, bump in enumerate(0.05 * np.eye(3)):
        up, down = solve(multipliers + bump, cap), solve(multipliers - bump, cap)
        slope = np.vdot(up[0].value - down[0].value, solver.initial_mass()) / 0.1
        # Both hold to the scheme's order in time only.
        assert np.vdot(tangents.fields[..., k], solver.initial_mass()) == pytest.approx(slope, rel=1e-3)
        assert tangents.hessian[k] == pytest.approx((down[2] - up[2]) / 0.1, rel=0.01)


def test_the_added_drift_stays_below_its_cap(tilted):
    solver, _, multipliers, solve = tilted
    limit = 0.1 * math.sqrt(1 - 0.7**2) * 0.5 * np.sqrt(solver.y)
    assert np.any(np.abs(solve(multipliers, math.inf)[0].drift) > 1.5 * limit)
    assert np.all(np.abs(solve(multipliers, 0.1)[0].drift) <= limit * (1 + 1e-6))


def everything(threads=None):
    solver = heston_solver(steps=8, threads=threads)
    payoffs = vanilla_payoffs(solver.x, np.linspace(0.7, 1.3, 37))
    solved = solver.backward(3 * payoffs[:, 18:19], 5.0)
    moved = solver.forward(solver.initial_mass(), solved.drift, occupation=True)
    single = solver.forward(solver.initial_mass().astype(np.float32), solved.drift).mass
    results = [solved.value, solved.drift, moved.mass, single]
    for kind in (np.float64, np.float32):
        results += solver.tangents(payoffs[:, None].astype(kind), solved.drift, occupation=moved.occupation)[:2]
    return results


@pytest.mark.parametrize("name", kernels.instruction_sets()[1:])
def test_every_instruction_set_agrees_with_the_baseline(name, monkeypatch):
    monkeypatch.setenv("MSB_ISA", "baseline")
    expected = everything()
    monkeypatch.setenv("MSB_ISA", name)
    for wide, plain in zip(everything(), expected):
        assert np.abs(wide - plain).max() <= 2e-4 * np.abs(plain).max()  # coefficients are single precision


def test_threads_change_no_bit():
    for one, three in zip(everything(1), everything(3)):
        assert np.array_equal(one, three)


@pytest.mark.parametrize("rows", [30, 31, 39, 48, 81])
def test_sweeps_from_both_ends_agree_with_a_single_sweep(rows):
    """Only the backward solve without a hedge, and the forward solve in single precision, go by halves."""
    whole = heston_solver(steps=8)
    solver = Solver(whole.dynamics, whole.times, Axis.between(-3, 2, rows, 0.0, 0.15).nodes, whole.y)
    last, start = 5 * vanilla_payoffs(solver.x, 0.9), solver.initial_mass()
    halved, single = solver.backward(last, 5.0), solver.backward(last, 5.0, hedge=True)
    assert halved.value == pytest.approx(single.value, abs=1e-5)
    halved, single = (
        solver.forward(mass, single.drift, occupation=True, totals=True) for mass in (start.astype(np.float32), start)
    )
    for ours, theirs in zip(halved, single):
        assert np.abs(ours - theirs).max() < 1e-5 * np.abs(theirs).max()


def test_scattering_mass_keeps_its_first_four_moments():
    nodes, points = np.linspace(0, 3, 9) ** 2, np.linspace(0.2, 8.1, 23)
    mass = np.random.default_rng(1).random(23)
    moved = Interpolation(nodes, points).masses(mass, 0)
    assert moved @ np.vander(nodes, 4) == pytest.approx(mass @ np.vander(points, 4), rel=1e-12)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda s: s.backward(np.zeros((3, 3))), "does not broadcast"),
        (lambda s: s.backward(0.0, cap=math.nan), "cap must be positive"),
        (lambda s: s.forward(s.initial_mass(), np.zeros((2, 1, 81, 32))), "drift has shape"),
        (lambda s: Solver(s.dynamics, [0, 1], s.x[::-1], s.y), "increasing"),
        (lambda s: Solver(s.dynamics, [0, math.nan], s.x, s.y), "finite"),
        (lambda s: Solver(s.dynamics, [0, 1], s.x, s.y[:3]), "five nodes"),
    ],
)
def test_bad_arguments_are_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call(heston_solver())


def test_philox_gives_its_published_first_block():
    words = (kernels.uniforms(0, 1, 4)[0] * 2**32).astype(np.int64)
    assert words.tolist() == [0x6627E8D5, 0xE169C58D, 0xBC57AC4C, 0x9B00DBD8]


def test_normals_are_normal_and_addressed_by_path_and_draw():
    from scipy import stats

    draws = kernels.normals(7, 50_000, 6, first_path=2**32 - 5)
    assert stats.kstest(draws.ravel(), "norm").pvalue > 0.001
    assert np.abs(np.corrcoef(draws.T) - np.eye(6)).max() < 4 / math.sqrt(50_000)
    assert np.array_equal(kernels.normals(7, 9, 3, first_path=2**32 + 2, first_draw=3), draws[7:16, 3:])


def test_implied_vol_inverts_black_far_out_of_the_money():
    random = np.random.default_rng(2)
    total = np.exp(random.uniform(-6, 1.5, 5000))
    moneyness = np.exp(total * random.uniform(-12, 12, 5000))
    assert black.implied_total_vol(moneyness, black.otm_price(moneyness, total)) == pytest.approx(total, rel=1e-9)
    assert black.otm_price(1.0, 0.2) == pytest.approx(math.erf(0.1 / math.sqrt(2)), rel=1e-14)
    assert np.isnan(black.implied_total_vol([0.5, 1.0, 1.0], [0.5, -0.1, math.nan])).all()
