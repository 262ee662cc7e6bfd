"""Entries that change what leaves, and in which turn."""

from dataclasses import dataclass

from ssbgui.messages import Message, say
from ssbgui.shift.entries.base import Change, OfBundle, entry
from ssbgui.shift.state.plan import Sheet
from ssbgui.shift.state.state import State


@dataclass(frozen=True, kw_only=True)
class Rescheduled(Change):
    """Its `edits` give the new order numbers and loads."""

    truck: int | None = None  # the new order number of the truck in the bay, if there is one

    def affect(self, state: State) -> None:
        if self.truck is not None:
            state.truck = self.truck


@entry("wanted")
class Wanted(OfBundle, Rescheduled):
    wording = say("{tag} is wanted")
    starts_the_clock = True


@entry("rush")
class Rushed(OfBundle, Rescheduled):
    wording = say("Rush order for {tag}")

    chosen: str | None = None  # the same tag, if it goes first within its truck's load

    def affect(self, state: State) -> None:
        super().affect(state)
        state.chosen = self.chosen or state.chosen


@entry("wanted-later")
class WantedLater(OfBundle, Rescheduled):
    wording = say("{tag} is wanted last")


@entry("cancelled")
class OrderCancelled(OfBundle, Rescheduled):
    wording = say("Order for {tag} cancelled")


@entry("pick-list")
class OrdersReplaced(Rescheduled):
    starts_the_clock = True

    bundles: int

    @property
    def summary(self) -> Message:
        return say("Pick list of {n} [bundle|bundles]", n=self.bundles)


@entry("loads")
class LoadsAdded(Rescheduled):
    starts_the_clock = True


@entry("load-now")
class TruckPutFirst(Rescheduled):
    pass


@entry("put-off")
class TruckPutOff(Rescheduled):
    pass


@entry("truck")
class TruckStarted(Change):
    starts_the_clock = True

    truck: int | None  # None for a bare order number
    load_name: str = ""

    def affect(self, state: State) -> None:
        state.truck = self.truck
        if state.sheet.truck != self.load_name:
            state.sheet = Sheet()


@entry("sent-off")
class TruckSentOff(Change):
    """It is the one in `left`."""
