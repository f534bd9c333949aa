"""A model with its prior slightly moved and its quotes held, on its own meshes, so that it is smooth in the move.

A new calibration would stop anywhere within a share of the spreads. Here every kind of quote is brought back to the
model's own price of it, as softly as it was fitted.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.problem import Problem
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian, Inverse
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Sde
from msb.marking.parameters import Parameters, on_meshes_of
from msb.risk.linearised import Softness, evaluated, falls_by_differences

_NOISE = 1e-4
"""In the root of nats. Single precision leaves a residual of about this."""


class Refit(NamedTuple):
    sde: Sde
    added_entropy: float
    unmet: float
    """The share that is left of what the move did to the quotes."""


class Refits:
    def __init__(self, calibration: Calibration, threads: int | None) -> None:
        solution, dual = calibration.solution, calibration.problem.dual
        self._fit, self._threads, self._bases = calibration, threads, Bases(solution.bases)
        self._ridges = Softness.of(solution).ridges
        self._centre = evaluated(dual, solution.multipliers, solution.method)
        self._newton_step: Callable[[Array], Array]
        if solution.method == "sequential":
            self._newton_step = np.linalg.inv(falls_by_differences(calibration)[0] + block_diagonal(*self._ridges)).dot
        else:
            blocks = dual.hessian_blocks(self._centre, self._bases.columns, self._ridges)
            self._newton_step = Inverse(BlockHessian(blocks), self._ridges).solve

    def with_prior(self, at: Parameters, tolerance: float, most_solves: int) -> Refit:
        """Newton's method with the Hessian of the model as it is, until the share `tolerance` is left unmet.

        Each step starts from the mean of the points so far that has the least residual, as in Anderson's method.
        """
        solution, bases = self._fit.solution, self._bases
        problem = Problem(on_meshes_of(self._fit, at), self._fit.inputs, solution.drift_cap, self._threads)
        unknowns, best, least, first = np.zeros(sum(map(len, self._ridges))), self._centre, np.inf, 0.0
        tried: list[tuple[Array, Array, Array, float]] = []
        for _ in range(most_solves):
            point = evaluated(problem.dual, solution.multipliers + bases.multipliers(unknowns), solution.method)
            residual = bases.portfolios(point.prices - self._centre.prices) - bases.times(self._ridges, unknowns)
            step = self._newton_step(residual)
            size = float(np.sqrt(abs(residual @ step)))
            first = first or size
            if size < least:
                best, least = point, size
            if not size > tolerance * first + _NOISE:
                break
            tried.append((residual / size, step / size, (unknowns + step) / size, 1 / size))
            residuals, steps, ends, scales = map(np.array, zip(*tried))
            weights = np.linalg.lstsq(residuals @ steps.T + steps @ residuals.T, scales, rcond=1e-8)[0]
            unknowns = weights @ ends / (weights @ scales)
        unmet = max(least - _NOISE, 0.0) / first if first else 0.0
        return Refit(problem.diffusion(best), float(best.entropy - self._centre.entropy), unmet)
