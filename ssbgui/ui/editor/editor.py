"""The editor's screen. Each edit becomes the open yard at once, so the window guards it against loss."""

import re
from typing import cast

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QFrame,
    QLayout,
    QScrollArea,
    QSplitter,
    QTabWidget,
    QWidget,
)

from ssbgui.files.base.sheet import HEAD, Row
from ssbgui.files.picks.reader import with_picks
from ssbgui.files.table.columns import roles_of
from ssbgui.ui.editor import floor_edits
from ssbgui.ui.editor.bundle_list import BundleList
from ssbgui.ui.editor.bundle_panel import BundlePanel
from ssbgui.ui.editor.count_panel import CountPanel
from ssbgui.ui.editor.door_panel import DoorPanel
from ssbgui.ui.editor.draft import Draft
from ssbgui.ui.editor.floor_plan import FloorPanel
from ssbgui.ui.editor.grid_dialog import GridDialog
from ssbgui.ui.editor.panel import Amount, Field, Panel
from ssbgui.ui.editor.rules_panel import RulesPanel
from ssbgui.ui.editor.site_panel import CranePanel, SizePanel
from ssbgui.ui.editor.stack_panel import StackPanel
from ssbgui.ui.files.documents import Documents
from ssbgui.ui.files.wording import counted, first_out
from ssbgui.ui.mode import Mode, add_key
from ssbgui.ui.widgets import dialogs
from ssbgui.ui.widgets.banner import Banner
from ssbgui.ui.widgets.controls import Button, ShortLabel, column, row
from ssbgui.ui.words import tip, tr, worded
from ssbgui.ui.workspace import Workspace
from ssbgui.ui.yard_view.board import Board
from ssbgui.yard import Size, Yard, empty_yard, gaps
from ssbgui.yard.build import audit


