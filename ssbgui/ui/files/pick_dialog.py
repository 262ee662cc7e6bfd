"""A pick list, pasted or from a file, checked against the yard before it is used."""

import csv
import io
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from threading import Event
from typing import Any, NamedTuple

from PySide6.QtWidgets import QCheckBox, QWidget

from ssbgui.files.base.records import few
from ssbgui.files.base.sheet import Ambiguous, WhichSheet
from ssbgui.files.base.tables import guarded, unguarded
from ssbgui.files.picks.reader import PickList, read_pasted_picks, read_pick_list
from ssbgui.files.table.choices import Choices, Result, Unsettled
from ssbgui.files.table.columns import Table
from ssbgui.files.table.kinds import PICKS
from ssbgui.messages import Message, say
from ssbgui.ui.files.choices_panel import ChoicesPanel
from ssbgui.ui.files.file_rows import RowsView
from ssbgui.ui.files.load_list import LoadList, Prospect, prospect
from ssbgui.ui.files.outcome import Findings
from ssbgui.ui.files.questions import Questions, has_other_doubts, other_remarks
from ssbgui.ui.files.reading_dialog import ReadingDialog, paste_box
from ssbgui.ui.files.wording import TABLE_PATTERNS
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.controls import Button, column, label, row
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Load, Yard

_FRESH = Choices(recall=True)


class _Checked(NamedTuple):
    reading: Result[PickList]
    loads: list[Load]
    faults: list[Message]
    likely: dict[str, str]
    prospect: Prospect


