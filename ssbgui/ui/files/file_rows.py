"""A file's rows as they stand, with what each column is taken for."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QResizeEvent
from PySide6.QtWidgets import QTableView, QWidget

from ssbgui.files.base.sheet import Row
from ssbgui.files.table.choices import Reading, Unsettled, fault_messages
from ssbgui.files.table.columns import Table
from ssbgui.ui.files.wording import column_titles
from ssbgui.ui.widgets.theme import colours, font, mix
from ssbgui.ui.words import tr
from ssbgui.yard.floor import stack_name as column_letter

Index = QModelIndex | QPersistentModelIndex
MOST_COLUMNS = 200
_ROOT = QModelIndex()


class FileRows(QAbstractTableModel):
    """Under their own numbers. Those with a fault or a question are tinted, and those left out are struck."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._rows: list[Row] = []
        self._columns: list[int] = []
        self._titles: dict[int, str] = {}
        self._headings, self._above, self._left_out = set[int](), set[int](), set[int]()
        self._tints: dict[object, str] = {}

    def show(self, reading: Reading) -> None:
        self.beginResetModel()
        table, refusal, titles = reading.table or Table(Row(0, {}), [], []), reading.refusal, column_titles()
        parts = table.header_rows, table.above, table.left_out
        self._rows = sorted(
            (row for rows in (*parts, table.rows) for row in rows), key=lambda row: row.number
        )
        self._headings, self._above, self._left_out = ({row.number for row in rows} for rows in parts)
        others = {column for row in (*table.above, *table.left_out) for column in row.cells}
        self._columns = sorted({*table.columns, *others})[:MOST_COLUMNS]
        # The file's own headings may have scrolled out of view.
        self._titles = {column: f": {text[:24]}" for column, text in table.header.cells.items()}
        self._titles |= {c: f" → {titles[fact]}" for fact, columns in table.facts.items() for c in columns}
        self._titles |= {column: f" → {titles.get(role, role)}" for role, column in table.roles.items()}
        self._tints = {
            f.values.get("row"): colours().danger for f in (fault_messages(refusal) if refusal else ())
        }
        if isinstance(refusal, Unsettled):
            self._tints = dict.fromkeys(refusal.question.rows, colours().blocker)
        self.endResetModel()

    def first_tinted(self) -> QModelIndex:
        return self.index(next((i for i, row in enumerate(self._rows) if row.number in self._tints), 0), 0)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        row, column = self._rows[index.row()], self._columns[index.column()]
        if role == Qt.ItemDataRole.DisplayRole:
            return str(row.cells.get(column, ""))[:200]
        if role == Qt.ItemDataRole.BackgroundRole and row.number in self._tints:
            return mix(colours().panel, self._tints[row.number], 0.2)
        if role == Qt.ItemDataRole.ForegroundRole and (
            row.number in self._above or row.number in self._left_out
        ):
            return QColor(colours().muted)
        if role == Qt.ItemDataRole.FontRole:
            face = font(13, bold=row.number in self._headings)
            face.setStrikeOut(row.number in self._left_out or column in row.struck)
            return face
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        upright = orientation == Qt.Orientation.Vertical
        if role != Qt.ItemDataRole.DisplayRole or section >= len(self._rows if upright else self._columns):
            return None
        if upright:
            return str(self._rows[section].number)
        column = self._columns[section]
        return column_letter(column) + self._titles.get(column, "")


class RowsView(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.rows = FileRows(self)
        self.setModel(self.rows)
        self.setAccessibleName(tr("The file's rows"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setResizeContentsPrecision(30)
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)

    def show_reading(self, reading: Reading) -> None:
        self.rows.show(reading)
        self.resizeColumnsToContents()
        for index in range(self.rows.columnCount()):
            self.setColumnWidth(index, min(max(self.columnWidth(index) + 12, 70), 220))
        self._scroll()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._scroll()

    def _scroll(self) -> None:
        if (index := self.rows.first_tinted()).row():
            self.scrollTo(index, QTableView.ScrollHint.PositionAtCenter)
