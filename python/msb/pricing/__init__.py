"""What `Model.price`, `Model.greeks` and `Model.vegas` return, and `tally`, which splits a run over machines."""

from msb.pricing.engines import tally
from msb.pricing.results import Greeks, Price, Tally, Vegas

__all__ = ["Greeks", "Price", "Tally", "Vegas", "tally"]
