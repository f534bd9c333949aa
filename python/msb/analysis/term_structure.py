"""At-the-money vols, skews and variance swaps by PDE, and how they move with the diffusion's noises."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.black import implied_total_vol, normal_cdf, total_vega
from msb.kernels import ForwardDensity, Sde, Span
from msb.kernels.noises import initial_noises
from msb.kernels.responses import Remembered, Response
from msb.kernels.vanillas import ramps
from msb.pricing.diffusion import Diffusion

_FLAT = 2e-3
"""Of skew times the root of the maturity. The meshes' error in that is about 1e-4, so a ratio to less is noise."""


class TermStructure(NamedTuple):
    """One entry for each maturity. `SmileDynamics` has the definitions."""

    atm_vol: Array
    skew: Array
    variance_swap: Array
    vol_of_vol: Array
    skew_stickiness: Array


def term_structure(diffusion: Diffusion, maturities: Array, prior: bool) -> TermStructure:
    """With c(k) = E(e^x - e^k)^+, and r the share of the forward that is not cash, the call at the money is r c(0).

    A move dx of the start takes the forward, and so that strike, along: the call over the forward changes by
    r (dc + c'(0) dx - r c(0) dx). The spot's own noise moves x and the factors; the others move only the factors.
    """
    diffusion = _without_variance(diffusion) if prior else diffusion
    sde, root = diffusion.sde, np.sqrt(maturities)
    noises = initial_noises(sde)
    vol = noises[0, 0]
    coarse, fine = (_on_one_mesh(diffusion, n * diffusion.level, prior, noises, maturities) for n in (1, 2))
    (call, above, variance), (call_move, _, with_spot), *others = fine + (fine - coarse) / 3

    risky = 1 - sde.escrow(maturities) / sde.forward(maturities)
    total = implied_total_vol(np.ones(maturities.size), risky * call)
    vega = total_vega(np.ones(maturities.size), total) * root
    skew = (normal_cdf(-total / 2) - above) / vega
    vol_move = risky * (call_move - vol * (above + risky * call)) / vega
    spot_move = vol * (1 - sde.escrow(0.0) / sde.forward(0.0))
    stickiness = vol_move / np.where(np.abs(skew) * root > _FLAT, skew * spot_move, np.nan)
    vol_of_vol = np.linalg.norm([with_spot, *(other[2] for other in others)], axis=0) / (2 * variance)
    return TermStructure(total / root, skew, np.sqrt(variance / maturities), vol_of_vol, stickiness)


def _without_variance(diffusion: Diffusion) -> Diffusion:
    """Only the added drift reads the realised variance, so the prior can be spared its dozens of layers."""
    if not any(span.state == "variance" for span in diffusion.sde.spans):
        return diffusion
    spans = [Span(span.times, span.x, span.y, span.drift[:, :1].copy()) for span in diffusion.sde.spans]
    return diffusion.moved(dataclasses.replace(diffusion.sde, spans=spans, vix_tables=()))


def _on_one_mesh(diffusion: Diffusion, level: int, prior: bool, noises: Array, maturities: Array) -> Array:
    """(1 + noises, 3, maturities): `_expectations`, and their derivatives along each noise."""
    laws = Remembered(diffusion.densities(level, prior))
    found = [laws, *(Response(laws, level, not prior, noise) for noise in noises)]
    return np.array([_expectations(one, maturities) for one in found])


def _expectations(laws: ForwardDensity, maturities: Array) -> Array:
    """(3, maturities): E(e^x - 1)^+, P(x > 0) and the spot's realised variance, not annualised."""
    sde, rows = laws.sde, []
    # Each period between ex-dates has its own cash. What the periods before a maturity take off is found once.
    starts = np.append(0.0, sde.ex_dates[sde.ex_dates < maturities.max()]) if sde.escrow(0.0) else np.zeros(1)
    cash = [_cash_ratio(sde, float(start)) for start in starts]
    opening = [
        laws.direction[0] * 2 * cash[0] / (1 + cash[0]) if isinstance(laws, Response) else _damping(0.0, cash[0])
    ]
    for start, before, after in zip(starts[1:], cash, cash[1:]):
        law = laws.at(float(start))
        opening.append(
            opening[-1] + law.marginal.sum(axis=0) @ (_damping(law.spots, after) - _damping(law.spots, before))
        )
    for time in maturities.tolist():
        law, period = laws.at(time), int(np.searchsorted(starts, time)) - 1
        mass, levels = law.marginal.sum(axis=0), np.exp(law.spots)
        variance = law.variance + mass @ _damping(law.spots, cash[period]) - opening[period]
        rows.append((mass @ ramps(levels, np.ones(1), 1.0)[:, 0], mass @ _core.smooth_step(levels, 1.0), variance))
    return np.array(rows).T


def _cash_ratio(sde: Sde, time: float) -> float:
    """d in S = (F - D) (e^x + d). It is constant from one ex-date to the next."""
    return float(sde.escrow(time) / (sde.forward(time) - sde.escrow(time)))


def _damping(x: Array | float, cash: float) -> Array:
    """By Ito, the mean of this grows by the variance of ln(e^x + cash) less that of x. Without cash it is 0."""
    return np.asarray(-2 * np.log1p(cash * np.exp(-x)))
