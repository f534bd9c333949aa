"""Payoffs for `Model.price`, `Model.vegas` and `Model.greeks`.

Times are years, tenors or dates, and levels are in the currency of the spot. A payoff is paid at its last time
unless it says otherwise. Where `times` may be left out, the spot is then watched continuously. An amount that is
`foreign` is in units of the underlying, which in FX is the first currency of the pair.

Times that have passed take their spots from `fixings=`. All payoffs also take the keywords of `Payoff`.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

from msb._base.runtime import choice
from msb.kernels.paths import USUAL_RECORDS, Paths
from msb.market.timeline import Time
from msb.pricing import notes, returns, watching
from msb.pricing.dividend_swaps import arrange_dividend_swap
from msb.pricing.payoff import OnBasket, OnPerformances, Payoff, Terms, Today

__all__ = [
    "Accumulator",
    "American",
    "Asian",
    "Autocallable",
    "Barrier",
    "Bermudan",
    "BestOf",
    "Cliquet",
    "Custom",
    "Digital",
    "DividendSwap",
    "ForwardStart",
    "Lookback",
    "OnAsset",
    "Payoff",
    "Ranked",
    "TargetRedemption",
    "Touch",
    "Vanilla",
    "VarianceOption",
    "VarianceSwap",
    "VixFuture",
    "VixOption",
    "VolOption",
    "VolSwap",
    "Weighted",
    "WorstOf",
]


@dataclass(frozen=True, repr=False)
class Vanilla(Payoff):
    """A European call or put."""

    expiry: Time
    strike: float
    is_call: bool = True


@dataclass(frozen=True, repr=False)
class American(Payoff):
    """A call or put that may be exercised at any time from `start` on. It is priced by PDE."""

    expiry: Time
    strike: float
    is_call: bool = True
    _: KW_ONLY
    start: Time = 0.0

    def _arrange(self, terms: Terms, today: Today) -> None:
        _arrange_exercise(terms, [], max(terms["start"], 0.0))


@dataclass(frozen=True, repr=False)
class Bermudan(Payoff):
    """A call or put that may be exercised at any of `times`. It is priced by PDE."""

    times: Sequence[Time]
    strike: float
    is_call: bool = True

    def _arrange(self, terms: Terms, today: Today) -> None:
        terms["expiry"] = terms["times"][-1]
        _arrange_exercise(terms, [time for time in terms["times"] if not time < 0], 0.0)


@dataclass(frozen=True, repr=False)
class Digital(Payoff):
    """Pays 1 if the spot ends above the strike (a call), or at or below it (a put)."""

    expiry: Time
    strike: float
    is_call: bool = True
    _: KW_ONLY
    foreign: bool = False


@dataclass(frozen=True, repr=False)
class ForwardStart(Payoff):
    """A vanilla struck at `moneyness` times the spot at `start`. If `relative`, it is divided by that spot."""

    start: Time
    expiry: Time
    moneyness: float = 1.0
    is_call: bool = True
    _: KW_ONLY
    relative: bool = False


@dataclass(frozen=True, repr=False)
class Cliquet(Payoff):
    """The sum of the returns over periods that end at `times`, on a notional of 1. The first begins at `start`.

    Each return is held within the local floor and cap, and their sum within the global ones.
    """

    times: Sequence[Time]
    _: KW_ONLY
    local_floor: float | None = None
    local_cap: float | None = None
    global_floor: float | None = None
    global_cap: float | None = None
    start: Time = 0.0

    def _arrange(self, terms: Terms, today: Today) -> None:
        returns.open_with_start(terms, today)


@dataclass(frozen=True, repr=False)
class Asian(Payoff):
    """A vanilla on the average of the spot at `times` and of the fixings already `past`.

    If `past` has one for each of the times that have passed, it stands for them.
    """

    times: Sequence[Time]
    strike: float
    is_call: bool = True
    _: KW_ONLY
    geometric: bool = False
    past: Sequence[float] = ()

    def _arrange(self, terms: Terms, today: Today) -> None:
        passed = sum(time < today.history.origin for time in terms["times"])
        if len(self.past) == passed < len(terms["times"]):
            terms["times"] = terms["times"][passed:]
        elif self.past and passed:
            today.remark(f"the {len(self.past)} in past= count besides the {passed} of its times that have passed")


class _Watched(Payoff):
    def _take_schedule(self, dates: list[Time]) -> None:
        object.__setattr__(self, "times", dates[1:] or dates)

    def _arrange(self, terms: Terms, today: Today) -> None:
        watching.arrange_barrier(terms, today)


@dataclass(frozen=True, repr=False)
class Barrier(_Watched):
    """A vanilla that dies, or with `knock_in` comes alive, once the spot is at or beyond `lower` or `upper`.

    A knock-out pays its rebate at the hit; a knock-in that never comes alive pays it at the expiry, and it is
    the rebate that may be `foreign`. With `start` or `end`, the barriers hold only in that window.
    """

    expiry: Time
    strike: float
    is_call: bool = True
    _: KW_ONLY
    lower: float | None = None
    upper: float | None = None
    knock_in: bool = False
    rebate: float = 0.0
    times: Sequence[Time] | None = None
    start: Time = 0.0
    end: Time | None = None
    foreign: bool = False


@dataclass(frozen=True, repr=False)
class Touch(_Watched):
    """Pays 1 if the spot reaches `lower` or `upper`, or with `no_touch` if it does not.

    With `start` or `end`, the barriers hold only in that window.
    """

    expiry: Time
    _: KW_ONLY
    lower: float | None = None
    upper: float | None = None
    no_touch: bool = False
    pay_at_hit: bool = False
    times: Sequence[Time] | None = None
    start: Time = 0.0
    end: Time | None = None
    foreign: bool = False


@dataclass(frozen=True, repr=False)
class Lookback(Payoff):
    """With a strike, a call on the maximum or a put on the minimum.

    Without, a call pays the last spot less the minimum, and a put the maximum less the last spot. `extreme` is the
    maximum or minimum so far, for a trade that has begun. Without `times`, the spot is watched from `start`.
    """

    expiry: Time
    strike: float | None = None
    is_call: bool = True
    _: KW_ONLY
    times: Sequence[Time] | None = None
    extreme: float | None = None
    start: Time = 0.0

    def _take_schedule(self, dates: list[Time]) -> None:
        """The spot at its start counts among the extremes."""

    def _arrange(self, terms: Terms, today: Today) -> None:
        watching.arrange_lookback(terms, today)


@dataclass(frozen=True, repr=False)
class Autocallable(Payoff):
    """A note of notional 1. Levels are shares of `reference`, which by default is the spot at its `start`, or today.

    At each time it pays `coupon` if the spot is at or above `coupon_level`, with those missed before if it has
    `memory`. If the spot is at or above `call_level` it pays those, repays 1 and ends. Each of the three may be one
    for each time. Otherwise it repays 1 at the last time; or if it is knocked in and below `strike`, spot / strike.

    Args:
        knock_in: When the spot is compared with `protection`: "maturity", "continuous", "daily" or a list of times.
        payment_times: One for each time, if what is due then is paid later.
        non_call: The number of first times at which it cannot be called.
        missed_coupons: How many were missed before today, and are still owed.
        knocked_in: Whether that has happened before today.
        start: When it is struck, and a continuous or daily knock-in begins to be watched.
    """

    times: Sequence[Time]
    coupon: float | Sequence[float]
    _: KW_ONLY
    call_level: float | Sequence[float] = 1.0
    coupon_level: float | Sequence[float] = 1.0
    protection: float = 0.0
    memory: bool = True
    reference: float | None = None
    strike: float = 1.0
    knock_in: str | Sequence[Time] = "maturity"
    payment_times: Sequence[Time] | None = None
    non_call: int = 0
    missed_coupons: int = 0
    knocked_in: bool = False
    start: Time | None = None

    def _arrange(self, terms: Terms, today: Today) -> None:
        notes.arrange_autocallable(terms, today)


@dataclass(frozen=True, repr=False)
class TargetRedemption(Payoff):
    """A strip of forwards on one unit, which buy at the strike (a call) or sell at it. Each is settled at its time.

    It ends once the gains, with those `accrued` before today, reach the `target`. Of the gain that does so, the `last`
    one, it pays the part up to the target if "capped", or else the "full" gain or "none". A loss counts `leverage`
    times; with a `knock_in` level, only if the spot is then at or beyond that. The target may be `foreign`.
    """

    times: Sequence[Time]
    strike: float
    target: float
    is_call: bool = True
    _: KW_ONLY
    leverage: float = 1.0
    last: str = "capped"
    knock_in: float | None = None
    accrued: float = 0.0
    foreign: bool = False
    start: Time | None = None

    def _arrange(self, terms: Terms, today: Today) -> None:
        terms["last"] = choice("last", terms["last"], ("capped", "full", "none"))
        notes.arrange_strip(terms, today)


@dataclass(frozen=True, repr=False)
class Accumulator(Payoff):
    """At each time it buys one unit at the strike (a call) or sells one, or `leverage` units if that is a loss.

    It ends when the spot is at or beyond the `barrier`: at one of the times, or if `continuous` at any from its
    `start`. The first `guaranteed` times take place even so. Each is settled at its time.
    """

    times: Sequence[Time]
    strike: float
    barrier: float
    is_call: bool = True
    _: KW_ONLY
    leverage: float = 1.0
    continuous: bool = False
    guaranteed: int = 0
    start: Time | None = None

    def _arrange(self, terms: Terms, today: Today) -> None:
        notes.arrange_strip(terms, today)


@dataclass(frozen=True, repr=False)
class _Realised(Payoff):
    _on_vol = False

    _: KW_ONLY
    annualisation: float | None = None
    lower: float | None = None
    upper: float | None = None

    def _arrange(self, terms: Terms, today: Today) -> None:
        returns.arrange_realised(terms, today, self._on_vol)


@dataclass(frozen=True, repr=False)
class VarianceSwap(_Realised):
    """Pays the annualised variance from `start` to `expiry`, at most `cap`, less `strike`; 0.04 is a vol of 20%.

    With `times`, of which the last is the expiry, the variance is the sum of the squared log returns up to each,
    divided by the years from `start` to `expiry`. The jumps of events count. The drops on ex-dates are left out, as
    swaps on a single stock have it, unless `dividend_adjusted` is False, as for an index.

    Args:
        annualisation: With 252, the sum of N squared returns is multiplied by 252 / N instead.
        lower: With `upper`, a corridor. A return counts only if the fixing from which it runs is within it.
        vol_strike: The strike as a vol, in place of `strike`.
        vega_notional: What one vol point pays at the strike. The whole payoff is scaled to that.
    """

    expiry: Time
    strike: float = 0.0
    _: KW_ONLY
    start: Time = 0.0
    cap: float | None = None
    times: Sequence[Time] | None = None
    dividend_adjusted: bool = True
    vol_strike: float | None = None
    vega_notional: float | None = None


@dataclass(frozen=True, repr=False)
class VarianceOption(_Realised):
    """A call or put on the variance of `VarianceSwap`."""

    expiry: Time
    strike: float
    is_call: bool = True
    _: KW_ONLY
    start: Time = 0.0
    cap: float | None = None
    times: Sequence[Time] | None = None
    dividend_adjusted: bool = True


class VolSwap(VarianceSwap):
    """Like `VarianceSwap`, on the square root of the variance. `strike` and `cap` are vols."""

    _on_vol = True


class VolOption(VarianceOption):
    """Like `VarianceOption`, on the square root of the variance. `strike` and `cap` are vols."""

    _on_vol = True


@dataclass(frozen=True, repr=False)
class DividendSwap(Payoff):
    """Pays the dividends on one unit that go ex after `start` and up to `expiry`, less `strike`.

    They are those of the model's surface. `accrued` is the sum of those before today, for a swap that has begun.
    """

    expiry: Time
    strike: float = 0.0
    _: KW_ONLY
    start: Time = 0.0
    accrued: float | None = None

    def _arrange(self, terms: Terms, today: Today) -> None:
        arrange_dividend_swap(terms, today)


@dataclass(frozen=True, repr=False)
class VixFuture(Payoff):
    """The VIX, in index points, at any time whose 30 days end within the model. A future is not discounted."""

    expiry: Time


@dataclass(frozen=True, repr=False)
class VixOption(Payoff):
    """A call or put on the VIX at such a time."""

    expiry: Time
    strike: float
    is_call: bool = True


@dataclass(frozen=True, repr=False)
class Custom(Payoff):
    """Any function of the paths at `times`, which is called on one batch of `Paths` after another.

    It returns the amount that each path pays at the last time, (paths,), or at every time, (paths, times). `record`
    names what it reads, as in `Model.simulate`; asking for less is faster. `Paths.vix` is NaN at the VIX's
    expiries after the last time.

    Times that have passed hold their fixings. The variance and the extremes then count from the first time, over all
    the fixings since; the vol and the factor are NaN there.

    Given to a basket as it is, it reads the assets themselves: each array is (paths, times, assets).
    """

    times: Sequence[Time]
    function: Callable[[Paths], Any]
    _: KW_ONLY
    record: Sequence[str] = USUAL_RECORDS

    def _take_schedule(self, dates: list[Time]) -> None:
        """The function sees the spot at the start too."""


@dataclass(frozen=True, repr=False)
class WorstOf(OnPerformances):
    """For `Basket.price`: the payoff on the lowest performance, which is an asset's spot over its reference.

    The `references` are by default the spots at the payoff's start, or today's, so that it starts at 1.
    """


@dataclass(frozen=True, repr=False)
class BestOf(OnPerformances):
    """Like `WorstOf`, on the highest performance."""


@dataclass(frozen=True, repr=False)
class Weighted(OnPerformances):
    """Like `WorstOf`, on the sum of the performances times their `weights`, which by default are equal shares.

    With a negative weight it is a spread, and its strike and barriers may be 0 or negative.
    """

    weights: Sequence[float] | None = None


@dataclass(frozen=True, repr=False)
class Ranked(OnPerformances):
    """Like `Weighted`, with the `weights` going to the performances in their order at each time, the best first.

    The second worst of four has the weights (0, 0, 1, 0).
    """

    weights: Sequence[float]


@dataclass(frozen=True, repr=False)
class OnAsset(OnBasket):
    """In a basket's book: any payoff on the spot of one `asset`, which is its number from 0 or its underlying's name.

    It has the price that it has under that asset's model. If that is a quanto, a `listed` trade pays in the asset's own
    currency instead. Its price is not converted, so multiply its quantity by the exchange rate.
    """

    asset: int | str
    listed: bool = False


def _arrange_exercise(terms: Terms, times: list[float], start: float) -> None:
    """It is taken not to have been exercised. Once its expiry has come, it is a vanilla."""
    if terms["expiry"] > 0:
        terms.update(payoff="American", times=times, start=start)
    else:
        terms.update(payoff="Vanilla", times=[], start=terms["expiry"])
