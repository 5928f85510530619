from foundry_planner._model.run_changes import run_changes
from tests.hour_shops import hour_plan, hour_problem


def test_each_run_is_told_once_and_by_what_became_of_it():
    problem = hour_problem(*((name, 10, 2) for name in "PQRST"))
    kept = ("A-1", "P", 0, 300)
    old = hour_plan(
        kept, ("A-1", "Q", 300, 600), ("A-1", "P", 600, 900), ("A-2", "R", 0, 90), ("A-2", "S", 90, 200)
    )
    new = hour_plan(
        kept, ("A-1", "T", 300, 330), ("A-1", "Q", 330, 630), ("A-1", "P", 630, 900), ("A-1", "R", 1440, 1539)
    )
    assert [(change.run.product, str(change.what)) for change in run_changes(problem, old, new)] == [
        ("T", "new run"),
        ("Q", "starts 30 min later"),
        ("P", "starts 30 min later, ends as before"),
        ("R", "was on A-2, starts 1 day later, ends 1 day 9 min later"),
        ("S", "dropped"),
    ]
