"""Why add a drift: one synthetic surface and one Heston prior, calibrated by msb and by stochastic local vol.

Both reprice the vanillas. Stochastic local vol scales the vol by a function of the spot, which changes how the vol
moves; msb leaves that as the prior has it. Needs QuantLib and matplotlib.
Usage: python against_local_vol.py [FOLDER], where the picture is written.
"""

import sys
import warnings
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np
import QuantLib as ql

V0, KAPPA, THETA, XI, RHO = 0.03, 4.0, 0.055, 0.6, -0.7
PATHS, BATCH, STEPS = 100_000, 5_000, 180  # over one year
TIMES = np.arange(1, STEPS + 1) / STEPS
FORWARD_STRIKES = np.linspace(0.85, 1.15, 13)
COLOURS = {"prior": "#e69f00", "msb": "#0072b2", "stochastic local vol": "#009e73"}


def leverage_table(model: msb.Model, log_spots: np.ndarray) -> np.ndarray:
    """QuantLib's leverage function, (steps, log_spots), for the same quotes and prior. It works on S / F(t)."""
    today, days = ql.Date(1, 1, 2027), ql.Actual360()
    ql.Settings.instance().evaluationDate = today
    flat, spot = ql.YieldTermStructureHandle(ql.FlatForward(today, 0.0, days)), ql.QuoteHandle(ql.SimpleQuote(1.0))
    quotes = ql.CalibrationSet()
    for smile in model.surface.smiles:
        exercise = ql.EuropeanExercise(today + round(360 * smile.expiry))
        for strike, vol in zip(smile.moneyness, smile.vols):
            payoff = ql.PlainVanillaPayoff(ql.Option.Call if strike >= 1 else ql.Option.Put, strike)
            quotes.push_back((ql.VanillaOption(payoff, exercise), ql.SimpleQuote(vol)))
    fit = ql.AndreasenHugeVolatilityInterpl
    local_vol = ql.AndreasenHugeLocalVolAdapter(fit(quotes, spot, flat, flat, fit.CubicSpline, fit.CallPut, 500))
    local_vol.enableExtrapolation()
    heston = ql.HestonModel(ql.HestonProcess(flat, flat, spot, V0, KAPPA, THETA, XI, RHO))
    meshes = (101, 151, 2000, 60, 4.0, 0, 2, 0.03, 1e-4, 10000, 1e-5, 1e-5, 2.5e-6, 1.0, 0.1, 0.9, 1e-3)
    schemes = (ql.FdmHestonGreensFct.Gaussian, ql.FdmSquareRootFwdOp.Log, ql.FdmSchemeDesc.ModifiedCraigSneyd())
    slv = ql.HestonSLVFDMModel(local_vol, heston, today + 360, ql.HestonSLVFokkerPlanckFdmParams(*meshes, *schemes))
    leverage = slv.leverageFunction()
    return np.array([[leverage.localVol(t - 0.5 / STEPS, s, True) for s in np.exp(log_spots)] for t in TIMES])


def local_vol_paths(log_spots: np.ndarray, leverage: np.ndarray, seed: int) -> tuple[np.ndarray, np.ndarray]:
    """S / F and the vol, (paths, times), by Euler steps with a variance that is floored at 0 where it is used."""
    random, dt = np.random.default_rng(seed), 1 / STEPS
    x, v, spots, vols = np.zeros(BATCH), np.full(BATCH, V0), [], []
    vol = np.interp(x, log_spots, leverage[0]) * np.sqrt(v)
    for row in (*leverage[1:], leverage[-1]):
        z, other = np.sqrt(dt) * random.standard_normal((2, BATCH))
        root = np.sqrt(np.maximum(v, 0))
        x = x - vol**2 * dt / 2 + vol * z
        v = v + KAPPA * (THETA - root**2) * dt + XI * root * (RHO * z + np.sqrt(1 - RHO**2) * other)
        spots.append(np.exp(x))
        vols.append(vol := np.interp(x, log_spots, row) * np.sqrt(np.maximum(v, 0)))
    return np.array(spots).T, np.array(vols).T


def msb_paths(model: msb.Model, measure: str, batch: int) -> tuple[np.ndarray, np.ndarray]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "the weights have collapsed")  # unweighted, prior paths are the prior's own
        paths = model.simulate(TIMES, BATCH, measure=measure, record=["spot", "vol"], first_path=batch * BATCH)
    return paths.spot / model.forward(TIMES), paths.vol


def implied_vols(ends: np.ndarray, strikes: np.ndarray, years: float) -> np.ndarray:
    """`ends` have mean 1, and are made to in the sample, which lowers the noise."""
    payoffs = np.maximum((ends[:, None] / ends.mean() - strikes) * np.where(strikes >= 1, 1, -1), 0)
    return msb.black.implied_total_vol(strikes, payoffs.mean(axis=0)) / np.sqrt(years)


