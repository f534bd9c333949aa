"""At-the-money vols, skews and variance swaps by PDE, and how they move with the diffusion's noises."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.black import implied_total_vol, normal_cdf, total_vega
from msb.kernels import Axis, ForwardDensity, Jump
from msb.kernels.noises import initial_noises
from msb.kernels.responses import LawDerivatives, Remembered
from msb.kernels.spans import with_parts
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
    sde = diffusion.sde
    if all(span.parts[2] == 1 for span in sde.spans):
        return diffusion
    spans = [with_parts(span, variance=Axis(), regimes=1) for span in sde.spans]
    shapes = [(*old.drift.shape[:-3], new.layers, *old.drift.shape[-2:]) for old, new in zip(sde.spans, spans)]
    spans = [
        dataclasses.replace(span, drift=np.zeros(shape, np.float32), tilt=None) for span, shape in zip(spans, shapes)
    ]
    jumps = [
        Jump(j.time, j.prior, Axis(), Axis(), j.prior.chances[:, None, None].astype(np.float32)) for j in sde.jumps
    ]
    return diffusion.moved(dataclasses.replace(sde, spans=spans, vix_tables=(), jumps=jumps))


def _on_one_mesh(diffusion: Diffusion, level: int, prior: bool, noises: Array, maturities: Array) -> Array:
    """(1 + noises, 3, maturities): `_expectations`, and their derivatives along each noise."""
    laws = Remembered(diffusion.densities(level, prior))
    found = [laws, *(LawDerivatives(laws, level, not prior, noise) for noise in noises)]
    return np.array([_expectations(one, maturities) for one in found])


def _expectations(laws: ForwardDensity, maturities: Array) -> Array:
    """(3, maturities): E(e^x - 1)^+, P(x > 0) and the spot's realised variance, not annualised."""
    rows = []
    for law in map(laws.at, maturities.tolist()):
        mass, levels = law.marginal.sum(axis=0), np.exp(law.spots)
        rows.append((mass @ ramps(levels, np.ones(1), 1.0)[:, 0], mass @ _core.smooth_step(levels, 1.0), law.variance))
    return np.array(rows).T
