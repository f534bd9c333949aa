"""From vegas to the strips that stand for marginals, to vegas to the quotes that the marginals are fitted to."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable
from functools import cache

import numpy as np

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.calibration.constraints.base import numbered
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.constraints.marginals import MarginalStrip
from msb.calibration.solver.linear import linear_splines
from msb.market.marginal_fit import fit_marginals

_MOST_SHAPES = 10
"""In which one smile is moved. Each costs two fits of the marginals, and more quotes than this share them."""
_STEP = 0.002
"""Of vol: well above what the fit of a marginal leaves unsettled."""


def to_quotes(inputs: CalibrationSet) -> Callable[[Array], Array]:
    """A function of vegas, (batches, quotes). It fits the marginals again to moved smiles, as far as it needs them."""
    surface, members = inputs.modelled, numbered(inputs.groups)
    assert surface is not None
    places = [k for k, (member, _) in enumerate(members) if isinstance(member, MarginalStrip)]

    def near(number: int) -> range:
        """A marginal's wings depend on those of its neighbours."""
        return range(max(number - 1, 0), min(number + 2, len(places)))

    def strip_vols(number: int, added: Array) -> Array:
        own = surface.smiles[number]
        moved = dataclasses.replace(
            own, vols=own.vols + added, bid_vols=own.bid_vols + added, ask_vols=own.ask_vols + added
        )
        smiles = tuple(moved if k == number else surface.smiles[k] for k in near(number))
        vols = []
        for k, law in zip(near(number), fit_marginals(dataclasses.replace(surface, smiles=smiles), quiet=True)):
            strikes = members[places[k]][0].strikes
            total = implied_total_vol(strikes / law.forward, law.otm_price(strikes) / law.forward)
            vols.append(total / math.sqrt(law.expiry))
        return np.concatenate(vols)

    @cache
    def slopes(number: int) -> Array:
        """(the strips' options near this expiry, its quotes)."""
        size = surface.smiles[number].strikes.size
        shapes = linear_splines(np.arange(size, dtype=float), np.linspace(0, size - 1, min(size, _MOST_SHAPES)))
        moves = [strip_vols(number, _STEP * shape) - strip_vols(number, -_STEP * shape) for shape in shapes.T]
        return np.asarray(np.nan_to_num(np.transpose(moves)) / (2 * _STEP) @ np.linalg.pinv(shapes))

    def carried(vegas: Array) -> Array:
        found = vegas.copy()
        for number, place in enumerate(places):
            strips = np.hstack([vegas[:, members[places[k]][1]] for k in near(number)])
            found[:, members[place][1]] = 0.0
            found[:, members[place - 1][1]] = strips @ slopes(number) if strips.any() else 0.0
        return found

    return carried
