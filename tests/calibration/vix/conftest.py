import msb
import numpy as np
import pytest

MONTH = 30 / 365
VIX_EXPIRIES = (0.1, 0.1 + 28 / 365)  # the windows overlap by two days


@pytest.fixture(scope="session")
def markets():
    """Synthetic quotes from paths of a model with two vol factors, whose VIX is known in closed form."""
    random, paths, steps = np.random.default_rng(0), 100_000, 130
    expiries = (0.08, 0.19, VIX_EXPIRIES[1] + MONTH)
    times = np.union1d(np.linspace(0, expiries[-1], steps), [*expiries, *VIX_EXPIRIES])
    kappa, nu = np.array([[25.0], [2.0]]), np.array([[3.0], [0.5]])

    def variance_of(t):  # of the sum of the two factors, which share one noise
        return np.sum(nu * nu.T * -np.expm1(-(kappa + kappa.T) * t) / (kappa + kappa.T))

    x, y, spots, levels = np.zeros(paths), np.zeros((2, paths)), {}, {}
    for before, now in zip(times, times[1:]):  # noqa: RUF007
        z, w = random.standard_normal((2, paths)) * np.sqrt(now - before)
        vol = 0.2 * np.exp(y.sum(axis=0) - variance_of(before))
        x += vol * (-0.7 * z + 0.51**0.5 * w) - vol**2 * (now - before) / 2
        y = y * np.exp(-kappa * (now - before)) + nu * z * np.exp(-kappa * (now - before) / 2)
        spots[now] = np.exp(x) / np.exp(x).mean()
        if now in VIX_EXPIRIES:
            ahead = MONTH * (np.arange(12) + 0.5) / 12
            logs = [(y * np.exp(-kappa * s)).sum(axis=0) + variance_of(s) - variance_of(now + s) for s in ahead]
            levels[now] = 20 * np.sqrt(np.mean(np.exp(2 * np.array(logs)), axis=0))

    def surface(samples, shares, half_spread, **keywords):
        rows = []
        for t, values in samples.items():
            strikes = np.quantile(values, shares)
            prices = np.maximum((values[:, None] - strikes) * np.where(strikes >= values.mean(), 1, -1), 0).mean(axis=0)
            vols = msb.black.implied_total_vol(strikes / values.mean(), prices / values.mean()) / np.sqrt(t)
            rows += [(t, k, values.mean(), v - half_spread, v + half_spread) for k, v in zip(strikes, vols)]
        t, k, forward, bid, ask = np.array(rows).T
        return msb.Surface.from_vols(t, k, forward, bid_vol=bid, ask_vol=ask, **keywords)

    shares = [0.005, 0.02, 0.06, 0.15, 0.3, 0.5, 0.7, 0.85, 0.94, 0.98]
    index = surface({t: 100 * spots[t] for t in expiries}, shares, 0.002, spot=100)
    return index, surface(levels, shares[2:], 0.015, futures=True)


@pytest.fixture(scope="session")
def joint(markets):
    return msb.calibrate(markets[0], vix=markets[1])


@pytest.fixture(scope="session")
def assert_simulation_fits():
    """Checks the liquid quotes of both markets and the futures against paths, and returns those."""

    def share_inside(smiles, samples):
        flags = []
        for smile, values in zip(smiles, samples):
            bids, asks = (
                msb.black.otm_price(smile.moneyness, v * smile.expiry**0.5) for v in (smile.bid_vols, smile.ask_vols)
            )
            for k, bid, ask in np.column_stack([smile.moneyness, bids, asks])[smile.liquid]:
                paid = np.maximum((values / smile.forward - k) * (1 if k >= 1 else -1), 0)
                flags.append(
                    abs(paid.mean() - (bid + ask) / 2) <= (ask - bid) / 2 + 2.5 * paid.std() / values.size**0.5
                )
        return np.mean(flags)

    def check(model, count, least):
        expiries, tables = [smile.expiry for smile in model.surface.smiles], model.sde.vix_tables
        times = np.unique([*expiries, *(table.time for table in tables), *(table.end for table in tables)])
        paths = model.simulate(times, count, record=["spot", "variance", "vix"])
        assert share_inside(model.surface.smiles, paths.spot[:, np.searchsorted(times, expiries)].T) >= least
        assert share_inside(model.vix.smiles, paths.vix.T) >= least
        assert paths.vix.mean(axis=0) == pytest.approx([smile.forward for smile in model.vix.smiles], abs=0.05)
        return paths

    return check
