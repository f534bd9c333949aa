"""What counts as inside for each quote, and how far a set of values is from that."""

from __future__ import annotations

from collections.abc import Collection, Sequence

import numpy as np

from msb._base.arrays import Array, Mask
from msb.calibration.constraints.base import Constraints, numbered
from msb.calibration.options import Options

_NEAR_MISS = 0.1
"""A miss counts by its size up to this share of the half band, and by its logarithm beyond, so that a few quotes that
nothing can reach do not decide between two fits."""


class Bands:
    """Arrays hold one entry for each quote, in the units in which it is quoted."""

    def __init__(self, groups: Sequence[Constraints], options: Options, released: Collection[int] = ()) -> None:
        """`released` numbers the groups that are let go."""
        members = [member for member, _ in numbered(groups)]
        tolerances = [member.tolerance(options) for member in members]
        low, high = np.concatenate([member.band(own) for member, own in zip(members, tolerances)], axis=1)
        liquid = np.concatenate([member.liquid for member in members])
        self.tolerance = np.concatenate(tolerances)
        """In vol; it applies to the quotes without a spread."""
        self.centre, self.half_width = (low + high) / 2, (high - low) / 2
        self.liquid = liquid if liquid.any() else ~liquid
        """The quotes by which the report judges a fit: all, if none is liquid."""
        self.released = np.repeat([k in released for k in range(len(groups))], [group.size for group in groups])
        self.judged = self.liquid & ~self.released
        """Those by which the solver does."""
        sizes, kinds = [member.size for member in members], dict.fromkeys(member.kind for member in members)
        self._kinds = [np.repeat([member.kind == kind for member in members], sizes) for kind in kinds]

    def residuals(self, values: Array) -> Array:
        """How far each value is from the centre of its band, as a share of the way to the edge."""
        return np.where(np.isnan(values), 1e6, np.abs(values - self.centre) / self.half_width)

    def share_inside(self, residuals: Array, among: Mask | None = None) -> float:
        """Of the judged quotes, or of those `among`, of the kind that is fitted worst."""
        inside = residuals <= 1
        return float(min(np.count_nonzero(inside & own) / np.count_nonzero(own) for own in self._by_kind(among)))

    def distance(self, residuals: Array) -> float:
        """0 if all the judged quotes are inside. Each kind counts alike, however few its quotes."""
        misses = np.log1p(np.maximum(residuals - 1, 0) / _NEAR_MISS)
        return float(sum(misses[own].mean() for own in self._by_kind()))

    def _by_kind(self, among: Mask | None = None) -> list[Mask]:
        """The judged quotes, or those `among`, of each kind that has any."""
        chosen = (kind & (self.judged if among is None else among) for kind in self._kinds)
        return [own for own in chosen if own.any()]
