"""The variance in each window of the VIX, as the two markets each imply it.

VIX options replicate E[VIX^2], and the spot's options the variance up to each expiry. Both count a jump alike, so
in any model they must agree. Traded VIX options are often a few percent richer; the difference can only fall in the
days between a window's ends and the nearest expiries, or beyond the quoted strikes.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.black import otm_price
from msb.calibration.consistency.instruments import replicated_totals, replicated_variance
from msb.calibration.consistency.term_structure import MOST_JUMPED, jump_variances, smoothest_rates
from msb.calibration.consistency.touches import risky_share
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.vix import VixFutures, VixOptions, Window
from msb.errors import ArbitrageError, QuoteError

_ERRORS = (0.002, 0.005, 0.05)
"""Relative errors of a variance: from the spot's options, from VIX options, and from a future alone."""
_CREDIBLE = (3.0, 300.0)
_FAT_TAILS = 10.0
"""Options beyond the quoted strikes are allowed this many times the worth that extending the smile gives them."""
_NOTABLE, _USUAL_VOL_OF_VIX = 0.02, 0.9


class _Implied(NamedTuple):
    """What the VIX market says of one window. The variances are annualised."""

    window: Window
    name: str
    least: float
    mid: float
    most: float
    error: float


def _implied(inputs: CalibrationSet, tolerance: float) -> list[_Implied]:
    found, strips = [], {quotes.expiry: quotes for quotes in inputs.members(VixOptions)}
    for window, future in zip(inputs.windows, inputs.members(VixFutures)):
        low, high = (edge[0] ** 2 / 1e4 for edge in future.band(tolerance))
        mid, name = future.forward**2 / 1e4, f"the VIX future expiring {future.label} at {future.forward:.4g}"
        if quotes := strips.get(future.expiry):
            bids, asks = quotes.band(tolerance)
            shares = (
                _mean_square(quotes, np.maximum(v, 1e-6), t)
                for v, t in ((bids, 0), (quotes.mid, 1), (asks, _FAT_TAILS))
            )
            least, middle, most = (square * share for square, share in zip((low, mid, high), shares))
            found.append(_Implied(window, f"{name} and its options", least, middle, most, _ERRORS[1]))
        else:
            usual = math.exp(_USUAL_VOL_OF_VIX**2 * future.expiry / (1 + 2 * future.expiry))
            found.append(_Implied(window, name, low, mid * usual, math.inf, _ERRORS[2]))
    return found


def _mean_square(quotes: VixOptions, vols: Array, tails: float) -> float:
    """E[VIX^2] over the squared future. Beyond the strikes the vol stays flat, and `tails` weighs that part."""
    logs = np.log(quotes.moneyness)
    totals = vols * math.sqrt(quotes.expiry)
    k = np.linspace(min(logs[0], 0) - 5 * totals[0], max(logs[-1], 0) + 5 * totals[-1], 2001)
    weights = np.where((k < logs[0]) | (k > logs[-1]), tails, 1.0) * np.exp(k) * (k[1] - k[0])
    return 1 + 2 * float(otm_price(np.exp(k), np.interp(k, logs, totals)) @ weights)


def spot_jump_variances(inputs: CalibrationSet, times: Array) -> Array:
    """What the prior's jumps add to the variance of ln S before each time."""
    jumps = [jump._replace(move=jump.move * float(risky_share(inputs, jump.time))) for jump in inputs.jumps]
    return jump_variances(times, jumps)


def variance_pattern(inputs: CalibrationSet) -> Array:
    """For each span: the diffusion's variance that reconciles the two markets, over its mean between vanilla expiries.

    Spans after the last of those expiries are relative to the interval before it.
    """
    ends, expiries = np.array([group.expiry for group in inputs.groups]), np.array([s.expiry for s in inputs.smiles])
    lengths, numbers, implied = np.diff(ends, prepend=0), np.arange(ends.size), _implied(inputs, 0.0)
    in_windows = [(i.window.first < numbers) & (numbers <= i.window.last) for i in implied]
    inside = np.vstack([ends <= expiries[:, None], in_windows])
    totals = np.append(replicated_totals(inputs), [i.mid * i.window.length for i in implied])
    errors = np.array([*(_ERRORS[0] for _ in expiries), *(i.error for i in implied)])
    jumped = np.minimum(inside @ np.diff(spot_jump_variances(inputs, ends), prepend=0) / totals, MOST_JUMPED)
    weights, guess = lengths * risky_share(inputs, ends - lengths / 2) ** 2, np.full(ends.size, implied[0].mid)
    rates = smoothest_rates(inside * weights, totals * (1 - jumped), errors / (1 - jumped), guess)
    owner = np.searchsorted(expiries, ends)
    means = np.bincount(owner, rates * lengths) / np.bincount(owner, lengths)
    return np.asarray(rates / means[np.minimum(owner, expiries.size - 1)])


