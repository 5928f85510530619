"""Trying a range of alpha."""

from collections.abc import Sequence

from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QDoubleSpinBox,
    QFormLayout,
    QLabel,
    QSpinBox,
    QWidget,
)

from foundry_planner._gui.compare.solves import same_but_alpha
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Result
from foundry_planner._text import tr


def best_by_alpha(solves: Sequence[Result], problem: Problem) -> list[Result]:
    """The best solve of the present data at each alpha that has been tried, by rising alpha."""
    alike = (solve for solve in solves if same_but_alpha(solve, problem))
    best: dict[float, Result] = {}
    for solve in sorted(alike, key=lambda s: (s.problem.alpha, detail_of(s.evaluation).rank)):
        best.setdefault(solve.problem.alpha, solve)
    return list(best.values())


class AlphaRange(QDialog):
    """This dialog asks which values of alpha to solve for, and for how long."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Try a range of alpha"))
        self.lowest = QDoubleSpinBox(minimum=0, maximum=1, singleStep=0.05, value=0)
        self.highest = QDoubleSpinBox(minimum=0, maximum=1, singleStep=0.05, value=1)
        self.step = QDoubleSpinBox(minimum=0.01, maximum=1, singleStep=0.05, value=0.1)
        self.seconds = QSpinBox(minimum=1, maximum=3600, value=10)
        self._cost = QLabel()
        buttons = buttons_for(self, tr("Cancel"))
        self.go = buttons.addButton(tr("Solve each"), QDialogButtonBox.ButtonRole.AcceptRole)

        form = QFormLayout(self)
        about = tr(
            "A higher alpha keeps daily output more even. See what that costs; the open plan stays as it is."
        )
        form.addRow(QLabel(about, wordWrap=True))
        form.addRow(tr("Lowest alpha"), self.lowest)
        form.addRow(tr("Highest alpha"), self.highest)
        form.addRow(tr("Step"), self.step)
        form.addRow(tr("Seconds for each, at most"), self.seconds)
        form.addRow(self._cost)
        form.addRow(buttons)
        for box in (self.lowest, self.highest, self.step, self.seconds):
            box.valueChanged.connect(self._count)
        self._count()

    def alphas(self) -> list[float]:
        """Both ends are always tried."""
        lowest, highest, step = (round(100 * box.value()) for box in (self.lowest, self.highest, self.step))
        return [part / 100 for part in (*range(lowest, highest, step), highest)] if lowest < highest else []

    def _count(self) -> None:
        count = len(self.alphas())
        self.go.setEnabled(count > 0)
        self._cost.setText(
            tr("{n} [solve|solves], in at most {seconds} s.", n=count, seconds=count * self.seconds.value())
            if count
            else tr("The highest alpha must be above the lowest.")
        )
