"""At-the-money vols, skews and variance swaps by PDE, and how they move with the diffusion's noises."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.kernels import Axis, Jump, Sde
from msb.kernels.noises import initial_noises
from msb.kernels.responses import LawDerivatives, Remembered
from msb.kernels.spans import with_parts
from msb.pricing.diffusion import Diffusion
from msb.pricing.smile_moves import at_the_money, expectations, smile_moves, stickiness


class TermStructure(NamedTuple):
    """One entry for each maturity. `SmileDynamics` has the definitions."""

    atm_vol: Array
    skew: Array
    variance_swap: Array
    vol_of_vol: Array
    skew_stickiness: Array


def term_structure(
    diffusion: Diffusion, maturities: Array, prior: bool, horizon: float = 0.0, rough: bool = False
) -> TermStructure:
    """The moves are those over the `horizon`, or if that is 0 over the next instant. `rough` spares the finer mesh."""
    diffusion = _without_variance(diffusion) if prior else diffusion
    sde = diffusion.sde
    noises = initial_noises(sde)[: 0 if horizon else None]
    coarse = _on_one_mesh(diffusion, diffusion.level, prior, noises, maturities)
    fine = coarse if rough else _on_one_mesh(diffusion, 2 * diffusion.level, prior, noises, maturities)
    today, *moves = fine + (fine - coarse) / 3
    vol, vega, skew = at_the_money(sde, maturities, today[0], today[1])
    if horizon:
        law = diffusion.densities(diffusion.level, prior).at(horizon)
        vol_of_vol, slope = np.transpose([smile_moves(sde, law, time, prior) for time in maturities.tolist()])
    else:
        vol_of_vol, slope = _next_instant(sde, maturities, noises[0, 0], today, moves, vega)
    return TermStructure(vol, skew, np.sqrt(today[2] / maturities), vol_of_vol, stickiness(slope, skew, maturities))


def _next_instant(
    sde: Sde, maturities: Array, vol: float, today: Array, moves: list[Array], vega: Array
) -> tuple[Array, Array]:
    """With c(k) = E(e^x - e^k)^+, and r the share of the forward that is not cash, the call at the money is r c(0).

    A move dx of the start takes the forward, and so that strike, along: the call over the forward changes by
    r (dc + c'(0) dx - r c(0) dx). The spot's own noise moves x and the factors; the others move only the factors.
    """
    (call, above, variance), risky = today, 1 - sde.escrow(maturities) / sde.forward(maturities)
    vol_move = risky * (moves[0][0] - vol * (above + risky * call)) / vega
    spot_move = vol * (1 - sde.escrow(0.0) / sde.forward(0.0))
    return np.linalg.norm([move[2] for move in moves], axis=0) / (2 * variance), vol_move / spot_move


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
    """(1 + noises, 3, maturities): `expectations`, and their derivatives along each noise."""
    laws = Remembered(diffusion.densities(level, prior))
    found = [laws, *(LawDerivatives(laws, level, not prior, noise) for noise in noises)]
    return np.array([np.transpose([expectations(one.at(time)) for time in maturities.tolist()]) for one in found])
