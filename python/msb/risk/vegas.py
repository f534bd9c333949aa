"""The derivative of a price in every calibrated quote, with no recalibration.

A fit has c = B' force(prices), as in calibration/solver/step.py, and the force's slopes K give the ridge
R = (B' K B)^-1. Raising c lowers the portfolios' prices by H, the dual's Hessian, so dc = -(H + R)^-1 W' d mids, where
W = K B R. Raising c_k also adds -g (D_k)_y to the drift, where D_k is the tangent of portfolio k, and by Girsanov's
theorem lowers the price of a payoff P by

    s_k = E[P int sqrt(g) (D_k)_y dW],   W the noise of the factor that the spot does not share.

At an event the tangent tilts the jump's law instead, by the part of it that the spot does not explain.

The integral is orthogonal to any trading in the underlying, and for the portfolios themselves s is H. So a hedge with
holdings b is taken out of P, s is simulated for the rest alone, and dP / d mids = W (b + (H + R)^-1 (s - R b)).
Where no tangents give H and s, linearised.py finds them by differences; H is then not symmetric, and is transposed.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from msb._base.arrays import Array, Floats
from msb._base.runtime import single_threaded_blas, whole_number
from msb.calibration.report import warn_if_failed
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Bases
from msb.calibration.solver.linear import block_diagonal
from msb.kernels import Interpolation, Sde
from msb.kernels.dual import Interval, JumpTransfer, MeshTransfer
from msb.kernels.noises import risk_prices
from msb.pricing.book import Book
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.pricing.payoff import Terms
from msb.pricing.results import Vegas
from msb.pricing.terms import Portfolio, has_expired, last_time
from msb.risk import marginals
from msb.risk.hedge import Hedge
from msb.risk.linearised import Softness, falls_by_differences, needs_differences
from msb.risk.quoted import notionals
from msb.risk.scores import scores_of

_HISTORY_BYTES = 2**25
_LANES = 16
_HEDGE_ROUNDS = 6
"""A hedge is itself held softly, so what it leaves is hedged again this many times. Each adds a little noise."""


def vegas(calibration: Calibration, payoff: Any, settings: Settings) -> Any:
    warn_if_failed(calibration.report)
    book = Portfolio.of(payoff, calibration.diffusion)
    whole_number("paths", settings.paths, 1, MOST_PATHS // 2)
    for name, terms in zip(book.names, book.terms):
        if terms["payoff"] == "American":
            raise ValueError(
                f"{name}: early exercise has no vega to single quotes. model.greeks gives that to all at once."
            )
    carry = marginals.to_quotes(calibration.inputs) if calibration.inputs.marginals else None
    with single_threaded_blas():
        if isinstance(payoff, Book):
            return _vegas(calibration, book.terms, payoff.quantities, settings, carry)
        return book.shaped([_vegas(calibration, [terms], np.ones(1), settings, carry) for terms in book.terms])


def _vegas(
    calibration: Calibration,
    book: Sequence[Terms],
    quantities: Array,
    settings: Settings,
    carry: Callable[[Array], Array] | None,
) -> Vegas:
    report, slopes = calibration.report, calibration.inputs.joined("mid_slope")
    live = [k for k, t in enumerate(book) if not has_expired(t) and (last_time(t) > 0 or t["payoff"].startswith("Vix"))]
    batches, held = np.zeros((2, len(report))), np.zeros(len(report))
    if live:
        batches, held = _in_prices(calibration, Hedge(calibration, [book[k] for k in live], quantities[live]), settings)
    if carry:
        batches = carry(batches * slopes) / np.where(slopes > 0, slopes, np.inf)
        held = batches.mean(axis=0)
    quotes = (report.kind, report.label, report.expiry, report.strike)
    return Vegas(*quotes, batches * slopes, calibration.inputs.surface, -held / notionals(calibration))


def _in_prices(calibration: Calibration, hedge: Hedge, settings: Settings) -> tuple[Array, Array]:
    """(batches, quotes): dP / d mids, in the mesh's prices. And the holdings of the quotes that have the same."""
    scores = scores_of(calibration, hedge, settings)
    if needs_differences(calibration):
        jacobian, falls = falls_by_differences(calibration, scores.rise)
    else:
        jacobian, falls = calibration.exact_hessian, _falls(calibration, scores.drifts, scores.jumps)
    ridge, to_quotes = (block_diagonal(*blocks) for blocks in Softness.of(calibration.solution))
    unit = np.sqrt(np.diag(ridge))
    inverse = np.linalg.inv((jacobian + ridge) / np.outer(unit, unit)) / np.outer(unit, unit)
    holdings = hedge.holdings + (falls - ridge @ hedge.holdings) @ inverse
    mean = held = holdings.mean(axis=0)
    for _ in range(_HEDGE_ROUNDS):
        held = mean + ridge @ held @ inverse
    return holdings @ to_quotes.T, Bases(calibration.solution.bases).multipliers(held)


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
                falls[:, edges[k] :][:, part] += pulls @ history.reshape(pulls.shape[1], -1)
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
    if sde.factors == 2:
        return np.array([_two_factor_pulls(sde, interval, drift, batch).ravel() for batch in scores])
    middles = (solver.times[1:] + solver.times[:-1]) / 2
    x = solver.x[:, None] if sde.dynamics.x_axis.size > 1 else np.zeros((1, 1))
    coefficients = [sde.coefficients(t, x, solver.y, **sde.initial_state) for t in middles]
    g = np.array([(1 - rho**2) * diffusion**2 for _, _, diffusion, rho in coefficients])[:, None]
    damping = np.maximum(1 - (drift / interval.cap) ** 2 / np.maximum(g, 1e-300), 0) ** 1.5
    weighted = (scores * (g * damping).astype(np.float32)).reshape(-1, solver.y.size)
    return np.asarray(weighted @ _slopes(solver.y)).reshape(len(scores), -1)


def _two_factor_pulls(sde: Sde, interval: Interval, drift: Floats, scores: Floats) -> Floats:
    """For one batch. A tangent adds -r L (I - p p') L' grad D, where p is the price of risk over the cap."""
    (own, _), (shared, rest) = sde.dynamics.room.tolist()
    p, q = (price / interval.cap for price in risk_prices(sde, drift))
    first, second = own * scores[:, 0] + shared * scores[:, 1], rest * scores[:, 1]
    along, ratio = p * first + q * second, np.sqrt(np.maximum(1 - p * p - q * q, 0))
    first, second = ratio * (first - p * along), ratio * (second - q * along)
    on_z = (shared * first + rest * second).reshape(*first.shape[:2], -1)
    in_z = (_slopes(interval.solver.levels).T @ on_z).reshape(first.shape)
    return np.asarray(own * first @ _slopes(interval.solver.y) + in_z)


def _slopes(nodes: Array) -> Floats:
    """The matrix of a derivative: the mean of those of the cubics on either side of a node, and 0 at the bounds."""
    step, identity = 1e-4 * np.diff(nodes).min(), np.eye(nodes.size)
    above, below = (Interpolation(nodes, nodes + move).values(identity, 0) for move in (step, -step))
    slopes = (above - below) / (2 * step)
    slopes[[0, -1]] = 0
    return np.asarray(slopes, dtype=np.float32)
