"""The expiry dates of tenors in the FX market.

Days and weeks count from the quote date. Months and years count from the spot date to a delivery date, and the option
expires on the last day whose own spot date is not after that.
"""

from __future__ import annotations

import calendar
import datetime
import functools
import re
import warnings

from msb.market.facts import NEXT_DAY_PAIRS, SETTLEMENT_CALENDARS

TENOR = re.compile(r"(\d+(?:[.,]\d+)?)\s*(d|days?|w|wks?|weeks?|m|mo|mths?|months?|y|yrs?|years?)", re.IGNORECASE)
"""A number and its unit, which its first letter tells."""

_DAY = datetime.timedelta(days=1)
_NAMED = {"ON": "ON", "O/N": "ON", "OVERNIGHT": "ON", "SW": "1W", "S/W": "1W"}
_NO_COUNTRY = "X"  # the first letter of the codes of metals; other codes begin with their country's


def tenor_name(text: str) -> str | None:
    """Such as "ON", "1W" or "18M", however it was written; None if it is no tenor."""
    if match := TENOR.fullmatch(text.strip()):
        return f"{float(match[1].replace(',', '.')):g}{match[2][0].upper()}"
    return _NAMED.get(text.strip().upper())


def expiry_date(tenor: str, today: datetime.date, pair: str | None) -> datetime.date | None:
    """`tenor` is as `tenor_name` gives it. None if it is not a whole number of days or months."""
    size, unit = (1.0, "D") if tenor == "ON" else (float(tenor[:-1]), tenor[-1])
    size *= {"D": 1, "W": 7, "M": 1, "Y": 12}[unit]
    if not size.is_integer():
        return None
    if unit in "DW":
        day = today + int(size) * _DAY
        while not _can_expire(day):
            day += _DAY
        return day
    delivery = day = _delivery(_spot_date(today, pair), int(size), pair)
    while not (_can_expire(day) and _spot_date(day, pair) <= delivery):
        day -= _DAY
    return day


def _can_expire(day: datetime.date) -> bool:
    return day.weekday() < 5 and (day.month, day.day) != (1, 1)


def _spot_date(day: datetime.date, pair: str | None) -> datetime.date:
    """A holiday in the United States alone does not count on the first of two days."""
    if pair not in NEXT_DAY_PAIRS:
        day = _open_day(day + _DAY, _DAY, _currencies(pair) - {"USD"})
    return _open_day(day + _DAY, _DAY, _currencies(pair))


def _delivery(spot: datetime.date, months: int, pair: str | None) -> datetime.date:
    """The next business day within the month; a month's last business day leads to another's."""
    currencies = _currencies(pair)
    year, month = divmod(12 * spot.year + spot.month - 1 + months, 12)
    end = datetime.date(year, month + 1, calendar.monthrange(year, month + 1)[1])
    last = _open_day(end, -_DAY, currencies)
    if _open_day(spot + _DAY, _DAY, currencies).month != spot.month:
        return last
    return min(_open_day(end.replace(day=min(spot.day, end.day)), _DAY, currencies), last)


def _currencies(pair: str | None) -> set[str]:
    """Every pair settles through the dollar."""
    return {pair[:3], pair[3:], "USD"} if pair else set()


def _open_day(day: datetime.date, step: datetime.timedelta, currencies: set[str]) -> datetime.date:
    codes = [_calendar_of(name) for name in currencies if not name.startswith(_NO_COUNTRY)]
    while day.weekday() >= 5 or any(day in closed_days(code, day.year) for code in codes):
        day += step
    return day


@functools.cache
def _calendar_of(currency: str) -> str:
    """The country's, where the `holidays` package has no better one."""
    import holidays

    code = SETTLEMENT_CALENDARS.get(currency, "")
    return code if "-" in code or hasattr(holidays, code) else currency[:2]


@functools.cache
def closed_days(code: str, year: int, category: str = "public") -> frozenset[datetime.date]:
    """The holidays of a market (XNYS), or of the banks of a country or region (AU-NSW); none if it is not known."""
    import holidays

    country, _, region = code.partition("-")
    with warnings.catch_warnings():  # of years for which a lunar calendar is not yet known
        warnings.simplefilter("ignore")
        if len(country) > 2:
            return frozenset(holidays.financial_holidays(code, years=year, categories=(category,)))
        try:
            has_banks = "bank" in holidays.country_holidays(country).supported_categories
        except NotImplementedError:
            return frozenset()
        categories = (category, "bank")[: 1 + has_banks]
        return frozenset(holidays.country_holidays(country, region or None, years=year, categories=categories))
