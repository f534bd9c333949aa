"""What is unknown of a law of Poisson jumps, joined to what is unknown of its prior."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.prior_fit.sound_dynamics import SoundDynamics
from msb.calibration.prior_fit.unknowns import Unknowns, usual_skew
from msb.kernels import Dynamics
from msb.priors import Prior
from msb.priors.jumps import MERTON_REACH, MOST_SIZES, Jumps, MertonJumps, TemperedJumps, tempered_side

_TRADING_DAY = 1 / 252
_TYPICAL = 0.25
"""The maturity whose vol is the unit of a steady law, whichever others are quoted."""
_CRASH = 1.5
"""In ln S, a fall of 78%. Quoted strikes seldom lie further out."""
_LARGEST_WITH_VIX = 0.8
"""In units of the vol. A VIX regime's reward for variance multiplies a jump's rate by the exponential of its square.
With crashes in the law, joint fits of SPX stalled at 4% inside; with these sizes they reach 100%."""
_SMALLEST = 0.8
"""In standard deviations of a day. Smaller jumps do what the diffusion does, and only make more of them."""
_LARGEST, _SCALE, _VARIANCE, _POWER = (2.7, 2.2), (0.5, 2.5), (0.35, 2.5), 1.2
"""Where the fit of a tempered law starts, in units of the vol or the variance. Each pair is the value without a skew,
and the factor by which an equity index's skew raises it for falls and lowers it for rises."""
_LEAST_DIFFUSION = 0.1
"""The share of the variance at the money that is left to the diffusion, however much the jumps are given."""
_FEWEST_POINTS = 15
"""Merton's law gets so many points at least, and otherwise they are one standard deviation of the first expiry apart.
The diffusion then smooths the gaps between them to under a millionth."""


def largest_size(law: Jumps) -> float:
    """To either side; or if that is still to be fitted, a size that it is not likely to pass."""
    return _CRASH if law.missing else float(np.abs(law.table[0]).max(initial=0.0))


