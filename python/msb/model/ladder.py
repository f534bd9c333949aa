"""A book's value over a grid of scenarios."""

from __future__ import annotations

import dataclasses
import itertools
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from msb.errors import CalibrationError, MsbWarning, warn
from msb.model.facade import Model, calibration_of
from msb.pricing import Book, Price, engines
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import Settings
from msb.risk.scenario import checked_move

MOST_SCENARIOS = 1000


def ladder(
    model: Model, book: Book, spots: Sequence[float], vols: Sequence[float], sticky: str, keywords: dict[str, Any]
) -> tuple[Price, dict[tuple[float, float], Price | None]]:
    """The book's value, and its change under each move, which is None if the moved quotes cannot be fitted.

    `keywords` are those of `Model.price`. Every scenario prices the same terms on the same draws.
    """
    moves, calibration = list(itertools.product(spots, vols)), calibration_of(model)
    if len(moves) > MOST_SCENARIOS:
        raise ValueError(f"{len(moves):,} scenarios are over the limit of {MOST_SCENARIOS:,}. Give fewer moves.")
    for spot, vol in moves:
        checked_move(calibration, spot, vol, 0, sticky)
    method = keywords.get("method", engines.METHODS[0])
    settings = Settings.of(**{name: value for name, value in keywords.items() if name != "method"})
    own = engines.checked(calibration.diffusion, book, method, settings)
    base = engines.estimates(calibration.diffusion, own.terms, method, settings, names=own.names)
    settings = dataclasses.replace(settings, paths=int(base.paths.max()) or settings.paths, tolerance=None)
    grid = engines.step_times(calibration.diffusion, own.terms, method, settings)
    changes: dict[tuple[float, float], Price | None] = {}
    before = engines.estimates(calibration.diffusion, own.terms, method, settings, grid=grid)
    for spot, vol in moves:
        place = f"at spot {spot:g} and vol {vol:+g}"
        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", MsbWarning)
                moved = calibration_of(model.scenario(spot, vol, sticky=sticky, threads=settings.threads)).diffusion
        except CalibrationError as error:
            warn(f"{place}, {str(error).splitlines()[0]}")
            changes[spot, vol] = None
            continue
        for warning in caught:
            warn(f"{place}, {warning.message}")
        after = engines.estimates(moved, own.terms, method, settings, grid=grid)
        changes[spot, vol] = Estimates.difference([after, before], np.array([1.0, -1.0])).total(book.quantities)
    return base.total(book.quantities), changes
