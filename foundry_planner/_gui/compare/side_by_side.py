"""Two solves next to each other, with what differs between them."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QScrollArea,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui.compare.solves import (
    cell_kind_of,
    heading_of,
    is_by_cost,
    method_of,
    same_but_goal,
    shown_value,
)
from foundry_planner._gui.document import Document
from foundry_planner._gui.schedule import ScheduleView
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.figures import Outlet, figures_in
from foundry_planner._model.headline import verdict
from foundry_planner._model.replan import differences, machine_hours_in
from foundry_planner._model.result import Result
from foundry_planner._text import Message, tr


class SideBySide(QDialog):
    """This window shows two schedules that scroll and select together."""

    def __init__(self, parent: QWidget, solves: dict[int, Result]) -> None:
        """`solves` holds the two by their numbers."""
        super().__init__(parent, Qt.WindowType.Window)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        (first, left), (second, right) = solves.items()
        self.setWindowTitle(tr("Solves {first} and {second} side by side", first=first, second=second))
        self.summary = Label(_summary(left, right), bold=True)
        self.documents = (Document(self), Document(self))
        splitter, views = QSplitter(), []
        for document, number, solve, other in zip(
            self.documents, solves, (left, right), (right, left), strict=True
        ):
            document.open(solve.problem, solve.plan)
            document.preview(solve)
            view = ScheduleView(document, read_only=True)
            view.show_differences(other.plan)
            views.append(view)
            title = tr(
                "Solve {number}, {method}: {verdict}",
                number=number,
                method=method_of(solve),
                verdict=verdict(solve),
            )
            side = QWidget()
            column = QVBoxLayout(side)
            column.setContentsMargins(0, 0, 0, 0)
            column.addWidget(Label(title, bold=True, elide=True))
            column.addWidget(view, 1)
            splitter.addWidget(side)
        views[0].link_scrolling(views[1])
        # Half a screen holds few days, and a difference out of view would be missed.
        views[0].gantt.fit()
        for document, twin in (self.documents, self.documents[::-1]):
            document.selection_changed.connect(lambda a=document, b=twin: b.select(a.selection))

        layout = QVBoxLayout(self)
        top = QHBoxLayout()
        top.addWidget(self.summary, 1)
        top.addWidget(buttons_for(self, tr("Close")))
        layout.addLayout(top)
        layout.addWidget(_scrolling(_figures(solves)))
        layout.addSpacing(self.fontMetrics().height() // 2)
        layout.addWidget(splitter, 1)
        self.resize(self.screen().availableSize() * 0.85)


def _summary(left: Result, right: Result) -> str:
    changed = differences(left.plan, right.plan)
    if not changed:
        plans = Message("The two plans are the same.")
    elif left.problem.by_hour or right.problem.by_hour:
        hours = machine_hours_in(changed)
        plans = Message("The plans differ in {n} [machine-hour|machine-hours], marked below.", n=hours)
    else:
        plans = Message("The plans differ on {n} [machine-day|machine-days], marked below.", n=len(changed))
    if same_but_goal(left, right.problem):
        return str(plans)
    return tr("{plans} They were solved for different data.", plans=plans)


def _scrolling(grid: QGridLayout) -> QScrollArea:
    """A plan with costs has more figures than a small screen has room for."""
    inner, area = QWidget(), QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    grid.setContentsMargins(0, 0, 0, 0)
    inner.setLayout(grid)
    area.setWidget(inner)
    area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setFixedHeight(inner.sizeHint().height() + area.horizontalScrollBar().sizeHint().height())
    return area


def _figures(solves: dict[int, Result]) -> QGridLayout:
    grid = QGridLayout()
    grid.setHorizontalSpacing(24)
    names = [*(tr("Solve {number}", number=number) for number in solves), tr("Difference")]
    for row, name in enumerate(names, 1):
        grid.addWidget(Label(name, bold=row == 3), row, 0)
    figures = figures_in(Outlet.COMPARE, *(solve.problem for solve in solves.values()))
    if len({is_by_cost(solve.problem) for solve in solves.values()}) > 1:
        # One bound is in money and the other in hours.
        figures = [figure for figure in figures if figure.name != "bound"]
    for column, figure in enumerate(figures, 1):
        kind = cell_kind_of(figure)
        left, right = (shown_value(figure, solve) for solve in solves.values())
        change = "" if left is None or right is None else kind.change(left, right)
        for row, text in enumerate((heading_of(figure), kind.figure(left), kind.figure(right), change)):
            grid.addWidget(Label(text, bold=row == 3), row, column, Qt.AlignmentFlag.AlignRight)
    grid.setColumnStretch(len(figures) + 1, 1)
    return grid
