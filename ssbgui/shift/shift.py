"""A shift that is open for work. Nothing in it changes until the journal has it on disk."""

import json
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path
from typing import Self

from ssbgui.files import save_bytes
from ssbgui.files.base.disk import PathLike, check_name
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift import events
from ssbgui.shift.actions import advice, erp_files, moves, trucks
from ssbgui.shift.actions.moves import Trip
from ssbgui.shift.entries import Change, read
from ssbgui.shift.entries.base import Setting
from ssbgui.shift.entries.course import (
    Ended,
    ExchangeSet,
    Kept,
    ScannerSet,
    Started,
    StrategySet,
    TakenBack,
    Together,
    Undone,
)
from ssbgui.shift.entries.crane import Advised, Arriving, Moved
from ssbgui.shift.entries.erp import FileRead
from ssbgui.shift.history import change_of, restore
from ssbgui.shift.state.records import Baseline, Handover
from ssbgui.shift.state.state import State
from ssbgui.shift.store.faults import HandedOver, explained, rollback_file
from ssbgui.shift.store.journal import Backlog, Data, Journal, Record, first_bytes, record
from ssbgui.shift.store.lock import Lock
from ssbgui.strategies import STRATEGIES, make_strategy
from ssbgui.yard import Bundle, Forbidden, Move, Yard

SNAPSHOT_EVERY = 200  # moves' worth of replay: it bounds the time to open and to undo
KEPT_STATES = 20  # so many steps are undone without any replay
KEPT_OPERATORS = 8
DEFAULT_STRATEGY = "least-time"


@dataclass
class _Action:
    """The entries of a `together` so far. None is on disk yet."""

    row: Record
    parts: list[Change] = field(default_factory=list)
    events: list[Data] = field(default_factory=list)


