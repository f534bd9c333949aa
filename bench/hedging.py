"""Hedges EURUSD options through half a year under each of the three deltas, and prints the table of docs/marks.md.

    python bench/hedging.py HISTORY.csv

The file has a row for each day and tenor: date, spot, tenor, and in percent put10, put25, atm, call25 and call10.
Each day the model is calibrated, and three options are bought and hedged in the spot until the next day, whose own
model then prices them. It takes a few minutes.
"""

from __future__ import annotations

import sys
import warnings
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import msb
import numpy as np
import pandas

RATE, FOREIGN_RATE = 0.05, 0.03
"""The file has no forward points. These are near the dollar's and the euro's rates of early 2023."""
TENORS, LIFE, DELTAS = ("1W", "1M", "2M", "3M", "6M"), "3M", ("25P", "ATM", "25C")
STICKY = ("strike", "moneyness", "model")
MODELS: dict[str, dict[str, Any]] = {"Default": {}, "`jumps=True`": {"jumps": True}}
BLOCK, RESAMPLES = 10, 4000
"""Days are resampled in runs of two weeks, since large errors come together."""


def surfaces(path: Path) -> list[msb.Surface]:
    table = pandas.read_csv(path)
    found = []
    for date, day in table[table.tenor.isin(TENORS)].groupby("date"):
        vols = {name: day[name].to_numpy() / 100 for name in ("atm", "put10", "put25", "call25", "call10")}
        market = (day.spot.iloc[0], RATE, FOREIGN_RATE)
        found.append(msb.Surface.from_deltas(list(day.tenor), *market, pair="EURUSD", as_of=date, **vols))
    return found


def hedging_errors(history: list[msb.Surface], **keywords: Any) -> np.ndarray:
    """(days, deltas, options): the gain of each hedged and financed option, in bp of the spot."""
    errors = []
    for today, tomorrow in pairwise(msb.calibrate(surface, **keywords) for surface in history):
        expiry, years = today.surface.smile(LIFE).date, (tomorrow.surface.as_of - today.surface.as_of).days / 365
        strikes = today.smile_by_delta(LIFE, DELTAS).strikes
        options = [msb.payoffs.Vanilla(expiry, strike, name != "25P") for strike, name in zip(strikes, DELTAS)]
        before, after = (np.array([p.value for p in m.price(options, method="pde")]) for m in (today, tomorrow))
        deltas = [[g.delta.value for g in today.greeks(options, sticky=sticky, method="pde")] for sticky in STICKY]
        on_spot = tomorrow.spot * np.exp(FOREIGN_RATE * years) - today.spot * np.exp(RATE * years)
        errors.append((after - before * np.exp(RATE * years) - np.array(deltas) * on_spot) / today.spot * 1e4)
    return np.array(errors)


def rows(path: Path) -> Iterator[tuple[str, ...]]:
    """The root mean square for each delta, and its ratio to that of sticky strike, with errors by block bootstrap."""
    history = surfaces(path)
    days = len(history) - 1
    starts = np.random.default_rng(0).integers(days, size=(RESAMPLES, -(-days // BLOCK), 1))
    resampled = ((starts + np.arange(BLOCK)) % days).reshape(RESAMPLES, -1)[:, :days]
    for name, keywords in MODELS.items():
        squares = np.mean(hedging_errors(history, **keywords) ** 2, axis=2)
        found, others = np.sqrt(squares.mean(axis=0)), np.sqrt(squares[resampled].mean(axis=1))
        for k, sticky in enumerate(STICKY):
            ratio = f"{found[k] / found[0]:.3f} ± {np.std(others[:, k] / others[:, 0]):.3f}" if k else "1"
            yield name, f'`"{sticky}"`', f"{found[k]:.2f} ± {others[:, k].std():.2f}", ratio


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    warnings.simplefilter("ignore", msb.MsbWarning)
    print("| Model | `sticky` | Daily error, bp of the spot | Against sticky strike |\n|---|---|---|---|")
    for row in rows(Path(sys.argv[1])):
        print(f"| {' | '.join(row)} |", flush=True)
    print("", msb.realised_dynamics(surfaces(Path(sys.argv[1])), ["1M", "3M", "6M"]), sep="\n")
