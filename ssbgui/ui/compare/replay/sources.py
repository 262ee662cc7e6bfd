"""Choosing the stock and the history, or the example plant."""

import functools
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QWidget

from ssbgui.files.history import History
from ssbgui.files.history.reader import read_history
from ssbgui.files.table.choices import Result
from ssbgui.ui.files.actions import FileActions
from ssbgui.ui.files.wording import TABLE_PATTERNS
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import Button, row
from ssbgui.ui.words import literal, tip, tr
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Yard


class Sources(QWidget):
    """With neither file chosen, the example plant is meant."""

    changed = Signal()

    def __init__(self, workspace: Workspace, files: FileActions, banner: Banner) -> None:
        super().__init__()
        self._workspace, self._files, self._banner = workspace, files, banner
        self.stock: Yard | None = None
        self.history: History | None = None  # checked against that stock
        self.follows_open_yard = False
        self._stock_name = ""
        self._history_path: Path | None = None
        self.stock_button = Button("", icon="open", key="Ctrl+B")
        self.history_button = Button("", self._choose_history, icon="open", key="Ctrl+Y")
        self.example = Button(tr("Example plant"), self.use_example, key="F5")
        self.example.setCheckable(True)
        menu = QMenu(self)
        self.from_file, self.open_yard = menu.addAction(tr("Open a file…")), menu.addAction("")
        self.from_file.triggered.connect(self._choose_stock)
        self.open_yard.triggered.connect(self.use_open_yard)
        menu.aboutToShow.connect(self._name_open_yard)
        self.stock_button.setMenu(menu)
        self.setLayout(row(self.example, self.stock_button, self.history_button))
        self._label()

    @property
    def is_example(self) -> bool:
        return self.stock is None and self._history_path is None

    @property
    def names(self) -> list[str]:
        return [name for name in (self._stock_name, self._history_path and self._history_path.name) if name]

    def use_example(self) -> None:
        self._banner.clear()
        self._history_path = None
        self._take_stock("", False, None)

    def use_open_yard(self) -> None:
        self._banner.clear()
        self._take_stock(self._workspace.name or tr("The open yard"), True, self._workspace.yard.copy())

    def open_stock(self, path: Path) -> None:
        self._files.open_layout(path, functools.partial(self._take_stock, path.name, False))

    def open_history(self, path: Path) -> None:
        """It waits for a stock, without which it can't be checked."""
        if (stock := self.stock) is None:
            self._history_path = path
            self._tell()
            return
        self._files.open_table(
            path,
            lambda source, choices, stop: read_history(source, stock, choices, stop),
            functools.partial(self._take_history, path, stock),
        )

    def _choose_stock(self) -> None:
        if path := self._files.choose_layout():
            self.open_stock(path)

    def _choose_history(self) -> None:
        if path := dialogs.open_path(self, tr("Open a history"), {tr("Goods in and out"): TABLE_PATTERNS}):
            self.open_history(path)

    def _take_stock(self, name: str, follows: bool, stock: Yard | None) -> None:
        self.stock, self._stock_name, self.follows_open_yard, self.history = stock, name, follows, None
        path, self._history_path = self._history_path, None
        self._tell()
        if path:
            self.open_history(path)

    def _take_history(self, path: Path, stock: Yard, result: Result[History]) -> None:
        if stock is self.stock:
            self.history, self._history_path = result.checked(), path
            self._tell()

    def _name_open_yard(self) -> None:
        self.open_yard.setText(
            literal(tr("Use the open yard, {name}", name=self._short(self._workspace.name)))
        )

    def _tell(self) -> None:
        self._label()
        self.changed.emit()

    def _label(self) -> None:
        stock, path = self._short(self._stock_name), self._history_path
        self.example.setChecked(self.is_example)
        self.stock_button.relabel(tr("Stock: {name}", name=stock) if stock else tr("Our stock…"), "open")
        history = tr("History: {name}", name=self._short(path.name)) if path else tr("Our history…")
        self.history_button.relabel(history, "open")
        self.stock_button.setToolTip(tip(tr("Where each bundle lay when the history begins")))
        self.history_button.setToolTip(tip(tr("The ERP's list of goods in and goods out")))

    def _short(self, name: str) -> str:
        return self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 130)
