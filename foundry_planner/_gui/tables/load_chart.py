"""Load against capacity by department over time, which needs no solve."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.plot import Plot
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._gui.tables.kinds import DayOfMonth, Figure, Kind
from foundry_planner._gui.tables.table import Table, TableColumn, Tone
from foundry_planner._model.days.load import DepartmentLoad, load_by_department
from foundry_planner._model.problem import Problem, day_of
from foundry_planner._model.result import Result
from foundry_planner._text import current_language, tr

_MOST_CHARTS = 4

_loads_of = lru_cache(maxsize=1)(load_by_department)


class Peaks(Table):
    """Each department on the day by which it is fullest."""

    filtered = False

    def __init__(self) -> None:
        self.title = tr("Load")
        self.about = tr(
            "Machine-shifts of work due, added up day by day, without changeovers. Work that several "
            "departments can do is shared out evenly. The fullest are drawn, or those that you select."
        )
        self.when_empty = tr("Add departments and orders to see their load.")

    def keys(self, problem: Problem) -> Sequence[str]:
        return [load.department for load in _loads_of(problem)]

    def columns(self, result: Result) -> Sequence[TableColumn]:
        loads = _loads_of(result.problem)

        def tone(row: int) -> Tone | None:
            return "late" if loads[row].peak > 1 else None

        def column(heading: str, kind: Kind, get: Callable[[DepartmentLoad], Any]) -> TableColumn:
            return TableColumn(heading, heading, kind, lambda _, row: get(loads[row]), tone=tone)

        def at_peak(load: DepartmentLoad) -> int:
            return load.peak_day - int(load.days[0])

        def percent(load: DepartmentLoad) -> float | None:
            return 100 * load.peak if load.capacity[at_peak(load)] else None

        return [
            column(tr("Department"), Kind(), lambda load: load.department),
            column(tr("Peak load, %"), Figure(), percent),
            column(tr("By"), DayOfMonth(), lambda load: load.peak_day if load.peak else None),
            column(tr("Shifts of work"), Figure(), lambda load: float(load.load[at_peak(load)])),
            column(tr("Shifts open"), Figure(), lambda load: float(load.capacity[at_peak(load)])),
            column(tr("Note"), Kind(), lambda load: tr("Overloaded") if load.peak > 1 else None),
        ]


class LoadChart(QSplitter):
    """Charts of the fullest departments stand above a table of every department's peak."""

    def __init__(self, document: Document) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._document = document
        self.peaks = TableEditor(Peaks(), document)
        self.peaks.grid.setSelectionBehavior(self.peaks.grid.SelectionBehavior.SelectRows)
        self.peaks.grid.verticalHeader().hide()
        self.canvas = QWidget()
        self._row = QHBoxLayout(self.canvas)
        self._row.setContentsMargins(9, 9, 9, 0)
        self.plots: list[Plot] = []
        self.setFocusProxy(self.peaks)
        self._drawn: object = None
        self.addWidget(self.canvas)
        self.addWidget(self.peaks)
        self.setSizes([2000, 1000])
        self._lazily = WhenShown(self.canvas, self._draw)
        document.changed.connect(self._lazily.request)
        self.peaks.grid.selectionModel().selectionChanged.connect(self._lazily.request)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._drawn:
            self._lazily.request()

    def _draw(self) -> None:
        problem = self._document.problem
        loads = _loads_of(problem)
        selected = {self.peaks.cells.rows[line] for line, _ in self.peaks.grid.selected_cells()}
        rows = [row for row in range(len(loads)) if row in selected or not selected]
        rows = sorted(sorted(rows, key=lambda row: -loads[row].peak)[:_MOST_CHARTS])
        if self._drawn == (drawn := (problem, rows, theme.background())):
            return
        self._drawn = drawn
        while len(self.plots) > len(rows):
            self.plots[-1].hide()
            self.plots.pop().deleteLater()
        while len(self.plots) < len(rows):
            self.plots.append(Plot())
            self._row.addWidget(self.plots[-1], 1)
        for plot, row in zip(self.plots, rows, strict=True):
            _draw_department(plot, problem, loads[row], row, first=row == rows[0])


def _draw_department(chart: Plot, problem: Problem, load: DepartmentLoad, index: int, *, first: bool) -> None:
    plot, over = chart.item, load.peak > 1
    title = tr(
        "{department}: overloaded by {day}", department=load.department, day=day_of(problem, load.peak_day)
    )
    chart.begin(
        title if over else load.department,
        "" if problem.start_date else tr("Day"),
        tr("Machine-shifts") if first else "",
        ink=theme.late if over else theme.text,
    )
    if first:
        plot.addLegend(offset=(8, 4)).setLabelTextColor(theme.text())
    ink = theme.department(index)
    edges = np.append(load.days, load.days[-1] + 1) - 0.5
    layers = (
        (load.load, theme.late(), tr("More than fits") if over else None),
        (np.minimum(load.load, load.capacity), theme.mix(theme.background(), ink, 0.45), tr("Shared work")),
        (np.minimum(load.dedicated, load.capacity), ink, tr("Work only it can do")),
    )
    for heights, brush, name in layers:
        if name:
            plot.addItem(
                pg.BarGraphItem(
                    x=load.days, height=heights, width=0.82, brush=brush, pen=(0, 0, 0, 0), name=name
                )
            )
    plot.plot(
        edges, load.capacity, stepMode="center", pen=pg.mkPen(theme.text(), width=1.5), name=tr("Capacity")
    )
    top = max(1.0, load.load[-1], load.capacity[-1])
    plot.setRange(xRange=(edges[0], edges[-1]), yRange=(0, 1.12 * top), padding=0)
    if over:
        # An overload of one or two per cent is too thin to be seen, so a sign points at its worst day.
        worst = float(load.load[load.peak_day - int(load.days[0])]) + 0.06 * top
        plot.addItem(
            pg.ScatterPlotItem([load.peak_day], [worst], symbol="t", size=12, pen=None, brush=theme.late())
        )
    week = 7 if len(load.days) > 14 else 1
    days = load.days[::week].tolist()
    dates = [problem.date_of(day) for day in days]
    labels = [
        current_language().date(d, short=True) if d else str(day) for day, d in zip(days, dates, strict=True)
    ]
    chart.across.offer(dict(zip(days, labels, strict=True)))
