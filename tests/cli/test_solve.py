import io
import signal
import sys
from dataclasses import replace

import pytest
from openpyxl import Workbook, load_workbook

from foundry_planner._cli import searching
from foundry_planner._files.reading import read_files
from foundry_planner._files.writing import OutputError
from foundry_planner._model.problem import Pin
from foundry_planner._solvers.registry import METHODS
from foundry_planner._text import Message
from tests.builders import make_plan, make_problem
from tests.files.writing.test_saving import edit

# Each product needs a run, and one of three days (20 + 30 + 30 pieces) is enough.
FITS = make_problem(("P", 80, 3), ("Q", 80, 3), days=3)
# Two machines make at most 160.
TOO_MUCH = make_problem(("P", 200, 3), days=3)


def use_method(monkeypatch, body):
    monkeypatch.setitem(METHODS, "greedy", replace(METHODS["greedy"], run=body))


def test_json_and_workbook_hold_the_same_plan(run, save, tmp_path):
    save(FITS)
    outcome = run(
        "solve month.xlsx --algorithm modified -L 2 -R 50 --seed 3 --alpha 0.25 -o plan.xlsx --json"
    )
    expected = {"status": "optimal", "changeovers": 2, "lower_bound": 2, "shortfalls": [], "floor_misses": []}
    assert outcome.code == 0
    assert (
        outcome.json.items()
        >= {**expected, "parameters": {"restarts": 2, "candidates": 50}, "seed": 3}.items()
    )
    assert outcome.json["seconds_to_proof"] <= outcome.json["seconds"]
    reading = read_files([tmp_path / "plan.xlsx"])
    assert reading.plan == make_plan(*(list(run.values())[:4] for run in outcome.json["runs"]))
    assert reading.problem.alpha == 0.25


def test_the_summary_leads_with_the_verdict(run, save):
    save(FITS)
    outcome = run("solve month.xlsx")
    assert outcome.out.startswith("2 changeovers, proven fewest\n2 of 2 orders on time")
    assert (outcome.code, outcome.err) == (0, "")


def test_a_month_that_does_not_fit_gets_a_plan_reasons_and_remedies(run, save, tmp_path):
    save(replace(TOO_MUCH, days=5))
    outcome = run("solve month.xlsx -o plan.xlsx --json")
    answer = outcome.json
    assert (outcome.code, answer["status"], answer["lower_bound"]) == (1, "infeasible", None)
    assert [(late["order"], late["pieces"]) for late in answer["shortfalls"]] == [("P", 40)]
    assert answer["shortfalls"][0]["reason"] == answer["reasons"][0]["text"]
    assert answer["remedies"]
    assert read_files([tmp_path / "plan.xlsx"]).plan.runs


def test_a_remedy_is_a_table_of_orders_in_the_terminal_the_json_and_the_workbook(run, save, tmp_path):
    # One machine makes either order in four days. The one of higher priority goes first.
    problem = make_problem(("P", 110, 4), ("Q", 110, 4, 2), machines={"A": 1})
    save(replace(problem, orders=tuple(replace(order, customer="Acme") for order in problem.orders)))
    lines = [" ".join(line.split()) for line in run("solve month.xlsx").out.splitlines()]
    assert "(at least 1 order must be late)" in lines[1]
    assert (
        lines[lines.index("Order Customer Product Quantity Due New due day") + 1]
        == "P Acme P 110 day 4 day 8"
    )

    answer = run("solve month.xlsx -o plan.xlsx --json").json
    given = {"order": "P", "customer": "Acme", "product": "P", "quantity": 110, "due": 4}
    assert answer["least_late"] == 1
    assert answer["remedies"][0]["orders"] == [given | {"new_quantity": 110, "new_due": 8}]
    rows = [row[:6] for row in load_workbook(tmp_path / "plan.xlsx")["Fulfilment"].values]
    assert ("P", "Acme", "P", 110, 4, 8) in rows


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("-L 3", "-L does not apply to best"),
        ("--algorithm adaptive -R 3", "-R does not apply to adaptive"),
        ("--algorithm modified -L 0", "-L must be from 1"),
        ("--algorithm fastest", "fastest"),
        ("--alpha 1.5", "from 0 to 1"),
        ("--alpha nan", "from 0 to 1"),
        ("--time-limit 0", "above 0"),
        ("--seed -1", "0 or more"),
        ("missing.xlsx", "missing.xlsx"),
    ],
)
def test_bad_usage_is_named(run, save, flags, cause):
    save(FITS)
    outcome = run(f"solve month.xlsx {flags}")
    assert (outcome.code, outcome.out) == (2, "")
    assert cause in outcome.err


