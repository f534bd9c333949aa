"""What every prior offers, and the checks of their parameters."""

from __future__ import annotations

import dataclasses
import math
from abc import ABC, abstractmethod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array, Indices
from msb.kernels.dynamics import Dynamics

REACH = 5.0
"""Standard deviations of the factor that its default bounds leave room for."""


class Prior(ABC):
    """A stochastic volatility model. Calibration changes the drift of its factors and nothing else."""

    def dynamics(
        self, horizon: float, bounds: tuple[float, float] | None = None, *, vols: tuple[float, float] | None = None
    ) -> Dynamics:
        """The model up to `horizon` years, in the form that `msb.kernels` takes.

        The factor reflects at `bounds`. By default they lie where the prior's paths hardly go, and leave room for a
        market whose lowest and highest implied vols are `vols`.
        """
        if not 0 < horizon < math.inf:
            raise ValueError(f"the horizon must be a positive number of years, not {horizon!r}")
        if self.missing:
            raise ValueError(
                f"{self!r} leaves out {', '.join(self.missing)}. Give them, or have msb.calibrate fit them and use the "
                "prior of its model."
            )
        if bounds is not None:
            bounds = checked_bounds(bounds, self.factor0)
        return self._dynamics(float(horizon), bounds, vols)

    @property
    def missing(self) -> tuple[str, ...]:
        """The names of the parameters that were left out, for `calibrate` to fit."""
        return ()

    @property
    def lacks_level(self) -> bool:
        """Whether its level or forward variance is among those, so that `calibrate` fits one for each expiry."""
        return not {"level", "forward_variance"}.isdisjoint(self.missing)

    @property
    def factors(self) -> int:
        """How many it has."""
        return 1

    def _scaled(self, times: Array, factors: Array) -> Prior:
        """This prior with its vol multiplied by each of `factors` up to each of `times`, and by the last beyond."""
        return ScaledPrior(self, times, factors)

    @property
    @abstractmethod
    def factor0(self) -> float:
        """The factor's initial value."""

    @abstractmethod
    def _dynamics(
        self, horizon: float, bounds: tuple[float, float] | None, vols: tuple[float, float] | None
    ) -> Dynamics: ...


class ScaledPrior(Prior):
    """A level(t) for a prior that has no parameter to hold one."""

    def __init__(self, prior: Prior, times: Array, factors: Array) -> None:
        self._prior, self._times, self._factors = prior, times, factors

    @property
    def factor0(self) -> float:
        return self._prior.factor0

    @property
    def factors(self) -> int:
        return self._prior.factors

    def _dynamics(
        self, horizon: float, bounds: tuple[float, float] | None, vols: tuple[float, float] | None
    ) -> Dynamics:
        plain = self._prior._dynamics(horizon, bounds, vols)
        split = plain.with_jumps(self._times[:-1][self._times[:-1] < horizon])
        # The second of two knots at one time belongs to the piece after it.
        second = np.append(False, np.diff(split.times) == 0)
        factors = self._factors[pieces(self._times, np.where(second, np.nextafter(split.times, np.inf), split.times))]
        if split.family == "tabulated":
            return dataclasses.replace(split, vol=(split.vol * factors[:, None]).astype(np.float32))
        parameters = split.parameters.copy()
        parameters[:, 0] *= factors
        return dataclasses.replace(split, parameters=parameters)

    def __repr__(self) -> str:
        return repr(self._prior)


def pieces(ends: ArrayLike, times: Array) -> Indices:
    """Which of the pieces that run up to `ends` holds each of `times`. The last piece goes on for ever."""
    return np.asarray(np.searchsorted(np.asarray(ends)[:-1], times))


def checked_bounds(bounds: Any, factor0: float) -> tuple[float, float]:
    low, high = map(float, bounds)
    if not (-math.inf < low <= factor0 < high < math.inf):
        raise ValueError(f"factor_bounds {bounds} must be finite and enclose the factor's initial value, {factor0:.6g}")
    return low, high


_RULES: dict[str, Any] = {
    "positive": lambda value: value > 0,
    "at least 0": lambda value: value >= 0,
    "strictly between -1 and 1, since 1 - rho^2 is all the room that the added drift has": lambda value: abs(value) < 1,
    "from 0 to 1": lambda value: (value >= 0) & (value <= 1),
    "a real number": np.isfinite,
}
POSITIVE, NOT_NEGATIVE, CORRELATION, SHARE, FINITE = _RULES


def checked(owner: object, name: str, rule: str, value: Any) -> Array:
    """`value` as an array of finite numbers that obey the rule."""
    try:
        values = np.asarray(value, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(f"{type(owner).__name__}: {name} must be a number, not {value!r}") from None
    if not (values.size and (np.isfinite(values) & _RULES[rule](values)).all()):
        raise ValueError(f"{type(owner).__name__}: {name} is {value!r}; it must be finite and {rule}")
    return values
