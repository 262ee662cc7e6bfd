"""A replay's moves and yards, for showing them."""

from collections.abc import Sequence
from dataclasses import replace

from ssbgui.study.replay.engine import without_orders
from ssbgui.study.replay.outcome import Outcome, Step
from ssbgui.yard import Move, Yard


def plain_moves(steps: Sequence[Step]) -> list[Move]:
    """Without the order numbers, which only served the replay."""
    return [replace(step.move, bundle=replace(step.move.bundle, order=None), load=None) for step in steps]


def yard_before(stock: Yard, outcome: Outcome, index: int) -> Yard:
    """As it stood before this step."""
    yard = without_orders(stock)
    yard = yard.rebuilt(stacks=[*yard.stacks.values(), *outcome.floor_stacks])
    last = {step.move.tag: step for step in outcome.steps[:index]}
    moves = plain_moves(list(last.values()))
    places = {place: tag for stack in yard.stacks.values() for place, tag in stack if tag not in last}
    places |= {move.destination: move.tag for move in moves if move.destination}
    bundles = yard.bundles | {move.tag: move.bundle for move in moves}
    stacks = {name: replace(stack, tiers=()) for name, stack in yard.stacks.items()}
    for place in sorted(places):
        stacks[place.stack] = stacks[place.stack].with_slot(place, places[place])
    return Yard(yard.site, stacks.values(), (bundles[tag] for tag in places.values()))
