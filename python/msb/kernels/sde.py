"""A calibrated diffusion: a prior's dynamics plus a tabulated drift. Its coefficients and its paths."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb import _core
from msb._base.arrays import Array, Floats, Indices
from msb._base.runtime import checked_seed, choice, execution, whole_number
from msb.errors import MsbWarning
from msb.kernels.axis import ONE_NODE, Axis
from msb.kernels.dynamics import Dynamics, NativeCache
from msb.kernels.jumps import Jump
from msb.kernels.paths import RECORDS, USUAL_RECORDS, Paths, native_records
from msb.kernels.poisson import Tilt
from msb.kernels.quanto import Quanto
from msb.kernels.second_factor import pairs
from msb.kernels.solver import STATES

SCHEMES = ("strang", "euler")
MEASURES = ("calibrated", "prior", "prior_hedge")
MOST_OUTPUT_BYTES = 16 * 2**30
_COLLAPSED = 0.05  # of the paths, as an effective sample


@dataclass(frozen=True, eq=False, repr=False)
class Span:
    """The added drift between `times`: (steps, layers, x, y), constant over each step and interpolated on the axes.

    With `state="variance"` the layers lie on the axis `variance`. With `state="maximum"` a path moves up a layer at
    each of the positive `levels` of ln(S / S0); `x` too is ln(S / S0), and its nodes are moved to hold the levels.
    With `state="range"` the levels may be negative too. A path's layer is the first of the `corridors`, (layers, 2),
    that it has never left.
    With no state, each of several `regimes` is a layer, and a path is in the one that it drew at the last VIX expiry.
    With `state="factor"` the layers lie on the axis `z`, and the drift is (steps, 2, layers, x, y): for y and for z.
    `state="product"` has all of these that are set, with the layers in the order (regime, corridor, variance, z).

    Under cash dividends of the value D, an `x` with barriers is ln((S - D) / S0), and the levels take their nodes at
    D / S0 = `escrow`. S0 there is e^`origin` times today's spot.
    """

    times: Array
    x: Axis
    y: Axis
    drift: Floats
    state: str = "none"
    variance: Axis = field(default_factory=Axis)
    levels: Array = field(default_factory=lambda: np.empty(0))
    regimes: int = 1
    corridors: Array = field(default_factory=lambda: np.empty((0, 2)))
    z: Axis = ONE_NODE
    escrow: float = 0.0
    origin: float = 0.0
    tilt: Tilt | None = None
    """Of the prior's Poisson jumps. With none they keep their rates."""

    @property
    def has_barriers(self) -> bool:
        """Whether its layers tell the levels that the spot has reached."""
        return self.state == "maximum" or len(self.corridors) > 0

    @property
    def parts(self) -> tuple[int, int, int, int]:
        """The numbers of regimes, of corridors, of nodes in the variance and of those in a second factor."""
        corridors = self.levels.size + 1 if self.state == "maximum" else max(len(self.corridors), 1)
        variances, z = (self.state in (name, "product") for name in ("variance", "factor"))
        return self.regimes, corridors, self.variance.size if variances else 1, self.z.size if z else 1

    @property
    def layers(self) -> int:
        return math.prod(self.parts)

    def x_nodes(self, level: int = 1) -> Array:
        """The table's nodes in x, with every cell cut into `level`."""
        return self._native(with_drift=False).x_nodes(level)

    def x_position(self, points: ArrayLike) -> Array:
        """The fractional node number of each point in the table."""
        return self._native(with_drift=False).x_numbers(points).reshape(np.shape(points))

    def _native(self, with_drift: bool = True) -> _core.Span:
        state, drift = choice("state", self.state, STATES), self.drift if with_drift else ()
        return _core.Span(
            self.times,
            self.x,
            self.y,
            state,
            self.variance,
            self.levels,
            drift,
            self.regimes,
            self.corridors,
            self.z,
            self.escrow,
            self.origin,
            self.tilt if with_drift else self.tilt and Tilt(stride=self.tilt.stride),
        )


class HedgeTables(NamedTuple):
    """What the paper's weights need on one span: `Backward.hedge`, u at the span's two ends, and its running cost."""

    hedge: ArrayLike
    first_value: ArrayLike
    last_value: ArrayLike
    variance_cost: ArrayLike = ()
    """One for each regime, or none."""


