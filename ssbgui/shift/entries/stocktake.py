"""Entries of a stocktake. Each scan is one, so a count carries on after a restart."""

from ssbgui.messages import say
from ssbgui.shift.entries.base import Change, OfStack, Setting, Tags, entry
from ssbgui.shift.state.records import Count, Findings
from ssbgui.shift.state.state import State


@entry("stocktake-begun")
class StocktakeBegun(Change):
    wording = say("Stocktake begun")

    def affect(self, state: State) -> None:
        state.stocktake = {}


@entry("stocktake-ended")
class StocktakeEnded(Change):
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
class StackCounted(OfStack):
    """Its `edits` make the record what was seen."""

    starts_the_clock, ends_tidying = True, False

    findings: Findings
    corrects: bool = False  # not every bundle was where the record had it
    recount: Tags = ()  # other stacks, whose record had one of these bundles
    following: Count | None = None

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
