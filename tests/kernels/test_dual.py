"""The chain of intervals, against bumps of its own value, closed forms and paths."""

import msb
import numpy as np
import pytest
from msb.black import otm_price
from msb.kernels import Axis, Dual, ForwardDensity, Interval, Sde, Solver, Span, vanilla_payoffs

DYNAMICS = msb.Sabr(0.2, 0.7, -0.5).dynamics(1.0, (-3.6, 0.2))
STRIKES = np.array([0.85, 1.0, 1.15])
MULTIPLIERS = np.array([3.0, -2.0, 4.0, -0.5, -4.0, 3.0, -2.0, 1.0])
SPANS = [
    Span(0.4 * np.linspace(0, 1, 41) ** 2, Axis.between(-2, 2, 81, 0, 0.15), Axis.between(-3.6, 0.2, 48), None),
    Span(np.linspace(0.4, 1, 31), Axis.between(-3, 3, 71, 0, 0.25), Axis.between(-3.6, 0.2, 40), None),
]


def interval(span, dynamics=DYNAMICS):
    """Three vanillas and a variance swap."""
    solver = Solver(dynamics, span.times, span.x.nodes, span.y.nodes)
    payoffs = np.column_stack([vanilla_payoffs(solver.x, STRIKES), np.zeros(span.x.size)])
    return Interval(solver, payoffs, 8.0, np.array([0, 0, 0, 1 / span.times[-1]]))


@pytest.fixture(scope="module")
def dual():
    return Dual([interval(span) for span in SPANS])


def test_the_gradient_and_the_hessian_match_bumps_across_meshes(dual):
    point = dual.evaluate(MULTIPLIERS)
    bumped = [[dual.evaluate(MULTIPLIERS + sign * bump) for sign in (1, -1)] for bump in 0.05 * np.eye(8)]
    assert [(up.value - down.value) / 0.1 for up, down in bumped] == pytest.approx(point.prices, rel=2e-3)
    differences = np.array([(down.prices - up.prices) / 0.1 for up, down in bumped])
    scale = np.sqrt(np.diag(differences))
    assert np.abs((dual.hessian(point) - differences) / np.outer(scale, scale)).max() < 0.02


def test_the_value_is_the_entropy_plus_the_potential(dual):
    point = dual.evaluate(MULTIPLIERS)
    assert point.value - MULTIPLIERS @ point.prices == pytest.approx(point.entropy, rel=0.02)
    assert point.is_plausible and np.array_equal(dual.price(point.drifts).prices, point.prices)


def test_without_vol_of_vol_the_prices_are_black_s():
    flat = msb.Sabr(0.2, 1e-3, 0.0).dynamics(1.0, (-1.7, -1.5))
    spans = [Span(span.times, span.x, Axis.between(-1.7, -1.5, 9), None) for span in SPANS]
    prices = Dual([interval(span, flat) for span in spans]).price().prices.reshape(2, 4)
    assert prices[:, :3] == pytest.approx(otm_price(STRIKES, 0.2 * np.sqrt([[0.4], [1.0]])), abs=1e-4)
    assert prices[:, 3] == pytest.approx(0.04, rel=1e-4)


def test_finer_meshes_converge_to_what_paths_give(dual):
    drifts = dual.evaluate(MULTIPLIERS).drifts
    sde = Sde(DYNAMICS, [Span(span.times, span.x, span.y, drift) for span, drift in zip(SPANS, drifts)])
    laws = [ForwardDensity(sde, (level, level, 2)).at(0.7) for level in (1, 2, 4)]
    coarse, medium, fine = (law.marginal[0] @ vanilla_payoffs(law.spots, [1.0])[:, 0] for law in laws)
    assert (coarse - medium) / (medium - fine) == pytest.approx(4, rel=0.2)
    paid = np.abs(sde.simulate([0.7], 400_000, record="spot").spot - 1) / 2
    assert abs(fine - paid.mean()) < 3 * paid.std() / paid.size**0.5


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda dual: Dual([]), "at least one interval"),
        (lambda dual: Dual(dual.intervals[::-1]), "begin where"),
        (lambda dual: Dual([Interval(dual.intervals[0].solver, np.ones((5, 2)))]), "match its layers"),
        (lambda dual: Dual(dual.intervals, start=np.ones((1, 2, 3))), "starting masses"),
        (lambda dual: dual.evaluate([1.0]), "one multiplier for each"),
        (lambda dual: dual.price([np.zeros(3), np.zeros(3)]), "match its interval"),
        (lambda dual: dual.hessian(dual.price()), "has evaluated"),
        (lambda dual: Dual(dual.intervals[:1]).hessian(dual.evaluate(MULTIPLIERS)), "point of this dual"),
    ],
)
def test_parts_that_disagree_are_refused(dual, call, message):
    with pytest.raises(ValueError, match=message):
        call(dual)
