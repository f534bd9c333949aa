import math

import msb
import numpy as np
import pytest
from bridge_cases import LOGNORMAL, assert_law, assert_mean, gaussian_entropy, normal, only_pdf
from msb.bridges import Diffusion, QuantileMapping, bridge, from_grid, from_samples
from msb.errors import MsbWarning
from msb.market.surface import Surface
from pytest import approx
from scipy import integrate, stats

ENTROPY = 0.3**2 / 2 - 0.5 - math.log(0.3) + math.expm1(0.3**2) / 2
CALL = 2 * stats.norm.cdf(0.15) - 1


@pytest.fixture(scope="module")
def lognormal():
    return bridge(1, {1: LOGNORMAL})


def test_lognormal_entropy_and_drift(lognormal):
    assert lognormal.entropy == approx(ENTROPY, abs=1e-9)
    drifts = lognormal.drift([0, 0.5, 0.5, 0.9], [1, 1, 1.2, 0.8])
    assert drifts == approx([0, -0.02133587998, -0.3529047250, 0.8189977432], abs=1e-9)
    y = np.linspace(1, 9, 4001)
    assert integrate.simpson((y - 1) * lognormal.density(1, y), x=y) == approx(0.1192353847, abs=1e-9)


def test_initial_drift_falls_back_only_where_its_integral_diverges():
    assert bridge(0.8, {2: LOGNORMAL}).drift(0, 1.5) == approx(0.1)
    assert bridge(0, {1: normal(0, 2)}).drift(0, 1.5) == approx(1.5)


@pytest.mark.parametrize(
    ("x0", "horizon", "mean", "variance"),
    [(0, 1, 0.3, 2), (5000, 1, 5200, 1e6), (0, 1e-8, 1e-4, 3e-8), (-2, 400, 3, 1e-4), (0, 1, 60, 1)],
)
def test_gaussian_target_at_any_scale(x0, horizon, mean, variance):
    process = bridge(x0, {horizon: only_pdf(normal(mean, variance).pdf)})
    assert process.entropy == approx(gaussian_entropy(mean, variance, x0, horizon), rel=1e-8)
    for share in (1e-6, 0.4, 1 - 1e-6):
        t, left = share * horizon, (1 - share) * horizon
        law = normal(x0 + share * (mean - x0), share**2 * variance + share * left)
        x = law.ppf([1e-6, 0.3, 0.99])
        slope = (share * variance / law.var() - 1) / left  # from regressing the end on x
        assert process.density(t, x) == approx(law.pdf(x), rel=1e-6)
        assert process.drift(t, x) == approx((mean - x0) / horizon + slope * (x - law.mean()), rel=1e-5)


def test_heavy_tails():
    student = stats.t(3)
    assert bridge(0, {1: student}).entropy == approx(1.5 + math.log(2 * math.pi) / 2 - student.entropy(), abs=1e-8)
    assert bridge(0, {1: stats.cauchy()}).entropy == math.inf


def test_point_mass_is_the_brownian_bridge():
    process = bridge(1, {2: 3})
    assert process.entropy == math.inf
    assert process.drift(0.5, 0.2) == approx(2.8 / 1.5)
    assert process.density(0.5, 0.2) == approx(normal(1.5, 0.375).pdf(0.2))
    values = process.simulate([0, 0.5, 2], paths=20_000).values
    assert (values[:, [0, 2]] == [1, 3]).all()
    assert_law(values[:, 1], normal(1.5, 0.375).cdf)


def test_density_obeys_fokker_planck_for_a_law_with_jumps():
    process, h = bridge(0, {1: only_pdf(lambda x: 0.5 * (1 < abs(x) < 2))}), 1e-3
    x = 0.8 + h * np.array([-1, 0, 1])
    density, flux = process.density(0.7, x), process.density(0.7, x) * process.drift(0.7, x)
    rate = np.diff(process.density([0.7 - h, 0.7 + h], 0.8))[0] / (2 * h)
    assert rate == approx(np.diff(density, 2)[0] / (2 * h * h) - (flux[2] - flux[0]) / (2 * h), abs=1e-4)  # O(h^2)
    assert process.entropy == approx(math.log(0.5) + 7 / 6 + math.log(2 * math.pi) / 2, abs=1e-7)


def test_many_points_agree_with_few(lognormal):
    x = np.linspace(-1, 4, 5001)
    assert lognormal.drift(0.9, x)[::250] == approx(lognormal.drift(0.9, x[::250]), rel=1e-7, abs=1e-7)
    assert lognormal.drift([[0.1], [0.2]], [1, 2, 3]).shape == (2, 3)


@pytest.mark.parametrize("measure", ["bridge", "prior"])
def test_simulation_prices_the_call(lognormal, measure):
    paths = lognormal.simulate([0.5, 1], seed=1, measure=measure)
    assert_mean(paths, np.maximum(paths.values[:, 1] - 1, 0), CALL)
    assert_mean(paths, (paths.values[:, 0] - 1) ** 2, (LOGNORMAL.var() + 1) / 4)
    assert paths.weights.mean() == approx(1)


