import math

import numpy as np
import pytest
from bridge_cases import LOGNORMAL, assert_law, assert_mean, normal, only_pdf
from msb.bridges import Continuum, bridge
from pytest import approx
from scipy import stats


@pytest.mark.parametrize("wrap", [lambda law: law, lambda law: only_pdf(law.pdf)])
def test_gaussian_drift(wrap):
    process = Continuum(0, lambda t: wrap(normal(math.sin(t), t + t * t)), 1)
    for t in (1e-3, 0.5, 1):
        offset = math.sqrt(t + t * t) * np.array([-5, 0.3, 5])
        assert process.drift(t, math.sin(t) + offset) == approx(math.cos(t) + offset / (1 + t), abs=1e-6)


def test_marginals_of_a_bridge_give_back_its_drift():
    known = bridge(0, {1: only_pdf(lambda x: stats.norm.pdf(x) * (1 + x * x) / 2)})
    process = Continuum(0, lambda t: only_pdf(lambda x: normal(0, t).pdf(x) * (2 - t + x * x) / 2), 1)
    assert process.drift(0.6, [-1, 2]) == approx(known.drift(0.6, [-1, 2]), abs=1e-6)
    assert process.density(0.6, 0.4) == approx(known.density(0.6, 0.4))


def test_entropy():
    assert Continuum(normal(0, 1), lambda t: normal(t, 1), 1).entropy == approx(1 / 2 + 1 / 8, abs=1e-6)
    assert Continuum(0, lambda t: normal(0, 2 * t), 1).entropy == math.inf


def test_paths_have_the_laws_and_the_memory_of_the_diffusion():
    process = Continuum(0, lambda t: normal(0.5 * t, t + t * t / 2), 1)  # the drift's slope is 1 / (2 + t)
    for measure in ("bridge", "prior"):
        paths = process.simulate([0.5, 1], paths=10_000, steps=20, measure=measure)
        assert_mean(paths, (paths.values - [0.25, 0.5]).prod(axis=1), 0.625 * 3 / 2.5)


def test_laws_are_exact_however_few_the_steps():
    process = Continuum(1, lambda t: stats.lognorm(0.3 * math.sqrt(t), scale=math.exp(-0.045 * t)), 1)
    assert_law(process.simulate(1, paths=20_000, steps=3).values[:, 0], LOGNORMAL.cdf)
