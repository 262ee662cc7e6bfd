"""Plays jobs in microseconds a move, to fit weights or to see what follows from a choice.

The forecast doesn't depend on where bundles lie. So it is recorded once, as the real advice works the jobs.
"""

import sys
from collections.abc import Callable, Sequence
from threading import Event
from typing import NamedTuple

import numpy as np

from ssbgui.compiled import cache
from ssbgui.forecast.futures import FUTURES, Floats, Ints
from ssbgui.strategies.base import Decision, Options
from ssbgui.strategies.least_time import playing
from ssbgui.strategies.least_time.adviser import Adviser
from ssbgui.strategies.least_time.scoring.arrays import NONE, Arrays, Moment, Waits, Weights
from ssbgui.strategies.least_time.strategy import LeastTime
from ssbgui.strategies.least_time.weights import shipped
from ssbgui.yard import View

ENGINE = "ssbgui.strategies.least_time.playing_engine"

_LISTS = ("bundles", "lines", "rows", "news")
_OF_THE_MOMENT = {"empties": bool, "last_loads": bool, "door": np.int64, "ordered": np.int64, "tells": float}
_FIELDS = {"arrives": bool, "by_material": bool} | _OF_THE_MOMENT | dict.fromkeys(_LISTS, np.int64)
JOB = np.dtype(list(_FIELDS.items()), align=True)
_CHANGED = ("stacks", "bundles", "materials", "cells", "waits", "line_turns", "door_shares", "weights")


class Job(NamedTuple):
    """A delivery or a load, with what is newly known before it. See `playing.Jobs`."""

    arrives: bool
    by_material: bool  # some bundle is asked for by its material
    moment: Moment
    bundles: Ints
    lines: Ints
    rows: Ints
    waits: Waits
    news: Ints
    door_shares: Floats


class Result(NamedTuple):
    seconds: float  # infinite at a dead end
    reshuffles: int
    steps: int


class Simulator:
    def __init__(self, yard: Arrays, crane: int, jobs: Sequence[Job]) -> None:
        """`crane` is the place where it starts."""
        self.yard, self._crane = yard, crane
        records, kept = np.zeros(len(jobs) + 1, JOB), np.zeros(len(yard.bundles), bool)
        for number, job in enumerate(jobs, 1):
            said = job.arrives, job.by_material, *(getattr(job.moment, name) for name in _OF_THE_MOMENT)
            records[number] = *said, *(len(getattr(job, name)) for name in _LISTS)
            kept[job.bundles] |= not job.arrives
        for name in _LISTS:
            records[name] = records[name].cumsum()
        bundles, lines, rows, waits, news, shares = map(
            np.concatenate, zip(*(job[3:] for job in jobs), strict=True)
        )
        self.jobs = playing.Jobs(
            records, bundles, lines, rows, waits.reshape(-1, FUTURES), news, shares, kept
        )

    def play(self, weights: Weights | None = None, with_crane: Callable[..., None] | None = None) -> Result:
        """Compiled, if `ENGINE` has been loaded."""
        play = with_crane or (sys.modules[ENGINE] if cache.is_loaded(ENGINE) else playing).play
        crane = new_crane(self.yard, self._crane)
        play(copy_of(self.yard), weights or shipped(), self.jobs, 1, len(self.jobs.jobs), crane)
        seconds, reshuffles, steps = crane.tally.tolist()
        return Result(seconds, int(reshuffles), int(steps))


def new_crane(yard: Arrays, place: int) -> playing.Crane:
    bundles, bay = len(yard.bundles), len(yard.travel) - 1
    lists = np.zeros(bundles, np.int64), np.zeros(bundles, bool), np.zeros(bundles)
    return playing.Crane(np.array([bay, place], np.int64), np.zeros(3), *lists, np.zeros((0, 0)), 0)


def copy_of(yard: Arrays) -> Arrays:
    return yard._replace(**{name: getattr(yard, name).copy() for name in _CHANGED})


class Recorder(LeastTime):
    """Advises as Least-Time does, and notes what it knew at the start of each job."""

    def __init__(self, options: Options, weights: Weights | None = None, arrivals: int = 0) -> None:
        super().__init__(options)
        self.adviser = Adviser(weights, spare_bundles=arrivals)  # so that no number is used twice
        self._jobs: list[Job] = []
        self._in_hand: set[str] | int | None = None

    def decide(self, view: View, stop: Event) -> Decision:
        if view.arriving and not (isinstance(self._in_hand, set) and view.arriving in self._in_hand):
            self._in_hand = {view.arriving, *view.coming}
            self._note(view, [view.arriving, *view.coming])
        elif not view.arriving and (order := _order_in_hand(view)) != self._in_hand:
            self._in_hand = order
            self._note(view, [tag for tag in view.wanted if tag in view.orders])
        return super().decide(view, stop)

    def simulator(self) -> Simulator:
        return Simulator(self._start, self._jobs[0].moment.crane, self._jobs)

    def _note(self, view: View, tags: list[str]) -> None:
        outlook = self.adviser.look(view)
        yard, numbers = outlook.yard, outlook.stock.numbers
        if not self._jobs:
            self._start, self._before, self._outlook = copy_of(yard), copy_of(yard), outlook
        assert outlook is self._outlook, "the hall has changed, or too many materials have come"
        rows = np.flatnonzero((yard.waits != self._before.waits)[: -2 * len(yard.stacks)].any(axis=1))
        present = numbers(outlook.stock.number)
        changed = (_news(yard, present) != _news(self._before, present)).any(axis=1)
        changed = present[changed | (yard.door_shares != self._before.door_shares)[present].any(axis=1)]
        counts = yard.materials["lines"]
        lines = [
            (each, turn) for each in np.flatnonzero(counts) for turn in yard.line_turns[each, : counts[each]]
        ]
        said = bool(view.arriving), outlook.by_material, outlook.moment(view), numbers(tags)
        lists = np.array(lines, np.int64).reshape(-1, 2), rows.astype(np.int64), yard.waits[rows]
        self._jobs.append(Job(*said, *lists, _news(yard, changed), yard.door_shares[changed]))
        self._before = copy_of(yard)


def _order_in_hand(view: View) -> int:
    return min([*view.orders.values(), *(load.order for load in view.loads if load.lines)], default=NONE)


def _news(yard: Arrays, bundles: Ints) -> Ints:
    fields = (yard.bundles[name][bundles] for name in ("turn", "kind", "material", "any_will_do"))
    return np.column_stack([bundles, *fields])
