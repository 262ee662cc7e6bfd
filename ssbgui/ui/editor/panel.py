"""What the editor's panels share."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QSignalBlocker, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QShowEvent, QWheelEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QSizePolicy

from ssbgui.messages import Refusal
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.widgets.controls import Button, Item, column, label
from ssbgui.ui.widgets.numbers import DecimalBox
from ssbgui.ui.words import tr, worded
from ssbgui.yard import BadLayout, Yard
from ssbgui.yard.build.corrections import WouldFloat


class Panel(QFrame):
    """A card that follows the draft, and says under its fields why a change was refused."""

    refused = Signal()

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self.draft = draft
        self.setProperty("role", "card")
        self.error = label("", "error", wrap=True)
        self.error.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.settle = Button(tr("Do it, and lower those above"), lambda: self._settled())
        self._settled: Callable[[], object] = self.clear_error
        self.clear_error()
        draft.changed.connect(self._follow)

    def arrange(self, *items: Item, grow: Item = None) -> None:
        self.setLayout(column(*items, self.error, self.settle, spacing=6, margin=10, grow=grow))

    def refresh(self) -> None:
        """Show what the draft holds."""

    def edit(
        self, name: str, change: Callable[[Yard], Yard], *, stack: str | None = None, tag: str | None = None
    ) -> bool:
        if refusal := self.draft.edit(name, change, stack=stack, tag=tag):
            self.refuse(refusal)
        return refusal is None

    def edit_or_settle(self, name: str, change: Callable[..., Yard], *, tag: str | None = None) -> bool:
        """For a change that takes a bundle out of its tier, and has a `settle` option."""
        refusal = self.draft.edit(name, change, tag=tag)
        if refusal:
            self.refuse(refusal)
        if isinstance(refusal, WouldFloat):
            self._settled = lambda: self.edit(name, lambda yard: change(yard, settle=True), tag=tag)
            self.settle.show()
        return refusal is None

    def refuse(self, refusal: Refusal) -> None:
        faults = refusal.faults[:3] if isinstance(refusal, BadLayout) else [refusal.message]
        self.error.setText("\n".join(worded(fault)[:300] for fault in faults))
        self.error.show()
        self.refused.emit()

    def clear_error(self) -> None:
        self.error.clear()
        self.error.hide()
        self.settle.hide()

    def _follow(self) -> None:
        self.clear_error()
        self.refresh()


class Page(Panel):
    """One of the tabs. It need not follow the draft while it is hidden."""

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()


class Field(QLineEdit):
    """Tells of a finished change once. Until it is typed in, it leaves the editor its keys."""

    entered = Signal(str)

    def __init__(self, name: str, hint: str = "") -> None:
        super().__init__(placeholderText=hint)
        self.setAccessibleName(name)
        self.editingFinished.connect(self.finish)

    def finish(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.entered.emit(self.text())

    def show_text(self, text: str) -> None:
        self.setText(text)
        self.setCursorPosition(0)

    def event(self, event: QEvent) -> bool:
        if is_editor_key(event) and not (self.isModified() and self.text()):
            return False
        return super().event(event)


class Amount(DecimalBox):
    """A number that the mouse wheel changes only when it has the focus."""

    def __init__(
        self, name: str, least: float, most: float, suffix: str = "", *, decimals: int = 0, step: float = 1
    ) -> None:
        super().__init__(decimals=decimals, minimum=least, maximum=most, singleStep=step)
        self.setSuffix(f" {suffix}" if suffix else "")
        self.setAccessibleName(name)

        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumWidth(56)

    def show_value(self, value: float) -> None:
        with QSignalBlocker(self):
            self.setValue(value)

    def event(self, event: QEvent) -> bool:
        return False if is_editor_key(event) else super().event(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


def is_editor_key(event: QEvent) -> bool:
    """Whether Qt is asking a field if it wants one of the editor's keys for itself."""
    if not isinstance(event, QKeyEvent) or event.type() != QEvent.Type.ShortcutOverride:
        return False
    keys = QKeySequence(event.keyCombination()).toString()
    return keys in ("Ctrl+Z", "Ctrl+Y", "Ctrl+Shift+Z", "Ctrl+E", "Ctrl+Del")
