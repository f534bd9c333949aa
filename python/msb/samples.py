"""Synthetic quotes, for demonstrations and tests. None of them is market data."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.market.surface import Surface

__all__ = ["chain_file", "equity_surface", "sabr_vols"]


def chain_file() -> Path:
    """The path of a synthetic chain of European calls and puts on an index at 5000, as CSV for `read_quotes`.

    It has six expiries, from a month to two years. One of its quotes is stale on purpose.

    >>> chain_file().read_text().split()[0]
    'SYNTHETIC'
    """
    return Path(__file__).with_name("synthetic_chain.csv")


def sabr_vols(moneyness: ArrayLike, expiry: float, alpha: float, nu: float, rho: float) -> Array:
    """The approximate implied vols of lognormal SABR (Hagan, Kumar, Lesniewski and Woodward, 2002)."""
    z = -nu / alpha * np.log(moneyness)
    z = np.where(np.abs(z) < 1e-7, 1e-7, z)
    distance = np.log((np.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho))
    return np.asarray(alpha * z / distance * (1 + (rho * nu * alpha / 4 + (2 - 3 * rho**2) * nu**2 / 24) * expiry))


def equity_surface(expiries: ArrayLike = (1 / 12, 0.25, 0.5, 1.0, 2.0), strikes: int = 21) -> Surface:
    """An index at 100 with bids and asks around a surface SVI (Gatheral and Jacquier, 2014), free of arbitrage."""
    expiry = np.asarray(expiries, dtype=float)[:, None]
    total = 0.045 * expiry - 0.02 * (1 - np.exp(-2 * expiry)) / 2
    curvature, rho = 1.1 / np.sqrt(total * (1 + total)), -0.65
    distance = np.linspace(-4.0, 1.8, strikes)
    k = np.sqrt(total) * distance
    vols = np.sqrt(total / 2 * (1 + rho * curvature * k + np.hypot(curvature * k + rho, np.sqrt(1 - rho**2))) / expiry)
    half_spread = 0.0008 * (1 + 0.25 * distance**2)
    forward = 100 * np.exp(0.02 * expiry)
    columns = np.broadcast_arrays(expiry, forward * np.exp(k), forward, vols - half_spread, vols + half_spread)
    times, levels, forwards, bids, asks = (column.ravel() for column in columns)
    return Surface.from_vols(
        times, levels, forwards, bid_vol=bids, ask_vol=asks, discount=np.exp(-0.03 * times), spot=100
    )
