"""What the ERP says, and what a person decides about it."""

from collections.abc import Mapping
from dataclasses import field, replace
from typing import Self

from ssbgui.shift.entries.base import Change, Setting, Tags, entry
from ssbgui.shift.entries.orders import LoadsAdded
from ssbgui.shift.state.records import Difference, ErpFile
from ssbgui.shift.state.state import State
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Bundle, Load, Move
from ssbgui.yard.working import Delivery

KEPT_FILES = 200  # how far back a file that is sent again is recognised

Details = Mapping[str, Mapping[str, str]]  # by tag


@entry("expected")
class Expected(Change):
    expected: Details  # of bundles to come
    updates: Details  # what those that are here already lacked
    deliveries: tuple[Delivery, ...] = ()  # with none, they all come together by the first door

    def affect(self, state: State) -> None:
        for tags, door, name in self.deliveries or [Delivery(tuple(self.expected))]:
            state.expect([Bundle(tag, None, self.expected[tag]) for tag in tags], door, name)
        state.update_details(self.updates)


@entry("stock")
class StockMerged(Change):
    updates: Details
    differences: tuple[Difference, ...]
    dismissed: tuple[Difference, ...]
    listed: Details  # in the ERP's stock, and unknown here

    def affect(self, state: State) -> None:
        state.update_details(self.updates)
        state.differences, state.dismissed = self.differences, frozenset(self.dismissed)
        state.listed = {tag: Bundle(tag, None, details) for tag, details in self.listed.items()}
        state.check_differences()


@entry("stock-kept")
class RecordKept(Change):
    settled: Tags
    dismissed: tuple[Difference, ...]

    def affect(self, state: State) -> None:
        state.dismissed = frozenset(self.dismissed)
        state.settle(self.settled)


@entry("stock-followed")
class ErpFollowed(Change):
    settled: Tags
    expected: Details
    lost: Tags = field()  # these three are stored even when empty
    found: Tags = field()
    unconfirmed: Tags = field()

    def affect(self, state: State) -> None:
        for tag, details in self.expected.items():
            state.expect([Bundle(tag, None, details)])
        state.settle(self.settled)


@entry("stock-sent")
class StockSent(Setting):
    """The ERP gets an event for each bundle."""


@entry("erp")
class FileRead(Change):
    """A file of the exchange folder. The keys of its `effect` are stored among the entry's own."""

    on_undo, ends_tidying = "kept", False

    erp_file: ErpFile
    effect: Change | None = None  # None if the file was refused, or a repeat
    picks: tuple[Load, ...] = ()  # as they were read, so that they can be added again after an Undo
    shown: Move | None = None  # the instruction that was under way, and still holds

    def affect(self, state: State) -> None:
        if self.effect:
            state.edit(self.effect.edits)
            self.effect.affect(state)
        state.files = (*state.files, self.erp_file)[-KEPT_FILES:]
        state.shown = self.shown and state.in_yard(self.shown)

    def to_data(self) -> Data:
        data = super().to_data()
        effect: Data = data.pop("effect")["data"] if self.effect else {}
        return effect | data

    @classmethod
    def from_data(cls, data: Data) -> Self:
        own = super().from_data(data)
        if own.erp_file.outcome != "taken":
            return own
        return replace(own, edits={}, effect=_EFFECTS[own.erp_file.kind].from_data(data))


_EFFECTS: dict[str, type[Change]] = {"picks": LoadsAdded, "arrivals": Expected, "stock": StockMerged}
