"""The smoothest smile that meets some linear conditions on its vols."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array

_WIDTH = 2.0  # standard deviations, beyond which the coordinate is compressed so that wings straighten
_LEAST_VOL = 0.1  # of the central vol: a variance that swings lower is held there


class Shape(NamedTuple):
    """The function of the vol that is smooth, with its slope and its inverse. Vols are shares of the central one."""

    of: Callable[[Array], Array]
    slope: Callable[[Array], Array]
    vol: Callable[[Array], Array]


SHAPES = (
    Shape(np.square, lambda vol: 2 * vol, lambda variance: np.sqrt(np.maximum(variance, _LEAST_VOL**2))),
    Shape(np.log, np.reciprocal, np.exp),
)
"""The variance comes nearest to SABR, SVI and lognormal mixtures. The log also serves where a skew is very steep."""


class Curve:
    """A natural quintic spline in asinh(standardised log strike): of all curves, that with the least third derivative.

    It meets `conditions @ curve(strikes) = targets`, to first order in its distance from `vols`. The first strike is
    the centre. With three conditions it is a parabola.
    """

    def __init__(
        self, strikes: Array, vols: Array, conditions: Array, targets: Array, years: float, shape: Shape
    ) -> None:
        self._centre, self._level, self._shape = strikes[0], vols[0], shape
        self._width = _WIDTH * vols[0] * math.sqrt(years)
        self._knots, self._terms = self._place(strikes), min(targets.size, 3)
        rows = conditions / shape.slope(vols / self._level)
        wanted = (targets - conditions @ vols) / self._level + rows @ shape.of(vols / self._level)
        kernel, powers = (rows @ part for part in self._basis(self._knots))
        system = np.block([[kernel @ rows.T, powers], [powers.T, np.zeros((self._terms, self._terms))]])
        solved = np.linalg.solve(system, np.append(wanted, np.zeros(self._terms)))
        self._weights, self._polynomial = solved[: targets.size] @ rows, solved[targets.size :]

    def __call__(self, strikes: ArrayLike) -> Array:
        kernel, powers = self._basis(self._place(strikes))
        return np.asarray(self._level * self._shape.vol(kernel @ self._weights + powers @ self._polynomial))

    def _place(self, strikes: ArrayLike) -> Array:
        return np.asarray(np.arcsinh(np.log(np.asarray(strikes) / self._centre) / self._width))

    def _basis(self, places: Array) -> tuple[Array, Array]:
        return np.abs(places[..., None] - self._knots) ** 5, places[..., None] ** np.arange(self._terms)
