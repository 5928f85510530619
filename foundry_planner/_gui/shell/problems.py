"""The Problems list. A click goes to each line's cause, and a remedy can be applied."""

from functools import partial

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import (
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from foundry_planner._gui import theme
from foundry_planner._gui.document import Document, Selection
from foundry_planner._gui.shell.at_risk import show_orders_at_risk
from foundry_planner._gui.shell.findings import Finding, Group, Listing, findings_of, remarks_on
from foundry_planner._gui.shell.icons import icon
from foundry_planner._gui.shell.remedy_orders import show_remedy_orders
from foundry_planner._model.faults import Fault, InputError, Place
from foundry_planner._model.plan import Plan
from foundry_planner._model.problem import Problem
from foundry_planner._model.result import Remedy
from foundry_planner._solvers.judge import judge
from foundry_planner._text import tr

_Index = QModelIndex | QPersistentModelIndex
_KIND = Qt.ItemDataRole.UserRole
_MOST_IN_A_GROUP = 60
_AFTER_AN_EDIT_MS = 150
_INKS = {"fault": theme.late, "warning": theme.warning, "remedy": theme.good, "good": theme.good}
_INDENT, _PAD = 32, 5


class Problems(QListWidget):
    """Lists the findings of the document's result, a moment after each change."""

    place_chosen = Signal(object)
    remedy_chosen = Signal(object)
    listed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._findings: dict[int, Finding] = {}
        self._groups: list[Group] = []
        self._refused_problem: Problem | None = None
        self._refused_for: tuple[Fault, ...] = ()
        self.setAccessibleName(tr("Problems"))
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setWordWrap(True)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setItemDelegate(_Rows(self))
        # The schedule and the headline answer an edit first, and a run of edits lists only once.
        self._timer = QTimer(self, singleShot=True, interval=_AFTER_AN_EDIT_MS)
        self._timer.timeout.connect(self.refresh)
        document.changed.connect(self._timer.start)
        document.busy_changed.connect(self.refresh)
        self.itemClicked.connect(self._go_to)
        self.itemActivated.connect(self._go_to)
        self._timer.start()

    def show_refusal(self, error: InputError) -> None:
        self._refused_problem, self._refused_for = self._document.problem, error.faults
        self.refresh()

    def refresh(self) -> None:
        self._timer.stop()
        document = self._document
        refusal = self._refused_for if self._refused_problem == document.problem else ()
        # A search's passing plans would only make the list flicker; what holds for every plan stays.
        result = judge(document.problem, Plan()) if document.busy else document.result
        groups = findings_of(result, refusal) if document.problem.orders or document.has_plan else []
        remarks = remarks_on(result)
        if groups and groups + remarks == self._groups:
            return
        row, scrolled = self.currentRow(), self.verticalScrollBar().value()
        self.clear()
        self._groups, self._findings = groups + remarks, {}
        for group in groups:
            self._add_group(group)
        if not groups:
            self._add(*self._all_clear(), enabled=False)
        for group in remarks:
            self._add_group(group)
        if row in self._findings:
            self.setCurrentRow(row)
        self.doItemsLayout()
        self.verticalScrollBar().setValue(scrolled)
        self.listed.emit()

    def _all_clear(self) -> tuple[str, str]:
        if self._document.busy:
            return tr("Problems are listed when the search ends."), "waiting"
        if self._document.has_plan:
            return tr("None. The plan meets every rule."), "good"
        return tr("None so far."), "info"

    def _add_group(self, group: Group) -> None:
        count = len(group.findings)
        self._add(f"{group.title} ({count})" if count > 1 else group.title, None, enabled=False)
        for finding in group.findings[:_MOST_IN_A_GROUP]:
            self._findings[self.count()] = finding
            item = self._add(finding.text, group.kind)
            if isinstance(finding.target, Remedy):
                self.setItemWidget(item, self._buttons_for(finding.target, finding.text))
        if (rest := count - _MOST_IN_A_GROUP) > 0:
            self._add(tr("And {n} more.", n=rest), "info", enabled=False)

    def _buttons_for(self, remedy: Remedy, description: str) -> QWidget:
        commands = {tr("Apply"): partial(self.remedy_chosen.emit, remedy)}
        if remedy.orders:
            commands[tr("Show {n} [order|orders]", n=len(remedy.orders))] = partial(self._show_orders, remedy)
        buttons = QWidget()
        layout = QHBoxLayout(buttons)
        layout.setContentsMargins(0, 0, 0, 0)
        for text, command in commands.items():
            button = QPushButton(text, autoDefault=True)
            # Reached by Enter on its line. Focus on its way elsewhere would scroll the list to it.
            button.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
            button.setAccessibleDescription(description)
            button.clicked.connect(lambda _=False, command=command: command())
            layout.addWidget(button)
            if not buttons.focusProxy():
                buttons.setFocusProxy(button)
        return buttons

    def _show_orders(self, remedy: Remedy) -> None:
        show_remedy_orders(self.window(), self._document, remedy, lambda: self.remedy_chosen.emit(remedy))

    def _add(self, text: str, kind: str | None, *, enabled: bool = True) -> QListWidgetItem:
        item = QListWidgetItem(text)
        item.setData(_KIND, kind)
        if not enabled:
            item.setFlags(Qt.ItemFlag.NoItemFlags)
        self.addItem(item)
        return item

    def _go_to(self, item: QListWidgetItem) -> None:
        if self._timer.isActive():
            return  # The list lags an edit by a moment, and its rows may be gone.
        target = self._findings.get(self.row(item), Finding("")).target
        if isinstance(target, Selection):
            self._document.select(target, reveal=True)
        elif isinstance(target, Place):
            self.place_chosen.emit(target)
        elif target is Listing.AT_RISK:
            show_orders_at_risk(self.window(), self._document)
        elif isinstance(target, Remedy) and target.orders:
            self._show_orders(target)
        elif target:
            self.itemWidget(item).setFocus()


class _Rows(QStyledItemDelegate):
    """Whole sentences, wrapped. A row with no kind is a heading, and a remedy has its buttons below."""

    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: _Index) -> QSize:
        kind, metrics, width = index.data(_KIND), self._view.fontMetrics(), self._view.viewport().width()
        if not kind:
            return QSize(width, metrics.height() + 3 * _PAD)
        room = QRect(0, 0, max(40, width - _INDENT - _PAD), 100_000)
        height = metrics.boundingRect(room, Qt.TextFlag.TextWordWrap, index.data()).height() + 2 * _PAD
        return QSize(width, height + (metrics.height() + 3 * _PAD if kind == "remedy" else 0))

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: _Index) -> None:
        height = self._view.fontMetrics().height() + 2 * _PAD
        row = option.rect
        editor.setGeometry(
            row.left() + _INDENT, row.bottom() - height - _PAD, editor.sizeHint().width(), height
        )

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: _Index) -> None:
        kind, row = index.data(_KIND), option.rect
        painter.save()
        if kind:
            painter.fillRect(row, _ground(option.state))
            icon(kind, _INKS.get(kind, theme.muted)()).paint(
                painter, row.left() + 10, row.top() + _PAD, 16, 16
            )
            painter.setPen(theme.text())
            painter.drawText(row.adjusted(_INDENT, _PAD, -_PAD, 0), Qt.TextFlag.TextWordWrap, index.data())
        else:
            font = self._view.font()
            font.setBold(True)
            painter.setFont(font)
            painter.setPen(theme.muted())
            painter.drawText(row.adjusted(10, 2 * _PAD, 0, 0), Qt.TextFlag.TextSingleLine, index.data())
        painter.restore()


def _ground(state: QStyle.StateFlag) -> QColor:
    if state & QStyle.StateFlag.State_HasFocus:
        return theme.mix(theme.background(), theme.accent(), 0.2)
    lit = state & (QStyle.StateFlag.State_Selected | QStyle.StateFlag.State_MouseOver)
    return theme.mix(theme.background(), theme.accent(), 0.08 if lit else 0)
