"""Bergomi's parameter sets, and a simulation that shares no code with msb's."""

from itertools import pairwise

import msb
import numpy as np

# (nu, theta, k1, k2, rho12), and the vols of the variance swap's vol that they give at 3 months, 1 year and 5 years.
SETS = {
    "I": ((1.50, 0.312, 2.63, 0.42, -0.7), (1.0520, 0.5570, 0.2913)),
    "II": ((1.74, 0.245, 5.35, 0.28, 0.0), (1.0497, 0.5606, 0.2956)),
    "III": ((1.86, 0.230, 7.54, 0.24, 0.7), (1.0377, 0.5615, 0.2931)),
}
SPOT_CORRELATIONS = {"I": (-0.5, -0.1), "II": (-0.6, -0.4), "III": (-0.7, -0.65)}
STEEP = msb.Bergomi2(*SETS["II"][0], -0.759, -0.487, forward_variance=0.04)


def prior_of(name, **more):
    return msb.Bergomi2(*SETS[name][0], *SPOT_CORRELATIONS[name], **more)


def euler(sde, times, paths, steps_per_year, seed=0):
    """x at each of the times, (paths, times); and the realised covariance of the three noises, per year."""
    random, root = np.random.default_rng(seed), np.linalg.cholesky(sde.correlation)
    grid = np.union1d(np.union1d(sde.times, times), np.arange(0, times[-1], 1 / steps_per_year))
    grid = grid[grid <= times[-1]]
    x, factors = np.zeros(paths), np.tile(sde.factor0, (paths, 1))
    kept, squares = [], np.zeros((3, 3))
    for start, end in pairwise(grid):
        dt = end - start
        vol, drift, diffusion, _ = sde.coefficients((start + end) / 2, x, factors)
        half = random.standard_normal((paths // 2, 3)) @ root.T * np.sqrt(dt)
        noises = np.vstack([half, -half])
        x = x + vol * noises[:, 0] - vol**2 * dt / 2
        moved = sde.reflect(start, factors + drift * dt + diffusion * noises[:, 1:])
        moves = np.column_stack([noises[:, 0], moved - factors])
        factors, squares = moved, squares + moves.T @ moves / paths
        if any(jump.time == end for jump in sde.jumps):
            x = x + sde.draw_jump(end, x, factors, random.random(paths))
        if end in times:
            kept.append(x)
    return np.column_stack(kept), squares / times[-1]
