"""Estimates the noise in mids that come without a spread, from how far each lies off a curve through its neighbours.

Each quote's variance is taken to be a^2 + (b / vega)^2: an error in its vol, and an error in its price such as rounding
to a tick. Noise can be told from the smile's own shape only where strikes are dense, and only there is it dear to fit.
A tick shows at any strikes, in the prices themselves.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb.black import implied_total_vol, otm_price, total_vega
from msb.market.smile import Smile

_REACH = 0.75
"""Neighbours lie within this many standard deviations of the spot. Over that a cubic follows a smooth smile to 2 bp."""
_TERMS = 4
_MOST_PROBES = 100
"""The quotes of an expiry that are measured. More would only repeat their windows."""
_OWN_ESTIMATE, _FEWEST = 20, 6
"""Measurements that an expiry needs for an estimate of its own, and that those with fewer need between them."""
_DEGREES, _NORMAL_SCALE = 4.0, 0.69
"""Student's law is fitted, so that a stale quote or a kink in the smile does not count as noise. On normal noise its
squared scale is this share of the variance."""
_ZIGZAGS = 0.5
"""Noise turns the sign of a fourth difference at four strikes in five; a sharp but smooth smile hardly ever does."""
_EVIDENCE = 3.0
"""The gain in log likelihood that shows an error in price, which would widen the wings' tolerance many times."""
_FORGIVEN = 2.0
"""Standard deviations: more than half a tick, and less than a calibration allows."""
_NEIGHBOURS = 3
"""On each side, for that. A wiggle over more strikes counts as noise to a diffusion, but explains no arbitrage."""
_TICKS = np.array([step * 10.0**power for power in range(1, -6, -1) for step in (5, 2.5, 1)])
_FEWEST_TICKS = 8
"""Prices from which a tick can be told."""


class _Gaps(NamedTuple):
    squares: Array
    """Of the gaps to the neighbours' curve, scaled to have the mean a^2 + b^2 `exposures`."""
    exposures: Array
    zigzags: Mask
    """Whether the fourth difference of the vols changes sign, from each strike to the next."""


def mid_noise(smiles: Sequence[Smile], neighbours: float = np.inf) -> list[Array]:
    """For each quote, the standard deviation of its vol; 0 where it has a spread, or where no noise shows."""
    return [np.maximum(scatter, _rounding(smile)) for smile, scatter in zip(smiles, _scatter(smiles, neighbours))]


def forgiven(smiles: Sequence[Smile]) -> list[Array]:
    """How far each vol may be moved to undo an arbitrage, before its quote is blamed."""
    return [_FORGIVEN * noise for noise in mid_noise(smiles, _NEIGHBOURS)]


def _scatter(smiles: Sequence[Smile], neighbours: float) -> list[Array]:
    if all(smile.has_spread.all() for smile in smiles):
        return [np.zeros(smile.strikes.size) for smile in smiles]
    vegas = [_vegas(smile) for smile in smiles]
    gaps = [_gaps(smile, vega, neighbours) for smile, vega in zip(smiles, vegas)]
    shared = _variances(_Gaps(*map(np.concatenate, zip(*gaps))))
    noise = []
    for smile, vega, own in zip(smiles, vegas, gaps):
        in_vol, in_price = _variances(own) if own.squares.size >= _OWN_ESTIMATE else shared
        noise.append(np.where(smile.has_spread, 0.0, np.sqrt(in_vol + in_price / vega**2)))
    return noise


