"""Quotes on the path that contradict each other or the vanillas."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.black import otm_price
from msb.calibration.consistency.corridors import check_corridors
from msb.calibration.consistency.refusals import WAY_OUT, price_band, quote_name, require_between
from msb.calibration.consistency.touches import (
    call_prices,
    check_double_no_touches,
    check_touches,
    level_range,
    pure_band,
    risky_share,
    touch_ceiling,
    touch_floors,
)
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import (
    DoubleNoTouches,
    Lookbacks,
    PathConstraints,
    Touches,
    VarianceCalls,
    VarianceSwaps,
)
from msb.errors import ArbitrageError, QuoteError

_FAT_TAILS = 4.0
"""Options beyond the quoted strikes are allowed this many times the worth that extending the smile gives them."""
_FAT_WING = 1.5
"""For a lookback's ceiling, calls beyond the last strike have this many times its vol."""


def check_instruments(inputs: CalibrationSet, tolerance: float) -> None:
    """Raises `ArbitrageError` with the bound that a quote breaks, or `QuoteError` for one that makes no sense."""
    lookbacks, calls = inputs.members(Lookbacks), inputs.members(VarianceCalls)
    for group in inputs.members(Touches):
        check_touches(group, inputs, tolerance)
    for double in inputs.members(DoubleNoTouches):
        check_double_no_touches(double, inputs, tolerance)
    check_corridors(inputs, tolerance)
    for ladder in lookbacks:
        _check_calls(ladder, tolerance)
        _check_lookbacks(ladder, inputs, tolerance)
    for strip in calls:
        _check_calls(strip, tolerance)
    for kind in (lookbacks, [*inputs.members(VarianceSwaps), *calls]):
        _check_order(kind, tolerance)
    _check_variance(inputs, tolerance)


def _check_calls(group: PathConstraints, tolerance: float) -> None:
    """Calls on anything fall by no more than the strike rises, and are convex in it."""
    low, high = group.band(tolerance)
    gaps = np.diff(group.strikes)
    for k in np.flatnonzero(low[:-1] - high[1:] > group.discount * gaps):
        raise ArbitrageError(
            f"{quote_name(group, k)}, exceeds the next strike's price, {group.mid[k + 1]:.6g}, by more than the "
            f"{group.discount * gaps[k]:.6g} that the spread can pay. {WAY_OUT}"
        )
    chord = (high[:-2] * gaps[1:] + high[2:] * gaps[:-1]) / (gaps[1:] + gaps[:-1])
    ceiling = group.price(np.concatenate([[np.inf], chord, [np.inf]])[: group.size])
    require_between(group, tolerance, 0.0, ceiling, "the most that convexity allows between the strikes on either side")


def _check_order(groups: Sequence[PathConstraints], tolerance: float) -> None:
    """Variance and the maximum only grow, so a quote is worth no more than one as late and struck as low."""
    for first, second in ((a, b) for a in groups for b in groups if a.expiry <= b.expiry):
        a, b = (g.expiry if isinstance(g, VarianceCalls | VarianceSwaps) else 1.0 for g in (first, second))
        dominated = b * second.strikes <= a * first.strikes[:, None] * (1 + 1e-12)
        dearer = a * price_band(first, tolerance)[0][:, None] > b * price_band(second, tolerance)[1]
        for i, j in np.argwhere(dominated & dearer):
            raise ArbitrageError(
                f"{quote_name(first, i)}, implies more than {quote_name(second, j)}, allows, although the second is "
                f"at least as late and no further out of the money. {WAY_OUT}"
            )


