import numpy as np
import pytest
from msb._base.quantiles import quantile
from msb.calibration.solver.basis import Bases, Basis
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.linear import block_diagonal, linear_splines
from msb.kernels import HessianBlock


@pytest.mark.parametrize(("size", "shift"), [(1, 1.0), (48, 1.0), (131, 1.0), (131, -20.0)])
def test_elimination_solves_badly_scaled_and_indefinite_systems(size, shift):
    random = np.random.default_rng(size)
    root, scales = random.normal(size=(size, size)), 10 ** random.uniform(-4, 4, size)
    matrix = (root @ root.T + shift * np.eye(size)) * np.outer(scales, scales)
    wanted = random.normal(size=(size, 3)) / scales[:, None]
    inverse = Inverse(BlockHessian.whole(matrix, 1), [0 * matrix])
    assert inverse.solve(matrix @ wanted) == pytest.approx(wanted, rel=1e-6)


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
    inverse.add(wanted.T[1:], [0.1])
    right = (dense + block_diagonal(*ridges) + np.outer(wanted[:, 1], wanted[:, 1]) / 0.1) @ wanted
    assert inverse.solve(right) == pytest.approx(wanted, abs=1e-7)
    assert inverse.solve(right[:, 0]) == pytest.approx(wanted[:, 0], abs=1e-7)


def test_splines_interpolate_linearly():
    knots, values, points = np.array([0.0, 1.0, 4.0]), np.array([2.0, -1.0, 5.0]), np.linspace(-1, 5, 14)
    assert linear_splines(points, knots) @ values == pytest.approx(np.interp(points, knots, values))


def test_ridges_that_do_not_match_the_hessian_are_refused():
    with pytest.raises(ValueError, match="must match the unknowns"):
        Inverse(BlockHessian.whole(np.eye(3), 1), [np.eye(4)])


def test_bases_act_as_their_dense_matrices():
    random = np.random.default_rng(0)
    shapes = [(30, 7), (0, 0), (50, 21)]
    splines = [linear_splines(np.linspace(0, 1, quotes), np.linspace(0, 1, knots)) for quotes, knots in shapes]
    bases = Bases(Basis(columns, random.uniform(0.1, 10, len(columns))) for columns in splines)
    columns, weights = block_diagonal(*splines), bases.inverse_weights
    ridge = (columns.T * weights) @ columns
    interpolation = weights[:, None] * columns @ np.linalg.inv(ridge)
    unknowns, prices, stiffness = random.normal(size=28), random.normal(size=80), random.uniform(1, 100, 80)

    assert bases.multipliers(unknowns) == pytest.approx(columns @ unknowns)
    assert bases.portfolios(prices) == pytest.approx(prices @ columns)
    assert bases.interpolated(unknowns) == pytest.approx(interpolation @ unknowns)
    assert bases.gathered(prices) == pytest.approx(prices @ interpolation)
    assert bases.times(bases.ridges, unknowns) == pytest.approx(ridge @ unknowns)
    stiffened = block_diagonal(*(basis.ridge_at(stiffness[rows]) for basis, rows in zip(bases, bases.rows)))
    assert stiffened == pytest.approx(np.linalg.inv((interpolation.T * stiffness / weights) @ interpolation))


@pytest.mark.parametrize("values", [[3.0], [5.0, 1.0, 2.0, 8.0], [1.0, np.nan, 2.0, 0.0]])
def test_the_quantile_is_numpys(values):
    assert quantile(np.array(values), 0.4) == pytest.approx(np.quantile(values, 0.4), nan_ok=True)
