"""How a cell is dressed."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Literal

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.dimensions import ColumnDimension

from foundry_planner._text import current_language

FONT = "Arial"
INK = "1B2430"
MUTED = "66707D"
NAVY = "24405F"
WHITE = "FFFFFF"
RED = "B3261E"
PALE_RED = "FCE9E7"
GREEN = "1B6E3C"
PALE_BLUE = "E8EEF5"

HAIRLINE = Side("thin", color="D9DEE5")
RULE = Side("thin", color=INK)
HEAVY = Side("thick", color=INK)

TEXT = "@"
"""Also keeps what the planner types there as text: 00417 stays 00417."""
WHOLE = "#,##0"
DATE = "d mmm yyyy"
DATE_WITH_WEEKDAY = "ddd d mmm"
_LOCALES = {"en": "[$-809]", "ru": "[$-419]"}


def in_language(date_format: str) -> str:
    """Else a spreadsheet names months and weekdays in its own language, not in that of the workbook."""
    return _LOCALES.get(current_language().code, "") + date_format


@dataclass(frozen=True)
class Look:
    """This is all of a cell's appearance, as one value that can be compared and varied."""

    size: float = 10
    bold: bool = False
    italic: bool = False
    underline: bool = False
    ink: str = INK
    fill: str | None = None
    dotted: bool = False
    align: Literal["left", "center", "right"] = "left"
    wrap: bool = False
    shrink: bool = False
    number_format: str = "General"
    left: Side | None = None
    right: Side | None = None
    top: Side | None = None
    bottom: Side | None = None

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """A look is looked up for every cell, and openpyxl is slow to hash a Side."""
        return hash(tuple(getattr(self, field.name) for field in fields(self)))

    def pattern_fill(self) -> PatternFill | None:
        if self.dotted:
            return PatternFill("gray125", fgColor=MUTED, bgColor=self.fill or WHITE)
        return PatternFill("solid", fgColor=self.fill) if self.fill else None

    def dress(self, target: NamedStyle | ColumnDimension) -> None:
        underline: Literal["single"] | None = "single" if self.underline else None
        target.font = Font(
            FONT, self.size, bold=self.bold, italic=self.italic, underline=underline, color=self.ink
        )
        if fill := self.pattern_fill():
            target.fill = fill
        target.alignment = Alignment(
            self.align,
            "center",
            wrap_text=self.wrap,
            shrink_to_fit=self.shrink,
            indent=0 if self.align == "center" else 1,
        )
        target.border = Border(self.left, self.right, self.top, self.bottom)
        target.number_format = self.number_format


PLAIN = Look()
TITLE = Look(size=16, bold=True, ink=NAVY)
SECTION = Look(size=11, bold=True, ink=NAVY, bottom=Side("medium", color=NAVY))
HEADING = Look(bold=True, ink=WHITE, fill=NAVY, wrap=True, number_format=TEXT)
