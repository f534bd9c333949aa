import numpy as np
import pytest
from msb.calibration.curvature import Assembly, Inverse
from msb.calibration.linear import Factors, block_diagonal, hats


@pytest.mark.parametrize(("size", "shift"), [(1, 1.0), (48, 1.0), (131, 1.0), (131, -20.0)])
def test_factors_solve_badly_scaled_and_indefinite_systems(size, shift):
    random = np.random.default_rng(size)
    root, scales = random.normal(size=(size, size)), 10 ** random.uniform(-4, 4, size)
    matrix = (root @ root.T + shift * np.eye(size)) * np.outer(scales, scales)
    wanted = random.normal(size=(size, 3)) / scales[:, None]
    assert Factors(matrix).solve(matrix @ wanted) == pytest.approx(wanted, rel=1e-6)


def random_curvature(random, stages=30, size=25):
    """One made by an `Assembly`, and the same as a plain sum. The earlier half of the stages accrue variance."""
    assembly, total, rate = Assembly(stages), np.zeros((stages * size,) * 2), np.zeros(stages * size)
    columns = total[:0]
    for k in reversed(range(stages)):
        if k % 3 == 1:
            back = random.normal(size=(12, len(columns))) / 8
            assembly.compress(back)
            columns = back @ columns
        own, mixing = np.eye(stages * size)[k * size : (k + 1) * size], random.normal(size=(size, size))
        rates = random.normal(size=size) if k < stages // 2 else None
        rate = rate if rates is None else rate + rates @ own
        columns = np.vstack([mixing @ own, *([] if rates is None else [rate]), columns])
        root = random.normal(size=(len(columns), 20))
        assembly.add_stage(mixing, rates, root @ root.T)
        total += columns.T @ root @ root.T @ columns
    return assembly.finish(), total


@pytest.mark.parametrize(("stages", "runs"), [(4, 1), (30, 4)])
def test_a_curvature_in_runs_acts_as_the_dense_one(stages, runs):
    random = np.random.default_rng(stages)
    curvature, dense = random_curvature(random, stages)
    assert len(curvature.runs) == runs
    vectors, divisors = random.normal(size=(2, len(dense))), [0.5, -1e4]
    changes = [random.normal(size=(25, 23 + k % 3)) for k in range(stages)]
    curvature, change = curvature.updated(vectors, divisors).rebased(changes), block_diagonal(*changes)
    dense = change.T @ (dense + (vectors.T / divisors) @ vectors) @ change
    assert np.abs(curvature.dense() - dense).max() < 1e-12 * np.abs(dense).max()

    ridges = [(50 + k) * np.eye(change.shape[1]) for k, change in enumerate(changes)]
    inverse, wanted = Inverse(curvature, ridges), random.normal(size=(len(dense), 2))
    inverse.add(wanted[:, 1], 0.1)
    right = (dense + block_diagonal(*ridges) + np.outer(wanted[:, 1], wanted[:, 1]) / 0.1) @ wanted
    assert inverse.solve(right) == pytest.approx(wanted, abs=1e-7)
    assert inverse.solve(right[:, 0]) == pytest.approx(wanted[:, 0], abs=1e-7)


def test_hats_interpolate_linearly():
    knots, values, points = np.array([0.0, 1.0, 4.0]), np.array([2.0, -1.0, 5.0]), np.linspace(-1, 5, 14)
    assert hats(points, knots) @ values == pytest.approx(np.interp(points, knots, values))
