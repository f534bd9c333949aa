"""From the events that a user gives to the prior's jumps: their times, and the widths that are left to be fitted."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from msb.calibration.consistency.event_days import TermStructure, central_variance
from msb.calibration.constraints.calibration_set import SAME_TIME, CalibrationSet
from msb.calibration.constraints.waypoints import PriorJump
from msb.calibration.meshes.layers import guiding_smiles
from msb.errors import QuoteError, warn
from msb.market.events import Event, event_time

MOST_EVENTS = 100
_EVENT_DAYS = 30 / 365
"""Where every interval has an event, one is taken to hold as much variance as this much ordinary time, as is usual for
earnings. Too wide a jump costs a little entropy, whereas too wide a diffusion would blur the humps of the smile."""
_LEAST_DAYS = 0.25 / 365
"""An event that the quotes do not show still gets the variance of this much ordinary time, for the tilt to work on."""
_APART = 1.01 * SAME_TIME
"""The least time between a jump and an expiry. Any closer, the two would count as one time."""
_HOUR = 1 / 24 / 365
_MOST_MOVE = 0.9
_LEAST_DIFFUSION = 0.02
"""The share of its interval's variance that is left to the diffusion, however wide the jumps are given."""
_FEWEST_CELLS, _MOST_CELLS, _CELLS_PER_RATIO = 40, 128, 16
"""A cell is three quarters of the standard deviation of the interval's diffusion, which then hides its edges."""


class _Placed(NamedTuple):
    time: float
    date: str | None
    move: float | None


def with_jumps(inputs: CalibrationSet, events: Any, earlier: CalibrationSet | None) -> CalibrationSet:
    """`events` is the argument of `calibrate`. With None, those of the `earlier` model that still lie ahead are kept.

    So are its widths, being part of its prior, wherever the same events are asked for again.
    """
    inherited = _inherited(inputs, earlier) if earlier else []
    placed = [p for p, _ in inherited] if events is None else _placed(inputs, _listed(events))
    if not placed:
        return inputs
    jumps = _with_widths(inputs, placed)
    for k, (asked, jump) in enumerate(zip(placed, jumps)):
        for old, kept in inherited:
            if abs(old.time - asked.time) < SAME_TIME and asked.move in (old.move, kept.move):
                jumps[k] = jump._replace(move=kept.move, source=kept.source, cells=kept.cells)
    return dataclasses.replace(inputs, jumps=tuple(jumps))


def _listed(events: Any) -> list[Event]:
    if isinstance(events, Mapping):
        return [Event(time, move) for time, move in events.items()]
    many = isinstance(events, Iterable) and not isinstance(events, str)
    listed = [item if isinstance(item, Event) else Event(item) for item in (events if many else [events])]
    if len(listed) > MOST_EVENTS:
        raise QuoteError(f"{len(listed):,} events are over the limit of {MOST_EVENTS}. Keep the largest.")
    return listed


def _placed(inputs: CalibrationSet, events: Sequence[Event]) -> list[_Placed]:
    placed = []
    for event in events:
        time, date = _time(inputs, event)
        if time < 2 * SAME_TIME:
            raise QuoteError(
                f"the event at {event.time} is not after the time of the quotes. Leave it out, or for news tonight "
                "give today's date, or 0.001 years."
            )
        if is_in_time(inputs, time):
            placed.append(_Placed(_off_expiries(inputs, time), date, event.move))
        else:
            warn(f"the event at {event.time} is after the last expiry, {inputs.groups[-1].label}, so it is left out.")
    placed.sort(key=lambda event: event.time)
    for first, second in pairwise(placed):
        if second.time - first.time < SAME_TIME / 2:
            raise QuoteError(f"two events fall at {second.date or f'T={second.time:.6g}'}. Give one for both.")
    return placed


def _time(inputs: CalibrationSet, event: Event) -> tuple[float, str | None]:
    time, date = event_time(event, inputs.surface or inputs.vix)
    # The VIX settles at the open, and an event of that day comes before it as before any other expiry.
    return min([time, *(s.expiry for s in (inputs.vix.smiles if inputs.vix else ()) if str(s.date) == date)]), date


