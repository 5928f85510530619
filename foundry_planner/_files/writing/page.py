"""One worksheet, written so that every value comes back exactly as it went in."""

import datetime as dt
import hashlib
import io
import math
import re
import textwrap
import zipfile
from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from functools import cache
from numbers import Real

from openpyxl import Workbook, load_workbook
from openpyxl.cell import Cell
from openpyxl.styles import NamedStyle
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.pagebreak import Break
from openpyxl.worksheet.properties import PageSetupProperties
from openpyxl.worksheet.worksheet import Worksheet

from foundry_planner._files.layout import SheetLayout
from foundry_planner._files.writing.errors import OutputError
from foundry_planner._files.writing.look import FONT, PLAIN, SECTION, Look
from foundry_planner._model.clock import clock_at, date_and_time
from foundry_planner._model.problem import DAY_MINUTES, Problem
from foundry_planner._text import Message

ROW_HEIGHT = 18.0
LINE_HEIGHT = 13.0
_TALLEST_ROW = 409.0
_LONGEST_TEXT = 32_767
# What XML cannot carry, and an underscore that would be taken for the start of such an escape.
_TO_ESCAPE = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
# Spreadsheets disagree about dates before March 1900.
_FIRST_DATE = dt.date(1900, 3, 1)


def new_workbook() -> Workbook:
    book = load_workbook(io.BytesIO(_blank_workbook()))
    book.remove(book.worksheets[0])
    book.properties.creator = "Foundry Planner"
    book.properties.created = dt.datetime.now(dt.UTC).replace(tzinfo=None)
    return book


def content_of(book: Workbook) -> bytes:
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


