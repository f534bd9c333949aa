import math

import numpy as np
import pytest
from bridge_cases import LOGNORMAL, QUADRATIC_PAIR, assert_law, assert_mean, gaussian_entropy, normal
from msb.bridges import bridge
from pytest import approx
from scipy import integrate, optimize, stats


@pytest.mark.parametrize(
    ("law", "divergence", "exact"),
    [
        (normal(0.5, 1), "chi2", math.expm1(0.25)),
        (normal(0, 1.9), "chi2", 1 / math.sqrt(1.9 * 0.1) - 1),
        (normal(0, 2), "chi2", math.inf),
        (LOGNORMAL, "chi2", math.inf),
        (normal(0.5, 1), lambda m: (math.sqrt(m) - 1) ** 2, 2 - 2 * math.exp(-1 / 32)),
        (normal(0.5, 0.01), lambda m: -np.log(m), gaussian_entropy(0, 1, 0.5, 0.01)),
        (normal(40, 9), lambda m: m * np.log(m), gaussian_entropy(40, 9, 0, 1)),
        (stats.uniform(), lambda m: -np.log(m), math.inf),
        (stats.uniform(), lambda m: abs(m - 1), 2 - 2 * (stats.norm.cdf(1) - 0.5)),
        (0.3, lambda m: (np.sqrt(m) - 1) ** 2, 2),
    ],
)
def test_value_for_one_marginal(law, divergence, exact):
    assert bridge(0, {1: law}, divergence=divergence).divergence == approx(exact, rel=1e-7)


def test_martingale_and_multiplier():
    process, x = bridge(0, {1: QUADRATIC_PAIR[1]}, divergence=lambda m: m**3 - 1), np.array([-1, 0.5, 2])
    assert process.martingale(0.4, x) == approx((1.6 + x * x) / 2)
    assert process.drift(0.4, x) == approx(2 * x / (1.6 + x * x))
    assert process.potential(1, x) == approx(-3 * ((1 + x * x) / 2) ** 2)
    paths = process.simulate([0.4, 1], paths=500, measure="prior")
    along = process.martingale(paths.times, paths.values)
    assert along[:, 1] / along[:, 1].mean() == approx(paths.weights, rel=1e-6)


def test_chi_square_pair_in_closed_form():
    process = bridge(0, QUADRATIC_PAIR, divergence="chi2")
    x, y, masses = process.coupling(2)
    assert (x @ masses @ y, process.divergence, process.entropy) == approx((2.5, 0.875, 0.3187257607), abs=1e-8)
    assert process.potential(1, 0.5) + process.potential(2, 2) == approx(-2 * (1 + 0.25 + 4) / 4)
    assert process.drift(1.5, 0.5, first=2) == approx(2 * 0.5 / (1 + 4 + 0.25 + 0.5))
    mean_square = (0.5 / 1.5) ** 2 + 1 / 3  # of X1 under the prior, given x at 1.5
    assert process.drift(1.5, 0.5) == approx(2 * 0.5 / (1.75 + mean_square))
    assert process.density(1.5, 0.5) == approx(normal(0, 1.5).pdf(0.5) * (1.75 + mean_square) / 4)
    for measure in ("bridge", "prior"):
        paths = process.simulate([1, 2], paths=100_000 if measure == "bridge" else 10_000, measure=measure)
        assert_mean(paths, paths.values.prod(axis=1), 2.5)


def test_chi_square_pair_where_the_positive_part_binds():
    laws = {1: normal(0.2, 0.5), 2: normal(-0.1, 1.2)}
    process = bridge(0, laws, divergence="chi2")
    # The dual again, by a general optimiser on an even grid.
    x = np.linspace(-6, 6, 241)
    prior = stats.norm.pdf(x)[:, None] * stats.norm.pdf(x - x[:, None]) * 0.05**2
    wanted = 0.05 * np.r_[laws[1].pdf(x), laws[2].pdf(x)]
    scale = np.r_[prior.sum(axis=1), prior.sum(axis=0)] ** -0.5

    def negative_dual(scaled):
        g = scaled * scale
        m = np.maximum(g[:241, None] + g[241:], 0)
        met = np.r_[(prior * m).sum(axis=1), (prior * m).sum(axis=0)]
        return (prior * m * m).sum() - 2 * wanted @ g, 2 * (met - wanted) * scale

    best = optimize.minimize(negative_dual, 0.5 / scale, jac=True, method="L-BFGS-B", tol=1e-10)
    assert process.divergence == approx(-best.fun - 1, abs=1e-5)  # both grids meet a kink
    assert (process.coupling(2)[2] == 0).any()
    assert process.entropy > bridge(0, laws).entropy + 0.005
    paths = process.simulate([1.5, 2], paths=50_000)
    assert_law(paths.values[:, 1], laws[2].cdf)
    x = np.linspace(0, 1, 11)
    assert_mean(paths, abs(paths.values[:, 0] - 0.5) < 0.5, integrate.simpson(process.density(1.5, x), x=x))
