"""European and barrier payoffs by forward PDE, on two meshes and extrapolated."""

from __future__ import annotations

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.kernels import Sde
from msb.kernels.vanillas import ramps
from msb.pricing.diffusion import Diffusion
from msb.pricing.results import Price
from msb.pricing.terms import Terms

KINDS = ("Vanilla", "Digital", "Barrier", "Touch")
MOST_DATES = 2000
_LEVELS = (2, 4)
"""By which the diffusion's own meshes are refined."""


def check_solvable(diffusion: Diffusion, name: object, terms: Terms) -> None:
    if terms["payoff"] not in KINDS:
        raise ValueError(f'{name!r} has no PDE; method="pde" prices {", ".join(KINDS)}. Leave it out to simulate.')
    if "lower" not in terms:
        return
    if any(
        (span.state != "none" or span.regimes > 1 or span.x.size == 1) and span.times[0] < terms["expiry"]
        for span in diffusion.sde.spans
    ):
        raise ValueError(
            f'this model is fitted to path-dependent quotes, so {name!r} has no PDE. Leave out method="pde".'
        )
    if len(terms["times"]) > MOST_DATES:
        raise ValueError(
            f"{name!r} has over {MOST_DATES:,} dates, the PDE's limit. Simulate it, or watch continuously."
        )


def on_two_meshes(diffusion: Diffusion, terms: Terms, threads: int | None, scale: float = 1.0) -> Array:
    """The price on a mesh and on one twice as fine, with the spot multiplied by `scale`."""
    sde = diffusion.sde.with_spot_times(scale)
    return np.array([_price(diffusion, sde, terms, level, threads) for level in _LEVELS])


def limit(prices: Array) -> Price:
    """Richardson's, for an error of second order."""
    step = float(prices[1] - prices[0]) / 3
    return Price(float(prices[1]) + step, abs(step))


def _price(diffusion: Diffusion, sde: Sde, terms: Terms, level: int, threads: int | None) -> float:
    """`sde` is the diffusion's own, from another spot perhaps."""
    expiry, discount = terms["expiry"], diffusion.sde.discount(terms["expiry"])

    def european() -> float:
        law = diffusion.densities(level).at(expiry)
        spots = sde.spot(expiry, law.spots)
        return float(discount * law.marginal.sum(axis=0) @ _payoff(terms, spots))

    if "lower" not in terms:
        return european()
    spot = sde.forward(0.0)
    corridor = (terms["lower"] / spot, terms["upper"] / spot, expiry, terms["times"])
    x, alive, hit = _core.survivors(sde._native, *corridor, level, execution(threads))
    survival = float(alive.sum())
    if terms["payoff"] == "Touch":
        return hit if terms["pay_at_hit"] else float(discount * (survival if terms["no_touch"] else 1 - survival))
    out = discount * alive @ _payoff(terms, spot * np.exp(x))
    return float(
        european() - out + terms["rebate"] * discount * survival if terms["knock_in"] else out + terms["rebate"] * hit
    )


def _payoff(terms: Terms, spots: Array) -> Array:
    if terms["payoff"] == "Digital":
        above = _core.smooth_step(spots, terms["strike"])
        return above if terms["is_call"] else 1 - above
    return ramps(spots, np.array([terms["strike"]]), 1.0 if terms["is_call"] else -1.0)[:, 0]
