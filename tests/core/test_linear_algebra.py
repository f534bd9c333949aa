import numpy as np
import pytest
from msb.calibration.linear import Factors, hats


@pytest.mark.parametrize(("size", "shift"), [(1, 1.0), (48, 1.0), (131, 1.0), (131, -20.0)])
def test_factors_follow_updates_of_rank_one(size, shift):
    random = np.random.default_rng(size)
    root, scales = random.normal(size=(size, size)), 10 ** random.uniform(-4, 4, size)
    matrix = (root @ root.T + shift * np.eye(size)) * np.outer(scales, scales)
    factors = Factors(matrix)
    for divisor in (0.5, -1e3):
        vector = random.normal(size=size) * scales
        factors.add(vector, divisor)
        matrix = matrix + np.outer(vector, vector) / divisor
    wanted = random.normal(size=(size, 3)) / scales[:, None]
    assert factors.solve(matrix @ wanted) == pytest.approx(wanted, rel=1e-6)
    assert factors.solve(matrix @ wanted[:, 0]) == pytest.approx(wanted[:, 0], rel=1e-6)


def test_hats_interpolate_linearly():
    knots, values, points = np.array([0.0, 1.0, 4.0]), np.array([2.0, -1.0, 5.0]), np.linspace(-1, 5, 14)
    assert hats(points, knots) @ values == pytest.approx(np.interp(points, knots, values))
