"""Quotes as calibration sees them: groups of one kind at one expiry, each quote a payoff on the mesh."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from msb._arrays import Array, Mask
from msb.black import implied_total_vol, otm_price, total_vega
from msb.kernels import Solver, vanilla_payoffs
from msb.surface import Smile

MID_HALF_SPREAD = 1e-4
"""A vol without a spread is fitted as if it were quoted this far to either side."""
CHEAPEST = 1e-8
"""Quotes worth a smaller share of the forward are reported but not fitted: no mesh resolves them."""


@dataclass(frozen=True, eq=False)
class Targets(ABC):
    """`bid`, `mid` and `ask` are in the units in which the kind is quoted. Prices are undiscounted and of order 1."""

    kind: str
    expiry: float
    label: str
    strikes: Array
    bid: Array
    mid: Array
    ask: Array
    liquid: Mask

    @abstractmethod
    def payoffs(self, solver: Solver) -> Array:
        """(layers, x, quotes) at the expiry; the first two axes may have size 1."""

    @abstractmethod
    def price(self, quoted: Array) -> Array: ...

    @abstractmethod
    def quoted(self, prices: Array) -> Array:
        """The inverse of `price`."""

    @abstractmethod
    def slope(self, quoted: Array) -> Array:
        """The derivative of `price`."""

    @abstractmethod
    def positions(self, solver: Solver) -> Array:
        """Where each quote's kink lies, in cells of the mesh; increasing."""

    @property
    def size(self) -> int:
        return self.strikes.size

    @cached_property
    def half_spread(self) -> Array:
        """In quoted units."""
        return np.maximum((self.ask - self.bid) / 2, MID_HALF_SPREAD * np.where(self.ask > self.bid, 0.2, 1.0))

    @cached_property
    def fitted(self) -> Mask:
        return self.price(self.mid) >= CHEAPEST

    def band(self, mid_tolerance: float) -> tuple[Array, Array]:
        """The quoted values between which the model counts as inside."""
        slack = np.where(self.ask > self.bid, 0.0, mid_tolerance)
        return self.bid - slack, self.ask + slack


@dataclass(frozen=True, eq=False)
class Vanillas(Targets):
    """Quoted as implied vols."""

    forward: float

    @classmethod
    def of(cls, smile: Smile) -> Vanillas:
        quotes = (smile.strikes, smile.bid_vols, smile.vols, smile.ask_vols)
        return cls("vanilla", smile.expiry, smile.label, *quotes, smile.liquid, smile.forward)

    @cached_property
    def moneyness(self) -> Array:
        return self.strikes / self.forward

    def payoffs(self, solver: Solver) -> Array:
        return vanilla_payoffs(solver.x, self.moneyness)[None]

    def price(self, quoted: Array) -> Array:
        return otm_price(self.moneyness, quoted * math.sqrt(self.expiry))

    def quoted(self, prices: Array) -> Array:
        most = np.minimum(self.moneyness, 1) * (1 - 1e-12)
        return implied_total_vol(self.moneyness, np.clip(prices, 0, most)) / math.sqrt(self.expiry)

    def slope(self, quoted: Array) -> Array:
        return total_vega(self.moneyness, quoted * math.sqrt(self.expiry)) * math.sqrt(self.expiry)

    def positions(self, solver: Solver) -> Array:
        return np.interp(np.log(self.moneyness), solver.x, np.arange(solver.x.size))
