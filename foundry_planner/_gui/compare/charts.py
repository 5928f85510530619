"""How each search went, and what evenness costs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.compare.cost_chart import draw_costs
from foundry_planner._gui.compare.solves import colour_of, is_by_cost
from foundry_planner._gui.plot import Plot
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._text import current_language, tr

_HEADROOM = 3
_SOONEST = 0.001
"""Seconds. The time axis is logarithmic, since methods differ a thousandfold."""


class _End(NamedTuple):
    """This is where one solve's line ends."""

    objective: float
    time: float
    number: int


@dataclass(frozen=True)
class Charted:
    """This is what the charts show."""

    problem: Problem
    """Its goal is what the searches are plotted by."""
    solves: dict[int, Result] = field(default_factory=dict)
    """By their numbers."""
    by_alpha: Sequence[Result] = ()
    costs: dict[str, Result] = field(default_factory=dict)
    """By the names under their bars."""


class Charts(QWidget):
    """It plots the objective against time, the parts of cost, and the objective and surplus against alpha."""

    def __init__(self) -> None:
        super().__init__()
        self.costs, self.over_time, self.objective, self.surplus = (Plot() for _ in range(4))
        self._key = QLabel(wordWrap=True)
        self._key.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self._shown = Charted(Problem(days=1))
        plots = QHBoxLayout()
        for plot, stretch in ((self.costs, 4), (self.over_time, 3), (self.objective, 2), (self.surplus, 2)):
            plots.addWidget(plot, stretch)
        layout = QVBoxLayout(self)
        layout.addLayout(plots, 1)
        layout.addWidget(self._key)

    def show_charted(self, charted: Charted) -> None:
        self._shown, by_alpha = charted, charted.by_alpha
        over_time_title, by_alpha_title = _titles(charted.problem)
        self.over_time.begin(over_time_title, tr("Seconds"))
        self._draw_over_time(charted.solves)
        key = tr(
            "Dashes are the bound, and a cross is a plan that is not complete. Select solves to plot them."
        )
        self._key.setText(key if charted.solves else "")
        self.costs.setVisible(bool(charted.costs))
        if charted.costs:
            draw_costs(self.costs, charted.costs)
        for plot in (self.objective, self.surplus):
            plot.setVisible(len(by_alpha) > 1)
        if len(by_alpha) > 1:
            self.objective.begin(by_alpha_title, tr("Alpha"))
            _draw_by_alpha(self.objective, by_alpha, lambda solve: solve.evaluation.objective)
            self.surplus.begin(tr("Surplus by alpha"), tr("Alpha"))
            _draw_by_alpha(self.surplus, by_alpha, lambda solve: solve.evaluation.surplus)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.show_charted(self._shown)

    def _draw_over_time(self, solves: dict[int, Result]) -> None:
        plot = self.over_time.item
        counts: list[float] = []
        times: list[float] = []
        ends: list[_End] = []
        for number, solve in solves.items():
            ink, end, last = colour_of(number), _at(solve.seconds), solve.evaluation.objective
            # A plan that misses orders has few changeovers for no good reason, so only its end is shown.
            plans = [(_at(m.seconds), m.objective) for m in solve.history if m.complete]
            bounds = [(_at(m.seconds), m.bound) for m in solve.history if m.bound]
            for steps, pen in (
                (bounds, pg.mkPen(ink, width=1, style=Qt.PenStyle.DashLine)),
                (plans, pg.mkPen(ink, width=2)),
            ):
                if steps:
                    across, up = zip(*steps, strict=True)
                    plot.plot([*across, end], [*up, up[-1]], stepMode="right", pen=pen)
                    times += across
                    counts += up
            symbol = "o" if solve.evaluation.complete else "x"
            plot.plot([end], [last], symbol=symbol, symbolBrush=ink, symbolPen=None, name=str(number))
            ends.append(_End(last, end, number))
            times.append(end)
            counts.append(last)
        latest = max(times, default=1)
        earliest = min([latest - 1, *times])
        _number_the_ends(plot, ends, apart=(latest - earliest) / 16)
        plot.setRange(xRange=(earliest, latest + 0.1), padding=0.04)
        # A search's first plan may be so poor that all the later ones would look alike beside it.
        ceiling = _HEADROOM * max((end.objective for end in ends), default=0)
        _span(plot, [count for count in counts if count <= ceiling] or [0, 50])
        number_of = current_language().number
        ticks = ((size * 10.0**power, max(0, -power)) for power in range(-3, 5) for size in (1, 3))
        self.over_time.across.offer(
            {_at(seconds): number_of(seconds, decimals) for seconds, decimals in ticks}
        )


def _titles(problem: Problem) -> tuple[str, str]:
    """Of the objective's two charts."""
    if is_by_cost(problem):
        return tr("Cost against time"), tr("Cost by alpha")
    if problem.by_hour:
        return tr("Changeover hours against time"), tr("Changeover hours by alpha")
    return tr("Changeovers against time"), tr("Changeovers by alpha")


def _number_the_ends(plot: pg.PlotItem, ends: list[_End], *, apart: float) -> None:
    """Ends that lie close together share one label."""
    groups: list[list[_End]] = []
    for end in sorted(ends):
        before = groups[-1][-1] if groups else None
        if before and before.objective == end.objective and end.time - before.time <= apart:
            groups[-1].append(end)
        else:
            groups.append([end])
    for group in groups:
        numbers = sorted(end.number for end in group)
        ink = colour_of(numbers[0]) if len(numbers) == 1 else theme.text()
        label = pg.TextItem(", ".join(map(str, numbers)), ink, anchor=(0.5 if len(group) == 1 else 0.8, 1.05))
        label.setPos(group[-1].time, group[-1].objective)
        plot.addItem(label)


def _at(seconds: float) -> float:
    return math.log10(max(_SOONEST, seconds))


def _span(plot: pg.PlotItem, values: Sequence[float]) -> None:
    margin = max(1.0, 0.12 * (max(values) - min(values)))
    plot.setYRange(min(values) - margin, max(values) + 1.8 * margin, padding=0)


def _draw_by_alpha(chart: Plot, solves: Sequence[Result], figure: Callable[[Result], float]) -> None:
    plot, ink = chart.item, colour_of(1)
    for complete, pen, symbol, brush in (
        (True, pg.mkPen(ink, width=2), "o", ink),
        (False, None, "x", theme.late()),
    ):
        shown = [solve for solve in solves if solve.evaluation.complete == complete]
        alphas, figures = [solve.problem.alpha for solve in shown], list(map(figure, shown))
        plot.plot(alphas, figures, pen=pen, symbol=symbol, symbolBrush=brush, symbolPen=None)
    alphas = [solve.problem.alpha for solve in solves]
    plot.setXRange(min(alphas), max(alphas), padding=0.06)
    chart.across.offer({alpha: current_language().number(alpha) for alpha in alphas})
    _span(plot, list(map(figure, solves)))
