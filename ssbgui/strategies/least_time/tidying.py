"""Work for an idle crane: dig out what announced trucks take, and lay it ready by their door."""

import math
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

import numpy as np

from ssbgui.messages import say
from ssbgui.strategies.base import Choice, Tidying
from ssbgui.strategies.least_time.adviser import Adviser
from ssbgui.strategies.least_time.scoring.arrays import NONE, UNORDERED
from ssbgui.yard import Load, Place, Stack, View

MOST_LOADS = 4
MOST_LOADS_BY_MATERIAL = 2  # for a later one, an arrival may well bring what it takes
LOADS_LAID_READY = 2
MOST_MOVES = 12  # in one offer; fewer beyond 80 stacks, so that it comes as quickly
LEAST_SAVING = 0.25  # in reshuffles, for which a bundle is laid ready


class _Step(NamedTuple):
    choice: Choice
    source: Place
    saves: float  # seconds of the truck's time


def plan(view: View, adviser: Adviser) -> Tidying | None:
    """The next moves for the earliest truck that can be helped.

    Each takes a blocker off a wanted bundle or brings one nearer, and none adds a blocker, so tidying ends.
    """
    yard, loads = _Yard(view, adviser), {load.order: load for load in view.loads}
    most = min(MOST_MOVES, max(3, MOST_MOVES * 80 // len(view.stacks)))
    for turn, order in enumerate(sorted(set(yard.orders.values()))[:MOST_LOADS]):
        load, steps = loads.get(order) or Load(order), list[_Step]()
        if load.lines and turn >= MOST_LOADS_BY_MATERIAL:
            break
        while len(steps) < most and (step := yard.next_step(load, lay_ready=turn < LOADS_LAID_READY)):
            steps.append(step)
            yard = _Yard(_after(yard.view, step), adviser)
        if (saves := sum(step.saves for step in steps)) > 0:
            return Tidying([step.choice for step in steps], saves, loads.get(order))
        if steps:
            yard = _Yard(view, adviser)
    return None


class _Yard:
    """`orders` has the named bundles, and those that are the likely choice for a material line."""

    def __init__(self, view: View, adviser: Adviser) -> None:
        self.view, self._adviser, self._outlook = view, adviser, adviser.look(view)
        outlook, bundles = self._outlook, self._outlook.yard.bundles
        turns = np.where(bundles["any_will_do"], bundles["line_turn"], bundles["turn"])
        order_at = {turn: order for order, turn in outlook.turns.items()}
        self.orders: dict[str, int] = {}
        self._places: dict[str, Place] = {}
        for index in np.unique(bundles["stack"][(turns != UNORDERED) & (bundles["stack"] != NONE)]).tolist():
            for place, tag in view.stacks[outlook.stock.names[index]]:
                if (turn := turns[outlook.stock.number[tag]]) != UNORDERED:
                    self.orders[tag], self._places[tag] = order_at[turn], place
        names = {place.stack for place in self._places.values()}
        self._ceilings = {name: self._ceiling(view.stacks[name]) for name in names}

    def next_step(self, load: Load, *, lay_ready: bool) -> _Step | None:
        tags = [tag for tag, order in self.orders.items() if order == load.order]
        above = {tag: self.view.stacks[self._places[tag].stack].above(self._places[tag].tier) for tag in tags}
        buried = [tag for tag in tags if any(self._order(other) > load.order for other in above[tag])]
        for tag in sorted(buried, key=lambda tag: (len(above[tag]), self._places[tag])):
            if step := self._dig(load, tag):
                return step
        # For a material line, what lies free is near enough.
        free = [tag for tag in tags if not above[tag] and tag in self.view.orders]
        return self._lay_ready(load, free) if lay_ready and not buried else None

    def _order(self, tag: str) -> float:
        return self.orders.get(tag, math.inf)

    def _ceiling(self, stack: Stack) -> float:
        """The latest order number that it can take. One that has yet to be dug in takes none."""
        earliest, landing = math.inf, stack.landing.tier if stack.landing else 0
        for tier, tags in enumerate(stack.tiers, 1):
            orders = [self._order(tag) for tag in tags if tag]
            # To cover the choice for a material line would only make another bundle the choice.
            for_a_line = any(tag in self.orders and tag not in self.view.orders for tag in tags if tag)
            if max(orders) > earliest or (for_a_line and tier < landing):
                return -math.inf
            if tier != landing:
                earliest = min(earliest, *orders)
        return earliest

    def _takes(self, stack: Stack, order: float) -> bool:
        return self._ceilings.get(stack.name, math.inf) >= order

    def _fetch_seconds(self, load: Load, place: Place | None) -> float:
        assert place
        yard, door = self._outlook.yard, self.view.geometry.door_number(load.door, "out")
        return float(
            2 * yard.travel[door, self._outlook.stock.index[place.stack]] + yard.handling[place.tier - 1]
        )

    def _dig(self, load: Load, wanted: str) -> _Step | None:
        if (view := self.view.for_target(self._places[wanted])) is None:
            return None
        tag, source = (
            self._adviser.first_to_lift(view, self._outlook),
            view.stacks[self._places[wanted].stack],
        )
        if not (
            stacks := [stack for stack in view.destinations(tag) if self._takes(stack, self._order(tag))]
        ):
            return None
        seconds = self._adviser.seconds(view, self._outlook, tag)
        stack = min(stacks, key=lambda stack: seconds[stack.name])
        origin = Place(source.name, len(source.tiers), source.tiers[-1].index(tag) + 1)
        truck = load.name or load.order
        reason = say(
            "{tag} lies on {other}, which truck {truck} is to take.", tag=tag, other=wanted, truck=truck
        )
        saves = self._outlook.yard.reshuffle if self._order(tag) > load.order else 0.0
        if self._order(tag) == load.order:
            saves = self._fetch_seconds(load, origin) - self._fetch_seconds(load, stack.landing)
        return _Step(Choice(tag, stack.name, reason), origin, saves)

    def _lay_ready(self, load: Load, free: list[str]) -> _Step | None:
        view, reshuffle = self.view, self._outlook.yard.reshuffle
        if not free or (view.now and load.time and view.now + timedelta(seconds=2 * reshuffle) > load.time):
            return None  # the truck would wait for this move
        stacks = (stack for stack in view.stacks.values() if stack.room and self._takes(stack, load.order))
        fetch = {stack.name: self._fetch_seconds(load, stack.landing) for stack in stacks}
        nearest = sorted(fetch, key=fetch.__getitem__)
        seconds = {tag: self._fetch_seconds(load, self._places[tag]) for tag in free}
        for tag in sorted(free, key=lambda tag: -seconds[tag]):
            most = seconds[tag] - LEAST_SAVING * reshuffle
            worth = {name: view.stacks[name] for name in nearest if fetch[name] < most}
            for stack in replace(view, stacks=worth).allowed(tag, self._places[tag].stack)[:1]:
                saves = seconds[tag] - fetch[stack.name]
                reason = say(
                    "From {stack}, {tag} is on truck {truck} {seconds} s sooner.",
                    stack=stack.name,
                    tag=tag,
                    truck=load.name or load.order,
                    seconds=round(saves),
                )
                return _Step(Choice(tag, stack.name, reason), self._places[tag], saves)
        return None


def _after(view: View, step: _Step) -> View:
    source, stack = view.stacks[step.source.stack], view.stacks[step.choice.stack or ""]
    changed = {
        source.name: source.with_slot(step.source, None),
        stack.name: stack.with_landed(step.choice.tag),
    }
    return replace(view, stacks={**view.stacks, **changed}, crane=stack.position)
