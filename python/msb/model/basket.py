"""Several calibrated models on correlated noises."""

from __future__ import annotations

import dataclasses
import math
import numbers
from collections.abc import Iterable
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb._base.status import working
from msb.black import implied_total_vol
from msb.calibration.report import warn_if_failed
from msb.errors import warn
from msb.kernels.paths import RECORDS, Paths, native_records
from msb.kernels.sde import check_output_size, simulation_options
from msb.market.raw.settings import listing
from msb.market.timeline import Time
from msb.model import correlations
from msb.model.facade import Model, calibration_of
from msb.payoffs import OnAsset
from msb.pricing import engines, monte_carlo
from msb.pricing.assets import Assets, Underlying
from msb.pricing.book import Book
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Payoff
from msb.pricing.portfolio import Portfolio
from msb.pricing.request import request
from msb.pricing.results import Tally
from msb.risk.basket_greeks import basket_greeks, in_paying_rate
from msb.risk.quoted import hedge_book
from msb.risk.vegas import basket_vegas

MOST_ASSETS = 50
_RECORDS = tuple(name for name in RECORDS if name != "vix")
_OTHER_CURRENCY = 0.01
"""Rates that differ by more than this are more than the noise of put-call parity."""
_Kind = TypeVar("_Kind", bound="Basket")


