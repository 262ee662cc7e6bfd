"""Making a random yard, with the seed that repeats it."""

import random
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QDialog, QWidget

from ssbgui.messages import Refusal
from ssbgui.ui.widgets.controls import STRETCH, Button, column, form, label, row, spin
from ssbgui.ui.words import tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Size, Yard, random_yard
from ssbgui.yard.build.random_yards import bundles_per_stack
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH
from ssbgui.yard.site import MAX_STACKS


class RandomDialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.made: tuple[Yard, str] | None = None
        self.setWindowTitle(tr("Random yard"))
        last = workspace.settings.get
        self.fields = {
            "stacks": spin(tr("Stacks"), 1, MAX_STACKS, last("random/stacks", 8)),
            "occupancy": spin(tr("How full"), 1, 100, last("random/occupancy", 67), " %"),
            "tiers": spin(tr("Tiers"), 1, MAX_TIERS, last("random/tiers", 6)),
            "width": spin(tr("Width"), 1, MAX_WIDTH, last("random/width", 3)),
        }
        self.seed = spin(tr("Random number"), 0, 2**31 - 1, random.randrange(1, 10_000))
        self.uneven = QCheckBox(tr("Uneven heights"))
        self.note = label("", "muted", wrap=True)
        self.error = label("", "error", wrap=True)
        self.make = Button(tr("Make the yard"), self.accept, role="primary")
        self.make.setDefault(True)
        for field in self.fields.values():
            field.valueChanged.connect(self._count)
        buttons = row(STRETCH, Button(tr("Cancel"), self.reject), self.make)
        fields = form(*self.fields.values(), self.seed)
        self.setLayout(column(fields, self.uneven, self.note, self.error, buttons, spacing=10, margin=16))
        self.setMinimumWidth(360)
        self._count()

    def accept(self) -> None:
        values = {name: field.value() for name, field in self.fields.items()}
        try:
            yard = random_yard(seed=self.seed.value(), uneven=self.uneven.isChecked(), **values)
        except Refusal as refusal:
            self.error.setText(worded(refusal.message))
            self.error.show()
            return
        for name, value in values.items():
            self._workspace.settings.set(f"random/{name}", value)
        yard.site = replace(yard.site, storage=self._workspace.yard.site.storage)
        name = tr(
            "Random: {n} [stack|stacks] at {occupancy}%, number {seed}",
            n=values["stacks"],
            occupancy=values["occupancy"],
            seed=self.seed.value(),
        )
        self.made = yard, name
        super().accept()

    def _count(self) -> None:
        stacks, occupancy, tiers, width = (field.value() for field in self.fields.values())
        count = stacks * bundles_per_stack(occupancy, Size(tiers, width))
        self.note.setText(tr("{n} [bundle|bundles]. The same number gives the same yard.", n=count))
        self.error.hide()