@pytest.mark.parametrize("command", ["solve", "inspect"])
def test_pins_that_leave_no_plan_are_refused_with_their_cells(run, save, command):
    save(replace(FITS, changeovers_per_day=1, pins=(Pin("A-1", "P", 1, 1), Pin("A-2", "Q", 1, 1))))
    outcome = run(f"{command} month.xlsx")
    assert outcome.code == 2
    assert "Pinned!A2" in outcome.err
    assert "Pinned!A3" in outcome.err


def test_a_foreign_workbook_is_refused_before_the_search(run, save, tmp_path, monkeypatch):
    searches = []
    use_method(monkeypatch, searches.append)
    save(FITS)
    Workbook().save(tmp_path / "mine.xlsx")
    outcome = run("solve month.xlsx --algorithm greedy -o mine.xlsx")
    assert (outcome.code, searches) == (2, [])
    assert "--overwrite" in outcome.err
    assert run("solve month.xlsx -o mine.xlsx --overwrite").code == 0


def test_the_plan_is_printed_even_if_saving_fails(run, save, monkeypatch):
    def fail(*_, **__):
        raise OutputError(Message("The disk is full."))

    save(FITS)
    monkeypatch.setattr(searching, "write_plan", fail)
    outcome = run("solve month.xlsx -o plan.xlsx --json")
    assert (outcome.code, outcome.json["changeovers"], outcome.err) == (2, 2, "The disk is full.\n")


def test_ctrl_c_keeps_the_best_plan(run, save, tmp_path, monkeypatch):
    plan = make_plan(("A-1", "P", 1, 3), ("A-2", "Q", 1, 3))

    def interrupted(control):
        control.offer(control.month.grid_of(plan))
        assert not control.should_stop()
        signal.raise_signal(signal.SIGINT)
        signal.raise_signal(signal.SIGINT)
        assert control.should_stop()

    use_method(monkeypatch, interrupted)
    save(FITS)
    handler = signal.getsignal(signal.SIGINT)
    outcome = run("solve month.xlsx --algorithm greedy -o plan.xlsx --json")
    assert (outcome.code, outcome.json["cut_short"]) == (0, True)
    assert read_files([tmp_path / "plan.xlsx"]).plan == plan
    assert signal.getsignal(signal.SIGINT) is handler


def test_a_terminal_gets_a_progress_bar(run, save, monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    save(FITS)
    monkeypatch.setattr(sys, "stderr", Terminal())
    assert run("solve month.xlsx --algorithm greedy --json").json["changeovers"] == 2
    assert "%|" in sys.stderr.getvalue()


def test_our_own_fault_is_not_taken_for_an_incomplete_plan(run, save, monkeypatch):
    use_method(monkeypatch, lambda control: 1 / 0)
    save(FITS)
    assert run("solve month.xlsx --algorithm greedy").code == 3


def test_a_line_typed_into_the_plan_is_saved_over_only_by_a_command_that_read_it(run, save):
    month = make_problem(("P", 50, 3))
    save(month)
    edit(save(month, name="plan.xlsx"), lambda book: book["Calendar"].append([9, 9, None, 0]))
    outcome = run("solve month.xlsx -o plan.xlsx")
    assert (outcome.code, "changes to Calendar" in outcome.err) == (2, True)
    assert run("solve plan.xlsx -o plan.xlsx").code == 0


def test_a_plan_that_is_open_elsewhere_is_saved_with_a_warning(run, save):
    save(make_problem(("P", 50, 3))).with_name(".~lock.month.xlsx#").touch()
    outcome = run("solve month.xlsx -o month.xlsx")
    assert (outcome.code, "open in LibreOffice" in outcome.err) == (0, True)
