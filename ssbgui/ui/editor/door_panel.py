"""The doors: where steel comes in and where it leaves."""

import functools
from collections.abc import Callable

from PySide6.QtWidgets import QMenu

from ssbgui.ui.editor import door_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field
from ssbgui.ui.editor.stack_panel import PlacePanel
from ssbgui.ui.editor.typed import typed_name
from ssbgui.ui.widgets.controls import STRETCH, Button, Chooser, form, label, row
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.doors import TRUCK, door_key, door_title, door_uses
from ssbgui.yard import Door, Yard
from ssbgui.yard.site import Use


class DoorPanel(PlacePanel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.doors, self.name = Chooser(tr("Door"), {}), Field(tr("Name"), tr("Truck bay"))
        self.use, self.usual = Chooser(tr("Used for"), door_uses()), label("", "muted", wrap=True)
        self.add = Button(tr("Add a door"), self._offer, icon="plus", key="Ctrl+D", bare=True)
        self.remove = Button(tr("Remove the door"), self._remove, icon="delete", bare=True)
        self.kinds = QMenu(self)
        self.kinds.addAction(tr("Truck bay"), functools.partial(self._add, tr("Bay"), "out", numbered=True))
        self.kinds.addAction(tr("Rail"), functools.partial(self._add, tr("Rail"), "out"))
        self.kinds.addAction(tr("Mill"), functools.partial(self._add, tr("Mill"), "in"))
        self.kinds.addAction(tr("Saw"), functools.partial(self._add, tr("Saw"), "both"))
        top = row(label(tr("Doors"), "strong"), STRETCH, self.add, self.remove, spacing=6)
        self.arrange(top, self.doors, form(self.name, self.use), self.place_row(), self.usual)
        self.doors.chosen.connect(draft.select_door)
        self.name.entered.connect(self._rename)
        self.use.chosen.connect(self._set_use)

    @property
    def placed(self) -> str:
        return self.draft.door

    @property
    def _door(self) -> Door:
        return self.draft.display.doors[self.draft.door]

    def refresh(self) -> None:
        super().refresh()
        site, doors = self.draft.yard.site, self.draft.display.doors
        self.doors.set_choices({key: door_title(door) for key, door in doors.items()})
        self.doors.set_value(self.draft.door)
        self.name.show_text(self._door.name)
        self.use.set_value(self._door.use)
        self.remove.setEnabled(bool(self._door.name))
        way_in, way_out = door_title(site.door("", "in")), door_title(site.door("", "out"))
        self.usual.setText(
            tr("Unless a list says otherwise: from {start}, to {end}.", start=way_in, end=way_out)
        )
        for widget in (self.doors, self.usual):
            widget.setVisible(len(doors) > 1)

    def _offer(self) -> None:
        self.kinds.popup(self.add.mapToGlobal(self.add.rect().bottomLeft()))

    def _add(self, word: str, use: Use, *, numbered: bool = False) -> None:
        yard = self.draft.yard
        if not yard.site.doors:  # the bay gets a name, by which lists can tell it from the new door
            bay = Door(f"{tr('Bay')} 1", yard.site.bay, "out" if use == "in" else "both")
            yard = door_edits.change_door(yard, TRUCK, bay)
        name = door_edits.unused_name(yard, word, numbered=numbered)
        self._apply(tr("Add a door"), lambda _yard: door_edits.add_door(yard, name, use))

    def _rename(self, text: str) -> None:
        self._change(lambda door: door._replace(name=typed_name(text)))

    def _set_use(self, use: Use) -> None:
        spare = door_edits.unused_name(self.draft.yard, tr("Bay"), numbered=True)
        self._change(lambda door: door._replace(name=door.name or spare, use=use))

    def _change(self, new: Callable[[Door], Door]) -> None:
        key, door = self.draft.door, self._door
        self._apply(tr("Change a door"), lambda yard: door_edits.change_door(yard, key, new(door)))

    def _remove(self) -> None:
        key = self.draft.door
        self.edit(tr("Remove the door"), lambda yard: door_edits.remove_door(yard, key))

    def _apply(self, title: str, change: Callable[[Yard], Yard]) -> None:
        """And selects the door that is new or different."""
        before = self.draft.yard.site.doors
        if self.edit(title, change) and (new := [d for d in self.draft.yard.site.doors if d not in before]):
            self.draft.select_door(
                door_key(max(new, key=lambda door: door.position != self.draft.yard.site.bay))
            )
