"""A table for gloves: nothing to drag, and two large buttons that turn it."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractItemView, QAbstractSlider, QHeaderView, QLayout, QTableView, QWidget

from ssbgui.ui.advise.page import Table
from ssbgui.ui.advise.widgets.scaling import ScaledButton, across, down
from ssbgui.ui.advise.wording import plain
from ssbgui.ui.widgets.theme import font
from ssbgui.ui.words import tr

Index = QModelIndex | QPersistentModelIndex

_TOP = QModelIndex()
_SHOWN = Qt.ItemDataRole.DisplayRole
_MEASURED = 60  # so many rows decide the columns' widths and the rows' height
_MOST_LINES = 4
_FEW_ROWS = 4  # leave room for letters that can be read from afar


def up_and_down(turn: Callable[[int], object]) -> QLayout:
    buttons = [
        ScaledButton("▲", lambda: turn(-1), tr("Up")),
        ScaledButton("▼", lambda: turn(1), tr("Down")),
    ]
    for button in buttons:
        button.repeats = True
        button.setAccessibleName(button.note)
    return down(*((button, 1) for button in buttons))


class _Cells(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.table = Table((), ())

    def load(self, table: Table) -> None:
        self.beginResetModel()
        self.table = table
        self.endResetModel()

    def line(self, row: int) -> list[str]:
        return [*map(plain, self.table.cells(self.table.rows[row]))]

    def rowCount(self, parent: Index = _TOP) -> int:
        return 0 if parent.isValid() else len(self.table.rows)

    def columnCount(self, parent: Index = _TOP) -> int:
        return len(self.table.headings)

    def data(self, index: Index, role: int = _SHOWN) -> str | None:
        return self.line(index.row())[index.column()] if role == _SHOWN else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _SHOWN) -> str | None:
        wanted = role == _SHOWN and orientation == Qt.Orientation.Horizontal
        return plain(self.table.headings[section]) if wanted else None


class TableView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.view, self.cells = QTableView(), _Cells(self)
        self.view.setModel(self.cells)
        self.view.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.view.verticalHeader().hide()
        self.view.verticalHeader().setMinimumSectionSize(1)
        self.view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.view.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.view.horizontalHeader().setStretchLastSection(True)
        self.setLayout(across((self.view, 11), (up_and_down(self.turn), 1)))

    def present(self, table: Table | None, title: str) -> None:
        if table and table is not self.cells.table:
            self.view.setAccessibleName(title)
            self.view.horizontalHeader().setVisible(any(table.headings))
            self.cells.load(table)
            self._arrange()

    def turn(self, step: int) -> None:
        action = QAbstractSlider.SliderAction
        self.view.verticalScrollBar().triggerAction(
            action.SliderPageStepAdd if step > 0 else action.SliderPageStepSub
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._arrange()

    def _arrange(self) -> None:
        """Narrow columns get what they need. The wide ones share the rest, and wrap."""
        pixels = max(8, min(self.window().width() // 68, self.window().height() // 36))
        pixels += pixels // 2 if self.cells.rowCount() <= _FEW_ROWS else 0
        self.view.setFont(font(pixels))
        self.view.horizontalHeader().setStyleSheet(f"font-size: {pixels}px")  # the theme ignores setFont
        rows = [self.cells.line(row) for row in range(min(_MEASURED, self.cells.rowCount()))]
        wide, margin = self.view.fontMetrics().horizontalAdvance, 12 + pixels // 2
        needs = [
            margin + max([1.15 * wide(plain(heading)), *(wide(row[column]) for row in rows)])
            for column, heading in enumerate(self.cells.table.headings)
        ]
        room, most = float(self.view.width() - 4), 1
        spare = max(0, room - sum(needs)) / max(1, len(needs))
        for done, column in enumerate(sorted(range(len(needs)), key=needs.__getitem__)):
            width = needs[column] + spare if spare else min(needs[column], room / (len(needs) - done))
            room -= width
            self.view.setColumnWidth(column, int(width))
            if needs[column] > width:
                most = max(most, 1 + int(needs[column] / max(1, width - 3 * pixels)))
        self.view.verticalHeader().setDefaultSectionSize(round((0.4 + 1.3 * min(most, _MOST_LINES)) * pixels))
        if len(rows) == self.cells.rowCount():  # all were measured, so each can have its own height
            self.view.resizeRowsToContents()
