"""A hedge in the calibrated options and the underlying, which takes most of the noise out of a book's vegas."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Floats, Indices
from msb.calibration.constraints.base import Vanillas, numbered
from msb.calibration.constraints.vix import OnVix
from msb.calibration.result import Calibration
from msb.calibration.solver.basis import Basis
from msb.calibration.solver.linear import block_diagonal
from msb.pricing.payoff import Terms
from msb.pricing.terms import last_time, vanilla_terms
from msb.risk.on_vix import VixWindow, payoff_on_vix
from msb.risk.seat import Seat

_PERIODS = 12
_KNOTS = np.linspace(-2.5, 2.0, 7)
"""The holding of the underlying is linear between these, in standard deviations of the spot."""
_MOST_EXPIRIES = 8
_SHRINKAGE = 1e-3


class _Strip(NamedTuple):
    """The quotes of one kind and expiry, their part of its basis, and the numbers of those columns among all bases'."""

    quotes: Vanillas | OnVix
    basis: Basis
    unknowns: Indices


def _strips(calibration: Calibration) -> Iterator[_Strip]:
    first = 0
    for group, basis in zip(calibration.inputs.groups, calibration.solution.bases):
        for member, rows in numbered([group]):
            own = np.flatnonzero(basis.columns[rows].any(axis=0))
            if isinstance(member, Vanillas | OnVix) and own.size:
                yield _Strip(member, Basis(basis.columns[rows, own], basis.inverse_weights[rows]), first + own)
        first += basis.columns.shape[1]


