"""Whether the calibration has changed how implied vols move, beside the prior."""

from __future__ import annotations

import math

import numpy as np

from msb.analysis.term_structure import term_structure
from msb.calibration.result import Calibration
from msb.pricing.smile_moves import WEEK, usual_horizon

_MATURITIES = np.array([0.25, 1.0])
"""They shrink in proportion if the last expiry is under a year."""
_VOL_OF_VOL, _STICKINESS = 0.25, 0.5
"""The share and the difference beyond which the two have parted. On an index, 0.5 of stickiness is about 0.07 of the
delta of an option at the money."""
_LEAST_VOL_OF_VOL, _LEAST_SKEW = 0.05, 0.05
"""A smaller difference in the first moves no price. With less skew times the root of the maturity, a fifth of an
index's, the stickiness is a ratio of two small numbers."""


def departure(calibration: Calibration) -> str:
    """Sentences that say how the model's dynamics part from its prior's; or none, if they do not."""
    diffusion, last = calibration.diffusion, calibration.sde.horizon
    maturities, horizon = _MATURITIES * min(last, 1.0), usual_horizon(last)
    own, prior = (term_structure(diffusion, maturities, under, horizon, rough=True) for under in (False, True))
    has_skew = np.minimum(np.abs(own.skew), np.abs(prior.skew)) * np.sqrt(maturities) > _LEAST_SKEW
    found = []
    for name, limits, style in (
        ("vol_of_vol", np.maximum(_VOL_OF_VOL * prior.vol_of_vol, _LEAST_VOL_OF_VOL), ".0%"),
        ("skew_stickiness", np.where(has_skew, _STICKINESS, math.inf), ".1f"),
    ):
        marked = [row.met for row in calibration.report.marks if row.kind == name]
        if marked and all(marked):  # The figure is then the user's own choice.
            continue
        figures, priors = getattr(own, name), getattr(prior, name)
        gaps = np.nan_to_num(np.abs(figures - priors) / limits)
        if gaps[k := gaps.argmax()] > 1:
            found.append(
                f"the {name.replace('_', ' ')} at T={maturities[k]:.3g} is {figures[k]:{style}}, where the prior's is "
                f"{priors[k]:{style}}"
            )
    if not found:
        return ""
    remedy = "marks= (--marks) steers them"
    remedy += "" if calibration.jumps else ", and jumps=True (--jumps) usually keeps them nearer to the prior's"
    return (
        f"Implied vols do not move as the prior's do: over {'a week' if horizon == WEEK else f'{horizon:.3g} years'}, "
        f"{'; and '.join(found)}. Model deltas and trades on forward vol depend on these figures. {remedy}."
    )
