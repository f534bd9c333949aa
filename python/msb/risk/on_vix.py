"""Payoffs on the VIX in a form whose vegas the likelihood ratio finds.

The VIX is the root of an expectation, which a change of the drift moves as well. So f(VIX) is given the term
f'(VIX^2) (realised variance - VIX^2). That has mean 0, and its derivative is just what was missing.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.calibration.constraints.calibration_set import VIX_WINDOW
from msb.kernels import Sde
from msb.pricing.payoff import Terms
from msb.pricing.terms import variance_terms

_SAME_EXPIRY = 4 / 24 / 365
_NUDGE = 1e-3
"""Index points, over which a payoff's slope is taken."""


class VixWindow(NamedTuple):
    start: float
    end: float
    discount: float
    """At the end."""

    @classmethod
    def at(cls, sde: Sde, time: float) -> VixWindow:
        calibrated = [(table.time, table.end) for table in sde.vix_tables if abs(table.time - time) <= _SAME_EXPIRY]
        start, end = calibrated[0] if calibrated else (time, min(time + VIX_WINDOW, sde.horizon))
        return cls(start, end, sde.discount(end))

    @property
    def probes(self) -> list[Terms]:
        """Two payoffs whose values `paid` needs."""
        return [{"payoff": "VixFuture", "expiry": self.start}, variance_terms(self.start, self.end)]

    def paid(self, payoff: Callable[[Array], Array], values: Array) -> Array:
        """(paths, payoffs), where `payoff` gives that for levels of the VIX."""
        vix, variance = values[0], values[1] / self.discount
        excess = (100**2 * variance - vix**2) / (2 * vix)
        here = payoff(vix)
        return np.asarray(here + (payoff(vix + _NUDGE) - here) * (excess / _NUDGE)[:, None])


def payoff_on_vix(terms: Terms, discount: float) -> Callable[[Array], Array]:
    if terms["payoff"] == "VixFuture":
        return lambda vix: vix[:, None]
    sign = 1 if terms["is_call"] else -1
    return lambda vix: discount * np.maximum(sign * (vix[:, None] - terms["strike"]), 0)
