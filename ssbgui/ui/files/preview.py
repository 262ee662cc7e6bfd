"""The import preview of a layout: its table, the size of its stacks, and the yard that it gives."""

import functools
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import Result, TooSmall
from ssbgui.messages import say
from ssbgui.ui.files.outcome import Outcome
from ssbgui.ui.files.questions import other_remarks
from ssbgui.ui.files.table_dialog import TableDialog
from ssbgui.ui.widgets.controls import Chooser, spin
from ssbgui.ui.words import tip, tr, worded
from ssbgui.yard import Yard
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH


class Preview(TableDialog):
    def __init__(self, parent: QWidget, source: Path | bytes, reading: Result[Yard]) -> None:
        self.tiers, self.wide = spin(tr("Tiers"), 1, MAX_TIERS, 6), spin(tr("Width"), 1, MAX_WIDTH, 3)
        self.ends = Chooser(tr("Tier 1 is"), {False: tr("the bottom"), True: tr("the top")})
        self.first = Chooser(
            tr("Leaves first"), {False: tr("the lowest number"), True: tr("the highest number")}
        )
        self.max_age = spin(tr("Maximum age in days"), 0, 36_500, 0)
        self.max_age.setSpecialValueText(tr("No limit"))
        self.max_age.setToolTip(tip(tr("Older bundles are the first to fill an order for their material.")))
        self.outcome = Outcome()
        fields = [self.tiers, self.wide, self.ends, self.first], [self.max_age]
        super().__init__(parent, source, read_layout, reading, tr("Use this yard"), self.outcome, fields)
        for chooser in (self.ends, self.first):
            chooser.chosen.connect(self._choose_meaning)
        for box in (self.tiers, self.wide):
            box.valueChanged.connect(self._choose_size)
        self.max_age.valueChanged.connect(self._choose_age)

    def _choose_meaning(self) -> None:
        self.change(top_first=self.ends.value, highest_first=self.first.value)

    def _choose_size(self) -> None:
        self.change(tiers=self.tiers.value(), width=self.wide.value())

    def _choose_age(self, days: int) -> None:
        self.change(max_age=days)

    def show_outcome(self, reading: Result[Any]) -> None:
        self._show_fields(reading)
        refusal, remarks = reading.refusal, other_remarks(reading)
        if refusal is None:
            check = say("The workbook has several sheets. Check that {name} is the one.", name=reading.sheet)
            self.outcome.show_yard(reading.checked(), remarks or [check] * (len(reading.sheets) > 1))
            return
        self.outcome.show_refusal(refusal, remarks)
        if isinstance(refusal, TooSmall):
            size = {"tiers": refusal.needed.tiers, "width": refusal.needed.width}
            offer = {tr("Allow {tiers} × {width}", **size): functools.partial(self.change, **size)}
            self.outcome.verdict.state(worded(refusal.message), "error", offer)

    def _show_fields(self, reading: Result[Yard]) -> None:
        values = {self.tiers: reading.size.tiers, self.wide: reading.size.width} if reading.size else {}
        if reading.value:
            values[self.max_age] = round(reading.value.site.max_age_days or 0)
        for box, value in values.items():
            with QSignalBlocker(box):
                box.setValue(value)
        for box in (self.tiers, self.wide):
            box.setEnabled(reading.site is None)
        self.ends.set_value(reading.choices.top_first)
        self.first.set_value(reading.choices.highest_first)
        self.panel.show_field(self.ends, reading.table is not None)
        self.panel.show_field(self.first, reading.table is not None and "first" not in reading.questions)
