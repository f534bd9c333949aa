"""Prices by PDE, on two meshes: forward for European and barrier payoffs, and backward for early exercise."""

from __future__ import annotations

import math

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.kernels.spans import has_many_axes
from msb.kernels.vanillas import ramps
from msb.pricing.diffusion import Diffusion
from msb.pricing.payoff import Terms
from msb.pricing.terms import last_time
from msb.pricing.watching import reached_barrier

KINDS = ("Vanilla", "Digital", "Barrier", "Touch", "American")
MOST_DATES = 2000
_LEVELS, _COARSE_LEVELS = (2, 4), (1, 2)
"""By which the diffusion's own meshes are refined. With many axes, 4 would take minutes."""


def is_settled(terms: Terms) -> bool:
    """Whether the fixings have left the PDE nothing to solve. The replay then gives the price."""
    if terms["payoff"] not in KINDS or last_time(terms) == 0:
        return last_time(terms) == 0
    return "lower" in terms and _is_decided(terms) and not _is_vanilla(terms)


def _is_decided(terms: Terms) -> bool:
    """Whether a barrier has been reached, or no longer can be."""
    return reached_barrier(terms) is not None or (bool(terms["times"]) and not _times_ahead(terms))


def _is_vanilla(terms: Terms) -> bool:
    """Of a trade whose barriers are decided."""
    return terms["payoff"] == "Barrier" and terms["knock_in"] == (reached_barrier(terms) is not None)


def _times_ahead(terms: Terms) -> list[float]:
    fixed = set(terms.get("fixed_times", ()))
    return [time for time in terms["times"] if time not in fixed]


def _what_is_left(terms: Terms) -> Terms:
    if "lower" not in terms:
        return terms
    if _is_decided(terms):
        return {"payoff": "Vanilla", **{name: terms[name] for name in ("expiry", "strike", "is_call")}}
    return {**terms, "times": _times_ahead(terms), "start": max(terms["start"], 0.0)}


def check_solvable(diffusion: Diffusion, name: str, terms: Terms) -> None:
    if terms["payoff"] not in KINDS:
        raise ValueError(
            f'{name} has no PDE; method="pde" prices {", ".join(KINDS)} and Bermudan. Leave it out to simulate.'
        )
    if len(terms.get("times", ())) > MOST_DATES:
        raise ValueError(
            f"{name} has over {MOST_DATES:,} dates, the PDE's limit. Give fewer, or none to watch continuously."
        )
    if "lower" not in terms:
        return
    if terms["foreign"] and (terms.get("pay_at_hit") or (terms.get("rebate") and not terms["knock_in"])):
        raise ValueError(f'{name} pays a foreign amount at the hit, which has no PDE. Leave out method="pde".')


def on_two_meshes(diffusion: Diffusion, terms: Terms, threads: int | None) -> Array:
    """The price on a mesh and on one twice as fine. Their errors are of second order."""
    # What is paid before the expiry is taken to be delayed as much as what is paid then.
    delay = diffusion.discount(terms["paid"][-1]) / diffusion.discount(terms["expiry"]) if terms.get("paid") else 1.0
    return np.asarray(delay * _on_two_meshes(diffusion, _what_is_left(terms), threads))


def _on_two_meshes(diffusion: Diffusion, terms: Terms, threads: int | None) -> Array:
    reached = [span for span in diffusion.sde.spans if span.times[0] < terms["expiry"]]
    # A barrier's mesh has twice the nodes in the spot, which beside those in the variance are too many as well.
    crowded = "lower" in terms and any(span.parts[2] > 1 for span in reached)
    levels = _COARSE_LEVELS if crowded or has_many_axes(reached) else _LEVELS
    if terms["payoff"] == "American":
        return np.array(
            [_core.price_with_exercise(diffusion.sde._native, terms, n, execution(threads)) for n in levels]
        )
    return np.array([_price(diffusion, terms, level, threads) for level in levels])


def _price(diffusion: Diffusion, terms: Terms, level: int, threads: int | None) -> float:
    sde, expiry = diffusion.sde, terms["expiry"]
    discount = sde.discount(expiry)

    def european() -> float:
        law = diffusion.densities(level).at(expiry)
        return float(discount * law.marginal.sum(axis=0) @ _payoff(terms, sde.spot(expiry, law.spots)))

    if "lower" not in terms:
        return european()
    corridor = (sde._native, terms["lower"] / diffusion.spot, terms["upper"] / diffusion.spot, expiry)
    if terms["start"] > 0 or terms["end"] < math.inf:
        x, alive, hit = _core.window_survivors(*corridor, terms["start"], terms["end"], level, execution(threads))
    else:
        x, alive, hit = _core.survivors(*corridor, terms["times"], level, execution(threads))
    spots = diffusion.spot * np.exp(x)
    # One unit paid at the expiry: on the paths that survive, and on all.
    survival, whole = (alive @ spots, sde.forward(expiry)) if terms["foreign"] else (alive.sum(), 1.0)
    if terms["payoff"] == "Touch":
        return hit if terms["pay_at_hit"] else float(discount * (survival if terms["no_touch"] else whole - survival))
    out = discount * alive @ _payoff(terms, spots)
    return float(
        european() - out + terms["rebate"] * discount * survival if terms["knock_in"] else out + terms["rebate"] * hit
    )


def _payoff(terms: Terms, spots: Array) -> Array:
    if terms["payoff"] == "Digital":
        above = _core.smooth_step(spots, terms["strike"])
        return (above if terms["is_call"] else 1 - above) * (spots if terms["foreign"] else 1)
    return ramps(spots, np.array([terms["strike"]]), 1.0 if terms["is_call"] else -1.0)[:, 0]
