"""Several calibrated models on correlated noises."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.calibration.report import warn_if_failed
from msb.errors import warn
from msb.kernels.paths import RECORDS, Paths, native_records
from msb.kernels.sde import check_output_size, simulation_options
from msb.market.timeline import Time
from msb.model.facade import Model, calibration_of
from msb.pricing import engines, monte_carlo
from msb.pricing.diffusion import Assets
from msb.pricing.monte_carlo import Settings
from msb.pricing.portfolio import Portfolio
from msb.pricing.results import Tally
from msb.risk.greeks import basket_greeks

MOST_ASSETS = 50
_RECORDS = tuple(name for name in RECORDS if name != "vix")
_ROUNDING = 1e-10
_OTHER_CURRENCY = 0.01
"""Rates that differ by more than this are more than the noise of put-call parity."""


class Basket:
    """Calibrated models whose spots have the `correlation`: one number for all pairs, or a matrix.

    The parts of the factors' noises that their own spots do not share have the `factor_correlation`, which is the same
    by default. Each asset keeps its own law, and so reprices its own quotes. Dates and discounts are those of the first
    model. Payoffs are `WorstOf`, `BestOf` or `Weighted`, around any payoff on a spot. A basket does not change.
    """

    def __init__(
        self, models: Iterable[Model], correlation: ArrayLike, *, factor_correlation: ArrayLike | None = None
    ) -> None:
        self.models = tuple(models)
        if not all(isinstance(model, Model) for model in self.models):
            raise TypeError("a basket takes a list of models, from msb.calibrate or msb.load")
        if not 1 <= len(self.models) <= MOST_ASSETS:
            raise ValueError(f"a basket holds from 1 to {MOST_ASSETS} models, not {len(self.models)}")
        self.correlation = _matrix("correlation", correlation, len(self))
        own = factor_correlation is not None
        self.factor_correlation = (
            _matrix("factor_correlation", factor_correlation, len(self)) if own else self.correlation
        )
        diffusions = tuple(calibration_of(model).diffusion for model in self.models)
        self._assets = Assets(diffusions, self.correlation, self.factor_correlation)
        _compare_markets(self._assets)

    def simulate(
        self,
        times: Time | Iterable[Time],
        paths: int = 100_000,
        seed: int = 0,
        *,
        scheme: str | None = None,
        steps_per_year: float | None = None,
        record: Iterable[str] = ("spot", "vol"),
        first_path: int = 0,
        threads: int | None = None,
    ) -> Paths:
        """As `Model.simulate`, but each array is (paths, times, assets), and only the spot and the vol are usual.

        If any asset has two factors, `factor` is (paths, times, assets, 2), with 0 for the second of those with one.
        """
        assets = assets_of(self)
        stops = np.atleast_1d(assets.checked_times(assets.clock(times)))
        wanted = native_records(record, _RECORDS, any(model.sde.factors == 2 for model in self.models))
        options = simulation_options(paths, seed, "calibrated", scheme, steps_per_year, first_path)
        check_output_size(int(paths), stops.size, 8 * int(paths) * stops.size * len(wanted) * len(self))
        arrays, steps = assets.native.simulate(stops.tolist(), options, wanted, execution(threads))
        return Paths(stops, {name: array.T for name, array in arrays.items()}, np.zeros(int(paths)), steps)

    def price(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, method: str = "monte_carlo", **settings: Any
    ) -> Any:
        """As `Model.price`, by simulation under the calibrated measure. `fixings` has a column for each asset."""
        return engines.price(assets_of(self), payoff, method, Settings.of(paths=paths, seed=seed, **settings))

    def greeks(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, sticky: str = "moneyness", **settings: Any
    ) -> Any:
        """`BasketGreeks`: the price, its delta and vega by asset, and its derivative in all the correlations at once.

        The arguments are those of `Model.greeks`. The references stay as they are when a spot moves.
        """
        calibrations, chosen = [calibration_of(m) for m in self.models], Settings.of(paths=paths, seed=seed, **settings)
        return basket_greeks(calibrations, assets_of(self), payoff, sticky, chosen)

    def tally(self, payoff: Any, **settings: Any) -> Tally:
        """As `Model.tally`."""
        assets, chosen = assets_of(self), Settings.of(**settings)
        return monte_carlo.tally(assets, Portfolio.of(payoff, assets, chosen.fixings).terms, chosen)

    def __len__(self) -> int:
        return len(self.models)

    def __repr__(self) -> str:
        pairs = self.correlation[np.triu_indices(len(self), 1)]
        spread = (
            " to ".join(dict.fromkeys(f"{value:.3g}" for value in (pairs.min(), pairs.max()))) if pairs.size else "none"
        )
        return (
            f"<Basket of {len(self)} to T={min(model.sde.horizon for model in self.models):.6g}, correlation {spread}>"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuilt, (self.models, self.correlation, self.factor_correlation)


def _rebuilt(models: tuple[Model, ...], correlation: Array, factor_correlation: Array) -> Basket:
    return Basket(models, correlation, factor_correlation=factor_correlation)


def assets_of(basket: Basket) -> Assets:
    """What a basket prices under, with a warning for any model whose calibration failed."""
    for model in basket.models:
        warn_if_failed(model.report)
    return basket._assets


def _matrix(name: str, given: Any, size: int) -> Array:
    matrix = np.array(given, dtype=float)
    if not matrix.ndim:
        matrix = np.where(np.eye(size, dtype=bool), 1.0, matrix)
    if matrix.shape != (size, size):
        raise ValueError(f"{name} has the shape {matrix.shape}; give one number, or a matrix of {size} by {size}")
    if not np.all(np.abs(matrix) <= 1 + _ROUNDING):
        raise ValueError(f"{name} holds {matrix[~(np.abs(matrix) <= 1)][0]:g}; it must be from -1 to 1, so 60% is 0.6")
    if np.abs(np.diag(matrix) - 1).max() > _ROUNDING or np.abs(matrix - matrix.T).max() > _ROUNDING / 2:
        raise ValueError(f"{name} must be symmetric, with 1 on its diagonal")
    if (least := np.linalg.eigvalsh(matrix)[0]) < -_ROUNDING:
        share = math.ceil(-least / (1 - least) * 1e4) / 1e4
        raise ValueError(
            f"{name} is not positive semidefinite: its least eigenvalue is {least:.3g}, so no noises can have it. "
            f"Correct it, or multiply all that is off the diagonal by {1 - share:g}."
        )
    matrix.flags.writeable = False
    return matrix


def _compare_markets(assets: Assets) -> None:
    dates = sorted({str(diffusion.date) for diffusion in assets.diffusions if diffusion.date})
    if len(dates) > 1:
        warn(f"the models are of different days, from {dates[0]} to {dates[-1]}; each is taken to begin today.")
    horizon = min(diffusion.sde.horizon for diffusion in assets.diffusions)
    rates = [-math.log(diffusion.discount(horizon)) / horizon for diffusion in assets.diffusions]
    if max(rates) - min(rates) > _OTHER_CURRENCY:
        warn(
            f"the models' interest rates run from {min(rates):.2%} to {max(rates):.2%}. Payments are discounted at the "
            "first's, and nothing is adjusted for assets in other currencies."
        )
