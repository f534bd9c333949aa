"""Prices by PDE. The core solves them, from the laws that the diffusion has kept."""

from __future__ import annotations

import functools

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.pricing.diffusion import Diffusion
from msb.pricing.native import contract
from msb.pricing.payoff import Terms


def on_two_meshes(diffusion: Diffusion, terms: Terms, threads: int | None, quick: bool = False) -> Array:
    """The price on a mesh and on one twice as fine, as cpp/src/pricing/pde_price.hpp describes them."""
    law = functools.partial(_law, diffusion)
    try:
        return np.array(contract(terms).on_two_meshes(diffusion.sde._native, quick, law, execution(threads)))
    except ValueError as error:
        raise ValueError(f"{terms.get('source', terms['payoff'])!r}: {error}") from None


def _law(diffusion: Diffusion, level: int, time: float) -> tuple[Array, Array]:
    """The nodes in x, and their masses."""
    law = diffusion.densities(level).at(time)
    return law.spots, law.marginal.sum(axis=0)
