"""Replacing and saving the open yard, without losing anyone's work."""

import functools
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QWidget

from ssbgui.files import write_yard
from ssbgui.files.layouts.sites import keep_site
from ssbgui.files.picks.reader import with_picks
from ssbgui.messages import Message, Refusal
from ssbgui.ui.files import FileActions
from ssbgui.ui.files.examples import example
from ssbgui.ui.files.random_dialog import RandomDialog
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Yard, gaps

_MOST_RECENT = 8


class Documents(QObject):
    def __init__(self, parent: QWidget, workspace: Workspace, banner: Banner) -> None:
        super().__init__(parent)
        self.files = FileActions(parent, banner)
        self._parent, self._workspace, self._banner = parent, workspace, banner
        self._times_saved = 0

    def recent(self) -> list[str]:
        names: list[object] = self._workspace.settings.get("recent", [])
        return [name for name in names if isinstance(name, str)]

    def remember(self) -> None:
        if self._workspace.path:
            names = dict.fromkeys([str(self._workspace.path.resolve()), *self.recent()])
            self._workspace.settings.set("recent", list(names)[:_MOST_RECENT])

    def welcome(self, doubts: Sequence[Message]) -> None:
        """For a yard that the command line has opened, with what had to be guessed in reading it."""
        self.remember()
        path, offers = self._workspace.path, {}
        if doubts and path:
            offers[tr("Open with a preview…")] = functools.partial(self.open, path, preview=True)
        if warnings := [*doubts, *gaps(self._workspace.yard)]:
            self._banner.tell("\n".join(map(worded, warnings)), "warning", offers)

    def choose(self, *, preview: bool = False) -> None:
        if path := self.files.choose_layout():
            self.open(path, preview=preview)

    def open(self, path: Path, *, preview: bool = False) -> None:
        def take(yard: Yard) -> None:
            saved = self._times_saved
            if not self.may_replace():
                return
            if self._times_saved > saved and path.suffix.lower() != ".json":
                self.open(path, preview=preview)  # again, so that it is offered the site that was just saved
            else:
                self._replace(yard, path.name, path)

        self.files.open_layout(path, take, preview=preview)

    def open_soon(self, path: Path) -> None:
        """Once the window is up, or a drop has ended: the program that it came from waits until then."""
        QTimer.singleShot(0, self, lambda: self.open(path))

    def open_example(self, key: str) -> None:
        self._take(*example(key))

    def randomise(self) -> None:
        dialog = RandomDialog(self._parent, self._workspace)
        if dialogs.run(dialog) and dialog.made:
            self._take(*dialog.made)

    def apply_picks(self) -> None:
        workspace = self._workspace
        if loads := self.files.ask_picks(workspace.yard):
            workspace.set_yard(
                with_picks(workspace.yard, loads), workspace.name, workspace.path, unsaved=True
            )

    def may_replace(self) -> bool:
        """Asks before the open yard is given up, if it holds work that is in no file."""
        if not self._workspace.unsaved:
            return True
        question = tr("{name} has changes that are not saved.", name=self._workspace.name)
        answer = dialogs.ask(self._parent, question, tr("Save"), tr("Discard the changes"))
        return answer == 1 or (answer == 0 and self.save())

    def save(self) -> bool:
        """A spreadsheet may hold more than the yard, so only a native file is replaced without asking."""
        path = self._workspace.path
        return self._write(path) if path and path.suffix.lower() == ".json" else self.save_as()

    def save_as(self) -> bool:
        kinds = {tr("ssbgui layout"): ".json", tr("CSV table"): ".csv"}
        stem = self._workspace.path.stem if self._workspace.path else self._workspace.name
        path = dialogs.save_path(self._parent, tr("Save the layout"), stem, kinds)
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        try:
            write_yard(self._workspace.yard, path)
        except Refusal as refusal:
            self._banner.tell(worded(refusal.message), "error", {tr("Save elsewhere…"): self.save_as})
            return False
        self._times_saved += 1
        self._workspace.mark_saved(path)
        keep_site(self._workspace.yard, path.name)
        self.remember()
        self._banner.tell(tr("Saved {name}.", name=path), "good")
        return True

    def _take(self, yard: Yard, name: str, path: Path | None = None) -> None:
        if self.may_replace():
            self._replace(yard, name, path)

    def _replace(self, yard: Yard, name: str, path: Path | None) -> None:
        self._banner.clear()
        self._workspace.set_yard(yard, name, path)
        self.remember()
