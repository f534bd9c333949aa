"""How a trade's price follows each parameter of the prior and each mark, with the quotes held.

Each parameter is moved up and down, the drift is refitted to the quotes, and the trade and the marks are measured on
the same paths. The parameters follow a mark as the search would move them, which gives the rest by the chain rule.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import single_threaded_blas
from msb._base.tables import html_table, text_table
from msb.calibration.mark_rows import PRICE, MarkRows
from msb.calibration.result import Calibration
from msb.errors import warn
from msb.kernels import Sde
from msb.marking import steps
from msb.marking.gauge import Gauge
from msb.marking.marked import has_fitted_level, price_terms
from msb.marking.marks import Marks, rows_of
from msb.marking.parameters import Neighbours, Parameters, all_names, pace, room, value_of
from msb.marking.refits import Refits
from msb.pricing import Book, Price, engines
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Terms
from msb.risk import overlays

_BUMP = 0.08
"""In the search's coordinates, so mostly a share. Half of it changes a cliquet's figures by about 1%, and with jumps
doubles their variance."""
_UNMET, _MOST_SOLVES, _DOUBTFUL = 2e-3, 16, 0.03
"""Shares of what a bump does to the quotes: at which a refit stops, and above which there is a warning."""
_OWN_MOVE = 0.8
"""If a mark's figure follows it by a smaller share, the parameters cannot move that mark alone."""


@dataclass(frozen=True, repr=False)
class Sensitivities:
    """Derivatives of a price, with the quotes held. Their errors are those of sampling alone."""

    price: Price
    marks: dict[str, Price]
    """By the labels of `report.marks`: for a unit of that mark, with the others held. A vol of vol's unit is 100%."""
    parameters: dict[str, Price]
    """For a unit of that parameter, with the others held and the marks free. A term structure moves in proportion,
    and its unit is that of its first value. "jump_rates" is a factor on all the rates of the jumps."""
    values: dict[str, float]
    """Where each of those marks and parameters stands."""

    def __repr__(self) -> str:
        return f"<Sensitivities of {self.price} to {len(self.marks)} marks and {len(self.parameters)} parameters>"

    def __str__(self) -> str:
        return "\n".join([f"Price {self.price}", *text_table(self._table(), [0])])

    def _repr_html_(self) -> str:
        return f"<p>Price {self.price}</p>{html_table(self._table(), [0])}"

    def _table(self) -> list[tuple[str, ...]]:
        found = (self.marks | self.parameters).items()
        rows = [(name, f"{self.values[name]:.4g}", f"{own.value:.4g}", f"{own.error:.2g}") for name, own in found]
        return [("to", "at", "for a unit", "error"), *rows]


def sensitivities(
    whole: Calibration, payoff: Any, parameters: Iterable[str] | str | None, marks: Marks | None, settings: Settings
) -> Any:
    if settings.tolerance or settings.measure != "calibrated":
        raise ValueError("sensitivities compare runs on the same calibrated paths, so leave out tolerance and measure")
    book = engines.checked(whole.diffusion, payoff, "monte_carlo", settings)
    calibration = overlays.as_quoted(whole)
    rows, centre = calibration.report.marks, Parameters(calibration.prior, calibration.jumps)
    shown = _chosen(centre, rows, parameters)
    gauge = Gauge(rows.rows, rows.horizon, _marked_terms(calibration, marks))
    # One that the search left at its limit cannot follow the marks.
    free = [name for name in rows.parameters if min(map(abs, room(centre, name))) > 1e-6]
    names = [name for name in dict.fromkeys([*shown, *free]) if pace(centre, name)]
    with single_threaded_blas():
        runs = _Runs(whole, calibration, gauge, book.terms, settings)
        slopes = {name: runs.slopes(name) for name in names}
    if fixed := [name for name in shown if name not in names]:
        warn(f"{', '.join(fixed)} cannot be moved both ways from the edge of its range, so its sensitivity is NaN.")
    if rows and free:
        _warn_if_tied(rows, np.column_stack([slopes[name][: len(rows), 0] for name in free]), free)
    prices = engines.estimates(whole.diffusion, book.terms, "monte_carlo", settings, names=book.names)
    values = {row.label: row.asked for row in rows} | {name: value_of(centre, name) for name in shown}

    def of(weights: Array, price: Price) -> Sensitivities:
        """For the trades in these quantities."""
        if math.isnan(price.value):  # it lacks a fixing
            weights = weights * math.nan
        own = {name: weights @ slope[len(rows) :] for name, slope in slopes.items()}
        nothing = np.full(2, math.nan)
        to_parameters = {name: _price(own.get(name, nothing) / (pace(centre, name) or 1), price) for name in shown}
        to_marks = _chained(gauge, free, [slopes[name][: len(rows)] for name in free], [own[name] for name in free])
        return Sensitivities(price, {r.label: _price(a, price) for r, a in zip(rows, to_marks)}, to_parameters, values)

    if isinstance(payoff, Book):
        return of(payoff.quantities, prices.total(payoff.quantities))
    return book.shaped([of(unit, book.price(prices, k)) for k, unit in enumerate(np.eye(len(book.terms)))])


