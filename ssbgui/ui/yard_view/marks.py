"""What a view points at."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from ssbgui.messages import Message
from ssbgui.yard import Bundle, DeadEnd, Move, Place, Stack, Yard

Look = Literal["target", "blocker", "refused"]


@dataclass(frozen=True)
class Marks:
    target: str | None = None
    blockers: tuple[str, ...] = ()
    chosen: str | None = None  # the bundle to lift
    destination: Place | None = None
    reachable: tuple[str, ...] = ()
    free: tuple[Place, ...] = ()
    refused: tuple[str, ...] = ()  # the bundles that make a move impossible
    refused_stack: str | None = None
    wanted: tuple[str, ...] = ()  # further bundles that look like the target
    forbidden: Mapping[str, Message] = field(default_factory=dict, hash=False)  # by stack, with the reason
    unconfirmed: tuple[str, ...] = ()  # bundles that may not be where they are shown
    door: str = ""  # by which the chosen bundle comes in or leaves

    def looks(self) -> dict[str, Look]:
        looks: dict[str, Look] = dict.fromkeys(self.blockers, "blocker")
        looks.update(dict.fromkeys(filter(None, (*self.wanted, self.target)), "target"))
        looks.update(dict.fromkeys(self.refused, "refused"))
        return looks


def caption(stack: Stack) -> str:
    """Its name as every view writes it."""
    return f"{stack.name}?" if stack.unconfirmed else stack.name


def marks_for(yard: Yard, move: Move | None = None, target: str | None = None) -> Marks:
    """The wanted bundle, its blockers, and the move that is about to be made."""
    if not target and not (move and move.kind == "arrival"):
        target = yard.wanted(move)
    marks = Marks(target, tuple(yard.blockers(target)) if target else ())
    if move is None:
        return marks
    barred = forbidden_for(yard, move.tag, None if move.source else move.bundle) if move.destination else {}
    return replace(marks, chosen=move.tag, destination=move.destination, forbidden=barred, door=move.door)


def marks_at_dead_end(yard: Yard, dead_end: DeadEnd, arriving: Bundle | None) -> Marks:
    """The bundle that a site rule stops, and why each stack is no place for it."""
    marks = marks_for(yard, target=dead_end.tag if dead_end.tag in yard.bundles else None)
    if (tag := dead_end.blocker) is None:
        return marks
    return replace(marks, refused=(tag,), forbidden=forbidden_for(yard, tag, arriving))


def forbidden_for(yard: Yard, tag: str, arriving: Bundle | None = None) -> dict[str, Message]:
    """A closed stack says so by itself."""
    breaches = yard.forbidden(tag, arriving) if yard.has_rules else {}
    return {name: breach.message for name, breach in breaches.items() if not yard.stacks[name].closed}
