"""Measures a mesh's error, and chooses where to refine it.

A fineness is an array (spans, 4) that divides the usual steps in time, cells in x and y, and gaps between knots.
"""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array
from msb._base.quantiles import quantile
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.continuation.check import Check
from msb.calibration.continuation.policy import MOST_MESH_ERROR
from msb.calibration.meshes.memory import gigabytes
from msb.calibration.options import Options
from msb.calibration.problem import LastCheck
from msb.calibration.solver.basis import Bases
from msb.kernels import Sde
from msb.kernels.spans import has_many_axes

TIME, SPOT, FACTOR, KNOTS = range(4)
_AXIS_ERROR = 1.5
"""A refinement brings each axis's error down to this many half bands, so that their sum can be corrected for."""
_WORTHWHILE = 1.15
"""An axis is not refined by less than this factor, which would remove under a quarter of its error."""
_MOST_NUMBERS = (8e6, 50e6)
"""Tables of drift are not refined beyond so many numbers, or with many axes the second, as steps would be too slow."""
_FINEST_KNOTS, _KNOTS_MISSED = 4, 0.02
"""Knots get at most so many times denser, and only where more than a stray share of an expiry's quotes miss."""


def along(axis: int, factor: float | Array) -> Array:
    """Factors that refine one axis: a number, or one for each span."""
    return np.where(np.arange(4) == axis, np.reshape(factor, (-1, 1)), 1.0)


def allowed(factors: Array, sde: Sde, inputs: CalibrationSet, options: Options) -> Array:
    """As much of a refinement as the options, the time and the memory allow. That may be none, which is all ones."""
    fixed = np.array([options.time_steps, options.spot_nodes, options.factor_nodes, None], dtype=bool)
    factors, many = np.where(fixed, 1.0, factors) * np.ones((len(sde.spans), 4)), has_many_axes(sde.spans)
    sizes = np.array([span.drift.size for span in sde.spans])
    most = min(_MOST_NUMBERS[many], sizes.sum() * options.memory_limit / gigabytes(sde.spans, inputs, sde.dynamics))
    # With many axes no finer check can stand in for a refinement, so a part of one is better than none.
    for power in (1.0, 0.75, 0.5) if many else (1.0,):
        part = factors ** np.array([power, power, power, 1])
        # The nodes of a second factor follow the root of the first one's.
        if part[:, :KNOTS].prod(axis=1) * np.sqrt(part[:, FACTOR]) ** (sde.factors - 1) @ sizes <= most:
            return part
    return np.ones_like(factors)


def mesh_error(check: Check | LastCheck, bands: Bands) -> float:
    """The 95th percentile of the error of the solve's own mesh, in half bands."""
    return quantile((4 * check.uncertainty / bands.half_width)[bands.judged], 0.95)


def mesh_factors(check: Check, bands: Bands, stalled: bool) -> Array:
    """The refinement that each axis of each span needs, as halving that axis alone shows it."""
    if not stalled and mesh_error(check, bands) <= MOST_MESH_ERROR:
        # The trouble is then in a few wing quotes, which the percentiles hide, so every axis is refined.
        return np.array([1.5, 1.5, 1.5, 1.0])
    slices = check.problem.dual.slices
    errors = np.zeros((len(slices), 4))
    # Halving the steps removes three quarters of an error.
    for axis, signed in enumerate(check.moves * 4 / 3 / bands.half_width):
        whole = np.nan_to_num(np.abs(signed), nan=np.inf)
        for k, rows in enumerate(slices):
            if bands.judged[rows].any():
                errors[k, axis] = np.quantile(whole[rows][bands.judged[rows]], 0.9, method="higher")
    # An error in time or in the factor stays in the vol, so it may have arisen in any span before the one it shows in.
    lasting = [TIME, FACTOR]
    errors[:, lasting] = np.maximum.accumulate(errors[::-1, lasting])[::-1]
    factors = np.sqrt(errors / _AXIS_ERROR).clip(1, 2)
    factors[factors < _WORTHWHILE] = 1
    # The factor's nodes come in sixteens, of which there are two at first.
    factors[:, FACTOR] = np.ceil(2 * factors[:, FACTOR]) / 2
    if stalled:  # A stall comes from a drift that crosses too many cells in a step.
        factors[:, TIME] = 2
    return factors


def knot_factors(fineness: Array, bases: Bases, residuals: Array, bands: Bands) -> Array:
    """Doubles the knots where quotes that share them are still outside. The cells in x follow at half the pace."""
    outside = (residuals > 1) & bands.judged
    missed = [outside[rows].sum() > _KNOTS_MISSED * bands.judged[rows].sum() for rows in bases.rows]
    shared = [basis.columns.shape[1] < basis.columns.any(axis=1).sum() for basis in bases]
    chosen = np.array(missed) & shared & (fineness[:, KNOTS] < _FINEST_KNOTS)
    return along(KNOTS, np.where(chosen, 2, 1)) * along(SPOT, np.where(chosen, 2**0.5, 1))
