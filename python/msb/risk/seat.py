"""Where the model whose vegas are wanted stands in what a book is priced under."""

from __future__ import annotations

import dataclasses
from typing import NamedTuple

from msb.kernels import Sde
from msb.pricing.assets import Assets, Underlying, on_asset
from msb.pricing.diffusion import Diffusion
from msb.pricing.payoff import Terms


class Seat(NamedTuple):
    """A model alone, or one of a basket's assets. A quanto alone is seated as a basket of one."""

    underlying: Underlying
    number: int = 0

    @property
    def diffusion(self) -> Diffusion:
        return self.underlying.diffusions[self.number]

    @property
    def is_abroad(self) -> bool:
        """Whether the paths are under another measure than that of the model's quotes."""
        return bool(self.diffusion.sde.quanto or (isinstance(self.underlying, Assets) and self.underlying.product))

    def moved(self, sde: Sde) -> Underlying:
        """With this in place of the model in its own currency."""
        quanto = self.diffusion.sde.quanto
        moved = self.diffusion.moved(dataclasses.replace(sde, quanto=quanto) if quanto else sde)
        return self.underlying.with_asset(self.number, moved) if isinstance(self.underlying, Assets) else moved

    def own(self, terms: Terms, at_home: bool) -> Terms:
        """A payoff on the model's spot. `at_home` weighs each path so that its mean is the price in its currency."""
        return on_asset(terms, self.number, at_home) if isinstance(self.underlying, Assets) else terms
