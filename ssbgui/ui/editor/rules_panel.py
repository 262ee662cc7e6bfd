"""Site rules: those of the whole yard as fields, and each stack's own as a row of a table."""

from functools import partial

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QGridLayout, QTableView

from ssbgui.ui.editor import rule_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Panel
from ssbgui.ui.files.preview import Index
from ssbgui.ui.widgets.controls import ShortLabel, label
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tip, tr, worded
from ssbgui.yard import Yard
from ssbgui.yard.build import audit
from ssbgui.yard.rules import RULES

_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_OF_STACKS = [rule for rule in RULES.values() if rule.is_for_stacks()]
_OF_SITE = [rule for rule in RULES.values() if not rule.is_for_stacks()]


class StackRules(QAbstractTableModel):
    """A row for each stack. The last column says which rule it breaks as it stands."""

    typed = Signal(str, str, str)  # a stack, a rule's column, and the new text

    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self._yard = draft.yard
        self.names: list[str] = []

    def follow(self, yard: Yard) -> None:
        """The selection stays while the stacks are the same, so that one limit after another can be set."""
        if list(yard.stacks) != self.names:
            self.beginResetModel()
            self._yard, self.names = yard, list(yard.stacks)
            self.endResetModel()
        elif yard is not self._yard:
            self._yard = yard
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.names) - 1, len(_OF_STACKS)))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.names)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(_OF_STACKS) + 1

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if index.column() < len(_OF_STACKS) else flags

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Vertical:
            return self.names[section] if role == _Role.DisplayRole else None
        rule = _OF_STACKS[section] if section < len(_OF_STACKS) else None
        if role == _Role.ToolTipRole and rule:
            return tip(tr("For example: {example}", example=rule.example))
        return (worded(rule.title) if rule else tr("Broken now")) if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        stack, is_limit = self._yard.stacks[self.names[index.row()]], index.column() < len(_OF_STACKS)
        if role == _Role.ForegroundRole:
            return None if is_limit else QColor(colours().danger)
        if role not in (_Role.DisplayRole, _Role.EditRole, _Role.ToolTipRole):
            return None
        if is_limit:
            text = rule_edits.limit_text(stack.rules, _OF_STACKS[index.column()].column)
        else:
            text = "; ".join(f"{b.tag}: {worded(b.why)}" for b in audit.breaches(self._yard, stack))
        return tip(text) if role == _Role.ToolTipRole else text

    def setData(self, index: Index, value: object, role: int = _Role.EditRole) -> bool:
        if index.isValid() and index.column() < len(_OF_STACKS):
            self.typed.emit(self.names[index.row()], _OF_STACKS[index.column()].column, str(value))
        return True


class _Table(QTableView):
    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete and not event.modifiers():
            self.model().setData(self.currentIndex(), "")
        else:
            super().keyPressEvent(event)


class RulesPanel(Panel):
    def __init__(self, draft: Draft) -> None:
        super().__init__(draft)
        self.fields = {
            r.column: Field(worded(r.title), tr("e.g. {example}", example=r.example)) for r in _OF_SITE
        }
        self.max_age = Field(tr("Maximum age in days"))
        self.max_age.setToolTip(tip(tr("Older bundles are the first to fill an order for their material.")))
        grid = QGridLayout()
        grid.setVerticalSpacing(2)
        for place, field in enumerate([*self.fields.values(), self.max_age]):
            grid.addWidget(ShortLabel(field.accessibleName(), "muted"), 0, place)
            grid.addWidget(field, 1, place)
        self.rows, self.view = StackRules(draft), _Table()
        self.view.setModel(self.rows)
        self.view.setAccessibleName(tr("Site rules of each stack"))
        self.view.setTabKeyNavigation(False)
        self.view.setWordWrap(False)
        self.view.verticalHeader().setDefaultSectionSize(24)
        self.view.verticalHeader().setMaximumWidth(160)
        header = self.view.horizontalHeader()
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setResizeContentsPrecision(0)
        header.setMaximumSectionSize(600)
        header.setStretchLastSection(True)
        self.note = label("", "muted", wrap=True)
        self.arrange(grid, self.view, self.note, grow=self.view)
        for column, field in self.fields.items():
            field.entered.connect(partial(self._set_for_site, column))
        self.max_age.entered.connect(self._set_max_age)
        self.rows.typed.connect(self._set_for_stacks)

    def refresh(self) -> None:
        if not self.isVisible():
            return
        yard = self.draft.yard
        self.rows.follow(yard)
        for column, field in self.fields.items():
            field.show_text(rule_edits.limit_text(yard.site.rules, column))
        self.max_age.show_text("" if yard.site.max_age_days is None else f"{yard.site.max_age_days:g}")
        doubts = [
            *filter(None, (audit.unmet(rule, yard) for rule in audit.in_use(yard))),
            *audit.missing(yard),
        ]
        hint = tr("To set many stacks at once, select their cells and type. A blank means no rule.")
        self.note.setText("\n".join(f"⚠ {worded(doubt)}" for doubt in doubts[:2]) or hint)

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def _set_for_site(self, column: str, text: str) -> None:
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_site_rule(yard, column, text))

    def _set_max_age(self, text: str) -> None:
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_max_age(yard, text))

    def _set_for_stacks(self, name: str, column: str, text: str) -> None:
        selected = {self.rows.names[index.row()] for index in self.view.selectionModel().selectedIndexes()}
        names = selected if name in selected else {name}
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_stack_rule(yard, names, column, text))
