"""A count of a stack goes from the bottom up, and from left to right. None stands for an empty slot."""

from collections.abc import Sequence

from ssbgui.messages import Refusal, say
from ssbgui.yard.bundle import Place
from ssbgui.yard.stack import Stack


def next_place(stack: Stack, gaps: int = 0) -> Place | None:
    """Where a count goes on: after the last bundle, and after so many gaps. None when the stack is full."""
    width = stack.size.width
    used = max(((place.tier - 1) * width + place.slot for place, _ in stack), default=0)
    tier, slot = divmod(used + gaps, width)
    return Place(stack.name, tier + 1, slot + 1) if tier < stack.size.tiers else None


def count_on(stack: Stack, tags: Sequence[str | None], gaps: int = 0) -> tuple[Stack, int]:
    """The stack with these bundles added, and how many gaps were left after the last of them."""
    for tag in tags:
        if (place := next_place(stack, gaps)) is None:
            raise Refusal(say("Stack {stack} is at its height limit.", stack=stack.name))
        if tag is not None:
            stack, gaps = stack.with_slot(place, tag), 0
        elif (gaps := gaps + 1) >= place.slot == stack.size.width:
            raise Refusal(say("A whole tier can't be empty: the bundles above it would float."))
    return stack, gaps
