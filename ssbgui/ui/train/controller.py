"""An attempt as it is played: the bundle in hand, the crane, the hints and the grading in the background."""

import functools
from dataclasses import replace

from PySide6.QtCore import QObject, QTimer, Signal

from ssbgui.messages import Message, say
from ssbgui.training.exercise import Guide
from ssbgui.training.play import strategy_results
from ssbgui.training.play.attempt import Attempt, Turn
from ssbgui.training.verdict import Option, Verdict
from ssbgui.ui.tasks import Task
from ssbgui.ui.train.notes import label_bundles
from ssbgui.ui.yard_view.display import Display
from ssbgui.ui.yard_view.marks import Marks, forbidden_for, marks_at_dead_end, marks_for
from ssbgui.yard import IllegalMove, Move, Run, View, Yard


class PlayController(QObject):
    """The attempt takes a move at once, so that it is graded at once. `shown` takes it as it lands."""

    changed = Signal()
    completed = Signal()  # every bundle has left, and every move has its grade

    def __init__(self, yard: Yard, parent: QObject) -> None:
        super().__init__(parent)
        self.shown = Run(yard)
        self.display = Display(self.shown.yard, self)
        self.display.draggable = True
        self.display.pressed.connect(self.press)
        self.display.dropped.connect(self.drop)
        self.display.rested.connect(self.go_on)
        self.attempt: Attempt
        self.retried: Turn | None = None
        self.active = False
        self.automatic = False  # a free wanted bundle goes to the truck by itself
        self.held: str | None = None
        self.refusal: IllegalMove | None = None
        self.hint_stage = 0
        self.par: int | None = None
        self.status: Message | None = None  # what the grader is waiting for, or why it can't work
        self._best: tuple[View, Option] | None = None
        self._thinking, self._par = Task(self), Task(self)
        self._thinking.progress.connect(self._hear)
        self._thinking.done.connect(self._thought)
        self._thinking.failed.connect(lambda refusal: self._hear(refusal.message))
        self._par.done.connect(self._take_par)

    def begin(self, attempt: Attempt, retried: Turn | None = None) -> None:
        self.end()
        self.attempt, self.retried, self.active, self.par = attempt, retried, True, None
        self._best = None
        label_bundles(self.display, attempt.exercise)
        if retried is None and not attempt.exercise.work:
            self._par.start(functools.partial(strategy_results.par, attempt.exercise))
        self._jump()

    def end(self) -> None:
        self.active = False
        self.display.land_now()
        self._thinking.cancel()
        self._par.cancel()

    @property
    def helped(self) -> bool:
        return self.attempt.helped or self.retried is not None

    @property
    def over(self) -> bool:
        return self.attempt.run.complete or (self.retried is not None and self.attempt.last_turn is not None)

    @property
    def can_undo(self) -> bool:
        return self.helped and not self.over and self.attempt.last_turn is not None

    @property
    def can_hint(self) -> bool:
        return self.helped and not self.over and self.hint_stage < 2 and not self.attempt.dead_end

    @property
    def guide(self) -> Guide | None:
        return None if self.attempt.run.moves or self.retried else self.attempt.exercise.guide

    @property
    def answer(self) -> Option | None:
        """The move of the second hint, once it is known."""
        ready = self.hint_stage == 2 and self._best and self._best[0] == self.attempt.view()
        return self._best[1] if ready and self._best else None

    @property
    def hint(self) -> Message | None:
        if self.hint_stage == 2:
            return self.answer.advice if self.answer else say("Working out the best move…")
        return self.attempt.idea() if self.hint_stage else None

    def press(self, stack: str, tag: str) -> None:
        """A click, or Enter: on a bundle, on a stack, or with no stack on the truck."""
        if not self._ready() or (tag and tag not in self.attempt.run.yard.bundles):
            return
        if arriving := self.attempt.run.arriving:
            if stack:
                self._move(Option(arriving.tag, stack))
        elif self.held and stack != self.attempt.run.yard.place(self.held).stack:
            self._move(Option(self.held, stack or None))
        elif tag and tag != self.held:
            self.take(tag)
        elif self.held:
            self.release()
        elif stack and (tags := self.attempt.next_from(stack)):  # the plan from above shows no bundles
            self.take(tags[0])
        elif stack:
            self._refuse(IllegalMove(say("First choose the bundle to lift, and then the stack.")))

    def drop(self, tag: str, stack: str) -> None:
        if self._ready():
            self._move(Option(tag, stack or None))

    def take(self, tag: str) -> None:
        if self.attempt.is_free_to_leave(tag):
            self._move(Option(tag, None))
            return
        try:
            self.attempt.check_lift(tag)
        except IllegalMove as refusal:
            self.held = None
            self._refuse(refusal)
            return
        self.held, self.refusal = tag, None
        self._update()

    def take_next(self) -> None:
        """The bundle that can leave, and otherwise each that is worth a thought, in turn."""
        attempt = self.attempt
        if not self._ready() or attempt.run.arriving:
            return
        if tag := attempt.to_load:
            self.take(tag)
        elif tags := attempt.to_choose_from():
            now = self.held or self.display.selected
            tag = tags[(tags.index(now) + 1) % len(tags)] if now in tags else tags[0]
            self.display.select(attempt.run.yard.place(tag).stack, tag)
            if attempt.is_free_to_leave(tag):  # one of several: Enter loads it
                self.release()
            else:
                self.take(tag)

    def put_on(self, stack: str) -> None:
        """The bundle in hand, or else the arrival or the first blocker."""
        if self._ready() and (tag := self.held or self.attempt.to_place):
            self._move(Option(tag, stack))

    def release(self) -> None:
        if self.active:
            self.held = self.refusal = None
            self._update()

    def ask_hint(self) -> None:
        if self._ready() and self.can_hint:
            self.hint_stage, self.refusal = self.hint_stage + 1, None
            self.attempt.hints += 1
            self._update()

    def undo(self) -> None:
        if self.active and self.can_undo:
            self.attempt.undo()
            self._jump()

    def add_floor_stack(self) -> None:
        if self._ready() and self.attempt.dead_end:
            self.attempt.add_floor_stack()
            self._jump()

    def go_on(self) -> None:
        idle = self.active and not self.over and not self.display.in_flight
        if idle and self.automatic and (tag := self.attempt.to_load):
            self._move(Option(tag, None))

    def _ready(self) -> bool:
        """Whoever is quicker than the crane need not wait for it."""
        if not self.active or self.over:
            return False
        if self.display.in_flight:
            self.display.land_now()
            QTimer.singleShot(0, self, self.go_on)
        return True

    def _move(self, option: Option) -> None:
        try:
            move = self.attempt.move(option)
        except IllegalMove as refusal:
            self._refuse(refusal)
            return
        self.held, self.refusal, self.hint_stage = None, None, 0
        self.display.select(None)
        self.display.carry(move, functools.partial(self._land, move))
        self._think()
        self._update()
        self._check_completed()

    def _land(self, move: Move) -> None:
        self.shown.push(move)
        self._update()

    def _refuse(self, refusal: IllegalMove) -> None:
        self.refusal = refusal
        self._update()

    def _jump(self) -> None:
        self.held, self.refusal, self.hint_stage, self.status = None, None, 0, None
        self.shown = self.attempt.run.copy()
        self.display.arriving = self.shown.arriving
        self.display.show(self.shown.yard, self.shown.moves)
        self.display.select(None)
        self._think()
        self._update()
        self.go_on()

    def _update(self) -> None:
        self.display.arriving = self.shown.arriving
        self.display.mark(self._marks())
        self.changed.emit()

    def _marks(self) -> Marks:
        yard, arriving, attempt = self.shown.yard, self.shown.arriving, self.attempt
        wanted = yard.orders.current()[1] if attempt.exercise.work else ()
        if len(self.shown.moves) < len(attempt.run.moves):
            return replace(marks_for(yard, attempt.run.last), wanted=wanted)
        marks = marks_for(yard)
        if dead_end := attempt.dead_end:
            marks = marks_at_dead_end(yard, dead_end, arriving)
        elif named := [tag for tag in wanted if yard.bundles[tag].order is not None]:
            above = {other: None for tag in named for other in yard.blockers(tag)}
            marks = replace(marks, blockers=tuple(above), wanted=wanted)
        elif wanted:  # any of them will do, so none is singled out
            marks = Marks(wanted=wanted)
        in_hand = arriving.tag if arriving else self.held
        if shown := self.answer or (self.guide and self.guide.move):
            stack = shown.stack if in_hand in (None, shown.tag) else None
            landing = yard.stacks[stack].landing if stack else None
            marks = replace(marks, chosen=shown.tag, destination=landing)
        if in_hand and not dead_end:
            others = [] if marks.destination else yard.destinations(in_hand, arriving)
            free = tuple(stack.landing for stack in others if stack.landing)
            forbidden = forbidden_for(yard, in_hand, arriving)
            marks = replace(marks, chosen=in_hand, free=free, forbidden=forbidden)
        if self.refusal:
            marks = replace(marks, refused=self.refusal.blockers, refused_stack=self.refusal.stack)
        return marks

    def _think(self) -> None:
        """Grades first. After them, the best move here, so that a hint or a grade finds its work done."""
        if self._thinking.running:
            return
        attempt = self.attempt
        if attempt.ungraded:
            turn = attempt.ungraded[0]
            self._thinking.start(lambda stop, report: (turn, attempt.judge(turn, stop, report)))
        elif not self.over and not attempt.dead_end:
            view = attempt.view()
            if tag := attempt.to_load:
                self._best = view, Option(tag, None)
            elif self._best is None or self._best[0] != view:
                self._thinking.start(lambda stop, report: (view, attempt.best(view, stop, report)))

    def _thought(self, result: tuple[Turn, Verdict] | tuple[View, Option]) -> None:
        self.status = None
        match result:
            case Turn() as turn, Verdict() as verdict:
                turn.verdict = verdict
            case View() as view, Option() as option:
                self._best = view, option
        self._think()
        self._update()
        if result[0] in self.attempt.turns:
            self._check_completed()

    def _check_completed(self) -> None:
        if self.attempt.run.complete and not self.attempt.ungraded and self.retried is None:
            self.completed.emit()

    def _hear(self, status: Message) -> None:
        self.status = status
        self.changed.emit()

    def _take_par(self, par: int) -> None:
        self.par = par
        self.changed.emit()
