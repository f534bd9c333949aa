"""`msb.report`."""

from msb.calibration.report import ExpiryRow, Iteration, Report

__all__ = ["ExpiryRow", "Iteration", "Report"]
