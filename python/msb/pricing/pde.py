"""European and barrier payoffs by forward PDE, on two meshes and extrapolated."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from msb._arrays import Array, Floats
from msb.kernels import Interpolation, Sde, Solver, Span
from msb.kernels.vanillas import ramps
from msb.meshes import Link
from msb.pricing.results import Price
from msb.pricing.terms import Terms

if TYPE_CHECKING:
    from msb.model import Model

KINDS = ("Vanilla", "Digital", "Barrier", "Touch")
MOST_DATES = 2000
_LEVELS = (2, 4)
_BARRIER_NODES = 3.0
"""Nodes added, on the coarsest mesh, for each factor e in the distance from a barrier."""
_OPENING = np.append(0.6 ** np.arange(4, 12), np.arange(2, 10) / 10)
_RESTART = np.array([0.0, 0.1, 0.45])
"""Where steps begin between one monitoring date and the next, which leaves a jump in the density."""


def check_solvable(model: Model, name: object, terms: Terms) -> None:
    if terms["payoff"] not in KINDS:
        raise ValueError(f'{name!r} has no PDE; method="pde" prices {", ".join(KINDS)}. Leave it out to simulate.')
    if "lower" not in terms:
        return
    if any(
        (span.state != "none" or span.regimes > 1 or span.x.size == 1) and span.times[0] < terms["expiry"]
        for span in model.sde.spans
    ):
        raise ValueError(
            f'this model is fitted to path-dependent quotes, so {name!r} has no PDE. Leave out method="pde".'
        )
    if len(terms["times"]) > MOST_DATES:
        raise ValueError(
            f"{name!r} has over {MOST_DATES:,} dates, the PDE's limit. Simulate it, or watch continuously."
        )


def on_two_meshes(model: Model, terms: Terms, threads: int | None, scale: float = 1.0) -> Array:
    """The price on a mesh and on one twice as fine, with the spot and all forwards multiplied by `scale`."""
    return np.array([_price(model, terms, level, threads, scale) for level in _LEVELS])


def limit(prices: Array) -> Price:
    """Richardson's, for an error of second order."""
    step = float(prices[1] - prices[0]) / 3
    return Price(float(prices[1]) + step, abs(step))


def _price(model: Model, terms: Terms, level: int, threads: int | None, scale: float) -> float:
    expiry, discount = terms["expiry"], model.sde.discount(terms["expiry"])

    def european() -> float:
        law = model._laws_at(level).at(expiry)
        spots = scale * model.sde.forward(expiry) * np.exp(law.spots)
        return float(discount * law.marginal.sum(axis=0) @ _payoff(terms, spots))

    if "lower" not in terms:
        return european()
    corridor = _Corridor(model.sde, terms, scale, level, threads)
    x, alive, hit = corridor.solve()
    survival = float(alive.sum())
    if terms["payoff"] == "Touch":
        return hit if terms["pay_at_hit"] else float(discount * (survival if terms["no_touch"] else 1 - survival))
    out = discount * alive @ _payoff(terms, scale * model.spot * np.exp(x))
    return float(
        european() - out + terms["rebate"] * discount * survival if terms["knock_in"] else out + terms["rebate"] * hit
    )


def _payoff(terms: Terms, spots: Array) -> Array:
    if terms["payoff"] == "Digital":
        above = _share_above(spots, terms["strike"])
        return above if terms["is_call"] else 1 - above
    return ramps(spots, np.array([terms["strike"]]), 1.0 if terms["is_call"] else -1.0)[:, 0]


def _share_above(nodes: Array, level: float) -> Array:
    """A step at `level`, smoothed over two cells, so that the error does not depend on where among them it falls."""
    if not nodes[0] < level < nodes[-1]:
        return np.full(nodes.size, float(level <= nodes[0]))
    cells = np.clip(np.arange(nodes.size) - np.interp(level, nodes, np.arange(nodes.size)), -1, 1)
    return np.asarray(0.5 + cells - cells * np.abs(cells) / 2)


