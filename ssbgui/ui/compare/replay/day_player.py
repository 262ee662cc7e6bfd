"""Plays one day of a replay forwards and backwards."""

import itertools
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import QObject

from ssbgui.files.history import Job
from ssbgui.study.replay import Step
from ssbgui.study.replay.days import plain_moves
from ssbgui.ui.yard_view.marks import Marks, marks_for
from ssbgui.ui.yard_view.playback import Playback
from ssbgui.yard import Move, Yard


class DayPlayer(Playback):
    def __init__(self, yard: Yard, parent: QObject) -> None:
        own = yard.copy()
        super().__init__(own, parent)
        self.yard = own
        self.steps: Sequence[Step] = ()
        self._made: list[Move] = []
        self._jobs: Sequence[Job] = ()

    @property
    def position(self) -> int:
        return len(self._made)

    @property
    def next_step(self) -> Step | None:
        return self.steps[self.position] if self.next_move else None

    def load(self, yard: Yard, steps: Sequence[Step], jobs: Sequence[Job], position: int = 0) -> None:
        """`yard` is as it stands before the first of the steps."""
        self.yard, self.steps, self._jobs = yard, steps, jobs
        self._made, self.moves = [], plain_moves(steps)
        self.seek(position)

    def play(self) -> None:
        if self.at_end:
            self.seek(0)
        super().play()

    def restart(self) -> None:
        self.playing = False
        self.seek(0)

    def _jump(self, position: int) -> None:
        position = max(0, position)
        self.yard.jump(self._made[position:], self.moves[self.position : position])
        self._made[:] = self.moves[:position]
        self.display.show(self.yard, self._made, self._marks())
        self._mark()

    def _make(self, move: Move) -> None:
        self._made.append(move)
        self.yard.record(move)

    def _mark(self) -> None:
        move = self.next_move
        self.display.arriving = move.bundle if move and move.source is None else None
        self.display.mark(self._marks())

    def _go_on(self) -> None:
        if not self.display.in_flight:  # a truck stays until the crane takes up other work
            self._name_truck()
        super()._go_on()

    def _name_truck(self) -> None:
        step = self.next_step or (self.steps[-1] if self.steps else None)
        if step is None or step.activity == "tidying" or self._jobs[step.job].event == "in":
            self.display.set_truck("", self.position)
            return
        job, own = self._jobs[step.job], [i for i, each in enumerate(self.steps) if each.job == step.job]
        size = sum(self.steps[index].activity == "dispatch" for index in own)
        self.display.set_truck(job.load, own[0], size, job.door)

    def _marks(self) -> Marks:
        if self.next_step is None:
            return Marks()
        move, job = self.moves[self.position], self.next_step.job
        rest = itertools.takewhile(lambda step: step.job == job, self.steps[self.position :])
        wanted = tuple(step.move.tag for step in rest if step.activity == "dispatch")
        return replace(marks_for(self.yard, move, self._dug_for(move)), wanted=wanted)

    def _dug_for(self, move: Move) -> str | None:
        """This bundle if it leaves, or else the next to leave from under it."""
        if move.source is None or move.destination is None:
            return move.source and move.tag
        under = {tag for place, tag in self.yard.stacks[move.source.stack] if place.tier < move.source.tier}
        leaving = (each.tag for each in self.moves[self.position :] if each.destination is None)
        return next((tag for tag in leaving if tag in under), None)
