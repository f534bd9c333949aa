"""The laws of Poisson jumps that a prior may have. `calibrate` fits any parameter that is left out.

Each law takes a `level`, which multiplies its rates: a number, or one for each of the increasing `times`, as a prior's
does. Its `vol_share` is the share of the rates that rises and falls with the diffusion's variance.
"""

from __future__ import annotations

import dataclasses
import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, ClassVar, TypeVar

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import whole_number
from msb.kernels import Axis, Dynamics, PoissonJumps
from msb.kernels.noises import vols_at
from msb.kernels.spans import prior_sde
from msb.priors.base import FINITE, NOT_NEGATIVE, POSITIVE, SHARE, checked
from msb.priors.named import LEFT_OUT, Term

MOST_SIZES = 64
MERTON_REACH = 4.5
"""In standard deviations. What lies beyond holds under 0.02% of the variance."""
_LARGEST, _MOST_RATE = 10.0, 1e5
"""Of a log jump, a factor of 22,000; and of the jumps in a year, each of which a path makes on its own."""
_LEAST_PACE = 1e-6
"""Where the vol vanishes, as Heston's does, a tilt still needs rates to multiply."""
_MOST_PACE, _PACE_NODES = 4.0, 129
"""Rates that follow the variance level off at this many times today's. The solves' steps must keep up with them."""
_UNDERFLOW = 600
"""A rate stays above e to minus this of the highest, so that it is not rounded to 0 and left out."""
J = TypeVar("J", bound="Jumps")


@dataclass(frozen=True, repr=False)
class Jumps(ABC):
    """A law of compensated jumps in the logarithm of the spot, at random times."""

    _: KW_ONLY
    vol_share: float = 0.0
    level: Term = 1.0
    times: Sequence[float] = ()
    fitted: Sequence[str] = field(default=(), compare=False)
    """The names of the parameters that a calibration has filled in."""

    _rules: ClassVar[dict[str, str]]
    _rate_names: ClassVar[tuple[str, ...]]
    """The parameters to which the rates are proportional."""

    def __post_init__(self) -> None:
        kind = type(self).__name__
        for name, rule in {**self._rules, "vol_share": SHARE}.items():
            if getattr(self, name) is not None:
                if (value := checked(self, name, rule, getattr(self, name))).ndim:
                    raise ValueError(f"{kind}: {name} must be a single number")
                object.__setattr__(self, name, float(value))
        times = checked(self, "times", POSITIVE, self.times) if np.size(self.times) else np.empty(0)
        level = checked(self, "level", POSITIVE, self.level)
        if times.ndim != 1 or (np.diff(times) <= 0).any() or (level.ndim and level.shape != times.shape):
            raise ValueError(f"{kind}: times must increase strictly, and level must be a number or have one for each")
        for name, value in (("times", times), ("level", level), ("fitted", np.array(self.fitted))):
            object.__setattr__(self, name, tuple(value.tolist()) if value.ndim else float(value))
        self._check()
        if not self.missing and (total := self.table[1].sum() * level.max()) > _MOST_RATE:
            raise ValueError(f"{self!r} jumps {total:,.0f} times a year, over the limit of {_MOST_RATE:,.0f}")

    @abstractmethod
    def _check(self) -> None:
        """Of the parameters that are given, together."""

    @abstractmethod
    def _table(self) -> tuple[Array, Array]: ...

    @property
    def missing(self) -> tuple[str, ...]:
        """The names of the parameters that were left out, for `calibrate` to fit."""
        return tuple(name for name in (*self._rules, "vol_share") if getattr(self, name) is None)

    @property
    def lacks_rates(self) -> bool:
        """Whether nothing that was given fixes how often it jumps."""
        return set(self._rate_names) <= set(self.missing) and self.level == 1

    @property
    def as_asked(self: J) -> J:
        """Without what a calibration has filled in."""
        defaults = {f.name: f.default for f in dataclasses.fields(self)} | {"vol_share": None}
        return self.replace(**{name: defaults[name] for name in self.fitted}, fitted=())

    def replace(self: J, **parameters: Any) -> J:
        """A copy with other values for these parameters."""
        return dataclasses.replace(self, **parameters)

    def later(self: J, wait: float) -> J:
        """As it stands so many years later, with its levels kept on their dates."""
        if not (wait and isinstance(self.level, tuple)):
            return self
        ahead = np.array(self.times) > wait
        if not ahead.any():
            return self.replace(level=self.level[-1], times=())
        return self.replace(level=np.array(self.level)[ahead], times=np.array(self.times)[ahead] - wait)

    @property
    def table(self) -> tuple[Array, Array]:
        """The increasing log jumps that stand for the law, and their rates a year at a level of 1."""
        if self.missing:
            raise ValueError(
                f"{self!r} leaves out {', '.join(self.missing)}. Give them, or have msb.calibrate fit them and use the "
                "jumps of its model."
            )
        sizes, rates = self._table()
        kept = (sizes != 0) & (rates > 0)
        return sizes[kept], rates[kept]

    def added_to(self, dynamics: Dynamics, drift_weight: float = 1.0) -> Dynamics:
        """A prior's dynamics with these jumps, in the form that `msb.kernels` takes."""
        sizes, rates = self.table
        if not sizes.size:
            return dynamics
        jumps = PoissonJumps(sizes, rates, drift_weight=drift_weight)
        if isinstance(self.level, tuple):
            jumps = jumps._replace(times=np.array(self.times), levels=np.array(self.level))
        else:
            jumps = jumps._replace(rates=rates * self.level)
        if self.vol_share:
            low, high = dynamics.bounds
            y = Axis.between(low, high, _PACE_NODES, dynamics.factor0, (high - low) / _PACE_NODES)
            squares = vols_at(prior_sde(dynamics, 1.0), 0.0, np.append(y.nodes, dynamics.factor0)) ** 2
            ratios = _MOST_PACE * squares[:-1] / ((_MOST_PACE - 1) * squares[-1] + squares[:-1] + 1e-300)
            paces = np.maximum(1 + self.vol_share * (ratios - 1), _LEAST_PACE)
            jumps = jumps._replace(y=y, paces=paces.astype(np.float32))
        return dataclasses.replace(dynamics, poisson=jumps)

    def __repr__(self) -> str:
        fields = sorted((f for f in dataclasses.fields(self) if f.compare), key=lambda f: bool(f.kw_only))
        given = [f"{f.name}={getattr(self, f.name)!r}" for f in fields if getattr(self, f.name) != f.default]
        return f"{type(self).__name__}({', '.join(given)})"


