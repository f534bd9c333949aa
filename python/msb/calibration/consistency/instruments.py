"""What no continuous martingale can do: quotes on the path that contradict each other or the vanillas."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array, Mask
from msb.black import otm_price
from msb.calibration.consistency.corridors import check_corridors
from msb.calibration.consistency.refusals import WAY_OUT, price_band, quote_name, require_between
from msb.calibration.consistency.touches import (
    call_prices,
    check_double_no_touches,
    check_touches,
    forward_range,
    touch_ceiling,
    touch_floors,
)
from msb.calibration.constraints.base import Constraints, Vanillas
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
    """Raises `ArbitrageError` with the bound that a quote breaks, or `QuoteError` for what is not supported."""
    touches, lookbacks, calls = inputs.members(Touches), inputs.members(Lookbacks), inputs.members(VarianceCalls)
    doubles = inputs.members(DoubleNoTouches)
    if calls and (touches or doubles or lookbacks):
        raise QuoteError(
            "variance calls and quotes on the running maximum or minimum cannot share a model, which would need both "
            "as states. Calibrate to each in turn; variance swaps go with either."
        )
    for group in touches:
        check_touches(group, inputs, tolerance)
    for double in doubles:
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
    strikes, top = group.strikes / inputs.spot, forward_range(inputs, group.expiry)[1] / inputs.spot
    edges = np.union1d(np.exp(np.linspace(0, math.sqrt(5), 600) ** 2), np.append(strikes, 0.0))

    def integral(chances: Array) -> Array:
        return np.append(np.cumsum((chances * np.diff(edges))[::-1])[::-1], 0.0)[np.searchsorted(edges, strikes)]

    low, high = price_band(group, tolerance)
    doob = -np.diff(integral(top / np.maximum(edges[:-1], top)))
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
        vols = smile.band(tolerance)[1]
        far = max(smile.moneyness[-1], 1) * np.exp(np.linspace(0.02, 5, 250))
        wing = otm_price(far, _FAT_WING * vols.max() * math.sqrt(smile.expiry))
        calls = np.concatenate([[1.0], call_prices(smile, vols), wing])
        chances = touch_ceiling(edges[:-1] / top, np.concatenate([[0.0], smile.moneyness, far]), calls)
        source = (
            f"the bound that the vanillas set, even with {_FAT_WING} times their highest vol beyond the last strike"
        )
        require_between(group, tolerance, 0.0, integral(chances), source)


def replicated_variance(smile: Vanillas, vols: Array, tails: float = 1.0) -> float:
    """-2 E ln(S / F). Beyond the strikes total variance goes on in a straight line; `tails` weighs that part."""
    logs, totals = np.log(smile.moneyness), vols**2 * smile.expiry
    reach = 30 * math.sqrt(totals.max())
    k = np.linspace(min(logs[0], 0) - reach, max(logs[-1], 0) + reach, 20_001).clip(-60, 60)
    total = np.interp(k, logs, totals)
    for end, inner, side in ((0, smile.size // 4 + 1, -1), (-1, -2 - smile.size // 4, 1)) if smile.size > 1 else ():
        slope = min(max((totals[end] - totals[inner]) / abs(logs[end] - logs[inner]), 0), 1)
        total += slope * np.maximum(side * (k - logs[end]), 0)
    weights = np.where((k < logs[0]) | (k > logs[-1]), tails, 1.0) * np.exp(-k) * np.gradient(k)
    return float(2 * otm_price(np.exp(k), np.sqrt(total)) @ weights)


def replicated_vol(smile: Vanillas) -> float:
    """The fair strike of a variance swap, by the vanillas."""
    return math.sqrt(replicated_variance(smile, smile.mid) / smile.expiry)


def _check_variance(inputs: CalibrationSet, tolerance: float) -> None:
    swaps = {swap.expiry: swap for swap in inputs.members(VarianceSwaps)}
    # Options replicate 2 (e^z - 1 - z) of a jump z, not z^2. The two differ by a third of z, and z is within 6 moves.
    leeway = 1 + 2 * max((jump.move for jump in inputs.jumps), default=0.0)
    for group in [*swaps.values(), *inputs.members(VarianceCalls)]:
        # The mean lies between the price of any call, and that price plus its strike.
        low, high = price_band(group, tolerance)
        least, most = low * group.expiry, (high + group.strikes) * group.expiry
        if least.max() > 25 * group.expiry or group.strikes[-1] > 25:
            raise QuoteError(
                f"{quote_name(group, -1)}, is not credible. Variances are decimals: 20% vol is 0.04, not 400."
            )
        if (swap := swaps.get(group.expiry, group)) is not group:
            floor = price_band(swap, tolerance)[0] - group.strikes
            require_between(group, tolerance, floor, np.inf, f"its intrinsic value given {quote_name(swap, 0)}")
        for smile in [s for s in inputs.smiles if s.expiry <= group.expiry][-1:]:
            floor_total = replicated_variance(smile, np.maximum(smile.band(tolerance)[0], 1e-6), 0.0)
            _refuse_variance(group, most * leeway < 0.99 * floor_total, smile, "less", floor_total)
        for smile in [s for s in inputs.smiles if s.expiry >= group.expiry][:1]:
            ceiling = replicated_variance(smile, smile.band(tolerance)[1], _FAT_TAILS)
            _refuse_variance(group, least > ceiling * leeway, smile, "more", ceiling)


def _refuse_variance(group: Constraints, broken: Mask, smile: Vanillas, word: str, limit: float) -> None:
    tails = "worthless" if word == "less" else f"{_FAT_TAILS:.0f} times as dear"
    for k in np.flatnonzero(broken):
        raise ArbitrageError(
            f"{quote_name(group, k)}, implies {word} variance than the vanillas expiring {smile.label} allow. They "
            f"replicate a variance swap at {replicated_vol(smile):.2%}, or at {math.sqrt(limit / smile.expiry):.2%} if "
            f"options beyond the quoted strikes are {tails}. {WAY_OUT}"
        )


def replication_note(inputs: CalibrationSet, faulty: set[float]) -> str:
    """For a failed fit: the level that the vanillas give each swap at the expiries at fault."""
    smiles = {smile.expiry: smile for smile in inputs.smiles if smile.expiry in faulty}
    return "".join(
        f"\nVanillas nearly fix a variance swap: they replicate {replicated_vol(smiles[swap.expiry]):.2%} for "
        f"{quote_name(swap, 0)}."
        for swap in inputs.members(VarianceSwaps)
        if swap.expiry in smiles
    )
