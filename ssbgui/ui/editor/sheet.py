"""A table of the draft whose cells are edited as in a spreadsheet."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTableView

from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.files.file_rows import Index

_ROOT = QModelIndex()


class SheetRows(QAbstractTableModel):
    """It changes nothing itself, and tells of what was typed."""

    typed = Signal(str, int, str)  # a row's name, the column, and the new text

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.yard, self.columns = draft.yard, 0
        self.names: list[str] = []

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.names)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self.columns

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if index.isValid() else Qt.ItemFlag(0)

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if editable := Qt.ItemFlag.ItemIsEditable in self.flags(index):
            self.typed.emit(self.names[index.row()], index.column(), str(value))
        return editable

    def redraw(self) -> None:
        self.dataChanged.emit(self.index(0, 0), self.index(len(self.names) - 1, self.columns - 1))


class Sheet(QTableView):
    def __init__(self, name: str, rows: SheetRows) -> None:
        super().__init__(wordWrap=False)
        self.setModel(rows)
        self.setAccessibleName(name)
        self.setTabKeyNavigation(False)
        self.verticalHeader().setDefaultSectionSize(24)
        self.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        self.horizontalHeader().setStretchLastSection(True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and not event.modifiers():
            self.model().setData(self.currentIndex(), "")
        else:
            super().keyPressEvent(event)
