"""The bridge through given laws at finitely many times."""

from __future__ import annotations

import itertools
import warnings
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.bridges import _simulation
from msb.bridges._checks import BridgeError, ConvergenceError, by_time, exp, increasing, number, one_of, whole, within
from msb.bridges._chi_square import ChiSquareLeg
from msb.bridges._diffusion import Diffusion, Lattice, closed_form
from msb.bridges._divergence import CHI_SQUARE, Divergence
from msb.bridges._laws import Density, Law, PointMass, as_law
from msb.bridges._leg import Leg
from msb.bridges._paths import Paths, collect, request
from msb.bridges._priors import Brownian, Killed, Transition
from msb.bridges._simulation import AnyLeg
from msb.bridges._sinkhorn import MAX_ITERATIONS, TOLERANCE
from msb.errors import MsbWarning


class Bridge:
    """A diffusion with prescribed laws, as made by `bridge`. Arguments `t` and `x` broadcast against each other."""

    x0: float
    times: tuple[float, ...]
    """When the laws are prescribed. The last is the horizon."""
    area_multiplier: float
    """The A of the weight exp(-A * integral of X); zero if no area is fixed."""

    def __init__(self, x0: float, legs: list[AnyLeg], area: float | None, measure: Divergence | None) -> None:
        self.x0, self.times = x0, tuple(leg.end for leg in legs)
        self._legs, self._area, self._measure, self._prior = legs, area or 0.0, measure, legs[0].prior
        self.area_multiplier = getattr(self._prior, "tilt", 0.0)

    def __repr__(self) -> str:
        return f"Bridge(x0={self.x0:g}, times={self.times})"

    @cached_property
    def entropy(self) -> float:
        """Relative to the prior, in nats. It is inf for a point mass, and for positive paths from zero."""
        if isinstance(self._legs[-1], ChiSquareLeg):
            return self._legs[-1].total_entropy
        if self.x0 == self._prior.bounds[0]:
            return np.inf
        return sum(leg.entropy for leg in self._legs if isinstance(leg, Leg)) - self.area_multiplier * self._area

    @cached_property
    def divergence(self) -> float:
        """The value of the divergence that was minimised."""
        last = self._legs[-1]
        if isinstance(last, ChiSquareLeg):
            return last.chi_square
        return self._measure.value(self._prior, self.x0, last.end, last.target) if self._measure else self.entropy

    def drift(self, t: ArrayLike, x: ArrayLike, *, first: ArrayLike | None = None) -> Any:
        """The whole drift, the prior's included, for 0 <= t < horizon. At a law's time it is that of the next leg.

        After the first date of a chi-square pair it depends on `first`, the value at that date; left out, the result
        is the mean drift given x, which has the same marginals. It is NaN at a state that the pair cannot reach.
        """
        within(t, self.times[-1], "the drift", end=False)
        if first is not None and not isinstance(self._legs[-1], ChiSquareLeg):
            raise BridgeError("only the drift of a chi-square pair depends on `first`; leave it out")

        def at(time: float, x: Array, *given: Array) -> Array:
            leg, (low, high) = self._legs[np.searchsorted(self.times, time, "right")], self._prior.bounds
            if not low < x.min() <= x.max() < high:
                outside = x.min() if x.min() <= low else x.max()
                raise BridgeError(f"the drift is available for {low:g} < x < {high:g}, not at x = {outside:g}")
            return leg.drift(time, x, *given) if isinstance(leg, ChiSquareLeg) else leg.drift(time, x)

        return by_time(at, t, x, *([] if first is None else [first]))

    def density(self, t: ArrayLike, x: ArrayLike) -> Any:
        """The density of X at a time 0 < t <= horizon."""
        within(t, self.times[-1], "the density", start=False)

        def at(time: float, x: Array) -> Array:
            leg, out = self._leg(time), np.zeros(x.shape)
            if time == leg.end:
                return self._density_at(time).pdf(x)
            inside = (x > self._prior.bounds[0]) & (x < self._prior.bounds[1])
            if inside.any():
                out[inside] = leg.density(time, x[inside])
            return out

        return by_time(at, t, x)

    def psi(self, t: ArrayLike, x: ArrayLike, *, log: bool = False) -> Any:
        """Doob's backward factor, the prior's mean of exp(-the potentials at or after t) given x. psi(0, x0) = 1."""
        within(t, self.times[-1], "psi")
        return self._factor(Leg.log_psi, t, x, log)

    def psi_bar(self, t: ArrayLike, x: ArrayLike, *, log: bool = False) -> Any:
        """Doob's forward factor: density = psi * psi_bar. Either may overflow where its logarithm does not."""
        within(t, self.times[-1], "psi_bar", start=False)
        return self._factor(Leg.log_psi_bar, t, x, log)

    def potential(self, t: float, x: ArrayLike) -> Any:
        """The multiplier of the law at time t, up to a constant: dP/dP0 = exp(-sum of the potentials) for the entropy,
        and f'(dP/dP0) = -sum of the potentials for another divergence. It is +inf where that law has no mass."""
        index = self._index(t)
        leg, last, law = self._legs[index], self._legs[-1], self._density_at(self.times[index])

        def at(_: float, x: Array) -> Array:
            out, alive = np.full(x.shape, np.inf), law.logpdf(x) > -np.inf
            if isinstance(last, ChiSquareLeg):
                return -2 * last.summand(leg.end, x)
            assert isinstance(leg, Leg)
            out[alive] = -leg.log_psi_at_end(x[alive])
            if self._measure:
                out[alive] = -self._measure.slope(exp(-out[alive]))
            elif leg is not last:
                out[alive] += self._legs[index + 1].log_psi_at_start(x[alive])  # type: ignore[union-attr]
            return out

        return by_time(at, t, x)

    def martingale(self, t: ArrayLike, x: ArrayLike) -> Any:
        """M, the density of the bridge against the prior given the path up to t, with dM = M (added drift) dX / vol^2
        under a driftless prior. For one marginal and no area, when it is a function of X alone."""
        if len(self._legs) > 1 or self.area_multiplier or self.x0 == self._prior.bounds[0]:
            raise BridgeError(
                "M is a function of (t, x) only for one marginal, no area, and a start that the prior can leave; "
                "simulate(measure='prior') gives it along paths, as their weights"
            )
        self._density_at(self.times[0])
        return self.psi(t, x)

    def coupling(self, t: float) -> tuple[Array, Array, Array]:
        """The joint law of X at the law's time before t and at t: nodes x and y, and masses of shape (x, y)."""
        x, y, masses = self._legs[self._index(t)].coupling()
        return x.copy(), y.copy(), masses

    def simulate(
        self,
        times: ArrayLike,
        paths: int = 100_000,
        seed: int = 0,
        *,
        measure: str = "bridge",
        steps: int | None = None,
    ) -> Paths:
        """Paths at increasing `times` between 0 and the horizon, drawn with no time step.

        With measure="prior" they are prior paths with weights. With `steps` they follow Euler's scheme instead, with
        at least that many steps to the horizon.
        """
        dates, draws = request(times, self.times[-1], paths, seed)
        one_of("measure", measure, "bridge", "prior")
        advance: _simulation.Advance = _simulation.weighted if measure == "prior" else _simulation.exact
        if steps is not None:
            if measure == "prior":
                raise BridgeError("weighted prior paths need no time step; leave steps out")
            advance = partial(_simulation.euler, self.times[-1] / whole("steps", steps, 1, 10**6))
        grid, values, log_weights = _simulation.run(self._legs, self.x0, dates, draws, advance)
        return collect(dates, grid, values, log_weights if measure == "prior" else None)

    def _leg(self, t: float) -> AnyLeg:
        return self._legs[np.searchsorted(self.times, t)]

    def _index(self, t: float) -> int:
        if number("t", t) not in self.times:
            raise BridgeError(f"no law is prescribed at t = {t}; the times are {self.times}")
        return self.times.index(t)

    def _density_at(self, t: float) -> Density:
        law = self._leg(t).target
        if isinstance(law, PointMass):
            raise BridgeError(f"the law at t = {t:g} is a point mass, which has no density; ask at another time")
        return law

    def _factor(self, factor: Callable[[Leg, float, Array], Array], t: ArrayLike, x: ArrayLike, log: bool) -> Any:
        if isinstance(self._legs[-1], ChiSquareLeg):
            raise BridgeError("a chi-square pair is not a Doob transform and has no psi; see potential and density")
        values = by_time(lambda time, x: factor(self._leg(time), time, x), t, x)  # type: ignore[arg-type]
        return values if log else exp(values)


