"""Laws and checks that the tests of the bridges share."""

from types import SimpleNamespace

import numpy as np
from scipy import stats

LOGNORMAL = stats.lognorm(0.3, scale=np.exp(-0.045))


def normal(mean, variance):
    return stats.norm(mean, np.sqrt(variance))


def only_pdf(pdf):
    return SimpleNamespace(pdf=pdf)


# Under the density (1 + x1^2 + x2^2) / 4 against Brownian motion from 0, these are the laws at t = 1 and t = 2.
QUADRATIC_PAIR = {
    1: only_pdf(lambda x: stats.norm.pdf(x) * (1 + x * x) / 2),
    2: only_pdf(lambda x: stats.norm.pdf(x, 0, np.sqrt(2)) * (6 + 5 * x * x) / 16),
}


def gaussian_entropy(mean, variance, prior_mean, prior_variance):
    return ((variance + (mean - prior_mean) ** 2) / prior_variance - 1 - np.log(variance / prior_variance)) / 2


def assert_mean(paths, samples, exact):
    """Within four standard errors, which chance exceeds once in 16,000 checks."""
    value, error = paths.estimate(samples)
    assert abs(value - exact) < 4 * error, f"{value} +- {error} against {exact}"


def assert_law(samples, cdf):
    assert stats.kstest(samples, cdf).pvalue > 1e-3
