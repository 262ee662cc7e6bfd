"""What a shift remembers beside its yard: trucks that left, earlier shifts, counts, and the ERP's word."""

import operator
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from ssbgui.messages import Message
from ssbgui.yard import Load, Place

Stacking = Mapping[str, tuple[tuple[str | None, ...], ...]]  # each stack's tiers


@dataclass(frozen=True)
class Departure:
    load: Load  # `awaited` has the tags that it named and didn't get
    at: datetime
    lacking: int = 0  # bundles
    shortages: tuple[Message, ...] = ()

    def carries_on(self, earlier: "Departure") -> bool:
        """Whether it is that truck, which was complete and then got more."""
        if (self.load.name, self.load.time) != (earlier.load.name, earlier.load.time):
            return False
        had, has = ([bundle.tag for bundle in each.load.loaded] for each in (earlier, self))
        return 0 < len(had) < len(has) and has[: len(had)] == had


@dataclass(frozen=True)
class Handover:
    """What a shift leaves to the next."""

    operator: str = ""
    note: str = ""
    problems: tuple[Message, ...] = ()


class Week(NamedTuple):
    """Crane work. Its seconds follow from the crane's speeds, and not from the clock."""

    monday: datetime
    seconds: float = 0.0  # tidying included
    tidying_seconds: float = 0.0
    skilled_seconds: float = 0.0  # for the same jobs
    advised: int = 0  # moves for which there was advice
    followed: int = 0

    def plus(self, other: "Week") -> "Week":
        return Week(self.monday, *map(operator.add, self[1:], other[1:]))


@dataclass(frozen=True)
class Baseline:
    """A simulated skilled operator, who has done the shifts' jobs so far in a yard of their own."""

    keep_together: tuple[str, ...]
    stacking: Stacking
    weeks: tuple[Week, ...]


@dataclass(frozen=True)
class Count:
    """The stack that is being scanned. The record stays as it is until the count is finished."""

    stack: str
    scanned: tuple[str | None, ...] = ()  # from the bottom left, with None for an empty slot

    @property
    def tags(self) -> list[str]:
        return [tag for tag in self.scanned if tag is not None]


@dataclass(frozen=True)
class Findings:
    """How a stack differed from its record."""

    missing: tuple[str, ...] = ()
    unexpected: tuple[str, ...] = ()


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

    def agrees_with(self, ours: Place) -> bool:
        return self.place is None or all(
            given in (0, own) for given, own in zip(self.place, ours, strict=True)
        )