class Basket:
    """Calibrated models whose spots' noises have the `correlation`: one number for all pairs, or a matrix.

    With a `horizon`, it is that of the log returns up to then, and the noises are given what achieves it. The parts of
    the factors' noises that their own spots do not share have the `factor_correlation`, by default that of the spots'.
    The share `common_jumps` of each asset's Poisson jumps comes together with the others'.

    Each asset keeps its own law, and so reprices its own quotes. One in another currency than the paying one joins as
    its `Model.quanto`. Payoffs are `WorstOf`, `BestOf`, `Weighted`, `Ranked` or `OnAsset`, around any payoff on a spot,
    or a `Custom` one on all the spots. A basket does not change.
    """

    _assets: Assets

    def __init__(
        self,
        models: Iterable[Model],
        correlation: ArrayLike,
        *,
        factor_correlation: ArrayLike | None = None,
        common_jumps: float = 0.0,
        horizon: Time | None = None,
    ) -> None:
        self.models = tuple(models)
        if not all(isinstance(model, Model) for model in self.models):
            raise TypeError("a basket takes a list of models, from msb.calibrate or msb.load")
        if not 1 <= len(self.models) <= MOST_ASSETS:
            raise ValueError(f"a basket holds from 1 to {MOST_ASSETS} models, not {len(self.models)}")
        if not (isinstance(common_jumps, numbers.Real) and 0 <= common_jumps <= 1):
            raise ValueError(f"common_jumps is {common_jumps!r}, but is a share of the jumps, from 0 to 1")
        if common_jumps and sum(bool(model.sde.dynamics.poisson) for model in self.models) < 2:
            raise ValueError("common_jumps needs two assets or more that have jumps; calibrate them with jumps=True")
        spots = factors = correlations.checked_matrix("correlation", correlation, len(self))
        if factor_correlation is not None:
            factors = correlations.checked_matrix("factor_correlation", factor_correlation, len(self))
        self._assets = assets = Assets(_diffusions(self.models), spots, factors, float(common_jumps))
        _compare_markets(assets)
        if horizon is not None:
            noises = correlations.noises_for(assets, self._one_time(horizon), factor_correlation is None)
            factors = noises if factor_correlation is None else factors
            self._assets = dataclasses.replace(assets, correlation=noises, factor_correlation=factors)

    @property
    def correlation(self) -> Array:
        """Of the spots' noises."""
        return self._assets.correlation

    @property
    def factor_correlation(self) -> Array:
        return self._assets.factor_correlation

    @property
    def common_jumps(self) -> float:
        return self._assets.common_jumps

    @property
    def currency(self) -> str | None:
        """The paying one, if the models tell it."""
        return self._assets.currency or None

    def discount(self, t: Time | Iterable[Time]) -> Any:
        """The value today of 1 paid at t. Its rates are the mean of the quantos', or with none of all the assets'."""
        return self._assets.discount(self._assets.checked_times(self._assets.clock(t)))

    def realised_correlation(self, horizon: Time, paths: int = 2**17, seed: int = 0) -> Array:
        """(assets, assets): that of the log returns up to the horizon, by simulation, to about 0.003."""
        return correlations.of_returns(assets_of(self), self._one_time(horizon), paths, seed)

    def implied_correlation(self, expiry: Time, moneyness: ArrayLike, paths: int = 2**18, seed: int = 0) -> Array:
        """The correlation skew, by simulation: at each K / F, the one correlation that makes the assets' implied vols
        there add up to that of their mean, as lognormal vols would. Each asset counts over its own forward."""
        time, strikes = self._one_time(expiry), np.asarray(moneyness, dtype=float)
        if len(self) < 2 or not np.all((strikes > 0) & np.isfinite(strikes)):
            raise ValueError("an implied correlation needs two assets or more, and a moneyness that is positive")
        spots = correlations.last_spots(assets_of(self), time, paths, seed)
        spots /= spots.mean(axis=1, keepdims=True)
        signs = np.where(strikes >= 1, 1, -1).ravel()
        prices = [
            [np.maximum(s * (one - k), 0).mean() for k, s in zip(strikes.ravel(), signs)]
            for one in (spots.mean(axis=0), *spots)
        ]
        if not np.all(prices):
            raise ValueError("no path ends beyond one of these strikes. Moneyness is K / F, so 90% is 0.9")
        whole, *own = (implied_total_vol(strikes.ravel(), np.array(row)) for row in prices)
        alone, together = np.sum(np.square(own), axis=0), np.sum(own, axis=0) ** 2
        return np.reshape(((len(self) * whole) ** 2 - alone) / (together - alone), strikes.shape)

    @working("simulating")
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

    @working("pricing")
    def price(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, method: str = "monte_carlo", **settings: Any
    ) -> Any:
        """As `Model.price`, by simulation under the calibrated measure. `fixings` has a column for each asset."""
        return engines.price(assets_of(self), payoff, method, Settings.of(paths=paths, seed=seed, **settings))

    @working("finding greeks")
    def greeks(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, sticky: str = "moneyness", **settings: Any
    ) -> Any:
        """`BasketGreeks`: the price, its delta, gamma and vega by asset, theta, rho, and its risk in the correlations.

        The arguments are those of `Model.greeks`, without `bump` and `method`.
        The references stay as they are when a spot moves.
        """
        calibrations, chosen = [calibration_of(m) for m in self.models], Settings.of(paths=paths, seed=seed, **settings)
        return basket_greeks(calibrations, assets_of(self), payoff, sticky, chosen)

    @working("finding vegas")
    def vegas(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        steps_per_year: float | None = None,
        threads: int | None = None,
        fixings: Any = None,
    ) -> Any:
        """As `Model.vegas`, but a tuple with the `Vegas` to each asset's quotes."""
        settings = Settings(paths=paths, seed=seed, steps_per_year=steps_per_year, threads=threads, fixings=fixings)
        return basket_vegas([calibration_of(model) for model in self.models], assets_of(self), payoff, settings)

    def hedge(self, payoff: Any, paths: int = 100_000, seed: int = 0, **settings: Any) -> Book:
        """As `Model.hedge`, in the listed options of all the assets, each an `OnAsset`.

        The quantities count one unit of an asset's currency as one of the paying currency. To trade, divide those on a
        quanto by the exchange rate.
        """
        book, trades = payoff if isinstance(payoff, Book | Payoff) else Book(payoff), {}
        for k, (model, vegas) in enumerate(zip(self.models, self.vegas(book, paths, seed, **settings))):
            for name, own, quantity in hedge_book(calibration_of(model), vegas) if vegas.quantities.any() else ():
                trades[" ".join(filter(None, [str(k), model.underlying, name]))] = (OnAsset(own, k, True), quantity)
        if not trades:
            raise ValueError("there are no vegas to hedge: nothing in the book is still to be fixed")
        return Book(trades)

    @working("fitting a scenario")
    def scenario(
        self: _Kind,
        spot: Any = 1.0,
        vol: Any = 0.0,
        days: float = 0,
        sticky: str = "strike",
        *,
        correlation: ArrayLike = 0.0,
        rate: float = 0.0,
        dividends: Any = 1.0,
        repo: Any = 0.0,
        foreign_rate: Any = 0.0,
        threads: int | None = None,
    ) -> _Kind:
        """The basket of each asset's `Model.scenario`. A move is one for all the assets, or a list with one for each.

        `rate` is the paying currency's. `correlation` is added to that of every pair, of the spots' noises and of the
        factors'; it may be a matrix. Trades keep the references that they have under this basket.
        """
        moves = {"spot": spot, "vol": vol, "dividends": dividends, "repo": repo, "foreign_rate": foreign_rate}
        for name, given in moves.items():
            moves[name] = list(given) if np.ndim(given) else [given] * len(self)
            if len(moves[name]) != len(self):
                raise ValueError(
                    f"{name} has {len(given)} entries; give one move, or one for each of {len(self)} assets"
                )
        if np.shape(correlation) not in ((), self.correlation.shape):
            raise ValueError(f"correlation is added: give one number, or a matrix of {len(self)} by {len(self)}")
        added = np.asarray(correlation, dtype=float) * (1 - np.eye(len(self)))
        spots, factors = (
            correlations.checked_matrix(f"the moved {name}", matrix, len(self))
            for name, matrix in zip(("correlation", "factor_correlation"), self._assets.correlations_plus(added))
        )
        models = []
        for k, model in enumerate(self.models):
            own, carry = {name: given[k] for name, given in moves.items()}, in_paying_rate(self._assets, k, rate)
            own |= {"rate": rate, "repo": own["repo"] + carry["repo"]}
            added_to = (days, *(own[name] for name in ("rate", "vol", "repo", "foreign_rate")))
            stays = not any(added_to) and own["spot"] == own["dividends"] == 1
            models.append(model if stays else model.scenario(**own, days=days, sticky=sticky, threads=threads))
        return restored(type(self), tuple(models), spots, factors, self.common_jumps, self._assets.product)

    def request(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        greeks: bool | Iterable[str] = False,
        sticky: str = "moneyness",
        method: str = "monte_carlo",
        **settings: Any,
    ) -> str:
        """As `Model.request`. The host gives it to `msb_price_json_with`, with the `models` in their order."""
        return request(self._assets, payoff, method, greeks, sticky, Settings.of(paths=paths, seed=seed, **settings))

    def tally(self, payoff: Any, **settings: Any) -> Tally:
        """As `Model.tally`."""
        assets, chosen = assets_of(self), Settings.of(**settings)
        return monte_carlo.tally(assets, Portfolio.of(payoff, assets, chosen.fixings).terms, chosen)

    def _one_time(self, given: Time) -> float:
        time = self._assets.checked_times(self._assets.clock(given))
        if time.ndim or not time > 0:
            raise ValueError(f"give one time after today, not {given!r}")
        return float(time)

    def __len__(self) -> int:
        return len(self.models)

    def __repr__(self) -> str:
        pairs = self.correlation[np.triu_indices(len(self), 1)]
        spread = (
            " to ".join(dict.fromkeys(f"{value:.3g}" for value in (pairs.min(), pairs.max()))) if pairs.size else "none"
        )
        common = f", {self.common_jumps:.0%} of jumps common" * bool(self.common_jumps)
        return f"<Basket of {len(self)} to T={self._assets.horizon:.6g}, correlation {spread}{common}>"

    def __reduce__(self) -> tuple[Any, ...]:
        parts = (self.correlation, self.factor_correlation, self.common_jumps, self._assets.product)
        return restored, (type(self), self.models, *parts)


