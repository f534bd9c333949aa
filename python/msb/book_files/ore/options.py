"""ORE's options with one expiry: vanillas, digitals, barriers and touches."""

from __future__ import annotations

import datetime
from typing import Any

from msb import payoffs
from msb.book_files.ore.elements import Element
from msb.book_files.ore.reading import Position, Reading, currency_code, position_sign
from msb.book_files.ore.schedules import advanced
from msb.pricing.payoff import Unpriced

CALLS = {"Call": True, "Put": False}
_SINGLE = {"UpAndOut": (True, False), "UpAndIn": (True, True), "DownAndOut": (False, False), "DownAndIn": (False, True)}
"""Whether the barrier is above the spot, and whether it knocks in."""


def expiry_of(option: Element) -> datetime.date:
    return option["ExerciseDates"]["ExerciseDate"].date()


def option_data(trade: Reading) -> Element:
    """Takes its premiums too. Cash and physical settlement are worth the same, and so is automatic exercise."""
    option = trade.data["OptionData"]
    option.expect("Settlement", "Cash", "Physical")
    option.expect("NoticePeriod", "0D")
    option.skip("AutomaticExercise", "NoticeCalendar", "NoticeConvention")
    listed = option.get("Premiums")
    premiums = [(one, "Amount", "Currency", "PayDate") for one in (listed.all("Premium") if listed else ())]
    for holder, amount, currency, day in [*premiums, (option, "PremiumAmount", "PremiumCurrency", "PremiumPayDate")]:
        if size := holder.optional_number(amount):
            trade.premiums.append(
                (_payment(trade, holder[currency], holder[day].date()), -size * position_sign(option))
            )
        holder.skip(currency, day)
    return option


def _payment(trade: Reading, currency: Element, day: datetime.date) -> payoffs.Payoff:
    """A digital that is struck at 0 is sure to pay."""
    foreign = trade.is_fx and currency.text == trade.underlying[:3]
    if not foreign and currency.text != trade.currency:
        return Unpriced(str(currency.unsupported(f"the trade is in {trade.currency}")))
    return payoffs.Digital(day, 0.0, foreign=foreign)


def _lag(trade: Reading, option: Element, pays_early: bool = False) -> int:
    """An option that `pays_early` does so at the exercise or the hit, from which its lag must then count."""
    if not (payment := option.get("PaymentData")):
        return 0
    expiry, rules = [expiry_of(option)], payment.get("Rules")
    from_exercise = rules and rules.option("RelativeTo", {"Expiry": False, "Exercise": True}, False)
    if pays_early and not from_exercise:
        raise payment.fault("of a trade that pays early is supported only as Rules that are RelativeTo Exercise")
    if not rules:
        return trade.lag(expiry, [payment["Dates"]["Date"].date()], payment)
    return trade.lag(expiry, advanced(expiry, rules["Lag"], rules.get("Calendar"), rules.get("Convention")), payment)


def _vanilla_terms(trade: Reading) -> tuple[Element, dict[str, Any], float]:
    """The option's data, its payoff's terms and its quantity. A call on one currency is a put on the other."""
    data = trade.data
    if trade.is_fx:
        trade.take_pair(currency_code(data["BoughtCurrency"]), currency_code(data["SoldCurrency"]))
        bought, sold = data["BoughtAmount"].positive(), data["SoldAmount"].positive()
        size, strike = (sold, bought / sold) if trade.is_inverted else (bought, sold / bought)
        data.skip("FXIndex")
    else:
        trade.take_underlying()
        size, strike = data["Quantity"].number(), trade.strike()
    option = option_data(trade)
    terms = {"expiry": expiry_of(option), "strike": strike, "is_call": _is_call(trade, option)}
    return option, terms, size * position_sign(option)


def _is_call(trade: Reading, option: Element) -> bool:
    return option["OptionType"].choice(CALLS) != trade.is_inverted


def _european_lag(trade: Reading, option: Element) -> int:
    option.expect("Style", "European")
    option.skip("PayOffAtExpiry")
    return _lag(trade, option)


def vanilla(trade: Reading) -> Position:
    option, terms, quantity = _vanilla_terms(trade)
    if option.option("Style", {"European": False, "American": True}, False):
        option.expect_off("PayOffAtExpiry")
        return payoffs.American(**terms, settlement_lag=_lag(trade, option, pays_early=True)), quantity
    return payoffs.Vanilla(**terms, settlement_lag=_european_lag(trade, option)), quantity


def _cash(trade: Reading) -> tuple[Element, bool, float]:
    """Of a trade that pays a fixed amount: the option's data, whether that amount is foreign, and the quantity."""
    data = trade.data
    if trade.is_fx:
        trade.take_pair(currency_code(data["ForeignCurrency"]), currency_code(data["DomesticCurrency"]))
    else:
        trade.take_underlying()
    foreign = trade.is_foreign(data.get("PayoffCurrency") or data.get("DomesticCurrency"))
    option = option_data(trade)
    return option, foreign, data["PayoffAmount"].number() * position_sign(option)


