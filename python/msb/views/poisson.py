"""The page's part on Poisson jumps: their law, its tilt, and how the entropy divides."""

from __future__ import annotations

import dataclasses

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from msb._base.arrays import Array
from msb.calibration.result import Calibration
from msb.kernels import Sde
from msb.views import markup
from msb.views.panels import CALIBRATED, PRIOR, dress, legend

_PANELS = 3
"""For the first expiry, the last, and the one nearest to their geometric mean."""


def jumps_part(calibration: Calibration) -> str:
    report, sde = calibration.report, calibration.sde
    prior = dataclasses.replace(sde, spans=[dataclasses.replace(span, tilt=None) for span in sde.spans])
    ends = np.log([span.times[-1] for span in sde.spans])
    shown = np.unique(np.abs(ends - np.linspace(ends[0], ends[-1], _PANELS)[:, None]).argmin(axis=1))
    figure = Figure((markup.WIDTH, 3.2), layout="constrained")
    for number, k in enumerate(shown.tolist(), 1):
        _law(figure.add_subplot(1, _PANELS, number), sde, prior, float(sde.spans[k].times[[0, -1]].mean()))
    rest = "The added drift" + " and the events" * bool(report.events)
    rows = [("part of the entropy", "nats"), ("The tilt of the jumps' rates", f"{report.jump_entropy:.4g}")]
    rows += [(rest, f"{report.entropy - report.jump_entropy:.4g}"), ("All", f"{report.entropy:.4g}")]
    return (
        markup.aside(
            f"The prior's law is {report.jumps}. The pictures give the rate of each size for a path that is on the "
            "forward, with today's factor. The tilt is the ratio of the model's rate to the prior's."
        )
        + markup.image(figure, "The rates of the jumps, under the prior and the model")
        + markup.table(rows, [0])
    )


def _law(axes: Axes, sde: Sde, prior: Sde, time: float) -> None:
    def rates(of: Sde) -> tuple[Array, Array]:
        sizes, _, found = of.jump_rates(time, 0.0, sde.factor0, **sde.initial_state)
        return 100 * np.expm1(sizes), found

    sizes, untilted = rates(prior)
    axes.plot(sizes, untilted, "o", color=PRIOR, ms=5, mfc="none", label="prior")
    axes.plot(*rates(sde), "o", color=CALIBRATED, ms=3, label="calibrated")
    axes.set_yscale("log")
    if np.abs(sizes).max() > 10 * np.median(np.abs(sizes)):  # The small sizes would crowd into one point.
        axes.set_xscale("symlog", linthresh=1.0)
        axes.xaxis.set_major_formatter("{x:g}")
    axes.set_title(f"At {time:.3g} years", fontsize=10, loc="left", fontweight="bold")
    dress(axes, "move of the spot, %", "jumps a year")
    legend(axes)
