"""Playing a strategy's plan forwards and backwards. The run is the one truth; the views follow it."""

import functools
import time
from collections.abc import Sequence
from threading import Event

from PySide6.QtCore import QObject, Signal

from ssbgui.messages import Message
from ssbgui.strategies import Plan, Planner, Strategy
from ssbgui.ui.tasks import Report, Task
from ssbgui.ui.yard_view.marks import Marks, marks_at_dead_end, marks_for
from ssbgui.ui.yard_view.playback import Playback
from ssbgui.yard import Bundle, DeadEnd, Move, Run, Tally, Yard


class Player(Playback):
    replanned = Signal()  # moves were taken off the end of the plan

    def __init__(self, yard: Yard, strategy: Strategy, parent: QObject | None = None) -> None:
        run = Run(yard)
        super().__init__(run.yard, parent)
        self.strategy = strategy
        self.run = run
        self.tallies = [Tally()]
        self.result: Plan | None = None  # once the plan is whole
        self.status: Message | None = None  # what the planner is busy with
        self.marks = Marks()  # of the next move
        self.limit: int | None = None  # while playing, wait once this many bundles have left
        self._start = yard
        self._planned_from = 0
        self._task = Task(self)
        self._task.progress.connect(self._hear)
        self._task.done.connect(self._planned)
        self._task.ended.connect(self.changed)

    @property
    def position(self) -> int:
        return len(self.run.moves)

    @property
    def planning(self) -> bool:
        return self._task.running

    @property
    def at_end(self) -> bool:
        return self.result is not None and self.next_move is None

    @property
    def dead_end(self) -> DeadEnd | None:
        """Set when the run stands before a dig that can't be done."""
        return self.result.dead_end if self.result and self.at_end else None

    @property
    def lower_bound(self) -> int | None:
        """For the yard as it was loaded, once the plan is whole."""
        if self.result is None:
            return None
        return self._start.lower_bound() if self._planned_from else self.result.lower_bound

    def load(self, yard: Yard, arrivals: Sequence[Bundle] = (), strategy: Strategy | None = None) -> None:
        self.strategy = strategy or self.strategy
        self._start, self.run = yard, Run(yard, arrivals)
        self.playing = self._stepping = False
        self.moves, self.result = [], None
        self.display.overview = bool(yard.site.doors)
        self._show()
        self._plan()

    def set_strategy(self, strategy: Strategy) -> None:
        """Carry on from the present yard. A move in the air is finished as it was shown."""
        self.strategy = strategy
        self._plan()

    def add_temporary_stack(self) -> None:
        self.run.yard.add_temporary_stack()
        self._plan()
        self._planned_from = max(1, self._planned_from)  # its bound is for a larger yard

    def cancel_planning(self) -> None:
        self.pause()
        self._task.cancel()

    def set_limit(self, dispatched: int | None) -> None:
        self.limit = dispatched
        self._go_on()

    def play(self) -> None:
        if self.at_end and not self.dead_end:
            self.restart()
        super().play()

    def restart(self) -> None:
        """Back to the yard as it was loaded, with the present strategy from the first move."""
        self.playing = False
        if self._planned_from:
            self.load(self._start, self.run.arrivals)
        else:
            self.seek(0)

    def _jump(self, position: int) -> None:
        self.run.jump(max(0, min(position, len(self.moves))), self.moves, self.tallies)
        self._show()

    def _show(self) -> None:
        self.display.arriving = self.run.arriving
        self.marks = self._marks()
        self.display.show(self.run.yard, self.run.moves, self.marks)

    def _mark(self) -> None:
        self.display.arriving = self.run.arriving
        self.marks = self._marks()
        self.display.mark(self.marks)

    def _marks(self) -> Marks:
        if self.dead_end:
            return marks_at_dead_end(self.run.yard, self.dead_end, self.run.arriving)
        return marks_for(self.run.yard, self.next_move)

    def _wake(self) -> None:
        if self.result is None and not self.planning:  # the planning was cancelled
            self._plan(keep=len(self.moves))
        super()._wake()

    def _waits(self, position: int) -> bool:
        return self.limit is not None and self.tallies[position].dispatched >= self.limit

    def _make(self, move: Move) -> None:
        self.run.push(move)

    def _plan(self, keep: int | None = None) -> None:
        keep = self.position + self.display.in_flight if keep is None else keep
        ahead = self.run.copy()
        for move in self.moves[self.position : keep]:
            ahead.push(move)
        self.moves, self.tallies = list(ahead.moves), list(ahead.tallies)
        self.result, self.status, self._planned_from = None, None, keep
        self._task.start(functools.partial(_plan_ahead, ahead, self.strategy))
        self._mark()
        self.replanned.emit()
        self.changed.emit()

    def _hear(self, news: Message | tuple[list[Move], list[Tally]]) -> None:
        if isinstance(news, Message):
            self.status = news
        else:
            waiting, self.status = self.next_move is None, None
            self.moves += news[0]
            self.tallies += news[1]
            if waiting:
                self._mark()
            self._go_on()
        self.changed.emit()

    def _planned(self, plan: Plan) -> None:
        self.result, self.status = plan, None
        if self.dead_end:
            self._mark()
        self._go_on()


def _plan_ahead(run: Run, strategy: Strategy, stop: Event, report: Report) -> Plan:
    """Hands over moves in batches, so that a long plan can be watched while it grows."""
    strategy.prepare(stop, report)
    planner = Planner(run, strategy, stop)
    sent, due = len(run.moves), 0.0
    for _move in planner:
        if time.monotonic() >= due:
            report((run.moves[sent:], run.tallies[sent + 1 :]))
            sent, due = len(run.moves), time.monotonic() + 0.1
    report((run.moves[sent:], run.tallies[sent + 1 :]))
    return planner.result()
