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
    yard.jump([], plain_moves(list({step.move.tag: step for step in outcome.steps[:index]}.values())))
    return yard
