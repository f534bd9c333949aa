"""A stock over its earnings: the same quotes fitted with the event and the dividends on their dates, and without.

The quotes are synthetic: a skewed diffusion, and a move of 7% up or down on the morning after the results.
Usage: python earnings.py [FOLDER], where the picture is written.
"""

import sys
import warnings
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np
from msb import payoffs
from msb.black import implied_total_vol, otm_price

TODAY, RESULTS, MOVE, RATE = "2027-01-25", "2027-01-28 PM", 0.07, 0.04
EXPIRIES = np.array(["2027-01-29", "2027-02-05", "2027-02-19", "2027-03-19", "2027-06-18"], dtype="datetime64[D]")
DIVIDENDS = {"2027-02-08": 1.5, "2027-05-10": 1.5}


def years(dates: object) -> np.ndarray:
    return (np.array(dates, dtype="datetime64[D]") - np.datetime64(TODAY)).astype(float) / 365


def market(dividends: dict[str, float] | None) -> msb.Surface:
    times, ex_dates = years(EXPIRIES)[:, None], years(list(DIVIDENDS))
    paid = (ex_dates <= times) @ (np.exp(-RATE * ex_dates) * list(DIVIDENDS.values()))
    forwards = (100 - paid[:, None]) * np.exp(RATE * times)
    moneyness = np.exp(np.linspace(-1.8, 1.8, 19) * np.sqrt(0.3**2 * times + MOVE**2))
    calls = np.zeros(moneyness.shape)
    for factor in (1 - MOVE, 1 + MOVE):
        for k, (time,) in enumerate(times):
            vols = msb.samples.sabr_vols(moneyness[k] / factor, time, alpha=0.3, nu=0.9, rho=-0.4)
            price = otm_price(moneyness[k] / factor, np.sqrt(vols**2 * time + 0.025**2))
            calls[k] += (factor * price + np.maximum(factor - moneyness[k], 0)) / 2
    mids = implied_total_vol(moneyness, calls - np.maximum(1 - moneyness, 0)) / np.sqrt(times)
    quotes = {"bid_vol": 0.995 * mids, "ask_vol": 1.005 * mids, "discount": np.exp(-RATE * times)}
    return msb.Surface.from_vols(
        EXPIRIES[:, None], moneyness * forwards, forwards, spot=100, as_of=TODAY, dividends=dividends, **quotes
    )


def main(folder: Path) -> None:
    model = msb.calibrate(market(DIVIDENDS), events=[RESULTS])
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", msb.MsbWarning)  # that it is far from its prior, which is the point
        plain = msb.calibrate(market(None), options=msb.Options(required_share=0))
    print(model, "\n\nWithout the event and the dividends:", repr(plain), *plain.report.unlisted_events, sep="\n")

    book = {
        "no-touch to the eve of the results": payoffs.Touch("2027-01-28", lower=96, upper=104, no_touch=True),
        "down-and-out put over them": payoffs.Barrier("2027-01-29", 100, False, lower=92),
        "one-touch to the ex-date": payoffs.Touch("2027-02-08", lower=88),
    }
    print(f"\n{'':36}{'on their dates':>22}{'smeared':>22}")
    for name, payoff in book.items():
        print(f"{name:36}{model.price(payoff)!s:>22}{plain.price(payoff)!s:>22}")

    figure, (smiles, law, fan) = plt.subplots(1, 3, figsize=(12, 3.4), layout="constrained")
    for smile in model.surface.smiles[:3]:
        (line,) = smiles.plot(smile.strikes, 100 * model.implied_vols(smile.expiry), label=smile.label)
        smiles.plot(smile.strikes, 100 * smile.vols, "o", ms=3, mfc="none", color=line.get_color())
    smiles.set(title="Quotes and the model", xlabel="strike", ylabel="implied vol, %")
    smiles.legend(frameon=False, loc="upper left", fontsize=8)
    (event,) = model.report.events
    law.stairs(event.chances / np.diff(event.edges) / 100, 100 * np.array(event.edges), fill=True, color="#0072b2")
    law.set(title=f"The jump: an implied move of {event.move:.1%}", xlabel="log jump, %", xlim=(-20, 20))
    days = np.linspace(0, 20, 401)
    fan.plot(days, model.simulate(days / 365, paths=40, seed=1).spot.T, lw=0.5, color="#b4b9bf")
    fan.plot(days, model.forward(days / 365), color="#0072b2", label="forward")
    fan.set(title="Paths", xlabel="days", ylabel="spot")
    fan.legend(frameon=False)
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "earnings.png", dpi=90)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
