"""ORE's trades that pay once, on many fixings: Asians, variance and vol swaps, and cliquets."""

from __future__ import annotations

from msb import payoffs
from msb.book_files.ore.elements import Element
from msb.book_files.ore.options import CALLS, expiry_of, option_data
from msb.book_files.ore.reading import Position, Reading, position_sign
from msb.book_files.ore.schedules import advanced
from msb.pricing.notes import TRADING_DAYS
from msb.pricing.payoff import Unpriced


def asian(trade: Reading) -> Position:
    trade.take_underlying()
    data, option = trade.data, option_data(trade)
    option["PayoffType"].choice({"Asian": None})
    option.expect("Style", "European")
    option.skip("PayOffAtExpiry")
    times, expiry = trade.schedules.dates(data["ObservationDates"]), expiry_of(option)
    settlement = data.get("Settlement")
    payoff = payoffs.Asian(
        times,
        trade.strike(),
        option["OptionType"].choice(CALLS),
        geometric=option.option("PayoffType2", {"Arithmetic": False, "Geometric": True}, False),
        settlement_lag=trade.lag(
            times[-1:], [settlement.date() if settlement else expiry], settlement or option["ExerciseDates"]
        ),
    )
    return payoff, data["Quantity"].number() * position_sign(option)


def variance_swap(trade: Reading) -> Position:
    """Its Strike is a vol and its Notional a vega notional, so one unit is a vega notional of 1."""
    trade.take_underlying()
    data = trade.data
    end = data["EndDate"].date()
    calendar = data["Calendar"]
    if trade.is_fx:  # A pair is fixed only when both of its currencies are open too.
        calendar = Element(calendar.tag, calendar.line, f"{calendar.text},{trade.underlying[:3]},{trade.currency}")
    days = trade.schedules.business_days(data["StartDate"].date(), end, calendar)
    if len(days) < 2:
        raise data["EndDate"].unsupported("must be at least a business day after the StartDate")
    kinds = {"Variance": payoffs.VarianceSwap, "Volatility": payoffs.VolSwap}
    payoff = data.option("MomentType", kinds, payoffs.VarianceSwap)(
        days[-1],
        start=days[0],
        times=days[1:],
        annualisation=TRADING_DAYS,
        vol_strike=data["Strike"].positive(),
        vega_notional=1.0,
        dividend_adjusted=data.flag("AddPastDividends", False),
        settlement_lag=trade.lag(days[-1:], [end], data["EndDate"]),
    )
    return payoff, data["Notional"].number() * position_sign(data)


def cliquet(trade: Reading) -> Position:
    """A put sums the negatives of the returns. That is a short call whose floors and caps are mirrored."""
    trade.take_underlying()
    data = trade.data
    if data["Moneyness"].number() != 1:
        raise data["Moneyness"].unsupported("only 1 is supported")
    if data.optional_number("Premium"):
        # ORE's engine adds it to the buyer's value, unlike any other premium, so its sign is in doubt.
        trade.premiums.append((Unpriced(str(data["Premium"].fault("of a cliquet is not supported"))), 1.0))
    data.skip("PremiumCurrency", "PremiumPaymentDate")
    schedule = data["ScheduleData"]
    start, *times = trade.schedules.dates(schedule)
    if not times:
        raise schedule.fault("must have a start and at least one later date")
    is_call = data["OptionType"].choice(CALLS)
    limits = {}
    for scope in ("Local", "Global"):
        for own, mirrored in (("Floor", "Cap"), ("Cap", "Floor")):
            if (limit := data.optional_number(scope + own)) is not None:
                limits[f"{scope}_{own if is_call else mirrored}".lower()] = limit if is_call else -limit
    lag = 0
    if (days := data.get("SettlementDays")) and days.count():
        calendars = [calendar for part in schedule.children for calendar in part.all("Calendar")]
        agreed = calendars[0] if len({calendar.text for calendar in calendars}) == 1 else None
        lag = trade.lag(times[-1:], advanced(times[-1:], days, agreed, None), days)
    payoff = payoffs.Cliquet(times, start=start, settlement_lag=lag, **limits)
    return payoff, data["Notional"].number() * position_sign(data) * (1 if is_call else -1)
