"""What a price is taken under."""

from __future__ import annotations

import dataclasses
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.kernels import ForwardDensity, HedgeTables, Sde, vanilla_payoffs
from msb.kernels.density import extrapolate, with_own_vix
from msb.market.surface import Surface
from msb.market.timeline import Time, years

RESOLVED = 1e-10
"""Of the forward. Below this price a mesh gives noise."""


class KnownVols(NamedTuple):
    """Vanillas whose implied vols under the diffusion are known, so that they can serve as control variates."""

    expiry: Array
    strike: Array
    vol: Array


@dataclass(frozen=True, eq=False)
class Diffusion:
    """An `Sde`, with the dates of its markets and what has already been solved of it."""

    sde: Sde
    surface: Surface | None
    vix: Surface | None
    known: KnownVols
    level: int
    """Implied vols are extrapolated from the meshes refined by this factor and by twice it."""
    find_hedges: Callable[[], Sequence[HedgeTables]]
    solved: dict[tuple[int, bool], ForwardDensity] = field(default_factory=dict)

    def years(self, times: Time | Iterable[Time], on_vix: bool = False) -> Array:
        """A date on which both markets expire means the VIX's time only if `on_vix`."""
        taken = {smile.date for smile in self.surface.smiles} if self.surface and not on_vix else set()
        free = [smile for smile in self.vix.smiles if smile.date not in taken] if self.vix else []
        first = dataclasses.replace(self.vix, smiles=tuple(free)) if self.vix and free else None
        return self.sde.checked_times(years(times, self.surface, first))

    def densities(self, level: int, prior: bool = False) -> ForwardDensity:
        if (level, prior) not in self.solved:
            sde = with_own_vix(self.sde, added=False) if prior else self.sde
            self.solved.setdefault((level, prior), ForwardDensity(sde, level, added=not prior))
        return self.solved[level, prior]

    def implied_vols(self, time: float, moneyness: Array, prior: bool = False) -> Array:
        laws = [self.densities(level, prior).at(time) for level in (self.level, 2 * self.level)]
        risky = 1 - self.sde.escrow(time) / self.sde.forward(time)
        pure = moneyness if risky == 1 else 1 + (moneyness - 1) / risky
        prices = risky * extrapolate(*(law.marginal.sum(axis=0) @ vanilla_payoffs(law.spots, pure) for law in laws))
        return np.asarray(implied_total_vol(moneyness, np.where(prices > RESOLVED, prices, np.nan)) / np.sqrt(time))

    @cached_property
    def hedges(self) -> Sequence[HedgeTables]:
        """What the paper's weights need."""
        return self.find_hedges()
