"""The native solves with a path-dependent state, against their own transposes, bumps and closed forms."""

import msb
import numpy as np
import pytest
from msb.kernels import Axis, Sde, Solver, Span
from msb.kernels.dual import MeshTransfer
from msb.kernels.spans import drift_on, span_solver
from scipy.special import ndtr

DYNAMICS = msb.Sabr(0.2, 0.6, -0.5).dynamics(1.0, (-3.2, -0.2))
TIMES, Y = np.linspace(0, 1, 25) ** 1.5, np.linspace(-3.2, -0.2, 33)
X = Axis.between(-2.0, 2.0, 61, 0.0, 0.25)
LOW, HIGH = [*X.nodes[[27, 26, 20]], -np.inf], [*X.nodes[[33, 39]], np.inf]
STATES = {
    "range": dict(x=X.nodes, state="range", corridors=[(a, b) for b in HIGH for a in LOW], shift=0.05 * TIMES),
    "variance": dict(x=X.nodes[::2], state="variance", levels=np.linspace(0, 0.5, 24) ** 2),
    "spotless": dict(x=[0.0], state="variance", levels=np.linspace(0, 0.5, 24) ** 2),
    "maximum": dict(x=X.nodes, state="maximum", levels=X.nodes[[33, 34, 39]], shift=0.05 * TIMES),
}


@pytest.fixture(params=STATES)
def solver(request):
    return Solver(DYNAMICS, TIMES, y=Y, **STATES[request.param])


def test_forward_is_the_transpose_of_tangents(solver):
    random = np.random.default_rng(0)
    mass, fields = random.random(solver.shape), random.random((*solver.shape, 3))
    drift = random.normal(0, 0.3, (TIMES.size - 1, *solver.shape)).astype(np.float32)
    forward = np.tensordot(solver.forward(mass, drift).mass, fields, 3)
    assert forward == pytest.approx(np.tensordot(mass, solver.tangents(fields, drift).fields, 3), rel=1e-6)


def test_price_and_hessian_match_bumps_of_the_backward_solve(solver):
    payoff = np.broadcast_to(np.linspace(0, 1, solver.shape[0])[:, None, None] ** 2, solver.shape)
    start, bump = solver.initial_mass(), 0.05
    solves = [solver.backward((1 + step) * payoff) for step in (-bump, 0, bump)]
    down, _, up = (np.vdot(start, solved.value) for solved in solves)
    below, here, above = (solver.forward(start, solved.drift, occupation=True) for solved in solves)
    assert (up - down) / (2 * bump) == pytest.approx(np.vdot(here.mass, payoff), rel=2e-3)  # the scheme's order
    hessian = solver.tangents(payoff[..., None], solves[1].drift, occupation=here.occupation).hessian
    assert hessian[0, 0] == pytest.approx(np.vdot(below.mass - above.mass, payoff) / (2 * bump), rel=0.02)


def test_a_touch_with_carry_matches_the_reflection_principle():
    vol, rate, levels = 0.2, 0.06, np.log([1.07, 1.071, 1.3])
    span = Span(np.linspace(0, 1, 41) ** 2, X, Axis.between(-1.7, -1.5, 9), np.empty(0), "maximum", levels=levels)
    sde = Sde(msb.Sabr(vol, 1e-3, 0.0).dynamics(1.0, (-1.7, -1.5)), [span], [0, 1], [1, np.exp(rate)], [1, 1])
    mu = rate - vol**2 / 2
    exact = ndtr((mu - levels) / vol) + np.exp(2 * mu * levels / vol**2) * ndtr((-mu - levels) / vol)

    def chances(level):
        solver = span_solver(sde, span, level)
        return 1 - np.cumsum(solver.forward(solver.initial_mass(), substeps=level).mass.sum(axis=(1, 2)))[:-1]

    # The error is of second order, but of first on a barrier that paths reach within a step of the one before.
    coarse, fine = chances(2), chances(4)
    assert fine + (fine - coarse) / [3, 1, 3] == pytest.approx(exact, abs=5e-5)


def corridor_span(times, y, lowers, uppers, drift=()):
    corridors = np.array([(a, b) for b in [*uppers, np.inf] for a in [*lowers, -np.inf]])
    return Span(times, X, y, np.asarray(drift), "range", levels=np.sort([*lowers, *uppers]), corridors=corridors)


