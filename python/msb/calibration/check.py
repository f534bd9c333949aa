"""Reprices a solution's exported diffusion on finer meshes.

Newton's method drives the error on its own mesh to zero, and will exploit that mesh's error to do so. Only these
prices count as the fit.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from msb._arrays import Array
from msb.calibration.bands import Bands
from msb.calibration.dual import Evaluation
from msb.calibration.problem import Problem
from msb.densities import Laws, extrapolate
from msb.kernels import Sde


@dataclass(frozen=True, eq=False)
class Check:
    """A diffusion, and what a finer mesh says of it. Arrays hold one entry per quote."""

    problem: Problem
    point: Evaluation
    sde: Sde
    level: int
    """Prices are extrapolated from the meshes refined by this factor and by twice it."""
    laws: dict[int, Laws]
    errors: Array
    """The price under the diffusion less that on the calibration's own mesh."""
    values: Array
    """In the units of the quotes, like `uncertainty`: the finer mesh's own error before extrapolation."""
    uncertainty: Array
    residuals: Array
    """As in `Bands`, like the next two."""
    share_inside: float
    distance: float


def checked(problem: Problem, point: Evaluation, bands: Bands, level: int = 1, earlier: Check | None = None) -> Check:
    """`earlier` is a check of the same point at another level, whose solves are used again."""
    sde = earlier.sde if earlier else problem.diffusion(point)
    laws = earlier.laws if earlier else {n: Laws(sde, n, problem.threads, with_spot=False) for n in (1, 2, 4)}
    coarse = problem.own_prices(point, sde) if level == 1 else problem.prices(laws[level])
    fine = problem.prices(laws[2 * level])
    prices = extrapolate(coarse, fine)
    values, uncertainty = problem.quoted(prices), np.abs(problem.quoted(fine) - problem.quoted(coarse)) / 3
    residuals = bands.residuals(values)
    fit = (residuals, bands.share_inside(residuals), bands.distance(residuals))
    return Check(problem, point, sde, level, laws, prices - point.prices, values, uncertainty, *fit)
