"""Points on the floor, the size of a stack, and the crane's speeds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ssbgui.messages import Refusal, say

MAX_TIERS = 30
MAX_WIDTH = 12


class Point(NamedTuple):
    """Metres on the floor: the bridge runs along x, the trolley along y."""

    x: float
    y: float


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
