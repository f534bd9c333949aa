"""Everything that a model is calibrated to, sorted into one group of quotes for each expiry."""

from __future__ import annotations

import dataclasses
import math
import numbers
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Any, TypeVar

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import BlackQuotes, Constraints, Mixed, Vanillas
from msb.calibration.constraints.joined import JoinedSmiles
from msb.calibration.constraints.marginals import Judged, MarginalStrip
from msb.calibration.constraints.path import (
    DoubleNoTouches,
    Lookbacks,
    OnExtremes,
    PathConstraints,
    Touches,
    VarianceCalls,
    VarianceSwaps,
)
from msb.calibration.constraints.vix import OnVix, VixFutures, VixOptions, Window, vix_members
from msb.calibration.constraints.waypoints import PriorJump, Waypoint
from msb.errors import QuoteError
from msb.kernels import Density, Dynamics, Sde, Span
from msb.kernels.sde import curve
from msb.market.cleaning.noise import mid_noise
from msb.market.dividend_curves import Curves, dividend_curves, expiry_escrows
from msb.market.instruments import (
    DoubleNoTouch,
    Instrument,
    LookbackCall,
    NoTouch,
    OneTouch,
    Quote,
    VarianceCall,
    VarianceSwap,
    VixFuture,
    WholeLaw,
)
from msb.market.smile import LIQUID_BID, expiry_label
from msb.market.surface import Surface
from msb.market.timeline import years

MOST_INSTRUMENTS = 1000
SAME_TIME = 1e-6  # years: half a minute
_LONGEST = 100.0
VIX_WINDOW = 30 / 365
_SAME_END = 1 / 24 / 365
"""A window that ends this close to an expiry ends on it, as it would under another count of days in the year."""
_ROUNDING = 1e-9
"""Times that differ by less than this share are the same to the native core."""
_MOST_HELD = 4e-4
"""A barrier keeps one node through a span, while interest on the escrow moves it. That is held to this share of the
spot, so that the barrier is never more than 2 bp off, and right on average."""
_KINDS: dict[type[Quote], tuple[str, type[PathConstraints]]] = {
    VarianceSwap: ("variance swap", VarianceSwaps),
    VarianceCall: ("variance call", VarianceCalls),
    OneTouch: ("one-touch", Touches),
    DoubleNoTouch: ("double-no-touch", DoubleNoTouches),
    LookbackCall: ("lookback call", Lookbacks),
}
T = TypeVar("T", bound=Constraints)


