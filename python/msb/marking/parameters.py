"""The parameters of a prior and its jumps as coordinates without limits, and the level that follows them."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.calibration.options import Options
from msb.calibration.result import Calibration
from msb.kernels import Sde
from msb.pricing.smile_moves import expectations
from msb.priors import Bergomi2, Jumps, Prior
from msb.priors.base import CORRELATION, SHARE, pieces
from msb.priors.named import NamedPrior

JUMP_RATES, VOL_SHARE = "jump_rates", "vol_share"
"""A factor on all the rates of the Poisson jumps, and the share of them that follows the variance."""
SLOPES = {"nu_slope": "nu", "kappa_slope": "kappa"}
"""A slope s multiplies a parameter that has a term structure by (t / `_PIVOT`)^(s / 4), for t from a week to a year."""
_PIVOT, _WEEK = 0.14, 7 / 365
"""The pivot is the geometric mean of a week and a year, so a unit of slope makes their ratio e times as large."""
_OF_THE_VOL = ("alpha", "v0", "vol0", "level", "forward_variance")
"""These set how high the vol is, which is for the quotes to say and not the marks."""
_OF_THE_TABLE = ("smallest", "down_largest", "up_largest", "ratio", "floor")
"""These choose the sizes that stand for a law of jumps."""
MOST_RHO = 0.9
"""Of the spot's correlation with the factors. Beyond it the drift has little free noise, and calibrations are slow."""
_LEAST_KAPPA = 0.3
"""With less, the factor spreads until its bounds set the prices. At 0.11 they moved a variance swap by 19 points."""
_LEVEL_STEPS, _SETTLED = 5, 0.1
"""The level is corrected so often at most, and until a correction is this share of the first."""
_MOST_CORRECTION = 3.0
"""Of a variance in one step. Between close expiries a forward variance at the money may be mostly the mesh's error."""


class Parameters(NamedTuple):
    prior: Prior
    jumps: Jumps | None


def shape_names(prior: Prior, names: tuple[str, ...]) -> list[str]:
    """Those of the `names` that say how the vol moves. With one factor, theta is the vol's long-run level."""
    return [name for name in names if name not in _OF_THE_VOL and (name != "theta" or prior.factors == 2)]


def free_names(given: Prior | None, asked: Jumps | None, found: Parameters) -> tuple[str, ...]:
    """What the marks may move: all that was left out and shapes the dynamics. `found` is what the fit made of it."""
    prior = found.prior
    if given is None and isinstance(prior, NamedPrior):
        names = shape_names(prior, tuple(prior._rules))
        names += [slope for slope, name in SLOPES.items() if name in prior._timed and len(prior.times) > 1]
    else:
        names = shape_names(given, given.missing) if given else []
    if asked and found.jumps:
        names += [JUMP_RATES] * asked.lacks_rates + [VOL_SHARE] * (VOL_SHARE in found.jumps.fitted)
    return tuple(names)


def all_names(at: Parameters) -> tuple[list[str], list[str]]:
    """Those of the prior, with the jumps' rates; and the others of the law of the jumps."""
    names = [name for name in getattr(at.prior, "_rules", ()) if name != "forward_variance"]
    if not at.jumps:
        return names, []
    return [*names, JUMP_RATES], [*(name for name in at.jumps._rules if name not in _OF_THE_TABLE), VOL_SHARE]


def _rule(prior: Prior, name: str) -> str:
    return SHARE if name == VOL_SHARE else getattr(prior, "_rules", {}).get(name, "")


def pace(at: Parameters, name: str) -> float:
    """The derivative of `value_of` in its coordinate. It is 0 at the edge of its range."""
    value, rule = value_of(at, name), _rule(at.prior, name)
    if name in SLOPES:
        return 1.0
    return 1 - value**2 if rule == CORRELATION else 2 * value * (1 - value) if rule == SHARE else value


def value_of(at: Parameters, name: str) -> float:
    """Of a term structure, the first. The factor on the rates and the slopes count from where they stand."""
    if name == JUMP_RATES or name in SLOPES:
        return float(name == JUMP_RATES)
    return float(np.ravel(getattr(at.jumps if hasattr(at.jumps, name) else at.prior, name))[0])


def room(at: Parameters, name: str) -> tuple[float, float]:
    """How far a search may step down and up."""
    if name == "kappa":
        return min(math.log(_LEAST_KAPPA / np.min(vars(at.prior)[name])), 0.0), math.inf
    if _rule(at.prior, name) != CORRELATION:
        return -math.inf, math.inf
    here, limit = math.atanh(value_of(at, name)), math.atanh(MOST_RHO)
    return min(-limit - here, 0.0), max(limit - here, 0.0)


