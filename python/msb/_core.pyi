from collections.abc import Sequence
from enum import Enum
from typing import Any, overload

from numpy.typing import ArrayLike

from msb._base.arrays import Array, Floats, Indices

class Isa(Enum):
    baseline = 0
    avx2 = 1
    avx512 = 2

def best_isa() -> Isa: ...

class Execution:
    def __init__(self, threads: int, isa: Isa, /) -> None: ...
    @property
    def thread_count(self) -> int: ...

def euler_step(
    x: Array, moves: Array, low: float, high: float, noise: float, normals: Array, column: int, /
) -> tuple[float, float]: ...
def otm_price(moneyness: ArrayLike, total_vol: ArrayLike, /) -> Any: ...
def total_vega(moneyness: ArrayLike, total_vol: ArrayLike, /) -> Any: ...
def implied_total_vol(moneyness: ArrayLike, otm_price: ArrayLike, /) -> Any: ...
def ramps(nodes: Array, strikes: Array, signs: Array, /) -> Array: ...
def lower_hull(x: Array, y: Array, /) -> Indices: ...
def short_decimals(cells: str, separator: str, /) -> Array: ...
def vanilla_prices(x: Array, masses: Array, moneyness: Array, /) -> Array: ...
def implied_total_vols(moneyness: Array, otm_prices: Array, guesses: Array, execution: Execution, /) -> Array: ...
def normals(seed: int, first_path: int, paths: int, first_draw: int, draws: int, execution: Execution, /) -> Array: ...
def uniforms(seed: int, first_path: int, paths: int, first_draw: int, draws: int, execution: Execution, /) -> Array: ...

_Axis = tuple[int, float, float, float, float]
_Law = tuple[_Axis, Array]

class Prior:
    def __init__(
        self,
        family: int,
        factor0: float,
        low: float,
        high: float,
        times: ArrayLike,
        parameters: ArrayLike,
        x: _Axis,
        y: _Axis,
        vol: ArrayLike,
        drift: ArrayLike,
        diffusion: ArrayLike,
        floor: float,
        second: list[float],
        poisson: tuple[Any, ...] | None,
        /,
    ) -> None: ...

class Span:
    def __init__(
        self,
        times: ArrayLike,
        x: _Axis,
        y: _Axis,
        state: int,
        variance: _Axis,
        levels: ArrayLike,
        drift: ArrayLike,
        regimes: int,
        corridors: ArrayLike,
        z: _Axis,
        escrow: float,
        origin: float,
        tilt: tuple[Any, ...] | None,
        /,
    ) -> None: ...
    def x_nodes(self, parts: int, /) -> Array: ...
    def x_numbers(self, points: ArrayLike, /) -> Array: ...

class SimulationOptions:
    def __init__(
        self,
        paths: int,
        seed: int,
        first_path: int,
        scheme: int,
        measure: int,
        steps_per_year: float,
        grid: ArrayLike,
        /,
    ) -> None: ...

def load(path: str, /) -> Model:
    """The reader that C++ hosts use, so that tests can hold it to Python's."""

class Model:
    def __init__(
        self,
        prior: Prior,
        spans: list[Span],
        times: ArrayLike,
        forwards: ArrayLike,
        discounts: ArrayLike,
        vix: Sequence[tuple[float, float, _Axis, _Axis, int, Any, Any, int]],
        escrows: ArrayLike,
        jumps: Sequence[tuple[float, _Law, _Axis, _Axis, Floats, _Axis, int]],
        /,
    ) -> None: ...
    def quanto(
        self, correlation: float, vols: Array, times: Array, curve_times: Array, discounts: Array, /
    ) -> Model: ...
    def draw_jump(self, number: int, points: ArrayLike, uniforms: ArrayLike, /) -> Array: ...
    def draw_vix(self, time: float, points: ArrayLike, uniforms: ArrayLike, /) -> Array: ...
    def coefficients(self, time: float, points: ArrayLike, /) -> Array: ...
    def jump_rates(self, time: float, points: ArrayLike, /) -> Array: ...
    def two_factor_coefficients(self, time: float, points: ArrayLike, /) -> Array: ...
    def simulate(
        self,
        times: ArrayLike,
        options: SimulationOptions,
        hedges: list[tuple[ArrayLike, ArrayLike, ArrayLike, ArrayLike]],
        wanted: list[str],
        execution: Execution,
        /,
    ) -> tuple[dict[str, Array], Array, int]: ...

_Terms = dict[str, Any]

