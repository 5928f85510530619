"""The setters' work: every changeover still to be done, by day and department."""

from foundry_planner._model.evaluation import detail_of
from foundry_planner._model.result import Result
from foundry_planner._model.timing import TimedRun


def changeovers_of(result: Result) -> list[TimedRun]:
    """The runs that begin with one, from today on."""
    departments = detail_of(result.evaluation).departments
    ahead = [
        run for run in result.evaluation.runs if run.changeover and run.first_day >= result.problem.today
    ]
    return sorted(ahead, key=lambda run: (run.first_day, departments.index(run.department), run.start_minute))
