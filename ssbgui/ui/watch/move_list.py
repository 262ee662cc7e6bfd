"""The plan as a list. Choosing a move goes to it."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QShowEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tip, worded
from ssbgui.ui.yard_view.player import Player
from ssbgui.ui.yard_view.truck import move_words

Index = QModelIndex | QPersistentModelIndex

_ROOT = QModelIndex()


class _Moves(QAbstractListModel):
    def __init__(self, player: Player) -> None:
        super().__init__(player)
        self._player = player
        self._count = 0
        player.replanned.connect(self._reset)
        player.changed.connect(self._grow)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else self._count

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if index.row() >= len(self._player.moves):
            return None
        move = self._player.moves[index.row()]
        if role == Qt.ItemDataRole.DisplayRole:
            return f"{index.row() + 1}   {move_words(move, self._player.run.yard)}"
        if role == Qt.ItemDataRole.ToolTipRole and move.reason:
            return tip(worded(move.reason))
        if role == Qt.ItemDataRole.ForegroundRole:
            return QColor(colours().text if move.kind == "reshuffle" else colours().target)
        return None

    def _reset(self) -> None:
        self.beginResetModel()
        self._count = len(self._player.moves)
        self.endResetModel()

    def _grow(self) -> None:
        if len(self._player.moves) > self._count:
            self.beginInsertRows(_ROOT, self._count, len(self._player.moves) - 1)
            self._count = len(self._player.moves)
            self.endInsertRows()


class MoveList(QTableView):
    """A table, because a list view asks Python about every row each time that one is added."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.setModel(_Moves(player))
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.horizontalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(22)
        self.clicked.connect(self._go)
        self.activated.connect(self._go)
        player.changed.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()

    def _go(self, index: QModelIndex) -> None:
        self._player.seek(index.row())

    def _follow(self) -> None:
        if self.isVisible():
            self.setCurrentIndex(self.model().index(self._player.position, 0))
