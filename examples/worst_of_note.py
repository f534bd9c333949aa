"""A five-year worst-of note in dollars on three indices in three currencies, from their quotes to its hedge.

python examples/worst_of_note.py

The quotes are synthetic. With your own, replace `quotes` by `msb.read_quotes`.
"""

from __future__ import annotations

import msb
import numpy as np
from msb import payoffs

EXPIRIES = np.array([0.5, 1.0, 2.0, 3.0, 4.0, 5.0])[:, None]
RETURNS = [[1, 0.65, 0.5], [0.65, 1, 0.55], [0.5, 0.55, 1]]
"""The correlations of the indices' returns over a year."""
NOTE = payoffs.WorstOf(
    payoffs.Autocallable(
        np.arange(1, 11) / 2, coupon=0.04, coupon_level=0.7, protection=0.6, knock_in="continuous", non_call=1
    )
)


def quotes(spot: float, vol: float, rate: float, dividend_yield: float) -> msb.Surface:
    """Nine strikes for each expiry, with a skew that flattens with time, and spreads of 0.4 vol points."""
    forward = spot * np.exp((rate - dividend_yield) * EXPIRIES)
    moneyness = np.exp(vol * np.sqrt(EXPIRIES) * np.linspace(-2.5, 1.5, 9))
    vols = np.array([msb.samples.sabr_vols(k, t, vol, 0.65 / t**0.4, -0.65) for (t,), k in zip(EXPIRIES, moneyness)])
    spreads = {"bid_vol": vols - 0.002, "ask_vol": vols + 0.002}
    discount = np.exp(-rate * EXPIRIES)
    return msb.Surface.from_vols(EXPIRIES, forward * moneyness, forward, **spreads, discount=discount, spot=spot)


def models() -> list[msb.Model]:
    """Each is calibrated in its own currency. Those abroad are then paid in dollars, on the first one's curve."""
    american = msb.calibrate(quotes(6000, 0.18, 0.04, 0.013)).named("SPX", "USD")
    european = msb.calibrate(quotes(5500, 0.17, 0.022, 0.03)).named("SX5E", "EUR")
    japanese = msb.calibrate(quotes(45000, 0.21, 0.01, 0.018)).named("NKY", "JPY")
    return [
        american,
        european.quanto(0.08, correlation=0.1, rate=american),  # the euro's price in dollars
        japanese.quanto(0.10, correlation=-0.35, rate=american),  # the yen's
    ]


def main(paths: int = 2**15) -> None:
    basket = msb.Basket(models(), RETURNS, horizon="1Y")
    print("For those correlations of a year's returns, the noises have:", basket.correlation.round(2), sep="\n")

    position = msb.Book({"note": (NOTE, 1_000_000)})
    greeks = basket.greeks(position, paths).total
    print("", greeks, sep="\n")
    spots = np.array([model.spot for model in basket.models])
    print("\nGammas, as the change in a 1% delta over a 1% move:")
    print((greeks.gamma.astype(float) * np.outer(spots, spots) / 100**2).round())
    print("For one point of each correlation:", (greeks.correlations.astype(float) / 100).round(), sep="\n")
    print(f"Theta {greeks.theta / 365:.0f} a day; rho {greeks.rho / 10_000:.0f} a basis point.")

    hedged = position + basket.hedge(position, paths)
    after = basket.greeks(hedged, paths, seed=1).total
    print(f"\n{len(hedged) - 1} listed options hedge it. For one vol point:")
    for model, before, left, delta in zip(basket.models, greeks.vega, after.vega, after.delta):
        print(f"{model.underlying:>5} from {before / 100:6.0f} to {left / 100:5.0f}, and leave a delta of {delta:.1f}")

    crash = basket.scenario(spot=[0.9, 0.9, 0.8], vol=0.03, correlation=0.05)
    print(f"\nIn a crash the note is worth {crash.price(position, paths).total}.")


if __name__ == "__main__":
    main()
