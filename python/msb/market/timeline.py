"""Times as users give them: years, or dates."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.market.surface import Surface

Time = float | str | datetime.date | np.datetime64
_DATE_LIKE = 1e7  # 20270319 is a date, not a number of years


def years(times: Time | Iterable[Time], surface: Surface | None, first: Surface | None = None) -> Array:
    """Times in years, in the shape given. A date on which quotes expire takes the time of those quotes.

    Any other ex-date takes the time of its dividend. The expiries of `first` have precedence; other dates follow the
    clock of `surface`.
    """
    given = np.asarray(times if isinstance(times, np.ndarray | str) or not isinstance(times, Iterable) else list(times))
    if given.dtype.kind in "fiu" and not np.any(given > _DATE_LIKE):
        return given.astype(float)
    return np.array([_one(time, surface or first, first) for time in given.ravel()]).reshape(given.shape)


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
        raise ValueError(f"{text!r} is not a time. Write years (0.25) or a date (2027-03-19).") from None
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
