"""Prices by PDE. The core solves them, from the laws that the diffusion has kept."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.pricing.assets import Underlying
from msb.pricing.diffusion import Diffusion
from msb.pricing.native import contract
from msb.pricing.payoff import Terms


class UnsettledError(ValueError):
    """The PDE gives no price for a trade."""


def on_two_meshes(underlying: Underlying, book: Sequence[Terms], threads: int | None, quick: bool = False) -> Array:
    """(trades, 2): the prices on a mesh and on one twice as fine, as cpp/src/pricing/pde_price.hpp describes them."""
    return _each(lambda held, model, *rest: held.on_two_meshes(model, quick, *rest), underlying, book, threads)


def on_own_meshes(underlying: Underlying, book: Sequence[Terms], threads: int | None) -> Array:
    """Rough prices, for differences."""
    return _each(_core.Contract.on_own_meshes, underlying, book, threads)


def _each(solve: Callable[..., Any], underlying: Underlying, book: Sequence[Terms], threads: int | None) -> Array:
    """One solve is too short to share well, so with enough trades each thread takes whole ones."""

    def one(native: _core.Execution, terms: Terms) -> Any:
        own = underlying.under(terms)
        assert isinstance(own, Diffusion)
        try:
            return solve(contract(terms), own.sde._native, functools.partial(_law, own), native)
        except ValueError as error:
            raise UnsettledError(f"{terms.get('source', terms['payoff'])!r}: {error}") from None

    count = execution(threads).thread_count
    if count == 1 or len(book) < 2 * count:
        return np.array([one(execution(threads), terms) for terms in book])
    with ThreadPoolExecutor(count) as pool:
        return np.array(list(pool.map(functools.partial(one, execution(1)), book)))


def _law(diffusion: Diffusion, level: int, time: float) -> tuple[Array, Array]:
    """The nodes in x, and their masses."""
    law = diffusion.densities(level).at(time)
    return law.spots, law.marginal.sum(axis=0)
