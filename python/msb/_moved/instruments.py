"""`msb.instruments`."""

from msb.market.instruments import (
    Instrument,
    LookbackCall,
    MaximumLaw,
    NoTouch,
    OneTouch,
    VarianceCall,
    VarianceLaw,
    VarianceSwap,
    VixFuture,
)

__all__ = [
    "Instrument",
    "LookbackCall",
    "MaximumLaw",
    "NoTouch",
    "OneTouch",
    "VarianceCall",
    "VarianceLaw",
    "VarianceSwap",
    "VixFuture",
]
