"""How a model's smile moves: what `Model.smile_dynamics` returns."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb._base.extras import require
from msb._base.runtime import whole_number
from msb._base.tables import html_table, number_column, text_table
from msb.analysis.forward_smiles import ForwardSmile, forward_smile, usual_moneyness
from msb.analysis.paths import undrifted
from msb.analysis.term_structure import term_structure
from msb.market.timeline import Time
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import FEWEST_PATHS, MOST_PATHS, Settings

if TYPE_CHECKING:
    import pandas

COLUMNS = {
    "atm_vol": ("ATM vol", ".2%"),
    "skew": ("skew", ".3f"),
    "variance_swap": ("variance swap", ".2%"),
    "vol_of_vol": ("vol of vol", ".1%"),
    "skew_stickiness": ("stickiness", ".2f"),
}
"""For each array, its heading and its format."""


@dataclass(frozen=True, eq=False, repr=False)
class SmileDynamics:
    """Today's smile and its moves over the `horizon`, with one entry for each of the `maturities`, in years."""

    maturities: Array
    atm_vol: Array
    """The implied vol at the forward."""
    skew: Array
    """d vol / d ln(strike) there: -0.5 is half a vol point for each 1% of strike."""
    variance_swap: Array
    """The vol at which a swap on continuously sampled variance is fair. Events count, and dividends' drops do not."""
    vol_of_vol: Array
    """The lognormal vol of that vol."""
    skew_stickiness: Array
    """The regression of `atm_vol` on ln(spot), over the skew: 0 is sticky moneyness, and 1 sticky strike. It is NaN
    where there is next to no skew."""
    horizon: float = field(default=0.0, kw_only=True)
    """In years. At 0 the moves are those of the next instant, in which nothing jumps."""
    _diffusion: Diffusion = field(kw_only=True)
    _prior: SmileDynamics | None = field(kw_only=True)

    @property
    def prior(self) -> SmileDynamics:
        """The same without the added drift. A prior is its own prior."""
        return self._prior or self

    def forward_smile(
        self,
        start: Time,
        expiry: Time,
        moneyness: ArrayLike | None = None,
        paths: int = 100_000,
        seed: int = 0,
        *,
        steps_per_year: float | None = None,
        threads: int | None = None,
    ) -> ForwardSmile:
        """The implied vols of options on S(expiry) / S(start), by simulation. Both times count from today.

        `moneyness` is the strike over the mean of that ratio. By default there are seven, out to 1.5 standard
        deviations, and the same for a model and its prior.
        """
        first, last = (self._diffusion.years(time) for time in (start, expiry))
        if first.ndim or last.ndim or not first < last:
            raise ValueError(
                f"forward_smile takes one start and one later expiry, both counted from today, not {start!r} and "
                f"{expiry!r}"
            )
        if moneyness is None:
            vol = self._diffusion.implied_vols(float(last), np.ones(1))[0]
            moneyness = usual_moneyness(vol * math.sqrt(last - first))
        count = whole_number("paths", paths, FEWEST_PATHS, MOST_PATHS)
        settings = Settings(paths=count, seed=seed, steps_per_year=steps_per_year, threads=threads)
        under = self._diffusion if self._prior else undrifted(self._diffusion)
        return forward_smile(under, float(first), float(last), moneyness, settings)

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each maturity. The prior's columns begin with "prior_"."""
        columns = {"maturity": self.maturities, **{name: getattr(self, name) for name in COLUMNS}}
        columns |= {f"prior_{name}": getattr(self._prior, name) for name in COLUMNS} if self._prior else {}
        return require("pandas", "pandas", "to_pandas").DataFrame(columns)

    def __repr__(self) -> str:
        return f"<SmileDynamics{'' if self._prior else ' of the prior'} to T={self.maturities.max():.4g}>"

    def __str__(self) -> str:
        return "\n".join(text_table(self._table()))

    def _repr_html_(self) -> str:
        return html_table(self._table())

    def _table(self) -> list[tuple[str, ...]]:
        columns = [number_column("years", self.maturities, ".3f")]
        for name, (heading, style) in COLUMNS.items():
            for title, found in ((heading, self), ("prior", self._prior)):
                if found:
                    columns.append(number_column(title, getattr(found, name), style))
        return list(zip(*columns))


def smile_dynamics(
    diffusion: Diffusion, maturities: Time | Iterable[Time], horizon: Time | None = None
) -> SmileDynamics:
    times = np.atleast_1d(diffusion.years(maturities))
    if times.ndim != 1 or not times.size or not np.all(times > 0):
        raise ValueError(f"maturities must be one or a list of times after 0, such as [0.25, 1], not {maturities!r}")
    over = diffusion.years(0.0 if horizon is None else horizon)
    if over.ndim or over > diffusion.sde.horizon / 2:
        raise ValueError(f'the horizon must be one time, such as "1W", within half the last expiry; not {horizon!r}')
    found = None
    for prior in (True, False):
        arrays = term_structure(diffusion, times, prior, float(over))
        found = SmileDynamics(times, *arrays, horizon=float(over), _diffusion=diffusion, _prior=found)
    assert found is not None
    return found
