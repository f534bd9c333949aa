"""Checks a prior, fits what it leaves open, and bounds its factor."""
