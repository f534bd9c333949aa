"""Prices and greeks of a portfolio under a diffusion, by either method."""

from __future__ import annotations

import dataclasses
from typing import Any, Protocol

import numpy as np

from msb._base.runtime import choice, whole_number
from msb.pricing import monte_carlo, pde
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import FEWEST_PATHS, MOST_PATHS, Settings
from msb.pricing.results import Greeks, Tally
from msb.pricing.terms import Portfolio

METHODS = ("monte_carlo", "pde")


def price(diffusion: Diffusion, payoff: Any, method: str, settings: Settings) -> Any:
    book = _checked(diffusion, payoff, method, settings)
    if method == "pde":
        return book.shaped([pde.limit(pde.on_two_meshes(diffusion, terms, settings.threads)) for terms in book.terms])
    result = monte_carlo.tally(diffusion, book.terms, settings)
    monte_carlo.warn_of_weakness(result, book.payoffs, settings)
    return book.shaped(result.prices())


def greeks(diffusion: Diffusion, payoff: Any, bump: float, method: str, settings: Settings) -> Any:
    if not 1e-4 <= bump <= 0.2:
        raise ValueError(f"bump is a share of the spot, and must be between 0.0001 and 0.2, not {bump!r}")
    book = _checked(diffusion, payoff, method, settings)
    scales, move = (1.0, 1 - bump, 1 + bump), bump * diffusion.sde.forward(0.0)
    stencils = np.array([[1, 0, 0], [0, -0.5 / move, 0.5 / move], np.array([-2, 1, 1]) / move**2])
    if method == "pde":
        solved = [[pde.on_two_meshes(diffusion, terms, settings.threads, s) for s in scales] for terms in book.terms]
        return book.shaped([Greeks(*map(pde.limit, stencils @ prices)) for prices in solved])
    centre = monte_carlo.tally(diffusion, book.terms, settings, 1.0)
    monte_carlo.warn_of_weakness(centre, book.payoffs, settings)
    same_paths = dataclasses.replace(settings, paths=centre.paths, tolerance=None)
    sums = [centre.values, *(monte_carlo.tally(diffusion, book.terms, same_paths, s).values for s in scales[1:])]
    columns = [dataclasses.replace(centre, values=values).prices() for values in np.tensordot(stencils, sums, 1)]
    return book.shaped([Greeks(*row) for row in zip(*columns)])


class _Tallies(Protocol):
    def tally(self, payoff: Any, **settings: Any) -> Tally: ...


def tally(model: _Tallies, payoff: Any, **settings: Any) -> Tally:
    """The same as `Model.tally`."""
    return model.tally(payoff, **settings)


def _checked(diffusion: Diffusion, payoff: Any, method: str, settings: Settings) -> Portfolio:
    choice("method", method, METHODS)
    book = Portfolio.of(payoff, diffusion)
    if method == "pde":
        if settings.tolerance is not None:
            raise ValueError('tolerance steers a simulation only; leave out either it or method="pde"')
        for name, terms in zip(book.payoffs, book.terms):
            pde.check_solvable(diffusion, name, terms)
    else:
        whole_number("paths", settings.paths, FEWEST_PATHS, MOST_PATHS)
    return book
