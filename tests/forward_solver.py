"""A second opinion on a model's vanillas, from nothing but the coefficients that `model.sde` exports.

It imports nothing of msb and ignores the model's meshes, so it shows whether a reported fit is true of the diffusion.
One grid serves all expiries. Probability sits on its nodes, and moves by the transpose of the generator

    vol^2 S^2 / 2 d_SS  +  rho vol diffusion S d_Sy  +  drift d_y + diffusion^2 / 2 d_yy,

where S is the spot over its forward. The differences are of fourth order, and are taken in S, so that the mass and the
forward are kept to round-off. Time advances by the modified Craig-Sneyd scheme.

It takes one factor, and no events, cash dividends or quotes on paths.
"""

import math
from itertools import pairwise

import numpy as np

THETA = 1 / 3
"""The weight of the implicit stages. It is the least that is stable, and the error in time grows with it."""
SPOT_STEP, FACTOR_NODES, PARTS = 0.07, 160, 3
"""The cell of the spot's sinh axis, the factor's nodes, and the steps into which each of the model's own is cut. On SPX
the error is then about half a basis point of vol. The factor needs the most, as the added drift is rough in it."""
OFFSETS = range(-2, 3)


def polynomial_weights(nodes, at, order):
    """Those that give a derivative, at one point, of the polynomial through values on the nodes."""
    scale = np.ptp(nodes)
    powers = np.vander((nodes - at) / scale, increasing=True).T
    return np.linalg.solve(powers, np.eye(nodes.size)[order]) * math.factorial(order) / scale**order


def interpolation(nodes, at):
    """A row of weights on all the nodes, of which the six nearest count."""
    first, row = np.clip(np.searchsorted(nodes, at) - 3, 0, nodes.size - 6), np.zeros(nodes.size)
    row[first : first + 6] = polynomial_weights(nodes[first : first + 6], at, 0)
    return row


def derivative(nodes, order):
    """A matrix of centred differences on five nodes, or on three beside an end. Its first and last rows are 0."""
    matrix = np.zeros((nodes.size, nodes.size))
    for i in range(1, nodes.size - 1):
        reach = min(2, i, nodes.size - 1 - i)
        near = slice(i - reach, i + reach + 1)
        matrix[i, near] = polynomial_weights(nodes[near], nodes[i], order)
    return matrix


class Lines:
    """Solves (1 - sum of D' c) p = right along the first axis, for pairs of a five-band matrix D and a field c."""

    def __init__(self, terms):
        size, lines = terms[0][1].shape
        # bands[2 + i, 2 + k] is the entry (i, i + k). Two rows of the identity at each end spare the loops any cases.
        bands = np.zeros((size + 4, 5, lines))
        bands[:, 2] = 1
        for matrix, field in terms:
            for k in OFFSETS:
                rows = np.arange(max(-k, 0), size - max(k, 0))
                bands[2 + rows, 2 + k] -= matrix[rows + k, rows, None] * field[rows + k]
        for older, old, row in zip(bands, bands[1:], bands[2:]):
            row[1:3] -= row[0] * older[3:]
            row[2:4] -= row[1] * old[3:]
            row[3:] /= row[2]
        self.pivots = bands[2:-2, 2]
        self.below, self.above = bands[2:-2, :2] / self.pivots[:, None], bands[2:-2, 3:]

    def solve(self, right):
        p = np.pad(right / self.pivots, [(2, 2), (0, 0)])
        for i, (far, near) in enumerate(self.below, 2):
            p[i] -= far * p[i - 2] + near * p[i - 1]
        for i, (near, far) in zip(range(len(right) + 1, 1, -1), self.above[::-1]):
            p[i] -= near * p[i + 1] + far * p[i + 2]
        return p[2:-2]


