"""One trainee's way through one exercise: the moves, the help that was taken, and the grades."""

from collections import Counter
from dataclasses import dataclass
from threading import Event

from ssbgui.messages import Message, Progress, Refusal, say
from ssbgui.training.by_reshuffles import reasons
from ssbgui.training.by_reshuffles.grader import Grader, quiet
from ssbgui.training.exercise import Exercise
from ssbgui.training.faults import fault_in
from ssbgui.training.position import seen
from ssbgui.training.verdict import Option, Verdict
from ssbgui.yard import DeadEnd, IllegalMove, Move, Run, View
from ssbgui.yard.move import Forbidden


@dataclass(eq=False)
class Turn:
    """A graded move and what could be seen before it. Its verdict is worked out apart, and added later."""

    index: int
    view: View
    made: Option
    verdict: Verdict | None = None


class Attempt:
    def __init__(self, exercise: Exercise, grader: Grader | None = None) -> None:
        self.exercise = exercise
        self.grader = grader or Grader(exercise.yard, exercise.known)
        self.run = Run(exercise.yard)
        self.turns: list[Turn] = []
        self.hints = 0
        self.undos = 0
        self.forbidden_tries = 0
        self._floor_stacks: list[int] = []  # how many moves had been made when each was added

    @property
    def helped(self) -> bool:
        """An exam has no hints and no undo, and keeps its grades until the end."""
        return self.exercise.kind != "exam"

    @property
    def verdicts(self) -> list[Verdict]:
        return [turn.verdict for turn in self.turns if turn.verdict]

    @property
    def ungraded(self) -> list[Turn]:
        return [turn for turn in self.turns if turn.verdict is None]

    @property
    def passed(self) -> bool:
        return self.run.complete and not self.ungraded and self.exercise.passed_by(self.verdicts)

    @property
    def dead_end(self) -> DeadEnd | None:
        target = self.run.yard.target()
        return self.run.yard.dead_end(target) if target else None

    @property
    def faults(self) -> Counter[str]:
        """How often each kind of fault was made."""
        found = (fault_in(turn.view, turn.verdict) for turn in self.turns if turn.verdict)
        return Counter[str](filter(None, found)) + Counter(rules=self.forbidden_tries)

    @property
    def to_load(self) -> str | None:
        """The bundle that goes to the truck next, if that takes no thought."""
        target = self.run.yard.target()
        return target if target and self.is_free_to_leave(target) else None

    @property
    def to_place(self) -> str | None:
        """The bundle that is meant when the trainee names only a stack."""
        if arriving := self.run.arriving:
            return arriving.tag
        return next((tag for tag in self.to_choose_from() if not self.is_free_to_leave(tag)), None)

    def to_choose_from(self) -> list[str]:
        """The top of the wanted bundle's stack, if that lies above it."""
        yard = self.run.yard
        target = yard.target()
        return yard.stacks[yard.place(target).stack].top if target and yard.blockers(target) else []

    def next_from(self, name: str) -> list[str]:
        """The top of this stack if it holds a wanted bundle: first what can leave, then the blockers."""
        yard = self.run.yard
        if not any(map(yard.is_wanted, yard.stack(name).above(0))):
            return []
        return sorted(
            yard.stacks[name].top, key=lambda tag: (not self.is_free_to_leave(tag), yard.is_wanted(tag))
        )

    def idea(self) -> Message:
        return reasons.idea(self.view())

    def view(self, digging: str | None = None) -> View:
        return seen(self.run.yard, self.exercise.known, digging)

    def is_free_to_leave(self, tag: str) -> bool:
        return self.run.yard.is_wanted(tag) and not self.run.yard.blockers(tag)

    def check_lift(self, tag: str) -> None:
        """Raises IllegalMove unless this bundle is one to move now."""
        yard = self.run.yard
        place = yard.lift(tag)
        if not self.is_free_to_leave(tag):
            yard.check_turn(Move(yard.bundles[tag], place, place))
            if dead_end := self.dead_end:
                raise IllegalMove(dead_end.message, blockers=tuple(yard.blockers(dead_end.tag)))

    def move(self, option: Option) -> Move:
        """Make the move, or raise IllegalMove and change nothing."""
        self.check_lift(option.tag)
        try:
            move = self._move_for(option)
        except Forbidden as refusal:
            self.forbidden_tries += refusal.rule != "stack_closed"
            raise
        turn = Turn(len(self.run.moves), self.view(move.source.stack if move.source else None), option)
        self.run.push(move)
        if move.destination or (move.load is not None and self.exercise.work):
            self.turns.append(turn)
        return move

    def add_floor_stack(self) -> None:
        if self.dead_end is None:
            raise Refusal(say("A floor stack is only for a dead end."))
        self.run.yard.add_temporary_stack()
        self._floor_stacks.append(len(self.run.moves))

    def undo(self) -> None:
        """Take back the last graded move, and the dispatches that followed it."""
        if not self.helped or not self.run.moves:
            raise Refusal(say("There is nothing to undo."))
        earlier = self.before(self.turns[-1].index if self.turns else 0)
        self.run, self.turns, self._floor_stacks = earlier.run, earlier.turns, earlier._floor_stacks
        self.undos += 1

    def before(self, index: int) -> "Attempt":
        """Another attempt, which stands just before this move."""
        twin = self._afresh()
        twin.turns = [turn for turn in self.turns if turn.index < index]
        for made in range(index + 1):
            for _ in range(self._floor_stacks.count(made)):
                twin.add_floor_stack()
            if made < index:
                twin.run.push(self.run.moves[made])
        return twin

    def best(self, view: View, stop: Event, progress: Progress = quiet) -> Option:
        return self.grader.best(view, stop, progress)

    def judge(self, turn: Turn, stop: Event, progress: Progress = quiet) -> Verdict:
        """May be slow, and changes nothing, so it can run in the background."""
        return self.grader.judge(turn.view, turn.made, turn.index, stop, progress)

    def _move_for(self, option: Option) -> Move:
        yard = self.run.yard
        return yard.dispatch(option.tag) if option.stack is None else yard.reshuffle(option.tag, option.stack)

    def _afresh(self) -> "Attempt":
        return Attempt(self.exercise, self.grader)
