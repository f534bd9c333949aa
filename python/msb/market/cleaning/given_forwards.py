"""Holds the forwards that were given against put-call parity."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from msb.market.cleaning.parity import find_pairs
from msb.market.raw.series import Series, Term
from msb.market.raw.settings import listing

_ROUNDING = 1e-4
_NEAREST = 15


class _Gap(NamedTuple):
    """From a forward to that of parity, and how far the spreads let it be, as shares of the forward."""

    size: float
    room: float

    @property
    def contradicts(self) -> bool:
        return abs(self.size) > self.room


def contradiction(chain: Sequence[Series]) -> str:
    """Where most of the calls and puts around the money exclude the forward, in words; empty if nowhere."""
    gaps = {term.label: gap.size for term, gap in _gaps(chain).items() if gap.contradicts}
    worst = max(gaps.values(), key=abs, default=0.0)
    return f"at {listing(gaps, 4)} put-call parity implies forwards up to {worst:+.2%} from those given" if gaps else ""


def overruled(raw: Sequence[Series], fitted: Sequence[Series]) -> list[Series]:
    """`raw` without its forwards wherever the quotes are tight enough to show an error such as was found.

    A vendor's forwards are mostly wrong for being of another moment, so the rest move as those do.
    """
    gaps = _gaps(fitted)
    found = np.median([abs(gap.size) for gap in gaps.values() if gap.contradicts])
    tight = {term: gap.size for term, gap in gaps.items() if gap.contradicts or gap.room < found}
    factor = 1 + float(np.median(list(tight.values())))
    return [dataclasses.replace(s, forward=math.nan if s.term in tight else s.forward * factor) for s in raw]


def _gaps(chain: Sequence[Series]) -> dict[Term, _Gap]:
    gaps = {}
    for series in chain:
        pairs = find_pairs(series.quotes)
        if pairs.strike.size >= 3:
            pairs = pairs.take(np.argsort(np.abs(pairs.difference))[:_NEAREST])
            off = pairs.difference / series.discount - (series.forward - pairs.strike)
            size = float(np.median(off))
            room = max(np.median(pairs.width) / series.discount, 2 * np.median(np.abs(off - size)))
            gaps[series.term] = _Gap(size / series.forward, float(room) / series.forward + _ROUNDING)
    return gaps
