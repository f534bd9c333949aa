"""A calibrated model."""

from __future__ import annotations

import dataclasses
import os
from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.files import check_writable, write_atomically
from msb._base.runtime import single_threaded_blas
from msb._base.status import working
from msb._base.tables import html_list
from msb.analysis.departure import departure
from msb.analysis.dynamics import SmileDynamics, smile_dynamics
from msb.analysis.unquoted import unquoted
from msb.analysis.verification import Verification, verify
from msb.calibration.consistency.checks import disagreements
from msb.calibration.diagnostics.diagnosis import explanation
from msb.calibration.report import warn_if_failed
from msb.calibration.result import Calibration
from msb.errors import CalibrationError, warn
from msb.kernels.paths import USUAL_RECORDS, Paths
from msb.market import desk
from msb.market.events import Event
from msb.market.fx.deltas import DeltaScale
from msb.market.timeline import Time
from msb.marking.marks import Marks
from msb.marking.sensitivities import sensitivities
from msb.pricing import engines, monte_carlo
from msb.pricing.book import Book
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Payoff
from msb.pricing.portfolio import Portfolio
from msb.pricing.request import request
from msb.pricing.results import Tally
from msb.risk import overlays
from msb.risk import scenario as scenarios
from msb.risk.greeks import greeks
from msb.risk.moved_market import checked_move, is_far
from msb.risk.quoted import hedge_book
from msb.risk.vegas import vegas
from msb.storage import model_file

_FAR = 10.0
"""A moneyness beyond this factor was most likely meant in other units."""