def _laws(x0: float, marginals: Mapping[float, Any]) -> dict[float, Law]:
    if not isinstance(marginals, Mapping) or not marginals:
        raise BridgeError(f"the marginals must be a dict of one or more {{time: law}}, not {marginals!r:.60}")
    times = increasing("the times of the laws", [number("the time of a law", t, positive=True) for t in marginals])
    return {t: as_law(law, f"the law at t = {t:g}", x0) for t, law in zip(times.tolist(), marginals.values())}


def _transition(x0: float, laws: dict[float, Law], prior: Diffusion, area: float | None, positive: bool) -> Transition:
    brownian, steps = closed_form(prior), np.diff([0, *laws])
    if area is not None and (positive or brownian is None):
        raise BridgeError("an area can be fixed only under a prior with constant coefficients and positive=False")
    if positive:
        if brownian is None:
            raise BridgeError("positive=True needs a prior with constant coefficients; give this one bounds instead")
        if x0 < 0:
            raise BridgeError(f"positive paths cannot start at x0 = {x0:g}; start at zero or above")
        return Killed(brownian.drift, brownian.vol)
    if brownian is None:
        ends = np.array([law.from_score([-6.5, 6.5]) for law in laws.values()])
        return Lattice(prior, x0, (min(ends.min(), x0), max(ends.max(), x0)), steps.max())
    if area is None:
        return brownian
    # The weight exp(-A area) bows each pinned path down by A vol^2 (t - start) (end - t) / 2, whatever its ends.
    means = np.array([x0, *(law.mean() for law in laws.values())])
    if not np.isfinite(means).all():
        raise BridgeError("a mean area needs laws with finite means; cut their tails, or leave area out")
    excess = steps @ (means[1:] + means[:-1]) / 2 - area
    return replace(brownian, tilt=float(12 * excess / (brownian.vol**2 * (steps**3).sum())))


