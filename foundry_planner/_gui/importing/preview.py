"""A sheet's first rows, under a strip in which each column's role is shown and can be changed."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QKeyEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QStyleOptionViewItem,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from foundry_planner._files.reading import MAPPABLE_COLUMNS, Review
from foundry_planner._gui import theme
from foundry_planner._gui.importing.faults import faults_by_row
from foundry_planner._gui.shell.icons import icon
from foundry_planner._model.faults import Fault
from foundry_planner._text import tr

_ROLE_ROW, _WHY_ROW = 0, 1
_NARROWEST, _WIDEST = 6, 11
"""A column's width, in heights of a line."""
_REASON_WIDTH = 1.3
"""The first column's, against the others'."""
_MOST_WHY_LINES = 10
"""A column that is dragged very narrow must not push the rows out of sight."""
_TOP_LEFT = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft


class RoleBox(QComboBox):
    """Arrows open the list and the wheel does nothing, as each role passed would be taken from its column."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self.showPopup()
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()


class Preview(QWidget):
    """The columns that have a role stand first. Before them, a column says which rows are left out."""

    role_chosen = Signal(str, object)
    """A column's heading, and its new role or None."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, RoleBox] = {}
        """By heading, in the order in which the columns are shown."""
        self._shown: object = None
        self._with_role = 0
        self.strip, self.rows = _plain_table(tr("Columns")), _plain_table(tr("Preview"))
        line = self.fontMetrics().height()
        self.strip.setRowCount(2)
        self.strip.setRowHeight(_ROLE_ROW, RoleBox().sizeHint().height() + 2)
        self.strip.setVerticalHeaderLabels(["", ""])
        self.strip.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        self.strip.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.strip.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.strip.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.strip.horizontalHeader().setFixedHeight(line + 10)
        self.strip.horizontalHeader().setTextElideMode(Qt.TextElideMode.ElideRight)
        self.strip.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.rows.horizontalHeader().hide()
        self.rows.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.rows.setWordWrap(False)
        self.rows.verticalHeader().setDefaultSectionSize(round(1.4 * line))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        # The strip ends where the rows' scroll bar begins, so that both scroll across by the same distance.
        top = QHBoxLayout()
        top.addWidget(self.strip)
        top.addSpacing(self.rows.verticalScrollBar().sizeHint().width())
        layout.addLayout(top)
        layout.addWidget(self.rows, 1)

        above, below = self.strip.horizontalScrollBar(), self.rows.horizontalScrollBar()
        above.valueChanged.connect(below.setValue)
        below.valueChanged.connect(above.setValue)
        self.strip.horizontalHeader().sectionResized.connect(self._follow_width)

    def show_review(self, review: Review, faults: Sequence[Fault]) -> None:
        """Columns stay where they are for as long as the headings do, so that none moves under the mouse."""
        shown = (review.table, review.sheet, [column.heading for column in review.columns])
        if shown != self._shown:
            self._shown = shown
            self._arrange(review)
        self._show_roles(review)
        self._fit_strip()
        self._show_rows(review, faults_by_row(faults, review.sheet))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_columns()

    def _arrange(self, review: Review) -> None:
        roles = MAPPABLE_COLUMNS[review.table]
        ranks: dict[str | None, int] = {role.field: rank for rank, role in enumerate(roles)}
        columns = sorted(review.columns, key=lambda column: ranks.get(column.role, len(ranks)))
        self._with_role = sum(column.role is not None for column in columns)
        for table in (self.strip, self.rows):
            table.setColumnCount(0)
            table.setColumnCount(1 + len(columns))
        self.strip.setHorizontalHeaderItem(0, _item(tr("Heading")))
        self.strip.setItem(_ROLE_ROW, 0, _item(tr("Read as")))
        self.strip.setItem(_WHY_ROW, 0, _item(tr("Why")))
        self.boxes = {}
        for number, column in enumerate(columns, 1):
            box = self.boxes[column.heading] = RoleBox(maxVisibleItems=len(roles) + 1)
            box.setAccessibleName(column.heading)
            box.addItem(tr("Not used"), None)
            for role in roles:
                box.addItem(str(role.label), role.field)
            box.view().setMinimumWidth(box.view().sizeHintForColumn(0) + self.fontMetrics().height())
            box.activated.connect(
                lambda _, heading=column.heading: self.role_chosen.emit(
                    heading, self.boxes[heading].currentData()
                )
            )
            self.strip.setHorizontalHeaderItem(number, _item(column.heading))
            self.strip.setCellWidget(_ROLE_ROW, number, box)
        for one, other in pairwise([self.strip, *self.boxes.values(), self.rows]):
            self.setTabOrder(one, other)
        self._fit_columns()

    def _fit_columns(self) -> None:
        """All that have a role are to be seen at once, with the start of the next as a sign of more."""
        line = self.fontMetrics().height()
        room = self.width() - 5 * line
        width = min(
            max(round(room / (self._with_role + _REASON_WIDTH + 0.5)), _NARROWEST * line), _WIDEST * line
        )
        for number in range(self.strip.columnCount()):
            for table in (self.strip, self.rows):
                table.setColumnWidth(number, width if number else round(_REASON_WIDTH * width))

    def _follow_width(self, number: int, _: int, width: int) -> None:
        self.rows.setColumnWidth(number, width)
        self._fit_strip()

    def _fit_strip(self) -> None:
        """It is as tall as the longest reason needs, also if that one is scrolled out of view."""
        strip, option = self.strip, QStyleOptionViewItem()
        strip.initViewItemOption(option)
        option.features |= QStyleOptionViewItem.ViewItemFeature.WrapText
        height = line = self.fontMetrics().height()
        for number in range(strip.columnCount()):
            option.rect = QRect(0, 0, strip.columnWidth(number) - 1, line)
            reason = strip.model().index(_WHY_ROW, number)
            height = max(height, strip.itemDelegate().sizeHint(option, reason).height())
        strip.setRowHeight(_WHY_ROW, min(height, _MOST_WHY_LINES * line) + 6)
        rows = strip.verticalHeader().length()
        strip.setFixedHeight(strip.horizontalHeader().height() + rows + 2 * strip.frameWidth())

    def _show_roles(self, review: Review) -> None:
        columns = {column.heading: column for column in review.columns}
        for number, (heading, box) in enumerate(self.boxes.items(), 1):
            role, why = columns[heading].role, str(columns[heading].why or "")
            box.setCurrentIndex(max(0, box.findData(role)))
            box.setAccessibleDescription(why)
            box.setToolTip(theme.plain_tip(box.currentText()))
            if title := self.strip.horizontalHeaderItem(number):
                title.setForeground(theme.text() if role else theme.muted())
            evidence = _item(why)
            evidence.setTextAlignment(_TOP_LEFT)
            evidence.setForeground(theme.muted())
            self.strip.setItem(_WHY_ROW, number, evidence)

    def _show_rows(self, review: Review, faults: Mapping[int, str]) -> None:
        places = {column.heading: at for at, column in enumerate(review.columns)}
        shown = [places[heading] for heading in self.boxes]
        struck = self.font()
        struck.setStrikeOut(True)
        tint, muted = theme.mix(theme.background(), theme.accent(), 0.09), theme.muted()
        self.rows.setRowCount(len(review.rows))
        self.rows.setVerticalHeaderLabels([str(row.number) for row in review.rows])
        for line, row in enumerate(review.rows):
            verdict = _item(faults.get(row.number) or str(row.left_out or ""))
            if row.number in faults:
                verdict.setIcon(icon("warning", theme.late()))
            self.rows.setItem(line, 0, verdict)
            for number, at in enumerate(shown, 1):
                cell, has_role = _item(row.cells[at]), review.columns[at].role is not None
                if row.left_out:
                    cell.setFont(struck)
                if has_role and not row.left_out:
                    cell.setBackground(tint)
                else:
                    cell.setForeground(muted)
                self.rows.setItem(line, number, cell)


def _plain_table(name: str) -> QTableWidget:
    """The two tables have margins of one width, so that their columns line up."""
    table = QTableWidget()
    table.setAccessibleName(name)
    table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
    table.setTabKeyNavigation(False)
    table.setHorizontalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
    table.horizontalHeader().setHighlightSections(False)
    table.verticalHeader().setFixedWidth(table.fontMetrics().horizontalAdvance("00000"))
    return table


def _item(text: str) -> QTableWidgetItem:
    item = QTableWidgetItem(text)
    item.setToolTip(theme.plain_tip(text))
    return item
