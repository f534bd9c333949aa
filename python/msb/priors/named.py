"""SABR, Heston, Bergomi and Stein-Stein.

`calibrate` fits any parameter that is left out. Each prior also takes a `level`, which multiplies its vol: a number, or
one for each of the increasing `times`, which applies up to that time; the last applies after it too.
"""

from __future__ import annotations

import dataclasses
import math
from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, TypeVar

import numpy as np

from msb._base.arrays import Array
from msb.black import normal_cdf
from msb.kernels.dynamics import Dynamics
from msb.priors.base import CORRELATION, NOT_NEGATIVE, POSITIVE, REACH, Prior, checked, pieces

_LOW_VOL, _HIGHEST_VOL = 1 / 10, 20.0
"""As multiples of the initial vol. Nodes beyond these are mostly wasted, so a lognormal factor's bounds stop there,
unless the lower one would hold up too much variance."""
_HELD_UP = 1.5e-4
"""The variance that the lower bound may hold up, as a share of the quotes'. Against Dothan's closed form, that makes
the entropy of a variance swap about 0.1% too high, which is less than the cap on the drift does."""
_BELOW_MARKET, _ABOVE_MARKET = 1 / 2, 3.0
"""The bounds reach at least these multiples of the market's extreme vols, as the wings need vols beyond their own."""

Term = float | Sequence[float]
LEFT_OUT: Any = None
"""The default of a parameter that `calibrate` fits unless it is given."""
LEVEL_KNOTS = np.linspace(0, 1, 49) ** 2
"""As shares of a piece of forward variance. The level falls as Var y grows, which bends fastest at the start."""
P = TypeVar("P", bound="NamedPrior")


class NamedPrior(Prior):
    """A frozen dataclass of plain numbers, which a model file can hold."""

    _family: ClassVar[str]
    _rules: ClassVar[dict[str, str]]
    _timed: ClassVar[tuple[str, ...]] = ("level",)
    """The parameters that may hold a value for each of `times`."""
    level: Any
    times: Sequence[float]

    def __post_init__(self) -> None:
        kind = type(self).__name__
        times = checked(self, "times", POSITIVE, self.times) if np.size(self.times) else np.empty(0)
        if times.ndim != 1 or (times[1:] <= times[:-1]).any():
            raise ValueError(f"{kind}: times must be a list that increases strictly, not {self.times!r}")
        object.__setattr__(self, "times", tuple(times.tolist()))
        for name, rule in {**self._rules, "level": POSITIVE}.items():
            if getattr(self, name) is None:
                continue
            values = checked(self, name, rule, getattr(self, name))
            if values.ndim and name not in self._timed:
                raise ValueError(f"{kind}: {name} must be a single number")
            if values.ndim and values.shape != times.shape:
                raise ValueError(f"{kind}: {name} has {values.size} values, but there are {times.size} times")
            object.__setattr__(self, name, tuple(values.tolist()) if values.ndim else float(values))

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(name for name in self._rules if getattr(self, name) is None)

    def replace(self: P, **parameters: Any) -> P:
        """A copy with other values for these parameters."""
        return dataclasses.replace(self, **parameters)  # type: ignore[type-var]

    def _scaled(self: P, times: Array, factors: Array) -> P:
        merged = np.union1d(self.times, times)
        own = pieces(self.times, merged)
        terms = {name: getattr(self, name) for name in self._timed}
        terms = {name: np.array(term)[own] if isinstance(term, tuple) else term for name, term in terms.items()}
        factors = factors[pieces(times, merged)]
        if terms.get("forward_variance") is None:
            terms["level"] = factors * (terms["level"] if terms["level"] is not None else 1.0)
        else:
            terms["forward_variance"] = factors**2 * terms["forward_variance"]
        return self.replace(**terms, times=merged)

    @abstractmethod
    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        """kappa, theta, trend, nu and rho, as `Dynamics` means them."""

    def _pieces(self, horizon: float, level: Term) -> tuple[list[float], Array]:
        """The times between which the parameters are constant, and a row of `Dynamics.parameters` for each piece."""
        edges = [0.0, *(t for t in self.times[:-1] if t < horizon), horizon]
        rows = np.zeros((max(len(self.times), 1), 6))
        for column, term in enumerate((level, *self._parameters())):
            rows[:, column] = term
        return edges, rows[: len(edges) - 1]

    def _knots(self, horizon: float) -> tuple[Array, Array]:
        """`Dynamics.times` and `Dynamics.parameters`."""
        edges, rows = self._pieces(horizon, self.level or 1.0)
        if len(rows) == 1:
            return np.zeros(1), rows
        return np.repeat(edges, 2)[1:-1], np.repeat(rows, 2, axis=0)

    def __repr__(self) -> str:
        fields = dataclasses.fields(self)  # type: ignore[arg-type]
        given = [f"{f.name}={getattr(self, f.name)!r}" for f in fields if getattr(self, f.name) != f.default]
        return f"{type(self).__name__}({', '.join(given)})"

    def _unbounded(self, horizon: float) -> Dynamics:
        knots, floor = self._knots(horizon), getattr(self, "floor", 0.0)
        return Dynamics(self._family, self.factor0, (-math.inf, math.inf), *knots, floor=floor)

    def _dynamics(
        self, horizon: float, bounds: tuple[float, float] | None, vols: tuple[float, float] | None
    ) -> Dynamics:
        dynamics = self._unbounded(horizon)
        if bounds is not None:
            return dataclasses.replace(dynamics, bounds=bounds)
        if vols is not None:
            level = math.exp(np.mean(np.log(dynamics.parameters[:, 0])))
            vols = (vols[0] / level, vols[1] / level)
        low, high = self._bounds(dynamics, *dynamics.moments(horizon * np.linspace(0.05, 1, 12) ** 2), vols)
        return dataclasses.replace(dynamics, bounds=(float(low), float(high)))

    def _bounds(
        self, dynamics: Dynamics, mean: Array, deviation: Array, vols: tuple[float, float] | None
    ) -> tuple[float, float]:
        """For a factor that is the logarithm of the vol. The market's extreme `vols` are over the prior's level."""
        variance = vols[0] * vols[1] if vols else math.exp(2 * self.factor0)
        deepest = min(self.factor0 + math.log(_LOW_VOL), _harmless_bound(mean, deviation, variance))
        low = max(min(np.min(mean - 4 * deviation), self.factor0 - 0.5), deepest)
        high = min(max(np.max(mean + 5 * deviation), self.factor0 + 0.5), self.factor0 + math.log(_HIGHEST_VOL))
        if vols is not None:
            low = min(low, math.log(_BELOW_MARKET * vols[0]))
            high = max(high, math.log(_ABOVE_MARKET * vols[1] / (1 - dynamics.floor)))
        return low, high


