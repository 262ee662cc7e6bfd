"""Stacks and doors as places on the floor, and what the crane's way between them costs."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from ssbgui.yard.bundle import Place
from ssbgui.yard.measures import Point
from ssbgui.yard.move import Move
from ssbgui.yard.site import Site, Way
from ssbgui.yard.stack import Stack

DOOR_TIER = 1  # a truck's bed is as high as the lowest tier


class Stop(NamedTuple):
    """Where the hook goes down, and to which tier."""

    position: Point
    tier: int


class Geometry:
    """Cheap to make. For engines that count in arrays, the places are numbered: stacks, doors, the bay."""

    def __init__(self, site: Site, stacks: Mapping[str, Stack]) -> None:
        self.site, self.crane, self._stacks = site, site.crane, stacks

    def stop(self, place: Place | None, door: str = "", way: Way = "out") -> Stop:
        """At this place in a stack, or for None at the door."""
        if place is None:
            return Stop(self.site.door(door, way).position, DOOR_TIER)
        return Stop(self._stacks[place.stack].position, place.tier)

    def stops(self, move: Move) -> tuple[Stop, Stop]:
        """Where the bundle is lifted, and where it is let go."""
        return self.stop(move.source, move.door, "in"), self.stop(move.destination, move.door, "out")

    def crane_after(self, last: Move | None) -> Point:
        """The crane starts over the bay, and then waits where it last let go."""
        return self.stop(last.destination, last.door).position if last else self.site.bay

    def handling_seconds(self, tier: int) -> float:
        return self.crane.handling_seconds(tier, self.site.size)

    def cost(self, move: Move, start: Point) -> tuple[float, float]:
        """The seconds and metres of a move, with the empty run to it."""
        seconds = metres = 0.0
        for there, tier in self.stops(move):
            seconds += self.crane.travel_seconds(start, there) + self.handling_seconds(tier)
            metres += math.dist(start, there)
            start = there
        return seconds, metres

    @cached_property
    def points(self) -> tuple[Point, ...]:
        stacks = (stack.position for stack in self._stacks.values())
        return (*stacks, *(door.position for door in self.site.all_doors), self.site.bay)

    def door_number(self, name: str, way: Way) -> int:
        """Its index in `points`."""
        return len(self._stacks) + self.site.all_doors.index(self.site.door(name, way))

    @property
    def has_one_size(self) -> bool:
        return all(stack.size == self.site.size for stack in self._stacks.values())
