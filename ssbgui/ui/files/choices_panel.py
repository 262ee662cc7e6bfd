"""Where the user says how a table is to be read: its sheet, its headings, and which column holds what."""

import functools
from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QFrame, QStackedWidget, QWidget

from ssbgui.files.base.records import shown
from ssbgui.files.base.sheet import Ambiguous
from ssbgui.files.table.choices import Reading, Unsettled
from ssbgui.files.table.columns import Table
from ssbgui.files.table.kinds import LAYOUT, Kind
from ssbgui.messages import Refusal
from ssbgui.ui.files.file_rows import MOST_COLUMNS
from ssbgui.ui.files.wording import column_titles
from ssbgui.ui.widgets.controls import STRETCH, Chooser, Switch, column, form, label, spin
from ssbgui.ui.words import tr
from ssbgui.yard.floor import stack_name as column_letter
from ssbgui.yard.text.vocabulary import FACTS

_UNDECIDED = -1
_MATERIAL_PARTS = 4


class ChoicesPanel(QFrame):
    """`place_fields` and `fact_fields` are a dialog's own, and go under the columns of that page."""

    changed = Signal(object)  # the fields of Choices, as a dict

    def __init__(
        self, kind: Kind, place_fields: Sequence[QWidget] = (), fact_fields: Sequence[QWidget] = ()
    ) -> None:
        super().__init__()
        self._kind, self._reading, titles = kind, Reading(), column_titles()
        facts = [fact for fact in FACTS if kind.facts and fact not in kind.roles]
        self.sheet, self.encoding = Chooser(tr("Sheet"), {}), Chooser(tr("Text encoding"), _encodings())
        self.header = spin(tr("Headings in row"), 0, 1_048_576, 1)
        self.header.setSpecialValueText(tr("No headings"))
        self.roles = {role: Chooser(titles.get(role, role), {}) for role in (*kind.roles, *facts)}
        self.more_material = [Chooser(tr("together with"), {}) for _ in range(_MATERIAL_PARTS - 1)]
        self._file = form(self.sheet, self.encoding, self.header)
        self._forms = [self._form(kind.roles, place_fields), self._form(facts, fact_fields)]
        self._pages = QStackedWidget()
        for layout in self._forms:
            self._pages.addWidget(page := QWidget())
            page.setLayout(column(layout, STRETCH))
        self._caption = label(tr("Which column holds what"), "strong")
        self._caption.setContentsMargins(0, 6, 0, 0)
        self.page = Switch(tr("Which column holds what"), {0: tr("Main columns"), 1: tr("Details")})
        self.setProperty("role", "card")
        self.setLayout(column(self._file, self._caption, self.page, self._pages, margin=12, grow=self._pages))
        self.setFixedWidth(350)
        self._has_facts = bool(facts)
        self._connect()

    def _form(self, roles: Sequence[str], extras: Sequence[QWidget]) -> QFormLayout:
        fields = [
            box for role in roles for box in (self.roles[role], *self.more_material * (role == "material"))
        ]
        layout = form(*fields, *extras)
        layout.setVerticalSpacing(6)
        return layout

    def _connect(self) -> None:
        self.page.chosen.connect(self._pages.setCurrentIndex)
        self.sheet.chosen.connect(self._choose_sheet)
        self.encoding.chosen.connect(self._choose_encoding)
        self.header.valueChanged.connect(self._choose_header)
        for role, chooser in (*self.roles.items(), *(("material", box) for box in self.more_material)):
            chooser.chosen.connect(functools.partial(self._choose_column, role))
        for chooser in self.findChildren(Chooser):
            chooser.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)

    def _choose_sheet(self, name: str) -> None:
        self.changed.emit({"sheet": name, "header_row": None, "columns": {}, "recall": True})

    def _choose_encoding(self, name: str | None) -> None:
        self.changed.emit({"encoding": name})

    def _choose_header(self, number: int) -> None:
        self.changed.emit({"header_row": number, "columns": {}})

    def _choose_column(self, role: str, _value: object) -> None:
        boxes = [self.roles[role], *self.more_material * (role == "material")]
        if (table := self._reading.table) is None or boxes[0].value == _UNDECIDED:
            return
        values = [box.value for box in boxes if None not in (box.value, boxes[0].value)]
        columns = {}
        for other, names in self._reading.choices.columns.items():
            with suppress(Refusal):  # it names a column that isn't there
                if {other, role} <= FACTS.keys() or set(table.find_all(names)).isdisjoint(values):
                    columns[other] = names  # otherwise it gives its column up
        if table.added.isdisjoint(values):
            self.changed.emit({"columns": columns | {role: tuple(dict.fromkeys(values)) or None}})

    def show_reading(self, reading: Reading) -> None:
        self._reading, table = reading, reading.table
        self.sheet.set_choices({name: name for name in reading.sheets})
        self.sheet.set_value(reading.sheet)
        self.encoding.set_value(reading.choices.encoding)
        if not self.header.hasFocus():
            with QSignalBlocker(self.header):
                self.header.setValue(table.header.number if table and table.header.cells else 0)
        self._file.setRowVisible(self.sheet, len(reading.sheets) > 1)
        self._file.setRowVisible(self.encoding, not (reading.encoding or "utf").startswith("utf"))
        self._file.setRowVisible(self.header, table is not None)
        self._caption.setVisible(table is not None)
        self.page.setVisible(table is not None and self._has_facts)
        for chooser in (*self.roles.values(), *self.more_material):
            self.show_field(chooser, table is not None)
        if table:
            self._show_columns(table)

    def show_field(self, field: QWidget, visible: bool) -> None:
        for layout in self._forms:
            if layout.indexOf(field) >= 0:
                layout.setRowVisible(field, visible)

    def focus_undecided(self) -> None:
        if boxes := [box for box in self.roles.values() if box.count() and box.value == _UNDECIDED]:
            boxes[0].setFocus()

    def _show_columns(self, table: Table) -> None:
        refusal, chosen = self._reading.refusal, self._reading.choices.columns
        unsure = isinstance(refusal, Ambiguous) and not isinstance(refusal, Unsettled)
        offered: dict[int | None, str] = {
            c: f"{column_letter(c)}: {shown(table.header.cells.get(c) or next(iter(table.values(c)), ''))}"
            for c in table.columns[:MOST_COLUMNS]
            if c not in table.added
        }
        for role, chooser in self.roles.items():
            found = table.roles.get(role, next(iter(table.facts.get(role, ())), None))
            none = _without(role, self._kind)
            is_open = role in self._kind.roles and role not in (*chosen, *FACTS)
            open_to_doubt = is_open and (unsure or role in self._kind.needed)
            undecided = found is None and (not none or open_to_doubt)
            extra: dict[int | None, str] = {_UNDECIDED: tr("Choose…")} if undecided else {}
            extra |= {found: tr("Part of another column")} if found in table.added else {}
            chooser.set_choices(extra | offered | ({None: none} if none else {}))
            chooser.set_value(_UNDECIDED if undecided else found)
        parts = table.facts.get("material", [])
        for index, chooser in enumerate(self.more_material, 1):
            chooser.set_choices({None: tr("No further column")} | offered)
            chooser.set_value(parts[index] if index < len(parts) else None)
            self.show_field(chooser, index <= len(parts))


def _without(role: str, kind: Kind) -> str:
    """What it means that this role has no column. Blank if it must have one."""
    if kind is LAYOUT and role in ("tier", "slot", "order"):
        return tr("None: nothing is ordered") if role == "order" else tr("None: it is guessed")
    return "" if role in kind.needed else tr("No column")


def _encodings() -> dict[str | None, str]:
    return {
        None: tr("Automatic"),
        "cp1250": tr("Central European (Windows)"),
        "cp1252": tr("Western (Windows)"),
        "iso8859-2": tr("Central European (ISO)"),
        "cp852": tr("Central European (DOS)"),
        "cp850": tr("Western (DOS)"),
        "mac-roman": tr("Western (Mac)"),
        "cp1251": tr("Cyrillic (Windows)"),
        "cp1254": tr("Turkish (Windows)"),
        "cp1257": tr("Baltic (Windows)"),
    }
