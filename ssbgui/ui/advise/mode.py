"""The advice screen: a heading, the instruction or a question, the scan field, and the big buttons."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, Qt, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QStackedWidget, QWidget

from ssbgui.shift import Shift, finding
from ssbgui.shift.actions import steps, trucks
from ssbgui.ui.advise import wording
from ssbgui.ui.advise.controller import ShiftController
from ssbgui.ui.advise.page import Notice, Page, Tile
from ssbgui.ui.advise.pages import (
    bundle_pages,
    confirm_pages,
    delivery_pages,
    erp_pages,
    handover_pages,
    home,
    opened_files,
    rule_pages,
    scans,
    stack_pages,
    truck_pages,
)
from ssbgui.ui.advise.pages.more import VIEW_SETTING, WALL_SETTING, more
from ssbgui.ui.advise.pages.shift_pages import LastShift
from ssbgui.ui.advise.widgets.entry import Entry
from ssbgui.ui.advise.widgets.instruction import InstructionView
from ssbgui.ui.advise.widgets.notice_row import NoticeRow
from ssbgui.ui.advise.widgets.scaling import GAP, ScaledButton, ScaledText, across, down
from ssbgui.ui.advise.widgets.steps import WallDisplay
from ssbgui.ui.advise.widgets.tiles import PageView
from ssbgui.ui.advise.widgets.truck_view import TruckButton
from ssbgui.ui.mode import Practice, add_key
from ssbgui.ui.words import tr
from ssbgui.ui.workspace import Workspace
from ssbgui.yard import Yard

_FULL_HD = 1080
_HUMAN_PAUSE_MS = 500  # a scanner has sent its Enter long before


class Advise(Practice):
    fills_screen = True

    def __init__(self, workspace: Workspace, practice: Shift | None = None) -> None:
        """With a shift to practise on, it is part of a lesson, and leaves the plant's own shifts alone."""
        super().__init__(workspace)
        self.controller = ShiftController(self, practice=practice is not None)
        self._last_shift = LastShift(self.controller)
        self.page: Page | None = None  # None while the instruction is on screen
        self.wall: WallDisplay | None = None
        self._keys_on_screen = self._resumed = self._enlarged = self._wall_was_off = False
        self._pause = QTimer(self, interval=_HUMAN_PAUSE_MS, singleShot=True)
        self._build()
        self._add_keys()
        self._pause.timeout.connect(self._search_for_typed)
        self.entry.scanned.connect(self._scanned)
        self.entry.textChanged.connect(self._typed)
        self.entry.stepped.connect(self._step)
        self.pages.grid.focus_moved.connect(self._show_buttons)
        self.controller.changed.connect(self._turn_to)
        self.controller.advised.connect(self._refresh)
        self.controller.noticed.connect(self._show_notice)
        self.controller.opened.connect(self._opened)
        if practice:
            self.controller.take(lambda: practice)
        self._present()

    def _build(self) -> None:
        self.truck = TruckButton(tr("Trucks"), partial(self._open, truck_pages.board))
        self.heading = ScaledText(size=0.5)
        self.entry, self.said = Entry(), NoticeRow(self.controller.attempt)
        self.notice, self.offers = self.said.words, self.said.buttons
        self.instruction = InstructionView(self._open_sheet)
        self.pages = PageView(self.entry, self.controller.attempt)
        self._body = QStackedWidget()
        self._body.addWidget(self.instruction)
        self._body.addWidget(self.pages)
        self.keys = self._button(tr("Keyboard"), "F12", self._toggle_keyboard)
        self.done = self._button(tr("Done"), "F9", self._done, guarded=True)
        self.all_done = self._button(tr("Step done"), "Shift+F9", self._all_done, guarded=True)
        self.elsewhere = self._button(tr("Put elsewhere"), "F2", self._put_elsewhere)
        self.not_there = self._button(tr("Not there"), "F10", self._not_there)
        self.undo = self._button(tr("Undo"), "F4", self.controller.undo, guarded=True)
        self.arrival = self._button(tr("Arrival"), "F5", partial(self._open, delivery_pages.arrival))
        self.more = self._button(tr("More"), "F6", self._more_or_back)
        self._bar = QWidget()
        rest = (self.elsewhere, self.not_there, self.undo, self.arrival, self.more)
        self._bar.setLayout(across((self.done, 7), (self.all_done, 5), *((button, 4) for button in rest)))
        top = across((self.truck, 16), (self.heading, 48), gap=2 * GAP)
        scan = across((self.entry, 5), (self.keys, 3), (self.said, 24))
        layout = down((top, 57), (self._body, 436), (scan, 60), (self._bar, 83))
        layout.setContentsMargins(GAP, GAP // 2, GAP, GAP)
        self.setLayout(layout)
        self.setMinimumSize(480, 280)

    def _button(self, title: str, key: str, act: Callable[[], object], guarded: bool = False) -> ScaledButton:
        button = ScaledButton(title, act, key)
        button.guarded = guarded
        self._key_for(button, title, key)
        return button

    def _key_for(self, button: ScaledButton, name: str, key: str) -> None:
        # Before a shift is open the buttons are hidden, but F9 still takes the marked choice.
        self._key(name, key, lambda: button.click() if button.isVisible() or button is self.done else None)

    def _key(self, name: str, key: str, act: Callable[[], object]) -> None:
        add_key(self, name, key, act).setAutoRepeat(False)

    def _add_keys(self) -> None:
        for button in self.said.buttons:
            self._key_for(button, tr("Take the offer"), button.note)
        self._key_for(self.truck, tr("Trucks"), "Ctrl+T")
        self._key(tr("Move sheet"), "Ctrl+P", self._open_sheet)
        self._key(tr("Other bundle"), "F3", partial(self._open, bundle_pages.other_bundle))
        self._key(tr("Undo"), "Ctrl+Z", self.undo.click)
        self._key(tr("Back"), "Esc", self.controller.back)
        add_key(self, tr("Previous page"), "PgUp", partial(self.pages.turn, -1))
        add_key(self, tr("Next page"), "PgDown", partial(self.pages.turn, 1))

    def scan(self, text: str) -> None:
        self.entry.setText(text)
        self.entry.returnPressed.emit()

    def fill(self, *, full_screen: bool) -> None:
        """The larger the window, the larger the words and the buttons."""
        self.window().setWindowState(Qt.WindowState.WindowMaximized)
        self.full_screen_wanted.emit(full_screen)

    # The window's hooks

    def showEvent(self, event: QShowEvent) -> None:
        """Not `enter`, which comes before the command line has handed over its shift."""
        if not (self._resumed or self.controller.open_shift):
            self._last_shift.resume()
        self._resumed = True

    def take_yard(self) -> None:
        if not self.controller.open_shift:
            self._present()
        elif self._resumed:
            rule_pages.offer_open_yard(self.controller)

    def add_picks(self) -> bool:
        if self.controller.open_shift:
            truck_pages.from_file(self.controller).act()
        return self.controller.open_shift is not None

    def open_file(self, path: Path, as_layout: Callable[[], object]) -> None:
        if self.controller.open_shift:
            opened_files.take(self.controller, path, as_layout)
        else:
            as_layout()

    def enter(self) -> None:
        """On a large monitor, an ordinary window would leave the buttons too small for gloves."""
        window, screen = self.window(), self.screen()
        large = screen.size().height() * screen.devicePixelRatio() >= _FULL_HD
        self._enlarged = large and window.isVisible() and window.windowState() == Qt.WindowState.WindowNoState
        if self._enlarged:
            window.showMaximized()
        self._focus()

    def leave(self) -> None:
        self._pause.stop()
        if self._enlarged and self.window().windowState() == Qt.WindowState.WindowMaximized:
            self.window().showNormal()
        self.hand_over()

    def hand_over(self) -> bool:
        """While the open yard is a copy of the shift's, Save and the other modes get it as it now stands."""
        shift, workspace = self.controller.open_shift, self.workspace
        ours = workspace.name in self.controller.names and not workspace.unsaved
        if shift and ours:
            if _stock(workspace.yard) != _stock(shift.yard):
                self.share(shift.yard, shift.path.name)
            workspace.strategy = shift.state.strategy
        return True

    def shut_down(self) -> None:
        self.controller.close()
        self._take_wall_down()

    def help_text(self) -> list[str]:
        return wording.help_paragraphs()

    # Showing

    def _opened(self) -> None:
        self.title, self.uses_open_yard = self.controller.shift.path.name, False
        self.title_changed.emit()
        handover_pages.greet(self.controller)
        rule_pages.warn(self.controller)

    def _turn_to(self, typed: str) -> None:
        page = self.controller.pages[-1] if self.controller.pages else None
        if page is None or page is not self.page:
            self._keys_on_screen = bool(page and page.keyboard)
        with QSignalBlocker(self.entry):
            self.entry.setText(typed)
        self._pause.stop()
        self._present()
        self._focus()

    def _refresh(self) -> None:
        """Unasked. A choice that was marked must not become another page's."""
        before = self.heading.text()
        self._present()
        if self.heading.text() != before and self.pages.grid.focused:
            self.entry.setFocus()

    def _present(self) -> None:
        controller, shift = self.controller, self.controller.open_shift
        if controller.pages:
            self.page = controller.pages[-1]
        else:
            self.page = home.page(controller) if shift else self._last_shift.page()
        if self.page:
            self.pages.present(self.page, self.entry.typed, self._keys_on_screen)
        else:
            view = self.workspace.settings.get(VIEW_SETTING, "cards")
            scan = controller.wrong.notice.tone if controller.wrong else controller.scan
            self.instruction.present(controller.state, controller.step, view, scan)
            lines = home.step_lines(controller)
            if lines and lines[0].what == lines[0].named:  # its tag stands beside it
                lines[0] = lines[0]._replace(what=tr("{n} [bundle|bundles]", n=1))
            self.instruction.steps.present(lines)
        self._body.setCurrentWidget(self.pages if self.page else self.instruction)
        self.heading.tone = "danger" if self.page and self.page.alarm else ""
        self.heading.setText(self.page.title if self.page else home.heading(controller))
        for widget in (self.truck, self.entry, self.keys, self._bar):
            widget.setVisible(shift is not None)
        self.truck.present(trucks.in_hand(shift.state) if shift else None)
        self._show_buttons()
        self._show_notice()

    def _show_buttons(self) -> None:
        controller, shift, page = self.controller, self.controller.open_shift, self.page
        move = None if controller.withdrawn else controller.instruction
        if page and page.done and not self.pages.grid.focused:
            title, enabled = page.done.title, page.done.enabled
        elif page:
            title, enabled = tr("Choose"), bool(self.pages.grid.focused)
        else:
            title, enabled = tr("DONE"), bool(move)
        self.done.relabel(title, "F9", "primary")
        self.done.setEnabled(enabled)
        self._show_all_done()
        self.elsewhere.setEnabled(move is not None)
        self.not_there.setEnabled(bool(move and move.source))
        self.undo.setEnabled(bool(shift and (shift.undoable or controller.in_form)))
        self.arrival.setEnabled(bool(shift and not (shift.state.arriving or controller.in_form)))
        self.more.relabel(*((tr("Back"), "Esc") if controller.pages else (tr("More"), "F6")))
        self.keys.relabel(tr("Keyboard") if page and page.searches else tr("Find"), "F12")

    def _show_all_done(self) -> None:
        controller, tile = self.controller, self.page and self.page.all_done
        is_known = not self.page and steps.is_known(controller.state, controller.instruction)
        moves = len(controller.step) if is_known else 0
        title = tr("All {n} done", n=moves) if moves > 1 else tr("Step done")
        self.all_done.relabel(tile.title if tile else title, "Shift+F9", "target" * bool(tile or moves > 1))
        self.all_done.setEnabled(tile.enabled if tile else moves > 0)

    def _show_wall(self, notice: Notice) -> None:
        controller, page = self.controller, self.page
        if controller.practice or not self.workspace.settings.get(WALL_SETTING, False):
            self._take_wall_down()
            self._wall_was_off = True
            return
        if self.wall is None:
            self.wall = WallDisplay(self)
            self.wall.dismissed.connect(partial(self.workspace.settings.set, WALL_SETTING, False))
            self.wall.put_up(in_front=self._wall_was_off)
        truck = f"{self.truck.title} · {self.truck.note}" if self.truck.truck else ""
        lines = [] if controller.withdrawn else home.step_lines(controller)
        urgent = notice.tone == "danger" or bool(controller.wrong or (page and page.alarm))
        news = tr("Look at the screen") if urgent else page.title if page and not lines else ""
        self.wall.present(truck, lines, news, urgent=urgent)

    def _take_wall_down(self) -> None:
        if self.wall:
            self.wall.close()
            self.wall.deleteLater()
            self.wall = None

    def _show_notice(self) -> None:
        controller = self.controller
        notice = home.notice(controller, self.page)
        if not controller.open_shift:
            back = [None, Tile(tr("Back"), controller.back)]
            self.said.present(notice._replace(offers=back) if controller.pages else notice, "")
            return
        self._show_wall(notice)
        if controller.preparing.running and not notice.tone:
            wait = tr("The search is being prepared. A simpler rule advises meanwhile.")
            notice = notice._replace(text=f"{notice.text}\n{wait}".strip())
        first, second, *_ = (*notice.offers, None, None)
        second = second or (None if controller.pages else erp_pages.attention(controller))
        self.said.present(notice._replace(offers=[first, second]), erp_pages.status(controller))

    def _focus(self) -> None:
        if self.controller.open_shift:
            self.entry.setFocus()
            self.entry.selectAll()
        else:
            self.pages.grid.step(0, 0)
        self._show_buttons()

    # Presses

    def _open(self, page: Callable[..., Page], *values: object) -> None:
        if self.controller.open_shift:
            self.controller.begin(page(self.controller, *values))

    def _open_sheet(self) -> None:
        if self.controller.open_shift:
            confirm_pages.open_sheet(self.controller)

    def _done(self) -> None:
        controller = self.controller
        if controller.bounced("done"):
            return
        if not self.page and controller.wrong:
            self._open(scans.which_was_moved)
        elif not self.page:
            controller.done()
        else:
            if chosen := self.pages.grid.focused:
                chosen.click()
            elif self.page.done:
                controller.attempt(self.page.done.act)
            if not controller.pages:
                controller.pressed("done")  # a second F9 would confirm the instruction that has just appeared

    def _all_done(self) -> None:
        controller = self.controller
        if controller.bounced("done"):
            return
        if self.page and self.page.all_done:
            controller.attempt(self.page.all_done.act)
        elif controller.wrong:
            self._open(scans.which_was_moved)
        else:
            controller.step_done()

    def _put_elsewhere(self) -> None:
        if self.controller.wrong:
            self._open(partial(scans.which_was_moved, elsewhere=True))
        elif self.controller.instruction:
            page = stack_pages.put_elsewhere(self.controller, self.controller.instruction.tag)
            other = self.controller.to(tr("Other bundle"), bundle_pages.other_bundle)
            self.controller.begin(replace(page, hint=Notice(offers=[other])))

    def _not_there(self) -> None:
        if self.controller.instruction:
            self._open(stack_pages.not_there, self.controller.instruction.tag)

    def _more_or_back(self) -> None:
        if self.controller.pages:
            self.controller.back()
        else:
            self._open(more)

    def _toggle_keyboard(self) -> None:
        if not (self.page and self.page.searches):
            self._open(bundle_pages.find)
        self._keys_on_screen = not self._keys_on_screen
        self._present()

    def _step(self, sideways: int, rows: int) -> None:
        if self.page and not self.pages.step(sideways, rows):
            self._focus()

    # Typing

    def _typed(self) -> None:
        if self.page and self.page.searches:
            self.pages.present(self.page, self.entry.typed, self._keys_on_screen)
        elif not self.controller.pages and not (self.page and self.page.scanned):
            self._pause.start()

    def _search_for_typed(self) -> None:
        controller, typed = self.controller, self.entry.typed
        if typed and not controller.on_hook and finding.search(typed, controller.shift.yard.bundles.values()):
            controller.begin(bundle_pages.for_typing(controller), self.entry.text())
            self.entry.end(False)

    def _scanned(self, text: str) -> None:
        controller = self.controller
        self._pause.stop()
        controller.pressed("scan")
        controller.scan_ending = "Tab" if self.entry.ended_by_tab else tr("Enter")
        scans.answer(controller, text, self.page)


def _stock(yard: Yard) -> tuple[object, ...]:
    return yard.stacks, yard.bundles, yard.loads, yard.site.rules, yard.site.crane
