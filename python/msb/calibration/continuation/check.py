"""Reprices a solution's exported diffusion on finer meshes.

Newton's method drives the error on its own mesh to zero, and will exploit that mesh's error to do so. Only these
prices count as the fit.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.problem import Problem
from msb.kernels import Density, Sde
from msb.kernels.density import ForwardDensity, extrapolate
from msb.kernels.dual import Evaluation


@dataclass(frozen=True, eq=False)
class Check:
    """A diffusion, and what a finer mesh says of it. Arrays hold one entry per quote."""

    problem: Problem
    point: Evaluation
    sde: Sde
    level: int
    """Prices are extrapolated from the meshes refined by this factor and by twice it."""
    finer: ForwardDensity
    entropies: Array
    """Up to the end of each span."""
    errors: Array
    """The price under the diffusion less that on the calibration's own mesh."""
    values: Array
    """In the units of the quotes, like `uncertainty`: the finer mesh's own error before extrapolation."""
    uncertainty: Array
    residuals: Array
    """As in `Bands`, like the next two."""
    share_inside: float
    distance: float
    doubt: float = 0.0
    """If `errors` are carried over from an earlier model, how far they may have moved since, in half bands."""

    @cached_property
    def moves(self) -> Array:
        """(3, quotes): how far the values move when the steps in time, in x or in y are halved."""
        inputs, sde, threads = self.problem.inputs, self.sde, self.problem.threads
        meshes = [ForwardDensity(sde, levels, threads, with_spot=False) for levels in ((2, 1, 1), (1, 2, 1), (1, 1, 2))]
        own = inputs.quoted(inputs.expectations(self.problem.own_densities(self.point), sde))
        return np.array([inputs.quoted(inputs.expectations(mesh.at_expiries(), sde)) - own for mesh in meshes])


def checked(problem: Problem, point: Evaluation, bands: Bands, level: int = 1, earlier: Check | None = None) -> Check:
    """`earlier` is a check of the same point at half the level, whose solves are used again."""
    sde = earlier.sde if earlier else problem.diffusion(point)
    inputs, finer = problem.inputs, ForwardDensity(sde, 2 * level, problem.threads, with_spot=False)
    if level == 1 and not inputs.windows:  # The dual's VIX only approximates the diffusion's own.
        coarse_prices, coarse_entropies = point.prices, np.cumsum(point.entropies)
    elif level == 1:
        coarse_prices, coarse_entropies = _measured(problem.own_densities(point), inputs, sde)
    else:
        coarser = earlier.finer if earlier else ForwardDensity(sde, level, problem.threads, with_spot=False)
        coarse_prices, coarse_entropies = _measured(coarser.at_expiries(), inputs, sde)
    fine_prices, fine_entropies = _measured(finer.at_expiries(), inputs, sde)
    prices = extrapolate(coarse_prices, fine_prices)
    values, fine_values, coarse_values = (
        inputs.quoted(p, problem.threads) for p in (prices, fine_prices, coarse_prices)
    )
    uncertainty = np.abs(fine_values - coarse_values) / 3
    entropies = extrapolate(coarse_entropies, fine_entropies)
    residuals = bands.residuals(values)
    fit = (residuals, bands.share_inside(residuals), bands.distance(residuals))
    return Check(problem, point, sde, level, finer, entropies, prices - point.prices, values, uncertainty, *fit)


def _measured(densities: Sequence[Density], inputs: CalibrationSet, sde: Sde) -> tuple[Array, Array]:
    """The quotes' prices, and the entropy up to each expiry."""
    return inputs.expectations(densities, sde), np.array([density.entropy for density in densities])