class _Runs:
    """The refits, and what is measured on each."""

    def __init__(
        self, whole: Calibration, calibration: Calibration, gauge: Gauge, book: Sequence[Terms], settings: Settings
    ) -> None:
        rows = calibration.report.marks
        self._whole, self._fit, self._gauge, self._settings = whole, calibration, gauge, settings
        self._around = Neighbours(calibration, rows.fits_level if rows else has_fitted_level(calibration))
        self._refits, self._book = Refits(calibration, settings.threads), [*gauge.terms, *book]
        self._grid = engines.step_times(whole.diffusion, self._book, "monte_carlo", settings)
        self._skews = gauge.dynamics(calibration.diffusion)[1]

    def slopes(self, name: str) -> Array:
        """A row for each mark's miss and each trade, in the coordinate of a parameter. The first column holds the
        slope, and the others the independent parts of its error."""
        up, down = (self._refits.with_prior(self._around.at({name: s}), _UNMET, _MOST_SOLVES) for s in (_BUMP, -_BUMP))
        if not (unmet := max(up.unmet, down.unmet)) <= _DOUBTFUL:
            warn(
                f"after a move of {name}, the refit left {unmet:.0%} of the quotes' move unmet, which the errors do "
                "not count. Compare with a new calibration."
            )
        return np.asarray((self._measured(up.sde) - self._measured(down.sde)) / (2 * _BUMP))

    def _measured(self, sde: Sde) -> Array:
        gauge, quoted = self._gauge, self._fit.diffusion.moved(sde)
        laid = overlays.laid_over(dataclasses.replace(self._fit, sde=sde), self._whole).sde
        found = engines.estimates(quoted.moved(laid), self._book, "monte_carlo", self._settings, grid=self._grid)
        # The marks are prices on the market's curve, in its own currency.
        if gauge.terms and (overlays.is_funded(self._whole) or self._whole.sde.quanto):
            found.put(range(len(gauge.terms)), gauge.prices(quoted, self._settings, self._grid))
        dynamics = Estimates.zeros(len(gauge.rows) - len(gauge.terms))
        dynamics.values[:] = gauge.dynamics(quoted, self._skews)[0]
        table = np.vstack([np.column_stack([part.values, part.parts]) for part in (dynamics, found)])
        marks = table[: len(gauge.rows)]
        marks[:, 0] = np.nan_to_num(gauge.levelled(marks[:, 0]))
        marks /= gauge.units[:, None]
        return table


def _chained(gauge: Gauge, free: Sequence[str], of_marks: Sequence[Array], of_trade: Sequence[Array]) -> Array:
    """For each mark, the derivative and the parts of its error. Each part of the slopes' errors is carried through."""
    if not free:
        return np.zeros((len(gauge.rows), 1))
    marks, trade, pulls = np.array(of_marks), np.array(of_trade), steps.pulls_of(free)

    def derivatives(part: int) -> Array:
        jacobian, gradient = (slopes[..., 0] + slopes[..., part] * bool(part) for slopes in (marks, trade))
        return np.asarray(gradient @ steps.following(jacobian.T, pulls) / gauge.tolerances)

    first, *others = map(derivatives, range(trade.shape[1]))
    return np.column_stack([first, *(other - first for other in others)])


def _price(parts: Array, like: Price) -> Price:
    return Price(float(parts[0]), math.hypot(*parts[1:].tolist()), like.paths)


def _warn_if_tied(rows: MarkRows, jacobian: Array, free: Sequence[str]) -> None:
    follows = np.diag(jacobian @ steps.following(jacobian, steps.pulls_of(free)))
    if tied := [row.label for row, share in zip(rows, follows) if share < _OWN_MOVE or not row.met]:
        warn(
            f"the model cannot follow a move of the {', or the '.join(tied)} with the other marks held. Those "
            "sensitivities are for the nearest move that it can make."
        )


def _chosen(centre: Parameters, rows: MarkRows, parameters: Iterable[str] | str | None) -> list[str]:
    usual, others = all_names(centre)
    usual += [name for name in rows.parameters if name not in usual]
    names = usual if parameters is None else [parameters] if isinstance(parameters, str) else list(parameters)
    known = list(dict.fromkeys([*usual, *others]))
    if not known:
        raise ValueError(f"{centre.prior!r} has no named parameters to move. Calibrate again with another to compare.")
    for name in names:
        if name not in known:
            raise ValueError(f"this model has no parameter called {name!r}; choose from {', '.join(known)}")
    return names


def _marked_terms(calibration: Calibration, marks: Marks | None) -> list[Terms]:
    rows = calibration.report.marks
    if marks is not None:
        if not isinstance(marks, Marks) or [row[:3] for row in rows_of(marks)] != [row[:3] for row in rows]:
            raise ValueError("marks= must be the Marks that this model was calibrated to. Else leave it out.")
        return price_terms(marks, calibration.diffusion)
    for row, terms in zip((row for row in rows if row.kind == PRICE), rows.terms):
        if terms is None:
            raise ValueError(
                f"the mark of the {row.label} is on a function of yours, which a model file or a pickle does not hold. "
                "Give the marks again, as marks=."
            )
    return [dict(terms) for terms in rows.terms if terms]
