"""Prices by PDE, on two meshes: forward for European and barrier payoffs, and backward for notes and early exercise."""

from __future__ import annotations

import math

import numpy as np

from msb import _core
from msb._base.arrays import Array
from msb._base.runtime import execution
from msb.kernels.spans import has_many_axes
from msb.kernels.vanillas import ramps
from msb.pricing.diffusion import Diffusion
from msb.pricing.note_pde import note_price
from msb.pricing.payoff import Terms
from msb.pricing.terms import last_time
from msb.pricing.watching import reached_barrier

KINDS = ("Vanilla", "Digital", "Barrier", "Touch", "Autocallable", "American")
MOST_DATES = 2000
_LEVELS, _COARSE_LEVELS = (2, 4), (1, 2)
"""By which the diffusion's own meshes are refined. With many axes, 4 would take minutes."""
_APART, _NEGLIGIBLE = 0.05, 1e-3
"""Two meshes disagree if they are further apart than the first share of the price plus the second of the most that it
can be. Their errors are then too large to be of second order, and ordinary trades are ten times closer."""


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


def obstacle(terms: Terms) -> str | None:
    """Why the PDE cannot price the payoff, and what to do instead; or None if it can."""
    if terms["payoff"] not in KINDS:
        return f'has no PDE; method="pde" prices {", ".join(KINDS)} and Bermudan. Leave it out to simulate.'
    if dates_of(terms) > MOST_DATES:
        return f"has over {MOST_DATES:,} dates, the PDE's limit. Give fewer, or none to watch continuously."
    if terms.get("struck_at_start"):
        return 'is struck at a later spot, which has no PDE. Give its reference=, or leave out method="pde".'
    at_hit = terms.get("pay_at_hit") or (terms.get("rebate") and not terms["knock_in"])
    if "lower" in terms and terms["foreign"] and at_hit:
        return 'pays a foreign amount at the hit, which has no PDE. Leave out method="pde".'
    return None


def dates_of(terms: Terms) -> int:
    """How many the payoff lists."""
    return len(terms.get("times", ())) + len(terms.get("knock_in_times", ()))


def on_two_meshes(diffusion: Diffusion, terms: Terms, threads: int | None, quick: bool = False) -> Array:
    """The price on a mesh and on one twice as fine. Their errors are of second order, and their limit within bounds.

    Two that disagree, or point beyond the bounds, are refined once. If that does not help, `ValueError` is raised.
    With `quick`, a note starts from meshes half as fine, which cost an eighth and still leave less error than paths.
    """
    left = _what_is_left(terms)
    reached = [span for span in diffusion.sde.spans if span.times[0] < last_time(left)]
    # A barrier's mesh has twice the nodes in the spot, which beside those in the variance are too many as well.
    crowded = ("lower" in left or "protection" in left) and any(span.parts[2] > 1 for span in reached)
    coarse, fine = _COARSE_LEVELS if crowded or (quick and "protection" in left) or has_many_axes(reached) else _LEVELS
    low, high = _bounds(diffusion, left)
    prices = [_price(diffusion, left, coarse, threads)]
    for level in (fine, 2 * fine):
        prices = [prices[-1], _price(diffusion, left, level, threads)]
        gap, slack = prices[1] - prices[0], _NEGLIGIBLE * (high - low)
        limit = prices[1] + gap / 3
        inside = min(max(limit, low), high)
        if abs(gap) <= _APART * abs(limit) + slack and abs(limit - inside) <= slack:
            # A limit just beyond a bound is nearer to the truth on that bound, and its excess counts as an error.
            error = math.copysign(max(abs(gap) / 3, abs(limit - inside)), gap)
            return np.asarray(_delay(diffusion, terms) * (inside - error * np.array([4.0, 1.0])))
    raise ValueError(
        f"the PDE does not settle on the price of {terms.get('source', terms['payoff'])!r}: its two finest meshes give "
        f'{prices[0]:.6g} and {prices[1]:.6g}, and it must lie from {low:.6g} to {high:.6g}. Leave out method="pde" to '
        "simulate, or calibrate with a higher Options(resolution=)."
    )


def _delay(diffusion: Diffusion, terms: Terms) -> float:
    """What is paid before the expiry is taken to be delayed as much as what is paid then. A note has its own times."""
    if not (terms.get("paid") and "expiry" in terms):
        return 1.0
    return float(diffusion.discount(terms["paid"][-1]) / diffusion.discount(terms["expiry"]))


def _bounds(diffusion: Diffusion, terms: Terms) -> tuple[float, float]:
    """The least and the most that the price can be."""
    sde, end = diffusion.sde, last_time(terms)
    early = terms.get("pay_at_hit") or terms.get("rebate") or terms["payoff"] in ("American", "Autocallable")
    times = np.array([end, *(time for time in np.asarray(sde.curve_times) if early and time < end)])
    cash, asset = float(np.max(sde.discount(times))), float(np.max(sde.discount(times) * sde.forward(times)))
    asset *= max(diffusion.forward(end) / sde.forward(end), 1.0)  # a quanto may drift up
    if terms["payoff"] == "Autocallable":
        cash = float(np.max(diffusion.discount([*times, *terms["payment_times"], *terms.get("paid", ())])))
        coupons = np.append(terms["coupons"], terms["missed"])
        return cash * float(coupons.clip(max=0).sum()), cash * (1 + float(coupons.clip(min=0).sum()))
    unit = asset if terms.get("foreign") else cash
    if terms["payoff"] in ("Digital", "Touch"):
        return 0.0, unit
    rebate = terms.get("rebate", 0.0) * unit
    option = asset + cash * max(-terms["strike"], 0) if terms["is_call"] else cash * max(terms["strike"], 0)
    return min(rebate, 0.0), option + max(rebate, 0.0)


def _price(diffusion: Diffusion, terms: Terms, level: int, threads: int | None) -> float:
    if terms["payoff"] == "Autocallable":
        return note_price(diffusion, terms, level, threads)
    if terms["payoff"] == "American":
        return _core.price_with_exercise(diffusion.sde._native, terms, level, execution(threads))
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
    survival, whole = (alive @ spots, diffusion.forward(expiry)) if terms["foreign"] else (alive.sum(), 1.0)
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
