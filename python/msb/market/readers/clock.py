"""When quotes were taken and options settle, in hours on the market's own clock."""

from __future__ import annotations

import datetime
import functools
import zoneinfo

from msb.market.raw.dates import Moment

NEW_YORK = "America/New_York"
OPEN, CLOSE, EARLY_CLOSE = 9.5, 16.0, 13.0
"""In New York. A date without a time means the close; AM series settle at the open."""
COIN_SETTLEMENT = 8.0
"""In UTC, on Deribit, OKX, Bybit and Binance."""

_NIGHT_OPENS, _NIGHTS_SINCE = 20.25, datetime.date(2021, 11, 21)
"""CBOE's overnight session, on the eve of each trading day. Before that date it began after midnight."""
_DAY = datetime.timedelta(days=1)
_FRIDAY, _SATURDAY = 4, 5


def on_clock(moment: Moment, zone: str) -> Moment:
    """The same instant in that zone. A time without a zone is taken to be there already."""
    if moment.hours is None or moment.zone is None:
        return moment
    midnight = datetime.datetime.combine(moment.date, datetime.time(), datetime.timezone.utc)
    there = datetime.timezone.utc if zone == "UTC" else zoneinfo.ZoneInfo(zone)
    local = (midnight + datetime.timedelta(hours=moment.hours - moment.zone)).astimezone(there)
    return Moment(local.date(), local.hour + local.minute / 60 + local.second / 3600)


def close(date: datetime.date) -> float:
    return EARLY_CLOSE if date in _calendar(date.year, "half_day") else CLOSE


def trades_at_night(moment: Moment) -> bool:
    """Whether `moment` is in the evening part of an overnight session."""
    late = moment.hours is not None and moment.hours >= _NIGHT_OPENS
    return late and moment.date >= _NIGHTS_SINCE and is_trading_day(moment.date + _DAY)


def last_session(moment: Moment, overnight: bool) -> Moment:
    """When a US market last traded, for a download at `moment`. `overnight` options also trade through the night."""
    if overnight and trades_at_night(moment):
        return moment
    hours = CLOSE if moment.hours is None else moment.hours
    if is_trading_day(moment.date) and (overnight or hours >= OPEN):
        return Moment(moment.date, min(hours, close(moment.date)))
    day = trading_day_until(moment.date - _DAY)
    return Moment(day, close(day))


def trading_day_until(date: datetime.date) -> datetime.date:
    """`date`, or the last US trading day before it."""
    while not is_trading_day(date):
        date -= _DAY
    return date


def is_trading_day(date: datetime.date) -> bool:
    return date.weekday() < _SATURDAY and date not in _calendar(date.year, "public")


def third_saturday_expiry(year: int, month: int) -> datetime.date:
    """The day after the third Friday, on which US monthly options were listed to expire until 2015."""
    first = datetime.date(year, month, 1)
    return first + ((_FRIDAY - first.weekday()) % 7 + 15) * _DAY


@functools.cache
def _calendar(year: int, category: str) -> frozenset[datetime.date]:
    import holidays

    return frozenset(holidays.financial_holidays("XNYS", years=year, categories=(category,)))