def is_in_time(inputs: CalibrationSet, time: float) -> bool:
    """Whether any quote would see a jump then. A window of the VIX ends on a jump in its last hour, and misses it."""
    last = inputs.groups[-1]
    return time < last.expiry + (SAME_TIME if last.size else -_HOUR - _APART)


def _off_expiries(inputs: CalibrationSet, time: float) -> float:
    """An event that is as good as on an expiry of any kind is put just before it."""
    for group in reversed(inputs.groups):
        time = group.expiry - _APART if abs(group.expiry - time) < _APART else time
    return time


def _inherited(inputs: CalibrationSet, earlier: CalibrationSet) -> list[tuple[_Placed, PriorJump]]:
    """The earlier jumps that fall among the present expiries, each at its time on the present clock."""
    now, then = (next((s.as_of for s in (own.surface, own.vix) if s), None) for own in (inputs, earlier))
    found = []
    for jump in earlier.jumps:
        time = jump.time - ((now - then).days / 365 if now and then else 0.0)
        if jump.date and now:
            # Today's date without "PM" has passed, unless options expire later today.
            time, date = _time(inputs, Event(jump.date))
            time = time if date == jump.date else 0.0
        if time >= 2 * SAME_TIME and is_in_time(inputs, time):
            move = jump.move if jump.source == "given" else None
            found.append((_Placed(_off_expiries(inputs, time), jump.date, move), jump))
    return found


def _with_widths(inputs: CalibrationSet, placed: Sequence[_Placed]) -> list[PriorJump]:
    terms, times = TermStructure.of(inputs), [event.time for event in placed]
    owners, quiet = np.searchsorted(terms.expiries, times), terms.without(times)
    ends, totals = np.array([0.0, *terms.expiries, inputs.groups[-1].expiry]), np.append(0.0, terms.totals)
    jumps: list[PriorJump] = []
    for k in np.unique(owners).tolist():
        own = [event for event, owner in zip(placed, owners) if owner == k]
        given = sum(event.move**2 for event in own if event.move)
        open_count = sum(event.move is None for event in own)
        if k < quiet.size:
            added, length = max(terms.added[k], _LEAST_DIFFUSION * terms.totals[k]), terms.lengths[k]
            rest, rates = max(added - given, _LEAST_DIFFUSION * added), terms.usual_rates(k, quiet)
        else:
            # No vanilla expires after these events, so the diffusion is taken to go on as before.
            length, rates = ends[-1] - ends[k], []
            rest = _last_rate(inputs, jumps) * (length + open_count * _EVENT_DAYS)
        rate = float(np.mean(rates)) if rates else rest / (length + open_count * _EVENT_DAYS)
        square = max((rest - rate * length) / max(open_count, 1), rate * _LEAST_DAYS)
        diffusion, reached = max(rest - open_count * square, min(rate * length, rest)), totals[k]
        for event in own:
            move = event.move or min(math.sqrt(square), _MOST_MOVE)
            source = "given" if event.move else "fitted" if rates else "assumed"
            wanted = np.clip(_CELLS_PER_RATIO * move / math.sqrt(diffusion), _FEWEST_CELLS, _MOST_CELLS)
            before = reached + diffusion * (event.time - ends[k]) / (ends[k + 1] - ends[k])
            jumps.append(PriorJump(event.time, event.date, move, source, 4 * round(wanted / 4), float(before)))
            reached += move**2
    return jumps


def _last_rate(inputs: CalibrationSet, earlier: Sequence[PriorJump]) -> float:
    """The diffusion's variance per year up to the last smile, or with no vanillas as the last quotes suggest it."""
    smile = (inputs.pure_smiles or guiding_smiles(inputs))[-1]
    total = central_variance(smile)[0]
    return max(total - sum(jump.move**2 for jump in earlier), _LEAST_DIFFUSION * total) / smile.expiry