def test_double_no_touches_with_carry_match_the_sine_series():
    vol, rate, n = 0.2, 0.06, np.arange(1, 200)
    span = corridor_span(np.linspace(0, 1, 41) ** 2, Axis.between(-1.7, -1.5, 9), [-0.12, -0.3], [0.15, 0.35])
    sde = Sde(msb.Sabr(vol, 1e-3, 0.0).dynamics(1.0, (-1.7, -1.5)), [span], [0, 1], [1, np.exp(rate)], [1, 1])

    def exact(lower, upper):
        tilt, k = rate / vol**2 - 0.5, n * np.pi / (upper - lower)
        ends = (np.exp(tilt * lower) - (-1.0) ** n * np.exp(tilt * upper)) * k / (k**2 + tilt**2)
        return 2 / (upper - lower) * np.sum(np.sin(-k * lower) * ends * np.exp(-(k**2 + tilt**2) * vol**2 / 2))

    def layers(level):
        solver = span_solver(sde, span, level)
        return solver.forward(solver.initial_mass(), substeps=level).mass.sum(axis=(1, 2))

    coarse, fine, (low, high) = layers(2), layers(4), span.corridors.T
    for lower, upper in span.corridors[np.isfinite(span.corridors).all(axis=1)]:
        inside = (fine + (fine - coarse) / 3) @ ((low >= lower) & (high <= upper))
        assert inside == pytest.approx(exact(lower, upper), abs=5e-5)


@pytest.mark.parametrize("rate", [0.06, -0.06])
def test_the_carry_is_stable_between_crowded_barriers_at_a_low_vol(rate):
    span = corridor_span(np.linspace(0, 1, 31), Axis.between(-5.0, -1.5, 16), [-0.07, -0.0705], [0.07, 0.0705])
    sde = Sde(msb.Sabr(0.05, 1.0, -0.3).dynamics(1.0, (-5.0, -1.5)), [span], [0, 1], [1, np.exp(rate)], [1, 1])
    solver = span_solver(sde, span)
    assert np.abs(solver.forward(solver.initial_mass()).mass).sum() < 2  # where a calibration gives a solve up


@pytest.mark.parametrize(
    ("corridors", "message"),
    [
        ([(LOW[0], HIGH[0])], "the last must have no barriers"),
        ([(LOW[1], HIGH[0]), (LOW[0], HIGH[0]), (-np.inf, np.inf)], "in order"),
        ([(-np.inf, HIGH[0]), (LOW[0], np.inf), (-np.inf, np.inf)], "overlap of any two"),
        ([(-0.123, HIGH[0]), (-np.inf, np.inf)], "inner node"),
    ],
)
def test_corridors_that_make_no_state_are_refused(corridors, message):
    with pytest.raises(ValueError, match=message):
        Solver(DYNAMICS, TIMES, X.nodes, Y, state="range", corridors=corridors)


def test_the_diffusion_reads_a_range_as_the_solver_does():
    table = np.random.default_rng(1).normal(size=(1, 8, X.size, 9)).astype(np.float32)
    span = corridor_span(np.array([0.0, 1.0]), Axis.between(-3.2, -0.2, 9), [-0.001, -0.1, -0.101], [0.2], table)
    sde = Sde(DYNAMICS, [span])
    solver = span_solver(sde, span, level=3)
    inside = (solver.x > -0.101) & (solver.x < 0.2)
    drift = sde.coefficients(0.5, solver.x[inside, None], solver.y, maximum=1.1, minimum=np.exp(-0.1005))[1]
    assert drift + 0.6**2 / 2 == pytest.approx(drift_on(span, solver)[0, 2, inside], abs=1e-5)


def test_the_diffusion_reads_a_table_with_moved_nodes_as_the_solver_does():
    levels, y = np.log([1.001, 1.1, 1.101, 1.4]), Axis.between(-3.2, -0.2, 9)
    table = np.random.default_rng(1).normal(size=(1, 5, X.size, 9)).astype(np.float32)
    span = Span(np.array([0.0, 1.0]), X, y, table, "maximum", levels=levels)
    sde = Sde(DYNAMICS, [span])
    solver = span_solver(sde, span, level=3)
    drift = sde.coefficients(0.5, solver.x[:, None], solver.y, maximum=2.0)[1] + 0.6**2 / 2
    assert drift == pytest.approx(drift_on(span, solver)[0, -1], abs=1e-5)


def test_a_transfer_merges_the_layers_that_a_later_span_forgets():
    earlier = Solver(DYNAMICS, TIMES, X.nodes, Y, state="maximum", levels=X.nodes[[33, 36, 39]])
    later = Solver(DYNAMICS, TIMES, X.nodes, Y, state="maximum", levels=X.nodes[[36, 45]])
    mass = np.broadcast_to(np.array([1.0, 2, 4, 8])[:, None, None], earlier.shape)
    assert MeshTransfer(earlier, later).masses(mass)[:, 0, 0].tolist() == [3, 12, 0]
