"""Every quote of a calibration repriced by paths, which share no mesh with the solver or its report."""

from __future__ import annotations

import dataclasses
import html
import math
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from msb._base.arrays import Array, Mask
from msb._base.extras import require
from msb._base.runtime import whole_number
from msb._base.tables import html_list, html_table, text_table
from msb.analysis.paths import quiet_prices
from msb.calibration.constraints.base import Constraints, numbered
from msb.calibration.options import Options
from msb.calibration.report import QUOTED_AS_PRICES, Report, error_units, shares_by_kind
from msb.calibration.result import Calibration
from msb.pricing.monte_carlo import MOST_PATHS, Settings
from msb.risk import quoted

if TYPE_CHECKING:
    import pandas

LIMIT = 4.0
"""Standard errors. They come from 32 replicates, so chance takes a quote on the very edge beyond this once in 5,000."""
LONE_LIMIT = 6.0
"""For one quote to fail the whole check. Among 6,000 on the very edge, chance takes one beyond this once in 300."""
FEWEST_PATHS = 10_000
"""With fewer, so few paths reach the cheapest liquid options that their standard errors mean little."""
_LISTED = 10


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Verification:
    """The arrays have the order and the units of the model's `report`. It is true if it has `passed`."""

    report: Report
    paths: int
    seed: int
    simulated: Array
    """Each quote's vol or price by paths."""
    errors: Array
    """Its standard error. It is NaN, as is the value, for a vol on which no path pays."""
    outside: Array
    """The standard errors by which the price lies beyond the bid or the ask, or a mid's tolerance; 0 within them."""
    deviations: Array
    """The price by paths less that of the report's PDE, in standard errors."""
    contradicted: Mask
    """The liquid quotes that the report has inside, and the paths outside by the mesh's error plus 6 of their own."""

    @property
    def confirmed(self) -> Mask:
        """Which quotes are inside, or outside by at most 4 standard errors."""
        return self.outside <= LIMIT

    @property
    def shares_confirmed(self) -> dict[str, float]:
        """Of the liquid quotes of each kind."""
        return shares_by_kind(self.report.kind, self.report.liquid, self.confirmed)

    @property
    def passed(self) -> bool:
        """Whether none is `contradicted`, and 95% of each kind are confirmed, or more if the calibration asked that."""
        required = max(self.report.required_share, Options().required_share)
        return min(self.shares_confirmed.values()) >= required and not self.contradicted.any()

    @property
    def misses(self) -> list[str]:
        """A line for each liquid quote that is not confirmed, worst first."""
        missed = np.flatnonzero(self.report.liquid & ~self.confirmed).tolist()
        return [self._miss(k) for k in sorted(missed, key=lambda k: -self.outside[k])]

    def to_pandas(self) -> pandas.DataFrame:
        """One row for each quote."""
        given = ("kind", "label", "expiry", "strike", "liquid", "bid", "ask", "model")
        found = ("simulated", "errors", "outside", "deviations", "confirmed", "contradicted")
        columns = {name: getattr(self.report, name) for name in given} | {name: getattr(self, name) for name in found}
        return require("pandas", "pandas", "to_pandas").DataFrame(columns)

    def to_dict(self) -> dict[str, Any]:
        """The summary as plain data, for `json.dumps`."""
        liquid = self.report.liquid
        masks = {"liquid": liquid, "confirmed": liquid & self.confirmed, "contradicted": self.contradicted}
        plain = {name: getattr(self, name) for name in ("passed", "paths", "seed", "shares_confirmed", "misses")}
        return {**plain, **{name: int(mask.sum()) for name, mask in masks.items()}}

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return f"<Verification {self._verdict()[:-1]}>"

    def __str__(self) -> str:
        return "\n".join([self._verdict(), "", *text_table(self._table()), "", *self._remarks()])

    def _repr_html_(self) -> str:
        return f"<p><b>{html.escape(self._verdict())}</b></p>{html_table(self._table())}{html_list(self._remarks())}"

    def _verdict(self) -> str:
        liquid = self.report.liquid
        return (
            f"{'Passed' if self.passed else 'Failed'}: on {self.paths:,} paths, {self.confirmed[liquid].sum():,} of "
            f"{liquid.sum():,} liquid quotes are {self.report.criterion}, give or take {LIMIT:g} standard errors."
        )

    def _table(self) -> list[tuple[str, ...]]:
        rows: list[tuple[str, ...]] = [("expiry", "liquid", "confirmed", "error bp", "worst outside", "RMS from PDE")]
        errors, end = 1e4 * self.errors / error_units(self.report.kind, self.report.mid), 0
        for row in self.report.expiries:
            own = end + np.flatnonzero(self.report.liquid[end : end + row.quotes])
            end += row.quotes
            if own.size:
                typical, scatter = np.median(np.nan_to_num(errors[own], nan=np.inf)), np.mean(self.deviations[own] ** 2)
                figures = (f"{value:.1f}" for value in (typical, self.outside[own].max(), math.sqrt(scatter)))
                rows.append((row.name, str(own.size), str(self.confirmed[own].sum()), *figures))
        return rows

    def _remarks(self) -> list[str]:
        remarks = [
            "The error is the median standard error. The last two columns are in standard errors, and the last is "
            "near 1 when paths and PDE agree. Four times the paths halve the errors, and sharpen the check."
        ]
        if count := int(self.contradicted.sum()):
            remarks.append(
                f"The report has {count:,} of the quotes below inside. If more steps_per_year (--steps-per-year) do "
                "not bring them in, calibrate with a higher resolution."
            )
        misses = self.misses
        more = len(misses) - _LISTED
        return remarks + misses[:_LISTED] + [f"and {more} more, in misses (--json)"] * (more > 0)

    def _miss(self, k: int) -> str:
        style = ".6g" if self.report.kind[k] in QUOTED_AS_PRICES else ".2%"
        found = "no path pays" if np.isnan(self.simulated[k]) else f"by paths {self.simulated[k]:{style}}"
        return f"{self.report._miss(k)}; {found}, {self.outside[k]:.1f} standard errors outside"


