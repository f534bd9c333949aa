"""A prior given as Python functions."""

from __future__ import annotations

import dataclasses
import inspect
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.kernels.axis import Axis
from msb.kernels.dynamics import Dynamics
from msb.kernels.random import normals
from msb.priors.base import CORRELATION, POSITIVE, Prior, checked, checked_bounds

Function = Callable[..., ArrayLike] | float
_X_AXIS = Axis.between(-6.0, 6.0, 129, 0.0, 0.1)


class CustomPrior(Prior):
    """dS/S = vol dW and dy = drift dt + diffusion dZ, from y = `factor0`, with correlation `rho`.

    Each coefficient is a number or a function of NumPy arrays. The number of its required arguments says what it
    takes: (y), (t, y), or, except for `vol`, (t, x, y), where x = ln(S / F(t)). They are tabulated once, and the model
    is the tables; list in `jumps` the times at which a coefficient is not continuous.

    The factor reflects at `factor_bounds`. By default these come from a few simulated paths, so give them if the
    functions are not defined everywhere: (0, high) for a square-root factor.

    >>> prior = CustomPrior(vol=np.exp, drift=lambda y: -2 * (y + 1.6), diffusion=0.8, rho=-0.6, factor0=-1.6)
    """

    def __init__(
        self,
        vol: Function,
        drift: Function,
        diffusion: Function,
        rho: float,
        factor0: float,
        factor_bounds: tuple[float, float] | None = None,
        jumps: Sequence[float] = (),
    ) -> None:
        if not math.isfinite(factor0):
            raise ValueError(f"CustomPrior: factor0 is {factor0!r}; it must be finite")
        self.rho = float(checked(self, "rho", CORRELATION, rho))
        self.factor_bounds = None if factor_bounds is None else checked_bounds(factor_bounds, factor0)
        self.jumps = tuple(np.unique(checked(self, "jumps", POSITIVE, jumps)).tolist()) if len(jumps) else ()
        self._factor0 = float(factor0)
        self._functions = {"vol": vol, "drift": drift, "diffusion": diffusion}
        self._arity = {name: _arity(name, function) for name, function in self._functions.items()}

    @property
    def factor0(self) -> float:
        return self._factor0

    def _evaluate(self, name: str, t: float, x: Array, y: Array) -> Array:
        function = self._functions[name]
        x, y = np.broadcast_arrays(x, y)
        arguments = ((), (y,), (t, y), (t, x, y))[self._arity[name]]
        with np.errstate(all="ignore"):
            values = np.broadcast_to(
                np.asarray(function(*arguments) if callable(function) else function, float), y.shape
            )
        wrong = ~(np.abs(values) < 1e30) | ((values < 0) & (name == "diffusion"))
        if wrong.any():
            raise ValueError(
                f"CustomPrior: {name} is {values[wrong][0]:.6g} at t={t:.6g}, x={x[wrong][0]:.6g}, "
                f"y={y[wrong][0]:.6g}. It must be finite{' and not negative' * (name == 'diffusion')}; give "
                "factor_bounds= within which it is."
            )
        return values

    def _simulated_bounds(self, horizon: float) -> tuple[float, float]:
        """A third beyond the range of 2,000 paths with the spot at its forward."""
        draws, dt = normals(0, 2000, 400), horizon / 400
        x, y = np.zeros(1), np.full(len(draws), self.factor0)
        low = high = self.factor0
        for step, z in enumerate(draws.T):
            drift, diffusion = (self._evaluate(name, step * dt, x, y) for name in ("drift", "diffusion"))
            y = y + drift * dt + diffusion * math.sqrt(dt) * z
            low, high = min(low, y.min()), max(high, y.max())
        if not high > self.factor0 or not high > low:
            raise ValueError("CustomPrior: the factor does not diffuse, so no drift can be added; check diffusion")
        # A factor whose paths stay positive while its diffusion fades towards 0 is taken to be a positive one.
        at_ends = self._evaluate("diffusion", 0.0, x, np.array([low, self.factor0]))
        floor = low / 3 if low > 0 and at_ends[0] < at_ends[1] else -math.inf
        return max(low - (self.factor0 - low) / 3, floor), high + (high - self.factor0) / 3

    def _knots(self, horizon: float) -> tuple[Array, Array]:
        """The times of the tables, and those at which to evaluate them: just to either side of a jump."""
        jumps = np.array([t for t in self.jumps if t < horizon])
        smooth = np.setdiff1d(horizon * np.linspace(0, 1, 129) ** 1.5, jumps)
        times = np.concatenate([smooth, jumps, jumps])
        probes = np.concatenate([smooth, jumps * (1 - 1e-12), jumps * (1 + 1e-12)])
        order = np.argsort(probes)
        return times[order], probes[order]

    def _dynamics(
        self, horizon: float, bounds: tuple[float, float] | None, vols: tuple[float, float] | None
    ) -> Dynamics:
        low, high = bounds or self.factor_bounds or self._simulated_bounds(horizon)
        times, probes = self._knots(horizon)
        # Functions that only name t or x need no table along them.
        x, y = _X_AXIS.nodes[::4, None], np.linspace(low, high, 9)
        trial = np.array([[self._evaluate(name, t, x, y) for name in self._functions] for t in probes])
        in_time, in_spot = (bool(np.ptp(trial, axis=axis).any()) for axis in (0, 2))
        if not in_time:
            times = probes = np.zeros(1)
        x_axis = _X_AXIS if in_spot else Axis()
        size = 257 if in_time and in_spot else 2049
        width = max(self.factor0 - low, 1e-3 * (high - low)) / 50  # a root or power of y bends hardest at 0
        y_axis = Axis.between(low, high, size, low, width) if low >= 0 else Axis.between(low, high, size)
        x, y = x_axis.nodes[:, None], np.concatenate([[low], y_axis.nodes[1:-1], [high]])
        vol, drift, diffusion = (
            np.array([self._evaluate(name, t, x[:1] if name == "vol" else x, y) for t in probes], dtype=np.float32)
            for name in self._functions
        )
        rows = np.tile([1.0, 0.0, 0.0, 0.0, 0.0, self.rho], (times.size, 1))
        return Dynamics(
            "tabulated", self.factor0, (low, high), times, rows, x_axis, y_axis, vol[:, 0], drift, diffusion
        )

    def __repr__(self) -> str:
        return f"CustomPrior(rho={self.rho!r}, factor0={self.factor0!r})"


