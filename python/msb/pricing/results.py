"""What pricing returns."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from msb import _core
from msb._base.arrays import Array
from msb._base.extras import require
from msb._base.tables import text_table
from msb.market.desk import is_by_delta, quoted_tenors
from msb.market.surface import Surface

REPLICATES = 32
LATER_GREEKS = ("vega", "theta", "rho", "dividend", "repo")
"""Those that are found when first read."""
_LATER_BASKET_GREEKS = ("own gammas", "cross gammas", "correlations", "theta", "rho")
STICKY = {
    "moneyness": "the smile is fixed in moneyness",
    "strike": "the vol at each strike is fixed",
    "model": "the smile moves as the model moves it over a week",
}


@dataclass(frozen=True, repr=False)
class Price:
    """A discounted price, or a sensitivity of one. It formats as its value does, and can be scaled and added.

    The errors of a sum are added, which bounds the true one; the total of a `Book` has that exactly.

    >>> f"{100 * Price(0.9731, 0.0002):.2f}"
    '97.31'
    """

    value: float
    error: float
    """By simulation, the standard error of sampling. By PDE, an estimate of the error of the finer mesh."""
    paths: int = 0
    """How many were run; 0 by PDE."""

    def __float__(self) -> float:
        return self.value

    def __format__(self, spec: str) -> str:
        """With a precision or a type, the value alone; with only a width, the text with its error."""
        return format(self.value if "." in spec or spec[-1:] in tuple("eEfFgGn%,_") else str(self), spec)

    def __round__(self, digits: int | None = None) -> float:
        return round(self.value, digits)

    def __mul__(self, scale: float) -> Price:
        if not isinstance(scale, numbers.Real):
            return NotImplemented
        return Price(self.value * float(scale), self.error * abs(float(scale)), self.paths)

    __rmul__ = __mul__

    def __truediv__(self, scale: float) -> Price:
        return self * (1 / scale) if isinstance(scale, numbers.Real) else NotImplemented

    def __neg__(self) -> Price:
        return self * -1

    def __add__(self, other: Price | float) -> Price:
        if isinstance(other, Price):
            return Price(self.value + other.value, self.error + other.error, max(self.paths, other.paths))
        return replace(self, value=self.value + float(other)) if isinstance(other, numbers.Real) else NotImplemented

    __radd__ = __add__

    def __sub__(self, other: Price | float) -> Price:
        return self + -other

    def __rsub__(self, other: float) -> Price:
        return -self + other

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
    """A price and its derivatives, under the rule `sticky` for the smile. Those after gamma are found when read."""

    price: Price
    delta: Price
    gamma: Price
    sticky: str = "moneyness"
    _more: Callable[[str], Price] | None = field(default=None, compare=False)

    @property
    def vega(self) -> Price:
        """In all the vanillas' vols at once, per unit: multiply by 0.01 for one vol point."""
        return self._found("vega")

    @property
    def theta(self) -> Price:
        """As time passes with the spot unchanged, per year: divide by 365 for one day."""
        return self._found("theta")

    @property
    def rho(self) -> Price:
        """In the interest rate, which the forwards follow, per unit: multiply by 0.0001 for a basis point."""
        return self._found("rho")

    @property
    def dividend(self) -> Price:
        """In a factor on all the dividends, with the repo unchanged: multiply by 0.01 for a rise of 1% of them."""
        return self._found("dividend")

    @property
    def repo(self) -> Price:
        """In the repo rate or a dividend yield, which lowers the forwards and leaves the discounts, per unit."""
        return self._found("repo")

    @property
    def foreign_rho(self) -> Price:
        """In a currency pair's foreign rate, which is its `repo`."""
        return self.repo

    def _found(self, name: str) -> Price:
        if self._more is None:
            raise ValueError(f"these greeks did not come from Model.greeks, so they have no {name}")
        return self._more(name)

    def __mul__(self, scale: float) -> Greeks:
        more = self._more and (lambda name: self._found(name) * scale)
        return Greeks(self.price * scale, self.delta * scale, self.gamma * scale, self.sticky, more)

    __rmul__ = __mul__

    def __reduce__(self) -> tuple[Any, ...]:
        more = self._more and {name: self._found(name) for name in LATER_GREEKS}.__getitem__
        return type(self), (self.price, self.delta, self.gamma, self.sticky, more)

    def __repr__(self) -> str:
        return f"<Greeks, sticky {self.sticky}: price {self.price}, delta {self.delta}, gamma {self.gamma}>"

    def __str__(self) -> str:
        rows = [(name, str(getattr(self, name))) for name in ("price", "delta", "gamma", "vega", "theta", "rho")]
        return "\n".join([f"Sticky {self.sticky}: {STICKY[self.sticky]}.", *text_table(rows, left=[0])])