def _harmless_bound(mean: Array, deviation: Array, variance: float) -> float:
    """The highest lower bound on ln(vol) at which reflection adds next to nothing to this typical `variance`.

    ln(vol) is Gaussian, with this `mean` and `deviation` at several times. A bound at b holds the paths that would be
    below it at a variance of about exp(2 b), so it adds their chance times that. Under mean reversion few paths go
    far down, but SABR's vol sinks without limit, and in time most of its paths do.
    """
    # The lowest candidate is harmless even if every path is below it, and the highest is the typical vol itself.
    bounds = (math.log(variance) + np.linspace(math.log(_HELD_UP), 0, 32)) / 2
    chances = normal_cdf(np.max((bounds[:, None] - mean) / np.maximum(deviation, 1e-9), axis=1))
    return float(np.interp(_HELD_UP * variance, chances * np.exp(2 * bounds), bounds))


@dataclass(frozen=True, repr=False)
class Sabr(NamedPrior):
    """Lognormal SABR: the vol a starts at `alpha`, and da = nu a dZ. The factor is ln a."""

    alpha: float = LEFT_OUT
    nu: float = LEFT_OUT
    rho: float = LEFT_OUT
    level: Term = 1.0
    times: Sequence[float] = ()

    _family = "lognormal"
    _rules: ClassVar = {"alpha": POSITIVE, "nu": POSITIVE, "rho": CORRELATION}

    @property
    def factor0(self) -> float:
        return math.log(self.alpha)

    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        return 0.0, 0.0, -(self.nu**2) / 2, self.nu, self.rho


@dataclass(frozen=True, repr=False)
class Heston(NamedPrior):
    """The factor is the variance: dv = kappa (theta - v) dt + xi sqrt(v) dZ. Feller's condition need not hold."""

    v0: float = LEFT_OUT
    kappa: float = LEFT_OUT
    theta: float = LEFT_OUT
    xi: float = LEFT_OUT
    rho: float = LEFT_OUT
    level: Term = 1.0
    times: Sequence[float] = ()

    _family = "square_root"
    _rules: ClassVar = {"v0": POSITIVE, "kappa": POSITIVE, "theta": POSITIVE, "xi": POSITIVE, "rho": CORRELATION}

    @property
    def factor0(self) -> float:
        return self.v0

    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        return self.kappa, self.theta, 0.0, self.xi, self.rho

    def _bounds(
        self, dynamics: Dynamics, mean: Array, deviation: Array, vols: tuple[float, float] | None
    ) -> tuple[float, float]:
        # sqrt(v) has the constant diffusion xi / 2, and so nearly Gaussian tails.
        root = np.sqrt(mean) + (REACH + 1) * deviation / (2 * math.sqrt(max(self.v0, self.theta)))
        market = 0.0 if vols is None else 3 * vols[1]
        return 0.0, max(root.max(), 1.5 * math.sqrt(self.v0), market) ** 2


