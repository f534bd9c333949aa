import numpy as np
import pytest
from bridge_cases import LOGNORMAL, QUADRATIC_PAIR, normal, only_pdf
from msb.bridges import (
    BridgeError,
    Continuum,
    ConvergenceError,
    Diffusion,
    NonColliding,
    bridge,
    excursion,
    from_grid,
    from_samples,
    sinkhorn,
)
from msb.errors import MsbError
from scipy import stats

NORMAL = stats.norm()
PINNED = bridge(0, {1: 0})

REFUSALS = {
    "t = 1 integrates to 2, not to one": lambda: bridge(0, {1: only_pdf(lambda x: 2 * NORMAL.pdf(x))}),
    "integrates to 0, not": lambda: bridge(0, {1: only_pdf(lambda x: 0 * x)}),
    "integrates to .*, not to one. Divide": lambda: bridge(0, {1: stats.norm(0, -1)}),
    "negative density": lambda: bridge(0, {1: only_pdf(lambda x: NORMAL.pdf(x) * (1 + x))}),
    "has no pdf": lambda: bridge(0, {1: stats.poisson(3)}),
    "from_samples": lambda: bridge(0, {1: np.arange(9.0)}),
    "its parameters": lambda: bridge(0, {1: stats.gamma}),
    "the density integrates to 3": lambda: from_grid([0, 3], [1, 1]),
    "grid must increase": lambda: from_grid([1, 0], [1, 1]),
    "samples must be finite": lambda: from_samples([0, np.nan]),
    "1 follows 2": lambda: bridge(0, {2: NORMAL, 1: NORMAL}),
    "time of a law must be a positive": lambda: bridge(0, {0: NORMAL}),
    "one or more": lambda: bridge(0, {}),
    "x0 must be a finite": lambda: bridge(np.nan, {1: NORMAL}),
    "mass 0.5 outside": lambda: bridge(1, {1: NORMAL}, positive=True),
    "cannot start": lambda: bridge(-1, {1: LOGNORMAL}, positive=True),
    "an area can be fixed only": lambda: bridge(1, {1: LOGNORMAL}, area=1, positive=True),
    "finite means": lambda: bridge(0, {1: stats.cauchy()}, area=1),
    "'entropy' or 'chi2'": lambda: bridge(0, {1: NORMAL}, divergence="kl"),
    "must be convex": lambda: bridge(0, {1: NORMAL}, divergence=np.log),
    "vanish at 1": lambda: bridge(0, {1: NORMAL}, divergence=np.square),
    "takes one law": lambda: bridge(0, QUADRATIC_PAIR, divergence=lambda m: m**3 - 1),
    "t = 2 against the prior is infinite": lambda: bridge(0, {1: NORMAL, 2: LOGNORMAL}, divergence="chi2"),
    "t = 1.000001: .* limit of 6,000 nodes": lambda: bridge(0, {1: NORMAL, 1.000001: NORMAL}),
    "vol, unless a function": lambda: Diffusion(vol=0),
    "where vol > 0": lambda: bridge(-1, {1: LOGNORMAL}, prior=Diffusion(vol=lambda x: x)),
    "0 <= t < 1, not at t = 1": lambda: PINNED.drift(1, 0),
    "which has no density": lambda: PINNED.density(1, 0),
    "must broadcast": lambda: PINNED.drift([0.1, 0.2], [1, 2, 3]),
    "0 < x < inf": lambda: excursion().drift(0.5, 0),
    "0.2 follows 0.5": lambda: PINNED.simulate([0.5, 0.2]),
    "not at t = 2": lambda: PINNED.simulate([2]),
    "paths must be a whole": lambda: PINNED.simulate(1, paths=0),
    "in batches": lambda: PINNED.simulate([0.5, 1], paths=10**9),
    "no prior path hits": lambda: PINNED.simulate(1, measure="prior"),
    "Euler's scheme is offered": lambda: excursion().simulate(1, steps=10),
    "must tend to x0": lambda: Continuum(1, lambda t: normal(0, t), 1),
    "starting points must increase": lambda: NonColliding([0, 0, 1]),
    "particles must increase": lambda: NonColliding([0, 1]).drift(0, [1, 0]),
    "measure='dyson'": lambda: NonColliding(np.arange(10.0), 1).simulate(1),
    "sum to one": lambda: sinkhorn([1, 1], [1], np.zeros((2, 1))),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_bad_input_is_named(message):
    with pytest.raises(BridgeError, match=message) as caught:
        REFUSALS[message]()
    assert isinstance(caught.value, MsbError)
    assert isinstance(caught.value, ValueError)


@pytest.mark.parametrize("divergence", ["entropy", "chi2"])
def test_iteration_limit(divergence):
    with pytest.raises(ConvergenceError, match=r"did not converge: after 2 iterations .* Raise max_iterations"):
        bridge(0, {1: normal(0.2, 0.5), 2: normal(-0.1, 1.2)}, divergence=divergence, max_iterations=2)


def test_impossible_marginals_do_not_converge():
    with pytest.raises(ConvergenceError, match=r"off by 0\.6"):
        sinkhorn([0.5, 0.5], [0.2, 0.8], [[0, -np.inf], [-np.inf, 0]])
