"""Time `read_quotes` on synthetic chains in CBOE's layout, beside `pandas.read_csv` on the same files.

pandas only splits the text. msb also finds forwards, implies three vols a quote and tests for arbitrage.

    python bench/reading.py
"""

import datetime
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import pandas
from msb import read_quotes
from msb.black import otm_price
from msb.errors import MsbWarning

TODAY, SPOT, RATE, STRIKES = datetime.date(2027, 1, 15), 4000.0, 0.04, 250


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


def best_of_three(work: Callable[[], object]) -> float:
    seconds = []
    for _ in range(3):
        start = time.process_time()
        work()
        seconds.append(time.process_time() - start)
    return min(seconds)


def main() -> None:
    warnings.simplefilter("ignore", MsbWarning)
    print(f"{'chain':<22}{'rows':>8}{'seconds':>9}{'us a row':>10}{'x pandas':>10}")
    with tempfile.TemporaryDirectory() as folder:
        for name, rows, root, stale, american in (
            ("European", 2_500, "SPXW", 0.0, False),
            ("European", 10_000, "SPXW", 0.0, False),
            ("European", 40_000, "SPXW", 0.0, False),
            ("5% of strikes stale", 10_000, "SPXW", 0.05, False),
            ("read as American", 10_000, "DEMO", 0.0, True),
        ):
            path = write_chain(Path(folder) / "chain.csv", rows, root, stale)
            ours = best_of_three(partial(read_quotes, path, american=american))
            theirs = best_of_three(partial(pandas.read_csv, path, skiprows=2))
            print(f"{name:<22}{rows:>8,}{ours:>9.2f}{1e6 * ours / rows:>10.0f}{ours / theirs:>10.0f}")


if __name__ == "__main__":
    main()