def verify(calibration: Calibration, settings: Settings) -> Verification:
    """Standard errors are counted in prices, which are means, and not in vols, which bend sharply in the wings."""
    whole_number("paths", settings.paths, FEWEST_PATHS, MOST_PATHS)
    report, members = calibration.report, numbered(calibration.inputs.groups)
    prices, errors, paths = _simulated(calibration, settings)
    unpaid = (errors == 0) & (prices == 0)
    # A payoff is of order 1 here, so one path more would have added about this much.
    errors = np.where(errors > 0, errors, 1 / paths)

    def each(method: str, values: Array) -> Array:
        return np.concatenate([getattr(member, method)(values[part]) for member, part in members])

    def outside(low: Array, high: Array) -> Array:
        least, most = each("price", np.maximum(low, 0)), each("price", high)
        return np.asarray(np.maximum(np.maximum(least - prices, prices - most), 0) / errors)

    low, high = np.concatenate([member.band(report.tolerance[part]) for member, part in members], axis=1)
    no_vol = (unpaid | (prices <= 0)) & ~np.isin(report.kind, QUOTED_AS_PRICES)
    values = np.where(no_vol, np.nan, each("quoted", prices))
    slopes = each("slope", np.where(no_vol, report.mid, values))
    beyond_doubt = outside(low - report.uncertainty, high + report.uncertainty) > LONE_LIMIT
    return Verification(
        report=report,
        paths=paths,
        seed=settings.seed,
        simulated=values,
        errors=errors / np.where(no_vol | (slopes == 0), np.nan, slopes),
        outside=outside(low, high),
        deviations=(prices - each("price", report.model)) / errors,
        contradicted=report.liquid & report.inside & beyond_doubt,
    )


def _simulated(calibration: Calibration, settings: Settings) -> tuple[Array, Array, int]:
    """The prices as `Constraints` counts them, their standard errors, and the number of paths."""
    members = [_as_traded(member) for member, _ in numbered(calibration.inputs.groups)]
    trades = [quoted.payoff_of(member, k, calibration.inputs.spot) for member in members for k in range(member.size)]
    found = quiet_prices(calibration.diffusion, trades, settings)
    prices, errors = np.array([(price.value, price.error) for price in found]).T / quoted.notionals(calibration)
    report = calibration.report
    strikes = np.where(report.kind == "variance swap", report.mid**2, 0.0)  # at which the swaps were struck
    return prices + strikes, errors, found[0].paths


def _as_traded(member: Constraints) -> Constraints:
    """The strip that stands for a marginal is one of vanillas."""
    return dataclasses.replace(member, kind="vanilla") if member.kind == "marginal" else member
