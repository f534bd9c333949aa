"""When quotes were taken and options settle, in hours on the market's own clock."""

from __future__ import annotations

import datetime
import functools

from msb.market.raw.dates import Moment

OPEN, CLOSE = 9.5, 16.0
"""In New York. A date without a time means the close; AM series settle at the open."""
COIN_SETTLEMENT = 8.0
"""In UTC, on Deribit."""

_DAY = datetime.timedelta(days=1)
_MONDAY, _THURSDAY, _FRIDAY, _SATURDAY, _SUNDAY = 0, 3, 4, 5, 6


def on_clock(moment: Moment, new_york: bool) -> Moment:
    """The same instant in New York or else in UTC. A time without a zone is taken to be there already."""
    if moment.hours is None or moment.zone is None:
        return moment
    year = moment.date.year
    summer = nth_weekday(year, 3, _SUNDAY, 2) <= moment.date < nth_weekday(year, 11, _SUNDAY, 1)
    days, hours = divmod(moment.hours - moment.zone + ((-4 if summer else -5) if new_york else 0), 24)
    return Moment(moment.date + int(days) * _DAY, hours)


def last_session(moment: Moment, overnight: bool) -> Moment:
    """When a US market last traded, for a download at `moment`. `overnight` options also trade before the open."""
    hours = CLOSE if moment.hours is None else moment.hours
    if is_trading_day(moment.date) and (overnight or hours >= OPEN):
        return Moment(moment.date, min(hours, CLOSE))
    return Moment(trading_day_until(moment.date - _DAY), CLOSE)


def trading_day_until(date: datetime.date) -> datetime.date:
    """`date`, or the last US trading day before it."""
    while not is_trading_day(date):
        date -= _DAY
    return date


def is_trading_day(date: datetime.date) -> bool:
    return date.weekday() < _SATURDAY and date not in _holidays(date.year)


def nth_weekday(year: int, month: int, weekday: int, n: int) -> datetime.date:
    first = datetime.date(year, month, 1)
    return first + ((weekday - first.weekday()) % 7 + 7 * (n - 1)) * _DAY


@functools.cache
def _holidays(year: int) -> frozenset[datetime.date]:
    """The regular holidays of the US exchanges."""
    fixed = [datetime.date(year, *day) for day in [(1, 1), (7, 4), (12, 25), *([(6, 19)] if year >= 2022 else [])]]
    observed = [day + {_SATURDAY: -1, _SUNDAY: 1}.get(day.weekday(), 0) * _DAY for day in fixed]
    mondays = [nth_weekday(year, month, _MONDAY, n) for month, n in ((1, 3), (2, 3), (6, 0), (9, 1))]
    return frozenset([*observed, *mondays, nth_weekday(year, 11, _THURSDAY, 4), _easter(year) - 2 * _DAY])


def _easter(year: int) -> datetime.date:
    """The Sunday after the ecclesiastical full moon; this short rule holds from 1900 to 2099."""
    days = (19 * (year % 19) + 24) % 30
    days -= days == 29 or (days == 28 and year % 19 > 10)
    full_moon = datetime.date(year, 3, 21) + days * _DAY
    return full_moon + (7 - (full_moon.weekday() + 1) % 7) * _DAY


def third_saturday_expiry(year: int, month: int) -> datetime.date:
    """The day after the third Friday, on which US monthly options were listed to expire until 2015."""
    return nth_weekday(year, month, _FRIDAY, 3) + _DAY
