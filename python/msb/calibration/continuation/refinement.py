"""How finely a problem is discretised and how high its drift is capped, chosen from what its solutions show."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msb._base.arrays import Array, Mask
from msb._base.quantiles import quantile
from msb.calibration.constraints.bands import Bands
from msb.calibration.continuation.check import Check
from msb.calibration.options import Options
from msb.calibration.problem import Solution
from msb.calibration.solver.basis import Bases
from msb.kernels import Span
from msb.kernels.dual import Evaluation

TIME, SPOT, FACTOR, KNOTS = range(4)
EVERY_AXIS = np.array([1.5, 1.5, 1.5, 1.0])
"""For a correction that does not settle. A few wing quotes can cause that, which the errors by axis do not show."""
_FIRST_CAP, _MOST_CAP, _CAP_RATIO = 5.5, 22.0, 1.6
"""A cap higher than is needed does harm: the drift reaches it where the mass is no more than the mesh's own error.
With a ratio of 2, one in nine priors with rho = -0.9 took ten times as long, or did not settle."""
LOW_CAP = _FIRST_CAP / _CAP_RATIO
EARLY_STRAIN, LATE_STRAIN = 0.08, 0.3
"""At which the cap is raised: below the weight 1, or when nothing else is left to try; and from the weight 1 on, since
strain grows about fourfold in between."""
_STRAIN_FLOOR = 0.5
"""In nats. The strain of a fit that needs less hardly matters."""
_TRUSTED, _AIM = 4.0, 1.5
"""In half bands: the error of a mesh that is trusted, of which extrapolation leaves a tenth; and that of each axis
after a refinement."""
_CORRELATED, _MOST_INTERPLAY = 0.75, 0.4
"""From this |rho| on, large errors in time and in y can cancel on one mesh and not on the next. They then do not add up
to the whole. Where they missed it by over 0.6 half bands, extrapolation was up to 1.5 wrong; under 0.2, up to 0.25."""
_WORTHWHILE = 1.15
"""The least factor by which an axis is refined."""
_MOST_NODES, _MOST_WITH_TWO = 8e6, 50e6
"""Of all the drift tables, with one factor and with two. With the occupations and a check on a finer mesh, those take
about 300 MB and 2 GB."""
_FINEST_KNOTS, _KNOTS_MISSED = 4, 0.02
"""How many times denser knots may get, and the share of an expiry's quotes that must miss."""


@dataclass(frozen=True, eq=False)
class Discretisation:
    cap: float
    fineness: Array
    """(spans, 4): by how much the usual steps in time, cells in x and y, and gaps between knots are divided."""

    @classmethod
    def first(cls, spans: int, options: Options) -> Discretisation:
        return cls(options.drift_cap or _FIRST_CAP, np.ones((spans, 4)))

    @classmethod
    def of(cls, solution: Solution, options: Options) -> Discretisation:
        """That of an earlier solution, for a warm start."""
        fineness = np.ones((len(solution.bases), 4)) if solution.fineness is None else solution.fineness
        return cls(options.drift_cap or solution.drift_cap, fineness)

    @property
    def of_axes(self) -> Array:
        """(spans, 3): the fineness in time, x and y."""
        return self.fineness[:, :KNOTS]

    @property
    def knot_gaps(self) -> Array:
        """For each span, how many times more cells lie between knots than is usual."""
        return np.asarray(self.fineness[:, SPOT] / self.fineness[:, KNOTS])

    def refined(self, factors: Array, spans: Sequence[Span], options: Options) -> Discretisation | None:
        """None if nothing would change: `options` fix those axes, or the present `spans` have too many nodes."""
        fixed = [options.time_steps, options.spot_nodes, options.factor_nodes, None]
        factors = np.where(np.array(fixed, dtype=bool), 1.0, factors) * np.ones_like(self.fineness)
        sizes = np.array([span.drift.size for span in spans])
        if spans[0].state == "factor":
            factors = _affordable(factors, sizes)
        elif sizes @ factors[:, :KNOTS].prod(axis=1) > _MOST_NODES:
            return None
        if factors.max() == 1:
            return None
        return dataclasses.replace(self, fineness=self.fineness * factors)

    def cap_was_raised(self, options: Options) -> bool:
        return not options.drift_cap and self.cap > _FIRST_CAP

    def with_higher_cap(self, options: Options) -> Discretisation | None:
        """None if the cap must stay. A stronger drift crosses more cells in a step, so the steps shorten."""
        if options.drift_cap or self.cap >= _MOST_CAP:
            return None
        return Discretisation(min(_CAP_RATIO * self.cap, _MOST_CAP), self.fineness * along(TIME, _CAP_RATIO**0.5))