class PickDialog(ReadingDialog):
    """With `adding`, the list joins the open loads instead of replacing them."""

    def __init__(
        self, parent: QWidget, yard: Yard, path: Path | None = None, *, adding: bool = False
    ) -> None:
        super().__init__(parent, tr("Pick list"), "")
        self.loads: list[Load] = []
        self.reading = Result[PickList]()
        self._yard, self._path, self._adding, self._choices = yard.copy(), path, adding, _FRESH
        self._meant: dict[str, str] = {}  # the corrections that were accepted
        self._likely: dict[str, str] = {}
        self._first_line = ""
        self.text = paste_box(tr("Tags in dispatch order"), "\n".join(list(yard.bundles)[:3]))
        self.view, self.panel, self.questions = RowsView(), ChoicesPanel(PICKS), Questions()
        self.list = LoadList()
        self.findings = Findings(self.list)
        self.gaps = QCheckBox(tr("An empty line starts a new load"))
        self.correct = Button("", self._correct)
        self.edit = Button(tr("Edit as text"), self._edit, key="F2")
        self.columns = Button(tr("Columns"), key="Ctrl+K")
        self.columns.setCheckable(True)
        self._how = label("", "muted", wrap=True)
        self._arrange()
        self.text.textChanged.connect(self._typed)
        self.gaps.toggled.connect(self._check)
        self.columns.toggled.connect(self.panel.setVisible)
        self.panel.changed.connect(self._change)
        self.questions.answered.connect(self._answer)
        self.task.done.connect(self._show)
        self._check()

    def _arrange(self) -> None:
        left = column(self._how, self.text, self.view, self.gaps)
        for widget in (self.text, self.view):
            left.setStretchFactor(widget, 1)
        both = row(spacing=14)
        both.addLayout(left, 1)
        both.addLayout(column(self.findings, self.correct, grow=self.findings), 1)
        right = column(both, self.questions, spacing=10, grow=both)
        body = row(self.panel, right, spacing=14, grow=right)
        opening = Button(tr("Open a file…"), self._ask_file, icon="open", key="Ctrl+O")
        self.arrange(body, 1180, 640, opening, self.edit, self.columns)
        self.panel.hide()

    def _ask_file(self) -> None:
        if path := dialogs.open_path(self, tr("Open a pick list"), {tr("Pick lists"): TABLE_PATTERNS}):
            self._path, self._choices = path, _FRESH
            self._check()

    def _typed(self) -> None:
        """What was chosen holds as long as the headings stay."""
        if (first := self.text.toPlainText().lstrip().partition("\n")[0]) != self._first_line:
            self._first_line, self._choices = first, _FRESH
        self._check()

    def _edit(self) -> None:
        text = _as_text(self.reading.table, self.reading.answers) if self.reading.table else ""
        self._path, self._first_line = None, text.lstrip().partition("\n")[0]
        self._choices = replace(self._choices, header_row=None, sheet=None)
        self.text.setPlainText(text)
        self.text.setFocus()

    def _change(self, changes: Mapping[str, Any]) -> None:
        self._choices = replace(self._choices, **changes)
        self._check()

    def _answer(self, key: str, word: str) -> None:
        self._change({"answers": {**self._choices.answers, key: word}})

    def _correct(self) -> None:
        """Excel drops leading zeros from a whole column, which is too many to retype."""
        self._meant = self._meant | self._likely
        self._check()

    def _check(self) -> None:
        path, text, gaps = self._path, self.text.toPlainText(), self.gaps.isChecked()
        yard, choices, meant, adding = self._yard, self._choices, self._meant, self._adding
        self._show_source()

        def check(stop: Event, _report: object) -> _Checked:
            tags, site = yard.bundles, yard.site
            if path:
                reading = read_pick_list(path, tags, choices, stop, site)
            else:
                reading = read_pasted_picks(text, tags, choices, site, gaps_part_loads=gaps)
            picks = (reading.value or PickList([])).corrected(meant)
            free = picks.free_tags(yard) if adding else tags
            loads = picks.named_loads(free)
            faults = picks.faults(tags) + (picks.clashes(yard) if adding else [])
            return _Checked(reading, loads, faults, picks.likely(tags), prospect(yard, loads, adding=adding))

        if path or text.strip():
            self.read(check)
            return
        self.task.cancel()
        self._reset(Result[PickList]())
        self.findings.wait(
            tr("Its loads are added to those that are open.")
            if adding
            else tr("The list replaces the yard's order. Bundles that are not on it stay in stock.")
        )

    def _show_source(self) -> None:
        path = self._path
        for widget in (self.text, self.gaps):
            widget.setVisible(path is None)
        self.view.setVisible(path is not None)
        self.edit.setVisible(path is not None)
        how = tr(
            "Paste or type one tag to a line, the first to leave on top. "
            "Under headings, a list may also give trucks, times, materials and quantities."
        )
        self._how.setText(path.name if path else how)

    def _reset(self, reading: Result[PickList]) -> None:
        self.loads, self.reading = [], reading
        self.use.setEnabled(False)
        self.use.relabel(tr("Add these loads") if self._adding else tr("Use this pick list"))
        self.correct.hide()
        self.findings.warning = has_other_doubts(reading)
        self.questions.show_reading(reading)
        self.panel.show_reading(reading)
        self.view.show_reading(reading)
        self.columns.setEnabled(reading.table is not None or bool(reading.sheets))

    def _show(self, checked: _Checked) -> None:
        reading, refusal = checked.reading, checked.reading.refusal
        self._choices = reading.choices
        self._reset(reading)
        if self._path and isinstance(refusal, Ambiguous) and not isinstance(refusal, Unsettled):
            self.columns.setChecked(True)
        if isinstance(refusal, WhichSheet):  # the first is shown, and the others are on offer
            self._change({"sheet": reading.sheet})
        if refusal:
            self.findings.show_refusal(refusal, other_remarks(reading))
            return
        self.loads = checked.loads
        self.use.setEnabled(bool(self.loads))
        if checked.faults:
            self._show_faults(checked)
        else:
            self._show_loads(checked.prospect, other_remarks(reading))

    def _show_faults(self, checked: _Checked) -> None:
        text = tr(
            "{n} [tag is|tags are] unknown or repeated. Correct the list, or go on without.",
            n=len(checked.faults),
        )
        self.findings.verdict.state(text, "error")
        self.findings.show_faults([*map(worded, checked.faults)], other_remarks(checked.reading))
        self._likely = checked.likely
        self.correct.relabel(tr("Correct {n} [tag|tags] as suggested", n=len(checked.likely)))
        self.correct.setVisible(bool(checked.likely))
        if any(load.lines for load in self.loads):
            self.use.relabel(tr("Use the rest of the list"))
        elif count := sum(len(load.awaited) for load in self.loads):
            self.use.relabel(tr("Use only the {n} known [tag|tags]", n=count))

    def _show_loads(self, ahead: Prospect, remarks: list[Message]) -> None:
        self.list.show_loads(ahead.outlooks)
        totals = tr(
            "Bundles to leave: {picked}. Loads: {loads}. Staying in stock: {rest}.",
            picked=sum(outlook.to_fetch for outlook in ahead.outlooks),
            loads=len(self.loads),
            rest=ahead.staying,
        )
        if short := [each.load.name or str(n) for n, each in enumerate(ahead.outlooks, 1) if each.shortages]:
            facts = {"n": len(short), "all": few(short, 4)}
            text = say("{n} [load|loads] can't be filled from stock: {all}. The rest goes on.", **facts)
            remarks, self.findings.warning = [text, *remarks], True
        self.findings.show_good(totals, remarks)


def _as_text(table: Table, answers: Mapping[str, str]) -> str:
    """The rows that count, each on the line of its own number, so that the faults' numbers still hold."""
    # Text can't be hidden or struck, so such rows go even if the reading stopped before it came to them.
    rows = [line for line in table.rows if not line.hidden or answers.get("hidden") == "read"]
    rows = [line for line in rows if not line.struck or answers.keys() & {"struck", "struck-cells"}]
    rows = sorted([*[table.header] * bool(table.header.cells), *rows], key=lambda line: line.number)
    columns = range(min(max(table.columns, default=0) + 1, 200))
    text, written = io.StringIO(), 0
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for line in rows:
        text.write("\n" * min(line.number - written - 1, 1000))
        cells = [line.cells.get(place, "") for place in columns]
        writer.writerow(cell if unguarded(cell) == cell else guarded(cell) for cell in cells)
        written = line.number
    return text.getvalue()
