"""The terms of trades on the returns between fixings: cliquets, and swaps and options on variance."""

from __future__ import annotations

import math

from msb.pricing.payoff import Terms, Today

_VOL_POINT = 0.01


def open_with_start(terms: Terms, today: Today) -> None:
    """Makes the start the first of the times."""
    first = terms["times"][0]
    if first < terms["start"] and terms["source"].start == 0:
        today.remark(f"it has no start=, so its first time, {today.history.label(first)}, is taken for that")
        terms["start"] = terms["struck"] = first
    if first != terms["start"]:
        terms["times"] = [terms["start"], *terms["times"]]


def arrange_realised(terms: Terms, today: Today, on_vol: bool) -> None:
    if terms["times"]:
        open_with_start(terms, today)
    elif terms["start"] < 0:
        terms["watched"] = today.history.closes(terms["start"], terms["expiry"])
        if today.has_fixings([terms["start"]]) and (gap := today.history.gap(terms["start"], terms["expiry"])):
            today.remark(f"{gap}, so one return stands for all those days; fixings= gives them")
    if terms["start"] < 0 and terms["dividend_adjusted"] and today.has_dividends:
        today.remark("its past returns are those of the fixings, so add back to these any dividend that went ex")
    kind = {None: 0, True: 1, False: 2}[terms.pop("is_call", None)]
    if (vol := terms.get("vol_strike")) is not None:
        if terms["strike"] or not 0 <= vol < math.inf:
            raise ValueError(f"vol_strike is {vol:g}, but must be a vol such as 0.2, and stand in place of strike")
        terms["strike"] = vol if on_vol else vol**2
    terms.update(payoff="Realised", kind=kind, on_vol=on_vol, period=_period(terms), notional=_notional(terms, on_vol))


def _period(terms: Terms) -> float | None:
    """The years by which the squared returns are divided. They are fixed here, so that theta does not shrink them."""
    if (days := terms["annualisation"]) is None:
        return years if (years := terms["expiry"] - terms["start"]) > 0 else None
    if not 0 < days < math.inf:
        raise ValueError(f"annualisation is {days:g}, but must be the number of returns in a year, such as 252")
    if len(terms["times"]) < 2:
        raise ValueError("annualisation divides by the number of returns, so it needs their times=")
    return float((len(terms["times"]) - 1) / days)


def _notional(terms: Terms, on_vol: bool) -> float:
    """A vega notional is what one vol point pays, at the strike."""
    if (vega := terms.get("vega_notional")) is None:
        return 1.0
    if not (on_vol or terms["strike"] > 0):
        raise ValueError("vega_notional is that at the strike, so give vol_strike or strike")
    return float(vega / _VOL_POINT / (1 if on_vol else 2 * math.sqrt(terms["strike"])))
