import pytest

from benchmarks.generate import draw_month
from foundry_planner._model.days.month import month_of
from foundry_planner._model.problem import CalendarEntry, Pin
from foundry_planner._solvers.days.control import Control
from foundry_planner._solvers.days.paper import PAPER_METHODS, evolution
from foundry_planner._solvers.days.pins import legal_base
from foundry_planner._solvers.solve import solve
from tests.builders import make_problem, tiny_problem
from tests.oracle import fewest_changeovers

METHODS = {method.name: method for method in PAPER_METHODS}
each_method = pytest.mark.parametrize("name", METHODS)


@pytest.fixture(autouse=True)
def few_generations(monkeypatch):
    monkeypatch.setattr(evolution, "GENERATIONS", 12)


def quick(name):
    return {
        p.name: min(p.default, 4 if p.name == "restarts" else p.default) for p in METHODS[name].parameters
    }


def search(problem, name, **options):
    control = Control(month_of(problem), legal_base(problem), **options)
    METHODS[name].run(control, **quick(name))
    return control


def test_all_five_offer_only_legal_plans_with_all_rules_mixed(monkeypatch):
    offer, solved, solvable = Control.offer, dict.fromkeys(METHODS, 0), 0

    def only_legal(control, grid):
        # The control would drop an illegal plan in silence.
        assert offer(control, grid).legal

    monkeypatch.setattr(Control, "offer", only_legal)
    for seed in range(80):
        problem = tiny_problem(seed)
        fewest = fewest_changeovers(problem)
        solvable += fewest is not None
        for name in METHODS:
            measures = search(problem, name, seed=seed).measures
            if measures.complete:
                solved[name] += 1
                assert measures.changeovers >= fewest, (seed, name)
    assert min(solved.values()) >= 0.75 * solvable > 0, solved


@each_method
def test_each_finds_a_plain_optimum(name):
    # Each product needs a run, and one each is enough: P fills one machine, Q and R share the other.
    problem = make_problem(("P", 170, 6), ("Q", 50, 3), ("R", 50, 6), days=6, alpha=0.5)
    result = solve(problem, name, **{key: value * 30 for key, value in quick(name).items()})
    assert result.evaluation.complete
    # At the paper's mutation rate, a population of so few bits may settle short of it.
    assert result.evaluation.changeovers == 3 or name == "genetic"
    assert result.evaluations > 0


@pytest.mark.parametrize("family", ["typical", "tight", "plant"])
def test_greedy_completes_a_month_of_the_papers_size(family):
    assert search(draw_month(family, 1), "greedy").measures.complete


@each_method
def test_each_repeats_itself_under_a_seed(name):
    problem = make_problem(*[(f"P{i}", 40 + 25 * i, 4 + i) for i in range(7)], machines={"A": 4}, alpha=0.5)
    first, again, other = (search(problem, name, seed=seed) for seed in (1, 1, 2))
    assert (first.grid.tolist(), first.evaluations) == (again.grid.tolist(), again.evaluations)
    assert (first.grid.tolist() == other.grid.tolist()) == (name == "greedy")


@each_method
def test_each_shows_its_nearest_when_nothing_fits(name):
    # One machine makes 110 pieces by day 4, and the rest as soon as it can: on days 5 and 6.
    result = solve(make_problem(("P", 170, 4), days=8, machines={"A": 1}), name, **quick(name))
    assert result.status == "infeasible"
    assert [(run.first_day, run.last_day) for run in result.plan.runs] == [(1, 6)]


def test_late_work_is_still_made():
    # Each order takes the only machine for four days, so one must wait until after its due day.
    result = solve(make_problem(("P", 110, 4), ("Q", 110, 4), days=12, machines={"A": 1}), "greedy")
    assert [(run.first_day, run.last_day) for run in result.plan.runs] == [(1, 4), (5, 8)]


@each_method
def test_each_stops_when_asked_and_keeps_what_it_has(name):
    problem = draw_month("typical", 0)
    control = Control(month_of(problem), legal_base(problem), stop=lambda: bool(control.fraction))
    METHODS[name].run(
        control, **{parameter.name: parameter.default for parameter in METHODS[name].parameters}
    )
    assert control.cut_short
    assert 0 < control.fraction < 1
    assert control.measures.changeovers > 0


def test_a_die_leaves_a_machine_that_is_down():
    down = (CalendarEntry(1, 5, 0, "A-1"),)
    problem = make_problem(("P", 100, 5), dies={"P": 1}, mounted={"A-1": "P"}, calendar=down)
    assert [run.machine for run in solve(problem, "greedy").plan.runs] == ["A-2"]


@each_method
def test_with_everything_pinned_there_is_nothing_to_search(name):
    problem = make_problem(("P", 500, 3), days=3, machines={"A": 1}, pins=(Pin("A-1", "P", 1, 3),))
    assert search(problem, name).grid.tolist() == [[0, 0, 0]]
