"""Adding a run, or restating one, by naming its machine, product and days."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLabel

from foundry_planner._gui.schedule import wording
from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.days import edits
from foundry_planner._model.days.month import month_of
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.evaluation import evaluate
from foundry_planner._model.plan import Plan, Run
from foundry_planner._model.problem import Problem
from foundry_planner._text import tr


class RunDialog(QDialog):
    """It shows the effect as its fields change. With no `run`, it offers the selected free days."""

    def __init__(self, editor: Editor, run: Run | None) -> None:
        super().__init__(editor.gantt)
        self._editor, self._run, self._board = editor, run, editor.gantt.settled_board
        self.setWindowTitle(tr("Change a run") if run else tr("Add a run"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        problem = self._board.problem

        self.machine, self.product, self.first_day, self.last_day = (QComboBox() for _ in range(4))
        self.machine.addItems([machine.name for machine in problem.machines])
        for box in (self.first_day, self.last_day):
            for day in range(problem.today, problem.days + 1):
                box.addItem(wording.day_title(problem, day), day)
        self.effect = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.effect.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.effect.setMinimumSize(30 * self.fontMetrics().height(), 7 * self.fontMetrics().lineSpacing())
        buttons = buttons_for(self, tr("Cancel"))
        self.confirm = buttons.addButton(tr("Change") if run else tr("Add"), buttons.ButtonRole.AcceptRole)

        form = QFormLayout(self)
        form.addRow(tr("Machine"), self.machine)
        form.addRow(tr("Product"), self.product)
        form.addRow(tr("First day"), self.first_day)
        form.addRow(tr("Last day"), self.last_day)
        form.addRow(self.effect)
        form.addRow(buttons)

        start = run or self._free_days()
        self.machine.setCurrentIndex(self._board.row_of[start.machine])
        self._offer_products(start.product)
        for box, day in ((self.first_day, start.first_day), (self.last_day, start.last_day)):
            box.setCurrentIndex(max(problem.today, min(day, problem.days)) - problem.today)
        self.machine.currentIndexChanged.connect(self._change_machine)
        self.first_day.currentIndexChanged.connect(self._change_first_day)
        for box in (self.product, self.last_day):
            box.currentIndexChanged.connect(self._show_effect)
        self._show_effect()
        self.product.setFocus()

    def accept(self) -> None:
        self._editor.apply(self._edit)
        super().accept()

    def _edit(self, problem: Problem, plan: Plan) -> Edit:
        days = (self.first_day.currentData(), self.last_day.currentData())
        new = Run(self.machine.currentText(), self.product.currentData(), *days)
        return edits.change(problem, plan, self._run, new) if self._run else edits.add(problem, plan, new)

    def _free_days(self) -> Run:
        board, cell = self._board, self._editor.picking.cell
        row = board.row_of.get(cell.machine, 0) if cell else 0
        first = last = min(max(board.problem.today, cell.day if cell else 1), board.problem.days)
        while last < board.problem.days and not (board.bar_at(row, last + 1) or board.pin_at(row, last + 1)):
            last += 1
        while first < last and not board.shifts[row, first - 1]:
            first += 1
        return Run(board.machines[row].name, self._editor.document.selection.product or "", first, last)

    def _offer_products(self, wanted: str) -> None:
        """Those that the machine can make; the ones with most missing first."""
        month, missing = month_of(self._board.problem), Counter[str]()
        for order in self._board.evaluation.shortfalls:
            missing[order.product] += round(order.missing)
        rates = month.rate[self.machine.currentIndex()].tolist()
        able = [name for name, rate in zip(month.products, rates, strict=True) if rate]
        self.product.clear()
        for name in sorted(able, key=lambda name: -missing[name]):
            short = tr("{product} ({missing} missing)", product=name, missing=missing[name])
            self.product.addItem(short if missing[name] else name, name)
        self.product.setCurrentIndex(max(0, self.product.findData(wanted)))

    def _change_machine(self) -> None:
        self._offer_products(self.product.currentData() or "")
        self._show_effect()

    def _change_first_day(self) -> None:
        self.last_day.setCurrentIndex(max(self.first_day.currentIndex(), self.last_day.currentIndex()))
        self._show_effect()

    def _show_effect(self) -> None:
        self.confirm.setEnabled(False)
        if self.product.currentData() is None:
            self.effect.setText(tr("This machine can make none of the ordered products."))
        elif self.last_day.currentIndex() < self.first_day.currentIndex():
            self.effect.setText(tr("The last day comes before the first."))
        else:
            try:
                edit = self._edit(self._board.problem, self._board.result.plan)
            except Refused as refusal:
                self.effect.setText(str(refusal))
                return
            lines = wording.about_edit(edit, self._board.evaluation, evaluate(edit.problem, edit.plan))
            self.effect.setText("\n".join(line.text for line in lines[1:]))
            self.confirm.setEnabled(True)
