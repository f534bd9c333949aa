"""Pictures of a model. `evidence` computes, `panels` and `overview` draw, and `page` and `msb.plots` arrange."""

from msb._base.extras import require


def require_matplotlib() -> None:
    require("matplotlib.figure", "plot", "drawing a report or a plot")