class WithJumps(Unknowns):
    """The shape of the `inner` prior, then that of the jumps, and then any levels.

    Rates that are left out are in units of the diffusion's variance, so they follow its levels, weekends included.
    """

    def __init__(self, inputs: CalibrationSet, inner: Unknowns, asked: Jumps) -> None:
        vars(self).update(vars(inner))
        self._inner, self._asked = inner, asked
        self._totals = np.cumsum(self.forward_vols**2 * self.lengths)
        variances = self._totals / self.expiries
        self._variance = float(
            np.interp(_TYPICAL, self.expiries, variances) if self.is_steady else np.median(variances)
        )
        self._skew = usual_skew(inputs.pure_smiles) / 1.5
        self._reach = _LARGEST_WITH_VIX * math.sqrt(self._variance) if inputs.windows else _CRASH
        self._usual, self._laws = self._usual_values(), dict[tuple[float, ...], Jumps]()
        self._settled = self._sizes()
        self._names = [name for name in asked.missing if name not in self._settled]
        self.usual = np.insert(inner.usual, inner.shape_size, np.zeros(len(self._names)))
        self.shape_size = inner.shape_size + len(self._names)
        self._sound = SoundDynamics(inputs.pure_smiles, self._totals) if inner.is_steady else None
        self.is_steady &= isinstance(asked, TemperedJumps)  # Only the short smiles tell Merton's sizes from his rate.
        self._follows = asked.lacks_rates and self.usual.size > self.shape_size

    def prior(self, unknowns: Array) -> Prior:
        levels = unknowns[self.shape_size :]
        if levels.size:
            levels = levels + np.log(self._diffusion_shares(self._shaped(unknowns))) / 2
        return self._inner.prior(np.append(unknowns[: self._inner.shape_size], levels))

    def jumps(self, unknowns: Array) -> Jumps:
        law = self._shaped(unknowns)
        if not self._follows:
            return law
        variances = self.forward_vols**2 * np.exp(2 * unknowns[self.shape_size :]) * self._diffusion_shares(law)
        return law.replace(
            level=variances / self._variance, times=self.expiries, fitted=(*law.fitted, "level", "times")
        )

    def pulls(self, unknowns: Array, dynamics: Dynamics) -> Array:
        law = self._shaped(unknowns)
        return self._sound.misses(dynamics, self._diffusion_shares(law), law.vol_share) if self._sound else np.empty(0)

    def _shaped(self, unknowns: Array) -> Jumps:
        own = tuple(unknowns[self._inner.shape_size : self.shape_size].tolist())
        if own not in self._laws:
            values = self._settled | {name: self._value(name, unknown) for name, unknown in zip(self._names, own)}
            for name in {"down_variance", "up_variance"} & set(self._names):
                side = name.removesuffix("_variance")
                values[name] *= self._small_share(side, self._usual) / self._small_share(side, values)
            self._laws[own] = self._asked.replace(**values, fitted=tuple(values))
        return self._laws[own]

    def _value(self, name: str, unknown: float) -> float:
        """A unit of each unknown changes the smiles about as much as one of the prior's does."""
        if name.endswith("power"):
            return self._usual[name] + unknown / 2
        if name == "mean":
            return self._usual[name] + unknown * self._usual["std"]
        return 1 / (1 + math.exp(-2 * unknown)) if name == "vol_share" else self._usual[name] * math.exp(unknown)

    def _small_share(self, side: str, values: dict[str, float]) -> float:
        """Of a side's variance, that in jumps which count as small.

        A side's unknown is its variance in those. Its whole variance lies mostly in crashes, and with that held, a
        change of shape would swing the small jumps' rates by too much for least squares to follow.
        """
        terms = vars(self._asked) | self._settled | values
        scale, power, largest = (terms[f"{side}_{name}"] for name in ("scale", "power", "largest"))
        sizes, rates = tempered_side(scale, power, terms["smallest"], largest, terms["ratio"])
        return float(rates @ (sizes**2 / (1 + (sizes / (2 * terms["smallest"])) ** 2)))

    def _diffusion_shares(self, law: Jumps) -> Array:
        """Of the forward variance at the money, in each interval.

        A small jump counts there by its square, and one far beyond the spot's standard deviation s by 2.5 s |size|.
        """
        sizes, rates = law.table
        felt = 1 / np.hypot(1, sizes / (2.5 * np.sqrt(self._totals)[:, None])) @ (rates * sizes**2)
        forward = np.diff(felt * self.expiries, prepend=0) / self.lengths
        if self._follows:
            return np.asarray(1 / (1 + forward / self._variance))
        return np.asarray(np.maximum(1 - forward * np.mean(law.level) / self.forward_vols**2, _LEAST_DIFFUSION))

    def _sizes(self) -> dict[str, Any]:
        """The sizes that stand for the law follow from the quotes' vol and skew, and are not fitted."""
        law, vol, first = self._asked, math.sqrt(self._variance), math.sqrt(self._totals[0])
        if isinstance(law, MertonJumps):
            points = 1 + 2 * MERTON_REACH * (law.std or self._usual["std"]) / first
            return {} if law.points else {"points": int(np.clip(points, _FEWEST_POINTS, MOST_SIZES))}
        assert isinstance(law, TemperedJumps)
        smallest = law.smallest or _SMALLEST * min(vol * math.sqrt(_TRADING_DAY), 2 * first)
        usual = {"smallest": min(smallest, law.down_largest or math.inf, law.up_largest or math.inf)}
        for side, lean in (("down", self._skew), ("up", -self._skew)):
            usual[f"{side}_largest"] = max(min(_LARGEST[0] * vol * _LARGEST[1] ** lean, self._reach), smallest)
        return {name: value for name, value in usual.items() if name in law.missing}

    def _usual_values(self) -> dict[str, float]:
        vol, variance = math.sqrt(self._variance), self._variance
        usual = {"intensity": 1.0, "mean": -0.4 * vol * self._skew, "std": 0.4 * vol, "vol_share": 0.5}
        for side, lean in (("down", self._skew), ("up", -self._skew)):
            usual[f"{side}_variance"] = _VARIANCE[0] * variance * _VARIANCE[1] ** lean
            usual[f"{side}_scale"] = _SCALE[0] * vol * _SCALE[1] ** lean
            usual[f"{side}_power"] = _POWER
        return usual
