"""Each prior calibrates, keeps its vol-of-vol and correlation, and simulates to the prices of its PDE."""

import math
import pickle

import msb
import numpy as np
import pytest
from msb.samples import sabr_vols

STRIKES = np.linspace(0.75, 1.25, 7)


def wavy(t, x, y):
    return 0.9 * (1 + 0.3 * t) * (1 - 0.3 * np.tanh(2 * x))


# The prior, and its vol and diffusion as functions of (t, x, y).
CASES = {
    "sabr": (msb.Sabr(0.21, 0.9, -0.5), lambda t, x, y: (np.exp(y), 0.9)),
    "heston": (msb.Heston(0.04, 1.5, 0.05, 0.6, -0.5), lambda t, x, y: (np.sqrt(y), 0.6 * np.sqrt(y))),
    "stein": (msb.SteinStein(0.2, 2.0, 0.18, 0.25, -0.5), lambda t, x, y: (y, 0.25)),
    "bergomi": (
        msb.Bergomi([1.5, 1.0], 2.0, -0.5, level=[0.19, 0.17], times=[0.3, 1.0]),
        lambda t, x, y: ((0.19 if t < 0.3 else 0.17) * np.exp(y), 1.5 if t < 0.3 else 1.0),
    ),
    "custom": (
        msb.CustomPrior(np.exp, lambda t, x, y: -(y + 1.6) - 0.5 * np.tanh(x), wavy, -0.5, -1.6, (-4.5, 1.0)),
        lambda t, x, y: (np.exp(y), wavy(t, x, y)),
    ),
}


@pytest.fixture(scope="module", params=CASES)
def case(request):
    vols = np.concatenate([sabr_vols(STRIKES, expiry, 0.2, 0.8, -0.45) for expiry in (0.5, 1.0)])
    surface = msb.Surface.from_vols(np.repeat([0.5, 1.0], 7), np.tile(STRIKES, 2), 1.0, vol=vols)
    prior, coefficients = CASES[request.param]
    return msb.calibrate(surface, prior), coefficients, 5e-4 if request.param == "custom" else 1e-12


def test_only_the_drift_changes(case):
    model, expected, tolerance = case
    low, high = model.sde.factor_bounds
    x, y = np.meshgrid([-30.0, -0.3, 0.0, 0.2], np.linspace(0.9 * low + 0.1 * high, high, 5))
    for t in (0.0, 0.123, 0.7, 1.0):
        vol, drift, diffusion, rho = model.sde.coefficients(t, x, y)
        for found, wanted in zip((vol, diffusion), expected(t, x, y)):
            assert found == pytest.approx(np.broadcast_to(wanted, x.shape), rel=tolerance)
        assert np.all(rho == -0.5) and np.isfinite(drift).all()


def test_simulation_confirms_the_fit(case, simulated_vols):
    model = case[0]
    assert np.abs(model.report.error).max() < 2e-4
    paths = model.simulate([0.5, 1.0], paths=200_000, record=["spot"])
    for smile, spots in zip(model.surface.smiles, paths.spot.T):
        vols, errors = simulated_vols(smile, spots)
        assert np.all(np.abs(vols - smile.vols) < 2e-4 + 3.5 * errors)
        assert abs(spots.mean() - 1) < 3.5 * spots.std() / math.sqrt(spots.size)


def test_a_saved_or_pickled_model_is_the_same_model(case, tmp_path):
    model = case[0]
    model.save(tmp_path / "model.msb")
    for copy in (msb.load(tmp_path / "model.msb"), pickle.loads(pickle.dumps(model))):
        assert np.array_equal(copy.simulate([1.0], paths=50).spot, model.simulate([1.0], paths=50).spot)
        assert (str(copy.report), repr(copy.prior), copy.surface) == (
            str(model.report),
            repr(model.prior),
            model.surface,
        )


def test_bergomi_reproduces_its_forward_variance_curve():
    dynamics = msb.Bergomi(1.5, 4.0, -0.7, forward_variance=[0.03, 0.06], times=[0.4, 1.0]).dynamics(1.0)
    times = np.union1d(np.linspace(0, 1, 201), 0.005 * 0.5 ** np.arange(6))
    solver = msb.kernels.Solver(dynamics, times, [0.0], np.linspace(*dynamics.bounds, 96))
    variance = solver.forward(solver.initial_mass(), totals=True).variance[:, 0]
    assert [variance[times[1:] <= 0.4 + 1e-9].sum(), variance.sum()] == pytest.approx([0.012, 0.048], rel=2e-3)


def test_a_custom_copy_of_sabr_finds_its_own_bounds_and_the_same_entropy(sabr_models):
    named = sabr_models["mild"]
    custom = msb.CustomPrior(lambda a: a, 0.0, lambda a: 0.4 * a, -0.61, 0.158)
    assert msb.calibrate(named.surface, custom).entropy == pytest.approx(named.entropy, rel=0.01)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: msb.Sabr(0.2, 0.5, -1.0), "rho is -1.0"),
        (lambda: msb.Sabr(math.nan, 0.5, 0.0), "alpha is nan"),
        (lambda: msb.Heston(0.04, 1.0, 0.04, 0.0, 0.0), "xi is 0.0"),
        (lambda: msb.Bergomi(1.0, 1.0, 0.0, 0.2, 0.04), "either level"),
        (lambda: msb.Heston(xi=0.5, rho=-0.7).dynamics(1.0), "leaves out v0, kappa, theta"),
        (lambda: msb.Bergomi(1.0, 1.0, 0.0, level=[0.2, 0.3], times=[1.0]), "2 values"),
        (lambda: msb.CustomPrior(lambda t, x, y: y, 0.0, 1.0, 0.0, 0.2), "local vol"),
        (lambda: msb.CustomPrior(np.sqrt, 0.0, 1.0, 0.0, 0.2, (-1, 1)).dynamics(1.0), "vol is nan at t=0"),
        (lambda: msb.Sabr(0.2, 0.5, 0.0).dynamics(1.0, (0.0, 1.0)), "enclose"),
    ],
)
def test_bad_priors_are_named(make, message):
    with pytest.raises(ValueError, match=message):
        make()