def _rounding(smile: Smile) -> Array | float:
    """The standard deviation of each vol, if the mids are prices that were rounded to a tick."""
    mids, root = ~smile.has_spread, smile.expiry**0.5
    if mids.sum() < _FEWEST_TICKS:
        return 0.0
    scale, cheapest = smile.forward * smile.discount, otm_price(smile.moneyness, smile.vols * root)
    moneyness, prices = smile.moneyness[mids], cheapest[mids] * scale
    # An option in the money stands in where the other is not quoted.
    counts = np.array([prices, prices + np.abs(1 - moneyness) * scale])[:, None] / _TICKS[:, None]
    whole = ((np.abs(counts - counts.round()) < 1e-5) & (counts > 0.5)).any(axis=0).all(axis=1)
    if not whole.any():
        return 0.0
    tick = _TICKS[whole.argmax()] / scale
    # Far out, half a tick is a large part of the price, so the vol's move is found exactly.
    lower = implied_total_vol(smile.moneyness, np.maximum(cheapest - tick / 2, cheapest / 2))
    return np.asarray(mids * np.nan_to_num(smile.vols - lower / root) / 3**0.5)


def _vegas(smile: Smile) -> Array:
    """Beyond the liquid quotes, from which the noise is estimated, they are taken to fall no further."""
    vegas = total_vega(smile.moneyness, smile.vols * smile.expiry**0.5) * smile.expiry**0.5
    return np.asarray(np.maximum(vegas, vegas[smile.liquid].min(initial=max(vegas.max(), 1e-12))))


def _gaps(smile: Smile, vegas: Array, neighbours: float) -> _Gaps:
    used = np.flatnonzero(smile.liquid & ~smile.has_spread)
    logs, vols = np.log(smile.moneyness[used]), smile.vols[used]
    probes = np.arange(1, used.size - 1, used.size // _MOST_PROBES + 1)
    offsets = (logs - logs[probes, None]) / (_REACH * vols[probes, None] * smile.expiry**0.5)
    near = (np.abs(offsets) <= 1) & (np.abs(np.arange(used.size) - probes[:, None]) <= neighbours)
    # With the probe itself, a window needs one quote more than the cubic has terms.
    enough = (near.sum(axis=1) > _TERMS) & (near & (offsets < 0)).any(axis=1) & (near & (offsets > 0)).any(axis=1)
    probes, powers = probes[enough], offsets[enough, :, None] ** np.arange(_TERMS) * near[enough, :, None]
    weights = -np.linalg.pinv(powers)[:, 0] if probes.size else np.zeros((0, used.size))
    weights[np.arange(probes.size), probes] += 1
    weights /= np.linalg.norm(weights, axis=1, keepdims=True)
    differences = vols
    for order in range(1, _TERMS + 1):
        differences = np.diff(differences) / (logs[order:] - logs[:-order])
    zigzags = differences[1:] * differences[:-1] < 0
    return _Gaps((weights @ vols) ** 2, weights**2 @ vegas[used] ** -2, zigzags)


def _variances(gaps: _Gaps) -> tuple[float, float]:
    """a^2 and b^2."""
    if gaps.squares.size < _FEWEST or np.median(gaps.squares) < 1e-12:
        return 0.0, 0.0
    if gaps.zigzags.sum() <= _ZIGZAGS * gaps.zigzags.size:
        return 0.0, 0.0
    design = np.column_stack([np.ones(gaps.squares.size), gaps.exposures])
    (plain,), plain_likelihood = _most_likely(gaps.squares, design[:, :1])
    (in_vol, in_price), likelihood = _most_likely(gaps.squares, design)
    return (in_vol, in_price) if likelihood > plain_likelihood + _EVIDENCE else (plain, 0.0)


def _most_likely(squares: Array, design: Array) -> tuple[list[float], float]:
    """The variances that `design` adds up, and their log likelihood, by multiplicative EM updates."""
    scales = np.median(squares) / np.median(design, axis=0)
    for _ in range(30):
        expected = design @ scales
        credited = squares * (_DEGREES + 1) / (_DEGREES + squares / expected)
        scales *= ((credited / expected**2) @ design) / ((1 / expected) @ design)
    expected = design @ scales
    likelihood = -np.sum(np.log(expected) + (_DEGREES + 1) * np.log1p(squares / expected / _DEGREES)) / 2
    return (scales / _NORMAL_SCALE).tolist(), float(likelihood)
