"""Forwards and discounts for a grid by delta: from two rates, or from one and the forwards or their points."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array
from msb.errors import QuoteError
from msb.market.fx.conventions import usual_pip
from msb.market.raw.series import Log
from msb.market.raw.settings import listing, option, positive
from msb.market.readers.fx.grid import Grid

_WIDEST_GAP = 3.0
"""Between the two rates, a year. Overnight rates have passed 100% in a run on a currency."""
_ODD_GAP = 0.6
"""The lira's has stayed under this for whole months; points in the wrong unit mostly pass it."""


def forwards_and_discounts(grid: Grid, wanted: list[int], pip: float | None, log: Log) -> tuple[Array, Array]:
    """The discounts are the domestic ones. Forwards count before points, and both before the foreign rate.

    There is one for every row, but only those that are `wanted` are remarked on.
    """
    years = np.array([row.term.years for row in grid.rows])
    rate, foreign = (_filled(grid, wanted, name, grid.curves.get(name), log) for name in ("rate", "foreign_rate"))
    forwards = grid.curves.get("forward")
    if forwards is None and "points" in grid.curves:
        forwards = grid.spot + grid.curves["points"] * pip_of(grid.pair, pip)
        log.assume(f"a forward point is {pip_of(grid.pair, pip):g}")
    if forwards is None:
        if unknown := [name for name, known in (("rate", rate), ("foreign_rate", foreign)) if known is None]:
            log.doubt(
                f"the quotes give no forwards, so the strikes are found with {' and '.join(unknown).replace('_', ' ')} "
                f"taken as zero; give {' and '.join(map(option, unknown))}, or {option('forward_points')}"
            )
        rate, foreign = (np.zeros(years.size) if known is None else known for known in (rate, foreign))
        return grid.spot * np.exp((rate - foreign) * years), np.exp(-rate * years)
    gaps = _filled(grid, wanted, "forward", _rate_gaps(grid, forwards, log), log)
    assert gaps is not None
    if rate is None and foreign is None:
        log.doubt(
            f"no interest rate is known, so prices are undiscounted and spot deltas are off; give {option('rate')}"
        )
    elif rate is not None and foreign is not None:
        log.assume("the foreign rate is not used: the forwards and the domestic rate imply it")
    if rate is None:
        rate = np.zeros(years.size) if foreign is None else foreign + gaps
    return np.where(np.isnan(forwards), grid.spot * np.exp(gaps * years), forwards), np.exp(-rate * years)


def pip_of(pair: str | None, pip: float | None) -> float:
    unit = usual_pip(pair) if pip is None else positive("pip", pip)
    if unit is None:
        raise QuoteError(
            f"the unit of forward points is not known for {pair or 'this pair'}. Give {option('pip')}, such as 0.0001."
        )
    return unit


def _rate_gaps(grid: Grid, forwards: Array, log: Log) -> Array:
    """The domestic rate less the foreign one, as the forwards imply it."""
    with np.errstate(divide="ignore", invalid="ignore"):
        gaps = np.log(np.maximum(forwards, 0) / grid.spot) / [row.term.years for row in grid.rows]
    if np.isnan(gaps).all():
        raise QuoteError("no forward is given for any expiry. Give some, or both rates.")
    k = int(np.nanargmax(np.abs(gaps)))
    finding = (
        f"the forward of {grid.rows[k].name}, {forwards[k]:.6g}, lies {gaps[k]:.0%} a year from the spot {grid.spot:g}"
    )
    remedy = f"{option('spot')}, and for forward points their unit, {option('pip')}"
    if abs(gaps[k]) > _WIDEST_GAP:
        raise QuoteError(f"{finding}. Check {remedy}.")
    if abs(gaps[k]) > _ODD_GAP:
        log.doubt(f"{finding}; check {remedy}")
    return np.asarray(gaps)


def _filled(grid: Grid, wanted: list[int], name: str, rates: Array | None, log: Log) -> Array | None:
    """Rates with their gaps filled: linear in time, and flat beyond."""
    if rates is None or np.isnan(rates).all():
        return None
    years, missing = np.array([row.term.years for row in grid.rows]), np.isnan(rates)
    if names := listing(grid.rows[i].name for i in wanted if missing[i]):
        log.doubt(f"the {name.replace('_', ' ')} of {names} is inferred from the other expiries")
    order = np.argsort(years[~missing])
    return np.where(missing, np.interp(years, years[~missing][order], rates[~missing][order]), rates)
