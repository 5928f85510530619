"""Figures by day that are charted, apart from how a chart is drawn."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class DaySeries:
    """This is a bar for each of some days, with a line over the bars or a limit on them."""

    title: str
    days: range
    bars: Sequence[float]
    bars_name: str
    line: Sequence[float] = ()
    line_name: str = ""
    bad_days: Sequence[int] = ()
    bad_name: str = ""
    product: str | None = None
    """Whose colour the bars take."""
