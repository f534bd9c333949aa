"""Bergomi's model with two factors."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.kernels.dynamics import Dynamics
from msb.kernels.second_factor import SecondFactor
from msb.priors.base import CORRELATION, NOT_NEGATIVE, POSITIVE, SHARE
from msb.priors.named import LEFT_OUT, LEVEL_KNOTS, NamedPrior, Term


@dataclass(frozen=True, repr=False)
class Bergomi2(NamedPrior):
    """Two-factor Bergomi: dX_i = -k_i X_i dt + dW_i from 0, and the variance is xi0(t) exp(2 nu x - 2 nu^2 Var x).

    x is (1 - theta) X1 + theta X2, scaled so that its noise has unit variance; `nu` is thus the lognormal vol of the
    instantaneous vol. `rho12` is the correlation of the two factors, and `rho1` and `rho2` are theirs with the spot.

    The `forward_variance` xi0 is a number, or holds one value for each of the increasing `times`, which applies up to
    that time; the last applies after it too. `calibrate` fits whatever is left out.

    >>> Bergomi2(1.74, 0.245, 5.35, 0.28, 0.0, -0.759, -0.487).missing
    ('forward_variance',)
    """

    nu: float = LEFT_OUT
    theta: float = LEFT_OUT
    k1: float = LEFT_OUT
    k2: float = LEFT_OUT
    rho12: float = LEFT_OUT
    rho1: float = LEFT_OUT
    rho2: float = LEFT_OUT
    forward_variance: Term | None = None
    times: Sequence[float] = ()

    level = None
    _family = "lognormal"
    _rules: ClassVar = {
        "nu": POSITIVE,
        "theta": SHARE,
        "k1": NOT_NEGATIVE,
        "k2": NOT_NEGATIVE,
        "rho12": CORRELATION,
        "rho1": CORRELATION,
        "rho2": CORRELATION,
        "forward_variance": POSITIVE,
    }
    _timed = ("forward_variance",)

    def __post_init__(self) -> None:
        super().__post_init__()
        if {"rho12", "rho1", "rho2"} & set(self.missing):
            return
        middle, reach = self.rho12 * self.rho1, math.sqrt((1 - self.rho12**2) * (1 - self.rho1**2))
        if abs(self.rho2 - middle) >= reach * (1 - 1e-9):
            raise ValueError(
                f"Bergomi2: rho12={self.rho12:g}, rho1={self.rho1:g} and rho2={self.rho2:g} are impossible together: "
                "their matrix is not positive definite. With the first two, rho2 must lie strictly between "
                f"{middle - reach:.3f} and {middle + reach:.3f}. Change one, or leave it out to have it fitted."
            )

    @property
    def factors(self) -> int:
        return 2

    @property
    def factor0(self) -> float:
        """That of nu x, which sets the vol. It is what `factor_bounds` bound."""
        return 0.0

    def log_vol_variance(self, times: Array) -> Array:
        """Var(nu x) at each time."""
        kappa, _, second = self._native()
        return np.asarray(second.moments(0.0, kappa, self.nu, times)[1][0] ** 2)

    def _native(self) -> tuple[float, float, SecondFactor]:
        """The kappa and rho of y = nu x, and the other coordinate."""
        kappa, rho, second = _core.bergomi2(self.nu, self.theta, self.k1, self.k2, self.rho12, self.rho1, self.rho2)
        return kappa, rho, SecondFactor.of(second)

    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        kappa, rho, _ = self._native()
        return kappa, 0.0, 0.0, self.nu, rho

    def _knots(self, horizon: float) -> tuple[Array, Array]:
        assert self.forward_variance is not None
        edges, terms = self._pieces(horizon, self.forward_variance)
        times = np.outer(edges[:-1], 1 - LEVEL_KNOTS) + np.outer(edges[1:], LEVEL_KNOTS)
        rows = np.repeat(terms, LEVEL_KNOTS.size, axis=0)
        rows[:, 0] = np.sqrt(rows[:, 0]) * np.exp(-self.log_vol_variance(times.ravel()))
        return times.ravel(), rows

    def _unbounded(self, horizon: float) -> Dynamics:
        return dataclasses.replace(super()._unbounded(horizon), second=self._native()[2])
