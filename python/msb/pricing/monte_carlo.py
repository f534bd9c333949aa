"""Prices by simulation: the settings, and the choice of control variates."""

from __future__ import annotations

import dataclasses
import math
import numbers
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.runtime import execution, whole_number
from msb.errors import warn
from msb.kernels.sde import _COLLAPSED, collapse_message, simulation_options
from msb.pricing.assets import PRODUCT, Assets, Underlying
from msb.pricing.book import printable
from msb.pricing.diffusion import Diffusion
from msb.pricing.fixings import Fixings, read_fixings
from msb.pricing.native import contract, native_terms
from msb.pricing.payoff import Terms
from msb.pricing.results import REPLICATES, Tally
from msb.pricing.terms import has_expired, is_exercised, last_time, vanilla_terms

FEWEST_PATHS, MOST_PATHS = 64, 2**36
NO_PAIRS, PAIRS = range(2)
_MOST_FORWARDS = 6
"""Of a product, as controls. More would only make the regression larger."""


@dataclasses.dataclass(frozen=True, kw_only=True)
class Settings:
    """The keywords of `Model.price` that set up a simulation, and the past from which it goes on."""

    paths: int = 100_000
    seed: int = 0
    tolerance: float | None = None
    max_paths: int = 2**26
    antithetic: bool = True
    sobol: bool = True
    controls: bool = True
    measure: str = "calibrated"
    scheme: str | None = None
    steps_per_year: float | None = None
    first_path: int = 0
    threads: int | None = None
    fixings: Fixings | None = None
    """Whatever `read_fixings` takes may be given."""

    def __post_init__(self) -> None:
        if self.fixings is not None:
            object.__setattr__(self, "fixings", read_fixings(self.fixings))
        for name in ("paths", "max_paths"):
            object.__setattr__(self, name, whole_number(name, getattr(self, name), 1, MOST_PATHS))
        if self.tolerance is not None and not (
            isinstance(self.tolerance, numbers.Real) and 0 < self.tolerance < math.inf
        ):
            raise ValueError(f"tolerance must be a positive standard error, or None, not {self.tolerance!r}")

    @classmethod
    def of(cls, **given: Any) -> Settings:
        known = [field.name for field in dataclasses.fields(cls)]
        for name in given.keys() - known:
            raise TypeError(f"there is no setting called {name!r}; choose from {', '.join(known)}")
        return cls(**given)

    def native(self, grid: ArrayLike = ()) -> _core.SimulationOptions:
        steps = (self.scheme, self.steps_per_year)
        return simulation_options(self.paths, self.seed, self.measure, *steps, self.first_path, grid)


def pricer(
    underlying: Underlying, book: Sequence[Terms], settings: Settings, compared: bool = False, grid: ArrayLike = ()
) -> _core.Pricer:
    """Runs that are to be `compared` make no choices of their own. They may also need the same `grid` of steps."""
    terms, options = [native_terms(one, underlying) for one in book], settings.native(grid)
    sampling = (PAIRS if settings.antithetic else NO_PAIRS, bool(settings.sobol))
    limits, native = (settings.tolerance or 0.0, settings.max_paths), execution(settings.threads)
    if isinstance(underlying, Assets):
        known = None if not settings.controls else [] if compared else _product_forwards(underlying, book)
        return _core.Pricer(underlying.native, terms, options, *sampling, known, *limits, native)
    hedges: list[Any] = list(underlying.hedges) if settings.measure == "prior_hedge" else []
    controls = None if not settings.controls else [] if compared else _quoted_controls(underlying.at_home, terms)
    return _core.Pricer(
        underlying.sde._native, terms, options, hedges, *sampling, controls, *limits, not compared, native
    )


def tally(
    underlying: Underlying, book: Sequence[Terms], settings: Settings, compared: bool = False, grid: ArrayLike = ()
) -> Tally:
    """Runs the book, in which a trade that has expired pays nothing. The last arguments are those of `pricer`."""
    if any(map(is_exercised, book)):
        raise ValueError("early exercise is priced by PDE, so it has no tally of paths; use price")
    live = [k for k, terms in enumerate(book) if not has_expired(terms)]
    if not live:
        return Tally(
            settings.paths,
            np.full(REPLICATES, settings.paths / REPLICATES),
            settings.paths,
            np.zeros((len(book), REPLICATES)),
        )
    run = pricer(underlying, [book[k] for k in live], settings, compared, grid).run(execution(settings.threads))
    paths, weights, squares, sums = run
    values = np.zeros((len(book), REPLICATES))
    values[live] = sums
    return Tally(paths, np.array(weights), squares, values)


def _quoted_controls(diffusion: Diffusion, book: list[Terms]) -> list[tuple[Terms, float]]:
    """A few calibrated vanillas that suit these native terms, with their prices under the model, by PDE."""
    found = _core.quoted_controls(diffusion.sde._native, np.column_stack(diffusion.known), book)
    return [(vanilla_terms(expiry, strike, is_call), price) for expiry, strike, is_call, price in found]


def _product_forwards(assets: Assets, book: Sequence[Terms]) -> list[tuple[Terms, float]]:
    """The forward of a cross or a composite is the product of its legs', at the times at which payoffs end."""
    ends = np.unique([last_time(terms) for terms in book if last_time(terms) > 0])
    if book[0]["of"] != PRODUCT or not ends.size:
        return []
    ends = ends[:: -math.ceil(ends.size / _MOST_FORWARDS)].tolist()
    return [(vanilla_terms(end, 0.0, True), assets.discount(end) * assets.forward(end)) for end in ends]


def warn_of_weakness(result: Tally, book: Sequence[Terms], names: Sequence[str], settings: Settings) -> None:
    """Of collapsed weights, a tolerance that was not met, and payoffs that no path tells anything about."""
    messages, errors = [], np.array([price.error for price in result.prices()])
    if not result.effective_paths >= _COLLAPSED * result.paths:
        messages.append(collapse_message(result.effective_paths, result.paths))
    if settings.tolerance and errors.max() > settings.tolerance:
        messages.append(
            f"{names[int(errors.argmax())]} has an error of {errors.max():.2g} after {result.paths:,} paths, and "
            f"max_paths={settings.max_paths:,} cannot reach the tolerance of {settings.tolerance:g}. Raise either."
        )
    unpaid = np.flatnonzero([not (sums.any() or _may_have_ended(terms)) for sums, terms in zip(result.values, book)])
    if unpaid.size:
        others = f" or {unpaid.size - 1} other payoffs" if unpaid.size > 1 else ""
        messages.append(
            f"none of {result.paths:,} paths pays anything on {names[unpaid[0]]}{others}, so the error of 0 is no "
            'bound on the price. Unless it is worthless, use more paths or method="pde".'
        )
    for message in messages:
        warn(printable(message))


def _may_have_ended(terms: Terms) -> bool:
    """Whether its fixings can have left it nothing to pay."""
    ends_early = terms["payoff"] in ("Autocallable", "TargetRedemption", "Accumulator")
    passed = ends_early and bool(terms.get("fixed_times"))
    return passed or last_time(terms) == 0 or contract(terms).reached_barrier() is not None
