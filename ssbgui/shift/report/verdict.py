"""A shift's crane time, beside what a skilled operator would have needed for the same jobs."""

import statistics
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import datetime, time, timedelta
from threading import Event

from ssbgui.files.history import History as Jobs
from ssbgui.files.history.jobs import Job, Posting
from ssbgui.messages import Cancelled
from ssbgui.shift.entries.crane import Moved
from ssbgui.shift.history import History, restore
from ssbgui.shift.state.records import Week
from ssbgui.shift.state.state import State
from ssbgui.strategies import make_strategy
from ssbgui.study.replay import Terms, replay
from ssbgui.study.replay.outcome import MAX_NOTICE_HOURS, SKILLED
from ssbgui.yard import Line, Move, Yard
from ssbgui.yard.build import corrections

KEPT_WEEKS = 12

_NEW_YARD = ("stacks", "crane", "policy", "doors")  # edits after which the baseline starts from the real yard


@dataclass
class _Stretch:
    """The work between two corrections of the yard."""

    stock: Yard
    made: list[Week] = field(default_factory=list)  # each move, as a week of its own
    jobs: list[Job] = field(default_factory=list)
    notices: list[timedelta] = field(default_factory=list)  # how long before it left each bundle was ordered

    def add(self, row: Posting) -> None:
        """Rows of one load that follow each other are one job."""
        last = self.jobs[-1] if self.jobs else None
        if last and (last.event, last.load, last.door) == (row.event, row.load, row.door):
            self.jobs[-1] = replace(last, postings=(*last.postings, row))
        else:
            self.jobs.append(Job(row.time, "in" if row.event == "in" else "out", row.load, (row,)))


def weeks_of(history: History, stop: Event | None = None) -> list[Week]:
    """Of this shift alone."""
    stretches = _stretches(history, stop or Event())
    return summed(week for each in stretches for week in (*each.made, *_skilled(each, stop)))


def with_earlier(history: History, own: Iterable[Week]) -> list[Week]:
    return summed([*history.state.weeks, *own])[-KEPT_WEEKS:]


def all_weeks(history: History, stop: Event | None = None) -> list[Week]:
    """For the shift that carries on from this one."""
    return with_earlier(history, weeks_of(history, stop))


def summed(parts: Iterable[Week]) -> list[Week]:
    weeks: dict[datetime, Week] = {}
    for part in parts:
        weeks[part.monday] = weeks[part.monday].plus(part) if part.monday in weeks else part
    return sorted(weeks.values())


def _stretches(history: History, stop: Event) -> Iterator[_Stretch]:
    state = restore(history.journal, 1)[1]
    started = history.started.replace(tzinfo=None)
    known_since = {load.name: started for load in state.yard.loads.values()}
    stretch: _Stretch | None = None
    for stamp, change, _logged in history.entries():
        if stop.is_set():
            raise Cancelled
        at = stamp.replace(tzinfo=None)
        if stretch and not change.edits.keys().isdisjoint(_NEW_YARD):
            yield stretch
            stretch = None
        if not isinstance(change, Moved):
            change.apply(state)
            known_since = {load.name: known_since.get(load.name, at) for load in state.yard.loads.values()}
            continue
        state.edit(change.edits)
        stretch = stretch or _Stretch(state.yard.copy())
        if change.move.kind != "reshuffle":
            stretch.add(_posting(state, state.in_yard(change.move), at))
        if change.load_name:
            stretch.notices.append(at - known_since.get(change.load_name, at))
        before = state.tally.seconds
        replace(change, edits={}).apply(state)
        stretch.made.append(_week_of(change, at, state.tally.seconds - before))
    if stretch:
        yield stretch


def _week_of(made: Moved, at: datetime, seconds: float) -> Week:
    return Week(
        monday(at),
        seconds,
        tidying_seconds=seconds if made.tidying else 0.0,
        advised=int(made.followed is not None),
        followed=int(bool(made.followed)),
    )


def _posting(state: State, move: Move, at: datetime) -> Posting:
    """Where any bundle of its material would have done, the baseline has the same choice."""
    if move.source is None:
        return Posting(at, "in", replace(move.bundle, order=None), door=move.door)
    material = state.yard.facts[move.tag].material
    line = Line(material) if material and state.yard.orders.fills(move.bundle, move.order) else None
    load = state.yard.loads.get(move.order or 0)
    name = load.name if load and load.name else str(move.order or move.tag)
    return Posting(at, "out", move.bundle, name, line, door=move.door)


def _skilled(stretch: _Stretch, stop: Event | None) -> list[Week]:
    """Where it can't do the same jobs, as after an overruled limit, no difference is claimed."""
    if jobs := stretch.jobs:
        hours = statistics.median(each / timedelta(hours=1) for each in stretch.notices or [timedelta()])
        terms = Terms(min(max(hours, 0), MAX_NOTICE_HOURS))
        outcome = replay(_released(stretch), Jobs(tuple(jobs)), make_strategy(SKILLED), terms, stop)
        if not (outcome.dead_end or outcome.incidents):
            return [Week(monday(jobs[step.job].time), skilled_seconds=step.seconds) for step in outcome.steps]
    return [Week(each.monday, skilled_seconds=each.seconds - each.tidying_seconds) for each in stretch.made]


def _released(stretch: _Stretch) -> Yard:
    """A bundle that left was not on hold by then."""
    stock = stretch.stock
    for tag in (tag for job in stretch.jobs if job.event == "out" for tag in job.tags):
        if tag in stock.bundles and stock.facts[tag].hold:
            stock.set_details(tag, corrections.with_hold(stock, tag, hold=False))
    return stock


def monday(at: datetime) -> datetime:
    return datetime.combine(at.date() - timedelta(days=at.weekday()), time())
