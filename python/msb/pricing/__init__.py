"""What a model's and a basket's `price`, `greeks` and `vegas` return, and `tally`, which splits a run over machines."""

from msb.pricing.book import Book, Trade
from msb.pricing.engines import tally
from msb.pricing.results import BasketGreeks, Greeks, Price, Tally, Vegas
from msb.pricing.valuation import Valuation

__all__ = ["BasketGreeks", "Book", "Greeks", "Price", "Tally", "Trade", "Valuation", "Vegas", "tally"]
