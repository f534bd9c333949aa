"""The points on which two laws are coupled."""

from __future__ import annotations

import numpy as np

from msb._base.arrays import Array
from msb.bridges._checks import BridgeError
from msb.bridges._laws import Density
from msb.bridges._priors import Transition
from msb.bridges._quadrature import ORDER, gauss_legendre, subdivide

MAX_NODES = 6_000
_COMFORTABLE_NODES = 1_500
_TAILS = (1e-20, 1e-14, 1e-11, 1e-9, 1e-7)
_WIDTH = 6.0  # standard deviations of a step, over which 16 nodes integrate the kernel to 1e-11


def _panels(law: Density, other: Density, prior: Transition, step: float) -> Array | None:
    """Edges, in the unit coordinate, that resolve the coupling; None if they are too many.

    Mass moves roughly by the monotone map, and the product of the two conditional standard deviations is the step.
    So where the map stretches a panel, or takes it across a gap, that panel must be narrower.
    """
    edges = np.unique(prior.to_unit(np.r_[law.edges[[0, -1]], law.from_score([-2.5, 2.5])]))
    parts = np.diff(edges) / (_WIDTH * np.sqrt(step))
    for _ in range(30):
        if np.ceil(parts).sum() * ORDER > MAX_NODES:
            return None
        edges = subdivide(edges, parts)
        image = prior.to_unit(other.from_score(law.score(prior.from_unit(edges))))
        parts = np.where(np.diff(edges) * np.diff(image) > 2 * _WIDTH**2 * step, 2.0, 1.0)
        if parts.max() == 1:
            break
    return edges


def _gauss_rule(law: Density, edges: Array, prior: Transition) -> tuple[Array, Array]:
    """On each panel, Gauss's rule for the law itself (Golub and Welsch, 1969).

    The law's jumps and kinks go into the weights, so only the kernel decides how many nodes there are.
    """
    cuts = np.clip(prior.from_unit(edges), law.edges[0], law.edges[-1])
    fine = np.unique(np.r_[subdivide(cuts, 4), law.edges])
    x, weights = (array.ravel() for array in gauss_legendre(fine[:-1], fine[1:]))
    weights = weights * law.pdf(x)
    z, weights = prior.to_unit(x[weights > 1e-100]), weights[weights > 1e-100]
    panel = np.unique(np.searchsorted(edges[1:-1], z), return_inverse=True)[1]
    masses = np.bincount(panel, weights)
    centres = np.bincount(panel, weights * z) / masses
    z = z - centres[panel]
    jacobi = np.zeros((len(masses), ORDER + 1, ORDER + 1))
    basis = [np.sqrt(weights / masses[panel])]
    for k in range(ORDER):  # Lanczos's process, on all panels at once
        vector = z * basis[k]
        jacobi[:, k, k] = np.bincount(panel, vector * basis[k])
        for earlier in basis[::-1]:
            vector -= np.bincount(panel, vector * earlier)[panel] * earlier
        jacobi[:, k + 1, k] = np.sqrt(np.bincount(panel, vector**2))
        basis.append(vector / np.maximum(jacobi[panel, k + 1, k], 1e-300))
    offsets, vectors = np.linalg.eigh(jacobi[:, :-1, :-1])
    nodes = np.clip(prior.from_unit((centres[:, None] + offsets).ravel()), law.edges[0], law.edges[-1])
    shares = (masses[:, None] * vectors[:, 0] ** 2).ravel()
    order = np.argsort(nodes)
    return nodes[order], shares[order] / shares.sum()


def coupling_nodes(
    source: Density, target: Density, prior: Transition, step: float
) -> list[tuple[Density, Array, Array]]:
    """For each of the two laws: the law without its far tails, nodes, and their masses."""
    for tail in _TAILS:
        laws = source.trimmed(tail), target.trimmed(tail)
        first, second = _panels(*laws, prior, step), _panels(laws[1], laws[0], prior, step)
        if first is None or second is None:
            continue
        if tail > 1e-10 or max(len(first), len(second)) * ORDER <= _COMFORTABLE_NODES:
            return [(law, *_gauss_rule(law, edges, prior)) for law, edges in zip(laws, (first, second))]
    span = max(np.ptp(prior.to_unit(law.edges[[0, -1]])) for law in laws) / np.sqrt(step)
    raise BridgeError(
        f"the laws span {span:,.0f} standard deviations of the prior's step, which takes more than the limit of "
        f"{MAX_NODES:,} nodes. Allow more time between them, cut heavy tails, or give the prior a volatility on "
        "their scale with prior=Diffusion(vol=...)"
    )
