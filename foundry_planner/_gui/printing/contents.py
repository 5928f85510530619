"""What a printout is to hold."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from foundry_planner._model.shop_floor.work_lists import Scope
from foundry_planner._text import Message

PARTS = {
    "schedule": Message("Schedule"),
    "charts": Message("Charts"),
    "shifts": Message("Shift list"),
    "changeovers": Message("Setters' list"),
    "melt": Message("Melt"),
    "load": Message("Weekly load"),
    "stock": Message("Stock"),
    "orders": Message("Orders to watch"),
}
"""By their fields in `Contents`, in the order in which they are printed."""


@dataclass(frozen=True, kw_only=True)
class Contents:
    """These are the parts to print, and whether in colour. A part with nothing to tell takes no page."""

    schedule: bool = True
    charts: bool = True
    shifts: bool = False
    changeovers: bool = True
    melt: bool = True
    load: bool = False
    stock: bool = False
    orders: bool = True
    colour: bool = True
    scope: Scope | None = None
    """The days of the schedule, the lists and the melt, and the place of the lists. None is everything."""

    def with_only(self, parts: Collection[str], scope: Scope | None = None) -> "Contents":
        return replace(self, scope=scope, **{part: part in parts for part in PARTS})
