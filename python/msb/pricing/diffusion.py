"""What a price is taken under: one diffusion."""

from __future__ import annotations

import dataclasses
import datetime
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.kernels import ForwardDensity, HedgeTables, Sde, vanilla_payoffs
from msb.kernels.density import extrapolate, with_own_vix
from msb.kernels.sde import curve
from msb.market.facts import PRODUCTS
from msb.market.surface import Surface
from msb.market.timeline import Time, years

RESOLVED = 1e-10
"""Of the forward. Below this price a mesh gives noise."""
_CURRENCIES = {"Berlin": "EUR", "Paris": "EUR", "Zurich": "CHF", "London": "GBP", "Kolkata": "INR", "Tokyo": "JPY"}
_CURRENCIES |= {"Hong_Kong": "HKD", "Seoul": "KRW", "Taipei": "TWD"}
"""Of an index, by the time zone of its exchange."""


class KnownVols(NamedTuple):
    """Vanillas whose implied vols under the diffusion are known, so that they can serve as control variates."""

    expiry: Array
    strike: Array
    vol: Array


class EarlierDay(NamedTuple):
    """A day from which a scenario has moved on."""

    time: float
    spot: float
    dividends: float
    """Those that went ex from then to the next such day, or to today."""


@dataclass(frozen=True, eq=False)
class Diffusion:
    """An `Sde`, with the dates of its markets and what has already been solved of it."""

    sde: Sde
    surface: Surface | None
    vix: Surface | None
    known: KnownVols
    level: int
    """Implied vols are extrapolated from the meshes refined by this factor and by twice it."""
    find_hedges: Callable[[], Sequence[HedgeTables]]
    reference: float
    """The spot at which a trade is struck, unless it says otherwise."""
    quoted_until: float = math.inf
    """The last expiry, after which the model is an extension."""
    earlier: tuple[EarlierDay, ...] = ()
    fills_days: bool = True
    """Whether the days that follow an earlier one have the next known spot for their fixing, as in a scenario."""
    solved: dict[tuple[int, bool], ForwardDensity] = field(default_factory=dict)

    def __getstate__(self) -> dict[str, Any]:
        """Without what is cached."""
        return {**{field.name: getattr(self, field.name) for field in dataclasses.fields(self)}, "solved": {}}

    @property
    def diffusions(self) -> tuple[Diffusion]:
        return (self,)

    @property
    def at_home(self) -> Diffusion:
        """In the asset's own currency, where it is no quanto."""
        return self._without_quanto if self.sde.quanto else self

    @cached_property
    def _without_quanto(self) -> Diffusion:
        return dataclasses.replace(self, sde=dataclasses.replace(self.sde, quanto=None), solved={})

    @property
    def seen(self) -> Diffusion:
        """What payoffs are written on."""
        return self

    def under(self, terms: dict[str, Any]) -> Diffusion:
        """What the payoff with these terms is priced under."""
        return self

    @property
    def origin(self) -> float:
        """The time of the quotes: 0, unless a scenario has let days pass."""
        return self.earlier[0].time if self.earlier else 0.0

    @property
    def name(self) -> str:
        """Of the underlying, or empty if the quotes did not tell. So is the `currency`."""
        return (self.surface.underlying or (self.surface.fx and self.surface.fx.pair) or "") if self.surface else ""

    @property
    def currency(self) -> str:
        if self.sde.quanto:
            return self.sde.quanto.currency
        if not self.surface or self.surface.currency:
            return self.surface.currency if self.surface else ""
        if self.surface.fx and self.surface.fx.pair:
            return self.surface.fx.pair[3:]
        return _CURRENCIES.get(PRODUCTS[self.name].zone.partition("/")[2], "") if self.name in PRODUCTS else ""

    @property
    def spot(self) -> float:
        return float(self.sde.forward(0.0))

    @property
    def date(self) -> datetime.date | None:
        return self.surface.as_of if self.surface else None

    def discount(self, times: ArrayLike) -> Any:
        """A payment may come after the last expiry, where the last rate goes on."""
        return curve(*self.sde.discount_curve, np.asarray(times, dtype=float))

    def forward(self, times: ArrayLike) -> Any:
        """The mean of the spot. For a quanto, each time takes a solve."""
        if not self.sde.quanto:
            return self.sde.forward(times)

        def mean(time: float) -> float:
            laws = [self.densities(level).at(time) for level in (self.level, 2 * self.level)]
            return float(extrapolate(*(law.marginal.sum(axis=0) @ self.sde.spot(time, law.spots) for law in laws)))

        given = self.sde.checked_times(times)
        found = np.reshape([mean(time) if time else self.spot for time in given.ravel().tolist()], given.shape)
        return found if found.ndim else float(found)

    def checked_times(self, times: ArrayLike) -> Array:
        given = np.asarray(times, dtype=float)
        if (late := given[(given > self.sde.horizon * (1 + 1e-9)) & np.isfinite(given)]).size:
            raise ValueError(
                f'without model.extended("{math.ceil(late.max())}Y") (--extend) or a later expiry, the time '
                f"{late[0]:.6g} is outside the model, whose last expiry is at {self.sde.horizon:.6g} years."
            )
        return self.sde.checked_times(times)

    def aggregate(self, terms: dict[str, Any]) -> float:
        """What a payoff takes for today's spot."""
        return self.spot

    def aggregates(self, terms: dict[str, Any], spots: Array) -> Array:
        """The same for other spots, (times, assets)."""
        return spots[:, 0]

    def moved(self, sde: Sde) -> Diffusion:
        """For a bump: another diffusion on the same clock, of which no price is known."""
        nothing = KnownVols(*np.empty((3, 0)))
        # The laws of x do not depend on the curves, so they still serve if nothing else has changed.
        same = sde.spans is self.sde.spans and sde.dynamics is self.sde.dynamics and sde.quanto is self.sde.quanto
        return dataclasses.replace(self, sde=sde, known=nothing, solved=self.solved if same else {})

    def years(self, times: Time | Iterable[Time]) -> Array:
        return self.checked_times(self.clock(times))

    def clock(self, times: Time | Iterable[Time], on_vix: bool = False) -> Array:
        """In years, even outside the model. A date on which both markets expire is the VIX's time only if `on_vix`."""
        taken = {smile.date for smile in self.surface.smiles} if self.surface and not on_vix else set()
        free = [smile for smile in self.vix.smiles if smile.date not in taken] if self.vix else []
        first = dataclasses.replace(self.vix, smiles=tuple(free)) if self.vix and free else None
        return years(times, self.surface, first)

    def densities(self, level: int, prior: bool = False) -> ForwardDensity:
        if (level, prior) not in self.solved:
            sde = with_own_vix(self.sde, added=False) if prior else self.sde
            self.solved.setdefault((level, prior), ForwardDensity(sde, level, added=not prior))
        return self.solved[level, prior]

    def implied_vols(self, time: float, moneyness: Array, prior: bool = False) -> Array:
        """In the asset's own currency."""
        laws = [self.at_home.densities(level, prior).at(time) for level in (self.level, 2 * self.level)]
        risky = 1 - self.sde.escrow(time) / self.sde.forward(time)
        pure = moneyness if risky == 1 else 1 + (moneyness - 1) / risky
        prices = risky * extrapolate(*(law.marginal.sum(axis=0) @ vanilla_payoffs(law.spots, pure) for law in laws))
        return np.asarray(implied_total_vol(moneyness, np.where(prices > RESOLVED, prices, np.nan)) / np.sqrt(time))

    @cached_property
    def hedges(self) -> Sequence[HedgeTables]:
        """What the paper's weights need."""
        if self.sde.factors == 2:
            raise ValueError(
                'measure="prior_hedge" is not defined here for two factors. Use "prior", Girsanov\'s weights.'
            )
        return self.find_hedges()
