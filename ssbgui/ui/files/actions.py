"""Importing and exporting for a screen, which hears how it went in its own banner."""

import functools
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from threading import Event
from typing import Any, NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.layouts.export import write_moves, write_template, write_yard
from ssbgui.files.layouts.reader import read_layout
from ssbgui.files.table.choices import (
    AS_IT_STANDS,
    Choices,
    Reading,
    Result,
    TooSmall,
    by_cause,
    fault_messages,
)
from ssbgui.files.table.remembered import remember
from ssbgui.messages import Message, Refusal
from ssbgui.ui.files.reading_dialog import Read
from ssbgui.ui.files.wording import TABLE_PATTERNS, source_name
from ssbgui.ui.tasks import Task
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner, Offers
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Load, Move, Yard, gaps

LAYOUT_PATTERNS = f"*.json {TABLE_PATTERNS} *.dat *.npy"

Take = Callable[[Result[Any]], object]


class _Opening(NamedTuple):
    source: Path | bytes
    read: Read
    take: Take
    preview: bool


class FileActions(QObject):
    def __init__(self, screen: QWidget, banner: Banner) -> None:
        super().__init__(screen)
        self._screen, self._banner = screen, banner
        self._opening = Task(self)
        self._opening.done.connect(self._opened)

    @property
    def busy(self) -> bool:
        return any(task.running for task in self.findChildren(Task))

    # In

    def choose_layout(self) -> Path | None:
        return dialogs.open_path(self._screen, tr("Open a layout"), {tr("Layouts"): LAYOUT_PATTERNS})

    def open_layout(
        self, source: Path | bytes, take: Callable[[Yard], object], *, preview: bool = False
    ) -> None:
        """Reads a file, or a pasted table, in the background. `take` is called only with a sound yard."""
        self.open_table(source, read_layout, lambda result: take(result.checked()), preview=preview)

    def open_table(
        self,
        source: Path | bytes,
        read: Read,
        take: Take,
        *,
        preview: bool = False,
        choices: Choices = AS_IT_STANDS,
    ) -> None:
        """Asks only what the file and the user's earlier answers leave open. `take` gets a sound result."""
        self._banner.busy(tr("Reading {name}…", name=source_name(source)), self._opening.cancel)
        opening = _Opening(source, read, take, preview)
        choices = replace(choices, recall=True, attended=True)
        self._opening.start(lambda stop, _report: (opening, read(source, choices, stop)))

    def _opened(self, done: tuple[_Opening, Result[Any]]) -> None:
        opening, reading = done
        self._banner.clear()
        refusal, look = reading.refusal, functools.partial(self._preview, opening, reading)
        if isinstance(refusal, Ambiguous | TooSmall) or (
            not refusal and (opening.preview or reading.doubtful)
        ):
            look()
        elif refusal is None:
            self._hand_over(
                opening, reading, reading.told, {tr("Show the file"): look} if reading.table else {}
            )
        else:
            faults = fault_messages(refusal)
            lines = [*map(worded, by_cause(faults, 4) if len(faults) > 4 else faults)]
            head = tr("{name} was not opened.", name=source_name(opening.source))
            more = reading.table is not None or len(reading.sheets) > 1 or len(faults) > 1
            text = "\n".join([f"{head} {worded(refusal.message)}", *(lines if len(faults) > 1 else ())])
            self._banner.tell(text, "error", {tr("Show the file and its faults"): look} if more else None)

    def _preview(self, opening: _Opening, reading: Result[Any]) -> None:
        from ssbgui.ui.files.preview import Preview
        from ssbgui.ui.files.table_dialog import TableDialog

        if opening.read is read_layout:
            dialog: TableDialog = Preview(self._screen, opening.source, reading)
        else:
            dialog = TableDialog(self._screen, opening.source, opening.read, reading)
        if dialogs.run(dialog) and dialog.reading.refusal is None:
            self._hand_over(opening, dialog.reading, self._remember(dialog.reading))

    def _remember(self, reading: Reading) -> list[Message]:
        """A failure is told, but the file is used all the same."""
        try:
            remember(reading)
        except Refusal as refusal:
            return [refusal.message]
        return []

    def _hand_over(
        self, opening: _Opening, reading: Result[Any], told: list[Message], offers: Offers | None = None
    ) -> None:
        opening.take(reading)
        warnings = [*told, *(gaps(reading.value) if isinstance(reading.value, Yard) else ())]
        if warnings and self._banner.isHidden():
            self._banner.tell("\n".join(map(worded, warnings)), "warning", offers if told else None)

    def ask_picks(self, yard: Yard, path: Path | None = None) -> list[Load] | None:
        """Loads that replace the yard's own, for `with_picks`."""
        return self.ask_loads(yard, path, adding=False)

    def ask_loads(self, yard: Yard, path: Path | None = None, *, adding: bool = True) -> list[Load] | None:
        """The first to leave first, each with its tags as `awaited`. None if the user gives up."""
        from ssbgui.ui.files.pick_dialog import PickDialog

        dialog = PickDialog(self._screen, yard, path, adding=adding)
        if not dialogs.run(dialog) or not dialog.loads:
            return None
        for failure in self._remember(dialog.reading):
            self._banner.tell(worded(failure), "warning")
        return dialog.loads

    # Out

    def export_layout(self, yard: Yard, name: str) -> None:
        yard = yard.copy()
        self.export(
            tr("Export the layout"), _stem(name), _tables(), lambda path, stop: write_yard(yard, path, stop)
        )

    def export_moves(self, moves: Sequence[Move], yard: Yard, name: str, note: str = "") -> None:
        """`note` is printed on the move sheet: the strategy, say, or that the moves end at a dead end."""
        moves, yard = tuple(moves), yard.copy()

        def write(path: Path, stop: Event) -> None:
            from ssbgui.ui.files.move_sheet import write_move_sheet

            if path.suffix.lower() == ".pdf":
                write_move_sheet(path, name, moves, yard, note, stop)
            else:
                write_moves(moves, path, worded, stop)

        kinds = {tr("Move sheet to print"): ".pdf"} | _tables()
        self.export(tr("Export the moves"), tr("{name} moves", name=_stem(name)), kinds, write)

    def export_template(self) -> None:
        title, stem = tr("Save a blank template"), tr("yard template")
        self.export(title, stem, _tables(), lambda path, _: write_template(path, worded))

    def export(
        self, title: str, stem: str, kinds: dict[str, str], write: Callable[[Path, Event], object]
    ) -> None:
        """Asks where, and calls `write(path, stop)` in the background."""
        if not (path := dialogs.save_path(self._screen, title, stem, kinds)):
            return
        task = Task(self)  # its own, so that a second export doesn't stop the first
        task.done.connect(self._exported)
        task.failed.connect(self._banner.refuse)
        task.ended.connect(task.deleteLater)
        self._banner.busy(tr("Writing {name}…", name=path.name), task.cancel)
        task.start(lambda stop, _report: (path, write(path, stop)))

    def _exported(self, result: tuple[Path, object]) -> None:
        self._banner.tell(tr("Exported {name}.", name=result[0]), "good")


def _tables() -> dict[str, str]:
    return {tr("Excel workbook"): ".xlsx", tr("CSV table"): ".csv"}


def _stem(name: str) -> str:
    return re.sub(r"\.[A-Za-z]{3,4}$", "", name) or "yard"
