"""One trainee's way through an exercise on a working yard."""

from ssbgui.messages import Message, say
from ssbgui.training.by_seconds import reasons
from ssbgui.training.by_seconds.grader import WorkGrader
from ssbgui.training.exercise import Exercise
from ssbgui.training.jobs import WorkRun, WorkView
from ssbgui.training.play.attempt import Attempt
from ssbgui.training.verdict import Option
from ssbgui.yard import DeadEnd, IllegalMove, Move


def attempt_at(exercise: Exercise) -> Attempt:
    return WorkAttempt(exercise) if exercise.work else Attempt(exercise)


class WorkAttempt(Attempt):
    """Arrivals, reshuffles and the choice of a bundle for a material line are graded."""

    run: WorkRun

    def __init__(self, exercise: Exercise, grader: WorkGrader | None = None) -> None:
        super().__init__(exercise, grader or WorkGrader())
        assert exercise.work
        self.run = WorkRun(exercise.yard, exercise.work)

    @property
    def dead_end(self) -> DeadEnd | None:
        return self.run.dead_end

    @property
    def to_load(self) -> str | None:
        named = self.run.yard.next_orders(1)
        return next((tag for tag in named if self.is_free_to_leave(tag)), None)

    def to_choose_from(self) -> list[str]:
        """The bundles that could fill a material line as they lie, or else those on top of the next dig."""
        run = self.run
        if run.spare_moves:
            tops = (run.yard.stacks[name].top for name in run.stacks_to_dig())
            return [tag for top in tops for tag in top if tag not in run.wanted]
        return [tag for tag in run.wanted if self.is_free_to_leave(tag)] or super().to_choose_from()

    def view(self, digging: str | None = None) -> WorkView:
        view = self.run.view(1)
        assert view
        return view

    def idea(self) -> Message:
        return Option(self.to_load, None).advice if self.to_load else reasons.idea(self.view())

    def is_free_to_leave(self, tag: str) -> bool:
        return not self.run.spare_moves and tag in self.run.wanted and not self.run.yard.blockers(tag)

    def check_lift(self, tag: str) -> None:
        yard, arriving = self.run.yard, self.run.arriving
        if dead_end := self.dead_end:
            raise IllegalMove(dead_end.message)
        if arriving is None or arriving.tag != tag:
            place = yard.lift(tag)
            self.run.check_turn(Move(yard.bundles[tag], place, None if self.is_free_to_leave(tag) else place))

    def _move_for(self, option: Option) -> Move:
        if not (arriving := self.run.arriving):
            return super()._move_for(option)
        if option.stack is None:
            raise IllegalMove(say("{tag} has to be put away first.", tag=option.tag))
        return self.run.yard.arrival(arriving, option.stack, door=self.view().door)
