"""The parts of a model that no quote holds, and that therefore rest on the prior alone."""

from __future__ import annotations

import math

import numpy as np

from msb.calibration.result import Calibration
from msb.market.raw.settings import listing

_LEAST_REACH = 0.5
"""Standard deviations from the forward that the strikes must reach on each side. Those of 25 delta reach about 0.67."""
_LEAST_SHARE = 0.2
"""Of the variance between two expiries. If an event has less, a tenth more vol on ordinary days would replace it."""
_MOST_NAMED = 5


def unquoted(calibration: Calibration) -> list[str]:
    """A sentence for the smiles' wings, and one for the events' moves, if either rests on the prior."""
    found = []
    if wings := _open_wings(calibration):
        found.append(
            f"The smile rests on the prior alone {listing(wings, _MOST_NAMED)}: no strike is quoted half a standard "
            "deviation from the forward there. Quote more strikes, or choose the prior with care."
        )
    if events := _hidden_events(calibration):
        found.append(
            f"The move of the event at {listing(events, _MOST_NAMED)} rests on the prior, since the expiries do not "
            "set its variance apart. Add expiries just before and after it, or give Event(move=) (--events TIME=MOVE)."
        )
    return found


def _open_wings(calibration: Calibration) -> list[str]:
    found = []
    for smile in calibration.inputs.smiles:
        logs = np.log(smile.moneyness)
        reach = _LEAST_REACH * np.interp(0.0, logs, smile.mid) * math.sqrt(smile.expiry)
        sides = [side for side, far in (("below", -logs[0]), ("above", logs[-1])) if far < reach]
        if sides:
            found.append(f"{' and '.join(sides)} the money at {smile.label}")
    return found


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
