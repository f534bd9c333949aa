"""The terms of the FX market: conventions, deltas, tenors, and quotes by delta."""
