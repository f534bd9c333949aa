"""The derivative of a price in every calibrated quote, with no recalibration.

A fit has c = B' force(prices), as in calibration/solver/step.py, and the force's slopes K give the ridge
R = (B' K B)^-1. Raising c lowers the portfolios' prices by H, the dual's Hessian, so dc = -(H + R)^-1 W' d mids, where
W = K B R. Raising c_k also adds -g (D_k)_y to the drift, where D_k is the tangent of portfolio k, and by Girsanov's
theorem lowers the price of a payoff P by

    s_k = E[P int sqrt(g) (D_k)_y dW],   W the noise of the factor that the spot does not share.

At an event the tangent tilts the jump's law instead, by the part of it that the spot does not explain.

The integral is orthogonal to any trading in the underlying, and for the portfolios themselves s is H. So a hedge with
holdings b is taken out of P, s is simulated for the rest alone, and dP / d mids = W (b + (H + R)^-1 (s - R b)).
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from msb import _core
from msb._base.arrays import Array, Floats
from msb._base.runtime import execution, single_threaded_blas, whole_number
from msb.calibration.problem import Solution
from msb.calibration.report import warn_if_failed
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Interpolation, Sde
from msb.kernels.dual import Interval, JumpTransfer, MeshTransfer
from msb.pricing.monte_carlo import MOST_PATHS, PAIRS, Settings
from msb.pricing.results import Vegas
from msb.pricing.terms import Portfolio, Terms, last_time
from msb.risk.hedge import Hedge

MOST_BYTES = 4 * 2**30
_BATCHES, _FEWEST_BATCHES = 32, 8
_PILOT_PATHS, _CHUNK = 8192, 8192
_HISTORY_BYTES = 2**25
_LANES = 16
_BARRIER_REFINEMENT = 6


def vegas(calibration: Calibration, payoff: Any, settings: Settings) -> Any:
    warn_if_failed(calibration.report)
    book = Portfolio.of(payoff, calibration.diffusion)
    whole_number("paths", settings.paths, 1, MOST_PATHS // 2)
    with single_threaded_blas():
        return book.shaped([_vegas(calibration, terms, settings) for terms in book.terms])


def _vegas(calibration: Calibration, terms: Terms, settings: Settings) -> Vegas:
    report, slopes = calibration.report, calibration.inputs.joined("mid_slope")
    surface = calibration.inputs.surface
    if calibration.inputs.marginals:
        raise ValueError("a model fitted to whole marginals has no vega to single quotes; calibrate without marginals=")
    if calibration.sde.vix_tables:
        raise ValueError("a model calibrated to the VIX has no vegas; bump a quote and recalibrate with warm_start=")
    own = _own_quote(calibration, terms)
    if own.any() or last_time(terms) == 0:
        scale = calibration.sde.forward(last_time(terms)) * calibration.sde.discount(last_time(terms))
        batches = np.tile(own * slopes * scale, (2, 1))
        return Vegas(report.kind, report.label, report.expiry, report.strike, batches, surface)
    if calibration.solution.method == "sequential":
        raise ValueError('vegas need a model of least entropy over all expiries; calibrate with method="joint"')
    hedge = Hedge(calibration, terms)
    falls = _falls(calibration, *_scores(calibration, terms, hedge, settings))
    ridge, to_quotes = _penalty_terms(calibration.solution)
    unit = np.sqrt(np.diag(ridge))
    stiffness = (calibration.exact_hessian + ridge) / np.outer(unit, unit)
    holdings = hedge.holdings + np.linalg.solve(stiffness, ((falls - ridge @ hedge.holdings) / unit).T).T / unit
    batches = holdings @ to_quotes.T * slopes
    return Vegas(report.kind, report.label, report.expiry, report.strike, batches, surface)


def _penalty_terms(solution: Solution) -> tuple[Array, Array]:
    """R and W."""
    bases = Bases(solution.bases)
    stiffness = np.ones(bases.inverse_weights.size) if solution.stiffness is None else solution.stiffness
    ridges = [basis.ridge_at(stiffness[rows]) for basis, rows in zip(bases, bases.rows)]
    smooth = block_diagonal(*(basis.interpolation @ ridge for basis, ridge in zip(bases, ridges)))
    return block_diagonal(*ridges), smooth * (stiffness / bases.inverse_weights)[:, None]


def _own_quote(calibration: Calibration, terms: Terms) -> Array:
    """1 at the quote that the payoff is, if there is one."""
    report = calibration.report
    if terms["payoff"] != "Vanilla":
        return np.zeros(len(report))
    same = [np.isclose(getattr(report, name), terms[name], rtol=1e-9, atol=0) for name in ("expiry", "strike")]
    return np.asarray((report.kind == "vanilla") & same[0] & same[1], dtype=float)


def _scores(
    calibration: Calibration, terms: Terms, hedge: Hedge, settings: Settings
) -> tuple[list[Floats], list[Floats]]:
    """The hedged payoff's derivatives, (batches, *table), in the drift of each span and in the chances of each jump.

    There are only those that it reaches.
    """
    block, native = _core.Pricer.score_block, execution(settings.threads)
    batches = min(max(math.ceil(settings.paths / block), _FEWEST_BATCHES), _BATCHES)
    paths = math.ceil(settings.paths / (batches * block)) * batches * block
    spans = [span for span in calibration.sde.spans if span.times[0] < last_time(terms)]
    jumps = [jump for jump in calibration.sde.jumps if jump.time <= last_time(terms) * (1 + 1e-6)]
    size = 4 * batches * (sum(span.drift.size for span in spans) + sum(jump.chances.size for jump in jumps))
    if size > MOST_BYTES:
        raise ValueError(
            f"these vegas need {size / 2**30:.0f} GB, over the limit of {MOST_BYTES // 2**30} GB. Calibrate to fewer "
            "expiries, or at a lower resolution."
        )
    pricer = _pricer(calibration, [terms, *hedge.probes], settings)
    if settings.steps_per_year is None and any(span.has_barriers for span in spans):
        # The score is of first order in the step, and such a drift jumps at its barriers.
        finer = dataclasses.replace(settings, steps_per_year=_BARRIER_REFINEMENT * pricer.steps / last_time(terms))
        pricer = _pricer(calibration, [terms, *hedge.probes], finer)
    hedge.fit(pricer.values(MOST_PATHS, _PILOT_PATHS, native))
    sums = [np.zeros((batches, *span.drift.shape), np.float32) for span in spans]
    jump_sums = [np.zeros((batches, *jump.chances.shape), np.float32) for jump in jumps]
    for first in range(0, paths, _CHUNK):
        residuals = hedge.residuals(pricer.values(first, min(_CHUNK, paths - first), native))
        pricer.add_scores(first, residuals * (batches / paths), batches, sums, jump_sums, native)
    return sums, jump_sums


def _pricer(calibration: Calibration, book: list[Terms], settings: Settings) -> _core.Pricer:
    """With neither Sobol points nor controls, so that blocks of paths are independent."""
    native = execution(settings.threads)
    return _core.Pricer(calibration.sde._native, book, settings.native(), [], PAIRS, False, None, 0.0, 0, False, native)


def _falls(calibration: Calibration, scores: Sequence[Floats], jump_scores: Sequence[Floats]) -> Array:
    """(batches, unknowns): s, by one sweep of the tangents back in time."""
    intervals, bases = calibration.problem.dual.intervals, calibration.solution.bases
    edges = np.cumsum([0, *(basis.columns.shape[1] for basis in bases)])
    falls = np.zeros((len(scores[0]), edges[-1]))
    fields = np.zeros((*intervals[-1].solver.shape, 0), np.float32)
    jumps = {jump.time: (number, jump) for number, jump in enumerate(calibration.sde.jumps)}
    for k, interval in reversed(list(enumerate(intervals))):
        drift, new = (
            calibration.sde.spans[k].drift,
            (interval.payoffs @ bases[k].columns).astype(np.float32)[:, :, None],
        )
        fields = np.concatenate([np.broadcast_to(new, (*interval.solver.shape, new.shape[-1])), fields], axis=-1)
        pulls = _pulls(calibration.sde, interval, drift, scores[k]) if k < len(scores) else None
        width = max(_HISTORY_BYTES // drift.nbytes // _LANES, 1) * _LANES
        rates = np.concatenate([later.accruals @ basis.columns for later, basis in zip(intervals[k:], bases[k:])])
        for first in range(0, fields.shape[-1], width):
            part = slice(first, first + width)
            cost = rates[part] if rates.any() else None
            solved = interval.solver.tangents(fields[..., part], drift, variance_cost=cost, history=pulls is not None)
            fields[..., part], _, history = solved
            if pulls is not None:
                falls[:, edges[k] :][:, part] += pulls @ history.reshape(drift.size, -1)
        if interval.solver.times[0] in jumps:
            number, jump = jumps[interval.solver.times[0]]
            transfer = JumpTransfer(jump, intervals[k - 1].solver, interval.solver)
            if number < len(jump_scores):
                falls[:, edges[k] :] += transfer.falls(jump_scores[number], fields, rates)
            fields = transfer.tangents(fields, rates)
        elif k:
            fields = MeshTransfer(intervals[k - 1].solver, interval.solver).values(fields)
    return falls


def _pulls(sde: Sde, interval: Interval, drift: Floats, scores: Floats) -> Floats:
    """(batches, nodes): the scores, carried through the transpose of D -> g D_y as the drift's cap damps it."""
    solver = interval.solver
    middles = (solver.times[1:] + solver.times[:-1]) / 2
    x = solver.x[:, None] if sde.dynamics.x_axis.size > 1 else np.zeros((1, 1))
    coefficients = [sde.coefficients(t, x, solver.y, **sde.initial_state) for t in middles]
    g = np.array([(1 - rho**2) * diffusion**2 for _, _, diffusion, rho in coefficients])[:, None]
    damping = np.maximum(1 - (drift / interval.cap) ** 2 / np.maximum(g, 1e-300), 0) ** 1.5
    # The mean of the slopes of the cubics on either side of a node is of fourth order. At the bounds g D_y is 0.
    step, identity = 1e-4 * np.diff(solver.y).min(), np.eye(solver.y.size)
    above, below = (Interpolation(solver.y, solver.y + move).values(identity, 0) for move in (step, -step))
    slope = (above - below) / (2 * step)
    slope[[0, -1]] = 0
    weighted = (scores * (g * damping).astype(np.float32)).reshape(-1, solver.y.size)
    return np.asarray(weighted @ slope.astype(np.float32)).reshape(len(scores), -1)
