"""Entries that change the record of the stock or the site, without a crane move."""

from ssbgui.messages import Message, say
from ssbgui.shift.entries.base import Change, Tags, entry
from ssbgui.shift.state.state import State


@entry("held")
class Held(Change):
    table = "holds"

    tag: str

    @property
    def summary(self) -> Message:
        return say("{tag} put on hold", tag=self.tag)

    def affect(self, state: State) -> None:
        state.held_here |= {self.tag}


@entry("released")
class Released(Change):
    table = "holds"

    tag: str

    @property
    def summary(self) -> Message:
        return say("{tag} released from hold", tag=self.tag)

    def affect(self, state: State) -> None:
        state.held_here -= {self.tag}


@entry("missing")
class Missing(Change):
    tag: str
    stack: str = ""  # since version 2

    @property
    def summary(self) -> Message:
        return say("{tag} taken out of stock", tag=self.tag)

    @property
    def lost_and_found(self) -> tuple[Tags, Tags]:
        return (self.tag,), ()


@entry("confirmed")
class PlaceConfirmed(Change):
    table = "corrections"

    tag: str
    seen: Tags = ()  # their places are certain
    settled: Tags = ()  # whatever the ERP says of them

    @property
    def summary(self) -> Message:
        return say("Place of {tag} confirmed", tag=self.tag)

    def affect(self, state: State) -> None:
        state.unconfirmed = state.unconfirmed.difference(self.seen)
        state.settle(self.settled)


@entry("corrected")
class PlaceCorrected(PlaceConfirmed):
    stack: str = ""
    unconfirmed: Tags = ()  # the bundle that was recorded there
    found: Tags = ()

    @property
    def summary(self) -> Message:
        return self.said or say("{tag} found in stack {stack}", tag=self.tag, stack=self.stack)

    @property
    def lost_and_found(self) -> tuple[Tags, Tags]:
        return (), self.found

    def affect(self, state: State) -> None:
        state.unconfirmed = state.unconfirmed.union(self.unconfirmed)
        super().affect(state)


@entry("details")
class DetailsGiven(Change):
    table = "corrections"


@entry("site")
class SiteChanged(Change):
    table = "corrections"


@entry("closed")
class StackClosed(Change):
    table = "stacks"

    stack: str

    @property
    def summary(self) -> Message:
        return say("Stack {stack} closed", stack=self.stack)


@entry("reopened")
class StackReopened(Change):
    table = "stacks"

    stack: str

    @property
    def summary(self) -> Message:
        return say("Stack {stack} reopened", stack=self.stack)


@entry("floor-stack")
class FloorStackAdded(Change):
    table = "stacks"

    stack: str

    @property
    def summary(self) -> Message:
        return say("Temporary stack {stack} added", stack=self.stack)
