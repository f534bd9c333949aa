"""`msb.instruments`."""

from msb.market.instruments import (
    DoubleNoTouch,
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
    "DoubleNoTouch",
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
