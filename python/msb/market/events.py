"""Days on which the spot is known to jump, such as those of earnings."""

from __future__ import annotations

import datetime
import math
import numbers
import re
from dataclasses import dataclass

import numpy as np

from msb.errors import QuoteError
from msb.market.surface import Surface
from msb.market.timeline import Time, plain_time, years

_LEAST_MOVE, _MOST_MOVE = 1e-4, 1.0
_SESSION, _OVERNIGHT = 6.5 / 24 / 365, 12 / 24 / 365
"""In years: from the open to the close, and from the close to a time well before the next open."""
_CLOSE = datetime.time(16)
_DATE = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[ T](\d\d):(\d\d)\S*)?[ _-]?([AP]M)?", re.IGNORECASE)


@dataclass(frozen=True)
class Event:
    """A jump of the spot at a known time. `move` is the prior's standard deviation of the log jump, as a decimal.

    If it is left out, it is fitted from the term structure. `time` is in years, or the date on which the spot moves;
    an option that expires then sees the jump. For news after the close, add "PM" to the date on which it comes.

    >>> Event("2027-01-28 PM", move=0.05)
    Event(time='2027-01-28 PM', move=0.05)
    """

    time: Time
    move: float | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "time", plain_time(self.time))
        if isinstance(self.time, bool) or not isinstance(self.time, numbers.Real | str | datetime.date | np.datetime64):
            raise TypeError(f"an event's time must be years or a date, not {self.time!r}; write msb.Event(time, move=)")
        if self.move is None:
            return
        if not (isinstance(self.move, numbers.Real) and _LEAST_MOVE <= float(self.move) < _MOST_MOVE):
            raise QuoteError(
                f"the event at {self.time} has move={self.move!r}. It is a standard deviation as a decimal, from "
                f"{_LEAST_MOVE:g} to under {_MOST_MOVE:g}: write 5% as 0.05, or leave it out to have it fitted."
            )
        object.__setattr__(self, "move", float(self.move))


def event_time(event: Event, surface: Surface | None) -> tuple[float, str | None]:
    """Its time in years, which may be past; and if it was given as a date, that in the form "2027-01-28 PM"."""
    text = f"{event.time:.17g}" if isinstance(event.time, float) else str(event.time).strip()
    match = _DATE.fullmatch(text)
    try:
        date = datetime.date(*map(int, match.groups()[:3])) if match else None
        time = float(years(date or text, surface))
    except ValueError as error:
        raise QuoteError(f"the event at {event.time}: {error}") from None
    if not math.isfinite(time):
        raise QuoteError(f"an event's time is {event.time}. Write years (0.25) or a date (2027-03-19).")
    if not (match and date and surface):
        return time, None
    late = (match[6] or "").upper() == "PM" or bool(match[4] and int(match[4]) >= _CLOSE.hour)
    # Quotes taken on the day itself, with nothing left to expire, can only be waiting for news after the close.
    if late or time == 0:
        later = [smile.expiry for smile in surface.smiles if smile.expiry > time]
        return min([time + _OVERNIGHT, *((time + expiry) / 2 for expiry in later)]), f"{date} PM"
    first = min([time, *(smile.expiry for smile in surface.smiles if smile.date == date)])
    earlier = [0.0, *(smile.expiry for smile in surface.smiles if smile.expiry < first)]
    return max(first - _SESSION, (earlier[-1] + first) / 2), str(date)
