"""Payment in another currency at a fixed rate of exchange."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array


class Quanto(NamedTuple):
    """The exchange rate is the price of the asset's currency in the paying one."""

    correlation: float
    """Of the noises of the spot and the exchange rate."""
    vols: Array
    """The exchange rate has vols[k] up to times[k], and the last of them beyond."""
    times: Array
    curve_times: Array
    discounts: Array
    """Of the paying currency, log-linear between the `curve_times`, which begin at 0."""
    currency: str = ""
    """The paying one, if it is known."""

    def drift(self, t: ArrayLike) -> Array:
        """That of the spot's noise W under the paying currency's measure, a year: minus the correlation times the vol.

        x then drifts by this times its vol, and each factor by this times its rho and its diffusion.
        """
        return np.asarray(-self.correlation * self.vols[np.searchsorted(self.times[:-1], t, side="right")])
