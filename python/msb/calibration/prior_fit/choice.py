"""Checks the prior that a user gives against the quotes, and describes the one that is used."""

from __future__ import annotations

import dataclasses
import hashlib
import math
from dataclasses import dataclass

import numpy as np

from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.meshes.layers import guiding_smiles
from msb.kernels import Sde
from msb.priors import Bergomi, Heston, Jumps, Prior, SteinStein
from msb.priors.named import NamedPrior

LEVELS = ("auto", "given", "fitted")
_VOLS, _VARIANCES = ("alpha", "vol0", "level"), ("v0", "forward_variance")
_FAR_ABOVE = 5.0
"""Times the highest at-the-money vol. A variance in percent gives 10, and a vol in percent 100."""
_WILD, _LEAST_PERCENT = 3.0, 10.0
"""A vol-of-vol is in percent if it is at least 10 and gives ln vol a standard deviation above 3, a factor of 20."""


@dataclass(frozen=True)
class Choice:
    """The prior that is calibrated, and how it came about."""

    prior: Prior
    description: str
    key: str
    """Of the prior that was asked for."""
    wholly_fitted: bool
    level_fitted: bool = False
    """Whether the vol of a prior that was given has been multiplied by a level(t)."""
    is_fresh: bool = False
    """Whether its level has been fitted to the present quotes."""
    bounds: tuple[float, float] | None = None
    """Of the factor, if a warm start keeps them."""
    jumps: Jumps | None = None

    def with_level(self, scaled: Prior, jumps: Jumps | None) -> Choice:
        first = not (self.level_fitted or self.wholly_fitted)
        description = self.description + " times a fitted level(t)" * first
        return Choice(
            scaled, description, self.key, self.wholly_fitted, not self.wholly_fitted, is_fresh=True, jumps=jumps
        )


def check_prior(prior: Prior, inputs: CalibrationSet, level: str) -> None:
    """Raises `ValueError` for a prior in percent, and for one that needs a fit where there are no vanillas."""
    if not inputs.smiles and (prior.missing or level == "fitted"):
        needs = f"{prior!r} leaves out {', '.join(prior.missing)}" if prior.missing else 'level="fitted" was asked for'
        raise ValueError(f"{needs}, but a prior is fitted to vanillas and there are none. Give a surface, or it whole.")
    if not isinstance(prior, NamedPrior):
        return
    market = max(float(np.interp(1.0, smile.moneyness, smile.mid)) for smile in guiding_smiles(inputs))
    horizon = inputs.groups[-1].expiry
    given = {name: float(np.median(value)) for name, value in vars(prior).items() if np.size(value) and value}
    # A level on a prior that has a vol of its own is only a multiple.
    scale = 1.0 if isinstance(prior, Bergomi) else given.pop("level", 1.0)
    vols = {name: given[name] for name in _VOLS if name in given}
    vols |= {name: math.sqrt(given[name]) for name in _VARIANCES if name in given}
    kappa = given.get("kappa", given.get("k2", 1.0 if {"kappa", "k2"} & set(prior.missing) else 0.0))
    if "theta" in given and prior.factors == 1:
        reached = -math.expm1(-kappa * horizon) * given["theta"]
        vols["theta"] = math.sqrt(reached) if isinstance(prior, Heston) else reached
    for name, vol in vols.items():
        if scale * vol > _FAR_ABOVE * market:
            raise ValueError(
                f"{type(prior).__name__}: {name}={given[name]:g} makes the vol {scale * vol:,.0%}, where the quotes' "
                f"is at most {market:.0%} at the money. Priors are in decimals, not percent: write 20% as 0.2, and its "
                "variance as 0.04."
            )
    name = "xi" if isinstance(prior, Heston) else "nu"
    per_vol = 2 * market if isinstance(prior, Heston) else market if isinstance(prior, SteinStein) else 1.0
    deviation = given.get(name, 0.0) / per_vol * math.sqrt(min(horizon, 1 / (2 * kappa + 1e-9)))
    if given.get(name, 0.0) >= _LEAST_PERCENT and deviation > _WILD:
        raise ValueError(
            f"{type(prior).__name__}: {name}={given[name]:g} is a vol-of-vol of {given[name]:,.0%}. Priors are in "
            f"decimals, not percent: write {given[name]:g}% as {given[name] / 100:g}."
        )


def check_jumps(jumps: Jumps, inputs: CalibrationSet, method: str) -> None:
    if jumps.missing and not inputs.smiles:
        raise ValueError(
            f"{jumps!r} leaves out {', '.join(jumps.missing)}, but jumps are fitted to vanillas and there are none. "
            "Give a surface, or the law whole."
        )
    if method == "sinkhorn":
        raise ValueError('method="sinkhorn" cannot tilt the rates of jumps. Use "joint", or leave out jumps=.')


def prior_key(prior: Prior | None, horizon: float) -> str:
    """The same for two priors only if they are the same model up to `horizon`. A model file can hold it."""
    if prior is None or isinstance(prior, NamedPrior):
        return repr(prior)
    try:
        dynamics = prior.dynamics(horizon)
    except ValueError:
        return ""
    digest = hashlib.sha256()
    for field in dataclasses.fields(dynamics):
        value = getattr(dynamics, field.name)
        if field.name == "poisson":  # A prior has none of its own.
            continue
        digest.update(np.asarray((value.numbers if value else ()) if field.name == "second" else value).tobytes())
    return digest.hexdigest()


def describe_jumps(jumps: Jumps, sde: Sde) -> str:
    """What was asked for, and what the prior's jumps come to on average over the model's life."""
    (sizes, rates), ends = jumps.table, np.append(np.clip(jumps.times[:-1], 0, sde.horizon), sde.horizon)
    if not sizes.size:
        return f"{jumps!r}, which never jumps"
    rates = rates * (np.sum(jumps.level * np.diff(ends, prepend=0)) / sde.horizon)
    shown = [name for name in jumps.fitted if name in ("mean", "std", "vol_share")]
    fitted = ", fitted" * bool(set(jumps.fitted) - {"points"}) + "".join(
        f", {n} {getattr(jumps, n):.3g}" for n in shown
    )
    sides = (f"{np.sqrt(rates @ side**2):.1%}" for side in (sizes.clip(max=0), sizes.clip(min=0)))
    return (
        f"{jumps.as_asked!r}{fitted}: {rates.sum():.3g} a year, from {math.expm1(sizes[0]):+.0%} to "
        f"{math.expm1(sizes[-1]):+.0%}, with a vol of {' down and '.join(sides)} up"
    )


def describe(given: Prior | None, prior: Prior) -> str:
    """`prior` is what became of `given`."""
    if given is not None and not given.missing:
        return repr(given)

    def term(name: str) -> str:
        values = np.atleast_1d(getattr(prior, name))
        return f"{name} {values[0]:.3g}" + (f" to {values[-1]:.3g}" if np.ptp(values) else "")

    missing = (given or Bergomi()).missing
    names = [name for name in missing if name not in ("level", "forward_variance")]
    names += ["floor"] * (given is None and bool(vars(prior)["floor"]))
    terms = ", ".join(map(term, names))
    if any(np.ptp(getattr(prior, name)) for name in names):
        terms += " (first expiry to last)"
    for name in {"level", "forward_variance"} & set(missing):
        terms += f"{', and ' if terms else ''}a {name.replace('_', ' ')} for each expiry"
    return f"{'Bergomi' if given is None else repr(given)}, fitted: {terms}"
