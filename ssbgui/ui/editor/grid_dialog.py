"""Grids of order numbers, as the paper draws its stacks, pasted from a spreadsheet."""

import contextlib

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QWidget

from ssbgui.files.layouts.grids import grid_size, read_grids
from ssbgui.messages import Refusal
from ssbgui.ui.editor.floor_edits import in_place_of, with_stacks_of
from ssbgui.ui.files.outcome import Outcome
from ssbgui.ui.files.reading_dialog import ReadingDialog, paste_box
from ssbgui.ui.widgets.controls import Chooser, column, form, label, row, spin
from ssbgui.ui.words import tr
from ssbgui.yard import Size, Yard
from ssbgui.yard.measures import MAX_TIERS, MAX_WIDTH


class GridDialog(ReadingDialog):
    def __init__(self, parent: QWidget, yard: Yard, text: str) -> None:
        super().__init__(parent, tr("Paste grids of order numbers"), tr("Use these stacks"))
        self._before, self.yard, self._sized = yard, yard, False
        self.outcome = Outcome()
        self.text = paste_box(tr("Grids"), "0\t0\t0\n4\t0\t0\n2\t7\t1\n\n0\t0\t0\n0\t0\t0\n5\t3\t6")
        self.tiers = spin(tr("Tiers"), 1, MAX_TIERS, yard.site.size.tiers)
        self.wide = spin(tr("Width"), 1, MAX_WIDTH, yard.site.size.width)
        self.adding = Chooser(
            tr("These stacks"), {False: tr("replace the yard's stacks"), True: tr("are added to the yard")}
        )
        how = tr(
            "One grid for each stack, with its top tier in the top row. Zero, less or blank is an empty slot."
        )
        fields = form(self.tiers, self.wide, self.adding)
        left = column(label(how, "muted", wrap=True), self.text, fields, grow=self.text)
        body = row(spacing=14)
        body.addLayout(left, 2)
        body.addWidget(self.outcome, 3)
        self.arrange(body, 1060, 600)
        self.text.textChanged.connect(self._measure)
        self.tiers.valueChanged.connect(self._size)
        self.wide.valueChanged.connect(self._size)
        self.adding.chosen.connect(self._check)
        self.task.done.connect(self._show)
        self.task.failed.connect(self.outcome.show_refusal)
        self.text.setPlainText(text)
        self._check()

    def _size(self) -> None:
        self._sized = True
        self._check()

    def _measure(self) -> None:
        """The size follows what is pasted, until the user sets it."""
        with contextlib.suppress(Refusal):  # reading it will give the same refusal
            if not self._sized:
                size = grid_size(self.text.toPlainText(), self._before.site.size)
                with QSignalBlocker(self.tiers), QSignalBlocker(self.wide):
                    self.tiers.setValue(size.tiers)
                    self.wide.setValue(size.width)
        self._check()

    def _check(self) -> None:
        text, size = self.text.toPlainText(), Size(self.tiers.value(), self.wide.value())
        before, join = self._before, with_stacks_of if self.adding.value else in_place_of
        if text.strip():
            self.read(lambda _stop, _report: join(before, read_grids(text, size)))
        else:
            self.task.cancel()
            self.use.setEnabled(False)
            self.outcome.wait(tr("The yard appears here as soon as it can be read."))

    def _show(self, yard: Yard) -> None:
        self.yard = yard
        self.outcome.show_yard(yard)
        self.use.setEnabled(True)