@dataclass(frozen=True, eq=False, repr=False)
class VixTable:
    """The VIX at `time`: 100 times the root of the variance, annualised, that the state expects from then to `end`.

    A path first draws a regime by `chances`, (regimes, x, y) on the two axes. `logs` holds ln VIX in the same way.
    If they depend on more of the state, both are (regimes, layers, x, y), on the nodes of the span before with their
    cells cut in two.
    """

    time: float
    end: float
    x: Axis
    y: Axis
    chances: Floats
    logs: Floats

    @property
    def layers(self) -> int:
        """0 unless its arrays have that axis."""
        return self.logs.shape[1] if np.ndim(self.logs) == 4 else 0


@dataclass(frozen=True, eq=False, repr=False)
class Sde(NativeCache):
    """dS/S = d ln F(t) + vol dW and dy = drift dt + diffusion dZ, with correlation rho and x = ln(S / F(t)).

    `spans` follow one another from time 0. `forwards` and `discounts` are given at `curve_times`, which begin at 0,
    and are log-linear in between. A model calibrated to the VIX has a table in `vix_tables` for each of its expiries.

    With dividends the spot is S = (F - D) e^x + D, and `vol` is that of e^x. The escrow D, the value of the cash still
    to be paid, is given by `escrows`. An ex-date stands twice among the times. At each of the `jumps`, x moves at once.
    It also does so at random times if the prior has Poisson jumps, whose rates `jump_rates` gives.

    With two `factors`, y stands for the pair (X1, X2), on the last axis of an array.
    """

    dynamics: Dynamics
    spans: Sequence[Span]
    curve_times: ArrayLike = (0.0,)
    forwards: ArrayLike = (1.0,)
    discounts: ArrayLike = (1.0,)
    vix_tables: Sequence[VixTable] = ()
    escrows: ArrayLike = ()
    jumps: Sequence[Jump] = ()
    quanto: Quanto | None = None
    """If it is set, `discount` is that of the paying currency, and W has `quanto.drift`, which `coefficients` leave
    out. All else, F included, stays that of the asset's own currency."""

    @cached_property
    def _native(self) -> _core.Model:
        spans = [span._native() for span in self.spans]
        vix = [(t.time, t.end, t.x, t.y, len(t.logs), t.chances, t.logs, t.layers) for t in self.vix_tables]
        curves = (self.curve_times, self.forwards, self.discounts)
        jumps = [(jump.time, jump.prior, jump.x, jump.y, jump.chances, jump.z, jump.layers) for jump in self.jumps]
        model = _core.Model(self.dynamics._native, spans, *curves, vix, self.escrows, jumps)
        return model.quanto(*self.quanto[:5]) if self.quanto else model

    @property
    def discount_curve(self) -> tuple[ArrayLike, ArrayLike]:
        """The times and the discounts of payments."""
        return self.quanto[3:5] if self.quanto else (self.curve_times, self.discounts)

    @property
    def factors(self) -> int:
        return 2 if self.dynamics.second else 1

    @property
    def factor0(self) -> Any:
        """A float; or with two factors, an array of both."""
        first, second = self.dynamics.factor0, self.dynamics.second
        return second.factors([first, second.start]) if second else first

    @property
    def initial_state(self) -> dict[str, Any]:
        """The keywords of `coefficients` for a path that has just begun."""
        spot = self.forward(0.0)
        return {"variance": 0.0, "maximum": spot, "minimum": spot, "regime": 0}

    @property
    def factor_bounds(self) -> tuple[Any, Any]:
        """The factor reflects at both, at all times.

        Two factors stay within parallelograms, which `reflect` applies. These are then the corners of a box around all.
        """
        second = self.dynamics.second
        if second is None:
            return self.dynamics.bounds
        ends = np.concatenate([span.z.nodes[[0, -1]] for span in self.spans])
        corners = second.factors([(y, z) for y in self.dynamics.bounds for z in ends])
        return corners.min(axis=0), corners.max(axis=0)

    def reflect(self, t: float, y: ArrayLike) -> Array:
        """The factor, or the pair of them, mirrored in any bound that it has passed in a step from time t."""
        (low, high), second = self.dynamics.bounds, self.dynamics.second
        if second is None:
            return _mirrored(np.asarray(y, dtype=float), low, high)
        first, last = self._span_at(float(self.checked_times(t))).z.nodes[[0, -1]]
        return second.factors(_mirrored(second.coordinates(y), np.array([low, first]), np.array([high, last])))

    @property
    def correlation(self) -> Array:
        """Of the spot's noise and those of the one or two factors, at time 0. With two it never changes."""
        if self.factors == 1:
            rho = float(self.dynamics.correlations[0])
            return np.array([[1.0, rho], [rho, 1.0]])
        rho1, rho2, rho12 = self._native.two_factor_coefficients(0.0, np.zeros((1, 7)))[0, 5:]
        return np.array([[1.0, rho1, rho2], [rho1, 1.0, rho12], [rho2, rho12, 1.0]])

    @property
    def horizon(self) -> float:
        """The last time at which the diffusion is defined."""
        return float(self.spans[-1].times[-1])

    @property
    def times(self) -> Array:
        """Every time at which a coefficient may jump, from 0 to the horizon."""
        others = np.append(self.dynamics.jumps, self.ex_dates)
        if self.dynamics.poisson:
            middles = [span.tilt.changes(span.times) for span in self.spans if span.tilt]
            others = np.concatenate([others, self.dynamics.poisson.times[:-1], *middles])
        return np.unique(np.concatenate([*(span.times for span in self.spans), others[others < self.horizon]]))

    @property
    def ex_dates(self) -> Array:
        """The times at which the forward and the spot drop by a dividend."""
        knots = np.asarray(self.curve_times, dtype=float)
        return np.asarray(knots[1:][np.diff(knots) == 0])

    def forward(self, t: ArrayLike) -> Any:
        """F(t), a float or an array as `t` is. On an ex-date it has dropped."""
        return curve(self.curve_times, self.forwards, self.checked_times(t))

    def discount(self, t: ArrayLike) -> Any:
        """The value today of 1 paid at t."""
        return curve(*self.discount_curve, self.checked_times(t))

    def escrow(self, t: ArrayLike) -> Any:
        """D(t), the value then of the cash dividends after t. The spot stays above it."""
        return self.forward(t) - curve(self.curve_times, self._risky, self.checked_times(t))

    @property
    def _risky(self) -> ArrayLike:
        """F - D at the `curve_times`."""
        return np.subtract(self.forwards, self.escrows) if np.size(self.escrows) else self.forwards

    def spot(self, t: ArrayLike, x: ArrayLike) -> Any:
        """S at time t and state x, which broadcast."""
        escrow = self.escrow(t)
        return (self.forward(t) - escrow) * np.exp(x) + escrow

    def checked_times(self, t: ArrayLike) -> Array:
        """`t` as an array, with round-off past the horizon removed. Raises `ValueError` outside [0, horizon]."""
        times = np.asarray(t, dtype=float)
        outside = ~((times >= 0) & (times <= self.horizon * (1 + 1e-9)))
        if outside.any():
            time = times[outside].flat[0]
            remedy = "Calibrate to a later expiry to go further." if time > 0 else "It lies before the quote date."
            raise ValueError(
                f"the time {time:.10g} is outside the model, which runs from 0 to its last expiry, "
                f"{self.horizon:.10g} years.{f' {remedy}' if np.isfinite(time) else ''}"
            )
        return np.minimum(times, self.horizon)

    def coefficients(
        self,
        t: float,
        x: ArrayLike,
        y: ArrayLike,
        *,
        variance: ArrayLike | None = None,
        maximum: ArrayLike | None = None,
        minimum: ArrayLike | None = None,
        regime: ArrayLike | None = None,
    ) -> tuple[Array, Array, Array, Array]:
        """(vol, drift, diffusion, rho) at time t, in the broadcast shape of the arguments.

        The drift is the factor's whole drift. A model calibrated to variance options also needs `variance`, the
        realised variance of ln S so far, and one calibrated to the running maximum needs that `maximum` of S. With
        barriers below the spot it needs the `minimum` of S, and the `maximum` if it has others above. Within a window
        of the VIX, a model calibrated to it needs the `regime` from `draw_vix`.

        With two factors, the last axis of `y` and of the last three results holds X1 and X2. `rho` is then the
        correlation of each with the spot, and `correlation` has theirs with each other.
        """
        given = {"variance": variance, "maximum": maximum, "minimum": minimum, "regime": regime}
        points, time = self._points_at(t, x, y, given), float(self.checked_times(t))
        if self.factors == 2:
            found = self._native.two_factor_coefficients(time, points.reshape(-1, 7)).reshape(*points.shape[:-1], 8)
            return found[..., 0], found[..., 1:3], found[..., 3:5], found[..., 5:7]
        out = self._native.coefficients(time, points.reshape(-1, 7)[:, [0, 1, 3, 4, 5, 6]])
        vol, drift, diffusion, rho = np.ascontiguousarray(out.T).reshape(4, *points.shape[:-1])
        return vol, drift, diffusion, rho

    def jump_rates(self, t: float, x: ArrayLike, y: ArrayLike, **state: ArrayLike) -> tuple[Array, Array, Array]:
        """The n sizes by which x may jump at time t, the factor's moves with them, and their rates a year.

        The rates have the broadcast shape of the arguments, and then n, which is 0 without Poisson jumps. x has the
        drift -vol**2 / 2 - rates @ expm1(sizes). No law moves the factor, so its moves are 0. `state` holds the other
        keywords of `coefficients`.
        """
        points, time = self._points_at(t, x, y, state), float(self.checked_times(t))
        sizes = np.array(self.dynamics.poisson.sizes if self.dynamics.poisson else (), dtype=float)
        rates = self._native.jump_rates(time, points.reshape(-1, 7))
        return sizes, np.zeros(sizes.size), rates.reshape(*points.shape[:-1], sizes.size)

    def _points_at(self, t: float, x: ArrayLike, y: ArrayLike, given: dict[str, Any]) -> Array:
        now = self._span_at(t)
        spans = [span for span in self.spans if t < span.times[-1] or (span is now and np.any(span.levels < 0))]
        return self._points(x, y, spans, now.regimes > 1, given)

    def _points(
        self, x: ArrayLike, y: ArrayLike, spans: Sequence[Span], has_regimes: bool, given: dict[str, Any]
    ) -> Array:
        """(..., 7): x, two factors, the variance, the maximum, the regime and the minimum; `spans` need some."""
        if unknown := given.keys() - self.initial_state.keys():
            raise TypeError(f"the state of a path has no {min(unknown)}=; it has {', '.join(self.initial_state)}")
        needed = {
            "variance": any(span.parts[2] > 1 for span in spans),
            "maximum": any(np.any(span.levels > 0) for span in spans),
            "minimum": any(np.any(span.levels < 0) for span in spans),
        }
        if missing := [f"{name}=" for name, is_needed in needed.items() if is_needed and given.get(name) is None]:
            raise ValueError(f"this model's drift depends on the path: pass {' and '.join(missing)} as well")
        if has_regimes and given.get("regime") is None:
            raise ValueError("in a window of the VIX the drift depends on the path: pass regime=, from draw_vix")
        state = self.initial_state | {name: value for name, value in given.items() if value is not None}
        peak, trough = (np.log(np.asarray(state[name]) / self.forward(0.0)) for name in ("maximum", "minimum"))
        factors = np.moveaxis(pairs(y), -1, 0) if self.factors == 2 else (y, 0.0)
        return np.stack(
            np.broadcast_arrays(x, *factors, state["variance"], peak, state["regime"], trough), -1, dtype=float
        )

    def _span_at(self, t: float) -> Span:
        return next((span for span in self.spans if t < span.times[-1]), self.spans[-1])

    def draw_vix(
        self, t: float, x: ArrayLike, y: ArrayLike, uniform: ArrayLike, **state: ArrayLike
    ) -> tuple[Indices, Array]:
        """(regime, VIX in index points) at one of the VIX's expiries, for independent numbers `uniform` on [0, 1].

        `state` holds the other keywords of `coefficients`, as far as the drift just before depends on them.
        """
        table = min(self.vix_tables, key=lambda table: abs(table.time - t), default=None)
        before = [span for span in self.spans if table and table.layers and span.times[-1] == table.time]
        points, uniforms = _with_uniforms(self._points(x, y, before, False, state), uniform)
        regime, vix = self._native.draw_vix(t, points, uniforms).T.reshape(2, *uniforms.shape)
        return regime.astype(np.intp), vix

    def draw_jump(self, t: float, x: ArrayLike, y: ArrayLike, uniform: ArrayLike, **state: ArrayLike) -> Array:
        """What the jump at time t adds to x, from the state just before it and independent `uniform` on [0, 1].

        `state` is as for `draw_vix`.
        """
        found = [k for k, jump in enumerate(self.jumps) if math.isclose(jump.time, t, rel_tol=1e-9)]
        if not found:
            times = ", ".join(f"{jump.time:.10g}" for jump in self.jumps) or "none"
            raise ValueError(f"there is no jump at {t!r}; the times of this model's jumps are: {times}")
        jump = self.jumps[found[0]]
        before = [span for span in self.spans if jump.layers and span.times[-1] == jump.time]
        points = self._points(x, y, before, any(span.regimes > 1 for span in before), state)
        points, uniforms = _with_uniforms(points, uniform)
        if not (np.isfinite(points).all() and np.all(np.abs(uniforms - 0.5) <= 0.5)):
            raise ValueError("the state must be finite, and the uniform numbers from 0 to 1")
        return self._native.draw_jump(found[0], points, uniforms).reshape(uniforms.shape)

    def simulate(
        self,
        times: ArrayLike,
        paths: int = 100_000,
        seed: int = 0,
        measure: str = "calibrated",
        scheme: str | None = None,
        steps_per_year: float | None = None,
        *,
        record: Iterable[str] = USUAL_RECORDS,
        first_path: int = 0,
        threads: int | None = None,
        hedges: Sequence[HedgeTables] = (),
    ) -> Paths:
        """See `Model.simulate`. The measure "prior_hedge" needs `hedges`, one for each span."""
        stops = np.atleast_1d(self.checked_times(times))
        if stops.ndim != 1 or not stops.size or np.any(np.diff(stops) <= 0):
            raise ValueError("times must be a non-empty list that increases strictly; sort it and remove repeats")
        wanted = native_records(record, RECORDS, self.factors == 2)
        options = simulation_options(paths, seed, measure, scheme, steps_per_year, first_path)
        check_output_size(
            int(paths), stops.size, 8 * int(paths) * (stops.size * len(wanted) + len(self.vix_tables) + 1)
        )
        arrays, log_weights, steps = self._native.simulate(stops, options, list(hedges), wanted, execution(threads))
        result = Paths(stops, {name: array.T for name, array in arrays.items()}, log_weights, steps)
        warn_if_collapsed(result)
        return result

    def __repr__(self) -> str:
        kind = "two factors" if self.factors == 2 else f"{self.dynamics.family} factor"
        kind += ", Poisson jumps" * bool(self.dynamics.poisson)
        return f"<Sde to T={self.horizon:.6g}: {kind}, {self.times.size - 1} drift tables>"