def digital(trade: Reading) -> Position:
    option, foreign, quantity = _cash(trade)
    terms = expiry_of(option), trade.strike(), _is_call(trade, option)
    payoff = payoffs.Digital(*terms, foreign=foreign, settlement_lag=_european_lag(trade, option))
    return payoff, quantity * (1 if trade.is_fx else trade.data["Quantity"].number())


def _barriers(trade: Reading, double: bool, style: str = "American") -> tuple[dict[str, Any], bool]:
    """The payoff's lower and upper barriers, and whether they knock in."""
    barrier = trade.data["BarrierData"]
    barrier.expect("Style", style)
    if double:
        knocks_in = barrier["Type"].choice({"KnockIn": True, "KnockOut": False})
        return dict(zip(("lower", "upper"), trade.levels(barrier, 2))), knocks_in
    is_up, knocks_in = barrier["Type"].choice(_SINGLE)
    return {"upper" if is_up != trade.is_inverted else "lower": trade.levels(barrier, 1)[0]}, knocks_in


def _watched_since(trade: Reading) -> datetime.date | None:
    """A StartDate says which past fixings count. One in the future opens no window, so it is a trade date."""
    trade.data.skip("Calendar", "FXIndex", "EQIndex")
    return start.date() if (start := trade.data.get("StartDate")) else None


def _expect_no_rebate(trade: Reading) -> None:
    if (barrier := trade.data["BarrierData"]).optional_number("Rebate"):
        raise barrier["Rebate"].unsupported("a rebate is supported only on a single continuous barrier")
    barrier.skip("RebateCurrency", "RebatePayTime")


def barrier(trade: Reading) -> Position:
    """The rebate is that of the whole trade, in the second currency of the pair as the trade writes it."""
    option, terms, quantity = _vanilla_terms(trade)
    levels, knocks_in = _barriers(trade, double=False)
    data = trade.data["BarrierData"]
    if (rebate := data.optional_number("Rebate")) and quantity:
        data.expect("RebatePayTime", "atExpiry" if knocks_in else "atHit")
        data.expect("RebateCurrency", trade.underlying[:3] if trade.is_inverted else trade.currency)
        terms.update(rebate=rebate / abs(quantity), foreign=trade.is_inverted)
    data.skip("RebateCurrency", "RebatePayTime")
    terms.update(trade_date=_watched_since(trade), settlement_lag=_european_lag(trade, option))
    return payoffs.Barrier(**terms, **levels, knock_in=knocks_in), quantity


def double_barrier(trade: Reading) -> Position:
    option, terms, quantity = _vanilla_terms(trade)
    levels, knocks_in = _barriers(trade, double=True)
    _expect_no_rebate(trade)
    terms.update(trade_date=_watched_since(trade), settlement_lag=_european_lag(trade, option))
    return payoffs.Barrier(**terms, **levels, knock_in=knocks_in), quantity


def european_barrier(trade: Reading) -> Position:
    option, terms, quantity = _vanilla_terms(trade)
    levels, knocks_in = _barriers(trade, double=False, style="European")
    _expect_no_rebate(trade)
    _watched_since(trade)
    terms.update(times=[terms["expiry"]], settlement_lag=_european_lag(trade, option))
    return payoffs.Barrier(**terms, **levels, knock_in=knocks_in), quantity


def window_barrier(trade: Reading) -> Position:
    trade.take_underlying()
    data, option = trade.data, option_data(trade)
    levels, knocks_in = _barriers(trade, double=False)
    _expect_no_rebate(trade)
    terms = expiry_of(option), trade.strike(), _is_call(trade, option)
    levels.update(start=data["StartDate"].date(), end=data["EndDate"].date())
    payoff = payoffs.Barrier(*terms, **levels, knock_in=knocks_in, settlement_lag=_european_lag(trade, option))
    return payoff, data["FixingAmount"].number() * position_sign(option)


def touch(trade: Reading, double: bool = False) -> Position:
    option, foreign, quantity = _cash(trade)
    terms, knocks_in = _barriers(trade, double)
    _expect_no_rebate(trade)
    option.skip("OptionType", "Style")  # The barrier's type says it all.
    if (at_hit := not option.flag("PayOffAtExpiry", True)) and (double or not knocks_in):
        raise option["PayOffAtExpiry"].unsupported("only a single one-touch can pay at the hit")
    terms.update(trade_date=_watched_since(trade), settlement_lag=_lag(trade, option, at_hit), foreign=foreign)
    return payoffs.Touch(expiry_of(option), **terms, no_touch=not knocks_in, pay_at_hit=at_hit), quantity


def double_touch(trade: Reading) -> Position:
    return touch(trade, double=True)
