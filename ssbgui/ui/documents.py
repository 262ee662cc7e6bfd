"""Replacing and saving the open yard, without losing anyone's work."""

from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from ssbgui.files import read_yard, write_yard
from ssbgui.ui import dialogs
from ssbgui.ui.banner import Banner
from ssbgui.ui.examples import example
from ssbgui.ui.random_dialog import RandomDialog
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Refusal, Yard, gaps

_MOST_RECENT = 8


class Documents(QObject):
    def __init__(self, parent: QWidget, workspace: Workspace, banner: Banner) -> None:
        super().__init__(parent)
        self._parent, self._workspace, self._banner = parent, workspace, banner

    def recent(self) -> list[str]:
        names: list[object] = self._workspace.settings.get("recent", [])
        return [name for name in names if isinstance(name, str)]

    def may_replace(self) -> bool:
        if not self._workspace.unsaved:
            return True
        question = tr("{name} has changes that are not saved.", name=self._workspace.name)
        answer = dialogs.ask(self._parent, question, tr("Save"), tr("Discard"))
        return self.save() if answer == 0 else answer == 1

    def choose(self) -> None:
        if path := dialogs.open_path(self._parent, tr("Open"), {}):
            self.open(path)

    def open_soon(self, path: Path) -> None:
        """After a drop has ended: the program that it came from waits until then."""
        QTimer.singleShot(0, self, lambda: self.open(path))

    def open(self, path: Path) -> None:
        if self.may_replace():
            try:
                self.opened(read_yard(path), path)
            except Refusal as refusal:
                self._banner.refuse(refusal)

    def opened(self, yard: Yard, path: Path) -> None:
        self._workspace.set_yard(yard, path.name, path)
        self.announce(path)

    def announce(self, path: Path) -> None:
        self._remember(path)
        self._banner.clear()
        if warnings := gaps(self._workspace.yard):
            self._banner.tell("\n".join(map(worded, warnings)), "warning")

    def open_example(self, key: str) -> None:
        if self.may_replace():
            self._banner.clear()
            self._workspace.set_yard(*example(key))

    def randomise(self) -> None:
        if self.may_replace() and dialogs.run(RandomDialog(self._parent, self._workspace)):
            self._banner.clear()

    def apply_picks(self) -> None:
        pass

    def save_template(self) -> None:
        pass

    def save(self) -> bool:
        """An imported spreadsheet holds more than the yard, so only a native file is written without asking."""
        path = self._workspace.path
        return self._write(path) if path and path.suffix.lower() == ".json" else self.save_as()

    def save_as(self) -> bool:
        path = dialogs.save_path(self._parent, tr("Save"), "yard", {"ssbgui": ".json", "CSV": ".csv"})
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        try:
            write_yard(self._workspace.yard, path)
        except Refusal as refusal:
            self._banner.refuse(refusal)
            return False
        self._workspace.mark_saved(path)
        self._remember(path)
        self._banner.tell(tr("Saved as {name}.", name=path.name), "good")
        return True

    def _remember(self, path: Path) -> None:
        names = dict.fromkeys([str(path.resolve()), *self.recent()])
        self._workspace.settings.set("recent", list(names)[:_MOST_RECENT])
