"""The course of the shift itself: its start and end, its settings, Undo, and several entries as one."""

from dataclasses import dataclass
from datetime import datetime

from ssbgui.messages import Message
from ssbgui.shift.entries.base import Change, Setting, entry, read
from ssbgui.shift.state.plan import Plan
from ssbgui.shift.state.records import Baseline, Handover
from ssbgui.shift.state.state import State
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Past


@entry("start")
class Started(Change):
    """The first entry. Its snapshot holds the yard."""

    follows: str | None = None  # the file of the shift before
    entry: int | None = None  # the last one of that shift
    baselines: tuple[Baseline, ...] = ()  # for the report


@entry("handed-over")
class Ended(Change):
    on_undo = "passed"

    file: str  # of the next shift
    handover: Handover | None = None

    def affect(self, state: State) -> None:
        state.successor = self.file


@entry("taken-back")
class TakenBack(Change):
    """Work goes on here, although the shift was handed over."""

    on_undo = "passed"


@entry("together")
class Together(Change):
    """One action of several entries. Being one row, it is stored whole or not at all, and undone as one."""

    parts: tuple[Change, ...]

    @property
    def summary(self) -> Message:
        return self.said or self.parts[-1].summary

    def apply(self, state: State, at: datetime | None = None) -> None:
        for part in self.parts:
            part.apply(state, at)


@entry("strategy")
class StrategySet(Setting):
    strategy: str

    def affect(self, state: State) -> None:
        if self.strategy != state.strategy:
            state.strategy, state.shown, state.plan = self.strategy, None, Plan()


@entry("exchange")
class ExchangeSet(Setting):
    on_undo = "kept"

    folder: str | None
    reached: bool

    def affect(self, state: State) -> None:
        state.exchange, state.exchange_reached = self.folder, self.reached
        state.writes_events |= self.folder is not None


@entry("scanner")
class ScannerSet(Setting):
    on_undo = "kept"

    scanner: tuple[str, str]  # the site's own prefix and suffix

    def affect(self, state: State) -> None:
        state.scanner = self.scanner


@entry("past")
class PastGiven(Setting):
    """A history to learn from. What the shift has booked since that ends is kept."""

    on_undo = "kept"

    past: Past

    def is_new(self, state: State) -> bool:
        return state.past.bookings[: len(self.past)] != self.past.bookings

    def affect(self, state: State) -> None:
        end = self.past[-1].time
        later = (each for each in state.past.bookings if each.time > end and each.event != "stock")
        state.now = max(state.now or end, end)  # the stock is counted after all of it
        state.learn_from(Past([*self.past.bookings, *later]))
        state.recall_gone()
        state.past_stored = 0, 0
        state.replay += len(self.past)


@dataclass(frozen=True)
class Kept:
    """An entry that came after the undone one, as it reads in the earlier state."""

    entry: int
    kind: str
    data: Data

    @property
    def change(self) -> Change:
        return read(self.kind, self.data)


@entry("undo")
class Undone(Setting):
    """It builds on the entry before the one that it undoes."""

    undoes: int
    strategy: str  # stays as it was chosen
    again: tuple[Kept, ...] = ()

    def affect(self, state: State) -> None:
        StrategySet(self.strategy).affect(state)
        for kept in self.again:
            kept.change.apply(state)
