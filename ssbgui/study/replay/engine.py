"""Works through a history with one crane. Every move comes from the code that advises a shift."""

import itertools
import math
from collections import Counter, deque
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from threading import Event

from ssbgui.files.history import History, Job
from ssbgui.messages import Cancelled, Message, Refusal, say
from ssbgui.strategies import Options, Strategy, advise, as_move, make_strategy, tidy
from ssbgui.study.replay.free_choice import with_free_choice
from ssbgui.study.replay.outcome import (
    ADVICE,
    SKILLED,
    Activity,
    Incident,
    Outcome,
    Step,
    Terms,
    Truck,
    days_of,
)
from ssbgui.yard import Bundle, DeadEnd, Move, Past, WorkingYard, Yard, chance
from ssbgui.yard.facts import material_key

MOST_LOADS_KNOWN = 200  # or a long notice, or a crane that falls behind, would make each move ever slower

_ASIDE = 10**8  # an order number after all others, which keeps a bundle off the truck in hand
_USUAL_TERMS = Terms()
_ROWS_WORTH_COMPILING = 300


def can_replay(strategy: type[Strategy]) -> bool:
    """A search works against the clock, so it would not give the same moves twice."""
    return not strategy.searches


def check_can_replay(strategy: type[Strategy]) -> None:
    if not can_replay(strategy):
        text = say(
            "{name} can't replay a history: it works against the clock, and would not repeat its moves.",
            name=strategy.title,
        )
        raise Refusal(text)


def replay(
    stock: Yard,
    history: History,
    strategy: Strategy,
    terms: Terms = _USUAL_TERMS,
    stop: Event | None = None,
    progress: Callable[[float], None] = lambda _share: None,
    past: Past | None = None,
) -> Outcome:
    """The stock is left as it is. Raises Cancelled once `stop` is set."""
    check_can_replay(type(strategy))
    if terms.any_of_material:
        history = with_free_choice(history, stock)
    replayer = Replayer(stock, history, strategy, terms, stop, past)
    if sum(len(job.postings) for job in history.jobs) > _ROWS_WORTH_COMPILING:
        strategy.speed_up(replayer.stop, lambda _message: None)
    return replayer.run(progress)


def without_orders(stock: Yard) -> Yard:
    """Only the history says what leaves."""
    bundles = (replace(bundle, order=None) for bundle in stock.bundles.values())
    return Yard(stock.site, stock.stacks.values(), bundles)