@cache
def _blank_workbook() -> bytes:
    """An empty workbook with our font as its default, which openpyxl can read but offers no way to set.

    Column widths are counted in that font, so it must be one that every system has, or has a twin for.
    """
    usual, ours = io.BytesIO(), io.BytesIO()
    Workbook().save(usual)
    font = f'<font><name val="{FONT}"/><sz val="{PLAIN.size}"/></font>'.encode()
    with zipfile.ZipFile(usual) as source, zipfile.ZipFile(ours, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            if name == "xl/styles.xml":
                part = re.sub(b"<font>.*?</font>", font, part, count=1)
            target.writestr(name, part)
    return ours.getvalue()


def day_value(problem: Problem, day: int) -> dt.date | int:
    """A day as a cell holds it: its date, if it has one that a spreadsheet can hold."""
    try:
        date = problem.date_of(day)
    except OverflowError:
        date = None
    return date if date and date >= _FIRST_DATE else int(day)


def minute_value(problem: Problem, minute: int) -> dt.datetime | str:
    """A minute of the plan as a cell holds it: a date with its time, or else such text as "3 14:30"."""
    day = minute // DAY_MINUTES + 1
    if isinstance(day_value(problem, day), dt.date) and (moment := date_and_time(problem, minute)):
        return moment
    return f"{day} {clock_at(problem, minute):%H:%M}"


def lines_needed(text: object, width: float) -> int:
    """When wrapped in a column of that width."""
    characters = max(1, int(width) - 2)
    lines = str(text).split("\n")
    return sum(1 if len(line) <= characters else len(textwrap.wrap(line, characters)) or 1 for line in lines)


class Page:
    """It writes one worksheet, whose rows and columns count from 1."""

    def __init__(self, book: Workbook, sheet: SheetLayout, *, tab: str | None = None) -> None:
        self.sheet: Worksheet = book.create_sheet(str(sheet.name))
        self.sheet.sheet_properties.tabColor = tab
        self.sheet.sheet_view.showGridLines = tab is None
        self.sheet.sheet_format.defaultRowHeight = ROW_HEIGHT
        self.sheet.sheet_format.customHeight = True
        self._book = book
        self._dressed: dict[Look, object] = {}

    def put(self, row: int, column: int, value: object, look: Look = PLAIN) -> Cell:
        cell = self.sheet.cell(row, column)
        assert isinstance(cell, Cell)
        _store(cell, value)
        if model := self._dressed.get(look):
            # As openpyxl copies a style itself. Finding it by name would take a fifth of a save.
            cell._style = copy(model)  # type: ignore[attr-defined]
        else:
            self._dress(cell, look)
            self._dressed[look] = copy(cell._style)  # type: ignore[attr-defined]
        return cell

    def _dress(self, cell: Cell, look: Look) -> None:
        """Setting each trait of thousands of cells is slow, so those that look alike share a hidden style.

        The fill is set apart from it, or a plant with a thousand products would have a thousand styles.
        """
        shared = replace(look, fill=None, dotted=False)
        name = "Foundry Planner " + hashlib.sha256(repr(shared).encode()).hexdigest()[:12]
        if name not in self._book.style_names:
            style = NamedStyle(name, hidden=True)
            shared.dress(style)
            self._book.add_named_style(style)
        cell.style = name
        if fill := look.pattern_fill():
            cell.fill = fill

    def put_across(self, row: int, first: int, last: int, value: object, look: Look) -> None:
        self.put(row, first, value, look)
        self.sheet.merge_cells(None, row, first, row, last)
        if look.wrap:
            self.fit_text(row, value, sum(map(self.width_of, range(first, last + 1))), look.size)

    def join(self, row: int, first: int, last: int) -> None:
        """Merges cells that are dressed already. openpyxl's own way dresses them again, which is slow."""
        self.sheet.merged_cells.ranges.add(CellRange(min_col=first, min_row=row, max_col=last, max_row=row))

    def put_section(self, row: int, last_column: int, title: str, sentences: Sequence[object]) -> int:
        """A title with sentences under it, if there are any. Gives the row for what comes next."""
        if not sentences:
            return row
        self.put_across(row, 1, last_column, title, SECTION)
        for at, sentence in enumerate(sentences, row + 1):
            self.put_across(at, 1, last_column, sentence, Look(wrap=True))
        return row + len(sentences) + 2

    def width_of(self, column: int) -> float:
        return self.sheet.column_dimensions[get_column_letter(column)].width

    def set_width(self, column: int, width: float, look: Look | None = None) -> None:
        """`look` is for the cells that the planner will add."""
        dimension = self.sheet.column_dimensions[get_column_letter(column)]
        dimension.width = width
        if look:
            look.dress(dimension)

    def fit_text(self, row: int, text: object, width: float, size: float) -> None:
        self.fit_row(row, lines_needed(text, width * PLAIN.size / size), size)

    def fit_row(self, row: int, lines: int, size: float = PLAIN.size) -> None:
        height = ROW_HEIGHT + LINE_HEIGHT * (lines * size / PLAIN.size - 1)
        self.sheet.row_dimensions[row].height = min(_TALLEST_ROW, height)

    def set_up_printing(self, *, landscape: bool, pages_wide: int = 1) -> None:
        sheet = self.sheet
        sheet.page_setup.paperSize = int(sheet.PAPERSIZE_A4)
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.fitToWidth, sheet.page_setup.fitToHeight = pages_wide, 0
        sheet.page_margins = PageMargins(left=0.45, right=0.45, top=0.5, bottom=0.6, footer=0.3)
        assert sheet.oddFooter is not None
        sheet.oddFooter.left.text, sheet.oddFooter.right.text = "&A", "&P / &N"

    def break_before(self, columns: Sequence[int], scale: int) -> None:
        """At a fixed scale, since Excel ignores page breaks on a sheet that is fitted to its pages."""
        self.sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=False)
        self.sheet.page_setup.scale = scale
        for column in columns:
            self.sheet.col_breaks.append(Break(id=column - 1))


def _store(cell: Cell, value: object) -> None:
    if value is None or isinstance(value, dt.date):
        cell.value = value
    elif isinstance(value, Real) and math.isfinite(value):
        # Given a number, openpyxl would drop its seventeenth digit.
        cell.value = repr(float(value)).removesuffix(".0")
        cell.data_type = "n"
    else:
        text = _TO_ESCAPE.sub(lambda match: f"_x{ord(match[0]):04X}_", str(value))
        if len(text) > _LONGEST_TEXT and not isinstance(value, Message):
            raise OutputError(
                Message(
                    "The name that begins {start} is longer than the {most} characters that a cell can hold.",
                    start=text[:40],
                    most=_LONGEST_TEXT,
                )
            )
        cell.value = text
        cell.data_type = "s"  # Never a formula or an error value.
