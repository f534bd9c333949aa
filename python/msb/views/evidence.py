"""The numbers behind the pictures, for one row of `Report.expiries` at a time."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from msb._base.arrays import Array, Mask
from msb.calibration.constraints.base import BlackQuotes, Constraints, numbered
from msb.calibration.diagnostics.summary import AT_CAP
from msb.calibration.report import ExpiryRow
from msb.calibration.result import Calibration
from msb.kernels.density import Density, extrapolate
from msb.kernels.noises import reaches, vols_at
from msb.kernels.spans import drift_on
from msb.pricing.diffusion import RESOLVED

_CURVE_POINTS = 120


class Curves(NamedTuple):
    """A quantity under both measures."""

    points: Array
    calibrated: Array
    prior: Array


class DriftField(NamedTuple):
    """The added drift at one time. The tables are (spots, vols), and averaged over any further state."""

    time: float
    spots: Array
    vols: Array
    drift: Array
    """Of the vol, per year: the drift added to the factor, times d vol / d factor."""
    mass: Array
    """The probability at each node."""
    capped: Mask
    share_capped: float


class Evidence:
    """A model, with what its pictures share."""

    def __init__(self, calibration: Calibration) -> None:
        self.calibration, self.report, self.diffusion = calibration, calibration.report, calibration.diffusion
        members = numbered(calibration.inputs.groups)
        self.groups = [Group(self, number, *member) for number, member in enumerate(members)]

    @cached_property
    def prior_values(self) -> Array:
        """What the prior gives for each quote, in the units of `Report.model`."""
        inputs, level = self.calibration.inputs, self.diffusion.level
        both = [self.diffusion.densities(n, prior=True) for n in (level, 2 * level)]
        prices = extrapolate(*(inputs.expectations(laws.at_expiries(), laws.sde) for laws in both))
        return np.where(prices > RESOLVED, inputs.quoted(prices), np.nan)

    @cached_property
    def band(self) -> Array:
        """(2, quotes): the lowest and the highest value that count as inside."""
        return np.concatenate([group.constraints.band(group.column("tolerance")) for group in self.groups], axis=1)

    def density(self, time: float) -> Curves:
        """Of the spot."""
        level = 2 * self.diffusion.level
        laws = [self.diffusion.densities(level, prior).at(time) for prior in (False, True)]
        spots = self.diffusion.sde.spot(time, laws[0].spots)
        calibrated, prior = (law.marginal.sum(axis=0) / np.gradient(spots) for law in laws)
        return Curves(spots[1:-1], calibrated[1:-1], prior[1:-1])  # the end nodes absorb, so they hold atoms

    def drift(self, time: float) -> DriftField:
        """The drift that holds just before `time`."""
        sde, law = self.diffusion.sde, self.diffusion.densities(2).at(time)
        index = next(k for k, span in enumerate(sde.spans) if time <= span.times[-1] * (1 + 1e-9))
        added, y = drift_on(sde.spans[index], law.solver)[-1], law.solver.y
        before, cap = time * (1 - 1e-9), self.calibration.problem.dual.intervals[index].cap
        vol, capped = vols_at(sde, before, y), reaches(sde, before, law.solver, added, AT_CAP * cap)
        return DriftField(
            time,
            sde.spot(time, law.spots),
            vol,
            _given_spot_and_factor(added[0] if sde.factors == 2 else added, law) * np.gradient(vol, y),
            np.maximum(law.mass.sum(axis=0, dtype=float), 0.0),
            _given_spot_and_factor(capped, law) > 0.5,
            max(float(np.sum(law.mass * capped)), 0.0),
        )


def _given_spot_and_factor(table: NDArray[Any], law: Density) -> Array:
    weights = np.maximum(law.mass, 0).astype(float) + 1e-300
    return np.asarray((table * weights).sum(axis=0) / weights.sum(axis=0))


@dataclass(frozen=True, eq=False)
class Group:
    """The quotes of one kind at one expiry."""

    evidence: Evidence
    number: int
    constraints: Constraints
    part: slice

    @property
    def row(self) -> ExpiryRow:
        return self.evidence.report.expiries[self.number]

    @property
    def leads(self) -> bool:
        """Whether it is the first of its expiry, under which the pictures that they all share are shown."""
        return not self.number or self.evidence.report.expiries[self.number - 1].expiry != self.row.expiry

    def column(self, name: str) -> NDArray[Any]:
        """This group's part of an array of the report."""
        return np.asarray(getattr(self.evidence.report, name)[self.part])

    @property
    def prior_inside(self) -> Mask:
        """Which quotes the prior alone has inside."""
        (low, high), values = self.evidence.band[:, self.part], self.evidence.prior_values[self.part]
        return np.asarray((low <= values) & (values <= high))

    @property
    def forward(self) -> float | None:
        """Of the underlying on which the strikes are: the VIX's is its future. None if they are not on a spot."""
        return self.constraints.forward if isinstance(self.constraints, BlackQuotes) else None

    @property
    def places(self) -> Array:
        """Of the quotes along a picture: their strikes, but a double-no-touch has two, and goes by its number."""
        return np.arange(float(self.row.quotes)) if self.row.kind == "double-no-touch" else self.column("strike")

    def values(self) -> Curves:
        """The model and the prior in the units of the quotes: whole smiles for vanillas, else at the quotes."""
        strikes, diffusion, expiry = self.places, self.evidence.diffusion, self.row.expiry
        if self.row.kind != "vanilla" or strikes.size == 1:
            return Curves(strikes, self.column("model"), self.evidence.prior_values[self.part])
        points = np.union1d(np.linspace(strikes[0], strikes[-1], _CURVE_POINTS), strikes)
        moneyness = points / diffusion.sde.forward(expiry)
        return Curves(points, *(diffusion.implied_vols(expiry, moneyness, prior) for prior in (False, True)))

    def drift(self) -> DriftField:
        """Halfway from the expiry before; or, if the cap binds, at the one of a few times when it binds most."""
        spans = self.evidence.diffusion.sde.spans
        times = next(span.times for span in spans if self.row.expiry <= span.times[-1] * (1 + 1e-9))
        shares = (0.5, 0.1, 0.75, 0.9, 1.0) if self.row.at_cap >= 0.01 else (0.5,)
        fields = [self.evidence.drift(float(times[0] + share * (times[-1] - times[0]))) for share in shares]
        return max(fields, key=lambda field: field.share_capped)
