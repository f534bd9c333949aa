"""What to do after each solve, as pure functions of plain numbers. docs/method.md has the rules as a table."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from msb.calibration.report import Decision

RAISE_WEIGHT, LOWER_WEIGHT, CORRECT = "raise the weight", "lower the weight", "correct the targets"
REFINE, CHECK_FINER, ADD_KNOTS = "refine the mesh", "check on finer meshes", "add knots"
LEAVE_COARSE = "leave the coarse mesh"
RAISE_CAP, LOWER_CAP, RESTART = "raise the cap", "lower the cap", "restart"
STOP = "stop: "
"""One of `report.TERMINATIONS` follows it."""

WEIGHTS = (1e-3, 1e-2, 0.1, 1.0, 10.0, 100.0, 1000.0)
FIRST_CAP, CAP_RATIO, _MOST_CAP = 5.5, 1.6, 22.0
"""The cap starts low, because a high one lets the drift grow where the mass is no more than the mesh's error. With a
ratio of 2, one in nine priors with rho = -0.9 took ten times as long, or did not settle."""
_CAP_COST, _LATE_CAP_COST = 0.08, 0.3
"""The cap is raised when it costs more than this. The second limit is for weights from 1 on, at which the same cap
costs about four times as much. With many axes it holds throughout, as a higher cap's mesh would take minutes."""
_ENOUGH, _NEARLY = 0.995, 0.99
"""The weight stops rising at the first share inside, because the last few quotes cost much entropy and are mostly
noise. From the second, nothing is tried that repeats work, nor the last weight, which can upset the solve."""
_SHORT = 0.98
"""A fit that ends below this share is worth repeating once under a higher cap, although that doubles the work."""
COARSE_UNTIL = 10.0
"""A start from the prior stays on the coarse mesh up to this weight, which saves a quarter of a calibration's work."""
HOPELESS = 0.8
"""If the solve's own prices leave a smaller share inside at every weight, the mesh's error is not what fails the fit.
No finer mesh is then tried, and the targets are corrected only once."""
_HIGH_WEIGHT = 100.0
"""Below this weight most quotes miss because the penalty is weak, which more knots would not mend."""
_FAILING = 0.5
"""A fit with a smaller share inside is not worth finer checks, which took 40 s to confirm one failure."""
MOST_MESH_ERROR = 4.0
"""Extrapolation leaves a tenth of the mesh's error, so it can correct for this many half bands."""
_CORRELATED = 0.75
"""From this |rho| on, errors can cancel on one mesh and not on the next. On six surfaces, extrapolation was up to
0.13 half bands wrong at 0.7, 0.27 at 0.8 and 0.85 at 0.9, and neither the errors' sizes nor their sum told when."""
PREDICTABLE = 2.0
"""A prediction that is wrong by fewer half spreads can be corrected along with the next change of the problem."""
_FEW = 0.02
"""This share of the quotes may be mispredicted, since a few in the wings never settle."""
_MOST_CORRECTIONS, _MOST_REFINEMENTS = 4, 3
"""These bound the work: the corrections at one weight, and the refinements in all."""


@dataclass(frozen=True, kw_only=True)
class State:
    """The settings of the next solve, and what has been tried."""

    weight: float = WEIGHTS[0]
    highest_weight: float = WEIGHTS[-1]
    cap: float = FIRST_CAP
    cap_is_fixed: bool = False
    most_entropy: float = math.inf
    warm: bool = False
    """Whether the multipliers descend from an earlier model's, rather than from the prior."""
    coarse: bool = False
    """Whether the solves are on the coarse mesh, where nothing is checked."""
    hopeless: bool = False
    """Whether the coarse mesh was left with a `HOPELESS` share inside, and no later solve has done better."""
    corrections: int = 0
    """How often the targets have been corrected since the weight, the mesh or the knots changed."""
    refinements: int = 0
    repeated: bool = False
    """Whether the cap has been raised at the last weight."""
    may_check_finer: bool = True
    """It is False for a mesh with many axes."""
    checks_finer: bool = False
    """Whether checks use meshes two and four times as fine, rather than the solve's own and one twice as fine."""