def _check_lookbacks(group: Lookbacks, inputs: CalibrationSet, tolerance: float) -> None:
    """A lookback is the integral of the one-touches above its strike, and so are its bounds."""
    strikes = group.strikes / inputs.spot
    edges = np.union1d(np.exp(np.linspace(0, math.sqrt(5), 600) ** 2), np.append(strikes, 0.0))
    lowest = level_range(inputs, group.expiry, edges[:-1] * inputs.spot)[0]

    def integral(chances: Array) -> Array:
        return np.append(np.cumsum((chances * np.diff(edges))[::-1])[::-1], 0.0)[np.searchsorted(edges, strikes)]

    low, high = price_band(group, tolerance)
    doob = -np.diff(integral(1 / np.maximum(lowest, 1)))
    for k in np.flatnonzero(low[:-1] - high[1:] > doob):
        raise ArbitrageError(
            f"{quote_name(group, k)}, exceeds the next strike's price, {group.mid[k + 1]:.6g}, by more than Doob's "
            f"bound on the spread, {doob[k] * group.notional:.6g}. {WAY_OUT}"
        )
    require_between(group, tolerance, np.maximum(1 - strikes, 0), np.inf, "its intrinsic value")
    floors = touch_floors(inputs, group.expiry, edges[1:] * inputs.spot, tolerance).touch
    least = integral(np.where(edges[1:] <= 1, 1.0, floors))
    smile = next((smile for smile in inputs.smiles if smile.expiry >= group.expiry), None)
    require_between(group, tolerance, least, np.inf, "the bound that the vanillas set")
    if smile is not None:
        moneyness, vols = smile.pure.moneyness, pure_band(smile, tolerance)[1]
        far = max(moneyness[-1], 1) * np.exp(np.linspace(0.02, 5, 250))
        wing = otm_price(far, _FAT_WING * vols.max() * math.sqrt(smile.expiry))
        calls = np.concatenate([[1.0], call_prices(smile, vols), wing])
        chances = touch_ceiling(lowest, np.concatenate([[0.0], moneyness, far]), calls)
        source = (
            f"the bound that the vanillas set, even with {_FAT_WING} times their highest vol beyond the last strike"
        )
        require_between(group, tolerance, 0.0, integral(chances), source)


def replicated_variance(
    inputs: CalibrationSet, first: Vanillas | None, last: Vanillas, tolerance: float, tails: float, *, most: bool
) -> float:
    """The most or the least variance of ln S from one expiry, or from time 0, to another.

    Between ex-dates it is the growth of -2 E ln(1 + share (X - 1)), and each cash dividend raises that risky share.
    Options beyond the quoted strikes are worth between nothing and `tails` times what extending the smile gives them.
    """
    share = risky_share(inputs, last.expiry if most else first.expiry if first else 0.0)
    before = _log_contract(first, pure_band(first, tolerance)[not most], share, tails * (not most)) if first else 0.0
    return _log_contract(last, pure_band(last, tolerance)[most], share, tails * most) - before


def replicated_totals(inputs: CalibrationSet) -> Array:
    """The variance up to each expiry by the mids, if but for the prior's jumps it accrues evenly between them."""
    added = []
    for first, last in zip([None, *inputs.smiles], inputs.smiles):
        start = first.expiry if first else 0.0
        share = risky_share(inputs, np.linspace(start, last.expiry, 201)[1::2]).mean()
        jumps = [jump for jump in inputs.jumps if start < jump.time < last.expiry]
        uneven = sum(jump.move**2 * (risky_share(inputs, jump.time) ** 2 - share**2) for jump in jumps)
        before = _log_contract(first, first.pure.mid, share) if first else 0.0
        added.append(_log_contract(last, last.pure.mid, share) - before + uneven)
    return np.cumsum(added)


def replicated_vol(inputs: CalibrationSet, expiry: float) -> float:
    """The fair strike of a variance swap that expires with some vanillas."""
    return math.sqrt(np.interp(expiry, [smile.expiry for smile in inputs.smiles], replicated_totals(inputs)) / expiry)


