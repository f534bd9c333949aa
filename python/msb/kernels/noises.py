"""How the noises of a diffusion move its state, for one factor and for two."""

from __future__ import annotations

import math

import numpy as np

from msb._base.arrays import Array, Floats
from msb.kernels.sde import Sde
from msb.kernels.solver import Solver


def initial_noises(sde: Sde) -> Array:
    """(noises, 3): how far each independent noise moves x, y and z at time 0. Only the first moves the spot."""
    dynamics = sde.dynamics
    vol, _, diffusion, rho = sde.coefficients(0.0, 0.0, sde.factor0, **sde.initial_state)
    if dynamics.second is None:
        return np.array([[vol, rho * diffusion, 0.0], [0.0, math.sqrt(1 - rho**2) * diffusion, 0.0]])
    *_, nu, rho = dynamics.parameters[0]
    return np.vstack([[vol, rho * nu, dynamics.second.rho], np.column_stack([np.zeros(2), dynamics.cholesky.T])])


def vols_at(sde: Sde, time: float, y: Array) -> Array:
    """The vol at each y."""
    second = sde.dynamics.second
    factors = y if second is None else second.factors(np.column_stack([y, np.zeros(y.size)]))
    return sde.coefficients(time, 0.0, factors, **sde.initial_state)[0]


def reaches(sde: Sde, time: float, solver: Solver, drift: Floats, limit: float) -> Floats:
    """1 where the price of risk of an added drift on the solver's nodes passes the limit, and else 0."""
    if sde.dynamics.second is None:
        across = solver.spots() if sde.dynamics.x_axis.size > 1 else np.zeros(1)
        points = np.zeros((across.size, solver.y.size, 6))  # x, y, and the state of a path that has just begun
        points[..., 0], points[..., 1] = across[:, None], solver.y
        _, _, diffusion, rho = sde._native.coefficients(time, points.reshape(-1, 6)).T.reshape(4, *points.shape[:2])
        most = (min(limit, 1e30) * np.sqrt(1 - rho**2) * diffusion).astype(np.float32)
        return np.asarray(np.abs(drift) > most, dtype=np.float32)
    first, second = risk_prices(sde, drift)
    return np.asarray(first * first + second * second > min(limit, 1e15) ** 2, dtype=np.float32)


def risk_prices(sde: Sde, drift: Floats) -> tuple[Floats, Floats]:
    """With two factors: the prices of risk of their two free noises, from added drifts (..., 2, layers, x, y)."""
    (own, _), (shared, rest) = sde.dynamics.cholesky.tolist()
    first = drift[..., 0, :, :, :] / own
    return first, (drift[..., 1, :, :, :] - shared * first) / rest
