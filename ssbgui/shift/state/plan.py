"""The moves ahead that the operator has been shown, and those that were printed."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ssbgui.yard import Bundle, Move, Yard

Step = tuple[Move, ...]  # moves in a row that have the same two ends


def ends(move: Move) -> tuple[str | None, str | None]:
    """Its stacks. None is a door."""
    return move.source and move.source.stack, move.destination and move.destination.stack


def in_steps(moves: Iterable[Move]) -> list[Step]:
    return [tuple(step) for _, step in itertools.groupby(moves, lambda move: (*ends(move), move.door))]


def is_same(one: Move, other: Move) -> bool:
    """Whichever slots it uses, and whatever has become of the bundle's details and of the reason."""
    return one.tag == other.tag and ends(one) == ends(other)


def is_exactly(one: Move, other: Move) -> bool:
    """With the same slots too."""
    return (one.tag, one.source, one.destination) == (other.tag, other.source, other.destination)


@dataclass(frozen=True)
class Plan:
    moves: tuple[Move, ...] = ()
    whole: bool = False  # it ends where the work does, or where the operator has to come to the screen
    chosen: str | None = None  # the operator's choice that it was made for
    then_check: str | None = None  # it ends because this stack has to be seen first

    def made_in(self, yard: Yard, waiting: Mapping[str, Bundle]) -> "Plan":
        """With the slots that it has in this yard. Raises a Refusal if any of it can't be advised there.

        It has places only for the bundles that are `waiting` at a door, and the first of these goes first.
        """
        yard, hooked, moves = yard.copy(), next(iter(waiting), None), []
        for move in sorted(self.moves, key=lambda move: bool(move.source) or move.tag != hooked):
            source, destination = ends(move)
            if source and destination:
                moves.append(yard.reshuffle(move.tag, destination, move.reason))
            elif source:
                moves.append(yard.dispatch(move.tag, move.reason))
            elif destination and move.tag in waiting:
                moves.append(yard.arrival(waiting[move.tag], destination, move.reason, door=move.door))
            else:
                continue
            if not is_same(move, moves[-1]):
                return Plan()
            yard.check_turn(moves[-1])
            yard.record(moves[-1])
        return replace(self, moves=tuple(moves), whole=False, then_check=None)


class SheetLine(NamedTuple):
    step: int  # as it is numbered on the paper
    move: Move


@dataclass(frozen=True)
class Sheet:
    """What is still open of the move sheet. The paper stays as it is, even if the advice changes."""

    truck: str = ""
    lines: tuple[SheetLine, ...] = ()

    def after(self, move: Move) -> "Sheet":
        """The bundle's next line is settled, wherever it went."""
        line = next((line for line in self.lines if line.move.tag == move.tag), None)
        return replace(self, lines=tuple(each for each in self.lines if each is not line)) if line else self


def numbered(moves: Sequence[Move]) -> tuple[SheetLine, ...]:
    return tuple(SheetLine(number, move) for number, step in enumerate(in_steps(moves), 1) for move in step)
