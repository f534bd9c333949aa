"""The backward, forward and tangent solves on one mesh."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from msb import _core
from msb._base.arrays import Array, Floats
from msb._base.runtime import choice, execution
from msb.kernels.dynamics import Dynamics

STATES = ("none", "variance", "maximum", "range", "factor", "product")


class Backward(NamedTuple):
    value: Array
    """(layers, x, y): u at the first time."""
    drift: Floats
    """(steps, layers, x, y): the added drift of the factor, constant over each step."""
    hedge: Floats
    """Like `drift`: the paper's hedge Delta * S. None unless asked for."""


class Forward(NamedTuple):
    mass: NDArray[Any]
    """(layers, x, y): the probability at each node at the last time."""
    occupation: Floats
    """(steps, layers, x, y): the probability in the middle of each step. None unless asked for."""
    entropy: Array
    """(steps, layers): the relative entropy that each step adds, in nats. None unless `totals`."""
    variance: Array
    """(steps, layers): E[int vol^2 dt] over each step. None unless `totals`."""


class Tangents(NamedTuple):
    fields: NDArray[Any]
    """(layers, x, y, columns): each payoff's expectation, given the state at the first time."""
    hessian: Array
    """(columns, columns): minus the second derivative of E[u] in the payoffs' multipliers. Needs `occupation`."""
    history: NDArray[Any]
    """(steps, layers, x, y, columns): the expectations in the middle of each step. None unless asked for."""


