"""Reading a shift. It takes no lock, so it works while the shift is in use."""

import os
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from ssbgui.files import move_to_dict, yard_to_dict
from ssbgui.files.base.disk import PathLike
from ssbgui.files.plans import Status, plan_record
from ssbgui.files.stored.changes import KEYS, difference
from ssbgui.messages import Message, Refusal
from ssbgui.shift.actions import advice
from ssbgui.shift.state.state import State, move_from_data
from ssbgui.shift.store.encoding import message_from_data
from ssbgui.shift.store.faults import damaged
from ssbgui.shift.store.journal import Data, Journal, Record
from ssbgui.yard import Move, Yard

STARTS_THE_CLOCK = ("move", "wanted", "arriving", "pick-list", "loads", "truck", "tidying")
_KEYS_OF_VERSION_2 = ("load", "loads", "overruled", "tidying", "new_details", "crane", "policy")


class Logged(NamedTuple):
    """A confirmed move that has not been undone."""

    number: int
    at: datetime
    seconds: float  # since the move before it, or since the work was asked for
    move: Move
    wanted: str | None
    followed: bool | None  # None when there was no advice to follow
    advised: Move | None  # when it was not followed
    truck: str = ""
    overruled: Message | None = None  # the site rule that it broke
    tidying: bool = False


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
        return (logged for _entry, logged in self.entries() if logged)

    def to_plan(self, file: str) -> Data:
        """Plan JSON. Its extra keys say what changed between moves, so that each move can be judged."""
        state = restore(self.journal, 1)[1]
        start, moves, as_planned = state.yard.copy(), [], True
        known: Yard | None = None  # as a reader of the plan has it, if more than moves has happened since
        for entry, logged in self.entries():
            data = entry.data
            if known is None and (not logged or not data.keys().isdisjoint(KEYS)) and entry.kind != "advice":
                known = state.yard.copy()
            if not logged:
                state.apply(entry.kind, data)
                continue
            state.change_stock(data)
            changed = difference(known, state.yard) if known else {}
            moves.append(_plan_move(logged, data) | changed)
            as_planned &= _as_planned(changed) and logged.move.kind != "arrival"
            as_planned &= logged.move.kind == "reshuffle" or bool(logged.followed)
            state.apply("move", {key: value for key, value in data.items() if key not in (*KEYS, "left")})
            known = state.yard.copy() if "left" in data else None
            state.depart(data.get("left", ()))
        as_planned &= not known or _as_planned(difference(known, state.yard))
        # The starting yard's bound says nothing about a shift in which the work changed.
        bound = start.lower_bound() if as_planned else 0
        optimal = as_planned and self.status == "complete" and state.tally.reshuffles == bound
        plan = plan_record(
            file, state.strategy, self.status, state.tally, moves, lower_bound=bound, optimal=optimal
        )
        version = 2 if any(map(_needs_version_2, moves)) else 1
        return plan | {"shift": version, "started": self.started.isoformat(), "start": yard_to_dict(start)}

    def entries(self) -> Iterator[tuple[Record, Logged | None]]:
        """Those that have not been undone, each with its move if it is one."""
        number, since = 0, self.started
        for entry in self.journal.standing():
            at, data, logged = datetime.fromisoformat(entry.at), entry.data, None
            if entry.kind == "move":
                number += 1
                seconds = max(0.0, (at - since).total_seconds())  # the clock may have been set back
                advised = move_from_data(data["advised"]) if "advised" in data else None
                overruled = message_from_data(data["overruled"]["why"]) if "overruled" in data else None
                logged = Logged(
                    number,
                    at,
                    seconds,
                    move_from_data(data),
                    data["wanted"],
                    data["followed"],
                    advised,
                    data.get("load_name", ""),
                    overruled,
                    "tidying" in data,
                )
            if entry.kind in STARTS_THE_CLOCK:
                since = at
            yield entry, logged


def restore(journal: Journal, number: int, earlier: int = 0) -> dict[int, State]:
    """The state after this entry, and after up to so many that it builds on, by entry."""
    snapshot, (first, *entries) = journal.since_snapshot(number)
    states, reached = {}, first.id
    try:
        state = State.from_data(snapshot)
        for index, entry in enumerate(entries):
            if len(entries) - index <= earlier:
                states[reached] = state.copy()
            state.apply(entry.kind, entry.data, entry.at)
            reached = entry.id
    except (LookupError, TypeError, ValueError, Refusal):  # the checksums hold, but we didn't write this
        raise damaged(journal.path) from None
    return states | {number: state}


def _as_planned(changed: Data) -> bool:
    return (
        "stacks" not in changed
        and "orders" not in changed
        and "new_details" not in changed
        and not any(load and load.get("lines") for load in changed.get("loads", {}).values())
    )


def _needs_version_2(move: Data) -> bool:
    stacks = move.get("stacks", ())
    return not move.keys().isdisjoint(_KEYS_OF_VERSION_2) or any("rules" in stack for stack in stacks)


def _plan_move(logged: Logged, data: Data) -> Data:
    optional = {
        "advised": logged.advised and move_to_dict(logged.advised),
        "load": logged.truck,
        "overruled": logged.overruled and {"rule": data["overruled"]["rule"], "why": str(logged.overruled)},
        "tidying": logged.tidying,
    }
    return {
        **move_to_dict(logged.move),
        "at": logged.at.isoformat(timespec="milliseconds"),
        "seconds": round(logged.seconds, 1),
        "wanted": logged.wanted,
        "followed": bool(logged.followed),
        **{key: value for key, value in optional.items() if value},
    }
