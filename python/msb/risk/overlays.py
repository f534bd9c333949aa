"""What may be laid over a calibration: an extension past its last expiry, a funding curve, and a quanto.

All change only the diffusion. It is extended if it has more spans than the quotes have groups, and funded if its
discounts are not the market's. So a model file needs nothing more for those two, and every reader prices them rightly.
"""

from __future__ import annotations

import dataclasses
import numbers
from collections.abc import Callable
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from msb._base.arrays import Array
from msb.calibration.result import Calibration
from msb.kernels import Quanto, Sde
from msb.kernels.sde import curve
from msb.market.dividend_curves import Curves
from msb.pricing.carry import curves_until
from msb.risk import extension

LONGEST = 100.0
"""Years, as for an expiry."""
_HIGHEST_RATE = 0.5
"""A funding rate or spread above this was given in percent or in basis points."""
_HOMES: WeakKeyDictionary[Calibration, Calibration] = WeakKeyDictionary()
"""Of each quanto, so that what has been solved of the model in its own currency is kept."""


def at_home(calibration: Calibration) -> Calibration:
    """Without any quanto."""
    if calibration.sde.quanto and calibration not in _HOMES:
        _HOMES[calibration] = dataclasses.replace(calibration, sde=dataclasses.replace(calibration.sde, quanto=None))
    return _HOMES.get(calibration, calibration)


def with_quanto(calibration: Calibration, quanto: Quanto | None) -> Calibration:
    """In place of any that it has."""
    home = at_home(calibration)
    if quanto is None:
        return home
    _HOMES[paid := dataclasses.replace(home, sde=dataclasses.replace(home.sde, quanto=quanto))] = home
    return paid


def later_quanto(quanto: Quanto | None, wait: float, rate: float = 0.0) -> Quanto | None:
    """`wait` years later, with `rate` added to that of the paying currency."""
    if quanto is None or not (wait or rate):
        return quanto
    knots, kept = quanto.curve_times, np.append(quanto.times[:-1] > wait, True)
    times = np.concatenate([[wait], knots[knots > max(wait, 0)], [max(knots[-1], wait) + 1]])
    # For theta the wait may be negative, where the first rate is carried back.
    logs = np.log(curve(knots, quanto.discounts, np.maximum(times, 0)))
    logs += np.minimum(times, 0) * np.log(quanto.discounts[1]) / knots[1]
    discounts = np.exp(logs - logs[0] - rate * (times - wait))
    moved = {"vols": quanto.vols[kept], "times": quanto.times[kept] - wait, "curve_times": times - wait}
    return quanto._replace(**moved, discounts=discounts)


def is_extended(calibration: Calibration) -> bool:
    return len(calibration.sde.spans) > len(calibration.solution.bases)


def is_funded(calibration: Calibration) -> bool:
    sde, market = calibration.sde, _market_curves(calibration)
    own = curve(market.times, market.discounts, np.asarray(sde.curve_times, dtype=float))
    return not np.allclose(sde.discounts, own, rtol=1e-9, atol=0)


def market_discount(calibration: Calibration, time: float) -> float:
    market = _market_curves(calibration)
    return float(curve(market.times, market.discounts, np.asarray(time)))


def yields(calibration: Calibration) -> Callable[[Array], Array] | None:
    """As `Move.yields`: all the yield in the market's forwards, or None if the model lists its dividends."""
    if calibration.inputs.modelled and calibration.inputs.modelled.dividends:
        return None
    times, forwards, discounts, _ = _market_curves(calibration)
    return lambda at: -np.log(curve(times, np.multiply(forwards, discounts), at) / forwards[0])


def _market_curves(calibration: Calibration, horizon: float | None = None) -> Curves:
    inputs = calibration.inputs
    if not (inputs.modelled and (horizon or is_extended(calibration))):
        return inputs.curves
    return curves_until(inputs.modelled, horizon or calibration.sde.horizon)


def _on_curves(sde: Sde, curves: Curves) -> Sde:
    times, forwards, discounts, escrows = curves
    held = escrows if any(escrows) else ()
    return dataclasses.replace(sde, curve_times=times, forwards=forwards, discounts=discounts, escrows=held)


