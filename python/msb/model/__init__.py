"""`Model`, the two ways of getting one, and a `Basket` of several."""

from msb.model.basket import Basket
from msb.model.entry import calibrate, load
from msb.model.facade import Model

__all__ = ["Basket", "Model", "calibrate", "load"]
