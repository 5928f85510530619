"""What the melt shop is told: kilograms by alloy and day, against the limits."""

import math
from functools import partial

import numpy as np

from foundry_planner._model.melt import Pouring, metal_in
from foundry_planner._model.problem import SHIFTS_PER_DAY, Product
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.day_series import DaySeries
from foundry_planner._model.shop_floor.listing import Holds, ListColumn, Listing
from foundry_planner._model.shop_floor.stints import stints_of
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._text import Message, tr


def metal_series(result: Result) -> list[DaySeries]:
    """One for each alloy, from today on."""
    days = whole_plan(result.problem).days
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
            tr("{alloy}: {kg} kg over", alloy=pouring.title, kg=over)
            for pouring in melt
            if (over := _excess(pouring, day))
        ]
        return "; ".join(notes) or None

    columns: list[ListColumn[int]] = [ListColumn("day", Message("Day"), Holds.DAY, lambda day: day)]
    for number, pouring in enumerate(melt):
        heading = Message("{alloy}, kg", alloy=pouring.title)
        columns.append(ListColumn(f"alloy {number}", heading, Holds.WHOLE, partial(kilograms, pouring)))
    if any(pouring.days_over for pouring in melt):
        columns.append(ListColumn("over", Message("Over the limit"), Holds.TEXT, excess))
    return Listing(tuple(columns), days, is_flagged=lambda day: excess(day) is not None)


def metal_by_shift(result: Result, day: int) -> Listing[Pouring]:
    """A line for each alloy, with what each shift of that day has still to pour, and the day's whole."""
    stints = stints_of(result)
    chosen = np.flatnonzero(stints.day == day)
    known = {product.name: product for product in result.problem.products}
    names = (stints.runs[run].product for run in stints.run[chosen])
    products = [known.get(name) or Product(name) for name in names]

    def in_shift(shift: int, pouring: Pouring) -> float:
        weights = np.array([metal_in(product, pouring.alloy) for product in products])
        return float((weights * stints.exact_pieces[chosen])[stints.shift[chosen] == shift].sum())

    def excess(pouring: Pouring) -> int | None:
        return _excess(pouring, day) or None

    columns: tuple[ListColumn[Pouring], ...] = (
        ListColumn("alloy", Message("Alloy"), Holds.TEXT, lambda pouring: pouring.title),
        *(
            ListColumn(
                f"shift {n}", Message("Shift {number}, kg", number=n), Holds.WHOLE, partial(in_shift, n)
            )
            for n in range(1, SHIFTS_PER_DAY + 1)
        ),
        ListColumn("day", Message("Whole day, kg"), Holds.WHOLE, lambda pouring: pouring.kilograms[day - 1]),
        ListColumn("limit", Message("Limit"), Holds.WHOLE, lambda pouring: pouring.limit),
        ListColumn("over", Message("Over the limit"), Holds.WHOLE, excess),
    )
    return Listing(columns, result.evaluation.melt, is_flagged=lambda pouring: day in pouring.days_over)


def _excess(pouring: Pouring, day: int) -> int:
    """In kilograms, rounded up so that a day that is over never reads as 0."""
    if pouring.limit is None or day not in pouring.days_over:
        return 0
    return math.ceil(round(pouring.kilograms[day - 1] - pouring.limit, 6))


def limit_of(pouring: Pouring) -> str:
    """The alloy with its limit, if it has one."""
    if pouring.limit is None:
        return pouring.title
    return tr("{alloy}: at most {limit} kg a day", alloy=pouring.title, limit=pouring.limit)
