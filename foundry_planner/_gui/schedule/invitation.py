"""What the schedule shows before there is a plan."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFrame, QLabel, QPushButton, QVBoxLayout

from foundry_planner._gui.schedule.gantt import Gantt
from foundry_planner._text import Message, tr


class Invitation(QFrame):
    """This card lies over the empty grid, which still shows the calendar and the pins."""

    def __init__(self, gantt: Gantt) -> None:
        super().__init__(gantt)
        self._gantt = gantt
        self._solve: QAction | None = None
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setAutoFillBackground(True)
        self.title, self.text = QLabel(), QLabel(wordWrap=True)
        self.title.setFont(gantt.look.scaled(1.4, bold=True))
        self.button = QPushButton(tr("Solve"))
        self.button.setMinimumSize(9 * gantt.look.line, 2 * gantt.look.line + 4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(28, 22, 28, 22)
        layout.setSpacing(10)
        for label in (self.title, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
            layout.addWidget(label)
        layout.addWidget(self.button, alignment=Qt.AlignmentFlag.AlignCenter)
        gantt.installEventFilter(self)
        gantt.document.changed.connect(self._refresh)
        gantt.document.busy_changed.connect(self._refresh)
        self._refresh()

    def offer(self, solve: QAction) -> None:
        self._solve = solve
        self.button.clicked.connect(solve.trigger)
        self._refresh()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._centre()
        return False

    def _refresh(self) -> None:
        document, problem = self._gantt.document, self._gantt.document.problem
        self.setVisible(not document.has_plan)
        if document.has_plan:
            return
        ready = bool(problem.orders and problem.machines)
        self.button.setVisible(ready and not document.busy and self._solve is not None)
        if document.busy:
            title, text = tr("Solving…"), tr("The first plan will appear here as soon as it is found.")
        elif ready and problem.by_hour:
            title = tr("No schedule yet")
            text = tr(
                "Solve orders the runs and times them to the minute. You can then move and pin any run."
            )
        elif ready:
            title = tr("No schedule yet")
            text = tr(
                "{n} [order|orders] for {machines}. Solve finds the schedule with the fewest changeovers, "
                "and you can then move and pin any run.",
                n=len(problem.orders),
                machines=Message("{n} [machine|machines]", n=len(problem.machines)),
            )
        elif problem.machines:
            title, text = tr("No orders yet"), tr("Type, paste or import them under Orders.")
        else:
            title, text = tr("No machines yet"), tr("Add departments and their machines under Plant.")
        self.title.setText(title)
        self.text.setText(text)
        self._centre()

    def _centre(self) -> None:
        width = min(30 * self._gantt.look.line, self._gantt.width())
        self.resize(width, self.heightForWidth(width))
        self.move(self._gantt.rect().center() - self.rect().center())
