"""The errors of this subpackage, and the argument checks that all bridges share."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.runtime import whole_number
from msb.errors import MsbError


class BridgeError(MsbError, ValueError):
    """A bridge cannot be built or evaluated as asked. The message names the item, the cause and the way out."""


class ConvergenceError(MsbError):
    """An iteration stopped before the marginals were met."""


def number(name: str, value: Any, *, positive: bool = False) -> float:
    if isinstance(value, np.ndarray) and value.ndim == 0:
        value = value.item()
    if not isinstance(value, numbers.Real) or not math.isfinite(value) or (positive and not float(value) > 0):
        raise BridgeError(f"{name} must be a {'positive ' if positive else ''}finite number, not {value!r}")
    return float(value)


def whole(name: str, value: Any, low: int = 1, high: int = 2**31) -> int:
    try:
        return whole_number(name, value, low, high)
    except ValueError as error:
        raise BridgeError(str(error)) from None


def finite(name: str, values: ArrayLike) -> Array:
    try:
        array = np.asarray(values, dtype=float)
    except (TypeError, ValueError):
        raise BridgeError(f"{name} must be numbers, not {values!r:.60}") from None
    if not np.isfinite(array).all():
        raise BridgeError(f"{name} must be finite, but holds {array[~np.isfinite(array)][0]}")
    return array


def increasing(name: str, values: ArrayLike) -> Array:
    array = np.atleast_1d(finite(name, values))
    if array.ndim != 1 or array.size == 0:
        raise BridgeError(f"{name} must be a flat sequence of at least one number, not of shape {array.shape}")
    for before, after in zip(array[:-1][np.diff(array) <= 0], array[1:][np.diff(array) <= 0]):
        raise BridgeError(f"{name} must increase strictly, but {after:g} follows {before:g}; sort them, with no repeat")
    return array


def within(t: ArrayLike, horizon: float, what: str, *, start: bool = True, end: bool = True) -> None:
    """Checks that times lie between 0 and the horizon; `start` and `end` say whether those two are allowed."""
    times = np.atleast_1d(finite("t", t))
    inside = (times >= 0 if start else times > 0) & (times <= horizon if end else times < horizon)
    if not inside.all():
        span = f"0 {'<=' if start else '<'} t {'<=' if end else '<'} {horizon:g}"
        raise BridgeError(f"{what} is defined for {span}, not at t = {times[~inside][0]:.15g}")


def one_of(name: str, value: Any, *choices: str) -> None:
    if not isinstance(value, str) or value not in choices:
        raise BridgeError(f"{name} must be {' or '.join(map(repr, choices))}, not {value!r}")


def on_arrays(function: Callable[[Any], Any]) -> Callable[[Array], Array]:
    """A user's function of one number as a function of arrays, even if it was written for scalars only."""

    def on_scalar(x: float) -> float:
        try:
            return float(function(x))
        except (ArithmeticError, ValueError):
            return math.nan

    def call(x: Array) -> Array:
        flat = np.ravel(x)
        with np.errstate(all="ignore"):
            try:
                values = np.broadcast_to(np.asarray(function(flat), dtype=float), flat.shape)
            except (TypeError, ValueError):
                values = np.array([on_scalar(point) for point in flat.tolist()])
        return values.reshape(np.shape(x))

    return call


def by_time(function: Callable[..., Array], t: ArrayLike, *points: ArrayLike) -> Any:
    """Broadcasts `t` against `points`, and calls function(time, *flat points) once for each distinct time."""
    arrays = [finite("t", t), *(finite("x", x) for x in points)]
    try:
        times, *spread = np.broadcast_arrays(*arrays)
    except ValueError:
        raise BridgeError(f"t and x must broadcast, but have shapes {[array.shape for array in arrays]}") from None
    out = np.empty(times.shape)
    for time in np.unique(arrays[0]) if out.size else ():
        now = times == time
        out[now] = function(float(time), *(x[now] for x in spread))
    return out[()]


def exp(logarithm: Any) -> Any:
    """Beyond the range of a float the answer is inf, without a warning."""
    with np.errstate(over="ignore"):
        return np.exp(logarithm)


def log(value: Any) -> Any:
    """The logarithm of zero is -inf, without a warning."""
    with np.errstate(divide="ignore"):
        return np.log(value)