@dataclass(frozen=True, kw_only=True)
class Findings:
    """What the last solve and its check showed. Shares are of the liquid quotes of the kind that is fitted worst."""

    bad_start: bool = False
    """Whether a warm start was no better than the prior. Nothing was solved then."""
    entropy: float = 0.0
    out_of_steps: bool = False
    out_of_time: bool = False
    stalled: bool = False
    solved_weight: float = 0.0
    """The weight of the last solve that did not stall."""
    precise: bool = True
    """Whether the solve reached its final tolerance."""
    cap_cost: float = 0.0
    """The share by which the capped running cost exceeds the entropy. It is 0 if the drift stays far below its cap."""

    share_inside: float = 0.0
    """This and the next four come from the check, which is made on the whole mesh from the weight 1 on."""
    predicted_share: float = 0.0
    """The share that would be inside if the mesh's error were as it was last estimated. On the coarse mesh it is the
    share that the solve's own prices put inside or near."""
    mesh_error: float = 0.0
    """The 95th percentile over the quotes, in half bands."""
    prediction_error: float = math.inf
    """The 90th percentile of the gap between the checked and the predicted values, in half spreads."""
    mispredicted: float = 1.0
    """The share of the quotes at which that gap exceeds the tolerance of a solve."""

    best_share: float = 0.0
    """This and the next two are of the best fit so far, which a stop returns. Those two are 0 once it is rechecked."""
    best_mesh_error: float = 0.0
    best_correlation: float = 0.0
    """The prior's largest |rho|."""
    rechecked: bool = False
    """Whether the best fit has been checked on finer meshes since the last solve."""
    can_refine: bool = True
    can_add_knots: bool = True


def decide(state: State, check: Findings) -> Decision:
    """Applies the first rule that fits. A fit whose check is in doubt is checked again before it is returned."""
    action, reason = _after_failure(state, check) or _adapting(state, check) or _proceeding(state, check)
    hopeless = _hopeless(state, check) or (action == STOP + "stalled" and check.best_share < _FAILING)
    if action.startswith(STOP) and state.may_check_finer and not (hopeless or check.out_of_time):
        if check.best_mesh_error > MOST_MESH_ERROR:
            action, reason = CHECK_FINER, f"The mesh's error in the best fit is {check.best_mesh_error:.3g} half bands."
        elif check.best_correlation >= _CORRELATED:
            action, reason = CHECK_FINER, f"At |rho| = {check.best_correlation:.2f}, one finer mesh can mislead."
    misled = check.rechecked and check.best_share < min(check.share_inside, _NEARLY)
    if misled and action in (STOP + "converged", STOP + "penalty limit"):
        action, reason = CORRECT, f"On the finer meshes only {check.best_share:.1%} of the quotes are inside."
    return Decision(action, reason, state.weight)


def _after_failure(state: State, check: Findings) -> tuple[str, str] | None:
    """The rules for a solve that did not end normally."""
    if check.bad_start:
        return RESTART, "The warm start is no better than the prior."
    if check.out_of_time:
        return STOP + "time limit", "The seconds that Options.time_limit allows have passed."
    if check.entropy > state.most_entropy:
        return STOP + "entropy limit", f"The entropy has passed {state.most_entropy:g} nats."
    if check.out_of_steps:
        return STOP + "iteration limit", "The steps that Options.max_iterations allows have been taken."
    if not check.stalled:
        return None
    if state.warm:
        return RESTART, "No step could be found from the warm start."
    if state.coarse:
        return LEAVE_COARSE, "No step could be found on the coarse mesh."
    reason = f"No step could be found, and the best fit has {check.best_share:.1%} of the quotes inside."
    # Many quotes out of reach make any cap costly, and under a high one they make the vol run away. Nikkei settlements
    # end with 2% inside under the highest cap, and with 90% under one below the first.
    if check.best_share < _FAILING and state.cap > FIRST_CAP and not state.cap_is_fixed:
        return LOWER_CAP, reason
    if check.best_share < _NEARLY and _may_refine(state, check):
        return REFINE, reason
    # Correcting the targets at the last weight that was solved takes SPX with eight VIX expiries from 89% to 99%.
    may_lower = check.best_share < _NEARLY and 1 <= check.solved_weight < state.highest_weight
    return LOWER_WEIGHT if may_lower else STOP + "stalled", reason


def _adapting(state: State, check: Findings) -> tuple[str, str] | None:
    """The rules that change the cap or the mesh."""
    ends_short = state.weight == WEIGHTS[-1] and _done(state, check) and check.best_share < _SHORT
    repeats = ends_short and not (state.repeated or _hopeless(state, check))
    most_cost = _CAP_COST if (state.weight < 1 and state.may_check_finer) or repeats else _LATE_CAP_COST
    may_rise = state.cap < _MOST_CAP and not state.cap_is_fixed
    if may_rise and check.cap_cost > most_cost and check.predicted_share < _NEARLY:
        return RAISE_CAP, f"The drift's cap of {state.cap:.3g} adds {check.cap_cost:.0%} to the cost of the fit."
    worth_leaving = check.predicted_share >= HOPELESS or state.weight == WEIGHTS[-1]
    if state.coarse and state.weight >= COARSE_UNTIL and worth_leaving:
        return LEAVE_COARSE, f"The solve puts {check.predicted_share:.1%} of the quotes in or near their bands."
    if state.weight < 1 or state.coarse or _hopeless(state, check):
        return None
    if check.mesh_error > MOST_MESH_ERROR and not state.checks_finer:
        reason = f"The mesh's error is {check.mesh_error:.3g} half bands"
        if _may_refine(state, check):
            return REFINE, f"{reason}."
        reason += f", it cannot be refined further, and {check.share_inside:.1%} of the quotes are inside."
        if state.may_check_finer:
            return STOP + "stalled" if state.refinements and check.share_inside < _FAILING else CHECK_FINER, reason
    cycling = state.corrections + 1 >= _MOST_CORRECTIONS and not _settled(check)
    if cycling and check.share_inside < _NEARLY and _may_refine(state, check):
        return REFINE, f"The targets have not settled after {state.corrections + 1} checks at this weight."
    return None


