"""When quotes were taken and options settle, in hours on the market's own clock."""

from __future__ import annotations

import datetime
import zoneinfo

from msb.market.facts import CLOSE, EARLY_CLOSE, NIGHT_OPENS, OPEN, PRODUCTS, US_STOCK, Product
from msb.market.fx.tenors import closed_days
from msb.market.raw.dates import Moment

_DAY = datetime.timedelta(days=1)
_FRIDAY = 4


def on_clock(moment: Moment, zone: str) -> Moment:
    """The same instant in that zone. A time without a zone is taken to be there already."""
    if moment.hours is None or moment.zone is None:
        return moment
    midnight = datetime.datetime.combine(moment.date, datetime.time(), datetime.timezone.utc)
    local = (midnight + datetime.timedelta(hours=moment.hours - moment.zone)).astimezone(zoneinfo.ZoneInfo(zone))
    return Moment(local.date(), local.hour + local.minute / 60 + local.second / 3600)


def close(date: datetime.date) -> float:
    return EARLY_CLOSE if date in closed_days(US_STOCK.calendar, date.year, "half_day") else CLOSE


def trades_at_night(moment: Moment, product: Product) -> bool:
    """Whether `moment` is in the evening part of an overnight session."""
    late = moment.hours is not None and moment.hours >= NIGHT_OPENS
    return late and moment.date + _DAY >= product.overnight_since and is_trading_day(moment.date + _DAY)


def last_session(moment: Moment, product: Product) -> Moment:
    """When a US market last traded, for a download at `moment`."""
    if trades_at_night(moment, product):
        return moment
    hours = CLOSE if moment.hours is None else moment.hours
    early = product.overnight_since <= max(moment.date, PRODUCTS["SPX"].overnight_since)  # before, from after midnight
    if is_trading_day(moment.date) and (early or hours >= OPEN):
        return Moment(moment.date, min(hours, close(moment.date)))
    day = trading_day(moment.date - _DAY)
    return Moment(day, close(day))


def trading_day(date: datetime.date, step: int = -1, product: Product = US_STOCK) -> datetime.date:
    """`date`, or the nearest trading day before it; with a `step` of 1, after it."""
    while not is_trading_day(date, product):
        date += step * _DAY
    return date


def is_trading_day(date: datetime.date, product: Product = US_STOCK) -> bool:
    return date.weekday() <= _FRIDAY and date not in closed_days(product.calendar, date.year)


def settlement_hour(date: datetime.date, product: Product) -> float | None:
    midweek = product.midweek_hour and date < trading_day(date + (_FRIDAY - date.weekday()) * _DAY, -1, product)
    return product.midweek_hour if midweek else product.hour


def monthly_expiry(year: int, month: int, product: Product) -> datetime.date:
    """Raises `ValueError` if there is no such month, or the product's rule is not known."""
    if product.monthly is None:
        raise ValueError("the day on which a contract month expires is not known")
    (week, weekday), first = product.monthly, datetime.date(year, month, 1)
    return trading_day(first + ((weekday - first.weekday()) % 7 + 7 * (week - 1)) * _DAY, -1, product)
