"""`revalue`: a book under many scenarios, shared among workers."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any

from msb._base.runtime import choice
from msb.batch.process import pack
from msb.batch.workers import open_workers
from msb.errors import warn
from msb.market.raw.settings import listing
from msb.model.basket import Basket
from msb.model.facade import Model
from msb.model.revaluation import Change, Revaluation, Revaluer
from msb.model.scenario_files import named_moves
from msb.pricing import Book
from msb.pricing.book import printable
from msb.pricing.payoff import Payoff
from msb.pricing.results import STICKY


def revalue(
    model: Model | Basket,
    book: Any,
    scenarios: Any,
    *,
    sticky: str = "strike",
    workers: Any = None,
    threads: int | None = None,
    timeout: float | None = None,
    progress: Callable[[Change], Any] | bool | None = None,
    **settings: Any,
) -> Revaluation:
    """The change in a book's value under each scenario, with the model calibrated afresh, on the same draws.

    A scenario that is impossible, cannot be fitted or runs out of time is named in a warning, and the others stand.

    Args:
        book: A `Book`, a payoff or a list of them.
        scenarios: Mappings of keywords of `Model.scenario` other than `days`, in a list or by name; or a file or a
            DataFrame with a row for each. Keys such as "vol 3M" and "vol 3M 90%" move the vols at those nodes.
        workers: As in `calibrate_many`, and so are `threads` and `timeout`, which are for each scenario.
        progress: Called with each `Change` as it arrives; True prints them on standard error.
        settings: Keywords of `Model.price`.

    >>> import msb
    >>> model = msb.calibrate(msb.samples.equity_surface([1.0]))
    >>> msb.revalue(model, msb.payoffs.Vanilla(1, 100), {"fall": {"spot": 0.95, "vol": 0.02}}, method="pde")
    <Revaluation under 1 scenarios, of which 0 failed>
    """
    if not isinstance(model, Model | Basket):
        raise TypeError(
            f"model must be an msb.Model, as msb.calibrate and msb.load return, or a Basket, not {type(model)}"
        )
    choice("sticky", sticky, tuple(STICKY))
    moves, changes = named_moves(scenarios), {}
    book = book if isinstance(book, Book) else Book([book] if isinstance(book, Payoff) else book)
    with open_workers(workers, threads, timeout, len(moves)) as pool:
        revaluer = Revaluer(model, book, sticky, settings)
        for name, reply in pool.run((name, pack(revaluer.change, name, move)) for name, move in moves.items()):
            change = changes[name] = reply.value or Change(name, failure=f"{type(reply.error).__name__}: {reply.error}")
            if progress is True:
                print(f"[{len(changes)}/{len(moves)}] {change}", file=sys.stderr, flush=True)
            elif progress:
                progress(change)
    found = Revaluation(revaluer.value, [changes[name] for name in moves], sticky)
    if found.failed:
        first = found[next(iter(found.failed))]
        warn(printable(f"{len(found.failed)} of the scenarios have no result: {listing(found.failed, 8)}. {first}"))
    if warned := [name for name, change in found.items() if change.warnings]:
        warn(printable(f"there are warnings for {listing(warned, 8)}. The first: {found[warned[0]].warnings[0]}"))
    return found
