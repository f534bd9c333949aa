"""The derivatives of a book's price in a model's tables, by the likelihood ratio on one set of paths."""

from __future__ import annotations

import dataclasses
import math
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array, Floats
from msb._base.runtime import execution
from msb.calibration.result import Calibration
from msb.kernels import Evaluation, Interpolation, Span
from msb.pricing import monte_carlo
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.risk.hedge import Hedge

MOST_BYTES = 4 * 2**30
_BATCHES, _FEWEST_BATCHES = 32, 8
_PILOT_PATHS, _CHUNK = 8192, 8192
_BARRIER_REFINEMENT = 6


class Scores(NamedTuple):
    """Each is (batches, *table), for the first of its kind: those that the book reaches."""

    drifts: list[Floats]
    jumps: list[Floats]
    regimes: list[Floats]
    """On the axes of the span before the draw."""
    tilts: list[Floats]
    """Of Poisson jumps, in `Tilt.numbers`."""

    def rise(self, first: Evaluation, second: Evaluation) -> Array:
        """(batches,): how much more the book is worth under the tables of the second."""
        rise = np.zeros(len(self.drifts[0]))
        for scores, before, after in zip(self, _tables(first), _tables(second)):
            for own, old, new in zip(scores, before, after):
                rise += own.reshape(len(own), -1) @ (new - old).ravel()
        return rise


def _tables(point: Evaluation) -> list[list[Floats]]:
    """In the order of `Scores`."""
    kinds = (point.drifts, point.jumps, point.chances, [tilt and tilt.numbers for tilt in point.tilts])
    return [[table for table in kind if table is not None] for kind in kinds]


def scores_of(calibration: Calibration, hedge: Hedge, settings: Settings) -> Scores:
    """Of what the hedge leaves of its book. It is fitted here, on other paths."""
    sde, block, native = calibration.sde, _core.Pricer.score_block, execution(settings.threads)
    # Regimes or a second factor make each table ten times as large, or more.
    most = _FEWEST_BATCHES if sde.vix_tables or sde.factors == 2 else _BATCHES
    batches = min(max(math.ceil(settings.paths / block), _FEWEST_BATCHES), most)
    paths = math.ceil(settings.paths / (batches * block)) * batches * block
    reach = hedge.end * (1 + 1e-6)
    tables = [
        [span.drift if span.times[0] < hedge.end else None for span in sde.spans],
        [jump.chances if jump.time <= reach else None for jump in sde.jumps],
        [table.chances if table.time <= reach else None for table in sde.vix_tables],
        [s.tilt.numbers if s.tilt and s.times[0] < hedge.end else None for s in sde.spans if sde.dynamics.poisson],
    ]
    size = 4 * batches * sum(table.size for kind in tables for table in kind if table is not None)
    if size > MOST_BYTES:
        raise ValueError(
            f"these vegas need {size / 2**30:.0f} GB, over the limit of {MOST_BYTES // 2**30} GB. Calibrate to fewer "
            "expiries, or at a lower resolution."
        )
    # With neither Sobol points nor controls, blocks of paths are independent.
    settings = dataclasses.replace(settings, sobol=False, controls=False)
    pricer = monte_carlo.pricer(hedge.seat.underlying, hedge.columns, settings)
    if settings.steps_per_year is None and any(s.has_barriers and s.times[0] < hedge.end for s in sde.spans):
        # The score is of first order in the step, and such a drift jumps at its barriers.
        finer = dataclasses.replace(settings, steps_per_year=_BARRIER_REFINEMENT * pricer.steps / hedge.end)
        pricer = monte_carlo.pricer(hedge.seat.underlying, hedge.columns, finer)
    hedge.fit(pricer.values(MOST_PATHS, _PILOT_PATHS, native))
    sums = [[None if t is None else np.zeros((batches, *t.shape), np.float32) for t in kind] for kind in tables]
    for first in range(0, paths, _CHUNK):
        residuals = hedge.residuals(pricer.values(first, min(_CHUNK, paths - first), native))
        flat = [one for kind in sums for one in kind]
        pricer.add_scores(first, residuals * (batches / paths), batches, flat, native, hedge.seat.number)
    drifts, jumps, regimes, tilts = ([one for one in kind if one is not None] for kind in sums)
    spans = {span.times[-1]: span for span in sde.spans}
    return Scores(
        drifts, jumps, [_on_span(one, spans[table.time]) for one, table in zip(regimes, sde.vix_tables)], tilts
    )


def _on_span(scores: Floats, span: Span) -> Floats:
    """A table of the VIX lies on axes twice as fine as those of the span on which its chances are found."""
    sizes = (*span.parts[2:], span.x.size, span.y.size)
    scores = scores.reshape(len(scores), -1, *(2 * size - 1 for size in sizes))
    for axis, size in enumerate(sizes, 2):
        scores = Interpolation(2 * np.arange(size), np.arange(2 * size - 1), order=2).masses(scores, axis)
    return scores
