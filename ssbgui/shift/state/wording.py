"""Trucks, notes and lists in a few words."""

from collections.abc import Sequence

from ssbgui.messages import Message, say

_TAGS_NAMED = 5


def truck_title(name: str, order: int) -> Message:
    return say("Truck {name}", name=name) if name else say("Order {order}", order=order)


def sentences(parts: Sequence[Message], most: int = 4) -> Message:
    """One after the other, and only a count of those beyond the first few."""
    if len(parts) > most:
        parts = [*parts[: most - 1], say("{n} more [note|notes].", n=len(parts) - most + 1)]
    if len(parts) == 1:
        return parts[0]
    return Message("{first} {rest}", {"first": parts[0], "rest": sentences(parts[1:], most)})


def some_of(tags: Sequence[str]) -> Message | str:
    return listing([*tags[:_TAGS_NAMED], *(["…"] if tags[_TAGS_NAMED:] else [])])


def listing(parts: Sequence[Message | str]) -> Message | str:
    if len(parts) <= 1:
        return parts[0] if parts else ""
    half = len(parts) // 2  # halving keeps a long list shallow
    return Message("{first}, {rest}", {"first": listing(parts[:half]), "rest": listing(parts[half:])})
