"""Typing in a stack, tag by tag, from a paper count."""

import re

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication

from ssbgui.files.base.records import few
from ssbgui.messages import Refusal
from ssbgui.shift import barcodes
from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Panel
from ssbgui.ui.editor.typed import typed_name, typed_order
from ssbgui.ui.files.wording import place_words
from ssbgui.ui.widgets.controls import Button, ShortLabel, label, row
from ssbgui.ui.words import tr
from ssbgui.ui.yard_view.marks import Marks
from ssbgui.yard import Bundle, Entry, Stack
from ssbgui.yard.build.corrections import add_bundles
from ssbgui.yard.build.counting import count_on, next_place

_GAPS = ("-", ".", barcodes.EMPTY_SLOT)
_GRID_LINE = re.compile(r"^ *(?:0|-[0-9]+|[0-9]+ +[0-9]+ +[0-9]+)(?:\s|$)", re.MULTILINE)  # no tag looks so


class _CountField(Field):
    pasted = Signal(str)  # several lines or cells at once
    stepped = Signal(int)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        text = QApplication.clipboard().text() if event.matches(QKeySequence.StandardKey.Paste) else ""
        if "\n" in text.strip() or "\t" in text.strip():
            self.pasted.emit(text)
        elif event.key() in (Qt.Key.Key_PageUp, Qt.Key.Key_PageDown):
            self.stepped.emit(1 if event.key() == Qt.Key.Key_PageDown else -1)
        else:
            super().keyPressEvent(event)


class CountPanel(Panel):
    sheet_pasted = Signal(str)

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.tag = _CountField(tr("Tag of the next bundle"), tr("Tag"))
        self.order = _CountField(tr("Its order number"), tr("Order"))
        self.order.setMaximumWidth(90)
        self.where = ShortLabel()
        self._skipped, self._stack = 0, draft.yard.stacks[draft.stack]
        keys = tr("Enter adds the tag. A dash leaves a gap. Enter on an empty line goes to the next stack.")
        add = Button(tr("Add the bundle"), self._add, icon="plus", bare=True)
        fields = row(self.tag, self.order, add, spacing=6, grow=self.tag)
        title = label(tr("Type in tags, from the bottom"), "strong")
        self.arrange(title, self.where, fields, label(keys, "muted", wrap=True))
        for field in (self.tag, self.order):
            field.returnPressed.connect(self._enter)
            field.textEdited.connect(self.clear_error)
            field.pasted.connect(self._paste)
            field.stepped.connect(draft.step)

    def refresh(self) -> None:
        stack = self.draft.yard.stacks[self.draft.stack]
        if stack != self._stack:
            self._skipped, self._stack = 0, stack
        place = next_place(stack, self._skipped)
        if place:
            self.where.setText(tr("Next: {place}", place=place_words(place, stack.size.width)))
        else:
            self.where.setText(tr("Stack {stack} is at its height limit.", stack=stack.name))
        self.draft.display.mark(Marks(destination=place))

    def add_stack(self) -> None:
        name = floor_edits.next_name(self.draft.yard)
        self.edit(
            tr("Add stack {stack}", stack=name), lambda yard: floor_edits.add_stack(yard, name), stack=name
        )
        self.tag.setFocus()

    def finish(self) -> bool:
        """Add a tag that was typed, but not yet entered. False when it is first refused."""
        return not self.tag.text().strip() or not self.error.isHidden() or self._add()

    def _enter(self) -> None:
        labels = {barcodes.of_stack(name): name for name in self.draft.yard.stacks}
        if scanned := labels.get(self.tag.text().strip()):
            self.tag.clear()
            self.draft.select(scanned)
        elif self.tag.text().strip() or self.order.text().strip():
            self._add()
        elif self.draft.stack != next(reversed(self.draft.yard.stacks)):
            self.draft.step(1)
        elif self._stack.tiers:
            self.add_stack()

    def _add(self) -> bool:
        added = self._add_lines([(self.tag.text(), self.order.text())])
        if added:
            self.tag.clear()
            self.order.clear()
        else:
            QApplication.beep()  # the typist is looking at the paper
        self.tag.setFocus()
        self.tag.selectAll()
        return added

    def _paste(self, text: str) -> None:
        """A column of tags, perhaps with order numbers beside them. Anything wider is a grid or a table."""
        lines = [line.split("\t") for line in text.splitlines() if line.strip()]
        if any(len(cells) > 2 for cells in lines) or _GRID_LINE.search(text):
            self.sheet_pasted.emit(text)
        else:
            self._add_lines([(cells[0], "".join(cells[1:])) for cells in lines])

    def _add_lines(self, lines: list[tuple[str, str]]) -> bool:
        try:
            added, skipped = _entries(self._stack, self._skipped, lines)
        except Refusal as refusal:
            self.refuse(refusal)
            return False
        name = tr("Add {tag}", tag=few([entry.bundle.tag for entry in added]))
        last = added[-1].bundle.tag if added else None
        if not self.edit(name, lambda yard: add_bundles(yard, added), tag=last):
            return False
        self._skipped = skipped
        self.refresh()
        return True


def _entries(stack: Stack, skipped: int, lines: list[tuple[str, str]]) -> tuple[list[Entry], int]:
    """The bundles in their places, and how many gaps were left after the last of them."""
    typed = [(typed_name(tag), order) for tag, order in lines]
    counted, gaps = count_on(stack, [None if tag in _GAPS else tag for tag, _ in typed], skipped)
    bundles = [Bundle(tag, typed_order(order)) for tag, order in typed if tag not in _GAPS]
    places = [place for place, _ in counted][stack.count :]
    return [*map(Entry, bundles, places)], gaps
