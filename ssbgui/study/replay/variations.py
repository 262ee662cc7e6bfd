"""The same history in a slightly different hall."""

import statistics
from dataclasses import replace
from typing import NamedTuple

from ssbgui.study.replay.inputs import Inputs
from ssbgui.study.replay.start import filled, restacked
from ssbgui.yard import Point, Stack, Yard, chance
from ssbgui.yard.floor import pitch


class Variation(NamedTuple):
    crane: float = 1.0  # times as quick
    stacks: int = 0  # so many more, or fewer
    other_floor: bool = False
    other_tiers: bool = False
    jobs: int | None = None  # only the first so many

    def applied(self, inputs: Inputs) -> Inputs:
        stock = _with_stacks(inputs, self.stacks) if self.stacks else inputs.stock
        if self.crane != 1:
            stock = _with_crane(stock, self.crane)
        if self.other_floor:
            stock = _with_other_floor(stock)
        if self.other_tiers:
            stock = _with_other_tiers(stock, everywhere=inputs.placed is not None)
        history = replace(inputs.history, jobs=inputs.history.jobs[: self.jobs])
        return replace(inputs, stock=stock, history=history)


def _with_crane(stock: Yard, factor: float) -> Yard:
    old = stock.site.crane
    speeds = (min(max(speed * factor, 0.1), 1000) for speed in (old.bridge, old.trolley, old.hoist))
    bridge, trolley, hoist = speeds
    hook = min(old.hook_seconds / factor, 3600)
    crane = replace(old, bridge=bridge, trolley=trolley, hoist=hoist, hook_seconds=hook)
    return stock.rebuilt(site=replace(stock.site, crane=crane))


def _with_stacks(inputs: Inputs, more: int) -> Yard:
    """New ones continue the rows. Those furthest from the doors go, and their bundles are stacked anew."""
    stock = inputs.stock.copy()
    if more > 0:
        for _ in range(more):
            stock.add_temporary_stack()
        return stock
    doors, crane = stock.site.all_doors, stock.site.crane

    def remoteness(stack: Stack) -> float:
        return min(crane.travel_seconds(door.position, stack.position) for door in doors)

    given_up = sorted((stack for stack in stock.stacks.values() if not stack.closed), key=remoteness)[more:]
    homeless = {tag for stack in given_up for _, tag in stack}
    kept = (stack for stack in stock.stacks.values() if stack not in given_up)
    return restacked(stock.rebuilt(stacks=kept), homeless, inputs.history.jobs)


def _with_other_floor(stock: Yard) -> Yard:
    """The names run across the hall and not along it, and its one door is at its long side."""
    spots = sorted(stack.position for stack in stock.stacks.values())
    stacks = [replace(stack, position=spot) for stack, spot in zip(stock.stacks.values(), spots, strict=True)]
    bay = Point(statistics.median(x for x, _ in spots), min(y for _, y in spots) - pitch(stock.site.size).y)
    return stock.rebuilt(site=replace(stock.site, bay=bay, doors=()), stacks=stacks)


def _with_other_tiers(stock: Yard, everywhere: bool) -> Yard:
    stacks = []
    for seed, stack in enumerate(stock.stacks.values()):
        tags = [tag for _, tag in stack]
        shuffled = (tags[index] for index in chance.shuffled(seed, chance.ORDER, len(tags)))
        stacks.append(filled(stack, shuffled) if everywhere or stack.unconfirmed else stack)
    return stock.rebuilt(stacks=stacks)