def estimates(paths: int, weights: ArrayLike, sums: ArrayLike, /) -> list[tuple[float, float]]: ...
def quoted_controls(model: Model, quotes: Array, book: list[_Terms], /) -> list[tuple[float, float, bool, float]]: ...
def price_json(models: list[Model], request: str, /) -> str: ...
def stencil_weights(moves: ArrayLike, order: int, points: int, /) -> list[float]: ...
def payout(dividends: Array, carry: Array, start: float, end: float, /) -> tuple[float, Array, Array]: ...
def curves_after(
    times: Array, risky: Array, escrows: Array, discounts: Array, spot: float, wait: float, /
) -> tuple[Array, Array, Array, Array, float]: ...
def forwards_at(risky: Array, escrows: Array, spot: float, factor: float, /) -> Array: ...

class Contract:
    def __init__(self, terms: _Terms, /) -> None: ...
    def check(self, model: Model, /) -> None: ...
    def by_paths(self, method: int, /) -> bool: ...
    def pde_obstacle(self) -> str: ...
    def on_two_meshes(self, model: Model, quick: bool, law: Any, execution: Execution, /) -> list[float]: ...
    def on_own_meshes(self, model: Model, law: Any, execution: Execution, /) -> float: ...
    def reached_barrier(self) -> int | None: ...
    def barriers_today(self) -> tuple[float, float]: ...
    def stencil(self, spots: list[float], vol: float, largest: float, /) -> list[float]: ...

class Basket:
    def __init__(
        self,
        models: list[Model],
        correlation: Array,
        factor_correlation: Array,
        common_jumps: float,
        exchange: Array,
        variants: list[tuple[int, Model, Sequence[float], Sequence[float]]],
        /,
    ) -> None: ...
    def discount(self) -> tuple[list[float], list[float]]: ...
    def roots(self) -> tuple[list[float], list[float]]: ...
    def check(self, payoff: _Terms, /) -> None: ...
    def simulate(
        self, times: list[float], options: SimulationOptions, wanted: list[str], execution: Execution, /
    ) -> tuple[dict[str, Array], int]: ...

class Pricer:
    score_block: int
    step_times: Array
    @overload
    def __init__(
        self,
        basket: Basket,
        book: list[_Terms],
        options: SimulationOptions,
        antithetic: int,
        sobol: bool,
        controls: list[tuple[_Terms, float]] | None,
        tolerance: float,
        max_paths: int,
        execution: Execution,
        /,
    ) -> None: ...
    @overload
    def __init__(
        self,
        model: Model,
        book: list[_Terms],
        options: SimulationOptions,
        hedges: list[tuple[ArrayLike, ArrayLike, ArrayLike, ArrayLike]],
        antithetic: int,
        sobol: bool,
        controls: list[tuple[_Terms, float]] | None,
        tolerance: float,
        max_paths: int,
        hedge_barriers: bool,
        execution: Execution,
        /,
    ) -> None: ...
    def run(self, execution: Execution, /) -> tuple[int, list[float], float, list[list[float]]]: ...
    def values(self, first_path: int, paths: int, execution: Execution, /) -> Array: ...
    def add_scores(
        self,
        first_path: int,
        amounts: ArrayLike,
        batches: int,
        sums: list[Any],
        execution: Execution,
        asset: int,
        /,
    ) -> None: ...
    @property
    def steps(self) -> int: ...

class Solver:
    def __init__(
        self,
        prior: Prior,
        times: ArrayLike,
        x: ArrayLike,
        y: ArrayLike,
        shift: ArrayLike,
        state: int,
        layers: int,
        levels: ArrayLike,
        corridors: ArrayLike,
        variances: ArrayLike,
        z: ArrayLike,
        escrow: float,
        cash: ArrayLike,
        /,
    ) -> None: ...
    mesh: tuple[Array, Array, Array, Array, int, int, Array, int, Array, Array, float, Array]
    corridors: Array
    def initial_mass(self) -> Array: ...
    def backward(
        self, value: ArrayLike, cap: float, variance_cost: ArrayLike | None, with_hedge: bool, execution: Execution, /
    ) -> tuple[Any, Any, Any]: ...
    def forward_double(
        self,
        mass: ArrayLike,
        drift: ArrayLike | None,
        substeps: int,
        with_occupation: bool,
        with_totals: bool,
        execution: Execution,
        /,
    ) -> tuple[Any, Any, Any, Any]: ...
    forward_float = forward_double
    def tangents_double(
        self,
        fields: ArrayLike,
        drift: ArrayLike | None,
        cap: float,
        variance_cost: ArrayLike | None,
        occupation: ArrayLike | None,
        with_history: bool,
        execution: Execution,
        /,
    ) -> tuple[Any, Any, Any]: ...
    tangents_float = tangents_double

class Interpolation:
    def __init__(self, nodes: ArrayLike, points: ArrayLike, order: int, /) -> None: ...
    def resample_double(self, array: ArrayLike, axis: int, transposed: bool, execution: Execution, /) -> Any: ...
    resample_float = resample_double

