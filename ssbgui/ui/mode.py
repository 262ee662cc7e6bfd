"""What the window asks of a mode."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget

from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Yard


class Mode(QWidget):
    """One screen of the window. It is built when it is first shown."""

    full_screen_wanted = Signal(bool)
    title_changed = Signal()
    title = ""  # what the mode works on, if that is not the open yard
    uses_open_yard = True  # False hides Open, Random and Save; `title_changed` tells of a change
    fills_screen = False  # True hides the top bar in full screen, so the mode needs its own way out

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self._edition = -1
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def catch_up(self) -> None:
        """Take the open yard, unless this mode has seen it."""
        if self._edition != self.workspace.edition:
            self._edition = self.workspace.edition
            self.take_yard()

    def share(self, yard: Yard, name: str, *, unsaved: bool = False) -> None:
        """Make this the open yard of the other modes."""
        self._edition = self.workspace.edition + 1
        path = self.workspace.path if name == self.workspace.name else None
        self.workspace.set_yard(yard, name, path, unsaved=unsaved)

    def take_yard(self) -> None:
        """`workspace.yard` is new."""

    def enter(self) -> None:
        """The mode is now on screen."""

    def leave(self) -> None:
        """The mode is no longer on screen: stop what moves."""

    def hand_over(self) -> bool:
        """Before the open yard is saved: `share` any edits that it lacks. False calls the saving off."""
        return True

    def add_picks(self) -> bool:
        """True if the mode asks for a pick list itself, because it doesn't work on the open yard."""
        return False

    def open_file(self, path: Path, as_layout: Callable[[], object]) -> None:
        """A file was chosen with Open, or dropped on the window."""
        as_layout()

    def may_close(self) -> bool:
        """Ask the user about work that would be lost."""
        return True

    def shut_down(self) -> None:
        """Let go of files. The window stops every task."""

    def help_text(self) -> list[str]:
        """Paragraphs for the help page, which adds the keys by itself."""
        return []


class Practice(Mode):
    """The advice screen as a lesson gets it from `Workspace.practice_screen`. Call `shut_down` after it."""

    # done, step, right, wrong, scanned-move, elsewhere, catch-up-asked, caught-up or undone
    happened = Signal(str)

    def scan(self, text: str) -> None:
        """As if a scanner had read this."""
        raise NotImplementedError


def add_key(widget: QWidget, name: str, key: str, act: Callable[[], object]) -> QAction:
    """A shortcut without a button. It works while the widget is on screen, and the help lists it."""
    action = QAction(name, widget)
    action.setShortcut(QKeySequence(key))
    action.setShortcutContext(Qt.ShortcutContext.WindowShortcut)
    action.triggered.connect(lambda: act())
    widget.addAction(action)
    return action
