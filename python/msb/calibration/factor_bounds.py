"""Where the factor reflects, whoever made the prior, and what that does to the variance swap."""

from __future__ import annotations

import math

import numpy as np

from msb._arrays import Array
from msb.calibration.book import VIX_WINDOW, Book
from msb.calibration.check import Check
from msb.calibration.layers import guiding_smiles
from msb.calibration.prior_vix import PriorVix
from msb.calibration.vix_targets import VixOptions
from msb.kernels import Dynamics, Solver
from msb.meshes import Link
from msb.priors import Bergomi, Prior

_ABOVE_STRIKES, _HIGHEST_FOR_VIX = 1.6, 6.0
"""At the upper bound the VIX is this many times its highest strike, unless the vol would pass e^6 levels."""
_MORE_NODES = 8
"""The effect of the bounds is measured with this many more cells, as wide as the last, beyond each."""


def bounded_dynamics(prior: Prior, book: Book, bounds: tuple[float, float] | None = None) -> Dynamics:
    """The prior up to the last expiry. Unless `bounds` are given, its own leave room for the quotes' extreme vols."""
    horizon = book.groups[-1].expiry
    vols = np.concatenate([s.mid[s.liquid] if s.liquid.any() else s.mid for s in guiding_smiles(book)])
    vols = np.append(vols, [quotes.strikes[-1] / 100 for quotes in book.members(VixOptions)])
    dynamics = prior.dynamics(horizon, bounds, vols=(float(vols.min()), float(vols.max())))
    if bounds or not isinstance(prior, Bergomi) or not book.members(VixOptions):
        return dynamics
    # Under fast mean reversion the VIX stays far below the vol, which then needs more room.
    low, high = dynamics.bounds
    factors = np.linspace(0, _HIGHEST_FOR_VIX - math.log1p(-prior.floor), 50)
    for quotes in book.members(VixOptions):
        vix = PriorVix(dynamics, quotes.expiry, quotes.expiry + VIX_WINDOW).at(factors)
        high = max(high, float(np.interp(_ABOVE_STRIKES * quotes.strikes[-1], vix, factors)))
    return prior.dynamics(horizon, (low, high))


def variance_swap_shifts(prior: Prior, check: Check) -> Array:
    """For each span, how far the variance swap to its end would move, in vol, if paths could pass the bounds.

    They then follow the prior until they return. Both solves share their nodes, so the mesh's error cancels. It is NaN
    for a prior that is not defined beyond its bounds.
    """
    solvers = [stage.solver for stage in check.problem.dual.stages]
    low, high = check.sde.factor_bounds
    steps = np.arange(1, _MORE_NODES + 1)
    above = high + steps * min(solver.y[-1] - solver.y[-2] for solver in solvers)
    below = low - steps[::-1] * min(solver.y[1] - solver.y[0] for solver in solvers)
    if check.sde.dynamics.degenerate or (check.sde.dynamics.family in ("square_root", "tabulated") and low >= 0):
        below = below[below > 0]
    try:
        wider = prior.dynamics(check.sde.horizon, (float(below.min(initial=low)), float(above[-1])))
    except ValueError:
        return np.full(len(solvers), np.nan)

    variances: list[float] = []
    earlier: Solver | None = None
    mass = np.empty(0, np.float32)
    padding = ((0, 0), (0, 0), (below.size, above.size))
    for k, (own, drift) in enumerate(zip(solvers, check.point.drifts)):
        solver = own.with_nodes(np.arange(own.times.size), np.concatenate([below, own.y, above]), wider)
        if earlier is None:
            mass = solver.initial_mass().astype(np.float32)
        elif draw := check.point.fixed.get(k - 1):
            mass = Link(earlier, solver, drawn=True).masses(mass.sum(axis=0) * np.pad(draw.chances, padding, "edge"))
        else:
            mass = Link(earlier, solver).masses(mass)
        padded = np.zeros((len(drift), *solver.shape), np.float32)
        padded[..., below.size : below.size + own.y.size] = drift
        moved = solver.forward(mass, padded, totals=True)
        earlier, mass = solver, moved.mass
        variances.append(float(moved.variance.sum()))
    ends = np.array([solver.times[-1] for solver in solvers])
    free, bounded = (np.sqrt(np.abs(np.cumsum(each)) / ends) for each in (variances, check.point.variances))
    return np.asarray(free - bounded)
