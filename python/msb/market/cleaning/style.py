"""Tells American prices from European ones, by put-call parity.

For European options, call - put is a straight line in the strike. Early exercise bends it, by the puts' premium at
high strikes and the calls' at low ones. The bend is measured as a multiple of the premium at a usual rate.
"""

from __future__ import annotations

import dataclasses
import math
from typing import NamedTuple

import numpy as np

from msb.black import otm_price
from msb.market.cleaning.american import premium_share, smile_of
from msb.market.cleaning.forwards import NO_RATE_VIEW, apply_parity
from msb.market.cleaning.parity import find_pairs, implied_rate, robust_fit
from msb.market.raw.carry import NO_CARRY
from msb.market.raw.series import CALL, PUT, Log, Series, Style

_USUAL_RATE = 0.04
_CARRIES = ((_USUAL_RATE, 0.0), (0.0, _USUAL_RATE), (_USUAL_RATE, _USUAL_RATE))
"""Rates and yields. Puts are exercised for interest and calls for dividends; with both, the line bends twice."""
_EXPIRIES, _PAIRS, _STEPS = 6, 60, 64
"""The longest expiries say most, so only this many are measured, on this many strikes and steps of the tree."""
_DEEPEST = 2.5
"""In standard deviations. Quotes further in the money are often stale, or held at their exercise value."""
_SURE = 3.0
"""Standard errors."""
_SLIGHT = 0.25
"""A bend that is no more than this, which is that of a rate of 1%, does not show early exercise."""
_STEEPEST = 2.0
"""The largest bend that is to be feared, which is that of a rate of 8%."""
_HARMLESS = 0.003
"""A premium of this share of the price at the money, which is 6 bp of a vol of 20%."""


class _Bend(NamedTuple):
    size: float
    error: float
    premium: float
    """At the money and at the usual rate, as a share of the price."""

    @property
    def most(self) -> float:
        return max(self.size, 0) + 2 * self.error


def is_american(style: Style, chain: list[Series], spot: float | None, log: Log) -> bool:
    """Where the source leaves it open, as the quotes show. If they cannot tell, as is likelier, with a warning."""
    if style in (Style.AMERICAN, Style.EUROPEAN):
        return style is Style.AMERICAN
    if _offered_below_exercise(chain, spot):
        log.assume("many options are offered below what exercise would pay, so they are taken as European")
        return False
    longest = [series for series in chain if find_pairs(series.quotes).strike.size >= 3][-_EXPIRIES:]
    unknown = [dataclasses.replace(series, forward=math.nan, discount=math.nan) for series in longest]
    fitted = [
        series
        for series in (apply_parity(unknown, NO_RATE_VIEW, True) if unknown else ())
        if series.forward > 0 and series.discount > 0
    ]
    bends = [_pooled([_bend(series, *carry) for series in fitted]) for carry in _CARRIES]
    if any(bend.size > max(_SURE * bend.error, _SLIGHT) for bend in bends):
        return True
    possible = [bend for bend in bends if bend.most > _SLIGHT]
    if style is Style.LIKELY_AMERICAN:
        # Without interest a straight line shows nothing, and taking off a premium of zero does no harm.
        rates = [implied_rate(find_pairs(series.quotes), series.term.years) for series in fitted]
        has_interest = any(rate - _SURE * error > 2 * _SLIGHT * _USUAL_RATE for rate, _, error in rates)
        if possible or not has_interest:
            return True
        log.assume("put-call parity shows no premium for early exercise, so these are taken as European")
    elif any(min(bend.most, _STEEPEST) * bend.premium > _HARMLESS for bend in possible):
        log.doubt(
            "the quotes do not show whether they are American or European, and are taken as European; "
            "say which with american= (--american or --european)"
        )
    else:
        log.assume(
            "the exercise style is not given, and the quotes show no premium for early exercise, so they are taken "
            "as European; american= (--american) overrides this"
        )
    return False


def _offered_below_exercise(chain: list[Series], spot: float | None) -> bool:
    """Whether so many options are offered below what exercise would pay that they cannot be American."""
    if spot is None:
        return False
    exercise = np.concatenate([series.quotes.side * (spot - series.quotes.strike) for series in chain])
    ask = np.concatenate([series.quotes.ask for series in chain])
    inside = (exercise > 0) & (ask > 0)
    return bool(np.sum(inside & (ask < exercise - 0.02 * spot)) > max(3, 0.1 * inside.sum()))


def _bend(series: Series, rate: float, paid: float) -> _Bend | None:
    pairs, smile = find_pairs(series.quotes), smile_of(series)
    if smile is None:
        return None
    logs = np.log(pairs.strike / series.forward)
    rows = np.flatnonzero(np.abs(logs) < _DEEPEST * np.interp(0.0, *smile))
    rows = rows[:: rows.size // _PAIRS + 1]
    if rows.size < 3:
        return None
    years, logs = series.term.years, np.append(logs[rows], 0.0)
    usual = dataclasses.replace(series, discount=math.exp(-rate * years))
    spot, vols = series.forward * math.exp((paid - rate) * years), np.interp(logs, *smile)
    premium, at_the_money = np.zeros(logs.size), 0.0
    for side in (CALL, PUT):
        shares = premium_share(usual, side, series.forward * np.exp(logs), vols, spot, NO_CARRY, _STEPS)
        prices = otm_price(np.exp(logs), vols) + np.maximum(-side * np.expm1(logs), 0)
        premium += side * shares * prices * usual.discount * series.forward
        at_the_money = max(at_the_money, float(shares[-1]))
    design = np.column_stack([np.ones(rows.size), pairs.strike[rows] - series.forward, premium[:-1]])
    coefficients, errors = robust_fit(design, pairs.take(rows))
    return _Bend(float(coefficients[-1]), float(errors[-1]), at_the_money)


def _pooled(measured: list[_Bend | None]) -> _Bend:
    bends = [bend for bend in measured if bend and 0 < bend.error < math.inf]
    if not bends:
        return _Bend(0.0, math.inf, 1.0)
    sizes, errors, premiums = np.array(bends).T
    weights = errors**-2
    return _Bend(float(weights @ sizes / weights.sum()), float(weights.sum() ** -0.5), float(premiums.max()))
