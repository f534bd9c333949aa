"""Prices by paths that lean on no PDE, under a calibrated diffusion or under its prior."""

from __future__ import annotations

import dataclasses
from collections.abc import Sequence

import numpy as np

from msb.pricing import Price, engines
from msb.pricing.diffusion import Diffusion
from msb.pricing.monte_carlo import Settings
from msb.pricing.payoff import Payoff
from msb.pricing.terms import terms_of


def undrifted(diffusion: Diffusion) -> Diffusion:
    """Without the added drift or any tilt of jumps. Its paths need no weights, however large the entropy.

    The curves, the factor's bounds and the time steps stay, so that the same seed gives the two the same noise. The
    tables of the VIX are still the calibrated model's, so it must not price payoffs on the VIX.
    """
    sde = diffusion.sde
    spans = [dataclasses.replace(span, drift=np.zeros(span.drift.shape, np.float32), tilt=None) for span in sde.spans]
    jumps = [
        dataclasses.replace(jump, chances=np.ones_like(jump.chances) * np.float32(jump.prior.chances[:, None, None]))
        for jump in sde.jumps
    ]
    return diffusion.moved(dataclasses.replace(sde, spans=spans, jumps=jumps))


def quiet_prices(diffusion: Diffusion, payoffs: Sequence[Payoff], settings: Settings) -> list[Price]:
    """On one set of paths, with no quoted option as a control, and no warnings about trades that nobody asked for."""
    terms = [terms_of(payoff, diffusion, lambda remark: None) for payoff in payoffs]
    return engines.estimates(diffusion, terms, "monte_carlo", settings).prices()
