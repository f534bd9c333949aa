"""Quotes as calibration sees them: groups of one kind at one expiry, each quote a payoff on the mesh."""

from __future__ import annotations

import dataclasses
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import Any, TypeVar

import numpy as np

from msb import _core
from msb._base.arrays import Array, Mask
from msb.black import implied_total_vol, otm_price, total_vega
from msb.calibration.options import DEFAULT_TOLERANCE, Options
from msb.kernels import Density, Sde, Solver, vanilla_payoffs
from msb.market.dividend_curves import pure_smile
from msb.market.smile import Smile

FEW_STRIKES = 40
"""Up to this many in a group, nearly every quote gets a multiplier of its own."""
MID_HALF_SPREAD = 1e-4
"""A vol without a spread is fitted as if it were quoted this far to either side."""
_NOISE_BAND = 3.0
"""Standard deviations of a mid's noise that count as inside."""
_NOISE_SPREAD = 0.3
"""The half spread that a standard deviation of noise stands for. At 1, smiles end twice as far from their mids."""
_STEEPEST = 500.0
"""In nats per standard deviation. Good fits of index smiles need up to about this much from one quote. Far more, from
a quote out of reach, rewards the paths whose vol runs away until no mesh can follow them."""
CHEAPEST = 1e-8
"""Quotes worth a smaller share of the forward are reported but not fitted: no mesh resolves them."""
Q = TypeVar("Q", bound="BlackQuotes")


@dataclass(frozen=True, eq=False)
class Constraints(ABC):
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
    def members(self) -> tuple[Constraints, ...]:
        """The groups of one kind each that make up this one."""
        return (self,)

    @property
    def accruals(self) -> Array:
        """Per quote: what it pays for each unit of int vol^2 dt from time 0, on top of its payoff."""
        return np.zeros(self.size)

    @property
    def uppers(self) -> Array:
        """Per quote: the upper barrier, if its strike is the lower one of two; else NaN."""
        return np.full(self.size, np.nan)

    @property
    def size(self) -> int:
        return self.strikes.size

    @property
    def deviations(self) -> Array:
        """Per quote: roughly how much its payoff changes over a standard deviation of what it depends on."""
        return np.full(self.size, max(self.mid_price.max(), CHEAPEST))

    @property
    def force_limits(self) -> Array:
        """Per quote: the largest multiplier that the penalty gives it at a weight of 1."""
        return _STEEPEST / self.deviations

    @cached_property
    def unit(self) -> Array:
        """What a tolerance of 1 in vol stands for, in quoted units."""
        return np.ones(self.size)

    @cached_property
    def half_spread(self) -> Array:
        """In quoted units."""
        least = MID_HALF_SPREAD * self.unit * np.where(self.ask > self.bid, 0.2, 1.0)
        return np.maximum((self.ask - self.bid) / 2, least)

    @cached_property
    def mid_price(self) -> Array:
        return self.price(self.mid)

    @cached_property
    def mid_slope(self) -> Array:
        return self.slope(self.mid)

    @cached_property
    def fitted(self) -> Mask:
        return self.mid_price >= CHEAPEST

    def expectation(self, density: Density, sde: Sde) -> Array:
        """The prices under a diffusion, given its law at the expiry."""
        paid = np.einsum("lx,lxq->q", density.marginal, self.payoffs(density.solver))
        return np.asarray(paid + self.accruals * density.variance)

    def tolerance(self, options: Options) -> Array:
        """For each quote, in vol: how far the model may end from it if it has no spread."""
        return np.full(self.size, float(options.mid_tolerance))

    def band(self, mid_tolerance: float | Array) -> tuple[Array, Array]:
        """The quoted values between which the model counts as inside."""
        slack = np.where(self.ask > self.bid, 0.0, mid_tolerance * self.unit)
        return self.bid - slack, self.ask + slack


@dataclass(frozen=True, eq=False)
class BlackQuotes(Constraints):
    """Quoted as implied vols. Prices are those of the options out of the money, per unit of `forward`."""

    forward: float

    @cached_property
    def moneyness(self) -> Array:
        return self.strikes / self.forward

    def price(self, quoted: Array) -> Array:
        return otm_price(self.moneyness, quoted * math.sqrt(self.expiry))

    def quoted(self, prices: Array) -> Array:
        most = np.minimum(self.moneyness, 1) * (1 - 1e-12)
        return implied_total_vol(self.moneyness, np.minimum(np.maximum(prices, 0), most)) / math.sqrt(self.expiry)

    def slope(self, quoted: Array) -> Array:
        return total_vega(self.moneyness, quoted * math.sqrt(self.expiry)) * math.sqrt(self.expiry)

    @property
    def deviations(self) -> Array:
        return np.asarray(self.moneyness * self.mid * math.sqrt(self.expiry))

    @cached_property
    def distances(self) -> Array:
        """From the forward, in standard deviations."""
        return np.asarray(np.log(self.moneyness) / (self.mid * math.sqrt(self.expiry)))

    def nearest(self: Q, probes: Array) -> Q:
        """The quotes nearest to a few `distances`."""
        keep = np.array(sorted(set(np.abs(self.distances - probes[:, None]).argmin(axis=1).tolist())))
        fields = ((name, getattr(self, name)) for name in self.__dataclass_fields__)
        return type(self)(**{name: a[keep] if isinstance(a, np.ndarray) else a for name, a in fields})


