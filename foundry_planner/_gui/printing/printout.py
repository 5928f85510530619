"""Pages with their title and foot, drawn on a printer, a PDF or an image.

Everything is laid out in units of 1/96 inch, and scaled to the device.
"""

import datetime as dt
import math
from collections.abc import Iterator, Sequence
from typing import Protocol

from PySide6.QtCore import QBuffer, QMarginsF, QRectF, QSizeF
from PySide6.QtGui import (
    QFontMetricsF,
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)

from foundry_planner._gui.printing.contents import Contents
from foundry_planner._gui.printing.figure_pages import chart_pages, load_pages
from foundry_planner._gui.printing.list_pages import list_pages
from foundry_planner._gui.printing.lists import changeover_list, melt_list, orders_to_watch, shift_lists
from foundry_planner._gui.printing.schedule_pages import schedule_pages, whole_schedule
from foundry_planner._gui.schedule import legend, marks
from foundry_planner._gui.schedule.board import Board
from foundry_planner._gui.schedule.look import Look, paper_look
from foundry_planner._gui.waiting import wait_for
from foundry_planner._model.headline import floor_held, orders_on_time, verdict
from foundry_planner._model.result import Result
from foundry_planner._model.shop_floor.metal import metal_series
from foundry_planner._model.shop_floor.stock_levels import stock_levels
from foundry_planner._model.shop_floor.weekly_load import WeeklyLoad
from foundry_planner._model.shop_floor.work_lists import whole_plan
from foundry_planner._text import tr

UNITS_PER_INCH = 96
_HEAD, _FOOT = 28, 20
_LONGEST_NAME = 30
_BETWEEN_PHRASES = "  ·  "
_MOST_PIXELS, _LONGEST_SIDE = 120e6, 32_000


class PrintError(Exception):
    """Nothing could be printed or exported; `str` says why."""


class Page(Protocol):
    """A page paints its body; its title and the keys to its signs are set around that."""

    @property
    def title(self) -> str: ...
    @property
    def keys(self) -> list[legend.Key]: ...
    def paint(self, painter: QPainter) -> None: ...


def page_layout(paper: str) -> QPageLayout:
    """`paper` is "A4" or "A3"."""
    size, margins = QPageSize(QPageSize.PageSizeId[paper]), QMarginsF(10, 10, 10, 10)
    return QPageLayout(size, QPageLayout.Orientation.Landscape, margins, QPageLayout.Unit.Millimeter)


class Printout:
    """It lays a result out in pages for one size of paper, and draws them."""

    def __init__(self, result: Result, layout: QPageLayout, contents: Contents, name: str = "") -> None:
        self.result, self._stamp = result, _stamp(name)
        self.size = layout.paintRect(QPageLayout.Unit.Inch).size() * UNITS_PER_INCH
        is_large_paper = min(self.size.width(), self.size.height()) > 950
        self.look = paper_look(13 if is_large_paper else 10, colour=contents.colour)
        self.body = QSizeF(self.size.width() - 2, self.size.height() - _HEAD - _FOOT)
        self.pages: list[Page] = list(self._pages_of(contents))

    def _pages_of(self, contents: Contents) -> Iterator[Page]:
        result, problem, look, body = self.result, self.result.problem, self.look, self.body
        larger = paper_look(look.font.pixelSize() + 2, colour=contents.colour)
        scope = contents.scope or whole_plan(problem)
        has_all_days = scope.days == whole_plan(problem).days
        if contents.schedule or contents.charts:
            days = None if has_all_days else scope.days
            yield from schedule_pages(
                Board(result), look, body, rows=contents.schedule, charts=contents.charts, days=days
            )
        if contents.shifts:
            for listed in shift_lists(result, scope):
                yield from list_pages(listed, larger, body)
        if contents.changeovers:
            yield from list_pages(changeover_list(result, scope), larger, body)
        if contents.melt and result.evaluation.melt:
            if has_all_days:
                yield from chart_pages(tr("Melt"), problem, metal_series(result), larger, body)
            yield from list_pages(melt_list(result, scope), larger, body)
        if contents.load:
            yield from load_pages(WeeklyLoad(result), larger, body)
        if contents.stock:
            charts = [levels.series for levels in stock_levels(result)]
            yield from chart_pages(tr("Stock against deliveries"), problem, charts, look, body)
        if contents.orders:
            yield from list_pages(orders_to_watch(result), larger, body)

    def draw(self, device: QPagedPaintDevice, numbers: Sequence[int] | None = None) -> None:
        """The pages with those numbers, from 1; or all."""
        painter = QPainter()
        if not painter.begin(device):
            raise PrintError(tr("The printer did not take the job."))
        try:
            for count, number in enumerate(range(1, len(self.pages) + 1) if numbers is None else numbers):
                if count:
                    device.newPage()
                painter.resetTransform()
                painter.scale(device.logicalDpiX() / UNITS_PER_INCH, device.logicalDpiY() / UNITS_PER_INCH)
                self.paint(painter, number)
        finally:
            painter.end()

    def paint(self, painter: QPainter, number: int) -> None:
        """The page with that number, from the corner of its margins."""
        foot = tr("Page {number} of {count}", number=number, count=len(self.pages))
        note = f"{self._stamp}  ·  {foot}"
        _paint_page(painter, self.pages[number - 1], self.result, self.size, self.look, note)


