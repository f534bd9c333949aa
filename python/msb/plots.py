"""Pictures of a calibrated model. They need matplotlib, from the extra `plot`.

Each function returns a new pyplot figure, or draws on the empty `figure` it is given. `expiries` picks some of the
quoted expiries, written as for `Surface.select`; by default there is a panel for each.

>>> import msb
>>> from matplotlib.figure import Figure
>>> model = msb.calibrate(msb.samples.equity_surface([0.5, 1.0], strikes=9))
>>> [axes.get_title() for axes in msb.plots.smiles(model, figure=Figure()).axes]
['T=0.5', 'T=1']
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from msb.market.smile import Expiry, find_expiry
from msb.market.timeline import Time
from msb.model.facade import Model, calibration_of
from msb.risk.overlays import at_home
from msb.views import require_matplotlib
from msb.views.evidence import Evidence, Group

require_matplotlib()

from msb.views import overview, panels  # noqa: E402

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

__all__ = ["convergence", "densities", "drift", "entropy", "errors", "limits", "multipliers", "smiles"]

_Expiries = Expiry | Iterable[Expiry] | None
_PANEL_INCHES = (4.2, 3.1)


def smiles(model: Model, expiries: _Expiries = None, *, figure: Figure | None = None) -> Figure:
    """The bids and asks, with the smiles of the prior and of the calibrated model."""
    return _each(_groups(model, expiries), panels.smile, figure)


def errors(model: Model, expiries: _Expiries = None, *, figure: Figure | None = None) -> Figure:
    """Model less mid, in the band that counts as inside. Triangles are illiquid quotes beyond the scale."""
    return _each(_groups(model, expiries), panels.errors, figure)


def multipliers(model: Model, expiries: _Expiries = None, *, figure: Figure | None = None) -> Figure:
    """Each quote's weight in the potential, as in `Report.multiplier`."""
    return _each(_groups(model, expiries), panels.multipliers, figure)


def densities(model: Model, expiries: _Expiries = None, *, figure: Figure | None = None) -> Figure:
    """The density of the spot under the prior and under the calibrated model."""

    def draw(axes: Axes, group: Group) -> None:
        panels.density(axes, group.evidence.density(group.row.expiry))

    return _each([group for group in _groups(model, expiries) if group.leads], draw, figure, shared=True)


def drift(model: Model, times: Time | Iterable[Time] | None = None, *, figure: Figure | None = None) -> Figure:
    """The drift added to the vol, over spot and vol, at any `times`: by default, one before each expiry."""
    evidence = Evidence(at_home(calibration_of(_checked(model))))
    if times is None:
        leading = [group for group in evidence.groups if group.leads]
        return _each(leading, lambda axes, group: panels.drift(axes, group.drift()), figure, shared=True)
    years = evidence.diffusion.years(times).ravel().tolist()
    if not years or min(years) <= 0:
        raise ValueError(f"drift takes one or more times after 0, not {times!r}")
    figure, grid = _grid(len(years), figure)
    for axes, time in zip(grid, years):
        panels.drift(axes, evidence.drift(time))
    return figure


def entropy(model: Model, *, figure: Figure | None = None) -> Figure:
    """The relative entropy added between each expiry and the one before."""
    return _whole(model, overview.entropy, figure)


def limits(model: Model, *, figure: Figure | None = None) -> Figure:
    """By expiry, the share of paths on which the drift is at its cap or the factor at a bound."""
    return _whole(model, overview.limits, figure)


def convergence(model: Model, *, figure: Figure | None = None) -> Figure:
    """The worst residual after each step of the solver."""
    return _whole(model, overview.convergence, figure)


def _checked(model: Any) -> Model:
    if not isinstance(model, Model):
        raise TypeError(f"model must be a Model, from msb.calibrate or msb.load, not {type(model)}")
    return model


def _groups(model: Model, expiries: _Expiries) -> list[Group]:
    groups = Evidence(at_home(calibration_of(_checked(model)))).groups
    if expiries is None:
        return groups
    wanted = [expiries] if isinstance(expiries, str) or not isinstance(expiries, Iterable) else list(expiries)
    if not wanted:
        raise ValueError("no expiry was selected. Leave out expiries to see them all.")
    terms = {g.row.expiry: (g.row.expiry, None, "") for g in groups} | {
        smile.expiry: (smile.expiry, smile.date, smile.settlement)
        for smile in (model.surface.smiles if model.surface else ())
    }
    chosen = {list(terms)[k] for expiry in wanted for k in find_expiry(list(terms.values()), expiry)}
    return [group for group in groups if group.row.expiry in chosen]


def _each(
    groups: list[Group], draw: Callable[[Axes, Group], None], figure: Figure | None, shared: bool = False
) -> Figure:
    """A panel for each group, named by its expiry alone if it is `shared` by all kinds of quotes there."""
    figure, grid = _grid(len(groups), figure)
    for axes, group in zip(grid, groups):
        draw(axes, group)
        axes.set_title(group.row.label if shared else group.row.name, fontsize=10)
    return figure


def _whole(model: Model, draw: Callable[..., None], figure: Figure | None) -> Figure:
    report = _checked(model).report
    figure, (axes,) = _grid(1, figure)
    draw(axes, report)
    return figure


def _grid(count: int, figure: Figure | None) -> tuple[Figure, list[Axes]]:
    columns = 2 if count == 4 else min(count, 3 if count <= 12 else 4)
    rows = math.ceil(count / columns)
    if figure is None:
        from matplotlib import pyplot

        size = (columns * _PANEL_INCHES[0], rows * _PANEL_INCHES[1]) if count > 1 else (6.4, 4.0)
        figure = pyplot.figure(figsize=size, layout="constrained")
    return figure, [figure.add_subplot(rows, columns, k + 1) for k in range(count)]
