"""Two constructions to compare a bridge with: the quantile mapping, and the expansion for a short step."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ndtri

from msb._base.arrays import Array
from msb.bridges._checks import by_time, finite, log, number, on_arrays, within
from msb.bridges._laws import as_density
from msb.bridges._paths import Paths, collect, request
from msb.bridges._priors import Brownian
from msb.bridges._quadrature import derivatives


class QuantileMapping:
    """X = f(B), with B a Brownian motion from `x0` and f the increasing map that gives X the `law` at the `horizon`.

    Unlike a bridge it changes the volatility, and it starts at the law's median, f(x0).
    """

    def __init__(self, x0: float, law: Any, horizon: float) -> None:
        self.x0, self.horizon = number("x0", x0), number("horizon", horizon, positive=True)
        self._law, self._deviation = as_density(law, "the law", self.x0), np.sqrt(self.horizon)

    @property
    def entropy(self) -> float:
        """Zero if f is the identity, and otherwise inf: another start or volatility makes the measures singular."""
        b = self.x0 + self._deviation * np.linspace(-5, 5, 201)
        return 0.0 if np.abs(self.map(b) - b).max() < 1e-5 * self._deviation else np.inf

    def map(self, b: ArrayLike) -> Any:
        """f(b)."""
        return self._law.from_score((finite("b", b) - self.x0) / self._deviation)[()]

    def _score(self, x: Array) -> Array:
        below, above = self._law.cdf(x), self._law.sf(x)
        return np.where(below < above, 1, -1) * ndtri(np.clip(np.minimum(below, above), 1e-300, 1))

    def _coefficients(self, x: Array) -> tuple[Array, Array]:
        slope, score = self._law.log_slope(x, "the law"), self._score(x)
        vol = np.exp(Brownian().log_density(1, np.zeros(1), score) - self._law.logpdf(x)) / self._deviation
        return vol, -vol * (score / self._deviation + vol * slope) / 2

    def vol(self, t: ArrayLike, x: ArrayLike) -> Any:
        """f' where f = x."""
        within(t, self.horizon, "the volatility")
        return by_time(lambda _, x: self._coefficients(x)[0], t, x)

    def drift(self, t: ArrayLike, x: ArrayLike) -> Any:
        """f'' / 2 where f = x."""
        within(t, self.horizon, "the drift")
        return by_time(lambda _, x: self._coefficients(x)[1], t, x)

    def density(self, t: ArrayLike, x: ArrayLike) -> Any:
        """The density of X at a time 0 < t <= horizon."""
        within(t, self.horizon, "the density", start=False)

        def at(time: float, x: Array) -> Array:
            ratio = self.horizon / time
            return np.exp(self._law.logpdf(x) + (log(ratio) + (1 - ratio) * self._score(x) ** 2) / 2)

        return by_time(at, t, x)

    def simulate(self, times: ArrayLike, paths: int = 100_000, seed: int = 0) -> Paths:
        """Exact paths at increasing `times` between 0 and the horizon."""
        dates, draws = request(times, self.horizon, paths, seed)
        values = Brownian().free(np.r_[0, dates], np.full(draws.paths, self.x0), draws)[0]
        return collect(dates, dates, self.map(values))


class SmallStep:
    """The Brownian bridge from `x0` through `law` at time `t`, and law + dt (law * flow)' at t + dt, for small dt.

    `flow` is a function of x: the velocity with which mass moves to the left. The slopes of the two potentials and the
    drift are the limits as dt tends to zero, with an error of order dt.
    """

    def __init__(self, x0: float, t: float, law: Any, flow: Callable[[Any], Any]) -> None:
        self.x0, self.t = number("x0", x0), number("t", t, positive=True)
        self._law, self._flow = as_density(law, "the law", self.x0), on_arrays(flow)

    def drift(self, x: ArrayLike) -> Any:
        """The drift during the step, (log law)' / 2 - flow."""
        points = finite("x", x)
        return (self._law.log_slope(points, "the law") / 2 - self._flow(points))[()]

    def potential_slopes(self, x: ArrayLike) -> tuple[Any, Any]:
        """The derivatives of the potentials at t and at t + dt."""
        points, drift = finite("x", x), self.drift(x)
        return drift - self._law.log_slope(points, "the law") - (points - self.x0) / self.t, -drift

    def second_potential(self, x: ArrayLike, dt: float, first_potential: Callable[[Any], Any]) -> Any:
        """The potential at t + dt from the one at t, up to a constant; within order dt^2 if that one is exact."""
        points, first = finite("x", x), on_arrays(first_potential)
        self._law.log_slope(points, "the law")

        def value(x: Array) -> Array:  # -log Psi just after t
            return -first(x) - self._law.logpdf(x) - (x - self.x0) ** 2 / (2 * self.t)

        slope, curvature = derivatives(value, points, 5 * self._law.difference_step(points))
        return (value(points) + (slope**2 - curvature) * number("dt", dt, positive=True) / 2)[()]
