"""Quotes, a prior and meshes, put together as a dual; and the independent pricing of what it yields."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from msb._arrays import Array, Floats
from msb.calibration.basis import Basis, block_diagonal
from msb.calibration.dual import Dual, Stage, expectation
from msb.calibration.targets import Targets
from msb.densities import Laws
from msb.kernels import Sde
from msb.meshes import Link, span_solver


class Problem:
    """`groups` are ordered by expiry, one for each span of `sde`, whose drifts are ignored.

    A group may be `Mixed`, where several kinds of quote share an expiry.
    """

    def __init__(self, sde: Sde, groups: Sequence[Targets], drift_cap: float, threads: int | None) -> None:
        self.sde, self.groups, self.drift_cap, self.threads = sde, list(groups), drift_cap, threads
        solvers = [span_solver(sde, span, threads=threads) for span in sde.spans]
        links = [None, *(Link(a, b) for a, b in zip(solvers, solvers[1:]))]
        stages = [
            Stage(solver, drift_cap / math.sqrt(group.expiry), group.payoffs(solver), link, group.accruals)
            for solver, group, link in zip(solvers, groups, links)
        ]
        self.dual = Dual(stages, solvers[0].initial_mass())
        self.mid_prices = np.concatenate([group.price(group.mid) for group in groups])

    def bases(self) -> list[Basis]:
        """One for each stage."""
        bases = []
        for group, stage in zip(self.groups, self.dual.stages):
            parts = [Basis.for_targets(member, stage.solver) for member in group.members]
            columns = block_diagonal(*(part.columns for part in parts))
            bases.append(Basis(columns, np.concatenate([part.softness for part in parts])))
        return bases

    def split(self, values: Array) -> list[Array]:
        """Values of all quotes, by group."""
        return [values[part] for part in self.dual.slices]

    def joined(self, name: str) -> Array:
        """An attribute of all groups."""
        return np.concatenate([getattr(group, name) for group in self.groups])

    def quoted(self, prices: Array) -> Array:
        return np.concatenate([group.quoted(part) for group, part in zip(self.groups, self.split(prices))])

    def diffusion(self, drifts: Sequence[Floats]) -> Sde:
        spans = [dataclasses.replace(span, drift=drift) for span, drift in zip(self.sde.spans, drifts)]
        return dataclasses.replace(self.sde, spans=spans)

    def prices(self, laws: Laws) -> Array:
        ends = [laws.end_of(k) for k in range(len(self.groups))]
        return np.concatenate(
            [expectation(e.marginal, g.payoffs(e.solver)) + g.accruals * e.variance for e, g in zip(ends, self.groups)]
        )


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
