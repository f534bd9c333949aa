import math
import tracemalloc

import msb
import numpy as np
import pytest
from msb import kernels
from scipy.special import ndtr


@pytest.mark.parametrize("case", ["mild", "strong"])
def test_default_paths_reprice_the_sabr_cases(sabr_models, simulated_vols, case):
    model = sabr_models[case]
    spots = model.simulate([1.2], paths=600_000, record=["spot"]).spot[:, 0]
    vols, errors = simulated_vols(model.surface.smiles[0], spots)
    assert np.all(np.abs(vols - model.report.mid) < 2e-4 + 3 * errors)
    assert abs(spots.mean() - 1) < 3 * spots.std() / math.sqrt(spots.size)


def driftless(prior, horizon=1.0):
    dynamics = prior.dynamics(horizon)
    axes = (kernels.Axis.between(-1, 1, 2), kernels.Axis.between(*dynamics.bounds, 2))
    return kernels.Sde(dynamics, [kernels.Span(np.array([0.0, horizon]), *axes, np.zeros((1, 1, 2, 2), np.float32))])


def test_the_default_scheme_is_far_closer_than_euler_on_long_steps():
    sde = driftless(msb.Sabr(0.2, 0.8, -0.6))
    exact = 0.04 * math.expm1(0.64) / 0.64

    def bias(scheme):
        variance = sde.simulate([1.0], 400_000, scheme=scheme, steps_per_year=4, record=["variance"]).variance
        return abs(variance.mean() - exact) / (variance.std() / math.sqrt(variance.size))

    assert bias(None) < 3 and bias("euler") > 30


@pytest.mark.parametrize(("measure", "least", "bias"), [("prior", 0.6, 3e-4), ("prior_hedge", 0.3, 10e-4)])
def test_weighted_prior_paths_reprice_the_quotes(sabr_models, simulated_vols, measure, least, bias):
    model = sabr_models["mild"]
    paths = model.simulate([1.2], paths=100_000, measure=measure, steps_per_year=800, record=["spot"])
    assert paths.weights.mean() == pytest.approx(1) and least < paths.effective_sample_size / len(paths) < 0.9
    if measure == "prior":  # the error of a discrete hedge adds entropy of its own
        assert np.mean(paths.weights * paths.log_weights) == pytest.approx(model.entropy, rel=0.05)
    smile = model.surface.smiles[0]
    vols, errors = simulated_vols(smile, paths.spot[:, 0], paths.weights)
    assert np.all(np.abs(vols - smile.vols) < bias + 3.5 * errors)
    assert np.abs(simulated_vols(smile, paths.spot[:, 0])[0] - smile.vols).max() > 0.005  # the weights do the work


def test_collapsed_weights_warn():
    sde = driftless(msb.Sabr(0.2, 0.3, 0.0))
    sde.spans[0].drift[:] = 1.0
    with pytest.warns(msb.MsbWarning, match="collapsed"):
        sde.simulate([1.0], 5000, measure="prior")


def test_the_maximum_is_that_of_continuous_time():
    paths = driftless(msb.Sabr(0.2, 1e-6, 0.0)).simulate([1.0], 200_000, steps_per_year=3)
    level = math.log(1.25)
    exact = ndtr(-level / 0.2 - 0.1) + ndtr(-level / 0.2 + 0.1) / 1.25
    assert np.mean(paths.maximum >= 1.25) == pytest.approx(exact, abs=3 * math.sqrt(exact * (1 - exact) / len(paths)))


def arrays(paths):
    return np.stack([paths.spot, paths.vol, paths.variance, paths.maximum])


@pytest.mark.parametrize("scheme", [None, "euler"])
def test_paths_depend_on_neither_threads_batches_nor_instruction_set(small_model, monkeypatch, scheme):
    def run(paths=1500, **keywords):
        return arrays(small_model.simulate([0.0, 0.1, 0.6], paths, seed=5, scheme=scheme, **keywords))

    expected = run(threads=1)
    assert np.array_equal(run(threads=3), expected)
    assert np.array_equal(run(493, first_path=1007), expected[:, 1007:])
    for name in kernels.instruction_sets():
        monkeypatch.setenv("MSB_ISA", name)
        assert np.array_equal(run(), expected)


def test_paths_start_at_the_spot_and_are_consistent(small_model):
    paths = small_model.simulate([0.0, 0.25, 1.0], 2000, seed=1)
    assert paths.spot.shape == (2000, 3) and np.all(paths.spot[:, 0] == 100) and np.all(paths.weights == 1)
    assert np.all(paths.maximum >= paths.spot) and np.all(np.diff(paths.maximum) >= 0)
    assert np.all(np.diff(paths.variance) > 0)
    assert not np.array_equal(paths.spot, small_model.simulate([0.0, 0.25, 1.0], 2000, seed=2).spot)


def test_memory_follows_the_output_and_not_the_steps(small_model):
    tracemalloc.start()
    small_model.simulate([1.0], 4000, steps_per_year=3000, record=["spot"])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 4000 * 8 * 10


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"times": [0.5, 0.2]}, "increases strictly"),
        ({"times": [1.5]}, "last expiry"),
        ({"times": [math.nan]}, "outside the model"),
        ({"paths": 0}, "paths must be a whole number"),
        ({"paths": 10**11}, "over the limit"),
        ({"seed": -1}, "seed"),
        ({"scheme": "milstein"}, "'strang', 'euler'"),
        ({"measure": "real"}, "measure must be one of"),
        ({"steps_per_year": 1e9}, "100,000 steps"),
    ],
)
def test_bad_requests_are_refused(small_model, keywords, message):
    with pytest.raises(ValueError, match=message):
        small_model.simulate(**{"times": [1.0], **keywords})
