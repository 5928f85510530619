"""The cost of some plans, in its parts."""

from collections.abc import Mapping

import numpy as np
import pyqtgraph as pg

from foundry_planner._gui import theme
from foundry_planner._gui.plot import Plot
from foundry_planner._model.figures import COST_FIGURES
from foundry_planner._model.result import Result
from foundry_planner._text import current_language, tr

_LEAST_LABELLED = 0.09
"""A part that is lower than this share of the chart has no room for its figure."""
_LEGEND_ROOM = 0.42


def draw_costs(chart: Plot, plans: Mapping[str, Result]) -> None:
    """A stack for each plan, under its name. Parts that cost nothing in any of them are left out."""
    chart.begin(tr("Cost by its parts"))
    plot, places = chart.item, np.arange(len(plans))
    plot.addLegend(offset=(-2, 2), verSpacing=-4).setLabelTextColor(theme.text())
    total, *parts = COST_FIGURES
    totals = np.array([total.value(result) or 0.0 for result in plans.values()])
    top, bottoms = 1.15 * max(1.0, totals.max()), np.zeros(len(plans))
    for number, part in enumerate(parts):
        costs = np.array([part.value(result) or 0.0 for result in plans.values()])
        if not costs.any():
            continue
        brush = theme.mix(theme.background(), theme.department(number), 0.6)
        plot.addItem(
            pg.BarGraphItem(
                x=places,
                y0=bottoms,
                height=costs,
                width=0.7,
                brush=brush,
                pen=theme.muted(),
                name=str(part.label),
            )
        )
        for place in places[costs >= _LEAST_LABELLED * top].tolist():
            _write(plot, costs[place], (place, bottoms[place] + costs[place] / 2), above=False)
        bottoms = bottoms + costs
    for place in places.tolist():
        _write(plot, totals[place], (place, totals[place]), above=True)
    width = max(2, len(plans)) / (1 - _LEGEND_ROOM)
    plot.setRange(xRange=(-0.6, width - 0.4), yRange=(0, top), padding=0)
    chart.across.offer(dict(zip(places.tolist(), plans, strict=True)))


def _write(plot: pg.PlotItem, cost: float, position: tuple[float, float], *, above: bool) -> None:
    label = pg.TextItem(current_language().number(cost, 0), theme.text(), anchor=(0.5, 1 if above else 0.5))
    font = label.textItem.font()
    font.setBold(above)
    label.setFont(font)
    label.setPos(*position)
    plot.addItem(label)
