"""ORE's calendars and schedules. ORE builds them with QuantLib, and so does this, wherever dates are not listed."""

from __future__ import annotations

import datetime
import functools
import re
from typing import Any

from msb._base.extras import require
from msb.book_files.ore.elements import Element

Dates = list[datetime.date]

CALENDARS = {
    "TARGET": "TARGET TGT EUR EUTA",
    "UnitedStates.Settlement": "US USA USD USNY NYB US-SET",
    "UnitedStates.NYSE": "XNYS US-NYSE",
    "UnitedStates.FederalReserve": "US-FED",
    "UnitedKingdom.Settlement": "UK GB GBR GBP GBLO LNB",
    "UnitedKingdom.Exchange": "XLON",
    "Germany.Settlement": "DE DEU",
    "Germany.Xetra": "XETR",
    "Germany.Eurex": "ECAG",
    "Germany.FrankfurtStockExchange": "XFRA",
    "Italy.Exchange": "XMIL",
    "Japan": "JP JPN JPY JPTO TKB",
    "Switzerland": "CH CHE CHF CHZU ZUB",
    "Canada.Settlement": "CA CAN CAD CATO TRB",
    "Canada.TSX": "XTSE",
    "Australia": "AU AUS AUD SYB",
    "NewZealand": "NZ NZL NZD",
    "Sweden": "SE SWE SEK SEST",
    "Norway": "NO NOR NOK",
    "Denmark": "DK DNK DKK",
    "Poland": "PL POL PLN",
    "CzechRepublic": "CZ CZE CZK",
    "Hungary": "HU HUN HUF",
    "Mexico": "MX MEX MXN",
    "Brazil": "BR BRA BRL",
    "SouthAfrica": "ZA ZAF ZAR",
    "HongKong": "HK HKG HKD",
    "Singapore": "SG SGP SGD",
    "WeekendsOnly": "WeekendsOnly",
    "NullCalendar": "NullCalendar",
}
"""QuantLib's class and market, and ORE's names for that calendar."""
_BY_NAME = {name: kind for kind, names in CALENDARS.items() for name in names.split()}
_ROLLS = {"F": "Following", "MF": "ModifiedFollowing", "P": "Preceding", "MP": "ModifiedPreceding", "U": "Unadjusted"}
_ROLLS |= {name: name for name in _ROLLS.values()}
_RULES = {name: name for name in ("Forward", "Backward", "Zero")}
_MOST_DATES = 1_000_000
"""That the rules of one file may generate: a year of daily dates for 4,000 trades, which takes a few seconds."""
_EPOCH = datetime.date(1899, 12, 30).toordinal()
"""QuantLib numbers days from here."""


def _quantlib() -> Any:
    return require("QuantLib", "ore", "a calendar or a schedule's rules in ORE's XML")


def _theirs(day: datetime.date) -> Any:
    return _quantlib().Date(day.toordinal() - _EPOCH)


def _ours(day: Any) -> datetime.date:
    return datetime.date.fromordinal(day.serialNumber() + _EPOCH)


@functools.cache
def named_calendar(name: str) -> Any:
    kind, _, market = _BY_NAME[name].partition(".")
    made = getattr(_quantlib(), kind)
    return made(getattr(made, market)) if market else made()


def calendar_of(element: Element | None) -> Any:
    """Several names join their holidays. With none, every day is a business day."""
    names = [name.strip() for name in element.text.split(",")] if element else ["NullCalendar"]
    if element and not set(names) <= _BY_NAME.keys():
        raise element.unsupported(f"{min(set(names) - _BY_NAME.keys())[:20]!r} is not among the supported calendars")
    return functools.reduce(_quantlib().JointCalendar, map(named_calendar, dict.fromkeys(names)))


def _roll(parent: Element, tag: str, default: str) -> Any:
    return getattr(_quantlib(), parent.option(tag, _ROLLS, default))


def _period(element: Element) -> Any:
    if not re.fullmatch(r"\d{1,3}[DWM]|\d\d?Y", element.text, re.IGNORECASE | re.ASCII):
        raise element.unsupported("must be a period such as 2D or 3M")
    return _quantlib().Period(element.text.upper())


def advanced(days: Dates, lag: Element | None, calendar: Element | None, roll: Element | None) -> Dates:
    """Each day moved on by `lag`, which is a period or a number of business days."""
    if not calendar and (not lag or lag.text in ("0", "0D")):
        return days
    quantlib, open_days = _quantlib(), calendar_of(calendar)
    period = (
        _period(lag) if lag and not lag.text.isdigit() else quantlib.Period(lag.count() if lag else 0, quantlib.Days)
    )
    convention = getattr(quantlib, roll.choice(_ROLLS) if roll else "Following")
    return [_ours(open_days.advance(_theirs(day), period, convention)) for day in days]


class Schedules:
    """Those of one file, which share a limit on the dates that their rules generate."""

    def __init__(self) -> None:
        self._count = 0

    def dates(self, schedule: Element) -> Dates:
        """In order, with each date once."""
        parts = [*map(self._listed, schedule.all("Dates")), *map(self._generated, schedule.all("Rules"))]
        if not (days := sorted({day for part in parts for day in part})):
            raise schedule.fault("has no Dates or Rules")
        return days

    def business_days(self, first: datetime.date, last: datetime.date, calendar: Element) -> Dates:
        days = calendar_of(calendar).businessDayList(_theirs(first), _theirs(last)) if first < last else ()
        return self._counted(days)

    def _counted(self, days: Any) -> Dates:
        self._count += len(days)
        if self._count > _MOST_DATES:
            raise ValueError(f"its schedules are over the limit of {_MOST_DATES:,} dates for a book; split it")
        return [_ours(day) for day in days]

    def _listed(self, part: Element) -> Dates:
        days = [day.date() for day in part["Dates"].all("Date")]
        part.skip("Tenor", "EndOfMonth")
        part.expect_off("IncludeDuplicateDates")
        if not (calendar := part.get("Calendar")):
            part.skip("Convention")
            return days
        open_days, roll = calendar_of(calendar), _roll(part, "Convention", "ModifiedFollowing")
        return [_ours(open_days.adjust(_theirs(day), roll)) for day in days]

    def _generated(self, rules: Element) -> Dates:
        quantlib = _quantlib()
        rules.expect_off("AdjustEndDateToPreviousMonthEnd")
        ends = [_theirs(rules[tag].date()) for tag in ("StartDate", "EndDate")]
        stubs = [
            _theirs(day.date()) if (day := rules.get(tag)) else quantlib.Date() for tag in ("FirstDate", "LastDate")
        ]
        roll = rules.option("Convention", _ROLLS, "ModifiedFollowing")
        rolls = getattr(quantlib, roll), _roll(rules, "TermConvention", roll)
        rule = getattr(quantlib.DateGeneration, rules.option("Rule", _RULES, "Forward"))
        steps = _period(rules["Tenor"]), calendar_of(rules.get("Calendar"))
        try:
            made = quantlib.Schedule(*ends, *steps, *rolls, rule, rules.flag("EndOfMonth", False), *stubs)
        except RuntimeError as error:
            raise rules.fault(f"give no schedule: {error}") from None
        days = self._counted(made.dates())
        return days[rules.flag("RemoveFirstDate", False) : len(days) - rules.flag("RemoveLastDate", False)]
