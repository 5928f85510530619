"""The colours and type of the schedule: from the theme on screen, and fixed on paper."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from PySide6.QtGui import QColor, QFont, QFontInfo, QFontMetricsF, QGuiApplication

from foundry_planner._gui import theme
from foundry_planner._gui.schedule.lettering import Lettering
from foundry_planner._model.palette import colourings_of, product_colour
from foundry_planner._model.problem import Problem

# Dark and light by turns, so that a stack still reads from a black-and-white printer.
_PAPER_DEPARTMENTS = ("#35659f", "#f6d591", "#58b0a0", "#e4dcf2", "#6b5a48", "#b5d9ee")
_GREY_DEPARTMENTS = ("#5c5c5c", "#e2e2e2", "#9e9e9e", "#ffffff", "#383838", "#c2c2c2")
# None is red, which means trouble.
_STRIPES = ("#2f5fc4", "#e8c400", "#8a34b8", "#137a45", "#4c535c", "#0b8fa3")


@dataclass(frozen=True, kw_only=True)
class Look:
    """These are the font and the colours that one surface is painted with."""

    font: QFont
    ground: QColor
    text: QColor
    muted: QColor
    grid: QColor
    closed: QColor
    accent: QColor
    late: QColor
    good: QColor
    warning: QColor
    on_bar: QColor
    department: Callable[[int], QColor]
    on_paper: bool = False
    plain_bars: bool = False
    """Pale grey bars, for a printer with no colour."""

    def product(self, problem: Problem, name: str) -> QColor:
        return QColor("#e4e4e4" if self.plain_bars else product_colour(problem, name))

    def stripe(self, problem: Problem, name: str) -> QColor:
        """It tells a product from the others of its colour."""
        return QColor(_STRIPES[(colourings_of(problem)[name].place - 1) % len(_STRIPES)])

    def tint(self, colour: QColor, amount: float) -> QColor:
        return theme.mix(self.ground, colour, amount)

    @cached_property
    def metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    @cached_property
    def line(self) -> int:
        """The height of a line of text."""
        return round(self.metrics.height())

    @cached_property
    def bold(self) -> QFont:
        font = QFont(self.font)
        font.setBold(True)
        return font

    @cached_property
    def small(self) -> QFont:
        return self.scaled(0.84)

    @cached_property
    def letters(self) -> Lettering:
        return Lettering(self.font, on_paper=self.on_paper)

    @cached_property
    def small_letters(self) -> Lettering:
        return Lettering(self.small, on_paper=self.on_paper)

    @cached_property
    def tiny_letters(self) -> Lettering:
        return Lettering(self.scaled(0.75), on_paper=self.on_paper)

    def width_of(self, text: str, *, small: bool = False) -> float:
        return (self.small_letters if small else self.letters).width_of(text)

    def scaled(self, factor: float, *, bold: bool = False) -> QFont:
        font = QFont(self.bold if bold else self.font)
        font.setPixelSize(round(self.font.pixelSize() * factor))
        return font


def screen_look(font: QFont) -> Look:
    sized = QFont(font)
    sized.setPixelSize(max(11, QFontInfo(font).pixelSize()))
    return Look(
        font=sized,
        ground=theme.background(),
        text=theme.text(),
        muted=theme.muted(),
        grid=theme.grid(),
        closed=theme.mix(theme.background(), theme.text(), 0.17),
        accent=theme.accent(),
        late=theme.late(),
        good=theme.good(),
        warning=theme.warning(),
        on_bar=theme.on_product(),
        department=theme.department,
    )


def paper_look(pixel_size: int, *, colour: bool) -> Look:
    font = QFont(QGuiApplication.font().family())
    font.setPixelSize(pixel_size)
    # Unhinted text is as wide on any printer as it was when the page was laid out.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    departments = _PAPER_DEPARTMENTS if colour else _GREY_DEPARTMENTS
    return Look(
        font=font,
        ground=QColor("white"),
        text=QColor("black"),
        muted=QColor("#484848"),
        grid=QColor("#d2d2d2"),
        closed=QColor("#bcbcbc"),
        accent=QColor("#174f99" if colour else "black"),
        late=QColor("#b3170e" if colour else "black"),
        good=QColor("black"),
        warning=QColor("#8a5200" if colour else "black"),
        on_paper=True,
        on_bar=QColor("black"),
        department=lambda index: QColor(departments[index % len(departments)]),
        plain_bars=not colour,
    )


def translucent(colour: QColor, opacity: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * opacity))
