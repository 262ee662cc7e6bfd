"""What is fixed about a yard: stack size, storage kind, the doors, the crane and the site's rules."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

from ssbgui.messages import Refusal, say
from ssbgui.yard.text.headings import FactColumns

if TYPE_CHECKING:
    from ssbgui.yard.rules import Rule

Storage = Literal["frame", "floor"]
Way = Literal["in", "out"]
Use = Literal["in", "out", "both"]

MAX_STACKS = 1_000
MAX_TIERS = 30
MAX_WIDTH = 12
MAX_BUNDLES = 50_000
MAX_DOORS = 50


class Point(NamedTuple):
    """Metres on the floor: the bridge runs along x, the trolley along y."""

    x: float
    y: float


class Door(NamedTuple):
    """Where steel comes in or leaves: a truck bay, a rail siding, the end of the mill, a saw."""

    name: str
    position: Point
    use: Use = "both"

    def serves(self, way: Way) -> bool:
        return self.use in (way, "both")


@dataclass(frozen=True, slots=True)
class Size:
    tiers: int = 6
    width: int = 3

    def __post_init__(self) -> None:
        if not 1 <= self.tiers <= MAX_TIERS:
            raise Refusal(say("Tiers must be 1 to {most}, not {value}.", most=MAX_TIERS, value=self.tiers))
        if not 1 <= self.width <= MAX_WIDTH:
            raise Refusal(say("Width must be 1 to {most}, not {value}.", most=MAX_WIDTH, value=self.width))

    @property
    def slots(self) -> int:
        return self.tiers * self.width

    @property
    def footprint(self) -> float:
        """The side of the square of floor that a stack needs, in metres."""
        return max(5.0, 0.8 * self.width + 1.0)


@dataclass(frozen=True, slots=True)
class Crane:
    """Speeds are in metres a minute. The defaults are plausible, not measured."""

    bridge: float = 80.0
    trolley: float = 40.0
    hoist: float = 12.0
    hook_seconds: float = 15.0  # to hook on, and again to release
    tier_metres: float = 0.5

    def __post_init__(self) -> None:
        if not all(0.1 <= speed <= 1000 for speed in (self.bridge, self.trolley, self.hoist)):
            raise Refusal(say("Crane speeds must be 0.1 to 1000 metres a minute."))
        if not 0 <= self.hook_seconds <= 3600:
            raise Refusal(say("The hooking time must be 0 to 3600 seconds."))
        if not 0.01 <= self.tier_metres <= 10:
            raise Refusal(say("The height of a tier must be 0.01 to 10 metres."))

    def travel_seconds(self, start: Point, end: Point) -> float:
        """Bridge and trolley run together, so the slower of the two decides."""
        return 60 * max(abs(end.x - start.x) / self.bridge, abs(end.y - start.y) / self.trolley)

    def remoteness(self, start: Point, end: Point) -> tuple[float, float]:
        """Sorts places from nearest to furthest: by travel time, then by distance."""
        return round(self.travel_seconds(start, end), 6), round(math.dist(start, end), 6)

    def nearest(self, start: Point, points: Sequence[Point]) -> int:
        """The index of the first that `remoteness` puts nearest, at a fraction of the work of sorting."""
        (x, y), across = start, self.bridge / self.trolley
        runs = [a if (a := abs(px - x)) > (b := abs(py - y) * across) else b for px, py in points]
        near = min(runs) + 1e-3
        return min(
            (i for i, run in enumerate(runs) if run <= near), key=lambda i: self.remoteness(start, points[i])
        )

    def handling_seconds(self, tier: int, size: Size) -> float:
        """Down to a tier, hook on or off, and up again to one tier above the height limit."""
        return 2 * 60 * (size.tiers + 1 - tier) * self.tier_metres / self.hoist + self.hook_seconds


_BAY = Point(-8.0, 0.0)
_WAYS: tuple[Way, ...] = ("in", "out")


@dataclass(frozen=True, slots=True)
class Site:
    size: Size = Size()  # the hall's height limit, and the width of a new stack
    storage: Storage = "frame"
    bay: Point = _BAY  # where the crane starts
    crane: Crane = Crane()
    rules: tuple["Rule[object]", ...] = ()  # those that hold on every stack
    facts: FactColumns = FactColumns()  # noqa: RUF009 - immutable
    max_age_days: float | None = None  # older bundles are the first to fill a material line
    doors: tuple[Door, ...] = ()

    def __post_init__(self) -> None:
        if self.max_age_days is not None and not 0 <= self.max_age_days <= 36_500:
            raise Refusal(say("The maximum age must be 0 to 36500 days."))
        if len(self.doors) > MAX_DOORS:
            raise Refusal(say("There are more than {most} doors, which is the limit.", most=MAX_DOORS))
        keys = [_door_key(door.name) for door in self.doors]
        for door, key in zip(self.doors, keys, strict=True):
            if not key:
                raise Refusal(say("A door needs a name."))
            if keys.count(key) > 1:
                raise Refusal(say("Two doors are named {door}.", door=door.name))

    @property
    def all_doors(self) -> tuple[Door, ...]:
        """With the bay, as a door without a name, for the ways that no other door serves."""
        if not self.doors:
            return (Door("", self.bay),)
        unserved = [way for way in _WAYS if not any(door.serves(way) for door in self.doors)]
        return (*self.doors, *(Door("", self.bay, way) for way in unserved))

    def doors_for(self, way: Way) -> list[Door]:
        return [door for door in self.all_doors if door.serves(way)]

    def door(self, name: str, use: Way) -> Door:
        """The door of this name. For a blank or unknown name, the first of this use."""
        if not self.doors:
            return Door("", self.bay)
        return next((door for door in self.doors if door.name == name), None) or self.doors_for(use)[0]

    def door_name(self, text: str, use: Way) -> str:
        """The name of the door that a user's text means. A hall without doors takes any text as its bay."""
        key = _door_key(text)
        if not (key and self.doors):
            return ""
        names = [door.name for door in self.doors_for(use)]
        if name := next((name for name in names if _door_key(name) == key), None):
            return name
        values = {"door": text[:40], "all": ", ".join(filter(None, names)) or "–"}
        if use == "in":
            raise Refusal(say("“{door}” is not a door for goods in. The hall has: {all}.", **values))
        raise Refusal(say("“{door}” is not a door for goods out. The hall has: {all}.", **values))


def _door_key(name: str) -> str:
    return "".join(name.casefold().split())
