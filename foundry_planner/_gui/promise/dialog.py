"""The dialog in which the planner asks, reads the answer, and may accept an offer."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document
from foundry_planner._gui.promise.answer_view import AnswerView
from foundry_planner._gui.promise.asking import Asking
from foundry_planner._gui.promise.form import QuestionForm
from foundry_planner._gui.shell.labels import Label
from foundry_planner._gui.shell.questions import buttons_for
from foundry_planner._gui.tables.kinds import refuse_if_taken
from foundry_planner._gui.tables.typed import Refusal
from foundry_planner._model.faults import InputError
from foundry_planner._model.names import tidy
from foundry_planner._model.promise import Answer, Offer, with_order
from foundry_planner._solvers.judge import judge
from foundry_planner._solvers.promising import require_sound
from foundry_planner._text import tr


def ask_when(parent: QWidget, document: Document, seed: int) -> Offer | None:
    """The offer that the planner accepted. The document is left as it is."""
    dialog = PromiseDialog(parent, document, seed)
    dialog.exec()
    dialog.deleteLater()
    return dialog.taken


class PromiseDialog(QDialog):
    """An offer can be accepted as soon as it is shown, while the search for a better one goes on."""

    def __init__(self, parent: QWidget | None, document: Document, seed: int = 0) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("When can we deliver?"))
        self.taken: Offer | None = None
        self._seed = seed
        self._asking: Asking | None = None
        self._started: list[Asking] = []
        """Qt aborts if a running thread is destroyed, and an abandoned one needs a moment to end."""
        self.form = QuestionForm(document)
        self.ask_button = QPushButton()
        self.progress = QProgressBar(textVisible=False, maximum=0)
        self.progress.setAccessibleName(tr("Progress of the search"))
        self.view = AnswerView()
        self.order_name, self.customer = QLineEdit(), QLineEdit()
        self.name_fault = Label(ink=theme.late, wrap=True)
        buttons = buttons_for(self, tr("Close"))
        self.accept_button = buttons.addButton(tr("&Accept"), QDialogButtonBox.ButtonRole.AcceptRole)
        self._lay_out(buttons)

        # Enter asks. Only a deliberate press changes the month.
        for button in self.findChildren(QPushButton):
            button.setAutoDefault(False)
        self.ask_button.setDefault(True)
        self.ask_button.clicked.connect(self._ask_or_stop)
        self.form.edited.connect(self._start_over)
        self._start_over()
        self.form.setFocus()

    @property
    def is_searching(self) -> bool:
        return self._asking is not None

    def accept(self) -> None:
        if (offer := self.view.chosen) is None:
            return
        try:
            self.taken = self._named(offer)
        except Refusal as refusal:
            self.name_fault.say(str(refusal))
            self.name_fault.show()
            self.order_name.setFocus()
            return
        super().accept()

    def done(self, result: int) -> None:
        self._abandon_search()
        for asking in self._started:
            asking.wait()
        super().done(result)

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        top = QHBoxLayout()
        top.addWidget(self.form, 1)
        top.addWidget(self.ask_button, 0, Qt.AlignmentFlag.AlignBottom)
        bottom = QHBoxLayout()
        for caption, field in ((tr("&Order"), self.order_name), (tr("C&ustomer"), self.customer)):
            label = QLabel(caption)
            label.setBuddy(field)
            bottom.addWidget(label)
            bottom.addWidget(field, 1)
        bottom.addSpacing(20)
        bottom.addWidget(buttons)
        self.progress.setFixedHeight(5)
        keeping_its_room = self.progress.sizePolicy()
        keeping_its_room.setRetainSizeWhenHidden(True)
        self.progress.setSizePolicy(keeping_its_room)
        layout = QVBoxLayout(self)
        layout.addLayout(top)
        layout.addWidget(self.progress)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.name_fault)
        layout.addLayout(bottom)
        line = self.fontMetrics().height()
        self.resize(50 * line, 32 * line)

    def _ask_or_stop(self) -> None:
        if self._asking:
            self._asking.stop()
            return
        try:
            question = self.form.question()
            require_sound(question)
        except (Refusal, InputError) as error:
            self.view.show_remark(str(error), is_fault=True)
        else:
            self.order_name.setPlaceholderText(question.name)
            self.view.show_remark(tr("Looking for the earliest day…"))
            self._asking = Asking(question, self._seed)
            self._started.append(self._asking)
            self._asking.answered.connect(self._show_answer)
            self._asking.finished.connect(self._finish)
            self._asking.start()
        self._show_state()

    def _show_answer(self, answer: Answer) -> None:
        # What an abandoned search had sent may still arrive.
        if self._asking and self.sender() is self._asking:
            self.view.show_answer(answer)
            self._show_state()

    def _finish(self) -> None:
        asking = self._asking
        if asking is None or self.sender() is not asking:
            return
        self._asking = None
        if asking.answer:
            self.view.show_answer(asking.answer)
        elif asking.error:
            self.view.show_remark(str(asking.error), is_fault=True)
        self._show_state()
        if asking.error and not isinstance(asking.error, InputError):
            raise asking.error

    def _start_over(self) -> None:
        """An answer must never stand beside another question than its own."""
        self._abandon_search()
        self.view.show_remark(tr("Nothing changes in the month until you accept an offer."))
        self.name_fault.hide()
        self._show_state()

    def _abandon_search(self) -> None:
        if self._asking:
            self._asking.stop()
            self._asking = None

    def _show_state(self) -> None:
        self.ask_button.setText(tr("Stop") if self.is_searching else tr("Find out"))
        self.progress.setVisible(self.is_searching)
        self.accept_button.setEnabled(self.view.chosen is not None)

    def _named(self, offer: Offer) -> Offer:
        """With the order's name and customer as typed. Raises Refusal."""
        month = offer.before.problem
        name = tidy(self.order_name.text()) or offer.order.name
        refuse_if_taken(name, "", (order.name for order in month.orders))
        order = replace(offer.order, name=name, customer=tidy(self.customer.text()) or None)
        return Offer(offer.before, judge(with_order(month, order), offer.result.plan))
