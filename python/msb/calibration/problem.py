"""Quotes, a prior and meshes, put together as a dual; and the independent pricing of what it yields."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from msb._arrays import Array, Floats
from msb.calibration.basis import Bases, Basis
from msb.calibration.book import VIX_WINDOW, Book
from msb.calibration.curvature import Curvature
from msb.calibration.dual import Dual, Evaluation, Fixing, Stage, expectation
from msb.calibration.linear import block_diagonal
from msb.calibration.targets import numbered
from msb.calibration.tilts import tilts_for
from msb.calibration.vix_targets import OnVix, VixPayoffs
from msb.calibration.windows import first_table, squares_on, with_own_vix
from msb.densities import Laws
from msb.kernels import Sde, Solver
from msb.meshes import Link, chances_on, span_solver


class Problem:
    """The book has one group for each span of `sde`, whose drifts are ignored.

    A group may be `Mixed`, where several kinds of quote share an expiry.
    """

    def __init__(self, sde: Sde, book: Book, drift_cap: float, threads: int | None) -> None:
        groups, self.windows = book.groups, book.windows
        self.sde, self.groups, self.drift_cap, self.threads = sde, groups, drift_cap, threads
        solvers = [span_solver(sde, span, threads=threads) for span in sde.spans]
        longest = VIX_WINDOW if self.windows else math.inf
        fixings = {
            w.first: Fixing(w, VixPayoffs(groups[w.first]), tilts_for(sde, w, drift_cap / math.sqrt(w.length)))
            for w in self.windows
        }
        links = [None, *(Link(a, b, drawn=k in fixings) for k, (a, b) in enumerate(pairwise(solvers)))]
        stages = [
            Stage(
                solver,
                drift_cap / math.sqrt(min(group.expiry, longest)),
                group.payoffs(solver),
                link,
                group.accruals,
                fixings.get(k),
            )
            for k, (solver, group, link) in enumerate(zip(solvers, groups, links))
        ]
        self.dual = Dual(stages, solvers[0].initial_mass())
        self.mid_prices = np.concatenate([group.mid_price for group in groups])

    def bases(self, knots: Sequence[Array], gaps: Array) -> Bases:
        """One for each stage, with its knots `gaps` times as many cells apart as is usual.

        `knots` are the strikes at which each member had best have them.
        """
        bases, liked = [], iter(knots)
        for group, stage, gap in zip(self.groups, self.dual.stages, gaps):
            parts = [Basis.for_targets(m, m.positions(stage.solver) / gap, next(liked, None)) for m in group.members]
            columns = block_diagonal(*(part.columns for part in parts))
            bases.append(Basis(columns, np.concatenate([np.empty(0), *(part.softness for part in parts)])))
        return Bases(bases)

    def split(self, values: Array) -> list[Array]:
        """Values of all quotes, by group."""
        return [values[part] for part in self.dual.slices]

    def joined(self, name: str) -> Array:
        """An attribute of all groups."""
        return np.concatenate([getattr(group, name) for group in self.groups])

    def quoted(self, prices: Array) -> Array:
        return np.concatenate([group.quoted(part) for group, part in zip(self.groups, self.split(prices))])

    def priced(self, quoted: Array) -> Array:
        return np.concatenate([group.price(part) for group, part in zip(self.groups, self.split(quoted))])

    def own_prices(self, point: Evaluation, sde: Sde) -> Array:
        """Of the diffusion that `point` gives, on the calibration's own meshes."""
        return self.with_vix(point.prices, sde, [stage.solver for stage in self.dual.stages], point.masses)

    def diffusion(self, point: Evaluation) -> Sde:
        spans = [dataclasses.replace(span, drift=drift) for span, drift in zip(self.sde.spans, point.drifts)]
        tables = [first_table(self.sde, window, point.fixed[window.first].chances) for window in self.windows]
        return with_own_vix(dataclasses.replace(self.sde, spans=spans, vix_tables=tables), self.windows, self.threads)

    def prices(self, laws: Laws) -> Array:
        ends = [laws.end_of(k) for k in range(len(self.groups))]
        plain = [
            expectation(e.marginal, g.payoffs(e.solver)) + g.accruals * e.variance for e, g in zip(ends, self.groups)
        ]
        return self.with_vix(np.concatenate(plain), laws.sde, [e.solver for e in ends], [e.mass for e in ends])

    def with_vix(self, prices: Array, sde: Sde, solvers: Sequence[Solver], masses: Sequence[Floats]) -> Array:
        """`prices`, with those of the quotes on the VIX taken from the diffusion's own tables."""
        prices = prices.copy()
        for window, table in zip(self.windows, sde.vix_tables):
            solver = solvers[window.first]
            mass, payoffs = (
                masses[window.first].sum(axis=0) * chances_on(table, solver),
                VixPayoffs(self.groups[window.first]),
            )
            found = payoffs.prices(squares_on(table, solver), mass)
            for member, rows in numbered([self.groups[window.first]]):
                if isinstance(member, OnVix):
                    self.split(prices)[window.first][rows] = found[rows]
        return prices


@dataclass(frozen=True, eq=False)
class Solution:
    """What a model keeps of its calibration: enough to start another from it, and to differentiate it."""

    method: str
    drift_cap: float
    level: int
    """Prices are extrapolated from the meshes refined by this factor and by twice it."""
    bases: list[Basis]
    multipliers: Array
    """Per quote: nats per unit of its payoff."""
    defects: Array
    """Per quote: the price under the diffusion less that on the calibration's own mesh."""
    curvature: Curvature | None = None
    """The last Hessian in `bases`, which saves a warm start its own. A file does not keep it."""
    stiffness: Array | None = None
    """Per quote, as `Penalty.stiffness` gives it. None stands for 1."""
    weight: float = 1.0
    """Of the penalty."""
    fineness: Array | None = None
    """As in `Discretisation`. None stands for 1."""
    prior_key: str = ""
    options_key: str = ""
    """With `prior_key`, what was asked for: a warm start tells by them whether it is asked the same."""
