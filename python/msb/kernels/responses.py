"""How the laws of a diffusion respond to a small move of its initial state."""

from __future__ import annotations

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.kernels.axis import Interpolation
from msb.kernels.density import Density, ForwardDensity
from msb.kernels.solver import Solver

_NUDGE = 1e-6
"""Of a cell. Differences of the interpolating polynomial over this are its slope, to far better than a float."""
_SAME_LEVEL = 1e-12
"""A node this close to a barrier is on it."""


class Remembered(ForwardDensity):
    """The same `laws`, kept at every time that is asked for: each `LawDerivatives` needs their meshes again."""

    def __init__(self, laws: ForwardDensity) -> None:
        laws._first_ends(1)
        self.sde, self._threads, self._native, self._ends = laws.sde, laws._threads, laws._native, laws._ends
        self._laws, self._known = laws, dict[float, Density]()

    def at(self, time: float) -> Density:
        if time not in self._known:
            self._known[time] = self._laws.at(time)
        return self._known[time]


class LawDerivatives(ForwardDensity):
    """The derivatives of `laws` as the start moves along `direction`, in x, y and z. The tables stay in place.

    The forward equation is linear, so it carries the derivative of the initial point mass as it does the mass. Each
    `Density` holds signed masses that add up to 0, and the derivative of the variance. `level` and `added` must be
    those of `laws`.
    """

    def __init__(self, laws: Remembered, level: int, added: bool, direction: Array) -> None:
        self.sde, self._threads, self._native = laws.sde, laws._threads, laws._native
        self._laws, self._level, self._added, self.direction = laws, level, added, direction
        self._ends = [self._from_the_start(laws._density(laws._first_ends(1)[0]).solver)]

    def at(self, time: float) -> Density:
        if time < self.sde.spans[0].times[-1] * (1 - 1e-9):  # such a time has a mesh of its own
            return self._density(self._from_the_start(self._laws.at(time).solver))
        return super().at(time)

    def _from_the_start(self, solver: Solver) -> _core.Density:
        # Beyond its barriers the first layer holds no paths, so the stencil keeps within them.
        low, high = solver.corridors[0] if solver.corridors.size else (-np.inf, np.inf)
        levels, dynamics = np.log(np.exp(solver.x) + solver.escrow), self.sde.dynamics
        inside = (levels > low + _SAME_LEVEL) & (levels < high - _SAME_LEVEL)
        (at_x, along_x), (at_y, along_y) = (
            _stencils(solver.spots(0)[inside], 0.0),
            _stencils(solver.y, dynamics.factor0),
        )
        at_z, along_z = _stencils(solver.z, dynamics.second.start) if dynamics.second else (np.ones(1), np.zeros(1))
        moved = self.direction[0] * np.outer(along_x, at_y) + self.direction[1] * np.outer(at_x, along_y)
        mass = np.zeros(solver.shape, np.float32)
        mass[: at_z.size, inside] = np.multiply.outer(at_z, moved)
        mass[: at_z.size, inside] += self.direction[2] * np.multiply.outer(along_z, np.outer(at_x, at_y))
        return _core.carried(self.sde._native, solver._native, mass, self._level, self._added, solver._execution)


def _stencils(nodes: Array, point: float) -> tuple[Array, Array]:
    """The weights on the nodes that give a function's value at the point, and those that give its slope."""
    nudge = _NUDGE * np.diff(nodes).min()
    below, above = max(point - nudge, nodes[0]), min(point + nudge, nodes[-1])
    weights = Interpolation(nodes, [below, above], order=min(4, nodes.size))
    return weights.masses(np.array([0.5, 0.5]), 0), weights.masses(np.array([-1.0, 1.0]), 0) / (above - below)
