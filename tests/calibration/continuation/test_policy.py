"""The continuation's rules, by table. Most rows come in pairs, on either side of one condition."""

from dataclasses import replace

import pytest
from msb.calibration.continuation.policy import Findings, State, after, decide

WEIGHT, CORRECT, REFINE, FINER = "raise the weight", "correct the targets", "refine the mesh", "check on finer meshes"
CONVERGED, LIMIT, STALLED = "stop: converged", "stop: penalty limit", "stop: stalled"
LEAVE = "leave the coarse mesh"
UNSETTLED = {"mispredicted": 0.3, "prediction_error": 5.0}


def found(share=1.0, **changes):
    """A precise solve whose check finds just what it predicted, on a good mesh."""
    shares = {"share_inside": share, "predicted_share": share, "best_share": share}
    return Findings(**{**shares, "prediction_error": 0.1, "mispredicted": 0.0, "can_add_knots": False, **changes})


RULES = [  # the state, which has the weight 10 unless it says otherwise; the findings; the action; part of the reason
    # Going on, and stopping.
    ({"weight": 0.1}, Findings(), WEIGHT, "below the weight 1"),
    ({}, found(0.995), CONVERGED, "99.5% of the quotes inside"),
    ({}, found(0.994), WEIGHT, "99.4% of the quotes inside"),
    ({"weight": 100}, found(0.99), CONVERGED, "99.0%"),
    ({"weight": 100}, found(0.989), WEIGHT, "98.9%"),
    ({"weight": 1000}, found(0.989), LIMIT, "98.9% of the quotes inside at the highest weight"),
    ({}, found(precise=False), CORRECT, "short of its final tolerance"),
    ({}, found(mispredicted=0.02), CONVERGED, ""),
    ({}, found(mispredicted=0.03), CORRECT, "at 3.0% of the quotes"),
    ({"weight": 1}, found(**UNSETTLED), WEIGHT, ""),
    ({"corrections": 3}, found(**UNSETTLED), CORRECT, ""),
    ({"corrections": 4}, found(**UNSETTLED), CONVERGED, ""),
    ({}, found(0.9, mispredicted=0.3, predicted_share=0.91), WEIGHT, "predicted 91.0%"),
    ({}, found(0.9, mispredicted=0.3, predicted_share=0.93), CORRECT, ""),
    ({}, found(0.9, **UNSETTLED), CORRECT, ""),
    ({}, found(0.9, precise=False), CORRECT, ""),
    ({"corrections": 1}, found(0.9, precise=False), WEIGHT, ""),
    ({"weight": 1000}, found(0.9, mispredicted=0.3), CORRECT, ""),
    ({"most_entropy": 25}, found(entropy=26, out_of_steps=True), "stop: entropy limit", "25 nats"),
    ({"most_entropy": 25}, found(entropy=24, out_of_steps=True, stalled=True), "stop: iteration limit", "steps"),
    # The cap.
    ({"weight": 0.1}, Findings(cap_cost=0.09), "raise the cap", "cap of 5.5 adds 9%"),
    ({"weight": 0.1}, Findings(cap_cost=0.07), WEIGHT, ""),
    ({"weight": 0.1, "cap": 22}, Findings(cap_cost=1), WEIGHT, ""),
    ({"weight": 0.1, "cap_is_fixed": True}, Findings(cap_cost=1), WEIGHT, ""),
    ({}, found(0.9, cap_cost=0.31), "raise the cap", "31%"),
    ({}, found(0.9, cap_cost=0.29), WEIGHT, ""),
    ({}, found(cap_cost=0.31), CONVERGED, ""),
    ({"weight": 1000}, found(0.97, cap_cost=0.09), "raise the cap", "9%"),
    ({"weight": 1000}, found(0.97, cap_cost=0.09, best_share=0.98), LIMIT, ""),
    ({"weight": 1000}, found(0.97, cap_cost=0.09, **UNSETTLED), CORRECT, ""),
    ({"weight": 1000, "repeated": True}, found(0.97, cap_cost=0.09), LIMIT, ""),
    # The mesh.
    ({}, found(mesh_error=4.1), REFINE, "4.1 half bands"),
    ({}, found(mesh_error=4.0), CONVERGED, ""),
    ({}, found(mesh_error=5, can_refine=False), FINER, "cannot be refined further"),
    ({"refinements": 2}, found(0.4, mesh_error=5), REFINE, ""),
    ({"refinements": 3}, found(0.5, mesh_error=5), FINER, ""),
    ({"refinements": 3}, found(0.4, mesh_error=5, best_mesh_error=5), STALLED, "40.0% of the quotes are inside"),
    ({}, found(0.4, mesh_error=5, can_refine=False), FINER, ""),
    ({"checks_finer": True}, found(mesh_error=5), CONVERGED, ""),
    ({"may_check_finer": False}, found(mesh_error=5, best_mesh_error=5, can_refine=False), CONVERGED, ""),
    ({"corrections": 3}, found(0.9, **UNSETTLED), REFINE, "not settled after 4 checks"),
    ({"corrections": 2}, found(0.9, **UNSETTLED), CORRECT, ""),
    ({"corrections": 3}, found(0.9), WEIGHT, ""),
    ({"corrections": 4}, found(0.9, can_refine=False, **UNSETTLED), WEIGHT, ""),
    # The coarse mesh, and fits that are getting nowhere.
    ({"coarse": True, "weight": 1}, Findings(), WEIGHT, "on the coarse mesh"),
    ({"coarse": True}, Findings(predicted_share=0.8), LEAVE, "80.0% of the quotes in or near"),
    ({"coarse": True}, Findings(predicted_share=0.79), WEIGHT, ""),
    ({"coarse": True, "weight": 1000}, Findings(predicted_share=0.79), LEAVE, ""),
    ({"coarse": True, "weight": 1}, Findings(stalled=True), LEAVE, "No step"),
    ({"hopeless": True, "weight": 1000, "corrections": 1}, found(0.7, mesh_error=5), LIMIT, "own prices 70.0%"),
    ({"hopeless": True, "weight": 1000, "corrections": 1}, found(0.8, mesh_error=5), REFINE, ""),
    ({"hopeless": True, "weight": 1000}, found(0.7, **UNSETTLED), CORRECT, ""),
    ({"hopeless": True, "weight": 1000, "corrections": 1}, found(0.7, **UNSETTLED), LIMIT, ""),
    # A second look before the stop.
    ({}, found(best_mesh_error=4.1), FINER, "best fit is 4.1 half bands"),
    ({}, found(best_correlation=0.8), FINER, "|rho| = 0.80"),
    ({}, found(best_correlation=0.7), CONVERGED, ""),
    ({}, found(0.9, best_mesh_error=5), WEIGHT, ""),
    ({}, found(rechecked=True, best_share=0.99), CONVERGED, ""),
    ({}, found(rechecked=True, best_share=0.98), CORRECT, "only 98.0%"),
    ({}, found(best_share=0.98), CONVERGED, ""),
    ({"weight": 1000}, found(0.9, rechecked=True), LIMIT, ""),
    ({"weight": 1000}, found(0.9, rechecked=True, best_share=0.8), CORRECT, ""),
    ({}, found(rechecked=True, best_share=0.8, out_of_steps=True), "stop: iteration limit", ""),
    # Knots.
    ({"weight": 100}, found(0.98, can_add_knots=True), "add knots", "left 2.0% of the quotes outside"),
    ({}, found(0.98, can_add_knots=True), WEIGHT, ""),
    ({"weight": 100}, found(0.98, can_add_knots=True, predicted_share=0.99), WEIGHT, ""),
    ({"weight": 100}, found(0.98, can_add_knots=True, **UNSETTLED), CORRECT, ""),
    # Stalls and warm starts.
    ({"warm": True}, Findings(bad_start=True), "restart", "no better than the prior"),
    ({"warm": True}, found(0.9, stalled=True), "restart", "No step could be found from the warm start"),
    ({}, found(0.9, stalled=True), REFINE, "best fit has 90.0%"),
    ({}, found(0.99, stalled=True), STALLED, "No step"),
    ({}, found(0.9, stalled=True, solved_weight=0.1, can_refine=False), STALLED, ""),
    ({"refinements": 3}, found(0.9, stalled=True, best_mesh_error=5), FINER, ""),
    ({}, found(0.9, stalled=True, solved_weight=1), REFINE, ""),
    ({}, found(0.9, stalled=True, solved_weight=1, can_refine=False), "lower the weight", "90.0%"),
    ({}, found(0.99, stalled=True, solved_weight=1, can_refine=False), STALLED, ""),
    ({"highest_weight": 10}, found(0.9, stalled=True, solved_weight=10, can_refine=False), STALLED, ""),
    ({"highest_weight": 10}, found(0.9), STALLED, "a stall has ruled out higher weights"),
    ({"highest_weight": 10}, found(), CONVERGED, ""),
    ({"weight": 1, "highest_weight": 1}, found(0.9, **UNSETTLED), CORRECT, ""),
    ({"cap": 8.8}, found(0.4, stalled=True), "lower the cap", "40.0%"),
    ({"cap": 8.8}, found(0.5, stalled=True), REFINE, ""),
    ({"cap": 8.8, "cap_is_fixed": True}, found(0.4, stalled=True), REFINE, ""),
    ({}, found(0.4, stalled=True), REFINE, ""),
]