@dataclass(frozen=True, repr=False)
class SteinStein(NamedPrior):
    """The factor is the vol, which may change sign: da = kappa (theta - a) dt + nu dZ, from `vol0`."""

    vol0: float = LEFT_OUT
    kappa: float = LEFT_OUT
    theta: float = LEFT_OUT
    nu: float = LEFT_OUT
    rho: float = LEFT_OUT
    level: Term = 1.0
    times: Sequence[float] = ()

    _family = "gaussian"
    _rules: ClassVar = {
        "vol0": POSITIVE,
        "kappa": NOT_NEGATIVE,
        "theta": NOT_NEGATIVE,
        "nu": POSITIVE,
        "rho": CORRELATION,
    }

    @property
    def factor0(self) -> float:
        return self.vol0

    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        return self.kappa, self.theta, 0.0, self.nu, self.rho

    def _bounds(
        self, dynamics: Dynamics, mean: Array, deviation: Array, vols: tuple[float, float] | None
    ) -> tuple[float, float]:
        lowest, highest = vols or (self.vol0, self.vol0 / 2)
        low = min(np.min(mean - REACH * deviation), _BELOW_MARKET * min(lowest, self.vol0))
        return low, max(np.max(mean + (REACH + 1) * deviation), 1.5 * self.vol0, 3 * highest)


@dataclass(frozen=True, repr=False)
class Bergomi(NamedPrior):
    """One-factor Bergomi: vol = level(t) exp(y), where dy = -kappa y dt + nu dZ from 0.

    Give the `level`, or the `forward_variance` E[vol(t)^2], from which it follows. `nu` is the lognormal vol of the
    vol, half that of the variance. Each parameter is a number, or holds one value for each of the increasing `times`,
    which applies up to that time; the last applies after it too.

    A `floor` from 0 to below 1 makes the vol level(t) (floor + (1 - floor) exp(y)). Its vol-of-vol then rises with it,
    which gives the VIX its upward smile.

    >>> Bergomi(nu=1.5, kappa=3.0, rho=-0.7, forward_variance=[0.03, 0.04], times=[0.5, 2.0]).times
    (0.5, 2.0)
    """

    nu: Term = LEFT_OUT
    kappa: Term = LEFT_OUT
    rho: Term = LEFT_OUT
    level: Term | None = None
    forward_variance: Term | None = None
    times: Sequence[float] = ()
    floor: float = 0.0

    _family = "lognormal"
    _rules: ClassVar = {"nu": POSITIVE, "kappa": NOT_NEGATIVE, "rho": CORRELATION, "forward_variance": POSITIVE}
    _timed = ("nu", "kappa", "rho", "level", "forward_variance")

    def __post_init__(self) -> None:
        if self.level is not None and self.forward_variance is not None:
            raise ValueError("Bergomi: give either level= or forward_variance=, not both")
        if (floor := checked(self, "floor", NOT_NEGATIVE, self.floor)).ndim or floor >= 1:
            raise ValueError(f"Bergomi: floor is {self.floor!r}; it must be a single number below 1")
        object.__setattr__(self, "floor", float(floor))
        super().__post_init__()

    @property
    def missing(self) -> tuple[str, ...]:
        shape = tuple(name for name in ("nu", "kappa", "rho") if getattr(self, name) is None)
        return (*shape, "level") if self.level is None and self.forward_variance is None else shape

    @property
    def factor0(self) -> float:
        return 0.0

    def _parameters(self) -> tuple[Term, Term, Term, Term, Term]:
        return self.kappa, 0.0, 0.0, self.nu, self.rho

    def _knots(self, horizon: float) -> tuple[Array, Array]:
        if self.forward_variance is None:
            return super()._knots(horizon)
        edges, terms = self._pieces(horizon, self.forward_variance)
        times, rows, variance = [], [], 0.0
        for start, end, term in zip(edges, edges[1:], terms):
            lived, rate = (end - start) * LEVEL_KNOTS, max(2 * term[1], 1e-12)
            spread = variance * np.exp(-rate * lived) - term[4] ** 2 * np.expm1(-rate * lived) / rate
            variance = spread[-1]
            times.append(np.append(start + lived[:-1], end))
            moving = (1 - self.floor) * np.exp(spread / 2)
            square = self.floor**2 + 2 * self.floor * moving + moving**2 * np.exp(spread)
            rows.append(np.column_stack([np.sqrt(term[0] / square), np.tile(term[1:], (lived.size, 1))]))
        return np.concatenate(times), np.concatenate(rows)
