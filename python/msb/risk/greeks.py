"""Greeks by differences, on the same paths or meshes, with errors that count the bump's own."""

from __future__ import annotations

import dataclasses
import functools
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.runtime import choice, single_threaded_blas
from msb.calibration.meshes.layers import guiding_smiles
from msb.calibration.result import Calibration
from msb.errors import warn
from msb.pricing import engines
from msb.pricing.assets import Underlying
from msb.pricing.book import Book, printable
from msb.pricing.diffusion import Diffusion
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.pricing.pde import UnsettledError
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import STICKY, Greeks, Price
from msb.pricing.terms import TIMES, has_expired, last_time
from msb.pricing.valuation import Valuation
from msb.risk import overlays
from msb.risk.moved_market import terms_under, with_carry
from msb.risk.moves import Move, Warp, with_curves
from msb.risk.response import Response
from msb.risk.stencils import LARGEST_BUMP, Stencil, stencil_for

_VOL_BUMP, RATE_BUMP, _DIVIDEND_BUMP = 0.02, 1e-3, 0.05
"""The first is a share of the lowest vol at the money. The third moves the forwards as far as the second does,
at a yield of 2%."""
_SHRINKING, WAIT = 14 / 365, 0.1
"""For theta, the coming days shrink by this share; or the time to the first date, if that is less. Fewer days would
leave more noise, and over more the market would not be the same from day to day."""
_SMILE_BUMP = 0.2
"""Standard deviations by which a smile that is fixed in strike may be moved against the forward, to the nearest power
of two. A smile that is too narrow for a trade's step stays fixed in moneyness instead."""
_HARDLY_SEEN = 0.02
"""An expiry within this share of a trade's life holds about as small a share of its variance, and so does not limit
the trade's step."""


