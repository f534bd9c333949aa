import math

import numpy as np
import pytest
from bridge_cases import QUADRATIC_PAIR, assert_law, assert_mean, gaussian_entropy, normal, only_pdf
from msb.bridges import SmallStep, bridge, from_samples, sinkhorn
from pytest import approx
from scipy import integrate, stats


def gaussian_leg(first, second, step):
    """The covariance, the entropy, and the slope of the initial drift, between two Gaussian laws."""
    (m1, v1), (m2, v2) = first, second
    covariance = (math.sqrt(step**2 + 4 * v1 * v2) - step) / 2
    residual = step * covariance / v1
    entropy = ((v1 + v2 - 2 * covariance + (m2 - m1) ** 2) / step - 1 - math.log(residual / step)) / 2
    return covariance, entropy, (covariance / v1 - 1) / step


@pytest.fixture(scope="module")
def pair():
    return bridge(0, {1: normal(0.2, 0.5), 2: normal(-0.1, 1.2)})


def test_gaussian_pair(pair):
    x, y, masses = pair.coupling(2)
    assert (x - 0.2) @ masses @ (y + 0.1) == approx(0.4219544457, abs=1e-8)
    assert pair.drift(1.5, 0.5) == approx(-0.3761870602, abs=1e-8)
    assert pair.entropy == approx(0.1744745139, abs=1e-8)
    assert pair.density(1.5, 0.5) == approx(normal(0.05, (1.7 + 2 * 0.4219544457 + 1) / 4).pdf(0.5), abs=1e-8)


def test_quadratic_pair():
    process = bridge(0, QUADRATIC_PAIR)
    x, y, masses = process.coupling(2)
    ratio = np.exp(-process.potential(1, x)[:, None] - process.potential(2, y))
    assert x @ masses @ y == approx(2.555872919, abs=1e-7)
    assert (masses * ratio).sum() - 1 == approx(0.8944809607, abs=1e-7)
    assert process.entropy == approx(0.3121869370, abs=1e-8)