def _with_uniforms(points: Array, uniform: ArrayLike) -> tuple[Array, Array]:
    """The points in a list, and the uniform numbers in the shape to which both broadcast."""
    if np.isnan(uniform).any():
        raise ValueError("the uniform numbers hold NaN")
    points, uniforms = np.broadcast_arrays(points, np.asarray(uniform, dtype=float)[..., None])
    return points.reshape(-1, 7), uniforms[..., 0]


def _mirrored(values: Array, low: Array | float, high: Array | float) -> Array:
    return np.asarray(np.clip(2 * np.clip(values, low, high) - values, low, high))


def simulation_options(
    paths: int,
    seed: int,
    measure: str,
    scheme: str | None,
    steps_per_year: float | None,
    first_path: int = 0,
    grid: ArrayLike = (),
) -> _core.SimulationOptions:
    if steps_per_year is not None and not 0 < steps_per_year < math.inf:
        raise ValueError(f"steps_per_year must be positive, or None for the default, not {steps_per_year!r}")
    return _core.SimulationOptions(
        whole_number("paths", paths, 1, 2**40),
        checked_seed(seed),
        whole_number("first_path", first_path, 0, 2**62),
        choice("scheme", SCHEMES[0] if scheme is None else scheme, SCHEMES),
        choice("measure", measure, MEASURES),
        steps_per_year or 0.0,
        grid,
    )


