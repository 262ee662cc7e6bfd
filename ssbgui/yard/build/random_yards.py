"""Seeded random yards, and a seeded flow of arrivals."""

import itertools

from ssbgui.messages import Refusal, say
from ssbgui.yard import chance
from ssbgui.yard.build.layout import Entry, build_yard, empty_yard
from ssbgui.yard.bundle import Bundle, Place
from ssbgui.yard.floor import stack_name
from ssbgui.yard.measures import Size
from ssbgui.yard.site import MAX_BUNDLES, MAX_STACKS
from ssbgui.yard.yard import Yard


def bundles_per_stack(occupancy: float, size: Size) -> int:
    if not min(1, 50 / size.slots) <= occupancy <= 100:  # 0.67 is meant as 67%, unless the stacks are huge
        raise Refusal(say("Occupancy is in percent, from 1 to 100, not {value:g}.", value=occupancy))
    return max(1, int(size.slots * occupancy / 100 + 0.5))


def random_yard(
    stacks: int, occupancy: float, *, seed: int = 0, tiers: int = 6, width: int = 3, uneven: bool = False
) -> Yard:
    """Bundles spread evenly over the stacks, in a uniformly random order 1..N. Occupancy is in percent."""
    size = Size(tiers, width)
    if not 1 <= stacks <= MAX_STACKS:
        raise Refusal(say("Stacks must be 1 to {most}, not {value}.", most=MAX_STACKS, value=stacks))
    heights = [bundles_per_stack(occupancy, size)] * stacks
    if (count := sum(heights)) > MAX_BUNDLES:
        raise Refusal(say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES))
    if uneven:
        _roughen(heights, size, seed)
    names = [stack_name(index) for index in range(stacks)]
    places = [
        Place(name, i // width + 1, i % width + 1)
        for name, height in zip(names, heights, strict=True)
        for i in range(height)
    ]
    orders = chance.shuffled(seed, chance.ORDER, count)
    stock = [
        Entry(Bundle(tag, order + 1), place)
        for tag, order, place in zip(_tags(count, seed), orders, places, strict=True)
    ]
    floor = empty_yard(names, size)
    return build_yard(floor.site, floor.stacks.values(), stock)


def with_arrivals(yard: Yard, dispatches: int, seed: int = 0) -> tuple[Yard, tuple[Bundle, ...]]:
    """A yard that keeps receiving: the same stacks in a new order, and a bundle to follow each dispatch.

    Each dispatch is drawn evenly from the bundles then in the yard, new ones included.
    """
    if not 1 <= dispatches <= MAX_BUNDLES:
        raise Refusal(say("Dispatches must be 1 to {most}, not {value}.", most=MAX_BUNDLES, value=dispatches))
    present = [tag for stack in yard.stacks.values() for _, tag in stack]
    if not present:
        raise Refusal(say("The yard is empty, so nothing can leave."))
    unused = (tag for i in itertools.count(1) if (tag := f"N{i:04}") not in yard.bundles)
    coming = list(itertools.islice(unused, dispatches))
    orders = {}
    for step, tag in enumerate(coming):
        leaving = chance.draw(seed, chance.ARRIVALS, step, len(present))
        orders[present[leaving]] = step + 1
        present[leaving] = tag
    bundles = [Bundle(tag, orders.get(tag), bundle.details) for tag, bundle in yard.bundles.items()]
    arrivals = tuple(Bundle(tag, orders.get(tag)) for tag in coming)
    return Yard(yard.site, yard.stacks.values(), bundles), arrivals


def _roughen(heights: list[int], size: Size, seed: int) -> None:
    for step in range(0, 4 * sum(heights), 2):
        giver, taker = (chance.draw(seed, chance.HEIGHTS, step + i, len(heights)) for i in (0, 1))
        if heights[giver] and heights[taker] < size.slots:
            heights[giver] -= 1
            heights[taker] += 1


def _tags(count: int, seed: int) -> list[str]:
    first = 1000 if count <= 4000 else 10000
    drawn: dict[str, None] = {}
    steps = itertools.count()
    while len(drawn) < count:
        drawn[f"B{first + chance.draw(seed, chance.TAGS, next(steps), 9 * first)}"] = None
    return list(drawn)
