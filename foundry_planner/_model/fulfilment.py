"""How each order fares in a plan."""

from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache

from foundry_planner._model.demand import TOLERANCE, demands_of
from foundry_planner._model.detail import Detail
from foundry_planner._model.problem import Problem
from foundry_planner._text import Message

SAFE_SLACK = 1
"""An order that is still to be finished with fewer working days to spare than this is at risk.

The month's safety days take its place.
"""


class Outcome(StrEnum):
    """Every order has exactly one of these."""

    ON_TIME = "on_time"
    LATE = "late"
    LATER = "later"
    """It is due after the last day, and the plan makes what cannot wait. A later month decides the rest."""


_OUTCOME_LABELS = {
    Outcome.ON_TIME: Message("On time"),
    Outcome.LATE: Message("Late"),
    Outcome.LATER: Message("Later month"),
}


@dataclass(frozen=True, slots=True)
class Fulfilment:
    """This is how an order fares. `quantity` and `due` are as planned, with backlog and the like settled."""

    order: str
    product: str
    quantity: float
    due: int
    missing: float
    """Pieces missing at the end of the due day."""
    day_complete: int | None
    """None if it is not complete within the horizon, or if nothing of it is planned."""
    customer: str | None = None
    left_for_later: float = 0.0
    """Pieces beyond `quantity`, which can be made after the last day."""
    slack: int | None = None
    """Working days from `day_complete` to `due`; below 0 if it is late. None unless the plan finishes it."""
    at_risk: bool = False

    @property
    def made_by_due(self) -> float:
        return self.quantity - self.missing

    @property
    def outcome(self) -> Outcome:
        if self.missing:
            return Outcome.LATE
        return Outcome.LATER if self.left_for_later else Outcome.ON_TIME

    @property
    def standing(self) -> Message:
        """Its outcome in a word or two, for a table that can be filtered by it."""
        return Message("At risk") if self.at_risk else _OUTCOME_LABELS[self.outcome]

    @property
    def title(self) -> str:
        return order_title(self.order, self.customer)


_shared_fulfilment = lru_cache(maxsize=8192, typed=True)(Fulfilment)
"""An edit changes how few orders fare. Finding the others is quicker than making them, and saves memory."""


def order_title(name: str, customer: str | None) -> str:
    """An order as it is named in a sentence or a list: with its customer, if it has one."""
    return f"{name} ({customer})" if customer else name


def fulfilments(problem: Problem, detail: Detail) -> tuple[Fulfilment, ...]:
    """One for each order, in the same order."""
    working_days_by = [0, *detail.working.cumsum().tolist()]
    safe_slack = problem.safety_days or SAFE_SLACK
    found = []
    for order, demand, missing, day in zip(
        problem.orders,
        demands_of(problem),
        detail.missing.tolist(),
        detail.day_complete.tolist(),
        strict=True,
    ):
        day_complete = day if demand.quantity and day <= problem.days else None
        left_for_later = order.quantity - demand.quantity
        slack, at_risk = None, False
        if day_complete and not left_for_later:
            slack = working_days_by[int(demand.due)] - working_days_by[day_complete]
            if not missing:
                # What was really made may have been ready sooner than the past days of the plan show.
                slack = max(0, slack)
                at_risk = slack < safe_slack and demand.made < demand.quantity - TOLERANCE
        found.append(
            _shared_fulfilment(
                order=order.name,
                product=order.product,
                quantity=demand.quantity,
                due=demand.due,
                missing=missing,
                day_complete=day_complete,
                customer=order.customer,
                left_for_later=left_for_later,
                slack=slack,
                at_risk=at_risk,
            )
        )
    return tuple(found)
