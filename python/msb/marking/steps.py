"""What the search for the marks minimises, and its steps.

The misses are those of the marks, in tolerances, and last the entropy in a unit of its own. Shifts are in coordinates.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.marking.parameters import SLOPES, VOL_SHARE

_PULL, _SECOND_PULL = 0.25, 0.5
"""The miss that is worth a unit's shift of a parameter from its fit to the quotes. A unit moves a mark by about ten
tolerances, so this hardly holds one back: it settles what the marks leave open. The second is for the slopes and the
jumps' share, which are to move less readily than the constants."""
_KNEE = 0.8
"""Beyond this miss the cost grows only as its root, so that a mark that cannot be met does not drag the others off."""
_LEAST_DAMPING = 3.0
"""As a multiple of the pull. It keeps a step from going far along a curved valley for the sake of the pull alone."""
_REWEIGHTINGS = 20


def pulls_of(names: Sequence[str]) -> Array:
    return np.array([_SECOND_PULL if name in (*SLOPES, VOL_SHARE) else _PULL for name in names])


def cost(misses: Array, shifts: Array, pulls: Array) -> float:
    of_marks = np.sum(4 * _KNEE**2 * (np.hypot(1, misses[:-1] / _KNEE) ** 0.5 - 1))
    return float(of_marks + max(misses[-1], 0.0) ** 2 + np.sum((pulls * shifts) ** 2))


def best_step(misses: Array, jacobian: Array, shifts: Array, pulls: Array, limits: Array, damping: float) -> Array:
    """Of least cost if the misses are linear, between the two rows of `limits`. By reweighted least squares."""
    step = np.zeros(shifts.size)
    for _ in range(_REWEIGHTINGS):
        left = misses + jacobian @ step
        weights = np.append(np.hypot(1, left[:-1] / _KNEE) ** -1.5, left[-1] > 0)
        matrix = jacobian.T * weights @ jacobian + np.diag(pulls**2 * (1 + damping))
        gradient = (weights * misses) @ jacobian + pulls**2 * shifts
        free = np.ones(step.size, dtype=bool)
        while free.any():
            rest = gradient[free] + matrix[np.ix_(free, ~free)] @ step[~free]
            step[free] = -np.linalg.solve(matrix[np.ix_(free, free)], rest)
            beyond = np.maximum(limits[0] - step, step - limits[1])
            if beyond[worst := beyond.argmax()] <= 0:
                break
            step[worst], free[worst] = np.clip(step[worst], *limits[:, worst]), False
    return step


def step_within(radius: float, misses: Array, jacobian: Array, shifts: Array, pulls: Array, limits: Array) -> Array:
    """With the least damping at which no coordinate moves by more than the `radius`."""
    damping = _LEAST_DAMPING
    while np.abs(step := best_step(misses, jacobian, shifts, pulls, limits, damping)).max() > radius:
        damping = 1.5 * damping
    return step


def following(jacobian: Array, pulls: Array) -> Array:
    """(parameters, marks): how the solution's coordinates follow a move of each mark by one tolerance."""
    return np.asarray(np.linalg.solve(jacobian.T @ jacobian + np.diag(pulls**2), jacobian.T))
