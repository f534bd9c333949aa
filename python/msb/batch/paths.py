"""One simulation or price, split over workers by path index."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from msb._base.runtime import whole_number
from msb.batch.process import pack
from msb.batch.workers import Workers, open_workers
from msb.calibration.report import warn_if_failed
from msb.kernels.paths import Paths
from msb.kernels.sde import check_output_size, warn_if_collapsed
from msb.market.timeline import Time
from msb.model.basket import Basket, assets_of
from msb.model.facade import Model, calibration_of
from msb.pricing import engines, tally
from msb.pricing.assets import Underlying
from msb.pricing.estimates import Estimates
from msb.pricing.monte_carlo import FEWEST_PATHS, MOST_PATHS, Settings, warn_of_weakness

_PIECE_BYTES = 2**27
"""Of paths, in one reply."""
_PIECE_PATHS = 2**24
"""In one piece of a price, which is the most that a dying worker can cost."""


def simulate(
    model: Model | Basket,
    times: Time | Iterable[Time],
    paths: int = 100_000,
    seed: int = 0,
    *,
    workers: Any = None,
    threads: int | None = None,
    first_path: int = 0,
    **options: Any,
) -> Paths:
    """What `model.simulate` returns for the same arguments, bit for bit, computed by `workers`.

    `workers` and `threads` are as in `calibrate_many`, and `options` are the other keywords of `Model.simulate`. A
    piece whose worker dies is simulated again; `WorkerError` is raised if it is lost for good.
    """
    paths = whole_number("paths", paths, 1, 2**40)
    if isinstance(options.get("record"), Iterator):
        options["record"] = tuple(options["record"])
    sample = model.simulate(times, 1, seed, first_path=first_path, **options)  # which also checks the arguments
    path_bytes = sum(array.nbytes for array in sample._recorded.values()) + 8
    check_output_size(paths, sample.times.size, paths * path_bytes)
    recorded = {name: np.empty((paths, *array.shape[1:]), order="F") for name, array in sample._recorded.items()}
    log_weights = np.empty(paths)

    def work(piece: range) -> bytes:
        return pack(
            _simulate, model, sample.times, len(piece), seed, {**options, "first_path": first_path + piece.start}
        )

    with open_workers(workers, threads, None, paths) as pool:
        for piece, part in results(pool, pieces(paths, pool.slots(), max(_PIECE_BYTES // path_bytes, 1)), work):
            log_weights[piece.start : piece.stop] = part.log_weights
            for name, array in recorded.items():
                array[piece.start : piece.stop] = part._recorded[name]
    result = Paths(sample.times, recorded, log_weights, sample.steps)
    warn_if_collapsed(result)
    return result


def _simulate(model: Model | Basket, times: Any, paths: int, seed: int, options: dict[str, Any]) -> Paths:
    return model.simulate(times, paths, seed, **options)


def price(
    model: Model | Basket,
    payoff: Any,
    paths: int = 100_000,
    seed: int = 0,
    *,
    workers: Any = None,
    threads: int | None = None,
    **settings: Any,
) -> Any:
    """What `model.price` returns for the same arguments, to round-off, computed by `workers` as in `simulate`.

    Only sums come back from the workers, so the number of paths is limited by time alone. Options with early
    exercise are priced here.
    """
    if settings.pop("method", "monte_carlo") != "monte_carlo" or settings.get("tolerance") is not None:
        raise ValueError("only a fixed number of paths can be split. Give paths=, or use model.price.")
    chosen = Settings.of(paths=whole_number("paths", paths, FEWEST_PATHS, MOST_PATHS), seed=seed, **settings)
    chosen.native()  # which checks the settings before any worker starts
    underlying = _underlying(model)
    book = engines.checked(underlying, payoff, "monte_carlo", chosen)
    simulated = [k for k, terms in enumerate(book.terms) if engines.by_paths(terms, "monte_carlo")]
    others = sorted(set(range(len(book.terms))) - set(simulated))
    found = Estimates.zeros(len(book.terms))
    found.put(others, engines.estimates(underlying, [book.terms[k] for k in others], "monte_carlo", chosen))
    if not simulated:
        return engines.shaped_prices(book, found)

    def work(piece: range) -> bytes:
        share = {**settings, "paths": len(piece), "seed": seed, "first_path": chosen.first_path + piece.start}
        share["fixings"] = chosen.fixings  # as read, since a worker may not see their file
        return pack(functools.partial(tally, model, [book.payoffs[k] for k in simulated], **share))

    with open_workers(workers, threads, None, chosen.paths) as pool:
        parts = pieces(chosen.paths, pool.slots(), _PIECE_PATHS)
        tallies = dict(results(pool, parts, work))
    total = functools.reduce(operator.add, (tallies[part] for part in parts))  # in order, whichever ended first
    warn_of_weakness(total, [book.terms[k] for k in simulated], [book.names[k] for k in simulated], chosen)
    found.put(simulated, Estimates.of_paths(total))
    return engines.shaped_prices(book, found)


def _underlying(model: Model | Basket) -> Underlying:
    if isinstance(model, Basket):
        return assets_of(model)
    warn_if_failed(model.report)
    return calibration_of(model).diffusion


def pieces(total: int, slots: int, longest: int) -> list[range]:
    """Consecutive ranges that cover `total`: at least one for each slot, as far as there is enough to share."""
    size = min(math.ceil(total / max(slots, 1)), longest)
    return [range(start, min(start + size, total)) for start in range(0, total, size)]


def results(pool: Workers, parts: list[range], work: Callable[[range], bytes]) -> Iterator[tuple[range, Any]]:
    """Each part's value as it arrives. Warnings about one part say nothing of the whole, and are not passed on."""
    for part, reply in pool.run((part, work(part)) for part in parts):
        if reply.error:
            raise reply.error
        yield part, reply.value
