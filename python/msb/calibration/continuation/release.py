"""Finds the expiry that may be pulling the others off their quotes."""

from __future__ import annotations

import numpy as np

from msb.calibration.constraints.bands import Bands
from msb.calibration.continuation.loop import Fit
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.block_hessian import BlockHessian, Inverse

_LOST = 0.5
"""Only an expiry with a smaller share inside is a suspect."""
_MOST_SUSPECTS = 2
"""Of two expiries that contradict each other, only a trial tells which agrees with the rest."""
_OTHERS_MISSED = 0.01
"""Unless a larger share of the other quotes misses, it pulls on nothing that matters."""


def suspects(fit: Fit, bands: Bands) -> list[int]:
    """Of the groups that are mostly outside, those without which the objective would fall most, in that order.

    To second order that fall is Wald's statistic for setting the group's unknowns to 0.
    """
    check, bases = fit.check, Bases(fit.solution.bases)
    missed = bands.judged & (check.residuals > 1)
    misses, counts = (np.array([mask[rows].sum() for rows in bases.rows]) for mask in (missed, bands.judged))
    lost = (misses > _LOST * counts) & (misses.sum() - misses > _OTHERS_MISSED * counts.sum())
    if not lost.any():
        return []
    blocks = check.problem.dual.hessian_blocks(check.point, bases.columns, bases.ridges)
    inverse = Inverse(BlockHessian(blocks), bases.ridges)
    unknowns = bases.gathered(fit.solution.multipliers)

    def fall(k: int) -> float:
        part = bases.parts[k]
        covariance = inverse.solve(np.eye(unknowns.size, part.stop - part.start, -part.start))[part]
        return float(unknowns[part] @ np.linalg.solve(covariance, unknowns[part]))

    return sorted(np.flatnonzero(lost).tolist(), key=fall, reverse=True)[:_MOST_SUSPECTS]
