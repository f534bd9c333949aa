"""What a report says of a desk's marks."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from msb._base.tables import html_table, text_table

VOL_OF_VOL, STICKINESS, PRICE = "vol_of_vol", "skew_stickiness", "price"
_STYLES = {VOL_OF_VOL: ".1%", STICKINESS: ".2f", PRICE: ".5g"}


class MarkRow(NamedTuple):
    """One mark, and the calibrated model's own figure for it."""

    kind: str
    """One of "vol_of_vol", "skew_stickiness" and "price"."""
    label: str
    asked: float
    reached: float
    """NaN for a stickiness where the market has next to no skew."""
    met: bool
    """Whether the two are within the `tolerance` of each other."""
    tolerance: float
    error: float = 0.0
    """Of a price that was reached, as in `Price`."""
    maturity: float | str | None = None
    """Years, a tenor or a date, as it was given. A price has none."""

    def shown(self, value: float) -> str:
        return "undefined" if math.isnan(value) else format(value, _STYLES[self.kind])


@dataclass(frozen=True, repr=False)
class MarkRows:
    """A sequence of `MarkRow`s: the vols of vol, the stickinesses, and then the prices. It is empty without marks.

    It also keeps the end of the search, for a warm start and for sensitivities.
    """

    rows: tuple[MarkRow, ...] = ()
    horizon: float | str = "1W"
    parameters: tuple[str, ...] = ()
    """The names of those that were solved for."""
    trials: int = 0
    """The calibrations that the search took, the first included."""
    fits_level: bool = True
    """Whether the prior's level follows the parameters."""
    first_entropy: float = 0.0
    """That of the fit to the quotes alone."""
    shifts: tuple[float, ...] = ()
    """For each parameter, how far the marks have moved it from its fit to the quotes, in the search's coordinates."""
    slopes: tuple[tuple[float, ...], ...] = ()
    """For each mark and then the entropy, the last estimate of its derivatives in those. Empty if none was needed."""
    terms: tuple[Mapping[str, Any] | None, ...] = field(default=(), compare=False)
    """For each price, its payoff as it is priced; or None for a function of the user's that was left behind."""

    def __iter__(self) -> Iterator[MarkRow]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __getitem__(self, index: int) -> MarkRow:
        return self.rows[index]

    @property
    def met(self) -> bool:
        """Whether all are."""
        return all(row.met for row in self.rows)

    @property
    def cautions(self) -> list[str]:
        missed = [row for row in self.rows if not row.met]
        cautions = [
            f"the mark of the {row.label} cannot be met: the market has next to no skew there, so the ratio is "
            "undefined. Leave that mark out."
            for row in missed
            if math.isnan(row.reached)
        ]
        if near := [row for row in missed if not math.isnan(row.reached)]:
            listed = "; ".join(f"{r.label} {r.shown(r.reached)}, for a mark of {r.shown(r.asked)}" for r in near)
            cautions.append(
                f"not all marks are met. With the quotes inside, the nearest that was found is: {listed}. The market's "
                f"skew and the other marks limit what {', '.join(self.parameters)} can do. Change the marks, leave "
                "more of the prior out, or try jumps=True (--jumps) or two factors if the model lacks them."
            )
        return cautions + [
            f"the {row.label} has an error of {row.error:.2g}, against a tolerance of {row.tolerance:.2g}, so it is "
            "uncertain whether the mark is met. Give it a wider tolerance, as (payoff, price, tolerance)."
            for row in self.rows
            if 2 * row.error > row.tolerance
        ]

    def to_list(self) -> list[dict[str, Any]]:
        """For `json.dumps`, with None for a figure that is undefined."""
        return [row._asdict() | {"reached": None if math.isnan(row.reached) else row.reached} for row in self.rows]

    def __getstate__(self) -> dict[str, Any]:
        """Plain data, so without the user's functions and the payoffs from which the terms were made."""
        terms = [None if own is None or "function" in own else {**own, "source": None} for own in self.terms]
        return {**vars(self), "terms": tuple(terms)}

    @classmethod
    def from_state(cls, state: Mapping[str, Any]) -> MarkRows:
        """From `__getstate__` after a trip through JSON. Keys that a later version has added are skipped."""
        return cls(
            tuple(MarkRow(*row[: len(MarkRow._fields)]) for row in state["rows"]),
            state["horizon"],
            tuple(map(str, state["parameters"])),
            int(state["trials"]),
            bool(state["fits_level"]),
            float(state["first_entropy"]),
            tuple(map(float, state["shifts"])),
            tuple(tuple(map(float, row)) for row in state["slopes"]),
            tuple(state["terms"]),
        )

    def __repr__(self) -> str:
        return f"<{sum(row.met for row in self.rows)} of {len(self)} marks met>"

    def __str__(self) -> str:
        return "\n".join(text_table(self._table(), [0])) if self.rows else ""

    def _repr_html_(self) -> str:
        return html_table(self._table(), [0]) if self.rows else ""

    def _table(self) -> list[tuple[str, ...]]:
        table: list[tuple[str, ...]] = [("mark", "asked", "reached", "error", "tolerance", "met")]
        for row in self.rows:
            error = f"{row.error:.2g}" if row.kind == PRICE else ""
            figures = (row.shown(row.asked), row.shown(row.reached), error, row.shown(row.tolerance))
            table.append((row.label, *figures, "yes" if row.met else "NO"))
        return table
