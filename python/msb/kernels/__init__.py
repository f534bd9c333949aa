"""The native solves, simulator and random numbers on NumPy arrays, for those who write their own outer loop."""

from msb._base.runtime import instruction_sets
from msb.kernels.axis import Axis, Interpolation
from msb.kernels.density import Density, ForwardDensity
from msb.kernels.dual import Dual, Evaluation, HessianBlock, Interval
from msb.kernels.dynamics import Dynamics
from msb.kernels.jumps import Jump, JumpLaw
from msb.kernels.poisson import PoissonJumps, Tilt
from msb.kernels.quanto import Quanto
from msb.kernels.random import normals, uniforms
from msb.kernels.sde import HedgeTables, Sde, Span, VixTable
from msb.kernels.second_factor import SecondFactor
from msb.kernels.solver import Backward, Forward, Solver, Tangents
from msb.kernels.vanillas import vanilla_payoffs

__all__ = [
    "Axis",
    "Backward",
    "Density",
    "Dual",
    "Dynamics",
    "Evaluation",
    "Forward",
    "ForwardDensity",
    "HedgeTables",
    "HessianBlock",
    "Interpolation",
    "Interval",
    "Jump",
    "JumpLaw",
    "PoissonJumps",
    "Quanto",
    "Sde",
    "SecondFactor",
    "Solver",
    "Span",
    "Tangents",
    "Tilt",
    "VixTable",
    "instruction_sets",
    "normals",
    "uniforms",
    "vanilla_payoffs",
]
