"""What is unknown of a prior, as a vector for least squares: its missing parameters, then ln level for each expiry."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np

from msb._base.arrays import Array
from msb.calibration.consistency.term_structure import forward_variances
from msb.calibration.consistency.vix import variance_pattern
from msb.calibration.constraints.base import Vanillas
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.vix import VixFutures, VixOptions
from msb.kernels import Dynamics
from msb.kernels.noises import vols_at
from msb.kernels.spans import prior_sde
from msb.priors import Bergomi, Heston, Jumps, Prior, Sabr
from msb.priors.base import pieces
from msb.priors.named import NamedPrior

MOST_RHO = 0.68
"""Of a fitted |rho|. A higher one matches the smile better but leaves less free noise, 1 - rho^2. With 0.9, 13 of
16 real markets cost more entropy, up to 30 times, and three took six times as long or more."""
_MOST_RHO_WITH_JUMPS = 0.665
"""With `MOST_RHO` the drift raised an index's vol-of-vol by up to 26%, and with 0.62 lowered it by up to 33%."""
_FASTEST = 100.0
"""Of the usual kappa."""
_WITH_JUMPS = np.log([[1 / 365, 1 / 12, 1.0], [5.0, 2.3, 1.5], [30.0, 3.0, 1.0]])
"""The knots, and the usual nu and kappa at them, whose vol-of-vol decays about as an index's does. They are the same
whichever expiries are quoted. With knots that followed the expiries, dropping the weeklies moved a cliquet by 18%."""
_KNOT_GAP = 3.3
"""In log time, between the knots of nu and kappa."""
CONVEXITY = 0.6
"""ln(at-the-money vol / level), per unit of the factor's variance."""
_USUAL_WITH_VIX = (5.0, 18.0)
"""nu and kappa, with half the highest floor."""
_MOST_FLOOR = 0.3
"""A higher floor fits the VIX better, but keeps the drift from lowering the vol."""
_PATTERN = 0.25
"""The levels take half of the pattern of variance that reconciles the two markets; the drift finds the rest."""


class Unknowns(ABC):
    """Levels are relative to the market's forward vols, which hold its weekends and event days, so they vary smoothly.

    `usual` is where the fit starts, and where it stays if the quotes say little. Its first `shape_size` entries are
    parameters, and any others are levels.
    """

    usual: Array
    shape_size: int
    is_steady = False
    """Whether the shape is to hold from day to day and whichever expiries are quoted, at some cost in entropy."""

    def __init__(self, inputs: CalibrationSet) -> None:
        self.expiries = np.array([smile.expiry for smile in inputs.smiles])
        self.lengths = np.diff(self.expiries, prepend=0)
        self.forward_vols = np.sqrt(forward_variances(inputs.pure_smiles, inputs.jumps))
        self.log_ages = np.log(np.maximum(self.expiries - self.lengths / 2, self.expiries[0]))
        # The VIX tells the variance between more times than the vanillas do.
        with_vix = bool(inputs.members(VixFutures))
        self.times = np.array([group.expiry for group in inputs.groups]) if with_vix else self.expiries
        self.pieces = pieces(self.expiries, self.times)
        self.pattern = variance_pattern(inputs) ** _PATTERN if with_vix else 1.0

    @abstractmethod
    def prior(self, unknowns: Array) -> Prior: ...

    def jumps(self, unknowns: Array) -> Jumps | None:
        return None

    def pulls(self, unknowns: Array, dynamics: Dynamics) -> Array:
        """Misses of its own, which depend on the shape and hardly on the levels."""
        return np.empty(0)

    def _levels(self, unknowns: Array, own_vols: Array) -> Array:
        """For each of `times`, given the prior's at-the-money vol in each interval at a level of 1."""
        levels = self.forward_vols * np.exp(unknowns[self.shape_size :]) / own_vols
        return np.asarray(levels[self.pieces] * self.pattern)


class Nothing(Unknowns):
    """A prior that stays as it was given."""

    def __init__(self, inputs: CalibrationSet, given: Prior) -> None:
        super().__init__(inputs)
        self._given, self.shape_size, self.usual = given, 0, np.zeros(0)

    def prior(self, unknowns: Array) -> Prior:
        return self._given


class Levels(Unknowns):
    """The level(t) of a prior that has all its parameters."""

    def __init__(self, inputs: CalibrationSet, given: Prior) -> None:
        super().__init__(inputs)
        self._given, self.shape_size, self.usual = given, 0, np.zeros(self.expiries.size)
        dynamics, middles = given.dynamics(self.expiries[-1]), self.expiries - self.lengths / 2
        sde, scores, weights = prior_sde(dynamics, self.expiries[-1]), math.sqrt(3) * np.arange(-1, 2), [1, 4, 1]
        self._own_vols = np.empty(middles.size)
        for k, (time, mean, deviation) in enumerate(zip(middles, *dynamics.moments(middles))):
            vols = vols_at(sde, time, np.clip(mean + deviation * scores, *dynamics.bounds))
            self._own_vols[k] = np.average(np.abs(vols), weights=weights)  # Gauss and Hermite's three points

    def prior(self, unknowns: Array) -> Prior:
        return self._given._scaled(self.times, self._levels(unknowns, self._own_vols))


