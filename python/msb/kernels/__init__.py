"""The native solves, simulator and random numbers on NumPy arrays, for those who write their own outer loop."""

from msb._runtime import instruction_sets
from msb.kernels.random import normals, uniforms

__all__ = ["instruction_sets", "normals", "uniforms"]
