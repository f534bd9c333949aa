"""The closed forms against reference values found by quadrature and an independent PDE, and our PDE against them."""

import math

import msb
import numpy as np
import pytest
from msb.closed_forms import bismut_drift, dothan_transform, entropic_sabr_drift, long_horizon_drift
from msb.kernels import Solver

# (vol, nu, multiplier, horizon), the transform, the drift, E V under the tilted measure, and its entropy at rho = 0.
REFERENCES = [
    ((0.2, 0.4, 5.0, 1.0), 0.8096686319, -0.013169102, 0.041153443, 0.005362996),
    ((0.3, 1.0, 10.0, 2.0), 0.3540367999, -0.377267747, 0.062877958, 0.409574839),
    ((0.25, 0.8, 2.0, 5.0), 0.6155603890, -0.092768902, 0.144951409, 0.195319407),
]


def added_drift(model, vol, **state):
    """Of the vol itself, at time 0."""
    return vol * (float(model.sde.coefficients(0.0, 0.0, math.log(vol), **state)[1]) + model.prior.nu**2 / 2)


@pytest.mark.parametrize(("terms", "transform", "drift"), [row[:3] for row in REFERENCES])
def test_dothan_matches_the_references(terms, transform, drift):
    assert dothan_transform(*terms) == pytest.approx(transform, abs=1e-9)
    assert entropic_sabr_drift(*terms) == pytest.approx(drift, abs=2e-9)


def test_dothan_joins_its_two_limits():
    assert dothan_transform(0.2, 0.4, 5.0, math.inf) == pytest.approx(0.2057406611, abs=1e-10)
    assert long_horizon_drift(0.2, 0.4, 5.0) / 0.2 == pytest.approx(-0.2529822128, abs=1e-10)
    assert entropic_sabr_drift(0.2, 0.4, 5.0, 1000.0) == pytest.approx(long_horizon_drift(0.2, 0.4, 5.0), rel=1e-7)
    series, integral = (entropic_sabr_drift(0.2, 0.1, 50.0, 0.1 * side) for side in (1 - 1e-9, 1 + 1e-9))
    assert series == pytest.approx(integral, rel=1e-6)


@pytest.mark.parametrize("rho", [0.0, -0.6])
@pytest.mark.parametrize("reference", REFERENCES)
def test_one_swap_gives_the_entropic_sabr_model(reference, rho):
    (vol, nu, multiplier, horizon), _, drift, variance, entropy = reference
    swap = msb.VarianceSwap(horizon, math.sqrt(variance / horizon))
    options = msb.Options(drift_cap=math.inf, resolution=3, factor_bounds=(math.log(vol) - 9, math.log(vol) + 4))
    model = msb.calibrate(None, msb.Sabr(vol, nu, rho), instruments=[swap], options=options)
    # Quotes are soft, which leaves the first, cheap swap 0.15% short of its whole move.
    assert model.entropy * (1 - rho**2) == pytest.approx(entropy, rel=0.005)
    assert model.report.multiplier[0] / horizon * (1 - rho**2) == pytest.approx(multiplier, rel=0.005)
    assert added_drift(model, vol) == pytest.approx(drift, rel=0.005)


@pytest.mark.parametrize("reference", REFERENCES)
def test_the_default_bounds_keep_dothans_entropy(reference):
    (vol, nu, _, horizon), _, _, variance, entropy = reference
    swap = msb.VarianceSwap(horizon, math.sqrt(variance / horizon))
    model = msb.calibrate(None, msb.Sabr(vol, nu, 0.0), instruments=[swap])
    # The cap on the drift adds 0.3% to the last two. Reflection at a tenth of the initial vol would add 1.5% and 3.5%.
    assert model.entropy == pytest.approx(entropy, rel=0.005)


def spotless(prior, horizon, **state):
    y = prior.factor0 + np.linspace(-7, 3, 201)
    return Solver(prior.dynamics(horizon, (y[0], y[-1])), horizon * np.linspace(0, 1, 201) ** 2, [0.0], y, **state)


def test_the_pde_in_variance_gives_dothans_transform():
    solver = spotless(msb.Sabr(0.3, 1.0, 0.0), 2.0, state="variance", levels=np.linspace(0, 1, 12))
    value = solver.backward(10 * solver.levels[:, None, None]).value
    assert math.exp(-value[0, 0, 140]) == pytest.approx(dothan_transform(0.3, 1.0, 10.0, 2.0), rel=2e-3)


def test_the_pde_reaches_the_long_horizon_drift():
    drift = spotless(msb.Sabr(0.2, 1.0, 0.0), 40.0).backward(0.0, variance_cost=5.0).drift
    assert 0.2 * drift[0, 0, 0, 140] == pytest.approx(long_horizon_drift(0.2, 1.0, 5.0), rel=1e-3)


def test_bismut_matches_the_pde_for_a_call_on_variance():
    solver = spotless(msb.Sabr(0.2, 0.4, 0.0), 1.0, state="variance", levels=np.linspace(0, 0.12, 121))
    drift = solver.backward(30 * np.maximum(solver.levels - 0.04, 0)[:, None, None]).drift
    estimate = bismut_drift(lambda variance: 30 * np.maximum(variance - 0.04, 0), 0.2, 0.4, 1.0, steps=50)
    assert estimate.error < 0.02 * abs(estimate.value)
    assert estimate.value == pytest.approx(0.2 * drift[0, 0, 0, 140], abs=3 * estimate.error)


def test_bismut_matches_the_pde_for_a_mean_reverting_vol():
    prior = msb.Bergomi(0.8, 2.0, 0.0, level=0.2)
    drift = spotless(prior, 1.0).backward(0.0, variance_cost=5.0).drift
    estimate = bismut_drift(
        lambda variance: 5 * variance, 0.2, 0.8, 1.0, drift=lambda a: a * (0.32 - 2 * np.log(a / 0.2)), paths=20_000
    )
    assert estimate.error < 0.03 * abs(estimate.value)  # the weight as printed in the paper is 60% too small
    assert estimate.value == pytest.approx(0.2 * drift[0, 0, 0, 140], abs=3 * estimate.error)


def test_a_negative_multiplier_is_refused():
    with pytest.raises(ValueError, match="infinite"):
        dothan_transform(0.2, 0.4, -1.0, 1.0)
