"""Pictures of a model.

`evidence` computes, `panels` and `overview` draw, and `page` and `msb.plots` arrange. `verdict`, `inputs`, `desk` and
`recipe` each write a part of the page.
"""

from msb._base.extras import require


def require_matplotlib() -> None:
    require("matplotlib.figure", "plot", "drawing a report or a plot")
