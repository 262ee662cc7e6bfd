"""What the advice screen is doing: the shift, its instruction, the open question and the last notice."""

import math
import time
from collections.abc import Callable, Sequence
from functools import partial
from threading import Event
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from ssbgui.messages import Refusal, say
from ssbgui.shift import Shift, locations
from ssbgui.shift.actions import advice, stocktake, tidying, trucks
from ssbgui.shift.actions.changes import Change
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.exchange import Exchange, Refused
from ssbgui.shift.state.plan import Step, in_steps, is_same
from ssbgui.shift.state.state import State
from ssbgui.shift.store.faults import FileFault, check_writable
from ssbgui.strategies import STRATEGIES
from ssbgui.strategies.base import Tidying
from ssbgui.ui.advise import sounds, wording
from ssbgui.ui.advise.learner import Learner
from ssbgui.ui.advise.page import Notice, Page, Tile, Tone, question
from ssbgui.ui.advise.planner import Planner
from ssbgui.ui.mode import Practice
from ssbgui.ui.tasks import Task, collect_here_while
from ssbgui.ui.words import tr, worded
from ssbgui.yard import Forbidden, Move

DOUBLE_PRESS_SECONDS = 0.45
SOUND_SETTING = "advise/sounds"

_POLL_MS = 200


Making = Callable[[bool], Sequence[Move]]  # records moves; with True it overrules the site rules


class WrongScan(NamedTuple):
    """The last scan was of another bundle than the advised one. Until that is settled, Done asks."""

    tag: str
    notice: Notice
    basis: object  # what the record said of both bundles