class Bumps:
    """The runs behind the greeks of one book, in one asset."""

    def __init__(self, calibration: Calibration, book: Portfolio, sticky: str, method: str, settings: Settings) -> None:
        self.calibration, self.book, self.sticky, self.method, self.settings = (
            calibration,
            book,
            sticky,
            method,
            settings,
        )
        if sticky == "strike" and calibration.inputs.surface is None:
            raise ValueError('a model without vanillas has no smile to hold; use sticky="moneyness"')
        self.response = Response(overlays.at_home(calibration), settings.threads)
        smiles = guiding_smiles(calibration.inputs)
        self.vols = [float(np.interp(1.0, smile.moneyness, smile.mid)) for smile in smiles]
        self._expiries = np.array([smile.expiry for smile in smiles])
        self._deviations = np.maximum.accumulate(self.vols * np.sqrt(self._expiries))

    def stencil(self, terms: Terms, vol: float, largest: float) -> Stencil:
        return stencil_for(terms, [self.calibration.diffusion.spot], vol, largest)

    def moved(self, move: Move, until: float = math.inf, held_from: float = 0.0) -> Diffusion:
        """The arguments are those of `Response.moved`. The rate of a quanto is the paying currency's."""
        quanto = self.calibration.sde.quanto
        sde = self.response.moved(move._replace(rate=0.0) if quanto else move, self.sticky, until, held_from)
        if quanto:
            sde = dataclasses.replace(sde, quanto=overlays.later_quanto(quanto, move.wait, move.rate))
        return self.calibration.diffusion.moved(sde)

    def held_from(self, stencil: Stencil) -> float:
        """The first expiry whose smile is wide enough to stay fixed in strike under these moves."""
        return float(self._expiries[np.argmax(math.sqrt(2) * _SMILE_BUMP * self._deviations >= stencil.step)])

    @property
    def vol_step(self) -> float:
        return _VOL_BUMP * min(self.vols)

    def run(
        self, book: Sequence[Terms], move: Move, grid: ArrayLike, until: float = math.inf, held_from: float = 0.0
    ) -> Estimates:
        """The last two arguments are those of `Response.moved`."""
        moved, settings = self.moved(move, until, held_from), self.settings
        # The weights' tables are those of the model as it is, and on its own steps.
        if np.size(grid) or moved.sde.spans is not self.calibration.sde.spans:
            settings = dataclasses.replace(settings, measure="calibrated")
        return estimates_later(moved, book, self.method, settings, grid, Warp(move.wait, until))

    def grid(self, book: Sequence[Terms]) -> Array:
        return engines.step_times(self.calibration.diffusion, book, self.method, self.settings)

    def stencils(self, bump: float, wider: float = 1.0) -> dict[Stencil, list[int]]:
        """The numbers of the live trades, by the moves of the spot that suit them, or are so much `wider`."""
        groups: dict[Stencil, list[int]] = defaultdict(list)
        for k, terms in enumerate(self.book.terms):
            if has_expired(terms):
                continue
            first = min(int(np.searchsorted(self._expiries, _HARDLY_SEEN * last_time(terms))), len(self.vols) - 1)
            halvings = round(math.log2(bump / (_SMILE_BUMP * self._deviations[first]))) * (self.sticky == "strike")
            groups[self.stencil(terms, wider * min(self.vols[first:]), bump / 2 ** max(halvings, 0))].append(k)
        return groups

    def in_spot(
        self, bump: float, steps: ArrayLike = (), today: Estimates | None = None
    ) -> tuple[Estimates, Estimates]:
        """Delta and gamma. `steps` is a grid that other runs have, whose draws these then share.

        `today` are the book's prices. Those by PDE are then not solved for again.
        """
        found = (Estimates.zeros(len(self.book.terms)), Estimates.zeros(len(self.book.terms)))
        for stencil, rows in self.stencils(bump).items():
            book = [self.book.terms[k] for k in rows]
            grid = self.grid(book) if self.sticky != "moneyness" and not np.size(steps) else steps
            runs = [self._at_spot(rows, move, grid, self.held_from(stencil), today) for move in stencil.moves]
            for order, estimates in enumerate(found, 1):
                unit = self.calibration.diffusion.spot**order
                weights = (stencil.weights(order, points) / unit for points in (None, 3))
                estimates.put(rows, Estimates.difference(runs, *weights))
        return found

    def _at_spot(
        self, rows: list[int], move: float, grid: ArrayLike, held_from: float, today: Estimates | None
    ) -> Estimates:
        if move or today is None:
            return self.run([self.book.terms[k] for k in rows], Move(spot=1 + move), grid, held_from=held_from)
        found = Estimates(today.values[rows], today.parts[rows], today.paths[rows])
        if again := np.flatnonzero(found.paths).tolist():  # whose first run had controls of its own
            found.put(again, self.run([self.book.terms[rows[k]] for k in again], Move(), grid))
        return found

    def derivative(self, name: str) -> Estimates:
        """One of `LATER_GREEKS`."""
        book = self.book.terms
        grid = self.grid(book)
        if name == "vega" and self.calibration.inputs.surface is None:
            warn("vega is 0, since this model was calibrated to no vanillas; model.vegas has those to its quotes.")
        with single_threaded_blas():
            if name == "theta":
                until = self.first_date()
                step = WAIT * until
                runs = [self.run(book, Move(wait=wait), grid, until) for wait in (step, -step)]
            elif name in ("vega", "rho"):
                step = self.vol_step if name == "vega" else RATE_BUMP
                moves = [Move(vol=size) if name == "vega" else Move(rate=size) for size in (step, -step)]
                runs = [self.run(book, move, grid) for move in moves]
            else:
                step, yields = RATE_BUMP if name == "repo" else _DIVIDEND_BUMP, overlays.yields(self.calibration)
                moves = [
                    Move(repo=s) if name == "repo" else Move(dividends=1 + s, yields=yields) for s in (step, -step)
                ]
                runs = [self.run(self._with_payouts(move), move, grid) for move in moves]
        return Estimates.difference(runs, np.array([0.5, -0.5]) / step)

    def _with_payouts(self, move: Move) -> list[Terms]:
        """The book's terms, of which those of dividend swaps hold the dividends."""
        diffusion = self.calibration.diffusion
        if diffusion.surface is None:
            return self.book.terms
        surface = with_carry(diffusion.surface, with_curves(diffusion.sde, move), move)
        return terms_under(self.book, dataclasses.replace(diffusion, surface=surface), self.settings)

    def first_date(self) -> float:
        sde = self.calibration.sde
        names = set(TIMES) - {"knock_in_times"}  # these may be daily, and no one of them matters
        dates = [np.ravel(terms[name]) for terms in self.book.terms for name in terms.keys() & names]
        times = np.concatenate([*dates, sde.ex_dates, [jump.time for jump in sde.jumps], [sde.horizon, _SHRINKING]])
        return float(times[times > 0].min())


