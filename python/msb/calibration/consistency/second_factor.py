"""What a prior with two factors cannot be calibrated to: its second factor takes the solver's one extra axis."""

from __future__ import annotations

from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.errors import QuoteError
from msb.market.instruments import VarianceSwap


def check_two_factors(inputs: CalibrationSet, method: str) -> None:
    if method == "sinkhorn":
        raise ValueError('method="sinkhorn" is for priors with one factor. Use "joint", which finds the same model.')
    if inputs.windows:
        raise QuoteError(
            "a prior with two factors cannot be calibrated to the VIX, whose regimes would be a fourth axis of the "
            "solver. Calibrate without vix=, and model.price still prices VIX futures and options; or use a prior with "
            "one factor."
        )
    for quote in inputs.quotes:
        if not isinstance(quote, VarianceSwap):
            raise QuoteError(
                f"a prior with two factors cannot be calibrated to {quote}, whose path-dependent state would be a "
                "fourth axis of the solver. Keep to vanillas and variance swaps, or use a prior with one factor."
            )
