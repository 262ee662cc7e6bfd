"""The arrays of an empty hall: the crane's seconds on this floor, with this site's own settings."""

import numpy as np

from ssbgui.compiled.travel import handling_table, travel_table
from ssbgui.forecast.futures import FUTURES, Floats
from ssbgui.strategies.least_time.scoring import placing
from ssbgui.strategies.least_time.scoring.arrays import (
    BUNDLE,
    MATERIAL,
    MOST_LINES,
    NONE,
    RANKS,
    STACK,
    Arrays,
)
from ssbgui.yard import View

NEIGHBOURS = 12  # whose room counts
USUAL_NEIGHBOUR = 4  # a blocker usually goes about as far as the fourth nearest stack


def empty_hall(view: View, bundles: int, materials: int) -> Arrays:
    """With room for so many. Weights count in usual reshuffles, so that one set of them suits any crane."""
    geometry, count = view.geometry, len(view.stacks)
    travel, handling = travel_table(geometry), handling_table(geometry)
    between = travel[:count, :count]
    neighbours = np.argsort(between, axis=1, kind="stable")[:, min(1, count - 1) : NEIGHBOURS + 1]
    runs = np.take_along_axis(between, neighbours, axis=1)
    hop = max(float(runs[:, :USUAL_NEIGHBOUR].max(axis=1).mean()), 0.01)
    nearness = np.exp((runs[:, :1] - runs) / hop)
    doors = [geometry.door_number(door.name, "out") for door in view.site.doors_for("out")]
    stacks = np.zeros(count, STACK)
    stacks["width"] = [stack.size.width for stack in view.stacks.values()]
    return Arrays(
        stacks=stacks,
        bundles=np.zeros(bundles, BUNDLE),
        materials=np.zeros(materials, MATERIAL),
        cells=np.full((count, len(handling), stacks["width"].max()), NONE, np.int64),
        waits=np.zeros((bundles + materials * RANKS + 2 * count, FUTURES), np.int16),
        line_turns=np.zeros((materials, MOST_LINES), np.int64),
        door_shares=np.zeros((bundles, len(doors))),
        to_doors=np.ascontiguousarray(travel[:count, doors]),
        travel=travel,
        handling=handling,
        neighbours=np.ascontiguousarray(neighbours, np.int64),
        weights=np.zeros(len(placing.Features._fields)),
        usual_handling=float(handling.mean()),
        hop=hop,
        reshuffle=2 * float(handling.mean()) + 2 * hop,
        nearness=nearness / nearness.sum(axis=1, keepdims=True),
    )


def use_doors(yard: Arrays, view: View, shares: Floats) -> None:
    """How well each stack lies, if the doors for goods out have these shares."""
    way_out = (yard.to_doors * shares).sum(axis=1)
    way_in = yard.travel[view.geometry.door_number("", "in"), : len(yard.stacks)]
    stacks = yard.stacks
    stacks["to_door"], stacks["nearest"] = way_out, np.argsort(way_out, kind="stable")
    stacks["far"] = _from_the_middle(way_out + way_in) / yard.reshuffle
    stacks["along"] = np.clip(_from_the_middle(way_out - way_in) / yard.reshuffle, -1, 1)
    stacks["by_door"] = np.exp((way_out.min() - way_out) / yard.hop)


def _from_the_middle(seconds: Floats) -> Floats:
    return np.asarray(seconds - np.sort(seconds)[len(seconds) // 2])
