"""One spot made of two: a currency pair of two others, or an asset converted at the spot rate of exchange."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from msb._base.arrays import Array
from msb.black import implied_total_vol
from msb.errors import warn
from msb.kernels import Quanto
from msb.kernels.paths import Paths
from msb.market.surface import Surface
from msb.market.timeline import Time
from msb.model.basket import Basket, restored, warn_of_other_days
from msb.model.correlations import checked_matrix
from msb.model.facade import Model, calibration_of
from msb.payoffs import Vanilla
from msb.pricing.assets import Product
from msb.risk import currencies, overlays

_PATHS = 2**16
"""They leave about 1 bp in a vol at the money."""
_TOLERANCE, _MOST_ROUNDS = 1e-3, 8
"""Of an implied correlation. The variance is nearly linear in it, so three rounds are usual."""
_MISSED = 0.003
"""In vol. A cross's own spread at the money is about this wide."""


class Cross(Basket):
    """What `cross` and `composite` return: a basket of two legs, whose payoffs are written on their product.

    Strikes, barriers and fixings are those of the product, as for a `Model`. Greeks, vegas, hedges and scenarios are by
    leg, as for a `Basket`.
    """

    @property
    def underlying(self) -> str | None:
        return self._product.name or None

    @property
    def spot(self) -> float:
        return float(self._assets.forward(0.0))

    def forward(self, t: Time | Iterable[Time]) -> Any:
        """The product of the legs' forwards."""
        return self._assets.forward(self._assets.checked_times(self._assets.clock(t)))

    def implied_vols(
        self, expiry: Time, strikes: ArrayLike | None = None, moneyness: ArrayLike | None = None, paths: int = _PATHS
    ) -> Array:
        """Black vols by simulation, in the shape of `strikes` or of `moneyness` (K / F)."""
        if (strikes is None) == (moneyness is None):
            raise ValueError("give strikes or moneyness")
        time = self._one_time(expiry)
        wanted = np.asarray(moneyness, float) if strikes is None else np.asarray(strikes, float) / self.forward(time)
        return self._vols(np.full(wanted.size, time), wanted.ravel(), paths).reshape(wanted.shape)

    def _vols(self, times: Array, moneyness: Array, paths: int = _PATHS) -> Array:
        forwards = self.forward(times)
        book = [Vanilla(time, k * forward, bool(k >= 1)) for time, k, forward in zip(times, moneyness, forwards)]
        prices = np.array(self.price(book, paths), dtype=float) / (forwards * self.discount(times))
        return np.asarray(implied_total_vol(moneyness, prices) / np.sqrt(times))

    def simulate(self, times: Time | Iterable[Time], paths: int = 100_000, seed: int = 0, **settings: Any) -> Paths:
        """As `Model.simulate`, for the spot and the vol of the product."""
        legs = super().simulate(times, paths, seed, **settings)
        if other := legs._recorded.keys() - {"spot", "vol"}:
            raise ValueError(f"a cross or a composite records only the spot and the vol, not {min(other)}")
        powers, found = np.array(self._product.powers), {}
        if "spot" in legs._recorded:
            found["spot"] = np.prod(legs.spot**powers, axis=-1)
        if "vol" in legs._recorded:
            found["vol"] = np.sqrt(np.sum(legs.vol * powers @ self.correlation * legs.vol * powers, axis=-1).clip(0))
        return Paths(legs.times, found, legs.log_weights, legs.steps)

    @property
    def _product(self) -> Product:
        assert self._assets.product is not None
        return self._assets.product

    def __repr__(self) -> str:
        name = f" {self.underlying}" * bool(self.underlying)
        life = f"at {self.spot:.6g} to T={self._assets.horizon:.6g}"
        return f"<Cross{name} {life}, correlation {self.correlation[0, 1]:.3g}>"


def cross(
    first: Model,
    second: Model,
    correlation: float | None = None,
    *,
    vols: Mapping[Any, float] | Surface | None = None,
    pair: str | None = None,
    factor_correlation: float = 0.0,
) -> Cross:
    """The third currency pair of two that share a currency, paid in its own second currency.

    EURUSD and USDJPY give EURJPY, EURUSD and GBPUSD give EURGBP, and USDJPY and USDCHF give CHFJPY; `pair` may name the
    inverse. Models without such names are multiplied, as the first two are. Each leg keeps its own law under its own
    currency's measure, and the forward is that of the two.

    `correlation` is that of the legs' noises, as they are quoted. Or give the cross's `vols` at the money forward, by
    expiry or as a `Surface`, for the correlation that fits them best. `factor_correlation` is as in a `Basket`, but
    does not follow the other, whose sign depends on which way the pairs are quoted.
    """
    pairs = [currencies.pair_of(calibration_of(_checked(leg)).diffusion) for leg in (first, second)]
    if pairs[0] is None or pairs[1] is None:
        name = (pair or "").replace("/", "").upper()
        return _joined((first, second), _CHAIN, ("", "z"), name, name[3:], correlation, vols, factor_correlation)
    if len(shared := {*pairs[0]} & {*pairs[1]}) != 1:
        raise ValueError(f"{first.underlying} and {second.underlying} must have just one currency in common")
    own = [next(currency for currency in one if currency not in shared) for one in pairs if one]
    base, quote = own if pairs[0][0] == own[0] else own[::-1]
    wanted = (pair or base + quote).replace("/", "").upper()
    if wanted not in (base + quote, quote + base):
        raise ValueError(f"pair is {pair!r}, but these legs make {base + quote} or {quote + base}")
    legs, made = (pairs[0], pairs[1]), (wanted[:3], wanted[3:])
    return _joined((first, second), legs, made, wanted, made[1], correlation, vols, factor_correlation)


