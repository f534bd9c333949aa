"""A dividend swap as a function of the paths, in which it is linear."""

from __future__ import annotations

import numpy as np

from msb.pricing.carry import payout
from msb.pricing.diffusion import Diffusion
from msb.pricing.history import MissingFixingError
from msb.pricing.payoff import Terms, Today


def arrange_dividend_swap(terms: Terms, today: Today) -> None:
    diffusion, start, expiry = today.underlying, terms.pop("start"), terms["expiry"]
    if not (isinstance(diffusion, Diffusion) and diffusion.surface):
        raise ValueError("its dividends are those of one surface, which a basket or a model without vanillas lacks")
    if not start < expiry or not np.isfinite([terms["strike"], terms["accrued"] or 0]).all():
        raise ValueError("its start must be before its expiry, and its strike and accrued must be finite")
    if start < diffusion.origin - 1e-9 and terms["accrued"] is None:
        raise MissingFixingError(
            f"it needs accrued=, the dividends that went ex from {today.history.label(start)} to the quote date"
        )
    if not diffusion.surface.dividends:
        today.remark("the model lists no dividends, so all the yield in its forwards is taken for them, with any repo")
    passed = sum(day.dividends for day in diffusion.earlier if start - 1e-9 <= day.time < expiry)
    diffusion.checked_times(max(expiry, 0.0))
    cash, times, shares = payout(diffusion.surface, max(start, 0.0), max(expiry, 0.0))
    accrued = (terms["accrued"] or 0.0) + passed
    terms["dividend_swap"] = {"expiry": expiry, "start": start, "strike": terms["strike"], "accrued": accrued}
    stops = np.union1d(times, [max(terms.pop("expiry"), 0.0)])
    weights, known = np.zeros(stops.size), accrued + cash - terms.pop("strike")
    weights[np.searchsorted(stops, times)] = shares
    terms.update(
        payoff="Custom", times=stops.tolist(), record=("spot",), function=lambda paths: known + paths.spot @ weights
    )