class ShiftController(QObject):
    changed = Signal(str)  # with the text to leave in the scan field
    advised = Signal()  # the advice is new, and whatever is being typed stays
    noticed = Signal()  # only the notice is new
    opened = Signal()  # another shift

    def __init__(self, mode: Practice, *, practice: bool = False) -> None:
        super().__init__(mode)
        self.mode, self.practice = mode, practice
        self.open_shift: Shift | None = None
        self.link: Exchange | None = None
        self.refusals_read: list[Refused] = []
        self.names: set[str] = set()  # of the shifts that it has had open
        self.instruction: Move | None = None
        self.to_check: str | None = None  # a stack that has to be seen before the next move is shown
        self.withdrawn: Step = ()  # it was on screen when a file from the ERP changed the advice
        self.on_hook: str | None = None  # the bundle that was scanned since the last move
        self.unstored: Refusal | None = None  # why no instruction can be shown
        self._wrong: WrongScan | None = None
        self.pages: list[Page] = []  # the last is on screen; none means the instruction
        self.notice = Notice()
        self.tidy_offer = Notice()
        self.scan = ""  # the colour of the verdict on the bundle that was scanned last
        self.scan_ending = ""  # the key that ended that scan
        self.thinking, self.preparing, self.working = Task(self), Task(self), Task(self)
        self.offering, self.planner = Task(self), Planner(self)
        self.learner = Learner(self)
        self.planner.changed.connect(self._planned)
        self.offering.done.connect(self._offer_to_tidy)
        self.working.done.connect(self.attempt)
        self.working.failed.connect(self.refuse)
        self.thinking.done.connect(self._adopt)
        self.thinking.failed.connect(self._cannot_advise)
        self.preparing.failed.connect(self.refuse)
        self.preparing.ended.connect(self.noticed)
        self._pressed, self._moved_at = ("", 0.0), -math.inf
        self._erp_status: object = None
        self._polling = QTimer(self, interval=_POLL_MS)
        self._polling.timeout.connect(self._hear_from_erp)

    @property
    def shift(self) -> Shift:
        assert self.open_shift
        return self.open_shift

    @property
    def state(self) -> State:
        return self.shift.state

    @property
    def wanted(self) -> str | None:
        """The bundle that is being fetched."""
        return advice.wanted(self.state, self.instruction)

    @property
    def ahead(self) -> tuple[Move, ...]:
        return self.planner.moves

    @property
    def step(self) -> Step:
        """The instruction, and the moves after it that have the same two ends."""
        return in_steps(self.ahead)[0] if self.ahead else ()

    @property
    def in_form(self) -> bool:
        return any(page.fields or page.is_draft for page in self.pages)

    @property
    def is_planning(self) -> bool:
        return self.thinking.running or self.planner.running

    @property
    def wrong(self) -> WrongScan | None:
        wrong = self._wrong
        return wrong if wrong and self.instruction and wrong.basis == self._basis(wrong.tag) else None

    def checked(self, tag: str, notice: Notice) -> None:
        """The bundle on the hook was scanned."""
        right = self.instruction and self.instruction.tag == tag
        self._wrong = None if right else WrongScan(tag, notice, self._basis(tag))
        self.on_hook = tag
        self.home(notice, notice.tone if right else "")
        if right or notice.tone == "danger":
            self.mode.happened.emit("right" if right else "wrong")

    def _basis(self, tag: str) -> object:
        yard, move = self.shift.yard, self.instruction
        return move and (move.tag, move.source), tag in yard.bundles and yard.place(tag), self.state.moves

    # The shift

    def take(self, opening: Callable[[], Shift]) -> None:
        """Work on another shift. If it can't be opened, the present one stays."""
        try:
            shift = opening()
        except Refusal as refusal:
            self.refuse(refusal)
            return
        if shift is not self.open_shift:
            self.close()
            same_folder = self.open_shift and self.state.exchange == shift.state.exchange
            refused = self.link.refused if self.link and same_folder else []  # they still need a person
            self.open_shift, self.link, self._wrong = shift, Exchange(shift), None
            self.on_hook = None
            self.link.refused += refused
            self._polling.start()
            collect_here_while(self._polling)
        self.names.add(shift.path.name)
        self._prepare()
        said = [tr("Shift {name}", name=shift.path.name)]
        if last := shift.undoable:  # after a power cut, the operator can see whether the last press counted
            said.append(tr("Last saved: {what}", what=worded(last)))
        self.follow(Notice("\n".join(said)))
        self.opened.emit()
        try:
            if not self.practice:
                locations.remember(shift.path)
            check_writable(shift.path)
        except Refusal as refusal:
            self.refuse(refusal)

    def close(self) -> None:
        for task in (self.thinking, self.preparing, self.working, self.offering):
            task.cancel()
        self.planner.cancel()
        self.learner.cancel()
        self._polling.stop()
        if self.link:
            self.link.close()
        if self.open_shift:
            self.open_shift.close()

    def set_strategy(self, name: str) -> None:
        self.shift.set_strategy(name)
        self._prepare()
        self.follow(Notice(tr("{strategy} now advises.", strategy=worded(STRATEGIES[name].title))))

    # Recording

    def bounced(self, button: str) -> bool:
        """Whether this is the second half of a double press."""
        last, at = self._pressed
        return last == button and time.monotonic() - at < DOUBLE_PRESS_SECONDS

    def has_just_moved(self) -> bool:
        """A scanner that is held at a label may read it again."""
        return time.monotonic() - self._moved_at < 4 * DOUBLE_PRESS_SECONDS

    def pressed(self, button: str) -> None:
        """Timed from when the work is over, since a second press waits in line behind a slow disk."""
        self._pressed = button, time.monotonic()

    def done(self) -> None:
        self._as_advised(lambda _overrule: [self.shift.done()], "done")

    def step_done(self) -> None:
        self._as_advised(partial(self.shift.moved_all, [*map(Trip.as_shown, self.step)]), "step")

    def moved(self, tag: str, stack: str | None, door: str = "", *, by_scan: bool = False) -> None:
        as_shown = self.instruction and (tag, stack) == Trip.as_shown(self.instruction)[:2]
        event = "elsewhere" if not as_shown else "scanned-move" if by_scan else "done"
        self._move(lambda overrule: [self.shift.moved(tag, stack, overrule, door)], event)

    def moved_all(self, trips: Sequence[Trip]) -> None:
        """If they bring the screen up to the bundle that was scanned, it counts as checked."""
        tag = self.on_hook
        self._move(partial(self.shift.moved_all, trips), "caught-up")
        if not self.pages and self.instruction and self.instruction.tag == tag and not self.notice.tone:
            right = wording.right_bundle()
            self.checked(tag, right._replace(text=f"{self.notice.text}\n{right.text}"))

    def moved_instead(self, tag: str) -> None:
        self._as_advised(lambda overrule: [self.shift.moved_instead(tag, overrule)], "elsewhere")

    def _as_advised(self, make: Making, event: str) -> None:
        """A page that is still open may be about advice that the ERP has changed since."""
        if self.withdrawn:
            self.home()
        elif self.instruction:
            self._move(make, event)

    def undo(self) -> None:
        def take_back() -> None:
            self.follow(Notice(tr("Undone. {what}", what=worded(self.shift.undo())), "blocker"))
            self.mode.happened.emit("undone")

        if self.in_form:  # it is the last answer that is meant
            self.back()
        elif not self.bounced("undo"):
            self._wrong = self.on_hook = None
            self.attempt(take_back)
            self.pressed("undo")

    def change(
        self, event: Callable[..., Change], *values: object, tone: Tone = "", stay: bool = False
    ) -> None:
        """Record an event of `ssbgui.shift`. With `stay`, the open page stays for the next."""
        try:
            said = self.shift.change(event(self.state, *values))
        except Refusal as refusal:
            self._not_done(refusal)
        else:
            self.follow(Notice(worded(said), tone), stay=stay)

    def _move(self, make: Making, event: str, *, overrule: bool = False) -> None:
        try:
            made = make(overrule)
        except Forbidden as rule:
            again = partial(self._move, make, event, overrule=True)
            yes = Tile(tr("Overrule"), again, tr("It goes into the shift's report"), moves=True)
            self.ask(self.yes_or_no(tr("Overrule the site rule?"), worded(rule.message), yes))
        except Refusal as refusal:
            self._not_done(refusal)
        else:
            self.on_hook, self._moved_at = None, time.monotonic()
            notice = wording.after_moves(self.state, made)
            was_planned = all(any(is_same(move, each) for each in self.ahead) for move in made)
            self.follow(notice if notice.tone or was_planned else notice._replace(tone="target"))  # new steps
            self.mode.happened.emit(event)
        self.pressed("done")

    def attempt(self, step: Callable[[], object]) -> None:
        """Every press and scan goes through here. If it is refused, the screen says why."""
        try:
            step()
        except Refusal as refusal:
            self._not_done(refusal)

    def _not_done(self, refusal: Refusal) -> None:
        if isinstance(refusal, FileFault):
            refusal = Refusal(say("Not saved, and not counted. {why}", why=refusal.message))
        self.refuse(refusal)

    # The advice

    def follow(self, notice: Notice, *, stay: bool = False) -> None:
        """Bring the advice in line with the shift, and show it."""
        self.withdrawn = ()
        self._advise()
        self._turn(self._renewed() if stay else [], notice)

    def _advise(self) -> None:
        self.thinking.cancel()
        self.offering.cancel()
        before, state = self.instruction, self.state
        self.instruction = self.unstored = self.to_check = None
        self.tidy_offer = Notice()
        if tidying.may_offer(state):
            self.offering.start(lambda stop, _report: tidying.offer(state, stop))
        if trucks.is_starting(state) or state.count:
            pass  # no move is shown until the operator knows which truck it is for, nor during a count
        elif self.shift.adviser.is_slow(state):
            adviser = self.shift.adviser
            self.thinking.start(lambda stop, _report: (state, adviser.advise(state, stop)))
        else:
            try:
                self._instruct(self.shift.instruction())
            except Refusal as refusal:
                self.unstored = refusal
        if not (before and self.instruction and is_same(before, self.instruction)):
            self.scan = ""
        self.learner.follow(self.shift)
        self.planner.follow(self.shift, self.instruction)

    def _planned(self) -> None:
        self.pages = self._renewed()
        self.advised.emit()

    def _instruct(self, move: Move | None) -> None:
        self.to_check = stocktake.to_check(self.state.yard, move) if move else None
        self.instruction = None if self.to_check else move

    def _adopt(self, found: tuple[State, Move]) -> None:
        state, move = found
        if state is self.state:
            try:
                self.shift.adopt(move)
                self._instruct(move)
                self.planner.follow(self.shift, self.instruction)
            except Refusal as refusal:
                self.unstored = refusal
        else:  # a setting was stored meanwhile
            self._advise()
        self.advised.emit()

    def _cannot_advise(self, refusal: Refusal) -> None:
        self.unstored = refusal
        self.advised.emit()

    def _offer_to_tidy(self, offer: Tidying | None) -> None:
        if offer:
            yes = Tile(tr("Tidy"), partial(self.change, tidying.accept, offer))
            no = Tile(tr("Not now"), partial(self.change, tidying.stop))
            self.tidy_offer = Notice(worded(tidying.gain(self.state, offer)), "target", [yes, no])
            self.noticed.emit()

    def _prepare(self) -> None:
        strategy = STRATEGIES[self.state.strategy]
        self.preparing.cancel()
        if not strategy.ready():
            self.preparing.start(strategy.prepare)

    def _hear_from_erp(self) -> None:
        """A file may come at any moment, so it leaves the open page and a half-typed scan as they are."""
        assert self.link
        news = self.link.poll()
        status = (str(self.link.status.summary), self.link.status.unsent, len(self.link.refused))
        if news and not (self.notice.offers or self.notice.tone == "danger"):
            told = next((each for each in news if not each.good), news[-1])
            self.notice = Notice(worded(told.message), "" if told.good else "blocker")
        if any(each.changed for each in news):
            before, step, shown = self.instruction, self.step, self.ahead
            self._advise()
            if not _begins_with(self.ahead, step):
                self.withdrawn = self.withdrawn or step
            if not _begins_with(self.ahead, shown):
                self.sound("look")
            if not (before and self.instruction):
                self.pressed("done")  # a finger may be on its way to what was there before
        if news or status != self._erp_status:
            self._erp_status, self.pages = status, self._renewed()
            (self.advised if news or self.pages else self.noticed).emit()

    # Pages and notices

    def to(self, title: str, page: Callable[..., Page], *values: object, note: str = "") -> Tile:
        """A choice that opens `page(self, *values)`."""
        return Tile(title, lambda: self.ask(page(self, *values)), note)

    def recording(self, title: str, event: Callable[..., Change], *values: object, note: str = "") -> Tile:
        """A choice that records an event."""
        return Tile(title, partial(self.change, event, *values), note)

    def yes_or_no(self, title: str, text: str, yes: Tile) -> Page:
        return question(title, text, yes._replace(tone="danger"), Tile(tr("No"), self.back))

    def ask(self, page: Page, typed: str = "") -> None:
        self._turn([*self.pages, page], Notice(), typed=typed)

    def begin(self, page: Page, typed: str = "") -> None:
        self._turn([page], Notice(), typed=typed)

    def swap(self, page: Page) -> None:
        """In place of the open page."""
        self._turn([*self.pages[:-1], page], Notice())

    def back(self) -> None:
        self.pages = self.pages[:-1]
        self._turn(self._renewed(), Notice())

    def home(self, notice: Notice | None = None, scan: str = "") -> None:
        self._turn([], notice or Notice(), scan=scan)

    def again(self, notice: Notice) -> None:
        """The same question, with the scan field empty."""
        self._turn(self.pages, notice)

    def work(self, job: Callable[[Event], object], then: Callable[[Any], object]) -> None:
        """Do something slow for the open page. Leaving the page gives it up."""
        self.working.start(lambda stop, _report: partial(then, job(stop)))
        self.tell(Notice(tr("Working…"), "", [None, Tile(tr("Cancel"), partial(self.again, Notice()))]))

    def _renewed(self) -> list[Page]:
        return [page.renewed() if page.renewed else page for page in self.pages]

    def _turn(self, pages: list[Page], notice: Notice, *, scan: str = "", typed: str = "") -> None:
        self.working.cancel()
        self.pages, self.notice, self.scan = pages, notice, scan
        self.changed.emit(typed)

    def tell(self, notice: Notice) -> None:
        self.notice = notice
        self.noticed.emit()

    def sound(self, sound: sounds.Sound) -> None:
        if self.mode.workspace.settings.get(SOUND_SETTING, True):
            sounds.play(sound)

    def refuse(self, refusal: Refusal) -> None:
        self.again(Notice(worded(refusal.message), "danger"))


def _begins_with(moves: Sequence[Move], first: Sequence[Move]) -> bool:
    return len(moves) >= len(first) and all(map(is_same, first, moves))