class Editor(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.draft = draft = Draft(workspace.yard, self)
        self.banner, self.summary = Banner(), ShortLabel("", "muted")
        self.documents = Documents(self, workspace, self.banner)
        self.files = self.documents.files
        self.sizes, self.crane, self.door = SizePanel(draft), CranePanel(draft), DoorPanel(draft)
        self.stack, self.count, self.bundle = StackPanel(draft), CountPanel(draft), BundlePanel(draft)
        self.floor, self.list, self.rules = FloorPanel(draft), BundleList(draft), RulesPanel(draft)
        self.board = Board(draft.display, (1.0, 1.4))
        self._was_unsaved = False
        left = _Side(250, self.sizes, self.door, self.crane)
        right = _Side(330, self.stack, self.count, self.bundle)
        middle = self._middle()
        body = row(left, middle, right, grow=middle)
        self.setLayout(column(self._tools(), self.banner, body, margin=8, grow=body))
        self._add_keys()
        draft.edited.connect(self._publish)
        draft.display.dropped.connect(self.bundle.drop)
        self.count.sheet_pasted.connect(self.paste)
        workspace.saved.connect(self._saved)
        self.board.viewport().installEventFilter(self)
        for button in self.findChildren(Button):
            button.pressed.connect(self._finish_typing)

    def take_yard(self) -> None:
        self.draft.load(self.workspace.yard)
        self._was_unsaved = self.workspace.unsaved
        self.banner.clear()
        self.floor.plan.fit()
        self._show_history()

    def enter(self) -> None:
        storage = self.workspace.yard.site.storage  # another mode's switch may have changed it
        self.draft.adopt(floor_edits.with_site(self.draft.yard, storage=storage))
        self.count.tag.setFocus()

    def leave(self) -> None:
        self._finish_typing()

    def hand_over(self) -> bool:
        self._finish_typing()
        return self.count.finish()

    def help_text(self) -> list[str]:
        return [
            tr("Every change is the open yard at once, and can be undone. Save it to keep it."),
            tr("To enter a paper count, type each tag and Enter, from the bottom up and from the left."),
            tr("Tab leads to the order number. Page Up and Page Down go to another stack."),
            tr("On the floor plan, the arrow keys move the selection, and further with Shift."),
            tr("Paste takes a table with headings, or grids of order numbers, from a spreadsheet."),
        ]

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.MouseButtonPress:
            self._finish_typing()
        return False

    def start_empty(self) -> None:
        if self.hand_over() and self.documents.may_replace():
            self.workspace.set_yard(empty_yard(["A"], Size()), tr("New yard"))
            self.catch_up()
            self.count.tag.setFocus()

    def paste(self, text: str | None = None) -> None:
        text = QApplication.clipboard().text() if text is None else text
        head = (re.split("[\t;,]", line[:2000]) for line in text[:100_000].splitlines()[:HEAD])
        if any(len(roles_of(Row(0, dict(enumerate(cells))))) >= 2 for cells in head):
            self.files.open_layout(text.encode(errors="replace"), self._take_pasted, preview=True)
            return
        dialog = GridDialog(self, self.draft.yard, text if any(map(str.isdigit, text)) else "")
        if dialogs.run(dialog):
            self._take_pasted(dialog.yard)

    def apply_picks(self) -> None:
        if loads := self.files.ask_picks(self.draft.yard):
            self.draft.edit(tr("Apply a pick list"), lambda yard: with_picks(yard, loads))

    def _take_pasted(self, pasted: Yard) -> None:
        self.draft.edit(tr("Paste"), lambda _yard: pasted, stack=next(iter(pasted.stacks)))
        self.floor.plan.fit()

    def _export(self) -> None:
        if self.hand_over():
            self.files.export_layout(self.draft.yard, self.workspace.name)

    def _tools(self) -> QLayout:
        self.undo = Button(tr("Undo"), self.draft.undo, icon="undo", key="Ctrl+Z", bare=True)
        self.redo = Button(tr("Redo"), self.draft.redo, icon="redo", key="Ctrl+Y", bare=True)
        self.summary.setAlignment(Qt.AlignmentFlag.AlignCenter)
        return row(
            Button(tr("New yard"), self.start_empty, key="Ctrl+N"),
            self.undo,
            self.redo,
            Button(tr("Add a stack"), self.count.add_stack, icon="plus", key="Ctrl+T"),
            Button(tr("Paste…"), self.paste, key="Ctrl+Shift+V"),
            Button(tr("Pick list…"), self.apply_picks, key="Ctrl+P"),
            self.summary,
            Button(tr("Export…"), self._export, key="Ctrl+E"),
            Button(tr("Watch this yard"), self._watch, icon="play", role="primary", key="F5"),
            spacing=6,
            grow=self.summary,
        )

    def _watch(self) -> None:
        if self.hand_over():
            self.workspace.go("watch")

    def _middle(self) -> QWidget:
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(tr("Floor plan, list of bundles or site rules"))
        self.tabs.addTab(self.floor, tr("Floor plan"))
        self.tabs.addTab(self.list, tr("List of bundles"))
        self.tabs.addTab(self.rules, tr("Site rules"))
        middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=8)
        middle.addWidget(self.tabs)
        middle.addWidget(self.board)
        middle.setStretchFactor(0, 3)
        middle.setStretchFactor(1, 2)
        middle.setSizes([385, 225])
        return middle

    def _add_keys(self) -> None:
        add_key(self, tr("Redo"), "Ctrl+Shift+Z", self.draft.redo)
        add_key(self, tr("Paste"), "Ctrl+V", self.paste)
        add_key(self, tr("Type in tags"), "F3", self.count.tag.setFocus)
        tabbed = Qt.FocusReason.TabFocusReason  # which selects the text
        add_key(self, tr("Rename the stack"), "F4", lambda: self.stack.name.setFocus(tabbed))
        add_key(self, tr("Floor plan"), "F6", lambda: self._turn_to(self.floor, self.floor.plan))
        add_key(self, tr("List of bundles"), "F7", lambda: self._turn_to(self.list, self.list.view))
        add_key(self, tr("Stack board"), "F8", self.board.setFocus)
        add_key(self, tr("Site rules"), "F9", lambda: self._turn_to(self.rules, self.rules.view))

    def _turn_to(self, page: QWidget, inside: QWidget) -> None:
        self.tabs.setCurrentWidget(page)
        inside.setFocus()

    def _finish_typing(self) -> None:
        """Buttons and the board take no focus, so a field would not notice by itself that it is left."""
        field = self.focusWidget()
        if isinstance(field, Field):
            field.finish()
        elif isinstance(field, Amount):
            field.interpretText()
        for view in (self.list.view, self.rules.view):
            if field and view.viewport().isAncestorOf(field):
                view.setFocus()

    def _publish(self) -> None:
        """Undoing back to what is in the file leaves nothing to save."""
        unsaved = self._was_unsaved or not self.draft.history.isClean()
        self.share(self.draft.yard, self.workspace.name, unsaved=unsaved)
        self._show_history()

    def _saved(self) -> None:
        self.draft.history.setClean()
        self._was_unsaved = False

    def _show_history(self) -> None:
        history, yard = self.draft.history, self.draft.yard
        self.undo.setEnabled(history.canUndo())
        self.redo.setEnabled(history.canRedo())
        undo, redo = history.undoText(), history.redoText()
        self.undo.relabel(tr("Undo: {change}", change=undo) if undo else tr("Undo"), "undo")
        self.redo.relabel(tr("Redo: {change}", change=redo) if redo else tr("Redo"), "redo")
        broken = sum(bool(audit.breaches(yard, stack)) for stack in yard.stacks.values())
        title = tr("Site rules: broken in {n} [stack|stacks]", n=broken) if broken else tr("Site rules")
        self.tabs.setTabText(self.tabs.indexOf(self.rules), title)
        self.summary.setText(counted(yard))
        self.summary.setToolTip(tip("\n".join([first_out(yard), *map(worded, gaps(yard)[:10])])))


class _Side(QScrollArea):
    """A column of panels. It scrolls on a low screen, and to a refusal."""

    def __init__(self, width: int, *panels: Panel) -> None:
        super().__init__(widgetResizable=True)
        inside = QWidget()
        inside.setLayout(column(*panels, grow=panels[-1]))
        self.setWidget(inside)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedWidth(max(width, inside.minimumSizeHint().width() + 12))
        self._panels = panels
        cast(QBoxLayout, panels[-1].layout()).addStretch()
        self.verticalScrollBar().rangeChanged.connect(self._reveal)
        for panel in panels:
            panel.refused.connect(self._reveal)

    def _reveal(self) -> None:
        for panel in self._panels:
            if panel.error.isVisible():
                self.ensureWidgetVisible(panel.settle if panel.settle.isVisible() else panel.error)
