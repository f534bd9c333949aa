import math

import numpy as np
import pytest
from bridge_cases import assert_mean
from msb.bridges import NonColliding
from pytest import approx
from scipy import stats

START = np.array([-1.0, 0, 1])


def test_dyson_density_and_its_factors():
    dyson, x = NonColliding(START), [-1.5, 0.2, 1.8]
    assert dyson.density(1, x) == approx(0.1124513165, abs=1e-9)
    assert dyson.psi(1, x) == approx(1.7 * 1.6 * 3.3)
    assert dyson.psi_bar(1, x) == approx(np.linalg.det(stats.norm.pdf(np.subtract.outer(x, START))) / 2)
    assert dyson.density(1, x[::-1]) == 0
    assert dyson.entropy == math.inf
    # The density extends to a smooth symmetric function, for which the trapezoid rule is exact.
    points = np.stack(np.meshgrid(*[np.arange(-8, 8.1, 0.5)] * 3), axis=-1)
    masses = dyson.density(1, points) * 0.5**3
    assert (masses.sum(), (masses * (points**2).sum(axis=-1)).sum()) == approx((1, 11), abs=1e-6)


def test_dyson_paths_against_hermitian_matrices():
    rng = np.random.default_rng(0)
    noise = rng.normal(size=(10_000, 3, 3)) + 1j * rng.normal(size=(10_000, 3, 3))
    spectra = np.linalg.eigvalsh(np.diag(START) + (noise + noise.conj().transpose(0, 2, 1)) / 2)
    dyson = NonColliding(START)
    paths = dyson.simulate([0.3, 1])
    assert (np.diff(paths.values) > 0).all()
    for k in range(3):
        assert stats.ks_2samp(paths.values[:, 1, k], spectra[:, k]).pvalue > 1e-3
    assert_mean(paths, (paths.values[:, 1] ** 2).sum(axis=1), 11)
    # Weighted independent motions involve no matrix at all.
    weighted = dyson.simulate([0.3, 1], paths=100_000, measure="prior")
    assert_mean(weighted, (weighted.values[:, 1] ** 2).sum(axis=1), 11)


def test_drift_is_the_mean_motion_of_the_eigenvalues():
    dyson = NonColliding(START)
    paths = dyson.simulate([0.5, 0.51], paths=50_000)
    gaps = np.diff(paths.values[:, 0])
    surprise = np.diff(paths.values, axis=1)[:, 0] - 0.01 * dyson.drift(0.5, paths.values[:, 0])
    assert_mean(paths, surprise[:, 2] * (gaps.min(axis=1) > 0.5), 0)  # half the drift would be 9 errors off


def test_finite_horizon_tends_to_dyson():
    assert NonColliding(START, 1).psi(0, START) == approx(2 * math.erf(0.5) - math.erf(1))
    assert NonColliding(START, 1).entropy == approx(-math.log(0.1982989627))
    tops = [NonColliding(START, horizon).drift(0, START)[2] for horizon in (1, 100, math.inf)]
    assert tops == approx([1.169131384, 1.496254685, 1.5], abs=1e-8)


@pytest.mark.parametrize("size", [2, 5, 8])
def test_long_horizon_survives_cancellation(size):
    start = np.cumsum(np.linspace(0.5, 1, size))
    far, dyson = NonColliding(start, 1e10), NonColliding(start)
    assert far.drift(0, start) == approx(dyson.drift(0, start), abs=1e-7)
    assert far.density(1, 1.3 * start) == approx(dyson.density(1, 1.3 * start), rel=1e-6)


def test_start_near_one_point_gives_the_unitary_ensemble():
    x = np.array([-2, -0.5, 0.4, 2.2])
    gaps = np.prod([b - a for i, a in enumerate(x) for b in x[i + 1 :]])
    assert NonColliding(1e-9 * np.arange(4)).density(1, x) == approx(gaps**2 * stats.norm.pdf(x).prod() / 12)


@pytest.mark.parametrize(
    ("gap", "measure"), [(0.3, "bridge"), (3, "bridge"), (0.3, "prior"), (0.3, "dyson")]
)  # the two gaps take the two kinds of rejection
def test_two_conditioned_particles(gap, measure):
    # Their distance over sqrt(2) is Brownian motion conditioned to stay positive.
    z = np.linspace(0, 12, 2401)
    start = gap / math.sqrt(2)
    density = (stats.norm.pdf(z, start, 0.6) - stats.norm.pdf(z, -start, 0.6)) * (2 * stats.norm.cdf(z / 0.8) - 1)
    paths = NonColliding([0, gap], 1).simulate(0.36, paths=40_000, measure=measure)
    assert_mean(paths, np.diff(paths.values[:, 0])[:, 0], math.sqrt(2) * (z @ density) / density.sum())


def test_three_conditioned_particles_have_their_density():
    process = NonColliding(START, 1)
    points = np.stack(np.meshgrid(*[np.arange(-6, 6.1, 0.4)] * 3), axis=-1)
    masses = process.density(0.5, points) * 0.4**3
    assert masses.sum() == approx(1, abs=1e-6)
    paths = process.simulate(0.5, paths=30_000)
    assert_mean(paths, (paths.values[:, 0] ** 2).sum(axis=1), (masses * (points**2).sum(axis=-1)).sum())