def _diffusions(models: Iterable[Model]) -> tuple[Diffusion, ...]:
    return tuple(calibration_of(model).diffusion for model in models)


def restored(kind: type[_Kind], models: tuple[Model, ...], *parts: Any) -> _Kind:
    """From what has been checked already. `parts` are the other members of `Assets`."""
    basket = object.__new__(kind)
    basket.models, basket._assets = models, Assets(_diffusions(models), *parts)
    return basket


def _rebuilt(models: tuple[Model, ...], correlation: Array, factor_correlation: Array) -> Basket:
    """Earlier versions pickled a basket by this name."""
    return Basket(models, correlation, factor_correlation=factor_correlation)


def assets_of(basket: Basket) -> Assets:
    """What a basket prices under, with a warning for any model whose calibration failed."""
    for model in basket.models:
        warn_if_failed(model.report)
    return basket._assets


def underlying_of(model: Model | Basket) -> Underlying:
    return model._assets if isinstance(model, Basket) else calibration_of(model).diffusion


def warn_of_other_days(assets: Assets) -> None:
    dates = sorted({str(diffusion.date) for diffusion in assets.diffusions if diffusion.date})
    if len(dates) > 1:
        warn(f"the models are of different days, from {dates[0]} to {dates[-1]}; each is taken to begin on the last.")


def _compare_markets(assets: Assets) -> None:
    warn_of_other_days(assets)
    horizon, way_out = assets.horizon, "model.quanto(fx, correlation, rate=) puts an asset in the paying currency."
    discounts = [assets.discount(horizon), *(diffusion.discount(horizon) for diffusion in assets.diffusions)]
    paying, *rates = (round(-math.log(discount) / horizon, 9) + 0.0 for discount in discounts)
    currencies = sorted({diffusion.currency for diffusion in assets.diffusions} - {""})
    if len(currencies) > 1 or max(rates) - min(rates) > _OTHER_CURRENCY:
        named = f"the models are in {listing(currencies)}, and their" if len(currencies) > 1 else "the models'"
        warn(
            f"{named} interest rates run from {min(rates):.2%} to {max(rates):.2%}. A basket pays in one currency, "
            f"here at {paying:.2%}, and nothing is adjusted for an asset in another: {way_out}"
        )
