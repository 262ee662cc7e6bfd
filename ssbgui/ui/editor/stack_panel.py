"""The selected stack: its name, its place on the floor, its width, and whether it is closed."""

from functools import partial

from PySide6.QtWidgets import QBoxLayout, QCheckBox

from ssbgui.files.base.encodings import clean
from ssbgui.files.stored.native import MAX_METRES
from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Amount, Field, Panel
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.controls import STRETCH, Button, label, row
from ssbgui.ui.words import tip, tr
from ssbgui.yard.measures import MAX_WIDTH


class PlacePanel(Panel):
    """Exact figures for what is dragged on the floor plan."""

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.along = Amount(tr("Along the hall"), -MAX_METRES, MAX_METRES, "m", decimals=1, step=0.5)
        self.across = Amount(tr("Across the hall"), -MAX_METRES, MAX_METRES, "m", decimals=1, step=0.5)
        self.along.valueChanged.connect(self._move)
        self.across.valueChanged.connect(self._move)

    @property
    def placed(self) -> str:
        """A stack's name, or a door's key."""
        raise NotImplementedError

    def place_row(self) -> QBoxLayout:
        place = row(spacing=6)
        for field, name in ((self.along, "x "), (self.across, "y ")):
            field.setPrefix(name)
            field.setToolTip(tip(field.accessibleName()))
            place.addWidget(field, 1)
        return place

    def refresh(self) -> None:
        point = floor_edits.positions(self.draft.yard)[self.placed]
        self.along.show_value(point.x)
        self.across.show_value(point.y)

    def _move(self, value: float) -> None:
        name, point = self.placed, floor_edits.positions(self.draft.yard)[self.placed]
        point = point._replace(x=value) if self.sender() is self.along else point._replace(y=value)
        self.edit(tr("Move on the floor"), lambda yard: floor_edits.move_on_floor(yard, name, point))


class StackPanel(PlacePanel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.name, self.closed = Field(tr("Name of the stack")), QCheckBox(tr("Closed"))
        self.closed.setToolTip(tip(tr("Bundles can be taken from a closed stack, but none is put on it.")))
        self.unconfirmed = QCheckBox(tr("Its places are unconfirmed"))
        self.unconfirmed.setToolTip(
            tip(tr("Advise has the stack checked before anything is lifted from it."))
        )
        self.unconfirmed.clicked.connect(self._doubt)
        self.remove = Button(
            tr("Remove the stack"), self._remove, icon="delete", key="Ctrl+Shift+Del", bare=True
        )
        before = Button(tr("Previous stack"), lambda: draft.step(-1), icon="back", key="Alt+Left", bare=True)
        after = Button(tr("Next stack"), lambda: draft.step(1), icon="forward", key="Alt+Right", bare=True)
        self.wide = Amount(tr("Width"), 1, MAX_WIDTH)
        self.wide.valueChanged.connect(self._widen)
        own = row(label(tr("Width")), self.wide, STRETCH, self.closed, spacing=6)
        top = row(
            label(tr("Stack"), "strong"), self.name, before, after, self.remove, spacing=6, grow=self.name
        )
        self.arrange(top, self.place_row(), own, self.unconfirmed)
        self.name.entered.connect(self._rename)
        self.closed.clicked.connect(self._close)

    @property
    def placed(self) -> str:
        return self.draft.stack

    def refresh(self) -> None:
        super().refresh()
        self.name.show_text(self.draft.stack)
        stack = self.draft.yard.stacks[self.draft.stack]
        self.wide.show_value(stack.size.width)
        self.closed.setChecked(stack.closed)
        self.unconfirmed.setChecked(stack.unconfirmed)

    def _rename(self, new: str) -> None:
        change = partial(floor_edits.change_stack, old=self.placed, name=new)
        self.edit(tr("Rename stack {stack}", stack=self.placed), change, stack=clean(new))

    def _widen(self, width: float) -> None:
        change = partial(floor_edits.set_width, name=self.placed, width=round(width))
        self.edit(tr("Change the width of stack {stack}", stack=self.placed), change)

    def _close(self, closed: bool) -> None:
        change = partial(floor_edits.change_stack, old=self.placed, closed=closed)
        self.edit(tr("Close or open stack {stack}", stack=self.placed), change)

    def _doubt(self, unconfirmed: bool) -> None:
        change = partial(floor_edits.change_stack, old=self.placed, unconfirmed=unconfirmed)
        self.edit(tr("Check stack {stack}", stack=self.placed), change)

    def _remove(self) -> None:
        name, stacks = self.draft.stack, list(self.draft.yard.stacks)
        if len(stacks) > 1 and (count := self.draft.yard.stacks[name].count):
            question = tr("Remove stack {stack} and the {n} [bundle|bundles] in it?", stack=name, n=count)
            if dialogs.ask(self, question, tr("Remove")) is None:
                return
        beside = stacks[stacks.index(name) - 1 if name != stacks[0] else min(1, len(stacks) - 1)]
        change = partial(floor_edits.remove_stack, name=name)
        self.edit(tr("Remove stack {stack}", stack=name), change, stack=beside)
