"""The terms on which an asset is paid in another currency, from what is known of the exchange rate."""

from __future__ import annotations

import math
import numbers
from typing import Any

import numpy as np

from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.calibration.result import Calibration
from msb.kernels import Quanto
from msb.kernels.sde import simulation_options
from msb.pricing.assets import Assets
from msb.pricing.diffusion import Diffusion
from msb.risk import overlays

HIGHEST_VOL = 2.0
"""A vol above this was given in percent."""
_PIECES, _PATHS = 48, 2**15
"""For the mean vol of a model, which these leave within about 0.5%. The pieces grow with the time."""


def pair_of(diffusion: Diffusion) -> tuple[str, str] | None:
    """The currency that is priced and the one that it is priced in, if the model's name tells them."""
    name = diffusion.name.replace("/", "").upper()
    return (name[:3], name[3:]) if len(name) == 6 and name.isalpha() else None


def is_inverted(asset: Diffusion, fx: Diffusion) -> bool:
    """Whether the pair is the price of the paying currency in the asset's, as USDJPY is for the Nikkei in dollars."""
    pair = pair_of(fx)
    if pair and asset.currency and asset.currency not in pair:
        raise ValueError(f"the asset is in {asset.currency}, which is neither currency of {fx.name}")
    return pair is not None and asset.currency == pair[1]


def paying_curve(fx: Diffusion, inverted: bool) -> tuple[Array, Array]:
    """Times and discounts of a pair's second currency; or if `inverted`, of its first."""
    times = np.unique(fx.sde.curve_times)
    times = times if times.size > 1 else np.array([0.0, fx.sde.horizon])
    times = np.unique(np.minimum(times, fx.sde.horizon))
    return times, fx.discount(times) * (fx.sde.forward(times) / fx.spot if inverted else 1)


def checked_correlation(correlation: Any) -> float:
    if not (isinstance(correlation, numbers.Real) and abs(float(correlation)) <= 1):
        raise ValueError(f"correlation is {correlation!r}; it must be a number from -1 to 1, so 30% is 0.3")
    return float(correlation)


def quanto_for(asset: Calibration, fx: Any, correlation: Any, rate: Any, currency: str | None) -> Quanto:
    """The arguments are those of `Model.quanto`, with a `Diffusion` for each model."""
    if asset.sde.quanto or (isinstance(fx, Diffusion) and fx.sde.quanto):
        raise ValueError("the model is a quanto already; start from the one in its own currency")
    inverted = isinstance(fx, Diffusion) and is_inverted(asset.diffusion, fx)
    if isinstance(fx, Diffusion):
        vols, times = _mean_vols(asset.diffusion, fx, checked_correlation(correlation))
        currency = currency or (pair[not inverted] if (pair := pair_of(fx)) else fx.currency)
    else:
        vols, times = _given_vols(asset, fx)
    if isinstance(rate, Diffusion):
        knots = np.unique(np.append(rate.sde.discount_curve[0], rate.sde.horizon).round(9))
        paying, currency = (knots, rate.discount(knots)), currency or rate.currency
    elif rate is not None:
        paying = overlays.rate_curve(asset, "rate", rate)
    elif isinstance(fx, Diffusion):
        paying = paying_curve(fx, inverted)
    else:
        raise ValueError("give the rate= of the paying currency, which a vol alone does not tell")
    sign = -1 if inverted else 1
    return Quanto(sign * checked_correlation(correlation), vols, times, *paying, (currency or "").upper())


def _mean_vols(asset: Diffusion, fx: Diffusion, correlation: float) -> tuple[Array, Array]:
    """For each piece of time, the one vol of `fx` that has the mean product with the asset's; and the pieces' ends.

    So the quanto has the drift, on average, that it would have if the exchange rate's vol ran beside it. The factors'
    own noises are independent. Jumps add nothing to the covariance.
    """
    both = Assets((asset, fx), np.array([[1, correlation], [correlation, 1]]), np.eye(2))
    edges = np.union1d(both.horizon * np.linspace(0, 1, _PIECES + 1) ** 2, fx.sde.dynamics.jumps)
    edges = np.unique(edges[edges <= both.horizon].round(9))
    options = simulation_options(_PATHS, 0, "calibrated", None, None)
    middles = ((edges[1:] + edges[:-1]) / 2).tolist()
    own, other = both.native.simulate(middles, options, ["vol"], execution(None))[0]["vol"]
    return np.sum(own * other, axis=1) / own.sum(axis=1), edges[1:]


def _given_vols(asset: Calibration, given: Any) -> tuple[Array, Array]:
    """The forward vols between the expiries, and those."""
    if not (hasattr(given, "items") or isinstance(given, numbers.Real)):
        raise TypeError(f"fx must be a Model, a vol, or a mapping from expiries to vols, not {given!r}")
    pairs = list(given.items()) if hasattr(given, "items") else [(asset.sde.horizon, given)]
    points = sorted((float(asset.diffusion.clock(time)), float(vol)) for time, vol in pairs)
    times, vols = np.array([(0.0, 0.0), *points]).T
    if not (points and np.all(np.diff(times) > 0) and math.isfinite(times[-1])):
        raise ValueError("the expiries of fx must be after today and differ from one another")
    if (bad := vols[~((vols >= 0) & (vols <= HIGHEST_VOL))]).size:
        raise ValueError(f"fx holds {bad[0]:g}, but is the exchange rate's vol as a decimal: write 10% as 0.1")
    variances = np.diff(vols**2 * times) / np.diff(times)
    if variances.min() < 0:
        raise ValueError(
            f"the total variance of fx falls up to T={times[1 + variances.argmin()]:.4g}. Correct its vols"
        )
    return np.sqrt(variances), times[1:]