def _proceeding(state: State, check: Findings) -> tuple[str, str]:
    """The rules for a solve on a mesh that is kept."""
    if state.weight < 1 or state.coarse:
        where = "on the coarse mesh" if state.coarse else "below the weight 1"
        return RAISE_WEIGHT, f"A solution {where} serves only to start the next solve."
    inside = f"The check has {check.share_inside:.1%} of the quotes inside"
    enough = _enough(state)
    done = _done(state, check)
    if done and check.share_inside >= enough:
        return STOP + "converged", f"{inside}."
    predictable = check.prediction_error < PREDICTABLE
    if predictable and check.predicted_share < _NEARLY and state.weight >= _HIGH_WEIGHT and check.can_add_knots:
        outside = f"The solve left {1 - check.predicted_share:.1%} of the quotes outside"
        return ADD_KNOTS, f"{outside}, some of them at expiries with fewer knots than strikes."
    # The first solve on a mesh is rough, and its misses say nothing of the weight.
    telling = predictable and (check.precise or state.corrections > 0)
    too_weak = telling and check.predicted_share < min(enough, check.share_inside + _FEW)
    # The weight 1 has no walls. They change nothing if all prices rest within them, so that solve is never repeated.
    if (done or too_weak or state.weight == 1) and state.weight < state.highest_weight:
        return RAISE_WEIGHT, f"{inside}, where the solve predicted {check.predicted_share:.1%}."
    if done and state.weight < WEIGHTS[-1]:
        return STOP + "stalled", f"{inside}, and a stall has ruled out higher weights."
    if done:
        own = f", and the solve's own prices {check.predicted_share:.1%}" * _hopeless(state, check)
        return STOP + "penalty limit", f"{inside} at the highest weight{own}."
    if check.mispredicted > _FEW:
        return CORRECT, f"The check differs from the solve's prediction at {check.mispredicted:.1%} of the quotes."
    return CORRECT, "The solve ended short of its final tolerance."


def _enough(state: State) -> float:
    return _ENOUGH if state.weight < _HIGH_WEIGHT else _NEARLY


def needs_no_check(state: State, likely_share: float, least_share: float) -> bool:
    """Whether a fit may be returned whose share inside is only estimated, and bounded from below."""
    return likely_share >= _enough(state) and least_share >= _SHORT


def _settled(check: Findings) -> bool:
    return check.precise and check.mispredicted <= _FEW


def _done(state: State, check: Findings) -> bool:
    """Whether the corrections at this weight are over."""
    return _settled(check) or state.corrections >= (1 if _hopeless(state, check) else _MOST_CORRECTIONS)


def _hopeless(state: State, check: Findings) -> bool:
    return state.hopeless and check.predicted_share < HOPELESS


def _may_refine(state: State, check: Findings) -> bool:
    return check.can_refine and state.refinements < _MOST_REFINEMENTS and not _hopeless(state, check)


def after(state: State, check: Findings, action: str) -> State:
    """The state that follows an action, other than a stop."""
    state = replace(state, hopeless=_hopeless(state, check))
    if action == LEAVE_COARSE:
        return replace(state, coarse=False, hopeless=state.weight > COARSE_UNTIL and check.predicted_share < HOPELESS)
    if action == CORRECT:
        return replace(state, corrections=0 if check.rechecked else state.corrections + 1)
    if action == CHECK_FINER:
        return replace(state, checks_finer=True)
    state = replace(state, corrections=0)
    # The multipliers that one cap needs would overshoot by far under another, so a new cap begins from the prior.
    if action == RAISE_CAP:
        cap, repeated = min(CAP_RATIO * state.cap, _MOST_CAP), state.repeated or state.weight == WEIGHTS[-1]
        return replace(state, cap=cap, weight=WEIGHTS[0], warm=False, hopeless=False, repeated=repeated)
    first = State(most_entropy=state.most_entropy, may_check_finer=state.may_check_finer)
    if action == LOWER_CAP:
        return replace(first, cap=FIRST_CAP / CAP_RATIO, cap_is_fixed=True)
    if action == RESTART:
        return replace(first, cap=state.cap, cap_is_fixed=True) if state.cap_is_fixed else first
    if action == LOWER_WEIGHT:
        return replace(state, weight=check.solved_weight, highest_weight=check.solved_weight)
    if action == RAISE_WEIGHT:
        return replace(state, weight=WEIGHTS[WEIGHTS.index(state.weight) + 1])
    return replace(state, refinements=state.refinements + (action == REFINE))