def test_effective_sample_size_follows_chi_square():
    process = bridge(0, {1: normal(0.5, 1)})
    assert process.simulate(1, measure="prior").effective_sample_size == approx(1e5 * math.exp(-0.25), rel=0.01)
    assert process.simulate(1, paths=50).effective_sample_size == 50
    with pytest.warns(MsbWarning, match="worth only"):
        bridge(0, {1: normal(5, 1)}).simulate(1, paths=5000, measure="prior")


def test_euler_has_the_variance_of_its_own_recursion():
    steps, variance = 50, 0.0
    for t in np.arange(steps) / steps:
        variance = variance * (1 + (0.05 - 1) / (1 - t + 0.05 * t) / steps) ** 2 + 1 / steps
    paths = bridge(0, {1: normal(0, 0.05)}).simulate(1, steps=steps)
    assert_mean(paths, paths.values[:, 0] ** 2, variance)
    assert paths.values.var() > 1.08 * 0.05  # the scheme's bias, which exact draws would not have


def test_paths_use_the_cores_numbers(lognormal):
    levels = msb.kernels.uniforms(7, 100, 1)[:, 0]
    assert lognormal.simulate(1, paths=100, seed=7).values[:, 0] == approx(LOGNORMAL.ppf(levels), abs=1e-6)


def test_law_from_a_grid():
    x = np.linspace(0, 6, 3001)
    process = bridge(1, {1: from_grid(x, LOGNORMAL.pdf(x))})
    assert process.entropy == approx(ENTROPY, abs=1e-6)
    assert process.drift(0.5, 1.2) == approx(-0.3529047250, abs=1e-6)


def test_law_from_samples_keeps_their_moments():
    samples = LOGNORMAL.rvs(20_000, random_state=np.random.default_rng(0))
    law = from_samples(samples)
    _, y, masses = bridge(1, {1: law}).coupling(1)
    assert (law.mean(), masses[0] @ y**2) == approx((samples.mean(), (samples**2).mean()), abs=1e-9)
    assert law.cdf(LOGNORMAL.ppf([0.1, 0.5, 0.9])) == approx([0.1, 0.5, 0.9], abs=0.012)  # 3.4 standard errors


def test_law_from_a_surface():
    surface = Surface.from_vols(1.0, np.linspace(60, 160, 21), 100.0, vol=0.2)
    process = bridge(100, {1: surface.marginal(1.0)}, prior=Diffusion(vol=20))
    paths = process.simulate(1)
    assert_mean(paths, np.maximum(paths.values[:, 0] - 100, 0), 100 * (2 * stats.norm.cdf(0.1) - 1))
    assert process.drift(0, 100) == approx(0, abs=1e-5)  # the mean is the forward


def test_area():
    process = bridge(1, {1: LOGNORMAL}, area=1.1)
    assert process.area_multiplier == approx(-1.2, abs=1e-9)
    assert process.entropy == approx(ENTROPY + 0.06, abs=1e-9)
    assert process.drift([0.25, 0.5], 1.2) == approx([0.1918807143, -0.1048156562], abs=1e-9)


@pytest.mark.parametrize("measure", ["bridge", "prior"])
def test_area_with_two_laws_and_a_scaled_prior(measure):
    process = bridge(1, {1: normal(1.1, 0.2), 3: normal(1.4, 0.6)}, area=3.9, prior=Diffusion(drift=0.1, vol=0.5))
    paths = process.simulate([0, 0.5, 1, 2, 3], measure=measure)
    assert_mean(paths, paths.values @ [1 / 6, 4 / 6, 1 / 6 + 2 / 6, 8 / 6, 2 / 6], 3.9)  # Simpson's rule is exact
    assert_mean(paths, paths.values[:, -1] ** 2, 1.4**2 + 0.6)


def test_quantile_mapping_to_a_lognormal_is_an_exponential():
    mapping = QuantileMapping(1, LOGNORMAL, 4)  # X = exp(0.15 (B - 1) - 0.045)
    halfway = stats.lognorm(0.15 * math.sqrt(2), scale=math.exp(-0.045))
    assert mapping.map(1.7) == approx(math.exp(0.06), abs=1e-7)
    assert (mapping.vol(1, 1.2), mapping.drift(1, 1.2)) == approx((0.15 * 1.2, 0.15**2 * 0.6), abs=1e-7)
    assert mapping.density(2, 1.2) == approx(halfway.pdf(1.2))
    assert_law(mapping.simulate([1, 2], paths=20_000).values[:, 1], halfway.cdf)
    assert (mapping.entropy, QuantileMapping(1, normal(1, 4), 4).entropy) == (math.inf, 0)
