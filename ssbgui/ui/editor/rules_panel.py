"""Site rules: those of the whole yard as fields, and each stack's own as a row of a table."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QGridLayout

from ssbgui.ui.editor import rule_edits
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.panel import Field, Page
from ssbgui.ui.editor.sheet import Sheet, SheetRows
from ssbgui.ui.files.file_rows import Index
from ssbgui.ui.widgets.controls import ShortLabel, label
from ssbgui.ui.widgets.theme import colours
from ssbgui.ui.words import tip, tr, worded
from ssbgui.yard import Yard
from ssbgui.yard.build import audit
from ssbgui.yard.rules import RULES

_Role = Qt.ItemDataRole
_OF_STACKS = [rule for rule in RULES.values() if rule.is_for_stacks()]
_OF_SITE = [rule for rule in RULES.values() if not rule.is_for_stacks()]


class StackRules(SheetRows):
    """A row for each stack. The last column says which rule it breaks as it stands."""

    def follow(self, yard: Yard) -> None:
        """The selection stays while the stacks are the same, so that one limit after another can be set."""
        if list(yard.stacks) != self.names:
            self.beginResetModel()
            self.yard, self.names, self.columns = yard, list(yard.stacks), len(_OF_STACKS) + 1
            self.endResetModel()
        elif yard is not self.yard:
            self.yard = yard
            self.redraw()

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags if index.column() < len(_OF_STACKS) else flags & ~Qt.ItemFlag.ItemIsEditable

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> object:
        if orientation == Qt.Orientation.Vertical:
            return self.names[section] if role == _Role.DisplayRole else None
        rule = _OF_STACKS[section] if section < len(_OF_STACKS) else None
        if role == _Role.ToolTipRole and rule:
            return tip(tr("For example: {example}", example=rule.example))
        return (worded(rule.title) if rule else tr("Broken now")) if role == _Role.DisplayRole else None

    def data(self, index: Index, role: int = _Role.DisplayRole) -> object:
        stack, is_limit = self.yard.stacks[self.names[index.row()]], index.column() < len(_OF_STACKS)
        if role == _Role.ForegroundRole:
            return None if is_limit else QColor(colours().danger)
        if role not in (_Role.DisplayRole, _Role.EditRole, _Role.ToolTipRole):
            return None
        if is_limit:
            text = rule_edits.limit_text(stack.rules, _OF_STACKS[index.column()].column)
        else:
            text = "; ".join(f"{b.tag}: {worded(b.why)}" for b in audit.breaches(self.yard, stack))
        return tip(text) if role == _Role.ToolTipRole else text


class RulesPanel(Page):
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
        self.rows = StackRules(draft)
        self.view = Sheet(tr("Site rules of each stack"), self.rows)
        self.view.verticalHeader().setMaximumWidth(160)
        header = self.view.horizontalHeader()
        header.setSectionResizeMode(header.ResizeMode.ResizeToContents)
        header.setResizeContentsPrecision(0)
        header.setMaximumSectionSize(600)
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
        unmet = (audit.unmet(rule, yard) for rule in audit.in_use(yard))
        doubts = [*filter(None, unmet), *audit.missing(yard)]
        hint = tr("To set many stacks at once, select their cells and type. A blank means no rule.")
        self.note.setText("\n".join(f"⚠ {worded(doubt)}" for doubt in doubts[:2]) or hint)

    def _set_for_site(self, column: str, text: str) -> None:
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_site_rule(yard, column, text))

    def _set_max_age(self, text: str) -> None:
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_max_age(yard, text))

    def _set_for_stacks(self, name: str, section: int, text: str) -> None:
        selected = {self.rows.names[index.row()] for index in self.view.selectionModel().selectedIndexes()}
        names, column = selected if name in selected else {name}, _OF_STACKS[section].column
        self.edit(tr("Change a site rule"), lambda yard: rule_edits.set_stack_rule(yard, names, column, text))
