import numpy as np
import pytest
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.linear import Factors, block_diagonal, linear_splines
from msb.kernels import HessianBlock


@pytest.mark.parametrize(("size", "shift"), [(1, 1.0), (48, 1.0), (131, 1.0), (131, -20.0)])
def test_factors_solve_badly_scaled_and_indefinite_systems(size, shift):
    random = np.random.default_rng(size)
    root, scales = random.normal(size=(size, size)), 10 ** random.uniform(-4, 4, size)
    matrix = (root @ root.T + shift * np.eye(size)) * np.outer(scales, scales)
    wanted = random.normal(size=(size, 3)) / scales[:, None]
    assert Factors(matrix).solve(matrix @ wanted) == pytest.approx(wanted, rel=1e-6)


def random_hessian(random, intervals, blocks, size=25, handed=12):
    """One in blocks, and the same as a plain sum."""
    parts, unknowns, length = [], np.eye(intervals * size), intervals // blocks
    total, later = 0 * unknowns, unknowns[:0]
    for first in reversed(range(0, intervals, length)):
        columns = np.vstack([unknowns[first * size : (first + length) * size], later])
        root, hands = (
            random.normal(size=(len(columns), 60)),
            random.normal(size=(handed * (first > 0), len(columns))) / 8,
        )
        parts.insert(0, HessianBlock(slice(first, first + length), length * size, root @ root.T, hands))
        total, later = total + columns.T @ root @ root.T @ columns, hands @ columns
    return BlockHessian(tuple(parts)), total


@pytest.mark.parametrize(("intervals", "blocks"), [(4, 1), (32, 4)])
def test_a_hessian_in_blocks_solves_as_the_dense_one(intervals, blocks):
    random = np.random.default_rng(intervals)
    curvature, dense = random_hessian(random, intervals, blocks)
    vectors, divisors = random.normal(size=(2, len(dense))), [0.5, -1e4]
    changes = [random.normal(size=(25, 23 + k % 3)) for k in range(intervals)]
    curvature, change = curvature.updated(vectors, divisors).rebased(changes), block_diagonal(*changes)
    dense = change.T @ (dense + (vectors.T / divisors) @ vectors) @ change

    ridges = [(50 + k) * np.eye(change.shape[1]) for k, change in enumerate(changes)]
    inverse, wanted = Inverse(curvature, ridges), random.normal(size=(len(dense), 2))
    inverse.add(wanted[:, 1], 0.1)
    right = (dense + block_diagonal(*ridges) + np.outer(wanted[:, 1], wanted[:, 1]) / 0.1) @ wanted
    assert inverse.solve(right) == pytest.approx(wanted, abs=1e-7)
    assert inverse.solve(right[:, 0]) == pytest.approx(wanted[:, 0], abs=1e-7)


def test_splines_interpolate_linearly():
    knots, values, points = np.array([0.0, 1.0, 4.0]), np.array([2.0, -1.0, 5.0]), np.linspace(-1, 5, 14)
    assert linear_splines(points, knots) @ values == pytest.approx(np.interp(points, knots, values))
