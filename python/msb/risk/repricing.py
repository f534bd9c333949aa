"""How instruments and VIX futures move from one diffusion to another, by their prices on common paths."""

from __future__ import annotations

import dataclasses
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import BlackQuotes, Constraints, numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.path import Lookbacks, OnExtremes, OnSurvival, Priced, VarianceSwaps
from msb.pricing import engines
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.risk.moves import Warp
from msb.risk.quoted import payoff_of

SOON = 1e-4
"""Years: an hour. What expires sooner has passed."""
_PATHS = 2**17
_RESOLVED = 5.0
"""Standard errors. A price that is nearer than this to the least or the most that it can be says nothing."""


def quote_factors(
    inputs: CalibrationSet, before: Diffusion, after: Diffusion, wait: float, threads: int | None
) -> Array:
    """By what each quote is multiplied, or NaN if its outcome has become as good as certain. Options on smiles have 1.

    `after` starts `wait` years later. Barriers and a lookback's strike keep their ratio to the spot.
    """
    factors = np.ones(inputs.rows[-1].stop)
    live = [(m, r) for m, r in numbered(inputs.groups) if not isinstance(m, BlackQuotes) and m.expiry - wait >= SOON]
    if not live:
        return factors
    members, scale = [member for member, _ in live], after.spot / before.spot
    books = [_book(members, before, 0.0, 1.0), _book(members, after, wait, scale)]
    # Both runs make the same steps, of which those before the first date that is still ahead are shorter afterwards.
    # Sobol points would not be common to them, since they fix the paths at times that depend on the clock.
    settings = Settings(paths=_PATHS, threads=threads, sobol=not wait)
    grid = engines.step_times(before, books[0], "monte_carlo", settings)
    dates = [*after.sde.ex_dates, after.sde.spans[0].times[-1], members[0].expiry - wait]
    until = wait + min(dates)
    grids = [grid, Warp(wait, until)(grid)]
    runs = [
        engines.estimates(diffusion, book, "monte_carlo", settings, grid=steps).prices()
        for diffusion, book, steps in zip((before, after), books, grids)
    ]
    for (member, rows), (_, own) in zip(live, numbered(members)):
        first, _ = _on_mesh(member, before, member.expiry, runs[0][own])
        second, errors = _on_mesh(member, after, member.expiry - wait, runs[1][own])
        moved = member.quoted(_moved(member, first, second, errors, 1 - wait / member.expiry))
        interest = after.discount(member.expiry - wait) / member.discount if isinstance(member, Priced) else 1.0
        factors[rows] = moved * interest / member.mid
    return factors


def _book(members: list[Constraints], diffusion: Diffusion, wait: float, scale: float) -> list[Terms]:
    payoffs = []
    for member in members:
        levels = ("strike", "lower", "upper") if isinstance(member, OnExtremes) else ()
        for k in range(member.size):
            payoff = payoff_of(member, k, diffusion.spot / scale)
            terms: dict[str, Any] = {name: level * scale for name in levels if (level := getattr(payoff, name, None))}
            payoffs.append(dataclasses.replace(payoff, **terms, expiry=member.expiry - wait))  # type: ignore[call-arg]
    return Portfolio.of(payoffs, diffusion).terms


def _on_mesh(member: Constraints, diffusion: Diffusion, expiry: float, prices: list[Any]) -> tuple[Array, Array]:
    """The prices and their errors in the units of `member.price`, but by this diffusion's discount and spot."""
    unit = diffusion.discount(expiry) * (diffusion.spot if isinstance(member, Lookbacks) else 1.0)
    values, errors = np.array([(p.value, p.error) for p in prices]).T / getattr(member, "forward", unit)
    return values + member.mid_price * isinstance(member, VarianceSwaps), errors


def _moved(member: Constraints, first: Array, second: Array, errors: Array, share_left: float) -> Array:
    """The second price, plus what the quote is above the first. That shrinks with the time left, and toward a limit."""
    least = np.maximum(1 - member.strikes / member.spot, 0) if isinstance(member, Lookbacks) else 0.0
    gaps = np.array([[price - least, 1 - price] for price in (first, second)])[:, : 1 + isinstance(member, OnSurvival)]
    kept = np.min(gaps[1] / np.maximum(gaps[0], 1e-300), axis=0).clip(0, 1) * share_left
    return np.where(gaps[1].min(axis=0) > _RESOLVED * errors, second + kept * (member.mid_price - first), np.nan)
