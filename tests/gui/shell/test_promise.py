"""Asking when more can be delivered, from the command to the undo step."""

import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from foundry_planner._gui.promise.dialog import PromiseDialog
from foundry_planner._model.problem import Order, Product
from foundry_planner._solvers import background
from foundry_planner._solvers.promising import answer_question
from tests.builders import make_plan, make_problem

# One machine makes 30 a day, and 20 on the day of a changeover.
MONTH = make_problem(("P", 80, 3), ("Q", 50, 6), machines={"A": 1})
PLAN = make_plan(("A-1", "P", 1, 3), ("A-1", "Q", 4, 5))


@pytest.fixture
def dialog(window, monkeypatch):
    """Searches in the thread itself, which spares the start of a process."""
    monkeypatch.setattr(background, "answer_in_process", answer_question)
    window.document.open(replace(MONTH, products=(*MONTH.products, Product("R", None, ("A",)))), PLAN)
    dialog = PromiseDialog(window, window.document)
    dialog.show()
    yield dialog
    dialog.reject()


def ask(qtbot, dialog, product, pieces, by=""):
    dialog.form.product.setCurrentText(product)
    dialog.form.pieces.setText(pieces)
    dialog.form.by.setText(by)
    qtbot.keyClick(dialog.form.pieces, Qt.Key.Key_Return)
    qtbot.waitUntil(lambda: not dialog.is_searching, timeout=60_000)


def test_an_accepted_offer_is_one_undo_step_and_nothing_changes_before(window, qtbot, monkeypatch):
    document = window.document
    document.open(MONTH, PLAN)

    def converse(dialog):
        dialog.show()
        ask(qtbot, dialog, "p", "30")
        assert dialog.view.headline.text() == "The earliest day for 30 pieces of P is day 4."
        assert (document.problem, document.plan, document.unsaved) == (MONTH, PLAN, False)
        dialog.order_name.setText("Q")
        dialog.accept_button.click()
        assert "already in use" in dialog.name_fault.text()
        dialog.order_name.setText("SO-9")
        dialog.customer.setText("Acme")
        dialog.accept_button.click()

    monkeypatch.setattr(PromiseDialog, "exec", converse)
    window.menus.actions["promise"].trigger()
    assert document.problem.orders[-1] == Order("SO-9", "P", 30, 4, customer="Acme")
    assert document.result.evaluation.complete
    assert "2 machine-days changed" in window.banners.shown["moves"].text
    document.undo_stack.undo()
    assert (document.problem, document.plan, document.unsaved) == (MONTH, PLAN, False)


def test_a_day_that_is_too_early_gives_a_choice(dialog, qtbot):
    ask(qtbot, dialog, "P", "90", by="6")
    choices = [button for button in dialog.view.choices.buttons() if button.isVisible()]
    assert [button.text() for button in choices] == [
        "30 pieces by day 6",
        "90 pieces by day 9",
        "90 pieces by day 6, with 1 order made late",
    ]
    choices[2].click()
    assert "Q ready on day 8" in dialog.view.changes.toPlainText()


def test_an_answer_goes_when_its_question_changes(dialog, qtbot):
    ask(qtbot, dialog, "P", "30")
    assert dialog.accept_button.isEnabled()
    dialog.form.pieces.setText("300")
    assert not dialog.accept_button.isEnabled()


def test_a_product_with_no_rate_is_asked_for_one(dialog, qtbot):
    assert not dialog.form.rate.isVisible()
    ask(qtbot, dialog, "R", "20")
    assert dialog.view.details.text().startswith("Pieces a shift:")
    dialog.form.rate.setText("10")
    ask(qtbot, dialog, "R", "20")
    assert dialog.view.chosen.order.due == 4


def test_stop_keeps_the_answer_so_far(dialog, qtbot, monkeypatch):
    def answer_and_wait(question, *, seed, stop, on_answer):
        answer = answer_question(question)
        on_answer(replace(answer, is_final=False))
        while not stop():
            threading.Event().wait(0.005)
        return replace(answer, cut_short=True)

    monkeypatch.setattr(background, "answer_in_process", answer_and_wait)
    dialog.form.product.setCurrentText("P")
    dialog.form.pieces.setText("30")
    dialog.ask_button.click()
    qtbot.waitUntil(dialog.accept_button.isEnabled, timeout=60_000)
    assert dialog.ask_button.text() == "Stop"
    dialog.ask_button.click()
    qtbot.waitUntil(lambda: not dialog.is_searching)
    assert dialog.accept_button.isEnabled()
    assert "cut short" in dialog.view.details.text()
