"""What all payoffs share: the checks of their arguments, and their terms as the native core takes them."""

from __future__ import annotations

import dataclasses
import math
import numbers
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeVar

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import choice
from msb.kernels.paths import RECORDS, Paths
from msb.pricing.diffusion import Diffusion

T = TypeVar("T")
Terms = dict[str, Any]
"""A payoff's arguments with times in years and no limit left as None. "payoff" names its native struct."""

_LISTS = ("times", "past", "call_level", "record")
_NO_LIMIT = {
    "lower": 0.0,
    **dict.fromkeys(("upper", "cap", "local_cap", "global_cap"), math.inf),
    **dict.fromkeys(("local_floor", "global_floor"), -math.inf),
}


@dataclasses.dataclass(frozen=True, repr=False)
class Payoff:
    """The base of all payoffs. To add one of your own, use `Custom`."""

    def __post_init__(self) -> None:
        for field in dataclasses.fields(self):
            try:
                object.__setattr__(self, field.name, _coerced(field, getattr(self, field.name)))
            except (TypeError, ValueError) as error:
                raise type(error)(f"{type(self).__name__}: {error}") from None

    def _arrange(self, terms: Terms, spot: float) -> None:
        """Turns the arguments into the members of the native struct, where the two differ."""

    def __repr__(self) -> str:
        shown = []
        for field in dataclasses.fields(self):
            value = getattr(self, field.name)
            if value != field.default:
                long = isinstance(value, tuple) and len(value) > 4
                shown.append(f"{field.name}=" + (f"<{len(value)} up to {value[-1]}>" if long else repr(value)))
        return f"{type(self).__name__}({', '.join(shown)})"


def _coerced(field: dataclasses.Field[Any], value: Any) -> Any:
    name = field.name
    if value is None and field.default is None:
        return None
    if name == "function":
        if not callable(value):
            raise TypeError(f"function must be callable, not {value!r}; the times come first")
        return value
    if field.type == "bool":
        if not isinstance(value, bool | np.bool_ | numbers.Integral) or value not in (0, 1):
            raise TypeError(f"{name} must be True or False, not {value!r}")
        return bool(value)
    many = isinstance(value, Iterable) and not isinstance(value, str) and getattr(value, "ndim", 1) > 0
    if many and name not in _LISTS:
        raise TypeError(f"{name} must be a single value; for several, price a list of payoffs")
    items = tuple(_item(name, item) for item in (value if many else [value]))
    if name == "times" and not items:
        raise ValueError("times is empty" + ("; leave it out to watch continuously" if field.default is None else ""))
    return items if many or name in ("times", "past", "record") else items[0]


def _item(name: str, value: Any) -> Any:
    if name == "record":
        return RECORDS[choice(name, value, RECORDS)]
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value[()]
    if isinstance(value, numbers.Real) and not isinstance(value, bool):
        return float(value)
    if name in ("expiry", "start", "times") and (isinstance(value, str | np.datetime64) or hasattr(value, "year")):
        return value
    raise TypeError(
        f"{name} must be {'years or dates' if name in ('expiry', 'start', 'times') else 'a number'}, not {value!r}"
    )


def terms_of(payoff: Payoff, diffusion: Diffusion) -> Terms:
    """Raises `ValueError`, naming the payoff, if it makes no sense on this model."""
    native_kind = next(kind for kind in type(payoff).__mro__ if kind.__module__ == "msb.payoffs")
    terms: Terms = {"payoff": native_kind.__name__}
    try:
        for field in dataclasses.fields(payoff):
            name, value = field.name, getattr(payoff, field.name)
            if name in ("expiry", "start", "times"):
                value = (
                    [] if value is None else diffusion.years(value, on_vix=terms["payoff"].startswith("Vix")).tolist()
                )
            terms[name] = _NO_LIMIT.get(name) if value is None else value
        payoff._arrange(terms, diffusion.sde.forward(0.0))
        if "function" in terms:
            terms["function"] = _present_values(payoff, np.array(terms["times"]), diffusion)
        _core.check_payoff(diffusion.sde._native, terms)
    except ValueError as error:
        raise ValueError(f"{payoff!r}: {error}") from None
    return terms


def vanilla_terms(expiry: float, strike: float, is_call: bool) -> Terms:
    return {"payoff": "Vanilla", "expiry": expiry, "strike": strike, "is_call": is_call}


def last_time(terms: Terms) -> float:
    return float(terms["expiry"] if "expiry" in terms else terms["times"][-1])


def _present_values(payoff: Any, times: Array, diffusion: Diffusion) -> Callable[[dict[str, Array]], Array]:
    discounts = diffusion.sde.discount(times)

    def evaluate(arrays: dict[str, Array]) -> Array:
        count = arrays["spot"].shape[1]
        paths = Paths(times, {name: array.T for name, array in arrays.items()}, np.zeros(count), 0)
        amounts = np.asarray(payoff.function(paths), dtype=float)
        if amounts.shape not in ((count,), (count, times.size)):
            raise ValueError(
                f"{payoff!r} returned the shape {amounts.shape} for {count} paths. Return ({count},) to pay at the "
                f"last time, or ({count}, {times.size}) to pay at each."
            )
        if not np.isfinite(amounts).all():
            raise ValueError(f"{payoff!r} returned NaN or infinity on some paths; every amount must be finite")
        return np.asarray(amounts * discounts[-1] if amounts.ndim == 1 else amounts @ discounts)

    return evaluate


class Portfolio(NamedTuple):
    """One payoff, a list of them or a dict of them, as the caller gave it."""

    given: Any
    payoffs: list[Payoff]
    terms: list[Terms]

    @classmethod
    def of(cls, given: Any, diffusion: Diffusion) -> Portfolio:
        many = isinstance(given, Iterable) and not isinstance(given, str)
        payoffs = list(given.values() if isinstance(given, Mapping) else given if many else [given])
        if not payoffs:
            raise ValueError("the book is empty; give at least one payoff")
        for payoff in payoffs:
            if not isinstance(payoff, Payoff) or type(payoff) is Payoff:
                hint = "; wrap a function as msb.payoffs.Custom(times, function)" if callable(payoff) else ""
                raise TypeError(f"a payoff must come from msb.payoffs, not be {payoff!r}{hint}")
        return cls(given, payoffs, [terms_of(payoff, diffusion) for payoff in payoffs])

    def shaped(self, results: list[T]) -> T | list[T] | dict[Any, T]:
        """One result for each payoff, in the form in which they were given."""
        if isinstance(self.given, Mapping):
            return dict(zip(self.given, results))
        return results[0] if isinstance(self.given, Payoff) else results
