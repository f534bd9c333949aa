"""Decides which of Newton's steps are taken, how strongly the next is damped, and when the Hessian is renewed."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

LENGTHS = (1.0, 0.6, 0.35, 0.2)
"""These shares of a step are tried in turn. Wing prices are exponential in the multipliers, so half is often fine."""
_MOST_RATIO, _MOST_ERROR = 10.0, 25.0
"""A step that gains far more than was predicted, or misses its prices by five times its size, has broken the mesh."""
_POOR, _GOOD = 0.3, 0.7
"""Above these ratios of actual to predicted gain the model is good, so the damping is halved or cut tenfold."""
_STALE, _TINY = 1.2, 1e-3
"""A Hessian with this error no longer brings the prices closer, unless the step gained too few nats to show that."""
_FAR, _NOTICEABLE = 1.0, 0.05
"""Once the entropy has risen by so many nats, the first Hessian describes another diffusion, and is renewed as soon as
its error shows it. Kept, it costs the SX5E table 19 steps instead of 13. For later ones the rule does not pay."""
_PATIENCE = 4
"""A Hessian that does not quarter the gain, and so halve the residual, in this many steps is renewed."""
_LEAST_DAMPING, _FIRST_DAMPING, _RAISE, _MOST_DAMPING = 0.1, 10.0, 20.0, 1e5
"""With these, a solve stalls when the fifth try in a row with a fresh Hessian gives no step."""


class Trial(NamedTuple):
    """A step that has been evaluated."""

    length: float
    gain: float
    """Predicted, in nats."""
    ratio: float
    """Of the actual gain to the predicted one; NaN if the solves fell apart."""
    error: float
    """What the error of the predicted prices is worth in nats, over what the step itself is."""
    rise: float = 0.0
    """Of the entropy."""


@dataclass
class StepControl:
    """Levenberg and Marquardt's rule, for a Hessian that is kept from step to step."""

    damping: float = 0.0
    """In units of the penalty's own curvature."""
    wants_hessian: bool = True
    """Whether a fresh one should be computed before the next step."""
    fresh: bool = False
    """Whether the Hessian was computed at the present point."""
    _gains: tuple[float, ...] = ()
    _risen: float = 0.0
    _hessians: int = 0

    @property
    def stalled(self) -> bool:
        return self.damping > _MOST_DAMPING

    def renewed(self) -> None:
        """Notes that a fresh Hessian has been computed."""
        self.wants_hessian, self.fresh, self._gains = False, True, ()
        self._hessians += 1

    def new_problem(self) -> None:
        """Notes that the penalty has changed, so that earlier gains say nothing of progress."""
        self._gains = ()

    @staticmethod
    def accepts(trial: Trial) -> bool:
        return 0 < trial.ratio < _MOST_RATIO and trial.error < _MOST_ERROR

    def taken(self, trial: Trial) -> None:
        if trial.length == 1 and trial.ratio > _POOR:
            self.damping *= 0.1 if trial.ratio > _GOOD else 0.5
        if self.damping < _LEAST_DAMPING:
            self.damping = 0.0
        self._gains = (*self._gains[-_PATIENCE:], trial.gain)
        slow = len(self._gains) > _PATIENCE and trial.gain > self._gains[0] / 4
        self._risen += trial.rise
        outrun = self._hessians == 1 and self._risen > _FAR and trial.error > _NOTICEABLE
        self.wants_hessian = slow or outrun or (trial.gain > _TINY and trial.error > _STALE)
        self.fresh = False

    def failed(self) -> None:
        """Notes that no length was accepted. An old Hessian is blamed first."""
        if self.fresh:
            self.damping = _RAISE * self.damping + _FIRST_DAMPING
        else:
            self.wants_hessian = True
