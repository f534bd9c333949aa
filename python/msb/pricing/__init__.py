"""What a model's and a basket's `price`, `greeks` and `vegas` return, and `tally`, which splits a run over machines."""

from msb.pricing.book import Book, Trade
from msb.pricing.engines import tally
from msb.pricing.explanation import Explanation
from msb.pricing.payoff import Share
from msb.pricing.results import BasketGreeks, Greeks, Price, Tally, Vegas
from msb.pricing.valuation import Valuation

__all__ = [
    "BasketGreeks",
    "Book",
    "Explanation",
    "Greeks",
    "Price",
    "Share",
    "Tally",
    "Trade",
    "Valuation",
    "Vegas",
    "tally",
]
