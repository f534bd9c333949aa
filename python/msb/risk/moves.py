"""A diffusion from another spot, at other rates or at a later time. Its drift is not refitted."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array
from msb.kernels import Sde


class Move(NamedTuple):
    spot: float = 1.0
    """A factor."""
    vol: float | Callable[[float, float], float] = 0.0
    """Added to every vanilla's. A function takes the quote's expiry and K / F before the move."""
    wait: float = 0.0
    """The years that pass. In a derivative they may be negative."""
    rate: float = 0.0
    """Added to the interest rate."""
    repo: float = 0.0
    """Added to the repo or the foreign rate, which lowers the forwards alone."""
    dividends: float = 1.0
    """A factor."""
    yields: Callable[[Array], Array] | None = None
    """If the dividends are not listed: the integral of the yield that stands for them, up to each time."""

    @property
    def moves_carry(self) -> bool:
        return bool(self.rate or self.repo or self.dividends != 1)

    def added(self, expiry: float, moneyness: Array) -> Array:
        """To the vols of one smile."""
        if not callable(self.vol):
            return np.full(moneyness.size, self.vol)
        return np.array([self.vol(expiry, one) for one in moneyness.tolist()], dtype=float)


class Warp(NamedTuple):
    """The clock `wait` years later, on which the time up to `until` has shrunk evenly: nothing in it has passed."""

    wait: float
    until: float

    def __call__(self, times: ArrayLike) -> Array:
        given = np.asarray(times, dtype=float)
        return np.asarray(given - self.wait * np.clip(given / self.until, 0, 1))


def with_curves(sde: Sde, move: Move) -> Sde:
    """The cash of each dividend does not follow the spot. The spot drops by those that go ex during the wait."""
    if move.spot == 1 and not (move.wait or move.moves_carry):
        return sde
    times, forwards, discounts = (
        np.array(values, dtype=float) for values in (sde.curve_times, sde.forwards, sde.discounts)
    )
    escrows = np.array(sde.escrows, dtype=float) if np.size(sde.escrows) else np.zeros(times.size)
    risky, spot = forwards - escrows, forwards[0]
    if times.size == 1:  # a model without rates
        times, risky, escrows, discounts = (
            np.array([0, sde.horizon]),
            *(np.repeat(v, 2) for v in (risky, escrows, discounts)),
        )
    times, risky, escrows, discounts, spot = _core.curves_after(times, risky, escrows, discounts, spot, move.wait)
    if move.moves_carry:
        risky, escrows = _carried(times, risky, escrows, move)
        discounts = discounts * np.exp(-move.rate * times)
    forwards = _core.forwards_at(risky, escrows, spot, move.spot)
    kept = escrows if escrows.any() else ()
    return dataclasses.replace(sde, curve_times=times, forwards=forwards, discounts=discounts, escrows=kept)


def _carried(times: Array, risky: Array, escrows: Array, move: Move) -> tuple[Array, Array]:
    """F - D, up to a factor, and D, under the moved carry. Dividends after the last time count as paid then."""
    growths, is_ex_date = risky[1:] / risky[:-1], np.diff(times) == 0
    cash = np.where(is_ex_date, growths * escrows[:-1] - escrows[1:], 0.0) * move.dividends
    growths = np.where(is_ex_date, 1 - move.dividends * (1 - growths), growths)
    if np.any(growths <= 0):
        raise ValueError(f"dividends={move.dividends:g} makes a dividend as large as the spot. Give a smaller factor.")
    growths *= np.exp((move.rate - move.repo) * np.diff(times))
    if move.yields:
        growths *= np.exp((1 - move.dividends) * np.diff(move.yields(times + move.wait)))
    found = escrows * move.dividends
    for k in reversed(range(times.size - 1)):
        found[k] = max(found[k + 1] + cash[k], 0.0) / growths[k]
    return np.cumprod(np.append(risky[0], growths), dtype=float), found


def warped(sde: Sde, warp: Warp) -> Sde:
    """With all its tables on the new clock. The curves are left to `with_curves`."""
    if not warp.wait:
        return sde
    poisson = sde.dynamics.poisson and sde.dynamics.poisson._replace(times=warp(sde.dynamics.poisson.times))
    return dataclasses.replace(
        sde,
        dynamics=dataclasses.replace(sde.dynamics, times=warp(sde.dynamics.times), poisson=poisson),
        spans=[dataclasses.replace(span, times=warp(span.times)) for span in sde.spans],
        jumps=[dataclasses.replace(jump, time=float(warp(jump.time))) for jump in sde.jumps],
        vix_tables=[dataclasses.replace(t, time=float(warp(t.time)), end=float(warp(t.end))) for t in sde.vix_tables],
    )
