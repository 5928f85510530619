"""What the cap on changeovers a day rules out for the plant as a whole."""

import numpy as np

from foundry_planner._model.days.month import IDLE, Month
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.days.diagnosis.counting import (
    changeovers_possible,
    day_in,
    in_shifts,
    largest_by_day,
    orders_due,
)
from foundry_planner._solvers.days.diagnosis.products import Needs
from foundry_planner._solvers.diagnosis.wording import sentences
from foundry_planner._text import Message


def too_many_changeovers(problem: Problem, month: Month, needs: Needs) -> Reason | None:
    if month.changeover_cap == len(month.machines):
        return None
    needed = needs.changeovers.sum(axis=0)
    possible = changeovers_possible(month, month.rate.sum(axis=1) > 0)
    column = int((needed - possible).argmax())
    if needed[column] <= possible[column]:
        return None
    claim = Message(
        "The orders due by {day} need at least {n} [changeover|changeovers].",
        day=day_in(problem, column),
        n=int(needed[column]),
    )
    cause = Message(
        "At {cap} a day on {n} [working day|working days], the setters can do {most}.",
        cap=month.changeover_cap,
        n=int(possible[column]) // month.changeover_cap,
        most=int(possible[column]),
    )
    orders = orders_due(problem, month, np.flatnonzero(needs.changeovers[:, column]), column)
    return Reason("setters", sentences(claim, cause), orders, column + month.first_day, proven=True)


def too_slow_a_start(problem: Problem, month: Month, needs: Needs) -> Reason | None:
    """Empty machines wait for the setters, and their shifts are lost meanwhile."""
    if month.changeover_cap == len(month.machines):
        return None
    useful = month.rate.sum(axis=1) > 0
    waiting = useful & (month.mounted == IDLE)
    started = largest_by_day(month.shifts[waiting].astype(np.float64), changeovers_possible(month, waiting))
    available = (started + month.shifts[useful & ~waiting].sum(axis=0)).cumsum()
    short = needs.attainable.sum(axis=0) - available
    column = int(short.argmax())
    if short[column] <= 0:
        return None
    claim = Message(
        "The orders due by {day} need {shifts}, changeovers included.",
        day=day_in(problem, column),
        shifts=in_shifts((needs.shifts + needs.changeovers)[:, column].sum()),
    )
    cause = Message(
        "With {n} [changeover|changeovers] a day, the empty machines start one after another and the "
        "plant gives at most {most}.",
        n=month.changeover_cap,
        most=available[column],
    )
    orders = orders_due(problem, month, np.flatnonzero(needs.shifts[:, column]), column)
    return Reason("setters", sentences(claim, cause), orders, column + month.first_day, proven=True)
