"""Reading a shift. It takes no lock, so it works while the shift is in use."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ssbgui.files import move_to_dict, yard_to_dict
from ssbgui.files.base.disk import PathLike
from ssbgui.files.plans import Status, plan_record
from ssbgui.files.stored.changes import difference
from ssbgui.messages import Refusal
from ssbgui.shift.actions import advice
from ssbgui.shift.entries import Change, read
from ssbgui.shift.entries.course import Started, Together
from ssbgui.shift.entries.crane import Advised, Moved, Planned
from ssbgui.shift.state.state import State
from ssbgui.shift.store.faults import damaged
from ssbgui.shift.store.journal import Data, Journal, Record
from ssbgui.yard import Move, Yard

_NEW_KEYS = {  # of a plan's moves and their stacks, by version
    2: ("load", "loads", "overruled", "tidying", "new_details", "crane", "policy", "rules"),
    3: ("door", "doors", "width", "unconfirmed"),
}


class Logged(NamedTuple):
    """A confirmed move that has not been undone."""

    number: int
    at: datetime
    seconds: float  # since the move before it, or since the work was asked for
    made: Moved
    alone: bool  # False if it was confirmed with others, so that its seconds are a share of theirs

    @property
    def move(self) -> Move:
        return self.made.move


@dataclass(frozen=True)
class History:
    """A shift as it stood when it was read."""

    journal: Journal
    state: State

    @classmethod
    def read(cls, path: PathLike) -> "History":
        journal = Journal(Path(os.path.realpath(path)))
        return cls(journal, restore(journal, journal.last)[journal.last])

    @property
    def started(self) -> datetime:
        return datetime.fromisoformat(self.journal.get(1).at)

    @property
    def status(self) -> Status:
        if advice.dead_end(self.state):
            return "dead-end"
        return "in-progress" if advice.has_work(self.state) else "complete"

    def moves(self) -> Iterator[Logged]:
        return (logged for _at, _change, logged in self.entries() if logged)

    def to_plan(self, file: str) -> Data:
        """Plan JSON. Its extra keys say what changed between moves, so that each move can be judged."""
        state = restore(self.journal, 1)[1]
        start, moves, as_planned = state.yard.copy(), [], True
        known: Yard | None = None  # as a reader of the plan has it, if more than moves has happened since
        for _at, change, logged in self.entries():
            if known is None and (not logged or change.edits) and not isinstance(change, Advised | Planned):
                known = state.yard.copy()
            if not logged:
                change.apply(state)
                continue
            state.edit(change.edits)
            changed = difference(known, state.yard) if known else {}
            moves.append(_plan_move(logged) | changed)
            as_planned &= _as_planned(changed) and logged.move.kind != "arrival"
            as_planned &= logged.move.kind == "reshuffle" or bool(logged.made.followed)
            change.affect(state)
            known = state.yard.copy() if change.left else None
            state.depart(change.left)
        as_planned &= not known or _as_planned(difference(known, state.yard))
        # The starting yard's bound says nothing about a shift in which the work changed.
        bound = start.lower_bound() if as_planned else 0
        optimal = as_planned and self.status == "complete" and state.tally.reshuffles == bound
        plan = plan_record(
            file, state.strategy, self.status, state.tally, moves, lower_bound=bound, optimal=optimal
        )
        version = max(map(_version_of, moves), default=1)
        return plan | {"shift": version, "started": self.started.isoformat(), "start": yard_to_dict(start)}

    def entries(self) -> Iterator[tuple[datetime, Change, Logged | None]]:
        """Those that have not been undone. Those that were stored together come one by one."""
        number, since = 0, self.started
        for row in self.journal.standing():
            at, whole = datetime.fromisoformat(row.at), change_of(self.journal, row)
            parts = whole.parts if isinstance(whole, Together) else (whole,)
            moves = sum(isinstance(part, Moved) for part in parts)
            seconds = max(0.0, (at - since).total_seconds())  # the clock may have been set back
            for part in parts:
                logged = None
                if isinstance(part, Moved):
                    number += 1
                    logged = Logged(number, at, seconds / moves, part, alone=len(parts) == 1)
                if part.starts_the_clock:
                    since = at
                yield at, part, logged


def change_of(journal: Journal, row: Record) -> Change:
    with _not_ours(journal):
        return read(row.kind, row.data)


def start_of(journal: Journal) -> Started:
    with _not_ours(journal):
        return Started.from_data(journal.get(1).data)


@contextmanager
def _not_ours(journal: Journal) -> Iterator[None]:
    try:
        yield
    except (LookupError, TypeError, ValueError, Refusal):  # the checksums hold, but we didn't write this
        raise damaged(journal.path) from None


def restore(journal: Journal, number: int, earlier: int = 0) -> dict[int, State]:
    """The state after this entry, and after up to so many that it builds on, by entry."""
    snapshot, (first, *entries) = journal.since_snapshot(number)
    states, reached = {}, first.id
    with _not_ours(journal):
        state = State.restored(snapshot, journal)
        for index, entry in enumerate(entries):
            if len(entries) - index <= earlier:
                states[reached] = state.copy()
            read(entry.kind, entry.data).apply(state, entry.local_time)
            reached = entry.id
    return states | {number: state}


def _as_planned(changed: Data) -> bool:
    return (
        "stacks" not in changed
        and "orders" not in changed
        and "new_details" not in changed
        and not any(load and load.get("lines") for load in changed.get("loads", {}).values())
    )


def _version_of(move: Data) -> int:
    keys = {*move, *(key for stack in move.get("stacks", ()) for key in stack)}
    return max((version for version, new in _NEW_KEYS.items() if not keys.isdisjoint(new)), default=1)


def _plan_move(logged: Logged) -> Data:
    made = logged.made
    optional = {
        "advised": made.advised and move_to_dict(made.advised),
        "load": made.load_name,
        "overruled": made.overruled and {"rule": made.overruled.rule, "why": str(made.overruled.why)},
        "tidying": made.tidying,
    }
    return {
        **move_to_dict(logged.move),
        "at": logged.at.isoformat(timespec="milliseconds"),
        "seconds": round(logged.seconds, 1),
        "wanted": made.wanted,
        "followed": bool(made.followed),
        **{key: value for key, value in optional.items() if value},
    }
