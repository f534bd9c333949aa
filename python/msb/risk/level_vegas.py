"""The derivatives of a book in the pieces of the prior's level, with the multipliers held.

A change of the vol has no likelihood ratio, so these are differences: by PDE for the trades that have one, and for
the others on common paths, of what a hedge leaves.
"""

from __future__ import annotations

import dataclasses
from collections.abc import Callable

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.calibration.problem import Problem
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.pricing import engines, monte_carlo
from msb.pricing.assets import Underlying
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.risk.exposure import Exposure
from msb.risk.hedge import Hedge
from msb.risk.levels import Level, Levels
from msb.risk.linearised import diffusion_at, evaluated

_BUMP = 0.1
"""Of a piece's variance. A price that goes as the vol is then 0.1% off, and a smaller bump leaves more noise in one
that jumps."""
_RUNS = 2
"""All the differences together take about this many times the paths that were asked for."""
_CHUNK = 8192
"""Paths whose values are held at once, which bounds the memory."""


def level_slopes(
    calibration: Calibration, levels: Levels, exposure: Exposure, hedge: Hedge, settings: Settings, batches: int
) -> tuple[Array, Array]:
    """Of the book, (batches, pieces), and of the portfolios' prices, (pieces, unknowns). `hedge` is fitted."""
    solution, sde, count, seat = calibration.solution, calibration.sde, levels.ends.size, hedge.seat
    bases, (solved, simulated) = Bases(solution.bases), exposure.by_engine()
    slopes, prices = np.zeros((batches, count)), np.zeros((count, hedge.holdings.size))
    settings = dataclasses.replace(settings, sobol=False, controls=False)
    if solved.book and simulated.book:
        hedge = Hedge(calibration, *simulated, seat)
        pilot = monte_carlo.pricer(seat.underlying, hedge.columns, settings)
        hedge.fit(pilot.values(MOST_PATHS, _CHUNK, execution(settings.threads)))
    on_paths = _residuals(hedge, settings, batches, count) if simulated.book else None
    for k, unit in enumerate(np.eye(count)):
        for bump in (_BUMP, -_BUMP):
            bare = Level(levels.ends, 1 + bump * unit).applied_to(sde)
            problem = Problem(bare, calibration.inputs, solution.drift_cap, settings.threads)
            point = evaluated(problem.dual, solution.multipliers, solution.method)
            moved = seat.moved(diffusion_at(problem, point, sde))
            slopes[:, k] += (solved.roughly(moved, settings.threads) + (on_paths(moved) if on_paths else 0)) / (
                2 * bump
            )
            prices[k] += bases.portfolios(point.prices) / (2 * bump)
    return slopes + (prices @ hedge.holdings if on_paths else 0), prices


def _residuals(hedge: Hedge, settings: Settings, batches: int, pieces: int) -> Callable[[Underlying], Array]:
    """Gives each batch's mean of what the hedge leaves, always on the same draws."""
    grid = engines.compared_steps(hedge.seat.underlying, hedge.columns, settings)
    # Each batch holds whole pairs of paths. They follow those of the hedge's fit, and so are independent of all others.
    size = 2 * max(_RUNS * settings.paths // (4 * max(pieces, 1) * batches), 32)
    start, native = MOST_PATHS + _CHUNK, execution(settings.threads)

    def means(moved: Underlying) -> Array:
        pricer = monte_carlo.pricer(moved, hedge.columns, settings, True, grid)
        left = [
            hedge.residuals(pricer.values(start + first, min(_CHUNK, batches * size - first), native))
            for first in range(0, batches * size, _CHUNK)
        ]
        return np.asarray(np.concatenate(left).reshape(batches, size).mean(axis=1))

    return means