@dataclass(frozen=True, eq=False)
class Vanillas(BlackQuotes):
    noise: Array | float = field(default=0.0, kw_only=True)
    """The standard deviation of each mid without a spread."""
    escrow: float = field(default=0.0, kw_only=True)
    """The value at the expiry of the cash dividends after it."""

    @classmethod
    def of(cls, smile: Smile, noise: Array | float = 0.0, escrow: float = 0.0) -> Vanillas:
        quotes = (smile.strikes, smile.bid_vols, smile.vols, smile.ask_vols, smile.liquid, smile.forward)
        return cls("vanilla", smile.expiry, smile.label, *quotes, noise=noise, escrow=escrow)

    @cached_property
    def pure(self) -> Vanillas:
        """The same options as options on the spot less the escrow, which is what the meshes and the prior model."""
        if not self.escrow:
            return self
        quotes = (self.strikes, self.mid, self.bid, self.ask, np.arange(self.size))
        smile = pure_smile(Smile(self.expiry, None, self.forward, 1.0, *quotes), self.escrow)
        vols: dict[str, Any] = {"bid": smile.bid_vols, "mid": smile.vols, "ask": smile.ask_vols}
        return dataclasses.replace(self, strikes=smile.strikes, forward=smile.forward, escrow=0.0, **vols)

    @cached_property
    def half_spread(self) -> Array:
        """Noise counts as a spread as far as it passes what the default tolerance allows for."""
        excess = np.maximum(self.noise - DEFAULT_TOLERANCE / _NOISE_BAND, 0)
        return np.asarray(super().half_spread + _NOISE_SPREAD * excess)

    def tolerance(self, options: Options) -> Array:
        return np.maximum(super().tolerance(options), _NOISE_BAND * self.noise * options.estimates_noise)

    def payoffs(self, solver: Solver) -> Array:
        payoffs = vanilla_payoffs(solver.spots(), self.pure.moneyness)[None]
        return payoffs * (self.pure.forward / self.forward) if self.escrow else payoffs

    def expectation(self, density: Density, sde: Sde) -> Array:
        masses = density.mass.sum(axis=(0, 2), dtype=float)
        return _core.vanilla_prices(density.spots, masses, self.pure.moneyness) * (self.pure.forward / self.forward)

    def positions(self, solver: Solver) -> Array:
        return np.interp(np.log(self.pure.moneyness), solver.spots(), np.arange(solver.x.size))


@dataclass(frozen=True, eq=False)
class Mixed(Constraints):
    """Several kinds at one expiry, one after another."""

    parts: tuple[Constraints, ...]

    @classmethod
    def of(cls, parts: Sequence[Constraints]) -> Constraints:
        """The parts as one group; a lone part is itself."""
        if len(parts) == 1:
            return parts[0]
        arrays = {n: np.concatenate([getattr(p, n) for p in parts]) for n in ("strikes", "bid", "mid", "ask", "liquid")}
        return cls("mixed", parts[0].expiry, parts[0].label, **arrays, parts=tuple(parts))

    @property
    def members(self) -> tuple[Constraints, ...]:
        return self.parts

    def payoffs(self, solver: Solver) -> Array:
        blocks = [part.payoffs(solver) for part in self.parts]
        shape = np.broadcast_shapes(*(block.shape[:2] for block in blocks))
        return np.concatenate([np.broadcast_to(block, (*shape, block.shape[2])) for block in blocks], axis=2)

    def price(self, quoted: Array) -> Array:
        return self._each("price", quoted)

    def quoted(self, prices: Array) -> Array:
        return self._each("quoted", prices)

    def slope(self, quoted: Array) -> Array:
        return self._each("slope", quoted)

    def expectation(self, density: Density, sde: Sde) -> Array:
        return np.concatenate([part.expectation(density, sde) for part in self.parts])

    def positions(self, solver: Solver) -> Array:
        return np.concatenate([part.positions(solver) for part in self.parts])

    @property
    def accruals(self) -> Array:
        return np.concatenate([part.accruals for part in self.parts])

    @property
    def uppers(self) -> Array:
        return np.concatenate([part.uppers for part in self.parts])

    @cached_property
    def half_spread(self) -> Array:
        return np.concatenate([part.half_spread for part in self.parts])

    @cached_property
    def fitted(self) -> Mask:
        return np.concatenate([part.fitted for part in self.parts])

    def _each(self, method: str, values: Array) -> Array:
        return np.concatenate([getattr(part, method)(values[where]) for part, where in numbered(self.parts)])


def numbered(groups: Sequence[Constraints]) -> list[tuple[Constraints, slice]]:
    """Each member of the groups, and where its quotes lie among all of theirs."""
    members = [member for group in groups for member in group.members]
    edges = [0, *accumulate(member.size for member in members)]
    return [(member, slice(a, b)) for member, a, b in zip(members, edges, edges[1:])]
