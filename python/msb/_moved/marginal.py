"""`msb.marginal`."""

from msb.market.marginal import Marginal

__all__ = ["Marginal"]
