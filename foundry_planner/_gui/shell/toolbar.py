"""The toolbar, which ends in the one button that matters most."""

from PySide6.QtCore import QEvent, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QAction, QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QToolBar

from foundry_planner._gui import theme
from foundry_planner._gui.shell.commands import TOOLBAR
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.menus import Menus
from foundry_planner._gui.shell.method_bar import MethodBar
from foundry_planner._text import tr


class ToolBar(QToolBar):
    """Holds the commands of every day, the method's fields and Solve."""

    def __init__(self, menus: Menus, methods: MethodBar) -> None:
        super().__init__(tr("Toolbar"), movable=False)
        self.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        self.setIconSize(QSize(24, 24))
        self.toggleViewAction().setVisible(False)
        self.solve = SolveButton(menus.actions["solve"], menus.actions["stop"])
        menus.fill(self, TOOLBAR)
        self.addWidget(methods)
        self.addWidget(self.solve)
        menus.fill(self, "replan promise")
        self._methods = methods
        self._buttons_width = self.sizeHint().width() - methods.sizeHint().width()

    def event(self, event: QEvent) -> bool:
        # A request for a new layout comes when a method's fields appear or go.
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit_words()
        return super().event(event)

    def _fit_words(self) -> None:
        """In a narrow window the words under the icons go, and Solve stays in sight."""
        styles = Qt.ToolButtonStyle
        roomy = self.width() >= self._buttons_width + self._methods.sizeHint().width()
        self.setToolButtonStyle(styles.ToolButtonTextUnderIcon if roomy else styles.ToolButtonIconOnly)


class SolveButton(QAbstractButton):
    """The button that solves, and that stops while a search runs."""

    def __init__(self, solve: QAction, stop: QAction) -> None:
        super().__init__()
        self._solve, self._stop = solve, stop
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        font = self.font()
        font.setBold(True)
        self.setFont(font)
        self.clicked.connect(lambda: self._action().trigger())
        solve.enabledChanged.connect(self._refresh)
        stop.enabledChanged.connect(self._refresh)
        self._refresh()

    def sizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        widest = max(metrics.horizontalAdvance(action.iconText()) for action in (self._solve, self._stop))
        return QSize(widest + 72, 2 * metrics.height() + 10)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        """The second click would stop what the first has started."""

    def paintEvent(self, event: QPaintEvent) -> None:
        stopping, ink = self._stop.isEnabled(), theme.background()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(theme.text(), 2) if self.hasFocus() else Qt.PenStyle.NoPen)
            painter.setBrush(self._ground())
            painter.drawRoundedRect(QRectF(self.rect()).adjusted(3, 2, -6, -2), 6, 6)
            icon("stop" if stopping else "solve", ink).paint(painter, QRect(20, 0, 16, self.height()))
            painter.setPen(ink if self.isEnabled() else theme.muted())
            painter.drawText(self.rect().adjusted(44, 0, 0, 0), Qt.AlignmentFlag.AlignVCenter, self.text())

    def _ground(self) -> QColor:
        if not self.isEnabled():
            return theme.grid()
        colour = theme.late() if self._stop.isEnabled() else theme.accent()
        if self.isDown():
            return theme.mix(colour, theme.text(), 0.25)
        if self.underMouse():
            return theme.mix(colour, theme.text(), 0.12)
        return colour

    def _action(self) -> QAction:
        return self._stop if self._stop.isEnabled() else self._solve

    def _refresh(self) -> None:
        action = self._action()
        self.setText(action.iconText())
        self.setToolTip(action.toolTip())
        self.setEnabled(action.isEnabled())
