"""Plans by the hour, as a kind of plan."""

import math

from foundry_planner._model.detail import Detail
from foundry_planner._model.hours.judging import measure_plan
from foundry_planner._model.hours.measure import meets_bound
from foundry_planner._model.hours.progress import actuals_at, even_output
from foundry_planner._model.hours.timing import HourTimer
from foundry_planner._model.hours.trimming import trimmed
from foundry_planner._model.timing import Period
from foundry_planner._text import Message

_SNAP_MINUTES = 15


class HourPlans:
    """Runs are timed to the minute, and complete plans are ranked by their changeover hours."""

    measure = staticmethod(measure_plan)
    timer = staticmethod(HourTimer)
    trimmed = staticmethod(trimmed)
    actuals_at = staticmethod(actuals_at)
    even_output = staticmethod(even_output)

    def snap(self, minute: float) -> Period:
        start = int(minute // _SNAP_MINUTES) * _SNAP_MINUTES
        return Period(start, start + _SNAP_MINUTES)

    def is_proven(self, detail: Detail, bound: float) -> bool:
        return meets_bound(detail.objective, bound, by_cost=False)

    def objective(self, detail: Detail) -> Message:
        return Message("{n} changeover [hour|hours]", n=detail.objective)

    def verdict(self, detail: Detail, bound: float | None) -> Message:
        figures = {
            "objective": self.objective(detail),
            "die_changes": Message("{n} die [change|changes]", n=detail.die_changes),
        }
        if bound is not None and self.is_proven(detail, bound):
            return Message("{objective}, proven fewest; {die_changes}", **figures)
        if not bound:
            return Message("{objective}; {die_changes}", **figures)
        # Rounded down, as a bound must never be told higher than it is.
        least = math.floor(round(100 * bound, 6)) / 100
        return Message(
            "{objective}; no plan can have fewer than {bound}; {die_changes}", bound=least, **figures
        )


class CheapestHourPlans(HourPlans):
    """These are hour plans whose goal is cost."""

    def is_proven(self, detail: Detail, bound: float) -> bool:
        return meets_bound(detail.objective, bound, by_cost=True)

    def objective(self, detail: Detail) -> Message:
        return Message("a cost of {cost}", cost=_as_money(detail.objective))

    def verdict(self, detail: Detail, bound: float | None) -> Message:
        cost = _as_money(detail.objective)
        if bound is not None and self.is_proven(detail, bound):
            return Message("Cost {cost}, proven lowest", cost=cost)
        if not bound:
            return Message("Cost {cost}", cost=cost)
        return Message("Cost {cost}; no plan can cost less than {bound}", cost=cost, bound=math.floor(bound))


def _as_money(amount: float) -> float:
    return round(amount, 2 if amount < 1000 else 0)
