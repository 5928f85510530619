"""Under a green headline, the side panel still tells of risk and of what the floor costs."""

from dataclasses import replace

from PySide6.QtWidgets import QPushButton, QTreeWidget

from tests.builders import make_plan, make_problem
from tests.gui.shell.test_panel import click


def test_orders_at_risk_are_listed_with_their_customers_and_lead_to_their_details(window, qtbot):
    problem = make_problem(("P", 50, 2), ("Q", 50, 5))
    problem = replace(problem, orders=[replace(order, customer="Acme") for order in problem.orders])
    window.document.open(problem, make_plan(("A-1", "P", 1, 2), ("A-2", "Q", 1, 2)))
    click(qtbot, window, "1 order is on time with no working day to spare")
    listed = window.findChild(QTreeWidget)
    assert listed.topLevelItemCount() == 1
    assert [listed.topLevelItem(0).text(column) for column in range(2)] == ["P", "Acme"]
    listed.setCurrentItem(listed.topLevelItem(0))
    assert (
        window.side.details.orders.text() == "P (Acme): 50 due day 2, complete day 2, with no day to spare."
    )


def test_the_alpha_that_avoids_the_floors_surplus_is_applied_in_one_step(window):
    problem = make_problem(("P", 190, 10), machines={"A": 1}, alpha=0.5)
    window.document.open(problem, make_plan(("A-1", "P", 1, 10)))
    window.side.problems.refresh()
    window.side.problems.findChild(QPushButton).click()
    result = window.document.result
    assert (result.problem.alpha, result.evaluation.surplus, result.evaluation.complete) == (0, 10, True)
    window.document.undo_stack.undo()
    assert window.document.problem == problem
