"""The crane's path through one move. Seconds here are those of the animation at normal speed."""

import math
from typing import Literal, NamedTuple

from ssbgui.ui.yard_view.scene.shape import Pose, Shape, beside
from ssbgui.yard import Move, Yard

Stage = Literal["fetching", "carrying", "landed"]


class Leg(NamedTuple):
    start: Pose
    end: Pose
    seconds: float
    stage: Stage


class Flight:
    """The hook only ever moves straight up or down, or sideways at a height that clears everything."""

    def __init__(self, move: Move, yard: Yard, shape: Shape, hook: Pose, truck_place: int) -> None:
        self.move = move
        door = yard.site.door(move.door, "out" if move.source else "in")
        on_floor = shape.leaving(door, truck_place) if move.source else shape.arriving(door)
        at_door = beside(door.position, on_floor)
        self.pick = shape.at(yard, move.source) if move.source else at_door
        self.drop = shape.at(yard, move.destination) if move.destination else at_door
        self.legs: list[Leg] = []
        self._end = hook
        self._reach(self.pick, shape.clear, "fetching")
        self.hooked_at = self.seconds
        self.arrived_at = self.hooked_at - sum(leg.seconds for leg in self.legs[-2:])  # over the bundle
        self._reach(self.drop, shape.clear, "carrying")
        self.landed_at = self.seconds
        self._hoist(shape.clear, "landed")

    @property
    def seconds(self) -> float:
        return sum(leg.seconds for leg in self.legs)

    def at(self, time: float) -> tuple[Pose, Stage]:
        for leg in self.legs:
            if time < leg.seconds:
                share = (1 - math.cos(math.pi * time / leg.seconds)) / 2
                between = (a + (b - a) * share for a, b in zip(leg.start, leg.end, strict=True))
                return Pose(*between), leg.stage
            time -= leg.seconds
        return self._end, "landed"

    def _reach(self, goal: Pose, clear: float, stage: Stage) -> None:
        self._hoist(clear, stage)
        metres = math.dist(self._end[:2], goal[:2])
        turning = 0.8 * abs(goal.angle - self._end.angle) / 90
        self._go(goal._replace(z=clear), max(turning, min(2.0, 0.3 + 0.17 * math.sqrt(metres))), stage)
        self._hoist(goal.z, stage)
        self._go(goal, 0.15, stage)  # hooking on or off

    def _hoist(self, z: float, stage: Stage) -> None:
        if (metres := abs(z - self._end.z)) > 1e-9:
            self._go(self._end._replace(z=z), min(1.0, 0.15 + 0.17 * math.sqrt(metres)), stage)

    def _go(self, end: Pose, seconds: float, stage: Stage) -> None:
        self.legs.append(Leg(self._end, end, seconds, stage))
        self._end = end
