"""Times as users give them: years, tenors or dates."""

from __future__ import annotations

import calendar
import datetime
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.market.fx.tenors import expiry_date, tenor_name
from msb.market.raw.dates import any_moment, order_of, parse_moment, parse_tenor
from msb.market.surface import Surface

Time = float | str | datetime.date | np.datetime64
_DATE_LIKE = 1e7  # 20270319 is a date, not a number of years
_TENOR = r"\d+(?:\.\d+)?\s*[A-Za-z]+"
_LONGEST_TENOR = 1000.0  # years; the calendar ends in 9999


def plain_time(value: Any) -> Any:
    """QuantLib's date as a date and its period as a tenor, which can be pickled and compared. All else stays."""
    if hasattr(value, "ISO") and hasattr(value, "serialNumber"):
        return datetime.date.fromisoformat(value.ISO())
    return str(value) if hasattr(value, "units") and hasattr(value, "frequency") else value


def listed_times(times: Any) -> list[Any] | None:
    """The items of a list, an array or one of QuantLib's schedules; or None for a single time."""
    if callable(getattr(times, "dates", None)):
        times = times.dates()
    many = isinstance(times, Iterable) and not isinstance(times, str) and getattr(times, "ndim", 1) > 0
    return [plain_time(time) for time in times] if many else None


def years(times: Time | Iterable[Time], surface: Surface | None, first: Surface | None = None) -> Array:
    """Times in years, in the shape given. A date on which quotes expire takes the time of those quotes.

    Any other ex-date takes the time of its dividend. The expiries of `first` have precedence; other dates follow the
    clock of `surface`. A tenor such as "18M" counts on the calendar from the quote date, if there is one.
    """
    listed = times if isinstance(times, np.ndarray) else listed_times(times)
    given = np.asarray(plain_time(times) if listed is None else listed)
    if given.dtype.kind in "fiu" and not np.any(given > _DATE_LIKE):
        return given.astype(float)
    return np.array([_one(time, surface or first, first) for time in given.ravel()]).reshape(given.shape)


def _tenor(text: str, today: datetime.date | None) -> float | datetime.date | None:
    """None unless the text is one tenor or a sum of them, as "1Y6M"."""
    parts = ["1D"] if text.upper() in ("ON", "O/N") else re.findall(_TENOR, text)
    if not parts or (parts != ["1D"] and re.sub(_TENOR, "", text).strip()):
        return None
    lengths = [parse_tenor(part) for part in parts]
    if None in lengths:
        return None
    months = sum(12 * (length or 0) for part, length in zip(parts, lengths) if re.search(r"\d\s*[my]", part.lower()))
    total = sum(length or 0 for length in lengths)
    if today is None or abs(months - round(months)) > 1e-9 or total > _LONGEST_TENOR:
        return total
    year, month = divmod(12 * today.year + today.month - 1 + round(months), 12)
    day = min(today.day, calendar.monthrange(year, month + 1)[1])
    return datetime.date(year, month + 1, day) + datetime.timedelta(round(365 * (total - months / 12)))


def _date(text: str) -> datetime.date:
    readings = {moment.date for order in (True, False) if (moment := parse_moment(text, order))}
    if len(readings) > 1 and order_of([text]) is None:
        raise ValueError(f"{text!r} may be {' or '.join(map(str, sorted(readings)))}. Write it in that form.")
    if not (moment := any_moment(text)):
        raise ValueError(f"{text!r} is not a time. Write years (0.25), a tenor (3M) or a date (2027-03-19).")
    return moment.date


def _one(time: Any, surface: Surface | None, first: Surface | None) -> float:
    text = str(time).strip()
    if surface and surface.fx and (expiry := surface.fx.expiry_of(text)):
        return expiry
    try:
        number = float(text)
    except ValueError:
        pass
    else:
        if not _DATE_LIKE < number < 10 * _DATE_LIKE:
            return number
        text = f"{text[:4]}-{text[4:6]}-{text[6:8]}"
    try:
        date = datetime.date.fromisoformat(text[:10])
    except ValueError:
        tenor = _tenor(text, surface.as_of if surface else None)
        if surface and surface.fx and surface.as_of and isinstance(tenor, datetime.date) and (name := tenor_name(text)):
            tenor = expiry_date(name, surface.as_of, surface.fx.pair) or tenor
        if isinstance(tenor, float):
            return tenor
        date = tenor or _date(text)
        text = str(date)
    if first is not None and any(smile.date == date for smile in first.smiles):
        return first.smile(date).expiry
    dated = [smile for smile in surface.smiles if smile.date] if surface else []
    if surface is not None and any(smile.date == date for smile in dated):
        return surface.smile(text if text.upper().endswith(("AM", "PM")) else date).expiry
    for dividend in surface.dividends if surface else ():
        if dividend.date == date:
            return dividend.time
    if surface is None or not (surface.as_of or dated):
        raise ValueError(f"this model has no quote date, so {date} means nothing to it. Give the time in years.")
    # Counting from the next expiry keeps dates in order with expiries, whatever their time of day.
    anchor = next((smile for smile in dated if smile.date and smile.date > date), None)
    if surface.as_of and (anchor is None or date <= surface.as_of):
        return (date - surface.as_of).days / 365
    anchor = anchor or dated[-1]
    assert anchor.date is not None
    if surface.as_of:
        return anchor.expiry * (date - surface.as_of).days / (anchor.date - surface.as_of).days
    return anchor.expiry + (date - anchor.date).days / 365
