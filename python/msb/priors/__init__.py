"""The stochastic volatility models from which calibration starts."""

from msb.priors.base import Prior
from msb.priors.custom import CustomPrior
from msb.priors.named import Bergomi, Heston, Sabr, SteinStein

__all__ = ["Bergomi", "CustomPrior", "Heston", "Prior", "Sabr", "SteinStein"]
