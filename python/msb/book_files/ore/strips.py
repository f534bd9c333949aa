"""ORE's strips of forwards: accumulators and target redemptions.

At each fixing S, ORE pays FixingAmount * Leverage * (S - Strike), with the leverage of the range in which S lies.
"""

from __future__ import annotations

import datetime
import itertools
import math
from typing import Any, NamedTuple

from msb import payoffs
from msb.book_files.ore.elements import Element
from msb.book_files.ore.options import option_data
from msb.book_files.ore.reading import Position, Reading, position_sign
from msb.book_files.ore.schedules import Dates, advanced

_LAST_GAINS = {"TargetExact": "capped", "TargetFull": "full", "TargetTruncated": "none"}
_OPEN_END = 100.0
"""Files write an open range with an end such as 10000. This many times the strike is taken for such an end."""


class _Range(NamedTuple):
    low: float
    high: float
    leverage: float


def _ranges(trade: Reading) -> tuple[Element, float, list[_Range]]:
    """Their element, their one strike, and ranges that cover all spots in rising order. A gap has no leverage."""
    data = trade.data
    holder = (data.get("RangeBoundSet") or data)["RangeBounds"]
    listed = data.get("Strikes")
    shared = trade.level(listed["Strike"]) if listed else None
    shared = trade.strike() if data.get("Strike") or data.get("StrikeData") else shared
    strikes, given = set(), []
    for bound in holder.all("RangeBound"):
        low, high, leverage, own, shift = map(
            bound.optional_number, ("RangeFrom", "RangeTo", "Leverage", "Strike", "StrikeAdjustment")
        )
        given.append(
            _Range(max(low or 0.0, 0.0), math.inf if high is None else high, 1.0 if leverage is None else leverage)
        )
        if given[-1].leverage:
            strikes.add(own if own is not None else shared and shared + (shift or 0.0))
    if len(strikes) != 1 or not (strike := strikes.pop()):
        raise holder.fault("must all have the same strike")
    ranges, reached = [], 0.0
    if (top := max(given)).high >= _OPEN_END * strike:
        given[given.index(top)] = top._replace(high=math.inf)
    for part in sorted(given):
        if not reached <= part.low <= part.high:
            raise holder.fault("must not overlap, and each must run upwards")
        ranges += [_Range(reached, part.low, 0.0), part]
        reached = part.high
    return holder, strike, [*ranges, _Range(reached, math.inf, 0.0)]


def _steps(ranges: list[_Range], start: float, end: float) -> list[tuple[float, float]]:
    """On the way from one spot to another, each new leverage and the spot at which it begins."""
    low, high = sorted((start, end))
    inside = [part for part in ranges if max(part.low, low) < min(part.high, high)]
    met = [(part.leverage, part.low) if start < end else (part.leverage, part.high) for part in inside]
    groups = itertools.groupby(met if start < end else met[::-1], key=lambda step: step[0])
    return [next(group) for _, group in groups]


def _barriers(trade: Reading) -> list[Element]:
    found = holder.all("BarrierData") if (holder := trade.data.get("Barriers")) else []
    for barrier in found:
        if barrier.optional_number("Rebate"):
            raise barrier["Rebate"].unsupported("a strip's rebate is not supported")
    return found


def _schedule(trade: Reading, days: Dates, start: datetime.date | None = None) -> dict[str, Any]:
    """In ORE every date is a fixing. A payoff takes a first time on its start for none, so that date stands twice."""
    data = trade.data
    lag, calendar, roll = (data.get(f"Settlement{name}") for name in ("Lag", "Calendar", "Convention"))
    listed = data.get("SettlementDates")
    paid = trade.schedules.dates(listed) if listed else advanced(days, lag, calendar, roll)
    start = start or days[0]
    times = [start, *days] if start == days[0] else days
    return {"times": times, "start": start, "settlement_lag": trade.lag(days, paid, listed or lag or data)}


def _option(trade: Reading) -> Element:
    option = option_data(trade)
    option.skip("PayOffAtExpiry")
    return option