def bergomi2(
    nu: float, theta: float, k1: float, k2: float, rho12: float, rho1: float, rho2: float, /
) -> tuple[float, float, list[float]]: ...
def span_solver(
    prior: Prior, span: Span, times: ArrayLike, forwards: ArrayLike, risky: ArrayLike, parts: int, /
) -> Solver: ...
def carried(
    model: Model, solver: Solver, mass: ArrayLike, substeps: int, added: bool, execution: Execution, /
) -> Density: ...
def outlook(
    model: Model, added: bool, start: Solver, expiry: float, strikes: ArrayLike, execution: Execution, /
) -> Floats: ...
def drift_on(span: Span, solver: Solver, execution: Execution, /) -> Floats: ...
def transfer_double(
    earlier: Solver, later: Solver, field: ArrayLike, of_masses: bool, execution: Execution, /
) -> Any: ...

transfer_float = transfer_double

class Density:
    solver: Solver
    mass: Floats
    entropy: float
    variance: float
    def __init__(self, span: int, solver: Solver, mass: ArrayLike, entropy: float, variance: float, /) -> None: ...

class ForwardDensity:
    def __init__(self, model: Model, time: int, x: int, y: int, added: bool, with_spot: bool, /) -> None: ...
    def at_expiries(self, last: int, known: Density | None, execution: Execution, /) -> list[Density]: ...
    def at(self, time: float, known: Density | None, execution: Execution, /) -> Density: ...

def vix_distribution(model: Model, density: Density, levels: ArrayLike, execution: Execution, /) -> list[float]: ...
def own_vix(model: Model, added: bool, execution: Execution, /) -> list[tuple[Floats, Floats]]: ...
def smooth_step(nodes: ArrayLike, level: float, /) -> Array: ...

class Event: ...

def vix_draw(window: int, variance_multipliers: Array, slopes: Array, levels: Array, payoffs: Array, /) -> Event: ...

class Interval:
    def __init__(
        self, solver: Solver, payoffs: Array, cap: float, accruals: Array, event: Event | None, jump: _Law | None, /
    ) -> None: ...

class Evaluation:
    value: float
    event_cost: float
    prices: Array
    plausible: bool
    intervals: list[tuple[Floats, Floats, Floats, float, float, Floats | None, Floats | None]]

class Dual:
    def __init__(self, intervals: list[Interval], start: ArrayLike | None, variance: float, /) -> None: ...
    def evaluate(self, multipliers: ArrayLike, joint: bool, execution: Execution, /) -> Evaluation: ...
    def price(self, drifts: list[ArrayLike], execution: Execution, /) -> Evaluation: ...
    def hessian(self, point: Evaluation, execution: Execution, /) -> Array: ...
    def hessian_blocks(
        self, point: Evaluation, bases: list[Array], ridges: list[Array], exact: bool, execution: Execution, /
    ) -> list[tuple[slice, int, Array, Array]]: ...
    def responses(
        self,
        point: Evaluation,
        batches: int,
        sources: list[Floats | None],
        scores: list[Floats | None],
        tilts: list[Floats | None],
        execution: Execution,
        /,
    ) -> Array: ...
    def hedges(self, multipliers: ArrayLike, joint: bool, execution: Execution, /) -> list[tuple[Floats, ...]]: ...

def spot_axis(
    logs: Array, total_vols: Array, low: float, high: float, nodes: int, resolution: float, preferred: _Axis, /
) -> _Axis: ...
def prices_under(dual: Dual, priors: Sequence[Prior], execution: Execution, /) -> Array: ...

class Basis:
    def __init__(self, columns: Array, inverse_weights: Array, execution: Execution, /) -> None: ...
    def ridge(self) -> Array: ...
    def ridge_at(self, stiffness: Array, execution: Execution, /) -> Array: ...

def multipliers(bases: Sequence[Basis], unknowns: Array, /) -> Array: ...
def portfolios(bases: Sequence[Basis], prices: Array, /) -> Array: ...
def interpolated(bases: Sequence[Basis], changes: Array, /) -> Array: ...
def gathered(bases: Sequence[Basis], multipliers: Array, /) -> Array: ...
def block_product(blocks: Sequence[Array], vector: Array, execution: Execution, /) -> Array: ...
def spline_knots(positions: Array, kept: Array, gap: float, kept_gap: float, /) -> Array: ...
def splines(positions: Array, knots: Array, scales: Array, inverse_weights: Array, /) -> tuple[Array, Array]: ...

class Inverse:
    def __init__(
        self, blocks: Sequence[tuple[int, int, int, Array, Array]], ridges: Sequence[Array], execution: Execution, /
    ) -> None: ...
    def add(self, vectors: Array, divisors: ArrayLike, /) -> None: ...
    def solve(self, right: Array, /) -> Array: ...