class TabulatedPrior(Prior):
    """What a model keeps of a `CustomPrior`: its tables, without the Python functions."""

    def __init__(self, dynamics: Dynamics, horizon: float) -> None:
        self._tables, self._horizon = dataclasses.replace(dynamics, poisson=None), horizon

    @property
    def factor0(self) -> float:
        return self._tables.factor0

    @property
    def factors(self) -> int:
        return 2 if self._tables.second else 1

    def _dynamics(
        self, horizon: float, bounds: tuple[float, float] | None, vols: tuple[float, float] | None
    ) -> Dynamics:
        if (horizon > self._horizon and self._tables.times.size > 1) or bounds not in (None, self._tables.bounds):
            raise ValueError(
                f"this prior was tabulated up to T={self._horizon:.6g} within {self._tables.bounds}; to go beyond "
                "that, pass the CustomPrior itself"
            )
        return self._tables

    def __repr__(self) -> str:
        if self._tables.second:
            return "a prior with two factors, tabulated"
        return f"CustomPrior(rho={float(self._tables.parameters[0, 5])!r}, factor0={self.factor0!r}), tabulated"


def _arity(name: str, function: Any) -> int:
    if not callable(function):
        return 0
    if isinstance(function, np.ufunc):
        count = function.nin
    else:
        parameters = inspect.signature(function).parameters.values()
        count = sum(p.default is p.empty and p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD) for p in parameters)
    if not 1 <= count <= (2 if name == "vol" else 3):
        forms = (
            "(y) or (t, y): a vol that depends on the spot is a local vol"
            if name == "vol"
            else "(y), (t, y) or (t, x, y)"
        )
        raise ValueError(f"CustomPrior: {name} takes {count} arguments; it must take {forms}")
    return count