def _affordable(factors: Array, sizes: Array) -> Array:
    """With two factors no finer check stands in for a refinement, so as much of it is made as the limit allows."""
    for power in (1.0, 0.75, 0.5):
        tried = np.where(np.arange(4) == KNOTS, factors, factors**power)
        # The nodes of the second factor follow the root of the first one's.
        if sizes @ (tried[:, :KNOTS].prod(axis=1) * np.sqrt(tried[:, FACTOR])) <= _MOST_WITH_TWO:
            return tried
    return np.ones_like(factors)


def along(axis: int, factor: float | Array) -> Array:
    """Factors that refine one axis: a number, or one for each span."""
    return np.where(np.arange(4) == axis, np.reshape(factor, (-1, 1)), 1.0)


def cap_strain(point: Evaluation, multipliers: Array) -> float:
    """The share by which the running cost exceeds the entropy. It is 0 where the drift stays well below its cap."""
    return float(point.value - multipliers @ point.prices - point.event_cost - point.entropy) / (
        point.entropy + _STRAIN_FLOOR
    )


def mesh_error(check: Check, bands: Bands) -> float:
    return quantile((4 * check.uncertainty / bands.room)[bands.judged], 0.95)


def is_trusted(check: Check, bands: Bands) -> bool:
    """Whether the mesh's error is small enough to be corrected for."""
    return mesh_error(check, bands) <= _TRUSTED


def may_check_finer(check: Check) -> bool:
    """With two factors, halving all four axes once more would take 16 times as long, and gigabytes."""
    return check.sde.factors == 1


def is_believed(check: Check, bands: Bands) -> bool:
    """Whether the prices that were extrapolated can be reported."""
    if check.level > 1 or not may_check_finer(check):
        return True
    correlated = np.abs(check.sde.dynamics.correlations).max() >= _CORRELATED
    return is_trusted(check, bands) and not (correlated and _interplay(check, bands) > _MOST_INTERPLAY)


def _interplay(check: Check, bands: Bands) -> float:
    """By how much the errors of the three axes fail to add up to the whole, as they would at second order."""
    *by_axis, whole = _whole_errors(check, bands)
    return float(np.quantile(np.nan_to_num(np.abs(sum(by_axis) - whole), nan=1e6)[bands.judged], 0.95))


def _whole_errors(check: Check, bands: Bands) -> Array:
    """`Check.moves` as errors, in half bands. Halving the steps removes three quarters of an error."""
    return np.asarray(check.moves * 4 / 3 / bands.room)


def mesh_factors(check: Check, bands: Bands) -> Array:
    """For `Discretisation.refined`: what brings each axis's own error down to the aim, found by halving it alone."""
    slices = check.problem.dual.slices
    errors = np.zeros((len(slices), 4))
    for axis, signed in enumerate(_whole_errors(check, bands)[:KNOTS]):
        whole = np.nan_to_num(np.abs(signed), nan=np.inf)
        for k, rows in enumerate(slices):
            if bands.judged[rows].any():
                errors[k, axis] = np.quantile(whole[rows][bands.judged[rows]], 0.9, method="higher")
    # An error in time or in the factor stays in the vol, so it may have arisen in any span before the one it shows in.
    lasting = [TIME, FACTOR]
    errors[:, lasting] = np.maximum.accumulate(errors[::-1, lasting])[::-1]
    factors = np.sqrt(errors / _AIM).clip(1, 2)
    factors[factors < _WORTHWHILE] = 1
    # The factor's nodes come in sixteens, of which there are two at first.
    factors[:, FACTOR] = np.ceil(2 * factors[:, FACTOR]) / 2
    return factors


def knot_factors(now: Discretisation, bases: Bases, outside: Mask, bands: Bands) -> Array:
    """Twice the knots where quotes that share them are still outside. The cells in x follow at half the pace."""
    missed = [outside[rows].sum() > _KNOTS_MISSED * bands.judged[rows].sum() for rows in bases.rows]
    shared = [basis.columns.shape[1] < basis.columns.any(axis=1).sum() for basis in bases]
    chosen = np.array(missed) & shared & (now.fineness[:, KNOTS] < _FINEST_KNOTS)
    return along(KNOTS, np.where(chosen, 2, 1)) * along(SPOT, np.where(chosen, 2**0.5, 1))
