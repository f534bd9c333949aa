"""The checks of all kinds of quote together."""

from __future__ import annotations

from msb.calibration.consistency.instruments import check_instruments, replication_note
from msb.calibration.consistency.vix import check_vix, disagreement
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.report import Report
from msb.errors import QuoteError

MOST_EXPIRIES, MOST_QUOTES = 200, 100_000


def check_inputs(inputs: CalibrationSet, method: str, tolerance: float) -> None:
    """Refuses what cannot be calibrated, before any solve."""
    smiles = inputs.surface.smiles if inputs.surface else ()
    if inputs.surface and inputs.surface.futures and len(smiles) > 1:
        raise QuoteError(
            "each expiry of these quotes has its own future as underlying, as VIX options do, so no single martingale "
            "joins them. Select one expiry, or pass VIX options as vix= (--vix) beside those on the index."
        )
    quotes = sum(smile.strikes.size for smile in smiles)
    if len(smiles) > MOST_EXPIRIES or quotes > MOST_QUOTES:
        raise QuoteError(
            f"{len(smiles)} expiries and {quotes:,} quotes are over the limits of {MOST_EXPIRIES} and "
            f"{MOST_QUOTES:,}. Choose fewer with surface.select (--expiries)."
        )
    if (expiries := sum(group.size > 0 for group in inputs.groups)) > MOST_EXPIRIES:
        raise QuoteError(f"{expiries} expiries are over the limit of {MOST_EXPIRIES}. Choose fewer.")
    if inputs.windows and method != "joint":
        raise ValueError(
            f'the VIX ties each expiry to the month after it, which method={method!r} cannot follow. Use "joint".'
        )
    if inputs.jumps and method == "sinkhorn":
        raise ValueError('method="sinkhorn" cannot tilt the law of an event. Use "joint", or calibrate with events=[].')
    check_instruments(inputs, tolerance)
    check_vix(inputs, tolerance)


def disagreements(inputs: CalibrationSet, report: Report) -> str:
    """For a failed fit: lines on the markets that imply different variances, if any do."""
    faulty = {row.expiry for row in report.expiries if row.inside < row.liquid}
    return replication_note(inputs, faulty) + disagreement(inputs, faulty)
