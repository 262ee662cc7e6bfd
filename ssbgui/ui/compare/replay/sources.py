"""Choosing the stock, the history and any past, or the example plant."""

import functools
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QMenu, QWidget

from ssbgui.files.base.records import located
from ssbgui.files.history import History
from ssbgui.files.history.reader import read_past
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Choices, Reading, Result
from ssbgui.messages import Message, Refusal, say
from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.reading import read_inputs, with_past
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
        self.inputs: Inputs | None = None  # once there is a history that fits that stock
        self._read: Inputs | None = None  # the same, without the past
        self._past: tuple[str, History] | None = None
        self._stock_notes: tuple[Message, ...] = ()
        self.follows_open_yard = False
        self._stock_name = ""
        self._choices = Choices()  # a list that is joined to the stock is joined to the histories too
        self._history_path: Path | None = None
        self.stock_button = Button("", icon="open", key="Ctrl+B")
        self.history_button = Button(
            "", lambda: self._choose_history(self.open_history), icon="open", key="Ctrl+Y"
        )
        self.past_button = Button("", self._choose_past, icon="open")
        self.past_button.setParent(self)  # until the page puts it beside the terms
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
        history, past = self._history_path and self._history_path.name, self._past and self._past[0]
        return [name for name in (self._stock_name, history, past) if name]

    def use_example(self) -> None:
        self._banner.clear()
        self._history_path = self._past = None
        self._take_stock("", False, None)

    def use_open_yard(self) -> None:
        self._banner.clear()
        notes = (say("The stock or the hall was edited, and is in no file."),) * self._workspace.unsaved
        self._take_stock(
            self._workspace.name or tr("The open yard"), True, self._workspace.yard.copy(), notes
        )

    def open_stock(self, path: Path) -> None:
        def take(result: Result[Yard]) -> None:
            self._take_stock(path.name, False, result.checked(), _notes(path, result), result.choices.join)

        self._files.open_table(path, read_layout, take, choices=Choices(needs_order=False))

    def open_history(self, path: Path) -> None:
        """It waits for a stock, without which it can't be checked."""
        if (stock := self.stock) is None:
            self._history_path = path
            self._tell()
            return
        self._files.open_table(
            path,
            lambda source, choices, stop: read_inputs(source, stock, choices, stop),
            functools.partial(self._take_history, path, stock),
            choices=self._choices,
        )

    def open_past(self, path: Path) -> None:
        """If it can't be read, the banner says why, and the replay goes on without it."""
        if stock := self.stock:
            self._files.open_table(
                path,
                lambda source, choices, stop: read_past(source, stock, choices, stop),
                lambda result: self._take_past((path.name, result.checked())),
                choices=self._choices,
            )

    def _choose_past(self) -> None:
        if self._past:
            self._take_past(None)
        else:
            self._choose_history(self.open_past)

    def _choose_stock(self) -> None:
        if path := self._files.choose_layout():
            self.open_stock(path)

    def _choose_history(self, take: Callable[[Path], None]) -> None:
        if path := dialogs.open_path(self, tr("Open a history"), {tr("Goods in and out"): TABLE_PATTERNS}):
            take(path)

    def _take_stock(
        self,
        name: str,
        follows: bool,
        stock: Yard | None,
        notes: tuple[Message, ...] = (),
        join: Path | None = None,
    ) -> None:
        self.stock, self._stock_name, self.follows_open_yard, self._read = stock, name, follows, None
        self._stock_notes, self._choices = notes, Choices(join=join)
        path, self._history_path = self._history_path, None
        self._tell()
        if path:
            self.open_history(path)

    def _take_history(self, path: Path, stock: Yard, result: Result[Inputs]) -> None:
        if stock is self.stock:
            self._read = replace(result.checked(), notes=self._stock_notes + _notes(path, result))
            self._history_path = path
            self._tell()

    def _take_past(self, past: tuple[str, History] | None) -> None:
        self._past = past
        self._tell()

    def _name_open_yard(self) -> None:
        self.open_yard.setText(
            literal(tr("Use the open yard, {name}", name=self._short(self._workspace.name)))
        )

    def _tell(self) -> None:
        self.inputs = self._read
        if self._read and self._past:
            try:
                self.inputs = with_past(self._read, self._past[1])
            except Refusal as refusal:
                self._banner.tell(
                    tr("{name} is not used. {why}", name=self._past[0], why=refusal.message), "warning"
                )
                self._past = None
        self._label()
        self.changed.emit()

    def _label(self) -> None:
        stock, path = self._short(self._stock_name), self._history_path
        self.example.setChecked(self.is_example)
        self.stock_button.relabel(tr("Stock: {name}", name=stock) if stock else tr("Our stock…"), "open")
        history = tr("History: {name}", name=self._short(path.name)) if path else tr("Our history…")
        self.history_button.relabel(history, "open")
        self.stock_button.setToolTip(tip(tr("Where each bundle lies today, or lay when the history begins")))
        self.history_button.setToolTip(tip(tr("The ERP's list of goods in and goods out")))
        if self._past:
            self.past_button.relabel(tr("Past: {name}", name=self._short(self._past[0])), "close")
        else:
            self.past_button.relabel(tr("Our past…"), "open")
        self.past_button.setToolTip(tip(tr("An earlier history, from which the advice learns")))
        self.past_button.setHidden(self.stock is None)

    def _short(self, name: str) -> str:
        return self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideMiddle, 130)


def _notes(path: Path, reading: Reading) -> tuple[Message, ...]:
    return tuple(located(path.name, note) for note in reading.told)