@dataclass(frozen=True, repr=False, init=False)
class BasketGreeks:
    """A price and its derivatives, with one entry for each asset, under the rule `sticky` for the smiles.

    Those after `vega` are found when first read.
    """

    price: Price
    delta: tuple[Price, ...]
    """In each asset's spot."""
    vega: tuple[Price, ...]
    """In all of each asset's vols at once, per unit."""
    sticky: str
    _correlation: Price | None = field(compare=False)
    _more: Callable[[str], tuple[Price, ...]] | None = field(compare=False)

    def __init__(
        self,
        price: Price,
        delta: tuple[Price, ...],
        vega: tuple[Price, ...],
        correlation: Price | None,
        sticky: str = "moneyness",
        _more: Callable[[str], tuple[Price, ...]] | None = None,
    ) -> None:
        vars(self).update(price=price, delta=delta, vega=vega, sticky=sticky, _correlation=correlation, _more=_more)

    @property
    def correlation(self) -> Price:
        """In all the correlations at once, per unit: multiply by 0.01 for one point."""
        return self._correlation or self._found("correlation")[0]

    @property
    def gamma(self) -> NDArray[Any]:
        """(assets, assets) of `Price`: in each pair of spots. `gamma.astype(float)` has the values."""
        return self._matrix(self.own_gamma, self._found("cross gammas"))

    @property
    def own_gamma(self) -> tuple[Price, ...]:
        """The diagonal of `gamma`, which takes no further run."""
        return self._found("own gammas")

    @property
    def correlations(self) -> NDArray[Any]:
        """(assets, assets) of `Price`: in the correlation of each pair, per unit. It is NaN where that cannot move."""
        return self._matrix([Price(0.0, 0.0)] * len(self.delta), self._found("correlations"))

    @property
    def theta(self) -> Price:
        """As time passes with the spots unchanged, per year."""
        return self._found("theta")[0]

    @property
    def rho(self) -> Price:
        """In the paying currency's rate, per unit. The forwards of the assets that are no quantos follow it."""
        return self._found("rho")[0]

    def _found(self, name: str) -> tuple[Price, ...]:
        if self._more is None:
            raise ValueError(f"these greeks did not come from Basket.greeks, so they have no {name}")
        return self._more(name)

    def _matrix(self, diagonal: Sequence[Price], pairs: Sequence[Price]) -> NDArray[Any]:
        matrix, above = np.empty((len(diagonal),) * 2, dtype=object), np.triu_indices(len(diagonal), 1)
        matrix[np.diag_indices(len(diagonal))] = diagonal
        matrix[above] = matrix[above[::-1]] = pairs
        return matrix

    def __mul__(self, scale: float) -> BasketGreeks:
        delta, vega = (tuple(price * scale for price in prices) for prices in (self.delta, self.vega))
        more = self._more and (lambda name: tuple(price * scale for price in self._found(name)))
        return BasketGreeks(
            self.price * scale, delta, vega, self._correlation and self._correlation * scale, self.sticky, more
        )

    __rmul__ = __mul__

    def __reduce__(self) -> tuple[Any, ...]:
        more = self._more and {name: self._found(name) for name in _LATER_BASKET_GREEKS}.__getitem__
        return type(self), (self.price, self.delta, self.vega, self.correlation, self.sticky, more)

    def __str__(self) -> str:
        columns = {"delta": self.delta, "vega": self.vega} | ({"gamma": self.own_gamma} if self._more else {})
        rows = [(str(k), *map(str, row)) for k, row in enumerate(zip(*columns.values()))]
        rule = f"Sticky {self.sticky}: {STICKY[self.sticky]}."
        heading = f"Price {self.price}; per unit of correlation {self.correlation}. {rule}"
        return "\n".join([heading, *text_table([("asset", *columns), *rows])])

    def __repr__(self) -> str:
        return f"<BasketGreeks on {len(self.delta)} assets, sticky {self.sticky}: price {self.price}>"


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
    quantities: Array | None = None
    """Of each quoted option or instrument, to buy so as to cancel these vegas. `Model.hedge` makes a book of them."""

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
        if not (self.surface and is_by_delta(self.surface)):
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
        return pandas.DataFrame({**columns, "vega": self.values, "error": self.errors, "hedge": self.quantities})

    def __len__(self) -> int:
        return self.strike.size

    def __str__(self) -> str:
        name, total = self._total()
        rows = {**self.by_expiry(), name: total}
        lines = text_table([("expiry", "vega"), *((name, str(vega)) for name, vega in rows.items())], left=[0])
        if is_by_delta(self.surface):
            desk = [(tenor, name, str(vega)) for tenor, own in self.by_delta().items() for name, vega in own.items()]
            lines += ["", *text_table([("tenor", "quote", "vega"), *desk], left=[0, 1])]
        return "\n".join(lines)

    def __repr__(self) -> str:
        name, total = self._total()
        return f"<Vegas to {len(self):,} quotes, {total} in {name}>"

    def _total(self) -> tuple[str, Price]:
        """Of the vanillas where there are any, since other quotes have other units."""
        vanilla = self.kind == "vanilla"
        return ("all vanillas", self.along(vanilla)) if 0 < vanilla.mean() < 1 else ("all", self.along(1.0))