class Replayer:
    """A load's order number is its job's index plus one."""

    def __init__(
        self,
        stock: Yard,
        history: History,
        strategy: Strategy,
        terms: Terms,
        stop: Event | None = None,
        past: Past | None = None,
    ) -> None:
        self.yard, self.jobs, self.start = without_orders(stock), history.jobs, history.start
        self.history, self.strategy, self.terms, self.stop = history, strategy, terms, stop or Event()
        self.operator = make_strategy(SKILLED, Options(keep_together=terms.keep_together))
        self.times = [(job.time - self.start).total_seconds() for job in self.jobs]
        self.unannounced = deque(index for index, job in enumerate(self.jobs) if job.event == "out")
        self._parts = deque(history.parts)
        self.named = Counter(tag for index in self.unannounced for tag in self.jobs[index].tags)
        self.work = WorkingYard(self.yard, self.start, tidies=terms.tidy)
        self.work.learn_from(past or Past())
        self.index, self.clock, self._draws = 0, 0.0, itertools.count()
        self.steps: list[Step] = []
        self.trucks: list[Truck] = []
        self.incidents: list[Incident] = []
        self.floor: list[str] = []  # the stacks that were added at dead ends

    def run(self, progress: Callable[[float], None]) -> Outcome:
        stopped = None
        try:
            self.work_through(progress)
        except DeadEnd as dead_end:
            stopped = self._at_row(dead_end.message, dead_end.tag)
        floor = tuple(replace(self.yard.stacks[name], tiers=(), closed=False) for name in self.floor)
        steps, trucks, incidents = tuple(self.steps), tuple(self.trucks), tuple(self.incidents)
        days = days_of([job.time.date() for job in self.jobs], steps, trucks)
        return Outcome(
            self.strategy.name,
            self.terms,
            self.start,
            steps,
            self.work.tally,
            trucks,
            incidents,
            floor,
            stopped,
            days,
        )

    def work_through(self, progress: Callable[[float], None]) -> None:
        for index, job in enumerate(self.jobs):
            self.index = index
            self._wait()
            if job.event == "in":
                self._put_away(job)
            else:
                self._load_truck(job)
            self.close_floor_stacks()
            progress((index + 1) / len(self.jobs))

    # Time, and what is known

    def _next_notice(self) -> float:
        if not self.unannounced or len(self.yard.loads) >= MOST_LOADS_KNOWN:
            return math.inf
        if not (self.strategy.uses_order or self.terms.followed < 1) and self.unannounced[0] > self.index:
            return math.inf  # habit thinks of one job at a time, whatever the notice
        return self.times[self.unannounced[0]] - 3600 * self.terms.notice_hours

    def _announce(self) -> None:
        while self._next_notice() <= self.clock:
            index = self.unannounced.popleft()
            job = self.jobs[index]
            for tag in job.tags:
                if tag in self.yard.bundles and self.yard.bundles[tag].order == _ASIDE:
                    self.yard.set_order(tag, None)
            self.work.announce(job.load, job.time, job.tags, job.lines, index + 1, job.door)

    def catch_up(self, *, announces: bool = True) -> None:
        """Before each question to the strategy."""
        if self.stop.is_set():
            raise Cancelled
        if announces:
            self._announce()
        self.work.now = self.start + timedelta(seconds=self.clock)
        while self._parts and self._parts[0].time <= self.jobs[self.index].time:
            if (lighter := self._parts.popleft().bundle).tag in self.yard.bundles:
                self.yard.set_details(lighter.tag, lighter.details)

    def _wait(self) -> None:
        """Until the next job. Tidying is for the loads that are announced, so each notice wakes it."""
        due = self.times[self.index]
        while self.terms.tidy and self.clock < due:
            self.catch_up()
            until = min(due, self._next_notice())
            plan = tidy(self.work, self.strategy, self.stop) if self.yard.loads else None
            if plan is None or not plan.choices:
                self.clock = until
                continue
            for choice in plan.choices:
                if not self._follows():  # the operator leaves the crane idle
                    self.clock = max(self.clock, until)
                if self.clock < until:
                    self.make(as_move(choice, self.yard), "tidying")
        self.clock = max(self.clock, due)
        self._announce()

    def _follows(self) -> bool:
        share = self.terms.followed
        return share == 1 or chance.draw(0, chance.FOLLOWING, next(self._draws), 1000) < 1000 * share

    def make(self, move: Move, activity: Activity | None = None, *, overrule: bool = False) -> None:
        seconds = self.work.play(move, overrule=overrule)
        self.steps.append(Step(move, self.clock, seconds, activity or move.kind, self.index))
        self.clock += seconds

    # The two kinds of job

    def _put_away(self, job: Job) -> None:
        self.work.expect([posting.bundle for posting in job.postings], job.door, job.load)
        for tag in job.tags:
            if self.hook(tag) and (move := self.advice()):
                self.make(move)

    def hook(self, tag: str) -> Bundle | None:
        """Take this expected bundle at its door."""
        if tag in self.yard.bundles:
            why = say("{tag} comes in again, but could not leave before.", tag=tag)
            self.incidents.append(Incident("left", self._at_row(why, tag)))
            return None
        self.work.arriving = self.work.expected[tag]
        return self.work.arriving

    def _load_truck(self, job: Job) -> None:
        yard, order, before = self.yard, self.index + 1, self.work.tally.dispatched
        self.named.subtract(job.tags)
        for tag in job.tags:
            if tag in yard.bundles and yard.bundles[tag].order != order:
                yard.set_order(tag, order)
        self._set_aside(self._promised(job))
        while yard.orders.current()[0] == order:
            if move := self.advice():
                self.make(move)
        self.send_off(job, self.work.tally.dispatched > before)

    def send_off(self, job: Job, loaded: bool) -> None:
        if loaded:
            self.trucks.append(Truck(self.index, (self.clock - self.times[self.index]) / 60))
        self._note_shortages(job)
        self.yard.drop_load(self.index + 1)
        self.yard.drop_load(_ASIDE)
        self._announce()

    def _promised(self, job: Job) -> list[str]:
        """Bundles that would fill a line of this load, but that a later row names: the ERP has kept them."""
        materials = {material_key(line.material) for line in job.lines}
        bundles, facts = self.yard.bundles, self.yard.facts
        named = (tag for tag in bundles if self.named[tag] > 0) if materials and self.unannounced else ()
        free = (tag for tag in named if bundles[tag].order is None)
        return [tag for tag in free if material_key(facts[tag].material or "") in materials]

    def _set_aside(self, tags: list[str]) -> None:
        for tag in tags:
            self.yard.set_order(tag, _ASIDE)

    def _note_shortages(self, job: Job) -> None:
        order = self.index + 1
        for line in self.yard.orders.open_lines(order):
            asked = (p.row for p in job.postings if p.line and p.line.material == line.material)
            text = say("Row {row}: the stock is short of {line}.", row=next(asked), line=line.summary)
            self.incidents.append(Incident("short", text))
        for tag in self.yard.orders.tags_of(order):
            why = say("{tag} is on hold, so it stays in the yard.", tag=tag)
            self.incidents.append(Incident("held", self._at_row(why, tag)))

    # Dead ends

    def advice(self) -> Move | None:
        """None if the bundle in question had to be given up."""
        for tried in range(self.yard.site.size.slots + len(self.floor) + 1):
            # On the floor, a job's steps are planned as it starts, and hold when a later load is announced.
            self.catch_up(announces=self.strategy.name != ADVICE)
            try:
                return advise(self.work, self.strategy if self._follows() else self.operator, self.stop)
            except DeadEnd as error:
                if not self.terms.past_dead_ends:
                    raise
                dead_end = error
            if not dead_end.floor_helps:
                break
            if not tried:
                why = say("{why} A floor stack was used.", why=dead_end.message)
                self.incidents.append(Incident("floor", self._at_row(why, dead_end.tag)))
            self._open_floor_stack()
        why = say("{why} {tag} was left out.", why=dead_end.message, tag=dead_end.tag)
        self.incidents.append(Incident("left", self._at_row(why, dead_end.tag)))
        if self.work.arriving:
            self.work.stop_expecting(dead_end.tag)
        else:
            self._set_aside([dead_end.tag])
        return None

    def close_floor_stacks(self) -> None:
        for name in self.floor:
            self.yard.set_closed(name, True)

    def _open_floor_stack(self) -> None:
        """It is open for this job only, so that a dead end doesn't earn a strategy a bigger yard."""
        stacks = self.yard.stacks
        if name := next((name for name in self.floor if stacks[name].closed and stacks[name].landing), None):
            self.yard.set_closed(name, False)
        else:
            self.floor.append(self.yard.add_temporary_stack().name)

    def _at_row(self, fault: Message, tag: str) -> Message:
        return say("Row {row}: {fault}", row=self.jobs[self.index].row_of(tag), fault=fault)
