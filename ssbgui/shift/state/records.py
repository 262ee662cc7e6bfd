"""What a shift remembers beside its yard: trucks that left, the ERP's files, and where the ERP disagrees."""

from datetime import datetime
from typing import Any, Literal, NamedTuple

from ssbgui.files.stored.plant_records import load_from_dict, load_to_dict
from ssbgui.messages import Message
from ssbgui.shift.store.encoding import message_from_data, message_to_data
from ssbgui.shift.store.journal import Data
from ssbgui.yard import Load, Place


class Departure(NamedTuple):
    load: Load  # `awaited` has the tags that it named and didn't get
    at: datetime
    lacking: int = 0  # bundles
    shortages: tuple[Message, ...] = ()

    def to_data(self) -> Data:
        return {
            "load": load_to_dict(self.load),
            "at": self.at.isoformat(timespec="seconds"),
            "lacking": self.lacking,
            "shortages": [*map(message_to_data, self.shortages)],
        }

    @classmethod
    def from_data(cls, data: Data) -> "Departure":
        shortages = tuple(map(message_from_data, data["shortages"]))
        return cls(
            load_from_dict(data["load"]), datetime.fromisoformat(data["at"]), data["lacking"], shortages
        )


class ErpFile(NamedTuple):
    name: str
    kind: str  # picks, arrivals or stock
    digest: str  # of its bytes
    changed: int  # when it was written, in the folder's nanoseconds
    at: str = ""  # when it was read
    outcome: Literal["taken", "repeat", "refused"] = "taken"


class Difference(NamedTuple):
    """The ERP lacks a bundle of ours, lists one that we lack, or has it elsewhere."""

    kind: Literal["absent", "unknown", "place"]
    tag: str
    place: Place | None = None  # the ERP's. A tier or slot that it doesn't give is 0

    @classmethod
    def from_data(cls, data: list[Any]) -> "Difference":
        kind, tag, place = data
        return cls(kind, tag, place and Place(*place))

    def agrees_with(self, ours: Place) -> bool:
        return self.place is None or all(
            given in (0, own) for given, own in zip(self.place, ours, strict=True)
        )