def statistics(model: msb.Model, spots: np.ndarray, vols: np.ndarray) -> dict[str, np.ndarray]:
    """What is compared, from one batch of paths."""
    monthly = (spots * model.forward(TIMES) / model.spot)[:, STEPS // 12 - 1 :: STEPS // 12]
    returns = monthly / np.column_stack([np.ones(BATCH), monthly[:, :-1]]) - 1
    moves, shocks = np.diff(vols), np.diff(np.log(spots)) / np.maximum(vols[:, :-1], 0.02)
    forward_smile = implied_vols(spots[:, STEPS * 3 // 4 - 1] / spots[:, STEPS // 2 - 1], FORWARD_STRIKES, 0.25)
    return {
        "smile": implied_vols(spots[:, -1], model.surface.smiles[-1].moneyness, 1.0),
        "forward smile": forward_smile,
        "vol-of-vol by month": np.sqrt(STEPS * np.array([np.mean(m**2) for m in np.array_split(moves, 12, axis=1)])),
        "realised vol-of-vol": np.sqrt(STEPS * np.mean(moves**2)),
        "spot-vol correlation": np.mean(moves * shocks) / np.sqrt(np.mean(moves**2) * np.mean(shocks**2)),
        "forward skew": forward_smile[4] - forward_smile[8],  # 95% less 105%
        "cliquet": model.discount(1.0) * np.maximum(np.clip(returns, -0.08, 0.02).sum(axis=1), 0).mean(),
    }


def compare(model: msb.Model) -> dict[str, dict[str, tuple[np.ndarray, np.ndarray]]]:
    """For each model and quantity, the mean over the batches and its standard error."""
    log_spots = np.linspace(-1.5, 0.6, 211)
    leverage = leverage_table(model, log_spots)
    sources = {
        "prior": lambda batch: msb_paths(model, "prior", batch),
        "msb": lambda batch: msb_paths(model, "calibrated", batch),
        "stochastic local vol": lambda batch: local_vol_paths(log_spots, leverage, batch),
    }
    results = {}
    for name, source in sources.items():
        batches = [statistics(model, *source(batch)) for batch in range(PATHS // BATCH)]
        values = {key: np.array([batch[key] for batch in batches]) for key in batches[0]}
        results[name] = {key: (v.mean(axis=0), v.std(axis=0, ddof=1) / np.sqrt(len(v))) for key, v in values.items()}
    return results


def draw(model: msb.Model, results: dict, path: Path) -> None:
    figure, (today, moving, later) = plt.subplots(1, 3, figsize=(11, 3.4), layout="constrained")
    smile = model.surface.smiles[-1]
    today.plot(smile.moneyness, 100 * smile.vols, "o", mfc="none", color="#333333", label="synthetic market")
    for name, result in results.items():
        style = {"color": COLOURS[name], "label": name, "ls": "--" if name == "prior" else "-"}
        today.plot(smile.moneyness, 100 * result["smile"][0], **style)
        moving.plot(range(1, 13), 100 * result["vol-of-vol by month"][0], **style)
        later.plot(FORWARD_STRIKES, 100 * result["forward smile"][0], **style)
    today.set(title="One-year smile", xlabel="strike / forward", ylabel="implied vol, %")
    moving.set(title="Realised vol-of-vol", xlabel="month", ylabel="vol points, annualised", ylim=(0, None))
    later.set(title="3M smile, 6M forward", xlabel="strike / forward", ylabel="implied vol, %")
    today.legend(frameon=False)
    figure.savefig(path, dpi=90)


def main(folder: Path) -> None:
    surface = msb.samples.equity_surface([0.25, 0.5, 0.75, 1.0])
    model = msb.calibrate(surface, msb.Heston(V0, KAPPA, THETA, XI, RHO))
    results = compare(model)
    print(f"{model!r}\n\n{'in %':24}", *(f"{name:>20}" for name in results))
    misfits = (np.sqrt(np.mean((r["smile"][0] - surface.smiles[-1].vols) ** 2)) for r in results.values())
    print(f"{'RMS error at one year':24}", *(f"{100 * misfit:20.2f}" for misfit in misfits))
    for key in ("realised vol-of-vol", "spot-vol correlation", "forward skew", "cliquet"):
        print(f"{key:24}", *("{:12.2f} +- {:.2f}".format(*100 * np.array(r[key])) for r in results.values()))
    folder.mkdir(parents=True, exist_ok=True)
    draw(model, results, folder / "against_local_vol.png")


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
