"""Forwards and discounts from put-call parity, call - put = discount * (forward - strike).

The level of that line fixes the forward well. Its slope, the discount, is noisy at short expiries, where a cent is a
percent of interest. So each expiry's rate is pulled toward that of its neighbours, in proportion to its own error.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from msb._base.arrays import Array, Indices
from msb.market.cleaning.medians import median
from msb.market.raw.series import CALL, PUT, Quotes

_BIWEIGHT = 4.685  # Tukey's cut-off, in robust standard deviations
_SHARED_ERROR = 3.0  # neighbouring strikes err together, so a slope is less sure than its scatter suggests
_RATE_WIGGLE = 0.002  # how far one expiry's rate may truly lie from its neighbours'
_FEW_SCATTER = 0.2  # of mids about the line, in widths: they may all lean one way, which their scatter does not show
RATE_GUESS = 0.03  # the error of guessing a rate; parity is not used where its own is larger
FORWARD_GUESS = 0.02  # the same for a forward that is inferred from other expiries, as a share of it
_LEAST_NOISE = 2e-5  # of the strike: the same for prices without a spread


@dataclass(frozen=True)
class Pairs:
    """Strikes at which both the call and the put have a bid and an ask."""

    calls: Indices
    puts: Indices
    strike: Array
    difference: Array  # call mid less put mid
    width: Array  # half the sum of the two spreads: how far the difference may lie from the line

    def misses(self, forward: float, discount: float) -> Array:
        """How far each difference lies from the line of parity."""
        return np.asarray(np.abs(self.difference - discount * (forward - self.strike)))

    def take(self, rows: Indices) -> Pairs:
        return Pairs(self.calls[rows], self.puts[rows], self.strike[rows], self.difference[rows], self.width[rows])

    @functools.cached_property
    def slope(self) -> float:
        """Of call - put in the strike, which should be minus the discount. It needs two pairs."""
        return _repeated_median(self.strike, self.difference)

    @functools.cached_property
    def over_a_year(self) -> RateEstimate:
        """The rate that they would imply, were the expiry a year away."""
        return _fit_line(self)

    @property
    def slope_room(self) -> float:
        """How far the spreads let `slope` lie from the truth."""
        return 2 * median(self.width) / float(np.ptp(self.strike))

    @functools.cached_property
    def positive_width(self) -> Array:
        """Even for mids and locked quotes, which must not outweigh the rest."""
        return np.maximum(self.width, max(0.25 * median(self.width), 1e-6 * float(self.strike.mean())))


def find_pairs(q: Quotes) -> Pairs:
    """`q` is ordered by strike and then side, so a put directly precedes its call. `q` keeps the result."""
    if "pairs" in vars(q):
        return cast(Pairs, vars(q)["pairs"])
    live, same_strike = q.two_sided, q.strike[:-1] == q.strike[1:]
    puts = np.flatnonzero(same_strike & (q.side[:-1] == PUT) & (q.side[1:] == CALL) & live[:-1] & live[1:])
    calls, mid, half = puts + 1, (q.bid + q.ask) / 2, (q.ask - q.bid) / 2
    vars(q)["pairs"] = pairs = Pairs(calls, puts, q.strike[puts], mid[calls] - mid[puts], half[calls] + half[puts])
    return pairs


class RateEstimate(NamedTuple):
    rate: float = 0.0
    error: float = math.inf
    """The standard error, allowing that the mids may all lean one way within their spreads."""
    scatter: float = math.inf
    """That which their scatter alone shows, and by which firm estimates are weighed against one another."""

    @property
    def is_firm(self) -> bool:
        return self.error <= RATE_GUESS


def implied_rate(pairs: Pairs, years: float) -> RateEstimate:
    """The continuous rate that the slope of the parity line implies."""
    return RateEstimate(*(value / years for value in pairs.over_a_year))


def _fit_line(pairs: Pairs) -> RateEstimate:
    if pairs.strike.size < 2:
        return RateEstimate()
    x, y, width = pairs.strike - pairs.strike.mean(), pairs.difference, pairs.positive_width
    slope = pairs.slope
    level = median(y - slope * x)
    for _ in range(4):
        weights, scatter = _robust_weights(y - level - slope * x, width)
        total = weights.sum()
        centred = x - weights @ x / total
        moment = weights @ centred**2
        if not moment > 0:
            return RateEstimate()
        slope = float(weights @ (centred * y) / moment)
        level = float(weights @ (y - slope * x) / total)
    if not -1.5 < slope < -0.05:
        return RateEstimate()
    leaning = max(scatter, _FEW_SCATTER) if pairs.width.any() else scatter
    scatter = leaning if x.size < 5 else scatter  # too few points for their scatter to say anything
    unit = _SHARED_ERROR / math.sqrt(moment) / -slope
    return RateEstimate(-math.log(-slope), leaning * unit, scatter * unit)


def forward_error(pairs: Pairs) -> float:
    """The standard error of `implied_forward` that comes of the spreads, as a share of the strikes."""
    if not pairs.strike.size:
        return math.inf
    precisions = pairs.strike / pairs.positive_width
    return _SHARED_ERROR * _FEW_SCATTER / math.sqrt(precisions @ precisions)


def pool_rates(years: Array, estimates: Sequence[tuple[float, float]], prior: tuple[float, float]) -> Array:
    """Combine each expiry's (rate, error) with the others', and with a `prior` (rate, error) if all are vague."""
    rates, errors = np.array(estimates).T
    prior_weight = 1 / prior[1] ** 2 if errors.min() > prior[1] / 30 else 0.0
    pooled = np.empty(years.size)
    for i, log_years in enumerate(np.log(years)):
        weights = 1 / (errors**2 + _RATE_WIGGLE**2 * (1 + 4 * (np.log(years) - log_years) ** 2))
        weights[i] = 1 / (errors[i] ** 2 + 1e-30)
        pooled[i] = (weights @ rates + prior_weight * prior[0]) / (weights.sum() + prior_weight)
    return pooled


def implied_forward(pairs: Pairs, discount: float) -> float:
    """The forward at this discount, led by the narrow quotes near the money. NaN without any pair."""
    if not pairs.strike.size:
        return math.nan
    forwards, width = pairs.strike + pairs.difference / discount, pairs.positive_width
    distance = np.abs(pairs.difference)
    nearest = np.argsort(distance)[:15]
    forward = median(forwards[nearest])
    nearness = 1 / (1 + (distance / (distance[nearest].max() + width.min())) ** 2)
    for _ in range(4):
        weights = _robust_weights(forwards - forward, width)[0] * nearness
        forward = float(weights @ forwards / weights.sum())
    return forward


def robust_fit(design: Array, pairs: Pairs) -> tuple[Array, Array]:
    """The coefficients of these columns in call - put, and their standard errors."""
    width, (size, terms) = pairs.positive_width, design.shape
    weights, scatter = width**-2, 0.0
    for _ in range(5 if size > 2 * terms else 1):
        covariance = np.linalg.pinv(design.T @ (weights[:, None] * design), 1e-14, hermitian=True)
        coefficients = covariance @ (design.T @ (weights * pairs.difference))
        weights, scatter = _robust_weights(pairs.difference - design @ coefficients, width)
    if size < 2 * terms:  # too few points for their scatter to say anything
        scatter = max(scatter, _FEW_SCATTER, _LEAST_NOISE * pairs.strike.mean() / median(width))
    return coefficients, _SHARED_ERROR * scatter * np.sqrt(np.abs(np.diag(covariance)))


def _robust_weights(residuals: Array, width: Array) -> tuple[Array, float]:
    """Tukey's biweight over squared width, and the robust standard deviation of residual / width."""
    scaled = np.abs(residuals / width)
    scatter = 1.4826 * median(scaled) + 1e-9
    return (1 - np.minimum(scaled / (_BIWEIGHT * scatter), 1) ** 2) ** 2 / width**2, scatter


def _repeated_median(x: Array, y: Array) -> float:
    """Siegel's slope, which survives half of the points being wrong, on at most 64 of them."""
    step = -(-x.size // 64)
    x, y = x[::step], y[::step]
    runs = x[:, None] - x
    np.fill_diagonal(runs, np.nan)  # a point's slope to itself is then sorted last
    return median(np.sort((y[:, None] - y) / runs)[:, x.size // 2 - 1])
