"""The selected bundle: its tag, order, place and details."""

import functools

from PySide6.QtWidgets import QGridLayout, QWidget

from ssbgui.files.table.columns import ROLES
from ssbgui.ui.editor.cell_edits import Cell, cell_text, edit_cell
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Panel
from ssbgui.ui.files.wording import column_titles
from ssbgui.ui.widgets.controls import STRETCH, Button, ShortLabel, label, row
from ssbgui.ui.words import tr
from ssbgui.yard.build import corrections

_DETAILS = 6  # the rest are in the list of bundles


class BundlePanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.fields = {name: Field(column_titles()[name]) for name in ROLES}
        self.details = [(ShortLabel("", "muted"), Field("")) for _ in range(_DETAILS)]
        self.remove = Button(tr("Remove the bundle"), self._remove, icon="delete", key="Ctrl+Del", bare=True)
        self._hint = label(
            tr("Click a bundle to change it, or drag it to another stack."), "muted", wrap=True
        )
        self._names: list[str] = []
        self._body, grid = QWidget(), QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(6)
        grid.setVerticalSpacing(2)
        own = [
            (ShortLabel(self.fields[n].accessibleName(), "muted"), self.fields[n])
            for n in ("bundle", "order", "stack", "tier", "slot")
        ]
        for index, (caption, field) in enumerate([*own, *self.details]):
            line, place = divmod(index + bool(index), 3)  # the tag takes two places
            grid.addWidget(caption, 2 * line, place, 1, 1 if index else 2)
            grid.addWidget(field, 2 * line + 1, place, 1, 1 if index else 2)
            grid.setColumnStretch(place, 1)
            field.entered.connect(self._type)
        self._body.setLayout(grid)
        self.arrange(row(label(tr("Bundle"), "strong"), STRETCH, self.remove), self._hint, self._body)

    def refresh(self) -> None:
        tag = self.draft.tag
        self._hint.setVisible(tag is None)
        self._body.setVisible(tag is not None)
        self.remove.setEnabled(tag is not None)
        self._names = self.draft.detail_names()[:_DETAILS]
        for index, (caption, field) in enumerate(self.details):
            caption.setVisible(index < len(self._names))
            field.setVisible(index < len(self._names))
            if index < len(self._names):
                caption.setText(self._names[index])
                field.setAccessibleName(self._names[index])
        for field, cell in self._cells().items():
            field.show_text(cell_text(self.draft.yard, tag, cell) if tag else "")

    def drop(self, tag: str, stack: str) -> None:
        if tag in self.draft.yard.bundles:
            self.draft.select(stack, tag)
            edit_cell(self, tag, Cell("stack"), stack)

    def _cells(self) -> dict[Field, Cell]:
        cells = {field: Cell(name) for name, field in self.fields.items()}
        return cells | {
            field: Cell(name, True) for (_, field), name in zip(self.details, self._names, strict=False)
        }

    def _type(self, text: str) -> None:
        cell = next((cell for field, cell in self._cells().items() if field is self.sender()), None)
        if self.draft.tag and cell:
            edit_cell(self, self.draft.tag, cell, text)

    def _remove(self) -> None:
        if tag := self.draft.tag:
            self.edit_or_settle(
                tr("Remove {tag}", tag=tag), functools.partial(corrections.remove_bundle, tag=tag)
            )
