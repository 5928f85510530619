"""The Compare tab."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QSplitter, QVBoxLayout, QWidget

from foundry_planner._gui.compare.alpha import AlphaRange, best_by_alpha
from foundry_planner._gui.compare.charts import Charted, Charts
from foundry_planner._gui.compare.side_by_side import SideBySide
from foundry_planner._gui.compare.solves import Solves, same_but_goal, same_data
from foundry_planner._gui.document import Document
from foundry_planner._gui.lazy import WhenShown
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import ask
from foundry_planner._gui.solving import Job, Solver
from foundry_planner._gui.tables.editor import TableEditor
from foundry_planner._model.plan import Plan, minutes_of_plan
from foundry_planner._model.problem import Goal
from foundry_planner._model.result import Result, Status
from foundry_planner._model.savings import savings
from foundry_planner._solvers.registry import DEFAULT_METHOD, METHODS
from foundry_planner._text import tr

_SECONDS_EACH = 30.0
"""The same for every method, so that none can hold up the rest."""
_MOST_COSTS = 5
"""The latest so many solves have their cost charted, unless others are selected."""


class CompareView(QWidget):
    """This tab lists the solves, charts them, and starts more."""

    def __init__(self, document: Document, solver: Solver) -> None:
        super().__init__()
        self._document, self._solver = document, solver
        self.solves = TableEditor(Solves(document), document)
        self.solves.grid.setSelectionBehavior(self.solves.grid.SelectionBehavior.SelectRows)
        self.solves.grid.verticalHeader().hide()
        self.show_button = QPushButton(tr("Show this plan"))
        self.pair_button = QPushButton(tr("Side by side"))
        self.all_button = QPushButton(tr("Run all methods"))
        self.alpha_button = QPushButton(tr("Try a range of alpha…"))
        self.goals_button = QPushButton(tr("Solve for each goal"))
        starters = (self.all_button, self.goals_button, self.alpha_button)
        for at, button in enumerate((*starters, self.show_button, self.pair_button)):
            self.solves.bar.insertWidget(at, button)
        self.solves.bar.insertSpacing(len(starters), self.fontMetrics().height())
        self.savings = Label(bold=True, wrap=True)
        self.savings.setContentsMargins(9, 9, 9, 0)
        self.charts = Charts()
        splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        splitter.addWidget(self.solves)
        splitter.addWidget(self.charts)
        splitter.setSizes([1000, 1000])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.savings)
        layout.addWidget(splitter, 1)
        self.setFocusProxy(self.solves)

        self._lazily = WhenShown(self, self._refresh)
        self.show_button.clicked.connect(self._show_selected)
        self.pair_button.clicked.connect(self._side_by_side)
        self.all_button.clicked.connect(self.run_all_methods)
        self.goals_button.clicked.connect(self.solve_for_each_goal)
        self.alpha_button.clicked.connect(self.try_alphas)
        self.solves.grid.doubleClicked.connect(self.show_button.click)
        self.solves.grid.selectionModel().selectionChanged.connect(self._lazily.request)
        document.solves_changed.connect(self._list_solves)
        for signal in (document.solves_changed, document.changed, document.busy_changed):
            signal.connect(self._lazily.request)

    def run_all_methods(self) -> None:
        """Each from nothing and with its own defaults, so that none is helped by the open plan."""
        job = Job(
            self._document.problem, DEFAULT_METHOD, time_limit=_SECONDS_EACH, start=self._past(), adopt=False
        )
        self._solver.run([replace(job, algorithm=name) for name in METHODS])

    def solve_for_each_goal(self) -> None:
        """Only a proven solve stands for its goal: a repair or a short search would compare unfairly."""
        problem = self._document.problem
        solves = (solve for solve in self._comparable().values() if solve.algorithm)
        solved = {solve.problem.goal for solve in solves if solve.status is Status.OPTIMAL}
        job = Job(problem, DEFAULT_METHOD, time_limit=_SECONDS_EACH, start=self._past(), adopt=False)
        goals = [goal for goal in Goal if goal not in solved] or list(Goal)
        self._solver.run([replace(job, problem=replace(problem, goal=goal)) for goal in goals])

    def try_alphas(self) -> None:
        dialog, problem = AlphaRange(self), self._document.problem
        if dialog.exec():
            job = Job(
                problem, DEFAULT_METHOD, time_limit=dialog.seconds.value(), start=self._past(), adopt=False
            )
            self._solver.run(
                [replace(job, problem=replace(problem, alpha=alpha)) for alpha in dialog.alphas()]
            )
        dialog.deleteLater()

    def _list_solves(self) -> None:
        self.solves.lazily.request()
        if not self.solves.grid.selectionModel().hasSelection():
            self.solves.grid.scrollToBottom()

    def _past(self) -> Plan | None:
        now = self._document.problem.now
        return minutes_of_plan(self._document.plan, 0, now) if now else None

    def _selected(self) -> list[int]:
        rows = {self.solves.cells.rows[line] for line, _ in self.solves.grid.selected_cells()}
        return sorted(row for row in rows if row < len(self._document.solves))

    def _comparable(self) -> dict[int, Result]:
        """The solves of the present data under any goal, by their rows."""
        solves = enumerate(self._document.solves)
        return {row: solve for row, solve in solves if same_but_goal(solve, self._document.problem)}

    def _refresh(self) -> None:
        document, selected = self._document, self._selected()
        has_costs = document.result.evaluation.cost is not None
        for button in (self.all_button, self.goals_button, self.alpha_button):
            button.setEnabled(not document.busy and bool(document.problem.orders))
        self.all_button.setVisible(not document.problem.by_hour)
        self.goals_button.setVisible(has_costs)
        self.show_button.setEnabled(not document.busy and len(selected) == 1)
        self.pair_button.setEnabled(len(selected) == 2)

        comparable, unlisted = self._comparable(), self._unlisted_plan()
        self.savings.say(" ".join(map(str, savings([*comparable.values(), *unlisted]))))
        self.savings.setVisible(bool(self.savings.text()))
        costs = {}
        if has_costs:
            rows = selected or list(comparable)[-_MOST_COSTS:]
            costs = {tr("Solve {number}", number=row + 1): document.solves[row] for row in rows}
            costs |= {tr("Shown now"): result for result in unlisted}
        by_alpha = best_by_alpha(document.solves, document.problem)
        self.charts.show_charted(Charted(document.problem, self._searches(selected), by_alpha, costs))

    def _unlisted_plan(self) -> list[Result]:
        """The open plan, unless it is empty or that of a solve of the present data."""
        result = self._document.kept
        is_listed = any(solve.plan == result.plan for solve in self._comparable().values())
        return [result] if result.plan.runs and not is_listed else []

    def _searches(self, selected: list[int]) -> dict[int, Result]:
        """Those to plot against time, by their numbers. They must have the present goal, to share an axis."""
        solves, problem = self._document.solves, self._document.problem
        present = [row for row, solve in enumerate(solves) if solve.problem == problem]
        present = present or list(range(len(solves)))[-1:]
        # The count of a plan that is not complete would only squash the others.
        rows = selected or [row for row in present if solves[row].evaluation.complete] or present
        return {
            row + 1: solves[row]
            for row in rows
            if solves[row].algorithm
            and (solves[row].problem.plan_by, solves[row].problem.goal) == (problem.plan_by, problem.goal)
        }

    def _show_selected(self) -> None:
        """A solve brings its own data with it, so the planner is asked before any edit is taken back."""
        document, (row,) = self._document, self._selected()
        solve, verb = document.solves[row], tr("Show solve {number}", number=row + 1)
        if same_data(solve, document.problem):
            if solve is not document.result:
                document.adopt(verb, solve)
            return
        answer = ask(
            self,
            tr("The data has changed since this solve."),
            tr("Its plan can be judged against the present data, or shown with its own."),
            {"present": tr("Keep the present data"), "own": tr("Go back to its data")},
        )
        if answer == "present":
            document.edit_plan(verb, solve.plan)
        elif answer == "own":
            document.adopt(verb, solve)

    def _side_by_side(self) -> None:
        SideBySide(self, {row + 1: self._document.solves[row] for row in self._selected()}).showMaximized()
