"""The trades whose vegas are wanted, and the parts of them that each method takes."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array, Mask
from msb.pricing import engines, pde
from msb.pricing.assets import Underlying
from msb.pricing.payoff import Terms
from msb.pricing.terms import is_exercised, vanilla_terms


class Exposure(NamedTuple):
    book: Sequence[Terms]
    quantities: Array

    def by_engine(self) -> tuple[Exposure, Exposure]:
        """The trades that suit the PDE, and the others."""
        simulated = np.array([engines.by_paths(terms, "auto") for terms in self.book])
        return self._only(~simulated), self._only(simulated)

    def held_to_expiry(self) -> Exposure:
        """With European options in place of those with early exercise."""
        return self._replace(book=[_european(terms) if is_exercised(terms) else terms for terms in self.book])

    def premiums(self) -> Exposure:
        """What `held_to_expiry` leaves out."""
        book, quantities = self._only(np.array([is_exercised(terms) for terms in self.book]))
        at_expiry = [{**terms, "times": [terms["expiry"]], "start": 0.0} for terms in book]
        return Exposure([*book, *at_expiry], np.append(quantities, -quantities))

    def roughly(self, underlying: Underlying, threads: int | None) -> float:
        """The value, by PDE on the model's own meshes."""
        return float(self.quantities @ pde.on_own_meshes(underlying, self.book, threads))

    def _only(self, chosen: Mask) -> Exposure:
        return Exposure(list(compress(self.book, chosen)), self.quantities[chosen])


def _european(terms: Terms) -> Terms:
    return {**terms, **vanilla_terms(terms["expiry"], terms["strike"], terms["is_call"]), "times": []}