@pytest.mark.parametrize(("settings", "findings", "action", "words"), RULES)
def test_each_finding_has_its_decision(settings, findings, action, words):
    state = State(**{"weight": 10.0, **settings})
    decision = decide(state, findings)
    assert (decision.action, decision.weight) == (action, state.weight)
    assert words in decision.reason and decision.reason[0].isupper() and decision.reason.endswith(".")


BUSY = State(weight=10, cap=10, most_entropy=25, warm=True, corrections=2, refinements=1, may_check_finer=False)
FIRST = State(most_entropy=25, may_check_finer=False)


@pytest.mark.parametrize(
    ("state", "action", "expected"),
    [
        (BUSY, CORRECT, replace(BUSY, corrections=3)),
        (BUSY, WEIGHT, replace(BUSY, weight=100, corrections=0)),
        (BUSY, "lower the weight", replace(BUSY, weight=1, highest_weight=1, corrections=0)),
        (BUSY, REFINE, replace(BUSY, refinements=2, corrections=0)),
        (BUSY, "add knots", replace(BUSY, corrections=0)),
        (BUSY, FINER, replace(BUSY, checks_finer=True)),
        (BUSY, "raise the cap", replace(FIRST, cap=16, refinements=1)),
        (replace(BUSY, cap=16), "raise the cap", replace(FIRST, cap=22, refinements=1)),
        (replace(BUSY, weight=1000), "raise the cap", replace(FIRST, cap=16, refinements=1, repeated=True)),
        (BUSY, "lower the cap", replace(FIRST, cap=3.4375, cap_is_fixed=True)),
        (BUSY, "restart", FIRST),
        (replace(BUSY, cap_is_fixed=True), "restart", replace(FIRST, cap=10, cap_is_fixed=True)),
    ],
)
def test_each_action_has_its_next_state(state, action, expected):
    assert after(state, Findings(solved_weight=1), action) == expected


def test_corrections_are_counted_anew_on_the_finer_meshes():
    assert after(BUSY, Findings(rechecked=True), CORRECT).corrections == 0