def estimates_later(
    moved: Underlying, book: Sequence[Terms], method: str, settings: Settings, grid: ArrayLike, warp: Warp
) -> Estimates:
    """With the book and the grid on the clock of `moved`."""
    if warp.wait:
        book = [{**terms, **{n: warp(terms[n]).tolist() for n in TIMES if n in terms}} for terms in book]
        # Sobol points fix the paths at times that depend on the clock.
        grid, settings = warp(grid), dataclasses.replace(settings, sobol=False)
    return engines.estimates(moved, book, method, settings, grid=grid)


def begun(
    underlying: Underlying, payoff: Any, sticky: str, bump: float, method: str, settings: Settings
) -> tuple[Portfolio, Estimates, Settings]:
    """The book, its prices, and the settings of its bumped runs."""
    choice("sticky", sticky, tuple(STICKY))
    if not 1e-4 <= bump <= 0.2:
        raise ValueError(f"bump is a share of the spot, and must be between 0.0001 and 0.2, not {bump!r}")
    book = engines.checked(underlying, payoff, method, settings)
    prices = engines.estimates(underlying, book.terms, method, settings, names=book.names)
    return book, prices, dataclasses.replace(settings, paths=int(prices.paths.max()) or settings.paths, tolerance=None)


def _warn_of_smaller_steps(bumps: Bumps, bump: float) -> None:
    steps = {k: stencil.step for stencil, rows in bumps.stencils(bump).items() for k in rows if stencil.step < bump}
    if steps:
        least = min(steps, key=steps.__getitem__)
        others = f", and by less than bump for {len(steps) - 1} more" * (len(steps) > 1)
        warn(
            f"bump={bump:g} is too large where a price or a smile that is held bends within it, or a barrier is near. "
            f"The spot moves by {steps[least]:.3g} for {printable(bumps.book.names[least])}{others}. "
            "For the effect of a move of that size, use model.scenario."
        )


def shaped(book: Portfolio, result: Callable[[Callable[[Estimates], Price]], Any]) -> Any:
    """`result` makes the greeks of one trade or of the total, from a way of reading that one's part of estimates."""
    units = [result(functools.partial(book.price, row=k)) for k in range(len(book.terms))]
    if not isinstance(book.given, Book):
        return book.shaped(units)
    total = result(functools.partial(Estimates.total, quantities=book.given.quantities))
    return Valuation(book.given, units, total, book.remarks)


def _usual_method(calibration: Calibration, payoff: Any, settings: Settings) -> str:
    """A book's gamma on paths is mostly noise. But with jumps or more axes, a PDE takes ten times as long or more."""
    sde = calibration.sde
    is_quick = not sde.dynamics.poisson and all(span.layers == 1 for span in sde.spans)
    steers_paths = settings.tolerance is not None or settings.first_path or settings.measure != "calibrated"
    return "auto" if isinstance(payoff, Book) and is_quick and not steers_paths else "monte_carlo"


def greeks(
    calibration: Calibration, payoff: Any, sticky: str, bump: float | None, method: str | None, settings: Settings
) -> Any:
    if method is None:
        try:
            return greeks(calibration, payoff, sticky, bump, _usual_method(calibration, payoff, settings), settings)
        except UnsettledError:
            method = "monte_carlo"
    largest = LARGEST_BUMP if bump is None else bump
    book, prices, settings = begun(calibration.diffusion, payoff, sticky, largest, method, settings)
    bumps = Bumps(calibration, book, sticky, method, settings)
    if bump is not None:
        _warn_of_smaller_steps(bumps, bump)
    with single_threaded_blas():
        delta, gamma = bumps.in_spot(largest, today=prices)
    later = functools.cache(bumps.derivative)
    return shaped(book, lambda read: Greeks(read(prices), read(delta), read(gamma), sticky, lambda n: read(later(n))))
