"""What pricing returns."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb import _core
from msb._base.arrays import Array
from msb._base.extras import require
from msb._base.tables import text_table
from msb.market.desk import quoted_tenors
from msb.market.surface import Surface


@dataclass(frozen=True, repr=False)
class Price:
    """A discounted price, or a sensitivity of one."""

    value: float
    error: float
    """By simulation, the standard error of sampling. By PDE, an estimate of the error of the finer mesh."""
    paths: int = 0
    """How many were run; 0 by PDE."""

    def __float__(self) -> float:
        return self.value

    def __str__(self) -> str:
        if not self.error > 1e-9 * abs(self.value):
            return f"{self.value:.9g} +/- {self.error:.2g}"
        digits = max(1 - math.floor(math.log10(self.error)), 0)
        return f"{self.value:.{digits}f} +/- {self.error:.{digits}f}"

    def __repr__(self) -> str:
        return f"<Price {self}>"


@dataclass(frozen=True, eq=False)
class Tally:
    """Sums over a range of paths, by independent replicate. Tallies of ranges that do not overlap add up."""

    paths: int
    weights: Array
    """(replicates,)."""
    squared_weights: float
    values: Array
    """(payoffs, replicates)."""

    def __add__(self, other: Tally) -> Tally:
        if self.values.shape != other.values.shape:
            raise ValueError("tallies of different books cannot be added")
        squares = self.squared_weights + other.squared_weights
        return Tally(self.paths + other.paths, self.weights + other.weights, squares, self.values + other.values)

    @property
    def effective_paths(self) -> float:
        return float(self.weights.sum() ** 2 / self.squared_weights)

    def prices(self) -> list[Price]:
        return [Price(*pair, self.paths) for pair in _core.estimates(self.paths, self.weights, self.values)]


@dataclass(frozen=True, repr=False)
class Greeks:
    """A price and its first two derivatives in the spot, with the smile fixed in moneyness."""

    price: Price
    delta: Price
    gamma: Price

    def __repr__(self) -> str:
        return f"<Greeks: price {self.price}, delta {self.delta}, gamma {self.gamma}>"


@dataclass(frozen=True, eq=False, repr=False)
class Vegas:
    """The derivative of a discounted price in each calibrated quote, in the order of `Model.report`.

    The unit is 1 of the quote: for a vanilla, multiply by 0.01 for the effect of one vol point.
    """

    kind: NDArray[np.str_]
    label: NDArray[np.str_]
    expiry: Array
    strike: Array
    batches: Array
    """(batches, quotes): independent estimates, of which `values` is the mean."""
    surface: Surface | None = None

    @property
    def values(self) -> Array:
        return np.asarray(self.batches.mean(axis=0))

    @property
    def errors(self) -> Array:
        """Standard errors. Those of neighbouring strikes largely cancel in a sum: use `along` for one."""
        return np.asarray(self.batches.std(axis=0, ddof=1) / math.sqrt(len(self.batches)))

    def along(self, moves: Any) -> Price:
        """The first-order change in the price when the quotes move by `moves`, one for each or one for all."""
        given = np.asarray(moves, dtype=float)
        if given.shape not in ((), self.strike.shape):
            raise ValueError(
                f"moves has the shape {given.shape}; give one number, or one for each of {len(self)} quotes"
            )
        changes = self.batches @ np.broadcast_to(given, self.strike.shape)
        return Price(float(changes.mean()), float(changes.std(ddof=1) / math.sqrt(changes.size)))

    def by_expiry(self) -> dict[str, Price]:
        """The sum over each group of quotes."""
        names = np.array(
            [label if kind == "vanilla" else f"{kind} {label}" for kind, label in zip(self.kind, self.label)]
        )
        return {name: self.along(names == name) for name in dict.fromkeys(names.tolist())}

    def by_delta(self) -> dict[str, dict[str, Price]]:
        """By tenor, the derivative in "ATM", "25D RR", "25D BF" and so on, each with the others held."""
        if not (self.surface and self.surface.fx):
            raise ValueError("this model's quotes were not by delta; by_expiry() and along() sum its vegas")
        found: dict[str, dict[str, Price]] = {}
        for one in quoted_tenors(self.surface):
            moves = np.zeros((len(one.quotes), len(self)))
            moves[:, (self.kind == "vanilla") & (self.expiry == one.tenor.expiry)] = one.moves()
            found[one.tenor.name] = {quote.name: self.along(row) for quote, row in zip(one.quotes, moves)}
        return found

    def to_pandas(self) -> Any:
        pandas = require("pandas", "pandas", "to_pandas")
        columns = {name: getattr(self, name) for name in ("kind", "label", "expiry", "strike")}
        return pandas.DataFrame({**columns, "vega": self.values, "error": self.errors})

    def __len__(self) -> int:
        return self.strike.size

    def __str__(self) -> str:
        rows = {**self.by_expiry(), "all": self.along(1.0)}
        lines = text_table([("expiry", "vega"), *((name, str(vega)) for name, vega in rows.items())], left=[0])
        if self.surface and self.surface.fx:
            desk = [(tenor, name, str(vega)) for tenor, own in self.by_delta().items() for name, vega in own.items()]
            lines += ["", *text_table([("tenor", "quote", "vega"), *desk], left=[0, 1])]
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<Vegas to {len(self):,} quotes, {self.along(1.0)} in all>"
