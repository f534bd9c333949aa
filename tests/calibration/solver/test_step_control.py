"""The parts of the solver that need no PDE."""

import math

import numpy as np
import pytest
from msb.calibration.continuation.mesh_errors import MeshErrors
from msb.calibration.solver.basis import Bases, Basis
from msb.calibration.solver.block_hessian import BlockHessian
from msb.calibration.solver.penalty import Penalty
from msb.calibration.solver.step import Subproblem
from msb.calibration.solver.step_control import StepControl, Trial

GOOD = Trial(length=1.0, gain=1.0, ratio=1.0, error=0.01)


@pytest.mark.parametrize("change", [{"ratio": -0.1}, {"ratio": math.nan}, {"ratio": 50.0}, {"error": 100.0}])
def test_a_step_that_loses_or_breaks_the_mesh_is_refused(change):
    assert StepControl.accepts(GOOD) and not StepControl.accepts(GOOD._replace(**change))


def test_an_old_hessian_is_blamed_before_the_step_is_damped():
    control = StepControl(wants_hessian=False)
    control.failed()
    assert (control.wants_hessian, control.damping) == (True, 0)
    control.renewed()
    control.failed()
    assert not control.wants_hessian and control.damping > 0


def test_failures_end_in_a_stall_and_successes_in_plain_newton_steps():
    control, stalls = StepControl(), []
    control.renewed()
    for _ in range(5):
        control.failed()
        stalls.append(control.stalled)
    assert stalls == [False] * 4 + [True]
    damping = control.damping
    control.taken(GOOD._replace(length=0.5))
    assert control.damping == damping
    for k in range(8):
        control.taken(GOOD._replace(gain=0.1**k))
    assert (control.damping, control.wants_hessian) == (0, False)


def test_the_hessian_is_renewed_when_it_mispredicts_or_progress_is_slow():
    control = StepControl(wants_hessian=False)
    control.taken(GOOD._replace(error=2.0))
    assert control.wants_hessian
    control.renewed()
    wanted = []
    for _ in range(5):
        control.taken(GOOD)
        wanted.append(control.wants_hessian)
    assert wanted == [False] * 4 + [True]


def test_the_first_hessian_is_renewed_once_the_diffusion_has_moved_far():
    control, wanted = StepControl(), []
    control.renewed()
    for rise, error in ((0.6, 0.2), (0.6, 0.01), (0.01, 0.2)):
        control.taken(Trial(1.0, 0.1, 1.0, error, rise))
        wanted.append(control.wants_hessian)
    assert wanted == [False, False, True]


def penalty(size, weight, limit):
    ones = np.ones(size)
    return Penalty(0 * ones, -ones, ones, ones, limit * ones, np.inf * ones, ones, weight)


def test_a_price_rests_in_its_band_and_an_outlier_pulls_no_harder_for_being_far():
    prices = np.array([0.0, 0.5, 1.0, 1.1, 10.0, 1e6])
    forces = penalty(6, weight=100.0, limit=50.0).force(prices)
    assert forces == pytest.approx([0, 0.5, 1, 1.1 + 99 * 0.1, 50, 50])
    assert penalty(6, weight=100.0, limit=50.0).force(-prices) == pytest.approx(-forces)


@pytest.mark.parametrize(("weight", "limit"), [(0.1, np.inf), (100.0, np.inf), (100.0, 2.0)])
def test_steps_solve_a_problem_whose_prices_are_linear(weight, limit):
    random = np.random.default_rng(0)
    root, start = random.standard_normal((8, 8)), 5 * random.standard_normal(8)
    hessian, terms = root @ root.T + np.eye(8), penalty(8, weight, limit)
    subproblem, curvature = Subproblem(Bases([Basis(np.eye(8), np.ones(8))])), BlockHessian.whole(hessian, 1)
    multipliers = np.zeros(8)
    for _ in range(12):
        multipliers += subproblem.step(curvature, 0.0, terms, multipliers, start - hessian @ multipliers, 1e-9).change
    assert multipliers == pytest.approx(terms.force(start - hessian @ multipliers), abs=1e-3 * weight)


def test_a_correction_that_would_cycle_for_ever_converges():
    errors = MeshErrors(np.zeros(1))
    for _ in range(5):
        errors.update(2 - errors.values, np.ones(1))
    assert errors.values == pytest.approx(1)