class Solver:
    """Hundsdorfer-Verwer solves between `times`, on nodes `x` of ln(S / F(t)) and `y` of the factor.

    Both ends of `x` absorb; `y` should run from one of the factor's bounds to the other. Fields have the shape
    (layers, x, y), to which inputs broadcast. Layers are independent unless `state` ties them:

    - "variance": layer l holds the accumulated variance `levels[l]`. A single node in `x` then drops the spot.
    - "maximum": a path moves up a layer on first reaching each of `levels`, which must be nodes of `x`.
    - "range": a path's layer is the first of `corridors`, (layers, 2), that it has never left. Their ends are nodes of
      `x` on either side of 0, or infinite. They come by rising upper and then falling lower end, the last has no
      barriers, and the overlap of any two is among them.
    - "factor", for `dynamics` with a second one: layer l holds z = `levels[l]`. A drift is then
      (steps, 2, layers, x, y), for y and for z.
    - "product": any of `corridors`, nodes `variances` and nodes `z` together, for each of `layers` independent regimes.
      The layers are then numbered (regime, corridor, variance, z), and `parts` has those four sizes.

    With `shift`, one value per time, `x` stands for ln(S / F(t)) + shift(t); ln(F(t) / S0) keeps barriers in place.
    Under cash dividends of the value D, `cash` holds D / (F - D) for each step, so that variance is that of ln S; and
    a barrier at the level b lies at x = ln(e^b - `escrow`).
    Any Poisson jumps keep the prior's rates in all three solves; it is a `Dual` that tilts them.
    `forward` and `tangents` work in single precision if their input has it. Bad arguments raise `ValueError`.
    """

    def __init__(
        self,
        dynamics: Dynamics,
        times: ArrayLike,
        x: ArrayLike,
        y: ArrayLike,
        *,
        layers: int = 1,
        state: str = "none",
        levels: ArrayLike = (),
        corridors: ArrayLike = (),
        shift: ArrayLike = (),
        variances: ArrayLike = (),
        z: ArrayLike = (),
        escrow: float = 0.0,
        cash: ArrayLike = (),
        threads: int | None = None,
    ) -> None:
        kind = choice("state", state, STATES)
        ends = np.asarray(corridors, dtype=float) if np.size(corridors) else np.empty((0, 2))
        if state in ("range", "product"):
            sizes = (layers if state == "product" else 1, len(ends), np.size(variances), np.size(z))
            layers, levels = math.prod(max(size, 1) for size in sizes), np.unique(ends[np.isfinite(ends)])
        elif state != "none":
            layers = np.size(levels) + (state == "maximum")
        mesh = (times, x, y, shift, kind, layers, levels, ends, variances, z, escrow, cash)
        self._hold(_core.Solver(dynamics._native, *mesh), dynamics, threads)

    @classmethod
    def _of(cls, native: _core.Solver, dynamics: Dynamics, threads: int | None) -> Solver:
        solver = cls.__new__(cls)
        solver._hold(native, dynamics, threads)
        return solver

    def _hold(self, native: _core.Solver, dynamics: Dynamics, threads: int | None) -> None:
        self.times, self.x, self.y, self.shift, kind, layers, self.levels, regimes, *others = native.mesh
        self.variances, self.z, self.escrow, self.cash = cast("tuple[Array, Array, float, Array]", others)
        self.corridors = native.corridors
        """(corridors, 2), with barriers: the levels between which the paths of each have stayed."""
        self.parts = (regimes, max(len(self.corridors), 1), max(self.variances.size, 1), max(self.z.size, 1))
        self.dynamics, self.state = dynamics, STATES[kind]
        self.shape = (layers, self.x.size, self.y.size)
        self.drift_shape = (self.times.size - 1, *[2] * (self.z.size > 0), *self.shape)
        self._native, self._threads, self._execution = native, threads, execution(threads)

    def with_nodes(self, times: ArrayLike, y: ArrayLike) -> Solver:
        """A solver on the `times` with these numbers and on other nodes `y`."""
        kept = np.asarray(times, dtype=int)
        shift, cash = (
            values[at] if values.size else () for values, at in ((self.shift, kept), (self.cash, kept[1:] - 1))
        )
        product = self.state == "product"
        return Solver(
            *(self.dynamics, self.times[kept], self.x, y),
            layers=self.parts[0],
            state=self.state,
            levels=self.levels,
            corridors=self.corridors if self.state != "maximum" else (),
            shift=shift,
            variances=self.variances if product else (),
            z=self.z if product else (),
            escrow=self.escrow,
            cash=cash,
            threads=self._threads,
        )

    def on_layers(self, values: Array, part: str) -> Array:
        """An array with a row for each node of one part, such as "corridor" or "variance", repeated for every layer."""
        axis = ("regime", "corridor", "variance", "z").index(part)
        return np.asarray(values[np.indices(self.parts)[axis].ravel()])

    def spots(self, time_index: int = -1) -> Array:
        """ln(S / F) at the nodes, at one of `times`: by default the last."""
        return self.x - self.shift[time_index] if self.shift.size else self.x

    def initial_mass(self) -> Array:
        """A unit mass at x = 0 and the prior's initial factors; with one factor, in the first layer."""
        return self._native.initial_mass()

    def backward(
        self, value: ArrayLike, cap: float = math.inf, *, variance_cost: ArrayLike | None = None, hedge: bool = False
    ) -> Backward:
        """Solves u_t + L u - g u_y^2 / 2 = 0 back from `value`, where g = (1 - rho^2) diffusion^2.

        The added drift is -g u_y, held smoothly below cap * sqrt(g). `variance_cost`, one per layer, adds a running
        cost of that times vol^2.
        """
        cost = None if variance_cost is None else _fitted(variance_cost, self.shape[:1], "variance_cost")
        return Backward(*self._native.backward(_fitted(value, self.shape, "value"), cap, cost, hedge, self._execution))

    def forward(
        self,
        mass: ArrayLike,
        drift: ArrayLike | None = None,
        *,
        substeps: int = 1,
        occupation: bool = False,
        totals: bool = False,
    ) -> Forward:
        """Carries `mass` to the last time under the added `drift`, each step cut into `substeps`."""
        start = _fitted(mass, self.shape, "mass")
        solve = self._native.forward_float if start.dtype == np.float32 else self._native.forward_double
        return Forward(*solve(start, drift, substeps, occupation, totals, self._execution))

    def tangents(
        self,
        fields: ArrayLike,
        drift: ArrayLike | None = None,
        cap: float = math.inf,
        *,
        variance_cost: ArrayLike | None = None,
        occupation: ArrayLike | None = None,
        history: bool = False,
    ) -> Tangents:
        """Takes expectations of the payoffs `fields`, (layers, x, y, columns): the exact transpose of `forward`.

        With the `drift` of a backward solve, these are the derivatives of its u. `variance_cost`, (layers, columns),
        adds a running payoff of that times vol^2. `cap` matters only to the Hessian. With an `occupation`, a layer of
        a range is solved only back to the first step at which it holds mass.
        """
        last = _fitted(fields, (*self.shape, *np.shape(fields)[-1:]), "fields")
        shape = (self.shape[0], last.shape[-1])
        cost = None if variance_cost is None else _fitted(variance_cost, shape, "variance_cost")
        solve = self._native.tangents_float if last.dtype == np.float32 else self._native.tangents_double
        return Tangents(*solve(last, drift, cap, cost, occupation, history, self._execution))


def _fitted(values: ArrayLike, shape: tuple[int, ...], name: str) -> NDArray[Any]:
    array = np.asarray(values)
    if array.shape == shape:
        return array
    try:
        return np.broadcast_to(array, shape)
    except ValueError:
        raise ValueError(f"{name} has shape {array.shape}, which does not broadcast to {shape}") from None
