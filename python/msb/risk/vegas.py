"""The derivative of a price in every calibrated quote, with no recalibration.

A fit has c = B' force(prices), as in calibration/solver/step.py, and the force's slopes K give the ridge
R = (B' K B)^-1. Raising c lowers the portfolios' prices by H, the dual's Hessian, so dc = -(H + R)^-1 W' d mids, where
W = K B R. Raising c_k also adds -g (D_k)_y to the drift, where D_k is the tangent of portfolio k, and by Girsanov's
theorem lowers the price of a payoff P by

    s_k = E[P int sqrt(g) (D_k)_y dW],   W the noise of the factor that the spot does not share.

At an event the tangent tilts the jump's law instead, by the part of it that the spot does not explain. It
tilts the rates of Poisson jumps in the same way.

The integral is orthogonal to any trading in the underlying, and for the portfolios themselves s is H. So a hedge with
holdings b is taken out of P, s is simulated for the rest alone, and dP / d mids = W (b + (H + R)^-1 (s - R b)).
Where no tangents give H and s, linearised.py finds them by differences; H is then not symmetric, and is transposed.

The quotes also move the prior's level, as in levels.py. With the multipliers held, a piece of the level moves the price
by some r, and the portfolios' prices by some q. The drift then undoes q, which is worth -h q for the holdings h in the
brackets above. So the derivative in that piece is r - h q.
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
from msb.kernels import Evaluation, Interpolation, Sde
from msb.kernels.dual import Interval
from msb.kernels.noises import risk_prices
from msb.pricing.assets import ASSET, Assets, Underlying
from msb.pricing.book import Book
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import Vegas
from msb.pricing.terms import has_expired, last_time
from msb.risk import marginals, overlays
from msb.risk.exposure import Exposure
from msb.risk.extension import with_swaps_for_level
from msb.risk.hedge import Hedge
from msb.risk.level_vegas import level_slopes
from msb.risk.levels import Levels
from msb.risk.linearised import Softness, diffusion_at, falls_by_differences, needs_differences
from msb.risk.quoted import notionals
from msb.risk.scores import Scores, scores_of
from msb.risk.seat import Seat

_HEDGE_ROUNDS = 6
"""A hedge is itself held softly, so what it leaves is hedged again this many times. Each adds a little noise."""
_LEAST_OWN, _MOST_COMMON = 0.005, 0.95
"""The noise of a basket's likelihood ratio grows as 1 over the root of the share that is an asset's own, and beyond
these would be over ten times that of one model, or for the jumps over four."""


def vegas(calibration: Calibration, payoff: Any, settings: Settings) -> Any:
    warn_if_failed(calibration.report)
    diffusion = calibration.diffusion
    book, seat = _checked(payoff, diffusion, settings), Seat(diffusion)
    if diffusion.sde.quanto:
        seat = Seat(Assets((diffusion,), np.eye(1), np.eye(1)))
        book = book._replace(terms=[terms if has_expired(terms) else seat.own(terms, False) for terms in book.terms])
    return _shaped(book, lambda terms, quantities: _vegas(calibration, terms, quantities, settings, seat))


def basket_vegas(calibrations: Sequence[Calibration], assets: Assets, payoff: Any, settings: Settings) -> Any:
    """A tuple with those of each asset. The likelihood ratio is that of all the assets' paths in the one's drift."""
    book = _checked(payoff, assets, settings)
    if np.linalg.eigvalsh(assets.factor_correlation)[0] < _LEAST_OWN or assets.common_jumps > _MOST_COMMON:
        raise ValueError(
            "vegas to single quotes need noise that is each asset's own: a factor_correlation whose eigenvalues are at "
            f"least {_LEAST_OWN:g}, and common_jumps up to {_MOST_COMMON:g}. basket.greeks gives each asset's vega."
        )

    def of_each(terms: Sequence[Terms], quantities: Array) -> tuple[Vegas, ...]:
        return tuple(_vegas(one, terms, quantities, settings, Seat(assets, k)) for k, one in enumerate(calibrations))

    return _shaped(book, of_each)


def _checked(payoff: Any, underlying: Underlying, settings: Settings) -> Portfolio:
    book = Portfolio.of(payoff, underlying, settings.fixings)
    whole_number("paths", settings.paths, 1, MOST_PATHS // 2)
    for name, terms in zip(book.names, book.terms):
        if terms["payoff"].startswith("Vix") and any(one.sde.quanto for one in underlying.under(terms).diffusions):
            raise ValueError(f"{name}: a quanto on the VIX has no vega to single quotes. greeks gives that to all.")
    return book


def _shaped(book: Portfolio, find: Callable[[Sequence[Terms], Array], Any]) -> Any:
    with single_threaded_blas():
        if isinstance(book.given, Book):
            return find(book.terms, book.given.quantities)
        return book.shaped([find([terms], np.ones(1)) for terms in book.terms])


def _vegas(whole: Calibration, book: Sequence[Terms], quantities: Array, settings: Settings, seat: Seat) -> Vegas:
    calibration = overlays.at_home(whole)
    carry = marginals.to_quotes(calibration.inputs) if calibration.inputs.marginals else None
    report, slopes = calibration.report, calibration.inputs.joined("mid_slope")
    live = [k for k, t in enumerate(book) if not has_expired(t) and (last_time(t) > 0 or t["payoff"].startswith("Vix"))]
    live = [k for k in live if book[k].get("of") != ASSET or book[k]["members"] == [seat.number]]
    batches, held = np.zeros((2, len(report))), np.zeros(len(report))
    if live:
        exposed = with_swaps_for_level(calibration, [book[k] for k in live], quantities[live], settings, seat)
        batches, held = _in_prices(calibration, Exposure(*exposed), seat, settings)
    if carry:
        batches = carry(batches * slopes) / np.where(slopes > 0, slopes, np.inf)
        held = batches.mean(axis=0)
    quotes = (report.kind, report.label, report.expiry, report.strike)
    return Vegas(*quotes, batches * slopes, calibration.inputs.surface, -held / notionals(calibration))


def _in_prices(calibration: Calibration, exposure: Exposure, seat: Seat, settings: Settings) -> tuple[Array, Array]:
    """(batches, quotes): dP / d mids, in the mesh's prices. And the holdings of the quotes that have the same."""
    hedge = Hedge(calibration, *exposure.held_to_expiry(), seat)
    scores = scores_of(calibration, hedge, settings)
    if needs_differences(calibration):
        jacobian, falls = falls_by_differences(calibration, scores.rise)
    else:
        jacobian, falls = calibration.exact_hessian, _falls(calibration, scores)
    falls = falls + _premium_falls(calibration, exposure.premiums(), seat, settings.threads)
    ridge, to_quotes = (block_diagonal(*blocks) for blocks in Softness.of(calibration.solution))
    unit = np.sqrt(np.diag(ridge))
    inverse = np.linalg.inv((jacobian + ridge) / np.outer(unit, unit)) / np.outer(unit, unit)
    holdings = hedge.holdings + (falls - ridge @ hedge.holdings) @ inverse
    levels, bases = Levels(calibration), Bases(calibration.solution.bases)
    own, prices = level_slopes(calibration, levels, exposure, hedge, settings, len(holdings))
    slopes = calibration.inputs.joined("mid_slope")
    follows = levels.slopes() / np.where(slopes > 0, slopes, np.inf)
    by_level = (own - holdings @ prices.T) @ follows
    # Holdings k of the portfolios have the vegas W (k - (H + R)^-1 R k) by the drift, and the rest by the level.
    through_level = prices.T @ np.array([bases.gathered(row) for row in follows]).reshape(prices.shape)
    mean = held = holdings.mean(axis=0) + bases.gathered(by_level.mean(axis=0))
    for _ in range(_HEDGE_ROUNDS):
        unmet = ridge @ held @ inverse
        held = mean + unmet - unmet @ through_level
    return holdings @ to_quotes.T + by_level, bases.multipliers(held)


