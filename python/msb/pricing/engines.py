"""Prices of a portfolio under a diffusion or a basket, each payoff by the method that suits it."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.runtime import choice, whole_number
from msb.pricing import monte_carlo, pde
from msb.pricing.assets import ASSET, Underlying
from msb.pricing.book import Book
from msb.pricing.diffusion import Diffusion
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import FEWEST_PATHS, MOST_PATHS, Settings
from msb.pricing.native import contract
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import Tally
from msb.pricing.terms import has_expired
from msb.pricing.valuation import Valuation

METHODS = ("monte_carlo", "pde", "auto")
_FEWEST_COMPARED_STEPS, _MOST_JOINED_STEPS = 128, 3
"""Three steps in one have nine times the bias, or about 10 bp of vol. It cancels in a difference, to within the noise
of millions of paths."""


def price(underlying: Underlying, payoff: Any, method: str, settings: Settings) -> Any:
    book = checked(underlying, payoff, method, settings)
    return shaped_prices(book, estimates(underlying, book.terms, method, settings, names=book.names))


def shaped_prices(book: Portfolio, found: Estimates) -> Any:
    prices = [book.price(found, row) for row in range(len(book.terms))]
    if not isinstance(book.given, Book):
        return book.shaped(prices)
    return Valuation(book.given, prices, found.total(book.given.quantities), book.remarks)


def by_paths(terms: Terms, method: str) -> bool:
    return not has_expired(terms) and (_is_on_several(terms) or contract(terms).by_paths(METHODS.index(method)))


def _is_on_several(terms: Terms) -> bool:
    return bool(terms.get("of", ASSET) != ASSET)


def estimates(
    underlying: Underlying,
    book: Sequence[Terms],
    method: str,
    settings: Settings,
    *,
    names: Sequence[str] = (),
    grid: ArrayLike = (),
) -> Estimates:
    """With the payoffs' `names`, a run that stands alone and warns of its weaknesses. Without, one to be compared."""
    found = Estimates.zeros(len(book))
    simulated = [k for k, terms in enumerate(book) if by_paths(terms, method)]
    solved = [k for k, terms in enumerate(book) if not by_paths(terms, method) and not has_expired(terms)]
    if simulated:
        own = [book[k] for k in simulated]
        result = monte_carlo.tally(underlying, own, settings, not names, grid)
        if names:
            monte_carlo.warn_of_weakness(result, own, [names[k] for k in simulated], settings)
        found.put(simulated, Estimates.of_paths(result))
    if solved:
        prices = pde.on_two_meshes(underlying, [book[k] for k in solved], settings.threads, method == "auto")
        found.put(solved, Estimates.of_meshes(prices))
    return found


def step_times(
    underlying: Underlying, book: Sequence[Terms], method: str, settings: Settings, grid: ArrayLike = ()
) -> Array:
    """Those of the book's paths: a grid for runs that are to be compared, but would each choose steps of their own."""
    simulated = [terms for terms in book if by_paths(terms, method)]
    plain = dataclasses.replace(settings, controls=False, measure="calibrated")
    return monte_carlo.pricer(underlying, simulated, plain, grid=grid).step_times if simulated else np.empty(0)


def compared_steps(underlying: Underlying, book: Sequence[Terms], settings: Settings) -> Array:
    """A grid for simulated differences. That of a long trade on a basket has only every second or third step."""
    times = step_times(underlying, book, METHODS[0], settings)
    if len(underlying.diffusions) == 1 or settings.steps_per_year or settings.scheme == "euler":
        return times
    return times[:: min(max(times.size // _FEWEST_COMPARED_STEPS, 1), _MOST_JOINED_STEPS)]


class _Tallies(Protocol):
    def tally(self, payoff: Any, **settings: Any) -> Tally: ...


def tally(model: _Tallies, payoff: Any, **settings: Any) -> Tally:
    """The same as `Model.tally`."""
    return model.tally(payoff, **settings)


def checked(underlying: Underlying, payoff: Any, method: str, settings: Settings) -> Portfolio:
    choice("method", method, METHODS)
    book = Portfolio.of(payoff, underlying, settings.fixings)
    if method != "pde":
        whole_number("paths", settings.paths, FEWEST_PATHS, MOST_PATHS)
    elif not isinstance(underlying, Diffusion):
        raise ValueError('a basket has no PDE. Leave out method="pde".')
    elif settings.tolerance is not None:
        raise ValueError('tolerance steers a simulation only; leave out either it or method="pde"')
    for name, terms in zip(book.names, book.terms):
        if not (by_paths(terms, method) or has_expired(terms)) and (reason := contract(terms).pde_obstacle()):
            raise ValueError(f"{name} {reason}")
    return book
