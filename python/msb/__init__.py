"""Martingale Schrodinger bridges."""
