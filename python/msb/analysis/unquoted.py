"""The parts of a model that no quote holds, and that therefore rest on the prior alone."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.base import Vanillas
from msb.calibration.result import Calibration
from msb.errors import warn
from msb.market.raw.settings import listing

_LEAST_REACH = 0.5
"""Standard deviations from the forward that the strikes must reach on each side. Those of 25 delta reach about 0.67."""
_LEAST_SHARE = 0.2
"""Of the variance between two expiries. If an event has less, a tenth more vol on ordinary days would replace it."""
_MOST_NAMED = 5
_ON_WINGS = (
    "The smile rests on the prior alone {}: no strike is quoted half a standard deviation from the forward there. "
    "Quote more strikes, or choose the prior with care."
)


def unquoted(calibration: Calibration) -> list[str]:
    """A sentence for the smiles' wings, and one for the events' moves, if either rests on the prior."""
    found = []
    if wings := [_place(smile, sides) for smile in calibration.inputs.smiles if (sides := _open_sides(smile))]:
        found.append(_ON_WINGS.format(listing(wings, _MOST_NAMED)))
    if events := _hidden_events(calibration):
        found.append(
            f"The move of the event at {listing(events, _MOST_NAMED)} rests on the prior, since the expiries do not "
            "set its variance apart. Add expiries just before and after it, or give Event(move=) (--events TIME=MOVE)."
        )
    return found


def warn_of_open_wings(calibration: Calibration, time: float, moneyness: Array) -> None:
    """If a vol is asked for in a wing that the next expiry leaves to the prior."""
    for smile in [smile for smile in calibration.inputs.smiles if smile.expiry >= time * (1 - 1e-9)][:1]:
        if sides := [side for side in _open_sides(smile) if side not in _open_sides(smile, moneyness)]:
            warn(_ON_WINGS.format(_place(smile, sides)))


def _open_sides(smile: Vanillas, moneyness: Array | None = None) -> list[str]:
    """Those that its own strikes, or else these, do not reach into."""
    logs = np.log(smile.moneyness if moneyness is None else moneyness)
    reach = _LEAST_REACH * np.interp(1.0, smile.moneyness, smile.mid) * math.sqrt(smile.expiry)
    return [side for side, sign in (("below", -1), ("above", 1)) if not np.any(sign * logs >= reach)]


def _place(smile: Vanillas, sides: list[str]) -> str:
    return f"{' and '.join(sides)} the money at {smile.label}"


def _hidden_events(calibration: Calibration) -> list[str]:
    """Those that share an interval or are a small part of its variance; or all, if no interval is free of events."""
    smiles, events = calibration.inputs.smiles, calibration.report.events
    if not (smiles and events):
        return []
    totals = [np.interp(1.0, smile.moneyness, smile.mid) ** 2 * smile.expiry for smile in smiles]
    variances = np.append(np.diff(totals, prepend=0.0), math.inf)  # No smile holds an event after the last one.
    intervals = np.searchsorted([smile.expiry for smile in smiles], [event.time for event in events])
    counts = np.bincount(intervals, minlength=variances.size)
    return [
        event.label
        for event, k in zip(events, intervals)
        if event.source != "assumed"  # The report says that already.
        and (counts[k] > 1 or counts[:-1].all() or event.move**2 < _LEAST_SHARE * variances[k])
    ]