def composite(asset: Model, fx: Model, correlation: float, *, factor_correlation: float = 0.0) -> Cross:
    """An asset converted into another currency at the spot rate, and paid in that.

    `fx` is the model of the exchange rate, and `correlation` is as in `Model.quanto`.
    """
    own, rate = (calibration_of(_checked(leg)).diffusion for leg in (asset, fx))
    inverted, pair = currencies.is_inverted(own, rate), currencies.pair_of(rate)
    legs = (_CHAIN[0], _CHAIN[1][::-1]) if inverted else _CHAIN
    currency = pair[not inverted] if pair else rate.currency
    return _joined((asset, fx), legs, ("", "z"), own.name, currency, correlation, None, factor_correlation)


_Pair = tuple[str, str]
_CHAIN = (("", "y"), ("y", "z"))
"""Stand-ins for what is priced and what it is priced in, for two legs that are multiplied."""


def _checked(leg: Any) -> Model:
    if not isinstance(leg, Model):
        raise TypeError(f"each leg must be a calibrated model, not {leg!r}; calibrate a flat smile for a single vol")
    if leg.sde.quanto:
        raise ValueError("a leg is a quanto already; give the model in its own currency")
    return leg


def _joined(
    models: tuple[Model, Model],
    legs: tuple[_Pair, _Pair],
    made: _Pair,
    name: str,
    currency: str,
    correlation: float | None,
    vols: Any,
    factor_correlation: float,
) -> Cross:
    """`legs` and `made` say of each spot what it prices, and in what."""
    if (correlation is None) == (vols is None):
        raise ValueError("give either the correlation of the legs, or the cross's vols= at the money")
    (shared,) = {*legs[0]} & {*legs[1]}

    def in_shared(priced: str) -> Array:
        """The powers of the legs whose product is its price in the shared currency."""
        return np.array([(leg == (priced, shared)) - (leg == (shared, priced)) for leg in legs], dtype=float)

    paid = in_shared(made[1])
    exchange = np.array([in_shared(leg[1]) - paid for leg in legs])
    product = Product(tuple((in_shared(made[0]) - paid).tolist()), exchange, name, currency)
    payer = int(np.flatnonzero(paid)[0])
    curve = currencies.paying_curve(calibration_of(models[payer]).diffusion, legs[payer][0] == made[1])
    # The drift follows the vols on each path, so a leg's quanto holds only the paying currency's discounts.
    abroad = Quanto(0.0, np.zeros(1), np.ones(1), *curve, currency)
    paid_in = tuple(
        Model(overlays.with_quanto(calibration_of(model), abroad)) if row.any() else model
        for model, row in zip(models, exchange)
    )

    def at(value: float) -> Cross:
        spots = checked_matrix("correlation", currencies.checked_correlation(value), 2)
        factors = checked_matrix("factor_correlation", factor_correlation, 2)
        return restored(Cross, paid_in, spots, factors, 0.0, product)

    found = at(0.0 if correlation is None else correlation)
    _ = found._assets.native  # which checks the legs
    warn_of_other_days(found._assets)
    return found if vols is None else _fitted(at, *_at_the_money(found, vols))


def _at_the_money(like: Cross, given: Any) -> tuple[Array, Array]:
    """Times and vols. Of a surface, those within the legs' life."""
    if isinstance(given, Surface):
        smiles = [smile for smile in given.smiles if smile.expiry <= like._assets.horizon * (1 + 1e-9)]
        given = {smile.expiry: np.interp(smile.forward, smile.strikes, smile.vols) for smile in smiles}
    if not (hasattr(given, "items") and len(given)):
        raise ValueError('vols must be a mapping such as {"1Y": 0.11}, or a Surface, with an expiry within the legs\'')
    times, vols = np.array([(like._one_time(time), vol) for time, vol in given.items()], dtype=float).T
    if not np.all((vols > 0) & (vols < currencies.HIGHEST_VOL)):
        raise ValueError("vols are positive decimals: write 11% as 0.11")
    return times, vols


def _fitted(at: Any, times: Array, vols: Array) -> Cross:
    """The correlation at which the variances at the money are right on average, along the slope from -1 to 1."""

    def reached(correlation: float) -> Array:
        return np.asarray(at(correlation)._vols(times, np.ones(times.size)))

    ends = [(value, reached(value)) for value in (-1.0, 1.0)]
    (low, below), (high, above) = sorted(
        ((value, float(np.mean(own**2 - vols**2))) for value, own in ends), key=lambda end: end[1]
    )
    if not below <= 0 <= above:
        least, most = sorted(own.mean() for _, own in ends)
        raise ValueError(
            f"these legs give mean vols from {least:.2%} to {most:.2%} at any correlation, not {vols.mean():.2%}"
        )
    slope, value = (above - below) / (high - low), low - below * (high - low) / (above - below)
    for _ in range(_MOST_ROUNDS):
        found = reached(value)
        if abs(step := float(np.mean(found**2 - vols**2)) / slope) < _TOLERANCE:
            break
        value = float(np.clip(value - step, -1, 1))
    misses = found - vols
    if abs(misses[worst := np.abs(misses).argmax()]) > _MISSED:
        warn(
            f"one correlation, {value:.3f}, misses the cross's vol at T={times[worst]:.4g} by "
            f"{100 * misses[worst]:+.2f} points. For a trade, give only the vol of its own expiry."
        )
    result: Cross = at(value)
    return result