class Model:
    """A prior plus the least-entropy drift that reprices a surface. `calibrate` and `load` make one.

    Times are years, tenors, or dates if the surface had one. A model does not change, and threads may share it.
    """

    def __init__(self, calibration: Calibration) -> None:
        self._calibration = calibration
        self.sde = calibration.sde
        """The diffusion itself, for another engine to simulate."""
        self.prior = calibration.prior
        self.jumps = calibration.jumps
        """The prior's law of Poisson jumps, with all that was fitted of it; or None."""
        self.prior_was_fitted = calibration.prior_was_fitted
        self.surface = calibration.inputs.surface
        """None if the model was calibrated to instruments alone."""
        self.vix = calibration.inputs.vix
        """The VIX options that it was calibrated to, or None."""
        self.instruments = calibration.inputs.quotes
        """With expiries in years, and with laws and no-touches written as the quotes that were fitted for them."""
        self.events = tuple(Event(jump.time, jump.move) for jump in calibration.inputs.jumps)
        """With times in years, and the prior's moves. `report.events` has the implied ones."""
        self.report = calibration.report

    @property
    def entropy(self) -> float:
        """Relative to the prior, in nats."""
        return self.report.entropy

    @cached_property
    def dynamics_warning(self) -> str:
        """How implied vols move otherwise than the prior's, over a week; or "" if they move alike."""
        return departure(self._calibration) if self.report.fitted else ""

    @property
    def spot(self) -> float:
        return float(self.sde.forward(0.0))

    @property
    def underlying(self) -> str | None:
        """Its name, if the quotes or `named` gave one. A `Book` on another draws a warning."""
        return self._calibration.diffusion.name or None

    @property
    def currency(self) -> str | None:
        """That of the prices, in the same way."""
        return self._calibration.diffusion.currency or None

    def forward(self, t: Time | Iterable[Time]) -> Any:
        """The forward for delivery at t: log-linear through the spot and the expiries' forwards, but for ex-dates."""
        return self.sde.forward(self._years(t))

    def discount(self, t: Time | Iterable[Time]) -> Any:
        """The value today of 1 paid at t: log-linear through the discounts of the expiries."""
        return self.sde.discount(self._years(t))

    def implied_vols(
        self,
        expiry: Time,
        strikes: ArrayLike | None = None,
        moneyness: ArrayLike | None = None,
        *,
        prior: bool = False,
        deltas: Any = None,
    ) -> Array:
        """Black vols by PDE, at any expiry up to the last, in the shape of `strikes` or of `moneyness` (K / F).

        With neither, they are at the quoted strikes of that expiry. A vol is NaN, with a warning, where the option is
        worth under 1e-10 of the forward, which no mesh resolves. With `prior`, they are without the added drift.
        `deltas` may stand for the strikes, as in `smile_by_delta`.
        """
        if deltas is not None:
            if strikes is not None or moneyness is not None:
                raise ValueError("give deltas without strikes or moneyness")
            return self.smile_by_delta(expiry, deltas, prior=prior).vols
        time = self._years(expiry)
        if time.ndim or not time > 0:
            raise ValueError(f"implied_vols takes one expiry after time 0, not {expiry!r}")
        if strikes is not None and moneyness is not None:
            raise ValueError("give strikes or moneyness, not both")
        if moneyness is None and strikes is None:
            if self.surface is None:
                raise ValueError("this model was calibrated without vanillas, so give strikes or moneyness")
            strikes = self.surface.smile(float(time)).strikes
        if moneyness is None:
            moneyness = np.asarray(strikes, dtype=float) / self.sde.forward(time)
        wanted = np.asarray(moneyness, dtype=float)
        if not np.all((wanted > 0) & np.isfinite(wanted)):
            raise ValueError("strikes and moneyness must be positive and finite")
        self._warn_if_extended(time)
        vols = self._calibration.diffusion.implied_vols(float(time), wanted.ravel(), prior).reshape(wanted.shape)
        if np.isnan(vols).any():
            _warn_of_unresolved(wanted[np.isnan(vols)], float(self.sde.forward(time)))
        return vols

    def smile_by_delta(
        self,
        expiry: Time,
        deltas: Any = desk.USUAL_DELTAS,
        *,
        delta: str | None = None,
        atm_type: str | None = None,
        prior: bool = False,
    ) -> desk.DeltaSmile:
        """The `strikes` that have these deltas at the model's own vols, those `vols`, and the `convention` used.

        A delta is 0.25 or "25C" for a call, -0.25 or "25P" for a put, or "ATM". The convention is that of the quotes,
        unless `delta` and `atm_type` name another as in `Surface.from_deltas`.
        """
        time = self._years(expiry)
        if time.ndim or not time > 0:
            raise ValueError(f"smile_by_delta takes one expiry after time 0, not {expiry!r}")
        years, forward = float(time), float(self.sde.forward(time))
        convention = desk.convention_at(self.surface, years, delta, atm_type)
        discount = overlays.market_discount(self._calibration, years)
        scale = DeltaScale(years, forward, forward * discount / self.spot, convention)
        self._warn_if_extended(time)

        def vol_at(strike: float) -> float:
            return float(self._calibration.diffusion.implied_vols(years, np.array([strike / forward]), prior)[0])

        return desk.smile_by_delta(vol_at, scale, deltas)

    @working("measuring the dynamics")
    def smile_dynamics(self, maturities: Time | Iterable[Time], horizon: Time | None = None) -> SmileDynamics:
        """By maturity: the vol at the money, the skew, the variance swap, its vol of vol, and the skew's stickiness.

        They are found by PDE, at any times up to the last expiry. The last two are moves over the `horizon`, such as
        "1D", "1W" or "1M", ordinary jumps included; or with none, over the next instant. The result's `prior` has them
        all without the added drift, and its `forward_smile` gives the smiles of options that start later.

        >>> import msb
        >>> surface = msb.Surface.from_vols(1.0, [80, 100, 120], 100.0, vol=[0.25, 0.2, 0.178])
        >>> found = msb.calibrate(surface, msb.Sabr(0.2, 0.5, -0.5)).smile_dynamics([0.5, 1.0])
        >>> found.prior.vol_of_vol.round(2).tolist()
        [0.5, 0.5]
        """
        return smile_dynamics(self._to_price_under(), maturities, horizon)

    @working("verifying")
    def verify(
        self, paths: int = 100_000, seed: int = 0, *, steps_per_year: float | None = None, threads: int | None = None
    ) -> Verification:
        """Reprices every quote by simulation, and says by how many standard errors each is outside its spread.

        The paths use none of the PDE's prices, so they check the `report` independently. A check that fails does not
        raise: see the result's `passed`.
        """
        settings = Settings(paths=paths, seed=seed, steps_per_year=steps_per_year, threads=threads)
        return verify(overlays.as_quoted(self._calibration), settings)

    @working("simulating")
    def simulate(
        self,
        times: Time | Iterable[Time],
        paths: int = 100_000,
        seed: int = 0,
        measure: str = "calibrated",
        scheme: str | None = None,
        steps_per_year: float | None = None,
        *,
        record: Iterable[str] = USUAL_RECORDS,
        first_path: int = 0,
        threads: int | None = None,
    ) -> Paths:
        """Paths at the increasing `times`. They depend on the seed and the steps, not on threads or the processor.

        `measure` "prior" simulates the prior and gives Girsanov's weights; "prior_hedge" gives the paper's weights,
        exp(-f - int Delta dS), which are far noisier. `scheme` is "strang", of second order, or "euler". Steps are
        chosen from the prior's time scales unless `steps_per_year` is given. `record` names what to keep, from "spot",
        "vol", "variance", "maximum", "minimum", "vix" and "factor"; memory follows that alone. Paths count from
        `first_path`, so that batches add up to one run. With two factors, "factor" has a last axis for X1 and X2.
        """
        diffusion = self._to_price_under()
        hedges = diffusion.hedges if measure == "prior_hedge" else ()
        settings = (paths, seed, measure, scheme, steps_per_year)
        self._warn_if_extended(self._years(times))
        return self.sde.simulate(
            self._years(times), *settings, record=record, first_path=first_path, threads=threads, hedges=hedges
        )

    @working("pricing")
    def price(
        self, payoff: Any, paths: int = 100_000, seed: int = 0, *, method: str = "monte_carlo", **settings: Any
    ) -> Any:
        """The discounted `Price` of a payoff from `msb.payoffs`. A list or dict of them shares one set of paths.

        So does a `Book`, which gives a `Valuation` with a total. Early exercise is always priced by PDE.

        `fixings` are the past spots of trades that have begun: a mapping from dates, a Series, a DataFrame or a file.
        Today's is the spot, unless it is among them. In a book, a trade that lacks one is named and has no price.

        `method` "pde" prices vanillas, digitals, barriers, touches and autocallables with no paths. "auto" does so for
        the trades that it suits, and simulates the rest. A simulation takes these keywords:

        - `tolerance`: doubles the paths until no standard error is above it, up to `max_paths`.
        - `antithetic`, `sobol`, `controls`: the ways of reducing the error; each is True by default.
        - `measure`, `scheme`, `steps_per_year`, `first_path`, `threads`: as in `simulate`.

        The error is that of sampling alone; docs/pricing.md has the bias of the time steps.
        """
        return engines.price(self._to_price_under(), payoff, method, Settings.of(paths=paths, seed=seed, **settings))

    @working("finding greeks")
    def greeks(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        sticky: str = "moneyness",
        bump: float | None = None,
        method: str = "monte_carlo",
        **settings: Any,
    ) -> Any:
        """The price, delta, gamma, vega, theta and the risks in the carry as `Greeks`, on the same paths or meshes.

        `sticky` says what the smile does meanwhile. It stays the same in "moneyness" K / F or in "strike"; or it moves
        as the "model" moves it over a week, ordinary jumps included. The payoff's own levels and
        the cash dividends stay, and so do the `fixings`; today's moves with the spot unless it is given. `bump` is the
        largest step in the spot, as a share of it, and by default 0.01. The step is less where the price bends sharply,
        with a warning if `bump` was given, and never crosses a barrier. The other arguments are those of `price`.
        """
        warn_if_failed(self.report)
        if sticky == "model" and self.dynamics_warning:
            warn(self.dynamics_warning)
        return greeks(self._calibration, payoff, sticky, bump, method, Settings.of(paths=paths, seed=seed, **settings))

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
        """`Vegas`: the derivative of the price in every calibrated quote, as `scenario` would recalibrate to it.

        They come from the dual's Hessian and one set of paths, whose number is rounded up to equal batches. For a
        `Book` they are those of its total.
        """
        settings = Settings(paths=paths, seed=seed, steps_per_year=steps_per_year, threads=threads, fixings=fixings)
        return vegas(self._calibration, payoff, settings)

    @working("finding sensitivities")
    def sensitivities(
        self,
        payoff: Any,
        paths: int = 100_000,
        seed: int = 0,
        *,
        parameters: Iterable[str] | str | None = None,
        marks: Marks | None = None,
        **settings: Any,
    ) -> Any:
        """`Sensitivities`: the derivatives of the price in each mark and each parameter of the prior, quotes held.

        `parameters` chooses among those, and may name those of the law of jumps too. `marks` are needed again only by a
        model from a file that was marked to a `Custom` payoff. For a `Book` the result is that of its total. The other
        arguments are those of `price`.
        """
        warn_if_failed(self.report)
        chosen = Settings.of(paths=paths, seed=seed, **settings)
        return sensitivities(self._calibration, payoff, parameters, marks, chosen)

    def hedge(self, payoff: Any, paths: int = 100_000, seed: int = 0, **settings: Any) -> Book:
        """The quantities of the quoted options that cancel the vegas of a payoff or a book, as a `Book` to add to it.

        The other arguments are those of `vegas`. The hedge brings a delta of its own.
        """
        book = payoff if isinstance(payoff, Book | Payoff) else Book(payoff)
        return hedge_book(self._calibration, self.vegas(book, paths, seed, **settings))

    @working("fitting a scenario")
    def scenario(
        self,
        spot: float = 1.0,
        vol: float | Callable[[float, float], float] = 0.0,
        days: float = 0,
        sticky: str = "strike",
        *,
        rate: float = 0.0,
        dividends: float = 1.0,
        repo: float = 0.0,
        foreign_rate: float = 0.0,
        threads: int | None = None,
    ) -> Model:
        """The model calibrated afresh to a market that has moved. The prior stays, but its level follows the vols.

        The spot is multiplied by `spot`, `vol` is added to every vanilla's vol, and `days` pass; `sticky` is as in
        `greeks`. `vol` may be a function of one quote's expiry, in years, and of its K / F before the move.

        `rate` is added to the interest rate, which the forwards follow. `repo`, or for a currency pair `foreign_rate`,
        is added to the rate that lowers the forwards alone. `dividends` multiplies those that the surface lists, with
        the repo unchanged; if it lists none, it multiplies all the yield in the forwards.

        Dates keep their meaning, but times in years count from the new day. An autocallable without a
        reference keeps this model's spot for it. The days that pass become fixings: today at this model's spot, and
        the others at the new one. What they pay stays in a trade's price. Raises `CalibrationError` if the moved
        quotes cannot be fitted.
        """
        whole, earlier = self._calibration, overlays.as_quoted(self._calibration)
        move = checked_move(earlier, sticky, spot, vol, days, rate, dividends, repo, foreign_rate)
        if scenarios.is_a_scaling(earlier, move, sticky):
            return Model(scenarios.scaled(whole, move))
        with single_threaded_blas():
            inputs = scenarios.moved_inputs(earlier, move, sticky, threads)
            later, warnings = scenarios.refitted(earlier, inputs, move.wait, threads, far=is_far(earlier, move, sticky))
            return fitted_model(overlays.laid_over(later, whole, move.wait), warnings)

    def extended(self, horizon: Time) -> Model:
        """The model carried on to `horizon` by its prior, with no added drift. Nothing changes up to the last expiry.

        The prior's level is set so that the last forward variance goes on, and so do the last forward rates. No quote
        holds the smile there, so each price that rests on it has a warning. A horizon within the model changes nothing.
        """
        time = self._calibration.diffusion.clock(horizon)
        if time.ndim or not 0 < time <= overlays.LONGEST:
            raise ValueError(f"extended takes one time within {overlays.LONGEST:g} years from today, not {horizon!r}")
        return self if time <= self.sde.horizon else Model(overlays.extended(self._calibration, float(time)))

    def funded(self, spread: Any = None, *, rate: Any = None) -> Model:
        """The model with its payments discounted on a funding curve. The forwards and the law of the spot stay.

        Give either the `spread` over the quotes' own rates or the whole `rate`: continuous and decimal, as one number
        or as zero rates by time in a mapping or a Series. A model that is also to be extended is extended first.
        """
        return Model(overlays.funded(self._calibration, spread, rate))

    def named(self, underlying: str | None = None, currency: str | None = None) -> Model:
        """The model with this `underlying` and `currency`, for quotes that did not tell them."""
        if self.surface is None:
            raise ValueError("the names are kept with the vanillas, and this model was calibrated to none")
        names = {"underlying": underlying or self.underlying, "currency": (currency or self.currency or "").upper()}
        surface = dataclasses.replace(self.surface, **{key: str(name or "") for key, name in names.items()})  # type: ignore[arg-type]
        inputs = dataclasses.replace(self._calibration.inputs, surface=surface)
        return Model(dataclasses.replace(self._calibration, inputs=inputs))

    def tally(self, payoff: Any, **settings: Any) -> Tally:
        """The sums behind `price`, for `paths` paths from `first_path`; it takes the same keywords.

        Tallies of ranges that do not overlap add up to that of the whole, whose `prices()` are the single run's.
        """
        diffusion, chosen = self._to_price_under(), Settings.of(**settings)
        return monte_carlo.tally(diffusion, Portfolio.of(payoff, diffusion, chosen.fixings).terms, chosen)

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
        """The JSON for which C's `msb_price_json` gives this model's `price`, and if asked its `greeks`.

        It takes their arguments; `greeks` may list some of "delta", "gamma" and "theta".
        Dates, tenors, levels in percent and `fixings` are settled here, so the request is
        for this model alone. docs/embedding.md has its form.
        """
        chosen = Settings.of(paths=paths, seed=seed, **settings)
        return request(self._to_price_under(), payoff, method, greeks, sticky, chosen)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model for `msb.load`. An existing file is replaced in one step, or not at all."""
        model_file.save(self._calibration, path)

    @working("writing the report")
    def save_report(
        self,
        path: str | os.PathLike[str],
        title: str | None = None,
        *,
        earlier: Model | None = None,
        every_expiry: bool = False,
    ) -> None:
        """Writes one self-contained HTML page: the verdict, what the model implies, the inputs, and the fit.

        With an `earlier` model of the same underlying, it also shows what has changed. Eight expiries at most are
        drawn one by one, unless `every_expiry`. Needs matplotlib.
        """
        from msb.views.page import page  # which imports matplotlib

        if earlier is not None and not isinstance(earlier, Model):
            raise TypeError(f"earlier must be an msb.Model, as msb.load returns, or None, not {type(earlier)}")
        quoted = overlays.as_quoted
        check_writable(path)
        before = quoted(earlier._calibration) if earlier else None
        write_atomically(path, page(quoted(self._calibration), title, before, every_expiry))

    def __repr__(self) -> str:
        fit = f"{self.report.share_inside:.1%} {self.report.criterion}"
        more = f", extended to T={self.sde.horizon:.4g}" * overlays.is_extended(self._calibration)
        more += ", on a funding curve" * overlays.is_funded(self._calibration)
        last = self.report.expiries[-1].label
        return f"<Model to {last}: {len(self.report):,} quotes, {fit}, {self.entropy:.3g} nats{more}>"

    def __str__(self) -> str:
        return "\n".join([str(self.report), *self._doubts()])

    def _repr_html_(self) -> str:
        return self.report._repr_html_() + html_list(self._doubts())

    def _doubts(self) -> list[str]:
        return unquoted(self._calibration) + [self.dynamics_warning] * bool(self.dynamics_warning)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._calibration,)

    def _years(self, times: Time | Iterable[Time]) -> Array:
        return self._calibration.diffusion.years(times)

    def _warn_if_extended(self, times: Array) -> None:
        if np.any(times > (last := self._calibration.diffusion.quoted_until) * (1 + 1e-9)):
            warn(f"T={times.max():.4g} is past the last expiry, T={last:.4g}, so this rests on the model's extension.")

    def _to_price_under(self) -> Diffusion:
        warn_if_failed(self.report)
        return self._calibration.diffusion


def _warn_of_unresolved(moneyness: Array, forward: float) -> None:
    far = not 1 / _FAR < moneyness.flat[0] < _FAR
    hint = f" Moneyness is K / F, so 90% is 0.9; strikes are in the unit of the forward, {forward:.6g}." * far
    warn(
        f"{moneyness.size} of the vols {'is' if moneyness.size == 1 else 'are'} NaN, the first at a moneyness of "
        f"{moneyness.flat[0]:.4g}: no mesh resolves an option so far from the forward.{hint}"
    )


def fitted_model(calibration: Calibration, warnings: Iterable[str]) -> Model:
    """Raises `CalibrationError` unless enough quotes are inside, and else gives the warnings."""
    model, report = Model(calibration), calibration.report
    if not report.fitted:
        reason = explanation(report, model.forward, report.required_share)
        raise CalibrationError(reason + disagreements(calibration.inputs, report), model)
    for message in warnings:
        warn(message)
    return model


def calibration_of(model: Model) -> Calibration:
    """What the facade stands before, for the layers above it."""
    return model._calibration
