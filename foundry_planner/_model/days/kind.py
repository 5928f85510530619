"""Plans by the day, as a kind of plan."""

from foundry_planner._model.days.judging import measure_plan
from foundry_planner._model.days.progress import actuals_at, even_output
from foundry_planner._model.days.timing import DayTimer
from foundry_planner._model.days.trimming import trimmed
from foundry_planner._model.detail import Detail
from foundry_planner._model.timing import MINUTES_PER_DAY, Period, whole_days
from foundry_planner._text import Message


class DayPlans:
    """A machine holds one product for a whole day, and every changeover takes a shift."""

    measure = staticmethod(measure_plan)
    timer = staticmethod(DayTimer)
    trimmed = staticmethod(trimmed)
    actuals_at = staticmethod(actuals_at)
    even_output = staticmethod(even_output)

    def snap(self, minute: float) -> Period:
        day = int(minute // MINUTES_PER_DAY) + 1
        return whole_days(day, day)

    def objective(self, detail: Detail) -> Message:
        return Message("{n} [changeover|changeovers]", n=detail.objective)

    def is_proven(self, detail: Detail, bound: float) -> bool:
        return detail.objective == bound

    def verdict(self, detail: Detail, bound: float | None) -> Message:
        objective = self.objective(detail)
        if bound is not None and self.is_proven(detail, bound):
            return Message("{objective}, proven fewest", objective=objective)
        if not bound:
            return objective
        return Message("{objective}; no plan can have fewer than {bound}", objective=objective, bound=bound)
