"""From an FX grid by delta to the "moustache": one-touch prices less those of Black and Scholes.

Three priors with different vol-of-vols fit the same vanillas and disagree on the touches. Calibrating to a few touches
as well brings one of them to another's. The quotes are synthetic. Usage: python moustache.py [FOLDER].
"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt
import msb
import numpy as np
from msb.black import normal_cdf

SPOT, DOMESTIC, FOREIGN, EXPIRY, PATHS = 1.10, 0.04, 0.02, 1.0, 400_000
GRID = {
    "atm": [0.075, 0.077, 0.079, 0.082],
    "rr25": [-0.004, -0.006, -0.008, -0.009],
    "bf25": [0.0018, 0.0022, 0.0026, 0.003],
    "rr10": [-0.007, -0.011, -0.015, -0.017],
    "bf10": [0.0058, 0.0074, 0.009, 0.0105],
}
VOL_OF_VOLS = {1.0: "#e69f00", 1.5: "#0072b2", 2.5: "#009e73"}
CHANCES = np.array([0.02, 0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.7, 0.8, 0.9])
"""Of a touch under Black and Scholes, which is how desks place a barrier."""
QUOTED = (0.1, 0.3, 0.6, 0.8)


def black_scholes_barriers(side: int) -> np.ndarray:
    """Below the spot for `side` -1 and above it for 1: those that the ATM vol touches with the `CHANCES`."""
    total = GRID["atm"][-1] * np.sqrt(EXPIRY)
    drift = side * ((DOMESTIC - FOREIGN) * EXPIRY - total**2 / 2)
    gaps = np.linspace(4 * total, 0, 2001)
    reflected = np.exp(2 * drift * gaps / total**2) * normal_cdf((-drift - gaps) / total)
    chances = normal_cdf((drift - gaps) / total) + reflected
    return SPOT * np.exp(side * np.interp(CHANCES, chances, gaps))


def solved_chances(model: msb.Model, barriers: np.ndarray) -> np.ndarray:
    touches = [msb.payoffs.Touch(EXPIRY, **{"lower" if b < SPOT else "upper": b}) for b in barriers]
    return np.array([price.value for price in model.price(touches, method="pde")]) / model.discount(EXPIRY)


def simulated_chances(model: msb.Model, barriers: np.ndarray) -> np.ndarray:
    paths = model.simulate([EXPIRY], PATHS, seed=1, record=["minimum", "maximum"])
    return np.mean((paths.minimum <= barriers) & (barriers <= paths.maximum), axis=0)


def main(folder: Path) -> None:
    surface = msb.Surface.from_deltas([1 / 12, 0.25, 0.5, 1.0], SPOT, DOMESTIC, FOREIGN, **GRID, pair="EURUSD")
    barriers = np.append(black_scholes_barriers(-1), black_scholes_barriers(1)[::-1])
    flat = np.append(CHANCES, CHANCES[::-1])
    models = {nu: msb.calibrate(surface, msb.Bergomi(nu=nu, kappa=2.0)) for nu in VOL_OF_VOLS}
    curves = {nu: solved_chances(model, barriers) for nu, model in models.items()}

    # The touches of the lowest vol-of-vol stand for the market's, and the highest is calibrated to eight of them.
    low, _, high = VOL_OF_VOLS
    quoted, discount = np.isin(flat, QUOTED), models[low].discount(EXPIRY)
    touches = [msb.OneTouch(EXPIRY, b, discount * p) for b, p in zip(barriers[quoted], curves[low][quoted])]
    joint = msb.calibrate(surface, models[high].prior, instruments=touches)
    fitted = simulated_chances(joint, barriers)

    for name, model in (*((f"nu {nu}", model) for nu, model in models.items()), (f"nu {high} with touches", joint)):
        print(f"{name}: {model.report.share_inside:.0%} of the quotes inside, {model.entropy:.2f} nats")
    print("\nChances of a touch, in %\nbarrier    flat", *(f" nu {nu}" for nu in curves), " with touches")
    for barrier, *chances in zip(barriers, flat, *curves.values(), fitted):
        print(f"{barrier:7.4f}", *(f"{100 * chance:7.2f}" for chance in chances))

    figure, panels = plt.subplots(1, 2, figsize=(9, 3.6), sharey=True, layout="constrained")
    for axes, side, title in zip(panels, (barriers < SPOT, barriers > SPOT), ("below", "above")):
        axes.axhline(0, color="#b4b9bf", lw=0.8)
        for nu, colour in VOL_OF_VOLS.items():
            axes.plot(100 * flat[side], 100 * (curves[nu] - flat)[side], color=colour, label=f"nu {nu}")
        marks = {"mfc": "none", "ms": 9, "color": "#333333", "label": "quoted touches"}
        axes.plot(100 * flat[side & quoted], 100 * (curves[low] - flat)[side & quoted], "o", **marks)
        dots = {"color": VOL_OF_VOLS[high], "label": f"nu {high}, calibrated to them"}
        axes.plot(100 * flat[side], 100 * (fitted - flat)[side], ".", **dots)
        axes.set(title=f"One-year barriers {title} the spot", xlabel="chance under Black and Scholes, %")
    panels[0].set(ylabel="model less Black and Scholes, points", xlim=(0, 100))
    panels[1].set(xlim=(100, 0))
    panels[0].legend(frameon=False, fontsize=9)
    folder.mkdir(parents=True, exist_ok=True)
    figure.savefig(folder / "moustache.png", dpi=90)


if __name__ == "__main__":
    main(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
