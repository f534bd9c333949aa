"""How a model's prices and tables answer its multipliers, by differences, where no tangent solve gives that.

A sequential model's drift is blind to later quotes. With the VIX, the multipliers also act through the regimes' costs.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.problem import Problem, Solution
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Dual, Evaluation, Sde

_STEP = 0.05
"""Along a direction of unit curvature, so about 0.001 nats: far above round-off, and well within the linear range."""


def needs_differences(calibration: Calibration) -> bool:
    return calibration.solution.method == "sequential" or bool(calibration.sde.vix_tables)


def evaluated(dual: Dual, multipliers: Array, method: str) -> Evaluation:
    """The diffusion that the method makes of these multipliers."""
    return dual.evaluate(multipliers, joint=method != "sequential")


def diffusion_at(problem: Problem, point: Evaluation, extended: Sde) -> Sde:
    """With any spans that `extended` has past the last expiry."""
    found = problem.diffusion(point)
    return dataclasses.replace(found, spans=[*found.spans, *extended.spans[len(found.spans) :]])


class Softness(NamedTuple):
    """How the penalty lets prices trail their quotes. vegas.py has the notation."""

    ridges: list[Array]
    """R, by interval."""
    to_quotes: list[Array]
    """W, by interval."""

    @classmethod
    def of(cls, solution: Solution) -> Softness:
        bases = Bases(solution.bases)
        stiffness = np.ones(bases.inverse_weights.size) if solution.stiffness is None else solution.stiffness
        ridges = [basis.ridge_at(stiffness[rows]) for basis, rows in zip(bases, bases.rows)]
        scales = [(stiffness[rows] / basis.inverse_weights)[:, None] for basis, rows in zip(bases, bases.rows)]
        return cls(ridges, [basis.interpolation @ ridge * scale for basis, ridge, scale in zip(bases, ridges, scales)])


def falls_by_differences(
    calibration: Calibration, measure: Callable[[Evaluation, Evaluation], Array] | None = None
) -> tuple[Array, Array]:
    """How far a unit of each unknown lowers each portfolio's price, (portfolios, unknowns); and the same for `measure`.

    That takes two evaluations to how much higher its numbers are in the second.
    """
    solution, dual = calibration.solution, calibration.problem.dual
    bases = Bases(solution.bases)
    stiffness = calibration.exact_hessian + block_diagonal(*Softness.of(solution).ridges)
    unit = np.sqrt(np.diag(stiffness))
    values, vectors = np.linalg.eigh(stiffness / np.outer(unit, unit))
    sizes = np.sqrt(np.maximum(np.abs(values), 1e-12))
    prices, others = [], []
    for direction in (vectors / sizes / unit[:, None]).T:
        step = _STEP * bases.multipliers(direction)
        up, down = (evaluated(dual, solution.multipliers + move, solution.method) for move in (step, -step))
        prices.append(bases.portfolios(down.prices - up.prices))
        others.append(measure(up, down) if measure else np.empty(0))
    back = (vectors * sizes * unit[:, None]).T / (2 * _STEP)
    return np.transpose(prices) @ back, np.transpose(others) @ back
