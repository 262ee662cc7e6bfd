"""Letting a strategy work through a yard, with the readable rules checking each move."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from threading import Event

from ssbgui.messages import Cancelled, Message, Progress
from ssbgui.strategies.base import Choice, Goal, Strategy
from ssbgui.yard import Bundle, DeadEnd, Move, Run, Tally, Yard


@dataclass(frozen=True)
class Plan:
    strategy: str
    moves: tuple[Move, ...]
    tally: Tally
    lower_bound: int
    dead_end: DeadEnd | None = None
    goal: Goal = "reshuffles"
    short: tuple[Message, ...] = ()  # what the stock could not give
    load_names: Mapping[int, str] = field(default_factory=dict, hash=False)  # by order number

    @property
    def reshuffles(self) -> int:
        return self.tally.reshuffles

    @property
    def optimal(self) -> bool:
        """True only when it is proven that no plan needs fewer reshuffles. Least time is never proven."""
        return self.goal == "reshuffles" and self.dead_end is None and self.reshuffles == self.lower_bound


class Planner:
    """Carries a run on to its end, one move at a time. Iterating raises Cancelled once `stop` is set."""

    def __init__(self, run: Run, strategy: Strategy, stop: Event | None = None) -> None:
        self.run = run
        self.strategy = strategy
        self.stop = stop or Event()
        self.lower_bound = run.tally.reshuffles + run.yard.lower_bound()  # given the moves already made
        self.dead_end: DeadEnd | None = None

    def __iter__(self) -> Iterator[Move]:
        run, first = self.run, len(self.run.moves)
        while True:
            try:
                view = run.view(self.strategy.known)
            except DeadEnd as dead_end:
                self.dead_end = dead_end
                return
            if view is None:
                return
            if self.strategy.uses_order and run.arrivals:
                view = replace(view, to_come=len(run.arrivals) - run.tally.arrived)
            decision = self.strategy.decide(view, self.stop)
            if self.stop.is_set():
                raise Cancelled
            # A later bound holds only after this strategy's own moves, so it proves nothing about the yard.
            if len(run.moves) == first and view.whole_order and not run.arrivals:
                self.lower_bound = max(self.lower_bound, run.tally.reshuffles + decision.lower_bound)
            for choice in decision.choices:
                move = as_move(choice, run.yard, run.arriving)
                run.push(move)
                yield move
                if run.arriving:
                    break  # the rest was planned without the new bundle

    def result(self) -> Plan:
        strategy, run = self.strategy, self.run
        goal = strategy.options.goal if strategy.searches else "reshuffles"
        short = tuple(text for outlook in run.yard.orders.outlooks() for text in outlook.warnings)
        names = {order: load.name for order, load in run.yard.loads.items()}
        return Plan(
            strategy.name, tuple(run.moves), run.tally, self.lower_bound, self.dead_end, goal, short, names
        )


def as_move(choice: Choice, yard: Yard, arriving: Bundle | None = None, door: str = "") -> Move:
    """The move that a choice means, checked by the yard."""
    if choice.stack is None:
        return yard.dispatch(choice.tag, choice.reason)
    if arriving:
        return yard.arrival(arriving, choice.stack, choice.reason, door=door)
    return yard.reshuffle(choice.tag, choice.stack, choice.reason)


def finish(run: Run, strategy: Strategy, stop: Event | None = None, progress: Progress | None = None) -> Plan:
    """The whole plan, from where the run stands. The run itself is left as it is."""
    planner = Planner(run.copy(), strategy, stop)
    strategy.prepare(planner.stop, progress or (lambda _message: None))
    for _move in planner:
        pass
    return planner.result()