def check_output_size(paths: int, times: int, size: int) -> None:
    if size > MOST_OUTPUT_BYTES:
        raise ValueError(
            f"{paths:,} paths at {times:,} times need {size / 2**30:,.0f} GB, over the limit of "
            f"{MOST_OUTPUT_BYTES // 2**30} GB. Record less with record=, or go in batches with first_path=."
        )


def warn_if_collapsed(paths: Paths) -> None:
    if paths.log_weights.any() and paths.effective_sample_size < _COLLAPSED * len(paths):
        warnings.warn(collapse_message(paths.effective_sample_size, len(paths)), MsbWarning, stacklevel=4)


def collapse_message(effective: float, paths: int) -> str:
    return (
        f"the weights have collapsed: {int(paths):,} prior paths count as {effective:,.0f}, so averages and their "
        'errors are unreliable. Use measure="calibrated".'
    )


def curve(times: ArrayLike, values: ArrayLike, at: Array) -> Any:
    """Log-linear through the points, and along the last piece beyond them; exact on the points themselves.

    At a time that stands twice it has the later value.
    """
    knots, levels = np.asarray(times, dtype=float), np.asarray(values, dtype=float)
    gaps = np.diff(knots)
    rates = np.diff(np.log(levels)) / np.where(gaps > 0, gaps, np.inf)
    rates = np.append(rates, rates[-1:] if rates.size else 0.0)
    k = np.searchsorted(knots, at, side="right") - 1
    result = levels[k] * np.exp(rates[k] * (at - knots[k]))
    return result if np.ndim(result) else float(result)
