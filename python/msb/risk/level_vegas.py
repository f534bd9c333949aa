"""The derivatives of a hedged book in the pieces of the prior's level, with the multipliers held.

A change of the vol has no likelihood ratio, so these are differences on common paths.
"""

from __future__ import annotations

import dataclasses

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.calibration.problem import Problem
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.pricing import engines, monte_carlo
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.risk.hedge import Hedge
from msb.risk.levels import Level, Levels
from msb.risk.linearised import evaluated

_BUMP = 0.1
"""Of a piece's variance. A price that goes as the vol is then 0.1% off, and a smaller bump leaves more noise in one
that jumps."""
_RUNS = 2
"""All the differences together take about this many times the paths that were asked for."""
_CHUNK = 8192
"""Paths whose values are held at once, which bounds the memory."""


def level_slopes(
    calibration: Calibration, levels: Levels, hedge: Hedge, settings: Settings, batches: int
) -> tuple[Array, Array]:
    """Of what the hedge leaves, (batches, pieces), and of the portfolios' prices, (pieces, unknowns)."""
    solution, sde, count = calibration.solution, calibration.sde, levels.ends.size
    bases, native = Bases(solution.bases), execution(settings.threads)
    rests, prices = np.zeros((batches, count)), np.zeros((count, hedge.holdings.size))
    settings = dataclasses.replace(settings, sobol=False, controls=False)
    grid = engines.compared_steps(hedge.seat.underlying, hedge.columns, settings)
    # Each batch holds whole pairs of paths. They follow those of the hedge's fit, and so are independent of all others.
    size = 2 * max(_RUNS * settings.paths // (4 * max(count, 1) * batches), 32)
    start = MOST_PATHS + _CHUNK
    for k, unit in enumerate(np.eye(count)):
        for bump in (_BUMP, -_BUMP):
            bare = Level(levels.ends, 1 + bump * unit).applied_to(sde)
            problem = Problem(bare, calibration.inputs, solution.drift_cap, settings.threads)
            point = evaluated(problem.dual, solution.multipliers, solution.method)
            moved = problem.diffusion(point)
            moved = dataclasses.replace(moved, spans=[*moved.spans, *sde.spans[len(moved.spans) :]])
            pricer = monte_carlo.pricer(hedge.seat.moved(moved), hedge.columns, settings, True, grid)
            left = [
                hedge.residuals(pricer.values(start + first, min(_CHUNK, batches * size - first), native))
                for first in range(0, batches * size, _CHUNK)
            ]
            rests[:, k] += np.concatenate(left).reshape(batches, size).mean(axis=1) / (2 * bump)
            prices[k] += bases.portfolios(point.prices) / (2 * bump)
    return rests, prices
