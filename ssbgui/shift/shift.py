"""A shift that is open for work. Nothing in it changes until the journal has it on disk."""

import os
from contextlib import suppress
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Self

from ssbgui.files import save_bytes
from ssbgui.files.base.disk import PathLike, check_name
from ssbgui.messages import Message, Refusal, say
from ssbgui.shift import events
from ssbgui.shift.actions import advice, erp_files, moves, trucks
from ssbgui.shift.actions.changes import Change
from ssbgui.shift.history import restore
from ssbgui.shift.state.state import State, move_to_data
from ssbgui.shift.state.wording import describe
from ssbgui.shift.store.faults import HandedOver, explained, rollback_file
from ssbgui.shift.store.journal import Backlog, Data, Journal, Record, first_bytes, record
from ssbgui.shift.store.lock import Lock
from ssbgui.strategies import STRATEGIES, make_strategy
from ssbgui.yard import Bundle, Move, Yard

SNAPSHOT_EVERY = 200  # moves' worth of replay: it bounds the time to open and to undo
KEPT_STATES = 20  # so many steps are undone without any replay

_KEPT_BY_UNDO = ("erp", "exchange", "scanner")  # done again on top of the earlier state
_NOT_UNDONE = ("advice", "strategy", "undo", "handed-over", "taken-back", "stock-sent", *_KEPT_BY_UNDO)


