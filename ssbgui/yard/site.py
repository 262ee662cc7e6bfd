"""What is fixed about a yard: stack size, storage kind, the doors, the crane and the site's rules."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ssbgui.messages import Refusal, say
from ssbgui.yard.measures import Crane, Point, Size
from ssbgui.yard.stack import Rule
from ssbgui.yard.text.headings import FactColumns

Storage = Literal["frame", "floor"]
Way = Literal["in", "out"]
Use = Literal["in", "out", "both"]

MAX_STACKS = 1_000
MAX_BUNDLES = 50_000
MAX_DOORS = 50


class Door(NamedTuple):
    """Where steel comes in or leaves: a truck bay, a rail siding, the end of the mill, a saw."""

    name: str
    position: Point
    use: Use = "both"

    def serves(self, way: Way) -> bool:
        return self.use in (way, "both")


_BAY = Point(-8.0, 0.0)
_WAYS: tuple[Way, ...] = ("in", "out")


@dataclass(frozen=True, slots=True)
class Site:
    size: Size = field(default_factory=Size)  # the hall's height limit, and the width of a new stack
    storage: Storage = "frame"
    bay: Point = _BAY  # where the crane starts
    crane: Crane = field(default_factory=Crane)
    rules: tuple[Rule, ...] = ()  # those that hold on every stack
    facts: FactColumns = field(default_factory=FactColumns)
    max_age_days: float | None = None  # older bundles are the first to fill a material line
    doors: tuple[Door, ...] = ()

    def __post_init__(self) -> None:
        if self.max_age_days is not None and not 0 <= self.max_age_days <= 36_500:
            raise Refusal(say("The maximum age must be 0 to 36500 days."))
        if len(self.doors) > MAX_DOORS:
            raise Refusal(say("There are more than {most} doors, which is the limit.", most=MAX_DOORS))
        keys = [plain_name(door.name) for door in self.doors]
        for door, key in zip(self.doors, keys, strict=True):
            if not key:
                raise Refusal(say("A door needs a name."))
            if min(door.name) < " ":
                text = say(
                    "“{text}” has a line break or a control character in it.", text=repr(door.name)[1:-1]
                )
                raise Refusal(text)
            if keys.count(key) > 1:
                raise Refusal(say("Two doors are named {door}.", door=door.name))

    @property
    def all_doors(self) -> tuple[Door, ...]:
        """A way that no door serves goes by the bay: the door that stands there, or a nameless one."""
        if not self.doors:
            return (Door("", self.bay),)
        unserved = next((way for way in _WAYS if not any(door.serves(way) for door in self.doors)), None)
        if unserved is None:
            return self.doors
        if at_bay := next((door for door in self.doors if door.position == self.bay), None):
            return tuple(door._replace(use="both") if door is at_bay else door for door in self.doors)
        return (*self.doors, Door("", self.bay, unserved))

    def doors_for(self, way: Way) -> list[Door]:
        return [door for door in self.all_doors if door.serves(way)]

    def door(self, name: str, use: Way) -> Door:
        """The door of this name. For a blank or unknown name, the first of this use."""
        if not self.doors:
            return Door("", self.bay)
        named = (door for door in self.all_doors if name and door.name == name)
        return next(named, None) or self.doors_for(use)[0]

    def door_name(self, text: str, use: Way) -> str:
        """The name of the door that a user's text means. A hall without doors takes any text as its bay."""
        key = plain_name(text)
        if not (key and self.doors):
            return ""
        names = [door.name for door in self.doors_for(use)]
        if name := next((name for name in names if plain_name(name) == key), None):
            return name
        values = {"door": text[:40], "all": ", ".join(filter(None, names)) or "–"}
        if use == "in":
            raise Refusal(say("“{door}” is not a door for goods in. The hall has: {all}.", **values))
        raise Refusal(say("“{door}” is not a door for goods out. The hall has: {all}.", **values))


def plain_name(name: str) -> str:
    """Doors are told apart without case and spaces."""
    return "".join(name.casefold().split())