def _log_contract(smile: Vanillas, vols: Array, share: Array, tails: float = 1.0) -> float:
    """-2 E ln(1 + share (X - 1)). Beyond the strikes total variance goes on in a straight line, weighted by `tails`."""
    logs, totals = np.log(smile.pure.moneyness), vols**2 * smile.expiry
    reach = 30 * math.sqrt(totals.max())
    k = np.linspace(min(logs[0], 0) - reach, max(logs[-1], 0) + reach, 20_001).clip(-60, 60)
    total, strikes = np.interp(k, logs, totals), np.exp(k)
    for end, inner, side in ((0, smile.size // 4 + 1, -1), (-1, -2 - smile.size // 4, 1)) if smile.size > 1 else ():
        slope = min(max((totals[end] - totals[inner]) / abs(logs[end] - logs[inner]), 0), 1)
        total += slope * np.maximum(side * (k - logs[end]), 0)
    weights = np.where((k < logs[0]) | (k > logs[-1]), tails, 1.0) * strikes * np.gradient(k)
    return float(2 * otm_price(strikes, np.sqrt(total)) @ (weights / (strikes + (1 / share - 1)) ** 2))


def _check_variance(inputs: CalibrationSet, tolerance: float) -> None:
    swaps = {swap.expiry: swap for swap in inputs.members(VarianceSwaps)}
    for group in [*swaps.values(), *inputs.members(VarianceCalls)]:
        # The mean lies between the price of any call, and that price plus its strike.
        low, high = price_band(group, tolerance)
        least, most = low * group.expiry, (high + group.strikes) * group.expiry
        if least.max() > 25 * group.expiry or group.strikes[-1] > 25:
            raise QuoteError(
                f"{quote_name(group, -1)}, is not credible. Variances are decimals: 20% vol is 0.04, not 400."
            )
        if (swap := swaps.get(group.expiry, group)) is not group:
            worth = price_band(swap, tolerance)[0] - group.strikes
            require_between(group, tolerance, worth, np.inf, f"its intrinsic value given {quote_name(swap, 0)}")
        for smile in [s for s in inputs.smiles if s.expiry <= group.expiry][-1:]:
            _check_replication(inputs, group, smile, tolerance, most / 0.99, is_ceiling=False)
        for smile in [s for s in inputs.smiles if s.expiry >= group.expiry][:1]:
            _check_replication(inputs, group, smile, tolerance, least, is_ceiling=True)


def _check_replication(
    inputs: CalibrationSet, group: PathConstraints, smile: Vanillas, tolerance: float, totals: Array, is_ceiling: bool
) -> None:
    limit = replicated_variance(inputs, None, smile, tolerance, _FAT_TAILS, most=is_ceiling)
    # Options replicate 2 (e^z - 1 - z) of a jump z, whereas a swap pays z^2. They differ most for the largest jump.
    if size := inputs.largest_jump(min(group.expiry, smile.expiry)):
        z = -size if is_ceiling else size
        limit *= z**2 / (2 * (math.expm1(z) - z))
    word, tails = ("more", f"{_FAT_TAILS:.0f} times as dear") if is_ceiling else ("less", "worthless")
    for k in np.flatnonzero(totals > limit if is_ceiling else totals < limit):
        raise ArbitrageError(
            f"{quote_name(group, k)}, implies {word} variance than the vanillas expiring {smile.label} allow. They "
            f"replicate a variance swap at {replicated_vol(inputs, smile.expiry):.2%}, and at no {word} than "
            f"{math.sqrt(limit / smile.expiry):.2%} if options beyond the quoted strikes are {tails}. {WAY_OUT}"
        )


def replication_note(inputs: CalibrationSet, faulty: set[float]) -> str:
    """For a failed fit: the level that the vanillas give each swap at the expiries at fault."""
    return "".join(
        f"\nVanillas nearly fix a variance swap: they replicate {replicated_vol(inputs, swap.expiry):.2%} for "
        f"{quote_name(swap, 0)}."
        for swap in inputs.members(VarianceSwaps)
        if swap.expiry in faulty & {smile.expiry for smile in inputs.smiles}
    )
