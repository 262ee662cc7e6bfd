"""One trainee's way through one exercise: the moves, the help that was taken, and the grades."""

from collections import Counter
from dataclasses import dataclass
from threading import Event
from typing import Literal

from ssbgui.messages import Message, Progress, Refusal, say
from ssbgui.training.by_reshuffles import reasons
from ssbgui.training.by_reshuffles.grader import Grader, quiet
from ssbgui.training.by_seconds.grader import WorkGrader
from ssbgui.training.exercise import Exercise
from ssbgui.training.position import is_a_choice, seen
from ssbgui.training.verdict import POINTS, Option, Verdict, score, share_of_the_cards_saving
from ssbgui.yard import DeadEnd, IllegalMove, Move, Run, View
from ssbgui.yard.move import Forbidden


@dataclass(eq=False)
class Turn:
    """A graded move and what could be seen before it. Its verdict is worked out apart, and added later."""

    before: Run
    view: View
    move: Move
    verdict: Verdict | None = None
    undone: bool = False

    @property
    def index(self) -> int:
        return len(self.before.moves)

    @property
    def made(self) -> Option:
        return Option.of(self.move)


class Attempt:
    def __init__(self, exercise: Exercise, grader: Grader | WorkGrader | None = None) -> None:
        self.exercise = exercise
        self.grader = grader or Grader(exercise.yard, exercise.known)
        self.run = Run(exercise.yard)
        self.turns: list[Turn] = []  # those that were undone too
        self.steps: list[Option | Literal["undo", "floor stack"]] = []
        self.hints = 0
        self.forbidden_tries = 0

    @property
    def helped(self) -> bool:
        """An exam has no hints and no undo, and keeps its grades until the end."""
        return self.exercise.kind != "exam"

    @property
    def last_turn(self) -> Turn | None:
        return next((turn for turn in reversed(self.turns) if not turn.undone), None)

    @property
    def ungraded(self) -> list[Turn]:
        return [turn for turn in self.turns if turn.verdict is None]

    @property
    def mistakes(self) -> list[Turn]:
        """All that had a better move."""
        return [turn for turn in self.turns if turn.verdict and turn.verdict.better]

    @property
    def verdicts(self) -> list[Verdict]:
        """The worst try at each move, so that taking a move back hides nothing."""
        graded = (turn.verdict for turn in self.turns if turn.verdict)
        best_first = sorted(
            graded, key=lambda each: (each.against_goal, -POINTS[each.grade], each.loss, each.detour)
        )
        worst = {verdict.index: verdict for verdict in best_first}
        return [worst[index] for index in sorted(worst)]

    @property
    def score(self) -> int:
        """A move that was dictated, or that could not go wrong, earns nothing."""
        if self.exercise.against_habit:
            return share_of_the_cards_saving(self.verdicts)
        guided = {0} if self.exercise.guide else set()
        decided = {turn.index for turn in self.turns if is_a_choice(turn.view, turn.made)} - guided
        return score([each for each in self.verdicts if each.index in decided or each.grade != "best"])

    @property
    def passed(self) -> bool:
        finished = self.run.complete and not self.ungraded
        return finished and self.score >= self.exercise.pass_score and self.exercise.goal_met(self.verdicts)

    @property
    def dead_end(self) -> DeadEnd | None:
        target = self.run.yard.target()
        return self.run.yard.dead_end(target) if target else None

    @property
    def faults(self) -> Counter[str]:
        """How often each kind of fault was made."""
        found = (verdict.fault for verdict in self.verdicts if verdict.fault)
        return Counter[str](found) + Counter(rules=self.forbidden_tries)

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
        turn = Turn(self.run.copy(), self.view(move.source.stack if move.source else None), move)
        self.run.push(move)
        self.steps.append(option)
        if move.destination or (move.load is not None and self.exercise.work):
            self.turns.append(turn)
        return move

    def add_floor_stack(self) -> None:
        if self.dead_end is None:
            raise Refusal(say("A floor stack is only for a dead end."))
        self.run.yard.add_temporary_stack()
        self.steps.append("floor stack")

    def undo(self) -> None:
        """Take back the last graded move, and the dispatches that followed it. Its grade stays."""
        if not self.helped or (turn := self.last_turn) is None:
            raise Refusal(say("There is nothing to undo."))
        turn.undone, self.run = True, turn.before.copy()
        self.steps.append("undo")

    def before(self, turn: Turn) -> "Attempt":
        """Another attempt, which begins just before this move."""
        twin = type(self)(self.exercise, self.grader)
        twin.run = turn.before.copy()
        return twin

    def best(self, view: View, stop: Event, progress: Progress = quiet) -> Option:
        best, goal = self.grader.best(view, stop, progress), self.exercise.enforced
        return (goal and goal.instead_of(view, best)) or best

    def judge(self, turn: Turn, stop: Event, progress: Progress = quiet) -> Verdict:
        """May be slow, and changes nothing, so it can run in the background."""
        verdict, goal = (
            self.grader.judge(turn.view, turn.made, turn.index, stop, progress),
            self.exercise.enforced,
        )
        return goal.enforced(turn.view, turn.made, verdict) if goal else verdict

    def _move_for(self, option: Option) -> Move:
        yard = self.run.yard
        return yard.dispatch(option.tag) if option.stack is None else yard.reshuffle(option.tag, option.stack)
