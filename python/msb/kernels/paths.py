"""The result of a simulation."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import choice

RECORDS = ("spot", "vol", "variance", "maximum", "minimum", "factor", "vix")
USUAL_RECORDS = ("spot", "vol", "variance", "maximum", "minimum", "vix")


def native_records(record: Iterable[str] | str, known: tuple[str, ...], two_factors: bool) -> list[str]:
    """The arrays that the simulator must write for these of the `known` records."""
    wanted = [known[choice("record", name, known)] for name in ([record] if isinstance(record, str) else record)]
    return wanted + ["second_factor"] * (two_factors and "factor" in wanted)


class Paths:
    """Simulated paths. Each recorded quantity is (paths, times), stored time by time."""

    def __init__(self, times: Array, recorded: dict[str, Array], log_weights: Array, steps: int) -> None:
        self.times = times
        self.log_weights = log_weights
        """ln(dP / dP0) as accumulated, before `weights` rescales it; 0 under the calibrated measure."""
        self.steps = steps
        """How many time steps each path made."""
        self._recorded = dict(recorded)
        if "second_factor" in recorded:
            self._recorded["factor"] = np.stack([recorded["factor"], self._recorded.pop("second_factor")], axis=-1)

    @property
    def spot(self) -> Array:
        return self._get("spot")

    @property
    def vol(self) -> Array:
        """The instantaneous vol of the spot."""
        return self._get("vol")

    @property
    def variance(self) -> Array:
        """The integral of vol^2 dt from 0, not annualised, plus the squared log jumps of events."""
        return self._get("variance")

    @property
    def maximum(self) -> Array:
        """The running maximum of the spot in continuous time."""
        return self._get("maximum")

    @property
    def minimum(self) -> Array:
        """The running minimum of the spot in continuous time."""
        return self._get("minimum")

    @property
    def factor(self) -> Array:
        """The factor y of `Model.sde`; or of two, (paths, times, 2), X1 and X2. Not recorded by default."""
        return self._get("factor")

    @property
    def vix(self) -> Array:
        """(paths, VIX expiries), in index points, at all the model's VIX expiries whatever the `times`."""
        return self._get("vix")

    @cached_property
    def weights(self) -> Array:
        """(paths,), with mean 1. All are 1 under the calibrated measure."""
        weights = np.exp(self.log_weights - self.log_weights.max())
        return np.asarray(weights / weights.mean())

    @property
    def effective_sample_size(self) -> float:
        """(sum of weights)^2 / sum of squared weights: how many equally weighted paths these are worth."""
        return float(len(self) / np.mean(self.weights**2))

    def __len__(self) -> int:
        return self.log_weights.size

    def _get(self, name: str) -> Array:
        if name not in self._recorded:
            raise AttributeError(f"{name} was not recorded; add {name!r} to simulate's record=")
        return self._recorded[name]

    def __repr__(self) -> str:
        worth = f", worth {self.effective_sample_size:,.0f}" if self.log_weights.any() else ""
        return (
            f"<Paths: {len(self):,}{worth}, at {self.times.size} times to T={self.times[-1]:.6g}, {self.steps} steps>"
        )
