"""The entry points of pricing and risk."""

from __future__ import annotations

import dataclasses
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from msb._runtime import choice, whole_number
from msb.pricing import monte_carlo, pde
from msb.pricing.monte_carlo import FEWEST_PATHS, MOST_PATHS, Settings
from msb.pricing.results import Greeks, Tally
from msb.pricing.terms import Book
from msb.pricing.vegas import vegas
from msb.report import warn_if_failed

if TYPE_CHECKING:
    from msb.model import Model

METHODS = ("monte_carlo", "pde")


class Pricing:
    """The part of `Model` that prices. A list or dict of payoffs gives a list or dict of results."""

    def price(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, method: str = "monte_carlo", **settings: Any
    ) -> Any:
        """The discounted `Price` of a payoff from `msb.payoffs`. A book of them shares one set of paths.

        `method` "pde" prices vanillas, digitals, barriers and touches with no paths. A simulation takes these keywords:

        - `tolerance`: doubles the paths until no standard error is above it, up to `max_paths`.
        - `antithetic`, `sobol`, `controls`: the ways of reducing the error; each is True by default.
        - `measure`, `scheme`, `steps_per_year`, `first_path`, `threads`: as in `simulate`.

        The error is that of sampling alone; docs/pricing.md has the bias of the time steps.
        """
        model, chosen = cast("Model", self), Settings.of(paths=paths, seed=seed, **settings)
        book = _checked(model, payoff, method, chosen)
        if method == "pde":
            return book.shaped([pde.limit(pde.on_two_meshes(model, terms, chosen.threads)) for terms in book.terms])
        result = monte_carlo.tally(model, book.terms, chosen)
        monte_carlo.warn_of_weakness(result, book.payoffs, chosen)
        return book.shaped(result.prices())

    def greeks(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        bump: float = 0.01,
        method: str = "monte_carlo",
        **settings: Any,
    ) -> Any:
        """The price, delta and gamma as `Greeks`, by moving the spot up and down by the share `bump` on the same paths.

        Held fixed are the implied vols at each moneyness K / F, the factor, the rates and the payoff's own levels. So
        every forward moves with the spot, as does a fixing at time 0. The other arguments are those of `price`.
        """
        model, chosen = cast("Model", self), Settings.of(paths=paths, seed=seed, **settings)
        if not 1e-4 <= bump <= 0.2:
            raise ValueError(f"bump is a share of the spot, and must be between 0.0001 and 0.2, not {bump!r}")
        book, scales, move = _checked(model, payoff, method, chosen), (1.0, 1 - bump, 1 + bump), bump * model.spot
        stencils = np.array([[1, 0, 0], [0, -0.5 / move, 0.5 / move], np.array([-2, 1, 1]) / move**2])
        if method == "pde":
            solved = [[pde.on_two_meshes(model, terms, chosen.threads, s) for s in scales] for terms in book.terms]
            return book.shaped([Greeks(*map(pde.limit, stencils @ prices)) for prices in solved])
        centre = monte_carlo.tally(model, book.terms, chosen, 1.0)
        monte_carlo.warn_of_weakness(centre, book.payoffs, chosen)
        same_paths = dataclasses.replace(chosen, paths=centre.paths, tolerance=None)
        sums = [centre.values, *(monte_carlo.tally(model, book.terms, same_paths, s).values for s in scales[1:])]
        columns = [dataclasses.replace(centre, values=values).prices() for values in np.tensordot(stencils, sums, 1)]
        return book.shaped([Greeks(*row) for row in zip(*columns)])

    def vegas(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        steps_per_year: float | None = None,
        threads: int | None = None,
    ) -> Any:
        """`Vegas`: the derivative of the price in every calibrated quote, as if recalibrated with the same prior.

        They come from the dual's Hessian and one set of paths, whose number is rounded up to equal batches. A vanilla
        that is itself a quote has Black's vega on that quote and no other.
        """
        settings = Settings(paths=paths, seed=seed, steps_per_year=steps_per_year, threads=threads)
        return vegas(cast("Model", self), payoff, settings)


def tally(model: Model, payoff: Any, **settings: Any) -> Tally:
    """The sums behind `Model.price`, for `paths` paths from `first_path`; it takes the same keywords.

    Tallies of ranges that do not overlap add up to that of the whole, whose `prices()` are the single run's.
    """
    return monte_carlo.tally(model, Book.of(payoff, model).terms, Settings.of(**settings))


def _checked(model: Model, payoff: Any, method: str, settings: Settings) -> Book:
    choice("method", method, METHODS)
    warn_if_failed(model.report)
    book = Book.of(payoff, model)
    if method == "pde":
        if settings.tolerance is not None:
            raise ValueError('tolerance steers a simulation only; leave out either it or method="pde"')
        for name, terms in zip(book.payoffs, book.terms):
            pde.check_solvable(model, name, terms)
    else:
        whole_number("paths", settings.paths, FEWEST_PATHS, MOST_PATHS)
    return book
