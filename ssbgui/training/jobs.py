"""The jobs of an exercise, and a run through them."""

from dataclasses import dataclass, fields
from datetime import date, datetime, time
from threading import Event
from typing import NamedTuple

from ssbgui.messages import say
from ssbgui.strategies import Strategy
from ssbgui.training.position import digs
from ssbgui.training.verdict import Option
from ssbgui.yard import Bundle, DeadEnd, IllegalMove, Move, Run, View, WorkingYard, Yard, batch_key
from ssbgui.yard.facts import facts_of
from ssbgui.yard.orders.loads import Line


class DeliveryJob(NamedTuple):
    """Bundles that come in together, and are put away in turn."""

    bundles: tuple[Bundle, ...]
    door: str = ""


class TruckJob(NamedTuple):
    name: str
    tags: tuple[str, ...] = ()
    line: Line | None = None
    spare_moves: int = 0  # it is announced, and the crane has time for so many before it comes
    door: str = ""


Job = DeliveryJob | TruckJob


class Work(NamedTuple):
    today: date
    jobs: tuple[Job, ...]


@dataclass(frozen=True, slots=True)
class WorkView(View):
    """The job in hand, and nothing of those after it."""

    today: date = date.min
    spare_moves: int = 0

    @property
    def any_will_do(self) -> int:
        """How many bundles the truck still needs for its material line."""
        return sum(line.bundles for load in self.loads for line in load.lines)


def move_of(strategy: Strategy, view: View) -> Option:
    """What a strategy would do in the trainee's place. Before a truck comes, it digs for it."""
    if isinstance(view, WorkView) and view.spare_moves:
        view = next(digs(view))
    choice = strategy.decide(view, Event()).choices[0]
    return Option(choice.tag, choice.stack)


class WorkRun(Run):
    """Tells a working yard of each job when its turn comes."""

    def __init__(self, yard: Yard, work: Work) -> None:
        super().__init__(yard)
        self.work = work
        self.working = WorkingYard(self.yard, datetime.combine(work.today, time()))
        trucks = [job for job in work.jobs if isinstance(job, TruckJob)]
        self.ordered = sum(len(job.tags) + (job.line.bundles if job.line else 0) for job in trucks)
        self.done = -1  # how many jobs
        self.spare_moves = 0
        self._go_on()

    def copy(self) -> "WorkRun":
        twin = super().copy()
        assert isinstance(twin, WorkRun)
        twin.working = self.working.copy()
        twin.yard = twin.working.yard
        return twin

    @property
    def job(self) -> Job | None:
        return None if self.complete else self.work.jobs[self.done]

    @property
    def arriving(self) -> Bundle | None:
        return self.working.arriving

    @property
    def complete(self) -> bool:
        return self.done == len(self.work.jobs)

    @property
    def wanted(self) -> tuple[str, ...]:
        """Each bundle that may go onto the truck next."""
        return self.yard.orders.current()[1]

    @property
    def dead_end(self) -> DeadEnd | None:
        try:
            self.working.view(1)
        except DeadEnd as found:
            return found
        return None

    def view(self, known: int | None) -> WorkView | None:
        if (view := self.working.view(known)) is None:
            return None
        parts = {field.name: getattr(view, field.name) for field in fields(view)}
        return WorkView(**parts, today=self.work.today, spare_moves=self.spare_moves)

    def batch_stacks(self, bundle: Bundle) -> list[str]:
        """The other stacks that hold bundles of its batch."""
        yard = self.yard
        key = batch_key(facts_of(bundle.details, yard.site.facts))
        others = (stack for stack in yard.stacks.values() if key and bundle.tag not in stack.top)
        return [s.name for s in others if any(batch_key(yard.facts[tag]) == key for tag in s.above(0))]

    def stacks_to_dig(self) -> list[str]:
        view = None if self.dead_end else self.working.view(1)
        return [dig.target.stack for dig in digs(view) if dig.target] if view else []

    def check_turn(self, move: Move) -> None:
        if self.arriving and move.tag != self.arriving.tag:
            raise IllegalMove(say("{tag} has to be put away first.", tag=self.arriving.tag))
        if not self.spare_moves:
            self.yard.check_turn(move)
        elif move.destination is None:
            raise IllegalMove(say("The truck has not come yet."))
        if move.destination is None and move.tag not in self.wanted:
            raise IllegalMove(say("Older bundles of this material have to go before {tag}.", tag=move.tag))

    def push(self, move: Move) -> None:
        self.check_turn(move)
        self.working.play(move)
        self.tallies.append(self.working.tally)
        self.moves.append(move)
        self.spare_moves = max(0, self.spare_moves - 1)
        self._go_on()

    def _go_on(self) -> None:
        working = self.working
        while not (self.complete or working.expected or self.wanted):
            self.done += 1
            if isinstance(job := self.job, DeliveryJob):
                working.expect(job.bundles, job.door)
            elif job:
                working.announce(
                    job.name, working.now, job.tags, [job.line] if job.line else [], door=job.door
                )
                self.spare_moves = job.spare_moves
        working.arriving = next(iter(working.expected.values()), None)
        if self.spare_moves and not self.stacks_to_dig():
            self.spare_moves = 0
