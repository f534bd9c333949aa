"""One surface's vol at the money, skew and variance swap at constant maturities, straight from its mid vols."""

from __future__ import annotations

import datetime

import numpy as np

from msb._base.arrays import Array
from msb.market.smile import Smile
from msb.market.surface import Surface

_REACH = 1.1
"""A maturity may lie this factor beyond the expiries, as a year does beyond listed ones. It has the nearest vols."""
_WIDTH, _DEGREE = 0.4, 3
"""The vol and the skew are those of a cubic, fitted with normal weights of this width in standard deviations. That is
wide enough not to follow a tick. Where the strikes are few, it widens to take in four of them."""
_SCORES = np.linspace(-5, 5, 201)
_CHANCES = np.exp(-(_SCORES**2) / 2) / np.exp(-(_SCORES**2) / 2).sum()


def daily_figures(surface: Surface, maturities: Array, date: datetime.date) -> Array:
    """(3, maturities). Total variances, and the skew times the root of time, are linear between expiries.

    Only those expiries count that have three strikes, with one on each side of the forward.
    """
    smiles = [s for s in surface.smiles if s.strikes.size >= 3 and s.strikes.min() < s.forward < s.strikes.max()]
    if not smiles:
        raise ValueError(f"no expiry of {date} has three strikes around its forward, as a skew needs. Leave it out.")
    expiries = np.array([smile.expiry for smile in smiles])
    if (beyond := maturities[(maturities * _REACH < expiries[0]) | (maturities > expiries[-1] * _REACH)]).size:
        raise ValueError(
            f"the smiles of {date} run from T={expiries[0]:.3g} to {expiries[-1]:.3g}, and do not reach the maturity "
            f"{beyond[0]:.3g}. Ask for maturities within those, or leave that day out."
        )
    times = maturities.clip(expiries[0], expiries[-1])
    used = np.union1d(np.searchsorted(expiries, times, side="right") - 1, np.searchsorted(expiries, times))
    total, scaled_skew, swap = (np.interp(times, expiries[used], row) for row in zip(*(_of(smiles[k]) for k in used)))
    return np.array([np.sqrt(total / times), scaled_skew / np.sqrt(times), np.sqrt(swap / times)])


def _of(smile: Smile) -> tuple[float, float, float]:
    """The swap is the contract on the logarithm: the mean of the implied variance over a normal law of Black's d2.

    Beyond the quotes the vol stays at the last one.
    """
    logs, totals = np.log(smile.moneyness), smile.vols * np.sqrt(smile.expiry)
    unit, degree = float(np.interp(0.0, logs, totals)), min(_DEGREE, logs.size - 1)
    width = max(_WIDTH * unit, np.sort(np.abs(logs))[degree] / 2)
    middle, slope = np.polynomial.polynomial.polyfit(
        logs / width, totals, degree, w=np.exp(-((logs / width) ** 2) / 4)
    )[:2]
    scores = logs / totals + totals / 2
    order = np.argsort(scores)
    return middle**2, slope / width, float(_CHANCES @ np.interp(_SCORES, scores[order], totals[order] ** 2))
