"""All the bundles as a table in which every cell can be edited."""

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemDelegate, QWidget

from ssbgui.files.base.encodings import clean
from ssbgui.files.table.columns import ROLES
from ssbgui.ui.editor.cell_edits import Cell, cell_text, edit_cell
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Page
from ssbgui.ui.editor.sheet import Sheet, SheetRows
from ssbgui.ui.files.file_rows import Index
from ssbgui.ui.files.wording import column_titles
from ssbgui.ui.widgets.controls import STRETCH, Button, row
from ssbgui.ui.words import tr
from ssbgui.yard.floor import name_order

_Role = Qt.ItemDataRole
_GUESSED = (Cell("tier"), Cell("slot"))  # in an unconfirmed stack


class BundleRows(SheetRows):
    """Rows keep their places while cells are edited, so that typing down a column never jumps."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._draft = draft
        self.cells: list[Cell] = []
        self._sorting = Cell("stack"), False

    def follow(self, wanted: str = "") -> None:
        """Take the draft's yard, and show only the bundles with `wanted` in their tag."""
        old, yard = self.yard, self._draft.yard
        cells = [*map(Cell, ROLES), *(Cell(name, detail=True) for name in self._draft.detail_names())]
        tags = {tag for tag in yard.bundles if wanted.casefold() in tag.casefold()}
        gone, new = set(self.names) - tags, tags - set(self.names)
        self.yard = yard
        if (
            len(gone) == len(new) <= 1 and cells == self.cells and self.names
        ):  # at most a new tag for a bundle
            self.names = [next(iter(new)) if tag in gone else tag for tag in self.names]
            if yard is not old or new:
                self.redraw()
            return
        self.beginResetModel()
        self.names, self.cells, self.columns = self._sorted(tags), cells, len(cells)
        self.endResetModel()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if 0 <= column < len(self.cells):
            self.beginResetModel()
            self._sorting = self.cells[column], order == Qt.SortOrder.DescendingOrder
            self.names = self._sorted(set(self.names))
            self.endResetModel()

    def _sorted(self, tags: set[str]) -> list[str]:
        (cell, backwards), yard = self._sorting, self.yard
        by_place = [tag for stack in yard.stacks.values() for _, tag in stack if tag in tags]
        if cell == Cell("order"):
            by_place.sort(key=lambda tag: (yard.bundles[tag].order is None, yard.bundles[tag].order or 0))
        elif cell != Cell("stack"):
            by_place.sort(key=lambda tag: name_order(cell_text(yard, tag, cell)))
        return by_place[::-1] if backwards else by_place

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        tag, cell = self.names[index.row()], self.cells[index.column()]
        if role not in (_Role.DisplayRole, _Role.EditRole) or tag not in self.yard.bundles:
            return None
        guessed = cell in _GUESSED and self.yard.stacks[self.yard.place(tag).stack].unconfirmed
        return cell_text(self.yard, tag, cell) + "?" * (guessed and role == _Role.DisplayRole)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if role != _Role.DisplayRole or orientation != Qt.Orientation.Horizontal or section >= self.columns:
            return None
        cell = self.cells[section]
        return cell.name if cell.detail else column_titles()[cell.name]


class _View(Sheet):
    """Enter goes down a row, as in a spreadsheet."""

    held = False  # what was typed has been refused, so the cursor stays

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        below = self.currentIndex().siblingAtRow(self.currentIndex().row() + 1)
        if hint == QAbstractItemDelegate.EndEditHint.SubmitModelCache and below.isValid() and not self.held:
            self.setCurrentIndex(below)


class BundleList(Page):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.rows = BundleRows(draft)
        self.view = view = _View(tr("Bundles"), self.rows)
        self.search = Field(tr("Find a tag"), tr("Find a tag"))
        self.detail = Field(tr("New detail column"), tr("New detail column"))
        self.search.setClearButtonEnabled(True)
        view.setSelectionMode(Sheet.SelectionMode.SingleSelection)
        view.verticalHeader().hide()
        view.horizontalHeader().setDefaultSectionSize(80)
        view.horizontalHeader().setResizeContentsPrecision(50)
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
        if self.draft.tag in self.rows.names:
            self.view.setCurrentIndex(self.rows.index(self.rows.names.index(self.draft.tag), column))
        self._following = False

    def _fit_tags(self) -> None:
        self.view.setColumnWidth(0, min(max(self.view.sizeHintForColumn(0) + 16, 100), 260))

    def _pick(self, index: QModelIndex) -> None:
        if (
            index.isValid()
            and not self._following
            and (tag := self.rows.names[index.row()]) != self.draft.tag
        ):
            self.draft.select(self.draft.stack, tag)

    def _go_to_found(self) -> None:
        if self.rows.names:
            self.view.setCurrentIndex(self.rows.index(0, 0))
            self.view.setFocus()

    def _type(self, tag: str, column: int, text: str) -> None:
        cell = self.rows.cells[column]
        self.view.held = text != cell_text(self.draft.yard, tag, cell) and not edit_cell(
            self, tag, cell, text
        )

    def _add_column(self) -> None:
        if name := clean(self.detail.text()):
            self.detail.clear()
            self.draft.add_detail_name(name)
            line = max(self.view.currentIndex().row(), 0)
            self.view.setCurrentIndex(self.rows.index(line, self.rows.columns - 1))
            self.view.setFocus()
        else:
            self.detail.setFocus()
