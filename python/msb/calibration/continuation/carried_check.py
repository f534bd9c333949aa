"""Stands in for the check after a small move of the quotes, since the mesh's error then hardly changes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.bands import Bands
from msb.calibration.constraints.base import Constraints, Vanillas, numbered
from msb.calibration.continuation.check import Check
from msb.calibration.continuation.refinement import mesh_error
from msb.calibration.continuation.warm import Start
from msb.calibration.problem import LastCheck, Problem
from msb.kernels import Span
from msb.kernels.density import ForwardDensity
from msb.kernels.dual import Evaluation

_SENSITIVITY = 3.0
"""When the drift changes by a share of itself, the mesh's error changes by at most so many times that share of itself.
This is measured, not proved: over 54 moves of nine fits, the most for 99% of the quotes was 2.7, and the median 0.6."""


def remembered(check: Check) -> LastCheck:
    return LastCheck(check.uncertainty, check.entropies - np.cumsum(check.point.entropies), check.doubt)


def doubt_after(start: Start, problem: Problem, point: Evaluation, bands: Bands, travelled: float) -> float:
    """How far the errors may have moved since they were last measured, in half bands. It is inf if nothing bounds that.

    `travelled` is as in `Newton`. The root of the entropy is the size of the whole drift in the same units.
    """
    last = start.solution.last_check
    if last is None or start.solution.level > 1 or not _same_meshes(problem.sde.spans, start.spans):
        return math.inf
    share = travelled / math.sqrt(max(point.entropy, 1e-300)) + _shift(problem.inputs.groups, start.groups)
    if math.isinf(share):
        return math.inf
    return last.doubt + _SENSITIVITY * share * mesh_error(last, bands)


def carried(last: LastCheck, errors: Array, doubt: float, problem: Problem, point: Evaluation, bands: Bands) -> Check:
    """The solve's own prices plus the `errors` of the last check. Its finer mesh is solved only if something asks."""
    sde, values = problem.diffusion(point), problem.inputs.quoted(point.prices + errors, problem.threads)
    finer = ForwardDensity(sde, 2, problem.threads, with_spot=False)
    entropies, residuals = np.cumsum(point.entropies) + last.entropy_errors, bands.residuals(values)
    fit = (residuals, bands.share_inside(residuals), bands.distance(residuals))
    return Check(problem, point, sde, 1, finer, entropies, errors, values, last.uncertainty, *fit, doubt)


def _same_meshes(new: Sequence[Span], old: Sequence[Span]) -> bool:
    shapes = ([(span.x, span.times.size, span.y.size, span.z.size) for span in side] for side in (new, old))
    return next(shapes) == next(shapes)


def _shift(new: Sequence[Constraints], old: Sequence[Constraints]) -> float:
    """The most that a strike has moved on the mesh, in standard deviations, plus the share that its expiry has."""
    most = 0.0
    for (ours, _), (theirs, _) in zip(numbered(new), numbered(old)):
        if not (isinstance(ours, Vanillas) and isinstance(theirs, Vanillas) and ours.size == theirs.size):
            return math.inf
        moves = np.abs(np.log(ours.moneyness / theirs.moneyness)) / (ours.mid * math.sqrt(ours.expiry))
        most = max(most, float(moves.max(initial=0.0)) + abs(ours.expiry / theirs.expiry - 1))
    return most