def _confined(law: Law, t: float, prior: Transition) -> Law:
    low, high = prior.bounds
    outside = law.cdf(low) + law.sf(high) if isinstance(law, Density) else float(not low <= law.point <= high)
    if outside > 1e-7:
        raise BridgeError(
            f"the law at t = {t:g} has mass {outside:.3g} outside [{low:.6g}, {high:.6g}], where the paths cannot go; "
            "give a law within that range"
        )
    return law.between(low, high) if isinstance(law, Density) and np.isfinite([low, high]).any() else law


def _leg(prior: Transition, start: float, end: float, source: Law, target: Law, solver: tuple[float, int]) -> Leg:
    try:
        leg = Leg(prior, start, end, source, target, *solver)
    except (BridgeError, ConvergenceError) as error:
        raise type(error)(f"from t = {start:.10g} to t = {end:.10g}: {error}") from None
    if isinstance(prior, Lattice) and (correction := prior.correction(leg)) > 3e-3:
        warnings.warn(
            f"from t = {start:.10g} to t = {end:.10g} the prior's density may be off by {correction:.1%}: its "
            "coefficients vary too fast for the range of the laws, or it reaches a boundary",
            MsbWarning,
            stacklevel=3,
        )
    return leg


def _chi_square_pair(x0: float, laws: dict[float, Law], prior: Transition, solver: tuple[float, int]) -> ChiSquareLeg:
    if not isinstance(prior, Brownian):
        raise BridgeError("a chi-square pair needs a prior with constant coefficients; use the entropy with this one")
    for t, law in laws.items():
        if not CHI_SQUARE.value(prior, x0, t, law) < 1e10:
            raise BridgeError(
                f"the chi-square of the law at t = {t:g} against the prior is infinite, or over the limit of 1e10; "
                "use the entropy, or a prior with a larger volatility"
            )
    return ChiSquareLeg(prior, x0, {t: law for t, law in laws.items() if isinstance(law, Density)}, *solver)


