"""Crane moves, and what decides the next one."""

from dataclasses import dataclass, replace
from datetime import datetime
from typing import Self

from ssbgui.messages import Message, say
from ssbgui.shift.entries.base import Change, OfBundle, Setting, entry
from ssbgui.shift.state.plan import Plan, Sheet, is_same
from ssbgui.shift.state.state import State
from ssbgui.shift.store.journal import Data
from ssbgui.strategies import Choice
from ssbgui.yard import Move


@dataclass(frozen=True)
class OfMove(Change):
    """The move's keys are stored among the entry's own."""

    move: Move

    def to_data(self) -> Data:
        data = super().to_data()
        move: Data = data.pop("move")
        return move | data

    @classmethod
    def from_data(cls, data: Data) -> Self:
        return super().from_data({**data, "move": data})


@dataclass(frozen=True)
class Overruled:
    rule: str  # its column
    why: Message


@entry("move")
class Moved(OfMove):
    starts_the_clock, ends_tidying = True, False

    wanted: str | None  # the bundle that it works towards
    followed: bool | None  # None when there was no advice to follow
    advised: Move | None = None  # when it was not followed
    load_name: str = ""
    overruled: Overruled | None = None
    tidying: bool = False
    job_waits: bool = False  # a truck has come during the tidying

    @property
    def summary(self) -> Message:
        return self.move.summary

    def affect(self, state: State) -> None:
        tidies_on = self.tidying and self.followed and not self.job_waits
        state.tidy = state.tidy[1:] if tidies_on else ()
        if self.move.kind != "reshuffle":
            state.tidy_declined = False
        state.make(self.move, self.wanted)

    def keep_plan(self, state: State) -> None:
        """A planned move out of its turn leaves the others standing, and so does an arrival."""
        state.sheet = state.sheet.after(self.move)
        moves = state.plan.moves
        index = next((index for index, move in enumerate(moves) if is_same(move, self.move)), None)
        if index is not None:
            state.plan = replace(state.plan, moves=moves[:index] + moves[index + 1 :])
        elif self.move.source:
            state.plan = Plan()
        if index != 0 or self.edits or len(moves) == 1:
            state.check_plan()


@entry("plan")
class Planned(Setting):
    """Asking again might give other steps, so they are stored before they are shown."""

    plan: Plan

    @property
    def summary(self) -> Message:
        return say("{n} [move|moves]", n=len(self.plan.moves))

    def affect(self, state: State) -> None:
        state.replay += len(self.plan.moves) // 10
        state.plan = self.plan


@entry("sheet")
class SheetPrinted(Setting):
    wording = say("Move sheet")
    on_undo = "kept"

    sheet: Sheet

    def affect(self, state: State) -> None:
        state.sheet = self.sheet


@entry("advice")
class Advised(OfMove):
    """A search might not find the same move again, so it is stored before it is shown."""

    on_undo, ends_tidying = "passed", False

    def apply(self, state: State, at: datetime | None = None) -> None:
        super().apply(state)  # the clock stays at the time for which the advice was given

    def affect(self, state: State) -> None:
        state.shown = state.in_yard(self.move)


@entry("arriving")
class Arriving(OfBundle):
    wording = say("{tag} is arriving")
    starts_the_clock = True

    door: str = ""  # blank for the door of its delivery
    unloading: bool = False  # the rest of its delivery follows, with no further scan

    def affect(self, state: State) -> None:
        state.arrives_at, state.unloading = self.door, self.unloading
        state.hook(self.tag)


@entry("not-arriving")
class NotArriving(OfBundle):
    wording = say("Arrival of {tag} cancelled")

    def affect(self, state: State) -> None:
        following = state.coming[:1] if state.unloading else []
        if state.unloading:
            state.stop_expecting(self.tag)
        state.arriving = None
        if following:
            state.hook(following[0].tag)


@entry("chosen")
class Chosen(OfBundle):
    """The operator fetches this bundle for the truck in hand, in place of the advised one."""

    wording = say("{tag} is fetched next")

    chosen: str  # the same tag

    def affect(self, state: State) -> None:
        state.chosen = self.chosen


@entry("tidying")
class TidyingStarted(Change):
    starts_the_clock = True

    moves: tuple[Choice, ...]

    def affect(self, state: State) -> None:
        state.tidy, state.tidies = self.moves, True
        state.tidy_declined = True  # one offer is enough, until there is other work


@entry("not-tidying")
class TidyingStopped(Change):
    def affect(self, state: State) -> None:
        state.tidy_declined = True
