"""The greeks of a basket, by differences on one set of draws.

A move of one asset is a variant of it, which runs beside the assets that stay. So all the deltas, or all the vegas,
cost a few paths for each asset. A spot that moves with its smile needs none, since only its reference changes.
"""

from __future__ import annotations

import dataclasses
import functools
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import single_threaded_blas
from msb.calibration.result import Calibration
from msb.errors import warn
from msb.pricing import engines
from msb.pricing.assets import ASSET, EACH, PRODUCT, Assets, Variant
from msb.pricing.doubts import is_spread
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import BasketGreeks, Price
from msb.pricing.terms import has_expired
from msb.risk.greeks import RATE_BUMP, WAIT, Bumps, begun, estimates_later, shaped
from msb.risk.moves import Move, Warp
from msb.risk.stencils import LARGEST_BUMP, Stencil, stencil_for

_LARGEST_BUMP, _WIDER = 0.04, 2.8
"""For a smile that moves with the spot. No PDE can spare a basket the noise of small steps, so its steps are up to 0.4
standard deviations. On five points a digital's delta is then 0.3% off, and its gamma has a fifth of the noise."""
_CORRELATION_BUMP = 0.02
_VARIANTS_PER_ASSET, _FEWEST_VARIANTS = 3, 12
"""In one run. More would hardly save time, and each holds the tables of a model."""
_MOST_COLUMNS = 4000
"""Payoffs in one run. Each takes 16 kB on each thread."""
_ROUND_OFF = 1e-7


class _Shift(NamedTuple):
    """Of one asset: a move of its market, or a `step` in its correlation with a `partner`."""

    asset: int
    move: Move = Move()
    held_from: float = 0.0
    partner: int = -1
    step: float = 0.0


_State = tuple[_Shift, ...]


class _Difference(NamedTuple):
    """A sum of one trade's prices in several states. The `rougher` weights are those of a lower order."""

    row: int
    states: Sequence[_State]
    weights: Array
    rougher: Array | None = None


def in_paying_rate(assets: Assets, number: int, rate: float) -> dict[str, float]:
    """How a rise in the paying currency's rate moves one asset. For an inverted pair it is also the foreign rate."""
    product = assets.product
    inverted = product is not None and product.exchange[number].sum() == product.exchange[number, number] == -1
    return {"rate": rate, "repo": rate * bool(inverted)}


class _AssetBumps(Bumps):
    def __init__(self, assets: Assets, number: int, *arguments: Any) -> None:
        super().__init__(*arguments)
        self._assets, self._number = assets, number

    def stencil(self, terms: Terms, vol: float, largest: float) -> Stencil:
        whole = self._assets.aggregate(terms)
        if terms["of"] in (ASSET, PRODUCT):
            spots = [whole]
        elif is_spread(terms) and terms["payoff"] != "Autocallable":
            # It moves either way, by at most the bump times its gross value. So the nearer barrier is on both sides.
            spots = [float(np.abs(terms["weights"]).sum() * self._assets.performances(terms).max())]
            gap = min(abs(terms.get(name, math.inf) - whole) for name in ("lower", "upper")) or math.inf
            terms = {**terms, "lower": max(spots[0] - gap, 0.0), "upper": spots[0] + gap, "extreme": None}
        else:
            own = float(self._assets.performances(terms)[self._number])
            spots = [own] if terms["of"] == EACH else [whole, own]
        return stencil_for(terms, spots, vol, largest)


