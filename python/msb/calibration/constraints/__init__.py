"""Quotes as payoffs on a mesh, in one group for each expiry."""