def default_strategy() -> str:
    return "least-time" if "least-time" in STRATEGIES else "ls"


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
        self._instruction: Move | None = None

    @classmethod
    def create(
        cls, path: PathLike, yard: Yard, strategy: str | None = None, arriving: Bundle | None = None
    ) -> Self:
        """Start a new file. One that exists is never overwritten."""
        return cls.begin(path, State(yard, strategy or default_strategy(), arriving=arriving))

    @classmethod
    def begin(
        cls, path: PathLike, state: State, backlog: Backlog | None = None, follows: Data | None = None
    ) -> Self:
        """Start a new file from this state, with the events that an earlier shift has yet to send."""
        path, start = Path(path), record(1, 0, "start", follows or {})
        state = replace(
            state, strategy=make_strategy(state.strategy).name, now=datetime.now().replace(microsecond=0)
        )
        check_free(path)
        lock = Lock(Path(os.path.realpath(path)))
        lock.take()
        try:
            check_free(path)  # again, now that nobody else can be starting it
            with explained(path):  # SQLite would roll a deleted shift's leftovers into the new one
                rollback_file(path).unlink(missing_ok=True)
            save_bytes(path, first_bytes(start, state.to_data(), backlog))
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
        return describe(self._undoable.kind, self._undoable.data) if self._undoable else None

    @property
    def end(self) -> Data:
        """What a shift that takes over from this one, as it stands, notes of it."""
        return {"follows": str(self.path), "entry": self.journal.last}

    def instruction(self) -> Move | None:
        """What to do next. It stays the same until something is recorded, also after a restart."""
        if self._instruction is None and (move := advice.advise(self.state)):
            self.adopt(move)
        return self._instruction

    def wanted(self) -> str | None:
        """The bundle that the instruction works towards. None for an arrival and for tidying."""
        return advice.wanted(self.state, self._advised())

    def adopt(self, move: Move) -> None:
        """Make this advice the instruction. A search might not find it again, so it is stored first."""
        if STRATEGIES[self.state.strategy].searches and self.state.shown is None:
            self._append("advice", move_to_data(move))
        self._instruction = move

    # Moves

    def done(self) -> Move:
        """The instruction has been carried out."""
        move = self._required_instruction()
        if trucks.is_starting(self.state):
            trucks.check_acknowledged(self.state)
        return self.moved(move.tag, move.destination and move.destination.stack)

    def moved(self, tag: str, stack: str | None, overrule: bool = False) -> Move:
        """What the operator did instead: any possible move, to a stack or for None to the truck.

        Raises Forbidden for one that breaks a site rule, unless that is overruled.
        """
        move, data = moves.made(self.state, tag, stack, self._advised(), overrule)
        self._append("move", data)
        return move

    def moved_instead(self, tag: str, overrule: bool = False) -> Move:
        """This other bundle went where the advised one should have gone."""
        move, data = moves.made_instead(self.state, tag, self._required_instruction(), overrule)
        self._append("move", data)
        return move

    # All else

    def change(self, change: Change) -> Message:
        """Record an event, such as from `changes` or `trucks`, and say what it was."""
        self._append(*change)
        return describe(*change)

    def set_strategy(self, name: str) -> None:
        if make_strategy(name).name != self.state.strategy:
            self._append("strategy", {"strategy": name})

    def set_exchange(self, folder: PathLike | None, *, reached: bool = False) -> None:
        """It doesn't touch the folder, which may hang. One that has never been reached is made."""
        name = None if folder is None else os.path.abspath(folder)  # noqa: PTH100 - resolve() would touch it
        self._append("exchange", {"folder": name, "reached": reached})

    def set_scanner(self, prefix: str, suffix: str) -> None:
        self._append("scanner", {"scanner": [prefix, suffix]})

    def undo(self) -> Message:
        """Take back the last move or event that still stands, and say what it was. The ERP's files stay."""
        self._check_live()
        undone, kept = self._since_undoable(self.journal.last)
        if undone is None:
            raise Refusal(say("There is nothing to undo."))
        if undone.parent not in self._recent:
            self._recent = restore(self.journal, undone.parent, KEPT_STATES)
        before, state = self._since_undoable(undone.parent)[0], self._recent[undone.parent].copy()
        data: Data = {"undoes": undone.id, "strategy": self.state.strategy}
        state.apply("undo", data)
        for earlier in map(self.journal.get, kept):
            again = _applied(state, earlier.kind, erp_files.again(state, earlier.data), None, state.shown)
            data.setdefault("again", []).append({"entry": earlier.id, "kind": earlier.kind, "data": again})
        entry = record(self.journal.last + 1, undone.parent, "undo", data)
        told = (
            events.of_undo(entry, self.journal.events_of(undone.id), self.yard, state.yard)
            if state.writes_events
            else []
        )
        self._commit(entry, state, told)
        self._undoable = before
        return describe(undone.kind, undone.data)

    def hand_over(self, path: PathLike) -> "Shift":
        """Start the next shift from the yard as it stands, and close this one."""
        self._check_live()
        backlog = None
        with suppress(Refusal):  # a new shift is also the way out of a file that is gone or can't be written
            backlog = self.journal.backlog()
        following = Shift.begin(path, self.state.carried_over(), backlog, self.end)
        try:
            self._append("handed-over", {"file": str(following.path)})
        except Refusal:
            self.state = replace(self.state, successor=str(following.path))
        self.close()
        return following

    def take_back(self) -> None:
        """Carry on here after all, although the shift was handed over."""
        self._append("taken-back", {})

    def _advised(self) -> Move | None:
        return self._instruction if advice.is_slow(self.state) else self.instruction()

    def _required_instruction(self) -> Move:
        self._check_live()
        if (move := self.instruction()) is None:
            raise advice.dead_end(self.state) or Refusal(say("Nothing is wanted. Scan or find a bundle."))
        return move

    def _check_live(self) -> None:
        if self.state.successor:
            raise HandedOver(self.path, self.state.successor)

    def _append(self, kind: str, data: Data) -> None:
        if kind != "taken-back":
            self._check_live()
        entry, state = record(self.journal.last + 1, self.journal.last, kind, data), self.state.copy()
        under_way = None if trucks.is_starting(state) else self._instruction or state.shown
        entry = entry._replace(data=_applied(state, kind, data, entry.at, under_way))
        self._commit(
            entry, state, events.of_entry(entry, self.yard, state.yard) if state.writes_events else []
        )
        if kind not in _NOT_UNDONE:
            self._undoable = entry

    def _commit(self, entry: Record, state: State, told: list[Data]) -> None:
        if due := state.replay >= SNAPSHOT_EVERY:
            state.replay = 0
        self._lock.take()  # not yet held if the folder was read-only at first
        self.journal.append(entry, state.to_data() if due else None, told)
        self.state, self._instruction = state, None
        standing = [(number, kept) for number, kept in self._recent.items() if number <= entry.parent]
        self._recent = dict([*standing[-KEPT_STATES:], (entry.id, state)])

    def _since_undoable(self, number: int) -> tuple[Record | None, list[int]]:
        """The last entry that can be undone, and the later ones that an undo has to keep."""
        kept: list[int] = []
        while (entry := self.journal.get(number)).kind in _NOT_UNDONE:
            if entry.kind in _KEPT_BY_UNDO:
                kept.append(entry.id)
            kept += [again["entry"] for again in reversed(entry.data.get("again", ()))]
            number = entry.parent
        return None if entry.kind == "start" else entry, kept[::-1]


def _applied(state: State, kind: str, data: Data, at: str | None, under_way: Move | None) -> Data:
    """Moves the state on, and gives the entry's data with what followed from it."""
    state.apply(kind, data, at)
    may_finish = kind == "move" or not data.keys().isdisjoint(("loads", "orders", "updates", "policy"))
    if may_finish and (left := [each.to_data() for each in trucks.finished(state, datetime.now())]):
        state.depart(left)
        data = data | {"left": [*data.get("left", ()), *left]}
    # A file can come while the bundle hangs on the hook, and Done must then mean what the screen said.
    if kind == "erp" and under_way and (kept := advice.still_right(state, under_way)):
        data = data | {"shown": move_to_data(kept)}
        state.keep_shown(data["shown"])
    return data


def check_free(path: Path) -> None:
    check_name(path)
    if os.path.lexists(path):
        text = say("{file} exists already, and a new shift never overwrites a file.", file=str(path))
        raise Refusal(text)
