"""Correlations: those that a user gives, those that returns then have, and the way back from these."""

from __future__ import annotations

import dataclasses
import itertools
import math
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.kernels.sde import simulation_options
from msb.pricing.assets import Assets

_ROUNDING = 1e-6
"""Of an entry in single precision, as in the native basket. It lowers an eigenvalue by at most the size times this."""
_PATHS = 2**17
"""They leave an error of about 0.003 in the correlation of returns with an index's tails."""
_KNOTS, _NEGATIVE_KNOTS = (0.0, 0.4, 0.7, 0.9, 1.0), (-1.0, -0.7, -0.35)
"""The correlations of the noises at which that of the returns is measured. It bends most near 1, and between these a
straight line is within 0.01 of it, which one correction removes."""


def checked_matrix(name: str, given: Any, size: int) -> Array:
    matrix = np.array(given, dtype=float)
    if not matrix.ndim:
        matrix = np.where(np.eye(size, dtype=bool), 1.0, matrix)
    if matrix.shape != (size, size):
        raise ValueError(f"{name} has the shape {matrix.shape}; give one number, or a matrix of {size} by {size}")
    if not np.all(np.abs(matrix) <= 1 + _ROUNDING):
        raise ValueError(f"{name} holds {matrix[~(np.abs(matrix) <= 1)][0]:g}; it must be from -1 to 1, so 60% is 0.6")
    if np.abs(np.diag(matrix) - 1).max() > _ROUNDING or np.abs(matrix - matrix.T).max() > _ROUNDING:
        raise ValueError(f"{name} must be symmetric, with 1 on its diagonal")
    matrix = np.where(np.eye(size, dtype=bool), 1.0, (matrix + matrix.T) / 2).clip(-1, 1)
    if (least := np.linalg.eigvalsh(matrix)[0]) < -size * _ROUNDING:
        share = math.ceil(-least / (1 - least) * 1e4) / 1e4
        raise ValueError(
            f"{name} is not positive semidefinite: its least eigenvalue is {least:.3g}, so no noises can have it. "
            f"Correct it, or multiply all that is off the diagonal by {1 - share:g}."
        )
    matrix.flags.writeable = False
    return matrix


def last_spots(assets: Assets, time: float, paths: int = _PATHS, seed: int = 0) -> Array:
    """(assets, paths)."""
    options = simulation_options(paths, seed, "calibrated", None, None)
    return assets.native.simulate([time], options, ["spot"], execution(None))[0]["spot"][:, 0]


def of_returns(assets: Assets, time: float, paths: int = _PATHS, seed: int = 0) -> Array:
    """The correlations of the log returns up to a time."""
    return np.atleast_2d(np.corrcoef(np.log(last_spots(assets, time, paths, seed))))


def noises_for(assets: Assets, time: float, factors_follow: bool) -> Array:
    """The correlation of the noises under which the log returns up to a time have that of `assets`.

    That of a pair depends on the pair's own alone, so one run measures it for all pairs.
    """
    wanted, size = assets.correlation, len(assets.diffusions)

    def reached(matrix: Array, members: list[int]) -> Array:
        factors = matrix if factors_follow else assets.factor_correlation[np.ix_(members, members)]
        own = tuple(assets.diffusions[k] for k in members)
        return of_returns(
            dataclasses.replace(assets, diffusions=own, correlation=matrix, factor_correlation=factors), time
        )

    everyone, curves = list(range(size)), {}
    table = np.array([reached(checked_matrix("", knot, size), everyone) for knot in _KNOTS])
    for i, j in itertools.combinations(everyone, 2):
        knots, values = list(_KNOTS), table[:, i, j].tolist()
        if not values[0] <= wanted[i, j] <= values[-1]:  # no more than two assets can all be this far apart
            knots[:0], values[:0] = (
                _NEGATIVE_KNOTS,
                [reached(checked_matrix("", k, 2), [i, j])[0, 1] for k in _NEGATIVE_KNOTS],
            )
        if not values[0] - _ROUNDING <= wanted[i, j] <= values[-1] + _ROUNDING:
            raise ValueError(
                f"the returns of assets {i} and {j} up to T={time:.4g} can have a correlation from {values[0]:.2f} to "
                f"{values[-1]:.2f}, not {wanted[i, j]:g}. The range moves with factor_correlation and common_jumps."
            )
        curves[i, j] = (values, knots)

    def inverted(targets: Array) -> Array:
        matrix = np.eye(size)
        for (i, j), (values, knots) in curves.items():
            matrix[i, j] = matrix[j, i] = np.interp(targets[i, j], values, knots)
        return checked_matrix("the correlation of the noises that these returns would need", matrix, size)

    return inverted(2 * wanted - reached(inverted(wanted), everyone))