def _premium_falls(calibration: Calibration, premiums: Exposure, seat: Seat, threads: int | None) -> Array | float:
    """s for the premiums of early exercise, which no path can price. Each unknown takes two solves of each by PDE."""
    if not premiums.book:
        return 0.0

    def value(point: Evaluation) -> float:
        return premiums.roughly(seat.moved(diffusion_at(calibration.problem, point, calibration.sde)), threads)

    return falls_by_differences(calibration, lambda first, second: np.array([value(second) - value(first)]))[1]


def _falls(calibration: Calibration, all_scores: Scores) -> Array:
    """(batches, unknowns): s. The scores become masses, under which one forward solve prices all portfolios."""
    dual, sde, solution = calibration.problem.dual, calibration.sde, calibration.solution
    scores = all_scores.drifts
    for k, (interval, span) in enumerate(zip(dual.intervals, sde.spans[: len(scores)])):
        scores[k] = _as_masses(sde, interval, span.drift, scores[k])  # in place, since they may take gigabytes
    own = slice(len(dual.intervals))  # An extended model has more spans, which no quote moves.
    prices = dual.responses(dual.evaluate(solution.multipliers), scores[own], all_scores.jumps, all_scores.tilts)
    return np.array([Bases(solution.bases).portfolios(batch) for batch in prices])


