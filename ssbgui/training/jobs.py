"""The jobs of an exercise, and a run through them."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from datetime import date, datetime, time
from typing import NamedTuple

from ssbgui.messages import say
from ssbgui.yard import Bundle, DeadEnd, IllegalMove, Move, Run, View, Yard, batch_key, look
from ssbgui.yard.facts import facts_of
from ssbgui.yard.orders.loads import Line


class Batch(NamedTuple):
    """Bundles that come in together, and are put away in turn."""

    bundles: tuple[Bundle, ...]


class Truck(NamedTuple):
    name: str
    tags: tuple[str, ...] = ()
    line: Line | None = None
    spare_moves: int = 0  # it is announced, and the crane has time for so many before it comes


Job = Batch | Truck


class Work(NamedTuple):
    today: date
    jobs: tuple[Job, ...]


@dataclass(frozen=True, slots=True)
class WorkView(View):
    """The job in hand, and nothing of those after it."""

    today: date = date.min
    spare_moves: int = 0


class WorkRun(Run):
    """The yard hears of a truck only when its turn comes."""

    def __init__(self, yard: Yard, work: Work) -> None:
        super().__init__(yard)
        self.work = work
        trucks = [job for job in work.jobs if isinstance(job, Truck)]
        self.ordered = sum(len(job.tags) + (job.line.bundles if job.line else 0) for job in trucks)
        self.done = -1  # how many jobs
        self.at_the_bay: Sequence[Bundle] = ()
        self.spare_moves = 0
        self._go_on()

    @property
    def job(self) -> Job | None:
        return None if self.complete else self.work.jobs[self.done]

    @property
    def arriving(self) -> Bundle | None:
        return self.at_the_bay[0] if self.at_the_bay else None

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
            self.view(1)
        except DeadEnd as found:
            return found
        return None

    def view(self, known: int | None) -> WorkView | None:
        view = look(self.yard, known, last=self.last, arriving=self.arriving, coming=self.at_the_bay[1:])
        if view is None:
            return None
        parts = {field.name: getattr(view, field.name) for field in fields(view)}
        return WorkView(**parts, today=self.work.today, spare_moves=self.spare_moves)

    def batch_stacks(self, bundle: Bundle) -> list[str]:
        """The other stacks that hold bundles of its batch."""
        yard = self.yard
        key = batch_key(facts_of(bundle.details, yard.site.facts))
        others = (stack for stack in yard.stacks.values() if key and bundle.tag not in stack.top)
        return [s.name for s in others if any(batch_key(yard.facts[tag]) == key for tag in s.above(0))]

    def to_dig_for(self) -> list[str]:
        """The wanted bundles that have another load's bundle on top, the least buried first."""
        yard, wanted = self.yard, set(self.wanted)
        buried = [tag for tag in self.wanted if yard.blockers(tag) and not yard.dead_end(tag)]
        found = (tag for tag in buried if not wanted.issuperset(yard.stacks[yard.place(tag).stack].top))
        return sorted(found, key=lambda tag: len(yard.blockers(tag)))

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
        self.yard.apply(move)
        self.tallies.append(self.tally.after(move, self.last, self.yard))
        self.moves.append(move)
        self.at_the_bay, self.spare_moves = self.at_the_bay[1:], max(0, self.spare_moves - 1)
        self._go_on()

    def _go_on(self) -> None:
        while not (self.complete or self.at_the_bay or self.wanted):
            self.done += 1
            if isinstance(job := self.job, Batch):
                self.at_the_bay = job.bundles
            elif job:
                when = datetime.combine(self.work.today, time())
                self.yard.add_load(job.name, when, job.tags, [job.line] if job.line else [])
                self.spare_moves = job.spare_moves
        if self.spare_moves and not self.to_dig_for():
            self.spare_moves = 0
