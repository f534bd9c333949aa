"""What is unknown of a `Bergomi2` prior. Every vector of unknowns gives correlations that are possible."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.prior_fit.unknowns import CONVEXITY, MOST_RHO, Unknowns, usual_factor, usual_skew
from msb.priors import Bergomi2

_USUAL_THETA, _USUAL_K2, _LEAST_K1 = 0.245, 0.28, 5.35
"""Those of Bergomi's second set, which vanillas alone hardly tell. Short expiries make the fast factor faster."""
_CORRELATIONS = ("rho12", "rho1", "rho2")


class TwoFactorParameters(Unknowns):
    """ln nu, ln k1, ln k2 and the logit of theta; a number for each correlation; and the forward variances' levels."""

    def __init__(self, inputs: CalibrationSet, given: Bergomi2) -> None:
        super().__init__(inputs)
        self._given, self._names = given, [name for name in given.missing if name != "forward_variance"]
        early = self.log_ages[0] + np.ptp(self.log_ages) / 4
        k1 = given.k1 or max(float(usual_factor(np.array(early))[1]), _LEAST_K1)
        skew = -usual_skew(inputs.pure_smiles)
        logit = math.log(_USUAL_THETA / (1 - _USUAL_THETA))
        usual = {
            "nu": math.log(usual_factor(np.array(early), k1)[0]),
            "theta": logit,
            "k1": math.log(k1),
            "k2": math.log(_USUAL_K2),
            "rho12": 0.0,
            "rho1": skew,
            "rho2": skew if given.rho1 is not None else logit,
        }
        self.shape_size = len(self._names)
        self.usual = np.append([usual[name] for name in self._names], np.zeros(self.expiries.size * given.lacks_level))

    def prior(self, unknowns: Array) -> Bergomi2:
        free = dict(zip(self._names, unknowns.tolist()))
        values = {n: _logistic(u) if n == "theta" else math.exp(u) for n, u in free.items() if n not in _CORRELATIONS}
        shaped = self._given.replace(**values, **_correlations(self._given, free))
        if not shaped.lacks_level:
            return shaped
        own_vols = np.exp((CONVEXITY - 1) * shaped.log_vol_variance(self.expiries - self.lengths / 2))
        return shaped.replace(forward_variance=self._levels(unknowns, own_vols) ** 2, times=self.times)


def _correlations(given: Bergomi2, free: dict[str, float]) -> dict[str, float]:
    """The last that is missing follows from its partial correlation, which is limited as a one-factor rho is."""
    found = {name: getattr(given, name) for name in _CORRELATIONS if name not in free}
    if "rho12" in free and len(found) < 2:
        found["rho12"] = MOST_RHO * math.tanh(free["rho12"])
    if len(found) == 1:
        # The spot is correlated with one mean of the factors' noises: the unknowns are how much, and which.
        weight = _logistic(free["rho2"])
        first, second = 1 - weight + weight * found["rho12"], weight + (1 - weight) * found["rho12"]
        scale = MOST_RHO * math.tanh(free["rho1"]) / math.sqrt((1 - weight) * first + weight * second)
        return found | {"rho1": scale * first, "rho2": scale * second}
    for name in set(_CORRELATIONS) - set(found):
        a, b = found.values()
        found[name] = a * b + math.sqrt((1 - a * a) * (1 - b * b)) * MOST_RHO * math.tanh(free[name])
    return found


def _logistic(value: float) -> float:
    return 1 / (1 + math.exp(-value))
