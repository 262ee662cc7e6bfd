"""The yard that is being edited, what is selected in it, and the way back."""

from collections.abc import Callable
from typing import cast

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ssbgui.files.table.columns import USUAL_DETAILS
from ssbgui.messages import Refusal
from ssbgui.ui.words import worded
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.doors import keyed_doors
from ssbgui.ui.yard_view.marks import Marks
from ssbgui.yard import Yard

_MOST_STEPS = 500


class Draft(QObject):
    changed = Signal()  # the yard or the selection
    edited = Signal()  # the yard, by an edit, an undo or a redo

    def __init__(self, yard: Yard, parent: QObject) -> None:
        super().__init__(parent)
        self.yard, self.stack, self.tag = yard, next(iter(yard.stacks)), cast(str | None, None)
        self.door = next(iter(keyed_doors(yard.site)))
        self.door_in_hand = False  # whether the door was selected after the stack
        self.display = Display(yard, self)
        self.display.draggable = True
        self.display.changed.connect(self._follow_display)
        self.history = QUndoStack(self, undoLimit=_MOST_STEPS)
        self._showing = False
        self._details: dict[str, None] = {}

    def load(self, yard: Yard) -> None:
        self.history.clear()
        self._details = _details_of(yard) or dict.fromkeys(map(worded, USUAL_DETAILS))
        self._show(yard, next(iter(yard.stacks)), None)

    def adopt(self, yard: Yard) -> None:
        """A change that was made elsewhere, and is no step of the editor's."""
        self._show(yard, self.stack, self.tag)

    def edit(
        self, name: str, change: Callable[[Yard], Yard], *, stack: str | None = None, tag: str | None = None
    ) -> Refusal | None:
        """Make a change that can be undone, and select `stack` or `tag`. Or give back why not."""
        try:
            yard = change(self.yard)
        except Refusal as refusal:
            self.changed.emit()  # the fields go back to what is true
            return refusal
        if yard == self.yard:
            self.changed.emit()
            return None
        before = self._way_back()
        self._show(yard, stack or self.stack, tag or (None if stack else self.tag))
        self.history.push(_Step(name, before, self._way_back()))
        self.edited.emit()
        return None

    def undo(self) -> None:
        if self.history.canUndo():
            self.history.undo()
            self.edited.emit()

    def redo(self) -> None:
        if self.history.canRedo():
            self.history.redo()
            self.edited.emit()

    def select(self, stack: str, tag: str | None = None) -> None:
        self.door_in_hand = False
        self._show(self.yard, stack, tag)

    def select_door(self, key: str) -> None:
        self.door, self.door_in_hand = key, True
        self.changed.emit()

    def step(self, by: int) -> None:
        """Select the next stack, or the one before."""
        names = list(self.yard.stacks)
        self.select(names[(names.index(self.stack) + by) % len(names)])

    def detail_names(self) -> list[str]:
        """Those that the yard has had since it was opened, so that a column stays when it is emptied."""
        return list(self._details)

    def add_detail_name(self, name: str) -> None:
        self._details[name] = None
        self.changed.emit()

    def _way_back(self) -> Callable[[], None]:
        """To the present state. It keeps no index, and shares the stacks and bundles, which never change."""
        yard, site, stack, tag = self.yard, self.yard.site, self.stack, self.tag
        stacks, bundles, loads = [*yard.stacks.values()], [*yard.bundles.values()], [*yard.loads.values()]
        return lambda: self._show(Yard(site, stacks, bundles, loads), stack, tag)

    def _show(self, yard: Yard, stack: str, tag: str | None) -> None:
        if yard is not self.yard:
            self._details |= _details_of(yard)
        self.tag = tag if tag in yard.bundles else None
        stack = yard.place(self.tag).stack if self.tag else stack
        self.door_in_hand &= stack == self.stack
        self.yard, self.stack = yard, stack if stack in yard.stacks else next(reversed(yard.stacks))
        if self.door not in (doors := keyed_doors(yard.site)):
            self.door = next(iter(doors))
        self._showing = True
        self.display.selected_stack, self.display.selected = self.stack, self.tag
        self.display.show(yard, marks=Marks())
        self._showing = False
        self.changed.emit()

    def _follow_display(self) -> None:
        """The board was clicked. One stack is always selected, since typed tags must go somewhere."""
        display = self.display
        if not self._showing and (display.selected_stack, display.selected) != (self.stack, self.tag):
            self.select(display.selected_stack or self.stack, display.selected)


def _details_of(yard: Yard) -> dict[str, None]:
    return {name: None for bundle in yard.bundles.values() for name in bundle.details}


class _Step(QUndoCommand):
    def __init__(self, name: str, before: Callable[[], None], after: Callable[[], None]) -> None:
        super().__init__(name)
        self._before, self._after = before, after
        self._made = True  # the stack calls redo when the step is pushed, but the change is there by then

    def redo(self) -> None:
        if not self._made:
            self._after()

    def undo(self) -> None:
        self._made = False
        self._before()
