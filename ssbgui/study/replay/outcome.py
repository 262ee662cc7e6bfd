"""The terms on which a history is replayed, and what comes of it."""

import statistics
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, NamedTuple

from ssbgui.messages import Message, Refusal, say
from ssbgui.strategies import Options
from ssbgui.yard import Move, Stack, Tally

Activity = Literal["arrival", "dispatch", "reshuffle", "tidying"]

HABIT, SKILLED, RECORDED, ADVICE = "ns", "skilled", "recorded", "least-time"
BASELINES = (HABIT, SKILLED, RECORDED)
MAX_NOTICE_HOURS = 8760


@dataclass(frozen=True, slots=True)
class Terms:
    notice_hours: float = 0.0  # how long before its time a strategy learns of a load
    tidy: bool = False
    any_of_material: bool = False  # as if the ERP didn't fix the tag
    past_dead_ends: bool = False  # go on with a floor stack, or without the bundle, and don't stop
    keep_together: tuple[str, ...] = Options().keep_together  # by the skilled operator
    followed: float = 1.0  # the share of the advice; the skilled operator makes the other moves

    def __post_init__(self) -> None:
        if not 0 <= self.notice_hours <= MAX_NOTICE_HOURS:
            raise Refusal(say("The notice must be 0 to {most} hours.", most=MAX_NOTICE_HOURS))
        if not 0 <= self.followed <= 1:
            raise Refusal(say("The share that is followed must be 0 to 100%."))


class Step(NamedTuple):
    move: Move
    start: float  # seconds after the history's first row
    seconds: float
    activity: Activity
    job: int  # its index in the history; for tidying, that of the next job


class Truck(NamedTuple):
    job: int
    minutes: float  # from its time until its last bundle is on board


class Incident(NamedTuple):
    """Something that was not done as the history has it."""

    kind: Literal["short", "held", "floor", "left"]
    message: Message


@dataclass(frozen=True, slots=True)
class Outcome:
    strategy: str
    terms: Terms
    start: datetime
    steps: tuple[Step, ...]
    tally: Tally
    trucks: tuple[Truck, ...]  # those that got at least one bundle
    incidents: tuple[Incident, ...] = ()
    floor_stacks: tuple[Stack, ...] = ()  # added at dead ends; as they were when empty
    dead_end: Message | None = None  # where it stopped
    as_recorded: float | None = None  # the share of moves that the plant's own record has

    @property
    def crane_hours(self) -> float:
        return self.tally.seconds / 3600

    @property
    def truck_minutes(self) -> float:
        return statistics.fmean(truck.minutes for truck in self.trucks) if self.trucks else 0.0

    @property
    def truck_hours(self) -> float:
        return sum(truck.minutes for truck in self.trucks) / 60

    def hours_of(self, activity: Activity) -> float:
        return sum(step.seconds for step in self.steps if step.activity == activity) / 3600