class Shift:
    """The only writer of its file, until it is closed. `state` is replaced at each step, never changed."""

    def __init__(self, path: PathLike) -> None:
        self.path = Path(os.path.realpath(path))
        self._lock = Lock(self.path)
        self._lock.take()
        try:
            self.journal = Journal(self.path)
            self._recent = restore(self.journal, self.journal.last, KEPT_STATES)
            self.state = self._recent[self.journal.last]
            self._undoable = self._since_undoable(self.journal.last)[0]
            make_strategy(self.state.strategy)
        except BaseException:
            self._lock.release()
            raise
        self.adviser = advice.Adviser()
        self._instruction: Move | None = None
        self._action: _Action | None = None

    @classmethod
    def create(
        cls, path: PathLike, yard: Yard, strategy: str | None = None, arriving: Bundle | None = None
    ) -> Self:
        """Start a new file. One that exists is never overwritten."""
        return cls.begin(path, State(yard, strategy=strategy or DEFAULT_STRATEGY, arriving=arriving))

    @classmethod
    def begin(
        cls, path: PathLike, state: State, backlog: Backlog | None = None, start: Started | None = None
    ) -> Self:
        """Start a new file from this state, with the events that an earlier shift has yet to send."""
        path, first = Path(path), record(1, 0, Started.kind, (start or Started()).to_data())
        state = replace(
            state, strategy=make_strategy(state.strategy).name, now=datetime.now().replace(microsecond=0)
        )
        if not any(booking.event == "stock" for booking in state.past.bookings):
            state.learn_from(state.past)
        with _refusing_what_fails():
            _try_out(state)
        check_free(path)
        lock = Lock(Path(os.path.realpath(path)))
        lock.take()
        try:
            check_free(path)  # again, now that nobody else can be starting it
            with explained(path):  # SQLite would roll a deleted shift's leftovers into the new one
                rollback_file(path).unlink(missing_ok=True)
            save_bytes(path, first_bytes(first, state.snapshot(first.id), backlog))
        finally:
            lock.release()
        return cls(path)

    def close(self) -> None:
        if self._lock.held:
            self.journal.tidy_up()
        self._lock.release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_error: object) -> None:
        self.close()

    @property
    def yard(self) -> Yard:
        return self.state.yard

    @property
    def undoable(self) -> Message | None:
        """What `undo` would take back."""
        return change_of(self.journal, self._undoable).summary if self._undoable else None

    @property
    def end(self) -> Started:
        """What a shift that takes over from this one, as it stands, notes of it."""
        return Started(str(self.path), self.journal.last)

    def instruction(self) -> Move | None:
        """What to do next. It stays the same until something is recorded, also after a restart."""
        if self._instruction is None and (move := self.adviser.advise(self.state)):
            self.adopt(move)
        return self._instruction

    def adopt(self, move: Move) -> None:
        """Make this advice the instruction. A search might not find it again, so it is stored first."""
        if STRATEGIES[self.state.strategy].searches and not (self.state.shown or advice.planned(self.state)):
            self._append(Advised(move))
        self._instruction = move

    # Moves

    def done(self) -> Move:
        """The instruction has been carried out."""
        move = self._required_instruction()
        if trucks.is_starting(self.state):
            trucks.check_acknowledged(self.state)
        return self.moved(move.tag, move.destination and move.destination.stack)

    def moved(self, tag: str, stack: str | None, overrule: bool = False, door: str = "") -> Move:
        """What the operator did instead: any possible move, to a stack or for None to the truck.

        Raises Forbidden for one that breaks a site rule, unless that is overruled.
        """
        return self._trip(Trip(tag, stack, door), overrule)

    def moved_all(self, trips: Sequence[Trip], overrule: bool = False) -> list[Move]:
        """A step, a catching up or a move sheet. All are stored or none, and Undo takes back all."""
        if len(trips) == 1:
            return [self._trip(trips[0], overrule)]
        made = []
        with self.together(say("{n} [move|moves], from {tag} on", n=len(trips), tag=trips[0].tag)):
            for trip in trips:
                try:
                    made.append(self._trip(trip, overrule))
                except Forbidden:
                    raise
                except Refusal as refusal:
                    text = say(
                        "Nothing is recorded, because of {tag}: {why}", tag=trip.tag, why=refusal.message
                    )
                    raise Refusal(text) from None
        return made

    def moved_instead(self, tag: str, overrule: bool = False) -> Move:
        """This other bundle went where the advised one should have gone."""
        return self._move(moves.made_instead(self.state, tag, self._required_instruction(), overrule))

    def _trip(self, trip: Trip, overrule: bool) -> Move:
        with self.together():
            state = self.state
            if state.arriving and trip.tag != state.arriving.tag and trip.tag in state.expected:
                self._append(Arriving(trip.tag, state.arrives_at, state.unloading))  # out of its turn
            advised = moves.advice_for(self.state, trip.shown) if trip.shown else self._advised()
            return self._move(moves.made(self.state, trip, advised, overrule))

    def _move(self, moved: Moved) -> Move:
        self._append(moved)
        return moved.move

    # All else

    def change(self, change: Change) -> Message:
        """Record an event, such as from `changes` or `trucks`, and say what it was."""
        self._append(change)
        return change.summary

    @contextmanager
    def together(self, said: Message | None = None) -> Iterator[None]:
        """The moves and events in this block are stored at its end, all or none, and Undo takes back all.

        Within it, `state` and `instruction` follow each of them. `said` names the whole for Undo.
        """
        if self._action:
            yield
            return
        before, action = (self.state, self._instruction), _Action(self._next_row())
        self._action = action
        try:
            yield
            if action.parts:
                alone = len(action.parts) == 1 and said is None
                change = action.parts[0] if alone else Together(tuple(action.parts), said=said)
                self._commit(action.row, change, self.state, action.events)
        except BaseException:
            self.state, self._instruction = before
            raise
        finally:
            self._action = None

    def set_strategy(self, name: str) -> None:
        if make_strategy(name).name != self.state.strategy:
            self._append(StrategySet(name))

    def set_exchange(self, folder: PathLike | None, *, reached: bool = False) -> None:
        """It doesn't touch the folder, which may hang. One that has never been reached is made."""
        name = None if folder is None else os.path.abspath(folder)  # noqa: PTH100 - resolve() would touch it
        self._append(ExchangeSet(name, reached))

    def set_scanner(self, prefix: str, suffix: str) -> None:
        self._append(ScannerSet((prefix, suffix)))

    def undo(self) -> Message:
        """Take back the last move or event that still stands, and say what it was. The ERP's files stay."""
        self._check_live()
        undone, kept = self._since_undoable(self.journal.last)
        if undone is None:
            raise Refusal(say("There is nothing to undo."))
        if undone.parent not in self._recent:
            self._recent = restore(self.journal, undone.parent, KEPT_STATES)
        before, state = self._since_undoable(undone.parent)[0], self._recent[undone.parent].copy()
        undo = Undone(undone.id, self.state.strategy)
        undo.apply(state)
        for number in kept:
            change = change_of(self.journal, self.journal.get(number))
            if isinstance(change, FileRead):
                change = erp_files.again(state, change)
            change = _applied(state, change, None, state.shown)
            undo = replace(undo, again=(*undo.again, Kept(number, change.kind, change.to_data())))
        sent = self.journal.events_of(undone.id)
        news = events.of_undo(sent, self.yard, state.yard) if state.writes_events else []
        self._commit(self._next_row()._replace(parent=undone.parent), undo, state, news)
        self._undoable = before
        return change_of(self.journal, undone).summary

    def hand_over(
        self, path: PathLike, handover: Handover | None = None, baselines: Sequence[Baseline] = ()
    ) -> "Shift":
        """Start the next shift from the yard as it stands, and close this one.

        With the report's `baselines`, the next report carries on from this one.
        """
        self._check_live()
        backlog = None
        with suppress(Refusal):  # a new shift is also the way out of a file that is gone or can't be written
            backlog = self.journal.backlog()
        state = replace(self.state.carried_over(), handover=handover)
        if handover and handover.operator:
            state.operators = tuple(dict.fromkeys((handover.operator, *state.operators)))[:KEPT_OPERATORS]
        following = Shift.begin(path, state, backlog, replace(self.end, baselines=tuple(baselines)))
        try:
            self._append(Ended(str(following.path), handover))
        except Refusal:
            self.state = replace(self.state, successor=str(following.path))
        self.close()
        return following

    def take_back(self) -> None:
        """Carry on here after all, although the shift was handed over."""
        self._append(TakenBack())

    def _advised(self) -> Move | None:
        return self._instruction if self.adviser.is_slow(self.state) else self.instruction()

    def _required_instruction(self) -> Move:
        self._check_live()
        if (move := self.instruction()) is None:
            raise advice.dead_end(self.state) or Refusal(say("Nothing is wanted. Scan or find a bundle."))
        return move

    def _check_live(self) -> None:
        if self.state.successor:
            raise HandedOver(self.path, self.state.successor)

    def _next_row(self) -> Record:
        return record(self.journal.last + 1, self.journal.last, "", {})

    def _append(self, change: Change) -> None:
        if not isinstance(change, TakenBack):
            self._check_live()
        if isinstance(change, Together):
            with self.together(change.said):
                for part in change.parts:
                    self._append(part)
            return
        with self.together():
            assert self._action
            state = self.state.copy()
            under_way = None if trucks.is_starting(state) else self._instruction or state.shown
            with _refusing_what_fails():
                change = _applied(state, _as_stored(change), self._action.row.local_time, under_way)
                if not isinstance(change, Moved | Advised) or change.edits:
                    _try_out(state)
            self._action.parts.append(change)
            if state.writes_events:
                self._action.events += events.of_entry(change, self.yard, state.yard)
            self.state, self._instruction = state, None

    def _commit(self, row: Record, change: Change, state: State, news: list[Data]) -> None:
        row = row._replace(kind=change.kind, data=change.to_data())
        snapshot = state.snapshot(row.id) if state.replay >= SNAPSHOT_EVERY else None
        self._lock.take()  # not yet held if the folder was read-only at first
        shared = {"time": str(row.local_time)} | ({"door": ""} if state.yard.site.doors else {})
        self.journal.append(row, snapshot, [shared | event for event in news])
        self.state, self._instruction = state, None
        standing = [(number, kept) for number, kept in self._recent.items() if number <= row.parent]
        self._recent = dict([*standing[-KEPT_STATES:], (row.id, state)])
        if change.on_undo == "undone":
            self._undoable = row

    def _since_undoable(self, number: int) -> tuple[Record | None, list[int]]:
        """The last entry that can be undone, and the later ones that an undo has to keep."""
        kept: list[int] = []
        while (change := change_of(self.journal, row := self.journal.get(number))).on_undo != "undone":
            if change.on_undo == "kept":
                kept.append(row.id)
            if isinstance(change, Undone):
                kept += [again.entry for again in reversed(change.again)]
            number = row.parent
        return None if isinstance(change, Started) else row, kept[::-1]


