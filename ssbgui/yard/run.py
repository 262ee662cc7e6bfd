"""A yard, the moves made on it so far, and what they cost."""

import copy
from collections.abc import Sequence
from typing import NamedTuple

from ssbgui.yard.bundle import Bundle
from ssbgui.yard.move import Move
from ssbgui.yard.view import View, look
from ssbgui.yard.yard import Yard


class Tally(NamedTuple):
    reshuffles: int = 0
    dispatched: int = 0
    arrived: int = 0
    seconds: float = 0.0
    metres: float = 0.0

    def after(self, move: Move, last: Move | None, yard: Yard) -> "Tally":
        """Count one more move, with the empty run to it."""
        geometry, kind = yard.geometry, move.kind
        seconds, metres = geometry.cost(move, geometry.crane_after(last))
        return Tally(
            self.reshuffles + (kind == "reshuffle"),
            self.dispatched + (kind == "dispatch"),
            self.arrived + (kind == "arrival"),
            self.seconds + seconds,
            self.metres + metres,
        )


class Run:
    """Works on its own copy of the yard. One of `arrivals` comes in after each dispatch."""

    def __init__(self, yard: Yard, arrivals: Sequence[Bundle] = ()) -> None:
        self.yard = yard.copy()
        self.arrivals = tuple(arrivals)
        self.ordered = yard.waiting + sum(bundle.order is not None for bundle in arrivals)
        self.moves: list[Move] = []
        self.tallies = [Tally()]  # before the first move, and after each

    def copy(self) -> "Run":
        twin = copy.copy(self)
        twin.yard, twin.moves, twin.tallies = self.yard.copy(), list(self.moves), list(self.tallies)
        return twin

    @property
    def tally(self) -> Tally:
        return self.tallies[-1]

    @property
    def last(self) -> Move | None:
        return self.moves[-1] if self.moves else None

    @property
    def arriving(self) -> Bundle | None:
        """The bundle from production that must be put away before anything else."""
        due = self.arrivals and self.tally.arrived < min(self.tally.dispatched, len(self.arrivals))
        return self.arrivals[self.tally.arrived] if due else None

    @property
    def complete(self) -> bool:
        return self.yard.load_in_hand is None and self.arriving is None

    def view(self, known: int | None) -> View | None:
        return look(self.yard, known, last=self.last, arriving=self.arriving, move_number=len(self.moves))

    def push(self, move: Move) -> None:
        """Make a move, or raise IllegalMove and change nothing."""
        self.yard.check_turn(move)
        self.yard.apply(move)
        self.tallies.append(self.tally.after(move, self.last, self.yard))
        self.moves.append(move)

    def jump(self, position: int, moves: Sequence[Move], tallies: Sequence[Tally]) -> None:
        """Go to any point of a longer run that began as this one did. Far quicker than move by move."""
        here = len(self.moves)
        self.yard.jump(self.moves[position:], moves[here:position])
        self.moves[:], self.tallies[:] = moves[:position], tallies[: position + 1]
