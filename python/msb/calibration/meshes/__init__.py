"""Chooses the nodes of each interval."""
