"""All the bundles as a table in which every cell can be edited."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QKeyEvent, QShowEvent
from PySide6.QtWidgets import QAbstractItemDelegate, QTableView, QWidget

from ssbgui.files.base.encodings import clean
from ssbgui.files.table.columns import ROLES
from ssbgui.ui.editor.cell_edits import Cell, cell_text, edit_cell
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Panel
from ssbgui.ui.files.preview import Index, role_titles
from ssbgui.ui.widgets.controls import STRETCH, Button, row
from ssbgui.ui.words import tr
from ssbgui.yard.floor import name_order

_ROOT = QModelIndex()
_GUESSED = (Cell("tier"), Cell("slot"))  # in an unconfirmed stack


class BundleRows(QAbstractTableModel):
    """Rows keep their places while cells are edited, so that typing down a column never jumps."""

    typed = Signal(str, object, str)  # a tag, a Cell, and the new text

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._draft, self._yard = draft, draft.yard
        self.tags: list[str] = []
        self.cells: list[Cell] = []
        self._sorting = Cell("stack"), False

    def follow(self, wanted: str = "") -> None:
        """Take the draft's yard, and show only the bundles with `wanted` in their tag."""
        old, yard = self._yard, self._draft.yard
        cells = [*map(Cell, ROLES), *(Cell(name, detail=True) for name in self._draft.detail_names())]
        tags = {tag for tag in yard.bundles if wanted.casefold() in tag.casefold()}
        gone, new = set(self.tags) - tags, tags - set(self.tags)
        self._yard = yard
        if len(gone) == len(new) <= 1 and cells == self.cells and self.tags:  # at most a new tag for a bundle
            self.tags = [next(iter(new)) if tag in gone else tag for tag in self.tags]
            if yard is not old or new:
                self.dataChanged.emit(self.index(0, 0), self.index(len(self.tags) - 1, len(cells) - 1))
            return
        self.beginResetModel()
        self.tags, self.cells = self._sorted(tags), cells
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.cells):
            self.beginResetModel()
            self._sorting = self.cells[column], order == Qt.SortOrder.DescendingOrder
            self.tags = self._sorted(set(self.tags))
            self.endResetModel()

    def _sorted(self, tags: set[str]) -> list[str]:
        (cell, backwards), yard = self._sorting, self._yard
        by_place = [tag for stack in yard.stacks.values() for _, tag in stack if tag in tags]
        if cell == Cell("order"):
            by_place.sort(key=lambda tag: (yard.bundles[tag].order is None, yard.bundles[tag].order or 0))
        elif cell != Cell("stack"):
            by_place.sort(key=lambda tag: name_order(cell_text(yard, tag, cell)))
        return by_place[::-1] if backwards else by_place

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.tags)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.cells)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return (
            super().flags(index) | Qt.ItemFlag.ItemIsEditable if index.isValid() else Qt.ItemFlag.NoItemFlags
        )

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if (
            role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole)
            and self.tags[index.row()] in self._yard.bundles
        ):
            tag, cell = self.tags[index.row()], self.cells[index.column()]
            guessed = cell in _GUESSED and self._yard.stacks[self._yard.place(tag).stack].unconfirmed
            return cell_text(self._yard, tag, cell) + "?" * (guessed and role == Qt.ItemDataRole.DisplayRole)
        return None

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        if not index.isValid() or value == self.data(index, Qt.ItemDataRole.EditRole):
            return False
        self.typed.emit(self.tags[index.row()], self.cells[index.column()], str(value))
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if (
            role != Qt.ItemDataRole.DisplayRole
            or orientation != Qt.Orientation.Horizontal
            or section >= len(self.cells)
        ):
            return None
        cell = self.cells[section]
        return cell.name if cell.detail else role_titles()[cell.name]


class _View(QTableView):
    """Enter goes down a row, as in a spreadsheet."""

    held = False  # what was typed has been refused, so the cursor stays

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and not event.modifiers():
            self.model().setData(self.currentIndex(), "")
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid() and not self.held:
            self.setCurrentIndex(below)


class BundleList(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.rows, self.view = BundleRows(draft), _View()
        self.search, self.detail = (
            Field(tr("Find a tag"), tr("Find a tag")),
            Field(tr("New detail column"), tr("New detail column")),
        )
        self.search.setClearButtonEnabled(True)
        view = self.view
        view.setModel(self.rows)
        view.setAccessibleName(tr("Bundles"))
        view.setTabKeyNavigation(False)
        view.setWordWrap(False)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.verticalHeader().hide()
        view.verticalHeader().setDefaultSectionSize(24)
        view.horizontalHeader().setDefaultAlignment(
            Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
        )
        view.horizontalHeader().setDefaultSectionSize(80)
        view.horizontalHeader().setResizeContentsPrecision(50)
        view.horizontalHeader().setStretchLastSection(True)
        view.horizontalHeader().setSortIndicator(1, Qt.SortOrder.AscendingOrder)
        view.setSortingEnabled(True)
        add = Button(tr("Add the column"), self._add_column, icon="plus", bare=True)
        self.arrange(row(self.search, STRETCH, self.detail, add, spacing=6), view, grow=view)
        self._following = False
        self.rows.typed.connect(self._type)
        self.rows.modelReset.connect(self._fit_tags)
        view.selectionModel().currentChanged.connect(self._pick)
        self.search.textChanged.connect(self.refresh)
        self.search.returnPressed.connect(self._go_to_found)
        self.detail.returnPressed.connect(self._add_column)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        self._following, column = True, max(self.view.currentIndex().column(), 0)
        self.rows.follow(self.search.text().strip())
        if self.draft.tag in self.rows.tags:
            self.view.setCurrentIndex(self.rows.index(self.rows.tags.index(self.draft.tag), column))
        self._following = False

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def _fit_tags(self) -> None:
        self.view.setColumnWidth(0, min(max(self.view.sizeHintForColumn(0) + 16, 100), 260))

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid() and not self._following and (tag := self.rows.tags[index.row()]) != self.draft.tag:
            self.draft.select(self.draft.stack, tag)

    def _go_to_found(self) -> None:
        if self.rows.tags:
            self.view.setCurrentIndex(self.rows.index(0, 0))
            self.view.setFocus()

    def _type(self, tag: str, cell: Cell, text: str) -> None:
        self.view.held = not edit_cell(self, tag, cell, text)

    def _add_column(self) -> None:
        if name := clean(self.detail.text()):
            self.detail.clear()
            self.draft.add_detail_name(name)
            self.view.setCurrentIndex(
                self.rows.index(max(self.view.currentIndex().row(), 0), len(self.rows.cells) - 1)
            )
            self.view.setFocus()
        else:
            self.detail.setFocus()
