"""Journal entries and trucks in a few words."""

from collections.abc import Callable, Sequence

from ssbgui.messages import Message, say
from ssbgui.shift.store.encoding import message_from_data, move_from_data
from ssbgui.shift.store.journal import Data

_OF_TAG: dict[str, Callable[[str], Message]] = {
    "wanted": lambda tag: say("{tag} is wanted", tag=tag),
    "rush": lambda tag: say("Rush order for {tag}", tag=tag),
    "wanted-later": lambda tag: say("{tag} is wanted last", tag=tag),
    "cancelled": lambda tag: say("Order for {tag} cancelled", tag=tag),
    "arriving": lambda tag: say("{tag} is arriving", tag=tag),
    "not-arriving": lambda tag: say("Arrival of {tag} cancelled", tag=tag),
    "missing": lambda tag: say("{tag} taken out of stock", tag=tag),
    "confirmed": lambda tag: say("Place of {tag} confirmed", tag=tag),
    "held": lambda tag: say("{tag} put on hold", tag=tag),
    "released": lambda tag: say("{tag} released from hold", tag=tag),
    "chosen": lambda tag: say("{tag} is fetched next", tag=tag),
}
_OF_STACK: dict[str, Callable[[str], Message]] = {
    "closed": lambda stack: say("Stack {stack} closed", stack=stack),
    "reopened": lambda stack: say("Stack {stack} reopened", stack=stack),
    "floor-stack": lambda stack: say("Temporary stack {stack} added", stack=stack),
}


def describe(kind: str, data: Data) -> Message:
    if "said" in data:
        return message_from_data(data["said"])
    if kind == "move":
        return move_from_data(data).summary
    if kind == "pick-list":
        return say("Pick list of {n} [bundle|bundles]", n=data["bundles"])
    if kind == "corrected":
        return say("{tag} found in stack {stack}", tag=data["tag"], stack=data["stack"])
    return _OF_STACK[kind](data["stack"]) if kind in _OF_STACK else _OF_TAG[kind](data["tag"])


def truck_title(name: str, order: int) -> Message:
    return say("Truck {name}", name=name) if name else say("Order {order}", order=order)


def sentences(parts: Sequence[Message], most: int = 4) -> Message:
    """One after the other, and only a count of those beyond the first few."""
    if len(parts) > most:
        parts = [*parts[: most - 1], say("{n} more [note|notes].", n=len(parts) - most + 1)]
    if len(parts) == 1:
        return parts[0]
    return Message("{first} {rest}", {"first": parts[0], "rest": sentences(parts[1:], most)})


def listing(parts: Sequence[Message | str]) -> Message | str:
    if len(parts) <= 1:
        return parts[0] if parts else ""
    half = len(parts) // 2  # halving keeps a long list shallow
    return Message("{first}, {rest}", {"first": listing(parts[:half]), "rest": listing(parts[half:])})
