"""Entries that change the record of the stock or the site, without a crane move."""

from ssbgui.messages import say
from ssbgui.shift.entries.base import Change, OfBundle, OfStack, Tags, entry
from ssbgui.shift.state.state import State


@entry("held")
class Held(OfBundle):
    wording = say("{tag} put on hold")

    def affect(self, state: State) -> None:
        state.held_here |= {self.tag}


@entry("released")
class Released(OfBundle):
    wording = say("{tag} released from hold")

    def affect(self, state: State) -> None:
        state.held_here -= {self.tag}


@entry("missing")
class Missing(OfBundle):
    wording = say("{tag} taken out of stock")

    stack: str = ""  # since version 2


@entry("confirmed")
class PlaceConfirmed(OfBundle):
    wording = say("Place of {tag} confirmed")

    seen: Tags = ()  # their places are certain
    settled: Tags = ()  # whatever the ERP says of them

    def affect(self, state: State) -> None:
        state.unconfirmed = state.unconfirmed.difference(self.seen)
        state.settle(self.settled)


@entry("corrected")
class PlaceCorrected(PlaceConfirmed):
    wording = say("{tag} found in stack {stack}")

    stack: str = ""


@entry("details")
class DetailsGiven(Change):
    """They are in its `edits`."""


@entry("site")
class SiteChanged(Change):
    """The rules, the crane or the columns of the facts."""


@entry("closed")
class StackClosed(OfStack):
    wording = say("Stack {stack} closed")


@entry("reopened")
class StackReopened(OfStack):
    wording = say("Stack {stack} reopened")


@entry("floor-stack")
class FloorStackAdded(OfStack):
    wording = say("Temporary stack {stack} added")
