"""All that a calibration leaves: what a `Model` is the face of, and a model file holds."""

from __future__ import annotations

import dataclasses
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from msb._base.arrays import Array
from msb._base.deferred import replaced
from msb.calibration.constraints.calibration_set import CalibrationSet
from msb.calibration.desk_report import DeskReport
from msb.calibration.origin import Origin
from msb.calibration.problem import Problem, Solution
from msb.calibration.report import Report
from msb.calibration.solver.basis import Bases
from msb.kernels import HedgeTables, Sde
from msb.market.desk import is_by_delta
from msb.pricing.diffusion import Diffusion, EarlierDay, KnownVols
from msb.priors import Jumps, Prior


@dataclass(frozen=True, eq=False)
class Calibration:
    sde: Sde
    prior: Prior
    prior_was_fitted: bool
    inputs: CalibrationSet
    report: Report
    solution: Solution
    origin: Origin = dataclasses.field(default_factory=Origin)
    jumps: Jumps | None = None

    def __post_init__(self) -> None:
        surface, report = self.inputs.surface, self.report
        own = report.kind == "vanilla"
        desk = DeskReport(surface, report.expiry[own], report.model[own]) if surface and is_by_delta(surface) else None
        if desk or report.by_delta:  # a warm start may hand on a report of other quotes
            object.__setattr__(self, "report", replaced(report, by_delta=desk))

    @cached_property
    def diffusion(self) -> Diffusion:
        report = self.report
        usable = (report.kind == "vanilla") & report.liquid & (report.model > 0)
        known = KnownVols(report.expiry[usable], report.strike[usable], report.model[usable])
        reference = self.inputs.reference or self.inputs.spot
        hedges = partial(_hedges, self.sde, self.inputs, self.solution)
        quoted = (self.sde, self.inputs.surface, self.inputs.vix, known, self.solution.level, hedges, reference)
        last = float(self.sde.spans[len(self.solution.bases) - 1].times[-1])
        return Diffusion(*quoted, last, tuple(EarlierDay(*day) for day in self.inputs.earlier))

    @cached_property
    def problem(self) -> Problem:
        return Problem(self.sde, self.inputs, self.solution.drift_cap, None)

    @cached_property
    def exact_hessian(self) -> Array:
        """Of the dual, in the solution's bases."""
        dual, bases = self.problem.dual, Bases(self.solution.bases)
        point = dual.evaluate(self.solution.multipliers)
        return dual.hessian_blocks(point, bases.columns, bases.ridges, exact=True)[0].form

    def __getstate__(self) -> dict[str, Any]:
        """Without what is cached."""
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}


def _hedges(sde: Sde, inputs: CalibrationSet, solution: Solution) -> list[HedgeTables]:
    dual = Problem(sde, inputs, solution.drift_cap, None).dual
    return dual.hedges(solution.multipliers, joint=solution.method != "sequential")