class Grid:
    """Nodes and differences. The spot stops at its ends, and the factor reflects at the model's bounds."""

    def __init__(self, sde, expiries, moneyness):
        start, (low, high) = sde.factor0, sde.factor_bounds
        vol, _, diffusion, _ = (float(c) for c in sde.coefficients(0.0, 0.0, start))
        # Cells grow in proportion to their distance from the start, so that a day and a decade are resolved alike.
        width = 0.7 * abs(vol) * math.sqrt(expiries[0])
        reach = 2 * max(np.abs(np.log(m)).max() for m in moneyness) + 10 * abs(vol) * math.sqrt(expiries[-1])
        count = math.ceil(math.asinh(reach / width) / SPOT_STEP)
        self.x = width * np.sinh(SPOT_STEP * np.arange(-count, count + 1))
        self.spots = np.exp(self.x)
        self.d_s = self.spots[:, None] * derivative(self.spots, 1)
        self.d_ss = self.spots[:, None] ** 2 * derivative(self.spots, 2)

        vanishes = sde.coefficients(0.0, 0.0, low)[2] == 0
        spread = max(2 * diffusion * math.sqrt(expiries[0]), (high - low) / 6)
        centre, width = (low, (start - low) / 4) if vanishes else (start, spread)
        ends = np.arcsinh((np.array([low, high]) - centre) / width)
        self.y = np.clip(centre + width * np.sinh(np.linspace(*ends, FACTOR_NODES)), low, high)
        self.d_y, self.d_yy = derivative(self.y, 1), derivative(self.y, 2)
        for end, inner in ((0, 1), (-1, -2)):
            self.d_yy[end, [end, inner]] = np.array([-2, 2]) / (self.y[end] - self.y[inner]) ** 2
        if vanishes:  # Heston's variance leaves 0 by its drift alone.
            self.d_y[0, :3] = polynomial_weights(self.y[:3], low, 1)
        self.start = np.outer(self.x == 0, interpolation(self.y, start))

    def advance(self, mass, sde, begin, end):
        dt = end - begin
        vol, drift, diffusion, rho = sde.coefficients((begin + end) / 2, self.x[:, None], self.y)
        spot, mixed, push, spread = dt * vol**2 / 2, dt * rho * vol * diffusion, dt * drift, dt * diffusion**2 / 2
        in_spot = Lines([(self.d_ss, THETA * spot)])
        in_factor = Lines([(self.d_y, THETA * push.T), (self.d_yy, THETA * spread.T)])

        def along(p):
            return self.d_ss.T @ (spot * p) + (push * p) @ self.d_y + (spread * p) @ self.d_yy

        def across(p):
            return self.d_s.T @ (mixed * p) @ self.d_y

        def implicit(change):
            return in_factor.solve(in_spot.solve(change).T).T

        explicit = along(mass) + across(mass)
        guess = implicit(explicit)
        return mass + implicit(explicit + across(guess) / 2 + (1 / 2 - THETA) * along(guess))

    def prices(self, mass, strikes):
        """Of the options out of the money. They are found at the nodes, where the payoff's kink has a known effect."""
        law = mass.sum(axis=1)
        gains = self.spots - self.spots[:, None]
        # A sum over nodes is the trapezium rule, and this is Euler and Maclaurin's correction to it for the kink.
        kink = law * np.gradient(self.spots) / 12
        calls, puts = np.maximum(gains, 0) @ law + kink, np.maximum(-gains, 0) @ law + kink
        return np.array([interpolation(self.x, math.log(k)) @ (calls if k >= 1 else puts) for k in strikes])


def time_steps(sde, expiries):
    """They end wherever a coefficient jumps, and none is long beside the time that the point mass has had to spread."""
    even = np.linspace(0, expiries[-1], 17)  # These keep the steps short if no coefficient ever jumps.
    knots = np.unique(np.concatenate([sde.times[sde.times < expiries[-1]], expiries, even]))
    times = [0.0, min(knots[1] / 2, expiries[0] / 2000)]  # In this first step the mass moves by less than a cell.
    for begin, end in pairwise([times[1], *knots[1:]]):
        count = PARTS * math.ceil(2 * math.log(end / begin))
        times += [*np.geomspace(begin, end, count + 1)[1:-1], end]
    return times


def black_vols(prices, strikes, expiry):
    """By bisection, for options out of the money on a forward of 1. It is NaN where no vol gives the price."""
    tail, sign = np.vectorize(lambda z: math.erfc(z / math.sqrt(2)) / 2), np.where(strikes >= 1, 1, -1)
    low, high = np.zeros(strikes.size), np.full(strikes.size, 10.0)
    for _ in range(45):
        total = (low + high) / 2
        z = np.log(strikes) / total + total / 2
        too_dear = sign * (tail(sign * (z - total)) - strikes * tail(sign * z)) > prices
        low, high = np.where(too_dear, low, total), np.where(too_dear, total, high)
    return np.where((low > 0) & (high < 10), total, np.nan) / math.sqrt(expiry)


def implied_vols(sde, expiries, moneyness):
    """For each of the increasing expiries, the vols at its own array of strikes over the forward."""
    if sde.factors != 1 or sde.jumps or np.any(sde.escrows):
        raise NotImplementedError("this solver takes one factor, and no events or cash dividends")
    grid, wanted = Grid(sde, expiries, moneyness), dict(zip(expiries, moneyness))
    mass, vols = grid.start, []
    for begin, end in pairwise(time_steps(sde, expiries)):
        mass = grid.advance(mass, sde, begin, end)
        if end in wanted:
            vols.append(black_vols(grid.prices(mass, wanted[end]), wanted[end], end))
    return vols