def check_vix(inputs: CalibrationSet, tolerance: float) -> None:
    """Raises `ArbitrageError` where no model has both markets' prices, or `QuoteError`."""
    for future in inputs.members(VixFutures):
        if not _CREDIBLE[0] <= future.forward <= _CREDIBLE[1]:
            raise QuoteError(
                f"the VIX future expiring {future.label} is {future.forward:.6g}, which is not credible. vix= takes "
                "options on the VIX in index points, such as 18.5; check that the two markets are not swapped."
            )
    if inputs.surface and inputs.vix and inputs.surface.as_of and inputs.vix.as_of not in (None, inputs.surface.as_of):
        raise QuoteError(
            f"the VIX quotes are of {inputs.vix.as_of} and the others of {inputs.surface.as_of}. Both must be of one "
            "day; if they are, settle it with as_of= (--as-of)."
        )
    for implied in _implied(inputs, tolerance):
        least, most, between = _spot_bounds(inputs, implied.window, tolerance)
        for broken, word, bound in ((implied.least > most, "at most", most), (implied.most < least, "at least", least)):
            if broken:
                raise ArbitrageError(
                    f"no model fits both markets: {implied.name} put the root of E[VIX^2] at "
                    f"{100 * math.sqrt(implied.mid):.2f}, but the vanillas expiring {between[word]} allow {word} "
                    f"{100 * math.sqrt(max(bound, 0)):.2f}, whatever the spreads and even with tails {_FAT_TAILS:.0f} "
                    "times as dear. Check that the quotes are of one moment, or leave that VIX expiry out."
                )


def _spot_bounds(inputs: CalibrationSet, window: Window, tolerance: float) -> tuple[float, float, dict[str, str]]:
    """The least and most annualised variance that the vanillas allow in a window, and the expiries that say so."""
    start, end = inputs.groups[window.first].expiry, inputs.groups[window.last].expiry
    before, after = [s for s in inputs.smiles if s.expiry <= start][-1:], [s for s in inputs.smiles if s.expiry >= end]
    within, terms = [smile for smile in inputs.smiles if start <= smile.expiry <= end], (tolerance, _FAT_TAILS)
    most = replicated_variance(inputs, next(iter(before), None), after[0], *terms, most=True) if after else math.inf
    least = replicated_variance(inputs, within[0], within[-1], *terms, most=False) if len(within) > 1 else 0.0
    names = {"at most": before + after[:1], "at least": within[:1] + within[-1:]}
    between = {word: " and ".join(smile.label for smile in smiles) for word, smiles in names.items()}
    return least / window.length, most / window.length, between


def disagreement(inputs: CalibrationSet, faulty: set[float]) -> str:
    """For a failed fit: the windows on which the two markets differ.

    Most differences are absorbed, so if any VIX expiries are among the `faulty`, which have misses, only they count.
    """
    if not inputs.smiles:
        return ""
    expiries = np.array([0.0, *(smile.expiry for smile in inputs.smiles)])
    diffused, lines = np.append(0.0, replicated_totals(inputs)) - spot_jump_variances(inputs, expiries), []
    # The diffusion's variance is spread evenly but for the escrow, which damps the spot's vol.
    times = np.linspace(0, expiries[-1], 2001)
    clock, windows = np.cumsum(risky_share(inputs, times) ** 2), _implied(inputs, 0.0)
    missed = [implied for implied in windows if inputs.groups[implied.window.first].expiry in faulty]
    for implied in missed or windows:
        ends = np.array([inputs.groups[k].expiry for k in implied.window[:2]])
        totals = np.interp(np.interp(ends, times, clock), np.interp(expiries, times, clock), diffused)
        totals += spot_jump_variances(inputs, ends)
        variance = (totals[1] - totals[0]) / implied.window.length
        if ends[1] <= expiries[-1] and variance > 0 and abs(implied.mid / variance - 1) > _NOTABLE + implied.error:
            near = sorted({int(np.abs(expiries[1:] - end).argmin()) for end in ends})
            lines.append(
                f"\n  {implied.name} imply {100 * math.sqrt(implied.mid):.2f}; the vanillas around "
                f"{' and '.join(inputs.smiles[k].label for k in near)}, {100 * math.sqrt(variance):.2f}"
            )
    if not lines:
        return ""
    return (
        "\nThe two markets differ on the root of E[VIX^2], which no model can explain except in the days "
        f"between a window's ends and the nearest expiries:{''.join(lines)}\nLeave out those VIX expiries, or the "
        "vanilla expiries that lie within a few days of their windows' ends."
    )
