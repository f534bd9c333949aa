"""What marks cost, in calibrations without them. It prints the table of docs/marks.md.

    python bench/marks.py FILE...

Each file is an index's chain that reaches a year. The warm start is after a tick of 0.1 vol point.
"""

from __future__ import annotations

import dataclasses
import sys
import time
import warnings
from collections.abc import Iterator
from typing import Any

import msb
import numpy as np

CLIQUET = msb.payoffs.Cliquet(np.arange(1, 13) / 12, local_floor=-0.01, local_cap=0.01, global_floor=0.0)
DYNAMICS = msb.Marks(vol_of_vol={0.25: 1.0, 1.0: 0.65}, skew_stickiness={0.25: 1.5})
TICK, CHEAPER = 0.001, 0.96
"""The cliquet is marked at this share of its price under the model that has the other marks."""


def timed(surface: msb.Surface, **keywords: Any) -> tuple[msb.Model, float]:
    """In the processor's time on one thread, which other work on the machine hardly changes."""
    start = time.process_time()
    model = msb.calibrate(surface, threads=1, **keywords)
    return model, time.process_time() - start


def ticked(surface: msb.Surface) -> msb.Surface:
    names = ("vols", "bid_vols", "ask_vols")
    smiles = (dataclasses.replace(s, **{name: getattr(s, name) + TICK for name in names}) for s in surface.smiles)
    return dataclasses.replace(surface, smiles=tuple(smiles))


def cases(surface: msb.Surface) -> Iterator[tuple[str, msb.Model, float, float]]:
    """Each marked model, with the time that it took from cold and from a warm start."""
    for name, jumps in (("With jumps", True), ("Without jumps", False)):
        unit, marks = timed(surface, jumps=jumps)[1], DYNAMICS
        for more in ("", ", and a cliquet")[: 1 + jumps]:
            model, cold = timed(surface, jumps=jumps, marks=marks)
            warm = timed(ticked(surface), marks=marks, warm_start=model)[1]
            yield name + more, model, cold / unit, warm / unit
            if jumps and not more:
                marks = dataclasses.replace(marks, prices=[(CLIQUET, CHEAPER * model.price(CLIQUET).value)])


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    print("| Day | Case | Marks met | Quotes inside | Trials | Cold | Warm |\n|---|---|---|---|---|---|---|")
    for surface in map(msb.read_quotes, sys.argv[1:]):
        for name, model, cold, warm in cases(surface):
            found = model.report.marks
            met, inside = f"{sum(row.met for row in found)} of {len(found)}", f"{model.report.share_inside:.1%}"
            print(
                f"| {surface.as_of} | {name} | {met} | {inside} | {found.trials} | {cold:.1f} | {warm:.1f} |",
                flush=True,
            )