def pdf_of(result: Result, paper: str, contents: Contents, name: str = "") -> bytes:
    """Made in memory, as Qt would not tell of a full disk."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageLayout(page_layout(paper))
    writer.setTitle(name or tr("Schedule"))
    writer.setCreator("Foundry Planner")
    Printout(result, writer.pageLayout(), contents, name).draw(writer)
    return bytes(buffer.data().data())


def png_of(result: Result, name: str = "") -> bytes:
    """The whole schedule with its charts, at twice the screen's density if that is not too large."""
    look, margin = paper_look(13, colour=True), 16
    page = whole_schedule(Board(result), look)
    size = QSizeF(page.frame.width + 2, _HEAD + page.frame.height + page.charts_height + _FOOT)
    width, height = size.width() + 2 * margin, size.height() + 2 * margin
    scale = min(2.0, math.sqrt(_MOST_PIXELS / width / height), _LONGEST_SIDE / max(width, height))
    image = QImage(round(width * scale), round(height * scale), QImage.Format.Format_RGB32)
    if scale < 0.7 or image.isNull():
        raise PrintError(tr("This schedule is too large to be legible in one picture. Export it as PDF."))
    image.fill(look.ground)
    with QPainter(image) as painter:
        painter.scale(scale, scale)
        painter.translate(margin, margin)
        _paint_page(painter, page, result, size, look, _stamp(name))
    # Packing takes far longer than painting, and needs no widget.
    return wait_for(lambda: _packed(image))


def _packed(image: QImage) -> bytes:
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def _stamp(name: str) -> str:
    """A plan changes within the month, so the shop floor must be able to tell which sheet is the latest."""
    now = dt.datetime.now()
    printed = tr("printed {date} at {time}", date=now.date(), time=f"{now:%H:%M}")
    short = name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"
    return f"{short}, {printed}" if name else printed


def _headline(result: Result, room: float, look: Look) -> str:
    """As many of its phrases as fit whole."""
    phrases = [str(phrase(result)) for phrase in (verdict, orders_on_time, floor_held)]
    while len(phrases) > 1 and look.width_of(_BETWEEN_PHRASES.join(phrases)) > room:
        phrases.pop()
    return _BETWEEN_PHRASES.join(phrases)


def _paint_page(painter: QPainter, page: Page, result: Result, size: QSizeF, look: Look, note: str) -> None:
    hint = QPainter.RenderHint
    painter.setRenderHints(hint.Antialiasing | hint.SmoothPixmapTransform | hint.LosslessImageRendering)
    head, font = QRectF(1, 0, size.width() - 2, _HEAD - 4), look.scaled(1.35, bold=True)
    marks.write(painter, head, page.title, font, look.text)
    beside = head.adjusted(QFontMetricsF(font).horizontalAdvance(page.title) + 20, 0, 0, 0)
    marks.write(painter, beside, _headline(result, beside.width(), look), look.font, look.muted, marks.RIGHT)
    foot = QRectF(1, size.height() - _FOOT + 4, size.width() - 2, _FOOT - 4)
    marks.write(painter, foot, note, look.small, look.muted, marks.RIGHT)
    legend.paint_keys(
        painter,
        foot.adjusted(0, 0, -QFontMetricsF(look.small).horizontalAdvance(note) - 20, 0),
        page.keys,
        look,
    )
    painter.save()
    painter.translate(1, _HEAD)
    page.paint(painter)
    painter.restore()