def _stepped(value: Any, rule: str, step: Any) -> Any:
    """A step adds to the atanh of a correlation, to half the logit of a share, and to the logarithm of all else."""
    value = np.asarray(value, dtype=float)
    if rule == CORRELATION:
        return np.tanh(np.arctanh(value) + step).tolist()
    if rule == SHARE:
        return (value * np.exp(2 * step) / (1 + value * np.expm1(2 * step))).tolist()
    return (value * np.exp(step)).tolist()


def shifted(at: Parameters, steps: Mapping[str, float]) -> Parameters:
    """With the level as it was. Raises `ValueError` if that is no model, as with correlations that cannot be."""
    prior, jumps = at
    changes: dict[str, Any] = {}
    for name, step in steps.items():
        if jumps and name == JUMP_RATES:
            jumps = _with_level(jumps, np.multiply(jumps.level, math.exp(step)), jumps.times)
        elif jumps and hasattr(jumps, name):
            jumps = jumps.replace(**{name: _stepped(getattr(jumps, name), _rule(prior, name), step)})
        else:
            own = SLOPES.get(name, name)
            amounts = step * _ages(prior) / 4 if name in SLOPES else step
            changes[own] = _stepped(changes.get(own, getattr(prior, own)), _rule(prior, own), amounts)
    return Parameters(prior.replace(**changes) if isinstance(prior, NamedPrior) else prior, jumps)


def _ages(prior: Any) -> Array:
    """The logarithm of the middle of each piece of a term structure, over the pivot."""
    ends = np.array(prior.times)
    return np.asarray(np.log(np.clip(ends - np.diff(ends, prepend=0) / 2, _WEEK, 1.0) / _PIVOT))


def spot_correlation(prior: Prior) -> float:
    """With two factors, the spot's highest correlation with any mean of their noises; else 0, as `room` limits it."""
    if not isinstance(prior, Bergomi2):
        return 0.0
    return math.sqrt((prior.rho1**2 + prior.rho2**2 - 2 * prior.rho12 * prior.rho1 * prior.rho2) / (1 - prior.rho12**2))


def _with_level(jumps: Jumps, level: Array, times: Any) -> Jumps:
    fitted = tuple(dict.fromkeys((*jumps.fitted, "level", "times")))
    return jumps.replace(level=level.tolist(), times=times, fitted=fitted)


def on_meshes_of(calibration: Calibration, at: Parameters) -> Sde:
    """The calibration's diffusion with another prior, and with its own meshes, bounds and added drift."""
    sde, weight = calibration.sde, Options.from_repr(calibration.solution.options_key).drift_weight
    dynamics = at.prior.dynamics(sde.horizon, sde.dynamics.bounds)
    return dataclasses.replace(sde, dynamics=at.jumps.added_to(dynamics, weight) if at.jumps else dynamics)


class Neighbours:
    """The priors around that of a calibration.

    If `fits_level`, each has a level(t) that keeps the prior's own vols at the money, and so whatever the prior's fit
    made of the quotes. Jumps whose rates were fitted follow that level. Unlike a new fit, this is smooth in the step.
    """

    def __init__(self, calibration: Calibration, fits_level: bool) -> None:
        self._fit, self.centre = calibration, Parameters(calibration.prior, calibration.jumps)
        self._times = np.array([smile.expiry for smile in calibration.inputs.smiles])
        self._variances = self._forward_variances(self.centre) if fits_level and self._times.size else None

    def at(self, steps: Mapping[str, float]) -> Parameters:
        found, first = shifted(self.centre, steps), 0.0
        if self._variances is None:
            return found
        for _ in range(_LEVEL_STEPS):
            ratios = (self._variances / self._forward_variances(found)).clip(1 / _MOST_CORRECTION, _MOST_CORRECTION)
            found, size = self._scaled(found, ratios), float(np.abs(np.log(ratios)).max())
            if size <= _SETTLED * (first := first or size):
                break
        return found

    def _scaled(self, at: Parameters, ratios: Array) -> Parameters:
        prior, jumps = at
        own = self.centre.jumps
        if jumps and own and own.as_asked.lacks_rates:
            times = np.union1d(jumps.times, self._times)
            levels = np.atleast_1d(jumps.level)
            levels = levels[pieces(jumps.times, times)] if levels.size > 1 else levels
            jumps = _with_level(jumps, levels * ratios[pieces(self._times, times)], times)
        return Parameters(prior._scaled(self._times, np.sqrt(ratios)), jumps)

    def _forward_variances(self, at: Parameters) -> Array:
        """From one expiry to the next, of the vols at the money without the added drift."""
        laws = self._fit.diffusion.moved(on_meshes_of(self._fit, at)).densities(1, prior=True)
        calls = np.array([expectations(laws.at(time))[0] for time in self._times.tolist()])
        totals = implied_total_vol(np.ones(calls.size), calls) ** 2
        return np.asarray(np.maximum(np.diff(totals, prepend=0), 1e-4 * totals))