def _as_masses(sde: Sde, interval: Interval, drift: Floats, scores: Floats) -> Floats:
    """The scores of each batch, carried through the transpose of the map from a tangent D to the drift that it adds.

    That is -r L (I - p p') L' grad D, where p is the price of risk over the cap and r^2 = 1 - |p|^2.
    """
    solver = interval.solver
    if sde.factors == 1:
        middles = (solver.times[1:] + solver.times[:-1]) / 2
        x = solver.x[:, None] if sde.dynamics.x_axis.size > 1 else np.zeros((1, 1))
        coefficients = [sde.coefficients(t, x, solver.y, **sde.initial_state) for t in middles]
        g = np.array([(1 - rho**2) * diffusion**2 for _, _, diffusion, rho in coefficients])[:, None]
        scores *= (g * np.maximum(1 - (drift / interval.cap) ** 2 / np.maximum(g, 1e-300), 0) ** 1.5).astype(np.float32)
        return np.asarray(scores.reshape(-1, solver.y.size) @ _slopes(solver.y)).reshape(scores.shape)
    (own, _), (shared, rest) = sde.dynamics.cholesky.tolist()
    p, q = (price / interval.cap for price in risk_prices(sde, drift))
    ratio, masses = np.sqrt(np.maximum(1 - p * p - q * q, 0)), np.empty_like(scores[:, :, 0])
    for batch, out in zip(scores, masses):
        first, second = own * batch[:, 0] + shared * batch[:, 1], rest * batch[:, 1]
        along = p * first + q * second
        first, second = ratio * (first - p * along), ratio * (second - q * along)
        on_z = (shared * first + rest * second).reshape(-1, solver.z.size, solver.x.size * solver.y.size)
        out[...] = own * first @ _slopes(solver.y) + (_slopes(solver.z).T @ on_z).reshape(first.shape)
    return masses


def _slopes(nodes: Array) -> Floats:
    """The matrix of a derivative: the mean of those of the cubics on either side of a node, and 0 at the bounds."""
    step, identity = 1e-4 * np.diff(nodes).min(), np.eye(nodes.size)
    above, below = (Interpolation(nodes, nodes + move).values(identity, 0) for move in (step, -step))
    slopes = (above - below) / (2 * step)
    slopes[[0, -1]] = 0
    return np.asarray(slopes, dtype=np.float32)
