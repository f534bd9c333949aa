"""General priors, and positive paths."""

import math

import numpy as np
import pytest
from bridge_cases import LOGNORMAL, assert_law, assert_mean, gaussian_entropy, normal
from msb.bridges import Diffusion, bridge, excursion, meander
from pytest import approx
from scipy import integrate, special, stats


@pytest.mark.parametrize(("rate", "horizon", "tolerance"), [(1, 1, 1e-6), (20, 0.5, 1e-3)])
def test_ornstein_uhlenbeck(rate, horizon, tolerance):
    # At the higher rate the law reaches thirty of the prior's standard deviations, where its density underflows.
    def variance(t):
        return -0.49 * np.expm1(-2 * rate * t) / (2 * rate)

    process = bridge(1, {horizon: normal(0.3, 0.2)}, prior=Diffusion(drift=lambda x: -rate * x, vol=0.7))
    free_mean, free_variance = math.exp(-rate * horizon), variance(horizon)
    assert process.entropy == approx(gaussian_entropy(0.3, 0.2, free_mean, free_variance), abs=tolerance)
    t, x = horizon * np.array([0, 0.37, 0.9, 0.9999]), np.array([1, 0.5, -0.3, 0.8])
    decay, left = np.exp(-rate * (horizon - t)), variance(horizon - t)
    end = (0.3 / 0.2 - free_mean / free_variance + decay * x / left) / (1 / 0.2 - 1 / free_variance + 1 / left)
    assert process.drift(t, x) == approx(-rate * x + 0.49 * decay * (end - decay * x) / left, abs=tolerance)
    paths = process.simulate([horizon / 2, horizon], paths=10_000)
    assert_law(paths.values[:, 1], normal(0.3, 0.2).cdf)
    half = math.sqrt(free_mean)
    assert_mean(paths, paths.values[:, 0], half + half * variance(horizon / 2) / free_variance * (0.3 - free_mean))


def test_geometric_prior_is_the_exponential_of_a_brownian_one():
    laws = {1: stats.lognorm(0.2, scale=100), 1.5: stats.lognorm(0.3, scale=105)}
    process = bridge(100, laws, prior=Diffusion(drift=lambda x: x / 32, vol=lambda x: x / 4))
    logs = bridge(0, {1: normal(0, 0.04), 1.5: normal(math.log(1.05), 0.09)}, prior=Diffusion(vol=0.25))
    assert process.entropy == approx(logs.entropy, abs=1e-7)
    assert process.drift(1.2, 120) == approx(120 * (logs.drift(1.2, math.log(1.2)) + 1 / 32), rel=1e-6)
    assert process.density(1.2, 120) == approx(logs.density(1.2, math.log(1.2)) / 120, rel=1e-6)
    paths = process.simulate([1.5], paths=20_000, measure="prior")
    assert_mean(paths, paths.values[:, 0], laws[1.5].mean())


@pytest.mark.parametrize(("vol", "tolerance"), [(0.3, 1e-5), (0.55, 1e-3)])  # only the second can reach zero
def test_square_root_prior_bridged_to_its_own_law_is_unchanged(vol, tolerance):
    scale = vol**2 * -math.expm1(-2) / 8
    law = stats.ncx2(0.32 / vol**2, 0.04 * math.exp(-2) / scale, scale=scale)
    process = bridge(0.04, {1: law}, prior=Diffusion(drift=lambda x: 2 * (0.04 - x), vol=lambda x: vol * math.sqrt(x)))
    assert process.entropy == approx(0, abs=tolerance)
    assert process.drift(0.5, [0.005, 0.1]) == approx([0.07, -0.12], abs=tolerance)


def test_a_bound_reflects():
    process = bridge(0.5, {1: stats.foldnorm(0.5)}, prior=Diffusion(bounds=(0, np.inf)))
    assert process.drift(0.5, [0.02, 1]) == approx([0, 0], abs=1e-6)
    assert process.density(0.5, 0.02) == approx(normal(0.5, 0.5).pdf([0.02, -0.02]).sum(), abs=1e-6)


def moments(process, t):
    x = np.linspace(0, 9, 901)
    return [integrate.simpson(x**k * process.density(t, x), x=x) for k in range(3)]


def mean_area(process):
    nodes, weights = np.polynomial.legendre.leggauss(12)
    angles = np.pi / 4 * (1 + nodes)  # t = sin^2 takes the roots out of both ends
    x, dx = special.roots_legendre(200)
    means = [(3 * (x + 1) * process.density(np.sin(angle) ** 2, 3 * (x + 1))) @ (3 * dx) for angle in angles]
    return np.pi / 4 * (weights * np.sin(2 * angles)) @ means


def test_excursion():
    process = excursion()
    assert process.entropy == math.inf
    assert process.drift(0.3, 0.5) == approx(1 / 0.5 - 0.5 / 0.7)
    assert moments(process, 0.5) == approx([1, math.sqrt(2 / math.pi), 0.75], abs=1e-7)
    assert mean_area(process) == approx(math.sqrt(math.pi / 8), abs=1e-6)
    assert_law(excursion(4).simulate([1, 2], paths=20_000).values[:, 1], stats.maxwell.cdf)


def test_meander():
    process = meander()
    assert process.drift(0.5, 0.5) == approx(1.688343487, abs=1e-8)
    assert moments(process, 0.5) == approx([1, 1.025599349, 1.25], abs=1e-7)
    assert moments(process, 1) == approx([1, math.sqrt(math.pi / 2), 2], abs=1e-7)
    assert mean_area(process) == approx(0.9399856030, abs=1e-6)
    for measure in ("bridge", "prior"):
        paths = process.simulate([0.25, 0.5], measure=measure)
        assert paths.values.min() > 0
        assert_mean(paths, paths.values[:, 1], 1.025599349)


@pytest.mark.parametrize("x0", [0, 1e-5])
def test_positive_path_to_a_lognormal(x0):
    assert bridge(x0, {1: LOGNORMAL}, positive=True).drift(0.5, 0.5) == approx(1.587013798, abs=1e-8)


def test_positive_paths_from_above_zero():
    process = bridge(0.4, {1: stats.uniform(0, 2)}, positive=True)
    exact = integrate.quad(lambda y: np.log(0.5 / (stats.norm.pdf(y - 0.4) - stats.norm.pdf(y + 0.4))) / 2, 0, 2)[0]
    assert process.entropy == approx(exact, abs=1e-7)
    process = bridge(0.4, {1: stats.uniform(0, 2), 2: LOGNORMAL}, positive=True)
    paths = process.simulate([0.5, 1.5], paths=50_000)
    for k, t in enumerate(paths.times):
        assert_mean(paths, paths.values[:, k], moments(process, t)[1])
