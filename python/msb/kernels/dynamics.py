"""A prior as the kernels see it: numbers and tables, with the factor's bounds settled."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from msb import _core
from msb._base.arrays import Array, Floats
from msb._base.runtime import choice
from msb.kernels.axis import Axis
from msb.kernels.poisson import PoissonJumps
from msb.kernels.second_factor import SecondFactor

FAMILIES = ("lognormal", "square_root", "gaussian", "tabulated")


def _no_table() -> Floats:
    return np.empty(0, dtype=np.float32)


class NativeCache:
    """For frozen dataclasses that cache native objects, which cannot be pickled."""

    def __getstate__(self) -> dict[str, Any]:
        return {f.name: getattr(self, f.name) for f in dataclasses.fields(self)}  # type: ignore[arg-type]


@dataclass(frozen=True, eq=False, repr=False)
class Dynamics(NativeCache):
    """dS/S = vol dW and dy = drift dt + diffusion dZ with correlation rho, y reflecting at both `bounds`.

    `Prior.dynamics` makes one. Row k of `parameters` holds (level, kappa, theta, trend, nu, rho) at `times[k]`. They
    are linear in time between rows and constant beyond; a time that stands twice marks a jump. The drift is
    kappa * (theta - y) + trend, and by family:

    - "lognormal": vol = level * (floor + (1 - floor) * exp(y)), diffusion = nu
    - "square_root": vol = level * sqrt(y), diffusion = nu * sqrt(y)
    - "gaussian": vol = level * y, diffusion = nu
    - "tabulated": `vol` (times, y), `drift` and `diffusion` (times, x, y) on the two axes; only rho is read from a row

    A lognormal y may have a `second` factor. Then only its level may change, and theta, trend and floor are 0.
    Any family may have `poisson` jumps of the spot.
    """

    family: str
    factor0: float
    bounds: tuple[float, float]
    times: Array
    parameters: Array
    x_axis: Axis = field(default_factory=Axis)
    y_axis: Axis = field(default_factory=Axis)
    vol: Floats = field(default_factory=_no_table)
    drift: Floats = field(default_factory=_no_table)
    diffusion: Floats = field(default_factory=_no_table)
    floor: float = 0.0
    second: SecondFactor | None = None
    poisson: PoissonJumps | None = None

    @cached_property
    def _native(self) -> _core.Prior:
        family = choice("family", self.family, FAMILIES)
        tables = (self.vol, self.drift, self.diffusion)
        return _core.Prior(
            family,
            self.factor0,
            *self.bounds,
            self.times,
            self.parameters,
            self.x_axis,
            self.y_axis,
            *tables,
            self.floor,
            self.second.numbers if self.second else [],
            self.poisson,
        )

    @property
    def correlations(self) -> Array:
        """rho at each of the `times`."""
        return np.asarray(self.parameters)[:, 5]

    @property
    def cholesky(self) -> Array:
        """With two factors: `SecondFactor.room`."""
        if self.second is None:
            raise ValueError("this prior has one factor")
        return self.second.room(*self.parameters[0, 4:])

    room = cholesky  # The name under which it was released.

    @property
    def jumps(self) -> Array:
        """The times at which a coefficient may jump."""
        return np.asarray(self.times[1:][np.diff(self.times) == 0])

    def with_jumps(self, times: Array) -> Dynamics:
        """The same model with two knots at each of `times`, so that a coefficient can be made to jump there."""
        times = np.setdiff1d(times, self.jumps)
        new = np.concatenate([times, np.setdiff1d(times, self.times)])
        after = np.searchsorted(self.times, new).clip(0, self.times.size - 1)
        before = np.maximum(after - 1, 0)
        gaps = self.times[after] - self.times[before]
        shares = np.divide(new - self.times[before], gaps, out=np.ones(new.size), where=gaps > 0).clip(0, 1)
        knots = np.concatenate([self.times, new])
        order = np.argsort(knots, kind="stable")
        tables: dict[str, Any] = {}
        for name in ("parameters", "vol", "drift", "diffusion") if self.family == "tabulated" else ("parameters",):
            table = getattr(self, name)
            between = table[before] + ((table[after] - table[before]).T * shares).T
            tables[name] = np.concatenate([table, between.astype(table.dtype)])[order]
        return dataclasses.replace(self, times=knots[order], **tables)

    @property
    def degenerate(self) -> bool:
        """Whether the diffusion vanishes at the lower bound, as Heston's does."""
        return self.family == "square_root" or (self.family == "tabulated" and not self.diffusion[..., 0].any())

    def linearised(self, times: Array) -> tuple[Array, Array, Array]:
        """The factor's drift, its rate of mean reversion and its diffusion, at the initial factor and the forward."""
        if self.family == "tabulated":
            i = int(np.clip(np.rint(self.x_axis.position(0.0)), 0, self.x_axis.size - 1))
            j = int(np.clip(self.y_axis.position(self.factor0), 0, self.y_axis.size - 2))
            drift, diffusion = self.drift[:, i, j], self.diffusion[:, i, j + 1]
            kappa = (drift - self.drift[:, i, j + 1]) / np.diff(self.y_axis.nodes)[j]
        else:
            _, kappa, theta, trend, diffusion, _ = self.parameters.T
            drift = kappa * (theta - self.factor0) + trend
            if self.family == "square_root":
                diffusion = diffusion * np.sqrt(np.maximum(self.factor0, theta))
        at = [np.interp(times, self.times, values) for values in (drift, kappa, diffusion)]
        return at[0], at[1], at[2]

    def moments(self, times: Array) -> tuple[Array, Array]:
        """The mean and standard deviation of the linearised factor at increasing positive `times`."""
        if self.second:
            means, deviations = self.joint_moments(times)
            return means[0], deviations[0]
        knots = np.unique(np.concatenate([[0.0], times, self.times[self.times < times[-1]]]))
        drift, kappa, diffusion = self.linearised((knots[1:] + knots[:-1]) / 2)
        kappa = np.maximum(kappa, 1e-9)
        faded = -np.expm1(-kappa * np.diff(knots))
        mean, variance = [0.0], [0.0]
        for b, k, s, f in zip(drift.tolist(), kappa.tolist(), diffusion.tolist(), faded.tolist()):
            mean.append(mean[-1] * (1 - f) + b * f / k)
            variance.append(variance[-1] * (1 - f) ** 2 + s * s * f * (2 - f) / (2 * k))
        return self.factor0 + np.interp(times, knots, mean), np.sqrt(np.interp(times, knots, variance))

    def joint_moments(self, times: Array) -> tuple[Array, Array]:
        """With two factors: `SecondFactor.moments`."""
        if self.second is None:
            raise ValueError("this prior has one factor")
        return self.second.moments(self.factor0, self.parameters[0, 1], self.parameters[0, 4], times)

    def __repr__(self) -> str:
        return (
            f"<Dynamics: {self.family}, factor from {self.factor0:.4g} in [{self.bounds[0]:.4g}, {self.bounds[1]:.4g}]>"
        )
