"""Quotes before cleaning, and what the user says about them."""
