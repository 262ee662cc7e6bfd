"""Which bundle is lifted next: of the load in hand, for a material line, or of a dig's top tier."""

from typing import NamedTuple

from ssbgui.forecast.futures import Floats, Ints, Mask
from ssbgui.strategies.least_time.scoring.arrays import NONE, UNORDERED, Arrays, Moment
from ssbgui.strategies.least_time.scoring.placing import weighed
from ssbgui.strategies.least_time.scoring.stacks import blockers, flag, in_tiers, turn_of, wait_of

LATER = 10_000.0  # more than any choice can cost


class Features(NamedTuple):
    """Of a bundle that would fill a material line."""

    far: float
    low: float
    uncovers: float  # how soon that is wanted
    uncovers_now: float
    over_load_in_hand: float
    over_ordered: float
    share_of_its_kind: float
    clears_tier: float
    fill: float
    # If it is buried
    blockers: float
    blockers_for_each: float  # of the line's bundles that the dig frees
    dig_far: float
    dig_low: float
    dig_frees_its_kind: float


def fetch_costs(
    yard: Arrays, moment: Moment, weights: Floats, wanted: Ints, named: Mask, costs: Floats
) -> None:
    """What lies free goes first, as that makes room, and then a dig that was begun. Named bundles lead."""
    for index in range(len(wanted)):
        bundle = yard.bundles[wanted[index]]
        stack, above = bundle["stack"], blockers(yard, bundle)
        rank = 0 if not above else 2 if stack == moment.digging else 4
        detour = (yard.travel[moment.crane, stack] - yard.travel[moment.door, stack]) / yard.reshuffle
        if named[index]:
            costs[index] = rank * LATER + above + detour / 1000
        else:
            later = weighed(_features(yard, moment, wanted[index], above), weights)
            costs[index] = (rank + 1) * LATER + detour + later


def lift_costs(yard: Arrays, moment: Moment, top: Ints, costs: Floats) -> None:
    """More of what has just been put down goes first. Then the last to leave, to lie under the others."""
    for index in range(len(top)):
        costs[index] = -wait_of(yard, moment, top[index])
        kind = yard.bundles[top[index]]["kind"]
        if moment.digging == NONE or not kind or not yard.stacks[moment.crane]["room"]:
            continue
        for slot in range(yard.cells.shape[2]):
            other = yard.cells[moment.crane, yard.stacks[moment.crane]["height"] - 1, slot]
            if other != NONE and yard.bundles[other]["kind"] == kind:
                costs[index] -= 1
                break


def _features(yard: Arrays, moment: Moment, number: int, above: int) -> Features:
    bundle = yard.bundles[number]
    index, tier, material = bundle["stack"], bundle["tier"], bundle["material"]
    beside, within, first_turn, soonest = 0, 0, UNORDERED, 1.0
    for level in range(tier + 1):
        for slot in range(yard.cells.shape[2]):
            other = yard.cells[index, level, slot]
            if other == NONE:
                continue
            if yard.bundles[other]["material"] == material:
                within += 1
                beside += level == tier
            elif level < tier:
                first_turn = min(first_turn, turn_of(yard.bundles[other]))
                if level == tier - 1 and not above:
                    soonest = min(soonest, wait_of(yard, moment, other))
    needed = 0
    for line in range(yard.materials[material]["lines"]):
        needed += yard.line_turns[material, line] == 0
    stack, in_tier = yard.stacks[index], in_tiers(yard.cells, index, tier, tier + 1)
    far = yard.travel[moment.door, index] / yard.reshuffle
    low = (yard.handling[tier] - yard.usual_handling) / yard.reshuffle
    free, buried = flag(above == 0), flag(above > 0)
    return Features(
        far=free * far,
        low=free * low,
        uncovers=1 - soonest,
        uncovers_now=(1 - soonest) / in_tier,
        over_load_in_hand=flag(first_turn == 0),
        over_ordered=flag(first_turn != UNORDERED),
        share_of_its_kind=free * within / stack["count"],
        clears_tier=free / in_tier,
        fill=stack["count"] / (stack["width"] * len(yard.handling)),
        blockers=float(above),
        blockers_for_each=above / max(min(beside, needed), 1),
        dig_far=buried * far,
        dig_low=buried * low,
        dig_frees_its_kind=buried * min(within, 6) / 6,
    )
