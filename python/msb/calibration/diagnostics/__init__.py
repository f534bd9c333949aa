"""Turns a fit into a report, and a poor one into an explanation."""
