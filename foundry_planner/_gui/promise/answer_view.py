"""An answer on screen: what was found, the offers to choose from, and what the chosen one changes."""

from collections.abc import Iterator

from PySide6.QtWidgets import QButtonGroup, QPlainTextEdit, QRadioButton, QVBoxLayout, QWidget

from foundry_planner._gui import theme
from foundry_planner._gui.shell.labels import Label
from foundry_planner._model.promise import Answer, Offer
from foundry_planner._model.promise_wording import costs, findings, offer_title
from foundry_planner._model.replan import ends_of, stretches_of
from foundry_planner._model.run_changes import run_changes
from foundry_planner._text import Message, tr

_MOST_OFFERS = 4


class AnswerView(QWidget):
    """Shows an answer, or a remark in its place."""

    def __init__(self) -> None:
        super().__init__()
        self._offers: tuple[Offer, ...] = ()
        self.headline = Label(scale=1.25, bold=True, wrap=True)
        self.details = Label(wrap=True)
        self.choices = QButtonGroup(self)
        self.changes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.changes.setAccessibleName(tr("What would change"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.addWidget(self.headline)
        layout.addWidget(self.details)
        for number in range(_MOST_OFFERS):
            self.choices.addButton(QRadioButton(), number)
            layout.addWidget(self.choices.button(number))
        layout.addWidget(self.changes, 1)
        self.choices.idToggled.connect(self._show_changes)

    @property
    def chosen(self) -> Offer | None:
        return self._offers[self.choices.checkedId()] if self._offers else None

    def show_remark(self, remark: str, *, is_fault: bool = False) -> None:
        self.headline.hide()
        self.details.say(remark, theme.late if is_fault else theme.muted)
        self._list_offers(())

    def show_answer(self, answer: Answer) -> None:
        first, *rest = findings(answer)
        if not answer.is_final:
            rest.append(Message("Still looking for a better offer…"))
        self.headline.say(str(first))
        self.headline.show()
        self.details.say(" ".join(map(str, rest)), theme.text)
        self._list_offers(answer.offers)

    def _list_offers(self, offers: tuple[Offer, ...]) -> None:
        # A choice that the planner has made stays on its order while better answers come in.
        picked = self.chosen.order if self.chosen and self.choices.checkedId() > 0 else None
        self._offers = ()
        orders = [offer.order for offer in offers]
        self.choices.button(orders.index(picked) if picked in orders else 0).setChecked(True)
        self._offers = offers
        for number, button in enumerate(self.choices.buttons()):
            button.setVisible(number < len(offers))
            if number < len(offers):
                button.setText(_choice_text(offers[number]))
        self._show_changes()

    def _show_changes(self) -> None:
        offer = self.chosen
        self.changes.setPlainText("\n".join(_change_lines(offer)) if offer else "")


def _choice_text(offer: Offer) -> str:
    if giving_way := len(offer.giving_way):
        return tr("{offer}, with {n} [order|orders] made late", offer=offer_title(offer), n=giving_way)
    if offer.days_newly_below_floor:
        return tr("{offer}, under the floor", offer=offer_title(offer))
    return str(offer_title(offer))


def _change_lines(offer: Offer) -> list[str]:
    moves = _changed_runs(offer) if offer.result.problem.by_hour else _changed_days(offer)
    return [*map(str, costs(offer)), "", *moves]


def _changed_runs(offer: Offer) -> Iterator[str]:
    problem = offer.result.problem
    for change in run_changes(problem, offer.before.plan, offer.result.plan):
        yield f"{change.run.machine}, {change.run.product}, {change.time(problem)}:  {change.what}"


def _changed_days(offer: Offer) -> Iterator[str]:
    for first, last in stretches_of(offer.moved):
        start, end = ends_of(offer.result.problem, first, last)
        days = str(start) if start == end else f"{start} – {end}"
        yield f"{first.machine}, {days}:  {first.old or tr('idle')} → {first.new or tr('idle')}"