class _Corridor:
    """The law of the paths that stay between two barriers. x is ln(S / S0), in which they stand still."""

    def __init__(self, sde: Sde, terms: Terms, scale: float, level: int, threads: int | None) -> None:
        self.sde, self.level, self.threads = sde, level, threads
        self.expiry, self.dates = terms["expiry"], np.array(terms["times"])
        with np.errstate(divide="ignore"):
            self.barriers = np.log(np.array([terms["lower"], terms["upper"]]) / (scale * sde.forward(0.0)))

    def solve(self) -> tuple[Array, Array, float]:
        """The nodes, the mass that is alive on each at the expiry, and the value of 1 paid at the hit."""
        continuous = not self.dates.size
        if (continuous or self.dates[0] == 0) and not self.barriers[0] < 0 < self.barriers[1]:
            return np.array([0.0, 1.0]), np.zeros(2), 1.0
        hit, before, mass = 0.0, None, np.empty(0)
        for span, x, times in self._stretches():
            y = span.y.refined(self.level).nodes
            solver = Solver(self.sde.dynamics, times, x, y, shift=self._shift(times), threads=self.threads)
            mass = Link(before, solver).masses(mass) if before else solver.initial_mass()
            moved = solver.forward(mass, self._drift(span, solver), occupation=continuous)
            before, mass, discounts = solver, moved.mass, self.sde.discount(times)
            dying = np.zeros(x.size)
            if continuous:
                dying[[0, -1]] = x[[0, -1]] == self.barriers
                # By parts: what is dead already is counted at the end, and earns the interest up to there.
                hit -= float(np.diff(discounts) @ (moved.occupation.sum(axis=(1, 3), dtype=float) @ dying))
            elif times[-1] in self.dates:
                dying = 1 - _share_above(x, self.barriers[0]) + _share_above(x, self.barriers[1])
            hit += float(discounts[-1] * mass.sum(axis=(0, 2)) @ dying)
            mass = mass * (1 - dying)[:, None]
        return x, mass.sum(axis=(0, 2)), hit

    def _shift(self, times: Array) -> Array:
        return np.asarray(np.log(self.sde.forward(times) / self.sde.forward(0.0)))

    def _stretches(self) -> Iterator[tuple[Span, Array, Array]]:
        """A span, nodes and times, up to each monitoring date and each end of a span."""
        for span in self.sde.spans:
            start, end = span.times[0], min(span.times[-1], self.expiry)
            if start >= self.expiry * (1 - 1e-12):
                return
            x = self._nodes(span, end)
            ends = np.union1d([start, end], self.dates[(self.dates > start) & (self.dates < end)])
            for first, last in pairwise(ends):
                extra = _OPENING if first == 0 else _RESTART if self.dates.size else np.arange(4) / 4
                inner = np.union1d(span.times, first + (last - first) * extra)
                margin = 1e-6 * (last - first)
                inner = inner[(inner > first + margin) & (inner < last - margin)]
                times = np.concatenate([[first], inner[np.diff(inner, prepend=first) > margin], [last]])
                fine = np.arange((times.size - 1) * self.level + 1) / self.level
                yield span, x, np.interp(fine, np.arange(times.size), times)

    def _nodes(self, span: Span, end: float) -> Array:
        """As dense as the span's own, and denser toward each barrier. Continuous barriers are the two ends."""
        narrowing = math.sqrt(end / span.times[-1]) if span.times[0] == 0 else 1.0
        axis = span.x._replace(centre=span.x.centre * narrowing, width=span.x.width * narrowing)
        shift = float(self._shift(np.array(end)))
        low, high = axis.nodes[0] + min(shift, 0), axis.nodes[-1] + max(shift, 0)
        barriers = self.barriers[np.isfinite(self.barriers)]
        if not self.dates.size:
            low, high = np.where(np.isfinite(self.barriers), self.barriers, (low, high))
        # The density bends within about a cell of a continuous barrier, and within one date's move of a discrete one.
        width = axis.step * (axis.width or 1.0) * (3 / math.sqrt(self.dates.size) if self.dates.size else 1.0)

        def position(x: Array) -> Array:
            crowding = np.arcsinh((x[:, None] - barriers) / width).sum(axis=1)
            return np.asarray(axis.position(x - shift) + _BARRIER_NODES * crowding)

        first, last = position(np.array([low, high]))
        wanted = np.linspace(first, last, max(math.ceil(last - first), 16) * self.level + 1)
        x = np.linspace(low, high, 8 * wanted.size)
        for _ in range(2):  # inverts `position`, the second time from points that are spread as the nodes are
            x = np.interp(np.linspace(first, last, x.size), position(x), x)
        nodes = np.interp(wanted, position(x), x)
        nodes[[0, -1]] = low, high
        return np.asarray(nodes)

    def _drift(self, span: Span, solver: Solver) -> Floats:
        middles = (solver.times[1:] + solver.times[:-1]) / 2
        up = Interpolation(np.arange(span.y.size), span.y.position(solver.y), order=2)
        drift = np.empty((middles.size, *solver.shape), np.float32)
        for k, (step, shift) in enumerate(zip(np.searchsorted(span.times, middles) - 1, self._shift(middles))):
            across = Interpolation(np.arange(span.x.size), span.x.position(solver.x - shift), order=2)
            drift[k] = across.values(up.values(span.drift[step], 2), 1)
        return drift
