"""The risk of a model fitted to the VIX, against calibrating again."""

import dataclasses

import msb
import pytest
from msb import payoffs as p


def raised(surface, vol):
    smiles = [
        dataclasses.replace(s, vols=s.vols + vol, bid_vols=s.bid_vols + vol, ask_vols=s.ask_vols + vol)
        for s in surface.smiles
    ]
    return dataclasses.replace(surface, smiles=tuple(smiles))


@pytest.mark.parametrize(
    ("payoff", "kind", "step"),
    [
        pytest.param(p.Touch(0.19, lower=88), "vanilla", 0.002, marks=pytest.mark.slow),
        pytest.param(p.Vanilla(0.15, 97, False), "vanilla", 0.001, marks=pytest.mark.slow),
        (p.VixOption(0.1, 23), "VIX option", 0.02),
    ],
)
@pytest.mark.slow
def test_vegas_are_those_of_calibrating_again(markets, joint, payoff, kind, step):
    def price(move):
        index, vix = (raised(one, move * (own == kind)) for one, own in zip(markets, ("vanilla", "VIX option")))
        options = msb.Options(factor_bounds=joint.sde.factor_bounds)
        return msb.calibrate(index, joint.prior, vix=vix, level="given", options=options).price(payoff, 400_000).value

    vegas = joint.vegas(payoff, 200_000)
    assert vegas.along(vegas.kind == kind).value == pytest.approx((price(step) - price(-step)) / (2 * step), rel=0.1)


def test_a_scenario_moves_the_vix_with_the_vols(joint):
    moved = joint.scenario(0.99, 0.01, 1)
    assert 0.5 < moved.vix.smiles[0].forward - joint.vix.smiles[0].forward < 3
    assert moved.report.share_inside > 0.95