def bridge(
    x0: float,
    marginals: Mapping[float, Any],
    area: float | None = None,
    divergence: str | Callable[[Any], Any] = "entropy",
    positive: bool = False,
    *,
    prior: Diffusion | None = None,
    tolerance: float = TOLERANCE,
    max_iterations: int = MAX_ITERATIONS,
) -> Bridge:
    """The process from `x0` that is closest to the prior among those with the given laws.

    marginals: {time: law}, in increasing time. A law is a frozen scipy.stats distribution, anything with a `pdf`, a
        number (a point mass), or the result of `from_grid` or `from_samples`.
    area: if given, the mean of the integral of X up to the last time.
    divergence: "entropy"; "chi2", for one or two laws; or, for one law, a convex function f with f(1) = 0.
    positive: whether paths must stay above zero.
    prior: a `Diffusion`; standard Brownian motion by default.
    tolerance, max_iterations: for each pair of densities, the total error allowed in their masses, and the
        iterations allowed to reach it.

    Raises BridgeError for bad input or a problem past a size limit, and ConvergenceError if the iteration fails.

    >>> from scipy import stats
    >>> round(bridge(0.0, {1.0: stats.norm(0.2, 0.5**0.5), 2.0: stats.norm(-0.1, 1.2**0.5)}).entropy, 6)
    0.174475
    """
    x0, area = number("x0", x0), None if area is None else number("area", area)
    solver = number("tolerance", tolerance, positive=True), whole("max_iterations", max_iterations)
    if prior is not None and not isinstance(prior, Diffusion):
        raise BridgeError(f"prior must be a Diffusion(drift=..., vol=...), not a {type(prior).__name__}")
    laws = _laws(x0, marginals)
    if not callable(divergence):
        one_of("divergence, unless a convex function,", divergence, "entropy", "chi2")
    measure = Divergence(divergence) if callable(divergence) else CHI_SQUARE if divergence == "chi2" else None
    if measure and (area is not None or len(laws) > (2 if measure is CHI_SQUARE else 1)):
        raise BridgeError("a convex f takes one law and 'chi2' up to two, with no area; use the entropy for more")
    transition = _transition(x0, laws, prior or Diffusion(), area, positive)
    laws = {t: _confined(law, t, transition) for t, law in laws.items()}
    ends: list[tuple[float, Law]] = [(0.0, PointMass(x0)), *laws.items()]
    legs: list[AnyLeg] = []
    for (start, source), (end, target) in itertools.pairwise(ends):
        if measure and legs:
            legs.append(_chi_square_pair(x0, laws, transition, solver))
        else:
            legs.append(_leg(transition, start, end, source, target, solver))
    return Bridge(x0, legs, area, measure)


def excursion(horizon: float = 1.0) -> Bridge:
    """Brownian motion from zero that stays positive and is back at zero at the horizon."""
    return bridge(0.0, {number("horizon", horizon, positive=True): 0.0}, positive=True)


def meander(horizon: float = 1.0) -> Bridge:
    """Brownian motion from zero that stays positive up to the horizon, where it has Rayleigh's law."""
    from scipy.stats import rayleigh  # slow to import, and needed nowhere else

    return bridge(0.0, {horizon: rayleigh(scale=np.sqrt(number("horizon", horizon, positive=True)))}, positive=True)
