"""Dates, times and tenors as people write them."""

from __future__ import annotations

import datetime
import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Any, NamedTuple

from msb.errors import QuoteError
from msb.market.fx.tenors import TENOR
from msb.market.raw.series import MAX_YEARS, Term
from msb.market.raw.settings import ColumnError, option

DAYS_A_YEAR = 365.0

_MONTH_NAMES = (  # English, French, German, Spanish, Italian, Portuguese, Dutch
    "january janvier januar janner enero gennaio janeiro januari",
    "february fevrier februar febrero febbraio fevereiro februari",
    "march mars marz maerz mrz marzo marco maart mrt",
    "april avril abril aprile",
    "may mai mayo maggio maio mei",
    "june juin juni junio giugno junho",
    "july juillet juli julio luglio julho",
    "august aout agosto augustus",
    "september septembre septiembre settembre setembro",
    "october octobre oktober octubre ottobre outubro",
    "november novembre noviembre novembro",
    "december decembre dezember diciembre dicembre dezembro",
)
MONTHS = {
    name[:length]: month
    for month, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_ZONES: dict[str, float] = {"z": 0, "utc": 0, "gmt": 0}
_ZONES |= {"est": -5, "edt": -4, "cst": -6, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8}
_ZONES |= {"pdt": -7, "bst": 1, "cet": 1, "cest": 2, "mez": 1, "mesz": 2, "eet": 2, "eest": 3, "ist": 5.5, "jst": 9}
_ZONES |= {"hkt": 8, "sgt": 8, "aest": 10, "aedt": 11}
_TIME = re.compile(
    r"(?:(?<=\d)t|\b)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?\s?m\b\.?)?"
    rf"\s*({'|'.join(sorted(_ZONES, key=len, reverse=True))})?\s*(?:([+-])(\d\d?):?(\d\d)?\b)?"
)
_TENOR_YEARS = {"d": 1 / DAYS_A_YEAR, "w": 7 / DAYS_A_YEAR, "m": 1 / 12, "y": 1.0}
_SPREADSHEET_ZERO = datetime.datetime(1899, 12, 30)
_UNIX_ZERO = datetime.datetime(1970, 1, 1)


class Moment(NamedTuple):
    """A date, with the hours since midnight and the zone's hours ahead of UTC where they are written.

    Programs write plain dates with the time 00:00, so that gives no hours, and sets `midnight` instead.
    """

    date: datetime.date
    hours: float | None = None
    zone: float | None = None
    midnight: bool = False


def parse_moment(text: str, day_first: bool) -> Moment | None:
    """None if `text` is not a date. `day_first` decides 01/02/2024 and is otherwise ignored."""
    if len(text) > 80:
        return None
    text = unicodedata.normalize("NFKD", text.replace("\u2212", "-")).lower().strip(" \t'\"=")
    text = "".join(character for character in text if not unicodedata.combining(character))
    if re.fullmatch(r"\d{1,3}([,. '])\d{3}(\1\d{3})+", text):  # 20270319, which a spreadsheet took for an amount
        text = re.sub(r"\D", "", text)
    if compact := re.fullmatch(r"(20\d\d[01]\d[0-3]\d)[ t_-]?([0-2]\d)([0-5]\d)([0-5]\d)?(z?)", text):  # 202608211432
        text = f"{compact[1]} {compact[2]}:{compact[3]}:{compact[4] or '00'}{compact[5]}"
    try:
        if re.fullmatch(r"\d+([.,]\d+)?(e\+?\d+)?", text):
            return _from_number(float(text.replace(",", ".")))
        hours, zone = None, None
        if match := _TIME.search(text):
            hours, zone = _time_of_day(match)
            text = f"{text[: match.start()]} {text[match.end() :]}"
        date = _date(text, day_first)
    except (ValueError, OverflowError):
        return None
    return Moment(date, hours or None, zone if hours else None, hours == 0) if date else None


def any_moment(text: str) -> Moment | None:
    """The date in a cell with no column to judge its order by; days first, if either order would do."""
    return parse_moment(text, True) or parse_moment(text, False)


def order_of(texts: Iterable[str]) -> bool | None:
    """Whether days come first, if these dates show it by parsing in one order only, or by being dotted."""
    dotted = False
    for text in texts:
        day_first, month_first = parse_moment(text, True), parse_moment(text, False)
        if (day_first is None) != (month_first is None):
            return month_first is None
        dotted |= day_first != month_first and bool(re.match(r"\s*\d+\.\s?\d+\.", text))
    return True if dotted else None


def parse_tenor(text: str) -> float | None:
    """The years in "1W", "18M" or "2 years": a week is 7/365 of a year and a month 1/12."""
    match = TENOR.fullmatch("1d" if text.strip().upper() in ("ON", "O/N") else text.strip())
    return float(match[1].replace(",", ".")) * _TENOR_YEARS[match[2][0].lower()] if match else None


def user_moment(value: Any, name: str = "as_of") -> Moment:
    """A date given as an option, which must be plain whatever the file's habits."""
    readings = {parse_moment(str(value), order) for order in (True, False)} - {None}
    moment = readings.pop() if len(readings) == 1 else None
    if moment is None:
        raise QuoteError(f"{name} is {value!r}, which is not one date. Write it as 2027-03-19.")
    return moment


def user_term(value: Any, as_of: datetime.date | None) -> Term:
    """An expiry given as an argument: years, a tenor, or a date counted from `as_of`."""
    try:
        years = parse_tenor(str(value)) or float(str(value))
    except ValueError:
        years = math.inf
    if not years > 1e7:
        return Term(years)
    date = user_moment(value, "an expiry").date
    if as_of is None:
        raise ColumnError(f"{value} is a date, but there is no quote date to count from. Give {option('as_of')}.")
    return Term((date - as_of).days / DAYS_A_YEAR, date)


def curve_term(name: str, key: Any, as_of: datetime.date | None) -> Term:
    """The time of a rate or a dividend, as `user_term` reads it or as a `timedelta`. An error calls it `name`."""
    term = Term(key.days / DAYS_A_YEAR) if isinstance(key, datetime.timedelta) else user_term(key, as_of)
    if term.years > MAX_YEARS:
        raise QuoteError(f"{name} has the time {key}, which would be years. For days write '{key}D', or give dates.")
    return term


def _from_number(value: float) -> Moment | None:
    """20270319, a spreadsheet's serial day, or Unix time in seconds to nanoseconds."""
    if 19000101 <= value <= 21991231 and value.is_integer():
        return Moment(datetime.date(int(value) // 10000, int(value) // 100 % 100, int(value) % 100))
    if 25_000 <= value < 80_000:
        stamp, zone = _SPREADSHEET_ZERO + datetime.timedelta(seconds=round(value * 86400)), None
    elif scale := next((scale for scale in (1, 1e3, 1e6, 1e9) if 5e8 <= value / scale < 5e9), None):
        stamp, zone = _UNIX_ZERO + datetime.timedelta(seconds=value // scale), 0.0
    else:
        return None
    hours = stamp.hour + stamp.minute / 60 + stamp.second / 3600
    return Moment(stamp.date(), hours or None, zone if hours else None, hours == 0 and zone is not None)


def _time_of_day(match: re.Match[str]) -> tuple[float, float | None]:
    hour, minute, second, half, name, sign, zone_hours, zone_minutes = match.groups()
    hours = (int(hour) % 12 + 12 * (half == "p") if half else int(hour)) + int(minute) / 60 + int(second or 0) / 3600
    if hours > 24:
        raise ValueError("no such time")
    if sign:
        return hours, (int(zone_hours) + int(zone_minutes or 0) / 60) * (-1 if sign == "-" else 1)
    return hours, _ZONES.get(name)


def _date(text: str, day_first: bool) -> datetime.date | None:
    digits = re.findall(r"\d+", text)
    months = [MONTHS[word] for word in re.findall(r"[a-z]+", text) if word in MONTHS]
    if len(digits) == 1 and len(digits[0]) == 8 and not months:
        digits = [digits[0][:4], digits[0][4:6], digits[0][6:]]
    if months and len(digits) == 2:
        month = str(months[-1])  # an earlier one is a weekday, as the French "mar."
        year, day = digits if len(digits[0]) == 4 else digits[::-1]
    elif len(digits) != 3 or months:
        return None
    elif len(digits[0]) == 4:
        year, month, day = digits
    else:
        day, month, year = digits if day_first else (digits[1], digits[0], digits[2])
    if len(year) not in (2, 4):
        return None
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    return datetime.date(century + int(year), int(month), int(day)) if 1900 <= century + int(year) < 2200 else None
