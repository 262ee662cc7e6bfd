"""A table with its rows in view, until the user has settled how it is to be read."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from ssbgui.files.base.sheet import WhichSheet
from ssbgui.files.table.choices import Result
from ssbgui.ui.files.choices_panel import ChoicesPanel
from ssbgui.ui.files.file_rows import RowsView
from ssbgui.ui.files.outcome import Findings
from ssbgui.ui.files.questions import Questions, has_other_doubts, other_remarks
from ssbgui.ui.files.reading_dialog import Read, ReadingDialog
from ssbgui.ui.files.wording import TABLE_PATTERNS, fault_lines, source_name
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.controls import Button, column, row
from ssbgui.ui.words import tip, tr


class TableDialog(ReadingDialog):
    def __init__(
        self,
        parent: QWidget,
        source: Path | bytes,
        read: Read,
        reading: Result[Any],
        use: str = "",
        outcome: Findings | None = None,
        fields: tuple[Sequence[QWidget], Sequence[QWidget]] = ((), ()),
    ) -> None:
        super().__init__(parent, tr("Import {name}", name=source_name(source)), use or tr("Use this file"))
        self._source, self._read, self._choices, self.reading = source, read, reading.choices, reading
        self.panel, self.view, self.questions = ChoicesPanel(reading.kind, *fields), RowsView(), Questions()
        self.findings = outcome or Findings()
        self._right = right = column(self.view, self.questions, self.findings, spacing=10)
        self._draws = outcome is not None
        right.setStretchFactor(self.view, 4)
        again = Button(tr("Read the file again"), self.change, key="F5")
        self.join = Button("", self._join)
        self.join.setToolTip(tip(tr("Such as open orders, for due dates or customers")))
        self.arrange(row(self.panel, right, spacing=12, grow=right), 1180, 690, again, self.join)
        self.join.setVisible(reading.kind.name in ("layout", "history"))
        again.setVisible(isinstance(source, Path))
        self.task.done.connect(self._show)
        self.panel.changed.connect(self._choose)
        self.questions.answered.connect(self._answer)
        self._show(reading)
        if not self.questions.buttons:
            self.panel.focus_undecided()
        if isinstance(reading.refusal, WhichSheet):
            self.change(sheet=reading.sheet)

    def change(self, **changes: Any) -> None:
        source, read, choices = self._source, self._read, replace(self._choices, **changes)
        self._choices = choices
        self.read(lambda stop, _report: read(source, choices, stop))

    def _join(self) -> None:
        if self._choices.join:
            self.change(join=None)
        elif path := dialogs.open_path(self, tr("Join a second list"), {tr("Tables"): TABLE_PATTERNS}):
            self.change(join=path)

    def _choose(self, changes: dict[str, Any]) -> None:
        self.change(**changes)

    def _answer(self, key: str, word: str) -> None:
        self.change(answers={**self._choices.answers, key: word})

    def _show(self, reading: Result[Any]) -> None:
        self.reading, self._choices, asked = reading, reading.choices, bool(self.questions.buttons)
        self.join.relabel(
            tr("Remove the second list") if reading.choices.join else tr("Join a second list") + "…"
        )
        self.view.show_reading(reading)
        self.view.setVisible(reading.table is not None)
        self.panel.show_reading(reading)
        self.questions.show_reading(reading)
        self.use.setEnabled(reading.refusal is None)
        if asked and reading.refusal is None:
            self.use.setFocus()
        self.findings.warning = has_other_doubts(reading)
        self.show_outcome(reading)
        full = len(fault_lines(reading.refusal)) > 1 if reading.refusal else self._draws
        self._right.setStretchFactor(self.findings, 5 if full else 0)

    def show_outcome(self, reading: Result[Any]) -> None:
        if reading.refusal:
            self.findings.show_refusal(reading.refusal, other_remarks(reading))
        else:
            count = len(reading.table.rows) if reading.table else 0
            self.findings.show_good(tr("{n} [row is|rows are] read.", n=count), other_remarks(reading))
