"""Schrodinger bridges: the diffusion closest to a prior among those with prescribed laws.

Every bridge has `drift(t, x)`, `density(t, x)`, `entropy` and `simulate(times, paths, seed)`.
"""

from msb.bridges._approximations import QuantileMapping, SmallStep
from msb.bridges._bridge import Bridge, bridge, excursion, meander
from msb.bridges._checks import BridgeError, ConvergenceError
from msb.bridges._continuum import Continuum
from msb.bridges._diffusion import Diffusion
from msb.bridges._laws import from_grid, from_samples
from msb.bridges._particles import NonColliding
from msb.bridges._paths import Paths
from msb.bridges._sinkhorn import sinkhorn

__all__ = [
    "Bridge",
    "BridgeError",
    "Continuum",
    "ConvergenceError",
    "Diffusion",
    "NonColliding",
    "Paths",
    "QuantileMapping",
    "SmallStep",
    "bridge",
    "excursion",
    "from_grid",
    "from_samples",
    "meander",
    "sinkhorn",
]
