"""A book's value over a grid of scenarios."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import Any

from msb.errors import warn
from msb.model.basket import Basket
from msb.model.facade import Model, calibration_of
from msb.model.revaluation import Revaluer
from msb.pricing import Book, Price
from msb.risk.moved_market import checked_move

MOST_SCENARIOS = 1000


def ladder(
    model: Model | Basket,
    book: Book,
    spots: Sequence[float],
    vols: Sequence[float],
    sticky: str,
    keywords: dict[str, Any],
) -> tuple[Price, dict[tuple[float, float], Price | None]]:
    """The book's value, and its change under each move, which is None if no model fits the moved quotes.

    `keywords` are those of `Model.price`. Every scenario prices the same terms on the same draws. In a basket, all the
    assets move together.
    """
    moves = list(itertools.product(spots, vols))
    if len(moves) > MOST_SCENARIOS:
        raise ValueError(f"{len(moves):,} scenarios are over the limit of {MOST_SCENARIOS:,}. Give fewer moves.")
    for one, (spot, vol) in itertools.product(model.models if isinstance(model, Basket) else [model], moves):
        checked_move(calibration_of(one), sticky, spot, vol)
    revaluer, changes = Revaluer(model, book, sticky, keywords), {}
    for spot, vol in moves:
        change = revaluer.change(f"at spot {spot:g} and vol {vol:+g}", {"spot": spot, "vol": vol})
        for message in filter(None, (change.failure, *change.warnings)):
            warn(f"{change.name}, {message}")
        changes[spot, vol] = change.total
    return revaluer.value, changes