@dataclass(frozen=True, eq=False)
class CalibrationSet:
    surface: Surface | None
    spot: float
    quotes: tuple[Quote, ...] = ()
    """With expiries in years, and with laws and no-touches written as the quotes that stand for them."""
    marginals: bool = False
    vix: Surface | None = None
    jumps: tuple[PriorJump, ...] = ()
    """By time, each before the last expiry and at none."""
    reference: float | None = None
    """In a scenario, the spot before it: that at which a trade is struck unless it says otherwise."""
    spreads_dividends: bool = False
    """Whether the surface's dividends are only a yield within each interval. So they are in files of the first three
    formats that also hold instruments or the VIX."""
    earlier: tuple[tuple[float, float, float], ...] = ()
    """In a scenario, each `EarlierDay` from which it has moved on."""
    largest_poisson_jump: float = 0.0
    """In ln S, to either side. The bounds that hold for continuous paths must allow for it."""

    @classmethod
    def of(
        cls, surface: Surface | None, instruments: Any, spot: float | None, marginals: bool, vix: Surface | None
    ) -> CalibrationSet:
        """Checks and sorts the arguments of `calibrate`."""
        listed = list(instruments) if isinstance(instruments, Iterable) else [instruments]
        for item in listed:
            if not isinstance(item, Instrument):
                raise TypeError(
                    f"instruments must be quotes such as msb.VarianceSwap or msb.OneTouch, not {type(item)}"
                )
        if len(listed) > MOST_INSTRUMENTS:
            raise QuoteError(f"{len(listed):,} instruments are over the limit of {MOST_INSTRUMENTS:,}. Choose fewer.")
        if surface is None and (marginals or not (listed or vix)):
            raise QuoteError(
                "marginals=True needs a surface." if marginals else "give a surface, instruments, or both."
            )
        if spot is not None and not (isinstance(spot, numbers.Real) and 0 < spot < math.inf):
            raise QuoteError(f"the spot is {spot!r}; it must be finite and positive.")
        if surface is not None and spot is not None and not math.isclose(spot, surface.spot):
            raise QuoteError(
                f"spot={spot:.8g} differs from the surface's, {surface.spot:.8g}. Give it when building the surface."
            )
        bare = cls(surface, float(surface.spot if surface else spot or 1.0), (), bool(marginals), vix)
        expiries = [smile.expiry for quoted in (surface, vix) if quoted for smile in quoted.smiles]
        quotes = [quote for item in listed for quote in bare._plain(item, expiries)]
        return dataclasses.replace(bare, quotes=tuple(quotes))

    def _plain(self, item: Instrument, expiries: list[float]) -> list[Quote]:
        """Adds the item's expiry to `expiries`, unless it is as good as one of them."""
        try:
            expiry = float(years(item.expiry, self.surface, self.vix if isinstance(item, VixFuture) else None))
        except (TypeError, ValueError) as error:
            raise QuoteError(f"{type(item).__name__}(expiry={item.expiry!r}): {error}") from None
        if not SAME_TIME < expiry <= _LONGEST:
            raise QuoteError(
                f"{type(item).__name__}(expiry={item.expiry!r}): the expiry must lie in the next {_LONGEST:.0f} years."
            )
        expiry = next((known for known in expiries if abs(known - expiry) < SAME_TIME), expiry)
        expiries += [] if expiry in expiries else [expiry]
        item, discount = dataclasses.replace(item, expiry=expiry), self.discount(expiry)
        if isinstance(item, WholeLaw):
            return item._quotes(discount)
        if not isinstance(item, NoTouch):
            return [item]
        ask, mid, bid = (discount - side for side in item._sides)
        if not mid > 0:
            raise QuoteError(f"{item}: it pays 1 at most, so it must cost less than the discount, {discount:.6g}.")
        spread: dict[str, Any] = {"bid": max(bid, 0.0), "ask": ask} if ask > bid else {}
        return [OneTouch(expiry, item.barrier, mid, **spread)]

    @cached_property
    def modelled(self) -> Surface | None:
        """The surface, with the dividends that the model has."""
        if self.surface and self.spreads_dividends:
            return dataclasses.replace(self.surface, dividends=())
        return self.surface

    @cached_property
    def curves(self) -> Curves:
        """Without a surface there are no rates."""
        return dividend_curves(self.modelled) if self.modelled else Curves([0.0], [self.spot], [1.0], [0.0])

    def forward(self, time: float | Array) -> Any:
        return curve(self.curves.times, self.curves.forwards, np.asarray(time))

    def escrow(self, time: float | Array) -> Any:
        times, forwards, _, escrows = self.curves
        return self.forward(time) - curve(times, np.subtract(forwards, escrows), np.asarray(time))

    def discount(self, time: float) -> float:
        return float(curve(self.curves.times, self.curves.discounts, np.asarray(time)))

    def sde(self, dynamics: Dynamics, spans: Sequence[Span]) -> Sde:
        """A diffusion on this market's curves."""
        times, forwards, discounts, escrows = self.curves
        return Sde(dynamics, spans, times, forwards, discounts, escrows=escrows if any(escrows) else ())

    @cached_property
    def smiles(self) -> list[Vanillas]:
        """The quoted vanillas."""
        if not self.modelled:
            return []
        smiles = self.modelled.smiles
        return list(map(Vanillas.of, smiles, mid_noise(smiles), expiry_escrows(self.modelled)))

    @property
    def pure_smiles(self) -> list[Vanillas]:
        return [smile.pure for smile in self.smiles]

    @cached_property
    def groups(self) -> list[Constraints]:
        """One for each expiry and each jump, in order."""
        members: dict[float, list[Constraints]] = {smile.expiry: [smile] for smile in self.smiles}
        members |= {jump.time: [Waypoint.at(jump.time, f"the event {jump.label}")] for jump in self.jumps}
        if self.marginals and self.modelled:
            for quoted, own in zip(self.modelled.smiles, self.smiles):
                smile = Judged.of(quoted, own.noise, own.escrow)
                marginal, has_jumps = self.modelled.marginal(smile.expiry), self.largest_poisson_jump > 0
                members[smile.expiry] = [smile, MarginalStrip.through(marginal, smile, has_jumps)]
        for kind in _KINDS:
            by_expiry: dict[Any, list[Quote]] = {}
            for quote in self.quotes:
                if isinstance(quote, kind):
                    by_expiry.setdefault(quote.expiry, []).append(quote)
            for expiry, quotes in by_expiry.items():
                label = members[expiry][0].label if expiry in members else expiry_label(expiry, None, "")
                members.setdefault(expiry, []).append(self._group(kind, expiry, label, quotes))
        for group in self._on_vix():
            expiry = _nearest(members, group.expiry, SAME_TIME)
            members.setdefault(expiry, []).append(dataclasses.replace(group, expiry=expiry))
        for expiry in [expiry for expiry, groups in members.items() if isinstance(groups[-1], OnVix)]:
            end = _nearest(members, expiry + VIX_WINDOW, _SAME_END)
            members.setdefault(end, [Waypoint.at(end, f"30 days after {members[expiry][-1].label}")])
        members |= {time: [Waypoint.at(time, f"T={time:.6g}")] for time in self._barrier_moves(members)}
        return [Mixed.of(members[expiry]) for expiry in sorted(members)]

    def _barrier_moves(self, members: dict[float, list[Constraints]]) -> list[float]:
        """While a barrier is alive, a span ends on each ex-date, and before interest on the escrow has moved it far."""
        alive = [time for time, groups in members.items() if any(isinstance(group, OnExtremes) for group in groups)]
        if not (alive and self.modelled and self.modelled.dividends):
            return []
        ends = [0.0, *(time for time in members if time <= max(alive))]
        added = [t for t in self.ex_dates if t < max(alive) and _nearest(ends, t, _ROUNDING * t) not in ends]
        for start, end in pairwise(sorted([*ends, *added])):
            inner = np.array([start, end]) + np.array([1, -1]) * 1e-3 * (end - start)
            parts = math.ceil(np.ptp(self.escrow(inner)) / self.spot / _MOST_HELD)
            added += np.linspace(start, end, max(parts, 1) + 1)[1:-1].tolist()
        return added

    @cached_property
    def ex_dates(self) -> list[float]:
        return [later for earlier, later in pairwise(self.curves.times) if earlier == later]

    @cached_property
    def rows(self) -> list[slice]:
        """Where each group's quotes lie among all."""
        return [slice(a, b) for a, b in pairwise([0, *accumulate(group.size for group in self.groups)])]

    @cached_property
    def mid_prices(self) -> Array:
        return self.joined("mid_price")

    def joined(self, name: str) -> Array:
        """An attribute of all groups."""
        return np.concatenate([getattr(group, name) for group in self.groups])

    @cached_property
    def _in_vols(self) -> JoinedSmiles | None:
        """All the quotes, if all are implied vols."""
        smiles = self.members(BlackQuotes)  # type: ignore[type-abstract]
        return JoinedSmiles(smiles) if sum(smile.size for smile in smiles) == self.rows[-1].stop else None

    def quoted(self, prices: Array, threads: int | None = 1) -> Array:
        """From the prices of all quotes to the units in which they are quoted."""
        if self._in_vols:
            return self._in_vols.quoted(prices, threads)
        return np.concatenate([group.quoted(prices[rows]) for group, rows in zip(self.groups, self.rows)])

    def priced(self, quoted: Array) -> Array:
        if self._in_vols:
            return self._in_vols.price(quoted)
        return np.concatenate([group.price(quoted[rows]) for group, rows in zip(self.groups, self.rows)])

    def expectations(self, densities: Sequence[Density], sde: Sde) -> Array:
        """The prices of all quotes under a diffusion, given its law at each expiry."""
        return np.concatenate([group.expectation(density, sde) for group, density in zip(self.groups, densities)])

    def largest_jump(self, time: float) -> float:
        """Of any kind, in ln S and to either side, before this time."""
        return max([self.largest_poisson_jump, *(jump.law.edges.nodes[-1] for jump in self.jumps if jump.time < time)])

    def time_scale(self, expiry: float) -> float:
        """Over which the drift must move the vol, for quotes of this expiry. The VIX asks that of every month."""
        return min(expiry, VIX_WINDOW) if self.windows else expiry

    @property
    def is_small(self) -> bool:
        """One smile costs so little that it can have finer steps and a tighter solve."""
        return len(self.groups) == 1 + len(self.jumps) and not self.quotes

    @cached_property
    def windows(self) -> list[Window]:
        """One for each VIX expiry."""
        ends = np.array([group.expiry for group in self.groups])
        firsts = [k for k, group in enumerate(self.groups) if vix_members(group)]
        lasts = [int(np.abs(ends - ends[k] - VIX_WINDOW).argmin()) for k in firsts]
        return [
            Window(first, last, float(ends[last] - ends[first]), future.forward)
            for first, last, future in zip(firsts, lasts, self.members(VixFutures))
        ]

    def _on_vix(self) -> list[OnVix]:
        smiles = {smile.expiry: smile for smile in (self.vix.smiles if self.vix else ())}
        quoted = [quote for quote in self.quotes if isinstance(quote, VixFuture)]
        futures: dict[Any, Quote] = {t: VixFuture(t, smile.forward) for t, smile in smiles.items()}
        futures |= {quote.expiry: quote for quote in quoted}
        for first, second in pairwise(sorted(quoted, key=lambda quote: float(quote.expiry))):  # type: ignore[arg-type]
            if first.expiry == second.expiry:
                raise QuoteError(f"{first} and {second} quote the same contract. Keep one.")
        groups: list[OnVix] = []
        for expiry, future in futures.items():
            label = smiles[expiry].label if expiry in smiles else expiry_label(expiry, None, "")
            if smile := smiles.get(expiry):
                quotes = (smile.strikes, smile.bid_vols, smile.vols, smile.ask_vols)
                groups.append(VixOptions("VIX option", expiry, label, *quotes, smile.liquid, smile.forward))
            bid, mid, ask = np.array(future._sides)[:, None]
            groups.append(VixFutures("VIX future", expiry, label, np.zeros(1), bid, mid, ask, mid > 0, float(mid[0])))
        return groups

    def without(self, expiries: Collection[int]) -> CalibrationSet:
        """Without the smiles of the groups with these numbers."""
        assert self.surface is not None
        left_out = {self.groups[k].expiry for k in expiries}
        smiles = tuple(smile for smile in self.surface.smiles if smile.expiry not in left_out)
        jumps = tuple(jump for jump in self.jumps if jump.time < smiles[-1].expiry)
        return dataclasses.replace(self, surface=dataclasses.replace(self.surface, smiles=smiles), jumps=jumps)

    def members(self, kind: type[T]) -> list[T]:
        """The groups of one kind, by expiry."""
        return [member for group in self.groups for member in group.members if isinstance(member, kind)]

    def _group(self, kind: type[Quote], expiry: float, label: str, quotes: list[Quote]) -> PathConstraints:
        quotes = sorted(quotes, key=lambda quote: quote._levels)
        for first, second in pairwise(quotes):
            if all(math.isclose(*pair, rel_tol=1e-7) for pair in zip(first._levels, second._levels)):
                raise QuoteError(f"{first} and {second} quote the same contract. Keep one.")
        strikes, *uppers = np.array([quote._levels for quote in quotes]).T
        bid, mid, ask = np.array([quote._sides for quote in quotes]).T
        size = {VarianceCall: strikes[0] + mid[0], LookbackCall: self.spot}.get(kind, 1.0)
        name, group = _KINDS[kind]
        liquid = np.asarray(mid >= LIQUID_BID * size)
        ex_date = _nearest(self.ex_dates, expiry, _ROUNDING * expiry)
        escrow, drop = self.escrow(ex_date) / self.spot, None
        if ex_date in self.ex_dates:
            drop = (self.forward(ex_date) / self.spot - escrow, escrow)
        market = (self.spot, self.discount(expiry))
        return group(name, expiry, label, strikes, bid, mid, ask, liquid, *market, *uppers, drop=drop)


def _nearest(times: Iterable[float], time: float, slack: float) -> float:
    """The nearest of `times` if it is within `slack`, or else `time` itself."""
    nearest = min(times, key=lambda known: abs(known - time), default=time)
    return nearest if abs(nearest - time) < slack else time
