"""A second factor as the kernels see it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array


class SecondFactor(NamedTuple):
    """A coordinate z beside y, which moves the vol only by adding push * z to the drift of y.

    dz = (pull * y - kappa * z) dt + dB from `start`. B is independent of the noise of y, and has the correlation
    `rho` with the spot. z reflects at the ends of its axis, which each span has for itself.
    """

    start: float
    push: float
    pull: float
    kappa: float
    rho: float
    loadings: tuple[float, ...] = (1.0, 0.0, 0.0, 1.0)
    """Row by row, the matrix that takes (y, z) to the factors (X1, X2) that paths report."""

    @classmethod
    def of(cls, numbers: ArrayLike) -> SecondFactor:
        """The inverse of `numbers`."""
        values = np.reshape(numbers, 9).tolist()
        return cls._make([*values[:5], tuple(values[5:])])

    @property
    def numbers(self) -> list[float]:
        return [*self[:5], *self.loadings]

    def factors(self, coordinates: ArrayLike) -> Array:
        """(..., 2): X1 and X2, from y and z."""
        return np.asarray(coordinates, dtype=float) @ np.reshape(self.loadings, (2, 2)).T

    def coordinates(self, factors: ArrayLike) -> Array:
        """(..., 2): y and z, from X1 and X2."""
        return pairs(factors) @ np.linalg.inv(np.reshape(self.loadings, (2, 2))).T

    def room(self, nu: float, rho: float) -> Array:
        """The lower triangular L for which L L' is the covariance of y and z that the spot does not share.

        `nu` and `rho` are those of y.
        """
        partial = self.rho / math.sqrt(1 - rho**2)
        return np.array([[nu * math.sqrt(1 - rho**2), 0.0], [-rho * partial, math.sqrt(1 - partial**2)]])

    def moments(self, start: float, kappa: float, nu: float, times: Array) -> tuple[Array, Array]:
        """(2, times) each: the means and standard deviations of y and z, without bounds. The arguments are those of y.

        X1 and X2 must each revert at a rate of its own, as Bergomi's do; their covariance then has a closed form.
        """
        loadings = np.reshape(self.loadings, (2, 2))
        back = np.linalg.inv(loadings)
        rates = np.maximum(np.diag(loadings @ [[kappa, -self.push], [-self.pull, self.kappa]] @ back), 1e-9)
        sums = np.add.outer(rates, rates)[..., None]
        covariance = (loadings * [nu**2, 1.0] @ loadings.T)[..., None] * -np.expm1(-sums * times) / sums
        means = self.factors([start, self.start])[:, None] * np.exp(-np.outer(rates, times))
        return back @ means, np.sqrt(np.einsum("ai,ijt,aj->at", back, covariance, back))


def pairs(factors: ArrayLike) -> Array:
    values = np.asarray(factors, dtype=float)
    if values.shape[-1:] != (2,):
        raise ValueError(
            f"this model has two factors, so their last axis must hold X1 and X2, not shape {values.shape}"
        )
    return values
