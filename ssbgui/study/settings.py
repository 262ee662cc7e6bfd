"""What a study runs. The defaults are the paper's experiment."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.strategies import STRATEGIES, Goal, Options, Strategy, Ties, make_strategy
from ssbgui.yard import Crane, Run, Size, Yard, chance, random_yard, with_arrivals
from ssbgui.yard.build.random_yards import bundles_per_stack
from ssbgui.yard.site import MAX_BUNDLES

MAX_RUNS = 1_000_000
MAX_STACKS = 200
MAX_DISPATCHES = 10_000
MAX_OCCUPANCIES = 12
MAX_HORIZONS = 16
SEEDS = 2**31  # a yard's seed is short enough to type


class Cell(NamedTuple):
    occupancy: float  # percent
    stacks: int


class Contender(NamedTuple):
    """A strategy, and how many order numbers ahead it sees. None is all."""

    name: str
    known: int | None = 1

    @property
    def strategy(self) -> type[Strategy]:
        return STRATEGIES[self.name]

    @property
    def title(self) -> Message:
        title = self.strategy.title
        if self.known is None or not self.strategy.uses_order:
            return title
        return say("{strategy} ({n} known)", strategy=title, n=self.known)


@dataclass(frozen=True)
class Settings:
    """Raises a Refusal if they make no sense. The first strategy is the one that others are compared with."""

    strategies: tuple[str, ...] = ("ns", "ls")
    stacks: tuple[int, ...] = tuple(range(2, 21))
    occupancies: tuple[float, ...] = (33, 50, 67, 83)
    runs: int = 30
    seed: int = 0
    ties: Ties = "random"
    tiers: int = 6
    width: int = 3
    known: tuple[int | None, ...] = (None,)  # a strategy that uses the order runs once for each
    goal: Goal = "reshuffles"
    time_limit: float = 1.0
    arrivals: int = 0  # dispatches, each followed by a new bundle; 0 empties the yard instead
    crane: Crane = field(default_factory=Crane)

    def __post_init__(self) -> None:
        if not (self.strategies and self.known):
            raise Refusal(say("Choose at least one strategy."))
        if len(self.known) > MAX_HORIZONS:
            raise Refusal(
                say("List at most {most} values for how far ahead the order is known.", most=MAX_HORIZONS)
            )
        for name in self.strategies:
            for known in self.known:
                make_strategy(name, self.options(known, 0))
        if not 1 <= self.runs <= MAX_RUNS:
            raise Refusal(say("Runs must be 1 to {most}, not {value}.", most=MAX_RUNS, value=self.runs))
        if not 0 <= self.arrivals <= MAX_DISPATCHES:
            text = say(
                "Dispatches must be 1 to {most}, not {value}.", most=MAX_DISPATCHES, value=self.arrivals
            )
            raise Refusal(text)
        self._check_yards()

    def _check_yards(self) -> None:
        for stacks in self.stacks or (0,):
            check_stacks(stacks)
        if not 1 <= len(self.occupancies) <= MAX_OCCUPANCIES:
            raise Refusal(say("A study takes 1 to {most} occupancies.", most=MAX_OCCUPANCIES))
        for occupancy in self.occupancies:
            if self.per_stack(occupancy) == self.size.slots:
                text = say(
                    "At {value:g}% every stack is full, so no bundle can be reshuffled. "
                    "Choose a lower occupancy.",
                    value=occupancy,
                )
                raise Refusal(text)
        if self.per_stack(max(self.occupancies)) * max(self.stacks) > MAX_BUNDLES:
            raise Refusal(say("There are more than {most} bundles, which is the limit.", most=MAX_BUNDLES))

    @cached_property
    def size(self) -> Size:
        return Size(self.tiers, self.width)

    @cached_property
    def cells(self) -> tuple[Cell, ...]:
        """In the order of the paper's table."""
        stacks = sorted(set(self.stacks))
        return tuple(Cell(occupancy, n) for occupancy in sorted(set(self.occupancies)) for n in stacks)

    @cached_property
    def contenders(self) -> tuple[Contender, ...]:
        every = (
            Contender(name, known if STRATEGIES[name].uses_order else 1)
            for name in self.strategies
            for known in self.known
        )
        return tuple(dict.fromkeys(every))

    @property
    def total(self) -> int:
        """Runs in all."""
        return self.runs * len(self.cells) * len(self.contenders)

    @property
    def sweeps(self) -> bool:
        """Whether a strategy runs several times, knowing more and more of the order."""
        return len(self.contenders) > len(set(self.strategies))

    @property
    def searches(self) -> bool:
        return any(contender.strategy.searches for contender in self.contenders)

    def per_stack(self, occupancy: float) -> int:
        return bundles_per_stack(occupancy, self.size)

    def options(self, known: int | None, seed: int) -> Options:
        return Options(self.ties, seed, known, self.goal, self.time_limit)

    def yard_seed(self, cell: Cell, number: int) -> int:
        """Seeds both a yard and its ties. It doesn't depend on which other cells are in the study."""
        first = chance.derive(chance.derive(self.seed, cell.stacks), self.per_stack(cell.occupancy))
        return (first + number) % SEEDS

    def yard(self, cell: Cell, number: int) -> Yard:
        """One of a cell's yards, counting from 0."""
        seed = self.yard_seed(cell, number)
        yard = random_yard(cell.stacks, cell.occupancy, seed=seed, tiers=self.tiers, width=self.width)
        yard.site = replace(yard.site, crane=self.crane)
        return yard

    def run(self, cell: Cell, number: int) -> Run:
        """That yard before its first move, with its arrivals."""
        yard, seed = self.yard(cell, number), self.yard_seed(cell, number)
        return Run(*with_arrivals(yard, self.arrivals, seed)) if self.arrivals else Run(yard)


def check_stacks(stacks: int) -> None:
    if not 2 <= stacks <= MAX_STACKS:
        raise Refusal(say("A study takes 2 to {most} stacks, not {value}.", most=MAX_STACKS, value=stacks))
