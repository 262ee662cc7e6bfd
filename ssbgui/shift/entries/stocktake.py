"""Entries of a stocktake. Each scan is one, so a count carries on after a restart."""

from ssbgui.messages import Message, say
from ssbgui.shift.entries.base import Change, Setting, Tags, entry
from ssbgui.shift.state.counts import Count, Findings
from ssbgui.shift.state.state import State


@entry("stocktake-begun")
class StocktakeBegun(Change):
    table = "corrections"

    @property
    def summary(self) -> Message:
        return say("Stocktake begun")

    def affect(self, state: State) -> None:
        state.stocktake = {}


@entry("stocktake-ended")
class StocktakeEnded(Change):
    table = "corrections"

    def affect(self, state: State) -> None:
        state.stocktake = None


@entry("counting")
class Counting(Setting):
    """A count is begun, gets one more scan, or for None is given up."""

    on_undo = "undone"

    count: Count | None

    def affect(self, state: State) -> None:
        state.count = self.count


@entry("counted")
class StackCounted(Change):
    """Its `edits` make the record what was seen."""

    table, starts_the_clock, ends_tidying = "corrections", True, False

    stack: str
    findings: Findings
    corrects: bool = False  # not every bundle was where the record had it
    found: Tags = ()  # they were not in the yard by the record
    recount: Tags = ()  # other stacks, whose record had one of these bundles
    following: Count | None = None

    @property
    def lost_and_found(self) -> tuple[Tags, Tags]:
        return self.findings.missing, self.found

    def affect(self, state: State) -> None:
        seen = state.yard.stacks[self.stack].above(0)
        state.unconfirmed = state.unconfirmed.difference(seen)
        state.settle(seen)
        state.count = self.following
        if self.corrects:
            state.tidy, state.tidy_declined = (), False
        if state.stocktake is not None:
            others = {name: each for name, each in state.stocktake.items() if name not in self.recount}
            state.stocktake = others | {self.stack: self.findings}


@entry("numbers-printed")
class NumbersPrinted(Setting):
    """Labels for bundles without a tag. Paper can't be undone."""

    on_undo = "kept"

    last: int

    def affect(self, state: State) -> None:
        state.last_printed = self.last