class Hedge:
    """Static holdings of each expiry's basis portfolios, and a holding of the underlying that follows the spot.

    Its methods take `values`, (columns, paths): the present values of its `columns`, which begin with the book's own
    payoffs. How well it is fitted affects only the noise of the vegas, not their mean.

    Under a quanto's measure, all that it holds is multiplied by the density of the quotes' own measure, so that its
    price and its vegas stay those of the quotes.
    """

    def __init__(self, calibration: Calibration, book: Sequence[Terms], quantities: Array, seat: Seat) -> None:
        self.seat, sde = seat, seat.diffusion.sde
        on_vix = np.array([terms["payoff"].startswith("Vix") for terms in book])
        self._quantities = quantities[~on_vix]
        self._on_vix = [
            (VixWindow.at(sde, terms["expiry"]), payoff_on_vix(terms, sde.discount(terms["expiry"])), quantity)
            for terms, quantity in zip(compress(book, on_vix), quantities[on_vix])
        ]
        own = [window for window, _, _ in self._on_vix]
        self.end = max([*map(last_time, book), *(window.end for window in own)])
        """The last time that matters to the book."""
        strips = list(_strips(calibration))
        vanillas = [strip for strip in strips if isinstance(strip.quotes, Vanillas) and strip.quotes.expiry <= self.end]
        self._strips = vanillas[:: -max(-(-len(vanillas) // _MOST_EXPIRIES), 1)]
        even = self.end * (1 - np.linspace(1, 0, _PERIODS + 1)[1:] ** 1.5)
        self._dates = np.union1d(even[even > 0], [strip.quotes.expiry for strip in self._strips])
        quoted = {
            strip.quotes.expiry: VixWindow.at(sde, strip.quotes.expiry)
            for strip in strips
            if isinstance(strip.quotes, OnVix)
        }
        self._quoted = {expiry: window for expiry, window in quoted.items() if window.end <= self.end}
        self._strips += [
            strip for strip in strips if isinstance(strip.quotes, OnVix) and strip.quotes.expiry in self._quoted
        ]
        self._windows = list(dict.fromkeys([*own, *self._quoted.values()]))

        self._unit = sde.forward(self._dates) * sde.discount(self._dates)
        self._escrowed = (sde.escrow(self._dates) / sde.forward(self._dates)).astype(np.float32)[:, None]
        corridor = next((terms for terms in book if terms["payoff"] in ("Barrier", "Touch")), {})
        self._levels = [
            corridor.get(name, far) / sde.forward(self._dates) for name, far in (("lower", 0), ("upper", np.inf))
        ]
        self._barrier = bool(corridor)
        probes = [probe for window in self._windows for probe in window.probes]
        spots = [vanilla_terms(date, 0.0, True) for date in self._dates]
        unit = seat.own({**spots[-1], "payoff": "Digital", "foreign": False}, at_home=True)
        probes, spots = ([seat.own(terms, at_home=False) for terms in listed] for listed in (probes, spots))
        self.columns = [*compress(book, ~on_vix), *probes, *[unit] * seat.is_abroad, *spots]
        self._last_discount = calibration.sde.discount(self._dates[-1])
        self.holdings = np.zeros(sum(basis.columns.shape[1] for basis in calibration.solution.bases))
        """Of the columns of every basis."""
        self._deviations, self._weights = np.ones(self._dates.size), np.empty(0, np.float32)

    def fit(self, values: Array) -> None:
        """By least squares, with the holdings shrunk as the calibration's penalty shrinks its multipliers."""
        self._deviations = np.log(self._spots(values)).std(axis=1, dtype=float) + 1e-8
        features = self._features(values)
        gram = (features @ features.T).astype(float) / values.shape[1]
        ridge = np.diag(_SHRINKAGE * (np.diag(gram) + np.median(np.diag(gram))) + 1e-30)
        held = [unknown for strip in self._strips for unknown in strip.unknowns]
        if held:
            ridge[: len(held), : len(held)] += block_diagonal(*(strip.basis.ridge for strip in self._strips))
        moments = features @ self._book(values).astype(np.float32) / values.shape[1]
        self._weights = np.linalg.solve(gram + ridge, moments).astype(np.float32)
        self.holdings[held] = self._weights[: len(held)]

    def residuals(self, values: Array) -> Array:
        return np.asarray(self._book(values) - self._weights @ self._features(values))

    def _book(self, values: Array) -> Array:
        total = self._quantities @ values[: self._quantities.size]
        for window, payoff, quantity in self._on_vix:
            total += quantity * window.paid(payoff, self._probed(window, values))[:, 0]
        return np.asarray(total)

    def _probed(self, window: VixWindow, values: Array) -> Array:
        return values[self._quantities.size + 2 * self._windows.index(window) :]

    def _spots(self, values: Array) -> Floats:
        """Over their forwards."""
        return np.asarray(values[-self._dates.size :] / self._unit[:, None], dtype=np.float32)

    def _paid(self, quotes: Vanillas | OnVix, values: Array, spots: Floats) -> Floats:
        """(quotes, paths)."""
        if isinstance(quotes, OnVix):
            window = self._quoted[quotes.expiry]
            return np.asarray(window.paid(quotes.paid, self._probed(window, values)).T, dtype=np.float32)
        strikes = quotes.moneyness.astype(np.float32)[:, None]
        signs = np.where(strikes >= 1, 1, -1).astype(np.float32)
        return np.asarray(np.maximum((spots[np.searchsorted(self._dates, quotes.expiry)] - strikes) * signs, 0))

    def _features(self, values: Array) -> Floats:
        """(features, paths): what each basis portfolio pays, the gains from trading the underlying, and 1."""
        spots = self._spots(values)
        rows = [
            basis.columns.T.astype(np.float32) @ self._paid(group, values, spots) for group, basis, _ in self._strips
        ]
        traded = (spots - self._escrowed) / (1 - self._escrowed)  # a martingale, since it keeps its dividends
        rows += [traded[:1] - 1, np.ones_like(spots[:1])]
        alive = np.logical_and.accumulate((spots > self._levels[0][:, None]) & (spots < self._levels[1][:, None]))
        knots = np.arange(_KNOTS.size, dtype=np.float32)[:, None]
        for j in range(len(spots) - 1):
            position = (np.log(spots[j]) / self._deviations[j] - _KNOTS[0]) / (_KNOTS[1] - _KNOTS[0])
            linear_splines = np.maximum(1 - np.abs(position.clip(0, _KNOTS.size - 1).astype(np.float32) - knots), 0)
            gains = linear_splines * (traded[j + 1] - traded[j])
            rows += [gains, gains * alive[j]] if self._barrier else [gains]
        features = np.concatenate(rows)
        if not self.seat.is_abroad:
            return features
        density = (values[-self._dates.size - 1] / self._last_discount).astype(np.float32)
        return np.concatenate([features * density, np.ones_like(spots[:1])])
