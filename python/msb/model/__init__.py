"""`Model`, and the two ways of getting one."""

from msb.model.entry import calibrate, load
from msb.model.facade import Model

__all__ = ["Model", "calibrate", "load"]
