"""A book of 100 trades through the C interface, against the same from Python. Times are of one thread.

python bench/hosts.py
"""

import tempfile
import warnings
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import msb
from msb import _core
from risk import structured_book, timed
from timing import in_turns

PATHS = 2**14


def rows() -> Iterator[tuple[str, str]]:
    """`_core.price_json` hands its text to the C function. Both sides begin with a model that has just been loaded."""
    with tempfile.TemporaryDirectory() as folder:
        path = str(Path(folder, "model.msb"))
        msb.calibrate(msb.samples.equity_surface((0.25, 0.5, 1.0, 2.0, 4.0), 15)).save(path)
        book = structured_book(msb.load(path).spot)

        def from_python(greeks: bool) -> float:
            model = msb.load(path)
            return timed(partial(model.greeks if greeks else model.price, book, PATHS, threads=1))[1]

        def from_c(greeks: bool) -> float:
            request = msb.load(path).request(book, PATHS, greeks=["delta", "gamma"] * greeks, threads=1)
            return timed(partial(_core.price_json, [_core.load(path)], request))[1]

        shares = []
        for greeks in (False, True):
            theirs, ours = in_turns(partial(from_python, greeks), partial(from_c, greeks), rounds=3)
            shares.append(ours / theirs)
    yield (
        "100 trades from C, against Python: prices, and with delta and gamma",
        "{:.2f} and {:.2f} of the time".format(*shares),
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore", msb.MsbWarning)
    for row in rows():
        print(f"| {' | '.join(row)} |", flush=True)
