"""How implied vols of a constant maturity move over a horizon, by PDE.

A forward solve gives the law of the state at the horizon, and a backward one the vols that each state then has.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.black import implied_total_vol, normal_cdf, total_vega
from msb.kernels import Density, Interpolation, Sde
from msb.kernels.vanillas import ramps

WEEK = 7 / 365
ORDINARY = 5.0
"""Moves of the spot within so many robust standard deviations count. A crash would otherwise decide every figure."""
QUARTILES = 1.349
"""The distance between the quartiles of a normal law, in its standard deviations."""
_STRIKE_GAP, _MOST_STRIKES = 0.3, 63
"""In standard deviations of the maturity. Cubics through calls that far apart are right to about 1 bp of vol."""
_LEAST_VARIANCE = 0.01
"""Of the mean. Where a mesh undershoots below this, the logarithm would give a few nodes all the weight."""
_FLAT = 2e-3
"""Of skew times the root of the maturity. The meshes' error in that is about 1e-4, so a ratio to less is noise."""


class SmileMoves(NamedTuple):
    vol_of_vol: float
    """The standard deviation of the logarithm of the variance swap's vol, annualised."""
    slope: float
    """The regression of the vol at the money on ln(spot)."""


def usual_horizon(last_expiry: float) -> float:
    """A week, or less in a model so short that a week would be much of its life."""
    return min(WEEK, last_expiry / 8)


def smile_moves(sde: Sde, law: Density, maturity: float, prior: bool, threads: int | None = None) -> SmileMoves:
    """`law` is that at the horizon. A maturity that would then pass the last expiry ends on it."""
    horizon = float(law.solver.times[-1])
    expiry = min(horizon + maturity, sde.horizon)
    shares = _ordinary_shares(law)
    rows = np.flatnonzero(shares)
    x, mass = law.spots[rows], law.mass[:, rows] * shares[rows, None].astype(float)
    deviation = np.ptp(x) / (2 * ORDINARY) * math.sqrt((expiry - horizon) / horizon)
    count = min(math.ceil(np.ptp(x) / (_STRIKE_GAP * deviation)) + 4, _MOST_STRIKES)
    strikes = np.exp(np.linspace(x[0], x[-1], count))
    expected = _core.outlook(sde._native, not prior, law.solver._native, expiry, strikes, execution(threads))[:, rows]

    # Each row has its own strike at the money. The call there is a share of the row's forward, cash included.
    weights = Interpolation(strikes, np.exp(x)).values(np.eye(count), 0)
    forwards = sde.spot(expiry, x) / (sde.forward(expiry) - sde.escrow(expiry))
    calls = np.einsum("lijk,ik->lij", expected[..., :-1], weights) / forwards[:, None]
    at_the_money = implied_total_vol(np.ones(calls.size), calls.clip(1e-9, 1 - 1e-9).ravel()).reshape(calls.shape)
    least = _LEAST_VARIANCE * np.sum(mass * expected[..., -1]) / mass.sum()
    log_vols = np.log(np.maximum(expected[..., -1], least), dtype=float) / 2
    log_spots = np.log(sde.spot(horizon, x))[:, None]

    def covariance(first: Array, second: Array) -> float:
        return float(np.sum(mass * (first - np.sum(mass * first) / mass.sum()) * second) / mass.sum())

    slope = covariance(log_spots, at_the_money) / covariance(log_spots, log_spots) / math.sqrt(expiry - horizon)
    spread = covariance(log_vols, log_vols)  # A mesh that is far too coarse has negative masses.
    return SmileMoves(math.sqrt(max(spread, 0.0) / horizon) if spread > -1e-12 else math.nan, slope)


def _ordinary_shares(law: Density) -> Array:
    """For each node in x, the share of its cell that ordinary moves reach."""
    x, marginal = law.spots, np.maximum(law.marginal.sum(axis=0), 0)
    edges = np.concatenate([x[:1], (x[1:] + x[:-1]) / 2, x[-1:]])
    low, middle, high = np.interp([0.25, 0.5, 0.75], np.append(0.0, np.cumsum(marginal) / marginal.sum()), edges)
    reach = ORDINARY * (high - low) / QUARTILES
    return np.asarray(np.diff(edges.clip(middle - reach, middle + reach)) / np.diff(edges))


def expectations(law: Density) -> Array:
    """E(e^x - 1)^+, P(x > 0) and the spot's realised variance, not annualised."""
    mass, levels = law.marginal.sum(axis=0), np.exp(law.spots)
    return np.array([mass @ ramps(levels, np.ones(1), 1.0)[:, 0], mass @ _core.smooth_step(levels, 1.0), law.variance])


def at_the_money(sde: Sde, maturities: Array, call: Array, above: Array) -> tuple[Array, Array, Array]:
    """The vol, the vega and the skew at the forward, from the first two `expectations`."""
    ones, root = np.ones(maturities.size), np.sqrt(maturities)
    total = implied_total_vol(ones, (1 - sde.escrow(maturities) / sde.forward(maturities)) * call)
    vega = total_vega(ones, total) * root
    return total / root, vega, (normal_cdf(-total / 2) - above) / vega


def stickiness(slope: Array, skew: Array, maturities: Array) -> Array:
    """NaN where there is next to no skew."""
    return np.asarray(slope / np.where(np.abs(skew) * np.sqrt(maturities) > _FLAT, skew, np.nan))