@pytest.mark.parametrize(
    ("step", "second"), [(1e-3, (0, 1.002)), (0.01, (30, 1)), (0.05, (1, 1e-4)), (0.1, (-1, 50)), (100, (0, 1))]
)
def test_short_steps_and_distant_laws(step, second):
    process = bridge(0, {1: normal(0, 1), 1 + step: normal(*second)})
    _, entropy, slope = gaussian_leg((0, 1), second, step)
    x = np.array([-4, 0.5, 2])
    assert process.entropy == approx(entropy, rel=1e-7, abs=1e-8)
    assert process.drift(1, x) == approx(second[0] / step + slope * x, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("measure", ["bridge", "prior"])
def test_four_marginals(measure):
    times, moments = [0.5, 1, 1.2, 3], [(0.1, 0.4), (0, 0.9), (0.1, 1), (-0.3, 2)]
    process = bridge(0, {t: normal(*each) for t, each in zip(times, moments)})
    legs = [gaussian_leg(*ends) for ends in zip(moments, moments[1:], np.diff(times))]
    assert process.entropy == approx(gaussian_entropy(0.1, 0.4, 0, 0.5) + sum(leg[1] for leg in legs), abs=1e-8)
    paths = process.simulate(times, paths=50_000, measure=measure)
    centred = paths.values - [mean for mean, _ in moments]
    for k, (covariance, _, _) in enumerate(legs):
        assert_mean(paths, centred[:, k] * centred[:, k + 1], covariance)
        assert_mean(paths, centred[:, k + 1] ** 2, moments[k + 1][1])


def test_factors_are_the_priors_means_of_the_potentials(pair):
    def mean(function, x, variance):
        y = x + math.sqrt(variance) * np.linspace(-9, 9, 181)
        return integrate.trapezoid(normal(x, variance).pdf(y) * function(y), y)

    assert pair.psi(0, 0) == 1
    assert pair.psi(1.5, 0.3) == approx(mean(lambda y: np.exp(-pair.potential(2, y)), 0.3, 0.5))
    assert pair.psi(0.6, 0.3) == approx(mean(lambda y: pair.psi(1, y), 0.3, 0.4))
    assert pair.psi(1, 0.3) == approx(np.exp(-pair.potential(1, 0.3)) * mean(lambda y: pair.psi(2, y), 0.3, 1))
    assert pair.psi_bar(0.6, 0.3) == approx(normal(0, 0.6).pdf(0.3))
    forward = mean(lambda y: stats.norm.pdf(y) * np.exp(-pair.potential(1, y)), 0.3, 0.5)
    assert pair.psi_bar(1.5, 0.3) == approx(forward)
    assert pair.psi(2, 0.3) * pair.psi_bar(2, 0.3) == approx(normal(-0.1, 1.2).pdf(0.3))


def test_mass_crosses_a_gap_in_a_short_step():
    islands = only_pdf(lambda x: 0.3 * ((x > -2) & (x < -1)) + 0.7 * ((x > 1) & (x < 2)))
    process = bridge(0, {1: stats.uniform(-1, 2), 1.01: islands})
    paths = process.simulate([1, 1.005, 1.01], paths=30_000)
    assert (islands.pdf(paths.values[:, 2]) > 0).all()
    assert_law(paths.values[:, 2], lambda x: np.interp(x, [-2, -1, 1, 2], [0, 0.3, 0.3, 1]))
    x = np.linspace(-2, 0, 801)
    assert_mean(paths, paths.values[:, 1] < 0, integrate.simpson(process.density(1.005, x), x=x))
    assert process.potential(1.01, 0) == math.inf


def test_rough_laws_keep_their_moments_on_the_nodes():
    samples = np.random.default_rng(0).standard_t(6, 2000)
    x, y, masses = bridge(0, {1: stats.beta(0.5, 0.5), 1.2: from_samples(samples)}).coupling(1.2)
    assert (masses.sum(axis=1) @ x**2, masses.sum(axis=0) @ y**2) == approx((3 / 8, (samples**2).mean()), abs=1e-6)


def test_entropy_counts_tails_beyond_the_nodes():
    # From an almost certain point the second leg is a bridge with one marginal, whose entropy is known.
    student, first = stats.t(3), gaussian_entropy(0, 1e-8, 0, 1)
    second = 1.5 + math.log(2 * math.pi) / 2 - student.entropy()
    assert bridge(0, {1: normal(0, 1e-8), 2: student}).entropy - first == approx(second, abs=1e-3)


def test_compact_law_followed_by_a_heavy_tail():
    # Just inside the end of the first law, beyond its last node, the tail of the second must not take over.
    process = bridge(0, {1: stats.uniform(0, 2), 2: stats.lognorm(0.3)})
    drifts = process.drift(1, [1.98, 1.99, 2])
    assert drifts[2] == approx(2 * drifts[1] - drifts[0], abs=1e-5)
    paths = process.simulate([2], paths=50_000)
    assert_mean(paths, paths.values[:, 0], math.exp(0.045))
    assert paths.values.max() < 6  # six standard deviations of the logarithm


def test_point_masses_between_densities():
    paths = bridge(0, {1: normal(0, 1), 2: 0.5, 3: normal(1, 2)}).simulate([1.5, 2, 2.5], paths=20_000)
    assert_law(paths.values[:, 0], normal(0.25, 0.5).cdf)
    assert_law(paths.values[:, 2], normal(0.75, 0.75).cdf)


def test_small_step_expansion_has_its_stated_orders():
    def pdf(x):
        return stats.norm.pdf(x) * (1 + x * x / 2) / 1.5

    def flow(x):
        return np.sin(x) / 2

    x, errors = np.linspace(-1.5, 1.5, 13), []
    expansion = SmallStep(0, 1, only_pdf(pdf), flow)
    for dt in (0.02, 0.01):
        moved = only_pdf(lambda y, dt=dt: pdf(y + dt * flow(y)) * (1 + dt * np.cos(y) / 2))
        process = bridge(0, {1: only_pdf(pdf), 1 + dt: moved})
        slopes = [(process.potential(t, x + 1e-4) - process.potential(t, x - 1e-4)) / 2e-4 for t in process.times]
        second = expansion.second_potential(x, dt, lambda y, process=process: process.potential(1, y))
        errors.append(
            [
                *np.abs(np.subtract(slopes, expansion.potential_slopes(x))).max(axis=1),
                np.abs(process.drift(1, x) - expansion.drift(x)).max(),
                np.ptp(process.potential(1 + dt, x) - second),
            ]
        )
    assert np.log2(np.divide(*errors)) == approx([1, 1, 1, 2], abs=0.1)


def test_matrix_scaling_against_plain_iteration():
    rng = np.random.default_rng(0)
    a, b, log_kernel = rng.dirichlet(np.ones(70)), rng.dirichlet(np.ones(90)), 3 * rng.normal(size=(70, 90))
    a[:2], log_kernel[5, :40] = (0, a[0] + a[1]), -np.inf
    plan = np.exp(log_kernel)
    for _ in range(2000):
        plan *= b / plan.sum(axis=0)
        plan *= (a / np.maximum(plan.sum(axis=1), 1e-300))[:, None]
    solved = sinkhorn(a, b, log_kernel)
    assert np.exp(solved.log_u[:, None] + log_kernel + solved.log_v) == approx(plan, abs=1e-9)
