"""The truck that is being loaded."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ssbgui.ui.words import tr, worded
from ssbgui.yard import Bundle, Move, Yard

PLAIN_LOAD = 4  # where orders are only numbers, a truck leaves when it has this many
PLACES = 6  # for bundles on the drawn truck


class Truck(NamedTuple):
    name: str = ""
    bundles: tuple[Bundle, ...] = ()  # on board
    size: int = 0  # how many it takes in all, or 0 if that isn't known
    door: str = ""

    @property
    def progress(self) -> str:
        return tr("{done} of {all}", done=len(self.bundles), all=self.size) if self.size else ""

    @property
    def caption(self) -> str:
        return " · ".join(filter(None, (self.name, self.progress)))

    @property
    def share(self) -> float:
        """How full it is."""
        return min(1, len(self.bundles) / (self.size or (PLACES if self.name else PLAIN_LOAD)))

    def place(self, index: int) -> int:
        """Where a bundle is drawn. Those of a large load share places, so the truck is full at its end."""
        return min(index * PLACES // max(self.size, PLACES), PLACES - 1)


def truck_for(yard: Yard, moves: Sequence[Move], move: Move | None, landed: bool) -> Truck:
    """`move` is the one that the crane is busy with. A full truck stays until the hook is clear of it."""
    leaving = move if move and move.destination is None else None
    order = leaving.order if leaving else yard.orders.current()[0] if yard.loads else None
    if order is None and not leaving:
        order = next((made.order for made in reversed(moves) if made.destination is None), None)
    if order is not None and (load := yard.loads.get(order)):
        left = len(yard.orders.tags_of(order))
        if load.lines or load.awaited or yard.orders.held:
            left = next((each.to_fetch for each in yard.orders.outlooks() if each.load.order == order), 0)
        return Truck(load.name, load.loaded, len(load.loaded) + left, leaving.door if leaving else load.door)
    gone = on_board(moves)
    left_before = max(0, len(gone) - (landed or not leaving)) // PLAIN_LOAD * PLAIN_LOAD
    return Truck("", gone[left_before:], door=leaving.door if leaving else "")


def move_words(move: Move, yard: Yard) -> str:
    """With its door if that has a name, and a dispatch otherwise with its truck."""
    door = yard.site.door(move.door, "out" if move.source else "in").name
    load = yard.loads.get(move.order) if move.destination is None and move.order is not None else None
    return worded(replace(move, door=door or (load.name if load else "")).summary)


def on_board(moves: Sequence[Move]) -> tuple[Bundle, ...]:
    return tuple([move.bundle for move in moves if move.destination is None])
