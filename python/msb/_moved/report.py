"""`msb.report`."""

from msb.calibration.report import Decision, ExpiryRow, Iteration, Report

__all__ = ["Decision", "ExpiryRow", "Iteration", "Report"]