@dataclass(frozen=True, repr=False)
class MertonJumps(Jumps):
    """`intensity` jumps a year, each adding to ln S a normal number with this `mean` and standard deviation `std`.

    So many evenly spaced `points` stand for that law. By default a calibration takes as many as the first expiry can
    tell apart.

    >>> sizes, rates = MertonJumps(intensity=0.2, mean=-0.5, std=0.4).table
    >>> round(float(rates @ sizes / rates.sum()), 6)
    -0.5
    """

    intensity: float = LEFT_OUT
    mean: float = LEFT_OUT
    std: float = LEFT_OUT
    points: int | None = None

    _rules: ClassVar = {"intensity": NOT_NEGATIVE, "mean": FINITE, "std": NOT_NEGATIVE}
    _rate_names = ("intensity",)

    def _check(self) -> None:
        if self.points is not None:
            object.__setattr__(self, "points", whole_number("MertonJumps: points", self.points, 9, MOST_SIZES))
        if (reach := abs(self.mean or 0) + MERTON_REACH * (self.std or 0)) > _LARGEST:
            raise ValueError(
                f"{self!r} reaches log jumps of {reach:.3g}, over the limit of {_LARGEST:g}, so the spot's mean "
                "would be as good as infinite or 0. Jumps are in decimals, not percent: write a fall of 10% as -0.1."
            )

    def _table(self) -> tuple[Array, Array]:
        scores = np.linspace(-MERTON_REACH, MERTON_REACH, self.points or MOST_SIZES // 2) if self.std else np.zeros(1)
        chances = np.exp(-(scores**2) / 2)
        return self.mean + self.std * scores, self.intensity * chances / chances.sum()


@dataclass(frozen=True, repr=False)
class TemperedJumps(Jumps):
    """Jumps from a day's move to a crash, with a shape for each side. `jumps=True` stands for this law.

    On each side the sizes z run in geometric steps, of `ratio` at most, from `smallest` to that side's `largest`. Their
    rates are in proportion to exp(-|z| / scale) / |z|^power, and the side adds its `variance` a year to ln S.
    Any rate below the share `floor` of their sum is then raised to that, since a tilt can only multiply a rate.
    """

    down_variance: float = LEFT_OUT
    down_scale: float = LEFT_OUT
    down_power: float = LEFT_OUT
    up_variance: float = LEFT_OUT
    up_scale: float = LEFT_OUT
    up_power: float = LEFT_OUT
    smallest: float = LEFT_OUT
    down_largest: float = LEFT_OUT
    up_largest: float = LEFT_OUT
    ratio: float = 1.9
    floor: float = 5e-4
    vol_share: float = field(default=0.5, kw_only=True)

    _rules: ClassVar = {
        **{"down_variance": NOT_NEGATIVE, "down_scale": POSITIVE, "down_power": FINITE},
        **{"up_variance": NOT_NEGATIVE, "up_scale": POSITIVE, "up_power": FINITE},
        **dict.fromkeys(("smallest", "down_largest", "up_largest", "ratio", "floor"), POSITIVE),
    }
    _rate_names = ("down_variance", "up_variance")

    def _check(self) -> None:
        if not (self.ratio or 0) > 1 > (self.floor or 1):
            raise ValueError(
                f"TemperedJumps: ratio must be above 1 and floor below it, not {self.ratio} and {self.floor}"
            )
        sizes = {name: getattr(self, name) for name in ("smallest", "down_largest", "up_largest")}
        for name, size in sizes.items():
            if size is not None and not (self.smallest or 0) <= size <= _LARGEST:
                raise ValueError(
                    f"TemperedJumps: {name} is {size!r}; sizes must lie from smallest to {_LARGEST:g}, in decimals"
                )
        count = sum(
            _count(self.smallest, end, self.ratio)
            for end in (self.down_largest, self.up_largest)
            if end and self.smallest
        )
        if count > MOST_SIZES:
            raise ValueError(f"{self!r} has {count} sizes, over the limit of {MOST_SIZES}. Raise ratio or smallest.")

    def _side(self, side: str) -> tuple[Array, Array]:
        variance, *shape, largest = (getattr(self, f"{side}_{n}") for n in ("variance", "scale", "power", "largest"))
        sizes, rates = tempered_side(shape[0], shape[1], self.smallest, largest, self.ratio)
        return sizes, variance * rates

    def _table(self) -> tuple[Array, Array]:
        (falls, fall_rates), (rises, rise_rates) = self._side("down"), self._side("up")
        rates = np.append(fall_rates[::-1], rise_rates)
        return np.append(-falls[::-1], rises), np.where(rates > 0, np.maximum(rates, self.floor * rates.sum()), 0.0)


def _count(smallest: float, largest: float, ratio: float) -> int:
    return 1 + math.ceil(math.log(largest / smallest) / math.log(ratio) - 1e-9)


def tempered_side(scale: float, power: float, smallest: float, largest: float, ratio: float) -> tuple[Array, Array]:
    """The sizes of one side of a `TemperedJumps`, without their sign, and their rates for a variance of 1."""
    count = _count(smallest, largest, ratio)
    sizes = smallest * (largest / smallest) ** (np.arange(count) / max(count - 1, 1))
    logs = -sizes / scale - power * np.log(sizes)
    rates = np.exp(np.maximum(logs - logs.max(), -_UNDERFLOW))
    return sizes, rates / (rates @ sizes**2)


def asked_jumps(jumps: Any) -> Jumps | None:
    """The law that the argument `jumps=` stands for."""
    if jumps is None or isinstance(jumps, bool | np.bool_):
        return TemperedJumps() if jumps else None
    if not isinstance(jumps, Jumps):
        raise TypeError(
            f"jumps must be True, False, an msb.MertonJumps or an msb.TemperedJumps, not {type(jumps)}. "
            "Jumps on known days are events=."
        )
    return jumps
