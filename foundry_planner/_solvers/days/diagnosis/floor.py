"""Days whose floor is above all that the plant can make in a day."""

import numpy as np

from foundry_planner._model.days.month import IDLE, Floats, Month
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Reason
from foundry_planner._solvers.days.diagnosis.counting import (
    SLACK,
    changeovers_possible,
    day_in,
    first_open_day,
    largest_by_day,
)
from foundry_planner._solvers.diagnosis.wording import in_pieces, sentences
from foundry_planner._text import Exact, Message


def floor_out_of_reach(problem: Problem, month: Month) -> Reason | None:
    """One reason for all such days, with the numbers of the worst."""
    if not month.products or not (month.floor > SLACK).any():
        return None
    free, pinned = _machine_output(month, pins=False), _machine_output(month, pins=True)
    limits = {
        "machines": free.sum(axis=0),
        "dies": _with_dies(month),
        "setters": _with_setters(month, free),
        "pins": _with_setters(month, pinned),
    }
    most = np.min(list(limits.values()), axis=0)
    short = np.flatnonzero(most < month.floor - SLACK)
    if not len(short):
        return None
    column = int(short[(most[short] / month.floor[short]).argmin()])
    tightest = min(limits, key=lambda rule: limits[rule][column])
    cause = _cause(month, tightest, column, float(most[column]))
    claim = Message(
        "With alpha {alpha}, the floor on {day} is {pieces}.",
        alpha=Exact(problem.alpha),
        day=day_in(problem, column),
        pieces=in_pieces(month.floor[column]),
    )
    message = sentences(claim, cause)
    if len(short) > 1:
        others = Message("The floor is out of reach on {n} more [day|days].", n=len(short) - 1)
        message = sentences(claim, cause, others)
    return Reason("floor", message, day=column + month.first_day, proven=True)


def _cause(month: Month, rule: str, column: int, most: float) -> Message:
    if rule == "dies":
        return Message(
            "With the fastest dies all in use, the plant makes at most {most} that day.", most=most
        )
    if rule == "setters":
        return Message(
            "With {n} [changeover|changeovers] a day, the machines that can be running by then make "
            "at most {most}.",
            n=month.changeover_cap,
            most=most,
        )
    if rule == "pins":
        return Message(
            "With its pinned machines on slower products, the plant makes at most {most} that day.", most=most
        )
    if first_open_day(month)[:, column].any():
        return Message(
            "With every machine on its fastest product, and a shift lost to each first changeover, the plant "
            "makes at most {most} that day.",
            most=most,
        )
    return Message(
        "With every machine on its fastest product, the plant makes at most {most} that day.", most=most
    )


def _machine_output(month: Month, *, pins: bool) -> Floats:
    """[machine, day]; on its fastest product or, with `pins`, on what is pinned."""
    rows = np.arange(len(month.machines))
    mounted = np.where(month.mounted == IDLE, 0.0, month.rate[rows, month.mounted])[:, None]
    rate = month.rate.max(axis=1)[:, None]
    if pins:
        held = month.pinned != IDLE
        rate = np.where(held, month.rate[rows[:, None], month.pinned], rate)
        mounted = np.where(held & (month.pinned != month.mounted[:, None]), 0.0, mounted)
    # On its first open day a machine either loses a shift to a changeover, or keeps what is mounted.
    output: Floats = np.maximum(rate * (month.shifts - first_open_day(month)), mounted * month.shifts)
    return output


def _with_setters(month: Month, output: Floats) -> Floats:
    """[day]; an empty machine makes nothing until the setters have got to it."""
    empty = month.mounted == IDLE
    started = largest_by_day(output[empty], changeovers_possible(month, empty))
    most: Floats = output[~empty].sum(axis=0) + started
    return most


def _with_dies(month: Month) -> Floats:
    """[day]; the fastest dies, at their best rates, on the machines with the most shifts."""
    rate_of_each_die = np.repeat(month.rate.max(axis=0, initial=0.0), month.dies)
    fastest = np.sort(rate_of_each_die)[::-1][: len(month.machines)]
    shifts = month.shifts - (first_open_day(month) & (month.mounted == IDLE)[:, None])
    most: Floats = fastest @ np.sort(shifts, axis=0)[::-1][: len(fastest)]
    return most
