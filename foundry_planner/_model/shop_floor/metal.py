"""What the melt shop is told: kilograms by alloy and day, against the limits."""

import math
from functools import partial

from foundry_planner._model.melt import Pouring
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.day_series import DaySeries
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._text import Message, tr


def metal_series(result: Result) -> list[DaySeries]:
    """One for each alloy, from today on."""
    days = range(min(result.problem.today, result.problem.days), result.problem.days + 1)
    return [
        DaySeries(
            title=limit_of(pouring),
            days=days,
            bars=pouring.kilograms[days[0] - 1 :],
            bars_name=tr("Poured, kg"),
            line=() if pouring.limit is None else [pouring.limit] * len(days),
            line_name=tr("Limit"),
            bad_days=pouring.days_over,
            bad_name=tr("Over the limit"),
        )
        for pouring in result.evaluation.melt
    ]


def metal_list(result: Result, days: range) -> Listing[int]:
    """A line for each of those days, and a column for each alloy."""
    melt = result.evaluation.melt

    def kilograms(pouring: Pouring, day: int) -> float:
        return pouring.kilograms[day - 1]

    def excess(day: int) -> str | None:
        notes = [
            tr(
                "{alloy}: {kg} kg over",
                alloy=pouring.title,
                kg=math.ceil(kilograms(pouring, day) - pouring.limit),
            )
            for pouring in melt
            if pouring.limit is not None and day in pouring.days_over
        ]
        return "; ".join(notes) or None

    columns: list[ListColumn[int]] = [ListColumn("day", Message("Day"), Holds.DAY, lambda day: day)]
    for number, pouring in enumerate(melt):
        heading = Message("{alloy}, kg", alloy=pouring.title)
        columns.append(ListColumn(f"alloy {number}", heading, Holds.WHOLE, partial(kilograms, pouring)))
    if any(pouring.days_over for pouring in melt):
        columns.append(ListColumn("over", Message("Over the limit"), Holds.TEXT, excess))
    return Listing(tuple(columns), days, is_flagged=lambda day: excess(day) is not None)


def limit_of(pouring: Pouring) -> str:
    """The alloy with its limit, if it has one."""
    if pouring.limit is None:
        return pouring.title
    return tr("{alloy}: at most {limit} kg a day", alloy=pouring.title, limit=pouring.limit)