class _Runs:
    """The runs behind the greeks of one book."""

    def __init__(
        self, calibrations: Sequence[Calibration], assets: Assets, book: Portfolio, sticky: str, settings: Settings
    ) -> None:
        self._assets, self._book, self._sticky, self._settings = assets, book.terms, sticky, settings
        self._method, self._size = engines.METHODS[0], len(calibrations)
        self._bumps = [
            _AssetBumps(assets, k, c, book, sticky, self._method, settings) for k, c in enumerate(calibrations)
        ]
        self._variant = functools.lru_cache(2 * _VARIANTS_PER_ASSET * max(self._size, _FEWEST_VARIANTS))(self._made)
        self._stencils = [
            {row: stencil for stencil, rows in one.stencils(*self._steps(k)).items() for row in rows}
            for k, one in enumerate(self._bumps)
        ]

    def _steps(self, asset: int) -> tuple[float, float]:
        """The largest, and how much wider than for one model they are.

        The price of a worst-of bends where two assets cross, and more sharply the more they move together.
        """
        if self._sticky != "moneyness" or self._assets.product:
            return LARGEST_BUMP, 1.0
        closest = np.delete(self._assets.correlation[asset], asset).max(initial=0.0)
        return _LARGEST_BUMP / 2 ** int(np.searchsorted([0.9, 0.97], closest)), _WIDER

    def _rows(self, *assets: int) -> list[int]:
        """The live trades that read all these assets."""
        return [
            row
            for row, terms in enumerate(self._book)
            if not has_expired(terms) and (terms["of"] != ASSET or {*assets} == {*terms["members"]})
        ]

    def _in_spot(self, asset: int, stencil: Stencil, point: int) -> _State:
        held_from = self._bumps[asset].held_from(stencil) * (self._sticky == "strike")
        return (_Shift(asset, Move(spot=1 + stencil.moves[point]), held_from),) * (point > 0)

    def in_spot(self, asset: int, order: int) -> list[_Difference]:
        found, unit = [], self._assets.diffusions[asset].spot ** order
        for row in self._rows(asset):
            stencil = self._stencils[asset][row]
            states = [self._in_spot(asset, stencil, point) for point in range(len(stencil.moves))]
            found.append(_Difference(row, states, stencil.weights(order) / unit, stencil.weights(order, 3) / unit))
        return found

    def in_spots(self, *pair: int) -> list[_Difference]:
        """The product of the two first derivatives on three points, extrapolated from twice the steps if it can be."""
        found, unit = [], math.prod(self._assets.diffusions[asset].spot for asset in pair)
        for row in self._rows(*pair):
            one, other = (self._stencils[asset][row] for asset in pair)
            weights = rougher = np.outer(one.weights(1, 3), other.weights(1, 3)) / unit
            if weights.shape == (5, 5):  # both are central, and their last two moves are twice the two before
                weights = 4 / 3 * rougher
                weights[3:, 3:] = -rougher[1:3, 1:3] / 12
            used = np.abs(weights) > _ROUND_OFF * np.abs(weights).max()
            states = [
                self._in_spot(pair[0], one, i) + self._in_spot(pair[1], other, j) for i, j in np.argwhere(used).tolist()
            ]
            found.append(_Difference(row, states, weights[used], rougher[used]))
        return found

    def in_vols(self, asset: int) -> list[_Difference]:
        if self._assets.diffusions[asset].surface is None:
            warn(f"the vega of asset {asset} is 0, since it was calibrated to no vanillas.")
            return []
        step = self._bumps[asset].vol_step
        states = [(_Shift(asset, Move(vol=size)),) for size in (step, -step)]
        return [_Difference(row, states, np.array([0.5, -0.5]) / step) for row in self._rows(asset)]

    def in_pair(self, first: int, second: int) -> list[_Difference]:
        """On a side where a matrix would not stay positive semidefinite, the correlation stays. If on both, NaN."""
        shifts = [_Shift(first, partner=second, step=step) for step in (_CORRELATION_BUMP, -_CORRELATION_BUMP)]
        states: list[_State] = [(shift,) if all(self._rows_of_roots(shift)) else () for shift in shifts]
        width = _CORRELATION_BUMP * sum(map(len, states)) or math.nan
        return [_Difference(row, states, np.array([1, -1]) / width) for row in self._rows(first, second)]

    def _rows_of_roots(self, shift: _Shift) -> list[list[float]]:
        roots = (np.reshape(root, (self._size, -1)) for root in self._assets.native.roots())
        return [_moved_row(root, shift.asset, shift.partner, shift.step) for root in roots]

    def _made(self, shift: _Shift) -> Variant:
        if shift.partner >= 0:
            return Variant(shift.asset, self._assets.diffusions[shift.asset], *self._rows_of_roots(shift))
        with single_threaded_blas():
            return Variant(shift.asset, self._bumps[shift.asset].moved(shift.move, held_from=shift.held_from))

    def _only_scales(self, shift: _Shift, terms: Terms) -> bool:
        """Whether the asset's paths are those that it had, times a factor, and the payoff has a reference for it."""
        moves_spot = shift.move.spot != 1 and self._sticky == "moneyness"
        return moves_spot and bool(terms["references"]) and not np.any(self._assets.diffusions[shift.asset].sde.escrows)

    def _variants_in(self, row: int, state: _State) -> list[_Shift]:
        return [shift for shift in state if not self._only_scales(shift, self._book[row])]

    def _terms_in(self, row: int, state: _State, members: dict[_Shift, int]) -> Terms:
        terms = self._book[row]
        references, own = list(terms["references"]), list(terms["members"] or range(self._size))
        for shift in state:
            if self._only_scales(shift, terms):
                references[shift.asset] /= shift.move.spot
            elif shift in members:
                own[0 if terms["of"] == ASSET else shift.asset] = members[shift]
        return {**terms, "references": references, "members": own}

    def _prices(self, columns: list[tuple[int, _State]]) -> Estimates:
        """Of trades in states, on the same draws and steps."""
        shifts = list(dict.fromkeys(shift for column in columns for shift in self._variants_in(*column)))
        if not self._assets.product:
            assets = dataclasses.replace(self._assets, variants=tuple(map(self._variant, shifts)))
            members = {shift: self._size + k for k, shift in enumerate(shifts)}
            book = [self._terms_in(*column, members) for column in columns]
            return engines.estimates(assets, book, self._method, self._settings, grid=self._grid)
        # The drift of each leg of a product follows the other's vol, so both must run again.
        found = Estimates.zeros(len(columns))
        grid = np.unique(
            np.concatenate([self._grid, *(self._variant(one).diffusion.sde.dynamics.jumps for one in shifts)])
        )
        for moved in dict.fromkeys(tuple(self._variants_in(*column)) for column in columns):
            assets, own = self._assets, [k for k, one in enumerate(columns) if tuple(self._variants_in(*one)) == moved]
            for shift in moved:
                assets = assets.with_asset(shift.asset, self._variant(shift).diffusion)
            book = [*(self._terms_in(*columns[k], {}) for k in own), *self._book]  # which keeps the last time the same
            run = engines.estimates(assets, book, self._method, self._settings, grid=grid)
            found.put(own, run.rows(range(len(own))))
        return found

    def _batches(self, wanted: Sequence[list[_Difference]]) -> Iterator[list[tuple[int, _Difference]]]:
        """The differences that share a run, each with the number of its list."""
        batch: list[tuple[int, _Difference]] = []
        shifts: set[_Shift] = set()
        columns, most = 0, max(_VARIANTS_PER_ASSET * self._size, _FEWEST_VARIANTS)
        for number, differences in enumerate(wanted):
            for one in differences:
                own = {shift for state in one.states for shift in self._variants_in(one.row, state)}
                if batch and (len(shifts | own) > most or columns > _MOST_COLUMNS):
                    yield batch
                    batch, shifts, columns = [], set(), 0
                batch.append((number, one))
                shifts, columns = shifts | own, columns + len(one.states)
        yield from [batch] * bool(batch)

    def derivatives(self, wanted: Sequence[list[_Difference]]) -> list[Estimates]:
        """For each list, a row for each trade. It is 0 for those that the list leaves out."""
        found = [Estimates.zeros(len(self._book)) for _ in wanted]
        for batch in self._batches(wanted):
            columns = list(dict.fromkeys((one.row, state) for _, one in batch for state in one.states))
            prices, places = self._prices(columns), {column: k for k, column in enumerate(columns)}
            for number, one in batch:
                runs = [prices.rows([places[one.row, state]]) for state in one.states]
                found[number].put([one.row], Estimates.difference(runs, one.weights, one.rougher))
        return found

    @functools.cached_property
    def _grid(self) -> Array:
        return engines.compared_steps(self._assets, self._book, self._settings)

    def in_correlations(self) -> Estimates:
        """On a side where a matrix would not stay positive, both stay as they are. If that is so on both, NaN."""
        assets, others, steps, runs = self._assets, 1 - np.eye(self._size), [], []
        for step in (_CORRELATION_BUMP, -_CORRELATION_BUMP):
            matrices = assets.correlations_plus(step * others)
            holds = all(np.linalg.eigvalsh(matrix)[0] >= 0 for matrix in matrices)
            moved = dataclasses.replace(assets, correlation=matrices[0], factor_correlation=matrices[1])
            steps.append(step * holds)
            moved = moved if holds else assets
            runs.append(engines.estimates(moved, self._book, self._method, self._settings, grid=self._grid))
        if not any(steps):
            warn(
                "the correlations can all move neither up nor down and stay positive semidefinite, so that risk is NaN."
            )
        return Estimates.difference(runs, np.array([1, -1]) / (steps[0] - steps[1] or math.nan))

    def in_all(self, name: str) -> Estimates:
        """Theta or rho, for which all the assets move."""
        until = min(one.first_date() for one in self._bumps)
        step, runs = WAIT * until if name == "theta" else RATE_BUMP, []
        for size in (step, -step):
            wait = size * (name == "theta")
            moves = [Move(wait=wait, **in_paying_rate(self._assets, k, size - wait)) for k in range(self._size)]  # type: ignore[arg-type]
            with single_threaded_blas():
                moved = tuple(one.moved(move, until) for one, move in zip(self._bumps, moves))
            assets = dataclasses.replace(self._assets, diffusions=moved)
            runs.append(
                estimates_later(assets, self._book, self._method, self._settings, self._grid, Warp(wait, until))
            )
        return Estimates.difference(runs, np.array([0.5, -0.5]) / step)