def as_quoted(calibration: Calibration) -> Calibration:
    """With none of the three."""
    calibration = at_home(calibration)
    if not (is_extended(calibration) or is_funded(calibration)):
        return calibration
    sde = extension.without_extension(calibration.sde, len(calibration.solution.bases))
    return dataclasses.replace(calibration, sde=_on_curves(sde, calibration.inputs.curves))


def extended(calibration: Calibration, horizon: float) -> Calibration:
    if is_funded(calibration):
        raise ValueError("the funding curve ends with the model, so extend it first: model.extended(...).funded(...)")
    sde = _on_curves(as_quoted(calibration).sde, _market_curves(calibration, horizon))
    return with_quanto(dataclasses.replace(calibration, sde=extension.extended(sde, horizon)), calibration.sde.quanto)


def funded(calibration: Calibration, spread: Any, rate: Any) -> Calibration:
    if (spread is None) == (rate is None):
        raise ValueError("give either the spread over the market's rates, or the whole rate")
    times, own = rate_curve(calibration, *(("rate", rate) if spread is None else ("spread", spread)))
    quanto = calibration.sde.quanto
    market = quanto[3:5] if quanto else _market_curves(calibration)[::2]

    def discount(at: Array) -> Array:
        return np.asarray(curve(times, own, at) * (1 if spread is None else curve(market[0], market[1], at)))

    if quanto is None:
        return _discounted(calibration, times, discount)
    knots = np.unique(np.append(times, quanto.curve_times).round(9))
    return with_quanto(calibration, quanto._replace(curve_times=knots, discounts=discount(knots)))


def rate_curve(calibration: Calibration, name: str, given: Any) -> tuple[Array, Array]:
    """Times from 0 and their discounts, from one rate or from zero rates by time."""
    if not (hasattr(given, "items") or isinstance(given, numbers.Real)):
        raise TypeError(f"{name} must be a number, or a mapping from times to numbers, not {given!r}")
    pairs = list(given.items()) if hasattr(given, "items") else [(calibration.sde.horizon, given)]
    points = sorted((float(calibration.diffusion.clock(time)), float(value)) for time, value in pairs)
    times, rates = np.array([(0.0, 0.0), *points]).T
    if not (points and np.all(np.diff(times) > 0)):
        raise ValueError(f"the times of {name} must be after today and differ from one another")
    if not np.all(np.abs(rates) <= _HIGHEST_RATE):
        bad = rates[~(np.abs(rates) <= _HIGHEST_RATE)][0]
        raise ValueError(f"{name} holds {bad:g}, but is a decimal: write 1.5% or 150 bp as 0.015")
    return times, np.exp(-rates * times)


def _discounted(calibration: Calibration, knots: Array, discount: Callable[[Array], Array]) -> Calibration:
    """With a discount that is log-linear between the `knots` and those of the market."""
    times, forwards, _, escrows = map(np.array, _market_curves(calibration))
    horizon = calibration.sde.horizon
    knots = np.unique(np.append(knots[(knots > 0) & (knots < horizon)], horizon))
    new = knots[np.abs(knots[:, None] - times).min(axis=1) > 1e-9]
    forward, risky = (curve(times, values, new) for values in (forwards, forwards - escrows))
    order = np.argsort(np.append(times, new), kind="stable")
    pairs = ((times, new), (forwards, forward), (escrows, np.maximum(forward - risky, 0)))
    times, forwards, escrows = (np.append(*pair)[order] for pair in pairs)
    curves = Curves(*(values.tolist() for values in (times, forwards, discount(times), escrows)))
    return dataclasses.replace(calibration, sde=_on_curves(calibration.sde, curves))


def laid_over(calibration: Calibration, like: Calibration, wait: float = 0.0, rate: float = 0.0) -> Calibration:
    """A new calibration with the overlays of `like`, which was made `wait` years before.

    `rate` is by how much the market's rates have risen, which a funding curve follows.
    """
    if like.sde.quanto:
        return with_quanto(laid_over(calibration, at_home(like), wait, rate), later_quanto(like.sde.quanto, wait))
    if is_extended(like) and like.sde.horizon - wait > calibration.sde.horizon:
        calibration = extended(calibration, like.sde.horizon - wait)
    if not is_funded(like):
        return calibration

    def discount(times: Array) -> Array:
        return np.asarray(like.diffusion.discount(times + wait) / like.diffusion.discount(wait) * np.exp(-rate * times))

    return _discounted(calibration, np.asarray(like.sde.curve_times, dtype=float) - wait, discount)