def _as_stored(change: Change) -> Change:
    """What is applied now is what a restart will read."""
    return read(change.kind, json.loads(json.dumps(change.to_data())))


def _try_out(state: State) -> None:
    """A yard works out what is wanted only when asked, so a bad value would show after it was stored."""
    advice.dead_end(state)
    if state.yard.loads:
        state.yard.orders.outlooks()


@contextmanager
def _refusing_what_fails() -> Iterator[None]:
    try:
        yield
    except (ArithmeticError, LookupError, TypeError, ValueError) as error:
        text = say("A value in it can't be used ({cause}). Nothing was changed.", cause=str(error))
        raise Refusal(text) from error


def _applied(state: State, change: Change, at: datetime | None, under_way: Move | None) -> Change:
    """Moves the state on, and gives the entry with what followed from it."""
    change.apply(state, at)
    is_work = change.on_undo != "passed" and not isinstance(change, Setting)
    if is_work and (left := trucks.finished(state, (at or datetime.now()).replace(microsecond=0))):
        state.depart(left)
        change = replace(change, left=(*change.left, *left))
    # A file can come while the bundle hangs on the hook, and Done must then mean what the screen said.
    if isinstance(change, FileRead) and under_way:
        state.shown = advice.still_right(state, under_way)
        change = replace(change, shown=state.shown)
    return change


def check_free(path: Path) -> None:
    check_name(path)
    if os.path.lexists(path):
        text = say("{file} exists already, and a new shift never overwrites a file.", file=str(path))
        raise Refusal(text)
