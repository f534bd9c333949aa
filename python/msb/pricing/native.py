"""Terms in the form that the bindings take, with the past and the payment times of a live trade around them."""

from __future__ import annotations

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb.kernels.paths import Paths
from msb.pricing.assets import Underlying
from msb.pricing.payoff import Terms


def native_terms(terms: Terms, underlying: Underlying) -> Terms:
    return _custom(terms, underlying.under(terms)) if "function" in terms else _with_past(terms)


def contract(terms: Terms) -> _core.Contract:
    """What the core needs to choose a payoff's method and its bumps, and to solve its PDE."""
    return _core.Contract(terms if "function" in terms or terms["payoff"] == "American" else _with_past(terms))


def _with_past(terms: Terms) -> Terms:
    if "since" not in terms:
        return terms
    return {**terms, "payoff": "Live", "whole": terms, "times": terms["fixed_times"], "spots": terms["fixed_spots"]}


def _custom(terms: Terms, underlying: Underlying) -> Terms:
    """The function sees its past times before those of the paths, and is made to give present values."""
    times, payoff = np.array(terms["times"]), terms["source"]
    paid = (
        times + np.interp(times, terms["due"], np.subtract(terms["paid"], terms["due"])) if terms.get("due") else times
    )
    discounts = underlying.discount(np.maximum(paid, 0)) * (paid >= terms.get("since", 0.0))
    fixed = np.array(terms.get("fixed_times", ()))
    passed = int(np.isin(times, fixed).sum())
    spots = np.array([*terms.get("fixed_spots", ()), underlying.aggregate(terms)])
    assets = spots.shape[1:]  # which is empty unless the function reads each of several
    rows = np.searchsorted(fixed, times[:passed])

    def with_past(name: str, given: Array) -> Array:
        """(times, *assets, paths)."""
        ahead = given.reshape(*assets, -1, given.shape[-1]).swapaxes(0, -2) if assets else given
        if name == "vix" or not passed:
            return ahead
        own = _past_record(name, spots)[..., None]
        join = {"variance": np.add, "maximum": np.maximum, "minimum": np.minimum}.get(name)
        ahead = join(ahead, own[-1]) if join else ahead
        return np.concatenate([np.repeat(own[rows], ahead.shape[-1], axis=-1), ahead[: times.size - passed]])

    def evaluate(arrays: dict[str, Array]) -> Array:
        count = arrays["spot"].shape[1]
        records = {name: np.moveaxis(with_past(name, array), -1, 0) for name, array in arrays.items()}
        paths = Paths(times, records, np.zeros(count), 0)
        amounts = np.asarray(terms["function"](paths), dtype=float)
        if amounts.shape not in ((count,), (count, times.size)):
            raise ValueError(
                f"{payoff!r} returned the shape {amounts.shape} for {count} paths. Return ({count},) to pay at the "
                f"last time, or ({count}, {times.size}) to pay at each."
            )
        if not np.isfinite(amounts).all():
            hint = ". Fixings tell neither the vol nor the factor, so these are NaN at past times" * bool(passed)
            raise ValueError(f"{payoff!r} returned NaN or infinity on some paths; every amount must be finite{hint}")
        return np.asarray(amounts * discounts[-1] if amounts.ndim == 1 else amounts @ discounts)

    return {**terms, "times": times[passed:].tolist() or [0.0], "function": evaluate}


def _past_record(name: str, spots: Array) -> Array:
    """What the fixings tell of a path, counted from the first of them."""
    if name == "variance":
        return np.asarray(np.cumsum(np.diff(np.log(spots), axis=0, prepend=np.log(spots[:1])) ** 2, axis=0))
    if name in ("maximum", "minimum"):
        return np.asarray(getattr(np, name).accumulate(spots))
    return spots if name == "spot" else np.full(spots.shape, np.nan)