def _moved_row(root: Array, asset: int, partner: int, step: float) -> list[float]:
    """The asset's row of a correlation's root, with only its correlation with the partner moved; or [] if none is.

    It is a regression on the other rows, plus what they leave, whose direction is kept.
    """
    others = np.delete(root, asset, axis=0)
    wanted = others @ root[asset] + step * np.delete(np.arange(len(root)) == partner, asset)
    inverse = np.linalg.pinv(others, _ROUND_OFF)
    explained, left = inverse @ wanted, root[asset] - inverse @ others @ root[asset]
    if np.abs(others @ explained - wanted).max() > _ROUND_OFF or explained @ explained > 1:
        return []
    direction = left / np.linalg.norm(left) if np.linalg.norm(left) > _ROUND_OFF else np.linalg.svd(others)[2][-1]
    return list((explained + math.sqrt(1 - explained @ explained) * direction).tolist())


def basket_greeks(
    calibrations: Sequence[Calibration], assets: Assets, payoff: Any, sticky: str, settings: Settings
) -> Any:
    book, prices, settings = begun(assets, payoff, sticky, LARGEST_BUMP, engines.METHODS[0], settings)
    runs, size = _Runs(calibrations, assets, book, sticky, settings), len(calibrations)
    each, pairs = range(size), list(itertools.combinations(range(size), 2))
    found = runs.derivatives([*(runs.in_spot(k, order) for k in each for order in (1, 2)), *map(runs.in_vols, each)])
    deltas, gammas, vegas = found[: 2 * size : 2], found[1 : 2 * size : 2], found[2 * size :]

    @functools.cache
    def later(name: str) -> list[Estimates]:
        if name in ("theta", "rho"):
            return [runs.in_all(name)]
        if name == "cross gammas":
            return runs.derivatives([runs.in_spots(*pair) for pair in pairs])
        if name == "correlation":
            return [runs.in_correlations()]
        if name == "correlations":
            return later("correlation") if size == 2 else runs.derivatives([runs.in_pair(*pair) for pair in pairs])
        return gammas

    def result(read: Callable[[Estimates], Price]) -> BasketGreeks:
        known = (read(prices), tuple(map(read, deltas)), tuple(map(read, vegas)))
        return BasketGreeks(*known, None, sticky, lambda name: tuple(map(read, later(name))))

    return shaped(book, result)
