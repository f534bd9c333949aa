"""Makes the synthetic option chain that ships with msb as `msb.samples.chain_file()`.

Prices come from a surface SVI (Gatheral and Jacquier, 2014), and are widened to a spread and rounded to a tick.
Usage: python sample_chain.py [FOLDER], where synthetic_chain.csv is written.
"""

import sys
from collections.abc import Iterator
from datetime import date
from pathlib import Path

import numpy as np
from scipy.special import ndtr

TODAY, SPOT, RATE, YIELD, TICK = date(2026, 6, 19), 5000.0, 0.035, 0.015, 0.05
EXPIRIES = ("2026-07-17", "2026-09-18", "2026-12-18", "2027-06-18", "2027-12-17", "2028-06-16")
STALE = ("2026-12-18", 4250, "P")
"""This quote is 40% too high, for the reader to find."""
HEADER = "SYNTHETIC option chain made by msb's examples/sample_chain.py. This is not market data."


def rows(expiry: str) -> Iterator[str]:
    years = (date.fromisoformat(expiry) - TODAY).days / 365
    forward, discount = SPOT * np.exp((RATE - YIELD) * years), np.exp(-RATE * years)
    at_the_money = 0.04 * years - 0.015 * (1 - np.exp(-2 * years)) / 2
    curvature, rho = 1.1 / np.sqrt(at_the_money * (1 + at_the_money)), -0.65
    step = 100 if years < 0.3 else 250 if years < 1.1 else 500
    low, high = (round(forward * np.exp(d * np.sqrt(at_the_money)) / step) * step for d in (-4.0, 1.9))
    for strike in range(low, high + 1, step):
        k = np.log(strike / forward)
        total = np.sqrt(
            at_the_money / 2 * (1 + rho * curvature * k + np.hypot(curvature * k + rho, np.sqrt(1 - rho**2)))
        )
        d = total / 2 - k / total
        vega = discount * forward * np.sqrt(years / (2 * np.pi)) * np.exp(-d * d / 2)
        for side, sign in (("C", 1), ("P", -1)):
            price = discount * sign * (forward * ndtr(sign * d) - strike * ndtr(sign * (d - total)))
            half_spread = 0.1 + 0.0008 * vega + 0.002 * price
            price *= 1.4 if (expiry, strike, side) == STALE else 1
            bid, ask = max(np.floor((price - half_spread) / TICK), 0), np.ceil((price + half_spread) / TICK)
            yield f"{TODAY},{SPOT:.0f},{expiry},{strike},{side},E,{TICK * bid:.2f},{TICK * ask:.2f}"


def main(folder: Path) -> None:
    lines = [HEADER, "date,spot,expiry,strike,type,style,bid,ask", *(row for e in EXPIRIES for row in rows(e))]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "synthetic_chain.csv").write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