def accumulator(trade: Reading) -> Position:
    trade.take_underlying()
    data, option = trade.data, _option(trade)
    data.expect_off("NakedOption", "DailyFixingAmount", "KnockOutSettlementAtPeriodEnd", "KnockOutFixingAtKOSettlement")
    if periods := data.get("PricingDates"):
        raise periods.fault("settle the fixings by periods, but only a settlement of each fixing is supported")
    holder, strike, ranges = _ranges(trade)
    buys = option["PayoffType"].choice({"Accumulator": True, "Decumulator": False})
    is_call, level, continuous = _knock_out(trade, buys)
    if (level > strike) != is_call:
        raise data["Barriers"].fault("must have an UpAndOut above the strike, or a DownAndOut below it")
    gains, losses = _steps(ranges, strike, level), _steps(ranges, strike, 0.0 if is_call else math.inf)
    if len(gains) != 1 or len(losses) != 1 or not (unit := gains[0][0]) or losses[0][0] / unit < 0:
        raise holder.fault(
            "must give one leverage from the strike to the barrier, and one of that sign on the other side"
        )
    days, start = trade.schedules.dates(data["ObservationDates"]), data.get("StartDate")
    if continuous and data["StartDate"].date() > days[0]:
        raise data["StartDate"].unsupported("must be no later than the first observation")
    terms = _schedule(trade, days, start.date() if start and continuous else None)
    payoff = payoffs.Accumulator(
        strike=strike, barrier=level, is_call=is_call, leverage=losses[0][0] / unit, continuous=continuous, **terms
    )
    return payoff, unit * data["FixingAmount"].number() * position_sign(option) * (1 if buys == is_call else -1)


def _knock_out(trade: Reading, buys: bool) -> tuple[bool, float, bool]:
    """Whether it is above the spot, its level, and whether it is continuous. Without one, it is out of reach."""
    found = []
    for barrier in _barriers(trade):
        kind = barrier["Type"]
        continuous = barrier.option("Style", {"American": True, "European": False}, True)
        if kind.text != "FixingFloor":
            found.append(
                (kind.choice({"UpAndOut": True, "DownAndOut": False}), trade.levels(barrier, 1)[0], continuous)
            )
        elif barrier["Levels"]["Level"].number():
            raise kind.unsupported("ORE pays only the gains of guaranteed fixings, where msb would pay the losses too")
    if len(found) > 1:
        raise trade.data["Barriers"].fault("has several knock-outs, but only one is supported")
    return found[0] if found else (buys, math.inf if buys else math.ulp(0.0), False)


def target_redemption(trade: Reading) -> Position:
    trade.take_underlying()
    data, option = trade.data, _option(trade)
    holder, strike, ranges = _ranges(trade)
    is_call = any(part.leverage > 0 for part in ranges)
    ends = (math.inf, 0.0) if is_call else (0.0, math.inf)
    gains, losses = (_steps(ranges, strike, end) for end in ends)
    knock_in = None
    if len(losses) == 2 and not losses[0][0]:
        knock_in, losses = losses[1][1], losses[1:]
    if len(gains) != 1 or len(losses) != 1 or not (unit := gains[0][0]) or losses[0][0] / unit < 0:
        raise holder.fault(
            "must give one leverage for gains, and one of that sign for losses, from the strike or a level"
        )
    amount, last = data["FixingAmount"].positive(), option["PayoffType"].choice(_LAST_GAINS)
    payoff = payoffs.TargetRedemption(
        strike=strike,
        target=_target(trade, amount, abs(unit), last == "capped"),
        is_call=is_call,
        leverage=losses[0][0] / unit,
        last=last,
        knock_in=knock_in,
        **_schedule(trade, trade.schedules.dates(data["ScheduleData"])),
    )
    return payoff, abs(unit) * amount * position_sign(option)


def _target(trade: Reading, amount: float, leverage: float, is_exact: bool) -> float:
    """For one unit. A cap in points counts the gains without their leverage, and one in money counts them with it."""
    data, barriers = trade.data, _barriers(trade)
    if len(barriers) != 1:
        raise data.fault("must have one barrier, a CumulatedProfitCap or a CumulatedProfitCapPoints")
    barrier = barriers[0]
    barrier.expect("Style", "European")
    in_points = barrier["Type"].choice({"CumulatedProfitCap": False, "CumulatedProfitCapPoints": True})
    cap = trade.levels(barrier, 1)[0] / (1 if in_points else amount)
    money, points = data.optional_number("TargetAmount"), data.optional_number("TargetPoints")
    if is_exact and not math.isclose(cap, (points or 0.0) if money is None else money / amount, rel_tol=1e-9):
        raise barrier.fault("must have the level of the TargetAmount or TargetPoints, which TargetExact pays up to")
    return cap if in_points else cap / leverage
