"""Adding a run, or restating one, by naming its machine, its product and its time."""

import html
from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QLabel

from foundry_planner._gui import theme
from foundry_planner._gui.schedule import edit_wording
from foundry_planner._gui.schedule.editor import Editor
from foundry_planner._gui.schedule.run_fields import DayFields, HourFields
from foundry_planner._gui.schedule.wording import Line
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._model.edit import Edit, Refused
from foundry_planner._model.plan import Run
from foundry_planner._model.result import Result
from foundry_planner._model.whole_pieces import whole_missing
from foundry_planner._text import Message, tr


class RunDialog(QDialog):
    """It shows the effect as its fields change. With no `run`, it offers the selected place."""

    def __init__(self, editor: Editor, run: Run | None) -> None:
        super().__init__(editor.gantt)
        self._editor, self._run, self._board = editor, run, editor.gantt.settled_board
        self.setWindowTitle(tr("Change a run") if run else tr("Add a run"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        problem = self._board.problem

        self.machine, self.product = QComboBox(), QComboBox()
        self.machine.addItems([machine.name for machine in problem.machines])
        self.effect = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.effect.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.effect.setMinimumSize(
            30 * self.fontMetrics().height(),
            (10 if problem.by_hour else 7) * self.fontMetrics().lineSpacing(),
        )
        buttons = buttons_for(self, tr("Cancel"))
        self.confirm = buttons.addButton(tr("Change") if run else tr("Add"), buttons.ButtonRole.AcceptRole)

        form = QFormLayout(self)
        form.addRow(tr("Machine"), self.machine)
        form.addRow(tr("Product"), self.product)
        cell = editor.picking.cell
        self.machine.setCurrentText((run.machine if run else cell and cell.machine) or "")
        fields = HourFields if problem.by_hour else DayFields
        self.fields = fields(form, self._board, run, self.machine.currentText(), cell.minute if cell else 0)
        form.addRow(self.effect)
        form.addRow(buttons)

        self._offer_products(run.product if run else editor.document.selection.product or "")
        self.machine.currentIndexChanged.connect(self._change_machine)
        self.product.currentIndexChanged.connect(self._show_effect)
        self.fields.changed.connect(self._show_effect)
        self._show_effect()
        if run and isinstance(self.fields, HourFields):
            self.fields.pieces.setFocus()
            self.fields.pieces.selectAll()
        else:
            self.product.setFocus()

    def accept(self) -> None:
        if self.confirm.isEnabled():
            self._editor.apply(self._edit)
            super().accept()

    def _edit(self) -> Edit:
        if self.product.currentData() is None:
            raise Refused(Message("This machine can make none of the ordered products."))
        return self.fields.edit(self.machine.currentText(), self.product.currentData())

    def _offer_products(self, wanted: str) -> None:
        """Those that the machine can make; the ones with most missing first."""
        problem, missing = self._board.problem, Counter[str]()
        for order in self._board.evaluation.shortfalls:
            missing[order.product] += whole_missing(order.missing)
        handling, machine = self._editor.handling, self.machine.currentText()
        known = dict.fromkeys([*(order.product for order in problem.orders), *([wanted] if wanted else [])])
        able = [name for name in known if machine in handling.able_machines(name)]
        self.product.clear()
        for name in sorted(able, key=lambda name: -missing[name]):
            short = tr("{product} ({missing} missing)", product=name, missing=missing[name])
            self.product.addItem(short if missing[name] else name, name)
        self.product.setCurrentIndex(max(0, self.product.findData(wanted)))

    def _change_machine(self) -> None:
        self._offer_products(self.product.currentData() or "")
        self._show_effect()

    def _show_effect(self) -> None:
        try:
            edit = self._edit()
        except Refused as refusal:
            self._say([Line(str(refusal), "bad")])
            self.confirm.setEnabled(False)
            return
        lines = edit_wording.about_edit(
            edit, self._board.result, Result(problem=edit.problem, plan=edit.plan)
        )
        if isinstance(self.fields, HourFields):
            if self.fields.is_cut_short(edit, self.machine.currentText(), self.product.currentData()):
                lines.insert(1, Line(tr("There is no time for all the pieces that you gave."), "bad"))
            if self.fields.is_started_otherwise(edit):
                lines.insert(1, Line(tr("The machine is busy or closed at the time that you gave."), "bad"))
        # An hour plan works out when the run ends, and only the heading tells it.
        self._say(lines[0 if edit.problem.by_hour else 1 :])
        self.confirm.setEnabled(True)

    def _say(self, lines: list[Line]) -> None:
        """Good and bad news in the colours that the card of a drag has."""
        inks = {"good": theme.good(), "bad": theme.late()}
        coloured = (
            f"<span style='color:{inks.get(line.tone, theme.text()).name()}'>{html.escape(line.text)}</span>"
            for line in lines
        )
        self.effect.setText("<br>".join(coloured))