class Parameters(Unknowns):
    """The parameters that a prior leaves out: the logarithm of each, or for rho the atanh of its share of the limit."""

    def __init__(self, inputs: CalibrationSet, given: NamedPrior) -> None:
        super().__init__(inputs)
        self._given = given
        self._names = [name for name in given.missing if name != "level"]
        usual = self._usual_values(float(self.log_ages[[0, -1]].mean()))
        self.usual = np.array(
            [-usual_skew(inputs.pure_smiles) if n == "rho" else math.log(usual[n]) for n in self._names]
        )
        self.shape_size = self.usual.size

    def prior(self, unknowns: Array) -> NamedPrior:
        values = {n: MOST_RHO * math.tanh(u) if n == "rho" else math.exp(u) for n, u in zip(self._names, unknowns)}
        return self._given.replace(**values)

    def _usual_values(self, log_age: float) -> dict[str, float]:
        given_kappa = getattr(self._given, "kappa", None)
        nu, kappa = (float(value) for value in usual_factor(np.array(log_age), given_kappa))
        first, last = self.forward_vols[[0, -1]] / np.mean(self._given.level or 1.0)
        if isinstance(self._given, Bergomi):
            return {"nu": nu, "kappa": kappa}
        if isinstance(self._given, Sabr):
            return {"alpha": first, "nu": nu / 2}  # with no mean reversion, about half gives the same smile
        if isinstance(self._given, Heston):
            return {"v0": first**2, "kappa": kappa, "theta": last**2, "xi": nu * (first + last)}
        return {"vol0": first, "kappa": kappa, "theta": last, "nu": nu * (first + last) / 2}


class BergomiWithLevels(Parameters):
    """A Bergomi prior without a level gets one for each expiry, along with its other missing parameters."""

    def __init__(self, inputs: CalibrationSet, given: Bergomi) -> None:
        super().__init__(inputs, given)
        self.usual = np.append(self.usual, np.zeros(self.expiries.size))

    def prior(self, unknowns: Array) -> Bergomi:
        shaped = super().prior(unknowns)
        assert isinstance(shaped, Bergomi)
        nu, kappa = (np.broadcast_to(term, max(len(shaped.times), 1)) for term in (shaped.nu, shaped.kappa))
        own = pieces(shaped.times, self.expiries)
        own_vols = _bergomi_vols(nu[own], kappa[own], shaped.floor, self.lengths)
        return shaped._scaled(self.times, self._levels(unknowns, own_vols))


class WholeBergomi(Unknowns):
    """The default prior: ln nu and ln kappa at a few knots in log time, a floor if there is a VIX to tell it, rho, and
    the levels."""

    def __init__(self, inputs: CalibrationSet, has_jumps: bool = False) -> None:
        super().__init__(inputs)
        ages, self._has_floor = self.log_ages, bool(inputs.members(VixOptions))
        count = min(1 + int(np.log(self.expiries[-1] / self.expiries[0]) / _KNOT_GAP), (1 + ages.size) // 2)
        knots = np.linspace(ages[0], ages[-1], count) if count > 1 else ages.mean(keepdims=True)
        knots, *usual = _WITH_JUMPS if has_jumps else (knots, *np.log(usual_factor(knots)))
        blend = np.column_stack([np.interp(ages, knots, row) for row in np.eye(knots.size)])
        reached = blend.any(axis=0)
        self._blend, shape, self.is_steady = blend[:, reached], np.array(usual)[:, reached].ravel(), has_jumps
        if self._has_floor:
            shape = np.append(np.log(np.repeat(_USUAL_WITH_VIX, count)), 0.0)
        self.shape_size, self._most_rho = shape.size + 1, _MOST_RHO_WITH_JUMPS if has_jumps else MOST_RHO
        self.usual = np.concatenate([shape, [-usual_skew(inputs.pure_smiles)], np.zeros(ages.size)])

    def prior(self, unknowns: Array) -> Bergomi:
        count = self._blend.shape[1]
        nu, kappa = (np.exp(self._blend @ unknowns[k : k + count]) for k in (0, count))
        floor = _MOST_FLOOR / (1 + math.exp(-unknowns[2 * count])) if self._has_floor else 0.0
        levels = self._levels(unknowns, _bergomi_vols(nu, kappa, floor, self.lengths))
        nus, kappas = (values[self.pieces].tolist() if count > 1 else float(values[0]) for values in (nu, kappa))
        rho = self._most_rho * math.tanh(unknowns[self.shape_size - 1])
        return Bergomi(nus, kappas, rho, levels.tolist(), times=self.times.tolist(), floor=floor)


def usual_factor(log_ages: Array, kappa: float | Sequence[float] | None = None) -> tuple[Array, Array]:
    """nu and kappa. Where quotes say little, as one expiry does of mean reversion, the memory follows the expiries."""
    kappas = np.clip(1.2 / np.exp(log_ages) ** 0.8 if kappa is None else np.mean(kappa), 0.3, _FASTEST)
    return 1.3 * kappas**0.42, kappas


def _bergomi_vols(nu: Array, kappa: Array, floor: float, lengths: Array) -> Array:
    """The at-the-money vol in each interval at a level of 1. With it taken out, a change of shape hardly moves that."""
    means, variance, kappa = [], 0.0, np.maximum(kappa, 1e-4)
    for limit, decay in zip((nu**2 / (2 * kappa)).tolist(), (2 * kappa * lengths).tolist()):
        means.append(limit + (limit - variance) * math.expm1(-decay) / decay)
        variance = limit + (variance - limit) * math.exp(-decay)
    return np.asarray(floor + (1 - floor) * np.exp(CONVEXITY * np.array(means)))


def usual_skew(smiles: Sequence[Vanillas]) -> float:
    """Near 1.5 for a skew as steep as an equity index's, and 0 for none."""
    ends = [smile.nearest(np.array([-2.6, 2.4])).mid for smile in smiles]
    return float(np.clip(3 * np.mean([math.log(vols[0] / vols[-1]) for vols in ends]), -1.5, 1.5))
