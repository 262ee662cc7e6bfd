"""Where things are in the drawn hall, in metres. Bundles are drawn stouter than life, so that labels fit."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

from ssbgui.ui.yard_view.doors import kind_of
from ssbgui.yard import Door, Place, Point, Size, Stack, Storage, Yard

BASE = 0.22  # sleepers, or a frame's foot
TRUCK_BED = 1.25
ROLLER_BED = 0.7
BAY_ROLLERS = -3.4  # from a bay's truck to its roller table


class Pose(NamedTuple):
    """The middle of a bundle's underside. At angle 0 it lies along y, and at 90 along x."""

    x: float
    y: float
    z: float
    angle: float = 0.0


@dataclass(frozen=True)
class Shape:
    """Of one stack. The bundles look the same on all: they fit the narrowest, and so many fit the widest."""

    size: Size
    storage: Storage
    narrowest: Size
    widest: Size

    @cached_property
    def length(self) -> float:
        return self.narrowest.footprint - (0.3 if self.storage == "frame" else 0.7)

    def drawn_length(self, metres: float | None, longest: float) -> float:
        """True to scale if the longest in the yard fits a stack; if not, all are shortened alike."""
        if not metres:
            return self.length
        share = min(1, metres / max(longest, self.length))
        return self.length * max(0.2, round(24 * share) / 24)  # in steps, since each length is a sprite

    @cached_property
    def breadth(self) -> float:
        return min(1.16, (self.widest.footprint - 0.9) / self.widest.width - 0.04)

    @cached_property
    def height(self) -> float:
        return 0.64 * self.breadth

    @cached_property
    def spacing(self) -> float:
        if self.storage == "frame" or self.size.width == 1:
            return self.breadth + 0.04
        spread = min(2.0, (self.length - self.breadth - 0.3) / (self.size.width - 1))
        return spread if self.size == self.narrowest else max(spread, self.breadth + 0.04)

    @cached_property
    def half_span(self) -> float:
        """From a stack's centre to the outside of a tier."""
        return ((self.size.width - 1) * self.spacing + self.breadth) / 2

    @cached_property
    def top(self) -> float:
        """No stack, upright or sign is higher."""
        return BASE + self.size.tiers * self.height + 0.15

    @cached_property
    def clear(self) -> float:
        """A load travels and turns at this height."""
        return max(self.top, TRUCK_BED + 3 * self.height, 3.1) + 0.25

    @cached_property
    def rail(self) -> float:
        return self.clear + self.height + 2.1

    def in_stack(self, tier: int, slot: int) -> Pose:
        """Measured from the stack's centre. Slot 1 is the left one for someone who faces the bar ends."""
        across, z = (slot - (self.size.width + 1) / 2) * self.spacing, BASE + (tier - 1) * self.height
        if self.storage == "floor" and tier % 2 == 0:
            return Pose(0, -across, z, 90)
        return Pose(across, 0, z)

    def leaving(self, door: Door, place: int) -> Pose:
        """Measured from the door, as is `arriving`. A saw's table holds one bundle at a time."""
        if kind_of(door) == "saw":
            return Pose(0, 0, ROLLER_BED)
        layer, side = divmod(place, 2)
        return Pose((side - 0.5) * (self.breadth + 0.04), 0, TRUCK_BED + layer * self.height)

    def arriving(self, door: Door) -> Pose:
        kind = kind_of(door)
        return Pose(
            BAY_ROLLERS if kind == "bay" else 0, 0, TRUCK_BED if kind in ("truck", "rail") else ROLLER_BED
        )

    def of(self, stack: Stack) -> "Shape":
        """A temporary stack has no frame."""
        return _shape(stack.size, "floor" if stack.temporary else self.storage, self.narrowest, self.widest)

    def at(self, yard: Yard, place: Place) -> Pose:
        stack = yard.stacks[place.stack]
        return beside(stack.position, self.of(stack).in_stack(place.tier, place.slot))


_shape = cache(Shape)


def shape_of(yard: Yard, storage: Storage) -> Shape:
    """For the hall as a whole."""
    widths = {stack.size.width for stack in yard.stacks.values()} or {yard.site.size.width}
    narrowest, widest = (Size(yard.site.size.tiers, pick(widths)) for pick in (min, max))
    return _shape(narrowest, storage, narrowest, widest)


def beside(point: Point, pose: Pose) -> Pose:
    return pose._replace(x=point.x + pose.x, y=point.y + pose.y)
