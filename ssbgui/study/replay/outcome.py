"""The terms on which a history is replayed, and what comes of it."""

import itertools
import statistics
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, datetime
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


class Day(NamedTuple):
    """A job counts for the day of its time, so every strategy has the same trucks in it."""

    date: date
    steps: range  # in the outcome's
    hours: Mapping[Activity, float]
    reshuffles: int
    dispatches: int
    waits: tuple[float, ...]  # each truck's minutes

    @property
    def crane_hours(self) -> float:
        return sum(self.hours.values())

    @property
    def truck_hours(self) -> float:
        return sum(self.waits) / 60

    @property
    def truck_minutes(self) -> float | None:
        return statistics.fmean(self.waits) if self.waits else None


def days_of(dates: Sequence[date], steps: Sequence[Step], trucks: Sequence[Truck]) -> tuple[Day, ...]:
    """`dates` are those of the jobs. A plant's own moves may turn back to an earlier job."""
    made: dict[date, list[Step]] = {day: [] for day in dates}
    for step, job in zip(steps, itertools.accumulate((step.job for step in steps), max), strict=True):
        made[dates[job]].append(step)
    waits: dict[date, list[float]] = {day: [] for day in made}
    for truck in trucks:
        waits[dates[truck.job]].append(truck.minutes)
    days, first = [], 0
    for day, own in made.items():
        hours: dict[Activity, float] = {}
        for step in own:
            hours[step.activity] = hours.get(step.activity, 0.0) + step.seconds / 3600
        kinds = Counter(step.move.kind for step in own)
        span = range(first, first + len(own))
        days.append(Day(day, span, hours, kinds["reshuffle"], kinds["dispatch"], tuple(waits[day])))
        first = span.stop
    return tuple(days)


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
    days: tuple[Day, ...] = ()  # those that have a job
    as_recorded: float | None = None  # the share of moves that the plant's own record has
    json: str = ""  # if it was asked for

    @property
    def crane_hours(self) -> float:
        return self.tally.seconds / 3600

    @property
    def truck_minutes(self) -> float:
        return statistics.fmean(truck.minutes for truck in self.trucks) if self.trucks else 0.0

    def hours_of(self, activity: Activity) -> float:
        return sum(day.hours.get(activity, 0.0) for day in self.days)
