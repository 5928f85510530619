"""A table with its headings in the first row."""

import datetime as dt
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from numbers import Real
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from foundry_planner._files.writing.look import (
    DATE,
    HAIRLINE,
    HEADING,
    PALE_RED,
    RULE,
    TEXT,
    WHOLE,
    Look,
    in_language,
)
from foundry_planner._files.writing.page import Page, lines_needed

NAME = Look(number_format=TEXT, wrap=True)
NUMBER = Look(align="right")
MARK = Look(align="center")

_NARROWEST, _WIDEST = 10, 60
_DATE_WIDTH = 11
_PORTRAIT_WIDTH = 140


@dataclass(frozen=True)
class SheetColumn:
    """This says how one column of a written table is headed and dressed."""

    heading: object
    look: Look = NAME
    least_width: int = _NARROWEST


class _Variant(NamedTuple):
    """This is all that differs between the looks of one column's cells."""

    number_format: str
    flagged: bool = False
    ends_group: bool = False

    def of(self, look: Look) -> Look:
        return replace(
            look,
            number_format=self.number_format,
            fill=PALE_RED if self.flagged else None,
            bottom=RULE if self.ends_group else HAIRLINE,
        )


def put_table(
    page: Page,
    columns: Sequence[SheetColumn],
    rows: Iterable[Sequence[object]],
    *,
    flagged: Collection[int] = (),
    ruled: Collection[int] = (),
    dates: str = DATE,
    filtered: bool = False,
) -> None:
    """`flagged` rows are tinted, and `ruled` ones begin a group; both count from 0."""
    body = [tuple(row) for row in rows]
    for number, column in enumerate(columns, 1):
        values = [row[number - 1] for row in body]
        page.set_width(number, _width(column, values, filtered), column.look)
        page.put(1, number, column.heading, replace(HEADING, align=column.look.align))
        looks: dict[_Variant, Look] = {}
        for index, value in enumerate(values):
            variant = _Variant(_format(value, column.look, dates), index in flagged, index + 1 in ruled)
            if variant not in looks:
                looks[variant] = variant.of(column.look)
            page.put(index + 2, number, value, looks[variant])

    widths = [page.width_of(c) for c in range(1, len(columns) + 1)]
    for r, row in enumerate([[column.heading for column in columns], *body], 1):
        lines = [lines_needed(v, width) for v, width in zip(row, widths, strict=True) if _is_text(v)]
        page.fit_row(r, max(lines, default=1))
    page.sheet.freeze_panes = "A2"
    page.sheet.print_title_rows = "1:1"
    if filtered and body:
        page.sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{len(body) + 1}"
    page.set_up_printing(landscape=sum(widths) > _PORTRAIT_WIDTH, pages_wide=int(sum(widths) // 230) + 1)


def put_table_below(
    page: Page, top: int, columns: Sequence[SheetColumn], rows: Iterable[Sequence[object]], dates: str = DATE
) -> None:
    """A further table with its headings in row `top`. The columns keep their widths, and text is wrapped."""
    widths = [page.width_of(number) for number in range(1, len(columns) + 1)]
    headings = [column.heading for column in columns]
    for at, row in enumerate([headings, *rows], top):
        for number, (column, value) in enumerate(zip(columns, row, strict=True), 1):
            look = _Variant(_format(value, column.look, dates)).of(column.look)
            page.put(at, number, value, replace(HEADING, align=look.align) if at == top else look)
        texts = [(value, width) for value, width in zip(row, widths, strict=True) if _is_text(value)]
        page.fit_row(at, max((lines_needed(text, width) for text, width in texts), default=1))


def _width(column: SheetColumn, values: Sequence[object], filtered: bool) -> float:
    # A filter's button covers the right of its heading.
    heading = len(str(column.heading)) * 1.1 + 2 * filtered
    longest = max([heading, *map(_length, values)])
    return min(_WIDEST, max(column.least_width, longest + 4))


def _is_text(value: object) -> bool:
    return value is not None and not isinstance(value, Real | dt.date)


def _length(value: object) -> float:
    if isinstance(value, dt.date):
        return _DATE_WIDTH
    if isinstance(value, Real):
        return len(f"{float(value):,.2f}".rstrip("0"))
    return 0 if value is None else len(str(value)) * 1.1


def _format(value: object, look: Look, dates: str) -> str:
    if isinstance(value, dt.date):
        return in_language(dates)
    if isinstance(value, Real) and look.number_format == WHOLE and float(value) % 1:
        return "#,##0.0#"
    return look.number_format
