"""The field that a scanner types into, wherever the focus is."""

import time

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFontMetricsF, QKeyEvent, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from ssbgui.ui.widgets.controls import ARROWS
from ssbgui.ui.widgets.theme import font
from ssbgui.ui.words import tr

_LONGEST = 300
_SAME_SCAN_SECONDS = 0.25  # some scanners end with both Enter and Tab
_COMMANDS = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.AltModifier


def _is_typing(event: QKeyEvent) -> bool:
    """Ctrl or Alt makes a key a command. Both at once are how Windows reports AltGr, as for @ or ]."""
    held = event.modifiers() & _COMMANDS
    return not held or held == _COMMANDS


class Entry(QLineEdit):
    """While its mode is on screen, it watches the keys of whichever widget of its window has the focus."""

    scanned = Signal(str)  # a text that was ended by Enter or Tab
    stepped = Signal(int, int)  # an arrow key: sideways, and down

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Scan or type a tag"))
        self.setPlaceholderText(tr("Scan or type"))
        self.setMaxLength(_LONGEST)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._released = (0, 0)  # the last key that went up, and when
        self._ended = 0.0
        self.ended_by_tab = False
        self.returnPressed.connect(self._end)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._watch)

    @property
    def typed(self) -> str:
        """Without the control characters that some scanners put round a tag."""
        return "".join(filter(str.isprintable, self.text())).strip()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        mode = self.parentWidget()  # before a shift is open the field is hidden, but the arrows work
        if not (isinstance(event, QKeyEvent) and mode and mode.isVisible()):
            return False
        if event.type() == QEvent.Type.KeyRelease:
            self._released = event.key(), event.timestamp()
        elif event.type() == QEvent.Type.ShortcutOverride:
            # X11 repeats a held key as a release and a press at one instant, and Qt may miss that under load.
            repeated = bool(event.timestamp()) and self._released == (event.key(), event.timestamp())
            event.setAccepted(repeated)
            return repeated or event.key() == Qt.Key.Key_Z  # Ctrl+Z undoes the move, not the typing
        elif event.type() == QEvent.Type.KeyPress:
            return self._route(watched, event, isinstance(watched, QWidget) and mode.isAncestorOf(watched))
        return False

    def _end(self, *, by_tab: bool = False) -> None:
        self.ended_by_tab = by_tab
        self.selectAll()  # what is left in the field makes way for the next scan
        if self.typed:
            self.scanned.emit(self.typed)
        self._ended = time.monotonic()

    def _route(self, watched: QObject, event: QKeyEvent, ours: bool) -> bool:
        if event.key() == Qt.Key.Key_Tab and watched is self and not event.modifiers() & _COMMANDS:
            if self.typed and not self.hasSelectedText():
                self._end(by_tab=True)
            return time.monotonic() - self._ended < _SAME_SCAN_SECONDS  # or else it moves the focus
        if (step := ARROWS.get(event.key())) and ours and not (watched is self and step[0] and self.text()):
            self.stepped.emit(*step)
            return True
        text = event.text().strip()
        if watched is not self and self.isVisible() and text and text.isprintable() and _is_typing(event):
            self.insert(text)
            self.setFocus()
            return True
        return False

    def _watch(self, old: QWidget | None, new: QWidget | None) -> None:
        if new and new.window() is self.window():
            new.installEventFilter(self)
        if old and old is not new:
            old.removeEventFilter(self)

    def showEvent(self, event: QShowEvent) -> None:
        self._watch(None, QApplication.focusWidget())

    def resizeEvent(self, event: QResizeEvent) -> None:
        letters = QFontMetricsF(font(100, bold=True)).horizontalAdvance(self.placeholderText()) / 100
        self.setFont(font(min(0.46 * self.height(), (self.width() - 32) / max(letters, 8)), bold=True))
