"""The stochastic volatility models from which calibration starts."""

from msb.priors.base import Prior
from msb.priors.custom import CustomPrior
from msb.priors.jumps import Jumps, MertonJumps, TemperedJumps
from msb.priors.named import Bergomi, Heston, Sabr, SteinStein
from msb.priors.two_factor import Bergomi2

__all__ = [
    "Bergomi",
    "Bergomi2",
    "CustomPrior",
    "Heston",
    "Jumps",
    "MertonJumps",
    "Prior",
    "Sabr",
    "SteinStein",
    "TemperedJumps",
]
