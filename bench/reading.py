"""Times `read_quotes` beside `pandas.read_csv` on the same files.

    python bench/reading.py [DATA]

The chains are synthetic, in CBOE's layout. DATA, a folder of the market files that docs/data.md lists, adds a real one.
pandas only splits the text. msb also finds forwards, implies three vols a quote and tests for arbitrage.
"""

import datetime
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import pandas
from msb import read_quotes
from msb.black import otm_price
from msb.errors import MsbWarning
from timing import in_turns

TODAY, SPOT, RATE, STRIKES = datetime.date(2027, 1, 15), 4000.0, 0.04, 250
REAL_CHAIN = "cboe_new_spx_2022-02-04.csv"


def write_chain(path: Path, rows: int, root: str = "SPXW", stale: float = 0.0) -> Path:
    """A skewed surface with weekly expiries; a share `stale` of the strikes is quoted at the wrong vol."""
    rng = np.random.default_rng(0)
    lines = [f"Synthetic,Last: {SPOT},Change: 0", f"Date: {TODAY}", "Expiration Date,Calls,Bid,Ask,Strike,Puts,Bid,Ask"]
    for week in range(1, rows // STRIKES + 1):
        date, years = TODAY + datetime.timedelta(weeks=week), 7 * week / 365
        forward, theta = SPOT * np.exp(RATE * years), 0.04 * years
        strikes = np.round(forward * np.exp(np.sqrt(theta) * np.linspace(-4, 2, STRIKES)), 1)
        skew = 0.8 / np.sqrt(theta * (1 + theta)) * np.log(strikes / forward)
        variance = theta / 2 * (1 - 0.6 * skew + np.sqrt((skew - 0.6) ** 2 + 0.64))
        variance *= np.where(rng.random(STRIKES) < stale, rng.uniform(0.8, 1.2, STRIKES), 1)
        value = forward * otm_price(strikes / forward, np.sqrt(variance))
        prices = np.exp(-RATE * years) * (value + np.maximum([forward - strikes, strikes - forward], 0))
        for strike, call, put in zip(strikes, *prices):
            quotes = [
                f"{root}{date:%y%m%d}{side}{round(strike * 1000):08d},{max(price - 0.25, 0):.2f},{price + 0.25:.2f}"
                for side, price in (("C", call), ("P", put))
            ]
            lines.append(f"{date:%a %b %d %Y},{quotes[0]},{strike},{quotes[1]}")
    path.write_text("\n".join(lines) + "\n")
    return path


def processor_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def beside_pandas(path: Path, title_lines: int, rounds: int, american: bool | None = None) -> list[float]:
    """The seconds that msb takes, and those of pandas, which is told how many lines stand above the headings."""
    readers = partial(read_quotes, path, american=american), partial(pandas.read_csv, path, skiprows=title_lines)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", MsbWarning)
        return in_turns(*(partial(processor_seconds, reader) for reader in readers), rounds=rounds)


def real_chain_seconds(folder: Path) -> list[float]:
    return beside_pandas(folder / REAL_CHAIN, title_lines=3, rounds=20)


def rows(folder: Path) -> Iterator[tuple[str, str]]:
    """For the table of bench/run.py."""
    ours, theirs = real_chain_seconds(folder)
    yield (
        "Reading SPX 2022-02-04, against `pandas.read_csv`",
        f"{ours / theirs:.1f} times as long (its {1e3 * theirs:.0f} ms)",
    )


def main() -> None:
    def show(name: str, ours: float, theirs: float) -> None:
        print(f"| {name} | {ours:.3f} | {ours / theirs:.1f} |", flush=True)

    print("| Chain | Seconds | Times pandas |\n|---|---|---|")
    for data in sys.argv[1:2]:
        show("SPX 2022-02-04", *real_chain_seconds(Path(data)))
    with tempfile.TemporaryDirectory() as folder:
        for name, size, root, stale, american in (
            ("European", 2_500, "SPXW", 0.0, False),
            ("European", 10_000, "SPXW", 0.0, False),
            ("European", 40_000, "SPXW", 0.0, False),
            ("5% of strikes stale", 10_000, "SPXW", 0.05, False),
            ("read as American", 10_000, "DEMO", 0.0, True),
        ):
            path = write_chain(Path(folder) / "chain.csv", size, root, stale)
            show(f"{name}, {size:,} rows", *beside_pandas(path, title_lines=2, rounds=5, american=american))


if __name__ == "__main__":
    main()
