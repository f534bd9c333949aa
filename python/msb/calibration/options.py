"""The numerical settings of a calibration."""

from __future__ import annotations

import ast
import math
import re
from dataclasses import dataclass
from typing import Any

from msb._base.runtime import whole_number


class _AtLeast(float):
    """A default that the quotes may raise, whereas the same number is kept if it is given."""

    def __repr__(self) -> str:
        return f"{float(self)} or the noise of the mids"


DEFAULT_TOLERANCE = _AtLeast(1e-3)
DEFAULT_MEMORY_LIMIT, DEFAULT_DRIFT_WEIGHT = 8.0, 4.0


@dataclass(frozen=True, kw_only=True)
class Options:
    """Overrides for what `calibrate` otherwise chooses from the quotes and the prior."""

    resolution: float = 1.0
    """Scales the number of nodes along every axis, and of time steps."""
    spot_nodes: int | None = None
    """Nodes in ln(S / F) between one expiry and the next. By default they follow each smile's width and skew."""
    factor_nodes: int | None = None
    """Nodes in the factor, or with two in ln(vol). Multiples of 16 waste no vector lanes."""
    time_steps: int | None = None
    """Steps between one expiry and the next. The first interval has a few more, to spread the initial point mass."""
    factor_bounds: tuple[float, float] | None = None
    """Where the factor reflects, or with two ln(vol / level). They are part of the model."""
    drift_cap: float | None = None
    """Up to an expiry T, the added drift stays below drift_cap / sqrt(T) times the diffusion of the factor that is
    independent of the spot. It is part of the model. By default it starts at 5.5, and rises if quotes need it to."""
    mid_tolerance: float = DEFAULT_TOLERANCE
    """How far from a quote without a spread the model's vol may end and still count as inside; 1e-3 is 10 bp.
    Unless it is given, it is 10 bp or three standard deviations of the noise that the mids show, whichever is more."""
    required_share: float = 0.95
    """`CalibrationError` is raised if a smaller share of the liquid quotes of any kind ends inside. 0 never raises."""
    max_iterations: int = 400
    """Newton steps for each prior that is tried; for the sequential method, per expiry. With the VIX, a step
    on many expiries counts as several."""
    memory_limit: float = DEFAULT_MEMORY_LIMIT
    """In GB. A calibration whose estimate is higher is refused before any solve, and no mesh is refined beyond it."""
    drift_weight: float = DEFAULT_DRIFT_WEIGHT
    """With `jumps=`: how many times the drift's entropy counts for each of the jumps'. The higher it is, the more of
    the fit is left to the jumps, and the nearer the implied vols move as the prior's do."""
    time_limit: float | None = None
    """Seconds after which no step is begun, and the best model so far is checked and returned or raised with. It is
    no part of the model, so a scenario does not inherit it."""

    def __repr__(self) -> str:
        # Model files keep this text, and their earlier readers know none of these.
        later = {"memory_limit": DEFAULT_MEMORY_LIMIT, "drift_weight": DEFAULT_DRIFT_WEIGHT, "time_limit": None}
        shown = {name: value for name, value in vars(self).items() if name not in later or value != later[name]}
        return f"Options({', '.join(f'{name}={value!r}' for name, value in shown.items())})"

    @classmethod
    def from_repr(cls, text: str) -> Options:
        """The inverse of `repr`, which is all that a model keeps of its options. Any not named take defaults."""
        given = re.findall(r"(\w+)=(\([^()]*\)|[\w.+-]+)[,)]", re.sub(r"np\.\w+\(([^()]*)\)", r"\1", text))
        values: dict[str, Any] = {name: math.inf if text == "inf" else ast.literal_eval(text) for name, text in given}
        return cls(**values)

    @property
    def estimates_noise(self) -> bool:
        """Whether `mid_tolerance` was left to the quotes."""
        return isinstance(self.mid_tolerance, _AtLeast)

    def __post_init__(self) -> None:
        for name, least, most in (("spot_nodes", 16, 2000), ("factor_nodes", 8, 512), ("time_steps", 2, 1000)):
            if getattr(self, name) is not None:
                object.__setattr__(self, name, whole_number(name, getattr(self, name), least, most))
        whole_number("max_iterations", self.max_iterations, 0, 100_000)
        for name, low, high in (
            ("resolution", 0.25, 8),
            ("required_share", 0, 1),
            ("mid_tolerance", 1e-5, 1),
            ("drift_weight", 0.01, 100),
        ):
            if not low <= getattr(self, name) <= high:
                raise ValueError(f"{name} must be between {low} and {high}, not {getattr(self, name)!r}")
        if self.factor_bounds is not None:
            object.__setattr__(self, "factor_bounds", tuple(self.factor_bounds))
        if not self.memory_limit > 0:
            raise ValueError(f"memory_limit is in GB, and must be positive, not {self.memory_limit!r}")
        if self.time_limit is not None and not self.time_limit > 0:
            raise ValueError(f"time_limit is in seconds, and must be positive or None, not {self.time_limit!r}")
        if self.drift_cap is not None and not 0 < self.drift_cap <= math.inf:
            raise ValueError(f"drift_cap must be positive, not {self.drift_cap!r}")
