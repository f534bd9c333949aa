"""What the price of a basket is taken under: several diffusions on correlated noises."""

from __future__ import annotations

import dataclasses
import datetime
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array
from msb.kernels.sde import curve
from msb.market.timeline import Time
from msb.pricing.diffusion import Diffusion, EarlierDay

WORST, BEST, WEIGHTED, RANKED, ASSET, EACH, PRODUCT = range(7)
"""What the term "of" may say, as in the native `BasketPayoff`."""


class Variant(NamedTuple):
    """Another diffusion on the draws of one asset, or with other rows of the roots of the two correlations."""

    asset: int
    diffusion: Diffusion
    spot_row: Sequence[float] = ()
    factor_row: Sequence[float] = ()


class Product(NamedTuple):
    """One spot that is the product of the assets' spots, each to its power."""

    powers: tuple[float, ...]
    exchange: Array
    """Row k has the powers whose product is the price of asset k's currency in the paying one."""
    name: str
    currency: str


def placed(terms: dict[str, Any], of: int, **given: Any) -> dict[str, Any]:
    """The terms of a payoff, with those that say what it reads of a basket."""
    return {**terms, "of": of, "weights": [], "references": [], "members": [], "at_home": False, **given}


def on_asset(terms: dict[str, Any], asset: int, at_home: bool) -> dict[str, Any]:
    return placed(terms, ASSET, members=[asset], at_home=at_home)


@dataclass(frozen=True, eq=False)
class Assets:
    """The members are the `diffusions`, and then the `variants`. With a `product`, payoffs are on that alone."""

    diffusions: tuple[Diffusion, ...]
    correlation: Array
    factor_correlation: Array
    common_jumps: float = 0.0
    product: Product | None = None
    variants: tuple[Variant, ...] = field(default=(), kw_only=True)

    @cached_property
    def native(self) -> _core.Basket:
        models = [diffusion.sde._native for diffusion in self.diffusions]
        variants = [(one.asset, one.diffusion.sde._native, one.spot_row, one.factor_row) for one in self.variants]
        exchange = self.product.exchange if self.product else np.empty((0, 0))
        return _core.Basket(models, self.correlation, self.factor_correlation, self.common_jumps, exchange, variants)

    @cached_property
    def _calendar(self) -> Diffusion:
        """The asset whose dates serve all. It has the latest quotes, and is the same in whatever order they come."""
        return max(self.diffusions, key=lambda one: (one.date or datetime.date.min, one.name, one.sde.horizon))

    @property
    def date(self) -> datetime.date | None:
        return self._calendar.date

    @property
    def horizon(self) -> float:
        return min(diffusion.sde.horizon for diffusion in self.diffusions)

    @property
    def currency(self) -> str:
        """The paying one; or empty if the assets do not tell it, or disagree."""
        named = {diffusion.currency for diffusion in self.diffusions} - {""}
        return self.product.currency if self.product else named.pop() if len(named) == 1 else ""

    def discount(self, times: ArrayLike) -> Any:
        return curve(*self.native.discount(), np.asarray(times, dtype=float))

    def forward(self, times: ArrayLike) -> Any:
        """Of the product."""
        assert self.product is not None
        return math.prod(one.sde.forward(times) ** power for one, power in zip(self.diffusions, self.product.powers))

    def checked_times(self, times: ArrayLike) -> Array:
        return min(self.diffusions, key=lambda diffusion: diffusion.sde.horizon).checked_times(times)

    def clock(self, times: Time | Iterable[Time], on_vix: bool = False) -> Array:
        return self._calendar.clock(times)

    @property
    def seen(self) -> Underlying:
        """What payoffs are written on."""
        return self._whole if self.product else self

    @cached_property
    def _whole(self) -> Diffusion:
        """It has the product's spot, past, name and dates, which is all that terms need. Nothing is priced under it."""
        assert self.product is not None
        powers, like = self.product.powers, min(self.diffusions, key=lambda diffusion: diffusion.sde.horizon)

        def joined(spots: Iterable[float]) -> float:
            return float(np.prod(np.power(list(spots), powers)))

        curves: dict[str, Any] = {"curve_times": (0.0,), "forwards": (joined(one.spot for one in self.diffusions),)}
        sde = dataclasses.replace(like.sde, **curves, discounts=(1.0,), escrows=(), quanto=None)
        names = {"underlying": self.product.name, "currency": self.product.currency}
        days = zip(*(one.earlier for one in self.diffusions))
        return dataclasses.replace(
            like.moved(sde),
            surface=like.surface and dataclasses.replace(like.surface, **names),  # type: ignore[arg-type]
            reference=joined(one.reference for one in self.diffusions),
            quoted_until=min(one.quoted_until for one in self.diffusions),
            earlier=tuple(EarlierDay(day[0].time, joined(one.spot for one in day), 0.0) for day in days),
        )

    def under(self, terms: dict[str, Any]) -> Underlying:
        """What the payoff with these terms is priced under: one member, if it is on that alone."""
        if terms["of"] != ASSET:
            return self
        member = [*self.diffusions, *(variant.diffusion for variant in self.variants)][terms["members"][0]]
        return member.at_home if terms["at_home"] else member

    def performances(self, terms: dict[str, Any]) -> Array:
        """Of each asset today, for a payoff with these terms."""
        return np.array([diffusion.spot for diffusion in self.diffusions]) / (terms["references"] or 1.0)

    def aggregate(self, terms: dict[str, Any]) -> Any:
        """What such a payoff takes for today's spot. For one on each asset, that is an array."""
        members = [*self.diffusions, *(variant.diffusion for variant in self.variants)]
        spots = [members[k].spot for k in terms["members"] or range(len(self.diffusions))]
        return self.aggregates(terms, np.array([spots]))[0].tolist()

    def aggregates(self, terms: dict[str, Any], spots: Array) -> Array:
        """The same for other spots, (times, assets)."""
        own = spots / (terms["references"] or 1.0)
        if terms["of"] in (WEIGHTED, RANKED):
            own = np.sort(own, axis=1)[:, ::-1] if terms["of"] == RANKED else own
            return np.asarray(own @ terms["weights"] if terms["weights"] else own.mean(axis=1))
        if terms["of"] == PRODUCT:
            return np.asarray(np.prod(own ** terms["weights"], axis=1))
        return own if terms["of"] == EACH else np.asarray(own.max(axis=1) if terms["of"] == BEST else own.min(axis=1))

    def correlations_plus(self, added: Array) -> tuple[Array, Array]:
        """That of the spots and that of the factors. In a product, the second does not follow the first."""
        return self.correlation + added, self.factor_correlation + added * (self.product is None)

    def with_asset(self, number: int, diffusion: Diffusion) -> Assets:
        return dataclasses.replace(
            self, diffusions=(*self.diffusions[:number], diffusion, *self.diffusions[number + 1 :])
        )


Underlying = Diffusion | Assets
